// Package mailing makes one document of an edition for every customer of a table.
//
// New checks all that does not depend on a customer, Mailing.Open finds the table's columns, and Mailing.Run streams
// its rows into a folder. No error or finding of this package holds a customer's data: only the reject file does.
package mailing

import (
	"maps"
	"slices"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render"
	"docgen/render/doc"
)

const (
	// priceChangePrefix starts the name of every document that announces new prices.
	priceChangePrefix = "preisaenderung"
	// A letter's margins in mm, by DIN 5008: its text lines up with the address in the window.
	letterLeft, letterRight = 25, 20
)

// Mailing is one document of an edition, ready to be made for any customer. It is safe for concurrent use.
type Mailing struct {
	edition  *compose.Edition
	document string
	renderer *render.Renderer
	// form is the edition's own blank document, and nil for one that only exists for a customer.
	form *compose.Document
	// date is zero for a form, which prints none.
	date    input.Date
	clauses map[string]bool
	// fields has the document's form fields by name: one, or the options of a choice.
	fields map[string][]doc.Field
	offers []offer
}

// offer is a tariff with what all its customers' letters share.
type offer struct {
	tariff *tariff.Tariff
	change *Change
	// fault says why no customer of the tariff can get the document.
	fault error
}

// Documents gives the names of the documents that can be made for a customer: the forms, then the letters.
func Documents(edition *compose.Edition) []string {
	var names []string
	for _, name := range edition.Names {
		if tree := edition.Document(name).Tree; tree == nil || len(fieldsByName(tree)) > 0 {
			names = append(names, name)
		}
	}
	return append(names, edition.CustomerDocuments()...)
}

// New prepares one of Documents, dated on the given day. It sets a specimen for each tariff, so that a fault of the
// content is reported once and not for every row. Review, if not nil, judges those. The mailing is nil after an error.
func New(edition *compose.Edition, document string, date input.Date, review func(*compose.Document) diag.List) (*Mailing, diag.List) {
	m := &Mailing{edition: edition, document: document, form: edition.Document(document), fields: map[string][]doc.Field{}}
	findings := slices.Clone(edition.Findings)
	if m.form == nil {
		m.date, m.clauses = date, clausesOf(edition.Document("agb"))
	} else if m.form.Findings.Failed() {
		return nil, m.form.Findings
	}
	if findings.Add(m.readOffers()...); findings.Failed() {
		return nil, findings
	}
	if findings.Add(m.proveOffers(review)...); findings.Failed() {
		return nil, findings
	}
	return m, findings
}

func (m *Mailing) readOffers() diag.List {
	facts := m.edition.Facts()
	if m.form != nil && !facts.Has(catalog.PricesPart) {
		m.offers = []offer{{}}
		return nil
	}
	sheet, err := facts.Prices()
	if err != nil {
		return diag.From(err)
	}
	for _, t := range sheet.Tariffs {
		m.offers = append(m.offers, offer{tariff: t})
	}
	if !strings.HasPrefix(m.document, priceChangePrefix) {
		return nil
	}
	announcement, findings := announce(m.edition, sheet, m.date)
	for i := 0; announcement != nil && i < len(m.offers); i++ {
		m.offers[i].change, m.offers[i].fault = announcement.change(m.offers[i].tariff)
	}
	return findings
}

// proveOffers fails if the document can be made for no tariff. Otherwise only the rows of a faulty one are rejected.
func (m *Mailing) proveOffers(review func(*compose.Document) diag.List) diag.List {
	var warnings, faults diag.List
	sound := false
	for i := range m.offers {
		o := &m.offers[i]
		if o.fault == nil {
			findings := m.prove(*o, review)
			if o.fault = findings.Err(); o.fault == nil {
				warnings.Add(findings...)
			}
		}
		faults.Add(diag.From(o.fault)...)
		sound = sound || o.fault == nil
	}
	if !sound {
		return faults
	}
	return warnings
}

func (m *Mailing) prove(o offer, review func(*compose.Document) diag.List) diag.List {
	customer := specimen()
	if err := m.complete(customer, o); err != nil {
		return diag.From(err)
	}
	document := m.edition.ForCustomer(m.document, customer)
	findings := document.Findings
	if review != nil {
		findings = review(document)
	}
	if findings.Failed() {
		return findings
	}
	maps.Copy(m.fields, fieldsByName(document.Tree))
	var err error
	if m.renderer == nil {
		theme := *m.edition.Theme
		if m.form == nil && len(document.Tree.FoldMarks) > 0 {
			theme.Margins.Left, theme.Margins.Right = letterLeft, letterRight
		}
		if m.renderer, err = render.New(&theme); err != nil {
			return diag.From(err)
		}
	}
	_, err = m.renderer.Typeset(document.Tree)
	return append(findings, diag.From(err)...)
}

// letter is a document that is set for one customer.
type letter struct {
	pages *render.Pages
	info  doc.Info
}

// typeset makes a customer's pages. Its error may hold their data.
func (m *Mailing) typeset(customer *Customer) (letter, error) {
	document := m.edition.ForCustomer(m.document, customer)
	if err := document.Findings.Err(); err != nil {
		return letter{}, err
	}
	fill(document.Tree, customer)
	pages, err := m.renderer.Typeset(document.Tree)
	info := m.edition.Info(document)
	if !m.date.IsZero() {
		info.Date = m.date.Time()
	}
	return letter{pages, info}, err
}

func clausesOf(terms *compose.Document) map[string]bool {
	ids := map[string]bool{}
	if terms == nil || terms.Tree == nil {
		return ids
	}
	for block := range doc.Walk(terms.Tree.Blocks) {
		switch b := block.(type) {
		case *doc.Heading:
			ids[b.ID] = b.Number.Citation != ""
		case *doc.List:
			for _, item := range b.Items {
				ids[item.ID] = item.Number.Citation != ""
			}
		}
	}
	return ids
}
