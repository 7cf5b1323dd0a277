package layout

import (
	"strings"
	"testing"

	"docgen/render/doc"
)

func TestFaults(t *testing.T) {
	here := doc.At{Pos: doc.Pos{File: "a.md", Line: 7}}
	with := func(d *doc.Document, change func(*doc.Document)) *doc.Document { change(d); return d }
	onePage := func(d *doc.Document) { d.MaxPages = 1 }
	marked := &doc.Paragraph{At: here, Text: doc.Plain("hier")}
	tall := pictureOf(t, 10, 100)
	tall.At, tall.Height = here, 300
	comb := doc.Field{Kind: doc.CombField, Name: "iban", Groups: []int{22}, Pos: here.Pos}
	overfull := comb
	overfull.Value = strings.Repeat("1", 23)
	chart := chartOf(doc.SharesChart, 15, 1)
	chart.At = here

	for want, document := range map[string]*doc.Document{
		"probe needs 2 pages but may have 1: it is too long by 17 mm, about 4 lines": with(
			documentOf(append(append(paragraphs("Zeile", 42), marked), paragraphs("Rest", 2)...)...), onePage),
		"probe needs 2 pages but may have 1: it is too long by 3.8 mm, about 1 line in each column": with(
			documentOf(&doc.Columns{Count: 2, Blocks: append(paragraphs("Zeile", 84), marked)}), onePage),
		"probe needs 2 pages but may have 1: a break starts another page": with(documentOf(paragraph("a"), &doc.Break{}, marked), onePage),
		"this cannot be divided, and is 25 mm too tall for a page":        documentOf(paragraph("a"), tall),
		"the text outgrows its frame of 80 × 10 mm by 7.4 mm, about 2 lines": documentOf(
			&doc.Placed{At: here, X: 25, Y: 60, Width: 80, Height: 10, Blocks: paragraphs("Zeile", 3)}),
		"this frame runs into other content, 59 mm from the page's top": documentOf(
			append(paragraphs("Zeile", 8), &doc.Placed{At: here, X: 20, Y: 59, Width: 80, Height: 10, Blocks: paragraphs("Anschrift", 1)})...),
		"this frame does not lie on the page":                    documentOf(&doc.Placed{At: here, X: 200, Y: 60, Width: 80, Height: 10}),
		"a placed frame cannot stand inside another container":   documentOf(&doc.Box{Blocks: []doc.Block{&doc.Placed{At: here}}}),
		"a column or page cannot end inside a row":               documentOf(&doc.Row{Cells: []doc.Cell{{Blocks: []doc.Block{&doc.Break{At: here}}}}}),
		"only 0.0 mm of width is left here, which holds no text": documentOf(&doc.Columns{Count: 40, Blocks: []doc.Block{marked}}),
		"the field iban needs 70 mm of width for a hand to write in, and has 54 mm": documentOf(
			&doc.Columns{Count: 3, Blocks: []doc.Block{form(comb)}}),
		"the value of iban has 23 characters, and the field has 22 cells": documentOf(form(overfull)),
		"the rows of this table do not match its 2 columns": documentOf(
			&doc.Table{At: here, Columns: make([]doc.Column, 2), Rows: []doc.TableRow{tableRowOf(doc.PlainRow, "a")}}),
		"this chart is too wide for its place by 26 mm": documentOf(chart),
		"columns can nest only 2 deep": documentOf(
			&doc.Columns{Blocks: []doc.Block{&doc.Columns{Blocks: []doc.Block{&doc.Columns{At: here}}}}}),
		"a number does not fit the 4.9 mm of width that it has here": documentOf(&doc.Table{
			Columns: []doc.Column{{Width: 19}, {Width: 1, Align: doc.Decimal}},
			Rows:    []doc.TableRow{{Cells: []doc.TableCell{{}, {Blocks: []doc.Block{&doc.Paragraph{At: here, Text: doc.Plain("1.234,56")}}}}}},
		}),
		"a page number cannot stand in the text": documentOf(&doc.Paragraph{At: here, Text: doc.Text{{Kind: doc.PageNumber}}}),
		`there is no footnote "x"`: documentOf(
			&doc.Paragraph{Text: doc.Text{{Kind: doc.FootnoteMark, Text: "1", Footnote: "x", Pos: here.Pos}}}),
		`no mark names the footnote "x", so no page would show it`: with(documentOf(), func(d *doc.Document) {
			d.Footnotes = []doc.Footnote{{ID: "x", Mark: "1", Pos: here.Pos}}
		}),
		"a form field cannot stand in the header or the footer": with(documentOf(), func(d *doc.Document) {
			d.Footer = []doc.Block{&doc.FieldRow{At: here, Fields: []doc.Field{comb}}}
		}),
		"the header, the footer and the margins leave 0.0 mm for the text; it needs 50 mm": with(documentOf(), func(d *doc.Document) {
			d.Pos, d.Header = here.Pos, paragraphs("Kopf", 80)
		}),
	} {
		_, faults := testEngine().Typeset(document)
		if len(faults) != 1 || faults[0].Message != want || faults[0].Pos != here.Pos || faults[0].Hint == "" {
			t.Errorf("got %+v\nwant %s", faults, want)
		}
	}
}

func TestEveryMissingCharacterIsReported(t *testing.T) {
	value := doc.Field{Kind: doc.TextField, Name: "name", Value: "乙"}
	document := documentOf(heading(2, "", "甲"), form(value), &doc.Chart{Title: "丙"}, priceTable(tableRowOf(doc.PlainRow, "x", "丁")))
	document.Footer = []doc.Block{paragraph("戊")}
	_, faults := testEngine().Typeset(document)
	for _, r := range "甲乙丙丁戊" {
		if strings.Count(faults.Error(), string(r)) != 1 {
			t.Errorf("%c is not reported once in:\n%v", r, faults)
		}
	}
}

func TestEmptyDocumentHasOnePage(t *testing.T) {
	empty := []doc.Block{
		&doc.Heading{Level: 2}, &doc.Paragraph{}, &doc.List{}, &doc.Table{}, &doc.FieldRow{}, &doc.Preformatted{},
		&doc.Group{Keep: true}, &doc.Box{}, &doc.Columns{}, &doc.Row{}, &doc.Row{Cells: make([]doc.Cell, 2)}, &doc.Break{},
	}
	if pages := typeset(t, documentOf(empty...)); len(pages) != 1 || len(pages[0].Items) != 0 {
		t.Errorf("got %v", pages)
	}
}
