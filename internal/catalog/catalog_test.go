package catalog_test

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
)

func prices(net string) string {
	return "tariffs: [{id: t, name: T, prices: [{id: a, name: A, unit: ct/kWh, net: " + net + "}]}]"
}

func levies(id, net string) string { return "levies: [{id: " + id + ", name: L, net: " + net + "}]" }

// tree gives a small project, with files added, replaced, or removed by "-".
func tree(changes map[string]string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for _, files := range []map[string]string{{
		"docgen.yaml":                         "format: 1",
		"shared/umsatzsteuer/2007-01-01.yaml": "percent: 19",
		"shared/umsatzsteuer/2020-07-01.yaml": "percent: 16",
		"shared/umsatzsteuer/2021-01-01.yaml": "percent: 19",
		"shared/steuern/2003-01-01.yaml":      levies("steuer", "2,05"),
		"shared/umlagen/2020-01-01.yaml":      levies("kwkg", "0,226"),
		"suppliers/s/supplier.yaml":           "name: S\npostcode: 01067",
		"products/p/product.yaml":             "name: P\nsupplier: s",
		"products/p/preise/2020-01-01.yaml":   prices("22,50"),
	}, changes} {
		for name, text := range files {
			if fsys[name] = (&fstest.MapFile{Data: []byte(text)}); text == "-" {
				delete(fsys, name)
			}
		}
	}
	return fsys
}

func load(t *testing.T, changes map[string]string) *catalog.Catalog {
	t.Helper()
	c, findings := catalog.Load(tree(changes), "c")
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	return c
}

func explain(err error) string {
	var lines []string
	for _, finding := range diag.From(err) {
		lines = append(lines, finding.Rule+" "+finding.Error()+" ("+finding.Hint+")")
	}
	return strings.Join(lines, "\n")
}

