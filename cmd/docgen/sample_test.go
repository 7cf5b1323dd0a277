package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"docgen/content"
	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/input"
	"docgen/internal/pdftest"
	"docgen/render/doc"
)

func buildSample(t *testing.T, product, day string) string {
	out := t.TempDir()
	mustRun(t, "build", "--product", product, "--valid-from", day, "--out", out)
	return filepath.Join(out, product, day)
}

func TestFiguresReachThePage(t *testing.T) {
	for _, c := range []struct{ product, day, document, figures string }{
		{"sparinstrom", "2026-03-01", "preisblatt", "25,16 29,94|12,08 14,38|28,27 33,64|20,85 24,81|14,96 17,80|1,50|2,50|12,50|" +
			"0,446|1,559|0,941|2,05|19 %|Geltend ab 1. März 2026|1. Januar 2025"},
		{"sparinstrom", "2026-03-01", "stromkennzeichnung", "74,1|16,2|9,0|0,7|204|50,9|49,1|1,8|29,6|16,4|1,3|373|11,4|22,8|13,4|1,5|298|0,0000"},
		{"ersatzversorgung", "2022-11-16", "preisblatt", "59,32 70,59|6,54 7,78|93,36|78,45|2,050|1,990|0,000|0,378|0,437|0,419|0,003|5,277|" +
			"4,69|58,00|8,90|9,967|66,90|49,353|11,55|83,2|57,2|42,8|34,7|0,2|39,2|350|0,0003|finanziert aus der EEG-Umlage"},
		{"swmobil", "2024-03-01", "auftrag", "33,88|32,09|65,69|17,74|20,00|28,47|26,97|55,20|14,91|16,81"},
	} {
		text := pdftest.OpenFile(t, filepath.Join(buildSample(t, c.product, c.day), c.document+".pdf")).Flow()
		for figure := range strings.SplitSeq(c.figures, "|") {
			if !regexp.MustCompile(`(^|[^\d,])` + regexp.QuoteMeta(figure) + `(\D|$)`).MatchString(text) {
				t.Errorf("%s %s lacks %q", c.product, c.document, figure)
			}
		}
	}
}

func TestManifestAndPack(t *testing.T) {
	dir := buildSample(t, "sparinstrom", "2026-03-01")
	data, err := os.ReadFile(filepath.Join(dir, "manifest.json"))
	var manifest build.Manifest
	if err != nil || json.Unmarshal(data, &manifest) != nil || len(manifest.Files) != 9 {
		t.Fatalf("manifest: %v\n%s", err, data)
	}
	for _, entry := range manifest.Files {
		data, err := os.ReadFile(filepath.Join(dir, entry.File))
		if err != nil {
			t.Fatal(err)
		}
		if fmt.Sprintf("%x", sha256.Sum256(data)) != entry.SHA256 || pdftest.Open(t, data).Pages != entry.Pages || len(data) > 500<<10 {
			t.Errorf("%s has %d bytes and does not match %+v", entry.File, len(data), entry)
		}
	}
	pack := pdftest.OpenFile(t, filepath.Join(dir, "vertragsunterlagen.pdf"))
	for page := range pack.Pages {
		text := strings.Join(strings.Fields(pack.Text(page)), " ")
		for _, want := range []string{"Mustertext", "Geltend ab", fmt.Sprintf("Seite %d von %d", page+1, pack.Pages)} {
			if !strings.Contains(text, want) {
				t.Errorf("page %d lacks %q", page+1, want)
			}
		}
	}
	if !strings.Contains(pack.Text(1), "Widerrufsbelehrung") {
		t.Error("the withdrawal instruction is not on the back of the order form")
	}
}

// TestEveryWordOnceAndInOrder compares the letters that the tags of each PDF hold with those of its tree.
func TestEveryWordOnceAndInOrder(t *testing.T) {
	project, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: content.FS, Name: "content"}})
	if findings.Failed() {
		t.Fatal(findings)
	}
	for product, text := range map[string]string{"sparinstrom": "2026-03-01", "swmobil": "2024-03-01", "oekostrom": "2026-01-01"} {
		day, _ := input.ParseDate(text)
		edition, err := project.Edition(product, day)
		if err != nil {
			t.Fatal(err)
		}
		dir := buildSample(t, product, text)
		for _, name := range edition.Names {
			tree := edition.Document(name).Tree
			file := pdftest.OpenFile(t, filepath.Join(dir, name+".pdf"))
			got, want := letters(taggedText(file)), letters(wordsOf(tree.Blocks))
			for _, note := range tree.Footnotes {
				// A footnote stands at the foot of its page, wherever that falls in the text.
				words := letters(note.Mark + wordsOf(note.Blocks))
				if strings.Count(got, words) != 1 {
					t.Errorf("%s %s: footnote %s is not there exactly once", product, name, note.Mark)
				}
				got = strings.Replace(got, words, "", 1)
			}
			if at := firstDifference(got, want); at >= 0 {
				t.Errorf("%s %s:\nthe PDF has  %.90s\nthe text has %.90s", product, name, got[max(0, at-30):], want[max(0, at-30):])
			}
		}
	}
}

func taggedText(file *pdftest.File) string {
	var b strings.Builder
	for page := range file.Pages {
		for _, piece := range regexp.MustCompile(`(?m)^\s*(".*")$`).FindAllStringSubmatch(file.Tags(page), -1) {
			words, _ := strconv.Unquote(piece[1]) // what it cannot read is then missed
			b.WriteString(words)
		}
	}
	return b.String()
}

func wordsOf(blocks []doc.Block) string {
	var b strings.Builder
	for _, block := range blocks {
		switch n := block.(type) {
		case *doc.Heading:
			b.WriteString(n.Number.Label + n.Text.String())
		case *doc.Paragraph:
			b.WriteString(n.Text.String())
		case *doc.List:
			for _, item := range n.Items {
				b.WriteString(item.Number.Label + wordsOf(item.Blocks))
			}
		case *doc.FieldRow:
			for _, field := range n.Fields {
				b.WriteString(field.Label.String() + field.Unit)
				if field.Fixed {
					b.WriteString(field.Value)
				}
			}
		case *doc.Chart:
			b.WriteString(wordsOf([]doc.Block{n.Table()}))
		default:
			for children := range doc.Children(n) {
				b.WriteString(wordsOf(children))
			}
		}
	}
	return b.String()
}

// letters drops spaces and the signs that typesetting may add or change: bullets, dashes and soft hyphens.
func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune(".,;:§%€()", r) {
			return r
		}
		return -1
	}, text)
}

func firstDifference(a, b string) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return i
		}
	}
	if len(a) == len(b) {
		return -1
	}
	return min(len(a), len(b))
}
