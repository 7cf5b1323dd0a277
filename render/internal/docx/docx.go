// Package docx writes Word files for people to edit: one column, named styles, automatic numbering, and on request
// tracked changes.
//
// A tree is flattened into Word's paragraphs and tables, the old and the new ones are merged into one sequence, and
// that is written. A clean file is a document merged with itself.
package docx

import (
	"strconv"

	"docgen/render/doc"
)

// Part names a piece of a tree that becomes one paragraph or table row in Word.
type Part struct {
	Block doc.Block
	// Index counts a table's or chart's rows, the head included, a form row's fields, or preformatted lines.
	Index int
}

// Pair is a part of the old tree and what became of it in the new one.
type Pair struct {
	Old, New Part
	Moved    bool
}

// Revision is one document in two versions. Old is nil for a new document, and New for a dropped one.
type Revision struct {
	Old, New *doc.Document
	// Pairs only decide how small the changes are. Whatever they are, accepting all gives New and rejecting all Old.
	Pairs []Pair
	// Merge gives both texts as one, with the spans that only one has styled Deleted or Inserted.
	Merge func(before, after doc.Text) doc.Text
}

// Clean writes documents as they are.
func Clean(theme *doc.Theme, info doc.Info, documents []*doc.Document) ([]byte, error) {
	revisions := make([]Revision, len(documents))
	for i, document := range documents {
		revisions[i] = Revision{Old: document, New: document}
	}
	return Tracked(theme, info, revisions)
}

// Tracked writes the old documents with the tracked changes that turn them into the new ones.
func Tracked(theme *doc.Theme, info doc.Info, revisions []Revision) ([]byte, error) {
	f := &file{theme: theme, info: info, targets: map[string]*targets{}}
	body := f.newStory("document")
	f.notes = f.newStory("footnotes")
	sections := make([]*section, len(revisions))
	for i, revision := range revisions {
		sections[i] = f.newSection(revision, i, len(revisions))
	}
	for i, s := range sections {
		s.write(body, i == len(sections)-1)
	}
	if len(f.faults) > 0 {
		return nil, f.faults
	}
	return f.pack(body)
}

// file is a Word file in the making.
type file struct {
	theme *doc.Theme
	info  doc.Info
	// stories are the parts that hold text: the body, the footnotes, and each header and footer.
	stories   []*story
	notes     *story
	noteCount int
	numbering numbering
	media     []medium
	// targets has, by the document's name, what a link can lead to.
	targets map[string]*targets
	tracked bool
	lastID  int
	faults  doc.Faults
}

// nextID numbers bookmarks, changes and drawings, which Word wants unique.
func (f *file) nextID() string {
	f.lastID++
	return strconv.Itoa(f.lastID)
}

// side is one of the two versions.
type side int

const (
	oldSide side = iota
	newSide
)
