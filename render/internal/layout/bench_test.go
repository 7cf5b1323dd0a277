package layout

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"docgen/render/doc"
)

func benchAuthor() *author { return &author{Rand: rand.New(rand.NewPCG(1, 1))} }

// terms has about as many words in clauses of 50, justified in two columns.
func terms(words int) *doc.Document {
	a, columns := benchAuthor(), &doc.Columns{Count: 2, Look: doc.Look{Align: doc.Justify}}
	for section := range words / 250 {
		list := &doc.List{Ordered: true}
		for i := range 5 {
			list.Items = append(list.Items, clause(fmt.Sprintf("%d.%d", section+1, i+1), paragraph(a.words(50))))
		}
		columns.Blocks = append(columns.Blocks, heading(2, fmt.Sprint(section+1, "."), a.words(2)), list)
	}
	return &doc.Document{Size: doc.TermsSize, Blocks: []doc.Block{columns}}
}

func longTable(rows int) *doc.Document {
	a, table := benchAuthor(), priceTable()
	for i := range rows {
		table.Rows = append(table.Rows, tableRowOf(doc.PlainRow, a.words(4), fmt.Sprint(i, ",50")))
	}
	return documentOf(table)
}

// annotated has a footnote in every paragraph of one box, so that each page needs a search.
func annotated(count int) *doc.Document {
	a, box := benchAuthor(), &doc.Box{}
	document := documentOf(box)
	for i := range count {
		id := fmt.Sprint(i + 1)
		box.Blocks = append(box.Blocks, &doc.Paragraph{Text: noted(a.words(30), id)})
		document.Footnotes = append(document.Footnotes, doc.Footnote{ID: id, Mark: id, Blocks: []doc.Block{paragraph(a.words(10))}})
	}
	return document
}

func letter() *doc.Document {
	a := benchAuthor()
	return documentOf(
		&doc.Placed{X: 25, Y: 62.7, Width: 80, Height: 27.3, Blocks: paragraphs("Anschrift", 4)},
		paragraph(a.words(90)), longTable(10).Blocks[0], paragraph(a.words(90)), paragraph(a.words(90)),
	)
}

// BenchmarkTypeset has pairs of documents, the second ten times as long as the first.
func BenchmarkTypeset(b *testing.B) {
	for _, c := range []struct {
		name     string
		document *doc.Document
	}{
		{"letter", letter()},
		{"words=5000", terms(5000)}, {"words=50000", terms(50000)},
		{"rows=500", longTable(500)}, {"rows=5000", longTable(5000)},
		{"footnotes=100", annotated(100)}, {"footnotes=1000", annotated(1000)},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				typeset(b, c.document)
			}
		})
	}
}
