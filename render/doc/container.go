package doc

// TextSize names one of the theme's sizes.
type TextSize string

// The sizes of running text, largest first. Headings and spacing scale with the document's size.
const (
	FigureSize TextSize = "figure" // the key figure of a tile
	LeadSize   TextSize = "lead"
	BodySize   TextSize = "body"
	TermsSize  TextSize = "terms"
	FormSize   TextSize = "form"
	SmallSize  TextSize = "small" // footnotes, remarks and the letterhead
)

// Align places lines within their width.
type Align string

// The alignments. Empty inherits; a document starts with Left.
const (
	Left    Align = "left"
	Center  Align = "center"
	Right   Align = "right"
	Justify Align = "justify"
	Decimal Align = "decimal" // table columns only: figures stand on their decimal comma, the head on the right
)

// Tone names one of the theme's text colours.
type Tone string

// The tones. Empty inherits.
const (
	MutedTone  Tone = "muted"
	AccentTone Tone = "accent"
)

// Look is how the text in a container is set. Each empty field inherits from the container around it.
type Look struct {
	Size  TextSize
	Align Align
	Tone  Tone
}

// Group gives its blocks a look, and draws nothing itself.
type Group struct {
	At
	Look Look
	// Keep holds the blocks together in one column.
	Keep   bool
	Blocks []Block
}

// BoxKind is how a Box is set off.
type BoxKind string

// The kinds of box.
const (
	TintBox    BoxKind = "tint"
	OutlineBox BoxKind = "outline"
	QuoteBox   BoxKind = "quote"
)

// Box sets its blocks off from the text. It stays whole if it fits a column.
type Box struct {
	At
	Kind   BoxKind
	Look   Look
	Blocks []Block
}

// Columns lets its blocks flow through Count columns, over as many pages as they need, balanced on the last.
type Columns struct {
	At
	Count  int
	Look   Look
	Blocks []Block
}

// Row sets its cells side by side, on one page. Where a cell holds only a Box, the box gets the row's height.
type Row struct {
	At
	Cells []Cell
}

// Cell is one part of a Row.
type Cell struct {
	// Width is the cell's share, relative to the others. Zero counts as 1.
	Width  float64
	Look   Look
	Blocks []Block
}

// Placed stands at a fixed place on the page, as a letter's address does, and the text goes on below it.
// All measures are mm, from the paper's top left corner. Blocks that outgrow the frame are an error.
type Placed struct {
	At
	X, Y, Width, Height float64
	Look                Look
	Blocks              []Block
}
