// Package specimen makes documents that hold every kind of block, for the tests of the outputs.
package specimen

import (
	"docgen/fonts"
	"docgen/render/doc"
)

// Theme has colours of enough contrast.
func Theme() *doc.Theme {
	return &doc.Theme{Fonts: fonts.Default(), Colors: doc.Colors{
		Text: doc.RGB(26, 26, 26), Muted: doc.RGB(85, 92, 99), Accent: doc.RGB(0, 88, 122), Tint: doc.RGB(238, 244, 247),
		Rule: doc.RGB(197, 206, 212), Field: doc.RGB(124, 136, 145),
		Chart: []doc.Color{doc.RGB(0, 88, 122), doc.RGB(143, 193, 212)},
	}}
}

func paragraph(spans ...doc.Span) []doc.Block { return []doc.Block{&doc.Paragraph{Text: spans}} }

func words(s string) []doc.Block { return paragraph(doc.Span{Text: s}) }

func row(kind doc.RowKind, cells ...string) doc.TableRow {
	r := doc.TableRow{Kind: kind, Cells: make([]doc.TableCell, len(cells))}
	for i, cell := range cells {
		if cell != "" {
			r.Cells[i].Blocks = words(cell)
		}
	}
	return r
}

func number(label string, path ...string) doc.Number { return doc.Number{Label: label, Path: path} }

// Rules is the house rules of a workshop: a letterhead, clauses, links, footnotes, changes and containers.
// It cites Order.
func Rules() *doc.Document {
	logo := &doc.Picture{Alt: "Zeichen der Werkstatt", Height: 8, Data: []byte(`<svg viewBox="0 0 2 1"><path d="M0 1L1 0 2 1z"/></svg>`)}
	web := &doc.Link{URL: "https://example.org/?a=1&b=2"}
	clauses := &doc.List{Ordered: true, Items: []doc.Item{
		{ID: "zutritt", Number: number("1.1", "1", "1"), Blocks: paragraph(
			doc.Span{Text: "Mitglieder haben Zutritt. ", Sentence: 1},
			doc.Span{Text: "Gäste zahlen ", Sentence: 2, Anchor: "gaeste"},
			doc.Span{Text: "3\u00a0€", Sentence: 2, Style: doc.Bold},
			doc.Span{Kind: doc.FootnoteMark, Text: "1", Footnote: "bar", Sentence: 2},
			doc.Span{Text: ". ", Sentence: 2},
			doc.Span{Text: "Kinder <b> & Hunde nicht.", Sentence: 3},
		)},
		{Number: number("1.2", "1", "2"), Blocks: append(paragraph(
			doc.Span{Text: "Siehe "}, doc.Span{Text: "Ziffer 1.1 Satz 2", Link: &doc.Link{ID: "gaeste", Citation: true}},
			doc.Span{Text: ", die "}, doc.Span{Text: "Bestellung", Link: &doc.Link{Document: "bestellung", ID: "preise"}},
			doc.Span{Text: " und "}, doc.Span{Text: "unsere ", Link: web}, doc.Span{Text: "Seite", Link: web, Style: doc.Italic}, doc.Span{Text: ":"},
		), &doc.List{Items: []doc.Item{{Blocks: words("Werk\u00adzeug")}, {Blocks: words("Leitern")}}})},
	}}
	return &doc.Document{
		Name: "ordnung", Title: "Werkstattordnung",
		Header:        []doc.Block{&doc.Row{Cells: []doc.Cell{{Width: 3, Blocks: words("Offene Werkstatt")}, {Blocks: []doc.Block{logo}}}}},
		RunningHeader: words("Folgeseite"),
		Footer: paragraph(doc.Span{Text: "Stand 1. März · Seite "}, doc.Span{Kind: doc.PageNumber},
			doc.Span{Text: " von "}, doc.Span{Kind: doc.PageCount}),
		Blocks: []doc.Block{
			&doc.Heading{Level: 1, Text: doc.Plain("Werkstattordnung")},
			&doc.Columns{Count: 2, Look: doc.Look{Align: doc.Justify}, Blocks: []doc.Block{
				&doc.Heading{Level: 2, ID: "nutzung", Number: number("1.", "1"), Text: doc.Plain("Nutzung")},
				clauses,
				&doc.Break{},
				&doc.Heading{Level: 4, Text: doc.Plain("Zeiten")},
				&doc.Paragraph{Text: doc.Text{
					{Text: "Offen ist "}, {Text: "montags", Style: doc.Deleted}, {Text: "freitags", Style: doc.Inserted},
					{Kind: doc.LineBreak, Text: "\n"}, {Text: "Tür 4", Style: doc.Code}, {Kind: doc.FootnoteMark, Text: "1", Footnote: "bar"},
				}},
			}},
			&doc.Break{Page: true},
			&doc.Heading{Level: 1, Text: doc.Plain("Anhang")},
			&doc.Box{Kind: doc.TintBox, Look: doc.Look{Size: doc.FigureSize, Tone: doc.AccentTone}, Blocks: words("12 Plätze")},
			&doc.Box{Kind: doc.QuoteBox, Blocks: words("Erst messen.")},
			&doc.Rule{},
			&doc.Group{Keep: true, Look: doc.Look{Size: doc.SmallSize, Tone: doc.MutedTone}, Blocks: []doc.Block{
				&doc.Preformatted{Lines: []string{"Regal  A", "  Fach 2"}}, logo,
			}},
		},
		Footnotes: []doc.Footnote{{ID: "bar", Mark: "1", Blocks: words("Nur in bar.")}},
	}
}

