package html

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"docgen/render/doc"
	"docgen/render/internal/specimen"
)

func page(t *testing.T, info doc.Info, documents ...*doc.Document) string {
	t.Helper()
	data, err := Page(specimen.Theme(), info, documents)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func all(pattern, page string) []string {
	var found []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(page, -1) {
		found = append(found, match[1])
	}
	return found
}

func TestEveryWordComesOnceAndInOrder(t *testing.T) {
	_, body, _ := strings.Cut(page(t, doc.Info{}, specimen.Rules(), specimen.Order(), specimen.Rules()), "</nav>")
	body = regexp.MustCompile(`</?(a|span|strong|em|ins|del|code|sup)\b[^>]*>`).ReplaceAllString(body, "")
	got := strings.Fields(html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(body, " ")))
	want := strings.Fields(`Offene Werkstatt Werkstattordnung 1. Nutzung 1.1 Mitglieder haben Zutritt. Gäste zahlen 3 €1.
		Kinder <b> & Hunde nicht. 1.2 Siehe Ziffer 1.1 Satz 2, die Bestellung und unsere Seite: ` + "Werk\u00adzeug" + ` Leitern
		Zeiten Offen ist montagsfreitags Tür 41 Anhang 12 Plätze Erst messen. Regal A Fach 2 1 Nur in bar. Stand 1. März
		Bestellung An die Werkstatt 1. Preise EUR Material Leim 2,125 Holz 10 Summe 12,13
		Anteile Sommer geschätzt Winter Fichte 99,8 49,9 Eiche 0,2 Mengen Sommer geschätzt Winter Bretter 99,8 49,9 Leisten 0,2
		Abholung Versand Menge* kg Tag Nummer 17 ☒ Mitglied Eilig Unterschrift`)
	if !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestMarkup(t *testing.T) {
	rules, order := page(t, doc.Info{Title: "A & B", Siblings: true}, specimen.Rules()), page(t, doc.Info{}, specimen.Order())
	for _, want := range []string{
		`<html lang="de">`, `<title>A &amp; B</title>`, `<title>Bestellung</title>`, `--accent: #00587a`,
		"<section>\n" + `<h2 id="nutzung"><span class="number">1.</span> Nutzung</h2>`,
		`<li id="nr_1-2"><span class="number">1.2</span>`,
		`Zutritt. <span id="gaeste">Gäste zahlen <strong>`, `</sup>. </span>Kinder`,
		`<a href="#gaeste">`, `<a href="bestellung.html#preise">`,
		`<a href="https://example.org/?a=1&amp;b=2">unsere <em>Seite</em></a>`,
		`<del>montags</del><ins>freitags</ins><br>`,
		`<img alt="Zeichen der Werkstatt" width="60" height="30" src="data:image/svg+xml;base64,`,
		`<tr><td></td><th scope="col" class="decimal">EUR</th></tr>`, `<th scope="rowgroup" colspan="2">Material</th>`,
		`<tr class="total"><th scope="row">Summe</th><td class="decimal" style="--pad:1ch">12,13</td>`,
		`stroke-dasharray="0.10 100"`, `<span class="bar" style="--length:50.0%"></span>49,9`,
		`<div role="radiogroup" aria-label="Übergabe">`, `<input type="radio" value="versand" checked name="art"`,
		`<input type="text" value="&#34;5&#34;" name="menge" title="Menge in kg" required>`,
		`<textarea rows="3" name="wunsch" aria-label="Wünsche">`,
	} {
		if !strings.Contains(rules+order, want) {
			t.Errorf("missing: %s", want)
		}
	}
	if got := strings.Join(all(`<(h\d)`, rules+order), " "); got != "h1 h2 h3 h2 h1 h2" {
		t.Errorf("headings are %s", got)
	}
	if alone := page(t, doc.Info{}, specimen.Rules()); !strings.Contains(alone, ", die Bestellung und") {
		t.Error("a document that is not there got a link")
	}
}

func TestIdsAreUniqueAndLinksArrive(t *testing.T) {
	namesake := specimen.Rules()
	namesake.Title = "Zweite Ordnung"
	pack := page(t, doc.Info{}, specimen.Rules(), namesake, specimen.Order(), specimen.Rules())
	ids, links := all(` id="([^"]*)"`, pack), all(` href="#([^"]*)"`, pack)
	if slices.Sort(ids); len(slices.Compact(slices.Clone(ids))) != len(ids) {
		t.Errorf("ids repeat: %v", ids)
	}
	for _, link := range links {
		if !slices.Contains(ids, link) {
			t.Errorf("nothing has the id %s", link)
		}
	}
	if !slices.Contains(links, "bestellung--preise") || strings.Count(pack, "<article") != 3 || strings.Count(pack, "<header>") != 2 {
		t.Errorf("links are %v in\n%s", links, pack)
	}
}

func TestFaultsAreCollected(t *testing.T) {
	at := func(line int) doc.Pos { return doc.Pos{File: "a.md", Line: line} }
	_, err := Page(specimen.Theme(), doc.Info{}, []*doc.Document{{Blocks: []doc.Block{
		&doc.Paragraph{Text: doc.Text{{Text: "hier", Link: &doc.Link{URL: "ftp://example.org"}, Pos: at(1)}}},
		&doc.Picture{At: doc.At{Pos: at(2)}, Name: "b.gif", Data: []byte("GIF89a")},
	}}})
	want := "a.md:1: the link \"ftp://example.org\" cannot be used\na.md:2: picture b.gif: GIF files cannot be used"
	if err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}
