package docx

import (
	"math"
	"strconv"

	"docgen/render/doc"
)

// The page, in twentieths of a point: A4 with margins that leave room for a reader's notes.
const (
	pageWidth, pageHeight = 11906, 16838
	pageMargin            = 1304
	letterheadMargin      = 624
	textWidth             = pageWidth - 2*pageMargin
)

// section is one document within the file.
type section struct {
	*file
	Revision
	targets *targets
	// kept gives the old part of each new part that stayed in its place.
	kept  map[Part]Part
	moves map[Part]*move
	// footnotes are those of the old and of the new document, by id.
	footnotes [2]map[string]*footnote
	// counted is how many automatic footnote numbers each version has used.
	counted [2]int
	// opened is set once the bookmark of the document's start is written.
	opened bool
}

func (f *file) newSection(revision Revision, index, count int) *section {
	s := &section{file: f, Revision: revision, kept: map[Part]Part{}, moves: map[Part]*move{}}
	f.tracked = f.tracked || !s.clean()
	for _, pair := range revision.Pairs {
		if pair.Moved {
			m := &move{name: "move" + f.nextID()}
			s.moves[pair.Old], s.moves[pair.New] = m, m
		} else {
			s.kept[pair.New] = pair.Old
		}
	}
	for at, document := range s.documents() {
		s.footnotes[at] = footnotesOf(document)
	}
	s.targets = newTargets(s.documents(), index, count)
	if name := (both[doc.Document]{s.Old, s.New}).shown().Name; f.targets[name] == nil {
		f.targets[name] = s.targets
	}
	return s
}

func (s *section) clean() bool { return s.Old == s.New }

// documents gives both versions, with an empty one for that which is missing.
func (s *section) documents() [2]*doc.Document {
	documents := [2]*doc.Document{s.Old, s.New}
	for at, document := range documents {
		if document == nil {
			documents[at] = &doc.Document{}
		}
	}
	return documents
}

// flatten gives the same blocks of both versions as elements.
func (s *section) flatten(c context, blocks func(*doc.Document) []doc.Block) (flat [2][]element) {
	for at, document := range s.documents() {
		flat[at] = flatten(blocks(document), c)
	}
	return flat
}

func (s *section) write(body *story, last bool) {
	s.numbering.startDocument()
	flat := s.flatten(context{style: bodyStyle}, func(d *doc.Document) []doc.Block { return d.Blocks })
	s.findMoves(flat)
	s.writeElements(body, flat, false, textWidth)

	properties := "<w:sectPr>" +
		s.letterhead(body, "header", "default", func(d *doc.Document) []doc.Block {
			if len(d.RunningHeader) > 0 {
				return d.RunningHeader
			}
			return d.Header
		}) +
		s.letterhead(body, "header", "first", func(d *doc.Document) []doc.Block { return d.Header }) +
		s.letterhead(body, "footer", "default", func(d *doc.Document) []doc.Block { return d.Footer }) +
		s.letterhead(body, "footer", "first", func(d *doc.Document) []doc.Block { return d.Footer }) +
		`<w:footnotePr><w:numRestart w:val="eachSect"/></w:footnotePr>` +
		tag("w:pgSz", "w:w", number(pageWidth), "w:h", number(pageHeight)) +
		tag("w:pgMar", "w:top", number(pageMargin), "w:right", number(pageMargin), "w:bottom", number(pageMargin),
			"w:left", number(pageMargin), "w:header", number(letterheadMargin), "w:footer", number(letterheadMargin), "w:gutter", "0") +
		"<w:titlePg/></w:sectPr>"
	if !last {
		properties = "<w:p><w:pPr>" + value("w:pStyle", spacerStyle) + properties + "</w:pPr></w:p>"
	}
	body.WriteString(properties)
}

// letterhead writes a header or footer, and gives the reference to it. An empty one is written too, since a section
// without one would take over that of the document before.
func (s *section) letterhead(body *story, kind, pages string, blocks func(*doc.Document) []doc.Block) string {
	style := headerStyle
	if kind == "footer" {
		style = footerStyle
	}
	part := s.newStory(kind + strconv.Itoa(len(s.stories)))
	part.kind = kind
	s.writeElements(part, s.flatten(context{style: style, fixedStyle: true, letterhead: true}, blocks), false, textWidth)
	return tag("w:"+kind+"Reference", "w:type", pages, "r:id", body.relate(kind, part.name+".xml", false))
}

// writeElements writes both versions of a sequence. Word wants it to end in a paragraph, and joins touching tables.
func (s *section) writeElements(out *story, flat [2][]element, inCell bool, width float64) {
	merged := s.alignElements(flat[oldSide], flat[newSide], inCell)
	for _, pair := range merged {
		var paragraphs both[paragraph]
		var tables both[table]
		for at, e := range pair {
			if e != nil {
				paragraphs[at], tables[at] = e.paragraph, e.table
			}
		}
		if paragraphs.shown() != nil {
			s.writeParagraph(out, paragraphs)
			continue
		}
		s.writeTable(out, tables, width)
		out.WriteString("<w:p><w:pPr>" + value("w:pStyle", spacerStyle) + s.trackedMark(tables.style(), nil) + "</w:pPr></w:p>")
	}
	if len(merged) == 0 {
		empty := &paragraph{format: format{style: spacerStyle}}
		s.writeParagraph(out, both[paragraph]{empty, empty})
	}
}

func number(n float64) string { return strconv.Itoa(int(math.Round(n))) }
