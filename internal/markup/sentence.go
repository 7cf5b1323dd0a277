package markup

import (
	"maps"
	"slices"
	"strings"

	"docgen/internal/sentence"
	"docgen/render/doc"
)

// maxRunInWords tells a bold title at the start of a clause from a bold first sentence.
const maxRunInWords = 4

// countSentences numbers the sentences of a paragraph within its clause, and names those that have a mark.
func (r *reader) countSentences(text *doc.Text, marks []sentenceMark) {
	owner := r.outline.counting()
	plain := r.countable(*text)
	starts := map[int]bool{}
	if !r.outline.current.bullet {
		title := 0
		if owner.sentences == 0 {
			title = runInTitle(*text)
		}
		for i, start := range sentence.Starts(plain[title:]) {
			starts[title+start] = i > 0 || owner.sentences == 0 || !sentence.Continues(owner.lastParagraph, plain)
		}
	}
	owner.lastParagraph = plain

	named := r.applyMarks(marks, starts, plain)
	maps.DeleteFunc(starts, func(_ int, isStart bool) bool { return !isStart })
	*text = cutAt(*text, slices.Sorted(maps.Keys(starts)))
	offset := 0
	for i := range *text {
		span := &(*text)[i]
		if starts[offset] {
			owner.sentences++
			if mark, ok := named[offset]; ok {
				span.Anchor = mark.id
				r.define(mark.id, target{clause: owner, sentence: owner.sentences, pos: mark.pos})
			}
		}
		span.Sentence = owner.sentences
		offset += len(span.Text)
	}
}

// applyMarks lets marks overrule the starts, and returns those that name a sentence by its start.
func (r *reader) applyMarks(marks []sentenceMark, starts map[int]bool, plain string) map[int]sentenceMark {
	named := map[int]sentenceMark{}
	for i := range marks {
		mark := &marks[i]
		mark.offset = len(plain) - len(strings.TrimLeft(plain[min(mark.offset, len(plain)):], " \n"))
		if (mark.starts || mark.goesOn) && mark.offset < len(plain) {
			starts[mark.offset] = mark.starts
		}
	}
	for _, mark := range marks {
		_, taken := named[mark.offset]
		switch {
		case mark.id == "":
		case !starts[mark.offset]:
			r.fail("sentence", mark.pos, "move the mark before a sentence, or start one here with {#"+mark.id+" sentence}",
				"no sentence starts at {#%s}", mark.id)
		case taken:
			r.fail("sentence", mark.pos, "keep one of the marks", "this sentence has two ids")
		default:
			named[mark.offset] = mark
		}
	}
	return named
}

// countable gives a text as the sentence rules should see it, with every byte offset kept.
func (r *reader) countable(text doc.Text) string {
	var b strings.Builder
	for _, span := range text {
		switch {
		case span.Kind == doc.FootnoteMark:
			b.WriteString(strings.Repeat("*", len(span.Text)))
		case r.links[span.Link] != nil:
			b.WriteString(strings.ReplaceAll(span.Text, "#", "1"))
		default:
			b.WriteString(span.Text)
		}
	}
	return b.String()
}

// runInTitle gives the length of a bold title such as "Vollmacht." at the start of a text, else 0.
func runInTitle(text doc.Text) int {
	end := slices.IndexFunc(text, func(span doc.Span) bool { return !span.Style.Has(doc.Bold) })
	if end <= 0 {
		return 0
	}
	title := text[:end].String()
	if strings.HasSuffix(title, ":") || text[end].Kind == doc.LineBreak && !strings.HasSuffix(title, ".") ||
		strings.HasSuffix(title, ".") && len(strings.Fields(title)) <= maxRunInWords {
		return len(title)
	}
	return 0
}

func (r *reader) refuseSentenceMarks(marks []sentenceMark) {
	for _, mark := range marks {
		if mark.id != "" || mark.starts || mark.goesOn {
			r.fail("sentence", mark.pos, "a heading takes its mark at the end; tables, labels and footnotes take none",
				"no sentence is counted here")
		}
	}
}
