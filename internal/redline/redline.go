// Package redline compares what a customer would read in two versions of a contract, clause by clause.
//
// [Compare] takes two versions and gives a [Comparison]. A [Report] holds one or several and writes them as text,
// Markdown, JSON, HTML, PDF or Word.
//
// Each document is cut into units (unit.go), which pair by id and likeness (match.go). Their order tells the moves
// (order.go), their tokens the changed words (words.go), and the result is grouped into changes (change.go).
package redline

import (
	"slices"

	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

// Version is one side of a comparison.
type Version struct {
	// Name tells it from the other side on the command line: "2026-03-01", "main". Title does so in German.
	Name, Title string
	// Documents pair with the other side's by their names.
	Documents []*doc.Document
	// Dates has, by a document's name, the days that it prints as its own. A change to those alone is a quiet one.
	Dates map[string][]input.Date
	// Prices may be nil.
	Prices *tariff.Sheet
}

// Comparison is everything that differs between two versions.
type Comparison struct {
	// Product is the id of the product, and Title its name. Day is that of the new version. Loose files have none.
	Product, Title string
	Day            input.Date
	// InForce marks a change to an edition that has already taken effect.
	InForce  bool
	Old, New Version
	// Documents has all that either version has, the unchanged ones too.
	Documents []*Document
	Prices    []PriceChange
	Effects   []YearlyEffect
}

// Document is the comparison of one document.
type Document struct {
	Name, Title string
	// Changes are in reading order, with an entry for each renumbered clause.
	Changes []*Change
	// Followed lists the references that only followed a renumbering, and Redated the lines with the document's own dates.
	Followed, Redated []Shift

	old, new *doc.Document
	rows     []*row
	links    *resolver
}

// Compare finds what changed from one version to the other.
func Compare(before, after Version) *Comparison {
	c := &Comparison{Old: before, New: after, Prices: priceChanges(before.Prices, after.Prices), Effects: yearlyEffects(before.Prices, after.Prices)}
	links := &resolver{old: targets{}, new: targets{}, sentences: map[[2]string]string{}}
	for _, document := range after.Documents {
		c.Documents = append(c.Documents, &Document{Name: document.Name, Title: document.Title, new: document, links: links})
	}
	for _, document := range before.Documents {
		i := slices.IndexFunc(c.Documents, func(d *Document) bool { return d.Name == document.Name })
		if i < 0 {
			i, c.Documents = len(c.Documents), append(c.Documents, &Document{Name: document.Name, Title: document.Title, links: links})
		}
		c.Documents[i].old = document
	}

	// All documents pair first, since a reference in one may lead into another.
	units := make([][2][]*unit, len(c.Documents))
	for i, d := range c.Documents {
		oldUnits, newUnits := unitsOf(d.old), unitsOf(d.new)
		match(oldUnits, newUnits)
		links.old.add(d.Name, oldUnits)
		links.new.add(d.Name, newUnits)
		units[i], d.rows = [2][]*unit{oldUnits, newUnits}, rowsOf(oldUnits, newUnits)
	}
	for i, d := range c.Documents {
		for _, r := range d.rows {
			d.compareWords(r, before.Dates[d.Name], after.Dates[d.Name])
		}
		switch {
		case d.old == nil:
			d.Changes = wholeDocument(d.rows, Added, d.new.Pos)
		case d.new == nil:
			d.Changes = wholeDocument(d.rows, Removed, d.old.Pos)
		default:
			d.Changes = changesOf(d.rows, units[i][0], units[i][1])
		}
	}
	noteRanges(c.Documents)
	return c
}

// longestDateline is the number of tokens beyond which a text with the document's date in it is more than a dateline.
const longestDateline = 30

func (d *Document) compareWords(r *row, oldDates, newDates []input.Date) {
	switch {
	case r.departed:
		r.segments = []segment{{kind: same, old: r.old.text}}
		return
	case r.new == nil:
		r.segments = []segment{{kind: replaced, old: r.old.text}}
		return
	case r.old == nil:
		r.segments = []segment{{kind: replaced, new: r.new.text}}
		return
	}
	words := differ(d.links.passage(oldView, d.Name, r.old.text, r.old.tokens, true), d.links.passage(newView, d.Name, r.new.text, r.new.tokens, true))
	r.segments = withoutEdges(words.segments())
	for _, s := range r.segments {
		if s.kind == followed {
			d.Followed = append(d.Followed, Shift{normalized(s.old.String()), normalized(s.new.String())})
		}
	}
	if len(words.hunks) == 0 {
		return
	}
	if !r.new.numbered() && len(r.new.tokens) <= longestDateline && words.onlyOwnDates(oldDates, newDates) {
		r.redated = true
		d.Redated = append(d.Redated, Shift{plainText([]*unit{r.old}), plainText([]*unit{r.new})})
		return
	}
	r.edited, r.flags = true, words.flags()
	for _, h := range words.hunks {
		if before, after := words.sides(h); words.retargeted(h) {
			r.retargets = append(r.retargets, Shift{d.links.destination(oldView, d.Name, before), d.links.destination(newView, d.Name, after)})
		}
	}
}

// Differs reports whether a customer would read anything else, if only a number or a date.
func (d *Document) Differs() bool { return d.revised() || len(d.Redated) > 0 }

// revised reports whether more than the document's own dates differ.
func (d *Document) revised() bool { return len(d.Changes)+len(d.Followed) > 0 }

// Differs reports whether any document or price does.
func (c *Comparison) Differs() bool {
	return len(c.Prices)+len(c.Effects) > 0 || slices.ContainsFunc(c.Documents, (*Document).Differs)
}