func holds(t *testing.T, err error, want string) {
	t.Helper()
	if got := explain(err); !strings.Contains(got, want) {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func uses(e *catalog.Edition) string {
	var all []string
	for _, use := range e.Used() {
		if use.Part != catalog.SupplierPart {
			all = append(all, fmt.Sprintf("%s[%s>%s]", use.Part, use.From.ISO(), use.Next.ISO()))
		}
	}
	return strings.Join(all, " ")
}

func TestTimeAndPlace(t *testing.T) {
	c := load(t, map[string]string{
		"shared/agb/2019-01-01.md": "shared", "shared/agb/2020-09-01.md": "hidden",
		"suppliers/s/agb/01.03.2020.md": "supplier",
		"products/p/agb/2021-01-01.md":  "own", "products/p/agb/1. März 2022.MD": "own, revised",
	})
	for day, want := range map[string]string{
		"2020-02-29": "shared agb[2019-01-01>2020-03-01]",
		"2020-03-01": "supplier agb[2020-03-01>2021-01-01]",
		"2022-02-28": "own agb[2021-01-01>2022-03-01]",
		"2099-01-01": "own, revised agb[2022-03-01>]",
	} {
		e := edition(t, c, "p", day)
		equal(t, must(e.Text("agb"))(t).Source+" "+uses(e), want)
	}
}

func TestOnlyWhatIsReadCounts(t *testing.T) {
	c := load(t, map[string]string{
		"products/p/product.yaml":  "name: P\nsupplier: s\nend: 2020-12-31",
		"shared/agb/2019-01-01.md": "a", "shared/agb/2020-05-01.md": "b", "shared/neu/2020-06-01.md": "c",
	})
	e := edition(t, c, "p", "2020-01-01")
	equal(t, []any{e.Has("agb"), e.Has("preise"), e.HasText("preise"), e.Has("nie"), uses(e)}, "[true true false false ]")
	equal(t, []any{e.Has("neu"), uses(e)}, "[false neu[>2020-06-01]]")
	must(e.Levy("steuer"))(t)
	equal(t, uses(e), "neu[>2020-06-01] steuern[2003-01-01>]")

	e = edition(t, c, "p", "2020-07-01")
	equal(t, figures(must(e.Prices())(t)), "22,50/26,10")
	equal(t, uses(e), "preise[2020-01-01>] umsatzsteuer[2020-07-01>]") // the next rate comes after the product's end
	equal(t, figures(must(edition(t, c, "p", "2020-06-30").Prices())(t)), "22,50/26,78")

	for day, want := range map[input.Date]string{input.DateOf(2019, 12, 31): "it starts on 2020-01-01", input.DateOf(2021, 1, 1): "it ended on 2020-12-31"} {
		_, err := c.Edition("p", day)
		holds(t, err, want)
	}
}

func TestFactsResolveKeyByKey(t *testing.T) {
	c := load(t, map[string]string{
		"shared/fakten.yaml":                "facts: {a: shared, b: 4.10}\ncontacts: {amt: {name: Amt, postcode: 01067, city: Dresden}}",
		"products/p/fakten/2020-01-01.yaml": "periods: {frist: 1 Monat}",
		"products/p/fakten/2021-01-01.yaml": "periods: {frist: 2 Wochen}",
		"products/p/fakten/2022-01-01.yaml": "facts: {a: own}",
	})
	e := edition(t, c, "p", "2020-01-01")
	equal(t, []any{must(e.Fact("b"))(t), must(e.Contact("amt"))(t).Address(), uses(e)}, "[4.10 01067 Dresden fakten[>]]")
	e = edition(t, c, "p", "2020-01-01")
	equal(t, []any{must(e.Fact("a"))(t), uses(e)}, "[shared fakten[>2022-01-01]]")
	e = edition(t, c, "p", "2020-01-01")
	equal(t, []any{e.HasPeriod("frist"), e.HasFact("x"), uses(e)}, "[true false fakten[>2022-01-01]]")
	_, err := e.Period("frsit")
	holds(t, err, "did you mean frist?")

	all := must(edition(t, c, "p", "2022-01-01").AllFacts())(t)
	equal(t, []any{all.Facts, all.Facts["a"].Pos, all.Contacts["amt"].Keys["city"]},
		"[map[a:own b:4.10] c/products/p/fakten/2022-01-01.yaml:1:12 c/shared/fakten.yaml:2:52]")
}

func TestAFaultyFactFileIsNotPassedOver(t *testing.T) {
	c := load(t, map[string]string{"shared/fakten.yaml": "periods: {frist: 1 Monat}", "products/p/fakten.yaml": "perods: {frist: 2 Wochen}"})
	_, err := edition(t, c, "p", "2020-01-01").Period("frist")
	holds(t, err, "did you mean periods?")
}

func TestLeviesEndWithTheirYear(t *testing.T) {
	c := load(t, map[string]string{"shared/umlagen/2020-07-01.yaml": levies("kwkg", "0,2260"), "shared/umlagen/2022-01-01.yaml": levies("kwkg", "0,226")})
	equal(t, must(edition(t, c, "p", "2020-12-31").Levy("kwkg"))(t).Since, "1. Januar 2020")
	e := edition(t, c, "p", "2022-01-01")
	equal(t, []any{must(e.Levy("kwkg"))(t).Since, uses(e)}, "[1. Januar 2022 umlagen[2022-01-01>]]")
	for _, year := range []string{"2021", "2023"} {
		e = edition(t, c, "p", year+"-01-01")
		_, err := e.Levy("kwkg")
		holds(t, err, catalog.RatesExpired)
		holds(t, err, "add c/shared/umlagen/"+year+"-01-01.yaml")
		equal(t, must(e.Levy("steuer"))(t), "2,05 ct/kWh")
	}
}

func TestASheetNamesTheOneItReplaces(t *testing.T) {
	c := load(t, map[string]string{"products/p/preise/2021-03-01.csv": "Tarif;ID;Bezeichnung;Einheit;Netto;Brutto\nt;a;A;ct/kWh;25,16;29,95"})
	e := edition(t, c, "p", "2021-06-01")
	equal(t, []any{must(e.Prices())(t).Replaces, must(e.Previous())(t).Day, len(e.Warnings())}, "[1. Januar 2020 28. Februar 2021 1]")
	_, err := edition(t, c, "p", "2020-01-01").Previous()
	holds(t, err, "no-price-change")
}

func TestPricesFromExcel(t *testing.T) {
	book := excelize.NewFile()
	for i, row := range [][]any{{"Preise"}, {}, {"Tarif", "ID", "Bezeichnung", "Einheit", "Netto"}, {"t", "a", "A", "ct/kWh", 1.559}} {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	c := load(t, map[string]string{"products/p/preise/2021-01-01.xlsx": must(book.WriteToBuffer())(t).String()})
	equal(t, figures(must(edition(t, c, "p", "2021-01-01").Prices())(t)), "1,559/1,86")
}

func TestPriceFilesHaveLimits(t *testing.T) {
	const header = "tariff;id;name;unit;net\n"
	for file, text := range map[string]string{
		"2021-01-01.csv":  header + strings.Repeat("t;a;A;EUR;1\n", 10_001),
		"2021-01-01.xlsx": strings.Repeat("x", 3<<20),
		"2021-01-01.yaml": strings.Repeat("#", 3<<20),
	} {
		_, err := edition(t, load(t, map[string]string{"products/p/preise/" + file: text}), "p", "2021-01-01").Prices()
		holds(t, err, "larger than the limit")
	}
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	must(must(archive.Create("xl/sheet.xml"))(t).Write(make([]byte, 17<<20)))(t)
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	_, err := edition(t, load(t, map[string]string{"products/p/preise/2021-01-01.xlsx": packed.String()}), "p", "2021-01-01").Prices()
	holds(t, err, "unpacks to more than the limit of 16 MiB")
}

func TestLoadFindsMisplacedFiles(t *testing.T) {
	for file, want := range map[string]string{
		"products/p/preise/neu.yaml":               "must be a date",
		"products/p/preise/2020-01-01 Kopie.yaml":  "must be a date",
		"products/p/agb/2020-13-01.md":             "the calendar has no day",
		"products/p/agb/2020-01-01.docx":           "does not read .docx",
		"products/p/preise/alt/2019-01-01.yaml":    "holds no folders",
		"products/p/preise/01.01.2020.csv":         "two files take effect on 2020-01-01",
		"products/p/preise.yaml":                   "is both this file and the dated folder",
		"products/p/product.yml":                   "two files hold product",
		"shared/umlagen/2021-01-01.csv":            "only prices can be a table",
		"produkts/q/product.yaml":                  "did you mean products?",
		"docgen.yaml":                              "the content is in format 2",
		"shared/" + strings.Repeat("a/", 20) + "b": "limit of 16",
	} {
		_, findings := catalog.Load(tree(map[string]string{file: "format: 2\nnew: key"}), "c")
		if holds(t, findings, want); len(findings) != 1 {
			t.Errorf("%s gives %d findings", file, len(findings))
		}
	}
	for _, litter := range []string{"~$2020-01-01.xlsx", ".DS_Store", "Thumbs.db", "desktop.ini", "2020-01-01.yaml~", ".~lock.a.csv#", "._2020-01-01.yaml"} {
		load(t, map[string]string{"products/p/preise/" + litter: "x"})
	}
}

func TestProductFaults(t *testing.T) {
	for text, want := range map[string]string{
		"name: P\nsupplier: x":                      "product.yaml:2:11: there is no folder c/suppliers/x",
		"name: P\nsupplier: s\nkind: sondervertag":  "did you mean sondervertrag?",
		"name: P\nsupplier: s\nend: 1. Januar 2019": "before it starts",
		"name: P\nsupplier: s\nnt_share: 0,4":       "give it in per cent",
		"supplier: s":                               "name is missing",
		"-":                                         "has no product.yaml",
	} {
		_, err := load(t, map[string]string{"products/p/product.yaml": text}).Product("p")
		holds(t, err, want)
	}
}

func TestAssetsStayInside(t *testing.T) {
	fsys := tree(map[string]string{"shared/agb/2020-01-01.md": "", "shared/logo.svg": "bild"})
	fsys["shared/link.svg"] = &fstest.MapFile{Mode: fs.ModeSymlink, Data: []byte("logo.svg")}
	c, findings := catalog.Load(fsys, "c")
	holds(t, findings, "c/shared/link.svg: this is a symbolic link")
	e := edition(t, c, "p", "2020-01-01")
	from := must(e.Text("agb"))(t).File
	equal(t, string(must(e.Asset(from, "logo.svg"))(t)), "bild")
	for name, want := range map[string]string{"../../x": "outside", "/logo.svg": "outside", "link.svg": "no file", "lgo.svg": "did you mean logo.svg?"} {
		_, err := e.Asset(from, name)
		holds(t, err, want)
	}
}

func TestLayersGoFromSharedToProduct(t *testing.T) {
	e := edition(t, load(t, map[string]string{"products/p/theme.yaml": "b", "shared/theme.yaml": "a"}), "p", "2020-01-01")
	equal(t, must(e.Layers("theme"))(t), "[{c/shared/theme.yaml a } {c/products/p/theme.yaml b }]")
}

func TestConcurrentReaders(t *testing.T) {
	e := edition(t, sample(t), "sparinstrom", "2026-03-01")
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if parts, err := e.Comparison("prima"); err != nil || parts[1].Gross.New.String() != "29,94" {
				t.Error(parts, err)
			}
		})
	}
	group.Wait()
}

