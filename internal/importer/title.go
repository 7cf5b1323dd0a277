package importer

import (
	"regexp"
	"strings"
	"sync"

	"docgen/internal/importer/source"
	"docgen/internal/sentence"
)

// rank says how sure it is that a line is a title.
type rank int8

const (
	prose       rank = iota
	likeATitle       // short, with a capital and no full stop
	markedTitle      // the file says so
)

const (
	longestTitle   = 260
	mostTitleLines = 5
)

// Groups: the word, the numeral.
var divisionPattern = sync.OnceValue(func() *regexp.Regexp {
	const words = `(Buch|Teil|Kapitel|Abschnitt|Unterabschnitt|Titel|Anlage|Anhang)`
	return regexp.MustCompile(`^(?i:` + words + `)[ \x{a0}](\d{1,2}[a-z]?|[IVX]{1,5}|[A-Z])(?:$|[\s.:])|^(?:\pL{3,10}te[rs]|\d{1,2}\.) ` + words + `(?:$|[\s:])|^(Anlage|Anhang) \(zu `)
})

// division reads the start of a heading such as "Teil 2" or "Erster Abschnitt", across which clauses count on.
func division(title string) (word, numeral string) {
	match := divisionPattern().FindStringSubmatch(title)
	if match == nil {
		return "", ""
	}
	return strings.ToLower(match[1] + match[3] + match[4]), match[2]
}

// isRepealedRange finds "§§ 5 bis 7 (weggefallen)", which stands for several clauses and so can be none.
func isRepealedRange(title string) bool {
	title = strings.TrimPrefix(title, "(XXXX) ") // as the official data of federal law have it
	return strings.HasPrefix(title, "§§") && len(title) < 60 && isRepealed(lastWord(title))
}

func isRepealed(text string) bool {
	return listed(" weggefallen aufgehoben entfallen entfällt gestrichen frei unbesetzt ", strings.ToLower(strings.Trim(text, "()[]-–. ")))
}

// titleAt says whether text, with which a line ends, is a title, and over how many further lines it runs.
// startsClause tells the lines that cannot be a part of it.
func titleAt(lines []source.Line, at int, text source.Text, startsClause func(int) bool) (rank, int) {
	title, marked := head(text), lines[at].Heading > 0
	last := at
	for ; last+1 < len(lines) && last-at < mostTitleLines && !startsClause(last+1); last++ {
		if !titleGoesOn(title, lines, last, startsClause) {
			break
		}
		title = strings.TrimSpace(title + " " + head(lines[last+1].Text))
	}
	switch {
	case len(title) > longestTitle && (!marked || len(text) >= 2*longestTitle || !endsIn(tail(text), "?")):
		return prose, 0
	case marked && (len(title) < 100 || !endsIn(title, ".,;")):
		return markedTitle, last - at
	case title == "" || isRepealed(title):
		return likeATitle, last - at
	case !readsAsTitle(title, text.Has(source.Bold)):
		return prose, 0
	case last+1 == len(lines) || startsClause(last+1) || lines[last+1].Break > source.Wrap:
		return likeATitle, last - at
	}
	next := head(lines[last+1].Text)
	// Where a line that stands apart ends in a noun and the next starts with one, they are hardly one sentence.
	apart := lines[at].Break >= source.Gap && last == at && !listed(openingWords, firstWord(title)) && !strings.ContainsAny(title, "§0123456789(") &&
		startsUpper(lastWord(title)) && startsUpper(next) && lines[last+1].Full
	if startsLower(next) || splitsCitation(title, next) || lines[last].Full && !listed(openingWords, firstWord(next)) && !apart {
		return prose, 0
	}
	return likeATitle, last - at
}

func readsAsTitle(title string, bold bool) bool {
	if startsLower(title) || leadsOn(title) || endsIn(title, ",;") || endsIn(title, ".:") && !bold && !endsInAbbreviation(title) {
		return false
	}
	if endsIn(title, "?") {
		return true
	}
	for word := range strings.FieldsSeq(title) {
		if listed(finiteVerbs, strings.TrimRight(word, ",.:")) && !bold {
			return false
		}
	}
	return len(sentence.Starts(title)) <= 1
}

func endsInAbbreviation(title string) bool { return listed(" etc. usw. V. Ä. ä. ", lastWord(title)) }

// titleGoesOn reports whether the line after last belongs to a title.
func titleGoesOn(title string, lines []source.Line, last int, startsClause func(int) bool) bool {
	line, next := lines[last], lines[last+1]
	text := head(next.Text)
	if next.Table != nil || next.Bullet {
		return false
	}
	if word, numeral := division(title); title == "" || word != "" && len(title) <= len(word)+len(numeral)+len("Zwölfter ") && len(strings.Fields(title)) == 2 {
		// The number stands on a line of its own.
		return next.Heading > 0 || readsAsTitle(text, next.Text.Has(source.Bold)) && !next.Full || next.Break == source.Wrap && line.Heading == 0
	}
	switch {
	case next.Break >= source.Gap || next.Heading != line.Heading:
		return false
	case line.Heading > 0 || leadsOn(title) || endsIn(title, "/,–"):
		return true
	case next.Break == source.Hard || endsIn(title, ".:?"):
		return false
	case startsLower(text):
		return true
	}
	// The rest of a title is short, and something new starts after it.
	after := last + 2
	return line.Full && !next.Full && !endsIn(text, ".,;:") && !listed(openingWords, firstWord(text)) &&
		(after == len(lines) || startsClause(after) || startsUpper(head(lines[after].Text)))
}
