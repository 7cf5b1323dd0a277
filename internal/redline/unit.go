package redline

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"docgen/render"
	"docgen/render/doc"
)

// unit is the smallest thing that pairs with another: one heading, paragraph, table row, field or picture.
type unit struct {
	class class
	zone  zone
	// id is the author's name for it. name is a weaker one, which only counts where it is unique.
	id, name string
	number   doc.Number
	// level is a heading's, and 0 for everything else.
	level int
	// label is printed before the text: a clause's number, a bullet or a footnote's mark.
	label string
	text  doc.Text
	// band is the subheading above a table row.
	band *unit
	part render.Part
	pos  doc.Pos

	document *doc.Document
	index    int
	// parent is the heading, item, footnote or table head that it stands under, and children counts those that stand under it.
	parent   *unit
	children int

	// key is the text without what a renumbering changes.
	key     string
	tokens  []token
	profile *profile
	partner *unit
}

// class keeps apart what must not pair by likeness.
type class uint8

const (
	prose class = iota
	heading
	tableRow
	formField
	picture
)

// zone is the part of the page.
type zone uint8

const (
	body zone = iota
	firstHeader
	runningHeader
	footer
	footnotes
)

// cellBreak is a span of our own, which stands between the cells of a table row.
const cellBreak doc.SpanKind = 255

// numbered reports whether the unit is a clause, or a footnote, that can be cited.
func (u *unit) numbered() bool { return u.number.Full != "" }

// owner is the clause that a paragraph or bullet is part of, or the head of a row's table. Anything else is its own.
func (u *unit) owner() *unit {
	if u.class == tableRow && u.parent != nil && u.parent.class == tableRow {
		return u.parent
	}
	for at := u; at != nil; at = at.parent {
		if at.numbered() {
			return at
		}
		if at.class != prose {
			break
		}
	}
	return u
}

// clause is the nearest numbered unit around u, or u itself. It is nil where there is none.
func (u *unit) clause() *unit {
	for u != nil && !u.numbered() {
		u = u.parent
	}
	return u
}

// unitsOf lists everything that a customer reads in a document, in order, with the letterhead last.
func unitsOf(document *doc.Document) []*unit {
	if document == nil {
		return nil
	}
	var c collector
	c.blocks(document.Blocks)
	for _, note := range document.Footnotes {
		c.zone, c.open = footnotes, nil
		c.item(&unit{id: footnoteID(note.ID), label: note.Mark, number: doc.Number{Full: "Fußnote " + note.Mark}, pos: note.Pos}, note.Blocks)
	}
	for i, blocks := range [][]doc.Block{document.Header, document.RunningHeader, document.Footer} {
		c.zone, c.open = firstHeader+zone(i), nil
		c.blocks(blocks)
	}
	for _, u := range c.units {
		u.document = document
	}
	return c.units
}

// footnoteID keeps a footnote's id apart from those of clauses.
func footnoteID(id string) string { return "^" + id }

type collector struct {
	units []*unit
	zone  zone
	// open holds the headings and items around the next unit, outermost first.
	open []*unit
}

func (c *collector) add(u *unit) *unit {
	u.index, u.zone = len(c.units), c.zone
	if len(c.open) > 0 {
		u.parent = c.open[len(c.open)-1]
		u.parent.children++
	}
	if u.pos == (doc.Pos{}) && u.part.Block != nil {
		u.pos = u.part.Block.Position()
	}
	c.units = append(c.units, u)
	return u
}

func (c *collector) blocks(blocks []doc.Block) {
	for _, block := range blocks {
		part := render.Part{Block: block}
		switch b := block.(type) {
		case *doc.Heading:
			c.heading(b)
		case *doc.Paragraph:
			c.add(&unit{text: b.Text, part: part})
		case *doc.List:
			for _, item := range b.Items {
				first := &unit{id: item.ID, number: item.Number, label: item.Number.Label, pos: item.Pos}
				if !b.Ordered {
					first.label = "–"
				}
				c.item(first, item.Blocks)
			}
		case *doc.Table:
			c.table(b, b)
		case *doc.Chart:
			c.table(b, b.Table())
		case *doc.FieldRow:
			for i, field := range b.Fields {
				c.add(&unit{class: formField, id: "[" + field.Name + "=" + field.Option, text: describe(field), part: render.Part{Block: b, Index: i}, pos: field.Pos})
			}
		case *doc.Preformatted:
			for i, line := range b.Lines {
				c.add(&unit{text: doc.Plain(line), part: render.Part{Block: b, Index: i}})
			}
		case *doc.Picture:
			digest := sha256.Sum256(b.Data)
			c.add(&unit{class: picture, part: part, text: doc.Plain(fmt.Sprintf("[Bild: %s, Prüfsumme %x]", b.Alt, digest[:6]))})
		default:
			for children := range doc.Children(block) {
				c.blocks(children)
			}
		}
	}
}

