package main

import (
	"path/filepath"
	"slices"
	"strings"

	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/input"
	"docgen/internal/safefile"
	"docgen/render/doc"
)

type renderCmd struct {
	File      string     `arg:"" name:"FILE.md" help:"The Markdown file."`
	Output    string     `short:"o" placeholder:"FILE" help:"The file to write; .pdf, .html, .txt or .docx picks the format (default: FILE.pdf)."`
	Product   string     `placeholder:"P" help:"Use this product's facts, clauses, letterhead and theme."`
	ValidFrom input.Date `placeholder:"DATE" help:"The day of those facts (default: today)."`
}

func (*renderCmd) Help() string {
	return `Examples:

	docgen render hinweis.md -o hinweis.pdf
	docgen render entwurf.md -o entwurf.docx --product sparinstrom --valid-from 2026-03-01`
}

func (c *renderCmd) Run(s *session) error {
	if c.Output == "" {
		c.Output = strings.TrimSuffix(c.File, filepath.Ext(c.File)) + ".pdf"
	}
	format, err := formatOf(strings.TrimPrefix(filepath.Ext(c.Output), "."))
	if err != nil {
		return err
	}
	if sameFile(c.File, c.Output) {
		return badCallf("choose another name with -o", "%s would replace its own source", c.Output)
	}
	loose, err := s.composeLoose(c.File, c.Product, c.ValidFrom)
	if err != nil {
		return err
	}
	if err := s.report(loose.Findings); err != nil {
		return err
	}
	file, err := new(build.Builder).Loose(loose.theme, loose.info, loose.Tree, format)
	if err != nil {
		return err
	}
	if err := safefile.Write(c.Output, file.Data, 0o644); err != nil {
		return err
	}
	s.printf("%s\n", c.Output)
	return nil
}

// looseDocument is a loose file with all that it takes to judge or render it.
type looseDocument struct {
	*compose.Document
	project *compose.Project
	// edition is nil without a product.
	edition *compose.Edition
	theme   *doc.Theme
	info    doc.Info
}

// composeLoose reads a loose file, with the facts of a product if one is named. Its findings are left to the caller.
func (s *session) composeLoose(name, product string, day input.Date) (loose looseDocument, err error) {
	file, err := s.readLoose(name)
	if err != nil {
		return loose, err
	}
	if product != "" {
		if loose.project, err = s.project(); err != nil {
			return loose, err
		}
		if loose.edition, err = s.edition(loose.project, product, day); err != nil {
			return loose, err
		}
		loose.Document = loose.project.Loose(file, loose.edition)
		loose.theme, loose.info = loose.edition.Theme, loose.edition.Info(loose.Document)
		loose.Findings = slices.Concat(loose.Findings, loose.edition.Findings)
		return loose, nil
	}
	if loose.project, err = s.looseProject(); err != nil {
		return loose, err
	}
	theme, findings := loose.project.Theme()
	loose.Document, loose.theme = loose.project.Loose(file, nil), theme
	loose.Findings.Add(findings...)
	if loose.Tree != nil {
		loose.info.Title = loose.Tree.Title
	}
	if !day.IsZero() {
		loose.info.Date = day.Time()
	}
	return loose, nil
}
