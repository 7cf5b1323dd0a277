package importer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"docgen/internal/importer/source"
)

// scheme is the front matter's numbering, and the marks for the clauses that depart from it.
type scheme struct {
	name string
	// labels holds the label of each depth. custom says that they are not those of the named scheme.
	labels []string
	custom bool
	marks  map[*block][]string
}

func builtInLabels(name string) []string {
	switch name {
	case "paragraph":
		return []string{"§ 1", "(1)", "(a)", "(aa)", "(i)"}
	case "roman":
		return []string{"I.", "1.", "a)", "aa)", "(i)"}
	}
	return []string{"1.", "1.1", "1.1.1", "1.1.1.1", "1.1.1.1.1"}
}

// newScheme takes for each depth the label that most of the text has there.
func newScheme(t *text) scheme {
	var clauses []*block
	dots := map[form]int{}
	weights := map[*block]int{}
	for _, b := range t.blocks {
		if b.label != nil {
			clauses = append(clauses, b)
			dots[b.label.form] += 2*boolTo(b.label.dot) - 1
		}
		for c := b.clause(); c != nil; c = c.parentClause() {
			weights[c]++
		}
	}
	if len(clauses) == 0 {
		return scheme{}
	}
	examples := map[*block]string{}
	s := scheme{name: "decimal", marks: map[*block][]string{}}
	var tallies []map[string]int
	for _, b := range clauses {
		dot := dots[b.label.form] > 0
		if b.label.dot != dot {
			t.src.Note(source.Unsure, b.line, "", "the number %s now ends like the others of its kind, %s a dot", b.label, map[bool]string{true: "with", false: "without"}[dot])
		}
		examples[b] = b.label.example(dot)
		if b.depth == len(tallies) {
			tallies, s.labels = append(tallies, map[string]int{}), append(s.labels, examples[b])
		}
		tally := tallies[b.depth]
		if tally[examples[b]] += weights[b]; tally[examples[b]] > tally[s.labels[b.depth]] {
			s.labels[b.depth] = examples[b]
		}
	}
	if strings.HasPrefix(s.labels[0], "§") {
		s.name = "paragraph"
	} else if strings.HasPrefix(s.labels[0], "I") {
		s.name = "roman"
	}
	builtIn := builtInLabels(s.name)
	s.custom = len(s.labels) > len(builtIn) || !slices.Equal(s.labels, builtIn[:len(s.labels)])
	s.mark(t, examples)
	return s
}

// mark follows the markup's count, and corrects it where the source's numbers differ.
func (s *scheme) mark(t *text, examples map[*block]string) {
	type list struct {
		parent  *block
		example string
	}
	counts := map[list]label{}
	// headings and items hold the label in force: for the subsections of a clause, and for the list being written in a block.
	headings, items := map[*block]string{}, map[*block]string{}
	for _, b := range t.blocks {
		if b.kind != item {
			delete(items, b.parent)
		}
		if b.label == nil {
			continue
		}
		inForce, holder := items, b.parent
		if b.kind == heading {
			inForce, holder = headings, b.parentClause()
		}
		example := examples[b]
		if set := inForce[holder]; set != example && (set != "" || example != s.labels[b.depth]) {
			s.marks[b], inForce[holder] = append(s.marks[b], fmt.Sprintf(`label="%s"`, example)), example
		}
		key, l := list{b.parentClause(), example}, *b.label
		last := counts[key]
		if l.count != last.count+boolTo(l.inserted == 0) {
			s.marks[b] = append(s.marks[b], "number="+strconv.Itoa(l.count))
			if b.follows || l.count > 1 {
				t.noteGap(b, last)
			}
		}
		if l.inserted > 0 {
			s.marks[b] = append(s.marks[b], "inserted")
		}
		counts[key] = l
	}
}

func (t *text) noteGap(b *block, last label) {
	const hint = "the number is kept; check that no clause was lost or misread"
	if last.count == 0 {
		t.src.Note(source.Unsure, b.line, hint, "the numbers start at %s", b.label)
	} else {
		t.src.Note(source.Unsure, b.line, hint, "%s follows %s", b.label, last)
	}
}
