package markup

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"docgen/render/doc"
)

func (r *reader) table(n *east.Table) *doc.Table {
	aside := r.aside
	r.aside = true
	defer func() { r.aside = aside }()

	table := &doc.Table{At: r.at(n.FirstChild())}
	if head := r.tableRow(n.FirstChild()); slices.ContainsFunc(head.Cells, filled) {
		table.Head = &head
	}
	for node := n.FirstChild().NextSibling(); node != nil; node = node.NextSibling() {
		table.Rows = append(table.Rows, classify(r.tableRow(node)))
	}
	for i, alignment := range n.Alignments {
		column := doc.Column{Align: doc.Left}
		switch {
		case alignment == east.AlignCenter:
			column.Align = doc.Center
		case alignment == east.AlignRight && holdsFigures(table.Rows, i):
			column.Align = doc.Decimal
		case alignment == east.AlignRight:
			column.Align = doc.Right
		}
		table.Columns = append(table.Columns, column)
	}
	return table
}

func (r *reader) tableRow(n ast.Node) doc.TableRow {
	var row doc.TableRow
	for cell := n.FirstChild(); cell != nil; cell = cell.NextSibling() {
		var blocks []doc.Block
		if paragraph := r.prose(r.tokens(cell)); paragraph != nil {
			blocks = []doc.Block{paragraph}
		}
		row.Cells = append(row.Cells, doc.TableCell{Blocks: blocks})
	}
	// The parser drops the cells that the head has no column for.
	if last := n.LastChild(); last != nil && last.Lines().Len() > 0 {
		rest, _, _ := bytes.Cut(r.source.text[last.Lines().At(0).Stop:], []byte("\n"))
		if len(bytes.Trim(rest, " \t|")) > 0 {
			r.fail("table", r.at(n).Pos, `add a column, or write a bar within a cell as \|`, "the row has more cells than the table has columns")
		}
	}
	return row
}

func filled(cell doc.TableCell) bool { return len(cell.Blocks) > 0 }

func cellText(cell doc.TableCell) doc.Text {
	if !filled(cell) {
		return nil
	}
	return cell.Blocks[0].(*doc.Paragraph).Text
}

// classify finds subheadings and sums by their bold type.
func classify(row doc.TableRow) doc.TableRow {
	if len(row.Cells) < 2 || !filled(row.Cells[0]) {
		return row
	}
	for _, cell := range row.Cells {
		for _, span := range cellText(cell) {
			if !span.Style.Has(doc.Bold) && span.Kind == doc.Words && strings.Trim(span.Text, " –") != "" {
				return row
			}
		}
	}
	if slices.ContainsFunc(row.Cells[1:], filled) {
		return doc.TableRow{Kind: doc.Total, Cells: row.Cells}
	}
	return doc.TableRow{Kind: doc.Band, Cells: row.Cells[:1]}
}

// holdsFigures reports whether most filled cells of a column start with a figure.
func holdsFigures(rows []doc.TableRow, column int) bool {
	balance := 0
	for _, row := range rows {
		if column >= len(row.Cells) {
			continue
		}
		switch text := strings.TrimLeft(cellText(row.Cells[column]).String(), "+-−–± "); {
		case text == "":
		case text[0] >= '0' && text[0] <= '9':
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}
