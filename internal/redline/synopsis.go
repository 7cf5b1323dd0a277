package redline

import (
	"cmp"
	"slices"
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
			continue
		}
		groups = append(groups, stretch{change: c, continued: shown[c] || r.departed, rows: []*row{r}})
		shown[c] = shown[c] || !r.departed
	}
	return groups
}

// contextOf gives the change that each unchanged unit helps to understand.
func contextOf(d *Document) map[*unit]*Change {
	context, subjects := map[*unit]*Change{}, map[*unit]*Change{}
	for _, c := range slices.Backward(d.loud()) {
		u := c.subject
		if u == nil {
			continue
		}
		subjects[u] = c
		needed := []*unit{u.tableHead, u.band}
		if u.parent != nil && u.parent.class == prose {
			needed = append(needed, u.parent)
		}
		for _, other := range needed {
			if other != nil && c.Kind == Removed {
				other = other.partner
			}
			context[other] = c
		}
	}
	for _, r := range d.rows {
		if c := subjects[r.unit().owner()]; c != nil {
			context[r.unit()] = c
		} else if r.movement == carried && context[r.new.parent] != nil && context[r.new.parent].Kind == Moved {
			context[r.new] = context[r.new.parent]
		}
	}
	return context
}

// extent says what a group of unchanged rows covers: "Ziffer 1 bis Ziffer 8.3".
func (g stretch) extent() string {
	var first, last *unit
	redated := false
	for _, r := range g.rows {
		if u := r.unit(); u.numbered() && u.zone == body {
			first, last = cmp.Or(first, u), u
		}
		redated = redated || r.redated
	}
	text := german.count(len(g.rows), "", "Absatz|Absätze") + " inhaltlich unverändert"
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

// absence says why a row has nothing on one side.
func (r *row) absence() string {
	switch {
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
	return name + ", Fortsetzung"
}
