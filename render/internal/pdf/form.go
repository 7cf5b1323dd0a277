package pdf

import (
	"cmp"
	"fmt"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// The flags of a field.
const (
	requiredFlag    = 1 << 1
	multilineFlag   = 1 << 12
	noToggleOffFlag = 1 << 14
	radioFlag       = 1 << 15
	noSpellingFlag  = 1 << 22
	combFlag        = 1 << 24
	// unisonFlag ticks the same option in the order form and in its copy together.
	unisonFlag = 1 << 25
)

// The states of a button. A choice's on state is its option.
const (
	offState  = "Off"
	tickState = "Ja"
)

// The field font has two names. PDFium, which is Chrome's and Edge's viewer, uses a form's font for the letters of
// Western Europe only: it takes Ł and ş from the system, and drops ı and ğ from the picture. It makes an exception
// for a font that goes by the name of one of four symbol fonts. It also obeys the first font that a field selects,
// where the standard has the last one hold, so the odd name comes first and other viewers never act on it.
const (
	fieldFontResource  = "Feld"
	pdfiumFontResource = "Wingdings3"
)

// form holds a file's fields in reading order.
type form struct {
	fields []*field
	byName map[string]*field
	face   *face
	// font is the dictionary that holds the field font, and looks holds the buttons' appearance streams by content.
	font  ref
	looks map[string]ref
}

// field is what the widgets of one name share.
type field struct {
	doc.Field
	widgets []widget
}

type widget struct {
	*layout.Widget
	ref  ref
	page *page
	// structure is the entry that leads to its element.
	structure string
}

func isButton(f doc.Field) bool { return f.Kind == doc.TickField || f.Kind == doc.ChoiceField }

func (j *job) addWidget(page *page, source *layout.Widget) {
	own := source.Field
	shared, ok := j.form.byName[own.Name]
	if !ok {
		if j.form.byName == nil {
			j.form.byName = map[string]*field{}
		}
		shared = &field{Field: own}
		j.form.byName[own.Name], j.form.fields = shared, append(j.form.fields, shared)
	}
	j.checkField(own, shared.Field)
	shared.Value, shared.Required = cmp.Or(shared.Value, own.Value), shared.Required || own.Required
	shared.Lines = max(shared.Lines, own.Lines)
	annotation := j.out.reserve()
	shared.widgets = append(shared.widgets, widget{source, annotation, page, j.annotate(page, annotation, source.Tag, "Form")})
}

// checkField refuses what one field cannot be, since the widgets of a name have one kind and one value.
func (j *job) checkField(own, first doc.Field) {
	const hint = "fields of one name share their value within a file; give one of them another name"
	switch {
	case own.Kind != first.Kind || own.Cells() != first.Cells():
		j.fault(own.Pos, fmt.Sprintf("the field %q differs in kind or boxes from the one at %s", own.Name, first.Pos), hint)
	case own.Kind != doc.TickField && own.Value != "" && first.Value != "" && own.Value != first.Value:
		j.fault(own.Pos, fmt.Sprintf("the field %q has another value than the one at %s", own.Name, first.Pos), hint)
	case own.Kind == doc.ChoiceField && (own.Option == offState || own.Option == "" || len(own.Option) > maxName):
		j.fault(own.Pos, fmt.Sprintf("a PDF cannot hold this option of the field %q", own.Name),
			fmt.Sprintf("an option has 1 to %d letters and is not %q", maxName, offState))
	}
}

func (j *job) writeForm(catalog *buffer) {
	if len(j.form.fields) == 0 {
		return
	}
	j.form.face = newFace(j.FieldFont, fieldRepertoire, fieldFontResource)
	j.form.font, j.form.looks = j.out.reserve(), map[string]ref{}
	fields := make([]ref, len(j.form.fields))
	for i, f := range j.form.fields {
		fields[i] = j.writeField(f)
	}
	font := j.writeFont(j.form.face) // last, since a value may add to it
	j.out.object(j.form.font).raw("<<").name(fieldFontResource).ref(font).name(pdfiumFontResource).ref(font).raw(">>")
	form, b := j.out.add()
	b.raw("<</Fields").refs(fields).raw("/DR<</Font ").ref(j.form.font).raw(">>/DA").string(j.typing(0)).raw(">>")
	catalog.raw("/AcroForm ").ref(form)
}

// typing gives the operators with which a viewer sets what is typed.
func (j *job) typing(size float64) string {
	var ops operators
	ops.name(pdfiumFontResource).real(size).raw("Tf ").name(fieldFontResource).real(size).raw("Tf ")
	ops.color(j.Colors.Text, "rg", "")
	return string(ops.data)
}

// writeField makes a signature line a text field: a digital signature field asks for a certificate,
// which consumers do not have.
func (j *job) writeField(f *field) ref {
	self, tooltip := j.out.reserve(), cmp.Or(clean(f.Tooltip), clean(f.Label.String()), f.Name)
	kids := make([]ref, len(f.widgets))
	for i, w := range f.widgets {
		kids[i] = w.ref
		look := j.appearance(f, w)
		b := j.out.object(w.ref).raw("<</Type/Annot/Subtype/Widget/F 4/Parent ").ref(self).raw("/P ").ref(w.page.ref)
		writeRect(b, w.page, w.Rect)
		b.raw(w.structure).bytes(look).raw("/TU").text(tooltip).raw(">>")
	}
	b := j.out.object(self).raw("<</T").text(f.Name).raw("/TU").text(tooltip).raw("/Kids").refs(kids).raw("/Ff ").int(f.flags())
	switch {
	case isButton(f.Field):
		b.raw("/FT/Btn/V").name(f.state())
	case f.Kind == doc.CombField:
		b.raw("/MaxLen ").int(f.Cells())
		fallthrough
	default:
		b.raw("/FT/Tx/DA").string(j.typing(typingSize(f.widgets[0].Widget))).raw("/V").text(fieldValue(f.Field, f.Value))
	}
	b.raw(">>")
	return self
}

func (f *field) flags() int {
	flags := 0
	switch {
	case f.Kind == doc.ChoiceField && f.Required:
		flags = radioFlag | unisonFlag | noToggleOffFlag
	case f.Kind == doc.ChoiceField:
		flags = radioFlag | unisonFlag
	case f.Kind == doc.TickField:
	case f.Kind == doc.CombField:
		flags = combFlag | noSpellingFlag
	case f.Lines > 1:
		flags = multilineFlag
	default:
		flags = noSpellingFlag // names, streets and numbers
	}
	if f.Required {
		flags |= requiredFlag
	}
	return flags
}

// state is the name of a button's value.
func (f *field) state() string {
	for _, w := range f.widgets {
		own := w.Field
		if own.Value = f.Value; own.On() {
			return onState(own)
		}
	}
	return offState
}

func onState(f doc.Field) string {
	if f.Kind == doc.ChoiceField {
		return f.Option
	}
	return tickState
}
