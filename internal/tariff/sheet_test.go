package tariff

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"docgen/internal/diag"
	"docgen/internal/input"
)

func amount(text string) (a Amount) {
	if err := a.UnmarshalText([]byte(text)); err != nil {
		panic(err)
	}
	return a
}

func terms(percent string) Terms { return Terms{VAT: VAT{Percent: amount(percent)}} }

func resolve(text string, terms Terms) (*Sheet, diag.List) {
	var file SheetFile
	if findings := input.DecodeYAML("p.yaml", text, 1, &file); findings != nil {
		return nil, findings
	}
	return file.Resolve(terms)
}

// sheetOf writes one tariff "t", of prices given as "id unit keys".
func sheetOf(prices ...string) string {
	text := "tariffs:\n- id: t\n  name: T\n  prices:\n"
	for _, price := range prices {
		parts := strings.SplitN(price, " ", 3)
		text += fmt.Sprintf("  - {id: %s, name: Preis, unit: %s, %s}\n", parts[0], parts[1], parts[2])
	}
	return text
}

func tariffOf(t *testing.T, prices ...string) *Tariff {
	t.Helper()
	sheet, findings := resolve(sheetOf(prices...), terms("19"))
	if findings != nil {
		t.Fatal(findings)
	}
	return sheet.Tariffs[0]
}

func rules(findings diag.List) string {
	var all []string
	for _, finding := range findings {
		all = append(all, string(finding.Severity)+" "+finding.Rule)
	}
	return strings.Join(all, ", ")
}

func equal(t *testing.T, what string, got any, want string) {
	t.Helper()
	if fmt.Sprint(got) != want {
		t.Errorf("%s\ngot  %v\nwant %s", what, got, want)
	}
}

func TestPrice(t *testing.T) {
	for keys, want := range map[string]string{
		"net: 22,50":                       "22,50 26,78",
		"net: 22.5":                        "22,50 26,78",
		"net: -22,50":                      "−22,50 −26,78",
		"net: 0":                           "0,00 0,00",
		"net: 17,010":                      "17,010 20,24",
		"net: 17,010, decimals: 3":         "17,010 20,242",
		"net: 10,0038":                     "10,0038 11,90", // 11,904522: rounding in steps gives 11,91
		"gross: 33,88, decimals: 4":        "28,4706 33,88",
		"gross: 1.234,56 €":                "1.037,45 1.234,56",
		"net: 1,505, vat: none":            "1,505 1,505",
		"open: true":                       " ",
		"net: 25,16, gross: 29,94":         "25,16 29,94",
		"net: 25,16, gross: 29,95":         "25,16 29,95 warning price-pair",
		"net: 22,50, gross: 26,77":         "22,50 26,77 warning price-pair",
		"net: 25,16, gross: 29,941":        "25,16 29,941 warning price-pair",
		"net: 25,16, gross: 29,96":         "error price-pair",
		"net: 25,16, gross: 29,942":        "error price-pair",
		"net: 1, gross: 1,19, vat: none":   "error price-pair",
		"note: x":                          "error missing-value",
		"net: 1, open: true":               "error bad-value",
		"net: 1,00001":                     "error bad-decimals",
		"net: 1, decimals: 5":              "error bad-decimals",
		"net: 12 ct":                       "error wrong-unit",
		"net: 12 EUR/Jahr":                 "error wrong-unit",
		"net: 12 Euro pro Monat":           "12,00 14,28",
		"net: 17.010":                      "error ambiguous-number",
		"net: 1, vat: 7":                   "error bad-value",
		"net: 1, register: ht":             "error wrong-unit",
		"net: 1}\n  - {id: p, net: 1, x: ": "error unknown-key, error missing-value, error missing-value",
	} {
		sheet, findings := resolve(sheetOf("p EUR/Monat "+keys), terms("19"))
		got := rules(findings)
		if !findings.Failed() {
			p := sheet.Tariffs[0].Prices[0]
			got = strings.TrimSuffix(fmt.Sprint(p.Net, " ", p.Gross, " ", got), " ")
		}
		equal(t, keys, got, want)
	}
}

// The oracle counts in fractions, and FloatString rounds halves away from zero.
func TestDerivedFiguresAgainstFractions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		typed, decimals, percent := 2+random.IntN(3), 2+random.IntN(3), []int64{7, 16, 19}[random.IntN(3)]
		value := big.NewRat(random.Int64N(200_000)-20_000, []int64{100, 1000, 10_000}[typed-2])
		given, factor := amount(strings.Replace(value.FloatString(typed), ".", ",", 1)), big.NewRat(100+percent, 100)
		file := SheetFile{Decimals: &decimals, Tariffs: []Entry{{Prices: []PriceEntry{{ID: "n", Net: given}, {ID: "g", Gross: given}}}}}
		sheet, _ := file.Resolve(terms(fmt.Sprint(percent)))
		prices := sheet.Tariffs[0].Prices
		equal(t, "gross of "+given.String(), prices[0].Gross.Plain(), new(big.Rat).Mul(value, factor).FloatString(decimals))
		equal(t, "net of "+given.String(), prices[1].Net.Plain(), new(big.Rat).Quo(value, factor).FloatString(decimals))
	}
}

