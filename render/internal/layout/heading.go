package layout

import (
	"strconv"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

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
