package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

// minTextWidth is the narrowest frame that takes text, as a multiple of the type size.
const minTextWidth = 1

// blocks adds the strips of some blocks.
func (b *builder) blocks(out *stack, f frame, blocks []doc.Block) {
	if len(blocks) > 0 && f.width < minTextWidth*f.size {
		b.tooNarrow(f, blocks[0].Position())
		return
	}
	for i, block := range blocks {
		b.block(out, f, block)
		if i+1 < len(blocks) {
			out.bind(bondBetween(block, blocks[i+1]))
		}
	}
}

func (b *builder) tooNarrow(f frame, pos doc.Pos) {
	b.fault(pos, "Use fewer columns, cells or levels here, or give this one a larger share.",
		"only %s of width is left here, which holds no text", millimetres(max(0, f.width)))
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

// bondBetween says how closely two neighbours belong together.
func bondBetween(block, next doc.Block) bond {
	for group, is := block.(*doc.Group); is && len(group.Blocks) > 0; group, is = block.(*doc.Group) {
		block = group.Blocks[len(group.Blocks)-1]
	}
	for group, is := next.(*doc.Group); is && len(group.Blocks) > 0; group, is = next.(*doc.Group) {
		next = group.Blocks[0]
	}
	p, isParagraph := block.(*doc.Paragraph)
	_, isForm := block.(*doc.FieldRow)
	switch next.(type) {
	case *doc.Heading:
		return free
	case *doc.Table, *doc.Chart:
		if isParagraph {
			return kept
		}
	case *doc.List:
		if isParagraph && runsOn(p.Text) {
			return kept
		}
	case *doc.FieldRow:
		if isForm {
			return reluctant
		}
	}
	if isParagraph && announces(p.Text) {
		return kept
	}
	return free
}

// runsOn reports whether a paragraph ends in the middle of a sentence.
func runsOn(t doc.Text) bool {
	if len(t) == 0 {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(t[len(t)-1].Text)
	return last == ',' || unicode.IsLetter(last)
}

// announces reports whether a paragraph only makes sense with what follows: it ends in a colon, or is a bold title.
func announces(t doc.Text) bool {
	const longestTitle = 120
	if len(t) == 0 || strings.HasSuffix(t[len(t)-1].Text, ":") {
		return len(t) > 0
	}
	length := 0
	for _, span := range t {
		if length += len(span.Text); !span.Style.Has(doc.Bold) || length > longestTitle {
			return false
		}
	}
	return true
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
