package importer

import (
	"cmp"
	"slices"
)

// A number at the start of a line may open a clause, or be the end of a citation or a date. What tells them apart is
// the order: clauses count up. So every way to read the candidates is scored, and the best few are carried along.
const (
	beamWidth = 12
	maxDepth  = 8
)

// What a step from one clause to the next gains or costs. A candidate's evidence is added.
const (
	nextInOrder  = 3
	firstInList  = 1
	restart      = -1
	smallGap     = -2
	repeated     = -2
	lateStart    = -4
	outOfOrder   = -5
	closesList   = -2
	unlikeItself = -2
	implausible  = -6
	widestGap    = 3
)

// level is the last clause of an open list.
type level struct {
	label
	title           rank
	heading, indent int
}

// stack holds the open lists, the outermost first.
type stack struct {
	levels [maxDepth]level
	depth  int
	// closed is the last clause of the second level, from which the next part may count on.
	closed label
}

// choice takes a candidate for a clause.
type choice struct {
	candidate int
	label     label
	depth     int
	// follows says that it goes on with the open list of its depth.
	follows  bool
	previous *choice
}

type reading struct {
	stack *stack
	score int
	last  *choice
}

// move is a reading that is not yet worked out, as most are dropped.
type move struct {
	from, score int
	// label is nil where the candidate is passed over.
	label   *label
	depth   int
	follows bool
}

// chooseClauses gives the candidates that are clauses.
func chooseClauses(candidates []candidate) []choice {
	beam := []reading{{stack: &stack{}}}
	var moves []move
	for i := range candidates {
		c := &candidates[i]
		moves = moves[:0]
		for from, r := range beam {
			moves = append(moves, move{from: from, score: r.score})
		}
		for from, r := range beam {
			for j := range c.readings {
				l := &c.readings[j]
				r.stack.places(c, l, func(depth, gain int, follows bool) {
					if !l.misread || gain >= firstInList {
						moves = append(moves, move{from, r.score + c.evidence + gain - boolTo(l.misread), l, depth, follows})
					}
				})
			}
		}
		slices.SortStableFunc(moves, func(a, b move) int { return cmp.Compare(b.score, a.score) })
		beam = advance(beam, moves, c, i)
	}
	var chosen []choice
	for c := beam[0].last; c != nil; c = c.previous {
		chosen = append(chosen, *c)
	}
	slices.Reverse(chosen)
	return chosen
}

func boolTo(b bool) int {
	if b {
		return 1
	}
	return 0
}

// advance works out the best moves. Of those that leave the same lists open, only the first can still win.
func advance(beam []reading, moves []move, c *candidate, index int) []reading {
	const hopeless = 25
	next := make([]reading, 0, beamWidth)
	for _, m := range moves {
		if len(next) == beamWidth || m.score < moves[0].score-hopeless {
			break
		}
		r := beam[m.from]
		if r.score = m.score; m.label != nil {
			s := *r.stack
			if m.depth == 0 && s.depth > 1 {
				s.closed = s.levels[1].label
			}
			clear(s.levels[m.depth:])
			s.levels[m.depth], s.depth = level{*m.label, c.title, c.heading, c.indent}, m.depth+1
			r.stack, r.last = &s, &choice{index, *m.label, m.depth, m.follows, r.last}
		}
		if !slices.ContainsFunc(next, func(other reading) bool { return other.stack.depth == r.stack.depth && *other.stack == *r.stack }) {
			next = append(next, r)
		}
	}
	return next
}

// places reports each depth at which a label can stand, the innermost first, with what it gains there.
func (s *stack) places(c *candidate, l *label, report func(depth, gain int, follows bool)) {
	for depth := min(s.depth, maxDepth-1); depth >= 0; depth-- {
		if l.parts > 1 && (depth == 0 || s.levels[depth-1].path() != l.above) {
			continue
		}
		open := &s.levels[depth]
		if l.inserted > 0 && (depth == s.depth || open.form != l.form || l.inserted != open.inserted+1 || l.count < open.count || l.count > open.count && l.inserted > 1) {
			continue // the markup has § 5b only after § 5a
		}
		if depth < s.depth && open.form == l.form && (l.count > 1 || l.inserted > 0 || l.parts > 1) {
			report(depth, stepGain(open.label, *l)+likeness(open, c), true)
		} else if gain, ok := s.startGain(c, l, depth); ok {
			report(depth, gain, false)
		}
	}
}

func stepGain(from, to label) int {
	switch step := to.count - from.count; {
	case step == 1 && to.inserted == 0, step == 0 && to.inserted == from.inserted+1:
		return nextInOrder
	case step == 0:
		return repeated
	case step > 0 && step <= widestGap:
		return smallGap
	case step > 0:
		return lateStart
	}
	return outOfOrder
}

// likeness costs what a clause looks different from the one before it.
func likeness(open *level, c *candidate) int {
	gain := 0
	switch difference := open.title - c.title; {
	case difference == markedTitle || difference == -markedTitle:
		gain = implausible + 1
	case difference != 0:
		gain = -slight
	}
	if c.start == 0 && c.title != markedTitle && max(open.indent-c.indent, c.indent-open.indent) > 1 {
		gain += unlikeItself
	}
	return gain
}

// startGain scores a label as the first of a new list.
func (s *stack) startGain(c *candidate, l *label, depth int) (int, bool) {
	gain := firstInList
	switch {
	case depth == 1 && s.closed.form == l.form && s.closed.count+1 == l.count && s.levels[0].isPart():
		gain = nextInOrder - 1
	case l.count > 1 && (s.depth == 0 || l.parts > 1):
		gain = smallGap
	case l.count > 1:
		gain = lateStart
	}
	if l.parts > 1 {
		return gain + slight, true
	}
	if depth < s.depth {
		gain += s.closingCost(c, l, depth)
	}
	if depth == 0 {
		return gain, true
	}
	parent := &s.levels[depth-1]
	if l.isSection() && (depth > 1 || !parent.isPart()) {
		return 0, false
	}
	deeper := c.start == 0 && c.indent > parent.indent+1
	switch {
	case parent.isPart() && parent.form != l.form && parent.title >= c.title:
	case c.title == markedTitle && (parent.title != markedTitle || c.heading <= parent.heading), c.afterHeading && parent.title == prose:
		gain += implausible
	case c.title > parent.title && (l.isPart() || l.form == s.levels[0].form) && !deeper:
		gain += unlikeItself
	case c.start == 0 && c.indent+1 < parent.indent && parent.title == prose:
		gain += unlikeItself
	}
	if i := slices.IndexFunc(s.levels[:depth], func(open level) bool { return open.form == l.form }); i >= 0 && !deeper {
		if gain += restart; s.levels[i].title <= c.title {
			gain += unlikeItself
		}
	}
	return gain, true
}

// closingCost is that of ending the open list of a depth in favour of a new one.
func (s *stack) closingCost(c *candidate, l *label, depth int) int {
	open := &s.levels[depth]
	switch {
	case open.title > c.title && depth == 0:
		return implausible
	case c.afterHeading || c.title > open.title && depth == 0:
		return 0
	case open.form == l.form && depth == s.depth-1:
		return restart
	case open.form == l.form:
		return closesList
	}
	return closesList + restart
}