// Order is a form without a title: a table, charts and every kind of field.
func Order() *doc.Document {
	head := row(doc.PlainRow, "", "EUR")
	series := []doc.Series{
		{Title: "Sommer", Note: "geschätzt", Figures: []doc.Figure{{Text: "99,8", Size: 99.8}, {Text: "0,2", Size: 0.2}}},
		{Title: "Winter", Figures: []doc.Figure{{Text: "49,9", Size: 49.9}, {}}},
	}
	return &doc.Document{Name: "bestellung", Title: "Bestellung", Blocks: []doc.Block{
		&doc.Placed{Blocks: words("An die Werkstatt")},
		&doc.Heading{Level: 2, ID: "preise", Number: number("1.", "1"), Text: doc.Plain("Preise")},
		&doc.Table{Columns: []doc.Column{{Width: 3}, {Align: doc.Decimal, Width: 1}}, Head: &head, Rows: []doc.TableRow{
			row(doc.Band, "Material"), row(doc.PlainRow, "Leim", "2,125"), row(doc.PlainRow, "Holz", "10"), row(doc.Total, "Summe", "12,13"),
		}},
		&doc.Chart{Kind: doc.SharesChart, Title: "Anteile", Categories: []string{"Fichte", "Eiche"}, Series: series},
		&doc.Chart{Kind: doc.BarsChart, Title: "Mengen", Categories: []string{"Bretter", "Leisten"}, Series: series},
		&doc.FieldRow{Fields: []doc.Field{
			{Kind: doc.ChoiceField, Name: "art", Option: "abholung", Label: doc.Plain("Abholung"), Tooltip: "Übergabe", Value: "versand"},
			{Kind: doc.ChoiceField, Name: "art", Option: "versand", Label: doc.Plain("Versand"), Tooltip: "Übergabe", Value: "versand"},
			{Kind: doc.TextField, Name: "menge", Label: doc.Plain("Menge*"), Tooltip: "Menge in kg", Unit: "kg", Required: true, Value: `"5"`, Width: 2},
			{Kind: doc.CombField, Name: "tag", Label: doc.Plain("Tag"), Tooltip: "Tag", Groups: []int{2, 2, 4}},
		}},
		&doc.Box{Kind: doc.OutlineBox, Blocks: []doc.Block{&doc.FieldRow{Fields: []doc.Field{
			{Kind: doc.TextField, Name: "wunsch", Tooltip: "Wünsche", Lines: 3},
			{Kind: doc.TextField, Name: "nummer", Label: doc.Plain("Nummer"), Tooltip: "Nummer", Value: "17", Fixed: true},
			{Kind: doc.TickField, Name: "mitglied", Label: doc.Plain("Mitglied"), Tooltip: "Mitglied", Value: "ja", Fixed: true},
			{Kind: doc.TickField, Name: "eilig", Label: doc.Plain("Eilig"), Tooltip: "Eilig"},
			{Kind: doc.SignatureField, Name: "unterschrift", Label: doc.Plain("Unterschrift"), Tooltip: "Unterschrift"},
		}}}},
	}}
}
