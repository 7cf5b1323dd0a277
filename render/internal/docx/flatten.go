package docx

import (
	"cmp"
	"slices"
	"strconv"

	"docgen/render/doc"
)

// deepestLevel is the last of the nine levels that a list has in Word.
const deepestLevel = 8

// element is a paragraph or a table.
type element struct {
	paragraph *paragraph
	table     *table
}

type paragraph struct {
	part    Part
	id      string
	number  doc.Number
	text    doc.Text
	picture *doc.Picture
	format  format
}

// format is all of a paragraph's properties but its number.
type format struct {
	style     string
	align     doc.Align
	heading   bool
	pageBreak bool
}

type table struct {
	columns []column
	rows    []*row
	// layout marks a table that only sets blocks side by side.
	layout bool
}

type row struct {
	part  Part
	kind  doc.RowKind
	head  bool
	cells [][]element
}

// context is what the blocks around a block hand down to it.
type context struct {
	style string
	align doc.Align
	// depth counts the lists around.
	depth int
	// fixedStyle keeps the style of a table, a footnote or the letterhead against the looks inside.
	fixedStyle bool
	letterhead bool
}

func (c context) with(look doc.Look) context {
	// Justified text has ugly gaps where Word does not hyphenate.
	if look.Align != doc.Justify {
		c.align = cmp.Or(look.Align, c.align)
	}
	switch look.Size {
	case doc.SmallSize:
		return c.styled(smallStyle)
	case doc.LeadSize, doc.FigureSize:
		return c.styled(leadStyle)
	default:
		return c
	}
}

func (c context) styled(style string) context {
	if !c.fixedStyle {
		c.style = style
	}
	return c
}

type flattener struct {
	elements  []element
	pageBreak bool
}

func flatten(blocks []doc.Block, c context) []element {
	var f flattener
	f.blocks(blocks, c)
	return f.elements
}

func (f *flattener) add(p *paragraph) {
	p.format.pageBreak, f.pageBreak = f.pageBreak, false
	f.elements = append(f.elements, element{paragraph: p})
}

func (f *flattener) blocks(blocks []doc.Block, c context) {
	for _, block := range blocks {
		f.block(block, c)
	}
}

func (f *flattener) block(block doc.Block, c context) {
	part, plain := Part{Block: block}, format{style: c.style, align: c.align}
	switch b := block.(type) {
	case *doc.Heading:
		f.add(&paragraph{part: part, id: b.ID, number: b.Number, text: b.Text,
			format: format{style: headingStyle(b.Level), align: c.align, heading: true}})
	case *doc.Paragraph:
		f.add(&paragraph{part: part, text: b.Text, format: plain})
	case *doc.Picture:
		f.add(&paragraph{part: part, picture: b, format: plain})
	case *doc.Rule:
		f.add(&paragraph{part: part, format: format{style: ruleStyle}})
	case *doc.Preformatted:
		for i, line := range b.Lines {
			f.add(&paragraph{part: Part{b, i}, text: doc.Plain(line), format: format{style: preformattedStyle}})
		}
	case *doc.FieldRow:
		for i, field := range b.Fields {
			f.add(fieldParagraph(Part{b, i}, field))
		}
	case *doc.List:
		for _, item := range b.Items {
			f.item(item, b.Ordered, c)
		}
	case *doc.Table:
		f.table(b, b, c)
	case *doc.Chart:
		f.table(b, b.Table(), c)
	case *doc.Break:
		f.pageBreak = f.pageBreak || b.Page
	default:
		f.container(block, c)
	}
}

func (f *flattener) container(block doc.Block, c context) {
	switch b := block.(type) {
	case *doc.Group:
		f.blocks(b.Blocks, c.with(b.Look))
	case *doc.Columns:
		f.blocks(b.Blocks, c.with(b.Look))
	case *doc.Placed:
		f.blocks(b.Blocks, c.with(b.Look))
	case *doc.Box:
		style := boxStyle
		if b.Kind == doc.QuoteBox {
			style = quoteStyle
		}
		c = c.styled(style)
		c.fixedStyle = true
		f.blocks(b.Blocks, c.with(b.Look))
	case *doc.Row:
		if c.letterhead {
			f.sideBySide(b, c)
			return
		}
		for _, cell := range b.Cells {
			f.blocks(cell.Blocks, c.with(cell.Look))
		}
	}
}

// item gives its number and id to its first paragraph, or to an empty one where it starts with something else.
func (f *flattener) item(item doc.Item, ordered bool, c context) {
	level := min(c.depth, deepestLevel)
	first := &paragraph{id: item.ID, number: item.Number, format: format{style: levelStyle(bulletStyle, level), align: c.align}}
	if ordered {
		first.format.style = levelStyle(clauseStyle, level)
	}
	rest := item.Blocks
	if len(rest) > 0 {
		if p, ok := rest[0].(*doc.Paragraph); ok {
			first.part, first.text, rest = Part{Block: p}, p.Text, rest[1:]
		}
	}
	f.add(first)
	c.depth++
	c.style = levelStyle(clauseTextStyle, level)
	f.blocks(rest, c)
}

func levelStyle(style string, level int) string { return style + strconv.Itoa(level+1) }

func headingStyle(level int) string {
	if level <= 1 {
		return titleStyle
	}
	return levelStyle(sectionStyle, min(level, 6)-2)
}

func (f *flattener) table(source doc.Block, t *doc.Table, c context) {
	rows := t.Rows
	if t.Head != nil {
		rows = slices.Concat([]doc.TableRow{*t.Head}, rows)
	}
	if len(rows) == 0 {
		return
	}
	flat := &table{columns: measure(t.Columns, rows)}
	for i, from := range rows {
		to := &row{part: Part{source, i}, kind: from.Kind, head: i == 0 && t.Head != nil}
		for at, cell := range from.Cells {
			inCell := context{style: tableTextStyle, fixedStyle: true, letterhead: c.letterhead}
			if to.head {
				inCell.style = tableHeadStyle
			}
			if at < len(t.Columns) && from.Kind != doc.Band {
				inCell.align = t.Columns[at].Align
			}
			to.cells = append(to.cells, flatten(cell.Blocks, inCell))
		}
		flat.rows = append(flat.rows, to)
	}
	f.elements = append(f.elements, element{table: flat})
}

func (f *flattener) sideBySide(source *doc.Row, c context) {
	only := &row{part: Part{Block: source}}
	flat := &table{layout: true, rows: []*row{only}}
	for _, cell := range source.Cells {
		flat.columns = append(flat.columns, column{share: cmp.Or(cell.Width, 1)})
		only.cells = append(only.cells, flatten(cell.Blocks, c.with(cell.Look)))
	}
	f.elements = append(f.elements, element{table: flat})
}
