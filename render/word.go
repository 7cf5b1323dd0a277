package render

import (
	"docgen/render/doc"
	"docgen/render/internal/docx"
)

// Word gives the documents as one Word file to edit: a single column with named styles, automatic numbering, and a
// bookmark for each id.
func Word(theme *doc.Theme, info doc.Info, documents ...*doc.Document) ([]byte, error) {
	return checked(documents, func() ([]byte, error) { return docx.Clean(theme, info, documents) })
}

// WordChanges gives the old documents as one Word file, with tracked changes that turn them into the new ones.
func WordChanges(theme *doc.Theme, info doc.Info, revisions ...Revision) ([]byte, error) {
	return docx.Tracked(theme, info, revisions)
}

type (
	// Revision is one document in two versions, with the parts that belong together and a way to merge their texts.
	Revision = docx.Revision
	// Pair is a part of the old tree and what became of it in the new one.
	Pair = docx.Pair
	// Part names a block, or one row, field or line of it.
	Part = docx.Part
)
