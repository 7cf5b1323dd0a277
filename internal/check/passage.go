package check

import (
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/citation"
	"docgen/render/doc"
)

// passage is one paragraph, heading, cell or label.
type passage struct {
	spans doc.Text
	// plain has ordinary spaces and no soft hyphens. lower has the same byte offsets.
	plain, lower string
	// starts has the offset of each span, and the end of the last.
	starts []int
	// counted has the number of characters up to the end of each countStep bytes, so that a column is cheap to find.
	counted    []int
	words      []word
	citations  []citation.Citation
	clause     *clause
	index      int
	heading    *doc.Heading
	letterhead bool
}

// word is a run of letters and digits.
type word struct{ start, end int }

func itoa(n int) string { return strconv.Itoa(n) }

func newPassage(spans doc.Text) *passage {
	p := &passage{spans: spans, starts: make([]int, 1, len(spans)+1)}
	var b strings.Builder
	for _, span := range spans {
		if span.Kind == doc.Words || span.Kind == doc.LineBreak {
			b.WriteString(strings.Map(ordinary, span.Text))
		}
		p.starts = append(p.starts, b.Len())
	}
	p.plain = b.String()
	for end := countStep; end <= len(p.plain); end += countStep {
		p.counted = append(p.counted, p.charactersBefore(end-countStep)+characters(p.plain[end-countStep:end]))
	}
	p.lower = strings.Map(func(r rune) rune {
		if lower := unicode.ToLower(r); utf8.RuneLen(lower) == utf8.RuneLen(r) {
			return lower
		}
		return r
	}, p.plain)
	start := -1
	for i, r := range p.plain + " " {
		switch inWord := unicode.IsLetter(r) || unicode.IsDigit(r); {
		case inWord && start < 0:
			start = i
		case !inWord && start >= 0:
			p.words, start = append(p.words, word{start, i}), -1
		}
	}
	return p
}

func ordinary(r rune) rune {
	switch r {
	case '\u00ad':
		return -1
	case '\u00a0', '\u202f', '\u2009':
		return ' '
	case '\u2011':
		return '-'
	}
	return r
}

func (p *passage) spanIndex(offset int) int {
	return max(0, min(sort.SearchInts(p.starts, offset+1)-1, len(p.spans)-1))
}

func (p *passage) span(offset int) doc.Span { return p.spans[p.spanIndex(offset)] }

// typed reports whether somebody typed the text at an offset, rather than a template inserting it.
func (p *passage) typed(offset int) bool { return !p.span(offset).Data }

func (p *passage) pos(offset int) doc.Pos {
	i := p.spanIndex(offset)
	pos := p.spans[i].Pos
	if link := p.spans[i].Link; !p.spans[i].Data && (link == nil || !link.Citation) {
		pos.Column += p.charactersBefore(offset) - p.charactersBefore(p.starts[i])
	}
	return pos
}

const countStep = 1024

func (p *passage) charactersBefore(offset int) int {
	steps := offset / countStep
	if steps == 0 {
		return characters(p.plain[:offset])
	}
	return p.counted[steps-1] + characters(p.plain[steps*countStep:offset])
}

// characters counts those that start in a text, which may be cut anywhere.
func characters(text string) (n int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			n++
		}
	}
	return n
}

// sentence gives the bounds of the sentence around an offset.
func (p *passage) sentence(offset int) (start, end int) {
	first := p.spanIndex(offset)
	last := first
	for first > 0 && p.spans[first-1].Sentence == p.spans[last].Sentence {
		first--
	}
	for last+1 < len(p.spans) && p.spans[last+1].Sentence == p.spans[first].Sentence {
		last++
	}
	return p.starts[first], p.starts[last+1]
}

func (p *passage) lowerSentence(offset int) string {
	start, end := p.sentence(offset)
	return p.lower[start:end]
}

// wordAt gives the index of the first word that starts at an offset or after it.
func (p *passage) wordAt(offset int) int {
	return sort.Search(len(p.words), func(i int) bool { return p.words[i].start >= offset })
}

// text gives the ith word, and "" beyond the ends.
func (p *passage) text(i int) string {
	if i < 0 || i >= len(p.words) {
		return ""
	}
	return p.plain[p.words[i].start:p.words[i].end]
}

// indexAny gives the offset of the first of the phrases to stand in a text in lower case, else -1.
func indexAny(lower string, phrases []string) int {
	first := -1
	for _, phrase := range phrases {
		if i := strings.Index(lower, strings.ToLower(phrase)); i >= 0 && (first < 0 || i < first) {
			first = i
		}
	}
	return first
}

func hasAny(lower string, phrases ...string) bool { return indexAny(lower, phrases) >= 0 }

// hasEach reports whether a text has a phrase of every group.
func hasEach(lower string, groups [][]string) bool {
	return !slices.ContainsFunc(groups, func(phrases []string) bool { return !hasAny(lower, phrases...) })
}

// listed reports whether a word is in a list that has a space before and after each.
func listed(list, word string) bool {
	for rest := list; word != ""; {
		i := strings.Index(rest[1:], word)
		if i < 0 {
			break
		}
		if rest[i] == ' ' && strings.HasPrefix(rest[1+i+len(word):], " ") {
			return true
		}
		rest = rest[1+i:]
	}
	return false
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func joined(passages []*passage) string {
	var b strings.Builder
	for _, p := range passages {
		b.WriteString(p.lower)
		b.WriteByte('\n')
	}
	return b.String()
}
