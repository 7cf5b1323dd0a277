package approval

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/compose"
	"docgen/internal/input"
)

const (
	textFile   = "products/p/agb.md"
	pricesFile = "products/p/preise/2026-01-01.yaml"
	letterhead = "templates/letterhead.md"
	logoFile   = "suppliers/s/logo.svg"
	square     = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 9 9\">\n<rect width=\"9\" height=\"9\"/></svg>"
)

func project() map[string]string {
	return map[string]string{
		"docgen.yaml":               "format: 1\n",
		"shared/umsatzsteuer.yaml":  "percent: 19\n",
		"shared/theme.yaml":         "sizes: {body: 10}\n",
		"suppliers/s/supplier.yaml": "name: Werke\nstreet: Weg 1\npostcode: '01234'\ncity: Ort\nlogo: logo.svg\n",
		logoFile:                    square,
		"products/p/bild.svg":       square,
		"products/p/product.yaml":   "name: Strom\nsupplier: s\n",
		pricesFile:                  "tariffs: [{id: t, name: Tarif, prices: [{id: a, name: Arbeit, unit: ct/kWh, net: 25.00}]}]\n",
		letterhead:                  "::: header\n{{ .Supplier.Name }}\n\n{{ logo 9 }}\n:::\n\n::: footer\nSeite {page}\n:::\n",
		"templates/agb.md":          "::: columns 2\n{{ body }}\n:::\n",
		textFile: `---
title: AGB
numbering: decimal
---

## Frist {#frist}

1. Sie beträgt **einen Monat**.[^n] Mehr steht [im Netz](https://example.org/a) und unter <https://example.org/b>.

   Das gilt nach [](#frist) immer.

| Posten | netto | brutto |
| --- | --- | --- |
| Brief | 1,00 | |

[Verbrauch]{text verbrauch unit=kWh} [Ort]{text ort}

![Ein Quadrat](bild.svg)

::: chart bars
| Stoff | Wir |
| --- | --- |
| CO₂ | 80 |
:::

[^n]: Ab Zugang.
`,
	}
}

func wordingOf(t *testing.T, files map[string]string) Wording {
	t.Helper()
	content, templates := fstest.MapFS{}, fstest.MapFS{}
	for name, text := range files {
		if template, ok := strings.CutPrefix(name, "templates/"); ok {
			templates[template] = &fstest.MapFile{Data: []byte(text)}
		} else {
			content[name] = &fstest.MapFile{Data: []byte(text)}
		}
	}
	p, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: content, Name: "content"}, Templates: compose.Folder{FS: templates, Name: "templates"}})
	if findings.Failed() {
		t.Fatal(findings)
	}
	edition, err := p.Edition("p", input.DateOf(2026, 1, 1))
	if err != nil {
		t.Fatal(err)
	}
	wording, err := WordingOf(edition)
	if err != nil {
		t.Fatal(err)
	}
	return wording
}

// This is the stored format. If the test fails, users' approvals would be void.
func TestVersion1(t *testing.T) {
	want := fmt.Sprintf(`docgen wording 1
(edition)
	p 2026-01-01
	pack: agb
(prices)
	Preise
	ab 2026-01-01, 19 %% Umsatzsteuer
	t | Tarif |
	  a | Arbeit | | ct/kWh | netto 25.00 | brutto 29.75
agb
	AGB
	Werke
	Seite {page}
	1. Frist
	  1.1 Sie beträgt einen Monat.[1] Mehr steht im Netz <https://example.org/a> und unter https://example.org/b.
	  Das gilt nach Ziffer 1 immer.
	Posten | netto | brutto
	Brief | 1,00 |
	Verbrauch ____ kWh
	Ort ____
	[Bild %x] Ein Quadrat
	Stoff | Wir
	CO₂ | 80
	  [1] Ab Zugang.
`, sha256.Sum256([]byte(square)))
	wording := wordingOf(t, project())
	if got := string(wording.Text()); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if got := wording.Digest(); got != fmt.Sprintf("v1:%x", sha256.Sum256([]byte(want))) {
		t.Errorf("the digest %s is not that of the text", got)
	}
	if parsed, err := ParseWording([]byte(want)); err != nil || !reflect.DeepEqual(parsed, wording) {
		t.Errorf("read back as %q, %v", parsed, err)
	}
}

