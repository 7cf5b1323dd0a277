package check_test

import (
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/content"
	"docgen/internal/check"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
)

func loose(tb testing.TB, text, day string) diag.List {
	tb.Helper()
	project, _ := compose.Open(compose.Folders{})
	checker, findings := check.New(func(file string) (string, bool) { return text, file == "t.md" }, "")
	date, err := input.ParseDate(day)
	if len(findings) > 0 || err != nil {
		tb.Fatal(findings, err)
	}
	document := project.Loose(compose.LooseFile{Name: "t.md", Data: []byte(text)}, nil)
	return checker.Loose(document, nil, date, document.Findings).Sorted()
}

// TestWording reads cases of "=== name [@day]", a text, "-->", and a line "line severity rule[: part of message]" for each finding.
func TestWording(t *testing.T) {
	data, err := os.ReadFile("testdata/wording.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range strings.Split("\n"+string(data), "\n=== ")[1:] {
		name, text, _ := strings.Cut(text, "\n")
		name, day, dated := strings.Cut(name, " @")
		if !dated {
			day = "2026-03-01"
		}
		text, expected, _ := strings.Cut(text, "\n-->")
		t.Run(name, func(t *testing.T) {
			findings := loose(t, text, day)
			lines := strings.FieldsFunc(expected, func(r rune) bool { return r == '\n' })
			if len(findings) != len(lines) {
				t.Fatalf("got %d findings, want %d:\n%v", len(findings), len(lines), findings)
			}
			for i, f := range findings {
				head, words, _ := strings.Cut(lines[i], ": ")
				if fmt.Sprint(f.Pos.Line, " ", f.Severity, " ", f.Rule) != head || !strings.Contains(f.Message, words) || f.Hint == "" {
					t.Errorf("got %+v, want %s", f, lines[i])
				}
			}
		})
	}
}

// review judges the sample's SparINstrom with one file changed. An empty old text appends, or makes the file.
func review(t *testing.T, day, file, old, text string) diag.List {
	t.Helper()
	files := fstest.MapFS{file: {}}
	err := fs.WalkDir(content.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{}
			files[name].Data, err = content.FS.ReadFile(name)
		}
		return err
	})
	before := string(files[file].Data)
	if err != nil || !strings.Contains(before, old) {
		t.Fatalf("%s lacks %q: %v", file, old, err)
	}
	if files[file].Data = []byte(strings.ReplaceAll(before, old, text)); old == "" {
		files[file].Data = []byte(before + "\n" + text)
	}
	project, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: files, Name: "content"}})
	date, _ := input.ParseDate(day)
	edition, err := project.Edition("sparinstrom", date)
	if err != nil {
		t.Fatal(findings, err)
	}
	checker, findings := check.New(project.Source, "content/shared/recht.yaml")
	documents, more := edition.Documents()
	return checker.Review(edition, documents, append(findings, more...)).Sorted()
}

func TestEdition(t *testing.T) {
	const (
		product  = "products/sparinstrom/"
		terms    = product + "agb/2025-01-01.md"
		supplier = "suppliers/ingolstadt/"
	)
	prices, err := content.FS.ReadFile(product + "preise/2026-03-01.yaml")
	if err != nil {
		t.Fatal(err)
	}
	ownRule := "expired:\n  - {id: own, from: 2026-01-01, words: [grundpreis], reason: it is gone, source: own, status: secondary source}"
	for _, c := range []struct{ day, file, old, text, want string }{
		{"2026-03-01", terms, "", "Der Preis beträgt 29,94 Cent/kWh.", "warning typed-amount"},
		{"2026-03-01", terms, "", "Die KWKG-Umlage beträgt 0,277 ct/kWh.", "warning typed-amount"},
		{"2026-03-01", terms, "", "Die Kündigungsfrist beträgt einen Monat.", "warning typed-amount"},
		{"2026-03-01", terms, "", "Die Steuer beträgt 19 %.", "warning typed-amount"},
		{"2026-03-01", terms, "", "Der Tarif SparInstrom gilt.", "warning two-spellings"},
		{"2026-03-01", terms, "", "Schreiben Sie an die Ringlestraße 28.", "warning two-spellings"},
		{"2026-03-01", terms, "", "Es gilt Ziffer 3 des Preisblatts.", "warning typed-reference"},
		{"2026-03-01", terms, "", "Die OS-Plattform hilft.", "error expired-law"},
		{"2025-08-01", terms, "", "Die OS-Plattform hilft.", "warning expired-law"},
		{"2025-07-01", terms, "", "Die OS-Plattform hilft.", ""},
		{"2026-03-01", product + "fakten.yaml", "erstlaufzeit: 12 Monate", "erstlaufzeit: 25 Monate", "error term-limit"},
		{"2026-03-01", product + "fakten.yaml", "  kuendigung: 1 Monat", "  kuendigung: 6 Wochen", "error term-limit"},
		{"2026-03-01", product + "fakten.yaml", "preisaenderung: 1 Monat", "preisaenderung: 4 Wochen", "error term-limit"},
		{"2026-04-16", product + "preise/2026-04-16.yaml", "", string(prices), "warning price-day"},
		{"2026-03-01", supplier + "supplier.yaml", "DE09ZZZ", "DE08ZZZ", "error check-digits"},
		{"2026-03-01", supplier + "netzentgelte/2026-01-01.yaml", "inhabitants: 140000", "inhabitants: 90000", "error concession-cap"},
		{"2026-03-01", supplier + "stromkennzeichnung/2025-07-01.yaml", "year: 2024", "year: 2023", "warning stale-label"},
		{"2026-03-01", "shared/fakten.yaml", "www.schlichtungsstelle-energie.de", "www.beispiel.example", ""},
		{"2026-03-01", "shared/fakten.yaml", "schlichtungsstelle-energie.de", "beispiel.example", "warning required-content"},
		{"2026-03-01", "shared/recht.yaml", "", ownRule, "error expired-law"},
	} {
		findings := review(t, c.day, c.file, c.old, c.text)
		for _, f := range findings {
			if fmt.Sprint(f.Severity, " ", f.Rule) != c.want {
				t.Errorf("%.50s: got %+v, want %q", c.text, f, c.want)
			}
		}
		if len(findings) == 0 && c.want != "" {
			t.Errorf("%.50s: no finding, want %s", c.text, c.want)
		}
	}
}

func FuzzLoose(f *testing.F) {
	f.Add("---\nnumbering: paragraph\n---\n## A {#a}\n1. Abs. 2 Satz 1 und [](#a) (Tel. 0123 456789) die die Weg 1 DE12 a)[^x]\n\n[^x]: 3 Monate İ")
	f.Fuzz(func(t *testing.T, text string) {
		for _, finding := range loose(t, text, "2026-03-01") {
			if finding.Rule == "" || finding.Message == "" {
				t.Errorf("incomplete finding %+v", finding)
			}
		}
	})
}
