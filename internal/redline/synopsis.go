package redline

import (
	"cmp"
	"slices"
	"strings"

	"docgen/render/doc"
)

// stretch is neighbouring rows of the Synopse that belong together: those of one change, or unchanged ones.
type stretch struct {
	// change is nil for unchanged rows, which are folded away.
	change *Change
	// continued marks a change that has been shown in part, or the place that a moved clause left.
	continued bool
	rows      []*row
}

// synopsis groups a document's rows for the HTML and the PDF. A change comes with what it takes to understand it:
// the rest of its clause, the words that lead into it, or its table's head.
func synopsis(d *Document) []stretch {
	context := contextOf(d)
	var groups []stretch
	shown := map[*Change]bool{}
	for _, r := range d.rows {
		c := cmp.Or(r.change, context[r.unit()])
		if last := len(groups) - 1; last >= 0 && groups[last].change == c && !r.departed && !groups[last].rows[0].departed {
			groups[last].rows = append(groups[last].rows, r)
		} else {
			groups = append(groups, stretch{change: c, rows: []*row{r}})
		}
	}

	// Context that stands apart from its change is folded away after all, unless it heads a table.
	var merged []stretch
	for _, g := range groups {
		if !slices.ContainsFunc(g.rows, func(r *row) bool { return r.change != nil || r.unit().class == tableRow }) {
			g.change = nil
		}
		if last := len(merged) - 1; last >= 0 && g.change == nil && merged[last].change == nil {
			merged[last].rows = append(merged[last].rows, g.rows...)
			continue
		}
		g.continued = shown[g.change] || g.rows[0].departed
		merged, shown[g.change] = append(merged, g), shown[g.change] || !g.rows[0].departed
	}
	return merged
}

// shortTable is the number of rows up to which a table is shown whole.
const shortTable = 8

// contextOf gives the change that each unchanged unit helps to understand.
func contextOf(d *Document) map[*unit]*Change {
	context, subjects := map[*unit]*Change{}, map[*unit]*Change{}
	for _, c := range slices.Backward(d.loud()) {
		subjects[c.subject] = c
		for _, r := range c.rows {
			u := r.unit()
			for _, above := range []*unit{u.parent, u.band} {
				if above != nil && r.new == nil {
					above = above.partner
				}
				if above != nil && above.class != heading {
					context[above] = c
				}
			}
		}
	}
	for _, r := range d.rows {
		u := r.unit()
		if owner := u.owner(); subjects[owner] != nil && (u == owner || u.class != tableRow || owner.children <= shortTable) {
			context[u] = subjects[owner]
		} else if r.movement == carried && context[u.parent] != nil && context[u.parent].Kind == Moved {
			context[u] = context[u.parent]
		}
	}
	return context
}

// extent says what a group of unchanged rows covers: "Ziffer 1 bis Ziffer 8.3".
func (s stretch) extent() string {
	var first, last *unit
	redated := false
	for _, r := range s.rows {
		if u := r.unit(); u.numbered() && u.zone == body {
			first, last = cmp.Or(first, u), u
		}
		redated = redated || r.redated
	}
	text := german.count(len(s.rows), "", "Absatz|Absätze") + " inhaltlich unverändert"
	switch {
	case first != nil && first != last:
		text += " (" + german.unit(first) + " bis " + german.unit(last) + ")"
	case first != nil:
		text += " (" + german.unit(first) + ")"
	}
	if redated {
		text += ", Datum angepasst"
	}
	return text
}

// tabular reports whether the stretch is rows of a table, in the place where they now stand.
func (s stretch) tabular() bool {
	return !slices.ContainsFunc(s.rows, func(r *row) bool { return r.unit().class != tableRow || r.departed })
}

// cells gives a table row in the inline view, cut into its cells.
func (r *row) cells() []doc.Text {
	cells := []doc.Text{nil}
	for _, span := range marked(r.segments, inlineView) {
		if span.Kind == cellBreak && strings.Contains(span.Text, "|") {
			cells = append(cells, nil)
		} else if span.Kind != cellBreak {
			cells[len(cells)-1] = append(cells[len(cells)-1], span)
		}
	}
	return cells
}

func (r *row) lacks(v view) bool { return v == oldView && r.old == nil || v == newView && r.new == nil }

// absence says why a row has nothing on one side, unless the row before it has said so.
func (s stretch) absence(at int) string {
	switch r := s.rows[at]; {
	case at > 0 && (r.old == nil && s.rows[at-1].old == nil || r.new == nil && s.rows[at-1].new == nil):
		return ""
	case r.departed && r.old.partner.numbered():
		return "verschoben nach " + german.unit(r.old.partner)
	case r.departed:
		return "verschoben"
	case r.new == nil:
		return "entfällt"
	default:
		return "bisher nicht enthalten"
	}
}

// label gives the row's number or bullet in one view.
func (r *row) label(v view) string {
	if v == oldView && r.old != nil {
		return r.old.label
	}
	return r.unit().label
}

// continuation heads a stretch that belongs to a change shown elsewhere.
func (s stretch) continuation() string {
	if r := s.rows[0]; r.departed {
		return "Bisherige Stelle von " + german.unit(r.old)
	}
	name, _ := german.where(s.change)
	return name + ", weiterer Teil"
}
