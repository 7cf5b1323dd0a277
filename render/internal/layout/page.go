package layout

import (
	"docgen/render/doc"
	"docgen/render/internal/text"
)

// Page is a finished page. All measures are points, from the paper's top left corner, with y growing downwards.
type Page struct {
	Width, Height float64
	// Items are in reading order, which is also the order of painting and of the tab key.
	Items []Item
}

// Item is a *Text, *Shape, *Image, *Link, *Widget, *Anchor or *Empty.
type Item interface{ item() }

// Point is a place on a page.
type Point struct{ X, Y float64 }

// Rect is an area of a page, from its top left corner.
type Rect struct{ X, Y, Width, Height float64 }

// Text is a run of characters in one font. Each advances by its width and by its kerning with the next.
type Text struct {
	// At is the start of the baseline.
	At    Point
	Font  *text.Font
	Size  float64
	Color doc.Color
	// Text keeps the space at which its line broke, so that readers of the tags get separate words.
	Text string
	// Spacing is added to the width of each U+0020.
	Spacing float64
	// Hyphen says that a hyphen follows Text on the page which is not part of the word.
	Hyphen bool
	// Tag is nil for an artifact, here and in the other items.
	Tag *Tag
}

// Shape is a path that is filled, stroked or both.
type Shape struct {
	Path         []Segment
	Fill, Stroke *doc.Color
	LineWidth    float64
	EvenOdd      bool
	// Cap and Join are PDF's numbers for the ends and corners of a stroke. A MiterLimit of zero is PDF's default.
	Cap, Join  int
	MiterLimit float64
	// Clip is set on the shapes of an SVG, which show only within it.
	Clip *Rect
	Tag  *Tag
}

// Segment is one step of a path. Move and Line use the first point, a cubic Curve all three, and Close none.
type Segment struct {
	Op     Op
	Points [3]Point
}

// Op is what a Segment does.
type Op uint8

// The steps of a path.
const (
	Move Op = iota
	Line
	Curve
	Close
)

// Image is a PNG or JPEG. An SVG becomes shapes.
type Image struct {
	Rect    Rect
	Picture *doc.Picture
	Tag     *Tag
}

// Link is a clickable area. Its Tag is the Link element that also holds its text.
type Link struct {
	Rect   Rect
	Target doc.Link
	// Text is the whole text of the link, for its description.
	Text string
	Tag  *Tag
}

// Widget is the area in which a field is filled in. Its outline and label are other items, so a print file
// can leave widgets out. A fixed field has no widget. Its Tag is a Form element of its own.
type Widget struct {
	Rect  Rect
	Field doc.Field
	// Size is the type size of the value.
	Size float64
	Tag  *Tag
}

// Anchor is a place that links and bookmarks lead to. A heading's has a Level and a Title, and may lack an ID.
type Anchor struct {
	At    Point
	ID    string
	Level int
	Title string
}

// Empty stands for a structure element without content, such as an empty table cell.
type Empty struct{ Tag *Tag }

func (*Text) item()   {}
func (*Shape) item()  {}
func (*Image) item()  {}
func (*Link) item()   {}
func (*Widget) item() {}
func (*Anchor) item() {}
func (*Empty) item()  {}

// Tag is an element of the structure tree. The tree is implied: an element's children, be they elements or content,
// stand in the order in which the pages' items first reach them.
type Tag struct {
	// Role is a standard structure type of PDF 1.7: P, H1, L, LI, Lbl, LBody, Table, TR, TH, TD, Link, Note, Figure, Form.
	Role string
	// Parent is nil directly under the document.
	Parent *Tag
	// Alt is a Figure's text alternative.
	Alt string
	// Scope is "Row" or "Column" on a TH.
	Scope string
	// ColSpan is set on a cell that spans columns.
	ColSpan int
	// Numbering is an L's ListNumbering: Disc, Decimal, LowerAlpha and so on.
	Numbering string
}
