package layout

import (
	"cmp"
	"flag"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"docgen/render/doc"
)

var seeds = flag.Uint64("seeds", 60, "how many random documents to typeset")

func TestRandomDocuments(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			document, ids := randomDocument(seed)
			pages := typeset(t, document)
			tree := pages.structure()
			checkWords(t, document, tree)
			checkAreas(t, pages)
			checkCuts(t, tree)
			checkFootnotes(t, tree)
			checkStructure(t, tree)
			checkAnchors(t, pages, ids)
		})
	}
}

// A document with too little room is refused, or else complete.
func TestCrampedDocuments(t *testing.T) {
	complete := 0
	for seed := range *seeds / 3 {
		document, _ := randomDocument(seed)
		document.Blocks = []doc.Block{&doc.Columns{Count: 2 + int(seed%5), Blocks: document.Blocks}}
		document.Header = paragraphs("Kopf", int(seed%50))
		if _, faults := testEngine().Typeset(document); len(faults) == 0 {
			complete++
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				pages := typeset(t, document)
				checkWords(t, document, pages.structure())
				checkAreas(t, pages)
			})
		}
	}
	if complete == 0 {
		t.Error("every document was refused")
	}
}

func TestSameInputSamePages(t *testing.T) {
	document, _ := randomDocument(3)
	want := typeset(t, document)
	shared, _ := testEngine().Typeset(document)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			own, _ := testEngine().Typeset(document)
			for _, body := range []*Body{own, shared} {
				if got, _ := body.Page(0, 1, len(want)); body.Count() != len(want) || !reflect.DeepEqual(got, want[0]) {
					t.Error("two runs differ")
				}
			}
		})
	}
	group.Wait()
}

// sourceWords lists what a reader should find in the blocks, in order.
func sourceWords(blocks []doc.Block) []string {
	var words []string
	add := func(s string) { words = append(words, strings.Fields(s)...) }
	for _, block := range blocks {
		switch block := block.(type) {
		case *doc.Heading:
			add(block.Number.Label + " " + block.Text.String())
		case *doc.Paragraph:
			add(block.Text.String())
		case *doc.Preformatted:
			add(strings.Join(block.Lines, " "))
		case *doc.FieldRow:
			for _, field := range block.Fields {
				add(field.Label.String())
			}
		case *doc.List:
			for _, item := range block.Items {
				add(cmp.Or(item.Number.Label, "•"))
				words = append(words, sourceWords(item.Blocks)...)
			}
		default:
			for children := range doc.Children(block) {
				words = append(words, sourceWords(children)...)
			}
		}
	}
	return words
}

// read gives the words under an element, without its footnotes.
func read(e *element) []string {
	var all strings.Builder
	var visit func(e *element)
	visit = func(e *element) {
		if run, is := e.content.(*Text); is {
			all.WriteString(run.Text)
		}
		for _, child := range e.children {
			if !child.is("Note") {
				visit(child)
			}
		}
		if e.tag != nil && !e.is("Link") && !e.is("Reference") && !e.is("Form") {
			all.WriteString(" ")
		}
	}
	visit(e)
	return strings.Fields(all.String())
}

// checkWords wants every word once and in order.
func checkWords(t *testing.T, document *doc.Document, tree *element) {
	compare := func(what string, got, want []string) {
		for i := range max(len(got), len(want)) {
			if i >= len(got) || i >= len(want) || got[i] != want[i] {
				t.Fatalf("%s, from word %d: got %q, want %q", what, i, got[i:min(i+6, len(got))], want[i:min(i+6, len(want))])
			}
		}
	}
	compare("body", read(tree), sourceWords(document.Blocks))
	notes := map[string][]string{}
	for _, child := range tree.children {
		if child.is("Note") {
			words := read(child)
			notes[words[0]] = append(notes[words[0]], words[1:]...)
		}
	}
	for _, note := range document.Footnotes {
		compare("footnote "+note.ID, notes[note.Mark], sourceWords(note.Blocks))
	}
}

