package layout

import (
	"docgen/render/doc"
	"docgen/render/internal/text"
)

// roomyFigures is the width that a column of figures gets if the table has some to spare, as a multiple of the type size.
const roomyFigures = 7

// widthRange is how narrow some content can be without dividing a word, and how wide it is without wrapping.
type widthRange struct{ least, most float64 }

func (r widthRange) union(other widthRange) widthRange {
	return widthRange{max(r.least, other.least), max(r.most, other.most)}
}

func (r widthRange) plus(width float64) widthRange {
	return widthRange{r.least + width, r.most + width}
}

// measureTable decides the columns' widths.
func (b *builder) measureTable(f frame, table *doc.Table) grid {
	g := grid{frame: f, padding: b.spacing.row * f.size, headless: table.Head == nil}
	gap := 2 * min(cellPadding*f.size, f.width/float64(6*len(table.Columns)))
	// Only a tinted head needs a margin. Without one, the text keeps to the edge of the text around it.
	if !g.headless {
		g.margin = gap / 2
	}
	cell := f.inside().inset(g.margin, g.margin)
	cell.rigid, cell.depth = "a table", 0
	room := cell.width - gap*float64(len(table.Columns)-1)

	figures := make([]figureExtent, len(table.Columns))
	weights, given := make([]float64, len(table.Columns)), false
	for i, column := range table.Columns {
		weights[i], given = column.Width, given || column.Width > 0
		if column.Align == doc.Decimal {
			figures[i] = b.measureFigures(cell, table, i)
		}
	}
	widths := shares(weights, cell.width, gap)
	if !given {
		widths = automaticWidths(table.Columns, b.columnRanges(cell, table, figures), room, roomyFigures*f.size)
	}
	for i, column := range table.Columns {
		cell.width, cell.align = widths[i], column.Align
		cell.decimals = max(0, min(figures[i].after, cell.width-figures[i].before))
		if cell.align == "" {
			cell.align = doc.Left
		}
		g.cells = append(g.cells, cell)
		cell.x += widths[i] + gap
	}
	return g
}

func (b *builder) measureFigures(f frame, table *doc.Table, column int) figureExtent {
	var figures figureExtent
	for _, row := range table.Rows {
		if row.Kind == doc.Band {
			continue
		}
		look := f
		look.bold = f.bold || row.Kind == doc.Total
		for _, block := range row.Cells[column].Blocks {
			if p, isParagraph := block.(*doc.Paragraph); isParagraph {
				figures.include(b.Engine, look, p.Text)
			}
		}
	}
	return figures
}

func (b *builder) columnRanges(f frame, table *doc.Table, figures []figureExtent) []widthRange {
	ranges := make([]widthRange, len(table.Columns))
	for i := range ranges {
		least := minTextWidth*f.size + roundingRoom
		if figures != nil {
			least = max(least, figures[i].width())
		}
		ranges[i] = widthRange{least, least}
	}
	include := func(row doc.TableRow, bold bool) {
		look := f
		look.bold = f.bold || bold
		for i, cell := range row.Cells[:min(len(row.Cells), len(ranges))] {
			ranges[i] = ranges[i].union(b.rangeOf(look, cell.Blocks))
		}
	}
	if table.Head != nil {
		include(*table.Head, true)
	}
	for _, row := range table.Rows {
		if row.Kind != doc.Band {
			include(row, row.Kind == doc.Total)
		}
	}
	return ranges
}

// rangeOf measures the content of a cell.
func (b *builder) rangeOf(f frame, blocks []doc.Block) widthRange {
	var all widthRange
	for _, block := range blocks {
		all = all.union(b.blockRange(f, block))
	}
	return all
}

func (b *builder) blockRange(f frame, block doc.Block) widthRange {
	// What has no width of its own asks for a modest one, and takes whatever it can get.
	flexible := widthRange{10 * f.size, pageWidth}
	switch block := block.(type) {
	case *doc.Paragraph:
		return b.textRange(f, block.Text)
	case *doc.Heading:
		em := f.size
		f.size, f.bold = b.headingSize(block.Level, em), true
		return b.textRange(f, block.Text).plus(b.edges.at(0) * em)
	case *doc.Group:
		return b.rangeOf(b.looking(f, block.Look), block.Blocks)
	case *doc.Box:
		return b.rangeOf(b.looking(f, block.Look), block.Blocks).plus(2 * b.spacing.padding * f.size)
	case *doc.List:
		gutter, items := bulletWidth*f.size, widthRange{}
		if block.Ordered {
			gutter = b.edges.at(f.depth) * f.size
			f.depth++
		}
		for _, item := range block.Items {
			items = items.union(b.rangeOf(f, item.Blocks))
		}
		return items.union(widthRange{gutter, gutter}).plus(gutter)
	case *doc.Table:
		var sum widthRange
		for _, r := range b.columnRanges(f, block, nil) {
			sum = widthRange{sum.least + r.least, sum.most + r.most}.plus(2 * cellPadding * f.size)
		}
		return sum
	case *doc.FieldRow:
		for _, field := range block.Fields {
			flexible.least = max(flexible.least, b.leastFieldWidth(f, field))
		}
		return flexible
	case *doc.Rule, *doc.Break:
		return widthRange{}
	default:
		return flexible
	}
}

func (b *builder) textRange(f frame, t doc.Text) widthRange {
	least, most := b.setter.Widths(t, text.Params{Size: f.size, Bold: f.bold})
	return widthRange{least, most}.plus(roundingRoom)
}

// automaticWidths shares the room among columns. Narrow content stays unwrapped as long as possible, figures get
// columns of one width, and what is left goes to the text.
func automaticWidths(columns []doc.Column, ranges []widthRange, room, roomy float64) []float64 {
	widths := make([]float64, len(ranges))
	left := room
	// raise widens the columns towards their targets, the narrowest first, as far as what is left allows.
	raise := func(target func(i int) float64) {
		cost := func(level float64) (sum float64) {
			for i, width := range widths {
				sum += max(0, min(level, target(i))-width)
			}
			return sum
		}
		low, high := 0.0, room
		if cost(high) <= left {
			low = high
		}
		for high-low > roundingRoom {
			if middle := (low + high) / 2; cost(middle) <= left {
				low = middle
			} else {
				high = middle
			}
		}
		left -= cost(low)
		for i := range widths {
			widths[i] = max(widths[i], min(low, target(i)))
		}
	}
	isFigures := func(i int) bool { return columns[i].Align == doc.Decimal || columns[i].Align == doc.Right }
	raise(func(i int) float64 { return ranges[i].least })
	// The head of a column of figures may wrap before the text beside it does.
	raise(func(i int) float64 {
		if isFigures(i) {
			return min(ranges[i].most, roomy)
		}
		return ranges[i].most
	})
	raise(func(i int) float64 { return ranges[i].most })

	textWidth := 0.0
	for i, width := range widths {
		if isFigures(i) {
			roomy = max(roomy, width)
		} else {
			textWidth += width
		}
	}
	raise(func(i int) float64 {
		if !isFigures(i) {
			return 0
		} else if textWidth == 0 {
			return room
		}
		return roomy
	})
	for i := range widths {
		if !isFigures(i) && textWidth > 0 {
			widths[i] += left * widths[i] / textWidth
		}
	}
	return widths
}
