package text

import (
	"math"

	"docgen/render/doc"
)

// slop forgives rounding, so that a text fits the width that Widths gave for it.
const slop = 1e-6

// Costs are in one unit throughout. A justified line costs 150 if its spaces are twice as wide as the font's,
// and a ragged line if it falls short by nearly four times the type size. They are tuned on German terms at 8.4 pt in
// columns of 55 to 85 mm: cheaper hyphens even the spaces out little more, but end every third line or more.
const (
	lineCost = 10 // so that of two even settings the shorter wins

	maxShrink    = 0.22 // of a space; Poppler reads a gap of 0.15 em or less as no space
	stretchCost  = 100  // times the square of the stretch
	loosenCost   = 50   // times its fourth power, so that two fair lines beat a good and a bad one
	shrinkCost   = 350  // times the square of the shrink
	contrastCost = 25   // times the square of the difference from the line before

	ragCost         = 11.0 // times the square of the shortfall, in type sizes
	raggedPenalty   = 5.0  // ragged text has less to gain from dividing a word
	balancedPenalty = 40.0 // and a title least

	hyphenRunCost    = 70  // times the cube of the hyphens directly above
	lastHyphenCost   = 40  // for dividing a word into the last line
	lastFragmentCost = 900 // more, if that line holds nothing else
	stubCost         = 900 // for a last line of no length
	stubLength       = 4   // type sizes, from which a last line is no stub
)

// penalties are the costs of ending a justified line at each kind of breakpoint.
var penalties = [...]float64{
	atEnd: 0, atSpace: 0, atPoorSpace: 25, afterSign: 20, atJoint: 35, atSyllable: 75, nearJoint: 140,
	inCitation: 150, inAddress: 600, inNumber: 400, inName: 700,
	inKeptWord: 1e7, inPhrase: 1e8, anywhere: 1e9,
}

// fit is how the text between two breakpoints sits in a line.
type fit struct {
	// slack is the room left over, and spaces is how many there are to take it up.
	slack, spaces float64
}

func (p *paragraph) fit(from, to *breakpoint) fit {
	return fit{
		slack:  p.Width + to.hang - (to.right - from.left),
		spaces: float64(p.chars[to.end].spaces - p.chars[from.next].spaces),
	}
}

// optimize finds for each breakpoint the cheapest lines that lead to it. Only the breakpoints within one line's
// width can come before it, so the time is linear.
func (p *paragraph) optimize() {
	space := p.setter.faces[0].Advance(' ') * p.Size
	shrink, scale := 0.0, raggedPenalty
	switch {
	case p.Align == doc.Justify:
		shrink, scale = maxShrink*space, 1
	case p.Balance:
		scale = balancedPenalty
	}
	tooFull := func(f fit, allowance float64) bool { return f.slack+f.spaces*shrink+allowance < -slop }

	first := 0
	for j := 1; j < len(p.breaks); j++ {
		to := &p.breaks[j]
		// A later breakpoint may need less room than this one with its hyphen.
		for first < j-1 && tooFull(p.fit(&p.breaks[first], to), p.Size) {
			first++
		}
		to.cost = math.Inf(1)
		to.from = j - 1 // stands only for a character that is wider than the line
		for i := first; i < j; i++ {
			from := &p.breaks[i]
			f := p.fit(from, to)
			if i < j-1 && (from.cost >= to.cost || tooFull(f, 0)) {
				continue
			}
			cost, stretch := p.unevenness(f, space, to.kind == atEnd)
			if cost >= to.cost && f.slack > 0 {
				break // the lines that remain are emptier still
			}
			if cost += from.cost + p.sequenceCost(from, to, f, stretch); cost < to.cost {
				to.cost, to.from, to.stretch = cost, i, stretch
			}
		}
		to.cost += lineCost + scale*penalties[to.kind]
		if p.endsInHyphen(to) {
			to.hyphens = p.breaks[to.from].hyphens + 1
		}
	}
}

func (p *paragraph) endsInHyphen(b *breakpoint) bool {
	return b.kind.addsHyphen() || b.kind == afterSign && p.chars[b.end-1].r == '-'
}

// unevenness is the cost of one line alone. The stretch is by how much of their width its spaces grow.
func (p *paragraph) unevenness(f fit, space float64, last bool) (cost, stretch float64) {
	if last && f.slack >= 0 && (!p.Balance || p.Align == doc.Justify) {
		return 0, 0
	}
	if p.Align != doc.Justify {
		shortfall := f.slack / p.Size
		return ragCost * shortfall * shortfall, 0
	}
	stretch = f.slack / (max(f.spaces, 0.5) * space)
	if stretch < 0 {
		return shrinkCost * stretch * stretch, stretch
	}
	// A line beyond maxStretch is left ragged. Its cost still grows, but must stay below that of breaking anywhere.
	shown := min(stretch, maxStretch)
	square := shown * shown
	return square*(stretchCost+loosenCost*square) + (stretch-shown)*stretchCost, shown
}

// sequenceCost is what a line costs for following the one that ends at from.
func (p *paragraph) sequenceCost(from, to *breakpoint, f fit, stretch float64) float64 {
	if from.kind == atEnd {
		return 0
	}
	if to.kind != atEnd {
		contrast := stretch - from.stretch
		cost := contrastCost * contrast * contrast
		if from.hyphens > 0 && p.endsInHyphen(to) {
			cost += hyphenRunCost * float64(from.hyphens*from.hyphens*from.hyphens)
		}
		return cost
	}
	cost := stubCost * max(0, 1-(p.Width-f.slack)/min(stubLength*p.Size, p.Width/3))
	if from.kind.addsHyphen() {
		cost += lastHyphenCost
		if f.spaces == 0 {
			cost += lastFragmentCost
		}
	}
	return cost
}
