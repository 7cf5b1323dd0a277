package redline

import (
	"slices"

	"docgen/render"
	"docgen/render/doc"
)

// PDF gives the Synopse as a typeset German paper, with a place to sign it off.
func (r *Report) PDF() ([]byte, error) {
	renderer, err := render.New(r.Theme)
	if err != nil {
		return nil, err
	}
	pages, err := renderer.Typeset(r.paper())
	if err != nil {
		return nil, err
	}
	file, err := renderer.PDF(r.info(), render.PDFOptions{}, pages)
	return file.Data, err
}

// paper gives the report as a document tree.
func (r *Report) paper() *doc.Document {
	blocks := []doc.Block{
		title(1, r.title()),
		remark(doc.Text{{Text: "Gestrichenes", Style: doc.Deleted}, {Text: " ist durchgestrichen, "}, {Text: "Eingefügtes", Style: doc.Inserted}, {Text: " unterstrichen."}}),
	}
	if r.Base != "" {
		blocks = append(blocks, r.reachBlocks()...)
	}
	repeats := r.repeats()
	for _, c := range r.Comparisons {
		name, level := "Überblick", 2
		if r.Base != "" {
			name, level = german.edition(c), 3
		}
		if c.InForce {
			name += " (bereits in Kraft)"
		}
		blocks = append(blocks, title(2, name))
		blocks = append(blocks, comparisonBlocks(c, level, repeats)...)
	}
	blocks = append(blocks, &doc.Group{Keep: true, Blocks: []doc.Block{title(2, "Freigabe"), &doc.FieldRow{Fields: []doc.Field{
		{Kind: doc.TextField, Name: "name", Label: doc.Plain("Name"), Tooltip: "Name", Width: 3},
		{Kind: doc.TextField, Name: "ort_datum", Label: doc.Plain("Ort, Datum"), Tooltip: "Ort, Datum", Width: 2},
		{Kind: doc.SignatureField, Name: "unterschrift", Label: doc.Plain("Unterschrift"), Tooltip: "Unterschrift", Width: 3},
	}}}})
	small := doc.Look{Size: doc.SmallSize, Tone: doc.MutedTone}
	right := small
	right.Align = doc.Right
	return &doc.Document{Name: "synopse", Title: r.title(), Size: doc.TermsSize, Blocks: blocks, Footer: []doc.Block{&doc.Row{Cells: []doc.Cell{
		{Width: 4, Look: small, Blocks: paragraphs(doc.Plain(r.title()))},
		{Look: right, Blocks: paragraphs(doc.Text{{Text: "Seite "}, {Kind: doc.PageNumber}, {Text: " von "}, {Kind: doc.PageCount}})},
	}}}}
}

func (r *Report) reachBlocks() []doc.Block {
	if len(r.Comparisons) == 0 {
		return paragraphs(doc.Plain("Keine Änderungen gegenüber " + r.Base + "."))
	}
	return []doc.Block{title(2, "Betroffene Fassungen"), plainTable(german.reachTable(r), 3)}
}

func comparisonBlocks(c *Comparison, level int, repeats map[*Document]occurrence) []doc.Block {
	blocks := paragraphs(
		doc.Text{{Text: "bisher: ", Style: doc.Bold}, {Text: c.Old.Title}, {Kind: doc.LineBreak, Text: "\n"}, {Text: "neu: ", Style: doc.Bold}, {Text: c.New.Title}},
		doc.Plain(german.headline(c)),
	)
	rows, shown := german.overviewTable(c, repeats)
	blocks = append(blocks, plainTable(rows, 2))
	for _, table := range german.priceTables(c) {
		blocks = append(blocks, title(level, table.Title), plainTable(table.Rows, table.TextColumns))
	}
	for _, d := range shown {
		blocks = slices.Concat(blocks, []doc.Block{title(level, c.heading(d))}, synopsisBlocks(c, d))
		if quiet := german.quiet(d); quiet != "" {
			blocks = append(blocks, remark(doc.Plain("Formale Anpassungen: "+quiet+".")))
		}
	}
	return blocks
}

// plainTable makes a table with a head. Columns from textColumns on hold figures.
func plainTable(rows [][]string, textColumns int) *doc.Table {
	table := &doc.Table{Columns: slices.Concat(
		slices.Repeat([]doc.Column{{Align: doc.Left}}, textColumns),
		slices.Repeat([]doc.Column{{Align: doc.Right}}, len(rows[0])-textColumns),
	)}
	for _, cells := range rows {
		var row doc.TableRow
		for _, cell := range cells {
			row.Cells = append(row.Cells, doc.TableCell{Blocks: paragraphs(doc.Plain(cell))})
		}
		table.Rows = append(table.Rows, row)
	}
	table.Head, table.Rows = &table.Rows[0], table.Rows[1:]
	return table
}

func title(level int, text string) doc.Block {
	return &doc.Heading{Level: level, Text: doc.Plain(text)}
}

func remark(text doc.Text) doc.Block {
	return &doc.Group{Look: doc.Look{Tone: doc.MutedTone}, Blocks: paragraphs(text)}
}

func paragraphs(texts ...doc.Text) []doc.Block {
	var blocks []doc.Block
	for _, text := range texts {
		if text.String() != "" {
			blocks = append(blocks, &doc.Paragraph{Text: text})
		}
	}
	return blocks
}
