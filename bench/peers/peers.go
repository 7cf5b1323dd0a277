// Package peers writes a document tree as Typst and as HTML, so that other programs can set the same pages.
// It covers what the sample's terms and letters use, and refuses the rest.
package peers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"docgen/render/doc"
)

// mm is a millimetre in points, the unit of every length here.
const mm = 72 / 25.4

const bullet = "•"

// Source is a document in a peer's language.
type Source struct {
	Text string
	// Pictures are the files that Text names.
	Pictures map[string][]byte
}

// dialect spells the constructs in one language. Its string arguments are already in that language.
type dialect interface {
	words(span doc.Span) string
	styled(style doc.Style, inner string) string
	link(link *doc.Link, inner string) string
	anchor(id string) string
	paragraph(inner string) string
	indented(by float64, inner string) string
	heading(level int, size, gutter float64, label, inner string) string
	list(ordered bool, gutter float64, labels, items []string) string
	table(columns []doc.Column, head []string, rows []tableRow) string
	picture(picture *doc.Picture) string
	look(size float64, align doc.Align, color, inner string) string
	box(kind doc.BoxKind, inner string) string
	columns(count int, inner string) string
	row(shares []float64, cells []string) string
	placed(x, y, width, height float64, inner string) string
	space(height float64) string
	rule() string
	pageBreak() string
}

type tableRow struct {
	kind  doc.RowKind
	cells []string
}

// writer walks one document.
type writer struct {
	dialect
	Page
	theme    *doc.Theme
	pictures map[string][]byte
	// cited has the ids that links lead to. The peers are spared an anchor for any other.
	cited map[string]bool
	// gutters is the room for the numbers of each depth, as a multiple of the type size.
	gutters []float64
	depth   int
	// inSection is set after a numbered heading, whose edge the paragraphs keep to.
	inSection bool
	// inLetterhead is set in the header and the footer, which have no links.
	inLetterhead bool
	// outline has the levels of the open headings, since PDF/UA lets tags skip none.
	outline []int
	err     error
}

func newWriter(d dialect, theme *doc.Theme, document *doc.Document) *writer {
	w := &writer{dialect: d, Page: PageOf(theme, document), theme: theme, pictures: map[string][]byte{}, cited: map[string]bool{}}
	for text := range doc.Texts(document.Blocks) {
		for _, span := range text {
			if span.Link != nil && span.Link.ID != "" && span.Link.Document == "" {
				w.cited[span.Link.ID] = true
			}
		}
	}
	var bold *sfnt.Font
	if bold, w.err = sfnt.Parse(theme.Fonts.Bold.Data); w.err == nil {
		w.measureGutters(bold, document.Blocks, 0)
	}
	return w
}

func (w *writer) measureGutters(bold *sfnt.Font, blocks []doc.Block, depth int) {
	widen := func(depth int, label string, scale float64) {
		const gap = 0.65
		width, em := 0.0, fixed.Int26_6(bold.UnitsPerEm())
		for _, r := range label {
			index, _ := bold.GlyphIndex(nil, r) // docgen has set the same label
			advance, _ := bold.GlyphAdvance(nil, index, em, font.HintingNone)
			width += scale * float64(advance) / float64(em)
		}
		w.gutters = append(w.gutters, make([]float64, max(0, depth+1-len(w.gutters)))...)
		w.gutters[depth] = max(w.gutters[depth], width+gap)
	}
	for _, block := range blocks {
		inner := depth
		switch b := block.(type) {
		case *doc.Heading:
			widen(0, b.Number.Label, w.headingScale(b.Level))
		case *doc.List:
			for _, item := range b.Items {
				widen(depth, item.Number.Label, 1)
			}
			inner++
		}
		for children := range doc.Children(block) {
			w.measureGutters(bold, children, inner)
		}
	}
}

// letterhead gives the first page's header, that of the others, and the footer.
func (w *writer) letterhead(document *doc.Document) (first, later, footer string) {
	w.inLetterhead = true
	defer func() { w.inLetterhead = false }()
	return w.blocks(document.Header), w.blocks(running(document)), w.blocks(document.Footer)
}

func (w *writer) blocks(blocks []doc.Block) string {
	var out strings.Builder
	below := 0.0
	for _, block := range blocks {
		// Frames open a letter, and its text goes on below them.
		if frame, is := block.(*doc.Placed); is {
			below = max(below, (frame.Y+frame.Height)*mm)
		} else if below > 0 {
			out.WriteString(w.space(below - w.FirstTop))
			below = 0
		}
		out.WriteString(w.block(block) + "\n")
	}
	return out.String()
}

