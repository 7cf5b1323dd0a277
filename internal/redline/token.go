package redline

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"docgen/internal/sentence"
	"docgen/render/doc"
)

// token is a word, a figure, a date, a sign, or a whole citation.
type token struct {
	// start and end are offsets into the text's characters.
	start, end int
	// word is what the customer reads, whatever its spelling in Unicode.
	word string
	// span is the one in which the token starts.
	span *doc.Span
	// spaced is set where white space stands before it.
	spaced bool
}

// computed reports whether docgen worked the token out from a clause's or footnote's number.
func (t token) computed() bool { return isComputed(t.span) }

func isComputed(span *doc.Span) bool {
	return span.Kind == doc.FootnoteMark || span.Link != nil && span.Link.Citation
}

func (t token) isWord() bool {
	r, _ := utf8.DecodeRuneInString(t.word)
	return isWordRune(r)
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }

func invisible(r rune) bool {
	return r == '\u00ad' || r == '\u200b' || r == '\u200c' || r == '\u200d' || r == '\u2060' || r == '\ufeff'
}

// normalized gives text without what nobody sees: soft hyphens, the kind of space or hyphen, and the Unicode form.
func normalized(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r >= utf8.RuneSelf && (r < 'À' || r > 'ÿ') }) {
		return text
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case invisible(r):
			return -1
		case r == '\u2010' || r == '\u2011':
			return '-'
		default:
			return r
		}
	}, text)
	return strings.Join(strings.Fields(norm.NFC.String(text)), " ")
}

// tokenize cuts a text into tokens. With wholeCitations, each citation is one.
func tokenize(text doc.Text, wholeCitations bool) []token {
	all := text.String()
	tokens := make([]token, 0, len(all)/5+1)
	spaced := false
	for first, offset := 0, 0; first < len(text); {
		// A word may run over several spans, but not into a citation, a mark or another cell.
		last, end := first, offset+len(text[first].Text)
		for last+1 < len(text) && joined(&text[last], &text[last+1]) {
			last++
			end += len(text[last].Text)
		}
		span, spanEnd := first, offset+len(text[first].Text)
		kind := text[first].Kind
		whole := kind != doc.Words && kind != doc.LineBreak || wholeCitations && isComputed(&text[first])
		for offset < end {
			r, size := utf8.DecodeRuneInString(all[offset:])
			if unicode.IsSpace(r) || invisible(r) {
				spaced = spaced || !invisible(r)
				offset += size
				continue
			}
			for offset >= spanEnd {
				span++
				spanEnd += len(text[span].Text)
			}
			var length int
			if whole {
				length = len(strings.TrimRightFunc(all[offset:end], unicode.IsSpace))
			} else {
				length = tokenLength(all[offset:end])
			}
			tokens = append(tokens, token{start: offset, end: offset + length, word: normalized(all[offset : offset+length]), span: &text[span], spaced: spaced})
			offset, spaced = offset+length, false
		}
		first = last + 1
	}
	return tokens
}

func joined(a, b *doc.Span) bool {
	wordy := func(s *doc.Span) bool { return s.Kind == doc.Words || s.Kind == doc.LineBreak }
	return wordy(a) && wordy(b) && (a.Link == b.Link || !isComputed(a) && !isComputed(b))
}

// tokenLength measures the token at the start of text. "Netz-Entgelt", "Kund*innen" and "1.234,56" are one each.
func tokenLength(text string) int {
	if length := dateLength(text); length > 0 {
		return length
	}
	previous, end := utf8.DecodeRuneInString(text)
	if !isWordRune(previous) {
		return end
	}
	for end < len(text) {
		r, size := utf8.DecodeRuneInString(text[end:])
		if !isWordRune(r) && !invisible(r) {
			next, _ := utf8.DecodeRuneInString(text[end+size:])
			inFigure := (r == ',' || r == '.' || r == ':') && unicode.IsDigit(previous) && unicode.IsDigit(next)
			inWord := strings.ContainsRune("-\u2010\u2011*_@'’", r) && isWordRune(next)
			if !inFigure && !inWord {
				break
			}
		}
		previous, end = r, end+size
	}
	return end
}

// dateLength measures a date such as "1. März 2026" at the start of text, and gives 0 for anything else.
func dateLength(text string) int {
	const digits = "0123456789"
	if text[0] < '0' || text[0] > '9' {
		return 0
	}
	rest := strings.TrimLeft(text, digits)
	if len(text)-len(rest) > 2 || !strings.HasPrefix(rest, ".") {
		return 0
	}
	rest = strings.TrimLeftFunc(rest[1:], unicode.IsSpace)
	if !sentence.StartsWithMonth(rest) {
		return 0
	}
	rest = strings.TrimLeftFunc(rest, func(r rune) bool { return isWordRune(r) || invisible(r) })
	year := strings.TrimLeftFunc(rest, unicode.IsSpace)
	if after := strings.TrimLeft(year, digits); len(year)-len(after) == 4 {
		rest = after
	}
	return len(text) - len(rest)
}

// matchKey gives the words of a text without the numbers that docgen works out.
func matchKey(tokens []token) string {
	var b strings.Builder
	for _, t := range tokens {
		if !t.computed() {
			b.WriteString(t.word)
		}
		b.WriteByte(' ')
	}
	return b.String()
}

// cutter gives pieces of a text, from its start to its end.
type cutter struct {
	rest doc.Text
	// offset is how much has been cut off, and used how much of that came from the first span that is left.
	offset, used int
}

// until gives the spans up to an offset into the text's characters.
func (c *cutter) until(end int) doc.Text {
	var piece doc.Text
	for len(c.rest) > 0 && (c.offset < end || c.rest[0].Text == "") {
		span := c.rest[0]
		length := min(len(span.Text)-c.used, end-c.offset)
		if c.used > 0 {
			span.Anchor = ""
		}
		span.Text = span.Text[c.used : c.used+length]
		piece = append(piece, span)
		c.offset, c.used = c.offset+length, c.used+length
		if c.used == len(c.rest[0].Text) {
			c.rest, c.used = c.rest[1:], 0
		}
	}
	return piece
}
