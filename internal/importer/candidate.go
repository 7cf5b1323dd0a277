package importer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/citation"
	"docgen/internal/importer/source"
	"docgen/internal/sentence"
)

// candidate is something that looks like a clause's number. Whether it is one depends on how it fits among the others.
type candidate struct {
	line, start, end int
	readings         []label
	// evidence is what its surroundings say for it, on the scale of the costs in sequence.go.
	evidence        int
	title           rank
	heading, indent int
	// afterHeading says that a heading without a number stands between it and the candidate before.
	afterHeading bool
}

// Evidence for and against a candidate.
const (
	certain  = 100
	strong   = 6
	some     = 2
	slight   = 1
	startsAt = some + slight // a candidate with this much starts a paragraph, even if it fits no sequence
)

// survey holds the lines with the places that citations take in them.
type survey struct {
	lines []source.Line
	texts []string
	// offsets are those of the lines in the text that citations were read from.
	offsets   []int
	citations []citation.Citation
	midLine   bool
}

func newSurvey(src *source.Source) *survey {
	s := &survey{lines: src.Lines, midLine: true}
	var whole strings.Builder
	for _, line := range src.Lines {
		if line.Break > source.Hard || line.Bullet {
			whole.WriteString(" |")
		}
		whole.WriteByte(' ')
		text := line.Text.String()
		s.texts, s.offsets = append(s.texts, text), append(s.offsets, whole.Len())
		whole.WriteString(text)
		// Where Word does the counting, a number within a paragraph is meant to stay there.
		s.midLine = s.midLine && (!line.Counted || src.Format != source.Word)
	}
	s.citations = citation.Find(whole.String())
	return s
}

// citationAt gives the citation that holds a place, if any.
func (s *survey) citationAt(line, at int) (citation.Citation, bool) {
	offset := s.offsets[line] + at
	i, _ := slices.BinarySearchFunc(s.citations, offset, func(c citation.Citation, offset int) int { return c.End - 1 - offset })
	if i < len(s.citations) && s.citations[i].Start <= offset {
		return s.citations[i], true
	}
	return citation.Citation{}, false
}

// candidates lists them in reading order, but not those in the lines that skip marks.
func (s *survey) candidates(skip []bool) []candidate {
	var all []candidate
	starts := make([]bool, len(s.lines))
	afterHeading := false
	for i, text := range s.texts {
		first := len(all)
		for at := 0; at < len(text) && !skip[i] && len(all) <= maxNumbers; at++ {
			if at > 0 && (!s.midLine || s.lines[i].Heading > 0) {
				break
			}
			if c, ok := s.candidate(i, at); ok {
				c.afterHeading = afterHeading
				all, at, afterHeading = append(all, c), c.end-1, false
			}
		}
		if len(all) > first && all[first].start == 0 {
			starts[i] = all[first].evidence > 0
		} else if word, _ := division(text); s.lines[i].Heading > 0 && s.lines[i].Break > source.Hard || word != "" && len(text) < longestTitle {
			afterHeading = true
		}
	}
	for i := range all {
		c := &all[i]
		text := s.lines[c.line].Text[c.end:]
		if i+1 < len(all) && all[i+1].line == c.line && all[i+1].evidence >= -slight {
			if text = text[:all[i+1].start-c.end].Trim(); len(text) < longestTitle && (len(text) == 0 || readsAsTitle(text.String(), false)) {
				c.title = likeATitle
			}
		} else {
			c.title, _ = titleAt(s.lines, c.line, text.Trim(), func(line int) bool { return starts[line] })
		}
		c.weighTitle()
	}
	return all
}

func (c *candidate) weighTitle() {
	l := c.readings[0]
	bare := l.parts == 1 && l.prefix == "" && l.suffix == "" && !l.dot
	switch {
	case bare && c.title == prose:
		c.evidence -= strong
	case bare:
		c.evidence -= some + slight
	case c.title > prose && c.start == 0:
		c.evidence += slight
	case l.isSection():
		c.evidence -= slight
	}
}

