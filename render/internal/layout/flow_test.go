package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"docgen/render/doc"
)

func TestClausesShareOneEdge(t *testing.T) {
	inner := &doc.List{Ordered: true, Items: []doc.Item{clause("9.1.1", paragraph("tief"))}}
	pages := typeset(t, documentOf(
		heading(2, "9.", "Laufzeit"),
		&doc.List{Ordered: true, Items: []doc.Item{clause("9.1", paragraph("erstens"), inner), clause("9.2", paragraph("zweitens"))}},
		heading(2, "10.", "Haftung"),
		&doc.List{Ordered: true, Items: []doc.Item{clause("10.12", paragraph("drittens"))}},
		heading(2, "11.", "Schluss"), paragraph("ohne Nummer"),
		heading(2, "", "Anhang"), paragraph("am Rand"),
	))
	edge := pages.find(t, "Laufzeit").item.At.X
	for _, words := range []string{"erstens", "zweitens", "Haftung", "drittens", "ohne Nummer", "9.1.1"} {
		near(t, words, pages.find(t, words).item.At.X, edge)
	}
	for _, words := range []string{"9.", "9.1", "10.12", "Anhang", "am Rand"} {
		near(t, words, pages.find(t, words).item.At.X, textLeft)
	}
	near(t, "the number's baseline", pages.find(t, "9.2").item.At.Y, pages.find(t, "zweitens").item.At.Y)
}

func TestSpacesCollapse(t *testing.T) {
	distance := func(between ...doc.Block) float64 {
		pages := typeset(t, documentOf(slices.Concat([]doc.Block{paragraph("oben")}, between, []doc.Block{heading(2, "", "unten")})...))
		return pages.find(t, "unten").item.At.Y - pages.find(t, "oben").item.At.Y
	}
	near(t, "the distance across empty blocks", distance(paragraph(""), &doc.Group{}, &doc.List{}), distance())
}

func TestColumnsAreBalancedOnTheLastPage(t *testing.T) {
	pages := typeset(t, documentOf(paragraph("davor"), &doc.Columns{Count: 2, Blocks: paragraphs("Zeile", 94)}, paragraph("danach")))
	if len(pages) != 2 {
		t.Fatalf("%d pages, want 2", len(pages))
	}
	columns := map[float64][]float64{}
	for _, run := range itemsOf[*Text](pages[1:]) {
		if strings.HasPrefix(run.item.Text, "Zeile") {
			columns[run.item.At.X] = append(columns[run.item.At.X], run.item.At.Y)
		}
	}
	left, right := columns[textLeft], columns[pages.find(t, "Zeile 94").item.At.X]
	if len(columns) != 2 || len(left) < len(right) || len(left) > len(right)+1 {
		t.Fatalf("the columns have %d and %d lines", len(left), len(right))
	}
	near(t, "the right column's top", right[0], left[0])
	near(t, "the right column's bottom", right[len(right)-1], left[len(left)-1])
	if after := pages.find(t, "danach").item.At; after.X != textLeft || after.Y <= left[len(left)-1] {
		t.Errorf("the text after the columns is at %v", after)
	}
}

func TestBreaks(t *testing.T) {
	pages := typeset(t, documentOf(
		&doc.Break{Page: true},
		&doc.Columns{Count: 2, Blocks: []doc.Block{
			paragraph("a"), &doc.Break{}, paragraph("b"), paragraph("c"), paragraph("d"), &doc.Break{Page: true}, paragraph("e"), &doc.Break{Page: true},
		}},
		paragraph("f"), &doc.Break{}, &doc.Break{Page: true}, paragraph("g"), &doc.Break{Page: true},
	))
	var got []string
	for _, run := range itemsOf[*Text](pages) {
		got = append(got, fmt.Sprint(run.item.Text, run.page+1, map[bool]string{true: "L", false: "R"}[run.item.At.X == textLeft]))
	}
	if want := "a1L b1R c1R d1R e2L f3L g4L"; strings.Join(got, " ") != want || len(pages) != 4 {
		t.Errorf("got %v on %d pages, want %s", got, len(pages), want)
	}
}

func TestNoPageEndsInAHyphen(t *testing.T) {
	words := benchAuthor().words(6000)
	pages := typeset(t, documentOf(&doc.Columns{Count: 3, Look: doc.Look{Align: doc.Justify}, Blocks: []doc.Block{paragraph(words)}}))
	if !slices.ContainsFunc(itemsOf[*Text](pages), func(run onPage[*Text]) bool { return run.item.Hyphen }) {
		t.Fatal("the text has no hyphen at all")
	}
	for i, page := range pages {
		if last := page.Items[len(page.Items)-1].(*Text); last.Hyphen {
			t.Errorf("page %d ends in %q", i+1, last.Text)
		}
	}
}

