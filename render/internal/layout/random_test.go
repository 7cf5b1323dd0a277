package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"docgen/render/doc"
)

// author writes random documents that ought to fit their pages.
type author struct {
	*rand.Rand
	document *doc.Document
	ids      []string
	inNote   bool
}

func randomDocument(seed uint64) (*doc.Document, []string) {
	a := &author{Rand: rand.New(rand.NewPCG(seed, 1)), document: &doc.Document{Name: "zufall"}}
	a.document.Size = pick(a, doc.BodySize, doc.TermsSize, doc.FormSize)
	a.document.Header = []doc.Block{paragraph("Kopfzeile"), &doc.Rule{}}
	a.document.Footer = []doc.Block{&doc.Paragraph{Text: doc.Text{{Text: "Seite "}, {Kind: doc.PageNumber}}}}
	a.document.Blocks = a.blocks(175, 0, 4+a.IntN(14), true)
	return a.document, a.ids
}

func pick[T any](a *author, options ...T) T { return options[a.IntN(len(options))] }

func (a *author) id() string {
	if a.IntN(3) > 0 {
		return ""
	}
	a.ids = append(a.ids, fmt.Sprint("id", len(a.ids)))
	return a.ids[len(a.ids)-1]
}

func (a *author) words(count int) string {
	words := make([]string, count)
	for i := range words {
		words[i] = pick(a, "der", "und", "Zähler", "Lieferung", "Messstellenbetreiber", "wird", "jährlich", "Abschlagszahlung",
			"gemäß", "ohne", "Verbrauch,", "Entnahmestelle.", "im", "Netzgebiet", "schriftlich", "Preisänderungen", "zu")
	}
	return strings.Join(words, " ")
}

func (a *author) text(longest int) doc.Text {
	var t doc.Text
	for left := 1 + a.IntN(longest); left > 0; {
		count := 1 + a.IntN(left)
		left -= count
		span := doc.Span{Text: a.words(count), Style: pick(a, 0, 0, 0, doc.Italic, doc.Inserted, doc.Deleted), Anchor: a.id()}
		if len(t) > 0 {
			t = append(t, doc.Span{Text: " "})
		}
		if a.IntN(12) == 0 {
			span.Link = &doc.Link{URL: "https://example.org"}
		}
		t = append(t, span)
		if !a.inNote && a.IntN(45) == 0 {
			t = append(t, a.footnote())
		}
	}
	return t
}

func (a *author) footnote() doc.Span {
	id := fmt.Sprint(len(a.document.Footnotes) + 1)
	a.inNote = true
	a.document.Footnotes = append(a.document.Footnotes, doc.Footnote{ID: id, Mark: id, Blocks: []doc.Block{&doc.Paragraph{Text: a.text(50)}}})
	a.inNote = false
	return doc.Span{Kind: doc.FootnoteMark, Text: id, Footnote: id}
}

// blocks writes blocks for a width in mm. Breaks are allowed where the text flows.
func (a *author) blocks(width float64, depth, count int, flows bool) []doc.Block {
	var blocks []doc.Block
	for range count {
		if flows && a.IntN(25) == 0 {
			blocks = append(blocks, &doc.Break{Page: a.IntN(2) == 0})
		}
		if depth < 2 && a.IntN(4) == 0 {
			label := pick(a, "", "3.", "§\u00a012")
			blocks = append(blocks, &doc.Heading{Level: 2 + a.IntN(4), ID: a.id(), Number: doc.Number{Label: label}, Text: a.text(6)},
				&doc.Paragraph{Text: a.text(60)})
		}
		blocks = append(blocks, a.block(width, depth, flows))
	}
	return blocks
}

