package pdf

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"testing"
	"time"

	"docgen/fonts"
	"docgen/render/doc"
	"docgen/render/internal/layout"
	"docgen/render/internal/text"
)

// The tests of this package place their items by hand, so that they do not change when layout does.

const pageWidth, pageHeight = 595.28, 841.89

var (
	ink    = doc.RGB(0x1B, 0x24, 0x30)
	accent = doc.Color{G: 0x50, B: 0xA0, C: 100, M: 60}
)

func regular(t testing.TB) *text.Font {
	t.Helper()
	font, err := text.LoadFont(fonts.Default().Regular)
	if err != nil {
		t.Fatal(err)
	}
	return font
}

func sheet(items ...layout.Item) layout.Page {
	return layout.Page{Width: pageWidth, Height: pageHeight, Items: items}
}

func file(t testing.TB, parts ...Part) File {
	return File{
		Info:  doc.Info{Title: "Probe für <Ämter> & Co", Author: "Musterwerk", Date: time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)},
		Parts: parts, Colors: doc.Colors{Text: ink, Accent: accent}, FieldFont: regular(t),
	}
}

func onePage(t testing.TB, items ...layout.Item) File {
	return file(t, Part{Name: "probe", Title: "Probe", Pages: []layout.Page{sheet(items...)}})
}

