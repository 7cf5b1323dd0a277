package input

import (
	"errors"
	"io"
	"io/fs"
	"iter"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Limits of a table. Its rows are streamed, so their number has none.
const (
	maxColumns    = 1024
	maxTitleRows  = 50       // filled rows above the header
	maxRecordSize = 64 << 10 // of one row, in bytes
)

// Column is a column that the reader of a table knows. Headings match whatever their case, spaces and signs, with ä or
// ae, and with or without a remark in brackets. A heading that starts with # matches none.
type Column struct {
	Name     string
	Aliases  []string
	Required bool
}

// Cell is one value of a table.
type Cell struct {
	// Text is trimmed and cleaned as Text does it. A number from Excel has a decimal comma and the decimals that Excel
	// shows, or more if it stores more; a date from Excel is in ISO form.
	Text string
	// Pos is the line and character in a CSV file, and the row and column in a workbook.
	Pos doc.Pos
	// Fault says why Text cannot be trusted, such as a formula that failed.
	Fault error
	// shown is what Excel displays, where that is not what it stores.
	shown string
}

// Number reads the cell as ParseNumber does, but refuses a number that Excel shows otherwise than it stores it.
// The error has the cell's position.
func (c Cell) Number() (number decimal.Decimal, unit string, err error) {
	if c.shown != "" {
		return number, "", diag.Errorf("hidden-decimals", c.Pos, "Excel shows %s here, but stores %s", c.shown, c.Text).
			WithHint("type the figure as it is to be printed, round the formula with RUNDEN, or show all decimals")
	}
	if number, unit, err = ParseNumber(c.Text); err != nil {
		return number, "", At(c.Pos, err)
	}
	return number, unit, nil
}

// Row is a row of a table that is not empty.
type Row struct {
	Pos doc.Pos
	// Cells are all its cells, those of unknown columns too.
	Cells []Cell
	// Fault is a diag.Finding that says why the row or one of its known cells cannot be trusted. Later rows still can.
	Fault error

	index map[string]int
}

// Get gives the cell of a known column. It is empty if the table lacks the column.
func (r Row) Get(column string) Cell {
	if i, ok := r.index[column]; ok && i < len(r.Cells) {
		return r.Cells[i]
	}
	return Cell{Pos: r.Pos}
}

func (r Row) empty() bool {
	return r.Fault == nil && !slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Text != "" || c.Fault != nil })
}

// rowSource gives a file's rows one by one, then io.EOF.
type rowSource func() (Row, error)

// Table is a CSV file, an Excel sheet or JSON Lines, read once from top to bottom.
type Table struct {
	// Header is the row of headings. Unknown lists the indexes of those that match no column, the empty ones too.
	Header  Row
	Unknown []int

	next   rowSource
	closer io.Closer
	// commas is set where a decimal comma that lacks its quotes would split a cell.
	commas bool
	err    error
}

// OpenTable opens the file at path, which users know as name: a workbook if it ends in .xlsx, JSON Lines if in
// .jsonl, else CSV in any encoding, with semicolons, commas or tabs. The header is the first row that has all required
// columns; a title may stand above it. Errors are findings.
func OpenTable(fsys fs.FS, file, name string, columns []Column) (*Table, error) {
	if info, err := fs.Stat(fsys, file); err != nil {
		return nil, Unreadable(name, err)
	} else if !info.Mode().IsRegular() {
		return nil, Unreadable(name, errors.New("not a regular file"))
	}
	switch strings.ToLower(path.Ext(file)) {
	case ".xlsx", ".xlsm":
		return openWorkbook(fsys, file, name, newHeadings(columns))
	case ".jsonl", ".ndjson", ".json":
		return openJSONLines(fsys, file, name, newHeadings(columns))
	case ".xls", ".ods", ".numbers":
		return nil, diag.Errorf("bad-table", doc.Pos{File: name}, "docgen does not read %s files", path.Ext(file)).
			WithHint("save the table as .xlsx or .csv")
	}
	return openCSV(fsys, file, name, newHeadings(columns))
}

// Has reports whether the table has a column.
func (t *Table) Has(column string) bool {
	_, ok := t.Header.index[column]
	return ok
}

// Rows gives the rows below the header, without the empty ones. Ask Err afterwards.
func (t *Table) Rows() iter.Seq[Row] {
	return func(yield func(Row) bool) {
		for t.err == nil {
			var row Row
			if row, t.err = t.next(); t.err != nil || row.empty() {
				continue
			}
			if row.index = t.Header.index; row.Fault == nil {
				row.Fault = t.check(row)
			}
			if !yield(row) {
				return
			}
		}
	}
}

func (t *Table) check(row Row) error {
	width := len(t.Header.Cells)
	for i, cell := range row.Cells {
		switch {
		case i >= width && (cell.Text != "" || t.commas && splitNumber(row.Cells)):
			return diag.Errorf("bad-row", cell.Pos, "the row has more cells than the header, which has %d", width).
				WithHint("give the column a heading; in CSV, put quotes around a value that holds the separator, such as \"25,16\"")
		case i < width && cell.Fault != nil && !slices.Contains(t.Unknown, i):
			return At(cell.Pos, cell.Fault)
		}
	}
	return nil
}

// splitNumber reports whether two neighbours could be the halves of one amount.
func splitNumber(cells []Cell) bool {
	for i := 1; i < len(cells); i++ {
		if allDigits(strings.TrimPrefix(cells[i-1].Text, "-")) && allDigits(cells[i].Text) && len(cells[i].Text) <= 4 {
			return true
		}
	}
	return false
}