func (a *author) block(width float64, depth int, flows bool) doc.Block {
	kind, few := a.IntN(14), 1+a.IntN(3)
	if depth > 2 || width < 70 {
		kind = 13
	}
	look := doc.Look{Align: pick(a, "", doc.Justify, doc.Justify, doc.Center, doc.Right), Size: pick(a, "", "", doc.SmallSize)}
	switch kind {
	case 0, 1:
		list := &doc.List{Ordered: kind == 0}
		for i := range few + 1 {
			item := doc.Item{ID: a.id(), Blocks: a.blocks(width-12, depth+1, a.IntN(3), false)}
			if list.Ordered {
				item.Number.Label = fmt.Sprintf("4.%d", i+8)
			}
			list.Items = append(list.Items, item)
		}
		return list
	case 2:
		return &doc.Box{Kind: pick(a, doc.TintBox, doc.OutlineBox, doc.QuoteBox), Look: look, Blocks: a.blocks(width-8, depth+1, pick(a, few, few, 20), false)}
	case 3:
		return &doc.Group{Keep: a.IntN(2) == 0, Look: look, Blocks: a.blocks(width, depth+1, few, flows)}
	case 4, 5:
		count := 2 + a.IntN(int(width)/150+1)
		return &doc.Columns{Count: count, Look: look, Blocks: a.blocks(width/float64(count)-6, depth+1, 1+a.IntN(30/(depth*depth+1)), flows)}
	case 6:
		return a.table(width, depth)
	case 7:
		row := &doc.Row{}
		for range 2 {
			row.Cells = append(row.Cells, doc.Cell{Width: float64(a.IntN(3)), Blocks: []doc.Block{&doc.Box{Blocks: []doc.Block{&doc.Paragraph{Text: a.text(15)}}}}})
		}
		return row
	case 8:
		return a.fields()
	case 9:
		return pick[doc.Block](a, &doc.Rule{}, &doc.Preformatted{Lines: []string{a.words(2), "  " + a.words(20), a.words(1)}})
	default:
		return &doc.Paragraph{Text: a.text(pick(a, 8, 60, 160))}
	}
}

func (a *author) table(width float64, depth int) *doc.Table {
	table := &doc.Table{Columns: []doc.Column{{}, {}, {Align: doc.Decimal}}[:1+a.IntN(3)]}
	given := a.IntN(3) == 0
	for i := range table.Columns {
		if given {
			table.Columns[i].Width = 1
		}
	}
	row := func(kind doc.RowKind, long bool) doc.TableRow {
		r := doc.TableRow{Kind: kind}
		for _, column := range table.Columns {
			var blocks []doc.Block
			switch {
			case column.Align == doc.Decimal:
				blocks = []doc.Block{paragraph(pick(a, "1,5", "1.234,56", "0,941", "frei"))}
			case long:
				blocks = a.blocks(width/float64(len(table.Columns))-20, depth+2, a.IntN(12), false)
			case a.IntN(6) > 0:
				blocks = []doc.Block{&doc.Paragraph{Text: a.text(6)}}
			}
			r.Cells = append(r.Cells, doc.TableCell{Blocks: blocks})
		}
		return r
	}
	if a.IntN(3) > 0 {
		head := row(doc.PlainRow, false)
		table.Head = &head
	}
	for range 1 + a.IntN(25) {
		if a.IntN(10) == 0 {
			table.Rows = append(table.Rows, tableRowOf(doc.Band, a.words(3)))
		}
		table.Rows = append(table.Rows, row(pick(a, doc.PlainRow, doc.PlainRow, doc.PlainRow, doc.PlainRow, doc.Total), given && a.IntN(12) == 0))
	}
	return table
}

func (a *author) fields() *doc.FieldRow {
	row := &doc.FieldRow{}
	for range 1 + a.IntN(5) {
		field := doc.Field{Kind: pick(a, doc.TextField, doc.CombField, doc.TickField, doc.ChoiceField, doc.SignatureField), Name: "feld", Label: a.text(9)}
		field.Width, field.Option = float64(a.IntN(3)), "ja"
		if field.Kind == doc.CombField {
			field.Groups = []int{2, 2, 4}
		}
		row.Fields = append(row.Fields, field)
	}
	return row
}
