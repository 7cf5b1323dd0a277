package layout

import (
	"math"

	"docgen/render/doc"
)

// strip is a slice of a column: a line of text, a row of fields, a whole box. Every block becomes strips,
// and pages are made by cutting between them.
type strip struct {
	// above is the space before the strip. It vanishes at the top of a column.
	above float64
	// height is infinite for a strip that is always set through divide.
	height float64
	// baseline is where a clause number stands, from the strip's top.
	baseline float64
	// bond says what a cut above this strip would do.
	bond bond
	// notes are the footnotes that the strip names.
	notes []string
	// draw paints the strip with its top at a height, for a column whose left edge is given.
	draw func(c *canvas, at Point)
	// divide is set if the strip can be cut inside. It has no side effects, so cuts may be tried out.
	divide divider
	// lanes counts the columns that stand side by side in the strip, if it is made of columns.
	lanes int
	// floor is set on a placed frame: the height on the page below which the text goes on.
	floor float64
	pos   doc.Pos
}

// bond ranks the places to cut, from the harmless to the worst. The last two demand a cut.
type bond uint8

const (
	free      bond = iota
	reluctant      // after a hyphen or before a table's last row: worth a few empty lines to avoid
	kept           // inside something that should stay whole
	tied           // would leave a widow, an orphan or a stranded heading
	columnBreak
	pageBreak
)

func (b bond) forced() bool { return b >= columnBreak }

// harm is the bond as a rank of harm: only kept and tied cuts do any.
func (b bond) harm() bond {
	if b == kept || b == tied {
		return b
	}
	return free
}

// divider sets as much of a strip as fits the room.
type divider func(room float64) piece

// piece is what a divider made. Without a head nothing fits, and obstacle says why. Without a rest all fits.
type piece struct {
	head, rest *strip
	bond       bond
	obstacle   obstacle
}

// obstacle is a strip that cannot be cut and is too tall by excess.
type obstacle struct {
	pos    doc.Pos
	excess float64
}

// deferred makes a strip whose height is only known once it is given its room.
func deferred(pos doc.Pos, divide divider) *strip {
	return &strip{height: math.Inf(1), divide: divide, pos: pos}
}

// wholeWithin makes a strip that is cut only as a last resort if it fits the room, and freely if it does not.
func wholeWithin(room float64, pos doc.Pos, divide divider) *strip {
	trial := divide(room)
	if trial.head == nil || trial.rest != nil {
		return deferred(pos, divide)
	}
	whole := trial.head
	whole.pos = pos
	whole.divide = func(room float64) piece {
		p := divide(room)
		if p.rest != nil {
			p.bond = max(p.bond, kept)
		}
		return p
	}
	return whole
}

// prefix has the strip paint something before itself, such as its clause number. Only the first piece does.
func (s *strip) prefix(paint func(c *canvas, at Point, baseline float64)) {
	if draw := s.draw; draw != nil {
		s.draw = func(c *canvas, at Point) {
			paint(c, at, s.baseline)
			draw(c, at)
		}
	}
	if divide := s.divide; divide != nil {
		s.divide = func(room float64) piece {
			p := divide(room)
			if p.head != nil {
				p.head.prefix(paint)
			}
			return p
		}
	}
}

// stack collects strips, and collapses the spaces between them.
type stack struct {
	strips []*strip
	// gap and bond wait for the next strip.
	gap  float64
	bond bond
	// snug is set after a heading, which draws what follows closer.
	snug bool
	// afterTitle makes a paragraph in the lead size a subtitle.
	afterTitle bool
}

// space asks for at least this distance to the next strip.
func (s *stack) space(height float64) {
	if s.snug {
		height *= 0.6
	}
	s.gap = max(s.gap, height)
}

// bind asks for at least this bond with the next strip.
func (s *stack) bind(b bond) { s.bond = max(s.bond, b) }

func (s *stack) add(next *strip) {
	next.above, next.bond = s.gap, max(next.bond, s.bond)
	s.strips = append(s.strips, next)
	s.gap, s.bond, s.snug, s.afterTitle = 0, free, false, false
}

// addSpaced adds a strip with the same space on both sides.
func (s *stack) addSpaced(next *strip, space float64) {
	s.space(space)
	s.add(next)
	s.space(space)
}

// append adds the strips of another stack, with the spaces between and after them, but not the one before.
func (s *stack) append(other stack) {
	if len(other.strips) > 0 {
		s.add(other.strips[0])
		s.strips = append(s.strips, other.strips[1:]...)
		s.gap, s.snug = other.gap, other.snug
	}
	s.bind(other.bond)
}

func (s *stack) galley() galley { return galley{strips: s.strips} }

// galley is the strips that are still to be set.
type galley struct {
	// resumed is the rest of a divided strip. It comes first.
	resumed *strip
	strips  []*strip
}

func (g galley) len() int {
	if g.resumed != nil {
		return len(g.strips) + 1
	}
	return len(g.strips)
}

func (g galley) empty() bool { return g.len() == 0 }

func (g galley) at(i int) *strip {
	switch {
	case g.resumed == nil:
		return g.strips[i]
	case i == 0:
		return g.resumed
	default:
		return g.strips[i-1]
	}
}

// from drops the first i strips.
func (g galley) from(i int) galley {
	if i == 0 {
		return g
	}
	if g.resumed != nil {
		i--
	}
	return galley{strips: g.strips[i:]}
}
