package layout

import "docgen/render/doc"

const (
	// cellPadding is the space on each side of a cell's text, as a multiple of the type size.
	cellPadding = 0.6
	// A table within this share of a page's height stays whole, and a head beyond it is not repeated.
	shortTableShare = 0.25
)

// grid is a table's columns, measured.
type grid struct {
	frame frame
	// cells has the frame of each column's cells.
	cells []frame
	// padding is the space above and below a cell's text, and margin that left and right of the whole row.
	padding, margin float64
	headless        bool
}

func (b *builder) table(out *stack, f frame, table *doc.Table) {
	if !b.regular(table) {
		return
	}
	g := b.measureTable(f.tagged("Table"), table)
	var head *strip
	var rows stack
	if table.Head != nil {
		head = b.headRow(g, table)
		if head.height > b.room*shortTableShare || len(table.Rows) == 0 {
			rows.add(head)
			rows.bind(tied)
			head = nil
		}
	}
	room := b.room
	if head != nil {
		room -= head.height
	}
	for i, row := range table.Rows {
		switch {
		case row.Kind == doc.Total, row.Kind == doc.PlainRow && i > 1 && table.Rows[i-2].Kind == doc.Band:
			rows.bind(kept)
		case i == 1 || i > 0 && i == len(table.Rows)-1:
			rows.bind(reluctant)
		}
		rows.add(b.bodyRow(g, row, i == 0, room, table.Pos))
		if row.Kind == doc.Band {
			rows.bind(tied)
		}
	}
	if len(rows.strips) == 0 {
		return
	}
	// A table stands as close to the paragraph that introduces it as another paragraph would.
	if out.bond != kept {
		out.space(b.spacing.block * f.size)
	}
	out.add(wholeWithin(b.room*shortTableShare, table.Pos, underHead(head, rows.galley(), false)))
	out.space(b.spacing.figure * f.size)
}

// regular checks that every row has a cell for each column.
func (b *builder) regular(table *doc.Table) bool {
	regular := table.Head == nil || len(table.Head.Cells) == len(table.Columns)
	for _, row := range table.Rows {
		regular = regular && (row.Kind == doc.Band && len(row.Cells) == 1 || row.Kind != doc.Band && len(row.Cells) == len(table.Columns))
	}
	if !regular {
		b.fault(table.Pos, "Give every row one cell for each column.", "the rows of this table do not match its %d columns", len(table.Columns))
	}
	return regular && len(table.Columns) > 0
}

// underHead cuts a table's rows, and puts the head, if there is one, above each piece.
func underHead(head *strip, rows galley, repeated bool) divider {
	if head == nil {
		return surround{}.divider(rows)
	}
	return func(room float64) piece {
		body := rows.fill(room - head.height)
		if body.stuck() {
			return piece{obstacle: body.obstacle}
		}
		s := &strip{height: head.height + body.height, baseline: head.baseline}
		s.notes = notesOf(column{strips: []*strip{head}}, body)
		s.draw = func(c *canvas, at Point) {
			if repeated {
				c.repeat(func() { head.draw(c, at) })
			} else {
				head.draw(c, at)
			}
			body.draw(c, Point{at.X, at.Y + head.height})
		}
		p := piece{head: s, bond: body.bond}
		if !body.rest.empty() {
			p.rest = deferred(body.rest.at(0).pos, underHead(head, body.rest, true))
		}
		return p
	}
}

// tableRow is a row, or the part of it that is still to be set.
type tableRow struct {
	cells []galley
	// tags is nil after the first piece, which gives every cell its place in the structure.
	tags         []*Tag
	above, below float64
	// low sets the cells on the row's bottom, as suits a head.
	low   bool
	paint func(c *canvas, top Point, height float64)
}

func (b *builder) headRow(g grid, table *doc.Table) *strip {
	tint := b.theme.Colors.Tint
	if g.frame.onTint {
		tint = doc.White()
	}
	row := tableRow{above: 1.2 * g.padding, below: 1.2 * g.padding, low: true, paint: func(c *canvas, at Point, height float64) {
		c.fill(Rect{at.X + g.frame.x, at.Y, g.frame.width, height}.path(), tint)
		c.rule(at.X+g.frame.x, at.Y+height-strongLine/2, g.frame.width, b.theme.Colors.Accent, strongLine)
	}}
	element := g.frame.tagged("TR").parent
	for i, cell := range table.Head.Cells {
		f := g.cells[i]
		f.parent, f.bold = &Tag{Role: "TH", Parent: element, Scope: "Column"}, true
		if f.align == doc.Decimal {
			f.align = doc.Right
		}
		b.addCell(&row, f, cell)
	}
	head := row.divide(endless).head
	head.pos = table.Pos
	return head
}

