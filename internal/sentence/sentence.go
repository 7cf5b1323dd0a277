// Package sentence finds where German sentences start, as a lawyer counts them.
package sentence

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	openers = "([„‚\"'»«›‹“"
	closers = ")]“”‘’\"'«»‹›*"
	// maxBracketWords bounds an aside, so that one unclosed bracket does not swallow the rest of a clause.
	maxBracketWords = 80
)

type word struct {
	text   string
	offset int
}

// Starts gives the byte offset of every sentence in a paragraph, the first included.
func Starts(text string) []int {
	words := split(text)
	if len(words) == 0 {
		return nil
	}
	starts := []int{words[0].offset}
	inside := bracketed(words)
	for i := 1; i < len(words); i++ {
		if !inside[i] && ends(words, i-1) {
			starts = append(starts, words[i].offset)
		}
	}
	return starts
}

// Continues reports whether a paragraph goes on with the sentence that the one before it left open,
// as an address does after "zu richten an:".
func Continues(before, paragraph string) bool {
	before = strings.TrimSpace(before)
	if before == "" {
		return false
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(paragraph))
	return unicode.IsLower(first) || strings.HasSuffix(before, ":") || strings.HasSuffix(before, ",")
}

func split(text string) []word {
	words := make([]word, 0, 1+strings.Count(text, " "))
	start := -1
	for i, r := range text + " " {
		switch space := unicode.IsSpace(r) || r == '\u202f'; {
		case space && start >= 0:
			words = append(words, word{text[start:i], start})
			start = -1
		case !space && start < 0:
			start = i
		}
	}
	return words
}

// bracketed marks the words that follow the first word of an aside in round brackets.
func bracketed(words []word) []bool {
	inside := make([]bool, len(words))
	open := -1
	for i, w := range words {
		opens, closes := strings.Count(w.text, "("), strings.Count(w.text, ")")
		switch {
		case opens > closes && (open < 0 || i-open > maxBracketWords):
			open = i
		case closes > opens && open >= 0:
			for j := open + 1; j <= i && i-open <= maxBracketWords; j++ {
				inside[j] = true
			}
			open = -1
		}
	}
	return inside
}

// ends reports whether words[i] is the last of its sentence. Another word follows it.
func ends(words []word, i int) bool {
	next := strings.TrimLeft(words[i+1].text, openers)
	first, _ := utf8.DecodeRuneInString(next)
	if !unicode.IsUpper(first) && first != '§' && !unicode.IsDigit(first) {
		return false
	}
	last := strings.TrimRight(words[i].text, closers)
	if strings.HasSuffix(last, "!") || strings.HasSuffix(last, "?") {
		return true
	}
	stem, dotted := strings.CutSuffix(last, ".")
	if !dotted {
		return false
	}
	stem = strings.TrimLeft(stem, openers)
	before := ""
	if i > 0 {
		before = strings.TrimLeft(words[i-1].text, openers)
	}
	switch {
	case isNumber(stem):
		return numberEnds(before, stem, next)
	case stem != "" && strings.Trim(stem, "IVX") == "" && isCitationWord(next):
		return false // "Abschnitt II. Ziffer 3"
	case isCitationWord(before) && utf8.RuneCountInString(stem) == 1:
		return !unicode.IsDigit(first) // "Buchst. a." and "Abschnitt V."
	case isAbbreviation(stem):
		return mayEnd(before, stem) && isOpener(next)
	default:
		return true
	}
}

// numberEnds tells "nach Ziffer 11. Der" from "zum 15. Tag" and "Ziffer 3.1. Satz 4".
func numberEnds(before, number, next string) bool {
	first, _ := utf8.DecodeRuneInString(next)
	switch dots := strings.Count(number, "."); {
	case unicode.IsDigit(first) || isMonth(next):
		return false
	case dots > 0 && len(number)-strings.LastIndex(number, ".") <= 3: // a clause number or a day and month
		return !isCitationWord(next) && next != strings.ToUpper(next) || first == '§'
	case isCitationWord(before) || len(number) > 2:
		return true
	default:
		return isOpener(next) || first == '§'
	}
}

func isNumber(s string) bool {
	return s != "" && s[0] >= '0' && s[0] <= '9' && strings.Trim(s, "0123456789.,") == ""
}
