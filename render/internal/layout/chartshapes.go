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
	// keyRim is the room for a key beside a ring, as a multiple of its type size.
	keyRim = 1.1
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
	b.drawLetter(c, Point{area.X + area.Width/2, area.Y + area.Height/2}, category, b.inkOn(category))
}

// inkOn gives the colour in which a key reads best on its category's colour.
func (b *builder) inkOn(category int) doc.Color {
	ground, ink := b.categoryColor(category), b.theme.Colors.Text
	if ground.Contrast(doc.White()) > ground.Contrast(ink) {
		return doc.White()
	}
	return ink
}

// drawLetter paints a category's key, as an artifact.
func (b *builder) drawLetter(c *canvas, centre Point, category int, ink doc.Color) {
	font, size, key := b.setter.Face(doc.Bold), b.theme.Sizes.Label, keyOf(category)
	c.add(&Text{At: Point{centre.X - font.Width(key, size)/2, centre.Y + font.CapHeight*size/2}, Font: font, Size: size, Color: ink, Text: key})
}

// drawRing paints a series clockwise from the top. Each part has its key on it or, if it is too small, beside it.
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
	middle, from, size := (radius+hole)/2, 0.0, b.theme.Sizes.Label
	var (
		small []int
		turns []float64
	)
	for category, figure := range figures {
		if figure.Size <= 0 {
			continue
		}
		share := figure.Size / total
		if color := b.categoryColor(category); parts > 1 {
			c.add(&Shape{Path: ringPart(centre, hole, radius, from, from+share), Fill: &color, Tag: c.tag(tag)})
		}
		if share*2*math.Pi*middle > 1.35*size && radius-hole > size {
			b.drawLetter(c, onCircle(centre, middle, from+share/2), category, b.inkOn(category))
		} else {
			small, turns = append(small, category), append(turns, from+share/2)
		}
		from += share
	}
	orbit := radius + 0.65*keyRim*size
	for i, turn := range apart(turns, 1.2*size/(2*math.Pi*orbit)) {
		b.drawLetter(c, onCircle(centre, orbit, turn), small[i], b.theme.Colors.Muted)
	}
}

// apart moves ascending shares of a full turn until neighbours keep a distance, also across the top.
// It gives nothing if a turn cannot hold them all.
func apart(turns []float64, distance float64) []float64 {
	last := len(turns) - 1
	if last < 0 || float64(len(turns))*distance > 1 {
		return nil
	}
	// Half of each push goes forwards, and half backwards.
	forwards, backwards := slices.Clone(turns), slices.Clone(turns)
	for i := range last {
		forwards[i+1] = max(forwards[i+1], forwards[i]+distance)
		backwards[last-i-1] = min(backwards[last-i-1], backwards[last-i]-distance)
	}
	moved := make([]float64, len(turns))
	for i := range moved {
		moved[i] = (forwards[i] + backwards[i]) / 2
	}
	if moved[last]-moved[0] > 1-distance {
		for i := range moved {
			moved[i] = min(max(moved[i], (float64(i)+0.5)*distance), 1-(float64(last-i)+0.5)*distance)
		}
	}
	return moved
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
