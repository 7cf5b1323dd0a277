package html

import (
	"strings"

	"docgen/render/doc"
)

// countChoices gives the number of options of each choice.
func countChoices(document *doc.Document) map[string]int {
	counts := map[string]int{}
	for block := range doc.Walk(document.Blocks) {
		if row, ok := block.(*doc.FieldRow); ok {
			for _, field := range row.Fields {
				if field.Kind == doc.ChoiceField {
					counts[field.Name]++
				}
			}
		}
	}
	return counts
}

// fieldRow writes controls without a form around them: the page is for filling in and printing, and sends nothing.
func (w *writer) fieldRow(row *doc.FieldRow) {
	w.raw("<div class=\"fields\">\n")
	for fields := row.Fields; len(fields) > 0; {
		first, options := fields[0], 0
		for options < len(fields) && fields[options].Kind == doc.ChoiceField && fields[options].Name == first.Name {
			options++
		}
		// Options that stand apart are a group by their name alone, and carry its tooltip each.
		if options < 2 || options != w.choices[first.Name] || first.Fixed {
			w.field(first)
			fields = fields[1:]
			continue
		}
		w.printf("<div role=\"radiogroup\" aria-label=\"%s\">\n", first.Tooltip)
		for _, option := range fields[:options] {
			w.field(option)
		}
		w.raw("</div>\n")
		fields = fields[options:]
	}
	w.raw("</div>\n")
}

func (w *writer) field(field doc.Field) {
	element := "label"
	if field.Fixed || field.Kind == doc.SignatureField {
		element = "div"
	}
	switch field.Kind {
	case doc.TickField, doc.ChoiceField:
		w.printf(`<%s class="tick">`, element)
		w.tick(field)
		w.label(field)
	case doc.SignatureField:
		w.printf(`<div class="field signature" style="%s"><span class="line">%s</span> `, share(field.Width), field.Value)
		w.label(field)
	default:
		w.printf(`<%s class="field"`, element)
		w.attribute("style", share(field.Width))
		w.raw(">")
		w.label(field)
		w.entry(field)
	}
	w.printf("</%s>\n", element)
}

func (w *writer) label(field doc.Field) {
	w.raw(`<span class="label">`)
	w.text(field.Label)
	w.raw("</span>")
}

func (w *writer) tick(field doc.Field) {
	switch {
	case field.Fixed && field.On():
		w.raw(`<span role="img" aria-label="angekreuzt">☒</span> `)
		return
	case field.Fixed:
		w.raw(`<span role="img" aria-label="nicht angekreuzt">☐</span> `)
		return
	case field.Kind == doc.ChoiceField:
		w.printf(`<input type="radio" value="%s"`, field.Option)
	default:
		w.raw(`<input type="checkbox"`)
	}
	if field.On() {
		w.raw(" checked")
	}
	w.control(field)
	w.raw("> ")
}

func (w *writer) entry(field doc.Field) {
	w.raw(` <span class="entry">`)
	switch {
	case field.Fixed:
		w.printf(`<span class="value">%s</span>`, field.Value)
	case field.Lines > 1:
		w.printf(`<textarea rows="%d"`, field.Lines)
		w.control(field)
		w.printf(">\n%s</textarea>", field.Value)
	default:
		// A comb gets no maxlength, which would cut off a pasted value without a word.
		w.raw(`<input type="text"`)
		if field.Kind == doc.CombField {
			w.raw(` class="comb" spellcheck="false"`)
		}
		w.attribute("value", field.Value)
		w.control(field)
		w.raw(">")
	}
	if field.Unit != "" {
		w.printf(` <span class="unit">%s</span>`, field.Unit)
	}
	w.raw("</span>")
}

// control writes the attributes that all controls have.
func (w *writer) control(field doc.Field) {
	w.attribute("name", w.ids.within(w.ids.current, field.Name))
	switch label := strings.TrimSpace(field.Label.String()); {
	case label == "":
		w.attribute("aria-label", field.Tooltip)
	case label != field.Tooltip:
		w.attribute("title", field.Tooltip)
	}
	if field.Required {
		w.raw(" required")
	}
}
