package redline

// placement says of each new unit, by its index, whether it kept its place.
type placement []movement

type movement uint8

const (
	stayed movement = iota
	// displaced is a unit that moved, and carried one that only went along with its parent.
	displaced
	carried
)

// placementOf explains the new order by as few moves as it can. A section that moved is one move, however long it is.
func placementOf(after []*unit) placement {
	p := make(placement, len(after))
	siblings := map[*unit][]*unit{}
	for _, u := range after {
		switch {
		case u.partner == nil:
		case underSameParent(u):
			siblings[u.parent] = append(siblings[u.parent], u)
		case (u.parent == nil || u.parent.partner != nil) && (u.partner.parent == nil || u.partner.parent.partner != nil):
			p[u.index] = displaced
		}
	}
	for _, units := range siblings {
		p.keepOrder(units)
	}
	p.carry(after)

	// What is left are units whose heading came or went. They have moved if they are out of order in the whole.
	var rest []*unit
	for _, u := range after {
		if u.partner != nil && p[u.index] == stayed {
			rest = append(rest, u)
		}
	}
	p.keepOrder(rest)
	for _, u := range rest {
		if u.parent != nil && p[u.parent.index] != stayed && underSameParent(u) {
			p[u.index] = carried
		}
	}
	return p
}

func underSameParent(u *unit) bool {
	if u.parent == nil || u.partner.parent == nil {
		return u.parent == u.partner.parent
	}
	return u.parent.partner == u.partner.parent
}

// keepOrder marks the fewest units as displaced that leave the others in their old order. Where two changed places,
// the one that was also edited has moved, or else the smaller.
func (p placement) keepOrder(units []*unit) {
	const unitWeight, sameParentWeight, uneditedWeight, mostChildren = 1 << 20, 1 << 20, 1 << 8, 1<<8 - 1
	positions := make([]int, len(units))
	for i, u := range units {
		positions[i] = u.partner.index
	}
	weight := func(i int) int {
		u := units[i]
		w := unitWeight + min(u.children, mostChildren)
		if underSameParent(u) {
			w += sameParentWeight
		}
		if u.key == u.partner.key {
			w += uneditedWeight
		}
		return w
	}
	for i, kept := range heaviestChain(positions, weight) {
		if !kept {
			p[units[i].index] = displaced
		}
	}
}

func (p placement) carry(after []*unit) {
	for _, u := range after {
		if u.partner != nil && u.parent != nil && p[u.index] == stayed && p[u.parent.index] != stayed && underSameParent(u) {
			p[u.index] = carried
		}
	}
}

// rowsOf puts both versions into one order: the new one, with what was removed or moved away where it stood.
func rowsOf(before, after []*unit) []*row {
	p := placementOf(after)
	// gone has the rows to put after each new unit; its first entry those before all.
	gone := make([][]*row, len(after)+1)
	// frames has, for an old unit within something that moved, the unit that moved. last is where each frame has got to.
	frames := make([]*unit, len(before))
	last := map[*unit]int{}
	for _, u := range before {
		var frame *unit
		if u.parent != nil {
			frame = frames[u.parent.index]
		}
		switch {
		case u.partner == nil:
			gone[last[frame]] = append(gone[last[frame]], &row{old: u})
		case p[u.partner.index] == displaced:
			gone[last[frame]] = append(gone[last[frame]], &row{old: u, departed: true})
			frame = u
		case p[u.partner.index] == stayed:
			frame = nil
		}
		if frames[u.index] = frame; u.partner != nil {
			last[frame] = u.partner.index + 1
		}
	}
	rows := gone[0]
	for _, u := range after {
		rows = append(rows, &row{old: u.partner, new: u, movement: p[u.index]})
		rows = append(rows, gone[u.index+1]...)
	}
	return rows
}
