package markup

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"docgen/render/doc"
)

const labelHint = `give the first number with its signs, such as "1.", "1.1", "§ 1", "(1)", "a)" or "I."`

// label is the pattern of one level's numbers, read from an example such as "§ 1" or "a)".
type label struct {
	prefix, suffix string
	// numeral is "1", "a", "aa", "A", "i" or "I".
	numeral string
	// levels is how many numerals it shows: 2 for "1.1".
	levels int
}

func parseLabel(example string) (label, bool) {
	if len(example) > maxLabel {
		return label{}, false
	}
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	body := strings.TrimRightFunc(example, isSign)
	core := strings.TrimLeftFunc(body[strings.LastIndexAny(body, " §(")+1:], isSign)
	numerals := strings.Split(core, ".")
	l := label{prefix: body[:len(body)-len(core)], suffix: example[len(body):], numeral: numerals[len(numerals)-1], levels: len(numerals)}
	for _, numeral := range numerals {
		if !slices.Contains([]string{"1", "a", "aa", "A", "i", "I"}, numeral) {
			return label{}, false
		}
	}
	return l, true
}

// schemeLabel gives the label of a level, from 0, in a scheme.
func schemeLabel(scheme string, level int) label {
	var examples []string
	switch scheme {
	case "decimal":
		if level > 0 {
			return label{numeral: "1", levels: level + 1}
		}
		examples = []string{"1."}
	case "paragraph":
		examples = []string{"§ 1", "(1)", "(a)", "(aa)", "(i)"}
	case "roman":
		examples = []string{"I.", "1.", "a)", "aa)", "(i)"}
	default:
		examples = []string{"1.", "a)", "aa)", "(i)"}
	}
	l, _ := parseLabel(examples[min(level, len(examples)-1)])
	return l
}

// count gives the nth numeral.
func (l label) count(n int) string {
	switch l.numeral {
	case "a":
		return letters(n)
	case "aa":
		return letters(n) + letters(n)
	case "A":
		return strings.ToUpper(letters(n))
	case "I":
		return doc.Roman(n)
	case "i":
		return strings.ToLower(doc.Roman(n))
	default:
		return strconv.Itoa(n)
	}
}

// word is what a citation calls a clause with this label. Outermost says that no numbered clause is around it.
func (l label) word(outermost bool) string {
	named := strings.Trim(l.prefix, " ([")
	switch {
	case named != "":
		return named
	case l.levels > 1:
		return "Ziffer"
	case l.numeral == "a":
		return "Buchst."
	case l.numeral == "aa":
		return "Doppelbuchst."
	case l.numeral == "I" || l.numeral == "A":
		return "Abschnitt"
	case l.numeral == "1" && l.prefix == "(":
		return "Abs."
	case outermost:
		return "Ziffer"
	default:
		return "Nr."
	}
}

// letters counts a to z, then aa, ab and on.
func letters(n int) string {
	s := ""
	for ; n > 0; n = (n - 1) / 26 {
		s = string(rune('a'+(n-1)%26)) + s
	}
	return s
}
