package docx

import (
	"bytes"
	"iter"
	"slices"

	"docgen/render/doc"
)

// both holds the old and the new version of something. One of them may be nil.
type both[T any] [2]*T

// shown is the version whose properties the file carries.
func (b both[T]) shown() *T {
	if b[newSide] != nil {
		return b[newSide]
	}
	return b[oldSide]
}

// style is Inserted or Deleted for what only one version has.
func (b both[T]) style() doc.Style {
	switch {
	case b[oldSide] == nil:
		return doc.Inserted
	case b[newSide] == nil:
		return doc.Deleted
	default:
		return 0
	}
}

// align interleaves two sequences. partners gives, for an index of after, an index of before or -1. Partners that
// would cross are taken apart. Between two pairs, what is left over pairs in order for as long as it is alike.
func align[T any](before, after []T, partners func(int) int, alike func(a, b *T) bool) []both[T] {
	var merged []both[T]
	i, j := 0, 0
	gap := func(oldEnd, newEnd int) {
		for ; i < oldEnd && j < newEnd && alike(&before[i], &after[j]); i, j = i+1, j+1 {
			merged = append(merged, both[T]{&before[i], &after[j]})
		}
		for ; i < oldEnd; i++ {
			merged = append(merged, both[T]{oldSide: &before[i]})
		}
		for ; j < newEnd; j++ {
			merged = append(merged, both[T]{newSide: &after[j]})
		}
	}
	for next := range after {
		if partner := partners(next); partner >= i {
			gap(partner, next)
			merged = append(merged, both[T]{&before[i], &after[j]})
			i, j = i+1, j+1
		}
	}
	gap(len(before), len(after))
	return merged
}

// alignElements merges two sequences of paragraphs and tables. In a cell, paragraphs pair by their place.
func (s *section) alignElements(before, after []element, inCell bool) []both[element] {
	index := map[Part]int{}
	for i, e := range before {
		for part := range e.parts() {
			index[part] = i
		}
	}
	partner := func(j int) int {
		for part := range after[j].parts() {
			was, kept := s.kept[part]
			if i, here := index[was]; kept && here && compatible(before[i], after[j]) {
				return i
			}
		}
		return -1
	}
	return align(before, after, partner, func(a, b *element) bool {
		return compatible(*a, *b) && (inCell || s.clean() || a.blank() && b.blank())
	})
}

func (s *section) alignRows(tables both[table]) []both[*row] {
	var rows [2][]*row
	for at, t := range tables {
		if t != nil {
			rows[at] = t.rows
		}
	}
	index := map[Part]int{}
	for i, r := range rows[oldSide] {
		index[r.part] = i
	}
	fits := func(a, b *row) bool { return len(a.cells) == len(b.cells) }
	partner := func(j int) int {
		r := rows[newSide][j]
		if i, here := index[s.kept[r.part]]; here && fits(rows[oldSide][i], r) {
			return i
		}
		return -1
	}
	return align(rows[oldSide], rows[newSide], partner, func(a, b **row) bool {
		return fits(*a, *b) && (s.clean() || tables.shown().layout)
	})
}

// compatible reports whether tracked changes inside one element can turn it into the other.
func compatible(a, b element) bool {
	if a.table != nil || b.table != nil {
		return a.table != nil && b.table != nil && a.table.layout == b.table.layout && len(a.table.columns) == len(b.table.columns)
	}
	x, y := a.paragraph.picture, b.paragraph.picture
	if x != nil && y != nil {
		return x.Alt == y.Alt && bytes.Equal(x.Data, y.Data)
	}
	return x == y
}

// blank reports whether the element is a paragraph with nothing to compare, such as a rule.
func (e element) blank() bool {
	return e.paragraph != nil && e.paragraph.picture == nil && len(e.paragraph.text) == 0
}

// parts yields the parts of the tree that the element shows.
func (e element) parts() iter.Seq[Part] {
	return func(yield func(Part) bool) { e.eachPart(yield) }
}

func (e element) eachPart(yield func(Part) bool) bool {
	if e.paragraph != nil {
		return yield(e.paragraph.part)
	}
	for _, r := range e.table.rows {
		if !yield(r.part) {
			return false
		}
		for _, inner := range slices.Concat(r.cells...) {
			if !inner.eachPart(yield) {
				return false
			}
		}
	}
	return true
}

// mergedText gives a paragraph's text with its changes. For one end of a move it also gives the move, and the spans
// that moved have neither style.
func (s *section) mergedText(p both[paragraph]) (doc.Text, *move) {
	if s.clean() {
		return p.shown().text, nil
	}
	only := p.style()
	if only == 0 {
		return s.Merge(p[oldSide].text, p[newSide].text), nil
	}
	if m := s.moves[p.shown().part]; m != nil && m.ends[oldSide] != nil && m.ends[newSide] != nil {
		merged := slices.Clone(s.Merge(m.ends[oldSide].text, m.ends[newSide].text))
		other := (doc.Inserted | doc.Deleted) &^ only
		return slices.DeleteFunc(merged, func(span doc.Span) bool { return span.Style.Has(other) }), m
	}
	text := slices.Clone(p.shown().text)
	for i := range text {
		text[i].Style |= only
	}
	return text, nil
}

// move is a paragraph that left one place for another.
type move struct {
	name string
	ends both[paragraph]
}

// findMoves fills in the ends of the moves within the body. Any other move shows as a deletion and an insertion.
func (s *section) findMoves(body [2][]element) {
	isMark := func(span doc.Span) bool { return span.Kind == doc.FootnoteMark }
	for at, elements := range body {
		for _, e := range elements {
			if p := e.paragraph; p != nil && p.picture == nil && s.moves[p.part] != nil && !slices.ContainsFunc(p.text, isMark) {
				s.moves[p.part].ends[at] = p
			}
		}
	}
}
