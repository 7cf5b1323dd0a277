package input

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"docgen/internal/diag"
	"docgen/render/doc"
)

const (
	softHyphen = '\u00ad'
	// endOfFile is the Ctrl-Z with which some Windows programs still end a file.
	endOfFile = "\x1a"
)

// Text gives a file's text as UTF-8 in normal form C, with \n for every line end and without zero-width characters.
// No-break spaces and soft hyphens stay, as an author may mean them. Line numbers stay as an editor shows them.
func Text(name string, data []byte) (string, diag.List) {
	text, findings := decode(name, data)
	if findings.Failed() {
		return "", findings
	}
	text = clean(strings.TrimSuffix(text, endOfFile))
	if offset, finding := damage(text); offset >= 0 {
		finding.Pos = position(name, text, offset)
		findings.Add(finding)
	}
	return text, findings
}

func clean(text string) string {
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case zeroWidth(r):
			return -1
		case r == '\v' || r == '\u2028' || r == '\u2029': // line breaks from Word, which editors do not count
			return ' '
		}
		return r
	}, text))
}

func zeroWidth(r rune) bool {
	return r >= '\u200b' && (r <= '\u200f' || r >= '\u202a' && r <= '\u202e' || r >= '\u2060' && r <= '\u2069' || r == '\ufeff')
}

// damage finds the first trace of an earlier, wrong conversion. The offset is -1 if there is none.
func damage(text string) (int, diag.Finding) {
	previous := ' '
	for i, r := range text {
		switch {
		case r >= ' ' && r < unicode.MaxASCII || r == '\n' || r == '\t' || r == '\f':
		case unicode.IsControl(r):
			return i, refusal("encoding", "the text holds the control character U+%04X", r).
				WithHint("delete it, and save the file as UTF-8")
		case r == utf8.RuneError:
			return i, refusal("encoding", "a character was lost in an earlier conversion, and %c stands in its place", r).
				WithHint("type it again, and save the file as UTF-8")
		case previous == 'Ã' && strings.ContainsRune("¤¶¼„–œŸ©", r), previous == 'Â' && r == '§', previous == 'â' && (r == '€' || r == '‚'):
			return i - utf8.RuneLen(previous), refusal("encoding", "%c%c is UTF-8 that was once read as Windows-1252", previous, r).
				WithHint("type the character again, or export the file anew as UTF-8")
		}
		previous = r
	}
	return -1, diag.Finding{}
}

func position(name, text string, offset int) doc.Pos {
	before := text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return doc.Pos{File: name, Line: strings.Count(before, "\n") + 1, Column: utf8.RuneCountInString(line) + 1}
}
