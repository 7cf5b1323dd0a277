package layout

import (
	"docgen/render/doc"
	"docgen/render/internal/text"
)

// tickSide is the size of a tick box: that of a capital and a half, and never too small for a pen.
func tickSide(size float64) float64 { return max(3*mm, 1.05*size) }

// tickIndent is the distance from a tick box's left edge to its label.
func tickIndent(size float64) float64 { return tickSide(size) + 0.55*size }

// tickParagraph adds a tick that has a row to itself, and whose label may be as long as any paragraph.
func (b *builder) tickParagraph(out *stack, f frame, field doc.Field) {
	f = f.tagged("P")
	var label stack
	b.lines(&label, f.inset(tickIndent(f.size), 0), field.Label, text.Params{}, field.Pos)
	if len(label.strips) == 0 {
		label.add(&strip{height: b.lineHeight(f.size), baseline: b.baseline(f.size), draw: func(*canvas, Point) {}, pos: field.Pos})
	}
	label.strips[0].prefix(b.tickBox(f, field))
	out.add(wholeWithin(b.room*shortTableShare, field.Pos, surround{}.divider(label.galley())))
}

// tick makes a tick that shares its row. Among boxes it stands at their middle, and among its own kind at the top.
func (b *builder) tick(f frame, field doc.Field, atTop bool) control {
	f = f.tagged("P")
	label, box := b.set(f.inset(tickIndent(f.size), 0), field.Label, text.Params{NoHyphens: true}), b.tickBox(f, field)
	label.spaced = true
	height := max(label.height(), label.lineHeight)
	return control{height: height, baseline: label.baseline, notes: label.allNotes(), draw: func(c *canvas, at Point, rowHeight float64) {
		if !atTop {
			at.Y += (rowHeight - height) / 2
		}
		box(c, at, label.baseline)
		label.draw(c, at)
	}}
}

// tickBox gives the painter of a square or round box, centred on the capitals of a line.
func (b *builder) tickBox(f frame, field doc.Field) func(c *canvas, at Point, baseline float64) {
	colors, side := b.theme.Colors, tickSide(f.size)
	tag := &Tag{Role: "Form", Parent: f.parent}
	if field.Fixed {
		tag.Role, tag.Alt = "Figure", "nicht angekreuzt"
		if field.On() {
			tag.Alt = "angekreuzt"
		}
	}
	return func(c *canvas, at Point, baseline float64) {
		area := Rect{at.X + f.x, at.Y + baseline - (capHeight*f.size+side)/2, side, side}
		centre, paper := Point{area.X + side/2, area.Y + side/2}, doc.White()
		outline := &Shape{Path: area.shrunk(fieldLine / 2).rounded(fieldRadius / 2), Fill: &paper, Stroke: &colors.Field, LineWidth: tickLine}
		if field.Kind == doc.ChoiceField {
			outline.Path = circle(centre, (side-fieldLine)/2)
		}
		c.add(outline)
		if !field.Fixed {
			c.mark(&Widget{Rect: area, Field: field, Size: f.size, Tag: tag})
			return
		}
		outline.Tag = c.tag(tag)
		if !field.On() {
			return
		}
		if field.Kind == doc.ChoiceField {
			c.add(&Shape{Path: circle(centre, side/4), Fill: &colors.Text, Tag: outline.Tag})
			return
		}
		in := func(x, y float64) Point { return Point{area.X + x*side, area.Y + y*side} }
		check := polyline(in(0.24, 0.53), in(0.43, 0.73), in(0.77, 0.27))
		c.add(&Shape{Path: check, Stroke: &colors.Text, LineWidth: side / 8, Cap: 1, Join: 1, Tag: outline.Tag})
	}
}
