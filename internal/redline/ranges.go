package redline

import (
	"cmp"
	"slices"
)

// clauseRange is a reference such as "Ziffern 6.2 bis 6.4".
type clauseRange struct {
	text        string
	first, last *unit
}

func (c clauseRange) covers(u *unit) bool {
	return u != nil && u.numbered() && u.document == c.first.document && c.first.index < u.index && u.index < c.last.index
}

func rangesIn(u *unit, document string, known targets) []clauseRange {
	var ranges []clauseRange
	for i := 1; i+1 < len(u.tokens); i++ {
		ends := [2]token{u.tokens[i-1], u.tokens[i+1]}
		if u.tokens[i].word != "bis" || ends[0].span.Link == nil || ends[1].span.Link == nil {
			continue
		}
		a, b := ends[0].span.Link, ends[1].span.Link
		ids := known[cmp.Or(a.Document, document)]
		if first, last := ids[a.ID].unit, ids[b.ID].unit; a.Document == b.Document && first != nil && last != nil {
			ranges = append(ranges, clauseRange{ends[0].word + " bis " + ends[1].word, first, last})
		}
	}
	return ranges
}

// noteRanges tells each clause that entered or left a cited range. The citing clause only follows the new numbers, and
// stays quiet, but it now means something else, and the change that did this should say so.
func noteRanges(documents []*Document) {
	var changes []*Change
	for _, d := range documents {
		changes = append(changes, slices.DeleteFunc(d.loud(), func(c *Change) bool { return c.Kind == Changed || c.subject == nil })...)
	}
	for _, d := range documents {
		for _, r := range d.rows {
			if r.old == nil || r.new == nil {
				continue
			}
			before, after := rangesIn(r.old, d.Name, d.links.old), rangesIn(r.new, d.Name, d.links.new)
			for i := range min(len(before), len(after)) {
				for _, c := range changes {
					c.noteRange(before[i], after[i])
				}
			}
		}
	}
}

func (c *Change) noteRange(before, after clauseRange) {
	old, now := c.subject.partner, c.subject
	if c.Kind == Removed {
		old, now = now, nil
	}
	switch was, is := before.covers(old), after.covers(now); {
	case is && !was:
		c.Entered = append(c.Entered, after.text)
	case was && !is:
		c.Left = append(c.Left, before.text)
	default:
		return
	}
	c.Flags = sortedFlags(append(c.Flags, Reference))
}
