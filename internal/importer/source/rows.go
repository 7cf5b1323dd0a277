package source

import (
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
)

// layOut turns the words of a PDF into lines in reading order.
func (s *Source) layOut(pages []pdfPage, chosen Pages) {
	var heights []float64
	for i, page := range pages {
		for _, word := range page.words {
			if chosen.has(i + 1) {
				heights = append(heights, word.height())
			}
		}
	}
	body := median(heights)
	for i, page := range pages {
		words, turned := upright(page.words)
		for _, block := range columns(words, 0) {
			s.quietly(chosen.has(i+1), func() { s.addBlock(block, i+1, page.height, body) })
		}
		if len(turned) > 0 && chosen.has(i+1) {
			s.Note(Dropped, 0, "", "page %d: dropped text that runs up the margin: %s", i+1, Quote(strings.Join(turned, " ")))
		}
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

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// addBlock adds the rows of one column.
func (s *Source) addBlock(rows []row, page int, pageHeight, body float64) {
	const (
		indentUnit = 4.5  // points: about a character
		larger     = 1.12 // than the running text, to be a heading
		title      = 1.6
	)
	left, right := math.Inf(1), 0.0
	var steps []float64
	for i, r := range rows {
		left, right = min(left, r.left), max(right, r.right)
		if i > 0 {
			steps = append(steps, r.bottom-rows[i-1].bottom)
		}
	}
	slices.Sort(steps)
	leading := 1.3 * body
	if len(steps) > 3 {
		leading = min(steps[len(steps)/5], 1.7*body)
	}
	for i, r := range rows {
		s.pageOf = append(s.pageOf, page)
		line := Line{Text: s.plain(r.String(), len(s.pageOf)).Trim(), page: page, Indent: int((r.left - left) / indentUnit)}
		line.edge = r.bottom < edgeShare*pageHeight || r.top > (1-edgeShare)*pageHeight
		room := 6 * r.height() // for a word of the next column
		if i+1 < len(rows) {
			room = rows[i+1].words[0].right - rows[i+1].words[0].left + r.height()
		}
		line.Full = right-r.right < room && r.right-left > 12*r.height()
		if i > 0 && r.bottom-rows[i-1].bottom > 1.12*leading*max(1, r.height()/body) {
			line.Break = Gap
		}
		if size := r.height() / body; size > title {
			line.Heading = 1
		} else if size > larger {
			line.Heading = 2
		}
		if len(line.Text) > 0 {
			s.Lines = append(s.Lines, line)
		}
	}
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
