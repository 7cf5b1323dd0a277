package source

import (
	"cmp"
	"math"
	"slices"
)

// row is the words that share a baseline, from left to right. Its box encloses them, and is as high as most of them.
type row struct {
	box
	words []box
}

func rowsOf(words []box) []row {
	words = slices.Clone(words)
	slices.SortStableFunc(words, func(a, b box) int { return cmp.Compare(a.top+a.bottom, b.top+b.bottom) })
	var rows []row
	for start := 0; start < len(words); {
		end, tallest := start+1, words[start]
		for ; end < len(words); end++ {
			word := words[end]
			if min(word.bottom, tallest.bottom)-max(word.top, tallest.top) < 0.55*min(word.height(), tallest.height()) {
				break
			}
			if word.height() > tallest.height() && word.height() < 1.8*words[start].height() {
				tallest = word
			}
		}
		rows, start = append(rows, newRow(words[start:end])), end
	}
	return rows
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

// columns parts words into blocks of rows, in reading order: columns from left to right, between the rows that span them.
func columns(words []box, depth int) [][]row {
	const mostColumns = 5
	rows := rowsOf(words)
	if len(rows) == 0 {
		return nil
	}
	gutter, found := 0.0, false
	if depth < mostColumns {
		gutter, found = findGutter(rows)
	}
	if !found {
		return [][]row{rows}
	}
	var blocks [][]row
	for start := 0; start < len(rows); {
		spanning := rows[start].crosses(gutter)
		end := start + 1
		for end < len(rows) && rows[end].crosses(gutter) == spanning && !apart(rows[end-1], rows[end]) {
			end++
		}
		left, right := divide(rows[start:end], gutter)
		if spanning || !sideBySide(left, right) {
			blocks = append(blocks, columns(append(left, right...), max(depth+1, mostColumns-1))...)
		} else {
			blocks = append(append(blocks, columns(left, depth+1)...), columns(right, depth+1)...)
		}
		start = end
	}
	return blocks
}

// apart reports whether more white lies between two rows than columns happen to share, as above a page's foot.
func apart(above, below row) bool {
	return below.top-above.bottom > 3*max(above.height(), below.height())
}

func divide(rows []row, gutter float64) (left, right []box) {
	for _, r := range rows {
		for _, word := range r.words {
			if word.left < gutter {
				left = append(left, word)
			} else {
				right = append(right, word)
			}
		}
	}
	return left, right
}

// spaceWidth is the widest space between two words, in heights of a row, that is surely no gutter.
const spaceWidth = 0.6

func (r row) crosses(x float64) bool {
	for i, word := range r.words {
		right := word.right
		if i+1 < len(r.words) && r.words[i+1].left-right < spaceWidth*r.height() {
			right = r.words[i+1].left
		}
		if word.left < x && x < right {
			return true
		}
	}
	return false
}

// findGutter finds the upright line that the longest run of rows leaves free, with running text on both sides.
func findGutter(rows []row) (float64, bool) {
	const (
		steps     = 400
		narrowest = 90 // points: a column of prose is wider, and a column of clause numbers is not
		leastRows = 3
	)
	left, right := math.Inf(1), 0.0
	for _, r := range rows {
		left, right = min(left, r.left), max(right, r.right)
	}
	best, bestScore := 0.0, 0
	for step := range steps {
		x := left + narrowest + (right-left-2*narrowest)*float64(step)/steps
		if right-left < 2*narrowest {
			break
		}
		if score := gutterScore(rows, x); score > bestScore {
			best, bestScore = x, score
		}
	}
	return best, bestScore >= leastRows*2
}

// gutterScore counts the rows beside x in the best run of rows that do not cross it.
func gutterScore(rows []row, x float64) int {
	best, onLeft, onRight := 0, 0, 0
	for _, r := range rows {
		if r.crosses(x) {
			onLeft, onRight = 0, 0
			continue
		}
		if r.left < x {
			onLeft++
		}
		if r.right > x {
			onRight++
		}
		if min(onLeft, onRight) > 0 {
			best = max(best, 2*min(onLeft, onRight)+min(max(onLeft, onRight)-min(onLeft, onRight), 4))
		}
	}
	return best
}

// sideBySide tells columns of prose, which are read one after the other, from those of a table, which are read across.
func sideBySide(left, right []box) bool {
	if len(left) == 0 || len(right) == 0 {
		return true
	}
	leftRows, rightRows := rowsOf(left), rowsOf(right)
	return len(leftRows) > 1 && isProse(leftRows) && isProse(rightRows)
}

func isProse(rows []row) bool {
	long := 0
	for _, r := range rows {
		run, longest := 0, 0
		for i, word := range r.words {
			if i > 0 && word.left-r.words[i-1].right > tabWidth*r.height() {
				run = 0
			}
			run += len(word.text) + 1
			longest = max(longest, run)
		}
		const shortestLine = 22
		if longest >= shortestLine {
			long++
		}
	}
	return long*2 >= len(rows)
}
