package doc

import "strings"

// Fault is a reason why a tree cannot be rendered as it is, such as a character that the font lacks.
type Fault struct {
	Pos     Pos
	Message string
	Hint    string
}

// Faults is the error that lists every Fault of a rendering.
type Faults []Fault

func (f Faults) Error() string {
	lines := make([]string, len(f))
	for i, fault := range f {
		lines[i] = fault.Pos.String() + ": " + fault.Message
	}
	return strings.Join(lines, "\n")
}
