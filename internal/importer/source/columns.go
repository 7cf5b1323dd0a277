package source

import (
	"cmp"
	"math"
	"slices"
)

// From these numbers of bytes, a run of words may be a line of a narrow column, and is likely one of prose.
const (
	shortestLine  = 14
	shortestProse = 22
)

// run is words that the file draws one after the other on one baseline. Unlike words that merely stand at the same
// height, they seldom belong to different columns.
type run struct {
	box
	words []box
	// order is its place among the runs as they are drawn, and size the length of its text.
	order, size int
}

func sameBaseline(a, b box) bool {
	return min(a.bottom, b.bottom)-max(a.top, b.top) >= 0.55*min(a.height(), b.height())
}

// runsOf takes words in the order in which they are drawn, and gives their runs from the top down.
func runsOf(words []box) []run {
	var runs []run
	for i, word := range words {
		if i == 0 || !sameBaseline(words[i-1], word) || word.left < words[i-1].left || runs[len(runs)-1].size >= shortestProse && leaps(words, i) {
			runs = append(runs, run{box: word, order: len(runs)})
		}
		r := &runs[len(runs)-1]
		r.words, r.size, r.right = append(r.words, word), r.size+len(word.text)+1, max(r.right, word.right)
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(a.top, b.top) })
	return runs
}

// leaps reports whether the space before a word is far wider than the one before that, as a gutter is.
func leaps(words []box, i int) bool {
	space := words[i].left - words[i-1].right
	return space > 0.8*max(words[i].height(), words[i-1].height()) && i > 1 && space > 1.5*(words[i-1].left-words[i-2].right)
}

// region is a part of a page: its runs from the top down, and the room that they have.
type region struct {
	runs        []run
	left, right float64
}

func regionOf(runs []run) region {
	g := region{runs: runs, left: math.Inf(1)}
	for _, r := range runs {
		g.left, g.right = min(g.left, r.left), max(g.right, r.right)
	}
	return g
}

// columns puts a region in reading order: columns from left to right, between the lines that span them.
func (g region) columns(depth int) []region {
	const deepest = 4
	if len(g.runs) == 0 {
		return nil
	}
	if depth >= deepest {
		return []region{g}
	}
	gutter, found := g.gutter()
	if !found {
		return []region{g}
	}
	var parts []region
	from := 0 // of the runs that are not yet given out
	across := func(to int) {
		if from < to {
			parts = append(parts, region{g.runs[from:to], g.left, g.right}.columns(max(depth+1, deepest-1))...)
		}
	}
	for start, end := range g.bands(gutter) {
		if left, right := divide(g.runs[start:end], gutter); sideBySide(left.runs, right.runs) {
			across(start)
			left.left, right.right = g.left, g.right
			parts, from = slices.Concat(parts, left.columns(depth+1), right.columns(depth+1)), end
		}
	}
	across(len(g.runs))
	return parts
}

// bands yields the stretches of runs that leave an upright line free. More white than columns happen to share ends
// one too, as above the foot of a page.
func (g region) bands(x float64) func(func(start, end int) bool) {
	return func(yield func(int, int) bool) {
		start, bottom := 0, 0.0
		for i, r := range g.runs {
			crosses := r.left < x && x < r.right
			if crosses || r.top-bottom > 2.5*r.height() {
				if start < i && !yield(start, i) {
					return
				}
				if start = i; crosses {
					start++
				}
			}
			bottom = max(bottom, r.bottom)
		}
		if start < len(g.runs) {
			yield(start, len(g.runs))
		}
	}
}

// gutter finds the upright line with the most prose on both sides. Of those as good it takes the leftmost, which leaves
// hanging numbers with their clauses.
func (g region) gutter() (float64, bool) {
	const (
		steps     = 300
		narrowest = 70 // points: a column of prose is wider
	)
	best, bestScore := 0.0, 0
	for step := 0; step < steps && g.right-g.left > 2*narrowest; step++ {
		x := g.left + narrowest + (g.right-g.left-2*narrowest)*float64(step)/steps
		score := 0
		for start, end := range g.bands(x) {
			left, right := 0, 0
			for _, r := range g.runs[start:end] {
				if r.size >= shortestLine && r.left < x {
					left++
				} else if r.size >= shortestLine {
					right++
				}
			}
			if left > 1 && right > 0 {
				score += left + right + 2*min(left, right)
			}
		}
		if score > bestScore {
			best, bestScore = x, score
		}
	}
	return best, bestScore > 0
}

func divide(runs []run, gutter float64) (region, region) {
	var left, right []run
	for _, r := range runs {
		if r.left < gutter {
			left = append(left, r)
		} else {
			right = append(right, r)
		}
	}
	return regionOf(left), regionOf(right)
}

// sideBySide tells columns of prose, which are read one after the other, from those of a table, which are read across.
// Most programs draw them in that order too. Where they do not, only two long stretches of prose count as columns.
func sideBySide(left, right []run) bool {
	const longStretch = 6
	if longerThan(left, shortestLine) < 2 || longerThan(right, shortestLine) == 0 {
		return false
	}
	// A running head may be drawn out of turn, so a few changes of side are allowed.
	const runsPerChange = 8
	drawn := slices.SortedFunc(slices.Values(slices.Concat(left, right)), func(a, b run) int { return a.order - b.order })
	gutter, changes := regionOf(right).left, 0
	for i := 1; i < len(drawn); i++ {
		if (drawn[i].left < gutter) != (drawn[i-1].left < gutter) {
			changes++
		}
	}
	onLeft, onRight := longerThan(left, shortestProse), longerThan(right, shortestProse)
	return changes <= max(1, len(drawn)/runsPerChange) ||
		min(onLeft, onRight) >= longStretch && 2*onLeft > len(left) && 2*onRight > len(right)
}

func longerThan(runs []run, size int) int {
	count := 0
	for _, r := range runs {
		if r.size >= size {
			count++
		}
	}
	return count
}

// row is the words of a column that share a baseline, from left to right. Its box is as high as most of them.
type row struct {
	box
	words []box
}

// column is rows that are read from top to bottom, and the room that they have.
type column struct {
	rows        []row
	left, right float64
}

func (g region) column() column {
	c := column{left: g.left, right: g.right}
	var end int
	for start := 0; start < len(g.runs); start = end {
		var words []box
		longest := g.runs[start]
		for end = start; end < len(g.runs) && sameBaseline(longest.words[len(longest.words)/2], g.runs[end].box) || end == start; end++ {
			if words = append(words, g.runs[end].words...); g.runs[end].size > longest.size {
				longest = g.runs[end]
			}
		}
		c.rows = append(c.rows, newRow(words))
	}
	return c
}

func newRow(words []box) row {
	slices.SortStableFunc(words, func(a, b box) int { return cmp.Compare(a.height(), b.height()) })
	r := row{box: words[len(words)/2], words: words}
	slices.SortStableFunc(words, func(a, b box) int { return cmp.Compare(a.left, b.left) })
	r.left = words[0].left
	for _, word := range words {
		r.right = max(r.right, word.right)
	}
	return r
}