// candidate reads a label at a place, and weighs what stands before and after it.
func (s *survey) candidate(i, at int) (candidate, bool) {
	line, text := s.lines[i], s.texts[i]
	if at > 0 && !mayStartLabel(text, at) {
		return candidate{}, false
	}
	readings, length := readLabel(text[at:])
	if len(readings) == 0 {
		return candidate{}, false
	}
	c := candidate{line: i, start: at, end: at + length, readings: readings, heading: line.Heading, indent: line.Indent}
	if at == 0 && line.Counted {
		c.evidence = certain
		return c, true
	}
	const reach = 80
	after := text[c.end:min(len(text), c.end+reach)]
	if strings.TrimSpace(after) == "" && i+1 < len(s.texts) {
		after = s.texts[i+1][:min(len(s.texts[i+1]), reach)]
	}
	ahead, ok := weighAfter(readings[0], strings.TrimLeftFunc(after, unicode.IsSpace))
	if !ok {
		return c, false
	}
	before := text[max(0, at-reach):at]
	if at == 0 {
		before, c.evidence = s.weighLineStart(i)
	} else if c.evidence, ok = weighMidLine(readings[0], before, after); !ok {
		return c, false
	}
	c.evidence += ahead
	if cited, ok := s.citationAt(i, at); ok && line.Heading == 0 {
		switch inside := cited.Start < s.offsets[i]+at; {
		case !inside && cited.Kind != citation.Internal:
			c.evidence -= some + some
		case inside && citation.IsUnit(lastWord(before)):
			return c, false
		case inside && at > 0 && cited.Start != s.offsets[i] && !startsUpper(after):
			return c, false
		case inside && (at == 0 && s.lines[i-1].Full || cited.Bare):
			c.evidence -= some + slight
		}
	}
	return c, true
}

// mayStartLabel is a quick test of a place within a line.
func mayStartLabel(text string, at int) bool {
	c, before := text[at], text[at-1]
	if before == ' ' || before == '\t' {
		rest := text[at:min(len(text), at+len("XVIII."))]
		return isDigit(c) || c == '(' || strings.HasPrefix(rest, "§") || strings.ContainsAny(firstWord(rest), ".)")
	}
	// Text copied from a page may have lost the space between two clauses.
	return at > 3 && (isDigit(c) || c == '(') && (before == '.' || unicode.IsLower(rune(before))) &&
		!strings.ContainsAny(text[at-4:at], "0123456789 ")
}

func (s *survey) weighLineStart(i int) (before string, evidence int) {
	line := s.lines[i]
	if i > 0 {
		before = tail(s.lines[i-1].Text)
	}
	switch {
	case line.Heading > 0 && (i == 0 || line.Break > source.Wrap || s.lines[i-1].Heading != line.Heading):
		return "", strong
	case line.Bullet:
		return "", some + some
	case i == 0 || line.Break > source.Wrap:
		return before, some
	case listed(" und oder sowie ", lastWord(before)) || endsIn(before, ","):
		if s.lines[i-1].Full {
			return before, 0
		}
		return before, some
	case leadsOn(before) && s.lines[i-1].Full:
		return before, -some - some
	case !s.lines[i-1].Full || endsIn(before, ".:;!?"):
		return before, some
	}
	return before, -some
}

func weighMidLine(l label, before, after string) (int, bool) {
	word := lastWord(before)
	_, afterLabel := readLabel(strings.TrimSpace(before))
	evidence := -slight
	switch {
	case l.misread || l.parts == 1 && l.prefix == "" && l.suffix == "" && !l.dot:
		return 0, false
	case afterLabel > 0 && afterLabel == len(strings.TrimSpace(before)): // "(1) 1. Text"
		return slight, true
	case endsIn(word, ".:!?") && !leadsOn(word) && len(word) > len("B."):
	case endsIn(word, ",;") || listed(" und oder sowie ", word):
		evidence = -some - slight
	case leadsOn(word) || l.parts == 1 && l.suffix == "" && (l.count > 1 || !startsUpper(word) || l.kind != "1"):
		return 0, false
	default: // after a title
		evidence = -some
	}
	if !startsUpper(after) {
		evidence = -some - slight
	}
	if listed(measures, strings.TrimRight(firstWord(after), ".,;")) {
		return 0, false
	}
	return evidence, true
}

// weighAfter weighs the words after a label. It is not ok where they show a date, an abbreviation or a citation.
func weighAfter(l label, after string) (evidence int, ok bool) {
	word := firstWord(after)
	next, _ := utf8.DecodeRuneInString(word)
	enumerates := l.parts == 1 && !l.isSection() && (l.dot || l.suffix != "")
	switch {
	case l.kind == "1" && l.suffix == "" && !l.isSection() && sentence.StartsWithMonth(after),
		l.kind != "1" && l.suffix == "" && len(strings.TrimRight(word, ",")) <= len("Ä.") && strings.Contains(word, ".") && !isDigit(word[0]),
		l.isSection() && (citation.IsUnit(word) && word != "§" || word == "ff." || word == "f."),
		l.isSection() && (strings.HasPrefix(after, "G v. ") || strings.HasPrefix(after, "V v. ")): // an amending act
		return 0, false
	case listed(measures, strings.TrimRight(word, ".,;")) && (!enumerates || l.suffix == ""):
		return -strong, true
	case isRepealed(word) || startsUpper(word) || next == '§' || next == '(':
		return slight, true
	case enumerates:
		return 0, true
	case l.parts > 1:
		return -slight, true
	}
	return -some - slight, true
}
