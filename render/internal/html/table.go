package html

import (
	"fmt"
	"strings"

	"docgen/render/doc"
)

// columnsOnPhone is how many columns of a table of figures fit side by side there.
const columnsOnPhone = 3

// table takes an ornament that a chart draws into each cell of the body, or nil.
func (w *writer) table(table *doc.Table, ornament func(row, column int)) {
	// On a phone a wide table scrolls, which a keyboard must be able to do too.
	w.raw("<div class=\"table\" role=\"group\" aria-label=\"Tabelle\" tabindex=\"0\">\n<table")
	if last := len(table.Columns) - 1; ornament == nil && last >= columnsOnPhone && table.Columns[last].Align == doc.Decimal {
		w.attribute("class", "figures")
	}
	w.raw(">\n")
	w.columnWidths(table.Columns)
	if table.Head != nil {
		w.raw("<thead>\n<tr>")
		for i, cell := range table.Head.Cells {
			w.cell(cell, "col", alignment(table, i), "", nil)
		}
		w.raw("</tr>\n</thead>\n")
	}
	places := decimalPlaces(table)
	w.raw("<tbody>\n")
	for r, row := range table.Rows {
		if row.Kind == doc.Band && len(row.Cells) == 1 {
			w.band(row.Cells[0], len(table.Columns), r == 0)
			continue
		}
		w.raw("<tr")
		if row.Kind == doc.Total {
			w.attribute("class", "total")
		}
		w.raw(">")
		for i, cell := range row.Cells {
			scope, inside := "", func() {}
			if i == 0 && len(row.Cells) > 1 {
				scope = "row"
			}
			if ornament != nil {
				inside = func() { ornament(r, i) }
			}
			w.cell(cell, scope, alignment(table, i), padding(cell, places[i]), inside)
		}
		w.raw("</tr>\n")
	}
	w.raw("</tbody>\n</table>\n</div>\n")
}

func (w *writer) columnWidths(columns []doc.Column) {
	total := 0.0
	for _, column := range columns {
		total += column.Width
	}
	if total == 0 {
		return
	}
	w.raw("<colgroup>")
	for _, column := range columns {
		w.printf(`<col style="width:%.1f%%">`, 100*column.Width/total)
	}
	w.raw("</colgroup>\n")
}

func (w *writer) band(cell doc.TableCell, columns int, first bool) {
	if !first {
		w.raw("</tbody>\n<tbody>\n")
	}
	w.printf(`<tr><th scope="rowgroup" colspan="%d">`, columns)
	w.cellContent(cell)
	w.raw("</th></tr>\n")
}

// cell writes a header cell if it has a scope and something to say.
func (w *writer) cell(cell doc.TableCell, scope, class, style string, ornament func()) {
	element := "th"
	if scope == "" || len(cell.Blocks) == 0 {
		element, scope = "td", ""
	}
	w.printf("<%s", element)
	w.attribute("scope", scope)
	w.attribute("class", class)
	w.attribute("style", style)
	w.raw(">")
	if ornament != nil {
		ornament()
	}
	w.cellContent(cell)
	w.printf("</%s>", element)
}

func (w *writer) cellContent(cell doc.TableCell) {
	if text, ok := soleText(cell); ok {
		w.text(text)
	} else {
		w.blocks(cell.Blocks)
	}
}

func soleText(cell doc.TableCell) (doc.Text, bool) {
	if len(cell.Blocks) == 1 {
		if paragraph, ok := cell.Blocks[0].(*doc.Paragraph); ok {
			return paragraph.Text, true
		}
	}
	return nil, false
}

func alignment(table *doc.Table, column int) string {
	if column >= len(table.Columns) || table.Columns[column].Align == doc.Left {
		return ""
	}
	return string(table.Columns[column].Align)
}

// decimalPlaces gives the most digits after a comma in each decimal column.
func decimalPlaces(table *doc.Table) map[int]int {
	places := map[int]int{}
	for _, row := range table.Rows {
		for i, cell := range row.Cells {
			if own, ok := placesOf(cell); ok && alignment(table, i) == string(doc.Decimal) {
				places[i] = max(places[i], own)
			}
		}
	}
	return places
}

// placesOf counts the digits after the comma of a cell that holds a bare number.
func placesOf(cell doc.TableCell) (places int, isNumber bool) {
	text, _ := soleText(cell)
	number := text.String()
	_, fraction, _ := strings.Cut(number, ",")
	return len(fraction), strings.ContainsAny(number, "0123456789") && strings.Trim(number, "0123456789.,+-−– ") == ""
}

// padding moves a number left until its comma stands under the others. CSS has no alignment on a character.
func padding(cell doc.TableCell, places int) string {
	own, ok := placesOf(cell)
	switch {
	case !ok || own >= places:
		return ""
	case own == 0:
		return fmt.Sprintf("--pad:%d.5ch", places) // a comma is half a digit wide
	}
	return fmt.Sprintf("--pad:%dch", places-own)
}
