package docx

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

// fieldParagraph shows a field as a box to tick, or as a label and a line: its style fills a tab with underscores.
func fieldParagraph(part Part, field doc.Field) *paragraph {
	p := &paragraph{part: part, format: format{style: fieldStyle}}
	if field.Kind == doc.TickField || field.Kind == doc.ChoiceField {
		box := "☐"
		if field.On() {
			box = "☒"
		}
		p.format.style = tickStyle
		p.text = slices.Concat(doc.Plain(box+"\t"), field.Label)
		return p
	}
	label := strings.TrimSpace(field.Label.String())
	blank := " " + field.Value
	if label != "" && !strings.HasSuffix(label, ":") {
		blank = ":" + blank
	}
	if !field.Fixed {
		blank += strings.Repeat("\t\n", max(field.Lines, 1)-1) + "\t"
	}
	if field.Unit != "" {
		blank += " " + field.Unit
	}
	if field.Kind == doc.SignatureField {
		p.format.style = signatureStyle
	}
	p.text = slices.Concat(field.Label, doc.Plain(blank))
	return p
}
