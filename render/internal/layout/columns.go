package layout

import (
	"slices"

	"docgen/render/doc"
)

const (
	// searchPrecision ends the search for a height, in points.
	searchPrecision = 0.25
	// maxColumnDepth limits columns within columns, since each level searches anew for every try of the one around it.
	maxColumnDepth = 2
	// A last column below this share of the others' height looks lost, and joins them if they have the room.
	stubShare = 0.25
)

func (b *builder) columns(out *stack, f frame, columns *doc.Columns) {
	f = b.looking(f, columns.Look)
	count, gap := max(1, columns.Count), b.theme.ColumnGap*mm
	inner := f
	inner.width = (f.width - gap*float64(count-1)) / float64(count)
	inner.onPage = false
	if inner.columnDepth++; inner.columnDepth > maxColumnDepth {
		b.fault(columns.Pos, "Use a row or a table for the innermost.", "columns can nest only %d deep", maxColumnDepth)
		return
	}

	var content stack
	b.blocks(&content, inner, columns.Blocks)
	if len(content.strips) == 0 {
		out.bind(outsideColumns(content.bond))
		return
	}
	lanes := lanes{count: count, step: inner.width + gap}
	space := b.spacing.block * f.size
	out.bind(outsideColumns(content.strips[0].bond))
	out.space(content.strips[0].above)
	out.addSpaced(deferred(columns.Pos, lanes.divider(content.galley())), space)
	out.bind(outsideColumns(content.bond))
}

// outsideColumns is what a bond at the start or end of columns means to the text around them.
func outsideColumns(b bond) bond {
	if b == columnBreak {
		return free
	}
	return b
}

// lanes are columns side by side, each step to the right of the one before.
type lanes struct {
	count int
	step  float64
}

// spread is the columns of one page.
type spread struct {
	columns []column
	// harm is the worst that any of its cuts does.
	harm bond
}

func (s spread) last() column { return s.columns[len(s.columns)-1] }

// ends reports whether the text ends on this page, for good or at a page break.
func (s spread) ends() bool { return s.last().rest.empty() || s.last().bond == pageBreak }

func (l lanes) divider(g galley) divider {
	return func(room float64) piece {
		s := l.fill(g, room)
		if first := s.columns[0]; first.stuck() {
			return piece{obstacle: first.obstacle}
		}
		if s.ends() {
			s = l.withoutStub(g, l.eased(g, l.balance(g, s), room), room)
		}
		height := tallest(s.columns)
		if !s.ends() && !slices.ContainsFunc(s.columns, func(c column) bool { return !c.reaches(room) }) {
			height = room
		}
		p := piece{bond: s.harm, head: &strip{
			height: height, baseline: s.columns[0].baseline(), notes: notesOf(s.columns...), lanes: len(s.columns),
			draw: func(c *canvas, at Point) {
				for i, column := range s.columns {
					column.drawFlush(c, Point{at.X + float64(i)*l.step, at.Y}, height)
				}
			},
		}}
		if rest := s.last().rest; !rest.empty() {
			p.rest = deferred(rest.at(0).pos, l.divider(rest))
			if s.harm == free && s.last().bond == pageBreak {
				p.bond = pageBreak
			}
		}
		return p
	}
}

// fill fills one column after the other. What would need a worse cut than the first column's waits for the next page.
func (l lanes) fill(g galley, room float64) spread {
	first := g.fill(room)
	s := spread{columns: []column{first}, harm: first.bond.harm()}
	for len(s.columns) < l.count && !s.ends() {
		next := s.last().rest.fill(room)
		if next.stuck() || next.bond.harm() > s.harm {
			break
		}
		s.columns = append(s.columns, next)
	}
	return s
}

// balance finds the least height at which the columns still hold the text of a spread, with no worse cuts.
func (l lanes) balance(g galley, best spread) spread {
	harm := best.harm
	low, high := 0.0, tallest(best.columns)
	for l.count > 1 && high-low > searchPrecision {
		middle := (low + high) / 2
		if s := l.fill(g, middle); s.ends() && s.harm <= harm {
			best, high = s, tallest(s.columns)
		} else {
			low = middle
		}
	}
	return best
}

// eased gives up a little balance, if that avoids a reluctant cut.
func (l lanes) eased(g galley, s spread, room float64) spread {
	const tries = 5
	isReluctant := func(c column) bool { return c.bond == reluctant }
	trial := s
	for i := 1; i <= tries && slices.ContainsFunc(trial.columns, isReluctant); i++ {
		trial = l.fill(g, min(room, tallest(s.columns)+reluctance*float64(i)/tries))
	}
	if trial.ends() && trial.harm <= s.harm && !slices.ContainsFunc(trial.columns, isReluctant) {
		return trial
	}
	return s
}

// withoutStub does without a last column that would hold only a few lines, unless a break asks for it.
func (l lanes) withoutStub(g galley, s spread, room float64) spread {
	if l.count = len(s.columns) - 1; l.count > 0 && s.last().height < stubShare*tallest(s.columns) {
		if fewer := l.fill(g, room); fewer.ends() && fewer.harm <= s.harm {
			return l.balance(g, fewer)
		}
	}
	return s
}
