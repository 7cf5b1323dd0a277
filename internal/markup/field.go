package markup

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// fieldUse is every field of one name: one, or the options of a choice.
type fieldUse struct {
	fields []*doc.Field
	// tip is the first that the author gave.
	tip string
}

// fieldRow reads the row with which tokens start, and returns where it ends.
func (r *reader) fieldRow(tokens []token) (*doc.FieldRow, int) {
	end := lineEnd(tokens)
	line := trim(tokens[:end])
	row := &doc.FieldRow{At: doc.At{Pos: line[0].Pos}}
	var labels [][]token
	for len(line) > 0 {
		closing := slices.IndexFunc(line, func(t token) bool { return t.kind == fieldToken })
		if line[0].kind != labelToken || closing < 0 {
			r.fail("field", line[0].Pos, "put it into a label, or on a line of its own", "text cannot stand between the fields of a row")
			break
		}
		field, label := r.field(line[closing].Text, line[0].Pos), trim(line[1:closing])
		line = trim(line[closing+1:])
		if len(label) == 0 && (field.Kind == doc.TickField || field.Kind == doc.ChoiceField) {
			if next := slices.IndexFunc(line, func(t token) bool { return t.kind == labelToken }); next >= 0 {
				label, line = line[:next], line[next:]
			} else {
				more := labelLines(tokens[end:])
				label, line, end = append(slices.Clone(line), tokens[end:end+more]...), nil, end+more
			}
		}
		row.Fields, labels = append(row.Fields, field), append(labels, trim(label))
	}
	for i := range row.Fields {
		r.refuseSentenceMarks(r.setText(&row.Fields[i].Label, labels[i]))
		r.useField(&row.Fields[i])
	}
	return row, end
}

// labelLines counts the tokens up to the next line that starts with a field.
func labelLines(tokens []token) int {
	for i := 0; i+1 < len(tokens); i++ {
		if tokens[i].kind == lineEndToken && tokens[i+1].kind == labelToken {
			return i
		}
	}
	return len(tokens)
}

func (r *reader) field(content string, pos doc.Pos) doc.Field {
	options := r.options(content, pos)
	kind, name := options.next().key, options.next()
	field := doc.Field{
		Kind: doc.FieldKind(kind), Name: name.key, Option: name.value, Pos: pos,
		Required: options.flag("required"), Width: options.measure("width"), Tooltip: options.text("tip"),
		Value: options.text("value"), Fixed: options.flag("fixed"),
	}
	switch kind {
	case "text":
		field.Lines, field.Unit = options.count("lines"), options.text("unit")
	case "comb":
		for _, cells := range options.measures("cells") {
			field.Groups = append(field.Groups, options.whole("cells", cells))
		}
		if field.Cells() > maxCombCells {
			stop(pos, "use a text field", "the comb has more than %d boxes", maxCombCells)
		}
		if field.Cells() == 0 {
			r.fail("field", pos, "add cells=11, or groups such as cells=4,4,2", "the comb has no boxes")
		}
	case "date":
		field.Kind, field.Groups = doc.CombField, []int{2, 2, 4}
	case "iban":
		field.Kind, field.Groups = doc.CombField, []int{4, 4, 4, 4, 4, 2}
	case "tick", "choice", "signature":
	default:
		r.fail("field", pos, diag.Suggest(kind, strings.Fields("text comb date iban tick choice signature")), "%q is no kind of field", kind)
		return doc.Field{Kind: doc.TextField, Pos: pos}
	}
	options.finish()
	switch {
	case !isName(field.Name, "_"):
		r.fail("field", pos, "use lower-case letters without umlauts, digits and underscores: {"+kind+" plz}", "%q cannot be a field's name", field.Name)
	case kind == "choice" && !isName(field.Option, "_-"):
		r.fail("field", pos, "write {choice "+field.Name+"=option}, in lower-case letters and digits", "the choice needs an option")
	case kind != "choice" && name.hasValue:
		r.fail("field", pos, `to fill it in, write value="…"`, "only a choice has an option")
	}
	return field
}

func (r *reader) useField(field *doc.Field) {
	if field.Name == "" {
		return
	}
	use := r.fields[field.Name]
	if use == nil {
		use = &fieldUse{}
		r.fields[field.Name] = use
	}
	if r.fieldCount++; r.fieldCount > maxFields {
		stop(field.Pos, splitHint, "the document has more than %d fields", maxFields)
	}
	if len(use.fields) == maxChoices {
		stop(field.Pos, "use a text field", "the choice %s has more than %d options", field.Name, maxChoices)
	}
	for _, other := range use.fields {
		if field.Kind != doc.ChoiceField || other.Kind != doc.ChoiceField || field.Option == other.Option {
			r.fail("field", field.Pos, "it first stands at "+other.Pos.String(), "the field %s is there twice", field.Name)
			return
		}
	}
	use.fields, use.tip = append(use.fields, field), cmp.Or(use.tip, field.Tooltip)
}

// finishFields gives the options of a choice what holds for the group, and every field its tooltip.
func (r *reader) finishFields() {
	for _, name := range slices.Sorted(maps.Keys(r.fields)) {
		use := r.fields[name]
		var labels []string
		var group doc.Field
		for _, field := range use.fields {
			labels = append(labels, r.tooltipOf(field))
			group.Required, group.Value = group.Required || field.Required, cmp.Or(group.Value, field.Value)
		}
		tip := cmp.Or(use.tip, strings.Join(labels, " / "))
		if tip == "" {
			r.fail("field", use.fields[0].Pos, `give it a label, or tip="…"`, "nothing says what the field %s is for", name)
		}
		for _, field := range use.fields {
			field.Tooltip, field.Required, field.Value = tip, group.Required, group.Value
		}
	}
}

// tooltipOf gives a label's words up to its first reference, which has no text yet.
func (r *reader) tooltipOf(field *doc.Field) string {
	var b strings.Builder
	for _, span := range field.Label {
		if r.links[span.Link] != nil {
			b.WriteString("…")
			break
		}
		if span.Kind != doc.FootnoteMark {
			b.WriteString(span.Text)
		}
	}
	return strings.Join(strings.Fields(strings.TrimRight(b.String(), " *:")), " ")
}
