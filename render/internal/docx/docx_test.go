package docx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"docgen/render/doc"
)

// written gives the parts of a clean file by name, having checked that each XML part is well-formed.
func written(t *testing.T, info doc.Info, documents ...*doc.Document) map[string]string {
	t.Helper()
	data, err := Clean(&doc.Theme{}, info, documents)
	if err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{}
	for _, file := range files.File {
		content, err := fs.ReadFile(files, file.Name)
		parts[file.Name] = string(content)
		for decoder := xml.NewDecoder(bytes.NewReader(content)); err == nil && !strings.Contains(file.Name, "media/"); {
			_, err = decoder.Token()
		}
		if err != nil && !errors.Is(err, io.EOF) {
			t.Fatalf("%s: %v", file.Name, err)
		}
	}
	return parts
}

func text(spans ...doc.Span) doc.Block { return &doc.Paragraph{Text: spans} }

func wantAll(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}

func TestIDsBecomeBookmarksWithoutLoss(t *testing.T) {
	long := strings.Repeat("sehr-lange-kennung-", 5) + "ende"
	body := written(t, doc.Info{Siblings: true}, &doc.Document{Name: "agb", Blocks: []doc.Block{
		&doc.Heading{Level: 2, ID: "lauf-zeit", Text: doc.Plain("Laufzeit")},
		text(doc.Span{Text: "Eins. "}, doc.Span{Text: "Zwei.", Anchor: long}),
		text(doc.Span{Text: "Ziffer 1", Link: &doc.Link{ID: "lauf-zeit"}}, doc.Span{Text: "Preise", Link: &doc.Link{Document: "preisblatt", ID: "verzug"}}),
	}})["word/document.xml"]
	wantAll(t, body, `w:name="id_lauf_zeit"`, `<w:hyperlink w:anchor="id_lauf_zeit">`, `r:id="rId1" w:anchor="id_verzug"`)
	var joined string
	for _, name := range regexp.MustCompile(`w:name="(?:id_(\w+)X\w{8}|idX\w{8}_\d+_(\w+))"`).FindAllStringSubmatch(body, -1) {
		if joined += name[1] + name[2]; len(name[0]) > len(`w:name=""`)+longestName {
			t.Errorf("%s is too long for Word", name[0])
		}
	}
	if got := strings.ReplaceAll(joined, "_", "-"); got != long {
		t.Errorf("the pieces give %q", got)
	}
}

func TestAPackKeepsItsDocumentsApart(t *testing.T) {
	form := &doc.Document{Name: "auftrag", Footer: []doc.Block{text(doc.Span{Kind: doc.PageNumber})}, Blocks: []doc.Block{
		&doc.Heading{Level: 2, ID: "kunde", Number: doc.Number{Label: "1.", Path: []string{"1"}}, Text: doc.Plain("Kunde")},
		text(doc.Span{Text: "AGB", Link: &doc.Link{Document: "agb"}}),
	}}
	parts := written(t, doc.Info{}, form, form, &doc.Document{Name: "agb"}, &doc.Document{Name: "leer"})
	wantAll(t, parts["word/document.xml"], `"d1_kunde"`, `"d2_kunde"`, `w:anchor="doc_3"`, `w:name="doc_3"`, `<w:numId w:val="2"/>`, `<w:numId w:val="3"/>`)
	wantAll(t, parts["word/footer4.xml"], " PAGE ")
	wantAll(t, parts["word/styles.xml"], `<w:keepLines/><w:numPr><w:ilvl w:val="0"/><w:numId w:val="2"/>`)
}

func TestTextStaysText(t *testing.T) {
	const sharp = `<w:b/> & "x"`
	parts := written(t, doc.Info{Title: sharp, Author: sharp}, &doc.Document{Blocks: []doc.Block{
		&doc.Heading{Level: 2, Number: doc.Number{Label: "<1>", Path: []string{"1"}}, Text: doc.Text{{Text: sharp + "\x00", Link: &doc.Link{URL: "https://example.org/?a&b c"}}}},
		&doc.FieldRow{Fields: []doc.Field{
			{Kind: doc.TextField, Label: doc.Plain("Verbrauch"), Unit: "kWh"}, {Kind: doc.TickField, Label: doc.Plain("Ja"), Value: "x"},
		}},
	}})
	wantAll(t, parts["word/document.xml"], "&lt;w:b/&gt; &amp;", `Verbrauch: </w:t><w:tab/><w:t xml:space="preserve"> kWh`, "☒")
	wantAll(t, parts["word/_rels/document.xml.rels"], "?a&amp;b%20c")
}

func TestAnSVGIsDrawn(t *testing.T) {
	logo := &doc.Picture{Name: "logo.svg", Alt: "Logo", Height: 10, Data: []byte(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50">
		<path fill="#ff0000" fill-rule="evenodd" d="M0 0H50V50H0Z M10 10H40V40H10Z"/><path fill="none" stroke="#0000ff" stroke-width="10" d="M60 25H90"/></svg>`)}
	parts := written(t, doc.Info{}, &doc.Document{Header: []doc.Block{logo}})
	wantAll(t, parts["word/header2.xml"], `cx="720000" cy="360000"`, `descr="Logo"`)
	drawn, err := png.Decode(strings.NewReader(parts["word/media/image1.png"]))
	if err != nil {
		t.Fatal(err)
	}
	for at, want := range map[[2]int][3]uint32{{5, 25}: {255, 0, 255}, {25, 25}: {0, 0, 0}, {75, 28}: {0, 255, 255}, {75, 35}: {0, 0, 0}} {
		if r, _, b, a := drawn.At(at[0]*rasterSize/100, at[1]*rasterSize/100).RGBA(); [3]uint32{r >> 8, b >> 8, a >> 8} != want {
			t.Errorf("at %v: red, blue and opacity are %d, %d, %d; want %v", at, r>>8, b>>8, a>>8, want)
		}
	}
	if _, err := Clean(&doc.Theme{}, doc.Info{}, []*doc.Document{{Blocks: []doc.Block{&doc.Picture{Name: "x.png", Data: []byte("no")}}}}); err == nil {
		t.Error("a broken picture was left out silently")
	}
}

func TestNumerals(t *testing.T) {
	for numeral, want := range map[string]level{
		"12": {format: arabic, start: 12}, "c": {format: lowerLetter, start: 3}, "bb": {format: lowerLetter, start: 28},
		"i": {format: lowerRoman, start: 1}, "XLIX": {format: upperRoman, start: 49}, "5a": {format: noNumber, start: 1},
	} {
		if format, start := parseNumeral(numeral); format != want.format || start != want.start {
			t.Errorf("%s is %s %d", numeral, format, start)
		}
	}
}
