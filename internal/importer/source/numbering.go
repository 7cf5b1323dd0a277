package source

import (
	"strconv"
	"strings"

	"docgen/render/doc"
)

const (
	wordLevels = 9
	// longestChain bounds styles that are based on each other, which may form a circle.
	longestChain = 20
)

// styles holds a Word file's styles by id.
type styles map[string]*element

// chain gives a style and those that it is based on, the nearest first.
func (s styles) chain(id string) []*element {
	var chain []*element
	for style := s[id]; style != nil && len(chain) < longestChain; style = s[style.child("basedOn").value()] {
		chain = append(chain, style)
	}
	return chain
}

// property finds a property in direct formatting, or else in the styles. Group is "pPr" or "rPr".
func property(direct *element, chain []*element, group string, path ...string) *element {
	follow := func(e *element) *element {
		for _, name := range path {
			e = e.child(name)
		}
		return e
	}
	found := follow(direct)
	for i := 0; found == nil && i < len(chain); i++ {
		found = follow(chain[i].child(group))
	}
	return found
}

// numbering counts paragraphs as Word does. Lists that share a definition share their counts, and a list's
// start override takes effect when that list first uses the level.
type numbering struct {
	lists map[string]*wordList
}

type wordList struct {
	levels [wordLevels]*element
	// restarts holds the start overrides that have not yet taken effect.
	restarts map[int]int
	counts   *counts
}

type counts struct {
	value   [wordLevels]int
	started [wordLevels]bool
}

func newNumbering(root *element, styles styles) numbering {
	definitions, instances := map[string]*element{}, map[string]*element{}
	for _, e := range root.all() {
		switch e.name {
		case "abstractNum":
			definitions[e.attr("abstractNumId")] = e
		case "num":
			instances[e.attr("numId")] = e
		}
	}
	n := numbering{lists: map[string]*wordList{}}
	shared := map[*element]*wordList{}
	for id, instance := range instances {
		definition := definitions[instance.child("abstractNumId").value()]
		if link := definition.child("numStyleLink"); link != nil {
			linked := instances[styles[link.value()].child("pPr").child("numPr").child("numId").value()]
			definition = definitions[linked.child("abstractNumId").value()]
		}
		if shared[definition] == nil {
			shared[definition] = &wordList{counts: &counts{}}
			for _, level := range definition.all() {
				if i, ok := levelIndex(level); ok && level.name == "lvl" {
					shared[definition].levels[i] = level
				}
			}
		}
		list := *shared[definition]
		list.override(instance)
		n.lists[id] = &list
	}
	return n
}

func levelIndex(e *element) (int, bool) {
	i, err := strconv.Atoi(e.attr("ilvl"))
	return i, err == nil && i >= 0 && i < wordLevels
}

func (l *wordList) override(instance *element) {
	l.restarts = map[int]int{}
	for _, override := range instance.all() {
		i, ok := levelIndex(override)
		if !ok {
			continue
		}
		if level := override.child("lvl"); level != nil {
			l.levels[i] = level
		}
		if start := override.child("startOverride"); start != nil {
			l.restarts[i] = start.number(1)
		}
	}
}

// levelOf finds the list and level of a paragraph. The list is nil if it has no number.
func (n numbering) levelOf(properties *element, chain []*element) (*wordList, int) {
	list := n.lists[property(properties, chain, "pPr", "numPr", "numId").value()]
	if list == nil {
		return nil, 0
	}
	if own := properties.child("numPr").child("ilvl"); own != nil {
		return list, min(own.number(0), wordLevels-1)
	}
	for _, style := range chain {
		for i, level := range list.levels {
			if tied := level.child("pStyle"); tied != nil && tied.value() == style.attr("styleId") {
				return list, i
			}
		}
	}
	return list, min(property(nil, chain, "pPr", "numPr", "ilvl").number(0), wordLevels-1)
}

// next counts a paragraph and gives its label. Known is false for a kind of numeral that is written as digits instead.
func (l *wordList) next(level int) (label string, known bool) {
	c := l.counts
	for i := range level + 1 {
		if start, ok := l.restarts[i]; ok && (i == level || !c.started[i]) {
			c.value[i] = start
			delete(l.restarts, i)
		} else if !c.started[i] {
			c.value[i] = l.levels[i].child("start").number(0)
		} else if i == level {
			c.value[i]++
		}
		c.started[i] = true
	}
	for i := level + 1; i < wordLevels; i++ {
		if level < l.levels[i].child("lvlRestart").number(i) {
			c.started[i] = false
		}
	}
	const longestPattern = 100
	label, known = l.levels[level].child("lvlText").value(), true
	label = strings.ToValidUTF8(label[:min(len(label), longestPattern)], "")
	for i := range wordLevels {
		if mark := "%" + strconv.Itoa(i+1); strings.Contains(label, mark) {
			format := l.levels[i].child("numFmt").value()
			if l.levels[level].child("isLgl").on() {
				format = "decimal"
			}
			numeral, ok := wordNumeral(c.value[i], format)
			label, known = strings.ReplaceAll(label, mark, numeral), known && ok
		}
	}
	return label, known
}

func wordNumeral(n int, format string) (string, bool) {
	const mostLetters = 30 * 26
	letters := func() string {
		if n < 1 || n > mostLetters {
			return strconv.Itoa(n)
		}
		return strings.Repeat(string(rune('a'+(n-1)%26)), 1+(n-1)/26)
	}
	switch format {
	case "decimal", "":
		return strconv.Itoa(n), true
	case "decimalZero":
		return strings.Repeat("0", max(0, 2-len(strconv.Itoa(n)))) + strconv.Itoa(n), true
	case "ordinal":
		return strconv.Itoa(n) + ".", true
	case "lowerLetter":
		return letters(), true
	case "upperLetter":
		return strings.ToUpper(letters()), true
	case "lowerRoman":
		return strings.ToLower(doc.Roman(n)), true
	case "upperRoman":
		return doc.Roman(n), true
	case "none", "bullet":
		return "", true
	}
	return strconv.Itoa(n), false
}
