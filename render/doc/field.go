package doc

// FieldRow is one line of a form. Ticks and choices take the width of their labels, which wrap where they must,
// and the other fields share the rest.
type FieldRow struct {
	At
	Fields []Field
}

// FieldKind is what a customer does with a field.
type FieldKind string

// The kinds of field.
const (
	TextField      FieldKind = "text"
	CombField      FieldKind = "comb"      // one box for each character
	TickField      FieldKind = "tick"      // on or off
	ChoiceField    FieldKind = "choice"    // one of the options that share a Name
	SignatureField FieldKind = "signature" // a line to sign on
)

// Field is a place to write or tick. Within one file, fields of one Name share their value.
type Field struct {
	Kind FieldKind
	// Name is stable and readable: lower-case letters, digits and underscores.
	Name string
	// Option is the value that a ChoiceField stands for.
	Option string
	// Label is printed with the field. It includes the mark of a required field, if the form has one.
	Label Text
	// Tooltip is never empty. A choice has its group's.
	Tooltip  string
	Required bool
	// Width is the field's share of the row, relative to the others. Zero counts as 1.
	Width float64
	// Groups gives a comb's boxes in the groups that help the eye: 2, 2, 4 for a date.
	Groups []int
	// Lines is the height of a TextField in lines. Zero counts as 1.
	Lines int
	// Unit is printed at the end of a TextField: "kWh".
	Unit string
	// Value fills the field in. A tick is on if it has any, and a choice if it equals Option.
	Value string
	// Fixed prints Value as text, with nothing left to fill in.
	Fixed bool
	Pos   Pos
}

// Cells is the number of boxes of a comb.
func (f Field) Cells() int {
	cells := 0
	for _, group := range f.Groups {
		cells += group
	}
	return cells
}

// On reports whether a tick or choice is ticked.
func (f Field) On() bool {
	if f.Kind == ChoiceField {
		return f.Value == f.Option
	}
	return f.Value != ""
}
