package layout

import (
	"strconv"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

// minTextWidth is the narrowest frame that takes text, as a multiple of the type size.
const minTextWidth = 1

// blocks adds the strips of some blocks.
func (b *builder) blocks(out *stack, f frame, blocks []doc.Block) {
	if len(blocks) > 0 && f.width < minTextWidth*f.size {
		b.fault(blocks[0].Position(), "Use fewer columns, cells or levels here, or give this one a larger share.",
			"only %s of width is left here, which holds no text", millimetres(max(0, f.width)))
		return
	}
	for i, block := range blocks {
		b.block(out, f, block)
		if p, ok := block.(*doc.Paragraph); ok && i+1 < len(blocks) && introduces(p.Text, blocks[i+1]) {
			out.bind(kept)
		}
		if _, isForm := block.(*doc.FieldRow); isForm && i+1 < len(blocks) {
			if _, goesOn := blocks[i+1].(*doc.FieldRow); goesOn {
				out.bind(reluctant)
			}
		}
	}
}

func (b *builder) block(out *stack, f frame, block doc.Block) {
	switch block := block.(type) {
	case *doc.Heading:
		b.heading(out, f, block)
	case *doc.Paragraph:
		b.paragraph(out, b.hanging(f), block)
	case *doc.List:
		b.list(out, f, block)
	case *doc.Table:
		b.table(out, f, block)
	case *doc.FieldRow:
		b.fieldRow(out, f, block)
	case *doc.Chart:
		b.chart(out, f, block)
	case *doc.Picture:
		b.picture(out, f, block)
	case *doc.Preformatted:
		b.preformatted(out, b.hanging(f), block)
	case *doc.Rule:
		b.rule(out, f, block)
	case *doc.Break:
		b.forcedBreak(out, f, block)
	case *doc.Group:
		b.group(out, f, block)
	case *doc.Box:
		b.box(out, f, block)
	case *doc.Columns:
		b.columns(out, f, block)
	case *doc.Row:
		b.row(out, f, block)
	case *doc.Placed:
		b.placed(out, f, block)
	default:
		b.fault(block.Position(), "", "a block of type %T cannot be typeset", block)
	}
}

// introduces reports whether a paragraph only makes sense with the next block: it announces it, or is its bold title.
func introduces(t doc.Text, next doc.Block) bool {
	const longestTitle = 120
	if _, isHeading := next.(*doc.Heading); isHeading || len(t) == 0 {
		return false
	}
	if strings.HasSuffix(t[len(t)-1].Text, ":") {
		return true
	}
	length := 0
	for _, span := range t {
		if length += len(span.Text); !span.Style.Has(doc.Bold) || length > longestTitle {
			return false
		}
	}
	return true
}

func (b *builder) heading(out *stack, f frame, heading *doc.Heading) {
	level := min(max(heading.Level, 1), len(b.spacing.headings))
	style, em := b.spacing.headings[level-1], f.size
	f = f.tagged(b.headingRole(f, heading))

	look := f
	look.size, look.bold = b.headingSize(level, em), true
	if look.align != doc.Center && look.align != doc.Right {
		look.align = doc.Left
	}
	if level <= 2 {
		look.color = b.theme.Colors.Accent
	}

	var lines stack
	params := text.Params{NoHyphens: true, Balance: true}
	if label := heading.Number.Label; label == "" {
		b.lines(&lines, look.inset(b.hanging(f).x-f.x, 0), heading.Text, params, heading.Pos)
	} else if look.align != doc.Left || level == 1 {
		b.lines(&lines, look, append(doc.Text{{Text: label + " ", Pos: heading.Pos}}, heading.Text...), params, heading.Pos)
	} else {
		b.labelled(&lines, look, b.number(look, label, heading.Pos), b.edges.at(0)*em, func(out *stack, f frame) {
			b.lines(out, f, heading.Text, params, heading.Pos)
		})
	}
	if len(lines.strips) == 0 {
		b.anchor(out, f, heading.ID, heading.Pos)
		return
	}
	anchor := Anchor{ID: heading.ID}
	if !f.aside {
		anchor.Level = heading.Level
		anchor.Title = strings.Join(strings.Fields(heading.Number.Label+" "+titleOf(heading.Text)), " ")
	}
	anchorAt(lines.strips[0], f.x, anchor)

	out.space(style.above * em)
	for _, line := range lines.strips {
		out.add(line)
		out.bind(tied)
	}
	out.space(style.below * em)
	out.snug, out.afterTitle = level > 1, level == 1
}

func (b *builder) headingSize(level int, em float64) float64 {
	if level <= 1 {
		return b.theme.Sizes.Title * b.spacing.title
	}
	return em * b.spacing.headings[min(level, len(b.spacing.headings))-1].size
}

// headingRole enters a heading in the outline, and gives its tag's role: H1 for the outermost, whatever its level.
func (b *builder) headingRole(f frame, heading *doc.Heading) string {
	if f.aside {
		return "P"
	}
	if !f.enclosed && (b.numberedAt == 0 || heading.Level <= b.numberedAt) {
		if b.numberedAt = 0; heading.Number.Label != "" {
			b.numberedAt = heading.Level
		}
	}
	if len(heading.Text) == 0 && heading.Number.Label == "" {
		return "P"
	}
	for len(b.outline) > 0 && b.outline[len(b.outline)-1] >= heading.Level {
		b.outline = b.outline[:len(b.outline)-1]
	}
	b.outline = append(b.outline, heading.Level)
	return "H" + strconv.Itoa(min(len(b.outline), 6))
}

// titleOf gives a heading's words for its bookmark.
func titleOf(t doc.Text) string {
	var title strings.Builder
	for _, span := range t {
		if span.Kind != doc.FootnoteMark {
			title.WriteString(strings.ReplaceAll(span.Text, "\u00ad", ""))
		}
	}
	return title.String()
}

// anchorAt makes the top of a strip a place to link to.
func anchorAt(s *strip, x float64, anchor Anchor) {
	if anchor == (Anchor{}) {
		return
	}
	s.prefix(func(c *canvas, at Point, _ float64) {
		placed := anchor
		placed.At = Point{at.X + x, at.Y}
		c.mark(&placed)
	})
}

// anchor keeps the ID of something that shows nothing.
func (b *builder) anchor(out *stack, f frame, id string, pos doc.Pos) {
	if id != "" {
		s := &strip{draw: func(*canvas, Point) {}, pos: pos}
		anchorAt(s, f.x, Anchor{ID: id})
		out.add(s)
	}
}

func (b *builder) rule(out *stack, f frame, rule *doc.Rule) {
	out.addSpaced(&strip{height: hairline, pos: rule.Pos, draw: func(c *canvas, at Point) {
		c.rule(at.X+f.x, at.Y+hairline/2, f.width, b.theme.Colors.Rule, hairline)
	}}, b.spacing.block*f.size)
}

func (b *builder) forcedBreak(out *stack, f frame, forced *doc.Break) {
	switch {
	case f.rigid != "":
		b.fault(forced.Pos, "Move the break before or after it.", "a column or page cannot end inside %s", f.rigid)
	case forced.Page:
		out.bind(pageBreak)
	default:
		out.bind(columnBreak)
	}
}

func (b *builder) preformatted(out *stack, f frame, block *doc.Preformatted) {
	var t doc.Text
	for i, line := range block.Lines {
		pos := block.Pos
		if i > 0 {
			t = append(t, doc.Span{Kind: doc.LineBreak, Text: "\n", Pos: pos})
		}
		t = append(t, doc.Span{Text: strings.ReplaceAll(line, "\t", "    "), Style: doc.Code, Data: true, Pos: pos})
	}
	f.align = doc.Left
	space := b.spacing.paragraph * f.size
	out.space(space)
	b.lines(out, f.tagged("P").tagged("Code"), t, text.Params{NoHyphens: true, KeepSpaces: true}, block.Pos)
	out.space(space)
}
