package redline

import "slices"

// exactCells is the largest table that the exact comparison of two sequences may fill: 512 words against 512.
const exactCells = 1 << 18

// link pairs an index of the old sequence with one of the new.
type link struct{ old, new int }

// common finds what two sequences share, in order. Short ones get the longest common subsequence. Long ones are first
// cut at stretches that occur once in each, so that time grows with their length and not with its square.
func common[K comparable](a, b []K) []link {
	numbers := make(map[K]int32, len(a))
	number := func(keys []K) []int32 {
		numbered := make([]int32, len(keys))
		for i, key := range keys {
			n, known := numbers[key]
			if !known {
				n = int32(len(numbers))
				numbers[key] = n
			}
			numbered[i] = n
		}
		return numbered
	}
	s := sequences{a: number(a), b: number(b), links: make([]link, 0, min(len(a), len(b)))}
	s.compare(link{}, link{len(a), len(b)}, 0)
	return s.links
}

type sequences struct {
	a, b  []int32
	links []link
}

// deepestCut bounds how often a stretch is cut again.
const deepestCut = 6

func (s *sequences) compare(from, to link, depth int) {
	for from.old < to.old && from.new < to.new && s.a[from.old] == s.b[from.new] {
		s.links = append(s.links, from)
		from = link{from.old + 1, from.new + 1}
	}
	end := to
	for from.old < to.old && from.new < to.new && s.a[to.old-1] == s.b[to.new-1] {
		to = link{to.old - 1, to.new - 1}
	}
	switch cells := int64(to.old-from.old) * int64(to.new-from.new); {
	case cells == 0:
	case cells <= exactCells:
		s.exact(from, to)
	default:
		var cuts []link
		if depth < deepestCut {
			cuts = s.landmarks(from, to)
		}
		if len(cuts) == 0 {
			cuts, depth = []link{{(from.old + to.old) / 2, (from.new + to.new) / 2}}, deepestCut
		}
		for _, cut := range append(cuts, to) {
			s.compare(from, cut, depth+1)
			from = cut
		}
	}
	for ; to.old < end.old; to = (link{to.old + 1, to.new + 1}) {
		s.links = append(s.links, to)
	}
}

// landmarks gives, in order, the starts of stretches that occur once in each sequence. Where single words repeat too
// much for that, it tries longer stretches.
func (s *sequences) landmarks(from, to link) []link {
	const repeated = -2
	for _, width := range []int{2, 8} {
		places := make(map[uint64]link, to.old-from.old)
		for i := from.old; i+width <= to.old; i++ {
			h, place := stretchHash(s.a[i:i+width]), link{i, -1}
			if _, seen := places[h]; seen {
				place.new = repeated
			}
			places[h] = place
		}
		for j := from.new; j+width <= to.new; j++ {
			h := stretchHash(s.b[j : j+width])
			if place, ok := places[h]; ok && place.new == -1 {
				places[h] = link{place.old, j}
			} else if ok {
				places[h] = link{place.old, repeated}
			}
		}
		var found []link
		var positions []int
		for j := from.new; j+width <= to.new; j++ {
			if place, ok := places[stretchHash(s.b[j:j+width])]; ok && place.new == j {
				found, positions = append(found, place), append(positions, place.old)
			}
		}
		var cuts []link
		for i, kept := range heaviestChain(positions, func(int) int { return 1 }) {
			if kept {
				cuts = append(cuts, found[i])
			}
		}
		if len(cuts) > 0 {
			return cuts
		}
	}
	return nil
}

// The constants of the FNV-1a hash.
const hashStart, hashPrime = 14695981039346656037, 1099511628211

func stretchHash(stretch []int32) uint64 {
	h := uint64(hashStart)
	for _, n := range stretch {
		h = (h ^ uint64(n)) * hashPrime
	}
	return h
}

func (s *sequences) exact(from, to link) {
	a, b := s.a[from.old:to.old], s.b[from.new:to.new]
	width := len(b) + 1
	// longest has the length of the best subsequence of what follows each pair of places.
	longest := make([]uint16, (len(a)+1)*width)
	for i := len(a) - 1; i >= 0; i-- {
		row, below := longest[i*width:(i+1)*width], longest[(i+1)*width:]
		for j := len(b) - 1; j >= 0; j-- {
			if a[i] == b[j] {
				row[j] = below[j+1] + 1
			} else {
				row[j] = max(below[j], row[j+1])
			}
		}
	}
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case a[i] == b[j]:
			s.links = append(s.links, link{from.old + i, from.new + j})
			i, j = i+1, j+1
		case longest[(i+1)*width+j] >= longest[i*width+j+1]:
			i++
		default:
			j++
		}
	}
}

// heaviestChain marks the rising subsequence of distinct positions that weighs most.
func heaviestChain(positions []int, weight func(index int) int) []bool {
	type chain struct{ weight, last int }
	ranks := slices.Sorted(slices.Values(positions))
	// best is a Fenwick tree of the heaviest chain that ends at or below each rank. Indices in it count from 1.
	best := make([]chain, len(positions)+1)
	previous := make([]int, len(positions)+1)
	var heaviest chain
	for i, position := range positions {
		rank, _ := slices.BinarySearch(ranks, position)
		var before chain
		for r := rank; r > 0; r -= r & -r {
			if best[r].weight > before.weight {
				before = best[r]
			}
		}
		own := chain{before.weight + weight(i), i + 1}
		previous[own.last] = before.last
		for r := rank + 1; r < len(best); r += r & -r {
			if own.weight > best[r].weight {
				best[r] = own
			}
		}
		if own.weight > heaviest.weight {
			heaviest = own
		}
	}
	kept := make([]bool, len(positions))
	for at := heaviest.last; at > 0; at = previous[at] {
		kept[at-1] = true
	}
	return kept
}
