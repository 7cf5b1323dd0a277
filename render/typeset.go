package render

import (
	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// Renderer sets documents in one theme. It is safe for concurrent use.
type Renderer struct {
	theme  *doc.Theme
	engine *layout.Engine
}

// New prepares a theme's fonts and hyphenation.
func New(theme *doc.Theme) (*Renderer, error) {
	engine, err := layout.New(theme)
	if err != nil {
		return nil, err
	}
	return &Renderer{theme: theme, engine: engine}, nil
}

// Pages is a typeset document. It never changes, so it may go into any number of files, also at the same time.
type Pages struct {
	document *doc.Document
	body     *layout.Body
}

// Typeset breaks a document into lines and pages. The error is a doc.Faults with everything that does not fit.
func (r *Renderer) Typeset(document *doc.Document) (*Pages, error) {
	if err := checkPictures(document, 1); err != nil {
		return nil, err
	}
	body, faults := r.engine.Typeset(document)
	if len(faults) > 0 {
		return nil, faults
	}
	if body.Count() > maxPages {
		return nil, overLimit(document.Pos, "split it into several documents", "the document has more than %d pages", maxPages)
	}
	if body.Count() > 1 {
		if err := checkPictures(document, body.Count()); err != nil {
			return nil, err
		}
	}
	return &Pages{document: document, body: body}, nil
}

// Count is the number of pages.
func (p *Pages) Count() int { return p.body.Count() }

// page gives the page at an index, with a header and footer that call it page number of total.
// The items and tags of its body are the same on every call, and must not be changed.
func (p *Pages) page(index, number, total int) (layout.Page, error) {
	page, faults := p.body.Page(index, number, total)
	if len(faults) > 0 {
		return layout.Page{}, faults
	}
	return page, nil
}
