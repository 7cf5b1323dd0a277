package doc

// Table repeats its head on every page, and keeps a row whole where it fits a page.
type Table struct {
	At
	Columns []Column
	// Head is nil for a table without one, whose first column then heads the rows.
	Head *TableRow
	Rows []TableRow
}

// Column describes one column of a Table.
type Column struct {
	Align Align
	// Width is the column's share, relative to the others. Where all are zero, the content decides.
	Width float64
}

// TableRow has one cell for each column. A Band has a single cell.
type TableRow struct {
	Kind  RowKind
	Cells []TableCell
}

// RowKind marks the rows that structure a table.
type RowKind uint8

// The kinds of row.
const (
	PlainRow RowKind = iota
	Band             // a subheading across all columns, kept with the next row
	Total            // a sum, set off by a rule
)

// TableCell holds blocks: usually one paragraph, or none.
type TableCell struct{ Blocks []Block }
