// Package mailing makes one document of an edition for every customer of a table.
//
// New checks all that does not depend on a customer, Mailing.Open finds the table's columns, and Mailing.Run streams
// its rows into a folder. No error or finding of this package holds a customer's data: only the reject file does.
package mailing

import (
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

// priceChangePrefix starts the name of every document that announces new prices.
const priceChangePrefix = "preisaenderung"

// Mailing is one document of an edition, ready to be made for any customer. It is safe for concurrent use.
type Mailing struct {
	edition  *compose.Edition
	document string
	theme    doc.Theme
	renderer *render.Renderer
	// form is the edition's own blank document, and nil for one that only exists for a customer.
	form *compose.Document
	// date is zero for a form, which prints none.
	date    input.Date
	clauses map[string]bool
	// fields has the document's form fields by name: one, or the options of a choice. A column that only a template
	// asks for has none.
	fields map[string][]doc.Field
	offers []offer
}

// offer is a tariff with what all its customers' letters share.
type offer struct {
	tariff *tariff.Tariff
	change *Change
	// enclosure is nil if the document has none, or it is empty for this tariff.
	enclosure *enclosure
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
