package layout

import (
	"fmt"
	"math"
	"slices"
)

// paginate cuts the body into pages, and paints them.
func (b *builder) paginate(rest galley, head letterhead) [][]Item {
	var (
		pages  [][]Item
		excess overflow
	)
	notes := b.footnotes()
	for len(pages) == 0 || !rest.empty() || len(notes.carried) > 0 {
		top, room := head.area(len(pages))
		if len(pages)+1 == b.document.MaxPages {
			excess = measureOverflow(rest, notes, top, room)
		}
		if len(pages) == b.document.MaxPages && !rest.empty() {
			excess.pos = rest.at(0).pos
		}
		body, foot := fillPage(rest, notes, top, room)
		if len(body.strips)+len(foot.strips) == 0 && (body.stuck() || foot.stuck()) {
			if _, next := head.area(len(pages) + 1); next <= room {
				b.reportObstacle(body, foot)
				return pages
			}
		}
		c := &canvas{}
		body.draw(c, Point{0, top})
		b.drawFoot(c, foot, top+room)
		b.checkPage(c, head, len(pages))
		pages = append(pages, c.items)
		notes.take(foot)
		rest = body.rest
	}
	if limit := b.document.MaxPages; limit > 0 && len(pages) > limit {
		b.reportOverflow(excess, len(pages))
	}
	return pages
}

// fillPage gives the text as much of the room as leaves enough for its footnotes.
func fillPage(g galley, notes *footnotes, top, room float64) (column, foot) {
	body := g.fillAt(top, room)
	feet := notes.below(body, room)
	if feet.adequate {
		return body, feet
	}
	// body and feet stay the shortest text that is too long, and fitting becomes the longest that is not.
	fitting := column{rest: g}
	for low, high := 0.0, body.height; high-low > searchPrecision; {
		middle := (low + high) / 2
		trial := g.fillAt(top, middle)
		if trialFeet := notes.below(trial, room); trialFeet.adequate || trial.stuck() {
			fitting, low = trial, middle
		} else {
			body, feet, high = trial, trialFeet, middle
		}
	}
	// If the very first lines name more footnotes than fit, they stand here and the footnotes run on.
	if len(notes.carried) == 0 && (fitting.stuck() || fitting.bond == tied && body.bond != tied && len(feet.strips) > 0) {
		return body, feet
	}
	if len(notes.carried) > 0 && fitting.bond.harm() > body.bond.harm() {
		fitting = column{rest: g}
	}
	return fitting, notes.below(fitting, room)
}

// checkPage looks for placed frames that run into the text or the letterhead.
func (b *builder) checkPage(body *canvas, head letterhead, index int) {
	hasFrame := func(c column) bool { return slices.ContainsFunc(c.strips, func(s *strip) bool { return s.floor > 0 }) }
	if len(body.frames) == 0 && !hasFrame(head.header(index)) && !hasFrame(head.footer) {
		return
	}
	c := &canvas{items: slices.Clip(body.items), frames: body.frames, artifact: true, number: index + 1, total: index + 1}
	head.drawHead(c, index)
	head.drawFoot(c)
	b.checkFrames(c)
}

func (b *builder) reportObstacle(body column, feet foot) {
	found := body.obstacle
	if feet.stuck() {
		found = feet.obstacle
	}
	b.fault(found.pos, "Make it smaller, or split it in two.", "this cannot be divided, and is %s too tall for a page", millimetres(found.excess))
}

// overflow says why a document outgrows its last page.
type overflow struct {
	obstacle
	// forced is set if a break demands another page.
	forced bool
	// inColumns is set if most of the page is in columns.
	inColumns bool
}

// measureOverflow finds how much taller the last page would have to be to hold the rest.
func measureOverflow(rest galley, notes *footnotes, top, room float64) overflow {
	all := rest.fillAt(top, endless)
	needed := all.height
	if feet := notes.below(all, endless); len(feet.strips) > 0 {
		needed += footnoteGap + feet.height
	}
	inColumns := slices.ContainsFunc(all.strips, func(s *strip) bool { return s.lanes > 1 && s.height > all.height/2 })
	return overflow{obstacle: obstacle{excess: needed - room}, forced: !all.rest.empty(), inColumns: inColumns}
}

func (b *builder) reportOverflow(o overflow, count int) {
	name := b.document.Name
	if name == "" {
		name = "the document"
	}
	start := fmt.Sprintf("%s needs %d pages but may have %d", name, count, b.document.MaxPages)
	if o.excess <= 0 {
		b.fault(o.pos, "Remove the break before this, or allow more pages.", "%s: a break starts another page", start)
		return
	}
	lines := aboutLines(o.excess, b.lineHeight(b.pageFrame().size))
	if o.inColumns {
		lines += " in each column"
	}
	if o.forced {
		lines += ", before a break that starts another page"
	}
	b.fault(o.pos, "The surplus starts here. Shorten the text, or allow more pages.", "%s: it is too long by %s, %s", start, millimetres(o.excess), lines)
}

// aboutLines words a height as a count of lines.
func aboutLines(height, lineHeight float64) string {
	if count := int(math.Ceil(height/lineHeight - tolerance)); count > 1 {
		return fmt.Sprintf("about %d lines", count)
	}
	return "about 1 line"
}
