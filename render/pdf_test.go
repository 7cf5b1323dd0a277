package render

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"docgen/fonts"
	"docgen/internal/pdftest"
	"docgen/render/doc"
)

func pdfRenderer(t testing.TB) *Renderer {
	t.Helper()
	grey := doc.RGB(90, 90, 90)
	renderer, err := New(&doc.Theme{
		Colors:  doc.Colors{Text: doc.RGB(20, 30, 40), Muted: grey, Accent: doc.RGB(0, 80, 160), Tint: doc.RGB(240, 240, 240), Rule: grey, Field: grey},
		Sizes:   doc.Sizes{Title: 20, Figure: 16, Lead: 11, Body: 10, Terms: 8.5, Form: 8, Small: 7, Label: 6.5},
		Margins: doc.Margins{Top: 15, Right: 18, Bottom: 12, Left: 20},
		Leading: 1.3, ColumnGap: 6, FieldHeight: 8, Fonts: fonts.Default(),
	})
	if err != nil {
		t.Fatal(err)
	}
	return renderer
}

// paper makes a document whose pages say "name x/y".
func paper(t testing.TB, r *Renderer, name string, pages int, sentBack bool) *Pages {
	t.Helper()
	document := &doc.Document{Name: name, Title: name, SentBack: sentBack, Footer: []doc.Block{
		&doc.Paragraph{Text: doc.Text{{Kind: doc.PageNumber}, {Text: "/"}, {Kind: doc.PageCount}}},
	}}
	for i := range pages {
		if i > 0 {
			document.Blocks = append(document.Blocks, &doc.Break{Page: true})
		}
		document.Blocks = append(document.Blocks, &doc.Paragraph{Text: doc.Plain(name)})
	}
	return typeset(t, r, document)
}

