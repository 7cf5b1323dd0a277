package pdf

import (
	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// appearance writes a widget's appearance streams, and gives its entries for them. They hold the value alone:
// the box is on the page.
func (j *job) appearance(f *field, w widget) []byte {
	var entries buffer
	area := layout.Rect{Width: w.Rect.Width, Height: w.Rect.Height}
	ops := operators{height: area.Height}
	if !isButton(f.Field) {
		ops.raw("/Tx BMC\nq\n")
		for _, run := range j.valueRuns(w.Widget, f.Value, area) {
			ops.show(&run, nil, j.form.face, run.Color)
		}
		ops.endText()
		// Each text widget has a stream of its own, since viewers write what is typed into the one that they find.
		resources := new(buffer).raw("/Resources<</Font ").ref(j.form.font).raw(">>")
		look := j.out.stream(lookEntries(area)+string(resources.data), ops.raw("Q\nEMC").data)
		return entries.raw("/DA").string(j.typing(typingSize(w.Widget))).raw("/AP<</N ").ref(look).raw(">>").data
	}

	ops.fillPath(buttonMark(f.Kind, area, j.Colors.Text))
	on, state := onState(w.Field), offState
	if f.state() == on {
		state = on
	}
	entries.raw("/AS").name(state).raw("/AP<</N<<").name(on).ref(j.buttonLook(area, ops.data))
	return entries.name(offState).ref(j.buttonLook(area, []byte("q Q"))).raw(">>>>").data
}

func lookEntries(area layout.Rect) string {
	return string(new(buffer).raw("/Type/XObject/Subtype/Form/BBox[0 0 ").real(area.Width, area.Height).raw("]").data)
}

// buttonLook writes an appearance stream, once for all buttons that look alike.
func (j *job) buttonLook(area layout.Rect, content []byte) ref {
	entries := lookEntries(area) + "/Resources<<>>"
	key := entries + string(content)
	if j.form.looks[key] == 0 {
		j.form.looks[key] = j.out.stream(entries, content)
	}
	return j.form.looks[key]
}

func (o *operators) fillPath(shape *layout.Shape) {
	o.setFill(*shape.Fill)
	for _, segment := range shape.Path {
		points, operator := segment.Points[:1], "m\n"
		switch segment.Op {
		case layout.Line:
			operator = "l\n"
		case layout.Curve:
			points, operator = segment.Points[:], "c\n"
		}
		for _, point := range points {
			o.real(point.X, o.height-point.Y)
		}
		o.raw(operator)
	}
	o.raw("f")
}

// buttonMark gives the dot of a choice or the tick of a tick box. It is a path, so that it needs no font.
func buttonMark(kind doc.FieldKind, area layout.Rect, color doc.Color) *layout.Shape {
	side := min(area.Width, area.Height)
	// at counts from the centre, in sides.
	at := func(x, y float64) layout.Point {
		return layout.Point{X: area.X + area.Width/2 + x*side, Y: area.Y + area.Height/2 + y*side}
	}
	mark := &layout.Shape{Fill: &color}
	add := func(op layout.Op, points ...layout.Point) {
		segment := layout.Segment{Op: op}
		copy(segment.Points[:], points)
		mark.Path = append(mark.Path, segment)
	}
	if kind == doc.TickField {
		add(layout.Move, at(-0.35, 0.03))
		for _, corner := range []layout.Point{at(-0.11, 0.3), at(0.36, -0.22), at(0.26, -0.31), at(-0.11, 0.1), at(-0.25, -0.06)} {
			add(layout.Line, corner)
		}
		return mark
	}
	const radius = 0.27
	const handle = radius * 0.5523 // makes a cubic curve a quarter circle
	add(layout.Move, at(radius, 0))
	add(layout.Curve, at(radius, handle), at(handle, radius), at(0, radius))
	add(layout.Curve, at(-handle, radius), at(-radius, handle), at(-radius, 0))
	add(layout.Curve, at(-radius, -handle), at(-handle, -radius), at(0, -radius))
	add(layout.Curve, at(handle, -radius), at(radius, -handle), at(radius, 0))
	return mark
}
