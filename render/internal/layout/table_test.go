package layout

import (
	"fmt"
	"strings"
	"testing"

	"docgen/render/doc"
)

func priceTable(rows ...doc.TableRow) *doc.Table {
	head := tableRowOf(doc.PlainRow, "Name", "Preis")
	return &doc.Table{Columns: []doc.Column{{}, {Align: doc.Decimal}}, Head: &head, Rows: rows}
}

func TestFiguresStandOnTheirComma(t *testing.T) {
	figures := map[string]string{"2,050": "2", "1.234,5 €": "1.234", "12": "12", "−0,94 ct/kWh": "−0", "ab 3,10": "ab 3"}
	var rows []doc.TableRow
	for figure := range figures {
		rows = append(rows, tableRowOf(doc.PlainRow, "x", figure))
	}
	pages := typeset(t, documentOf(priceTable(append(rows, tableRowOf(doc.PlainRow, "x", "kostenlos"))...)))
	commaOf := func(figure string) float64 {
		run := pages.find(t, figure).item
		return run.At.X + run.Font.Width(figures[figure], run.Size)
	}
	for figure := range figures {
		near(t, "the comma of "+figure, commaOf(figure), commaOf("12"))
	}
	right := func(words string) float64 { run := pages.find(t, words).item; return run.At.X + run.width() }
	near(t, "the end of a word", right("kostenlos"), right("Preis"))
	near(t, "the end of the longest figure", right("−0,94 ct/kWh"), right("Preis"))
}

func TestWholePart(t *testing.T) {
	for s, want := range map[string]string{
		"29,94": "29", "1.234.567,8": "1.234.567", "1 500 kWh": "1 500", "4.10": "4", "+3 %": "+3",
		"frei": "", "nach Aufwand, mindestens 5,00": "", "3 Monate nach dem Lieferbeginn": "",
	} {
		if end, isFigure := wholePartEnd(s); isFigure != (want != "") || isFigure && s[:end] != want {
			t.Errorf("%q: got %q, %v, want %q", s, s[:end], isFigure, want)
		}
	}
}

func TestTableStructure(t *testing.T) {
	pages := typeset(t, documentOf(priceTable(tableRowOf(doc.Band, "Steuern"), tableRowOf(doc.PlainRow, "Strom", ""), tableRowOf(doc.Total, "Summe", "2"))))
	want := "Table(TR(TH(P(Name)) TH(P(Preis))) TR(TH(P(Steuern))) TR(TH(P(Strom)) TD()) TR(TH(P(Summe)) TD(P(2))))"
	if got := pages.structure().String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	cell := func(words string) *Tag { return pages.find(t, words).item.Tag.Parent }
	if cell("Preis").Scope != "Column" || cell("Strom").Scope != "Row" || cell("Steuern").ColSpan != 2 {
		t.Errorf("scopes and spans: %+v, %+v, %+v", cell("Preis"), cell("Strom"), cell("Steuern"))
	}
}

func TestHeadRepeatsAndBandsStayWithTheirRows(t *testing.T) {
	var rows []doc.TableRow
	for i := range 100 {
		rows = append(rows, tableRowOf(doc.Band, fmt.Sprint("Gruppe ", i)), tableRowOf(doc.PlainRow, fmt.Sprint("Posten ", i), "1,00"))
	}
	pages := typeset(t, documentOf(priceTable(rows...)))
	heads := pages.all("Preis")
	if len(pages) < 4 || len(heads) != len(pages) {
		t.Fatalf("%d heads on %d pages", len(heads), len(pages))
	}
	for i, head := range heads {
		if (head.item.Tag != nil) != (i == 0) {
			t.Errorf("the head on page %d has the tag %v", i+1, head.item.Tag)
		}
	}
	for i := range 100 {
		if pages.find(t, fmt.Sprint("Gruppe ", i)).page != pages.find(t, fmt.Sprint("Posten ", i)).page {
			t.Errorf("band %d is parted from its row", i)
		}
	}
}

func TestRowSplitsOnlyIfTallerThanAPage(t *testing.T) {
	for count, wantFirst := range map[int]int{30: 1, 100: 0} {
		row := doc.TableRow{Cells: []doc.TableCell{{Blocks: paragraphs("alt", count)}, {Blocks: paragraphs("neu", count-3)}}}
		document := documentOf(append(paragraphs("Text", 30), priceTable(tableRowOf(doc.PlainRow, "a", "1"), row))...)
		pages := typeset(t, document)
		if first := pages.find(t, "alt 1").page; first != wantFirst || pages.find(t, "neu 1").page != first {
			t.Errorf("a row of %d lines starts on page %d", count, first+1)
		}
		checkWords(t, document, pages.structure())
	}
}

func TestColumnWidths(t *testing.T) {
	long := strings.Repeat("viele Wörter ", 40)
	table := &doc.Table{Columns: make([]doc.Column, 2), Rows: []doc.TableRow{tableRowOf(doc.PlainRow, "bleibt in einer Zeile", long)}}
	typeset(t, documentOf(table)).find(t, "bleibt in einer Zeile")

	table = &doc.Table{Columns: []doc.Column{{Width: 3}, {Width: 1}}, Rows: []doc.TableRow{tableRowOf(doc.PlainRow, "a", "b")}}
	gap := 2 * cellPadding * 9.5
	near(t, "the second column", typeset(t, documentOf(table)).find(t, "b").item.At.X, textLeft+0.75*(textRight-textLeft+gap))
}
