package source

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	// tabWidth is the narrowest space, in heights of a row, that parts the cells of a table rather than words.
	tabWidth = 1.8
	// edgeShare is the part of a page's height, at its top and at its foot, in which running heads stand.
	edgeShare = 0.13
	// marginShare is the part in which a line that stands apart is no part of the text.
	marginShare = 0.09
)

// typesetting holds the measures of a PDF's running text.
type typesetting struct{ body, leading float64 }

// layOut turns the words of a PDF into lines in reading order.
func (s *Source) layOut(pages []pdfPage, chosen Pages) {
	laid := make([][]column, len(pages))
	var heights, steps []float64
	for i, page := range pages {
		words, turned := upright(page.words)
		for _, g := range regionOf(runsOf(words)).columns(0) {
			laid[i] = append(laid[i], g.column())
		}
		if !chosen.has(i + 1) {
			continue
		}
		if len(turned) > 0 {
			s.Note(Dropped, 0, "", "page %d: dropped text that runs up the margin: %s", i+1, Quote(strings.Join(turned, " ")))
		}
		for _, word := range words {
			heights = append(heights, word.height())
		}
		for _, c := range laid[i] {
			for j := 1; j < len(c.rows); j++ {
				steps = append(steps, (c.rows[j].bottom-c.rows[j-1].bottom)/c.rows[j].height())
			}
		}
	}
	const widestLeading = 1.7
	t := typesetting{body: quantile(heights, 2), leading: min(max(quantile(steps, 5), 0.7), widestLeading)}
	for i, columns := range laid {
		s.quietly(chosen.has(i+1), func() { s.addPage(columns, i+1, pages[i].height, t) })
	}
}

// upright sets aside the words that stand on end outside the text, such as a form's number.
func upright(words []box) (kept []box, turned []string) {
	onEnd := func(word box) bool {
		return utf8.RuneCountInString(word.text) > 3 && word.height() > 1.5*(word.right-word.left)
	}
	left, right := math.Inf(1), 0.0
	for _, word := range words {
		if utf8.RuneCountInString(word.text) > 3 && !onEnd(word) {
			left, right = min(left, word.left), max(right, word.right)
		}
	}
	margin := slices.IndexFunc(words, func(word box) bool { return onEnd(word) && (word.right < left || word.left > right) })
	for _, word := range words {
		if margin >= 0 && math.Abs(word.left-words[margin].left) < 0.5 && math.Abs(word.right-words[margin].right) < 0.5 {
			turned = append(turned, word.text)
		} else {
			kept = append(kept, word)
		}
	}
	return kept, turned
}

// quantile gives the value below which the nth part of the values lie.
func quantile(values []float64, n int) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/n]
}

func (s *Source) addPage(columns []column, page int, pageHeight float64, t typesetting) {
	const (
		// Sizes, relative to the running text.
		smaller, larger, title = 0.95, 1.06, 1.6
	)
	var all []row
	for _, c := range columns {
		all = append(all, c.rows...)
	}
	bodyTop, bodyBottom := bodyOf(all, pageHeight, marginShare)
	innerTop, innerBottom := bodyOf(all, pageHeight, edgeShare)
	var previous row
	for _, c := range columns {
		right := c.margin()
		for i, r := range c.rows {
			s.pageOf = append(s.pageOf, page)
			line := Line{Text: s.plain(r.String(), len(s.pageOf)).Trim(), page: page, Indent: int((r.left - c.left) / characterWidth)}
			line.edge = r.bottom < edgeShare*pageHeight || r.top > (1-edgeShare)*pageHeight
			line.place = place{y: int(r.bottom), above: r.bottom <= bodyTop, below: r.top >= bodyBottom, small: r.height() < smaller*t.body}
			line.apart = r.bottom <= innerTop || r.top >= innerBottom
			room := 6 * r.height() // for a word of the next column
			if i+1 < len(c.rows) {
				room = c.rows[i+1].words[0].right - c.rows[i+1].words[0].left + r.height()
			}
			line.Full = right-r.right < room && r.right-c.left > 12*r.height()
			if previous.words != nil && r.bottom-previous.bottom > 1.1*t.leading*r.height() {
				line.Break = Gap
			}
			if size := r.height() / t.body; size > title {
				line.Heading = 1
			} else if size > larger {
				line.Heading = 2
			}
			if previous = r; len(line.Text) > 0 {
				s.Lines = append(s.Lines, line)
			}
		}
	}
}

// bodyOf gives the top and bottom of a page's text, which white space parts from what stands in the margins.
func bodyOf(rows []row, pageHeight, share float64) (top, bottom float64) {
	slices.SortFunc(rows, func(a, b row) int { return cmp.Compare(a.top, b.top) })
	bottom = pageHeight
	for i := 1; i < len(rows); i++ {
		above, below := rows[i-1], rows[i]
		if below.top-above.bottom < 0.8*min(above.height(), below.height()) {
			continue
		}
		if above.bottom < share*pageHeight {
			top = above.bottom + 1
		} else if below.top > (1-share)*pageHeight {
			bottom = min(bottom, below.top)
		}
	}
	return top, bottom
}

// margin gives the right edge at which lines wrap: the one that several rows come close to, else that of their room.
func (c column) margin() float64 {
	const leastRows = 3
	right, near := 0.0, 0
	for _, r := range c.rows {
		right = max(right, r.right)
	}
	for _, r := range c.rows {
		if right-r.right < 2*r.height() {
			near++
		}
	}
	if near >= leastRows && right-c.left > (c.right-c.left)*0.6 {
		return right
	}
	return c.right
}

// String joins the words, with a tab where they stand far apart and the row is not just a loose line.
func (r row) String() string {
	narrowest := math.Inf(1)
	for i := 1; i < len(r.words); i++ {
		narrowest = min(narrowest, r.words[i].left-r.words[i-1].right)
	}
	var b strings.Builder
	for i, word := range r.words {
		raised := word.height() < 0.8*r.height() && word.bottom < r.bottom-0.2*r.height()
		if i > 0 {
			switch space := word.left - r.words[i-1].right; {
			case space > tabWidth*r.height() && (space > 2*narrowest || space > 2*tabWidth*r.height()):
				b.WriteByte('\t')
			case space > 0.07*r.height() || space < -0.5*r.height():
				b.WriteByte(' ')
			}
		}
		if raised {
			word.text = raise(word.text)
		}
		b.WriteString(word.text)
	}
	return b.String()
}
