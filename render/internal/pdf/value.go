package pdf

import (
	"fmt"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

const (
	// valuePadding is the room to the left and right of a value, in points. Viewers leave about as much.
	valuePadding = 2
	// valueLeading is the distance between the lines of a value, as a multiple of the type size.
	valueLeading = 1.2
	// snugField is the height, in type sizes, up to which a viewer's automatic size stays close to ours.
	snugField = 1.8
)

// typingSize is the size in which a viewer sets what is typed. Zero lets it shrink a long entry until it fits,
// where a fixed size would hide its end on paper.
func typingSize(w *layout.Widget) float64 {
	if w.Field.Kind != doc.CombField && w.Field.Lines <= 1 && w.Rect.Height <= snugField*w.Size {
		return 0
	}
	return w.Size
}

// fieldValue gives a value as its field holds it.
func fieldValue(f doc.Field, value string) string {
	value = strings.ReplaceAll(value, string(softHyphen), "")
	switch {
	case f.Kind == doc.CombField && len([]rune(value)) > f.Cells():
		return strings.NewReplacer(" ", "", "\u00A0", "", ".", "").Replace(value) // the boxes do the grouping
	case f.Lines <= 1:
		return strings.ReplaceAll(value, "\n", " ")
	}
	return value
}

// valueRuns sets a prefilled value in an area of its widget's size. A value that does not fit is a fault, never cut.
// The messages leave the value out, since it may be a customer's.
func (j *job) valueRuns(w *layout.Widget, value string, area layout.Rect) []layout.Text {
	font, field := j.FieldFont, w.Field
	if value = fieldValue(field, value); value == "" {
		return nil
	}
	for _, r := range value {
		if r != '\n' && !font.Has(r) {
			j.fault(field.Pos, fmt.Sprintf("the font has no %#U, which the field %q holds", r, field.Name), "replace the character")
			return nil
		}
	}
	run := layout.Text{Font: font, Size: w.Size, Color: j.Colors.Text}
	run.At.Y = area.Y + (area.Height+font.CapHeight*w.Size)/2
	set := linesOfValue
	if field.Kind == doc.CombField {
		set = cellsOfValue
	}
	runs, fits := set(run, value, field, area)
	if !fits {
		j.fault(field.Pos, fmt.Sprintf("the value of the field %q is too long for its box", field.Name),
			"shorten the value, or give the field more room")
	}
	return runs
}

func cellsOfValue(run layout.Text, value string, field doc.Field, area layout.Rect) (runs []layout.Text, fits bool) {
	cell := area.Width / float64(max(field.Cells(), 1))
	for i, r := range []rune(value) {
		run.Text = string(r)
		run.At.X = area.X + (float64(i)+0.5)*cell - run.Font.Advance(r)*run.Size/2
		runs = append(runs, run)
	}
	return runs, len(runs) <= field.Cells()
}

// linesOfValue breaks at spaces only, as viewers do.
func linesOfValue(run layout.Text, value string, field doc.Field, area layout.Rect) (runs []layout.Text, fits bool) {
	room := area.Width - 2*valuePadding
	run.At.X = area.X + valuePadding
	if field.Lines > 1 {
		run.At.Y = area.Y + run.Size
	}
	fits = true
	endLine := func() {
		runs = append(runs, run)
		run.Text, run.At.Y = "", run.At.Y+valueLeading*run.Size
	}
	for paragraph := range strings.SplitSeq(value, "\n") {
		for word := range strings.SplitAfterSeq(paragraph, " ") {
			bare := strings.TrimSuffix(word, " ")
			if run.Text != "" && run.Font.Width(run.Text+bare, run.Size) > room {
				endLine()
			}
			fits = fits && run.Font.Width(bare, run.Size) <= room
			run.Text += word
		}
		endLine()
	}
	if field.Lines <= 1 {
		return runs, fits && len(runs) == 1
	}
	const descender = 0.2
	return runs, fits && runs[len(runs)-1].At.Y+descender*run.Size <= area.Y+area.Height
}
