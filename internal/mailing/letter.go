package mailing

import (
	"iter"
	"maps"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/render"
	"docgen/render/doc"
)

const (
	// A letter's margins in mm, by DIN 5008: its text lines up with the address in the window.
	letterLeft, letterRight = 25, 20
	// letterSize is the smallest size of a letter's text, in points.
	letterSize = 10
)

// letter is a document that is set for one customer, followed by its enclosure if it has one.
type letter struct {
	pages []*render.Pages
	info  doc.Info
}

func (l letter) sheets() int {
	pages := 0
	for _, part := range l.pages {
		pages += part.Count()
	}
	return (pages + 1) / 2
}

// enclosure knows a tariff and no customer, so it is set once for all letters.
type enclosure struct {
	tree  *doc.Document
	pages *render.Pages
}

// compose makes a document with its fields filled in. Its findings may hold the customer's data.
func (m *Mailing) compose(name string, customer *Customer) *compose.Document {
	document := m.edition.ForCustomer(name, customer)
	if !document.Findings.Failed() {
		fill(document.Tree, customer)
	}
	return document
}

// unlink keeps the citation of another document from looking like a link, since none comes with a customer's.
func unlink(tree *doc.Document) *doc.Document {
	for text := range doc.Texts(tree.Blocks) {
		for i := range text {
			if link := text[i].Link; link != nil && link.Document != "" && link.Document != tree.Name {
				text[i].Link = nil
			}
		}
	}
	return tree
}

// typeset makes a customer's pages. Its error may hold their data.
func (m *Mailing) typeset(customer *Customer) (letter, error) {
	document := m.compose(m.document, customer)
	if err := document.Findings.Err(); err != nil {
		return letter{}, err
	}
	pages, err := m.renderer.Typeset(unlink(document.Tree))
	if err != nil {
		return letter{}, err
	}
	l := letter{[]*render.Pages{pages}, m.edition.Info(document)}
	if customer.enclosure != nil {
		l.pages = append(l.pages, customer.enclosure.pages)
	}
	if !m.date.IsZero() {
		l.info.Date = m.date.Time()
	}
	return l, nil
}

// Theme is the look in which the documents are set.
func (m *Mailing) Theme() *doc.Theme { return &m.theme }

// Trees yields each row's document and enclosure, for setting them by other means. An error may hold the row's data.
func (m *Mailing) Trees(customers *Customers) iter.Seq2[[]*doc.Document, error] {
	return func(yield func([]*doc.Document, error) bool) {
		for row := range customers.rows {
			var trees []*doc.Document
			customer, _, err := m.customer(customers, row)
			if err == nil {
				document := m.compose(m.document, customer)
				if err = document.Findings.Err(); err == nil {
					trees = append(trees, unlink(document.Tree))
				}
			}
			if err == nil && customer.enclosure != nil {
				trees = append(trees, customer.enclosure.tree)
			}
			if !yield(trees, err) {
				return
			}
		}
	}
}

// proveOffers fails if the document can be made for no tariff. Otherwise only the rows of a faulty one are rejected.
func (m *Mailing) proveOffers(review func(*compose.Document) diag.List) diag.List {
	var warnings, faults diag.List
	sound := false
	for i := range m.offers {
		o := &m.offers[i]
		if o.fault == nil {
			findings := m.prove(o, review)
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

// prove sets a tariff's enclosure and a specimen, and learns from that which further columns the document takes.
func (m *Mailing) prove(o *offer, review func(*compose.Document) diag.List) diag.List {
	customer := specimen()
	if err := m.complete(customer, *o); err != nil {
		return diag.From(err)
	}
	tree, pages, findings := m.try(m.document, customer, review)
	if findings.Failed() {
		return findings
	}
	for name := range customer.asked {
		m.fields[name] = nil
	}
	maps.Copy(m.fields, fieldsByName(tree))
	whole := letter{pages: []*render.Pages{pages}}
	if name := m.edition.Enclosure(m.document); name != "" {
		tree, pages, more := m.try(name, &Customer{Date: m.date, Tariff: o.tariff, Change: o.change, clauses: m.clauses}, review)
		if findings.Add(more...); pages != nil {
			o.enclosure, whole.pages = &enclosure{tree, pages}, append(whole.pages, pages)
		}
	}
	if sheets := whole.sheets(); sheets > 1 && len(tree.FoldMarks) > 0 {
		findings.Add(diag.Warnf("sheets", inFile(tree.Pos), "the letter takes %d sheets", sheets).WithHint("a shorter text or reason may bring it onto one"))
	}
	return findings
}

// try gives no pages for a faulty document, or for an enclosure that is empty.
func (m *Mailing) try(name string, customer *Customer, review func(*compose.Document) diag.List) (*doc.Document, *render.Pages, diag.List) {
	document := m.compose(name, customer)
	tree, findings := document.Tree, document.Findings
	if review != nil {
		findings = review(document)
	}
	if findings.Failed() || name != m.document && len(tree.Blocks) == 0 {
		return nil, nil, findings
	}
	tree.Enclosure = name != m.document
	var err error
	if m.renderer == nil {
		if m.theme = *m.edition.Theme; m.form == nil && len(tree.FoldMarks) > 0 {
			m.theme.Margins.Left, m.theme.Margins.Right = letterLeft, letterRight
			m.theme.Sizes.Body = max(m.theme.Sizes.Body, letterSize)
		}
		if m.renderer, err = render.New(&m.theme); err != nil {
			return nil, nil, diag.From(err)
		}
	}
	pages, err := m.renderer.Typeset(unlink(tree))
	return tree, pages, append(findings, diag.From(err)...)
}