func TestBoxSplitsOnlyIfTallerThanAPage(t *testing.T) {
	for count, wantFirst := range map[int]int{30: 1, 60: 0} {
		pages := typeset(t, documentOf(append(paragraphs("Text", 30), &doc.Box{Blocks: paragraphs("Kasten", count)})...))
		first, last := pages.find(t, "Kasten 1").page, pages.find(t, fmt.Sprint("Kasten ", count)).page
		if first != wantFirst {
			t.Errorf("a box of %d lines starts on page %d", count, first+1)
		}
		if tints := itemsOf[*Shape](pages); len(tints) != last-first+1 {
			t.Errorf("a box on %d pages has %d tints", last-first+1, len(tints))
		}
	}
}

func TestBoxesInARowAreEquallyTall(t *testing.T) {
	cell := func(lines int) doc.Cell {
		return doc.Cell{Blocks: []doc.Block{&doc.Box{Blocks: paragraphs("Zeile", lines)}}}
	}
	tints := itemsOf[*Shape](typeset(t, documentOf(&doc.Row{Cells: []doc.Cell{cell(1), cell(4)}})))
	bottom := func(s *Shape) float64 { return s.Path[3].Points[2].Y }
	near(t, "the short box's bottom", bottom(tints[0].item), bottom(tints[1].item))
}

func TestLetter(t *testing.T) {
	document := documentOf(
		&doc.Placed{X: 25, Y: 62.7, Width: 80, Height: 27.3, Blocks: []doc.Block{paragraph("Anschrift")}},
		&doc.Placed{X: 125, Y: 50, Width: 70, Height: 20, Blocks: []doc.Block{paragraph("Datum")}},
		paragraph("Anrede"), &doc.Break{Page: true}, paragraph("Gruß"),
	)
	document.FoldMarks = []float64{105, 210}
	pages, baseline := typeset(t, document), testEngine().baseline(9.5)
	address := pages.find(t, "Anschrift").item.At
	near(t, "the address's left", address.X, 25*mm)
	near(t, "the address's top", address.Y-baseline, 62.7*mm)
	if top := pages.find(t, "Anrede").item.At.Y - baseline; top < 90*mm || top > 94*mm {
		t.Errorf("the text starts at %.1f mm, want just below 90", top/mm)
	}
	marks := itemsOf[*Shape](pages)
	if len(marks) != 2 || marks[1].page != 0 {
		t.Fatalf("fold marks: %v", marks)
	}
	near(t, "the first fold mark", marks[0].item.Path[0].Points[0].Y, 105*mm)
}

func TestLetterhead(t *testing.T) {
	document := documentOf(paragraph("eins"), &doc.Break{}, paragraph("zwei"))
	document.Header, document.RunningHeader = paragraphs("Kopf", 3), []doc.Block{paragraph("laufend")}
	document.Footer = []doc.Block{&doc.Paragraph{Text: doc.Text{{Kind: doc.PageNumber}, {Text: " von "}, {Kind: doc.PageCount}}}}
	pages := typeset(t, document)
	if pages.find(t, "Kopf 1").page != 0 || pages.find(t, "laufend").page != 1 || pages.find(t, "zwei").item.At.Y >= pages.find(t, "eins").item.At.Y {
		t.Error("each page wants its own header, and its text below that")
	}
	if got := pages.structure().String(); got != "P(eins) P(zwei)" {
		t.Errorf("the letterhead is in the structure: %s", got)
	}
	body, _ := testEngine().Typeset(document)
	inPack, faults := body.Page(1, 1207, 4000)
	if len(faults) > 0 || len(sheets{inPack}.all("1207")) != 1 || len(sheets{inPack}.all("4000")) != 1 {
		t.Errorf("the footer does not count the file's pages: %v", faults)
	}
}

func noted(words, id string) doc.Text {
	return doc.Text{{Text: words}, {Kind: doc.FootnoteMark, Text: id, Footnote: id}}
}

func TestFootnoteStandsOnceOnThePageThatFirstNamesIt(t *testing.T) {
	document := documentOf(&doc.Paragraph{Text: noted("eins", "*")}, &doc.Break{}, &doc.Paragraph{Text: noted("zwei", "*")})
	document.Footnotes = []doc.Footnote{
		{ID: "*", Mark: "*", Blocks: []doc.Block{&doc.Paragraph{Text: noted("Fußnote", "2")}}},
		{ID: "2", Mark: "2", Blocks: []doc.Block{paragraph("Nachtrag")}},
	}
	pages := typeset(t, document)
	want := "P(eins Reference(*)) Note(Lbl(*) P(Fußnote Reference(2))) Note(Lbl(2) P(Nachtrag)) P(zwei Reference(*))"
	if got := pages.structure().String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if last := pages.find(t, "Nachtrag"); last.page != 0 || last.item.At.Y < textBottom-5 {
		t.Errorf("the last footnote is on page %d at %v", last.page+1, last.item.At)
	}
}

func TestLongFootnoteRunsOn(t *testing.T) {
	document := documentOf(append([]doc.Block{&doc.Paragraph{Text: noted("Anfang", "1")}}, paragraphs("Text", 30)...)...)
	document.Footnotes = []doc.Footnote{{ID: "1", Mark: "1", Blocks: paragraphs("Note", 150)}}
	pages := typeset(t, document)
	if pages.find(t, "Note 1").page != 0 || pages.find(t, "Text 10").page != 0 || pages.find(t, "Note 150").page != len(pages)-1 {
		t.Error("the footnote should start beside the text on the first page, and end on the last")
	}
	checkWords(t, document, pages.structure())
	checkAreas(t, pages)
}

