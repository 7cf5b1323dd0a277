package source

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// FootnoteMark is the character that stands for a footnote. Its Link holds the note.
const FootnoteMark = '\x01'

// Style is a set of flags.
type Style uint8

// The styles.
const (
	Bold Style = 1 << iota
	Italic
)

// Char is one byte of UTF-8 with all that is known about it, so that text can be cut and joined like a string.
type Char struct {
	Byte  byte
	Style Style
	// Line is the line of the file. Link and ID index the lists of the Source, and are 0 for none.
	Line, Link, ID int32
}

// Text is styled text. Its indexes are those of its String.
type Text []Char

func (t Text) String() string {
	var b strings.Builder
	b.Grow(len(t))
	for _, c := range t {
		b.WriteByte(c.Byte)
	}
	return b.String()
}

// Line gives the line on which the text starts, or 0 if it is empty.
func (t Text) Line() int {
	if len(t) == 0 {
		return 0
	}
	return int(t[0].Line)
}

// Append adds a string whose bytes are otherwise like the given one.
func (t Text) Append(s string, like Char) Text {
	for i := range len(s) {
		like.Byte = s[i]
		t = append(t, like)
		like.ID = 0
	}
	return t
}

// Trim cuts spaces off both ends.
func (t Text) Trim() Text {
	s := t.String()
	start := len(s) - len(strings.TrimLeftFunc(s, unicode.IsSpace))
	end := max(start, len(strings.TrimRightFunc(s, unicode.IsSpace)))
	return t[start:end:end]
}

// Has reports whether all letters have a style, and there are some.
func (t Text) Has(style Style) bool {
	found := false
	for i, r := range t.String() {
		if unicode.IsLetter(r) {
			if t[i].Style&style == 0 {
				return false
			}
			found = true
		}
	}
	return found
}

// split cuts the text at each of a byte.
func (t Text) split(separator byte) []Text {
	var parts []Text
	start := 0
	for i, c := range t {
		if c.Byte == separator {
			parts, start = append(parts, t[start:i:i]), i+1
		}
	}
	return append(parts, t[start:])
}

// clean prepares characters for a Text: ligatures become letters, and what prints nothing goes.
func (s *Source) clean(text string, line int) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r >= 'ﬀ' && r <= 'ﬆ' }) {
		text = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl", "ﬅ", "st", "ﬆ", "st").Replace(text)
	}
	text = s.withoutLostSigns(text, line)
	inWord := false
	return norm.NFC.String(strings.Map(func(r rune) rune {
		divides := r == '\u00ad' && inWord
		switch inWord = unicode.IsLetter(r); {
		case r == '\t' || r == '\u00a0' || r == '\u202f' || divides:
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.IsControl(r):
			s.Note(Dropped, line, "", "dropped the control character U+%04X", r)
			return ' '
		case r == utf8.RuneError || unicode.Is(unicode.Co, r) && !strings.ContainsRune(bullets, r):
			s.Note(Unsure, line, "replace it in the output with what the original shows; until then the text cannot be built",
				"kept the unreadable character U+%04X in %s", r, Quote(text))
		}
		return r
	}, text))
}

// withoutLostSigns drops an unreadable character before a capitalised word. It stood for a tick box or a bullet, as
// no letter can stand there.
func (s *Source) withoutLostSigns(text string, line int) string {
	const lost = string(utf8.RuneError)
	if !strings.Contains(text, lost) {
		return text
	}
	words := strings.Split(text, " ")
	for i, word := range words {
		rest, found := strings.CutPrefix(word, lost)
		first, size := utf8.DecodeRuneInString(rest)
		if second, _ := utf8.DecodeRuneInString(rest[size:]); found && unicode.IsUpper(first) && unicode.IsLower(second) {
			s.Note(Dropped, line, "look at the original, which may have a tick box there", "dropped an unreadable sign before %s", Quote(rest))
			words[i] = rest
		}
	}
	return strings.Join(words, " ")
}

func (s *Source) plain(text string, line int) Text {
	return Text(nil).Append(s.clean(text, line), Char{Line: int32(line)})
}
