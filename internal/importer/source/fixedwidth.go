package source

import (
	"strings"
	"unicode/utf8"
)

// The measures that a character of a text file gets, in points, so that the search for a PDF's columns can serve.
const (
	characterWidth = 4.5
	lineHeight     = 10
)

// unfoldColumns puts the columns of each page one after the other, where spaces set them side by side.
func (s *Source) unfoldColumns(lines []rawLine, chosen Pages) []rawLine {
	var result []rawLine
	var end int
	for start := 0; start < len(lines); start = end {
		gaps := 0
		for end = start; end < len(lines) && lines[end].page == lines[start].page; end++ {
			if strings.Contains(strings.TrimSpace(lines[end].text), "  ") && len(lines[end].text) > 2*shortestProse {
				gaps++
			}
		}
		const leastGaps = 6
		page := lines[start:end]
		if gaps >= leastGaps {
			if columns := regionOf(runsOfText(page)).columns(0); len(columns) > 1 {
				if page = linesOf(columns, page); chosen.has(page[0].page) {
					s.Note(Unsure, page[0].number, "check the order of the text", "read page %d as columns, one after the other", page[0].page)
				}
			}
		}
		result = append(result, page...)
	}
	return result
}

// runsOfText cuts lines at every double space. A long line may push into the next column, so a run's last words take no room.
func runsOfText(lines []rawLine) []run {
	const overhang = 12 * characterWidth
	var runs []run
	for i, line := range lines {
		at, apart := 0, true
		for text := range strings.SplitSeq(line.text, " ") {
			width := utf8.RuneCountInString(text)
			if width > 0 {
				word := box{float64(at) * characterWidth, float64(i) * lineHeight, float64(at+width) * characterWidth, float64(i+1) * lineHeight, text}
				if apart {
					runs = append(runs, run{box: word, order: len(runs)})
				}
				r := &runs[len(runs)-1]
				r.words, r.size, r.right = append(r.words, word), r.size+len(text)+1, max(r.left+characterWidth, word.right-overhang)
			}
			at, apart = at+width+1, width == 0
		}
	}
	return runs
}

func linesOf(columns []region, page []rawLine) []rawLine {
	var lines []rawLine
	previous := 0
	for _, g := range columns {
		for _, r := range g.column().rows {
			i := int(r.top / lineHeight)
			line := rawLine{number: page[i].number, page: page[i].page, edge: i < edgeLines || i >= len(page)-edgeLines}
			if i > previous+1 {
				lines = append(lines, line)
			}
			var b strings.Builder
			at := g.left
			for _, word := range r.words {
				b.WriteString(strings.Repeat(" ", max(0, int((word.left-at)/characterWidth+0.5))) + word.text)
				at = word.right
			}
			line.text = b.String()
			lines, previous = append(lines, line), i
		}
	}
	return lines
}
