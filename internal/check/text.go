package check

import (
	"slices"
	"strings"
	"unicode"

	"docgen/internal/citation"
	"docgen/render/doc"
)

// text is a document as the rules read it.
type text struct {
	name, title string
	pos         doc.Pos
	passages    []*passage
	words       int
	// places are what the ids name, and numbered the clauses by the numerals of their citation: "9.1".
	places   map[string]place
	numbered map[string][]*clause
	// sections says that the clauses are cited with §.
	sections bool
	// typedNumbers holds the numbers that start a heading or a line of contents as typed text, and whether they are repealed.
	typedNumbers map[string]bool
	// termsTitles are the first few headings that name a set of terms, and outermost counts the clauses of the top level.
	termsTitles []*passage
	outermost   int
}

// clause is a numbered section or item, or the document itself.
type clause struct {
	number   doc.Number
	parent   *clause
	children []*clause
	// index is its place among its parent's children.
	index int
	// first and end enclose its passages, those of its children included.
	first, end int
	// sentences are in lower case; the first is at index 0.
	sentences []string
}

// place is a clause, or one of its sentences if that is above 0.
type place struct {
	clause   *clause
	sentence int
}

func (p place) String() string {
	if p.sentence == 0 {
		return p.clause.number.Citation
	}
	return strings.TrimSpace(p.clause.number.Citation + " Satz " + itoa(p.sentence))
}

const maxTermsTitles = 20

type textReader struct {
	*text
	current *clause
	// levels has the heading level of each open clause, and 0 for an item.
	levels []int
}

func read(tree *doc.Document) *text {
	r := &textReader{
		text: &text{name: tree.Name, title: tree.Title, pos: tree.Pos, places: map[string]place{}, numbered: map[string][]*clause{},
			typedNumbers: map[string]bool{}},
		current: &clause{},
	}
	r.blocks(tree.Blocks)
	r.closeTo(0)
	for _, note := range tree.Footnotes {
		r.blocks(note.Blocks)
	}
	body := len(r.passages)
	r.blocks(slices.Concat(tree.Header, tree.RunningHeader, tree.Footer))
	for _, p := range r.passages[body:] {
		p.letterhead = true
	}
	return r.text
}

func (r *textReader) blocks(blocks []doc.Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case *doc.Heading:
			depth := len(r.levels)
			for depth > 0 && r.levels[depth-1] >= b.Level {
				depth--
			}
			r.closeTo(depth)
			r.open(b.Number, b.ID, b.Level)
			p := r.add(b.Text)
			if p.heading = b; b.Number.Label == "" && strings.Contains(p.lower, "bedingungen") && len(r.termsTitles) < maxTermsTitles {
				r.termsTitles = append(r.termsTitles, p)
			}
		case *doc.Paragraph:
			r.add(b.Text)
		case *doc.FieldRow:
			for _, field := range b.Fields {
				r.add(field.Label)
			}
		case *doc.Chart:
			r.blocks([]doc.Block{b.Table()})
		case *doc.List:
			for _, item := range b.Items {
				depth := len(r.levels)
				r.open(item.Number, item.ID, 0)
				r.blocks(item.Blocks)
				r.closeTo(depth)
			}
		default:
			for children := range doc.Children(b) {
				r.blocks(children)
			}
		}
	}
}

func (r *textReader) open(number doc.Number, id string, level int) {
	if number.Label != "" {
		c := &clause{number: number, parent: r.current, index: len(r.current.children), first: len(r.passages)}
		r.current.children = append(r.current.children, c)
		if r.current.parent == nil {
			r.outermost++
		}
		r.current, r.levels = c, append(r.levels, level)
		key := numeralsOf(number.Citation)
		r.numbered[key] = append(r.numbered[key], c)
		r.sections = r.sections || strings.HasPrefix(number.Citation, "§")
	}
	if id != "" {
		r.places[id] = place{clause: r.current}
	}
}

func (r *textReader) closeTo(depth int) {
	for ; len(r.levels) > depth; r.levels = r.levels[:len(r.levels)-1] {
		r.current.end, r.current = len(r.passages), r.current.parent
	}
}

func (r *textReader) add(spans doc.Text) *passage {
	p := newPassage(spans)
	p.clause, p.index = r.current, len(r.passages)
	r.passages, r.words = append(r.passages, p), r.words+len(p.words)
	for i, span := range spans {
		if span.Anchor != "" {
			r.places[span.Anchor] = place{r.current, span.Sentence}
		}
		if span.Sentence > 0 && r.current.parent != nil {
			for len(r.current.sentences) < span.Sentence {
				r.current.sentences = append(r.current.sentences, "")
			}
			r.current.sentences[span.Sentence-1] += p.lower[p.starts[i]:p.starts[i+1]]
		}
	}
	if strings.ContainsFunc(p.plain, unicode.IsDigit) || strings.Contains(p.plain, "Abschnitt") || strings.Contains(p.plain, "Ziffer") {
		p.citations = citation.Find(p.plain)
		r.noteTypedNumber(p)
	}
	return p
}

// numeralsOf turns "§ 9 Abs. 1" and "Ziffer 9.1" into "9.1".
func numeralsOf(cited string) string {
	var numerals []string
	for i, word := range strings.Fields(cited) {
		if i%2 == 1 {
			numerals = append(numerals, word)
		}
	}
	return strings.Join(numerals, ".")
}