func TestPeriods(t *testing.T) {
	for typed, want := range map[string]string{
		"1 Monat":     "einen Monat, ein Monat, einem Monat, eines Monats, 28.02.2026",
		"eine Woche":  "eine Woche, eine Woche, einer Woche, einer Woche, 07.02.2026",
		"1 Jahr":      "ein Jahr, ein Jahr, einem Jahr, eines Jahres, 31.01.2027",
		"12 Monaten":  "zwölf Monate, zwölf Monate, zwölf Monaten, von zwölf Monaten, 31.01.2027",
		"zwei Wochen": "zwei Wochen, zwei Wochen, zwei Wochen, von zwei Wochen, 14.02.2026",
		"14 Tage":     "14 Tage, 14 Tage, 14 Tagen, von 14 Tagen, 14.02.2026",
		"8 Werktage":  "acht Werktage, acht Werktage, acht Werktagen, von acht Werktagen, ",
		"0 Tage":      "", "Monat": "", "1,5 Monate": "", "1 Monat zum Monatsende": "",
	} {
		var p catalog.Period
		got := ""
		if p.UnmarshalText([]byte(typed)) == nil {
			got = strings.Join([]string{p.String(), p.Nominative(), p.Dative(), p.Within(), p.After(input.DateOf(2026, 1, 31)).Short()}, ", ")
		}
		equal(t, got, want)
	}
}

func FuzzPeriod(f *testing.F) {
	f.Add("zwölf Monate")
	f.Fuzz(func(t *testing.T, typed string) {
		var p, again catalog.Period
		if p.UnmarshalText([]byte(typed)) == nil && (again.UnmarshalText([]byte(p.Dative())) != nil || again != p) {
			t.Errorf("%q does not read back from %q", typed, p.Dative())
		}
	})
}
