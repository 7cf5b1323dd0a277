package doc

// Block is a pointer to one of this package's block types: *Heading, *Paragraph, *List, *Table, *FieldRow, *Chart,
// *Picture, *Preformatted, *Rule, *Break, or a container: *Group, *Box, *Columns, *Row, *Placed.
type Block interface {
	// Position is where the block's author typed it.
	Position() Pos
}

// At gives a block its source position.
type At struct{ Pos Pos }

// Position implements Block.
func (a At) Position() Pos { return a.Pos }

// Number is the computed number of a clause. It is zero for an unnumbered heading and for a bullet.
type Number struct {
	// Label is printed before the clause: "9.", "9.1", "§ 9", "(1)", "IX.".
	Label string
	// Full tells the clause from all others in its document: "9", "9.1", "§ 9", "§ 9 (1)", "IX".
	Full string
	// Citation is how a text refers to it: "Ziffer 9.1", "§ 9 Abs. 1".
	Citation string
	// Path holds the bare numerals from the outermost clause inwards: 9, 1, a.
	Path []string
}

// Heading is a title (level 1) or opens a section (levels 2 to 6), which runs to the next heading of its level or above.
type Heading struct {
	At
	Level  int
	ID     string
	Number Number
	Text   Text
}

// Paragraph is running text. Its look comes from the groups around it.
type Paragraph struct {
	At
	Text Text
}

// List holds numbered clauses or bullets.
type List struct {
	At
	Ordered bool
	Items   []Item
}

// Item is one clause or bullet.
type Item struct {
	ID     string
	Number Number
	Blocks []Block
	Pos    Pos
}

// Preformatted is text whose lines and spaces are kept.
type Preformatted struct {
	At
	Lines []string
}

// Rule is a horizontal line.
type Rule struct{ At }

// Break ends the column, or the page. Outside Columns both end the page.
type Break struct {
	At
	Page bool
}

// Picture is a PNG, a JPEG or a simple SVG.
type Picture struct {
	At
	// Name is the file's name, for messages. The format is told from Data.
	Name string
	Data []byte
	Alt  string
	// Height is in mm. Zero means the picture's own size. A picture never exceeds the width that it has.
	Height float64
}
