package doc

import "strings"

// ChartKind is how a chart shows its figures.
type ChartKind string

// The kinds of chart.
const (
	SharesChart ChartKind = "shares" // a ring for each series, cut into the categories
	BarsChart   ChartKind = "bars"   // for each category a bar in every series, on that category's own scale
)

// Chart is a table of figures shown graphically: a row for each category, and a column for each series.
type Chart struct {
	At
	Kind ChartKind
	// Title heads the categories: "Energieträger, Anteil in %".
	Title      string
	Categories []string
	Series     []Series
}

// Series has one figure for each category.
type Series struct {
	Title string
	// Note stands under the title, small.
	Note    string
	Figures []Figure
}

// Figure is a number in a chart.
type Figure struct {
	// Text is what is printed. It is empty where the series has no such figure.
	Text string
	// Size only scales the drawing, and is never printed.
	Size float64
}

// Table gives the chart's words and figures as a table, for outputs that draw nothing.
func (c *Chart) Table() *Table {
	cell := func(s string) TableCell {
		if s == "" {
			return TableCell{}
		}
		return TableCell{Blocks: []Block{&Paragraph{At: c.At, Text: Text{{Text: s, Data: true, Pos: c.Pos}}}}}
	}
	table := &Table{At: c.At, Columns: []Column{{Align: Left}}, Head: &TableRow{Cells: []TableCell{cell(c.Title)}}}
	for _, series := range c.Series {
		table.Columns = append(table.Columns, Column{Align: Decimal})
		table.Head.Cells = append(table.Head.Cells, cell(strings.TrimSpace(series.Title+" "+series.Note)))
	}
	for i, category := range c.Categories {
		row := TableRow{Cells: []TableCell{cell(category)}}
		for _, series := range c.Series {
			row.Cells = append(row.Cells, cell(series.Figures[i].Text))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
