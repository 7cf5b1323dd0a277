package layout

import "docgen/render/doc"

const (
	// minRoom is the least height that the letterhead must leave for the text.
	minRoom = 50 * mm
	// A fold mark keeps clear of the edge that office printers cannot reach.
	foldMarkLeft, foldMarkLength = 5 * mm, 4 * mm
)

// letterhead is what stands around the text of every page.
type letterhead struct {
	first, running, footer column
	// top and bottom are the margins' edges, and gap the distance from header and footer to the text.
	top, bottom, gap float64
	foldMarks        []float64
	foldColor        doc.Color
}

func (b *builder) letterhead() letterhead {
	f := b.pageFrame()
	l := letterhead{
		top: b.theme.Margins.Top * mm, bottom: pageHeight - b.theme.Margins.Bottom*mm, gap: b.spacing.letterhead * f.size,
		foldMarks: b.document.FoldMarks, foldColor: b.theme.Colors.Field,
	}
	for _, mark := range l.foldMarks {
		if mark <= 0 || mark*mm >= pageHeight {
			b.fault(b.document.Pos, "An A4 page is 297 mm high.", "the fold mark at %g mm does not lie on the page", mark)
		}
	}
	// The letterhead looks the same on every document, whatever the size of its text.
	own := b.spacing
	b.spacing = spacingFor(doc.BodySize)
	b.spacing.paragraph, b.spacing.block = 0.3, 0.7
	f.size, f.letterhead, f.aside, f.onPage, f.rigid = b.theme.Sizes.Small, true, true, true, "the header or the footer"
	set := func(blocks []doc.Block, top float64) column {
		var content stack
		b.blocks(&content, f, blocks)
		return content.galley().fillAt(top, endless)
	}
	l.first, l.footer = set(b.document.Header, l.top), set(b.document.Footer, pageHeight)
	if l.running = l.first; len(b.document.RunningHeader) > 0 {
		l.running = set(b.document.RunningHeader, l.top)
	}
	b.spacing = own
	return l
}

func (l letterhead) header(index int) column {
	if index == 0 {
		return l.first
	}
	return l.running
}

// area gives the top and the height of the text on the page at an index.
func (l letterhead) area(index int) (top, height float64) {
	top, bottom := l.top, l.bottom
	if header := l.header(index); header.height > 0 {
		top += header.height + l.gap
	}
	if l.footer.height > 0 {
		bottom -= l.footer.height + l.gap*0.7
	}
	return top, bottom - top
}

// room is the height of the text on the pages after the first, or on the first if that is too little.
func (l letterhead) room() float64 {
	if _, first := l.area(0); first < minRoom {
		return first
	}
	_, running := l.area(1)
	return running
}

func (l letterhead) drawHead(c *canvas, index int) {
	if index == 0 {
		for _, mark := range l.foldMarks {
			c.rule(foldMarkLeft, mark*mm, foldMarkLength, l.foldColor, hairline)
		}
	}
	l.header(index).draw(c, Point{0, l.top})
}

func (l letterhead) drawFoot(c *canvas) { l.footer.draw(c, Point{0, l.bottom - l.footer.height}) }