// Err gives the finding that ended Rows early, or nil.
func (t *Table) Err() error {
	if errors.Is(t.err, io.EOF) {
		return nil
	}
	return t.err
}

// Close releases the file.
func (t *Table) Close() { _ = t.closer.Close() }

// headings matches a row against the known columns.
type headings struct {
	columns []Column
	names   map[string]string // folded heading to column
}

func newHeadings(columns []Column) headings {
	h := headings{columns: columns, names: map[string]string{}}
	for _, column := range columns {
		h.names[fold(column.Name)] = column.Name
	}
	for _, column := range columns {
		for _, alias := range column.Aliases {
			h.names[fold(alias)] = column.Name
		}
	}
	return h
}

func fold(heading string) string {
	var out strings.Builder
	for _, r := range strings.ToLower(heading) {
		if i := slices.Index([]rune("äöüß"), r); i >= 0 {
			out.WriteString([]string{"ae", "oe", "ue", "ss"}[i])
		} else if unicode.IsLetter(r) || unicode.IsDigit(r) {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func (h headings) column(heading string) (string, bool) {
	if strings.HasPrefix(heading, "#") {
		return "", false
	}
	if name, ok := h.names[fold(heading)]; ok || !strings.ContainsAny(heading, "([") {
		return name, ok
	}
	name, ok := h.names[fold(heading[:strings.IndexAny(heading, "([")])]
	return name, ok
}

// match gives the known columns that a row names, and the required ones that it lacks.
func (h headings) match(row Row) (index map[string]int, lacking []string) {
	index = map[string]int{}
	for i, cell := range slices.Backward(row.Cells) {
		if name, ok := h.column(cell.Text); ok {
			index[name] = i
		}
	}
	for _, column := range h.columns {
		if _, ok := index[column.Name]; column.Required && !ok {
			lacking = append(lacking, column.Name)
		}
	}
	return index, lacking
}

// find reads up to the header. Where there is none, the row is the one that comes closest.
func (h headings) find(next rowSource) (best Row, found bool, err error) {
	for seen := 0; seen <= maxTitleRows; {
		row, err := next()
		switch {
		case errors.Is(err, io.EOF):
			return best, false, nil
		case err != nil:
			return Row{}, false, err
		case row.empty():
			continue
		case row.Cells == nil:
			return Row{}, false, row.Fault // too long to tell whether it is the header
		}
		seen++
		var lacking []string
		if row.index, lacking = h.match(row); len(lacking) == 0 && len(row.index) >= min(2, len(h.columns)) {
			return row, true, nil
		}
		if len(row.index) > len(best.index) {
			best = row
		}
	}
	return best, false, nil
}

// noHeader explains why the best row is no header.
func (h headings) noHeader(name string, best Row) error {
	var all []string
	for _, column := range h.columns {
		all = append(all, column.Name)
	}
	_, lacking := h.match(best)
	if len(best.index) == 0 || len(lacking) == 0 {
		return diag.Errorf("no-header", doc.Pos{File: name}, "the table has no row of headings").
			WithHint("the known headings are %s", strings.Join(all, ", "))
	}
	finding := diag.Errorf("no-header", best.Pos, "the header lacks the column %s", strings.Join(lacking, ", ")).
		WithHint("the known headings are %s", strings.Join(all, ", "))
	for _, cell := range best.Cells {
		if meant := SuggestColumn(cell.Text, h.columns); slices.Contains(lacking, meant) {
			return finding.WithHint("is %s meant to be %s?", quoted(cell.Text), meant)
		}
	}
	return finding
}

// SuggestColumn gives the name of the column that an unknown heading is a slip of, or "".
func SuggestColumn(heading string, columns []Column) string {
	var spellings []string
	for _, column := range columns {
		spellings = append(append(spellings, column.Name), column.Aliases...)
	}
	closest, _ := diag.Closest(heading, spellings)
	return newHeadings(columns).names[fold(closest)]
}

// table starts a Table at its header.
func (h headings) table(header Row, next rowSource, closer io.Closer) (*Table, error) {
	t := &Table{Header: header, next: next, closer: closer}
	for i, cell := range header.Cells {
		name, ok := h.column(cell.Text)
		if !ok {
			t.Unknown = append(t.Unknown, i)
		} else if first := header.index[name]; first != i {
			t.Close()
			return nil, diag.Errorf("duplicate-key", cell.Pos, "%s and %s are both the column %s", quoted(header.Cells[first].Text), quoted(cell.Text), name).
				WithHint("rename or remove one of them")
		}
	}
	return t, nil
}

// newCell cleans a cell's text, and takes off the apostrophe that Guard put on.
func newCell(text string, pos doc.Pos) Cell {
	cell := Cell{Text: strings.TrimSpace(clean(text)), Pos: pos}
	if rest, ok := strings.CutPrefix(cell.Text, "'"); ok && Guard(rest) == cell.Text {
		cell.Text = rest
	}
	if offset, finding := damage(cell.Text); offset >= 0 {
		cell.Fault = finding
	}
	return cell
}

// Guard keeps a spreadsheet from running a CSV cell as a formula, by an apostrophe in front. A plain negative number
// needs none. OpenTable takes the apostrophe off again.
func Guard(cell string) string {
	start := strings.TrimLeft(cell, "' \t\r\n")
	if start == "" || !strings.ContainsAny(start[:1], "=+-@") || cell[0] == '-' && strings.Trim(cell[1:], "0123456789.,") == "" {
		return cell
	}
	return "'" + cell
}
