// Package doc is the document tree: the one language between the half of docgen that knows energy contracts
// and the half that knows pages.
//
// A tree is plain, finished data. Clause numbers and citations are already text, every node knows where its
// author typed it, and nothing changes a tree once it is handed on, so goroutines may share one.
package doc

import (
	"fmt"
	"time"
)

// Pos is a place in a file that a person typed. Line and Column count from 1, columns in characters; 0 is unknown.
type Pos struct {
	File   string
	Line   int
	Column int
}

// String gives file:line:column, without the parts that are unknown.
func (p Pos) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	default:
		return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
	}
}

// Document is one paper, such as the terms or the order form.
type Document struct {
	// Name is the file name without extension. Links from other documents use it.
	Name string
	// Title names the document in bookmarks and metadata. The printed title is a level 1 Heading in Blocks.
	Title string
	// Size is the size of the running text. Empty means BodySize.
	Size TextSize
	// MaxPages is the page count that the document may not outgrow. Zero means any.
	MaxPages int
	// SentBack marks a sheet that the customer returns, which decides what may be printed on its reverse.
	SentBack bool
	// Enclosure marks a document that goes on from the letter before it, in a file of many letters.
	Enclosure bool
	// FoldMarks are distances from the paper's top edge, in mm, at which the first page gets a mark on its left.
	FoldMarks []float64

	// Header stands on the first page, and RunningHeader on the others. Without a RunningHeader, Header repeats.
	Header        []Block
	RunningHeader []Block
	Footer        []Block

	Blocks    []Block
	Footnotes []Footnote
	Pos       Pos
}

// Footnote is printed at the foot of the page on which a FootnoteMark first names it.
type Footnote struct {
	ID string
	// Mark is what the text shows: "1" or "**".
	Mark   string
	Blocks []Block
	Pos    Pos
}

// Info describes an output file, which holds one document or several.
type Info struct {
	Title  string
	Author string
	// Date is the day from which the content holds. It stands in for the time of writing, so that bytes repeat.
	Date time.Time
	// Siblings says that documents which this file cites but does not hold lie beside it, as <name>.<extension>.
	// Otherwise such a citation is plain text.
	Siblings bool
}
