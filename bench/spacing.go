package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"docgen/bench/peers"
	"docgen/render/doc"
)

const (
	// naturalSpace is the width of Source Sans 3's space, as a multiple of the type size.
	naturalSpace = 0.2
	// overhang is how far a hyphen or a full stop may hang into the margin, as a multiple of the type size.
	overhang = 0.3
	loose    = 2.0
)

// spacing is how evenly justified text is set.
type spacing struct {
	// spaces has the word space of each line that fills its column, as a multiple of the font's.
	spaces []float64
	// lines counts all lines of running text. Short ones do not fill their column.
	lines, short, hyphenated int
}

// measureSpacing looks at the lines whose type has the given size.
func measureSpacing(p *printout, size float64) spacing {
	var s spacing
	ends := p.edges(line.right, edgeShare)
	for _, line := range p.lines {
		last := line[len(line)-1]
		if math.Abs(last.Size-size) > 0.05 {
			continue
		}
		s.lines++
		if r, _ := utf8.DecodeLastRuneInString(last.Text); isHyphen(r) {
			s.hyphenated++
		}
		if !slices.ContainsFunc(ends, func(end float64) bool { return last.Right > end-tolerance && last.Right < end+overhang*size }) {
			s.short++
		} else if gaps := line.gaps(); len(gaps) > 0 {
			// The median leaves out the gap after a clause's number.
			s.spaces = append(s.spaces, quantile(gaps, 0.5)/(naturalSpace*size))
		}
	}
	return s
}

// gaps gives the distances between a line's words.
func (l line) gaps() []float64 {
	var gaps []float64
	for i := 1; i+1 < len(l); i++ {
		if l[i].isSpace() && !l[i-1].isSpace() && !l[i+1].isSpace() {
			gaps = append(gaps, l[i+1].Left-l[i-1].Right)
		}
	}
	return gaps
}

func (s spacing) mean() float64 {
	sum := 0.0
	for _, space := range s.spaces {
		sum += space
	}
	return sum / float64(len(s.spaces))
}

// spread is the standard deviation.
func (s spacing) spread() float64 {
	sum, mean := 0.0, s.mean()
	for _, space := range s.spaces {
		sum += (space - mean) * (space - mean)
	}
	return math.Sqrt(sum / float64(len(s.spaces)))
}

func (s spacing) looseLines() int {
	return len(slices.DeleteFunc(slices.Clone(s.spaces), func(space float64) bool { return space <= loose }))
}

func spacingRows(contenders []*contender, theme *doc.Theme, document *doc.Document) ([][]string, error) {
	ends := 0
	for block := range doc.Walk(document.Blocks) {
		if p, is := block.(*doc.Paragraph); is {
			ends += 1 + strings.Count(p.Text.String(), "\n")
		}
	}
	measured := make([]spacing, len(contenders))
	for i, c := range contenders {
		// A program could look even by leaving its worst lines ragged.
		if measured[i] = measureSpacing(c.shown, peers.PageOf(theme, document).Size); measured[i].short > ends {
			return nil, fmt.Errorf("%s: %d lines are not justified, but only %d end a paragraph", c.pdf, measured[i].short, ends)
		}
	}
	percent := func(share float64) string { return fmt.Sprintf("%.0f %%", 100*share) }
	return [][]string{
		row("Lines of running text", measured, func(s spacing) string { return fmt.Sprint(s.lines) }),
		row("Word space, mean", measured, func(s spacing) string { return percent(s.mean()) }),
		row("Word space, standard deviation", measured, func(s spacing) string { return "**" + percent(s.spread()) + "**" }),
		row("Tightest line", measured, func(s spacing) string { return percent(slices.Min(s.spaces)) }),
		row("Loosest line", measured, func(s spacing) string { return percent(slices.Max(s.spaces)) }),
		row("Lines looser than "+percent(loose), measured, func(s spacing) string { return fmt.Sprint(s.looseLines()) }),
		row("Lines that end in a hyphen", measured, func(s spacing) string { return percent(float64(s.hyphenated) / float64(s.lines)) }),
	}, nil
}
