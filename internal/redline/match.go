package redline

import (
	"cmp"
	"slices"
)

const (
	// alikeAnywhere is the likeness from which two units pair wherever they stand, and alikeInPlace that from which they
	// pair if they stand in the same place.
	alikeAnywhere, alikeInPlace = 0.45, 0.3
	// placeBonus lets the neighbour win among candidates that are about as alike.
	placeBonus = 0.1
	// reach is how many places away from its own a unit looks among its unpaired neighbours.
	reach = 6
	// shortUnit is the number of tokens up to which likeness says too little, as in a title or a label.
	shortUnit = 8
)

// match gives units their partners, from the surest evidence to the weakest.
func match(before, after []*unit) {
	for _, u := range slices.Concat(before, after) {
		u.tokens = tokenize(u.text, true)
		u.key = matchKey(u.tokens)
	}
	pairUnique(before, after, func(u *unit) identity { return identity{zone: u.zone, text: u.id} })
	pairUnique(before, after, func(u *unit) identity { return identity{zone: u.zone, text: u.name} })
	pairUnique(before, after, wording)
	pairRepeated(before, after)
	pairAlike(before, after, alikeAnywhere, true)
	pairByChildren(after)
	pairAlike(before, after, alikeInPlace, false)
	pairLone(before, after)
}

func pair(a, b *unit) { a.partner, b.partner = b, a }

func sameSort(a, b *unit) bool { return a.class == b.class && a.zone == b.zone }

type identity struct {
	class class
	zone  zone
	text  string
	// paired stands for two units that are partners already.
	paired *unit
}

func wording(u *unit) identity { return identity{class: u.class, zone: u.zone, text: u.key} }

// pairUnique pairs the units whose identity occurs once in each version.
func pairUnique(before, after []*unit, identify func(*unit) identity) {
	unique := func(units []*unit) map[identity]*unit {
		found := map[identity]*unit{}
		for _, u := range units {
			id := identify(u)
			if u.partner != nil || id.text == "" {
				continue
			}
			if _, twice := found[id]; twice {
				u = nil
			}
			found[id] = u
		}
		return found
	}
	old := unique(before)
	for id, u := range unique(after) {
		if u != nil && old[id] != nil {
			pair(old[id], u)
		}
	}
}

// pairRepeated pairs texts that occur more than once, by their order among the others.
func pairRepeated(before, after []*unit) {
	identities := func(units []*unit, newOne func(*unit) *unit) []identity {
		ids := make([]identity, len(units))
		for i, u := range units {
			if ids[i] = wording(u); u.partner != nil {
				ids[i] = identity{paired: newOne(u)}
			}
		}
		return ids
	}
	old := identities(before, func(u *unit) *unit { return u.partner })
	for _, l := range common(old, identities(after, func(u *unit) *unit { return u })) {
		pair(before[l.old], after[l.new])
	}
}

// run is neighbouring units without partners, between two that have one. Those are nil at the document's ends.
type run struct {
	previous, next *unit
	units          []*unit
}

func unpairedRuns(units []*unit) []run {
	var runs []run
	var previous *unit
	start := 0
	for i, u := range append(slices.Clip(units), nil) {
		if u == nil || u.partner != nil {
			if start < i {
				runs = append(runs, run{previous, u, units[start:i]})
			}
			previous, start = u, i+1
		}
	}
	return runs
}

func partnerOf(u *unit) *unit {
	if u == nil {
		return nil
	}
	return u.partner
}

// places finds the old units that stood where a run of new ones stands: after its predecessor or before its successor.
type places struct{ following, preceding map[*unit][]*unit }

func placesOf(runs []run) places {
	p := places{map[*unit][]*unit{}, map[*unit][]*unit{}}
	for _, r := range runs {
		p.following[partnerOf(r.previous)], p.preceding[partnerOf(r.next)] = r.units, r.units
	}
	return p
}

func (p places) near(r run, at int) []*unit {
	around := func(units []*unit, at int) []*unit {
		return units[min(max(at-reach, 0), len(units)):max(min(at+reach+1, len(units)), 0)]
	}
	preceding := p.preceding[r.next]
	near := slices.Clone(around(p.following[r.previous], at))
	for _, u := range around(preceding, len(preceding)-len(r.units)+at) {
		if !slices.Contains(near, u) {
			near = append(near, u)
		}
	}
	return near
}

type candidate struct {
	old, new *unit
	score    float64
	// distance settles ties: how far the two stand from each other.
	distance int
}

// pairAlike pairs units by their words, the most alike first.
func pairAlike(before, after []*unit, least float64, anywhere bool) {
	oldRuns, newRuns := unpairedRuns(before), unpairedRuns(after)
	if len(oldRuns) == 0 || len(newRuns) == 0 {
		return
	}
	unpaired := profiled(oldRuns)
	profiled(newRuns)
	var index wordIndex
	if anywhere {
		index = newWordIndex(unpaired)
	}
	var candidates []candidate
	consider := func(u *unit, others []*unit, bonus float64) {
		for _, other := range others {
			if score := u.profile.likeness(other.profile); score >= least && sameSort(other, u) {
				candidates = append(candidates, candidate{other, u, score + bonus, max(u.index-other.index, other.index-u.index)})
			}
		}
	}
	old, votes := placesOf(oldRuns), make([]int, len(before))
	for _, r := range newRuns {
		for at, u := range r.units {
			consider(u, old.near(r, at), placeBonus)
			consider(u, index.suggest(u, votes), 0)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.distance, b.distance))
	})
	for _, c := range candidates {
		if c.old.partner == nil && c.new.partner == nil {
			pair(c.old, c.new)
		}
	}
}

// profiled gives the units of the runs, each with its profile.
func profiled(runs []run) []*unit {
	var units []*unit
	for _, r := range runs {
		for _, u := range r.units {
			if u.profile == nil {
				u.profile = profileOf(u.tokens)
			}
			units = append(units, u)
		}
	}
	return units
}

// pairByChildren pairs a reworded heading or lead-in by what stands under it, where that is most of what either has.
func pairByChildren(after []*unit) {
	votes := map[[2]*unit]int{}
	for _, u := range slices.Backward(after) {
		if u.partner == nil || u.parent == nil || u.partner.parent == nil {
			continue
		}
		a, b := u.partner.parent, u.parent
		votes[[2]*unit{a, b}]++
		if a.partner == nil && b.partner == nil && sameSort(a, b) && 2*votes[[2]*unit{a, b}] > max(a.children, b.children)-1 {
			pair(a, b)
		}
	}
}

// pairLone pairs a short unit, or a line of the letterhead, with the only one that stood in its place.
func pairLone(before, after []*unit) {
	old := placesOf(unpairedRuns(before))
	for _, r := range unpairedRuns(after) {
		others := old.following[r.previous]
		if len(others) != 1 || len(r.units) != 1 {
			continue
		}
		a, b := others[0], r.units[0]
		short := max(len(a.tokens), len(b.tokens)) <= shortUnit || a.class == picture || a.zone != body && a.zone != footnotes
		if short && sameSort(a, b) && (a.id == "" || b.id == "") && a.children+b.children == 0 && partnerOf(a.parent) == b.parent {
			pair(a, b)
		}
	}
}
