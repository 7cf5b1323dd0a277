// Package render turns document trees into files: PDF, HTML, Word and plain text. It knows pages and nothing of
// what the documents say.
//
// A PDF takes three steps. [New] prepares a theme, [Renderer.Typeset] breaks a document into lines and pages, and
// [Renderer.PDF] writes any number of typeset documents into one file:
//
//	renderer, err := render.New(theme)
//	terms, err := renderer.Typeset(document)
//	single, err := renderer.PDF(info, render.PDFOptions{}, terms)
//	pack, err := renderer.PDF(info, render.PDFOptions{Print: true}, order, terms)
//
// Typesetting is the costly step, and is done once however many files hold the document. Only the header and the
// footer are set for each file, since they count its pages. By default a PDF is fillable, PDF/UA-1 and PDF/A-2a;
// [PDFOptions] asks for a print shop's file instead.
//
// [HTML], [Word] and [Text] have no pages, and take the trees as they are.
//
// The same input gives the same bytes, whatever was rendered before or at the same time, and everything here is safe
// for concurrent use. Nothing is clipped or left out: what cannot be rendered comes back as a [doc.Faults] error
// with the position of each cause, and no file.
package render
