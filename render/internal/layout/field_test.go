package layout

import (
	"strings"
	"testing"

	"docgen/render/doc"
)

func field(kind doc.FieldKind, name string, width float64) doc.Field {
	return doc.Field{Kind: kind, Name: name, Label: doc.Plain(name), Width: width, Option: "ja"}
}

func form(fields ...doc.Field) *doc.FieldRow { return &doc.FieldRow{Fields: fields} }

func widgets(pages sheets) map[string]*Widget {
	byName := map[string]*Widget{}
	for _, widget := range itemsOf[*Widget](pages) {
		byName[widget.item.Field.Name] = widget.item
	}
	return byName
}

func TestRowsOfAFormAlign(t *testing.T) {
	w := widgets(typeset(t, documentOf(
		form(field(doc.TextField, "a", 0), field(doc.TextField, "b", 0)),
		form(field(doc.TextField, "c", 1), field(doc.TextField, "d", 1), field(doc.TextField, "e", 2)),
	)))
	near(t, "the right half's left edge", w["e"].Rect.X, w["b"].Rect.X)
	near(t, "the left half's right edge", w["d"].Rect.X+w["d"].Rect.Width, w["a"].Rect.X+w["a"].Rect.Width)
}

func TestBoxHasTheThemesHeight(t *testing.T) {
	document := documentOf(form(field(doc.TextField, "a", 0)))
	document.Size = doc.FormSize
	pages := typeset(t, document)
	area, label := widgets(pages)["a"].Rect, pages.find(t, "a").item
	near(t, "the box's height", area.Y+area.Height-textTop, 8*mm)
	near(t, "the label's size", label.Size, 6.5)
	if label.At.Y >= area.Y {
		t.Error("the widget covers the label")
	}
}

func TestCombKeepsCellsThatAHandCanFill(t *testing.T) {
	iban := field(doc.CombField, "iban", 1)
	iban.Groups, iban.Value = []int{4, 4, 4, 4, 4, 2}, "DE02 1203 0000 0000 2020 51"
	date := field(doc.CombField, "datum", 0)
	date.Groups, date.Value = []int{2, 2, 4}, "01.03.2026"
	w := widgets(typeset(t, documentOf(form(iban, field(doc.TextField, "bank", 9)), form(date))))
	near(t, "a cell", w["iban"].Rect.Width/22, minCellWidth)
	near(t, "a lone date's cell", w["datum"].Rect.Width/8, roomyCellWidth)
	if w["iban"].Field.Value != "DE02120300000000202051" || w["datum"].Field.Value != "01032026" {
		t.Errorf("values: %q, %q", w["iban"].Field.Value, w["datum"].Field.Value)
	}
}

func TestTicksWrap(t *testing.T) {
	var ticks []doc.Field
	for _, name := range []string{"a", "b", "c"} {
		ticks = append(ticks, doc.Field{Kind: doc.TickField, Name: name, Label: doc.Plain(strings.Repeat("Auswahl ", 5))})
	}
	pages := typeset(t, documentOf(form(ticks...)))
	w := widgets(pages)
	near(t, "the second tick's top", w["b"].Rect.Y, w["a"].Rect.Y)
	near(t, "the third tick's left", w["c"].Rect.X, w["a"].Rect.X)
	checkAreas(t, pages)
}

func TestOverlongValueAndLabelWrap(t *testing.T) {
	value := strings.TrimSpace(strings.Repeat("Gesellschaft für lange Namen ", 6))
	open, fixed, wordy := field(doc.TextField, "offen", 0), field(doc.TextField, "fest", 0), field(doc.TextField, "breit", 0)
	open.Value, fixed.Value, fixed.Fixed, wordy.Label = value, value, true, doc.Plain(value)
	pages := typeset(t, documentOf(form(open, wordy), form(fixed, field(doc.TextField, "daneben", 3))))
	checkAreas(t, pages)
	w := widgets(pages)
	if got := w["offen"]; got.Field.Lines != 3 || got.Rect.Height < 3*valueLeading*got.Size {
		t.Errorf("the open field has %d lines in %.1f pt", got.Field.Lines, got.Rect.Height)
	}
	near(t, "the writing area beside a wrapped label", w["offen"].Rect.Y, w["breit"].Rect.Y)
	if got := strings.Join(read(pages.structure().children[2]), " "); got != "fest "+value || w["fest"] != nil {
		t.Errorf("the fixed field reads %q, and has the widget %v", got, w["fest"])
	}
}

func TestFieldStructure(t *testing.T) {
	on, off := field(doc.TickField, "an", 0), field(doc.ChoiceField, "aus", 0)
	on.Fixed, on.Value, off.Fixed, off.Value = true, "ja", true, "nein"
	pages := typeset(t, documentOf(form(field(doc.TickField, "Haken", 0)), form(on, off), form(field(doc.SignatureField, "Unterschrift", 0))))
	if got, want := pages.structure().String(), "P(Form() Haken) P(Figure() an) P(Figure() aus) P(Unterschrift Form())"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	children := pages.structure().children
	if a, b := children[1].children[0].tag.Alt, children[2].children[0].tag.Alt; a != "angekreuzt" || b != "nicht angekreuzt" {
		t.Errorf("fixed ticks read %q and %q", a, b)
	}
}
