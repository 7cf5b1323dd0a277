package doc

import "strings"

// Text is running text: a flat list of spans. A word may run over several spans.
type Text []Span

// Span is a stretch of text in one style. It never crosses a line of the source or the start of a sentence.
type Span struct {
	Kind SpanKind
	// Text is in NFC. A no-break space in it binds, and a soft hyphen marks the only places to divide its word.
	Text  string
	Style Style
	// Link is nil for plain text. Neighbouring spans of one link share the pointer.
	Link *Link
	// Anchor is the id of the sentence that starts with this span, if the author named it.
	Anchor string
	// Sentence numbers the sentence within its clause, from 1. It is 0 in headings, tables and labels.
	Sentence int
	// Footnote is the ID of the footnote that a FootnoteMark stands for.
	Footnote string
	// Data is set where a template inserted the text, so that nobody typed it here. Pos is then the action's.
	Data bool
	Pos  Pos
}

// CountsPages reports whether the span is a page's number or the count of pages.
func (s Span) CountsPages() bool { return s.Kind == PageNumber || s.Kind == PageCount }

// SpanKind tells words from the few things that stand among them.
type SpanKind uint8

// The kinds of span.
const (
	Words        SpanKind = iota
	LineBreak             // Text is "\n"
	FootnoteMark          // Text is the mark, set raised
	PageNumber            // only in headers and footers; outputs without pages leave out the phrase that holds it
	PageCount             // as PageNumber
)

// Style is a set of flags.
type Style uint8

// The styles of a span. Inserted and Deleted are a redline's.
const (
	Bold Style = 1 << iota
	Italic
	Code
	Inserted
	Deleted
)

// Has reports whether s includes every flag of other.
func (s Style) Has(other Style) bool { return s&other == other }

// Link leads to a URL or to an id in a document.
type Link struct {
	// URL is an http, https, mailto or tel address. It is empty for a link within the documents.
	URL string
	// Document is the Name of the target's document. It is empty for the document that holds the link.
	Document string
	// ID names a heading, item or sentence. It is empty for the start of Document.
	ID string
	// Citation says that the link's text is computed from its target's number.
	Citation bool
}

// Plain makes unstyled text.
func Plain(s string) Text { return Text{{Text: s}} }

// String gives the characters of the text.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Text
	}
	var b strings.Builder
	for _, span := range t {
		b.WriteString(span.Text)
	}
	return b.String()
}
