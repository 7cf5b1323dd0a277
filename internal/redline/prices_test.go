package redline

import (
	"strings"
	"testing"

	"docgen/internal/input"
	"docgen/internal/tariff"
)

func sheets(t *testing.T) (before, after *tariff.Sheet) {
	t.Helper()
	sheet := func(text string) *tariff.Sheet {
		var file tariff.SheetFile
		var vat tariff.VAT
		findings := append(input.DecodeYAML("preise.yaml", text, 1, &file), input.DecodeYAML("vat.yaml", "percent: 19", 1, &vat)...)
		resolved, more := file.Resolve(tariff.Terms{VAT: vat, FirstVAT: vat})
		if findings.Add(more...); findings.Failed() {
			t.Fatal(findings)
		}
		return resolved
	}
	return sheet(`
tariffs:
  - id: tag
    name: Tag
    prices:
      - {id: arbeit, name: Arbeitspreis, unit: ct/kWh, net: "25,00"}
      - {id: grund, name: Grundpreis, unit: EUR/Monat, net: "10,00"}
fees:
  - {id: mahnung, name: Mahnung, unit: EUR, net: "1,50", vat: none}
  - {id: kopie, name: Kopie, unit: EUR, net: "1,00"}
`), sheet(`
tariffs:
  - id: tag
    name: Tag
    prices:
      - {id: arbeit, name: Arbeitspreis, unit: ct/kWh, net: "24,00"}
      - {id: grund, name: Grundpreis, unit: EUR/Jahr, net: "120,00"}
fees:
  - {id: mahnung, name: Erinnerung, unit: EUR, net: "1,50", vat: none}
  - {id: sperrung, name: Sperrung, unit: EUR, net: "50,00"}
`)
}

func TestPriceTables(t *testing.T) {
	before, after := sheets(t)
	var got []string
	for _, table := range english.priceTables(Compare(Version{Prices: before}, Version{Prices: after})) {
		for _, row := range table.Rows[1:] {
			got = append(got, oneLine(strings.Join(row, "|")))
		}
	}
	// A year at 1,500 kWh cost 1,500 × 0.2975 + 12 × 11.90 euros, and now costs 1,500 × 0.2856 + 142.80.
	const want = `Tag: Arbeitspreis|ct/kWh|net|25,00|24,00|−1,00|−4,0 %
||gross|29,75|28,56|−1,19|−4,0 %
Tag: Grundpreis|EUR/Monat → EUR/Jahr|net|10,00|120,00|–|–
||gross|11,90|142,80|–|–
Sperrung|EUR|net|–|50,00|–|–
||gross|–|59,50|–|–
Kopie|EUR|net|1,00|–|–|–
||gross|1,19|–|–|–
Tag|1.500 kWh|589,05|571,20|−17,85|−3,0 %
|2.500 kWh|886,55|856,80|−29,75|−3,4 %
|3.500 kWh|1.184,05|1.142,40|−41,65|−3,5 %`
	if strings.Join(got, "\n") != want {
		t.Errorf("got:\n%s", strings.Join(got, "\n"))
	}
	if same := Compare(Version{Prices: after}, Version{Prices: after}); same.Differs() {
		t.Errorf("a sheet differs from itself: %v", same.Prices)
	}
}
