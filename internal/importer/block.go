package importer

import (
	"docgen/internal/importer/source"
	"docgen/render/doc"
)

// text is the imported document: a flat list of blocks in reading order, each of which knows what holds it.
type text struct {
	src             *source.Source
	title, subtitle string
	blocks          []*block
	scheme          scheme
	// ids holds the ids that are taken.
	ids map[string]bool
}

type blockKind uint8

const (
	paragraph blockKind = iota
	heading
	item
	bullet
	table
	// entry is a line of the table of contents.
	entry
)

type block struct {
	kind blockKind
	// line is where it starts in the source, and writtenLine where in the output.
	line, writtenLine int
	// texts has the block's own text, or the cells of a table by rows, and then the footnotes that they name first.
	texts []*passage
	table *source.Table
	// parent is the heading, item or bullet that holds it, if any.
	parent *block
	// level is that of a heading in the output, and sourceLevel in the source.
	level, sourceLevel int
	indent             int

	// label is set for a clause, which is a heading or an item. depth counts the clauses around it.
	label *label
	depth int
	// follows says that it goes on with the list of the clause before it.
	follows bool
	// fragment marks an item that is a part of the sentence which leads into its list.
	fragment bool
	// division and numeral are the "teil" and "2" of a heading across which clauses count on.
	division, numeral string
	id                string
	bookmarks         []string

	// simple says that it is written without links or emphasis.
	simple bool
	// What the markup makes of it: its number, its sentences, and the sentence of its parent that it stands in.
	number     doc.Number
	sentences  []place
	inSentence int
}

// passage is a run of text with the links and marks that are written into it.
type passage struct {
	text  source.Text
	links []link
	// marks holds the ids of sentences by their offsets.
	marks map[int]string
	// forced holds the offsets at which a sentence starts though the markup would count none.
	forced map[int]bool
	// note is the link of the footnote whose text this is, else 0.
	note int32
}

// place is an offset in a passage.
type place struct {
	passage *passage
	offset  int
}

// link replaces a stretch of a passage. Its pattern is the text of the link, which is empty where the markup prints the same.
type link struct {
	start, end           int
	pattern, destination string
}

func (b *block) own() *passage { return b.texts[0] }

// clause gives the innermost numbered clause that b is or lies in, or nil.
func (b *block) clause() *block {
	for b != nil && b.label == nil {
		b = b.parent
	}
	return b
}

// counter gives the block whose sentences those of b count among: its clause, else its section, else nil.
func (b *block) counter() *block {
	if clause := b.clause(); clause != nil {
		return clause
	}
	for b != nil && b.kind != heading {
		b = b.parent
	}
	return b
}

// listDepth gives the indentation that the items and bullets around a block call for.
func (b *block) listDepth() int {
	spaces := 0
	for p := b.parent; p != nil; p = p.parent {
		switch p.kind {
		case item:
			spaces += len("1. ")
		case bullet:
			spaces += len("- ")
		}
	}
	return spaces
}

// parentClause gives the clause around b, which may be nil.
func (b *block) parentClause() *block {
	if b == nil {
		return nil
	}
	return b.parent.clause()
}
