package layout

import (
	"errors"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/picture"
)

func (b *builder) picture(out *stack, f frame, source *doc.Picture) {
	read, err := picture.Read(source)
	if err != nil {
		var faults doc.Faults
		if !errors.As(err, &faults) {
			faults = doc.Faults{{Pos: source.Pos, Message: err.Error()}}
		}
		b.report(faults...)
		return
	}
	scale := 1.0
	if source.Height > 0 {
		scale = source.Height * mm / read.Height
	}
	scale = min(scale, f.width/read.Width)
	area := Rect{X: f.x, Width: read.Width * scale, Height: read.Height * scale}
	switch f.align {
	case doc.Center:
		area.X += (f.width - area.Width) / 2
	case doc.Right, doc.Decimal:
		area.X += f.width - area.Width
	}
	// A picture without a text alternative is decoration.
	var tag *Tag
	if strings.TrimSpace(source.Alt) != "" {
		tag = &Tag{Role: "Figure", Parent: f.parent, Alt: source.Alt}
	}
	s := &strip{height: max(area.Height, b.lineHeight(f.size)), baseline: b.baseline(f.size), pos: source.Pos}
	s.draw = func(c *canvas, at Point) {
		placed := Rect{at.X + area.X, at.Y, area.Width, area.Height}
		if read.Format != picture.SVG {
			c.add(&Image{Rect: placed, Picture: source, Tag: c.tag(tag)})
		}
		for _, shape := range read.Shapes {
			c.add(placeShape(shape, &placed, scale, c.tag(tag)))
		}
	}
	out.addSpaced(s, b.spacing.paragraph*f.size)
}

// placeShape moves a shape of an SVG into the picture's area on the page.
func placeShape(shape picture.Shape, area *Rect, scale float64, tag *Tag) *Shape {
	place := func(p picture.Point) Point { return Point{area.X + p.X*scale, area.Y + p.Y*scale} }
	path := make([]Segment, len(shape.Path))
	for i, step := range shape.Path {
		switch step.Op {
		case picture.Move:
			path[i] = Segment{Op: Move, Points: [3]Point{place(step.To)}}
		case picture.Line:
			path[i] = Segment{Op: Line, Points: [3]Point{place(step.To)}}
		case picture.Curve:
			path[i] = Segment{Op: Curve, Points: [3]Point{place(step.C1), place(step.C2), place(step.To)}}
		case picture.Close:
			path[i] = Segment{Op: Close}
		}
	}
	return &Shape{
		Path: path, Fill: shape.Fill, Stroke: shape.Stroke, LineWidth: shape.StrokeWidth * scale, EvenOdd: shape.EvenOdd,
		Cap: shape.Cap, Join: shape.Join, MiterLimit: shape.MiterLimit, Clip: area, Tag: tag,
	}
}
