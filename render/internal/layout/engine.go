// Package layout turns a document tree into pages of placed items, and decides every position.
//
// Each block becomes strips (strip.go): slices of a column that know their height, how firmly they belong to the strip
// before, and how to paint themselves. Filling (fill.go) cuts a list of strips at the best place that fits some room.
// Columns, boxes and tables are strips that fill their own content in the same way, and so are the pages (paginate.go).
// Nothing is painted until every cut is decided.
package layout

import (
	"fmt"
	"slices"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

const (
	// mm is a millimetre in points.
	mm = 72 / 25.4
	// The paper is A4.
	pageWidth, pageHeight = 210 * mm, 297 * mm
)

// Engine lays documents out in one theme. It is safe for concurrent use.
type Engine struct {
	theme  *doc.Theme
	setter *text.Setter
}

// New loads a theme's fonts and hyphenation.
func New(theme *doc.Theme) (*Engine, error) {
	setter, err := text.NewSetter(theme)
	if err != nil {
		return nil, err
	}
	return &Engine{theme: theme, setter: setter}, nil
}

// Body is a document's finished pages, but for the page numbers in its header and footer. It never changes.
type Body struct {
	pages      [][]Item
	letterhead letterhead
}

// Typeset lays a document out. With any fault, the pages lack something and must not be used.
func (e *Engine) Typeset(document *doc.Document) (*Body, doc.Faults) {
	b := newBuilder(e, document)
	body := &Body{letterhead: b.letterhead()}
	if b.room = body.letterhead.room(); b.room < minRoom {
		b.fault(document.Pos, "Shorten the header or the footer, or narrow the margins.",
			"the header, the footer and the margins leave %s for the text; it needs %s", millimetres(max(0, b.room)), millimetres(minRoom))
		return body, b.faults
	}
	var content stack
	f := b.pageFrame()
	f.onPage = true
	b.blocks(&content, f, document.Blocks)
	body.pages = b.paginate(content.galley(), body.letterhead)
	return body, b.faults
}

// Count is the number of pages.
func (b *Body) Count() int { return len(b.pages) }

// Page gives the page at an index, with a header and footer that call it page number of total.
func (b *Body) Page(index, number, total int) (Page, doc.Faults) {
	c := &canvas{artifact: true, number: number, total: total}
	b.letterhead.drawHead(c, index)
	c.items = append(slices.Grow(c.items, len(b.pages[index])+len(c.items)), b.pages[index]...)
	b.letterhead.drawFoot(c)
	return Page{Width: pageWidth, Height: pageHeight, Items: c.items}, c.faults
}

// builder holds what is learnt while one document becomes strips.
type builder struct {
	*Engine
	document *doc.Document
	spacing  spacing
	edges    edges
	// room is the height of the text on a full page.
	room float64
	// outline holds the levels of the open headings, so that tags skip no level.
	outline []int
	// numberedAt is the level of the outermost numbered heading that is open, or 0.
	numberedAt int
	// marks has the first place at which each footnote is named, and named the IDs of those still to be set.
	marks  map[string]doc.Pos
	named  []string
	faults doc.Faults
	known  map[doc.Fault]bool
}

func newBuilder(e *Engine, document *doc.Document) *builder {
	b := &builder{Engine: e, document: document, spacing: spacingFor(document.Size), room: pageHeight}
	b.marks, b.known = map[string]doc.Pos{}, map[doc.Fault]bool{}
	b.edges = b.measureEdges()
	return b
}

func (b *builder) fault(pos doc.Pos, hint, format string, args ...any) {
	b.report(doc.Fault{Pos: pos, Message: fmt.Sprintf(format, args...), Hint: hint})
}

// report adds faults, each once.
func (b *builder) report(faults ...doc.Fault) {
	for _, fault := range faults {
		if fault.Pos == (doc.Pos{}) {
			fault.Pos = b.document.Pos
		}
		if !b.known[fault] {
			b.known[fault] = true
			b.faults = append(b.faults, fault)
		}
	}
}

// millimetres words a length for a message.
func millimetres(points float64) string {
	if points < 10*mm {
		return fmt.Sprintf("%.1f mm", max(points/mm, min(points, 0.1)))
	}
	return fmt.Sprintf("%.0f mm", points/mm)
}
