// Package unpaged takes out of documents what makes sense only on paper.
package unpaged

import (
	"reflect"
	"slices"
	"strings"

	"docgen/render/doc"
)

// Documents gives each document once. A pack repeats one so that it stands on the back of several sheets.
func Documents(documents []*doc.Document) []*doc.Document {
	var distinct []*doc.Document
	for _, document := range documents {
		same := func(d *doc.Document) bool { return d.Name == document.Name && reflect.DeepEqual(d, document) }
		if !slices.ContainsFunc(distinct, same) {
			distinct = append(distinct, document)
		}
	}
	return distinct
}

// separators part the entries of a footer line.
const separators = "·•|\n"

// Text leaves out each phrase that counts pages. A phrase ends at a separator, so that "Stand 1. März · Seite 1
// von 2" keeps its date.
func Text(text doc.Text) doc.Text {
	if !slices.ContainsFunc(text, doc.Span.CountsPages) {
		return text
	}
	var kept doc.Text
	for _, phrase := range phrases(text) {
		if slices.ContainsFunc(phrase, doc.Span.CountsPages) {
			continue
		}
		if kept == nil && len(phrase) > 0 {
			phrase[0].Kind, phrase[0].Text = doc.Words, strings.TrimLeft(phrase[0].Text, separators+" ")
		}
		kept = append(kept, phrase...)
	}
	if last := len(kept) - 1; last >= 0 {
		kept[last].Text = strings.TrimRight(kept[last].Text, " ")
	}
	return kept
}

// phrases cuts a text before each separator.
func phrases(text doc.Text) []doc.Text {
	all := make([]doc.Text, 1)
	for _, span := range text {
		start := 0
		add := func(end int) {
			if part := span; end > start || span.CountsPages() {
				part.Text, span.Anchor = span.Text[start:end], ""
				all[len(all)-1] = append(all[len(all)-1], part)
			}
			start = end
		}
		for i, r := range span.Text {
			if strings.ContainsRune(separators, r) {
				add(i)
				all = append(all, nil)
			}
		}
		add(len(span.Text))
	}
	return all
}
