package importer

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"docgen/internal/diag"
	"docgen/internal/importer/source"
	"docgen/internal/markup"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata")

func mustImport(tb testing.TB, name string, data []byte, options Options) (Result, diag.List) {
	tb.Helper()
	result, findings := Import(name, data, options)
	if findings.Failed() {
		tb.Fatalf("%s: %v", name, findings)
	}
	return result, findings
}

func read(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func pages(tb testing.TB, choice string) Options {
	tb.Helper()
	var options Options
	if err := options.Pages.UnmarshalText([]byte(choice)); err != nil {
		tb.Fatal(err)
	}
	return options
}

// samples lists the texts in testdata. Beside each, a .want file holds its import and then its remarks.
func samples() []string {
	texts, _ := filepath.Glob("testdata/*.txt")
	markdown, _ := filepath.Glob("testdata/*.md")
	return append(texts, markdown...)
}

func TestSamples(t *testing.T) {
	for _, path := range samples() {
		t.Run(filepath.Base(path), func(t *testing.T) {
			result, findings := mustImport(t, filepath.Base(path), read(t, path), Options{})
			checkGolden(t, path+".want", result, findings)
		})
	}
}

func checkGolden(t *testing.T, path string, result Result, findings diag.List) {
	t.Helper()
	got := fmt.Sprintf("%s-- %d of %d references linked --\n%v\n", result.Markdown, result.Linked, result.References, findings)
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want := string(read(t, path)); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestDividedWords(t *testing.T) {
	for _, c := range [][3]string{
		{"die Abrech-", "nung", "die Abrechnung"},
		{"per E-", "Mail", "per E-Mail"},
		{"die Mahn-", "und Inkassokosten", "die Mahn- und Inkassokosten"},
		{"die Ab-", "bzw. Ummeldung", "die Ab- bzw. Ummeldung"},
		{"gilt den-", "noch", "gilt dennoch"},
		{"ein Verbund, im Verb-", "und", "im Verbund"},
		{"ist CO2-", "neutral", "ist CO2-neutral"},
		{"die 12-", "monatige", "die 12-monatige"},
		{"die LIEFER-", "BEDINGUNGEN", "die LIEFERBEDINGUNGEN"},
		{"unter www.rad-", "werk.example", "www.rad-werk.example"},
		{"Mieter und/", "oder Fahrer", "und/oder"},
		{"die Ab\u00ad", "rechnung", "die Abrechnung"},
	} {
		result, _ := mustImport(t, "a.txt", []byte("Dazu sagt der Vertrag, "+c[0]+"\n"+c[1]+" sei so."), Options{})
		if !strings.Contains(result.Markdown, c[2]) {
			t.Errorf("%q + %q gave %q", c[0], c[1], result.Markdown)
		}
	}
}

func TestShortFormInFootnote(t *testing.T) {
	result, findings := mustImport(t, "a.md", []byte("## § 1 Miete\n\n(1) Sie ist fällig.[^a]\n\n(2) Bar.\n\n[^a]: Siehe Abs. 2, also § 1 Abs. 2.\n"), Options{})
	if !strings.Contains(result.Markdown, "Siehe Abs. 2, also [](#miete-bar).") || !strings.Contains(findings.Error(), "a footnote has no clause") {
		t.Errorf("got %q with %v", result.Markdown, findings)
	}
}

func TestPages(t *testing.T) {
	data := []byte("Auftrag \ufffd\n\f1. Miete\nDie Miete ist fällig.\n\f2. Ende\nEs gilt Ziffer 1.\n\fDatenschutz\n")
	result, findings := mustImport(t, "a.txt", data, pages(t, "2-3"))
	want := "---\nnumbering: decimal\n---\n\n## Miete {#miete}\n\nDie Miete ist fällig.\n\n## Ende {#ende}\n\nEs gilt [](#miete).\n"
	if result.Markdown != want || len(findings) > 0 {
		t.Errorf("got %q with %v", result.Markdown, findings)
	}
	for _, bad := range []string{"", "0", "3-2", "a", "1-b", "-3"} {
		if err := new(Pages).UnmarshalText([]byte(bad)); err == nil {
			t.Errorf("%q was taken for pages", bad)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		name, data string
		options    Options
		want       string
	}{
		{"a.txt", " \n\n", Options{}, "no text"},
		{"a.txt", "Eins\fZwei", pages(t, "2-3"), "there is no page 3: the file has 2"},
		{"a.txt", "Eins\nKÃ¼ndigung", Options{}, "a.txt:2:2: Ã¼ is UTF-8"},
		{"a.txt", strings.Repeat("Wort ", source.MaxText/4), Options{}, "beyond the limit"},
		{"a.txt", strings.Repeat("a\n", source.MaxLines+2), Options{}, "beyond the limit"},
		{"a.txt", strings.Repeat("1. Miete\n", maxNumbers+10), Options{}, "numbers that may be clauses"},
		{"a.md", "---\nnumbering: decimal\n---\n## Miete\n", Options{}, "docgen's markup already"},
		{"a.pdf", "%PDF-1.7", Options{}, "pdftotext, which is not installed"},
		{"a.docx", "Text", Options{}, "damaged or of another kind"},
		{"a.docx", "PK\x03\x04", Options{}, "damaged"},
		{"a.docx", "PK\x03\x04", pages(t, "1"), "no fixed pages"},
		{"a.doc", "\xd0\xcf\x11\xe0", Options{}, "old kind"},
		{"a.rtf", `{\rtf1`, Options{}, "RTF"},
	} {
		result, findings := Import(c.name, []byte(c.data), c.options)
		if !findings.Failed() || !strings.Contains(findings.Error(), c.want) || result.Markdown != "" {
			t.Errorf("%s %.20q: got %v, want %q", c.name, c.data, findings, c.want)
		}
	}
}

// TestVerifyFindsChanges spoils the output in each way that import promises to notice.
func TestVerifyFindsChanges(t *testing.T) {
	for _, c := range [][3]string{
		{"nur mit ", "mit ", "wrapped.txt:14: the source reads"},
		{"zurück.", "zurück,", "wrapped.txt:24"},
		{"im Voraus", "imVoraus", "wrapped.txt:7"},
		{"E-Mail", "EMail", ""}, // a hyphen at a line's end may go
		{"12-monatige", "13-monatige", "wrapped.txt:15"},
		{" number=5", "", "wrapped.txt:33"},
		{"[](#rueckgabe-abgerechnet)", "[](#rueckgabe-station)", "wrapped.txt:11"},
		{"[](#rueckgabe-abgerechnet)", "[](#fehlt)", "the markup cannot hold this"},
		{"Satz 3.\n", "Satz 3. Ende\n", "wrapped.txt:33"},
	} {
		src, err := source.Read("wrapped.txt", read(t, "testdata/wrapped.txt"), Options{})
		if err != nil {
			t.Fatal(err)
		}
		pieces, _ := cutIntoPieces(src)
		text := newText(src, pieces)
		result, err := text.settle()
		if err != nil || !strings.Contains(result.Markdown, c[0]) {
			t.Fatalf("%q is not in the output: %v", c[0], err)
		}
		document, findings := markup.ParseFile("a.md", strings.Replace(result.Markdown, c[0], c[1], 1))
		faults, _ := text.verify(document, printedTexts(document), findings)
		if (len(faults) > 0) != (c[2] != "") || len(faults) > 0 && !strings.Contains(faults[0].finding.Error(), c[2]) {
			t.Errorf("%q for %q: got %v, want %q", c[1], c[0], faults, c[2])
		}
	}
}

// FuzzImport demands more than that nothing panics: whatever can be read must also pass the comparison.
func FuzzImport(f *testing.F) {
	for _, path := range samples() {
		f.Add(read(f, path), strings.HasSuffix(path, ".md"))
	}
	f.Add([]byte(strings.Repeat("\xd0", 2100)), true) // a word that only the markup's limit refuses
	f.Fuzz(func(t *testing.T, data []byte, markdown bool) {
		name := "a.txt"
		if markdown {
			name = "a.md"
		}
		checkAnyImport(t, name, data)
	})
}

func checkAnyImport(t *testing.T, name string, data []byte) {
	result, findings := Import(name, data, Options{})
	if strings.Contains(result.Markdown, "{{") {
		t.Errorf("a template would run in %q", result.Markdown)
	}
	for _, finding := range findings {
		if finding.Rule == "import-mismatch" {
			t.Errorf("%s %.400q: %v", name, data, finding)
		}
	}
}

func BenchmarkImport(b *testing.B) {
	for _, sections := range []int{40, 400} {
		text, _ := randomTerms(1, sections)
		b.Run(fmt.Sprintf("%d words", len(strings.Fields(text))), func(b *testing.B) {
			for b.Loop() {
				_, _ = mustImport(b, "a.txt", []byte(text), Options{})
			}
		})
	}
}