func TestMonthAndYear(t *testing.T) {
	prices := tariffOf(t, "m €/Monat net: 6,54", "y €/a gross: 65,69", "o EUR net: 1").Prices
	year, _ := prices[0].PerYear()
	month, _ := prices[1].PerMonth()
	same, _ := prices[1].PerYear()
	_, err := prices[2].PerYear()
	equal(t, "prices", []any{year.Net, year.Gross, year.Unit, month.Net, month.Gross, same.Net}, "[78,45 93,36 EUR/Jahr 4,60 5,47 55,20]")
	equal(t, "a one-off price", rules(diag.From(err)), "error wrong-unit")
}

func TestLookUpsSuggest(t *testing.T) {
	sheet, _ := resolve(sheetOf("grundpreis EUR net: 1"), terms("19"))
	_, err := sheet.Price("t", "grundpries")
	equal(t, "hint", diag.From(err)[0].Hint, "did you mean grundpreis?")
	_, findings := resolve(sheetOf("p EUR net: 1", "p EUR net: 2"), terms("19"))
	equal(t, "twice", findings, `p.yaml:6:5: the price "p" is already on line 5`)
}

func TestYearlyCost(t *testing.T) {
	show := func(c Cost, err error) string {
		if err != nil {
			return rules(diag.From(err))
		}
		return fmt.Sprint(c.Consumption, c.Gross, c.Energy, c.Base, c.Net, c.PerMonth, c.FirstYear)
	}
	single := tariffOf(t, "a ct/kWh net: 25,16", "g EUR/Monat net: 12,08", "b EUR gross: -50", "x EUR/kW net: 9, optional: true")
	equal(t, "one rate", show(single.YearlyCost(2500)), "2.500 921,06 748,50 172,56 774,00 76,76 871,06")
	equal(t, "one rate, two registers", show(single.YearlyCostSplit(2000, 500)), show(single.YearlyCost(2500)))

	double := tariffOf(t, "a-ht ct/kWh gross: 30", "b ct/kWh gross: 20, register: nt", "c ct/kWh gross: 1, register: all",
		"r ct/kWh gross: -2", "m EUR/Jahr gross: 19, vat: none")
	equal(t, "two rates", show(double.YearlyCostSplit(1500, 1000)), "2.500 644,00 625,00 19,00 544,21 53,67 644,00")
	equal(t, "no split", show(double.YearlyCost(2500)), "error yearly-cost")
	double.NTShare = amount("40")
	equal(t, "typical split", show(double.YearlyCost(2500)), show(double.YearlyCostSplit(1500, 1000)))

	for want, prices := range map[string][]string{
		"error ambiguous-rate": {"tag ct/kWh net: 30", "nacht ct/kWh net: 20"},
		"error open-price":     {"a ct/kWh open: true"},
		"error wrong-unit":     {"a EUR/kW net: 1"},
	} {
		equal(t, prices[0], show(tariffOf(t, prices...).YearlyCost(1)), want)
	}
}

func TestComparisonListsWhatComesAndGoes(t *testing.T) {
	charges := ChargeFile{
		Concession: Charge{ID: "ka", Unit: CentPerKWh, Net: amount("1,32")},
		Network: []Charge{
			{ID: "basis", Unit: EuroPerMonth, Net: amount("5")},
			{ID: "fremd", Unit: EuroPerYear, Net: amount("99"), Tariffs: []string{"other"}},
		},
	}
	compose := func(price, levy string) *Composition {
		c, err := tariffOf(t, price, "g EUR/Jahr net: 100").Compose(Burdens{Levies: []Levy{{ID: levy, Net: amount("1")}}, Charges: charges})
		if err != nil {
			t.Fatal(err)
		}
		return c
	}
	parts, err := Compare(compose("a ct/kWh net: 20", "alt"), compose("a ct/kWh net: 21", "neu"))
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "base", []any{parts[0].Levies, parts[0].Network, parts[0].Share.New}, "[[] [{basis  60,00 60,00}] 40,00]")
	equal(t, "levies", parts[1].Levies, "[{ka  1,320 1,320} {neu   1,000} {alt  1,000 }]")
	equal(t, "share", []any{parts[1].Share.Difference().Signed(), parts[1].Net.Percent(), parts[1].LevySum.Changed()}, "[+1,000 5,0 false]")
}
