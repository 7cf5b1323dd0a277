package render

import (
	"docgen/render/doc"
	"docgen/render/internal/layout"
	"docgen/render/internal/pdf"
	"docgen/render/internal/text"
)

// PDFOptions choose the kind of PDF. The zero value is the file for the web and the archive.
type PDFOptions struct {
	// Print makes the print shop's file: bleed, CMYK and duplex order, without fields, links or tags.
	Print bool
	// CropMarks adds crop marks to a print file.
	CropMarks bool
	// Pack makes a print file end with a whole sheet even if it holds one document. One of several always does.
	Pack bool
	// Letters says that each document goes to another reader, with its enclosures. It counts its own pages, and in a
	// print file it has its sheets to itself.
	Letters bool
}

// File is a finished PDF.
type File struct {
	Data []byte
	// Pages includes blank pages.
	Pages int
}

// PDF writes typeset documents into one file, in order. The same document may come more than once.
// What is wrong with the content comes as a doc.Faults.
func (r *Renderer) PDF(info doc.Info, options PDFOptions, documents ...*Pages) (File, error) {
	fieldFont, err := text.LoadFont(r.theme.Fonts.Regular)
	if err != nil {
		return File{}, err
	}
	parts, count, err := r.paginate(documents, options)
	if err != nil {
		return File{}, err
	}
	data, err := pdf.Write(pdf.File{
		Info: info, Parts: parts, Colors: r.theme.Colors, FieldFont: fieldFont,
		Print: options.Print, CropMarks: options.CropMarks,
	})
	if err != nil {
		return File{}, err
	}
	return File{Data: data, Pages: count}, nil
}

// enclosureKey tells the same enclosure with the same page numbers in another letter.
type enclosureKey struct {
	document             *Pages
	renderer             *Renderer
	before, total, pages int
}

// paginate gives each page its header and footer. Blank pages count, so that page x of y is the file's page x of y.
func (r *Renderer) paginate(documents []*Pages, options PDFOptions) (parts []pdf.Part, count int, err error) {
	blankAfter := make([]bool, len(documents))
	if options.Print {
		blankAfter = duplexBlanks(documents, options)
	}
	for i, document := range documents {
		if count += document.Count(); blankAfter[i] {
			count++
		}
	}
	before, total := 0, count
	for i, document := range documents {
		if options.Letters && !document.document.Enclosure {
			before, total = 0, document.Count()
			for j := i + 1; j < len(documents) && documents[j].document.Enclosure; j++ {
				total += documents[j].Count()
			}
		}
		part := pdf.Part{Name: document.document.Name, Title: document.document.Title}
		for index := range document.Count() {
			page, err := document.page(index, before+index+1, total)
			if err != nil {
				return nil, 0, err
			}
			part.Pages = append(part.Pages, page)
		}
		if blankAfter[i] {
			part.Pages = append(part.Pages, layout.Page{Width: part.Pages[0].Width, Height: part.Pages[0].Height})
		}
		if document.document.Enclosure {
			part.Key = enclosureKey{document, r, before, total, len(part.Pages)}
		}
		parts, before = append(parts, part), before+len(part.Pages)
	}
	return parts, count, nil
}
