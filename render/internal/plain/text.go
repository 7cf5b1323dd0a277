package plain

import (
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/unpaged"
)

const changes = doc.Inserted | doc.Deleted

// text marks a redline's changes as git's word diff does, and names a link's address where its words do not.
func text(t doc.Text) string {
	var (
		b         strings.Builder
		change    doc.Style
		closing   string
		linkStart int
	)
	t = unpaged.Text(t)
	for i, span := range t {
		if span.Style&changes != change {
			b.WriteString(closing)
			var opening string
			change = span.Style & changes
			opening, closing = changeMarks(change)
			b.WriteString(opening)
		}
		if i == 0 || span.Link != t[i-1].Link {
			linkStart = i
		}
		if span.Kind == doc.FootnoteMark {
			b.WriteString(mark(span.Text))
		} else {
			b.WriteString(strings.Map(searchable, span.Text))
		}
		if span.Link != nil && (i+1 == len(t) || t[i+1].Link != span.Link) {
			b.WriteString(address(span.Link.URL, t[linkStart:i+1].String()))
		}
	}
	return b.String() + closing
}

func changeMarks(change doc.Style) (opening, closing string) {
	switch {
	case change.Has(doc.Deleted):
		return "[-", "-]"
	case change.Has(doc.Inserted):
		return "{+", "+}"
	}
	return "", ""
}

// searchable drops or replaces the characters that only steer line breaking.
func searchable(r rune) rune {
	switch r {
	case '\u00AD', '\u200B', '\u2060', '\uFEFF':
		return -1
	case '\u00A0', '\u202F':
		return ' '
	case '\u2011':
		return '-'
	}
	return r
}

// mark brackets a footnote's number, which would otherwise read as a digit of the figure before it.
func mark(s string) string {
	if strings.Trim(s, "*") == "" {
		return s
	}
	return "[" + s + "]"
}

func address(url, words string) string {
	scheme, target, _ := strings.Cut(url, ":")
	target = strings.Trim(target, "/")
	if scheme == "tel" {
		// The words of a telephone link are its number, spaced and without the country's code.
		if strings.ContainsAny(words, "0123456789") {
			return ""
		}
	} else if strings.Contains(words, target) {
		return ""
	}
	if scheme == "mailto" || scheme == "tel" {
		url = target
	}
	return " (" + url + ")"
}
