package docx

import (
	"strings"

	"docgen/render/doc"
)

// changeAuthor is whom Word names for each tracked change.
const changeAuthor = "docgen"

func (s *section) writeParagraph(out *story, p both[paragraph]) {
	text, moved := s.mergedText(p)
	only := p.style()
	numbers := s.numbering.place(p)

	properties := p.shown().properties(numbers[newSide])
	if only == doc.Deleted {
		properties = p.shown().properties(numbers[oldSide])
	}
	out.WriteString("<w:p><w:pPr>" + properties + s.trackedMark(only, moved))
	if only == 0 {
		if before := p[oldSide].properties(numbers[oldSide]); before != properties {
			out.WriteString("<w:pPrChange" + s.stamp() + "><w:pPr>" + before + "</w:pPr></w:pPrChange>")
		}
	}
	out.WriteString("</w:pPr>")

	closing := s.openBookmarks(out, p) + "</w:p>"
	w := runWriter{section: s, out: out, before: p[oldSide]}
	if moved != nil {
		id := s.nextID()
		w.move = changeTag(only, true)
		out.WriteString("<" + w.move + "RangeStart" + attributes("w:id", id, "w:author", changeAuthor, "w:date", s.date(), "w:name", moved.name) + "/>")
		closing += tag(w.move+"RangeEnd", "w:id", id)
	}
	if out.lead != "" {
		out.WriteString(out.lead)
		out.lead = ""
	}
	if picture := p.shown().picture; picture != nil {
		w.run(only, "", s.drawing(out, picture))
	}
	w.spans(text)
	out.WriteString(closing)
}

// properties gives the paragraph's properties, in the order that the schema demands.
func (p *paragraph) properties(place listPlace) string {
	var b strings.Builder
	b.WriteString(value("w:pStyle", p.format.style))
	if p.format.pageBreak {
		b.WriteString("<w:pageBreakBefore/>")
	}
	// List 0 takes away the number that a heading's style would give it.
	if place.list != 0 || p.format.heading && p.format.style != titleStyle {
		b.WriteString(place.properties())
	}
	switch p.format.align {
	case doc.Center:
		b.WriteString(value("w:jc", "center"))
	case doc.Right, doc.Decimal:
		b.WriteString(value("w:jc", "right"))
	}
	return b.String()
}

// trackedMark says that a paragraph's end, and so its number, was inserted, deleted or moved.
func (s *section) trackedMark(only doc.Style, moved *move) string {
	if only == 0 {
		return ""
	}
	return "<w:rPr><" + changeTag(only, moved != nil) + s.stamp() + "/></w:rPr>"
}

func changeTag(style doc.Style, moved bool) string {
	switch {
	case style.Has(doc.Deleted) && moved:
		return "w:moveFrom"
	case style.Has(doc.Deleted):
		return "w:del"
	case moved:
		return "w:moveTo"
	default:
		return "w:ins"
	}
}

// stamp gives the attributes of a tracked change. Its date is the content's, so that bytes repeat.
func (f *file) stamp() string {
	stamp := ` w:id="` + f.nextID() + `" w:author="` + changeAuthor + `"`
	if !f.info.Date.IsZero() {
		stamp += ` w:date="` + f.date() + `"`
	}
	return stamp
}
