package redline

import (
	"cmp"
	"slices"
	"unicode"
)

// longWord is the length beyond which a word weighs no more.
const longWord = 12

// profile is a text's words and its pairs of neighbouring words, each sorted by hash.
type profile struct{ words, pairs []feature }

type feature struct {
	hash   uint64
	weight int
}

func profileOf(tokens []token) *profile {
	p := &profile{words: make([]feature, 0, len(tokens)), pairs: make([]feature, 0, len(tokens)+1)}
	var previous uint64
	for _, t := range tokens {
		if !t.isWord() || t.computed() {
			continue
		}
		h := uint64(hashStart)
		for _, r := range t.word {
			h = (h ^ uint64(unicode.ToLower(r))) * hashPrime
		}
		// Long words carry the meaning, while every German text shares its articles.
		p.words = append(p.words, feature{h, min(len(t.word), longWord)})
		p.pairs = append(p.pairs, feature{previous*hashPrime ^ h, 1})
		previous = h
	}
	p.pairs = append(p.pairs, feature{previous * hashPrime, 1})
	byHash := func(a, b feature) int { return cmp.Compare(a.hash, b.hash) }
	slices.SortFunc(p.words, byHash)
	slices.SortFunc(p.pairs, byHash)
	return p
}

// likeness is 1 for the same words in the same order, and 0 for texts that share none.
func (p *profile) likeness(other *profile) float64 {
	return (overlap(p.words, other.words) + overlap(p.pairs, other.pairs)) / 2
}

// overlap is the Dice coefficient of two sorted bags.
func overlap(a, b []feature) float64 {
	shared, total := 0, 0
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].hash < b[0].hash:
			total, a = total+a[0].weight, a[1:]
		case len(a) == 0 || b[0].hash < a[0].hash:
			total, b = total+b[0].weight, b[1:]
		default:
			weight := a[0].weight + b[0].weight
			shared, total, a, b = shared+weight, total+weight, a[1:], b[1:]
		}
	}
	if total == 0 {
		return 0
	}
	return float64(shared) / float64(total)
}

// wordIndex finds the units that share rare pairs of words with a given one, without looking at all of them.
type wordIndex map[uint64][]*unit

const (
	// commonPair is how many units may share a pair of words before it says nothing about them.
	commonPair = 24
	// suggestions is how many units the index offers.
	suggestions = 4
)

func newWordIndex(units []*unit) wordIndex {
	index := wordIndex{}
	for _, u := range units {
		for _, pair := range u.profile.pairs {
			if holders := index[pair.hash]; len(holders) <= commonPair && (len(holders) == 0 || holders[len(holders)-1] != u) {
				index[pair.hash] = append(holders, u)
			}
		}
	}
	return index
}

// suggest gives the units that share most with u. votes has a zero for each indexed unit's index, and gets it back.
func (index wordIndex) suggest(u *unit, votes []int) []*unit {
	var found []*unit
	for _, pair := range u.profile.pairs {
		if holders := index[pair.hash]; len(holders) <= commonPair {
			for _, holder := range holders {
				if votes[holder.index]++; votes[holder.index] == 1 {
					found = append(found, holder)
				}
			}
		}
	}
	best := make([]*unit, 0, suggestions+1)
	for _, candidate := range found {
		at := len(best)
		for at > 0 && votes[best[at-1].index] < votes[candidate.index] {
			at--
		}
		best = slices.Insert(best, at, candidate)
		best = best[:min(len(best), suggestions)]
	}
	for _, candidate := range found {
		votes[candidate.index] = 0
	}
	return best
}
