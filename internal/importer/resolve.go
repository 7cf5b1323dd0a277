package importer

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/citation"
	"docgen/internal/importer/source"
)

// scope is a stretch of the text within which no top number repeats. A file that holds an order form, terms and a
// privacy notice has three.
type scope struct {
	title string
	// top stands for the parent of its outermost clauses.
	top *block
}

// index finds clauses by their numerals.
type index struct {
	scopes map[*block]*scope
	// within holds the clauses directly in a clause, a division or a scope, by numeral.
	within    map[slot][]*block
	divisions map[string][]*block
	bookmarks map[string]*block
	// texts lists the scopes that have clauses.
	texts []*scope
	// hasSections tells a text that counts in §§ from one in which a bare § can only mean a statute.
	hasSections bool
}

type slot struct {
	parent  *block
	numeral string
}

func newIndex(t *text) *index {
	x := &index{scopes: map[*block]*scope{}, within: map[slot][]*block{}, divisions: map[string][]*block{}, bookmarks: map[string]*block{}}
	current := &scope{title: t.title + " " + t.subtitle, top: &block{}}
	opening, counted := -1, false // the heading at which the next scope would begin
	for i, b := range t.blocks {
		switch {
		case b.kind == heading && b.clause() == nil && (opening < 0 || b.level <= t.blocks[opening].level):
			opening = i
		case b.label != nil && b.depth == 0:
			if !b.follows && counted {
				current = &scope{top: &block{}}
			}
			if !b.follows && opening >= 0 {
				current.title += " " + t.blocks[opening].own().text.String()
				for _, before := range t.blocks[opening:i] {
					x.scopes[before] = current
				}
			}
			opening, counted = -1, counted || b.kind == heading || !b.fragment
		}
		x.scopes[b] = current
		x.add(b, current)
	}
	return x
}

func (x *index) add(b *block, in *scope) {
	for _, name := range b.bookmarks {
		x.bookmarks[name] = b
	}
	if b.numeral != "" {
		x.divisions[b.numeral] = append(x.divisions[b.numeral], b)
	}
	if b.label == nil {
		return
	}
	if x.scopes[in.top] == nil {
		x.scopes[in.top], x.texts = in, append(x.texts, in)
	}
	x.hasSections = x.hasSections || b.label.isSection()
	parents := []*block{b.parentClause()}
	if parents[0] == nil || b.label.isSection() {
		parents = append(parents, in.top)
		for p := b.parent; p != nil; p = p.parent {
			if p.numeral != "" {
				parents = append(parents, p)
			}
		}
	}
	for _, parent := range parents {
		const mostAlike = 20
		if key := (slot{parent, b.label.numeral}); parent != nil && len(x.within[key]) < mostAlike {
			x.within[key] = append(x.within[key], b)
		}
	}
}

// names reports whether a citation's source is the scope's own text, as "der AGB" is within the AGB.
func (s *scope) names(cited citation.Citation) bool {
	name, title := strings.ToLower(lastWord(cited.Source)), strings.ToLower(s.title)
	if name == "agb" || name == "geschäftsbedingungen" {
		return strings.Contains(title, "agb") || strings.Contains(title, "geschäftsbedingungen")
	}
	if cited.Kind == citation.Document && strings.Contains(s.title, "("+cited.Source+")") {
		return true
	}
	if cited.Kind == citation.Statute {
		return cited.Abbreviation != "" && (strings.Contains(s.title, cited.Abbreviation+")") && !strings.Contains(title, "bedingungen zur") && !strings.Contains(title, "ergänzende"))
	}
	return strings.HasSuffix(name, "bedingungen") && strings.Contains(title, strings.ToLower(cited.Source[max(0, len(cited.Source)-len(name)):])) &&
		(name != "bedingungen" || !strings.Contains(cited.Source, "Ergänzende") || strings.Contains(title, "ergänzende"))
}

// textNamed gives the one text of the file that a citation's source names, as an order form names the terms behind it.
func (x *index) textNamed(cited citation.Citation) *scope {
	const mostTexts = 20
	var found *scope
	for _, s := range x.texts[:min(len(x.texts), mostTexts)] {
		if cited.Kind == citation.Document && s.names(cited) {
			if found != nil {
				return nil
			}
			found = s
		}
	}
	return found
}

// spot is a clause, or one of its sentences, counted from 1.
type spot struct {
	clause   *block
	sentence int
}

// resolve follows the steps of a target from a place in the text, and gives the spot that each step reaches.
func (x *index) resolve(steps []citation.Step, from spot, in *block) ([]spot, bool) {
	var spots []spot
	for i, step := range steps {
		var next spot
		var ok bool
		switch {
		case step.Unit == citation.Detail:
			return spots, true
		case i == 0 && step.Unit == citation.Sentence:
			next, ok = ownSentence(step, from)
		case i == 0:
			next.clause = x.first(step, in)
			ok = next.clause != nil
		case step.Unit == citation.Sentence:
			next, ok = sentenceOf(spots[i-1].clause, step)
		default:
			next.clause = x.inner(spots[i-1], step.Numeral, in)
			if ok = next.clause != nil; !ok && i == len(steps)-1 && enumerates(spots[i-1].clause, step) {
				return spots, true
			}
		}
		if !ok {
			return spots, false
		}
		spots = append(spots, next)
	}
	return spots, true
}

