package tariff

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"docgen/internal/input"
	"docgen/internal/jsontext"
)

// All gives every price with its tariff. The fees come last, under a tariff whose ID is "fees".
func (s *Sheet) All() iter.Seq2[*Tariff, Price] {
	return func(yield func(*Tariff, Price) bool) {
		for _, tariff := range slices.Concat(s.Tariffs, []*Tariff{{ID: feeGroup, Prices: s.Fees}}) {
			for _, price := range tariff.Prices {
				if !yield(tariff, price) {
					return
				}
			}
		}
	}
}

// JSON gives the sheet for programs. Amounts are strings such as "29.94", and null where a price is open.
func (s *Sheet) JSON() ([]byte, error) {
	type entry struct {
		Tariff  string  `json:"tariff"`
		ID      string  `json:"id"`
		Name    string  `json:"name"`
		Unit    Unit    `json:"unit"`
		Net     *Amount `json:"net"`
		Gross   *Amount `json:"gross"`
		VATFree bool    `json:"vat_free,omitempty"`
	}
	sheet := struct {
		From     input.Date `json:"valid_from,omitempty"`
		Replaces input.Date `json:"replaces,omitempty"`
		VAT      Amount     `json:"vat_percent"`
		Prices   []entry    `json:"prices"`
	}{From: s.From, Replaces: s.Replaces, VAT: s.VAT.Percent}
	for tariff, p := range s.All() {
		e := entry{Tariff: tariff.ID, ID: p.ID, Name: p.Name, Unit: p.Unit, VATFree: p.VATFree}
		if !p.Open() {
			e.Net, e.Gross = &p.Net, &p.Gross
		}
		sheet.Prices = append(sheet.Prices, e)
	}
	return jsontext.Marshal(sheet)
}

// CSV gives the sheet as a German Excel opens it: UTF-8 with a byte-order mark, semicolons and decimal commas.
// ReadTable makes the same sheet of it.
func (s *Sheet) CSV() ([]byte, error) {
	var header []string
	for _, column := range Columns() {
		header = append(header, column.Name)
	}
	records := [][]string{header}
	when := func(condition bool, text string) string {
		if condition {
			return text
		}
		return ""
	}
	figure := func(a Amount) string { return strings.Replace(a.Plain(), ".", ",", 1) }
	var previous *Tariff
	for tariff, p := range s.All() {
		record := []string{
			tariff.ID, p.ID, p.Name, string(p.Unit), figure(p.Net), figure(p.Gross), string(p.Given), tariff.Name,
			when(p.VATFree, "none"), when(p.decimals != minDecimals, strconv.Itoa(p.decimals)), string(p.Register),
			when(p.Optional, "yes"), p.Note, when(tariff != previous, tariff.Note), when(previous == nil, s.Reason),
		}
		for i, cell := range record {
			record[i] = input.Guard(cell)
		}
		records, previous = append(records, record), tariff
	}
	out := bytes.NewBufferString("\ufeff")
	writer := csv.NewWriter(out)
	writer.Comma = ';'
	err := writer.WriteAll(records)
	return out.Bytes(), err
}

// Text gives the sheet as a table for the terminal.
func (s *Sheet) Text() ([]byte, error) {
	var out bytes.Buffer
	fmt.Fprintf(&out, "Prices from %s, VAT %s %%", s.From.ISO(), s.VAT.Percent)
	if !s.Replaces.IsZero() {
		fmt.Fprintf(&out, ", replacing those of %s", s.Replaces.ISO())
	}
	width := len("gross")
	for _, p := range s.All() {
		width = max(width, len([]rune(p.Net.String())), len([]rune(p.Gross.String())))
	}
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	row := func(tariff, id, net, gross string, unit Unit, name string) {
		// The writer keeps an error until Flush.
		_, _ = fmt.Fprintf(table, "%s\t%s\t%*s\t%*s\t%s\t%s\n", tariff, id, width, net, width, gross, unit, input.Plain(name))
	}
	out.WriteString("\n\n")
	row("tariff", "id", "net", "gross", "unit", "name")
	for tariff, p := range s.All() {
		if p.VATFree {
			p.Name += " (no VAT)"
		}
		row(tariff.ID, p.ID, p.Net.Or("open"), p.Gross.Or("open"), p.Unit, p.Name)
	}
	err := table.Flush()
	return out.Bytes(), err
}
