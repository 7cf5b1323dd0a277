package render

import (
	"docgen/render/doc"
	"docgen/render/internal/html"
)

// HTML gives the documents as one page that needs no other file and runs no script. A document that comes twice
// appears once. In a page of one document, the ids are the author's; with several, each starts with its document's
// name and two hyphens.
func HTML(theme *doc.Theme, info doc.Info, documents ...*doc.Document) ([]byte, error) {
	return checked(documents, func() ([]byte, error) { return html.Page(theme, info, documents) })
}