// inner finds a clause within another, also where its number repeats the outer one: "§ 2 Ziffer 2.1".
func (x *index) inner(from spot, numeral string, in *block) *block {
	numerals := strings.Split(numeral, ".")
	if found := x.descend(from, numerals[1:], in); len(numerals) > 1 && found != nil && found.label.path() == numeral {
		return found
	}
	return x.descend(from, numerals, in)
}

// enumerates reports whether a step names a part of a list that runs on within a clause's sentences.
func enumerates(clause *block, step citation.Step) bool {
	var last *passage
	for _, s := range clause.sentences {
		if s.passage != last && step.RunsIn(s.passage.text.String()) {
			return true
		}
		last = s.passage
	}
	return false
}

func sentenceOf(clause *block, step citation.Step) (spot, bool) {
	n, err := strconv.Atoi(step.Numeral)
	return spot{clause, n}, err == nil && clause != nil && n <= len(clause.sentences)
}

// ownSentence finds a bare "Satz 2". An item that is a part of a sentence means those of the clause around it.
func ownSentence(step citation.Step, from spot) (spot, bool) {
	found, ok := sentenceOf(from.clause, step)
	for c := from.clause; c != nil && c.fragment && (!ok || found == from); {
		c = c.parent.counter()
		found, ok = sentenceOf(c, step)
	}
	return found, ok
}

// descend finds a clause within another. Where that has two lists, the sentence or the citing place tells which.
func (x *index) descend(from spot, numerals []string, in *block) *block {
	for _, numeral := range numerals {
		found := x.within[slot{from.clause, numeral}]
		if from.sentence > 0 && len(found) > 1 {
			found = slices.DeleteFunc(slices.Clone(found), func(b *block) bool { return b.inSentence != from.sentence })
		}
		if len(found) == 0 {
			return nil
		}
		best := found[0]
		for _, b := range found {
			if own := in.clause(); own != nil && own.parent == b.parent && own.inSentence == b.inSentence && own.inSentence != best.inSentence {
				best = b
			}
		}
		from = spot{clause: best}
	}
	return from.clause
}

// first finds the clause that a citation starts with: among the outermost, or in the lists around the citing block.
func (x *index) first(step citation.Step, in *block) *block {
	numerals := strings.Split(step.Numeral, ".")
	top := x.scopes[in].top
	var best *block
	bestFit := 0
	try := func(parent *block) {
		start := x.descend(spot{clause: parent}, numerals[:1], in)
		if fit := fit(step.Unit, start, len(numerals)); fit > bestFit {
			if found := x.descend(spot{clause: start}, numerals[1:], in); found != nil {
				best, bestFit = found, fit
			}
		}
	}
	for c := in.clause(); c != nil; c = c.parentClause() {
		try(c)
	}
	try(top)
	if parts := x.divisions[numerals[0]]; len(parts) > 0 && (step.Unit == citation.Part && bestFit < fits || best == nil && !isDigit(numerals[0][0])) {
		return x.descend(spot{clause: parts[0]}, numerals[1:], in)
	}
	return best
}

// How well a clause suits the word that cites it.
const (
	mayFit = iota + 1
	fits
)

func fit(unit citation.Unit, b *block, numerals int) int {
	if b == nil {
		return 0
	}
	l := b.label
	var well, possibly bool
	switch unit {
	case citation.Section:
		well = l.prefix == "§ "
	case citation.Article:
		well = strings.HasPrefix(l.prefix, "Art")
	case citation.Part:
		well, possibly = l.isPart(), b.depth == 0 && !l.isSection()
	case citation.Clause:
		well = l.parts == 1 && (b.kind == heading && (!l.isSection() || l.prefix == "Ziffer " || numerals > 1) || b.depth == 0 && !l.isSection())
		possibly = l.parts == 1
	case citation.Paragraph:
		well, possibly = l.prefix == "(" && l.kind == "1", b.kind == item && !l.isSection() && (!b.fragment || l.kind != "1")
	case citation.Number:
		well, possibly = l.parts == 1 && l.prefix == "", l.parts == 1 && !l.isSection()
	case citation.Letter:
		well = l.parts == 1
	}
	return max(fits*boolTo(well), mayFit*boolTo(possibly))
}

// bookmarked gives the block that a Word file's cross-reference at a place leads to, if there is one.
func (x *index) bookmarked(src *source.Source, c source.Char) *block {
	if name := src.Links[c.Link].Bookmark; name != "" {
		return x.bookmarks[name]
	}
	return nil
}
