package layout

import "docgen/render/doc"

// surround is what a box or a kept group puts around its content.
type surround struct {
	padding float64
	// paint is nil if nothing shows.
	paint func(c *canvas, at Point, height float64)
}

// around makes a strip of some content in its surround, at least as tall as height.
func (s surround) around(content column, height float64) *strip {
	height = max(height, content.height+2*s.padding)
	return &strip{height: height, baseline: s.padding + content.baseline(), notes: notesOf(content), draw: func(c *canvas, at Point) {
		if s.paint != nil {
			s.paint(c, at, height)
		}
		content.draw(c, Point{at.X, at.Y + s.padding})
	}}
}

// divider cuts the content, and gives each piece a whole surround.
func (s surround) divider(g galley) divider {
	return func(room float64) piece {
		content := g.fill(room - 2*s.padding)
		if content.stuck() {
			return piece{obstacle: content.obstacle}
		}
		p := piece{head: s.around(content, 0), bond: content.bond}
		if !content.rest.empty() {
			p.rest = deferred(content.rest.at(0).pos, s.divider(content.rest))
		}
		return p
	}
}

// enclose adds content that stays whole if it fits a column. Breaks at its start and end apply outside.
func (b *builder) enclose(out *stack, content stack, s surround, pos doc.Pos) {
	if len(content.strips) > 0 {
		out.bind(content.strips[0].bond)
		out.add(wholeWithin(b.room, pos, s.divider(content.galley())))
	}
	if content.bond.forced() || s.paint == nil {
		out.bind(content.bond)
	}
}

func (b *builder) group(out *stack, f frame, group *doc.Group) {
	f = b.looking(f, group.Look)
	if !group.Keep {
		b.blocks(out, f, group.Blocks)
		return
	}
	content := stack{snug: out.snug}
	f.onPage = false
	b.blocks(&content, f, group.Blocks)
	if len(content.strips) > 0 {
		out.gap = max(out.gap, content.strips[0].above)
	}
	b.enclose(out, content, surround{}, group.Pos)
	out.gap, out.snug = max(out.gap, content.gap), content.snug
}

func (b *builder) box(out *stack, f frame, box *doc.Box) {
	content, s := b.boxed(f, box)
	out.space(b.spacing.block * f.size)
	b.enclose(out, content, s, box.Pos)
	out.space(b.spacing.block * f.size)
}

// boxed gives the content of a box, and what surrounds it.
func (b *builder) boxed(f frame, box *doc.Box) (stack, surround) {
	const barWidth = 1.5
	colors, side := b.theme.Colors, b.spacing.padding*f.size
	// A line brings some space of its own above and below.
	s := surround{padding: 0.75 * side}
	inner := b.looking(f, box.Look).inside().inset(side, side)
	switch box.Kind {
	case doc.QuoteBox:
		s.padding, inner = 0, inner.inset(0, -side).tagged("BlockQuote")
		s.paint = func(c *canvas, at Point, height float64) {
			c.fill(Rect{at.X + f.x, at.Y, barWidth, height}.path(), colors.Rule)
		}
	case doc.OutlineBox:
		s.paint = func(c *canvas, at Point, height float64) {
			c.stroke(Rect{at.X + f.x, at.Y, f.width, height}.shrunk(strongLine/2).rounded(cornerRadius), colors.Accent, strongLine)
		}
	default:
		inner.onTint = true
		s.paint = func(c *canvas, at Point, height float64) {
			c.fill(Rect{at.X + f.x, at.Y, f.width, height}.rounded(cornerRadius), colors.Tint)
		}
	}
	var content stack
	b.blocks(&content, inner, box.Blocks)
	return content, s
}

func (b *builder) row(out *stack, f frame, row *doc.Row) {
	weights, gap := make([]float64, len(row.Cells)), b.rowGap(f, row)
	for i, cell := range row.Cells {
		weights[i] = cell.Width
	}
	contents, surrounds := make([]column, len(row.Cells)), make([]surround, len(row.Cells))
	inner, height := f.inside(), 0.0
	inner.rigid = "a row"
	for i, width := range shares(weights, f.width, gap) {
		cell := row.Cells[i]
		inner.width = width
		var content stack
		if box := soleBox(cell); box != nil {
			content, surrounds[i] = b.boxed(b.looking(inner, cell.Look), box)
		} else {
			b.blocks(&content, b.looking(inner, cell.Look), cell.Blocks)
		}
		if len(content.strips) > 0 && surrounds[i].paint == nil {
			out.space(content.strips[0].above)
		}
		contents[i] = content.galley().whole()
		height = max(height, contents[i].height+2*surrounds[i].padding)
		inner.x += width + gap
	}
	if allEmpty(contents) {
		return
	}
	cells := make([]*strip, len(contents))
	for i := range cells {
		cells[i] = surrounds[i].around(contents[i], height)
	}
	out.addSpaced(&strip{height: height, baseline: cells[0].baseline, notes: notesOf(contents...), pos: row.Pos, draw: func(c *canvas, at Point) {
		for _, cell := range cells {
			cell.draw(c, at)
		}
	}}, b.spacing.block*f.size)
}

// rowGap is the gap between columns, but tiles stand as close to each other as to the text around them.
func (b *builder) rowGap(f frame, row *doc.Row) float64 {
	gap := b.theme.ColumnGap * mm
	for _, cell := range row.Cells {
		if soleBox(cell) == nil || len(row.Cells) == 2 && f.onPage {
			return gap
		}
	}
	return min(gap, b.spacing.block*f.size)
}

func soleBox(cell doc.Cell) *doc.Box {
	if len(cell.Blocks) != 1 {
		return nil
	}
	box, _ := cell.Blocks[0].(*doc.Box)
	return box
}

func allEmpty(columns []column) bool {
	for _, c := range columns {
		if len(c.strips) > 0 {
			return false
		}
	}
	return true
}
