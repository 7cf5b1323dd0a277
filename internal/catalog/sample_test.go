package catalog_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"docgen/internal/catalog"
	"docgen/internal/input"
	"docgen/internal/tariff"
)

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func equal(t testing.TB, got any, want string) {
	t.Helper()
	if text := strings.ReplaceAll(fmt.Sprint(got), "\u00a0", " "); text != want {
		t.Errorf("got  %s\nwant %s", text, want)
	}
}

func sample(t testing.TB) *catalog.Catalog {
	t.Helper()
	c, findings := catalog.Load(os.DirFS("../../content"), "content")
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	return c
}

func edition(t testing.TB, c *catalog.Catalog, product, day string) *catalog.Edition {
	t.Helper()
	return must(c.Edition(product, must(input.ParseDate(day))(t)))(t)
}

func figures(sheet *tariff.Sheet) string {
	var pairs []string
	for _, price := range sheet.All() {
		pairs = append(pairs, price.Net.Or("open")+"/"+price.Gross.Or("open"))
	}
	return strings.Join(pairs, " ")
}

func TestPublishedPrices(t *testing.T) {
	c := sample(t)
	for _, test := range []struct{ product, day, want string }{
		{"sparinstrom", "2026-03-01", "25,16/29,94 12,08/14,38 28,27/33,64 20,85/24,81 14,96/17,80 1,50/1,50 2,50/2,50 10,50/12,50"},
		{"ersatzversorgung", "2022-11-16", "59,32/70,59 6,54/7,78 1,50/1,50 2,50/2,50"},
		{"swmobil", "2024-03-01", "28,47/33,88 26,97/32,09 55,20/65,69 14,91/17,74 16,81/20,00"},
		{"oekostrom", "2026-01-01", strings.Repeat("open/open ", 8) + "5,00/5,00 10,00/10,00 3,00/3,00"},
	} {
		equal(t, figures(must(edition(t, c, test.product, test.day).Prices())(t)), test.want)
	}
}

func TestPublishedRates(t *testing.T) {
	e := edition(t, sample(t), "sparinstrom", "2026-03-01")
	var rates []string
	for _, levy := range must(e.Levies())(t) {
		rates = append(rates, fmt.Sprint(levy.ID, " ", levy, " ", levy.Since.Short()))
	}
	equal(t, strings.Join(rates, "; "), "stromsteuer 2,05 ct/kWh 01.01.2003; kwkg 0,446 ct/kWh 01.01.2026; "+
		"netznutzung 1,559 ct/kWh 01.01.2026; offshore 0,941 ct/kWh 01.01.2026")
	vat, sheet := must(e.VAT())(t), must(e.Prices())(t)
	equal(t, []any{vat, vat.Since, sheet.From, sheet.Replaces}, "[19 % 1. Januar 2021 1. März 2026 1. Januar 2025]")
}

func rows(all ...tariff.Row) string {
	var lines []string
	for _, row := range all {
		var cells []string
		for _, amount := range row.Amounts {
			cells = append(cells, amount.Or("-"))
		}
		lines = append(lines, strings.Join(cells, " "))
	}
	return strings.Join(lines, "; ")
}

func TestPublishedComposition(t *testing.T) {
	c := must(edition(t, sample(t), "ersatzversorgung", "2022-11-16").Composition("ersatzversorgung"))(t)
	equal(t, rows(c.Gross, c.Net), "93,36 70,59; 78,45 59,32")
	equal(t, rows(c.Levies...), "- 2,050; - 1,990; - 0,000; - 0,378; - 0,437; - 0,419; - 0,003")
	equal(t, rows(c.Network...), "- 4,69; 58,00 -; 8,90 -")
	equal(t, rows(c.LevySum, c.Balance, c.Share), "- 5,277; 66,90 9,967; 11,55 49,353")
}

func TestPublishedLabels(t *testing.T) {
	c := sample(t)
	for _, test := range []struct{ product, day, first, shares, effects string }{
		{
			"sparinstrom", "2026-03-01", "2024 Erneuerbare Energien, gefördert nach dem EEG",
			"- 50,9 50,9 50,9; 74,1 49,1 1,8 11,4; - - - -; - - - -; 16,2 - 29,6 22,8; 9,0 - 16,4 13,4; 0,7 - 1,3 1,5",
			"[204 0,0000 0 0,0000 373 0,0000 298 0,0000]",
		},
		{
			"ersatzversorgung", "2022-11-16", "2021 Erneuerbare Energien, finanziert aus der EEG-Umlage",
			"- 57,2 57,2 39,2; 83,2 42,8 34,7 6,0; - - - -; 3,4 - 1,7 12,9; 9,5 - 4,6 28,9; 3,5 - 1,7 11,8; 0,3 - 0,2 1,2",
			"[110 0,0001 0 0 53 0,0000 350 0,0003]",
		},
	} {
		label := must(edition(t, c, test.product, test.day).Label())(t)
		equal(t, fmt.Sprint(label.Year, " ", label.Sources[0].Name), test.first)
		equal(t, rows(label.Sources...), test.shares)
		var effects []tariff.Amount
		for _, mix := range label.Mixes {
			effects = append(effects, mix.CO2, mix.Waste)
		}
		equal(t, effects, test.effects)
	}
}

func TestSampleComparison(t *testing.T) {
	e := edition(t, sample(t), "sparinstrom", "2026-03-01")
	var got []string
	for _, part := range must(e.Comparison("spezial"))(t) {
		got = append(got, fmt.Sprint(part.Heading(), " ", part.Gross.Old, " ", part.Gross.New, " ", part.Share.New, " ", part.Share.Difference().Signed()))
	}
	equal(t, strings.Join(got, "; "), "EUR/Jahr 201,60 213,60 90,30 +10,09; HT ct/kWh 36,43 33,64 15,664 −2,340; NT ct/kWh 27,30 24,81 9,624 −2,090")
}

// Each day on which a figure of the sample changes must have sound prices and a label that is not out of date.
func TestEverySampleEditionResolves(t *testing.T) {
	c := sample(t)
	for _, id := range c.Products() {
		for day := must(c.Product(id))(t).Start; !day.IsZero(); {
			e := must(c.Edition(id, day))(t)
			must(e.Prices())(t)
			must(e.Levies())(t)
			must(e.AllFacts())(t)
			must(input.ParseCreditorID(e.Supplier.CreditorID))(t)
			due := input.DateOf(day.Year(), 7, 1)
			if day.Year() < 2025 {
				due = input.DateOf(day.Year(), 11, 1)
			}
			if year := must(e.Label())(t).Year; year < day.Year()-2 || year == day.Year()-2 && !day.Before(due) {
				t.Errorf("%s on %s has the label of %d", id, day.ISO(), year)
			}
			if warnings := e.Warnings(); len(warnings) > 0 {
				t.Error(warnings)
			}
			day = next(e)
		}
	}
}

func next(e *catalog.Edition) (day input.Date) {
	for _, use := range e.Used() {
		if day.IsZero() || !use.Next.IsZero() && use.Next.Before(day) {
			day = use.Next
		}
	}
	return day
}

func BenchmarkLoadAndPrices(b *testing.B) {
	for b.Loop() {
		must(edition(b, sample(b), "sparinstrom", "2026-03-01").Prices())(b)
	}
}
