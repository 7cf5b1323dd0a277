package importer

import (
	"strconv"
	"strings"

	"docgen/internal/citation"
)

// idOf gives the id of a spot, and names a sentence that has none.
func (l *linker) idOf(s spot) string {
	if s.sentence == 0 {
		return "#" + s.clause.id
	}
	at := s.clause.sentences[s.sentence-1]
	if at.passage.marks[at.offset] == "" {
		end := len(at.passage.text)
		if s.sentence < len(s.clause.sentences) && s.clause.sentences[s.sentence].passage == at.passage {
			end = s.clause.sentences[s.sentence].offset
		}
		id := l.sentenceID(s.clause, at.passage.text[at.offset:end].String())
		at.passage.marks[at.offset], l.named = id, append(l.named, id)
	}
	return "#" + at.passage.marks[at.offset]
}

// emptyLink gives one link without text for a citation that the markup prints in the same words.
func (l *linker) emptyLink(text string, cited citation.Citation, reached [][]spot) (link, bool) {
	var printed strings.Builder
	shared, isRange := "", len(reached) == 2 && cited.Targets[1].Through
	for i, spots := range reached {
		s := spots[len(spots)-1]
		full := s.clause.number.Citation
		if s.sentence > 0 {
			full += " Satz " + strconv.Itoa(s.sentence)
		}
		words, numeral := full[:strings.LastIndex(full, " ")+1], lastWord(full)
		switch {
		case s.clause.label == nil || i > 0 && (words != shared || isRange && !precedes(reached[0][len(reached[0])-1], s)):
			return link{}, false
		case i == 0 && len(reached) > 1 && (words == "Ziffer " || words == "§ "):
			printed.WriteString(strings.NewReplacer("Ziffer", "Ziffern", "§", "§§").Replace(words))
		case i == 0:
			printed.WriteString(words)
		case isRange:
			printed.WriteString(" bis ")
		case i == len(reached)-1:
			printed.WriteString(" und ")
		default:
			printed.WriteString(", ")
		}
		printed.WriteString(numeral)
		shared = words
	}
	if printed.String() != strings.Join(strings.Fields(text[cited.Start:cited.End]), " ") {
		return link{}, false
	}
	ids := make([]string, len(reached))
	for i, spots := range reached {
		ids[i] = l.idOf(spots[len(spots)-1])
	}
	separator := ","
	if isRange {
		separator = ".."
	}
	return link{start: cited.Start, end: cited.End, destination: strings.Join(ids, separator)}, true
}

// numeralOf gives what the numbers of a clause's children may start with.
func numeralOf(s spot) string {
	if s.clause.label == nil {
		return s.clause.numeral
	}
	return s.clause.label.path()
}

func precedes(a, b spot) bool {
	return a.clause.writtenLine < b.clause.writtenLine || a.clause == b.clause && a.sentence < b.sentence
}

// targetLinks gives the links for a target's own words. It takes two where a sentence stands between the clauses, as
// in "Absatz 2 Satz 1 Nummer 3", since a sentence is no part of a clause's number.
func (l *linker) targetLinks(text string, target citation.Target, spots []spot) []link {
	var links []link
	start, at, pattern := -1, 0, ""
	for i, s := range spots {
		step := target.Steps[i]
		if step.Start < target.Start {
			continue
		}
		if start < 0 {
			start, at, pattern = step.Start, step.Start, ""
		}
		numeral := text[step.NumeralStart:step.NumeralEnd]
		own := s.sentence > 0 || s.clause.label != nil && strings.HasSuffix("."+strings.Join(s.clause.number.Path, "."), "."+numeral)
		if own {
			numeral = slots(numeral)
		}
		pattern += escape(text[at:step.NumeralStart]) + numeral + text[step.NumeralEnd:step.End]
		at = step.End
		if i == len(spots)-1 || s.sentence > 0 || !own || spots[i+1].sentence == 0 && spots[i+1].clause.parentClause() != s.clause ||
			strings.HasPrefix(target.Steps[i+1].Numeral, numeralOf(s)+".") {
			links, start = append(links, link{start, at, pattern, l.idOf(s)}), -1
		}
	}
	return links
}
