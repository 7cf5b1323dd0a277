package markup

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

// clause is a section or list item while it is being read. The outermost one is the document itself.
type clause struct {
	parent *clause
	// level is that of the heading that opened it, and 0 for an item.
	level  int
	title  string
	number doc.Number
	// place is its number as a count, whatever its numeral.
	place int
	// steps are the parts of its citation. An unnumbered clause has none.
	steps []step
	// counts has, for each label, how far the clauses directly in it have counted.
	counts map[label]count
	// headingLabel is the label that one of its subsections set for those that follow.
	headingLabel label

	sentences     int
	lastParagraph string
	bullet        bool
}

// count is a number such as 5a: the fifth, and the first inserted after it.
type count struct{ number, inserted int }

// step is one part of a citation: "§ 9" or "Abs. 1".
type step struct{ word, numeral string }

// outline numbers the clauses of a document in reading order.
type outline struct {
	front   Front
	current *clause
}

// numberMark holds what a mark says about a clause's number.
type numberMark struct {
	number   int
	inserted bool
	label    label
}

func newOutline(front Front) outline { return outline{front: front, current: &clause{level: -1}} }

func (o *outline) numbersHeadings() bool {
	return o.front.Numbering != "" && o.front.Numbering != "none" || len(o.front.Labels) > 0
}

// numbered gives the innermost numbered clause, else the document.
func (o *outline) numbered() *clause {
	c := o.current
	for c.parent != nil && c.steps == nil {
		c = c.parent
	}
	return c
}

// counting gives the clause whose sentences are being counted: the innermost numbered one, else the section.
func (o *outline) counting() *clause {
	c := o.numbered()
	if c.steps == nil {
		c = o.current
	}
	for c.bullet {
		c = c.parent
	}
	return c
}

// openSection ends the sections of that level and below, and starts one. It stays within the item that holds it.
func (o *outline) openSection(level int) *clause {
	for o.current.level >= level {
		o.current = o.current.parent
	}
	o.current = &clause{parent: o.current, level: level}
	return o.current
}

// label gives the default label for the children of the innermost numbered clause.
func (o *outline) label() label {
	level := len(o.numbered().number.Path)
	if level < len(o.front.Labels) {
		l, _ := parseLabel(o.front.Labels[level])
		return l
	}
	return schemeLabel(o.front.Numbering, level)
}

// number gives the current clause its number.
func (o *outline) number(mark numberMark) {
	parent, l := o.numbered(), mark.label
	if l.numeral == "" {
		l = o.label()
	}
	n := parent.counts[l]
	switch {
	case mark.inserted:
		n = count{max(n.number, mark.number, 1), n.inserted + 1}
	case mark.number > 0:
		n = count{number: mark.number}
	default:
		n = count{number: n.number + 1}
	}
	if parent.counts == nil {
		parent.counts = map[label]count{}
	}
	parent.counts[l], o.current.place = n, n.number
	path := append(slices.Clone(parent.number.Path), l.count(n.number)+letters(n.inserted))
	shown := strings.Join(path[max(0, len(path)-l.levels):], ".")
	own := step{l.word(parent.steps == nil && o.numbersHeadings()), shown}
	printed := l.prefix + shown + l.suffix

	// "§ 9" and "9.1" need nothing of the clauses around them to be found.
	c, full := o.current, strings.TrimSuffix(printed, ".")
	c.steps = []step{own}
	if own.word != "§" && l.levels < len(path) {
		c.steps = append(slices.Clone(parent.steps[:max(0, len(parent.steps)-min(1, l.levels-1))]), own)
		full = parent.number.Full + " " + full
	}
	c.number = doc.Number{Label: printed, Full: full, Citation: cite(c.steps), Path: path}
}

func cite(steps []step) string {
	words := make([]string, 0, 2*len(steps))
	for _, s := range steps {
		words = append(words, s.word, s.numeral)
	}
	return strings.Join(words, " ")
}
