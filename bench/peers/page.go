package peers

import (
	"strings"

	"docgen/render/doc"
)

// Page has the measures that the peers share with docgen. Those that no theme holds repeat docgen's layout by hand,
// and the benchmark checks in the PDFs that sizes and text edges agree.
type Page struct {
	// Size is that of the running text.
	Size float64
	// FirstTop, Top and Bottom are the distances from the paper's edges to the text, past header and footer.
	FirstTop float64
	Top      float64
	Bottom   float64

	title, section float64
	// The spaces around a paragraph, above a heading and beside the letterhead, as multiples of the type size.
	paragraphSpace, headingSpace, letterheadSpace float64
}

// PageOf measures a document's page.
func PageOf(theme *doc.Theme, document *doc.Document) Page {
	p := Page{title: theme.Sizes.Title}
	p.setSize(theme, document.Size)
	gap := p.letterheadSpace * p.Size
	small := theme.Sizes.Small
	p.FirstTop = theme.Margins.Top*mm + height(theme, document.Header, small) + gap
	p.Top = theme.Margins.Top*mm + height(theme, running(document), small) + gap
	p.Bottom = theme.Margins.Bottom*mm + height(theme, document.Footer, small) + 0.7*gap
	return p
}

func (p *Page) setSize(theme *doc.Theme, size doc.TextSize) {
	p.Size = theme.Sizes.Of(size)
	p.section, p.paragraphSpace, p.headingSpace, p.letterheadSpace = 1.26, 0.65, 1.7, 2.2
	if size == doc.TermsSize {
		p.section, p.paragraphSpace, p.headingSpace, p.letterheadSpace = 1.17, 0.45, 1.45, 2.5
	}
}

func running(document *doc.Document) []doc.Block {
	if document.RunningHeader == nil {
		return document.Header
	}
	return document.RunningHeader
}

func (p Page) headingScale(level int) float64 {
	switch level {
	case 1:
		return p.title / p.Size
	case 2:
		return p.section
	}
	return 1.04
}

// height estimates a header or footer, whose lines do not wrap.
func height(theme *doc.Theme, blocks []doc.Block, size float64) float64 {
	sized := func(look doc.Look) float64 {
		if look.Size == "" {
			return size
		}
		return theme.Sizes.Of(look.Size)
	}
	total := 0.0
	for _, block := range blocks {
		switch b := block.(type) {
		case *doc.Paragraph:
			total += float64(1+strings.Count(b.Text.String(), "\n")) * size * theme.Leading
		case *doc.Picture:
			total += b.Height * mm
		case *doc.Group:
			total += height(theme, b.Blocks, sized(b.Look))
		case *doc.Row:
			tallest := 0.0
			for _, cell := range b.Cells {
				tallest = max(tallest, height(theme, cell.Blocks, sized(cell.Look)))
			}
			total += tallest
		}
	}
	return total
}
