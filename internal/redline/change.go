package redline

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

// Kind is what happened.
type Kind string

// The kinds of change. A clause that moved and was edited is Moved; one that was edited and renumbered is Changed.
const (
	Changed    Kind = "changed"
	Added      Kind = "added"
	Removed    Kind = "removed"
	Moved      Kind = "moved"
	Renumbered Kind = "renumbered"
	Price      Kind = "price"
)

// Change is one thing for a lawyer to approve, or one clause's new number.
type Change struct {
	Kind Kind
	// Old and New are the clause's numbers as printed. They are empty where it has none.
	Old, New         string
	OldText, NewText string
	// Edited is set where a clause that moved has other words too.
	Edited bool
	Flags  []Flag
	// Retargets say where references and links led, and where they lead now.
	Retargets []Shift
	// Entered and Left are the cited ranges, as "Ziffern 6.2 bis 6.5", that now take the clause in or no longer do.
	Entered, Left []string
	// Pos is where the new text stands, or the old one if it was removed.
	Pos doc.Pos

	// subject is the unit that the change is about, and rows are those that show it.
	subject *unit
	rows    []*row
}

// Shift is a few words as they were and as they are.
type Shift struct {
	Old string `json:"old"`
	New string `json:"new"`
}

// row is one line of the Synopse: a unit and its partner. One of the two is nil for what was added or removed.
type row struct {
	old, new *unit
	movement movement
	// departed marks the place that a moved unit left.
	departed bool
	segments []segment
	// edited is set where the words differ, and redated where only the document's own dates do.
	edited, redated bool
	flags           []Flag
	retargets       []Shift
	change          *Change
}

func (r *row) unit() *unit {
	if r.new != nil {
		return r.new
	}
	return r.old
}

func (r *row) renumbered() bool {
	return r.old != nil && r.new != nil && (r.old.label != r.new.label || r.old.number.Full != r.new.number.Full)
}

// grouper gathers rows into changes: a clause with its paragraphs is one, and so is a section that came or went whole.
type grouper struct {
	changes   []*Change
	bySubject map[*unit]*Change
	// owned has the paragraphs of each clause.
	owned map[*unit][]*unit
}

func changesOf(rows []*row, before, after []*unit) []*Change {
	g := grouper{bySubject: map[*unit]*Change{}, owned: map[*unit][]*unit{}}
	for _, u := range slices.Concat(before, after) {
		g.owned[u.owner()] = append(g.owned[u.owner()], u)
	}
	for _, r := range rows {
		switch {
		case r.departed:
		case r.new == nil:
			g.addUnpaired(r, Removed)
		case r.old == nil:
			g.addUnpaired(r, Added)
		case r.movement == displaced:
			g.add(r, r.new, Moved)
		case r.edited && r.new.owner().partner != nil:
			g.add(r, r.new.owner(), Changed)
		case r.edited:
			g.add(r, r.new, Changed)
		case r.renumbered():
			g.changeOf(r.new, Renumbered)
		}
	}
	for _, r := range rows {
		if r.departed {
			r.change = g.bySubject[r.old.partner]
		}
	}
	for _, c := range g.changes {
		g.describe(c)
	}
	return g.changes
}

func (g *grouper) addUnpaired(r *row, kind Kind) {
	top := r.unit()
	for top.parent != nil && top.parent.partner == nil {
		top = top.parent
	}
	switch owner := top.owner(); {
	case owner.partner == nil:
		g.add(r, top, kind)
	case kind == Added:
		g.add(r, owner, Changed)
	default:
		g.add(r, owner.partner, Changed)
	}
}

func (g *grouper) changeOf(subject *unit, kind Kind) *Change {
	c := g.bySubject[subject]
	if c == nil {
		c = &Change{Kind: kind, subject: subject}
		g.bySubject[subject], g.changes = c, append(g.changes, c)
	}
	if c.Kind == Renumbered || kind == Moved {
		c.Kind = kind
	}
	return c
}

func (g *grouper) add(r *row, subject *unit, kind Kind) {
	c := g.changeOf(subject, kind)
	c.rows, c.Flags, r.change = append(c.rows, r), append(c.Flags, r.flags...), c
	c.Retargets = append(c.Retargets, r.retargets...)
}

func (g *grouper) describe(c *Change) {
	c.Flags, c.Pos = sortedFlags(c.Flags), c.subject.pos
	if len(c.rows) > 0 && c.rows[0].new != nil {
		c.Pos = c.rows[0].new.pos
	}
	switch u := c.subject; c.Kind {
	case Added:
		c.New, c.NewText = u.number.Full, plainText(unitsIn(c.rows))
	case Removed:
		c.Old, c.OldText = u.number.Full, plainText(unitsIn(c.rows))
	default:
		c.Old, c.OldText = u.partner.number.Full, g.wholeText(u.partner)
		c.New, c.NewText = u.number.Full, g.wholeText(u)
		c.Edited = c.Kind == Moved && slices.ContainsFunc(c.rows, func(r *row) bool { return r.edited || r.old == nil || r.new == nil })
		if a, b := u.partner.clause(), u.clause(); c.Kind == Changed && !u.numbered() && !u.partner.numbered() && a != nil && b != nil {
			c.Old, c.New = a.number.Full, b.number.Full
		}
	}
}

func (g *grouper) wholeText(u *unit) string {
	if u.owner() != u {
		return plainText([]*unit{u})
	}
	return plainText(g.owned[u])
}

func unitsIn(rows []*row) []*unit {
	units := make([]*unit, len(rows))
	for i, r := range rows {
		units[i] = r.unit()
	}
	return units
}

// plainText gives a line for each unit. All but the first start with their label.
func plainText(units []*unit) string {
	lines := make([]string, len(units))
	for i, u := range units {
		if lines[i] = u.text.String(); i > 0 {
			lines[i] = u.label + " " + lines[i]
		}
		lines[i] = normalized(lines[i])
	}
	return strings.Join(lines, "\n")
}

// wholeDocument makes one change of a document that only one version has.
func wholeDocument(rows []*row, kind Kind, pos doc.Pos) []*Change {
	c := &Change{Kind: kind, Pos: pos, rows: rows}
	for _, r := range rows {
		r.change = c
	}
	if text := plainText(unitsIn(rows)); kind == Added {
		c.NewText = text
	} else {
		c.OldText = text
	}
	return []*Change{c}
}
