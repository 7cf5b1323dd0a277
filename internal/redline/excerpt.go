package redline

import (
	"slices"
	"strings"
	"unicode"

	"docgen/render/doc"
)

// contextWords is how many unchanged words the terminal and Markdown show on either side of a change.
const contextWords = 10

const marks = doc.Deleted | doc.Inserted

// phrase is a stretch of an excerpt. Its style is Deleted, Inserted or none.
type phrase struct {
	text  string
	style doc.Style
}

// excerpt gives a row as one line of plain phrases, with long unchanged stretches cut short.
func excerpt(r *row, withLabel bool) []phrase {
	var phrases []phrase
	var words strings.Builder
	text := marked(r.segments, inlineView)
	for i, span := range text {
		words.WriteString(strings.ReplaceAll(shownText(span), "\n", " / "))
		if style := span.Style & marks; i == len(text)-1 || text[i+1].Style&marks != style {
			phrases = append(phrases, phrase{words.String(), style})
			words.Reset()
		}
	}
	for i := range phrases {
		p := &phrases[i]
		if p.text = oneLine(p.text); p.style == 0 {
			p.text = shortened(p.text, i > 0 || len(phrases) == 1, i < len(phrases)-1)
		}
	}
	if label := r.unit().label; withLabel && label != "" {
		phrases = slices.Insert(phrases, 0, phrase{text: label + " "})
	}
	return phrases
}

// shownText gives a span's characters for an output that has neither pages nor footnotes of the document's own.
func shownText(span doc.Span) string {
	switch span.Kind {
	case doc.PageNumber, doc.PageCount:
		return "#"
	case doc.FootnoteMark:
		return "[" + span.Text + "]"
	default:
		return span.Text
	}
}

// oneLine leaves nothing in a text that a terminal would obey or hide.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case invisible(r) || unicode.IsControl(r):
			return -1
		default:
			return r
		}
	}, text)
}

// shortened keeps the words at the start, at the end, or both.
func shortened(text string, start, end bool) string {
	words := strings.Split(text, " ")
	var kept []string
	if start {
		kept = append(kept, words[:min(contextWords+1, len(words))]...)
	}
	kept = append(kept, "…")
	if end {
		kept = append(kept, words[max(len(words)-contextWords-1, 0):]...)
	}
	if len(kept)+contextWords/2 > len(words) {
		return text
	}
	return strings.Join(kept, " ")
}

// excerpts gives the lines that show a change. A table row comes with the rows that say what it is about.
func excerpts(c *Change) [][]phrase {
	var lines [][]phrase
	shown := map[*unit]bool{nil: true}
	for _, r := range c.rows {
		u := r.unit()
		shown[u], shown[u.partner] = true, true
		for _, above := range []*unit{u.owner(), u.band} {
			if u.class == tableRow && !shown[above] {
				shown[above], shown[above.partner] = true, true
				lines = append(lines, []phrase{{text: oneLine(above.text.String())}})
			}
		}
		lines = append(lines, excerpt(r, u != c.subject))
	}
	return lines
}