func TestStructure(t *testing.T) {
	link := &doc.Link{ID: "ziel"}
	pages := typeset(t, documentOf(
		heading(2, "", "Titel"), heading(5, "1.", "Tief"),
		&doc.List{Items: []doc.Item{{Blocks: []doc.Block{&doc.Paragraph{Text: doc.Text{
			{Text: "siehe "}, {Text: "Ziffer ", Link: link}, {Text: "9", Link: link, Style: doc.Bold},
		}}}}}},
		heading(3, "", "Höher"), &doc.Rule{},
	))
	if got, want := pages.structure().String(), "H1(Titel) H2(1. Tief) L(LI(Lbl(•) LBody(P(siehe Link(Ziffer 9))))) H2(Höher)"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	links, first, last := itemsOf[*Link](pages), pages.find(t, "Ziffer").item, pages.find(t, "9").item
	if len(links) != 1 || links[0].item.Text != "Ziffer 9" {
		t.Fatalf("links: %v", links)
	}
	near(t, "the link's left", links[0].item.Rect.X, first.At.X)
	near(t, "the link's width", links[0].item.Rect.Width, last.At.X+last.width()-first.At.X)
	if bookmark := itemsOf[*Anchor](pages)[1].item; bookmark.Title != "1. Tief" || bookmark.Level != 5 {
		t.Errorf("bookmark: %+v", bookmark)
	}
}

func TestRedlineDoesNotRestOnColour(t *testing.T) {
	pages := typeset(t, documentOf(&doc.Paragraph{Text: doc.Text{{Text: "alt", Style: doc.Deleted}, {Text: " "}, {Text: "neu", Style: doc.Inserted}}}))
	lines, baseline := itemsOf[*Shape](pages), pages.find(t, "alt").item.At.Y
	if len(lines) != 2 || lines[0].item.Path[0].Points[0].Y >= baseline || lines[1].item.Path[0].Points[0].Y <= baseline {
		t.Errorf("want a line through the old word and one under the new, got %v", lines)
	}
	for _, color := range []doc.Color{insertedColor, deletedColor} {
		if contrast := color.Contrast(doc.White()); contrast < 6 {
			t.Errorf("%s has a contrast of %.1f", color.Hex(), contrast)
		}
	}
}

func TestWhatBelongsTogetherMovesTogether(t *testing.T) {
	var address doc.Text
	for i := range 6 {
		address = append(address, doc.Span{Text: fmt.Sprint("Zeile ", i)}, doc.Span{Kind: doc.LineBreak, Text: "\n"})
	}
	address[0].Text, address[10].Text = "Anfang", "Ende"
	long := paragraphs("Zeile", 5)
	for name, blocks := range map[string][]doc.Block{
		"address":      {&doc.Paragraph{Text: address[:11]}},
		"introduction": {heading(2, "", "Anfang"), paragraph("Einleitung"), &doc.Group{Blocks: []doc.Block{&doc.Chart{Title: "Ende", Categories: []string{"a", "b"}}}}},
		"kept group":   {&doc.Group{Keep: true, Blocks: slices.Concat([]doc.Block{paragraph("Anfang")}, long, []doc.Block{paragraph("Ende")})}},
		"lead-in":      {paragraph("Anfang"), &doc.List{Ordered: true, Items: []doc.Item{clause("a)", paragraph("Ende"))}}},
		"signature":    {paragraph("Anfang"), form(field(doc.SignatureField, "Ende", 0))},
	} {
		for before := 34; before <= 42; before++ {
			pages := typeset(t, documentOf(append(paragraphs("Text", before), blocks...)...))
			if pages.find(t, "Anfang").page != pages.find(t, "Ende").page {
				t.Errorf("%s is cut after %d lines", name, before)
			}
		}
	}
}

func TestNoStubOfAColumn(t *testing.T) {
	box := &doc.Box{Blocks: paragraphs("Kasten", 12)}
	pages := typeset(t, documentOf(&doc.Columns{Count: 2, Blocks: []doc.Block{box, paragraph("Nachsatz")}}))
	near(t, "a line after a tall box", pages.find(t, "Nachsatz").item.At.X, textLeft)
}

func TestBalancingAvoidsAHyphen(t *testing.T) {
	a, hyphens := benchAuthor(), 0
	for range 20 {
		pages := typeset(t, documentOf(&doc.Columns{Count: 2, Look: doc.Look{Align: doc.Justify}, Blocks: []doc.Block{paragraph(a.words(150))}}))
		var last *Text
		for _, run := range itemsOf[*Text](pages) {
			if run.item.At.X == textLeft {
				last = run.item
			}
			if run.item.Hyphen {
				hyphens++
			}
		}
		if last.Hyphen {
			t.Errorf("the left column ends in %q", last.Text)
		}
	}
	if hyphens < 40 {
		t.Errorf("%d hyphens are too few to tell", hyphens)
	}
}
