// Package markup turns Markdown into a document tree, and computes its clause numbers and references.
//
// Parse reads one document and numbers it. Resolve then prints its references, which may lead into other documents.
package markup

import (
	"slices"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Settings tell Parse what it cannot read from the source.
type Settings struct {
	// Name is the document's name, by which others cite it.
	Name  string
	Front Front
	Pos   doc.Pos
	// Asset reads a picture that lies beside the file of pos. Without it, pictures are refused.
	Asset func(pos doc.Pos, name string) ([]byte, error)
	// NoAutolinks keeps web and e-mail addresses plain, for documents that hold customers' data.
	NoAutolinks bool
}

// Draft is a numbered document whose references are still open.
type Draft struct {
	// Document is complete once Resolve has run.
	Document *doc.Document
	targets  map[string]target
	// ids are the keys of targets, in reading order.
	ids    []string
	citing []citingText
}

// reader holds the state of one Parse.
type reader struct {
	Settings
	source   *Source
	draft    *Draft
	findings diag.List
	outline  outline
	notes    footnotes
	fields   map[string]*fieldUse
	links    map[*doc.Link]*reference
	// destinations are those of the links read so far.
	destinations map[string]bool
	definitions  []linkDefinition
	depth        int
	// scratch holds the tokens of one paragraph after another.
	scratch []token
	// These count towards the limits.
	fieldCount, pictures, pictureBytes, addressBytes, cited int
	// aside is set within tables, footnotes and letterheads, whose text belongs to no sentence of a clause.
	aside      bool
	letterhead bool
}

// Parse reads a source. The draft is usable even with findings, so that one run can report all of them.
func Parse(source *Source, settings Settings) (*Draft, diag.List) {
	front := settings.Front
	document := &doc.Document{Name: settings.Name, Title: front.Title, Size: front.Text, MaxPages: front.Pages, Pos: settings.Pos}
	r := &reader{
		Settings: settings, source: source, outline: newOutline(front),
		draft:  &Draft{Document: document, targets: map[string]target{}},
		fields: map[string]*fieldUse{}, links: map[*doc.Link]*reference{}, destinations: map[string]bool{},
	}
	finished := r.withinLimits(func() {
		source.measure()
		document.Blocks = r.blocks(source.syntax())
		r.finishFootnotes()
		r.finishFields()
		r.refuseUnusedDefinitions()
	})
	if !finished {
		// Half a document would only cause more findings.
		document.Blocks, document.Footnotes, r.draft.citing = nil, nil, nil
	}
	if document.Title == "" {
		document.Title = firstHeading(document.Blocks)
	}
	return r.draft, r.findings
}

// ParseFile reads and resolves one Markdown text that stands alone and is no template.
func ParseFile(name, content string) (*doc.Document, diag.List) {
	file := Split(content)
	head, body := NewSource(), NewSource()
	head.Typed(file.Front, doc.Pos{File: name, Line: 2, Column: 1})
	body.Typed(file.Body, doc.Pos{File: name, Line: file.BodyLine, Column: 1})
	front, findings := ReadFront(name, head)
	draft, more := Parse(body, Settings{Front: front, Pos: doc.Pos{File: name}})
	return draft.Document, slices.Concat(findings, more, draft.Resolve(nil))
}

func (r *reader) fail(rule string, pos doc.Pos, hint, format string, args ...any) {
	if len(r.findings) >= maxFaults {
		panic(overLimit{tooManyFaults(pos)})
	}
	finding := diag.Errorf(rule, pos, format, args...)
	finding.Hint = hint
	r.findings.Add(finding)
}

func firstHeading(blocks []doc.Block) string {
	for block := range doc.Walk(blocks) {
		if heading, ok := block.(*doc.Heading); ok {
			return heading.Text.String()
		}
	}
	return ""
}
