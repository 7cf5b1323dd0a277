package tariff

import (
	"strings"
	"testing"

	"docgen/internal/input"
)

func decoded[T any](t *testing.T, text string) *T {
	t.Helper()
	value := new(T)
	if findings := input.DecodeYAML("a.yaml", text, 1, value); findings != nil {
		t.Fatal(findings)
	}
	return value
}

func TestLabelChecks(t *testing.T) {
	scheme := decoded[Scheme](t, `
sources: [{id: eeg, name: E, not_in_company_mix: true}, {id: hkn, name: H, needs_origins: true}, {id: gas, name: G}, {id: kohle, name: K}]
mixes: {company: C, product: P, remaining: R, sales: S, national: N}
needs_sales_mix: true`)
	national := decoded[NationalFile](t, "years: {2024: {source: x, shares: {gas: 100}, co2: 1, waste: 0}}")
	const sound = `year: 2024
mixes:
  - {kind: company, shares: {hkn: 50,0, gas: 50,0}, co2: 1, waste: 0}
  - {kind: sales, shares: {eeg: 60 %, hkn: 20, gas: 20}, co2: 1, waste: 0}
origins: [{country: A, share: 70}, {country: B, share: 30}]`

	label, findings := decoded[LabelFile](t, sound).Resolve(input.DateOf(2025, 7, 1), scheme, national)
	equal(t, "label", []any{len(findings), label.Mixes[2].Name, label.Sources[0].Amounts, label.Sources[3].Name, label.Sources[3].Amounts}, "[0 N [ 60 ] K [  ]]")

	for _, test := range []struct{ old, new, want string }{
		{"gas: 50,0", "gas: 49,9", ""},
		{"gas: 50,0", "gas: 50,1", ""},
		{"gas: 50,0", "gas: 50,2", "error label-sum"},
		{"gas: 20", "gas: 19", "error label-sum"},
		{"hkn: 50,0, gas: 50,0", "hkn: 101, gas: -1", "error label-sum, error label-sum"},
		{"share: 30", "share: 29", "error label-sum"},
		{"gas: 20", "gaz: 20", "error unknown-source"},
		{"hkn: 50,0", "eeg: 50,0", "error label-mixes"},
		{"kind: sales", "kind: product", "error label-mixes"},
		{"  - {kind: sales", "# ", "error label-mixes"},
		{"origins", "# ", "error label-origins"},
		{"2024", "2023", "error label-year"},
		{"2024", "2025", "error label-year, error label-year"},
	} {
		_, findings := decoded[LabelFile](t, strings.Replace(sound, test.old, test.new, 1)).Resolve(input.DateOf(2025, 7, 1), scheme, national)
		equal(t, test.new, rules(findings), test.want)
	}
}

func TestRateChecks(t *testing.T) {
	equal(t, "a fraction", rules(decoded[VAT](t, "percent: 0,19").Check()), "error bad-value")
	equal(t, "EUR/MWh", rules(decoded[LevyFile](t, "levies: [{id: a, name: A, net: 20,50 EUR/MWh}]").Check()), "error wrong-unit")
	sheet := &Sheet{Tariffs: []*Tariff{{ID: "prima"}}}
	equal(t, "a slip", rules(ChargeFile{Network: []Charge{{Tariffs: []string{"pirma", "waerme"}}}}.Slips(sheet)), "warning unknown-tariff")
	equal(t, "charges", rules(decoded[ChargeFile](t, `
concession: {id: a, name: A, unit: EUR/Jahr, net: 1}
network: [{id: a, name: A, unit: EUR, net: 1}]`).Check()), "error wrong-unit, error duplicate-id, error wrong-unit")
}
