package redline

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

// synopsisBlocks sets a document's changes in two columns. A table of the document's own needs the whole width, so it
// interrupts them, and has the old and the new figures side by side in its cells.
func synopsisBlocks(c *Comparison, d *Document) []doc.Block {
	var blocks []doc.Block
	var table *doc.Table
	for _, s := range synopsis(d) {
		if s.change == nil {
			continue
		}
		if s.tabular() {
			named := &doc.Group{Look: doc.Look{Tone: doc.AccentTone}, Blocks: paragraphs(caption(s))}
			blocks, table = append(blocks, &doc.Group{Keep: len(s.rows) <= 2*shortTable, Blocks: slices.Concat([]doc.Block{named, quotedTable(s.rows)}, noteBlocks(s))}), nil
			continue
		}
		if table == nil {
			table = &doc.Table{
				Columns: []doc.Column{{Align: doc.Left, Width: 1}, {Align: doc.Left, Width: 1}},
				Head:    &doc.TableRow{Cells: cells(doc.Plain("bisher: "+c.Old.Title), doc.Plain("neu: "+c.New.Title))},
			}
			blocks = append(blocks, table)
		}
		table.Rows = append(table.Rows, doc.TableRow{Kind: doc.Band, Cells: cells(caption(s))})
		for i := range s.rows {
			table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.TableCell{synopsisCell(s, i, oldView), synopsisCell(s, i, newView)}})
		}
		last := &table.Rows[len(table.Rows)-1].Cells[1]
		last.Blocks = append(last.Blocks, noteBlocks(s)...)
	}
	return blocks
}

func cells(texts ...doc.Text) []doc.TableCell {
	row := make([]doc.TableCell, len(texts))
	for i, text := range texts {
		row[i].Blocks = paragraphs(text)
	}
	return row
}

func caption(s stretch) doc.Text {
	c := s.change
	text := german.place(c) + " – " + german.what(c)
	if s.continued {
		text = s.continuation()
	} else if len(c.Flags) > 0 {
		text += " (Achtung: " + strings.Join(german.flags(c.Flags), ", ") + ")"
	}
	return doc.Text{{Text: text, Style: doc.Bold, Pos: c.Pos}}
}

func noteBlocks(s stretch) (blocks []doc.Block) {
	if s.continued {
		return nil
	}
	for _, note := range german.notes(s.change) {
		blocks = append(blocks, remark(doc.Text{{Text: "Hinweis: " + note, Style: doc.Italic, Pos: s.change.Pos}}))
	}
	return blocks
}

func synopsisCell(s stretch, at int, v view) doc.TableCell {
	r := s.rows[at]
	if r.lacks(v) {
		return doc.TableCell{Blocks: []doc.Block{remark(doc.Text{{Text: s.absence(at), Style: doc.Italic}})}}
	}
	text := quoted(marked(r.segments, v), r.unit().class == heading)
	if label := r.label(v); label != "" {
		text = slices.Insert(text, 0, doc.Span{Text: label + "\u00a0 ", Style: doc.Bold})
	}
	if r.departed {
		return doc.TableCell{Blocks: []doc.Block{remark(text)}}
	}
	return doc.TableCell{Blocks: paragraphs(text)}
}

// quoted leaves out links, marks and page numbers, which belong to the compared document and lead nowhere in this one.
func quoted(text doc.Text, bold bool) doc.Text {
	var plain doc.Text
	for i, span := range text {
		if i > 0 && text[i-1].Style.Has(doc.Deleted) && span.Style.Has(doc.Inserted) {
			plain = append(plain, doc.Span{Text: " "})
		}
		own := doc.Span{Text: shownText(span), Style: span.Style, Pos: span.Pos}
		if span.Kind == doc.LineBreak {
			own.Kind = doc.LineBreak
		}
		if bold {
			own.Style |= doc.Bold
		}
		plain = append(plain, own)
	}
	return plain
}

func quotedTable(rows []*row) *doc.Table {
	table := &doc.Table{Columns: []doc.Column{{Align: doc.Left}}}
	for _, r := range rows {
		var texts []doc.Text
		for i, text := range r.cells() {
			if texts = append(texts, quoted(text, false)); i == len(table.Columns) {
				table.Columns = append(table.Columns, doc.Column{Align: doc.Right})
			}
		}
		table.Rows = append(table.Rows, doc.TableRow{Cells: cells(texts...)})
	}
	for i, r := range table.Rows {
		table.Rows[i].Cells = slices.Concat(r.Cells, make([]doc.TableCell, len(table.Columns)-len(r.Cells)))
	}
	if len(rows) > 1 && rows[0].unit().children > 0 {
		table.Head, table.Rows = &table.Rows[0], table.Rows[1:]
	}
	return table
}
