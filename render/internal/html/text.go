package html

import (
	"fmt"
	"strings"

	"docgen/render/doc"
)

// styleElements are listed from the outermost inwards.
var styleElements = [...]struct {
	style doc.Style
	name  string
}{{doc.Deleted, "del"}, {doc.Inserted, "ins"}, {doc.Bold, "strong"}, {doc.Italic, "em"}, {doc.Code, "code"}}

// cut splits off the spans at a text's start that belong together with the first.
func cut(text doc.Text, together func(first, next *doc.Span) bool) (head, rest doc.Text) {
	end := 1
	for end < len(text) && together(&text[0], &text[end]) {
		end++
	}
	return text[:end], text[end:]
}

// text wraps each named sentence whole, so that a link to it can highlight it.
func (w *writer) text(text doc.Text) {
	for len(text) > 0 {
		var part doc.Text
		part, text = cut(text, func(first, next *doc.Span) bool {
			return next.Anchor == "" && (first.Anchor == "" || next.Sentence == first.Sentence)
		})
		if part[0].Anchor == "" {
			w.links(part)
			continue
		}
		w.printf(`<span id="%s">`, w.ids.clause(part[0].Anchor, doc.Number{}))
		w.links(part)
		w.raw("</span>")
	}
}

func (w *writer) links(text doc.Text) {
	for len(text) > 0 {
		var part doc.Text
		part, text = cut(text, func(first, next *doc.Span) bool {
			return next.Link == first.Link && first.Kind != doc.FootnoteMark && next.Kind != doc.FootnoteMark
		})
		if part[0].Kind == doc.FootnoteMark {
			w.footnoteMark(part)
		} else if address := w.address(&part[0]); address == "" || strings.TrimSpace(part.String()) == "" {
			w.styled(part)
		} else {
			w.printf(`<a href="%s">`, address)
			w.styled(part)
			w.raw("</a>")
		}
	}
}

func (w *writer) address(span *doc.Span) string {
	switch link := span.Link; {
	case link == nil:
		return ""
	case link.URL == "":
		return w.ids.address(link, w.info.Siblings)
	}
	switch scheme, _, _ := strings.Cut(span.Link.URL, ":"); strings.ToLower(scheme) {
	case "http", "https", "mailto", "tel":
		return span.Link.URL
	}
	w.fault(doc.Fault{
		Pos:     span.Pos,
		Message: fmt.Sprintf("the link %q cannot be used", span.Link.URL),
		Hint:    "links are http, https, mailto or tel",
	})
	return ""
}

func (w *writer) footnoteMark(mark doc.Text) {
	id := mark[0].Footnote
	w.raw("<sup><a")
	if !w.marked[id] {
		w.marked[id] = true
		w.attribute("id", w.ids.mark(id))
	}
	w.printf(` href="%s" role="doc-noteref" aria-label="Fußnote %s">`, fragment(w.ids.footnote(id)), mark[0].Text)
	w.styled(mark)
	w.raw("</a></sup>")
}

func (w *writer) styled(text doc.Text) {
	for len(text) > 0 {
		var part doc.Text
		part, text = cut(text, func(first, next *doc.Span) bool { return next.Style == first.Style })
		closing := ""
		for _, element := range styleElements {
			if part[0].Style.Has(element.style) {
				w.raw("<" + element.name + ">")
				closing = "</" + element.name + ">" + closing
			}
		}
		for _, span := range part {
			if span.Kind == doc.LineBreak {
				w.raw("<br>\n")
			} else {
				w.printf("%s", span.Text)
			}
		}
		w.raw(closing)
	}
}
