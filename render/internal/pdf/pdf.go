// Package pdf turns finished pages into a PDF file.
//
// It works in two steps. fpdf paints the pages. The finishing step takes their content from fpdf's file and puts
// around it what fpdf lacks: fonts that are cut once for many files, links, fields, the structure tree and the
// entries that each standard asks for. Layout has decided every position, so nothing here measures a page.
package pdf

import (
	"cmp"
	"errors"
	"slices"

	"docgen/render/doc"
	"docgen/render/internal/layout"
	"docgen/render/internal/text"
)

// File is everything that goes into one PDF.
type File struct {
	Info  doc.Info
	Parts []Part
	// Colors are the theme's, and FieldFont is the face in which fields are filled in.
	Colors    doc.Colors
	FieldFont *text.Font
	// Print makes a file for the press: bleed and CMYK, and no fields, links or tags.
	Print     bool
	CropMarks bool
	// Untagged leaves out the structure tree, so that a test can show that the validator misses it.
	Untagged bool
}

// Part is one document of a file. Each part has structure elements of its own, even if it shares its tags with another.
type Part struct {
	Name, Title string
	Pages       []layout.Page
	// Key, if not nil, is comparable, and the same only for parts with the same pages in the same colours.
	Key any
}

// job is the state of one call of Write.
type job struct {
	File
	out    *writer
	pages  []*page
	fonts  fontSet
	images imageSet
	tree   *tree
	// divisions are those of the part that is being painted.
	divisions map[*layout.Text]*division
	places    places
	form      form
	faults    doc.Faults
	// resources is the one resource dictionary that all pages share.
	resources ref
}

// page is what the finishing step needs to know of a painted page.
type page struct {
	ref, content  ref
	index, part   int
	width, height float64
	// marked holds the element of each piece of marked content, by its id.
	marked      []*element
	annotations []ref
}

// Write makes the file. The same File gives the same bytes. What is wrong with the content comes as doc.Faults.
func Write(file File) ([]byte, error) {
	if !slices.ContainsFunc(file.Parts, func(p Part) bool { return len(p.Pages) > 0 }) {
		return nil, errors.New("a PDF needs at least one page")
	}
	file.Info.Title = cmp.Or(clean(file.Info.Title), clean(file.Parts[0].Title), clean(file.Parts[0].Name), "Dokument")
	file.Info.Author = clean(file.Info.Author)
	j := &job{File: file, out: newWriter()}
	defer j.out.release()
	j.tree, j.resources = &j.out.tree, j.out.reserve()
	j.places = findPlaces(j.Parts)
	j.reservePages()

	if err := j.paint(); err != nil {
		return nil, err
	}
	data := j.finish()
	if len(j.faults) > 0 {
		return nil, j.faults
	}
	return data, nil
}

func (j *job) reservePages() {
	for i, part := range j.Parts {
		for _, p := range part.Pages {
			j.pages = append(j.pages, &page{ref: j.out.reserve(), index: len(j.pages), part: i, width: p.Width, height: p.Height})
		}
	}
}

func (j *job) tagged() bool { return !j.Print && !j.Untagged }

// fault notes a fault once, however often its document stands in the file.
func (j *job) fault(pos doc.Pos, message, hint string) {
	if fault := (doc.Fault{Pos: pos, Message: message, Hint: hint}); !slices.Contains(j.faults, fault) {
		j.faults = append(j.faults, fault)
	}
}
