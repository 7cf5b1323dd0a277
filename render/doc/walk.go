package doc

import "iter"

// Children yields the lists of blocks directly inside a block, in reading order.
func Children(block Block) iter.Seq[[]Block] {
	return func(yield func([]Block) bool) {
		switch b := block.(type) {
		case *Group:
			yield(b.Blocks)
		case *Box:
			yield(b.Blocks)
		case *Columns:
			yield(b.Blocks)
		case *Placed:
			yield(b.Blocks)
		case *List:
			for _, item := range b.Items {
				if !yield(item.Blocks) {
					return
				}
			}
		case *Row:
			for _, cell := range b.Cells {
				if !yield(cell.Blocks) {
					return
				}
			}
		case *Table:
			tableCells(b, yield)
		}
	}
}

func tableCells(table *Table, yield func([]Block) bool) {
	rows := table.Rows
	if table.Head != nil {
		rows = append([]TableRow{*table.Head}, rows...)
	}
	for _, row := range rows {
		for _, cell := range row.Cells {
			if !yield(cell.Blocks) {
				return
			}
		}
	}
}

// Walk yields the blocks and all blocks inside them, in reading order.
func Walk(blocks []Block) iter.Seq[Block] {
	return func(yield func(Block) bool) { walk(blocks, yield) }
}

func walk(blocks []Block, yield func(Block) bool) bool {
	for _, block := range blocks {
		if !yield(block) {
			return false
		}
		for children := range Children(block) {
			if !walk(children, yield) {
				return false
			}
		}
	}
	return true
}

// Texts yields the text of every heading, paragraph and field label in the blocks, in reading order.
func Texts(blocks []Block) iter.Seq[Text] {
	return func(yield func(Text) bool) {
		for block := range Walk(blocks) {
			more := true
			switch b := block.(type) {
			case *Heading:
				more = yield(b.Text)
			case *Paragraph:
				more = yield(b.Text)
			case *FieldRow:
				for i := 0; more && i < len(b.Fields); i++ {
					more = yield(b.Fields[i].Label)
				}
			}
			if !more {
				return
			}
		}
	}
}
