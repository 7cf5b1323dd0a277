package main

import (
	"path/filepath"
	"slices"
	"strings"

	"docgen/content"
	"docgen/internal/approval"
	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/input"
	"docgen/internal/safefile"
)

type approveCmd struct {
	Product     string     `placeholder:"P" help:"The product, by the name of its folder."`
	ValidFrom   input.Date `placeholder:"DATE" help:"The edition's first day, as docgen list shows it."`
	All         bool       `help:"Every edition that is not approved; with --product, of that product."`
	By          string     `required:"" placeholder:"NAME" help:"Who approves."`
	PublishFrom input.Date `placeholder:"DATE" help:"Keep the edition, and all later ones, off the site before this day."`
}

func (*approveCmd) Help() string {
	return `Writes content/approvals/<product>/<valid-from>.yaml. Any later change to the edition's words or figures voids the approval.

Examples:

	docgen approve --product hausstrom --valid-from 2026-01-01 --by "Ihr Name"
	docgen approve --product hausstrom --valid-from 2027-01-01 --by "Ihr Name" --publish-from 2026-11-16`
}

func (c *approveCmd) Run(s *session) error {
	var err error
	switch c.By, err = approval.Name(c.By); {
	case err != nil:
		return badCallf("name the person who approves", "--by: %v", err)
	case c.All == !c.ValidFrom.IsZero() || !c.All && c.Product == "":
		return badCallf("docgen list shows the editions", "give either --product and --valid-from, or --all")
	case c.All && !c.PublishFrom.IsZero():
		return badCallf("give --product and --valid-from", "--publish-from holds back one edition")
	case c.PublishFrom.After(c.ValidFrom):
		return badCallf("", "an edition cannot be held back beyond %s, when it takes effect", c.ValidFrom.ISO())
	}
	project, err := s.project()
	if err != nil {
		return err
	}
	if s.folders.Content.FS == content.FS {
		return badCallf("run it in your project, or start one with docgen init DIR", "the built-in sample cannot be approved")
	}
	editions, err := c.editions(s, project)
	if err != nil {
		return err
	}
	checker, err := s.checker()
	if err != nil {
		return err
	}
	var builder build.Builder
	for _, status := range editions {
		_, findings := builder.Render(status.Edition, build.Options{Formats: []build.Format{build.PDF}, DryRun: true, Review: checker.Review})
		s.findings.Add(findings...)
	}
	if s.findings.Failed() {
		return errReported
	}
	for _, status := range editions {
		if err := c.record(s, status); err != nil {
			return err
		}
	}
	if len(editions) == 0 {
		s.printf("every edition is approved already\n")
	}
	return nil
}

func (c *approveCmd) editions(s *session, project *compose.Project) ([]approval.Status, error) {
	if c.All {
		editions, err := s.survey(project, c.Product)
		return slices.DeleteFunc(editions, func(e approval.Status) bool { return e.State() == approval.Approved }), err
	}
	if err := checkProduct(project, c.Product); err != nil {
		return nil, err
	}
	var days []string
	for _, entry := range s.history(project, c.Product) {
		if days = append(days, entry.Day.ISO()); entry.Day == c.ValidFrom {
			editions, findings := approval.Survey(s.folders.Content, []compose.Entry{entry})
			return editions, s.report(findings)
		}
	}
	if s.findings.Failed() {
		return nil, errReported
	}
	return nil, badCallf("its editions start on "+strings.Join(days, ", "), "no edition of %s starts on %s", c.Product, c.ValidFrom.ISO())
}

func (c *approveCmd) record(s *session, status approval.Status) error {
	record := status.Approve(c.By, s.today())
	if !c.PublishFrom.IsZero() {
		record.PublishFrom = c.PublishFrom
	}
	if err := safefile.Write(filepath.FromSlash(status.Pos.File), record.YAML(), 0o644); err != nil {
		return err
	}
	s.printf("approved %s: %s\n", status.Name(), status.Pos.File)
	return nil
}

// survey gives the editions of one product, or of all, with their approvals. Their faults stay in the session.
func (s *session) survey(project *compose.Project, only string) ([]approval.Status, error) {
	products := project.Catalog.Products()
	if only != "" {
		if err := checkProduct(project, only); err != nil {
			return nil, err
		}
		products = []string{only}
	}
	var editions []approval.Status
	for _, product := range products {
		statuses, findings := approval.Survey(s.folders.Content, s.history(project, product))
		s.findings.Add(findings...)
		editions = append(editions, statuses...)
	}
	return editions, nil
}
