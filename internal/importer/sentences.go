package importer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/importer/source"
	"docgen/render/doc"
)

// markLostStops starts a sentence where a full stop is missing before "Der" or "Die". Those who cite the clause have
// counted that sentence, and the stop cannot be added without changing the text.
func (t *text) markLostStops() {
	const leastWords = 8 // fewer may be a title that runs into its clause
	for _, b := range t.blocks {
		if b.kind != paragraph && b.kind != item || b.clause() == nil {
			continue
		}
		p := b.own()
		at, words, before := 0, 0, ""
		for word := range strings.SplitSeq(p.text.String(), " ") {
			last, _ := utf8.DecodeLastRuneInString(before)
			if words >= leastWords && unicode.IsLower(last) && !leadsOn(before) && listed(" Der Die Das Dies Diese Ein Eine Soweit Sofern ", word) &&
				p.text[at-2].Style == p.text[at].Style {
				p.force(at)
				t.src.Note(source.Unsure, p.text[at:].Line(), "it is counted as a new sentence; add the stop, and remove the mark",
					"a full stop seems to be missing in %s", source.Quote(before+" "+word))
			}
			if words++; endsSentence(word) || strings.Contains(word, "\n") {
				words = 0
			}
			at, before = at+len(word)+1, word
		}
	}
}

func (p *passage) force(at int) {
	if p.forced == nil {
		p.forced = map[int]bool{}
	}
	p.forced[at] = true
}

// learn takes from the parsed output the number of each clause, and where its sentences start.
func (t *text) learn(all []printed) {
	for _, b := range t.blocks {
		b.sentences = nil
	}
	for _, p := range all {
		b := t.blockAt(p.line)
		if b == nil || b.kind == table {
			continue
		}
		if p.number.Label != "" {
			b.number = p.number
			if around := b.parent.counter(); around != nil {
				b.inSentence = len(around.sentences)
			}
		}
		if len(p.text) > 0 {
			t.learnSentences(b, p.text)
		}
	}
}

func (t *text) learnSentences(b *block, spans doc.Text) {
	counter, own := b.counter(), b.own().text.String()
	starts := map[int]bool{}
	// The texts differ in spaces and footnote marks at most, so the other bytes are counted.
	at := 0
	skipFillers := func() {
		for at < len(own) && isFiller(own, at) {
			at++
		}
	}
	current := 0
	for _, span := range spans {
		skipFillers()
		if span.Sentence != current && at < len(own) {
			current, starts[at] = span.Sentence, counter == nil || span.Sentence > len(counter.sentences)
			if counter != nil && span.Sentence == len(counter.sentences)+1 {
				counter.sentences = append(counter.sentences, place{b.own(), at})
			}
		}
		for i := 0; i < len(span.Text) && span.Kind == doc.Words; i++ {
			if !isFiller(span.Text, i) {
				skipFillers()
				at++
			}
		}
	}
	for i, c := range b.own().text {
		if t.src.IDs[c.ID].Sentence != "" && !starts[i] && (b.kind == paragraph || b.kind == item) {
			b.own().force(i)
		}
	}
}

// isFiller reports whether a byte belongs to a space or a footnote mark.
func isFiller(s string, at int) bool {
	for at > 0 && !utf8.RuneStart(s[at]) {
		at--
	}
	r, _ := utf8.DecodeRuneInString(s[at:])
	return unicode.IsSpace(r) || r == source.FootnoteMark
}
