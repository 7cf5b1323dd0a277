package docx

import (
	"slices"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// recentLists is how far back a clause looks for a list that it can go on with.
const recentLists = 8

// firstList is the id of the first list of clauses. Those below it are "no list" and the bullets.
const firstList = 2

// numbering finds lists in which Word's own counting gives the printed labels. It plays that counting through for the
// old and the new version at once, so the labels are right whether changes are accepted or rejected.
type numbering struct {
	lists []*list
	// recent has the lists of the current document, the last used one first.
	recent []*list
	// open has, for each version, the list of the last clause on each level.
	open [2][deepestLevel + 1]*list
}

type list struct {
	id     int
	levels [deepestLevel + 1]*level
	// used counts, for each version and level, the clauses since that level last started again.
	used [2][deepestLevel + 1]int
}

type level struct {
	format numberFormat
	start  int
	// text is the label, with %1 to %9 for the levels' numerals.
	text string
	// style is that of the first paragraph on this level.
	style string
}

// listPlace is a paragraph's list and level. List 0 is none.
type listPlace struct{ list, level int }

func (p listPlace) properties() string {
	return "<w:numPr>" + value("w:ilvl", strconv.Itoa(p.level)) + value("w:numId", strconv.Itoa(p.list)) + "</w:numPr>"
}

func (n *numbering) startDocument() { n.recent, n.open = nil, [2][deepestLevel + 1]*list{} }

// place puts both versions of a paragraph into a list: the same one where that gives both their labels.
func (n *numbering) place(p both[paragraph]) (places [2]listPlace) {
	for at, version := range p {
		if version == nil {
			continue
		}
		if depth, ok := strings.CutPrefix(version.format.style, bulletStyle); ok {
			places[at] = listPlace{list: firstList - 1, level: int(depth[0] - '1')}
		}
		if version.number.Label == "" {
			p[at] = nil
		}
	}
	if p.shown() == nil {
		return places
	}
	if p.style() != 0 || levelOf(p[oldSide].number) == levelOf(p[newSide].number) {
		if l := n.find(p); l != nil {
			n.enter(l, p, &places)
			return places
		}
	}
	for _, alone := range []both[paragraph]{{newSide: p[newSide]}, {oldSide: p[oldSide]}} {
		if alone.shown() != nil {
			n.enter(n.find(alone), alone, &places)
		}
	}
	return places
}

// find gives a list whose next label is the paragraph's in each version, or nil where the versions cannot share one.
func (n *numbering) find(p both[paragraph]) *list {
	at, shown := newSide, p.shown()
	if p[newSide] == nil {
		at = oldSide
	}
	depth := levelOf(shown.number)
	var parent *list
	if depth > 0 {
		parent = n.open[at][depth-1]
	}
	if parent != nil && parent.try(p, at) {
		return parent
	}
	for _, l := range n.recent {
		if l.levels[depth] != nil && l.gives(p) {
			return l
		}
	}
	fresh := &list{id: firstList + len(n.lists)}
	if !fresh.try(p, at) {
		return nil
	}
	n.lists = append(n.lists, fresh)
	return fresh
}

// try reports whether the list gives the paragraph's labels, and defines its level for that if it is still free.
func (l *list) try(p both[paragraph], at side) bool {
	depth := levelOf(p[at].number)
	if l.levels[depth] != nil {
		return l.gives(p)
	}
	l.levels[depth] = l.define(p[at], at)
	if !l.gives(p) {
		l.levels[depth] = nil
	}
	return l.levels[depth] != nil
}

func (l *list) gives(p both[paragraph]) bool {
	for at, version := range p {
		if version != nil && l.next(side(at), levelOf(version.number)) != version.number.Label {
			return false
		}
	}
	return true
}

func (n *numbering) enter(l *list, p both[paragraph], places *[2]listPlace) {
	for at, version := range p {
		if version == nil {
			continue
		}
		depth := levelOf(version.number)
		places[at] = listPlace{list: l.id, level: depth}
		for above := range depth {
			l.used[at][above] = max(l.used[at][above], 1) // Word counts a level that was skipped
		}
		l.used[at][depth]++
		clear(l.used[at][depth+1:])
		n.open[at][depth] = l
		clear(n.open[at][depth+1:])
	}
	n.recent = slices.Insert(slices.DeleteFunc(n.recent, func(other *list) bool { return other == l }), 0, l)
	if len(n.recent) > recentLists {
		// The oldest stays, as it holds the document's sections.
		n.recent = slices.Delete(n.recent, recentLists-1, recentLists)
	}
}

func levelOf(number doc.Number) int { return min(max(len(number.Path)-1, 0), deepestLevel) }

// next gives the label that Word prints for the next paragraph on a level.
func (l *list) next(at side, depth int) string {
	own := l.levels[depth]
	label := strings.ReplaceAll(own.text, placeholder(depth), own.format.numeral(own.start+l.used[at][depth]))
	for above := range depth {
		label = strings.ReplaceAll(label, placeholder(above), l.current(at, above))
	}
	return label
}

func (l *list) current(at side, depth int) string {
	own := l.levels[depth]
	if own == nil {
		return ""
	}
	return own.format.numeral(own.start + max(l.used[at][depth], 1) - 1)
}

// define works out a level from its first label. A numeral that Word cannot count, such as 5a, stays literal text.
func (l *list) define(p *paragraph, at side) *level {
	depth, path := levelOf(p.number), p.number.Path
	own := &level{format: noNumber, start: 1, style: p.format.style}
	rest := p.number.Label
	for i := len(path) - 1; i >= 0; i-- {
		index := strings.LastIndex(rest, path[i])
		if index < 0 || path[i] == "" || i < len(path)-1 && rest[index+len(path[i]):] != "." {
			break
		}
		numeral := path[i]
		if i == len(path)-1 {
			if own.format, own.start = parseNumeral(numeral); own.format != noNumber {
				numeral = placeholder(depth)
			}
		} else if i < depth && l.current(at, i) == numeral {
			numeral = placeholder(i)
		}
		own.text, rest = numeral+rest[index+len(path[i]):]+own.text, rest[:index]
	}
	own.text = rest + own.text
	return own
}

func placeholder(depth int) string { return "%" + strconv.Itoa(depth+1) }
