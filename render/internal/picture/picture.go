// Package picture reads PNG, JPEG and simple SVG files. What it cannot show faithfully, it refuses by name.
package picture

import "docgen/render/doc"

// Format is the kind of a picture's file.
type Format string

// The formats.
const (
	PNG  Format = "png"
	JPEG Format = "jpeg"
	SVG  Format = "svg"
)

// Picture is a file that has been read and found sound.
type Picture struct {
	Format Format
	// Width and Height are the picture's own size in points.
	Width, Height float64
	// Data is the file.
	Data []byte
	// PixelWidth and PixelHeight are set for PNG and JPEG.
	PixelWidth, PixelHeight int
	// Shapes are an SVG's, in painting order. Clip them to Width and Height.
	Shapes []Shape
}

// Shape is a path that is filled, then stroked. Its measures are points at the picture's own size, from the top left
// corner, with y pointing down. All transforms have been applied.
type Shape struct {
	Path []Segment
	// Fill and Stroke are nil for none. At least one is set.
	Fill, Stroke *doc.Color
	EvenOdd      bool
	StrokeWidth  float64
	// Cap is 0, 1 or 2 for butt, round or square, and Join for miter, round or bevel, as in PDF.
	Cap, Join  int
	MiterLimit float64
}

// Op is one step of a path.
type Op uint8

// The steps.
const (
	Move  Op = iota // to To
	Line            // to To
	Curve           // a cubic Bézier curve by C1 and C2 to To
	Close
)

// Segment is one step of a path with its points.
type Segment struct {
	Op         Op
	C1, C2, To Point
}

// Point is a place in a picture.
type Point struct{ X, Y float64 }
