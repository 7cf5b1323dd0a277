package docx

import (
	"strconv"
	"strings"

	"docgen/render/doc"
)

// numberFormat is one of Word's ways to write a count.
type numberFormat string

const (
	noNumber    numberFormat = "none"
	arabic      numberFormat = "decimal"
	lowerLetter numberFormat = "lowerLetter"
	upperLetter numberFormat = "upperLetter"
	lowerRoman  numberFormat = "lowerRoman"
	upperRoman  numberFormat = "upperRoman"
)

// highestWord is the highest count that is tried for a numeral in letters.
const highestWord = 400

// numeral writes a count as Word does, where aa and bb follow z.
func (f numberFormat) numeral(count int) string {
	switch f {
	case arabic:
		return strconv.Itoa(count)
	case lowerLetter:
		return strings.Repeat(string(rune('a'+(count-1)%26)), (count-1)/26+1)
	case upperLetter:
		return strings.ToUpper(lowerLetter.numeral(count))
	case lowerRoman:
		return strings.ToLower(doc.Roman(count))
	case upperRoman:
		return doc.Roman(count)
	default:
		return ""
	}
}

// parseNumeral gives the format and count of a numeral. Of two readings it takes the lower: i is one, and c three.
func parseNumeral(numeral string) (numberFormat, int) {
	if count, err := strconv.Atoi(numeral); err == nil && count >= 0 && strconv.Itoa(count) == numeral {
		return arabic, count
	}
	if strings.ContainsAny(numeral, "0123456789") {
		return noNumber, 1
	}
	for count := 1; count <= highestWord; count++ {
		for _, format := range []numberFormat{lowerLetter, upperLetter, lowerRoman, upperRoman} {
			if format.numeral(count) == numeral {
				return format, count
			}
		}
	}
	return noNumber, 1
}
