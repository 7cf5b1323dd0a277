package main

import (
	"fmt"
	"strings"

	"docgen/internal/approval"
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
	ValidFrom   input.Date       `json:"valid_from"`
	ValidUntil  input.Date       `json:"valid_until,omitzero"`
	Current     bool             `json:"current"`
	Changes     []string         `json:"changes"`
	Documents   []string         `json:"documents"`
	Digest      string           `json:"digest,omitempty"`
	Approval    approval.State   `json:"approval"`
	ApprovedBy  []listedApproval `json:"approved_by,omitempty"`
	Altered     []string         `json:"changed_since_approval,omitempty"`
	PublishFrom input.Date       `json:"publish_from,omitzero"`
}

type listedApproval struct {
	Name string     `json:"name"`
	Date input.Date `json:"date"`
}

func (c *listCmd) Run(s *session) error {
	project, err := s.project()
	if err != nil {
		return err
	}
	editions, err := s.survey(project, c.Product)
	if err != nil {
		return err
	}
	products, today := []listedProduct{}, s.today()
	for _, status := range editions {
		e := status.Edition
		if len(products) == 0 || products[len(products)-1].Product != e.ID {
			products = append(products, listedProduct{Product: e.ID})
		}
		product := &products[len(products)-1]
		product.Name, product.Supplier = e.Product.Name, e.Supplier.Name
		product.Editions = append(product.Editions, listed(status, today))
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

func listed(status approval.Status, today input.Date) listedEdition {
	edition := listedEdition{
		ValidFrom: status.Day, ValidUntil: status.Until, Current: status.Holds(today),
		Changes: append([]string{}, status.Changes...), Documents: status.Edition.Names,
		Digest: status.Digest, Approval: status.State(), Altered: status.Altered(), PublishFrom: status.PublishFrom,
	}
	for _, a := range status.Standing() {
		edition.ApprovedBy = append(edition.ApprovedBy, listedApproval{a.By, a.Date})
	}
	return edition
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
		s.printf("%s %s  %-10s  %s%s\n", mark, edition.ValidFrom.ISO(), edition.Approval, changes, edition.remarks(s.today()))
	}
	if end := p.Editions[len(p.Editions)-1].ValidUntil; !end.IsZero() {
		s.printf("  %s  last day\n", end.ISO())
	}
}

func (e listedEdition) remarks(today input.Date) string {
	var remarks []string
	for _, a := range e.ApprovedBy {
		remarks = append(remarks, fmt.Sprintf("by %s on %s", a.Name, a.Date.ISO()))
	}
	if len(e.Altered) > 0 {
		remarks = append(remarks, "changed since its approval: "+strings.Join(e.Altered, ", "))
	}
	if e.PublishFrom.After(today) {
		remarks = append(remarks, "held back until "+e.PublishFrom.ISO())
	}
	if remarks == nil {
		return ""
	}
	return "  (" + strings.Join(remarks, "; ") + ")"
}
