package tariff

import (
	"cmp"
	"encoding"
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Columns are those of a price table, in the order in which CSV writes them.
func Columns() []input.Column {
	return []input.Column{
		{Name: "tariff", Aliases: []string{"Tarif", "Tarif-ID", "tariff id", "Preissystem"}, Required: true},
		{Name: "id", Aliases: []string{"Kennung", "Schlüssel", "Kürzel", "Preis-ID", "price id"}, Required: true},
		{Name: "name", Aliases: []string{"Bezeichnung", "Preisbezeichnung"}, Required: true},
		{Name: "unit", Aliases: []string{"Einheit"}, Required: true},
		{Name: "net", Aliases: []string{"netto", "Nettopreis", "Preis netto", "Betrag netto"}},
		{Name: "gross", Aliases: []string{"brutto", "Bruttopreis", "Preis brutto", "Betrag brutto"}},
		{Name: "given", Aliases: []string{"Vorgabe", "vorgegeben", "führend"}},
		{Name: "tariff_name", Aliases: []string{"Tarifname", "Tarifbezeichnung"}},
		{Name: "vat", Aliases: []string{"Umsatzsteuer", "USt", "MwSt", "Mehrwertsteuer"}},
		{Name: "decimals", Aliases: []string{"Nachkommastellen", "Dezimalstellen"}},
		{Name: "register", Aliases: []string{"Zählwerk", "Tarifzeit"}},
		{Name: "optional", Aliases: []string{"wahlweise"}},
		{Name: "note", Aliases: []string{"Hinweis"}},
		{Name: "tariff_note", Aliases: []string{"Tarifhinweis"}},
		{Name: "reason", Aliases: []string{"Anlass", "Grund", "Begründung"}},
	}
}

// ReadTable reads a price sheet from a table that was opened with Columns: a row for each price.
func ReadTable(table *input.Table) (*SheetFile, diag.List) {
	r := tableReader{sheet: &SheetFile{Pos: table.Header.Pos}, tariffs: map[string]int{}}
	r.checkHeader(table)
	rows, size := 0, 0
	for row := range table.Rows() {
		for _, cell := range row.Cells {
			size += 1 + len(cell.Text)
		}
		if rows++; rows > maxTableRows || size > MaxTableSize {
			r.findings.Add(diag.Errorf("limit", row.Pos, "the table is larger than the limit of %d rows or %d MiB", maxTableRows, MaxTableSize>>20))
			break
		}
		if row.Fault != nil {
			r.findings.Add(diag.From(row.Fault)...)
			continue
		}
		for _, i := range table.Unknown {
			if i < len(row.Cells) && row.Cells[i].Text != "" && table.Header.Cells[i].Text == "" {
				r.fail("bad-row", row.Cells[i].Pos, "give the column a heading, or empty it", "this cell is in a column without a heading")
			}
		}
		r.row(row)
	}
	r.findings.Add(diag.From(table.Err())...)
	for i := range r.sheet.Tariffs {
		tariff := &r.sheet.Tariffs[i]
		tariff.Name = cmp.Or(tariff.Name, tariff.ID)
	}
	return r.sheet, r.findings
}

// Limits of a price table, of which a large one has 50 rows and 20 KiB.
const (
	// MaxTableSize bounds both the file and the text of its cells.
	MaxTableSize = 2 << 20
	maxTableRows = 10_000
)

type tableReader struct {
	sheet    *SheetFile
	tariffs  map[string]int
	findings diag.List
}

func (r *tableReader) fail(rule string, pos doc.Pos, hint, format string, args ...any) {
	r.findings.Add(diag.Errorf(rule, pos, format, args...).WithHint("%s", hint))
}

func (r *tableReader) checkHeader(table *input.Table) {
	for _, i := range table.Unknown {
		heading := table.Header.Cells[i]
		if heading.Text == "" || strings.HasPrefix(heading.Text, "#") {
			continue
		}
		if meant := input.SuggestColumn(heading.Text, Columns()); meant != "" {
			r.fail("unknown-key", heading.Pos, "did you mean "+meant+"? If not, start the heading with #", "unknown column %q", heading.Text)
		} else {
			r.findings.Add(diag.Warnf("unknown-column", heading.Pos, "the column %q is not read", heading.Text).
				WithHint("start its heading with # if it holds your own notes"))
		}
	}
	if !table.Has("net") && !table.Has("gross") {
		r.fail("no-header", table.Header.Pos, "add one of them", "the header has neither net nor gross")
	}
}

func (r *tableReader) row(row input.Row) {
	empty := slices.DeleteFunc([]string{"tariff", "id", "name", "unit"}, func(column string) bool { return input.Plain(row.Get(column).Text) != "" })
	if len(empty) > 0 {
		r.fail("missing-value", row.Get(empty[0]).Pos, "every row is one price; a fee has the tariff "+feeGroup,
			"the row has no %s", strings.Join(empty, ", "))
		return
	}
	price := r.price(row)
	r.once(&r.sheet.Reason, row.Get("reason"))
	id := input.Plain(row.Get("tariff").Text)
	if isFeeGroup(id) {
		r.sheet.Fees = append(r.sheet.Fees, price)
		return
	}
	if _, known := r.tariffs[id]; !known {
		r.tariffs[id] = len(r.sheet.Tariffs)
		r.sheet.Tariffs = append(r.sheet.Tariffs, Entry{ID: id, Pos: row.Pos})
	}
	tariff := &r.sheet.Tariffs[r.tariffs[id]]
	r.once(&tariff.Name, row.Get("tariff_name"))
	r.once(&tariff.Note, row.Get("tariff_note"))
	tariff.Prices = append(tariff.Prices, price)
}

// once takes a value that several rows may repeat, but not contradict.
func (r *tableReader) once(value *string, cell input.Cell) {
	if *value != "" && cell.Text != "" && cell.Text != *value {
		r.fail("bad-value", cell.Pos, "make them the same, or fill in only one", "an earlier row has %.60q here", *value)
	}
	*value = cmp.Or(*value, cell.Text)
}

func (r *tableReader) price(row input.Row) PriceEntry {
	price := PriceEntry{
		ID: input.Plain(row.Get("id").Text), Name: row.Get("name").Text, Note: row.Get("note").Text,
		Unit: Unit(row.Get("unit").Text), Pos: row.Pos, Keys: input.Positions{},
	}
	read := func(column string, parse func(input.Cell) error) {
		cell := row.Get(column)
		price.Keys[column] = cell.Pos
		if cell.Text == "" {
			return
		}
		if err := parse(cell); err != nil {
			r.findings.Add(input.At(cell.Pos, err))
		}
	}
	amount := func(into *Amount) func(input.Cell) error {
		return func(cell input.Cell) error {
			value, unit, err := cell.Number()
			*into = Amount{value: value, unit: unit, set: true}
			return err
		}
	}
	text := func(into encoding.TextUnmarshaler) func(input.Cell) error {
		return func(cell input.Cell) error { return into.UnmarshalText([]byte(cell.Text)) }
	}
	read("net", amount(&price.Net))
	read("gross", amount(&price.Gross))
	read("given", text(&price.Leads))
	read("vat", text(&price.VAT))
	read("register", text(&price.Register))
	read("optional", func(cell input.Cell) (err error) {
		price.Optional, err = input.ParseBool(cell.Text)
		return err
	})
	read("decimals", func(cell input.Cell) error {
		decimals, _, err := input.ParseWhole(cell.Text)
		price.Decimals = &decimals
		return err
	})
	price.Open = price.Leads == GivenNone
	return price
}

// UnmarshalText takes the four values, in English or German.
func (g *Given) UnmarshalText(text []byte) error {
	typed := strings.ToLower(input.Plain(string(text)))
	for given, german := range map[Given]string{GivenNet: "netto", GivenGross: "brutto", GivenBoth: "beide", GivenNone: "offen"} {
		if typed == string(given) || typed == german {
			*g = given
			return nil
		}
	}
	return diag.Errorf("bad-value", doc.Pos{}, "%q does not say which figure is given", text).WithHint("write net, gross, both or open")
}