func typeset(t testing.TB, r *Renderer, document *doc.Document) *Pages {
	t.Helper()
	pages, err := r.Typeset(document)
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func writePDF(t testing.TB, r *Renderer, options PDFOptions, documents ...*Pages) File {
	t.Helper()
	file, err := r.PDF(doc.Info{Title: "Probe"}, options, documents...)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestPageOrderAndNumbers(t *testing.T) {
	r := pdfRenderer(t)
	order, form := paper(t, r, "Auftrag", 1, true), paper(t, r, "Widerruf", 1, true)
	notice, terms := paper(t, r, "Belehrung", 1, false), paper(t, r, "AGB", 2, false)
	press, letters := PDFOptions{Print: true}, PDFOptions{Print: true, Letters: true}
	for _, c := range []struct {
		name      string
		options   PDFOptions
		documents []*Pages
		want      string
	}{
		{"the web has no blank pages", PDFOptions{}, []*Pages{order, terms}, "Auftrag 1/3|AGB 2/3|AGB 3/3"},
		{"a single document gets none", press, []*Pages{order}, "Auftrag 1/1"},
		{"a pack ends with a whole sheet", press, []*Pages{terms, notice}, "AGB 1/4|AGB 2/4|Belehrung 3/4|"},
		{"so does a pack of one", PDFOptions{Print: true, Pack: true}, []*Pages{notice}, "Belehrung 1/2|"},
		{"a sole copy stays off the reverse", press, []*Pages{order, notice}, "Auftrag 1/4||Belehrung 3/4|"},
		{"a second copy may stand there", press, []*Pages{order, notice, notice}, "Auftrag 1/4|Belehrung 2/4|Belehrung 3/4|"},
		{"one copy must stay", press, []*Pages{order, notice, form, notice}, "Auftrag 1/6|Belehrung 2/6|Widerruf 3/6||Belehrung 5/6|"},
		{"a form starts on a front", press, []*Pages{notice, form}, "Belehrung 1/4||Widerruf 3/4|"},
		{"letters count their own", letters, []*Pages{notice, terms, notice}, "Belehrung 1/1||AGB 1/2|AGB 2/2|Belehrung 1/1|"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file := writePDF(t, r, c.options, c.documents...)
			read := pdftest.Open(t, file.Data)
			pages := make([]string, read.Pages)
			for i := range pages {
				pages[i] = strings.Join(strings.Fields(read.Text(i)), " ")
			}
			if got := strings.Join(pages, "|"); got != c.want || file.Pages != read.Pages {
				t.Errorf("got %d pages, %s\nwant %s", file.Pages, got, c.want)
			}
		})
	}
}

func TestCustomerKeepsEveryPageThatIsNotAForm(t *testing.T) {
	r, random := pdfRenderer(t), rand.New(rand.NewPCG(3, 3))
	var kinds []*Pages
	for i := range 8 {
		kinds = append(kinds, paper(t, r, fmt.Sprint("Blatt", i), 1+i/2%3, i%2 == 0))
	}
	for range 2000 {
		documents := make([]*Pages, 2+random.IntN(7))
		for i := range documents {
			documents[i] = kinds[random.IntN(len(kinds))]
		}
		type side struct {
			of    *Pages
			index int
		}
		var sides []side
		for i, blank := range duplexBlanks(documents, PDFOptions{}) {
			for index := range documents[i].Count() {
				sides = append(sides, side{documents[i], index})
			}
			if blank {
				sides = append(sides, side{})
			}
		}
		if len(sides)%2 != 0 {
			t.Fatalf("%v: the last sheet has one side", sides)
		}
		sent := func(s side) bool { return s.of != nil && s.of.document.SentBack }
		kept := map[side]bool{{}: true}
		for i := 0; i < len(sides); i += 2 {
			if front, back := sides[i], sides[i+1]; sent(back) && back.index == 0 {
				t.Fatalf("%v: a form starts on a reverse", sides)
			} else if !sent(front) && !sent(back) {
				kept[front], kept[back] = true, true
			}
		}
		for i, s := range sides {
			if !sent(s) && !kept[s] {
				t.Fatalf("%v: page %d leaves with a form", sides, i+1)
			}
		}
	}
}

func TestLettersShareTheirFonts(t *testing.T) {
	r := pdfRenderer(t)
	var letters []*Pages
	for i := range 50 {
		letters = append(letters, paper(t, r, "Kunde "+string('Ā'+rune(i)), 1, false))
	}
	file := writePDF(t, r, PDFOptions{Print: true, Letters: true}, letters...)
	if programs := bytes.Count(file.Data, []byte("/Length1 ")); programs != 1 || file.Pages != 100 {
		t.Errorf("got %d fonts and %d pages", programs, file.Pages)
	}
}

// prose makes a document of about so many words, in two justified columns.
func prose(words int) *doc.Document {
	vocabulary := strings.Fields(`der die das und für mit nach Kunde Lieferant Vertrag Abrechnung Messstellenbetreiber
		Kündigung Frist Verbrauchsstelle zahlt teilt spätestens unverzüglich Preisänderung Netzentgelt Monat Textform`)
	random := rand.New(rand.NewPCG(1, 2))
	columns := &doc.Columns{Count: 2}
	for i := 0; i < words; i += 50 {
		if i%300 == 0 {
			columns.Blocks = append(columns.Blocks, &doc.Heading{Level: 2, Text: doc.Plain("Abschnitt")})
		}
		sentence := make([]string, 50)
		for n := range sentence {
			sentence[n] = vocabulary[random.IntN(len(vocabulary))]
		}
		columns.Blocks = append(columns.Blocks, &doc.Paragraph{Text: doc.Plain(strings.Join(sentence, " ") + ".")})
	}
	justified := &doc.Group{Look: doc.Look{Align: doc.Justify}, Blocks: []doc.Block{columns}}
	return &doc.Document{Name: "agb", Title: "Bedingungen", Size: doc.TermsSize, Blocks: []doc.Block{justified}}
}

// BenchmarkPDF times writing alone. With -benchtime 1x and one of its cases, it shows a process's first file.
func BenchmarkPDF(b *testing.B) {
	for _, c := range []struct {
		name  string
		words int
	}{{"terms", 5000}, {"letter", 500}, {"book", 50000}} {
		b.Run(c.name, func(b *testing.B) {
			r := pdfRenderer(b)
			pages := typeset(b, r, prose(c.words))
			b.ReportAllocs()
			for b.Loop() {
				b.SetBytes(int64(len(writePDF(b, r, PDFOptions{}, pages).Data)))
			}
		})
	}
}

func TestARepeatedEnclosureGivesTheBytesOfANewOne(t *testing.T) {
	r := pdfRenderer(t)
	cell := func(words string) doc.TableCell {
		return doc.TableCell{Blocks: []doc.Block{&doc.Paragraph{Text: doc.Text{{Text: words, Style: doc.Italic}}}}}
	}
	document := &doc.Document{Name: "anlage", Enclosure: true, Blocks: []doc.Block{
		&doc.Heading{Level: 2, Text: doc.Plain("Preise − Übersicht")},
		&doc.Table{Columns: make([]doc.Column, 3), Rows: []doc.TableRow{{Cells: []doc.TableCell{cell("Ł"), {}, cell("−2,70")}}}},
		&doc.Break{Page: true},
		&doc.Paragraph{Text: doc.Plain("ş − ě")},
	}, Footer: []doc.Block{&doc.Paragraph{Text: doc.Text{{Kind: doc.PageNumber}}}}}
	shared := typeset(t, r, document)
	for _, options := range []PDFOptions{{Letters: true}, {Letters: true, Print: true}, {Letters: true, Print: true, CropMarks: true}} {
		for i, name := range []string{"Max", "Eva", "Jo", "Łukasz", "Łucja", "Ayşe", "Věra Şen"} {
			letter := paper(t, r, name, 1+i%3/2, false)
			repeated := writePDF(t, r, options, letter, shared, letter, shared)
			if fresh := writePDF(t, r, options, letter, typeset(t, r, document), letter, typeset(t, r, document)); !bytes.Equal(repeated.Data, fresh.Data) {
				t.Errorf("%s, %+v: the files differ", name, options)
			}
		}
	}
}
