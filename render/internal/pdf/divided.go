package pdf

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/render/internal/layout"
)

// A word that is divided at a line's end must come whole from search, copy and a screen reader. Marking the hyphen
// as soft or as no text still leaves two words in Poppler and MuPDF. So the word's first part says that it stands
// for the whole word, and the rest that it stands for a space: PDFium ignores a replacement that is empty.

// division says which ends of a run belong to divided words.
type division struct {
	// The text before head is the rest of a word from an earlier line. If whole is set, that is all of the run.
	head  int
	whole bool
	// The text from tail on starts word, if there is one.
	tail int
	word string
}

// openWord is a divided word whose end has not been reached.
type openWord struct {
	start *division
	// last is the run that held its latest part.
	last *layout.Text
	text string
}

// findDivisions follows each paragraph through its lines, columns and pages.
func findDivisions(pages []layout.Page) map[*layout.Text]*division {
	divisions := map[*layout.Text]*division{}
	open := map[*layout.Tag]*openWord{}
	for _, page := range pages {
		for _, item := range page.Items {
			run, ok := item.(*layout.Text)
			if !ok || run.Tag == nil {
				continue
			}
			paragraph, d := paragraphOf(run.Tag), division{}
			if word := open[paragraph]; word != nil {
				if d = word.continueWith(run); !d.whole {
					delete(open, paragraph)
				}
			}
			starts := !d.whole && (run.Hyphen || endsInHyphen(run.Text[d.head:]) || inLink(run))
			if d.head == 0 && !d.whole && !starts {
				continue
			}
			kept := new(d)
			divisions[run] = kept
			if starts {
				kept.tail = max(d.head, strings.LastIndexByte(strings.TrimSuffix(run.Text, " "), ' ')+1)
				open[paragraph] = &openWord{start: kept, last: run, text: run.Text[kept.tail:]}
			}
		}
	}
	return divisions
}

// continueWith takes what belongs to the word from the start of the paragraph's next run.
func (w *openWord) continueWith(run *layout.Text) division {
	const leastLineDistance = 0.7 // in type sizes; a footnote's mark is raised by less
	sameLine := !w.last.Hyphen && math.Abs(run.At.Y-w.last.At.Y) < leastLineDistance*w.last.Size
	divides := !sameLine && (w.last.Hyphen || endsInHyphen(w.last.Text) || inLink(w.last) && run.Tag == w.last.Tag)
	// On its second line the word may go on in another style, but a footnote's mark is no part of it.
	if goesOn := sameLine && w.start.word != "" && run.Size == w.last.Size; !divides && !goesOn {
		return division{}
	}
	part, _, ends := strings.Cut(run.Text, " ")
	w.text, w.last = w.text+part, run
	w.start.word = strings.Map(searchable, w.text)
	if ends {
		return division{head: len(part) + 1}
	}
	return division{head: len(part), whole: true}
}

// endsInHyphen finds a word's own hyphen, which viewers would take for an added one at a line's end.
func endsInHyphen(s string) bool {
	s, ok := strings.CutSuffix(strings.TrimSuffix(s, " "), "-")
	before, _ := utf8.DecodeLastRuneInString(s)
	return ok && (unicode.IsLetter(before) || unicode.IsNumber(before))
}

// inLink finds what may be the first part of a long address, which wraps without a hyphen.
func inLink(run *layout.Text) bool {
	return run.Tag.Role == "Link" && !strings.HasSuffix(run.Text, " ")
}

func paragraphOf(tag *layout.Tag) *layout.Tag {
	for tag.Parent != nil && (tag.Role == "Link" || tag.Role == "Span" || tag.Role == "Code" || tag.Role == "Reference") {
		tag = tag.Parent
	}
	return tag
}