func TestWhatVoidsAnApproval(t *testing.T) {
	approved := wordingOf(t, project()).Digest()
	for _, c := range []struct {
		name, file, old, now string
		voids                bool
	}{
		{"a word", textFile, "einen Monat", "keinen Monat", true},
		{"a comma", textFile, "Das gilt", "Das, gilt", true},
		{"the title", textFile, "title: AGB", "title: ABG", true},
		{"the numbering", textFile, "decimal", "paragraph", true},
		{"a paragraph leaves its clause", textFile, "   Das gilt", "Das gilt", true},
		{"a figure changes columns", textFile, "| 1,00 | |", "| | 1,00 |", true},
		{"a link's address", textFile, "example.org/a", "example.org/c", true},
		{"a footnote", textFile, "Zugang", "Versand", true},
		{"a field's unit", textFile, "kWh", "MWh", true},
		{"a chart's figure", textFile, "80", "8", true},
		{"a picture in the text", "products/p/bild.svg", `width="9"`, `width="8"`, true},
		{"a price that no document prints", pricesFile, "25.00", "25.01", true},
		{"VAT", "shared/umsatzsteuer.yaml", "19", "16", true},
		{"the supplier's name", "suppliers/s/supplier.yaml", "Werke", "Netze", true},
		{"a template's word", letterhead, "Seite", "Blatt", true},

		{"the theme", "shared/theme.yaml", "10", "12", false},
		{"the logo", logoFile, `width="9"`, `width="8"`, false},
		{"columns become a box", "templates/agb.md", "columns 2", "box", false},
		{"emphasis", textFile, "**einen Monat**", "einen *Monat*", false},
		{"the source is wrapped", textFile, "Mehr steht", "Mehr\n   steht", false},
		{"a comment shifts the lines", textFile, "## Frist", "<!-- neu -->\n\n## Frist", false},
		{"hints for line breaks", textFile, "Sie beträgt", "Sie\u00a0be\u00adträgt", false},
		{"fields take a row each", textFile, "kWh} [Ort]", "kWh}\n\n[Ort]", false},
		{"ids", textFile, "#frist", "#dauer", false},
		{"Windows line ends", textFile, "\n", "\r\n", false},
		{"Windows line ends in a picture", "products/p/bild.svg", "\n", "\r\n", false},
	} {
		files := project()
		if !strings.Contains(files[c.file], c.old) {
			t.Fatalf("%s: %s has no %q", c.name, c.file, c.old)
		}
		files[c.file] = strings.ReplaceAll(files[c.file], c.old, c.now)
		if voids := wordingOf(t, files).Digest() != approved; voids != c.voids {
			t.Errorf("%s: voids the approval: %v", c.name, voids)
		}
	}
}

func FuzzParseWording(f *testing.F) {
	f.Add([]byte(wordingHeader + "\nagb\n\tAGB\n\t  1. Text\n"))
	f.Add([]byte(wordingHeader + "\n\tno section\n"))
	f.Fuzz(func(t *testing.T, text []byte) {
		if wording, err := ParseWording(text); err == nil && !bytes.Equal(wording.Text(), text) {
			t.Errorf("written back as %q", wording.Text())
		}
	})
}

func FuzzRecordKeepsAnyName(f *testing.F) {
	for _, name := range []string{"Test", "null", "~", "- a: 'b' #c", "010", "Größe & \"Co\"", "<<", strings.Repeat("lang ", 40)} {
		f.Add(name)
	}
	day := input.DateOf(2026, 1, 1)
	f.Fuzz(func(t *testing.T, name string) {
		_, _ = parseRecord("any", []byte(name), day) // must not panic
		name, err := Name(name)
		if err != nil {
			return
		}
		data := Status{Digest: "v1:00"}.Approve(name, day).YAML()
		record, findings := parseRecord("any", data, day)
		if findings.Failed() || record.Approvals[0].By != name {
			t.Errorf("%q comes back as %+v, %v", name, record, findings)
		}
	})
}
