package mailing

import (
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// maxNamed is how many headings or lines a warning lists.
const maxNamed = 10

func standardColumns() []input.Column {
	return []input.Column{
		{Name: "kundennummer", Aliases: []string{"Kundennr", "Kdnr"}, Required: true},
		{Name: "anrede"}, {Name: "titel"}, {Name: "vorname"}, {Name: "nachname", Aliases: []string{"Familienname"}}, {Name: "firma"},
		{Name: "zusatz", Aliases: []string{"Adresszusatz"}},
		{Name: "strasse", Aliases: []string{"Straße Hausnummer", "Straße und Hausnummer"}, Required: true},
		{Name: "hausnummer", Aliases: []string{"Hausnr"}},
		{Name: "plz", Aliases: []string{"Postleitzahl"}, Required: true},
		{Name: "ort", Aliases: []string{"Wohnort"}, Required: true},
		{Name: "land"}, {Name: "tarif"},
		{Name: "verbrauch", Aliases: []string{"Jahresverbrauch", "Verbrauch kWh"}},
		{Name: "verbrauch_ht", Aliases: []string{"Jahresverbrauch HT"}},
		{Name: "verbrauch_nt", Aliases: []string{"Jahresverbrauch NT"}},
		{Name: "iban"},
		{Name: "zaehlernummer", Aliases: []string{"Zählernr"}},
		{Name: "marktlokation", Aliases: []string{"Marktlokations-ID", "MaLo", "MaLo-ID"}},
		{Name: "lieferbeginn"}, {Name: "lieferstelle_strasse"}, {Name: "lieferstelle_plz"}, {Name: "lieferstelle_ort"},
	}
}

// Columns gives the names of the columns that the document can use: the standard ones, then its other form fields.
func (m *Mailing) Columns() []string {
	var names []string
	for _, column := range m.columns() {
		names = append(names, column.Name)
	}
	return names
}

func (m *Mailing) columns() []input.Column {
	columns := standardColumns()
	for _, name := range slices.Sorted(maps.Keys(m.fields)) {
		// The field name is put together from several columns.
		if name != "name" && !slices.ContainsFunc(columns, func(c input.Column) bool { return c.Name == name }) {
			columns = append(columns, input.Column{Name: name})
		}
	}
	return columns
}

// Customers is an open table of customers.
type Customers struct {
	table *input.Table
	name  string
	// first is the row that Open read to see that there is one.
	first input.Row
	// known has the table's name for each column that it holds.
	known map[string]string
	// used lists those columns, and others the ones among them that only fill a form field.
	used, others []string
}

// Open finds the columns of a CSV, Excel or JSON Lines file, which users know as name. Mapping gives the file's own
// heading for any of Columns. Customers is nil after an error.
func (m *Mailing) Open(fsys fs.FS, file, name string, mapping map[string]string) (*Customers, diag.List) {
	var columns, mapped []input.Column
	headings := map[string]string{}
	for _, column := range m.columns() {
		if heading, ok := mapping[column.Name]; ok {
			// It comes last and as an alias, so that it wins over a standard column of that name.
			headings[column.Name] = heading
			mapped = append(mapped, input.Column{Name: heading, Aliases: []string{heading}, Required: true})
		} else if !slices.Contains(slices.Collect(maps.Values(mapping)), column.Name) {
			headings[column.Name], columns = column.Name, append(columns, column)
		}
	}
	columns = append(columns, mapped...)
	table, err := input.OpenTable(fsys, file, name, columns)
	if err != nil {
		findings := diag.From(err)
		if findings[0].Rule == "no-header" {
			findings[0].Hint += "; --map COLUMN=HEADING names one of your own"
		}
		return nil, findings
	}
	maps.DeleteFunc(headings, func(_, heading string) bool { return !table.Has(heading) })
	c := &Customers{table: table, name: name, known: headings, used: slices.Sorted(maps.Keys(headings))}
	for _, column := range m.columns()[len(standardColumns()):] {
		if c.has(column.Name) {
			c.others = append(c.others, column.Name)
		}
	}
	findings := c.checkHeader(m, columns)
	for c.first = range table.Rows() {
		break
	}
	if findings.Add(diag.From(table.Err())...); c.first.Pos.Line == 0 && !findings.Failed() {
		// An export that failed must not empty the folder.
		findings.Add(diag.Errorf("no-customers", doc.Pos{File: name}, "the table has no row below its header"))
	}
	if findings.Failed() {
		table.Close()
		return nil, findings
	}
	return c, findings
}

func (c *Customers) has(column string) bool { return c.known[column] != "" }

func (c *Customers) checkHeader(m *Mailing, columns []input.Column) diag.List {
	var findings diag.List
	header := doc.Pos{File: c.name, Line: c.table.Header.Pos.Line}
	if !c.has("nachname") && !c.has("firma") {
		findings.Add(diag.Errorf("no-header", header, "the header lacks the column nachname or firma").WithHint("--map nachname=HEADING names one of your own"))
	}
	if !c.has("tarif") && m.form == nil && len(m.offers) > 1 {
		findings.Add(diag.Errorf("no-header", header, "the header lacks the column tarif, and the product has several tariffs").
			WithHint("its values are %s; --map tarif=HEADING names a column of your own", m.tariffIDs()))
	}
	var unused []string
	hint := "--map COLUMN=HEADING uses one, and a heading that starts with # is skipped silently"
	for _, i := range c.table.Unknown {
		heading := c.table.Header.Cells[i].Text
		if heading == "" || strings.HasPrefix(heading, "#") {
			continue
		}
		unused = append(unused, strconv.Quote(heading))
		if meant := input.SuggestColumn(heading, columns); meant != "" && !c.table.Has(meant) {
			hint = "if " + strconv.Quote(heading) + " is the column " + meant + ", give --map " + strconv.Quote(meant+"="+heading)
		}
	}
	if len(unused) > 0 {
		findings.Add(diag.Warnf("unknown-column", header, "these columns are not used: %s", listed(unused, len(unused))).WithHint("%s", hint))
	}
	return findings
}

func (c *Customers) rows(yield func(input.Row) bool) {
	if yield(c.first) {
		c.table.Rows()(yield)
	}
}

// Count reads the table to its end, and gives the number of its rows.
func (c *Customers) Count() int {
	count := 0
	for range c.rows {
		count++
	}
	return count
}

// Close releases the file.
func (c *Customers) Close() { c.table.Close() }

// listed names the first of total things.
func listed(first []string, total int) string {
	text := strings.Join(first[:min(len(first), maxNamed)], ", ")
	if total > maxNamed {
		text += " and " + strconv.Itoa(total-maxNamed) + " more"
	}
	return text
}
