package pdf

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// The limits of PDF/A on a name, in bytes, and on a string, in characters of at most four bytes.
const (
	maxName   = 127
	maxString = 8000
)

const hexDigits = "0123456789ABCDEF"

// ref is the number of an indirect object. Zero is none.
type ref int

// buffer collects PDF syntax. Its methods chain, and each value ends in a delimiter, so that any may follow.
type buffer struct{ data []byte }

func (b *buffer) raw(s string) *buffer {
	b.data = append(b.data, s...)
	return b
}

func (b *buffer) bytes(data []byte) *buffer {
	b.data = append(b.data, data...)
	return b
}

func (b *buffer) int(n int) *buffer {
	b.data = append(strconv.AppendInt(b.data, int64(n), 10), ' ')
	return b
}

func (b *buffer) ref(r ref) *buffer { return b.int(int(r)).raw("0 R ") }

func (b *buffer) refs(refs []ref) *buffer {
	b.raw("[")
	for _, r := range refs {
		b.ref(r)
	}
	return b.raw("]")
}

// real writes numbers to a thousandth.
func (b *buffer) real(values ...float64) *buffer {
	for _, value := range values {
		n := int64(math.Round(value * 1000))
		if n < 0 {
			b.data, n = append(b.data, '-'), -n
		}
		b.data = strconv.AppendInt(b.data, n/1000, 10)
		if n %= 1000; n != 0 {
			b.data = append(b.data, '.')
		}
		for unit := int64(100); n != 0; n, unit = n%unit, unit/10 {
			b.data = append(b.data, byte('0'+n/unit))
		}
		b.data = append(b.data, ' ')
	}
	return b
}

func (b *buffer) name(s string) *buffer {
	b.raw("/")
	for _, c := range []byte(s) {
		if c <= ' ' || c > '~' || strings.IndexByte("()<>[]{}/%#", c) >= 0 {
			b.data = append(b.data, '#', hexDigits[c>>4], hexDigits[c&15])
		} else {
			b.data = append(b.data, c)
		}
	}
	return b.raw(" ")
}

// string writes a string of bytes, such as a key or an address.
func (b *buffer) string(s string) *buffer {
	b.raw("(")
	for _, c := range []byte(s) {
		b.stringByte(c)
	}
	return b.raw(")")
}

// text writes a string that people read.
func (b *buffer) text(s string) *buffer {
	if !strings.ContainsFunc(s, func(r rune) bool { return r > '~' || r < ' ' }) {
		return b.string(s)
	}
	b.raw("(\xFE\xFF")
	for _, unit := range utf16.Encode([]rune(s)) {
		b.code(unit)
	}
	return b.raw(")")
}

// code writes two bytes inside a string.
func (b *buffer) code(code uint16) {
	b.stringByte(byte(code >> 8))
	b.stringByte(byte(code))
}

func (b *buffer) stringByte(c byte) {
	switch c {
	case '(', ')', '\\':
		b.data = append(b.data, '\\', c)
	case '\r':
		b.data = append(b.data, '\\', 'r')
	case '\n':
		b.data = append(b.data, '\\', 'n')
	default:
		b.data = append(b.data, c)
	}
}

// hex writes two bytes as a hexadecimal string.
func (b *buffer) hex(code uint16) *buffer {
	b.data = append(b.data, '<', hexDigits[code>>12], hexDigits[code>>8&15], hexDigits[code>>4&15], hexDigits[code&15], '>')
	return b
}

// clean makes a title or description fit for metadata: one line of valid characters, within the limit.
func clean(s string) string {
	s = strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r == softHyphen || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF:
			return -1
		}
		return r
	}, s)), " ")
	if utf8.RuneCountInString(s) > maxString {
		return string([]rune(s)[:maxString-1]) + "…"
	}
	return s
}
