package markup

import (
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

const maxTextColumns = 4

func (r *reader) container(n *containerNode) []doc.Block {
	at := r.at(n)
	switch {
	case n.tooDeep:
		refuseNesting(at.Pos)
	case n.opening == "":
		r.fail("container", at.Pos, "remove it, or open a container above", "this ::: closes nothing")
		return nil
	}
	kind, options := r.open(n)
	defer options.finish()
	switch kind {
	case "columns":
		return []doc.Block{&doc.Columns{At: at, Count: r.columnCount(options), Look: options.look(), Blocks: r.blocks(n)}}
	case "row":
		return []doc.Block{r.row(n)}
	case "box":
		box := &doc.Box{At: at, Kind: doc.TintBox, Look: options.look(), Blocks: r.blocks(n)}
		if oneOf(options, doc.TintBox, doc.OutlineBox) == doc.OutlineBox {
			box.Kind = doc.OutlineBox
		}
		return []doc.Block{box}
	case "group":
		return []doc.Block{&doc.Group{At: at, Keep: options.flag("keep"), Look: options.look(), Blocks: r.blocks(n)}}
	case "placed":
		return []doc.Block{r.placed(n, options)}
	case "table":
		table := r.onlyTable(n)
		r.setWidths(table, options.measures("widths"), at.Pos)
		return []doc.Block{table}
	case "chart":
		return []doc.Block{r.chart(at, oneOf(options, doc.SharesChart, doc.BarsChart), r.onlyTable(n))}
	case "header":
		r.draft.Document.Header = r.letterheadBlocks(n, r.draft.Document.Header)
	case "running-header":
		r.draft.Document.RunningHeader = r.letterheadBlocks(n, r.draft.Document.RunningHeader)
	case "footer":
		r.draft.Document.Footer = r.letterheadBlocks(n, r.draft.Document.Footer)
	default:
		hint := diag.Suggest(kind, strings.Fields("columns row box group placed table chart header running-header footer"))
		if kind == "cell" {
			hint = "put the cell into a ::: row"
		}
		r.fail("container", at.Pos, hint, "there can be no %q here", kind)
		options.words = nil
		return r.blocks(n)
	}
	return nil
}

func (r *reader) open(n *containerNode) (kind string, _ *options) {
	options := r.options(n.opening, r.at(n).Pos)
	kind = options.next().key
	if !n.closed {
		r.fail("container", options.pos, "end it with ::: on a line of its own", "this %s is never closed", kind)
	}
	return kind, options
}

func (r *reader) columnCount(options *options) int {
	count, err := strconv.Atoi(options.next().key)
	if err != nil || count < 1 || count > maxTextColumns {
		r.fail("container", options.pos, "write ::: columns 2", "columns need a count from 1 to %d", maxTextColumns)
		return 1
	}
	return count
}

func (r *reader) row(n *containerNode) *doc.Row {
	row := &doc.Row{At: r.at(n)}
	for node := n.FirstChild(); node != nil; node = node.NextSibling() {
		cell, ok := node.(*containerNode)
		if !ok || !strings.HasPrefix(cell.opening+" ", "cell ") || cell.tooDeep {
			if len(r.block(node)) > 0 {
				r.fail("container", r.at(node).Pos, "put this into a ::: cell", "a row holds only cells")
			}
			continue
		}
		_, options := r.open(cell)
		row.Cells = append(row.Cells, doc.Cell{Width: options.measure("width"), Look: options.look(), Blocks: r.blocks(cell)})
		options.finish()
	}
	return row
}

func (r *reader) placed(n *containerNode, options *options) *doc.Placed {
	placed := &doc.Placed{
		At: r.at(n), X: options.measure("x"), Y: options.measure("y"), Width: options.measure("width"), Height: options.measure("height"),
		Look: options.look(), Blocks: r.blocks(n),
	}
	if placed.X*placed.Y*placed.Width*placed.Height == 0 {
		r.fail("container", placed.Pos, "write ::: placed x=25 y=60 width=80 height=30", "a placed frame needs x, y, width and height")
	}
	return placed
}

func (r *reader) onlyTable(n *containerNode) *doc.Table {
	if blocks := r.blocks(n); len(blocks) == 1 {
		if table, ok := blocks[0].(*doc.Table); ok {
			return table
		}
	}
	r.fail("container", r.at(n).Pos, "move other text out of it", "this container must hold exactly one table")
	return &doc.Table{At: r.at(n)}
}

func (r *reader) setWidths(table *doc.Table, widths []float64, pos doc.Pos) {
	if len(widths) > 0 && len(table.Columns) > 0 && len(widths) != len(table.Columns) {
		r.fail("container", pos, "give one width for each column", "%d widths for %d columns", len(widths), len(table.Columns))
	}
	for i := range min(len(widths), len(table.Columns)) {
		table.Columns[i].Width = widths[i]
	}
}

func (r *reader) letterheadBlocks(n *containerNode, earlier []doc.Block) []doc.Block {
	outline, aside, letterhead := r.outline, r.aside, r.letterhead
	r.outline, r.aside, r.letterhead = newOutline(Front{}), true, true
	defer func() { r.outline, r.aside, r.letterhead = outline, aside, letterhead }()
	return append(earlier, r.blocks(n)...)
}
