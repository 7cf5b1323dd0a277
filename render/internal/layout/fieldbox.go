package layout

import (
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

const (
	fieldLine, tickLine = 0.5, 0.6
	fieldRadius         = 0.7 * mm
	// fieldPadding is the distance from a box's sides to its label and value, and labelTop that from its top to the label.
	fieldPadding, labelTop = 3.0, 0.9
	// widgetPadding is what a reader of forms keeps free inside a widget.
	widgetPadding = 2.0
	minFieldWidth = 11 * mm
	// A comb's cell takes a handwritten digit from the first width on. One beyond the last is cut down to the second.
	minCellWidth, roomyCellWidth, hugeCellWidth = 3.2 * mm, 6 * mm, 9 * mm
	// handLine is the height of a further line of handwriting.
	handLine = 6 * mm
	// valueLeading is the line distance of a value that wraps, as a multiple of its size.
	valueLeading = 1.2
	// combSeparators may part the groups of a comb's value, and take up no cell.
	combSeparators = " \u00a0.-/"
)

// fieldBox is a place to write in: a box with its label inside, or a line with its label below.
type fieldBox struct {
	field  doc.Field
	frame  frame
	colors doc.Colors
	onLine bool
	// value is set for a fixed field, and unit for one that has a unit.
	label, value, unit *setText
	// labelHeight is that of the tallest label in the row, and writing the height left to write in.
	labelHeight, writing float64
	unitWidth, valueSize float64
	form                 *Tag
}

// labelFrame is the look of a box's label.
func (b *builder) labelFrame(f frame) frame {
	f.size, f.color, f.bold = max(b.theme.Sizes.Label, 0.76*min(f.size, b.theme.Sizes.Body)), b.theme.Colors.Muted, false
	return f
}

func (b *builder) unitWidth(label frame, field doc.Field) float64 {
	if field.Unit == "" || field.Kind != doc.TextField {
		return 0
	}
	return b.naturalWidth(label, doc.Plain(field.Unit)) + fieldPadding
}

func (b *builder) fieldBox(f frame, field doc.Field, onLine bool) *fieldBox {
	f = f.tagged("P")
	box := &fieldBox{field: field, frame: f, colors: b.theme.Colors, onLine: onLine, form: &Tag{Role: "Form", Parent: f.parent}}
	inner := f.inset(fieldPadding, fieldPadding)
	look := b.labelFrame(inner)
	if onLine {
		look = b.labelFrame(f)
	}
	box.label = b.set(look, field.Label, text.Params{NoHyphens: true})
	box.label.spaced = true
	box.labelHeight = labelTop + max(box.label.height(), box.label.lineHeight)

	// Further lines of a label make the box taller. A signature needs the whole height, with the label below.
	box.writing = max(b.theme.FieldHeight*mm-labelTop-b.lineHeight(b.theme.Sizes.Label), valueLeading*b.theme.Sizes.Label)
	box.valueSize = min(b.theme.Sizes.Body, box.writing/valueLeading)
	if onLine {
		box.writing = max(box.writing, b.theme.FieldHeight*mm)
	}
	box.writing += float64(max(field.Lines, 1)-1) * handLine

	if box.unitWidth = b.unitWidth(look, field); box.unitWidth > 0 {
		look.x, look.width, look.align = inner.x, inner.width, doc.Right
		box.unit = b.plain(look, field.Unit, field.Pos)
	}
	if least := b.leastFieldWidth(f, doc.Field{Kind: field.Kind, Groups: field.Groups, Unit: field.Unit}); f.width < least-tolerance {
		b.fault(field.Pos, "Give it a wider place, or fewer cells.", "the field %s needs %s of width for a hand to write in, and has %s",
			field.Name, millimetres(least), millimetres(max(0, f.width)))
	}
	inner.size, inner.bold, inner.color = box.valueSize, false, b.theme.Colors.Text
	b.fillIn(box, inner.inset(0, box.unitWidth))
	return box
}

// fillIn makes room for the field's value, so that none of it is cut.
func (b *builder) fillIn(box *fieldBox, f frame) {
	field := &box.field
	if field.Kind == doc.CombField && !field.Fixed {
		b.fillComb(box)
		return
	}
	if field.Value == "" {
		return
	}
	var value doc.Text
	for i, line := range strings.Split(field.Value, "\n") {
		if i > 0 {
			value = append(value, doc.Span{Kind: doc.LineBreak, Text: "\n", Pos: field.Pos})
		}
		value = append(value, doc.Span{Text: line, Data: true, Pos: field.Pos})
	}
	set := b.set(f, value, text.Params{NoHyphens: true})
	set.lineHeight, set.baseline = valueLeading*f.size, (valueLeading+capHeight)/2*f.size
	lines := len(set.lines)
	if field.Fixed {
		box.value, set.spaced = set, true
	} else {
		lines = max(lines, widgetLines(b.setter.Face(0), field.Value, f.size, f.width))
		field.Lines = max(field.Lines, lines)
	}
	if lines > 1 {
		box.writing = max(box.writing, float64(lines)*set.lineHeight+widgetPadding)
	}
}

// widgetLines counts the lines that a reader of forms needs for a value: it does not kern, and breaks at spaces if it can.
func widgetLines(font *text.Font, value string, size, width float64) int {
	lines := 0
	for line := range strings.SplitSeq(value, "\n") {
		lines++
		used, word := 0.0, 0.0
		for _, r := range line {
			advance := font.Advance(r) * size
			if r == ' ' {
				used, word = used+advance, 0
				continue
			}
			if used+advance > width && used > 0 {
				if lines++; word == used {
					word = 0
				}
				used = word
			}
			used, word = used+advance, word+advance
		}
	}
	return lines
}

func (b *builder) fillComb(box *fieldBox) {
	field, cells := &box.field, box.field.Cells()
	if cells <= 0 {
		b.fault(field.Pos, "Say how many it has, as in cells=11.", "the comb %s has no cells", field.Name)
		return
	}
	box.valueSize = min(box.valueSize, box.frame.width/float64(cells))
	field.Value = strings.Join(strings.Fields(field.Value), "")
	if utf8.RuneCountInString(field.Value) > cells {
		field.Value = strings.Join(strings.FieldsFunc(field.Value, func(r rune) bool { return strings.ContainsRune(combSeparators, r) }), "")
	}
	if length := utf8.RuneCountInString(field.Value); length > cells {
		b.fault(field.Pos, "Shorten the value, or give the field more cells.", "the value of %s has %d characters, and the field has %d cells", field.Name, length, cells)
	}
	b.report(b.setter.Missing(doc.Text{{Text: field.Value, Data: true, Pos: field.Pos}})...)
}

// alignLabels gives the boxes of a row one height for their labels, so that their values stand on one line.
func alignLabels(boxes []*fieldBox) {
	height := 0.0
	for _, box := range boxes {
		height = max(height, box.labelHeight)
	}
	for _, box := range boxes {
		box.labelHeight = height
	}
}

func (box *fieldBox) control() control {
	return control{height: box.labelHeight + box.writing, baseline: labelTop + box.label.baseline, notes: box.label.allNotes(), draw: box.draw}
}

func (box *fieldBox) draw(c *canvas, at Point, height float64) {
	outer := Rect{at.X + box.frame.x, at.Y, box.frame.width, height}
	area := Rect{outer.X, outer.Y + box.labelHeight, outer.Width, height - box.labelHeight}
	if box.onLine {
		area.Y = outer.Y
		c.rule(outer.X, area.Y+area.Height, outer.Width, box.colors.Text, fieldLine)
		box.label.draw(c, Point{at.X, area.Y + area.Height + labelTop})
	} else {
		paper := doc.White()
		c.add(&Shape{Path: outer.shrunk(fieldLine / 2).rounded(fieldRadius), Fill: &paper, Stroke: &box.colors.Field, LineWidth: fieldLine})
		box.label.draw(c, Point{at.X, at.Y + labelTop})
	}

	// One line of writing stands in the middle of its area, or close above a line.
	baseline := (area.Height + capHeight*box.valueSize) / 2
	if box.onLine {
		baseline = area.Height - 0.45*box.valueSize
	}
	switch {
	case box.value != nil && (len(box.value.lines) > 1 || box.field.Lines > 1):
		box.value.draw(c, Point{at.X, area.Y})
	case box.value != nil:
		box.value.drawOn(c, Point{at.X, area.Y}, baseline)
	case box.field.Fixed:
	case box.field.Kind == doc.CombField:
		box.drawComb(c, area)
		c.mark(&Widget{Rect: area, Field: box.field, Size: box.valueSize, Tag: box.form})
	default:
		inset := fieldPadding - widgetPadding
		widget := Rect{area.X + inset, area.Y, area.Width - 2*inset - box.unitWidth, area.Height}
		c.mark(&Widget{Rect: widget, Field: box.field, Size: box.valueSize, Tag: box.form})
	}
	if box.unit != nil {
		box.unit.drawOn(c, Point{at.X, area.Y}, baseline)
	}
}

// drawComb paints the teeth between the cells: short ones, and a tall one between groups.
func (box *fieldBox) drawComb(c *canvas, area Rect) {
	const shortTooth, tallTooth = 1.5 * mm, 4 * mm
	cells, bottom := box.field.Cells(), area.Y+area.Height-fieldLine/2
	var teeth []Segment
	cell := 0
	for _, group := range box.field.Groups {
		for i := range group {
			if x := area.X + area.Width*float64(cell)/float64(cells); cell > 0 {
				height := shortTooth
				if i == 0 {
					height = tallTooth
				}
				teeth = append(teeth, polyline(Point{x, bottom}, Point{x, bottom - min(height, area.Height-1)})...)
			}
			cell++
		}
	}
	if len(teeth) > 0 {
		c.stroke(teeth, box.colors.Field, fieldLine)
	}
}
