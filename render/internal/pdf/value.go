package pdf

import (
	"cmp"
	"fmt"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/layout"
	"docgen/render/internal/text"
)

const (
	// valuePadding is the room to the left and right of a value, in points. Viewers leave about as much.
	valuePadding = 2
	// valueLeading is the distance between the lines of a value, as a multiple of the type size.
	valueLeading = 1.2
)

// typingSize is the size in which a viewer sets what is typed. Zero lets it shrink a long entry until it fits,
// where a fixed size would hide its end on paper.
func typingSize(w *layout.Widget) float64 {
	if w.Field.Kind != doc.CombField && w.Field.Lines <= 1 {
		return 0
	}
	return w.Size
}

// fieldValue gives a value as its field holds it.
func fieldValue(f doc.Field, value string) string {
	value = strings.ReplaceAll(value, string(softHyphen), "")
	if f.Lines <= 1 {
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

func linesOfValue(run layout.Text, value string, field doc.Field, area layout.Rect) (runs []layout.Text, fits bool) {
	const descender, tolerance = 0.2, 0.01
	run.At.X = area.X + valuePadding
	if field.Lines > 1 {
		run.At.Y = area.Y + run.Size
	}
	room := (area.Width - 2*valuePadding + tolerance) / run.Size
	for paragraph := range strings.SplitSeq(value, "\n") {
		for more := true; more; more = paragraph != "" {
			end := lineEnd(run.Font, paragraph, room)
			run.Text, paragraph = paragraph[:end], paragraph[end:]
			runs = append(runs, run)
			run.At.Y += valueLeading * run.Size
		}
	}
	if field.Lines <= 1 {
		return runs, len(runs) == 1
	}
	return runs, runs[len(runs)-1].At.Y+descender*run.Size <= area.Y+area.Height+tolerance
}

// lineEnd gives the length of the first line of s, for a room in ems. Like a viewer, it breaks after a space
// if it can and anywhere if it must, and counts no kerning.
func lineEnd(font *text.Font, s string, room float64) int {
	afterSpace := 0
	for i, r := range s {
		room -= font.Advance(r)
		if r == ' ' {
			afterSpace = i + 1
		} else if room < 0 && i > 0 {
			return cmp.Or(afterSpace, i)
		}
	}
	return len(s)
}