// checkAreas wants all words and fields within the margins, and none on top of another.
func checkAreas(t *testing.T, pages sheets) {
	const overhang = 1.2
	for i, page := range pages {
		var areas []Rect
		for _, item := range page.Items {
			if area, shows := inkOf(item); shows && area.Width > 0 {
				areas = append(areas, area)
			}
		}
		slices.SortFunc(areas, func(a, b Rect) int { return cmp.Compare(a.Y, b.Y) })
		for j, area := range areas {
			if area.X < textLeft-tolerance || area.X+area.Width > textRight+overhang || area.Y < textTop-1 || area.Y+area.Height > textBottom+tolerance {
				t.Fatalf("page %d: %v is outside the margins", i+1, area)
			}
			for _, other := range areas[j+1:] {
				if other.Y >= area.Y+area.Height {
					break
				}
				if min(area.Width, other.Width) > 2 && area.shrunk(0.6).overlaps(other.shrunk(0.6)) {
					t.Fatalf("page %d: %v runs into %v", i+1, area, other)
				}
			}
		}
	}
}

// place is where a line stands.
type place struct {
	page int
	y    float64
}

func (p place) continuesIn(next place) bool { return next.page == p.page && next.y > p.y }

// linesOf gives the lines of the text under an element. A raised mark is part of its line.
func linesOf(e *element) []place {
	var lines []place
	e.walk(func(e *element) {
		if run, is := e.content.(*Text); is && run.Tag.Role != "Reference" {
			if here := (place{e.page, run.At.Y}); len(lines) == 0 || lines[len(lines)-1] != here {
				lines = append(lines, here)
			}
		}
	})
	return lines
}

// checkCuts wants no widow, no orphan, and no heading cut or parted from its text.
func checkCuts(t *testing.T, tree *element) {
	tree.walk(func(e *element) {
		if lines := linesOf(e); e.is("P") && len(lines) > 1 {
			if !lines[0].continuesIn(lines[1]) {
				t.Errorf("page %d: an orphan: %.60s", lines[0].page+1, e)
			}
			if last := len(lines) - 1; !lines[last-1].continuesIn(lines[last]) {
				t.Errorf("page %d: a widow: %.60s", lines[last].page+1, e)
			}
		}
		for i, child := range e.children {
			if headingLevel(child) == 0 {
				continue
			}
			lines := append(linesOf(child), linesOf(e.children[i+1])[0])
			for j := 1; j < len(lines); j++ {
				if !lines[j-1].continuesIn(lines[j]) {
					t.Errorf("page %d: a stranded heading: %s", lines[0].page+1, child)
				}
			}
		}
	})
}

func headingLevel(e *element) int {
	if e.tag == nil || e.tag.Role[0] != 'H' {
		return 0
	}
	return int(e.tag.Role[1] - '0')
}

// checkFootnotes wants each footnote to start on the page of its mark.
func checkFootnotes(t *testing.T, tree *element) {
	pages := map[string]map[string]int{"Reference": {}, "Note": {}}
	tree.walk(func(e *element) {
		if e.is("Reference") {
			pages["Reference"][read(e)[0]] = e.children[0].page
		} else if e.is("Note") {
			pages["Note"][read(e)[0]] = linesOf(e)[0].page
		}
	})
	for mark, page := range pages["Note"] {
		// A mark within a link is tagged as part of the link.
		if named, known := pages["Reference"][mark]; known && named != page {
			t.Errorf("footnote %s is named on page %d, and stands on page %d", mark, named+1, page+1)
		}
	}
}

// checkStructure wants what PDF/UA asks: no skipped heading level, regular tables and well-formed lists.
func checkStructure(t *testing.T, tree *element) {
	level := 0
	parents := map[string]string{"LI": "L", "LBody": "LI", "TR": "Table", "TD": "TR", "TH": "TR"}
	tree.walk(func(e *element) {
		if next := headingLevel(e); next > level+1 {
			t.Errorf("H%d follows H%d", next, level)
		} else if next > 0 {
			level = next
		}
		if e.tag != nil && parents[e.tag.Role] != "" && e.tag.Parent.Role != parents[e.tag.Role] {
			t.Errorf("%s stands in %s", e.tag.Role, e.tag.Parent.Role)
		}
		if !e.is("Table") {
			return
		}
		widths := map[int]bool{}
		for _, row := range e.children {
			width := 0
			for _, cell := range row.children {
				width += max(1, cell.tag.ColSpan)
			}
			widths[width] = true
		}
		if len(widths) != 1 {
			t.Errorf("a table has rows of %v cells", widths)
		}
	})
}

func checkAnchors(t *testing.T, pages sheets, ids []string) {
	count := map[string]int{}
	for _, anchor := range itemsOf[*Anchor](pages) {
		count[anchor.item.ID]++
	}
	for _, id := range ids {
		if count[id] != 1 {
			t.Errorf("%s has %d anchors", id, count[id])
		}
	}
}
