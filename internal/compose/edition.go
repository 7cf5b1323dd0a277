package compose

import (
	"slices"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Edition is one product as it stands on one day. It composes a document when it is first asked for,
// and is safe for concurrent use.
type Edition struct {
	// ID is the product's folder name.
	ID       string
	Product  *catalog.Product
	Supplier *catalog.Supplier
	Day      input.Date
	Theme    *doc.Theme
	// Names are those of its documents. Pack is their order in the pack, in which one may come twice.
	Names, Pack []string
	// Findings are the warnings that belong to no single document.
	Findings diag.List

	project   *Project
	drafts    memo[string, *draft]
	documents memo[string, *Document]
}

// Edition resolves a product on a day. The error holds findings.
func (p *Project) Edition(product string, day input.Date) (*Edition, error) {
	facts, err := p.Catalog.Edition(product, day)
	if err != nil {
		return nil, p.listEditions(product, day, err)
	}
	if tooMany := checkCount(max(len(facts.Product.Documents), len(facts.Product.Pack)), facts.Product.Pos); tooMany != nil {
		return nil, tooMany
	}
	e := &Edition{ID: product, Product: facts.Product, Supplier: facts.Supplier, Day: day, project: p}
	var ofDocuments, ofPack diag.List
	e.Names, ofDocuments = p.documentsOf(facts)
	e.Pack, ofPack = p.packOf(facts.Product, e.Names)
	e.Theme, e.Findings = p.theme(facts)
	if e.Findings = slices.Concat(e.Findings, ofDocuments, ofPack); e.Findings.Failed() {
		return nil, e.Findings
	}
	return e, nil
}

// listEditions adds the editions to the error for a day on which the product does not exist.
func (p *Project) listEditions(product string, day input.Date, err error) error {
	known, unknown := p.Catalog.Product(product)
	findings := slices.Clone(diag.From(err))
	if unknown != nil || len(findings) != 1 || !day.Before(known.Start) && (known.End.IsZero() || !day.After(known.End)) {
		return err
	}
	history, _ := p.History(product) // its faults are not what was asked about
	days := make([]string, len(history))
	for i, entry := range history {
		days[i] = entry.Day.ISO()
	}
	return findings[0].WithHint("its editions start on %s", strings.Join(days, ", "))
}

// On gives the same product on another day.
func (e *Edition) On(day input.Date) (*Edition, error) { return e.project.Edition(e.ID, day) }

// Facts gives a fresh view of the edition's prices, rates and facts.
func (e *Edition) Facts() *catalog.Edition {
	facts, _ := e.project.Catalog.Edition(e.ID, e.Day) // succeeded when e was made
	return facts
}

func (e *Edition) draft(name string) *draft {
	if !slices.Contains(e.Names, name) {
		return nil
	}
	return e.drafts.get(name, func() *draft {
		d := e.project.newDraft(e.Facts(), e.Names, e.project.kind(name), nil)
		d.readPart()
		return d
	})
}

// Document composes one of Names, once. It is nil for any other name.
func (e *Edition) Document(name string) *Document {
	d := e.draft(name)
	if d == nil {
		return nil
	}
	return e.documents.get(name, func() *Document { return d.finish(e.cited) })
}

// Documents composes all of Names, and returns every finding of the edition.
func (e *Edition) Documents() ([]*Document, diag.List) {
	documents, findings := make([]*Document, len(e.Names)), slices.Clone(e.Findings)
	for i, name := range e.Names {
		documents[i] = e.Document(name)
		findings.Add(documents[i].Findings...)
	}
	return documents, findings
}

// CustomerDocuments gives the names of the documents that only exist for a customer.
func (e *Edition) CustomerDocuments() []string {
	var names []string
	for _, k := range e.project.plan.Documents {
		if k.PerCustomer && !slices.ContainsFunc(e.project.plan.Documents, func(other kind) bool { return other.Enclosure == k.Name }) {
			names = append(names, k.Name)
		}
	}
	return names
}

// Enclosure names the document that follows a customer's document. It is empty if there is none.
func (e *Edition) Enclosure(name string) string { return e.project.kind(name).Enclosure }

// ForCustomer composes a document anew, with customer as the templates' .Customer. The tree is the caller's own.
func (e *Edition) ForCustomer(name string, customer any) *Document {
	d := e.project.newDraft(e.Facts(), e.Names, e.project.kind(name), customer)
	d.readPart()
	return d.finish(e.cited)
}

func (e *Edition) cited(name string) *citable {
	if d := e.draft(name); d != nil {
		return &d.citable
	}
	return nil
}

// Info describes a file that holds the given documents of the edition.
func (e *Edition) Info(documents ...*Document) doc.Info {
	title := strings.ToUpper(PackName[:1]) + PackName[1:]
	if len(documents) == 1 && documents[0].Tree != nil {
		title = documents[0].Tree.Title
	}
	if !strings.Contains(title, e.Product.Name) {
		title += " – " + e.Product.Name
	}
	var newest input.Date
	for _, document := range documents {
		newest = max(newest, document.ValidFrom, document.Revised)
	}
	return doc.Info{Title: title, Author: e.Supplier.Name, Date: newest.Time()}
}