func (w *writer) block(block doc.Block) string {
	switch b := block.(type) {
	case *doc.Heading:
		w.inSection = b.Number.Label != ""
		w.outline = append(slices.DeleteFunc(w.outline, func(open int) bool { return open >= b.Level }), b.Level)
		return w.heading(len(w.outline), w.Size*w.headingScale(b.Level), w.gutters[0]*w.Size, w.label(b.Number.Label), w.target(b.ID)+w.text(b.Text))
	case *doc.Paragraph:
		if w.inSection && w.depth == 0 {
			return w.indented(w.gutters[0]*w.Size, w.paragraph(w.text(b.Text)))
		}
		return w.paragraph(w.text(b.Text))
	case *doc.List:
		return w.items(b)
	case *doc.Table:
		return w.cells(b)
	case *doc.Picture:
		w.pictures[b.Name] = b.Data
		return w.picture(b)
	case *doc.Rule:
		return w.rule()
	case *doc.Break:
		return w.pageBreak()
	case *doc.Group:
		return w.looking(b.Look, b.Blocks)
	case *doc.Box:
		return w.box(b.Kind, w.looking(b.Look, b.Blocks))
	case *doc.Columns:
		return w.columns(b.Count, w.looking(b.Look, b.Blocks))
	case *doc.Placed:
		return w.placed(b.X*mm, b.Y*mm, b.Width*mm, b.Height*mm, w.looking(b.Look, b.Blocks))
	case *doc.Row:
		shares, cells := make([]float64, len(b.Cells)), make([]string, len(b.Cells))
		for i, cell := range b.Cells {
			shares[i], cells[i] = max(cell.Width, 1), w.looking(cell.Look, cell.Blocks)
		}
		return w.row(shares, cells)
	}
	w.err = fmt.Errorf("%s: a %T cannot be written for the peers", block.Position(), block)
	return ""
}

func (w *writer) target(id string) string {
	if !w.cited[id] {
		return ""
	}
	return w.anchor(id)
}

func (w *writer) label(text string) string {
	if text == "" {
		return ""
	}
	return w.words(doc.Span{Text: text})
}

func (w *writer) items(list *doc.List) string {
	const bulletGutter = 1.2
	gutter := w.gutters[w.depth]
	labels, items := make([]string, len(list.Items)), make([]string, len(list.Items))
	w.depth++
	for i, item := range list.Items {
		switch labels[i] = w.label(item.Number.Label); {
		case !list.Ordered:
			labels[i], gutter = w.label(bullet), bulletGutter
		case w.depth == 1:
			labels[i] = w.styled(doc.Bold, labels[i])
		}
		labels[i], items[i] = w.target(item.ID)+labels[i], w.blocks(item.Blocks)
	}
	w.depth--
	return w.list(list.Ordered, gutter*w.Size, labels, items)
}

func (w *writer) cells(table *doc.Table) string {
	cellsOf := func(row doc.TableRow) []string {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			for text := range doc.Texts(cell.Blocks) {
				cells[i] += w.text(text)
			}
		}
		return cells
	}
	var head []string
	if table.Head != nil {
		head = cellsOf(*table.Head)
	}
	rows := make([]tableRow, len(table.Rows))
	for i, row := range table.Rows {
		rows[i] = tableRow{row.Kind, cellsOf(row)}
	}
	return w.table(table.Columns, head, rows)
}

func (w *writer) looking(look doc.Look, blocks []doc.Block) string {
	if look == (doc.Look{}) {
		return w.blocks(blocks)
	}
	size, color := 0.0, ""
	if look.Size != "" {
		defer func(outer Page) { w.Page = outer }(w.Page)
		w.setSize(w.theme, look.Size)
		size = w.Size
	}
	switch look.Tone {
	case doc.MutedTone:
		color = w.theme.Colors.Muted.Hex()
	case doc.AccentTone:
		color = w.theme.Colors.Accent.Hex()
	}
	return w.look(size, look.Align, color, w.blocks(blocks))
}

// text joins what the tree splits at lines and sentences of the source, since each piece costs a peer time.
func (w *writer) text(text doc.Text) string {
	var joined doc.Text
	for _, span := range text {
		if last := len(joined) - 1; last >= 0 && continues(joined[last], span) && !w.cited[span.Anchor] {
			joined[last].Text += span.Text
		} else {
			joined = append(joined, span)
		}
	}
	var out strings.Builder
	for _, span := range joined {
		piece := w.styled(span.Style, w.words(span))
		// A file on its own has no link to another document.
		if link := span.Link; link != nil && !w.inLetterhead && (link.URL != "" || link.Document == "" && link.ID != "") {
			piece = w.link(link, piece)
		}
		out.WriteString(w.target(span.Anchor) + piece)
	}
	return out.String()
}

func continues(a, b doc.Span) bool {
	return a.Kind == doc.Words && b.Kind == doc.Words && a.Style == b.Style && a.Link == b.Link
}

// Words gives, in reading order, the pieces of text that pages must show of some blocks.
func Words(blocks []doc.Block) []string {
	var pieces []string
	for _, block := range blocks {
		switch b := block.(type) {
		case *doc.Heading:
			pieces = append(pieces, b.Number.Label, b.Text.String())
		case *doc.Paragraph:
			pieces = append(pieces, b.Text.String())
		case *doc.List:
			for _, item := range b.Items {
				pieces = append(append(pieces, cmp.Or(item.Number.Label, bullet)), Words(item.Blocks)...)
			}
		default:
			for children := range doc.Children(block) {
				pieces = append(pieces, Words(children)...)
			}
		}
	}
	return pieces
}