func write(t testing.TB, f File) []byte {
	t.Helper()
	data, err := Write(f)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func tag(role string, parent *layout.Tag) *layout.Tag { return &layout.Tag{Role: role, Parent: parent} }

func line(t testing.TB, x, y float64, s string, tag *layout.Tag) *layout.Text {
	return &layout.Text{At: layout.Point{X: x, Y: y}, Font: regular(t), Size: 10, Color: ink, Text: s, Tag: tag}
}

func divided(run *layout.Text) *layout.Text {
	run.Hyphen = true
	return run
}

func box(r layout.Rect, fill, stroke *doc.Color, tag *layout.Tag) *layout.Shape {
	corner := func(op layout.Op, x, y float64) layout.Segment {
		return layout.Segment{Op: op, Points: [3]layout.Point{{X: x, Y: y}}}
	}
	return &layout.Shape{Fill: fill, Stroke: stroke, LineWidth: 0.5, Tag: tag, Path: []layout.Segment{
		corner(layout.Move, r.X, r.Y), corner(layout.Line, r.X+r.Width, r.Y),
		corner(layout.Line, r.X+r.Width, r.Y+r.Height), corner(layout.Line, r.X, r.Y+r.Height), {Op: layout.Close},
	}}
}

func link(y float64, target doc.Link, tag *layout.Tag) *layout.Link {
	return &layout.Link{Rect: layout.Rect{X: 60, Y: y - 10, Width: 50, Height: 12}, Target: target, Text: "Verweis", Tag: tag}
}

func input(y float64, f doc.Field) *layout.Widget {
	area := layout.Rect{X: 60, Y: y, Width: 240, Height: 15}
	switch {
	case isButton(f):
		area.Width, area.Height = 10, 10
	case f.Lines > 1:
		area.Height = 12 * float64(f.Lines)
	}
	if f.Tooltip == "" {
		f.Tooltip = "Angabe für " + f.Name
	}
	return &layout.Widget{Rect: area, Field: f, Size: 9, Tag: tag("Form", nil)}
}

// terms has every kind of structure, on two pages.
func terms(t testing.TB) Part {
	paragraph, list, table := tag("P", nil), &layout.Tag{Role: "L", Numbering: "Decimal"}, tag("Table", nil)
	item, head, row := tag("LI", list), tag("TR", table), tag("TR", table)
	body := tag("P", tag("LBody", item))
	inner, outer := tag("Link", paragraph), tag("Link", body)
	return Part{Name: "agb", Title: "Bedingungen", Pages: []layout.Page{
		sheet(
			box(layout.Rect{Width: pageWidth, Height: 20}, &accent, nil, nil),
			line(t, 60, 40, "Briefkopf", nil), link(40, doc.Link{URL: "https://example.org/tarife/grün"}, nil),
			&layout.Anchor{At: layout.Point{Y: 70}, Level: 1, Title: "Bedingungen"}, line(t, 60, 80, "Bedingungen", tag("H1", nil)),
			divided(line(t, 60, 100, "Es gilt der Strom", paragraph)), line(t, 60, 112, "liefervertrag nach ", paragraph),
			line(t, 140, 112, "§\u00A02", inner), link(112, doc.Link{ID: "preise"}, inner),
			line(t, 60, 140, "1.", tag("Lbl", item)), line(t, 80, 140, "Siehe ", body),
			line(t, 110, 140, "Auftrag", outer), link(140, doc.Link{Document: "auftrag", ID: "konto"}, outer),
			line(t, 60, 780, "Eine Fußnote.", tag("P", tag("Note", nil))),
		),
		sheet(
			line(t, 80, 80, "und weiter.", body),
			&layout.Anchor{At: layout.Point{Y: 100}, ID: "preise", Level: 3, Title: "Preise"}, line(t, 60, 110, "Preise", tag("H3", nil)),
			line(t, 60, 130, "Posten", &layout.Tag{Role: "TH", Parent: head, Scope: "Column", ColSpan: 2}),
			line(t, 60, 145, "29,94 €", tag("TD", row)), &layout.Empty{Tag: tag("TD", row)},
			box(layout.Rect{X: 60, Y: 170, Width: 80, Height: 20}, &accent, &ink, &layout.Tag{Role: "Figure", Alt: "Wind: 40 %"}),
		),
	}}
}

// order has every kind of field, filled in with the given values.
func order(t testing.TB, values map[string]string) Part {
	items := []layout.Item{line(t, 60, 60, "Auftrag", tag("H1", nil)), &layout.Anchor{At: layout.Point{Y: 200}, ID: "konto"}}
	for i, f := range []doc.Field{
		{Kind: doc.ChoiceField, Name: "anrede", Option: "frau", Required: true},
		{Kind: doc.ChoiceField, Name: "anrede", Option: "herr", Required: true},
		{Kind: doc.TextField, Name: "name", Required: true},
		{Kind: doc.CombField, Name: "datum", Groups: []int{2, 2, 4}},
		{Kind: doc.TickField, Name: "lastschrift"},
		{Kind: doc.SignatureField, Name: "unterschrift"},
		{Kind: doc.TextField, Name: "notiz", Lines: 3},
	} {
		f.Value = values[f.Name]
		w := input(80+25*float64(i), f)
		outline := w.Rect
		outline.X, outline.Y, outline.Width, outline.Height = outline.X-1, outline.Y-1, outline.Width+2, outline.Height+2
		items = append(items, box(outline, nil, &accent, nil), w)
	}
	return Part{Name: "auftrag", Title: "Auftrag", Pages: []layout.Page{sheet(items...)}}
}

var filled = map[string]string{
	"anrede": "herr", "name": "Łukasz Işık-Müßig 5 €", "datum": "01032026", "lastschrift": "Ja", "unterschrift": "Ł. Işık",
	"notiz": "Der Zähler hängt im Keller des Hinterhauses, gleich links neben der Treppe.",
}

// pictures gives red pictures of every kind. The right half of the first is transparent.
func pictures(t testing.TB) []layout.Item {
	bounds, red := image.Rect(0, 0, 16, 16), color.NRGBA{R: 200, A: 255}
	half, deep := image.NewNRGBA(bounds), image.NewRGBA64(bounds)
	for i := range 256 {
		if deep.Set(i%16, i/16, red); i%16 < 8 {
			half.Set(i%16, i/16, red)
		}
	}
	var files [4]bytes.Buffer
	for _, err := range []error{
		png.Encode(&files[0], half), png.Encode(&files[1], deep),
		png.Encode(&files[2], image.NewPaletted(bounds, color.Palette{red})), jpeg.Encode(&files[3], deep, nil),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	var items []layout.Item
	for i := range files {
		items = append(items, &layout.Image{
			Rect:    layout.Rect{X: 100, Y: 100 * float64(i+1), Width: 80, Height: 80},
			Picture: &doc.Picture{Name: "logo", Data: files[i].Bytes()}, Tag: &layout.Tag{Role: "Figure", Alt: "Logo"},
		})
	}
	return items
}

// pack has everything, and the order form twice.
func pack(t testing.TB, values map[string]string) File {
	form := order(t, values)
	return file(t, form, terms(t), form, Part{Name: "bilder", Title: "Bilder", Pages: []layout.Page{sheet(pictures(t)...)}})
}