func (c *collector) heading(h *doc.Heading) {
	for len(c.open) > 0 && c.open[len(c.open)-1].level >= h.Level {
		c.open = c.open[:len(c.open)-1]
	}
	u := c.add(&unit{class: heading, id: h.ID, number: h.Number, label: h.Number.Label, level: h.Level, text: h.Text, part: render.Part{Block: h}})
	if h.Level > 1 {
		c.open = append(c.open, u)
	}
}

// item adds a list item or a footnote. Its first paragraph is the unit that has its id and number.
func (c *collector) item(first *unit, blocks []doc.Block) {
	if len(blocks) > 0 {
		if p, ok := blocks[0].(*doc.Paragraph); ok {
			first.text, first.part, blocks = p.Text, render.Part{Block: p}, blocks[1:]
		}
	}
	around := len(c.open)
	c.open = append(c.open, c.add(first))
	c.blocks(blocks)
	c.open = c.open[:around]
}

// table adds a unit for each row. A row is named by its first cell and what stands above it, so that it keeps its
// partner however its figures change.
func (c *collector) table(source doc.Block, table *doc.Table) {
	rows := table.Rows
	if table.Head != nil {
		rows = slices.Concat([]doc.TableRow{*table.Head}, rows)
	}
	around := len(c.open)
	var band *unit
	var above, bandText string
	if len(c.open) > 0 {
		above = c.open[len(c.open)-1].text.String()
	}
	for i, row := range rows {
		u := &unit{class: tableRow, band: band, part: render.Part{Block: source, Index: i}}
		var first string
		for column, cell := range row.Cells {
			if column > 0 {
				u.text = append(u.text, doc.Span{Kind: cellBreak, Text: " | "})
			}
			u.text = append(u.text, cellText(cell.Blocks)...)
			if column == 0 {
				first = u.text.String()
			}
		}
		if row.Kind == doc.Band {
			u.band, band, bandText = nil, u, ""
		}
		u.name = strings.Join([]string{above, bandText, first}, "\x00")
		if len(u.text) > 0 {
			u.pos = u.text[0].Pos
		}
		c.add(u)
		if i == 0 && table.Head != nil {
			c.open, above = append(c.open, u), above+"\x00"+first
		} else if row.Kind == doc.Band {
			bandText = first
		}
	}
	c.open = c.open[:around]
}

func cellText(blocks []doc.Block) doc.Text {
	var text doc.Text
	var c collector
	c.blocks(blocks)
	for i, u := range c.units {
		if i > 0 {
			text = append(text, doc.Span{Text: " "})
		}
		if u.label != "" {
			text = append(text, doc.Span{Text: u.label + " "})
		}
		text = append(text, u.text...)
	}
	return text
}

// describe gives a field's label and, in brackets, everything else about it that a customer or a program meets.
func describe(field doc.Field) doc.Text {
	kind := "Textfeld"
	switch field.Kind {
	case doc.CombField:
		kind = fmt.Sprintf("Feld mit %d Kästchen", field.Cells())
	case doc.TickField:
		kind = "Ankreuzfeld"
	case doc.ChoiceField:
		kind = "Auswahl"
	case doc.SignatureField:
		kind = "Unterschriftsfeld"
	}
	facts := []string{kind + " " + strings.TrimSuffix(field.Name+"="+field.Option, "=")}
	add := func(applies bool, fact string) {
		if applies {
			facts = append(facts, fact)
		}
	}
	ticks := field.Kind == doc.TickField || field.Kind == doc.ChoiceField
	add(field.Required, "Pflichtfeld")
	add(field.Lines > 1, fmt.Sprintf("%d Zeilen", field.Lines))
	add(field.Unit != "", "in "+field.Unit)
	add(ticks && field.On(), "angekreuzt")
	add(!ticks && field.Value != "", "Inhalt „"+field.Value+"“")
	add(field.Fixed, "nicht änderbar")
	add(!strings.Contains(normalized(field.Label.String()), normalized(field.Tooltip)), "Hilfetext „"+field.Tooltip+"“")
	return slices.Concat(field.Label, doc.Text{{Text: " "}, {Text: "[" + strings.Join(facts, ", ") + "]", Style: doc.Italic}})
}
