package docx

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
)

// column is what a table's column asks for.
type column struct {
	share float64
	// word is the length of its longest word, and figure that of the longest that starts with a digit.
	word, figure int
}

// measure gives the author's shares, or else shares by the longest text in each column.
func measure(columns []doc.Column, rows []doc.TableRow) []column {
	const narrowest, widest = 10, 45 // characters
	given := slices.ContainsFunc(columns, func(c doc.Column) bool { return c.Width > 0 })
	measured := make([]column, len(columns))
	for i := range measured {
		c, longest := &measured[i], narrowest
		for _, r := range rows {
			if r.Kind == doc.Band || i >= len(r.Cells) {
				continue
			}
			for text := range doc.Texts(r.Cells[i].Blocks) {
				longest = max(longest, len(text.String()))
				c.fit(text.String())
			}
		}
		if c.share = float64(min(longest, widest)); given {
			c.share = cmp.Or(columns[i].Width, 1)
		}
	}
	return measured
}

func (c *column) fit(text string) {
	for word := range strings.FieldsSeq(text) {
		if c.word = max(c.word, utf8.RuneCountInString(word)); word[0] >= '0' && word[0] <= '9' {
			c.figure = max(c.figure, len(word))
		}
	}
}

// widths shares a width out, and takes from the wide columns what the narrow ones need to keep their words whole.
// A figure that changed stands twice, with no place to break between.
func widths(columns []column, width float64, tracked bool) []float64 {
	// A character is reckoned as wide as in the fonts that stand in where Calibri is missing.
	const character, margins = 132, 2 * cellMargin
	var total, lacking, spare float64
	for _, c := range columns {
		total += c.share
	}
	shared, least := make([]float64, len(columns)), make([]float64, len(columns))
	for i, c := range columns {
		if tracked {
			c.word = max(c.word, 2*c.figure)
		}
		shared[i], least[i] = width*c.share/total, float64(c.word*character+margins)
		lacking, spare = lacking+max(least[i]-shared[i], 0), spare+max(shared[i]-least[i], 0)
	}
	moved := min(lacking, spare)
	for i := range shared {
		if shared[i] < least[i] {
			shared[i] += (least[i] - shared[i]) * moved / lacking
		} else if shared[i] > least[i] {
			shared[i] -= (shared[i] - least[i]) * moved / spare
		}
	}
	return shared
}
