package pdf

import (
	"fmt"
	"image"
	"maps"
	"math"
	"strings"
	"testing"

	"docgen/internal/pdftest"
	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// inkIn counts the dark pixels in a widget's box, at 144 dpi.
func inkIn(picture *image.RGBA, box pdftest.Box) int {
	dark := 0
	for y := int(2 * box.Top); y < int(2*box.Bottom); y++ {
		for x := int(2 * box.Left); x < int(2*box.Right); x++ {
			if picture.RGBAAt(x, y).B < 128 {
				dark++
			}
		}
	}
	return dark
}

func TestFieldsInTabOrder(t *testing.T) {
	var got strings.Builder
	for _, w := range open(t, file(t, order(t, nil))).Widgets() {
		fmt.Fprintf(&got, "\n%s %s=%s required=%v %q", w.Kind, w.Name, w.Option, w.Required, w.Tooltip)
	}
	expect(t, "widgets", got.String(), `
choice anrede=frau required=true "Angabe für anrede"
choice anrede=herr required=true "Angabe für anrede"
text name= required=true "Angabe für name"
comb datum= required=false "Angabe für datum"
tick lastschrift=Ja required=false "Angabe für lastschrift"
text unterschrift= required=false "Angabe für unterschrift"
text notiz= required=false "Angabe für notiz"`)
}

// expectFilled checks the values of both copies of the order form, and that just those show.
func expectFilled(t *testing.T, read *pdftest.File) {
	t.Helper()
	if got := read.Values(); !maps.Equal(got, filled) {
		t.Errorf("got the values %q", got)
	}
	widgets := read.Widgets()
	expect(t, "widgets", len(widgets), 14)
	pictures := map[int]*image.RGBA{0: read.Raster(0, 144), 3: read.Raster(3, 144)}
	for _, w := range widgets {
		expect(t, fmt.Sprint(w.Name, w.Option, " shows on page ", w.Page), inkIn(pictures[w.Page], w.Box) > 20, w.Option != "frau")
	}
}

func TestPrefilledValuesShowWithoutAClick(t *testing.T) {
	expectFilled(t, open(t, pack(t, filled)))
}

func TestCustomerTypesOnceForBothCopies(t *testing.T) {
	form := open(t, pack(t, nil))
	form.Fill(form.Widget("anrede", "frau"), "")
	form.Fill(form.Widget("anrede", "herr"), "")
	form.Fill(form.Widget("lastschrift", ""), "")
	form.Fill(form.Widget("datum", ""), filled["datum"]+"99") // two digits too many
	for _, name := range []string{"name", "unterschrift", "notiz"} {
		form.Fill(form.Widget(name, ""), filled[name])
	}
	expectFilled(t, pdftest.Open(t, form.Save()))
}

// A letter that PDFium drops from the picture, or takes from another font, has other ink than the prefilled one.
func TestTypedLettersShowInTheFieldFont(t *testing.T) {
	letters := []rune("üßẞ€ŁşığİșőÞħŵẁəệΩЖ")
	fields := func(prefilled bool) File {
		var items []layout.Item
		for i, r := range letters {
			f := doc.Field{Kind: doc.TextField, Name: fmt.Sprint("feld", i), Lines: 2}
			if prefilled {
				f.Value = strings.Repeat(string(r), 20)
			}
			items = append(items, input(40+30*float64(i), f))
		}
		return onePage(t, items...)
	}
	form := open(t, fields(false))
	widgets := form.Widgets()
	for i, w := range widgets {
		form.Fill(w, strings.Repeat(string(letters[i]), 20))
	}
	typed, prefilled := pdftest.Open(t, form.Save()).Raster(0, 144), open(t, fields(true)).Raster(0, 144)
	for i, w := range widgets {
		if got, want := inkIn(typed, w.Box), inkIn(prefilled, w.Box); want == 0 || math.Abs(float64(got-want)) > 0.25*float64(want) {
			t.Errorf("%c has %d dark pixels when typed, and %d when prefilled", letters[i], got, want)
		}
	}
}

func TestLongValueWrapsAndLosesNothing(t *testing.T) {
	value := "Kurz\n\n" + strings.Repeat("Donaudampfschiff", 5) + " und Söhne"
	f := onePage(t, input(100, doc.Field{Kind: doc.TextField, Name: "firma", Lines: 4, Value: value}))
	f.Print = true
	words := open(t, f).Words(0)
	var got string
	for _, word := range words {
		got += word.Text
		if word.Right > bleed+300 || word.Bottom > bleed+148 {
			t.Errorf("%v stands outside its box", word)
		}
	}
	expect(t, "letters", got, strings.Join(strings.Fields(value), ""))
}

func TestFieldFaults(t *testing.T) {
	name := doc.Field{Kind: doc.TextField, Name: "name", Value: "Muster", Pos: doc.Pos{File: "auftrag.md", Line: 3}}
	with := func(change func(*doc.Field)) doc.Field {
		f := name
		f.Pos.Line = 9
		change(&f)
		return f
	}
	for want, fields := range map[string][]doc.Field{
		`auftrag.md:9: the field "name" differs in kind or boxes from the one at auftrag.md:3`: {
			name, with(func(f *doc.Field) { f.Kind = doc.SignatureField }),
		},
		`the field "name" has another value`: {name, with(func(f *doc.Field) { f.Value = "Beispiel" })},
		"is too long for its box":            {with(func(f *doc.Field) { f.Value = strings.Repeat("Muster ", 20) })},
		"too long":                           {with(func(f *doc.Field) { f.Kind, f.Groups = doc.CombField, []int{5} })},
		"the font has no U+6F22":             {with(func(f *doc.Field) { f.Value = "漢" })},
		"cannot hold this option":            {with(func(f *doc.Field) { f.Kind, f.Option = doc.ChoiceField, "Off" })},
	} {
		var items []layout.Item
		for _, f := range fields {
			items = append(items, input(100, f))
		}
		expectFault(t, onePage(t, items...), want)
	}
}
