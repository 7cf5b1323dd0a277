package redline

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"docgen/fonts"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
)

func testTheme() *doc.Theme {
	return &doc.Theme{
		Colors: doc.Colors{
			Text: doc.RGB(26, 26, 26), Muted: doc.RGB(85, 92, 99), Accent: doc.RGB(0, 88, 122), Tint: doc.RGB(238, 244, 247),
			Rule: doc.RGB(197, 206, 212), Field: doc.RGB(124, 136, 145), Chart: []doc.Color{doc.RGB(0, 88, 122)},
		},
		Sizes:   doc.Sizes{Title: 20, Figure: 22, Lead: 11, Body: 9.5, Terms: 8.4, Form: 7.5, Small: 7, Label: 6.5},
		Leading: 1.3, Margins: doc.Margins{Top: 12, Right: 15, Bottom: 10, Left: 20}, ColumnGap: 6, FieldHeight: 8, Fonts: fonts.Default(),
	}
}

func parsed(t testing.TB, name, text string) *doc.Document {
	t.Helper()
	document, findings := markup.ParseFile(name+".md", text)
	if findings.Failed() {
		t.Fatal(findings)
	}
	document.Name = name
	return document
}

func reportOf(before, after *doc.Document) *Report {
	return &Report{Theme: testTheme(), Comparisons: []*Comparison{Compare(
		Version{Name: "old.md", Title: "old.md", Documents: []*doc.Document{before}},
		Version{Name: "new.md", Title: "new.md", Documents: []*doc.Document{after}},
	)}}
}

func compared(t testing.TB, before, after string) *Report {
	t.Helper()
	return reportOf(parsed(t, "agb", before), parsed(t, "agb", after))
}

func only(report *Report) *Document { return report.Comparisons[0].Documents[0] }

func testdata(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func sample(t testing.TB) *Report { return compared(t, testdata(t, "old.md"), testdata(t, "new.md")) }

// outline gives a line for each change: what, the numbers, the flags and the phrases. Last comes the quiet line.
func outline(d *Document) string {
	var lines []string
	for _, c := range d.loud() {
		line := fmt.Sprintf("%s %s>%s", english.what(c), c.Old, c.New)
		for _, flag := range c.Flags {
			line += " !" + string(flag)
		}
		for _, phrase := range c.phrases() {
			line += " [" + phrase.Old + ">" + phrase.New + "]"
		}
		lines = append(lines, line)
	}
	return strings.TrimSpace(strings.Join(append(lines, english.quiet(d)), "\n"))
}

// TestCases runs testdata/cases.txt. A case is a title, the old text, the new text and the outline that is expected.
func TestCases(t *testing.T) {
	for _, text := range strings.Split(testdata(t, "cases.txt"), "=== ")[1:] {
		title, text, _ := strings.Cut(text, "\n")
		t.Run(title, func(t *testing.T) {
			parts := strings.Split(text, "~~~\n")
			const front = "---\nnumbering: decimal\n---\n"
			report := compared(t, front+parts[0], front+parts[1])
			if got, want := outline(only(report)), strings.TrimSpace(parts[2]); got != want {
				t.Errorf("got:\n%s\nwant:\n%s", got, want)
			}
			checkRows(t, only(report))
			checkWord(t, report)
		})
	}
}

func TestOwnDatesAreQuiet(t *testing.T) {
	march, june := input.DateOf(2026, 3, 1), input.DateOf(2026, 6, 19)
	day := func(d input.Date) doc.Span { return doc.Span{Text: d.String(), Data: true} }
	for name, c := range map[string]struct {
		after doc.Text
		loud  int
	}{
		"a new day":         {doc.Text{{Text: "Geltend ab "}, day(june)}, 0},
		"a revision":        {doc.Text{{Text: "Geltend ab "}, day(march), {Text: " · Stand "}, day(june)}, 0},
		"other words too":   {doc.Text{{Text: "Geltend bis "}, day(june)}, 1},
		"some other day":    {doc.Text{{Text: "Geltend ab "}, day(june.AddDays(1))}, 1},
		"a day typed there": {doc.Plain("Geltend ab " + june.String()), 1},
	} {
		version := func(text doc.Text, dates ...input.Date) Version {
			return Version{Documents: []*doc.Document{{Name: "agb", Footer: paragraphs(text)}}, Dates: map[string][]input.Date{"agb": dates}}
		}
		d := Compare(version(doc.Text{{Text: "Geltend ab "}, day(march)}, march), version(c.after, march, june)).Documents[0]
		if len(d.Changes) != c.loud || len(d.Redated) != 1-c.loud || !d.Differs() {
			t.Errorf("%s: %s", name, outline(d))
		}
	}
}

func TestAcrossDocuments(t *testing.T) {
	version := func(sheet string, more ...*doc.Document) Version {
		library := markup.Library{}
		for name, text := range map[string]string{"agb": "Es gilt [](preisblatt#verzug).", "preisblatt": sheet} {
			source := markup.NewSource()
			source.Typed(text, doc.Pos{File: name, Line: 1, Column: 1})
			library[name], _ = markup.Parse(source, markup.Settings{Name: name, Front: markup.Front{Numbering: "roman"}})
		}
		if findings := library["agb"].Resolve(library); len(findings) > 0 {
			t.Fatal(findings)
		}
		return Version{Documents: append([]*doc.Document{library["agb"].Document, library["preisblatt"].Document}, more...)}
	}
	c := Compare(version("## Verzug {#verzug}", parsed(t, "alt", "Weg.")), version("## Bonus\n\n## Verzug {#verzug}", parsed(t, "neu", "Eins.\n\nZwei.")))
	var got []string
	for _, d := range c.Documents {
		got = append(got, d.Name+": "+outline(d))
	}
	if want := []string{"agb: 1 reference follows", "preisblatt: added >I\nrenumbered I → II", "neu: added >", "alt: removed >"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPictureWithOtherBytes(t *testing.T) {
	with := func(data string) *doc.Document {
		return &doc.Document{Header: []doc.Block{&doc.Picture{Alt: "Logo", Data: []byte(data)}}}
	}
	if got := outline(only(reportOf(with("a"), with("b")))); !strings.HasPrefix(got, "changed >") {
		t.Errorf("got %q", got)
	}
}
