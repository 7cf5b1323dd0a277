package layout

import (
	"strings"

	"docgen/render/doc"
)

// placedName is what messages call a frame. Its text is an address or the like, whose names must not be hyphenated.
const placedName = "a placed frame"

// placedFrame is a frame on a page, with the range of the page's items that are its own.
type placedFrame struct {
	from, to int
	pos      doc.Pos
}

func (b *builder) placed(out *stack, f frame, placed *doc.Placed) {
	area := Rect{placed.X * mm, placed.Y * mm, placed.Width * mm, placed.Height * mm}
	if !f.onPage {
		b.fault(placed.Pos, "Move it out of the columns, box, list, row or table around it.", "a placed frame cannot stand inside another container")
		return
	}
	if area.X < 0 || area.Y < 0 || area.Height <= 0 || area.X+area.Width > pageWidth+tolerance || area.Y+area.Height > pageHeight+tolerance {
		b.fault(placed.Pos, "An A4 page is 210 mm wide and 297 mm high.", "this frame does not lie on the page")
		return
	}
	f = b.looking(f, placed.Look).inside()
	f.x, f.width, f.rigid = area.X, area.Width, placedName
	var inner stack
	b.blocks(&inner, f, placed.Blocks)
	content := inner.galley().whole()
	if excess := content.height - area.Height; excess > tolerance {
		b.fault(placed.Pos, "Shorten its text, or make the frame larger.", "the text outgrows its frame of %g × %g mm by %s, %s",
			placed.Width, placed.Height, millimetres(excess), aboutLines(excess, b.lineHeight(f.size)))
	}
	out.add(&strip{floor: area.Y + area.Height, notes: notesOf(content), pos: placed.Pos, draw: func(c *canvas, _ Point) {
		from := len(c.items)
		content.draw(c, Point{0, area.Y})
		c.frames = append(c.frames, placedFrame{from: from, to: len(c.items), pos: placed.Pos})
	}})
}

// checkFrames reports each placed frame whose content runs into anything else on a page.
func (b *builder) checkFrames(c *canvas) {
	for _, frame := range c.frames {
		own, found := extent(c.items[frame.from:frame.to])
		for i := 0; found && i < len(c.items); i++ {
			// Measuring a text costs more than seeing that it stands far above or below.
			if t, isText := c.items[i].(*Text); isText && (t.At.Y+t.Size < own.Y || t.At.Y-t.Size > own.Y+own.Height) {
				continue
			}
			if other, shows := inkOf(c.items[i]); shows && (i < frame.from || i >= frame.to) && own.overlaps(other) {
				b.fault(frame.pos, "Move the frame, or shorten what stands before it.",
					"this frame runs into other content, %s from the page's top", millimetres(other.Y))
				break
			}
		}
	}
}

// extent encloses the items that show.
func extent(items []Item) (all Rect, found bool) {
	for _, item := range items {
		r, shows := inkOf(item)
		if shows && found {
			right, bottom := max(all.X+all.Width, r.X+r.Width), max(all.Y+all.Height, r.Y+r.Height)
			all.X, all.Y = min(all.X, r.X), min(all.Y, r.Y)
			all.Width, all.Height = right-all.X, bottom-all.Y
		} else if shows {
			all, found = r, true
		}
	}
	return all, found
}

// inkOf is the area that words, a picture or a field take up. Lines and tints take up none.
func inkOf(item Item) (Rect, bool) {
	const ascent, descent = 0.75, 0.2
	switch item := item.(type) {
	case *Text:
		return Rect{item.At.X, item.At.Y - ascent*item.Size, item.width(), (ascent + descent) * item.Size}, true
	case *Image:
		return item.Rect, true
	case *Widget:
		return item.Rect, true
	case *Shape:
		if item.Clip != nil {
			return *item.Clip, true
		}
	}
	return Rect{}, false
}

// width is that of the characters, without the space at which the line broke.
func (t *Text) width() float64 {
	shown := strings.TrimRight(t.Text, " ")
	return t.Font.Width(shown, t.Size) + t.Spacing*float64(strings.Count(shown, " "))
}
