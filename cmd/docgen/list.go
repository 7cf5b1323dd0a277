package main

import (
	"strings"

	"docgen/internal/input"
)

type listCmd struct {
	Product string `placeholder:"P" help:"Only this product."`
	Format  string `default:"text" enum:"text,json" help:"text or json."`
}

type listedProduct struct {
	Product  string          `json:"product"`
	Name     string          `json:"name"`
	Supplier string          `json:"supplier"`
	Editions []listedEdition `json:"editions"`
}

type listedEdition struct {
	ValidFrom  input.Date `json:"valid_from"`
	ValidUntil input.Date `json:"valid_until,omitzero"`
	Current    bool       `json:"current"`
	Changes    []string   `json:"changes"`
	Documents  []string   `json:"documents"`
}

func (c *listCmd) Run(s *session) error {
	project, err := s.project()
	if err != nil {
		return err
	}
	ids := project.Catalog.Products()
	if c.Product != "" {
		if err := checkProduct(project, c.Product); err != nil {
			return err
		}
		ids = []string{c.Product}
	}
	products, today := []listedProduct{}, s.today()
	for _, id := range ids {
		product := listedProduct{Product: id}
		for _, entry := range s.history(project, id) {
			// A text that cannot be read hides the parts that it uses, and so the editions that they start.
			_, findings := entry.Edition.Documents()
			if findings.Failed() {
				s.findings.Add(findings...)
			}
			product.Name, product.Supplier = entry.Edition.Product.Name, entry.Edition.Supplier.Name
			product.Editions = append(product.Editions, listedEdition{
				ValidFrom: entry.Day, ValidUntil: entry.Until, Current: entry.Holds(today),
				Changes: append([]string{}, entry.Changes...), Documents: entry.Edition.Names,
			})
		}
		if len(product.Editions) > 0 {
			products = append(products, product)
		}
	}
	if c.Format == "json" {
		return s.printJSON(struct {
			Products []listedProduct `json:"products"`
		}{products})
	}
	for i, product := range products {
		if i > 0 {
			s.printf("\n")
		}
		product.print(s)
	}
	return nil
}

func (p listedProduct) print(s *session) {
	s.printf("%s: %s, %s\n", p.Product, p.Name, p.Supplier)
	for _, edition := range p.Editions {
		mark, changes := " ", "first edition"
		if edition.Current {
			mark = "*"
		}
		if len(edition.Changes) > 0 {
			changes = strings.Join(edition.Changes, ", ")
		}
		s.printf("%s %s  %s\n", mark, edition.ValidFrom.ISO(), changes)
	}
	if end := p.Editions[len(p.Editions)-1].ValidUntil; !end.IsZero() {
		s.printf("  %s  last day\n", end.ISO())
	}
}
