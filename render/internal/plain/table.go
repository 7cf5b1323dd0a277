package plain

import (
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
)

// widestTable is the width up to which columns are padded. Beyond it lines wrap, and padding only scatters them.
const widestTable = 120

// table writes a row to a line, with | between the cells, so that an empty cell stays visible.
func table(t *doc.Table, letterhead bool) string {
	rows := t.Rows
	if t.Head != nil {
		rows = append([]doc.TableRow{*t.Head}, rows...)
	}
	cells := make([][]string, len(rows))
	widths, total := map[int]int{}, 0
	for r, row := range rows {
		for i, cell := range row.Cells {
			words := strings.Join(strings.Fields(strings.Join(blocks(cell.Blocks, letterhead), " ")), " ")
			cells[r] = append(cells[r], words)
			if more := utf8.RuneCountInString(words) - widths[i]; more > 0 && row.Kind != doc.Band {
				widths[i], total = widths[i]+more, total+more
			}
		}
	}
	const separator = " | "
	total += len(separator) * max(len(t.Columns)-1, 0)
	var lines []string
	for r, row := range rows {
		if total <= widestTable && row.Kind != doc.Band {
			pad(cells[r], t.Columns, widths)
		}
		lines = append(lines, strings.Join(cells[r], separator))
		if r == 0 && t.Head != nil {
			lines = append(lines, strings.Repeat("-", min(total, widestTable)))
		}
	}
	return strings.Join(lines, "\n")
}

func pad(cells []string, columns []doc.Column, widths map[int]int) {
	for i, cell := range cells {
		spaces := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
		if i < len(columns) && (columns[i].Align == doc.Right || columns[i].Align == doc.Decimal) {
			cells[i] = spaces + cell
		} else {
			cells[i] = cell + spaces
		}
	}
}
