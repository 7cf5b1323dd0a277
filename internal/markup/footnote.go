package markup

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	east "github.com/yuin/goldmark/extension/ast"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// footnotes gives marks in the order of first use, and pairs them with their texts at the end.
type footnotes struct {
	used           []doc.Footnote
	marks          map[string]string
	texts          map[string]*east.Footnote
	stars, numbers int
}

func (r *reader) footnoteMark(span doc.Span) doc.Span {
	notes, id := &r.notes, r.source.resolve(span.Text)
	if notes.marks[id] == "" {
		note := doc.Footnote{ID: id, Pos: span.Pos}
		if strings.HasPrefix(id, "*") {
			notes.stars++
			note.Mark = strings.Repeat("*", notes.stars)
		} else {
			notes.numbers++
			note.Mark = strconv.Itoa(notes.numbers)
		}
		if notes.stars > maxStarredNotes || len(notes.used) == maxFootnotes {
			stop(span.Pos, splitHint, "the document has more than %d footnotes, or %d with stars", maxFootnotes, maxStarredNotes)
		}
		if notes.marks == nil {
			notes.marks = map[string]string{}
		}
		notes.marks[id], notes.used = note.Mark, append(notes.used, note)
	}
	span.Kind, span.Footnote, span.Text, span.Link = doc.FootnoteMark, id, notes.marks[id], nil
	return span
}

func (r *reader) defineFootnotes(list *east.FootnoteList) {
	r.notes.texts = map[string]*east.Footnote{}
	for node := list.FirstChild(); node != nil; node = node.NextSibling() {
		note := node.(*east.Footnote)
		id := r.source.resolve(unmask(note.Ref))
		if r.notes.texts[id] != nil {
			r.fail("footnote", r.at(note).Pos, "give one of them another id", "the footnote [^%s] has two texts", id)
			continue
		}
		r.notes.texts[id] = note
	}
}

func (r *reader) finishFootnotes() {
	r.aside, r.outline = true, newOutline(Front{})
	ids := slices.Sorted(maps.Keys(r.notes.texts))
	named := len(r.notes.used)
	for _, note := range r.notes.used {
		text := r.notes.texts[note.ID]
		if text == nil {
			r.fail("footnote", note.Pos, diag.Suggest(note.ID, ids), "the footnote [^%s] has no text", note.ID)
			continue
		}
		note.Pos, note.Blocks = r.at(text).Pos, r.blocks(text)
		r.draft.Document.Footnotes = append(r.draft.Document.Footnotes, note)
	}
	for _, note := range r.notes.used[named:] {
		r.fail("footnote", note.Pos, "name it in the text as well", "only another footnote names [^%s]", note.ID)
	}
	for _, id := range ids {
		if r.notes.marks[id] == "" {
			r.fail("footnote", r.at(r.notes.texts[id]).Pos, "put [^"+id+"] where it applies, or remove it", "nothing names this footnote, so it would not be printed")
		}
	}
}
