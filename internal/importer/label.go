package importer

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"docgen/render/doc"
)

// form is what the labels of one list share. A closing dot is no part of it, as texts are careless with that.
type form struct {
	// prefix is "§ ", "(" or a word with its space, and suffix is a closing bracket.
	prefix, suffix string
	// kind is the first numeral: "1", "a", "aa", "A", "i" or "I".
	kind string
	// parts counts the numerals: 2 for "4.3".
	parts int
}

// label is one reading of a typed number: "i)" is the ninth letter or the first roman numeral.
type label struct {
	form
	// above holds the numerals before its own: the "4.3" of "4.3.1".
	above   string
	numeral string
	count   int
	// inserted is 1 for § 5a, and 2 for § 5b.
	inserted int
	dot      bool
	// misread says that a scanner took one of its signs for another.
	misread bool
}

// isSection reports whether the label has a sign or word of its own, as "§ 5" and "Artikel 5" have.
func (f form) isSection() bool { return f.prefix != "" && f.prefix != "(" }

func (f form) isPart() bool {
	return (f.kind == "I" || f.kind == "A") && f.parts == 1 && !f.isSection()
}

// example is how the markup names the form.
func (f form) example(dot bool) string {
	example := f.prefix + strings.Repeat("1.", f.parts-1) + f.kind
	if dot {
		example += "."
	}
	return example + f.suffix
}

// path gives all numerals of the label: "4.3.1".
func (l label) path() string {
	if l.above == "" {
		return l.numeral
	}
	return l.above + "." + l.numeral
}

func (l label) String() string { return l.prefix + l.path() + l.suffix }

// Groups: prefix, the numerals above, the label's own numeral, a dot, a bracket.
var labelPattern = sync.OnceValue(func() *regexp.Regexp {
	const space = `[ \x{a0}\x{202f}]`
	return regexp.MustCompile(`^(?:([§$]|Artikel|Art\.|Ziffer|\()` + space + `{0,2})?((?:(?:\d{1,3}[a-z]?|[IVX]{1,6}|[A-Zl])[.,]){0,5})` +
		`(\d[\dOl]{0,2}[a-z]?|l\d|[IVX]{1,6}|[ivx]{2,6}|[a-z]{1,2}|[A-Z])(\.?)(\)?)`)
})

// readLabel gives the readings of the label with which a text starts, and its length.
func readLabel(s string) ([]label, int) {
	const longest = 40
	s = s[:min(len(s), longest)]
	match := labelPattern().FindStringSubmatch(s)
	if match == nil {
		return nil, 0
	}
	l := label{form: form{prefix: match[1], suffix: match[5]}, dot: match[4] != ""}
	if l.prefix == "$" {
		l.prefix, l.misread = "§", true
	}
	if l.isSection() {
		l.prefix += " "
	}
	numeral, length := match[3], len(match[0])
	if rest := s[length:]; l.isSection() && isDigit(numeral[len(numeral)-1]) && !l.dot && len(rest) > 1 && rest[0] == ' ' &&
		'a' <= rest[1] && rest[1] <= 'z' && (len(rest) == 2 || rest[2] == ' ' && startsUpper(rest[2:])) {
		numeral, length = numeral+rest[1:2], length+2 // "§ 5 a"
	}
	l.above = strings.TrimSuffix(strings.NewReplacer(",", ".", "l", "1").Replace(match[2]), ".")
	l.parts = 1 + strings.Count(match[2], ".") + strings.Count(match[2], ",")
	l.misread = l.misread || strings.ContainsAny(match[2], ",l")

	next, size := utf8.DecodeRuneInString(s[length:])
	closed := l.dot || l.suffix != ""
	glued := unicode.IsUpper(next) && (l.suffix != "" || isDigit(numeral[0]) && (l.dot || l.parts > 1))
	if size > 0 && !unicode.IsSpace(next) && !glued && (next != ':' || !l.isSection()) ||
		l.prefix == "(" && l.suffix == "" || l.suffix != "" && l.isSection() {
		return nil, 0
	}
	return l.readings(numeral, closed), length
}

// readings gives the label once for each thing that its numeral can mean.
func (l label) readings(numeral string, closed bool) []label {
	var all []label
	add := func(kind, numeral string, count int, misread bool) {
		reading := l
		reading.kind, reading.numeral, reading.count, reading.misread = kind, numeral, count, l.misread || misread
		if count > 0 {
			all = append(all, reading)
		}
	}
	if digits := strings.NewReplacer("O", "0", "l", "1").Replace(numeral); isDigit(digits[0]) && (digits != "1" || closed || l.parts > 1 || numeral == "1") {
		number := strings.TrimRightFunc(digits, unicode.IsLetter)
		if number != digits {
			l.inserted = int(digits[len(number)]-'a') + 1
		}
		if count, err := strconv.Atoi(number); err == nil && number[0] != '0' {
			add("1", digits, count, digits != numeral)
		}
		l.inserted = 0
	}
	if isDigit(numeral[0]) || !closed && !l.isSection() {
		return all
	}
	upper := strings.ToUpper(numeral)
	const highestRoman = 39
	for count := 1; count <= highestRoman && strings.Trim(upper, "IVX") == ""; count++ {
		if roman := doc.Roman(count); roman == numeral {
			add("I", numeral, count, false)
		} else if roman == upper {
			add("i", numeral, count, false)
		}
	}
	switch place := int(upper[0]-'A') + 1; {
	case l.isSection():
	case len(numeral) == 1 && numeral == upper:
		add("A", numeral, place, false)
	case len(numeral) == 1:
		add("a", numeral, place, false)
	case len(numeral) == 2 && numeral[0] == numeral[1] && numeral != upper:
		add("aa", numeral, place, false)
	}
	return all
}
