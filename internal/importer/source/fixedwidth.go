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
	for start, end := 0, 0; start < len(lines); start = end {
		gaps := 0
		for end = start; end < len(lines) && lines[end].page == lines[start].page; end++ {
			if strings.Contains(strings.TrimSpace(lines[end].text), "  ") && len(lines[end].text) > 2*shortestProse {
				gaps++
			}
		}
		const leastGaps = 6
		page := lines[start:end]
		if gaps >= leastGaps {
			if columns := regionOf(runsOf(boxesOf(page))).columns(0); len(columns) > 1 {
				if page = linesOf(columns, page); chosen.has(page[0].page) {
					s.Note(Unsure, page[0].number, "check the order of the text", "read page %d as columns, one after the other", page[0].page)
				}
			}
		}
		result = append(result, page...)
	}
	return result
}

func boxesOf(lines []rawLine) []box {
	var words []box
	for i, line := range lines {
		at := 0
		for word := range strings.SplitSeq(line.text, " ") {
			width := utf8.RuneCountInString(word)
			if width > 0 {
				words = append(words, box{float64(at) * characterWidth, float64(i) * lineHeight, float64(at+width) * characterWidth, float64(i+1) * lineHeight, word})
			}
			at += width + 1
		}
	}
	return words
}

func linesOf(columns []region, page []rawLine) []rawLine {
	var lines []rawLine
	previous := 0
	for _, g := range columns {
		for _, r := range g.column().rows {
			i := int(r.top / lineHeight)
			line := rawLine{number: page[i].number, page: page[i].page}
			if i > previous+1 {
				lines = append(lines, line)
			}
			var b strings.Builder
			at := g.left
			for _, word := range r.words {
				b.WriteString(strings.Repeat(" ", int((word.left-at)/characterWidth+0.5)) + word.text)
				at = word.right
			}
			line.text = b.String()
			lines, previous = append(lines, line), i
		}
	}
	return lines
}
