package redline

import (
	"bytes"
	"encoding/json"
	"flag"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"docgen/render/doc"
)

var update = flag.Bool("update", false, "write the expected reports anew")

func TestReports(t *testing.T) {
	report := sample(t)
	report.Comparisons[0].Prices, report.Comparisons[0].Effects = priceChanges(sheets(t)), yearlyEffects(sheets(t))
	for name, got := range map[string][]byte{"report.txt": report.Text(false), "report.md": report.Markdown()} {
		if *update {
			if err := os.WriteFile("testdata/"+name, got, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if string(got) != testdata(t, name) {
			t.Errorf("%s differs:\n%s", name, got)
		}
	}
	colored := report.Text(true)
	if !bytes.Contains(colored, []byte("\x1b[31m[-1,50-]\x1b[0m")) || !bytes.Equal(regexp.MustCompile("\x1b\\[\\d+m").ReplaceAll(colored, nil), report.Text(false)) {
		t.Errorf("colour must add to the text and change nothing:\n%s", colored)
	}
}

func TestJSON(t *testing.T) {
	report := sample(t)
	report.Comparisons[0].Prices = priceChanges(sheets(t))
	data, err := report.JSON()
	var read struct {
		Changes []struct {
			Document, Kind, Old, New string
			OldText                  string `json:"old_text"`
			NewText                  string `json:"new_text"`
			Gross                    struct{ Old, New, Difference, Percent string }
		}
	}
	if err != nil || json.Unmarshal(data, &read) != nil {
		t.Fatalf("%v: %s", err, data)
	}
	var lines []string
	for _, c := range read.Changes {
		lines = append(lines, strings.Join([]string{c.Document, c.Kind, c.Old, c.New, c.OldText, c.NewText, c.Gross.New, c.Gross.Difference, c.Gross.Percent}, "|"))
	}
	for _, want := range []string{
		"preisblatt|price|||Arbeitspreis: 25,00 ct/kWh netto, 29,75 ct/kWh brutto|Arbeitspreis: 24,00 ct/kWh netto, 28,56 ct/kWh brutto|28.56|-1.19|-4.0",
		"agb|added||2.2||Ein Bonus wird mit der ersten Jahresrechnung verrechnet.|",
		"agb|renumbered|2.2|2.3|Jeden Monat ist ein Abschlag fällig.|Jeden Monat ist ein Abschlag fällig.|",
		"agb|changed|2.3|2.4|Eine Mahnung kostet 1,50 EUR, wenn Sie\n– die Rechnung erhalten haben und\n– trotzdem nicht zahlen.|Eine Mahnung kostet 2,50 EUR",
		"agb|moved|1.2|3.1|Den Zähler",
	} {
		if !strings.Contains(strings.Join(lines, "\n"), want) {
			t.Errorf("no %q in\n%s", want, strings.Join(lines, "\n"))
		}
	}
	if empty, _ := compared(t, "Gleich.", "Gleich.").JSON(); !bytes.Contains(empty, []byte(`"changes": []`)) {
		t.Errorf("without changes: %s", empty)
	}
}

func TestTextStaysText(t *testing.T) {
	const sharp = "1. <script>x</script> *y* @team \x1b[2J"
	report := reportOf(&doc.Document{}, &doc.Document{Title: sharp, Blocks: []doc.Block{&doc.Heading{Level: 2, Text: doc.Plain(sharp)}}})
	html, err := report.HTML(Frame{Title: sharp, Notice: sharp})
	if err != nil || bytes.Contains(html, []byte("<script>x")) || !bytes.Contains(html, []byte("<ins>1. &lt;script&gt;x")) {
		t.Errorf("HTML: %v\n%s", err, html)
	}
	if got := string(report.Markdown()); !strings.Contains(got, `<ins>1. &lt;script\>x&lt;/script\> \*y\* @&#8203;team \[2J</ins>`) {
		t.Errorf("Markdown:\n%s", got)
	}
	if got := report.Text(false); bytes.ContainsRune(got, '\x1b') {
		t.Errorf("terminal: %q", got)
	}
	if got := markdownLine([]phrase{{text: "1. März"}}); got != `1\. März` {
		t.Errorf("a date became a list: %s", got)
	}
}

func TestMarkdownFitsAComment(t *testing.T) {
	a := &author{Rand: rand.New(rand.NewPCG(1, 3))}
	got := string(compared(t, a.contract(40).markdown(true), a.contract(40).markdown(true)).Markdown())
	if length := utf8.RuneCountInString(got); length > 65_536 || !regexp.MustCompile(`cut short, with [1-9]\d+ changes left out`).MatchString(got) {
		t.Errorf("%d characters, ending in %s", length, got[len(got)-200:])
	}
}

func TestPaperHasEveryChange(t *testing.T) {
	var deleted, inserted []string
	for text := range doc.Texts(sample(t).paper().Blocks) {
		for _, span := range text {
			if span.Style.Has(doc.Deleted) {
				deleted = append(deleted, span.Text)
			} else if span.Style.Has(doc.Inserted) {
				inserted = append(inserted, span.Text)
			}
		}
	}
	for _, c := range only(sample(t)).Changes {
		for _, phrase := range c.phrases() {
			if !strings.Contains(strings.Join(deleted, ""), phrase.Old) || !strings.Contains(strings.Join(inserted, ""), strings.ReplaceAll(phrase.New, " | ", "")) {
				t.Errorf("%q is not marked", phrase)
			}
		}
	}
	first, err := sample(t).PDF()
	second, _ := sample(t).PDF()
	if err != nil || !bytes.HasPrefix(first, []byte("%PDF")) || !bytes.Equal(first, second) {
		t.Errorf("no PDF, or other bytes each time: %v", err)
	}
}
