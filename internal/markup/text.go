package markup

import (
	"slices"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
)

// sentenceMark is a mark within a text. It stands before the byte at offset.
type sentenceMark struct {
	offset         int
	id             string
	starts, goesOn bool
	pos            doc.Pos
}

// setText fills a text of the tree from tokens, and returns the sentence marks among them.
func (r *reader) setText(into *doc.Text, tokens []token) []sentenceMark {
	var marks []sentenceMark
	text := make(doc.Text, 0, len(tokens))
	offset, afterSpace, cites := 0, true, false
	for _, t := range tokens {
		span := t.Span
		switch t.kind {
		case spanToken, lineEndToken:
			if afterSpace && !span.Data {
				span = withoutLeadingSpace(span)
			}
		case footnoteToken:
			span = r.footnoteMark(span)
		case markToken:
			var mark sentenceMark
			if span, mark = r.inlineMark(span, offset); span.Kind == doc.Words {
				marks = append(marks, mark)
				continue
			}
		case pictureToken:
			r.fail("unsupported", t.Pos, pictureHint, "a picture within a line cannot be typeset")
			continue
		case labelToken:
			r.fail("field", t.Pos, "start a line with the field; a table or heading cannot hold one", "a form field cannot stand within text")
			continue
		case fieldToken:
			continue
		}
		if span.Text == "" {
			continue
		}
		text = append(text, span)
		offset += len(span.Text)
		afterSpace = strings.HasSuffix(span.Text, " ") || span.Kind == doc.LineBreak
		cites = cites || r.links[span.Link] != nil
	}
	checkWords(text)
	*into = r.autolink(withoutTrailingSpace(text))
	if cites {
		r.draft.citing = append(r.draft.citing, citingText{text: into, clause: r.outline.numbered(), links: r.links})
	}
	return marks
}

// inlineMark reads a mark within text: a page number, which is a span, or a sentence mark.
func (r *reader) inlineMark(span doc.Span, offset int) (doc.Span, sentenceMark) {
	options := r.options(span.Text, span.Pos)
	defer options.finish()
	if r.letterhead {
		if counter := oneOf(options, "page", "pages"); counter != "" {
			span.Kind, span.Text = doc.PageNumber, "1"
			if counter == "pages" {
				span.Kind = doc.PageCount
			}
			return span, sentenceMark{}
		}
	}
	count := oneOf(options, "sentence", "same-sentence")
	return span, sentenceMark{offset: offset, id: options.id(), starts: count == "sentence", goesOn: count == "same-sentence", pos: span.Pos}
}

func withoutLeadingSpace(span doc.Span) doc.Span {
	trimmed := strings.TrimLeft(span.Text, " ")
	span.Pos.Column += len(span.Text) - len(trimmed)
	span.Text = trimmed
	return span
}

func withoutTrailingSpace(text doc.Text) doc.Text {
	for len(text) > 0 {
		last := &text[len(text)-1]
		if last.Text = strings.TrimRight(last.Text, " "); last.Text != "" {
			break
		}
		text = text[:len(text)-1]
	}
	return text
}

// cutAt splits spans so that one starts at each of the ascending byte offsets.
func cutAt(text doc.Text, offsets []int) doc.Text {
	if len(offsets) == 0 || len(offsets) == 1 && offsets[0] == 0 {
		return text
	}
	cut := slices.Grow(doc.Text(nil), len(text)+len(offsets))
	start := 0
	for _, span := range text {
		for len(offsets) > 0 && offsets[0] < start+len(span.Text) {
			if n := offsets[0] - start; n > 0 && span.Kind == doc.Words {
				head := span
				head.Text, span.Text = span.Text[:n], span.Text[n:]
				if !span.Data {
					span.Pos.Column += utf8.RuneCountInString(head.Text)
				}
				cut, start = append(cut, head), start+n
			}
			offsets = offsets[1:]
		}
		cut, start = append(cut, span), start+len(span.Text)
	}
	return cut
}