func (b *builder) bodyRow(g grid, source doc.TableRow, first bool, room float64, pos doc.Pos) *strip {
	colors := b.theme.Colors
	row := tableRow{above: g.padding, below: g.padding, paint: func(c *canvas, at Point, height float64) {
		x := at.X + g.frame.x
		if source.Kind == doc.Total {
			c.rule(x, at.Y, g.frame.width, colors.Text, strongLine)
		} else if first && g.headless && source.Kind != doc.Band {
			c.rule(x, at.Y+hairline/2, g.frame.width, colors.Rule, hairline)
		}
		c.rule(x, at.Y+height-hairline/2, g.frame.width, colors.Rule, hairline)
	}}
	element := g.frame.tagged("TR").parent
	for i, cell := range source.Cells {
		f := g.cells[i]
		f.parent = &Tag{Role: "TD", Parent: element}
		if i == 0 && (g.headless || source.Kind == doc.Band || g.headsRows()) {
			f.parent.Role, f.parent.Scope = "TH", "Row"
		}
		if source.Kind == doc.Band {
			f.width, f.align, f.bold, f.color = g.frame.width-2*g.margin, doc.Left, true, colors.Accent
			if len(g.cells) > 1 {
				f.parent.ColSpan = len(g.cells)
			}
			if !first {
				row.above *= 2.5
			}
		}
		f.bold = f.bold || source.Kind == doc.Total
		b.addCell(&row, f, cell)
		if i == 0 && len(cell.Blocks) > 0 {
			pos = cell.Blocks[0].Position()
		}
	}
	return wholeWithin(room, pos, row.divide)
}

// headsRows reports whether the first column names what the figures of the last are for.
func (g grid) headsRows() bool {
	return g.cells[0].align != doc.Decimal && g.cells[len(g.cells)-1].align == doc.Decimal
}

func (b *builder) addCell(row *tableRow, f frame, cell doc.TableCell) {
	var content stack
	b.blocks(&content, f, cell.Blocks)
	row.cells, row.tags = append(row.cells, content.galley()), append(row.tags, f.parent)
}

// divide fills each cell as far as the room allows.
func (r tableRow) divide(room float64) piece {
	var p piece
	room -= r.above + r.below
	contents, rest, more := make([]column, len(r.cells)), r, false
	rest.cells, rest.tags = make([]galley, len(r.cells)), nil
	for i, cell := range r.cells {
		if contents[i] = cell.fill(room); contents[i].stuck() {
			return piece{obstacle: contents[i].obstacle}
		}
		rest.cells[i], p.bond = contents[i].rest, max(p.bond, contents[i].bond)
		if !more && !contents[i].rest.empty() {
			more, p.rest = true, deferred(contents[i].rest.at(0).pos, rest.divide)
		}
	}
	if room < 0 {
		return piece{obstacle: obstacle{excess: -room}}
	}
	p.head = r.strip(contents)
	return p
}

func (r tableRow) strip(contents []column) *strip {
	inner := tallest(contents)
	height := r.above + inner + r.below
	return &strip{height: height, baseline: r.above + contents[0].baseline(), notes: notesOf(contents...), draw: func(c *canvas, at Point) {
		r.paint(c, at, height)
		for i, content := range contents {
			top := at.Y + r.above
			if r.low {
				top += inner - content.height
			}
			from := len(c.items)
			content.draw(c, Point{at.X, top})
			if r.tags != nil && !anyTagged(c.items[from:]) {
				c.mark(&Empty{Tag: r.tags[i]})
			}
		}
	}}
}

// anyTagged reports whether some items put anything into the structure tree.
func anyTagged(items []Item) bool {
	for _, item := range items {
		if tagOf(item) != nil {
			return true
		}
	}
	return false
}

func tagOf(item Item) *Tag {
	switch item := item.(type) {
	case *Text:
		return item.Tag
	case *Shape:
		return item.Tag
	case *Image:
		return item.Tag
	case *Link:
		return item.Tag
	case *Widget:
		return item.Tag
	case *Empty:
		return item.Tag
	default:
		return nil
	}
}
