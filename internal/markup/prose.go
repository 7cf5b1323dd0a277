package markup

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/sentence"
)

// German prose has dots and stars that CommonMark would take for markup. The parser reads a copy in which they are
// masked, byte for byte, while the text comes from the original.
const (
	maskedDot  = '\x01'
	maskedStar = '\x02'
)

func maskProse(text []byte) []byte {
	masked := bytes.Clone(text)
	offset := 0
	for line := range bytes.Lines(text) {
		if dot := dateDot(line[markersEnd(line):]); dot >= 0 {
			masked[offset+markersEnd(line)+dot] = maskedDot
		}
		for i, c := range line {
			if c == '*' && isProseStar(line[:i], line[i+1:]) {
				masked[offset+i] = maskedStar
			}
		}
		offset += len(line)
	}
	return masked
}

// plainMarkers makes spaces of the no-break spaces around the marker of a heading or numbered item, as text pasted from Word has them.
// CommonMark would print such a heading or item as a paragraph.
func plainMarkers(text string) string {
	const noBreak = "\u00a0"
	if !strings.Contains(text, noBreak) {
		return text
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		plain := strings.ReplaceAll(line, noBreak, " ")
		end := markersEnd([]byte(plain))
		if sign := strings.IndexAny(plain[:end], "-+*>"); sign >= 0 {
			end = sign // tied to the next word, it is a minus or the star of a legend
		}
		if title := strings.TrimLeft(plain[end:], "#"); strings.HasPrefix(title, " ") {
			end = len(plain) - len(title) + 1
		}
		if strings.TrimSpace(plain[:end]) != "" {
			for range end { // markers are one byte each
				_, size := utf8.DecodeRuneInString(line)
				line = line[size:]
			}
			b.WriteString(plain[:end])
		}
		b.WriteString(line)
	}
	return b.String()
}

func unmask(text []byte) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case maskedDot:
			return '.'
		case maskedStar:
			return '*'
		}
		return r
	}, string(text))
}

// isProseStar finds the stars of "Kund*innen" and "(*)".
func isProseStar(before, after []byte) bool {
	previous, _ := utf8.DecodeLastRune(before)
	next, _ := utf8.DecodeRune(after)
	return unicode.IsLetter(previous) && unicode.IsLetter(next) || previous == '(' && next == ')'
}

// dateDot gives the index of the dot in a text that starts like "1. März", else -1.
func dateDot(text []byte) int {
	digits := leadingDigits(text)
	if digits == 0 || digits > 2 || !bytes.HasPrefix(text[digits:], []byte(". ")) {
		return -1
	}
	const longestMonth = len("September ")
	rest := text[digits+2:]
	if !sentence.StartsWithMonth(string(rest[:min(len(rest), longestMonth+utf8.UTFMax)])) {
		return -1
	}
	return digits
}

// markersEnd gives the length of the indentation, list markers and quote marks at the start of a line.
func markersEnd(line []byte) int {
	i := 0
	for i < len(line) {
		rest := line[i:]
		digits := leadingDigits(rest)
		switch {
		case rest[0] == ' ' || rest[0] == '\t' || rest[0] == '>':
			i++
		case len(rest) > 1 && strings.IndexByte("-+*", rest[0]) >= 0 && (rest[1] == ' ' || rest[1] == '\t'):
			i += 2
		case digits > 0 && len(rest) > digits+1 && (rest[digits] == '.' || rest[digits] == ')') &&
			(rest[digits+1] == ' ' || rest[digits+1] == '\t') && dateDot(rest) < 0:
			i += digits + 2
		default:
			return i
		}
	}
	return i
}

func leadingDigits(text []byte) int {
	n := 0
	for n < len(text) && text[n] >= '0' && text[n] <= '9' {
		n++
	}
	return n
}
