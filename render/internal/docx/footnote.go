package docx

import (
	"strconv"

	"docgen/render/doc"
)

type footnote struct {
	doc.Footnote
	// id is the footnote's in Word. It is empty until the first mark is written.
	id string
}

func footnotesOf(document *doc.Document) map[string]*footnote {
	footnotes := map[string]*footnote{}
	for _, note := range document.Footnotes {
		footnotes[note.ID] = &footnote{Footnote: note}
	}
	return footnotes
}

// footnote writes a mark. Where both versions have it, they share one footnote if Word can number it rightly in both.
func (w *runWriter) footnote(mark doc.Span) {
	var marks both[doc.Span]
	if !mark.Style.Has(doc.Deleted) {
		marks[newSide] = &mark
	}
	if !mark.Style.Has(doc.Inserted) {
		marks[oldSide] = w.nextOldMark()
	}
	if marks.style() == 0 && !w.shareable(marks) {
		w.writeMark(both[doc.Span]{oldSide: marks[oldSide]})
		marks[oldSide] = nil
	}
	if marks.shown() != nil {
		w.writeMark(marks)
	}
}

func (w *runWriter) nextOldMark() *doc.Span {
	for w.before != nil && w.marks < len(w.before.text) {
		span := &w.before.text[w.marks]
		w.marks++
		if span.Kind == doc.FootnoteMark {
			return span
		}
	}
	return nil
}

// unwritten gives the footnote that a mark brings with it. Word has no footnotes outside the body.
func (w *runWriter) unwritten(at side, mark *doc.Span) *footnote {
	if note := w.footnotes[at][mark.Footnote]; note != nil && note.id == "" && w.out.name == "document" {
		return note
	}
	return nil
}

func (w *runWriter) automatic(at side, mark *doc.Span) bool {
	return w.unwritten(at, mark) != nil && mark.Text == strconv.Itoa(w.counted[at]+1)
}

func (w *runWriter) shareable(marks both[doc.Span]) bool {
	before, after := marks[oldSide], marks[newSide]
	if a, b := w.automatic(oldSide, before), w.automatic(newSide, after); a || b {
		return a && b
	}
	return before.Text == after.Text && (w.unwritten(oldSide, before) == nil) == (w.unwritten(newSide, after) == nil)
}

func (w *runWriter) writeMark(marks both[doc.Span]) {
	only, mark, shown := marks.style(), marks.shown(), newSide
	if only == doc.Deleted {
		shown = oldSide
	}
	if w.unwritten(shown, mark) == nil {
		w.repeatMark(w.footnotes[shown][mark.Footnote], mark, only)
		return
	}
	automatic := w.automatic(shown, mark)
	w.noteCount++
	id := strconv.Itoa(w.noteCount)
	var flat [2][]element
	for at, m := range marks {
		if m == nil {
			continue
		}
		note := w.footnotes[at][m.Footnote]
		note.id = id
		flat[at] = flatten(note.Blocks, context{style: footnoteStyle, fixedStyle: true})
		if automatic {
			w.counted[at]++
		}
	}
	reference, own := tag("w:footnoteReference", "w:id", id), "<w:footnoteRef/>"
	if !automatic {
		own = runText(mark.Text, only)
		reference = tag("w:footnoteReference", "w:customMarkFollows", "1", "w:id", id) + own
	}
	closing := w.bookmark(w.out, []string{"note_" + id})
	w.run(only, footnoteMarkStyle, reference)
	w.out.WriteString(closing)

	w.notes.WriteString(`<w:footnote w:id="` + id + `">`)
	w.notes.lead = w.trackedRun(only, footnoteMarkStyle, own) + w.trackedRun(only, "", runText(" ", only))
	w.writeElements(w.notes, flat, true, textWidth)
	w.notes.lead = ""
	w.notes.WriteString("</w:footnote>")
}

// repeatMark writes a further mark of a footnote as raised text that leads to the first.
func (w *runWriter) repeatMark(note *footnote, mark *doc.Span, only doc.Style) {
	run := w.trackedRun(only, footnoteMarkStyle, runText(mark.Text, only))
	if note != nil && note.id != "" && mark.Link == nil {
		run = `<w:hyperlink w:anchor="note_` + note.id + `">` + run + "</w:hyperlink>"
	}
	w.out.WriteString(run)
}
