package docx

import (
	"strconv"

	"docgen/render/doc"
)

func (s *section) writeTable(out *story, tables both[table], width float64) {
	shown := tables.shown()
	style := tableStyle
	if shown.layout {
		style = layoutTableStyle
	}
	out.WriteString("<w:tbl><w:tblPr>" + value("w:tblStyle", style) + tag("w:tblW", "w:w", number(width), "w:type", "dxa") +
		tag("w:tblLayout", "w:type", "fixed"))
	if shown.rows[0].head {
		out.WriteString(tag("w:tblLook", "w:val", "0020", "w:firstRow", "1"))
	}
	out.WriteString("</w:tblPr><w:tblGrid>")
	grid := widths(shown.columns, width, !s.clean())
	for _, w := range grid {
		out.WriteString(tag("w:gridCol", "w:w", number(w)))
	}
	out.WriteString("</w:tblGrid>")
	for _, pair := range s.alignRows(tables) {
		var rows both[row]
		for at, r := range pair {
			if r != nil {
				rows[at] = *r
			}
		}
		s.writeRow(out, rows, grid)
	}
	out.WriteString("</w:tbl>")
}

func (s *section) writeRow(out *story, rows both[row], grid []float64) {
	shown := rows.shown()
	out.WriteString("<w:tr><w:trPr><w:cantSplit/>")
	if shown.head {
		out.WriteString("<w:tblHeader/>")
	}
	if only := rows.style(); only != 0 {
		out.WriteString("<" + changeTag(only, false) + s.stamp() + "/>")
	}
	out.WriteString("</w:trPr>")
	for i := range shown.cells {
		// The last cell takes the columns that are left, as a band's only one does.
		spanned := grid[min(i, len(grid)):]
		if i < len(shown.cells)-1 {
			spanned = spanned[:min(1, len(spanned))]
		}
		width := 0.0
		for _, w := range spanned {
			width += w
		}
		out.WriteString("<w:tc><w:tcPr>" + tag("w:tcW", "w:w", number(width), "w:type", "dxa"))
		if len(spanned) > 1 {
			out.WriteString(value("w:gridSpan", strconv.Itoa(len(spanned))))
		}
		if shown.kind == doc.Total {
			out.WriteString("<w:tcBorders>" + border("top", 8, 0, s.theme.Colors.Text) + "</w:tcBorders>")
		}
		if shown.head {
			out.WriteString(shading(s.theme.Colors.Tint))
		}
		out.WriteString("</w:tcPr>")
		var flat [2][]element
		for at, r := range rows {
			if r != nil {
				flat[at] = r.cells[i]
			}
		}
		s.writeElements(out, flat, true, width)
		out.WriteString("</w:tc>")
	}
	out.WriteString("</w:tr>")
}
