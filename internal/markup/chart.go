package markup

import (
	"strconv"
	"strings"

	"docgen/render/doc"
)

// chart reads the figures of a table.
func (r *reader) chart(at doc.At, kind doc.ChartKind, table *doc.Table) *doc.Chart {
	if kind == "" || table.Head == nil || len(table.Columns) < 2 || len(table.Rows) == 0 {
		r.fail("chart", at.Pos, "write ::: chart shares or ::: chart bars around a table with a head, a row and two columns", "the chart is incomplete")
		return &doc.Chart{At: at}
	}
	chart := &doc.Chart{At: at, Kind: kind, Title: r.chartWords(cellText(table.Head.Cells[0]))}
	for _, cell := range table.Head.Cells[1:] {
		var title, note doc.Text
		for _, span := range cellText(cell) {
			if span.Style.Has(doc.Italic) {
				note = append(note, span)
			} else {
				title = append(title, span)
			}
		}
		chart.Series = append(chart.Series, doc.Series{Title: r.chartWords(title), Note: r.chartWords(note)})
	}
	for _, row := range table.Rows {
		chart.Categories = append(chart.Categories, r.chartWords(cellText(row.Cells[0])))
		for i := range chart.Series {
			var figure doc.Figure
			if i+1 < len(row.Cells) {
				figure = r.figure(cellText(row.Cells[i+1]))
			}
			chart.Series[i].Figures = append(chart.Series[i].Figures, figure)
		}
	}
	return chart
}

func (r *reader) chartWords(text doc.Text) string {
	for _, span := range text {
		if span.Kind == doc.FootnoteMark || r.links[span.Link] != nil {
			r.fail("chart", span.Pos, "put it into the text beside the chart", "a chart cannot hold a footnote or reference")
		}
	}
	return strings.TrimSpace(text.String())
}

func (r *reader) figure(text doc.Text) doc.Figure {
	printed := r.chartWords(text)
	if strings.Trim(printed, "-–") == "" {
		return doc.Figure{}
	}
	number := printed[:len(printed)-len(strings.TrimLeft(printed, "0123456789.,"))]
	whole, _, _ := strings.Cut(number, ",")
	size, err := strconv.ParseFloat(strings.NewReplacer(".", "", ",", ".").Replace(number), 64)
	if dot := strings.LastIndex(whole, "."); err != nil || dot >= 0 && len(whole)-dot != len(".000") {
		r.fail("chart", text[0].Pos, "write a figure such as 16,2, or leave the cell empty", "%q cannot be drawn", printed)
	}
	return doc.Figure{Text: printed, Size: size}
}
