package docx

import (
	"strings"

	"docgen/render/doc"
)

// runWriter writes the text of one paragraph.
type runWriter struct {
	*section
	out *story
	// before is the paragraph's old version, and marks counts how many of its footnote marks are written.
	before *paragraph
	marks  int
	// move is the tag that unchanged text gets at either end of a move.
	move string
}

func (w *runWriter) spans(text doc.Text) {
	for len(text) > 0 {
		length := 1
		for length < len(text) && text[length].Link == text[0].Link {
			length++
		}
		start := w.hyperlink(w.out, text[0].Link)
		w.out.WriteString(start)
		w.linked(text[:length], start != "")
		if start != "" {
			w.out.WriteString("</w:hyperlink>")
		}
		text = text[length:]
	}
}

// linked writes spans that share their link, or have none.
func (w *runWriter) linked(text doc.Text, linked bool) {
	for i := 0; i < len(text); i++ {
		span := text[i]
		if span.Anchor != "" && w.owns(span.Anchor, span.Style) {
			w.out.WriteString(w.bookmark(w.out, w.targets.names(span.Anchor)))
		}
		switch span.Kind {
		case doc.FootnoteMark:
			w.footnote(span)
		case doc.PageNumber:
			w.field(span.Style, "PAGE")
		case doc.PageCount:
			w.field(span.Style, "NUMPAGES")
		default:
			// One run for a phrase makes it one change to accept.
			var words strings.Builder
			words.WriteString(span.Text)
			for ; i+1 < len(text) && continues(span, text[i+1]); i++ {
				words.WriteString(text[i+1].Text)
			}
			w.run(span.Style, characterStyle(span, linked), runText(words.String(), span.Style))
		}
	}
}

func continues(span, next doc.Span) bool {
	return (next.Kind == doc.Words || next.Kind == doc.LineBreak) && next.Style == span.Style && next.Anchor == ""
}

func characterStyle(span doc.Span, linked bool) string {
	switch {
	case linked && span.Link.URL != "":
		return hyperlinkStyle
	case linked:
		return referenceStyle
	case span.Style.Has(doc.Code):
		return codeStyle
	default:
		return ""
	}
}

// run writes content as one run, inside a tracked change if its style says so.
func (w *runWriter) run(style doc.Style, name, content string) {
	w.out.WriteString(w.trackedRun(style, name, content))
}

func (w *runWriter) trackedRun(style doc.Style, name, content string) string {
	var properties string
	if name != "" {
		properties = value("w:rStyle", name)
	}
	if style.Has(doc.Bold) {
		properties += "<w:b/>"
	}
	if style.Has(doc.Italic) {
		properties += "<w:i/>"
	}
	if properties != "" {
		properties = "<w:rPr>" + properties + "</w:rPr>"
	}
	run, change := "<w:r>"+properties+content+"</w:r>", w.move
	if style&(doc.Inserted|doc.Deleted) != 0 {
		change = changeTag(style, false)
	}
	if change == "" {
		return run
	}
	return "<" + change + w.stamp() + ">" + run + "</" + change + ">"
}

// field writes a number that Word works out.
func (w *runWriter) field(style doc.Style, instruction string) {
	name := "w:instrText"
	if style.Has(doc.Deleted) {
		name = "w:delInstrText"
	}
	for _, content := range []string{
		tag("w:fldChar", "w:fldCharType", "begin"),
		"<" + name + ` xml:space="preserve"> ` + instruction + " </" + name + ">",
		tag("w:fldChar", "w:fldCharType", "separate"),
		runText("1", style),
		tag("w:fldChar", "w:fldCharType", "end"),
	} {
		w.run(style, "", content)
	}
}

// runText gives text as a run's content, with Word's own elements for the characters that have one.
func runText(text string, style doc.Style) string {
	name := "w:t"
	if style.Has(doc.Deleted) {
		name = "w:delText"
	}
	var b strings.Builder
	start := 0
	flush := func(end int) {
		if end > start {
			b.WriteString("<" + name + ` xml:space="preserve">` + escape(text[start:end]) + "</" + name + ">")
		}
	}
	for i, r := range text {
		if special := specialCharacter(r); special != "" {
			flush(i)
			b.WriteString(special)
			start = i + len(string(r))
		}
	}
	flush(len(text))
	return b.String()
}

func specialCharacter(r rune) string {
	switch r {
	case '\n':
		return "<w:br/>"
	case '\t':
		return "<w:tab/>"
	case '\u00ad':
		return "<w:softHyphen/>"
	case '\u2011':
		return "<w:noBreakHyphen/>"
	default:
		return ""
	}
}
