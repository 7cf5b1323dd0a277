package input

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// sniffedBytes is how much of a file's start decides whether it is UTF-16 or no text at all.
const sniffedBytes = 512

func decode(name string, data []byte) (string, diag.List) {
	if utf8.Valid(data) && bytes.IndexByte(data, 0) < 0 && !bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return string(data), nil
	}
	charset, err := detectEncoding(name, bytes.NewReader(data))
	if err == nil {
		data, err = charset.NewDecoder().Bytes(data)
	}
	return string(data), diag.From(err)
}

// detectEncoding may read to the end: a file's only umlaut can stand on its last line.
func detectEncoding(name string, r io.Reader) (encoding.Encoding, error) {
	reader := bufio.NewReader(r)
	head, _ := reader.Peek(sniffedBytes)
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case starts("\xff\xfe"), starts("\xfe\xff"), zeros[1] > len(head)/4 && zeros[0] <= zeros[1]/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case zeros[0] > len(head)/4 && zeros[1] <= zeros[0]/8:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	case zeros[0]+zeros[1] > 0, starts("PK\x03\x04"), starts("%PDF-"):
		return nil, diag.Errorf("encoding", doc.Pos{File: name}, "this is not a text file").
			WithHint("save it as plain text in UTF-8; renaming a Word, Excel or PDF file does not convert it")
	}
	return detectCodePage(name, reader)
}

// detectCodePage tells UTF-8 from Windows-1252, and refuses what is both or neither.
func detectCodePage(name string, reader *bufio.Reader) (encoding.Encoding, error) {
	var firstUnicode, firstLegacy, firstForeign doc.Pos
	var unicodes, legacies int
	note := func(first *doc.Pos, pos doc.Pos) {
		if first.Line == 0 {
			*first = pos
		}
	}
	pos, previous := doc.Pos{File: name, Line: 1}, ' '
	for {
		r, size, err := reader.ReadRune()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, Unreadable(name, err)
		}
		pos.Column++
		switch {
		case r == '\n':
			pos.Line, pos.Column = pos.Line+1, 0
		case size > 1 && !likelyWindows1252(r):
			unicodes++
			note(&firstUnicode, pos)
		case size == 1 && r == utf8.RuneError:
			legacies++
			note(&firstLegacy, pos)
			_ = reader.UnreadRune()
			pair, _ := reader.Peek(2)
			if foreignCodePage(previous, pair) {
				note(&firstForeign, pos)
			}
			_, _ = reader.Discard(1)
		}
		previous = r
	}
	const hint = "open the file in an editor, check its umlauts and save it as UTF-8"
	switch {
	case legacies == 0:
		return encoding.Nop, nil
	case unicodes >= legacies:
		return nil, diag.Errorf("encoding", firstLegacy, "the file is UTF-8, but this character is not").WithHint(hint)
	case unicodes > 0:
		return nil, diag.Errorf("encoding", firstUnicode, "the file is Windows-1252, but this character is UTF-8").WithHint(hint)
	case firstForeign.Line > 0:
		return nil, diag.Errorf("encoding", firstForeign, "the encoding is neither UTF-8 nor Windows-1252; it may be a DOS or Mac one").
			WithHint(hint)
	}
	return charmap.Windows1252, nil
}

// likelyWindows1252 reports whether a character is more likely two of Windows-1252 that happen to be valid UTF-8:
// ß, Ö or Ü before a quotation mark or no-break space read as N'Ko, Hebrew and Syriac.
func likelyWindows1252(r rune) bool { return r >= 0x0580 && r <= 0x07ff }

// foreignCodePage spots the bytes that Windows-1252 lacks, and the umlauts of DOS and Mac code pages inside a word,
// where Windows-1252 would have a quotation mark or a capital.
func foreignCodePage(previous rune, pair []byte) bool {
	lower := func(r rune) bool { return r >= 'a' && r <= 'z' }
	inWord := lower(previous|0x20) && len(pair) == 2 && lower(rune(pair[1]))
	return strings.IndexByte("\x81\x8d\x8f\x90\x9d", pair[0]) >= 0 || inWord && strings.IndexByte("\x84\x94\x8a\x9f\xa7", pair[0]) >= 0
}
