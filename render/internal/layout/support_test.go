package layout

import (
	"fmt"
	"math"
	"strings"
	"sync"
	"testing"

	"docgen/fonts"
	"docgen/render/doc"
)

func testTheme() *doc.Theme {
	return &doc.Theme{
		Colors: doc.Colors{
			Text: doc.RGB(26, 26, 26), Muted: doc.RGB(85, 92, 99), Accent: doc.RGB(0, 88, 122), Tint: doc.RGB(238, 244, 247),
			Rule: doc.RGB(197, 206, 212), Field: doc.RGB(124, 136, 145), Chart: []doc.Color{doc.RGB(0, 88, 122), doc.RGB(143, 193, 212), doc.RGB(60, 60, 60)},
		},
		Sizes:   doc.Sizes{Title: 20, Figure: 22, Lead: 11, Body: 9.5, Terms: 8.4, Form: 7.5, Small: 7, Label: 6.5},
		Leading: 1.3, Margins: doc.Margins{Top: 12, Right: 15, Bottom: 10, Left: 20}, ColumnGap: 6, FieldHeight: 8,
		Fonts: fonts.Default(),
	}
}

var testEngine = sync.OnceValue(func() *Engine {
	engine, err := New(testTheme())
	if err != nil {
		panic(err)
	}
	return engine
})

// The text area of the test theme.
const (
	textLeft, textRight = 20 * mm, pageWidth - 15*mm
	textTop, textBottom = 12 * mm, pageHeight - 10*mm
)

func paragraph(words string) *doc.Paragraph { return &doc.Paragraph{Text: doc.Plain(words)} }

func heading(level int, label, words string) *doc.Heading {
	return &doc.Heading{Level: level, Number: doc.Number{Label: label}, Text: doc.Plain(words)}
}

func clause(label string, blocks ...doc.Block) doc.Item {
	return doc.Item{Number: doc.Number{Label: label}, Blocks: blocks}
}

// paragraphs gives paragraphs of one line each: "name 1", "name 2" and so on.
func paragraphs(name string, count int) []doc.Block {
	blocks := make([]doc.Block, count)
	for i := range blocks {
		blocks[i] = paragraph(fmt.Sprintf("%s %d", name, i+1))
	}
	return blocks
}

func tableRowOf(kind doc.RowKind, cells ...string) doc.TableRow {
	row := doc.TableRow{Kind: kind, Cells: make([]doc.TableCell, len(cells))}
	for i, words := range cells {
		if words != "" {
			row.Cells[i].Blocks = []doc.Block{paragraph(words)}
		}
	}
	return row
}

func documentOf(blocks ...doc.Block) *doc.Document {
	return &doc.Document{Name: "probe", Blocks: blocks}
}

type sheets []Page

func typeset(t testing.TB, document *doc.Document) sheets {
	t.Helper()
	body, faults := testEngine().Typeset(document)
	if len(faults) > 0 {
		t.Fatalf("faults:\n%v", faults)
	}
	pages := make(sheets, body.Count())
	for i := range pages {
		if pages[i], faults = body.Page(i, i+1, len(pages)); len(faults) > 0 {
			t.Fatalf("faults on page %d:\n%v", i+1, faults)
		}
	}
	return pages
}

// onPage is an item with the index of its page.
type onPage[T Item] struct {
	item T
	page int
}

func itemsOf[T Item](pages sheets) []onPage[T] {
	var found []onPage[T]
	for i, page := range pages {
		for _, item := range page.Items {
			if item, is := item.(T); is {
				found = append(found, onPage[T]{item, i})
			}
		}
	}
	return found
}

// all gives the runs that consist of some words.
func (s sheets) all(words string) []onPage[*Text] {
	var found []onPage[*Text]
	for _, run := range itemsOf[*Text](s) {
		if strings.TrimSpace(run.item.Text) == words {
			found = append(found, run)
		}
	}
	return found
}

// find gives the only run that consists of some words.
func (s sheets) find(t *testing.T, words string) onPage[*Text] {
	t.Helper()
	found := s.all(words)
	if len(found) != 1 {
		t.Fatalf("%q stands %d times, want once", words, len(found))
	}
	return found[0]
}

// element is a node of the structure tree that the items imply. A child is an element, or else content.
type element struct {
	tag      *Tag
	content  Item
	page     int
	children []*element
}

func (s sheets) structure() *element {
	elements := map[*Tag]*element{nil: {}}
	var reach func(tag *Tag) *element
	reach = func(tag *Tag) *element {
		if elements[tag] == nil {
			parent := reach(tag.Parent)
			elements[tag] = &element{tag: tag}
			parent.children = append(parent.children, elements[tag])
		}
		return elements[tag]
	}
	for i, page := range s {
		for _, item := range page.Items {
			if tag := tagOf(item); tag != nil {
				parent := reach(tag)
				parent.children = append(parent.children, &element{content: item, page: i})
			}
		}
	}
	return elements[nil]
}

func (e *element) walk(visit func(*element)) {
	visit(e)
	for _, child := range e.children {
		child.walk(visit)
	}
}

func (e *element) is(role string) bool { return e.tag != nil && e.tag.Role == role }

// String gives the tree on one line: P(Wort Link(Ziel)).
func (e *element) String() string {
	if run, is := e.content.(*Text); is {
		return strings.TrimSpace(run.Text)
	}
	var parts []string
	for _, child := range e.children {
		if part := child.String(); part != "" {
			parts = append(parts, part)
		}
	}
	if e.tag == nil {
		return strings.Join(parts, " ")
	}
	return e.tag.Role + "(" + strings.Join(parts, " ") + ")"
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 0.02 {
		t.Errorf("%s is %.2f, want %.2f", what, got, want)
	}
}
