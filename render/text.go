package render

import (
	"docgen/render/doc"
	"docgen/render/internal/plain"
)

// Text gives the documents as plain UTF-8 text, a paragraph to a line. A document that comes twice appears once.
func Text(info doc.Info, documents ...*doc.Document) []byte {
	return plain.Write(info, documents)
}
