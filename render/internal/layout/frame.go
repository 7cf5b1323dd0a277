package layout

import "docgen/render/doc"

const (
	// capHeight is about the height of a capital, as a share of the type size. Lines centre their capitals.
	capHeight = 0.68
	// displaySize is the type size from which lines are set closer, by displayLeading.
	displaySize, displayLeading = 14, 1.15
	hairline                    = 0.4
	// strongLine marks a sum or a place to sign.
	strongLine   = 0.7
	cornerRadius = 1.2 * mm
)

// frame is what a block inherits: where it stands, how it looks and what it belongs to.
type frame struct {
	// x is the left edge within the column.
	x, width float64
	size     float64
	align    doc.Align
	color    doc.Color
	bold     bool
	parent   *Tag
	// depth counts the numbered lists around the block.
	depth int
	// columnDepth counts the columns around the block.
	columnDepth int
	// decimals is the room after the decimal comma, where align is Decimal.
	decimals float64
	// onTint is set in a tinted box.
	onTint bool
	// onPage is set while nothing but groups stands between the block and the page.
	onPage bool
	// enclosed is set in lists, boxes and cells, whose text has a left edge of its own.
	enclosed bool
	// rigid names the thing around the block that cannot be broken, if there is one: "a table".
	rigid string
	// aside is set outside the body's text, where headings are no part of the outline.
	aside bool
	// letterhead is set in the header and the footer.
	letterhead bool
}

// spacing holds a document's vertical spaces and heading sizes, as multiples of the type size.
type spacing struct {
	paragraph, item, bullet, block float64
	// subtitle is the space below a subtitle, and figure that below a table or a signature, and above bars.
	subtitle, figure float64
	// field is the distance between the boxes of a form, and padding that between a box and its text.
	field, padding float64
	// row is the space above and below the text of a table's row.
	row float64
	// title scales the theme's sizes for titles and key figures.
	title float64
	// headings has levels 1 to 4. Deeper ones are set as the last.
	headings [4]headingSpacing
	// letterhead is the distance from header and footer to the text.
	letterhead float64
}

type headingSpacing struct{ size, above, below float64 }

func spacingFor(size doc.TextSize) spacing {
	switch size {
	case doc.FormSize:
		return spacing{
			paragraph: 0.45, item: 0.35, bullet: 0.2, block: 0.7, field: 0.4, padding: 0.7, row: 0.22, title: 0.85, letterhead: 1.6,
			subtitle: 0.6, figure: 0.8,
			headings: [4]headingSpacing{{0, 1.6, 0.7}, {1.27, 1.2, 0.4}, {1.05, 0.8, 0.25}, {1, 0.6, 0.15}},
		}
	case doc.TermsSize, doc.SmallSize:
		return spacing{
			paragraph: 0.5, item: 0.45, bullet: 0.25, block: 1, field: 0.45, padding: 0.9, row: 0.3, title: 1, letterhead: 2.5,
			subtitle: 1.3, figure: 1.3,
			headings: [4]headingSpacing{{0, 2.2, 1.1}, {1.17, 1.45, 0.4}, {1.03, 1, 0.25}, {1, 0.8, 0.15}},
		}
	default:
		return spacing{
			paragraph: 0.65, item: 0.5, bullet: 0.3, block: 1.1, field: 0.5, padding: 1, row: 0.32, title: 1, letterhead: 2.2,
			subtitle: 1.3, figure: 1.5,
			headings: [4]headingSpacing{{0, 2.2, 1}, {1.26, 1.7, 0.5}, {1.05, 1.15, 0.3}, {1, 0.9, 0.15}},
		}
	}
}

// pageFrame is the frame of the whole text area.
func (b *builder) pageFrame() frame {
	margins := b.theme.Margins
	return frame{
		x: margins.Left * mm, width: pageWidth - (margins.Left+margins.Right)*mm,
		size: b.theme.Sizes.Of(b.document.Size), align: doc.Left, color: b.theme.Colors.Text,
	}
}

// looking applies a container's look.
func (b *builder) looking(f frame, look doc.Look) frame {
	if look.Size != "" {
		f.size = b.theme.Sizes.Of(look.Size)
	}
	if look.Size == doc.FigureSize {
		f.size, f.bold = f.size*b.spacing.title, true
	}
	if look.Align != "" {
		f.align = look.Align
	}
	switch look.Tone {
	case doc.MutedTone:
		f.color = b.theme.Colors.Muted
	case doc.AccentTone:
		f.color = b.theme.Colors.Accent
	}
	return f
}

// inset narrows the frame.
func (f frame) inset(left, right float64) frame {
	f.x, f.width = f.x+left, f.width-left-right
	return f
}

// inside is the frame for what a list, box or cell holds.
func (f frame) inside() frame {
	f.onPage, f.enclosed = false, true
	return f
}

// tagged opens a structure element.
func (f frame) tagged(role string) frame {
	f.parent = &Tag{Role: role, Parent: f.parent}
	return f
}

// lineHeight is the distance between baselines at a type size.
func (e *Engine) lineHeight(size float64) float64 {
	if size >= displaySize {
		return size * min(e.theme.Leading, displayLeading)
	}
	return size * e.theme.Leading
}

// baseline is the distance from a line's top to its baseline.
func (e *Engine) baseline(size float64) float64 { return (e.lineHeight(size) + capHeight*size) / 2 }

// shares cuts a width into parts with gaps between, and gives each part's width. Parts that end at the same share
// of the whole end at the same place, however many there are, so that the rows of a form align.
func shares(weights []float64, width, gap float64) []float64 {
	widths, total := make([]float64, len(weights)), 0.0
	for i, weight := range weights {
		if widths[i] = weight; weight <= 0 {
			widths[i] = 1
		}
		total += widths[i]
	}
	for i := range widths {
		widths[i] = (width+gap)*widths[i]/total - gap
	}
	return widths
}
