package importer

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"docgen/internal/importer/source"
	"docgen/internal/sentence"
)

var pageReference = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:\s*(?:[.…_] ?){3,}\s*|\s*\t\s*|\s{2,})(?:Seite )?\d{1,3}$`)
})

// findContents marks the lines of a table of contents: entries without sentences, the first of which comes again
// where the text begins. Its page numbers are dropped, as they will not hold.
func findContents(src *source.Source) []bool {
	const searched, leastEntries, longest = 60, 3, 2000
	lines := src.Lines
	marked := make([]bool, len(lines))
	for start := range min(len(lines), searched) {
		key := entryKey(lines[start])
		entries := 0
		for end := start; key != "" && end < min(len(lines), start+longest); end++ {
			other := entryKey(lines[end])
			if entries >= leastEntries && other != "" && (strings.HasPrefix(key, other) || strings.HasPrefix(other, key)) && bracketed(lines[start]) == bracketed(lines[end]) {
				for end > start && entryKey(lines[end-1]) == "" && (lines[end-1].Heading > 0 || source.IsTitle(head(lines[end-1].Text)) && lines[end-1].Break > source.Wrap) {
					end-- // the text's own title
				}
				for i := start; i < end; i++ {
					marked[i] = true
					dropPageReference(src, &lines[i])
				}
				return marked
			}
			entries += boolTo(other != "")
			const linesPerEntry = 3
			if !isEntryLine(lines[end]) || end-start >= linesPerEntry*entries {
				break
			}
		}
	}
	return marked
}

// bracketed tells "(3)" from "3.", whose keys are the same.
func bracketed(line source.Line) bool { return line.Text[0].Byte == '(' }

// isEntryLine reports whether a line can be a part of a table of contents, in which no sentence ends.
func isEntryLine(line source.Line) bool {
	if line.Table != nil || len(line.Text) > longestTitle {
		return false
	}
	text := pageReference().ReplaceAllString(line.Text.String(), "")
	_, length := readLabel(text)
	return !endsIn(text[length:], ".;") && (len(sentence.Starts(text[length:])) <= 1 || endsIn(text, "?"))
}

// entryKey gives the number and first letters of a line that starts with a number, else "".
func entryKey(line source.Line) string {
	text := head(line.Text)
	readings, _ := readLabel(text)
	if word, _ := division(text); word == "" && len(readings) == 0 {
		return ""
	}
	text = strings.Map(func(r rune) rune {
		if isWordRune(r) || r == '§' {
			return unicode.ToLower(r)
		}
		return -1
	}, pageReference().ReplaceAllString(text, ""))
	const compared = 16
	return text[:min(len(text), compared)]
}

func dropPageReference(src *source.Source, line *source.Line) {
	text := line.Text.String()
	if at := pageReference().FindStringIndex(text); at != nil && at[0] > len("§ ") {
		src.Note(source.Dropped, line.Text.Line(), "", "dropped the page number of %s in the table of contents", source.Quote(text[:at[0]]))
		line.Text = line.Text[:at[0]]
	}
}
