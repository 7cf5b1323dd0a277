package tariff

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

func resolveCSV(text string, terms Terms) (*Sheet, diag.List) {
	table, err := input.OpenTable(fstest.MapFS{"p.csv": {Data: []byte(text)}}, "p.csv", "p.csv", Columns())
	if err != nil {
		return nil, diag.From(err)
	}
	defer table.Close()
	file, findings := ReadTable(table)
	if findings != nil {
		return nil, findings
	}
	return file.Resolve(terms)
}

// dump gives every field of a sheet but the positions.
func dump(sheet *Sheet) string {
	type fields Price // without its String
	text := sheet.Reason
	for tariff, p := range sheet.All() {
		factor := p.factor
		p.Pos, p.factor = doc.Pos{}, Price{}.factor
		text += fmt.Sprintf("\n%s %s %s %s %+v", tariff.ID, tariff.Name, tariff.Note, factor, fields(p))
	}
	return text
}

const everything = `reason: "Zwei; \"Zeilen\"\nText"
decimals: 3
tariffs:
  - id: a
    name: "=Müller & Söhne"
    note: Hinweis
    prices:
      - {id: ht, name: Tag, unit: Cent/kWh, net: 17,010}
      - {id: nacht, name: Nacht, unit: ct/kWh, register: nt, gross: 20, decimals: 2}
      - {id: paar, name: Paar, unit: EUR/Jahr, net: 1.234,50, gross: 1.469,05, optional: true}
      - {id: bonus, name: "-Bonus", unit: EUR, gross: -50, note: einmal}
  - id: b
    name: B
    prices: [{id: offen, name: Offen, unit: EUR/Monat, open: true}]
fees: [{id: mahnung, name: Mahnung, unit: EUR, gross: 1,50, vat: none}]
`

func csvOf(t *testing.T, sheet *Sheet) string {
	t.Helper()
	data, err := sheet.CSV()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestCSVRoundTrip(t *testing.T) {
	want, warnings := resolve(everything, terms("19"))
	equal(t, "warnings", rules(warnings), "warning price-pair")
	got, warnings := resolveCSV(csvOf(t, want), terms("19"))
	equal(t, "warnings", rules(warnings), "warning price-pair")
	equal(t, "sheet", dump(got), dump(want))
	if strings.Contains(csvOf(t, want), ";=") {
		t.Error("a name would run as a formula")
	}
}

func TestTables(t *testing.T) {
	const header = "Tarif;ID;Bezeichnung;Einheit;Netto;Brutto;Vorgabe\n"
	for text, want := range map[string]string{
		header + "t;p;P;EUR;22,5;;":                                  "22,50 26,78",
		header + "t;p;P;EUR;;0,03;\nGebühren;f;F;EUR;1;;":            "0,03 0,03",
		header + "t;p;P;EUR;0,03;0,03;brutto":                        "0,03 0,03",
		header + "t;p;P;EUR;26,00;29,94;netto":                       "p.csv:2:17: p: net 26,00 gives gross 30,94 with 19 % VAT, not 29,94",
		header + "t;p;P;EUR;;;":                                      "p.csv:2: p has neither a net nor a gross figure",
		header + "t;p;P;EUR;1;;\n;q;Q;EUR;1;;":                       "p.csv:3:1: the row has no tariff",
		header:                                                       "p.csv:1: the price sheet has no tariff",
		"tariff;id;name;unit;net;bruto\n":                            `p.csv:1:25: unknown column "bruto"`,
		"tariff;id;name;unit\n":                                      "p.csv:1: the header has neither net nor gross",
		"tariff;id;name;unit;net;Vorjahr\nt;p;P;EUR;1;2":             `p.csv:1:25: the column "Vorjahr" is not read`,
		"tariff;id;name;unit;net;# netto\nt;p;P;EUR;1;2":             "1,00 1,19",
		"tariff;id;name;unit;;net\nt;p;P;EUR;2;1":                    "p.csv:2:11: this cell is in a column without a heading",
		"tariff;id;name;unit;net;reason\nt;p;P;€;1;a\nt;q;Q;EUR;1;b": `p.csv:3:13: an earlier row has "a" here`,
	} {
		sheet, findings := resolveCSV(text, terms("19"))
		got := findings.Error()
		if got == "" {
			got = fmt.Sprint(sheet.Tariffs[0].Prices[0].Net, sheet.Tariffs[0].Prices[0].Gross)
		}
		equal(t, text, got, want)
	}
}

func TestATablesDerivedColumnFollowsTheVAT(t *testing.T) {
	later := terms("16")
	later.FirstVAT = terms("19").VAT
	sheet, findings := resolveCSV("tariff;id;name;unit;net;gross;given\nt;p;P;EUR;25,16;29,94;net", later)
	equal(t, "gross", []any{sheet.Tariffs[0].Prices[0].Gross, len(findings)}, "[29,19 0]")
}

func TestJSON(t *testing.T) {
	sheet, _ := resolve(sheetOf("a EUR net: -1234,500", "b EUR open: true"), terms("19"))
	data, err := sheet.JSON()
	equal(t, "JSON", []any{strings.Join(strings.Fields(string(data)), ""), err}, `[{"vat_percent":"19","prices":[`+
		`{"tariff":"t","id":"a","name":"Preis","unit":"EUR","net":"-1234.500","gross":"-1469.06"},`+
		`{"tariff":"t","id":"b","name":"Preis","unit":"EUR","net":null,"gross":null}]} <nil>]`)
}

func FuzzSheet(f *testing.F) {
	f.Add(everything)
	f.Fuzz(func(t *testing.T, text string) {
		sheet, findings := resolve(text, terms("19"))
		if findings.Failed() {
			return
		}
		for _, tariff := range sheet.Tariffs {
			if cost, err := tariff.YearlyCostSplit(1, 2); err == nil && cost.Energy.Plus(cost.Base).Plain() != cost.Gross.Plain() {
				t.Errorf("the parts of %v do not add up", cost)
			}
		}
		if again, findings := resolveCSV(csvOf(t, sheet), terms("19")); !findings.Failed() {
			equal(t, "round trip", dump(again), dump(sheet))
		}
	})
}
