package layout

const (
	// endless is the room of something that is never cut. It is finite, so that a deferred strip never fits as it is.
	endless = 1e12
	// tolerance keeps rounding from pushing out a strip that fits exactly.
	tolerance = 1e-6
	// reluctance is the empty space, in points, that is accepted to avoid a reluctant cut: about three lines.
	reluctance = 40
	// maxStretch is the share by which the spaces of a column may grow to end flush with its neighbours.
	maxStretch = 0.6
)

// column is the part of a galley that fits some room.
type column struct {
	strips []*strip
	height float64
	rest   galley
	// bond is that of the cut before rest, or of a worse one inside a strip.
	bond bond
	// obstacle is set if not even the first strip fits.
	obstacle obstacle
}

func (c column) stuck() bool { return len(c.strips) == 0 && !c.rest.empty() }

// cut is a place at which a column could end: after count strips, and the head of the next one if that is divided.
type cut struct {
	count      int
	height     float64
	bond       bond
	head, rest *strip
}

// beats prefers the cut that does less harm, and then the one that fills the column better.
func (c cut) beats(other cut) bool {
	if other.count == 0 && other.head == nil {
		return true
	}
	if c.bond.harm() != other.bond.harm() {
		return c.bond.harm() < other.bond.harm()
	}
	return c.bond.forced() || c.worth() >= other.worth()
}

func (c cut) worth() float64 {
	if c.bond == reluctant {
		return c.height - reluctance
	}
	return c.height
}

// whole sets a galley that holds no forced break in one piece.
func (g galley) whole() column { return g.fill(endless) }

// fill sets as much of the galley as fits the room, up to the best cut.
func (g galley) fill(room float64) column { return g.fillAt(0, room) }

// fillAt is fill for a column that starts at a known height on the page, which placed frames need.
func (g galley) fillAt(top, room float64) column {
	var (
		taken  []*strip
		height float64
		best   cut
		harm   bond
	)
	for i := range g.len() {
		s, above := g.at(i), 0.0
		if i > 0 {
			above = s.above
			if here := (cut{count: i, height: height, bond: max(s.bond, harm)}); here.beats(best) {
				best = here
			}
			if s.bond.forced() {
				return g.cutAt(best, taken)
			}
		}
		if s.floor > 0 {
			frame := *s
			frame.above, frame.height = 0, max(0, min(s.floor-top, room)-height)
			s, above = &frame, 0
		}
		if left := room - height - above; s.height > left+tolerance {
			p := s.within(left)
			if p.head == nil && i == 0 {
				return column{rest: g, obstacle: p.obstacle}
			}
			if p.head == nil || p.rest != nil {
				return g.cutAt(best.orInside(p, i, height+above), taken)
			}
			// All of it fits, but perhaps only through a bad cut between columns of its own.
			if i > 0 && p.bond.harm() > best.bond.harm() {
				return g.cutAt(best, taken)
			}
			s, harm = p.head, max(harm, p.bond.harm())
		}
		taken = append(taken, s)
		height += above + s.height
	}
	return column{strips: taken, height: height, bond: harm}
}

// within divides a strip that is taller than the room.
func (s *strip) within(room float64) piece {
	if s.divide == nil {
		return piece{obstacle: obstacle{pos: s.pos, excess: s.height - room}}
	}
	p := s.divide(room)
	if p.head != nil {
		p.head.above, p.head.bond = s.above, s.bond
	}
	return p
}

// orInside gives the better of a cut and the division of the strip at index, which starts at top.
func (c cut) orInside(p piece, index int, top float64) cut {
	if p.head == nil {
		return c
	}
	inside := cut{count: index, height: top + p.head.height, bond: p.bond, head: p.head, rest: p.rest}
	if inside.beats(c) {
		return inside
	}
	return c
}

func (g galley) cutAt(c cut, taken []*strip) column {
	filled := column{strips: taken[:c.count], height: c.height, bond: c.bond, rest: g.from(c.count)}
	if c.head != nil {
		filled.strips = append(filled.strips, c.head)
		filled.rest = galley{resumed: c.rest, strips: g.from(c.count + 1).strips}
	}
	return filled
}

// draw paints the column's strips from the top down.
func (c column) draw(on *canvas, at Point) { c.drawFlush(on, at, c.height) }

// drawFlush widens the spaces so that the column reaches a height, unless that would show.
func (c column) drawFlush(on *canvas, at Point, height float64) {
	stretch := 1.0
	if height > c.height && c.reaches(height) {
		stretch += (height - c.height) / c.spaces()
	}
	for i, s := range c.strips {
		if i > 0 {
			at.Y += s.above * stretch
		}
		s.draw(on, at)
		at.Y += s.height
	}
}

// reaches reports whether the column can be stretched to a height.
func (c column) reaches(height float64) bool { return height-c.height <= c.spaces()*maxStretch }

func (c column) spaces() float64 {
	sum := 0.0
	for i := 1; i < len(c.strips); i++ {
		sum += c.strips[i].above
	}
	return sum
}

func (c column) baseline() float64 {
	if len(c.strips) == 0 {
		return 0
	}
	return c.strips[0].baseline
}

// notesOf lists the footnotes that the columns name, in reading order.
func notesOf(columns ...column) []string {
	var notes []string
	for _, c := range columns {
		for _, s := range c.strips {
			notes = append(notes, s.notes...)
		}
	}
	return notes
}

// tallest is the height of the tallest column.
func tallest(columns []column) float64 {
	height := 0.0
	for _, c := range columns {
		height = max(height, c.height)
	}
	return height
}
