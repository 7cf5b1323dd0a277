// Package html writes documents as one semantic page that holds all it needs.
package html

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"slices"
	"time"

	"docgen/render/doc"
	"docgen/render/internal/unpaged"
)

//go:embed page.css
var styleSheet string

// writer writes one page.
type writer struct {
	out    bytes.Buffer
	theme  *doc.Theme
	info   doc.Info
	faults doc.Faults
	ids    ids

	// These hold for the document that is being written.
	title   *doc.Heading
	levels  []int // of the headings below the title whose sections are open
	choices map[string]int
	marked  map[string]bool // the footnotes that a mark has named
	// inLetterhead makes headings plain paragraphs, since they head no section there.
	inLetterhead bool
}

// Page gives the documents as an HTML file. The error is a doc.Faults.
func Page(theme *doc.Theme, info doc.Info, documents []*doc.Document) ([]byte, error) {
	documents = unpaged.Documents(documents)
	w := &writer{theme: theme, info: info, ids: newIDs(documents)}
	w.head(documents)
	w.raw("<body>\n<main>\n")
	if len(documents) > 1 {
		w.contents(documents)
	}
	for _, document := range documents {
		w.document(document)
	}
	w.raw("</main>\n</body>\n</html>\n")
	if w.faults != nil {
		return nil, w.faults
	}
	return w.out.Bytes(), nil
}

// raw writes markup.
func (w *writer) raw(markup string) { w.out.WriteString(markup) }

// printf writes markup with values in it. It escapes every string among them, so that text stays text.
func (w *writer) printf(markup string, values ...any) {
	for i, value := range values {
		if text, ok := value.(string); ok {
			values[i] = html.EscapeString(text)
		}
	}
	fmt.Fprintf(&w.out, markup, values...)
}

// attribute writes nothing for an empty value.
func (w *writer) attribute(name, value string) {
	if value != "" {
		w.printf(` %s="%s"`, name, value)
	}
}

func (w *writer) fault(faults ...doc.Fault) {
	for _, fault := range faults {
		if !slices.Contains(w.faults, fault) {
			w.faults = append(w.faults, fault)
		}
	}
}

func (w *writer) head(documents []*doc.Document) {
	title := w.info.Title
	if title == "" && len(documents) > 0 {
		title = titleOf(documents[0])
	}
	w.printf(`<!doctype html>
<html lang="de">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
`, title)
	if w.info.Author != "" {
		w.printf("<meta name=\"author\" content=\"%s\">\n", w.info.Author)
	}
	if !w.info.Date.IsZero() {
		w.printf("<meta name=\"dcterms.valid\" content=\"%s\">\n", w.info.Date.Format(time.DateOnly))
	}
	c := w.theme.Colors
	// The empty icon keeps a browser from asking for one.
	w.printf("<link rel=\"icon\" href=\"data:,\">\n<style>\n:root { --text: %s; --muted: %s; --accent: %s; --tint: %s; --rule: %s; --field: %s; }\n",
		c.Text.Hex(), c.Muted.Hex(), c.Accent.Hex(), c.Tint.Hex(), c.Rule.Hex(), c.Field.Hex())
	w.raw(styleSheet + "</style>\n</head>\n")
}

func titleOf(document *doc.Document) string { return cmp.Or(document.Title, document.Name, "Dokument") }

func (w *writer) contents(documents []*doc.Document) {
	w.printf("<nav aria-label=\"Inhalt\">\n<p class=\"lead accent\"><strong>%s</strong></p>\n<ol>\n", cmp.Or(w.info.Title, "Inhalt"))
	for _, document := range documents {
		// An order and its copy may share a title.
		title := titleOf(document)
		if i := slices.IndexFunc(documents, func(d *doc.Document) bool { return titleOf(d) == title }); documents[i] != document {
			title += " (" + document.Name + ")"
		}
		w.printf("<li><a href=\"%s\">%s</a></li>\n", fragment(w.ids.start(document)), title)
	}
	w.raw("</ol>\n</nav>\n")
}

func (w *writer) document(document *doc.Document) {
	w.ids.enter(document)
	w.title, w.levels, w.choices, w.marked = nil, nil, countChoices(document), map[string]bool{}
	for block := range doc.Walk(document.Blocks) {
		if heading, ok := block.(*doc.Heading); ok && heading.Level == 1 {
			w.title = heading
			break
		}
	}

	w.printf("<article id=\"%s\">\n", w.ids.start(document))
	w.margin("header", document.Header)
	if w.title == nil {
		w.printf("<h1 class=\"unseen\">%s</h1>\n", titleOf(document))
	}
	w.blocks(document.Blocks)
	w.footnotes(document.Footnotes)
	w.margin("footer", document.Footer)
	w.raw("</article>\n")
}

// margin writes the header or the footer.
func (w *writer) margin(element string, blocks []doc.Block) {
	if len(blocks) == 0 {
		return
	}
	w.inLetterhead = true
	w.printf("<%s>\n", element)
	w.blocks(blocks)
	w.printf("</%s>\n", element)
	w.inLetterhead = false
}

func (w *writer) footnotes(notes []doc.Footnote) {
	if len(notes) == 0 {
		return
	}
	w.raw("<ol class=\"clauses footnotes small\" role=\"list\" aria-label=\"Fußnoten\">\n")
	for _, note := range notes {
		w.printf(`<li id="%s"><span class="number">`, w.ids.footnote(note.ID))
		if w.marked[note.ID] {
			w.printf(`<a href="%s" role="doc-backlink" aria-label="Zurück zum Verweis %s">%[2]s</a>`, fragment(w.ids.mark(note.ID)), note.Mark)
		} else {
			w.printf("%s", note.Mark)
		}
		w.raw("</span>\n")
		w.blocks(note.Blocks)
		w.raw("</li>\n")
	}
	w.raw("</ol>\n")
}
