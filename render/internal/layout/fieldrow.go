package layout

import (
	"slices"

	"docgen/render/doc"
)

// control is a field that has been given its width.
type control struct {
	height, baseline float64
	notes            []string
	// draw paints it within a row of some height.
	draw func(c *canvas, at Point, rowHeight float64)
}

// tickSpacing is the distance from a tick's label to the next field, as a multiple of the type size.
const tickSpacing = 1.5

// lineGap parts two lines to write on, which have no outline to do so.
const lineGap = 3 * mm

func isTick(field doc.Field) bool {
	return field.Kind == doc.TickField || field.Kind == doc.ChoiceField
}

func (b *builder) fieldRow(out *stack, f frame, row *doc.FieldRow) {
	if f.letterhead {
		b.fault(row.Pos, "Move it into the text.", "a form field cannot stand in the header or the footer")
		return
	}
	gap := b.spacing.field * f.size
	if f.align != doc.Justify {
		f.align = doc.Left
	}
	if len(row.Fields) == 1 && isTick(row.Fields[0]) {
		out.space(b.spacing.paragraph * f.size)
		b.tickParagraph(out, f, row.Fields[0])
		out.space(b.spacing.paragraph * f.size)
		return
	}
	f.align = doc.Left
	signed := slices.ContainsFunc(row.Fields, func(field doc.Field) bool { return field.Kind == doc.SignatureField })
	between := gap
	if signed {
		// A signature alone at the top of a page would sign nothing.
		out.bind(kept)
		between = max(gap, lineGap)
	}
	needs := make([]fieldNeed, len(row.Fields))
	for i, field := range row.Fields {
		needs[i] = b.needOf(f, field, between)
	}
	for first := 0; first < len(needs); {
		count := fieldsThatFit(needs[first:], f.width, between)
		if first > 0 {
			out.bind(kept)
		}
		line := b.lineOfFields(f, row.Fields[first:first+count], fieldWidths(needs[first:first+count], f.width, between), between, signed)
		line.pos = row.Pos
		out.addSpaced(line, gap)
		first += count
	}
	if signed {
		out.space(b.spacing.figure * f.size)
	}
}

// fieldNeed is what a field asks of its row.
type fieldNeed struct {
	least float64
	// share is 0 for a field that takes no more than its least width.
	share float64
	// slack is the part of the least width that only keeps the next field away.
	slack float64
}

func (b *builder) needOf(f frame, field doc.Field, gap float64) fieldNeed {
	need := fieldNeed{least: b.leastFieldWidth(f, field), share: max(field.Width, 0)}
	switch {
	case need.share > 0:
	case isTick(field):
		need.slack = max(0, tickSpacing*f.size-gap)
		need.least = tickIndent(f.size) + b.naturalWidth(f, field.Label) + need.slack
	default:
		need.share = 1
	}
	return need
}

// leastFieldWidth is the width below which a field is no use: its label would be torn, or a hand could not write in it.
func (b *builder) leastFieldWidth(f frame, field doc.Field) float64 {
	if isTick(field) {
		return tickIndent(f.size) + b.textRange(f, field.Label).least
	}
	f = b.labelFrame(f)
	least := max(minFieldWidth+b.unitWidth(f, field), b.textRange(f, field.Label).least+2*fieldPadding)
	if field.Kind == doc.CombField {
		least = max(least, float64(field.Cells())*minCellWidth)
	}
	return least
}

// fieldsThatFit counts the fields that go on one line, which is at least one.
func fieldsThatFit(needs []fieldNeed, width, gap float64) int {
	for i, need := range needs {
		if i > 0 && need.least-need.slack > width+tolerance {
			return i
		}
		width -= need.least + gap
	}
	return len(needs)
}

// fieldWidths gives each field of a line its share, or its least width where that is more.
func fieldWidths(needs []fieldNeed, width, gap float64) []float64 {
	widths, settled := make([]float64, len(needs)), make([]bool, len(needs))
	for again := true; again; {
		again = false
		left, total := width+gap, 0.0
		for i, need := range needs {
			if settled[i] || need.share == 0 {
				widths[i] = min(need.least, width)
				left -= widths[i] + gap
			} else {
				total += need.share
			}
		}
		for i, need := range needs {
			if !settled[i] && need.share > 0 {
				if widths[i] = left*need.share/total - gap; widths[i] < need.least {
					settled[i], again = true, true
				}
			}
		}
	}
	return widths
}

func (b *builder) lineOfFields(f frame, fields []doc.Field, widths []float64, gap float64, signed bool) *strip {
	s, right := &strip{}, f.x+f.width
	controls := make([]control, len(fields))
	var boxes []*fieldBox
	for i, field := range fields {
		f.width = min(widths[i], right-f.x)
		// A comb that is the row's only box may stop short, since nothing aligns with it.
		if field.Kind == doc.CombField && !field.Fixed && len(boxes) == 0 && i == len(fields)-1 && f.width > float64(field.Cells())*hugeCellWidth {
			f.width = min(f.width, max(float64(field.Cells())*roomyCellWidth, b.naturalWidth(b.labelFrame(f), field.Label)+2*fieldPadding))
		}
		if isTick(field) {
			controls[i] = b.tick(f, field, !slices.ContainsFunc(fields, func(other doc.Field) bool { return !isTick(other) }))
		} else {
			boxes = append(boxes, b.fieldBox(f, field, signed))
		}
		f.x += widths[i] + gap
	}
	alignLabels(boxes)
	for i, field := range fields {
		if !isTick(field) {
			controls[i], boxes = boxes[0].control(), boxes[1:]
		}
		s.height, s.notes = max(s.height, controls[i].height), append(s.notes, controls[i].notes...)
	}
	s.baseline = controls[0].baseline
	height := s.height
	s.draw = func(c *canvas, at Point) {
		for _, control := range controls {
			control.draw(c, at, height)
		}
	}
	return s
}
