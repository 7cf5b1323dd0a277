package layout

import (
	"math"
	"slices"
	"strconv"

	"docgen/render/doc"
)

const (
	largestRing = 27 * mm
	// ringHole is the hole's share of a ring's diameter.
	ringHole = 0.52
	// ringGap is the white gap between two parts of a ring, and thinnestPart the least that is left of a part, in points.
	ringGap, thinnestPart = 0.9, 0.3
)

// categoryColor gives the colours of the theme in turn.
func (b *builder) categoryColor(category int) doc.Color {
	colors := b.theme.Colors.Chart
	if len(colors) == 0 {
		colors = []doc.Color{b.theme.Colors.Accent, b.theme.Colors.Rule}
	}
	return colors[category%len(colors)]
}

// keyOf is the letter that names a category where colours cannot be told apart. Unlike a digit, it is never read as a figure.
func keyOf(category int) string {
	if category < 26 {
		return string(rune('A' + category))
	}
	return strconv.Itoa(category + 1)
}

// drawKey paints a category's swatch for the legend.
func (b *builder) drawKey(c *canvas, area Rect, category int, tag *Tag) {
	color := b.categoryColor(category)
	c.add(&Shape{Path: area.rounded(fieldRadius), Fill: &color, Tag: c.tag(tag)})
	b.drawLetter(c, Point{area.X + area.Width/2, area.Y + area.Height/2}, category)
}

// drawLetter paints a category's key on its colour, as an artifact.
func (b *builder) drawLetter(c *canvas, centre Point, category int) {
	ground, ink := b.categoryColor(category), b.theme.Colors.Text
	if ground.Contrast(doc.White()) > ground.Contrast(ink) {
		ink = doc.White()
	}
	font, size, key := b.setter.Face(doc.Bold), b.theme.Sizes.Label, keyOf(category)
	c.add(&Text{At: Point{centre.X - font.Width(key, size)/2, centre.Y + font.CapHeight*size/2}, Font: font, Size: size, Color: ink, Text: key})
}

// drawRing paints a series clockwise from the top. Each part that is large enough carries its key.
func (b *builder) drawRing(c *canvas, centre Point, radius float64, figures []doc.Figure, tag *Tag) {
	hole, total, parts := radius*ringHole, 0.0, 0
	for _, figure := range figures {
		if figure.Size > 0 {
			total, parts = total+figure.Size, parts+1
		}
	}
	if parts <= 1 {
		color, only := b.theme.Colors.Tint, slices.IndexFunc(figures, func(f doc.Figure) bool { return f.Size > 0 })
		if only >= 0 {
			color = b.categoryColor(only)
		}
		c.add(&Shape{Path: append(circle(centre, radius), circle(centre, hole)...), Fill: &color, EvenOdd: true, Tag: c.tag(tag)})
	}
	middle, from := (radius+hole)/2, 0.0
	for category, figure := range figures {
		if figure.Size <= 0 {
			continue
		}
		share := figure.Size / total
		if color := b.categoryColor(category); parts > 1 {
			c.add(&Shape{Path: ringPart(centre, hole, radius, from, from+share), Fill: &color, Tag: c.tag(tag)})
		}
		if size := b.theme.Sizes.Label; share*2*math.Pi*middle > 1.35*size && radius-hole > size {
			b.drawLetter(c, onCircle(centre, middle, from+share/2), category)
		}
		from += share
	}
}

// ringPart is the outline of a part between two shares of a full turn, less half a gap on each side.
// A part that is thinner than the gap stays as a hairline.
func ringPart(centre Point, hole, radius, from, to float64) []Segment {
	trim := func(r float64) float64 {
		circumference := 2 * math.Pi * r
		return min(ringGap, (to-from)*circumference-thinnestPart) / 2 / circumference
	}
	path := appendArc(nil, centre, radius, from+trim(radius), to-trim(radius))
	return append(appendArc(path, centre, hole, to-trim(hole), from+trim(hole)), Segment{Op: Close})
}

// drawBar paints a figure as its part of a track, whose whole length stands for the longest in its row.
func (b *builder) drawBar(c *canvas, track Rect, size, longest float64, f frame) {
	ground, color := b.theme.Colors.Tint, b.theme.Colors.Accent
	if f.onTint {
		ground = doc.White()
	}
	c.add(&Shape{Path: track.path(), Fill: &ground, Stroke: &b.theme.Colors.Rule, LineWidth: hairline / 2, Tag: c.tag(f.parent)})
	if size > 0 {
		track.Width = max(thinnestPart, track.Width*size/longest)
		c.add(&Shape{Path: track.path(), Fill: &color, Tag: c.tag(f.parent)})
	}
}
