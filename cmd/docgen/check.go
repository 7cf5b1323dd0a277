package main

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"docgen/internal/build"
	"docgen/internal/catalog"
	"docgen/internal/check"
	"docgen/internal/diag"
	"docgen/internal/input"
)

type checkCmd struct {
	File      string     `arg:"" optional:"" name:"FILE.md" help:"A loose file; without it, the content."`
	Product   string     `placeholder:"P" help:"Only this product; with a file, the product whose facts it uses."`
	ValidFrom input.Date `placeholder:"DATE" help:"The day to judge by (default: today, or for all content each edition's first day)."`
	Strict    bool       `help:"Fail on warnings too."`
	Format    string     `default:"text" enum:"text,json,github" help:"text, json, or github for annotations."`
}

func (*checkCmd) Help() string {
	return `Passing these rules is no legal review.

Examples:

	docgen check
	docgen check --product sparinstrom --valid-from 2026-03-01 --strict
	docgen import agb.docx -o agb.md && docgen check agb.md`
}

func (c *checkCmd) Run(s *session) error {
	judge := c.content
	if c.File != "" {
		judge = c.loose
	}
	checker, err := judge(s)
	if _, isCall := errors.AsType[callError](err); isCall {
		return err
	}
	if !errors.Is(err, errReported) {
		s.findings.Add(diag.From(err)...)
	}
	// Here the findings are the result, so they go to standard output.
	findings := s.findings.Sorted()
	s.findings = nil
	if checker == nil {
		checker, _ = check.New(s.source, "")
	}
	if err := c.print(s, findings, checker.Compiled()); err != nil {
		return err
	}
	if findings.Failed() || c.Strict && len(findings) > 0 {
		return errReported
	}
	return nil
}

// checker reads the rules, with the user's own if the content has some.
func (s *session) checker() (*check.Checker, error) {
	checker, findings := check.New(s.source, path.Join(s.folders.Content.Name, "shared/recht.yaml"))
	return checker, s.report(findings)
}

func (c *checkCmd) content(s *session) (*check.Checker, error) {
	project, err := s.project()
	if err != nil {
		return nil, err
	}
	checker, err := s.checker()
	if err != nil {
		return nil, err
	}
	editions, err := s.editions(project, c.Product, c.ValidFrom)
	if err != nil {
		return checker, err
	}
	// Rates that have run out since are no fault of any edition, and must not fail --strict on a later day.
	s.findings = slices.DeleteFunc(s.findings, func(f diag.Finding) bool { return f.Severity == diag.Warning && f.Rule == catalog.RatesExpired })
	var builder build.Builder
	for _, edition := range editions {
		_, findings := builder.Render(edition, build.Options{Formats: []build.Format{build.PDF}, DryRun: true, Review: checker.Review})
		s.findings.Add(findings...)
	}
	return checker, nil
}

func (c *checkCmd) loose(s *session) (*check.Checker, error) {
	loose, err := s.composeLoose(c.File, c.Product, c.ValidFrom)
	if err != nil {
		return nil, err
	}
	if s.folders.Content.FS == nil {
		if s.folders.Content, err = openFolder(s.Content, "content"); err != nil {
			return nil, err
		}
	}
	checker, err := s.checker()
	if err != nil {
		return nil, err
	}
	findings := loose.Findings
	if !findings.Failed() {
		_, err := new(build.Builder).Loose(loose.theme, loose.info, loose.Tree, build.PDF)
		findings.Add(diag.From(err)...)
	}
	s.findings.Add(checker.Loose(loose.Document, loose.edition, cmp.Or(c.ValidFrom, s.today()), findings)...)
	return checker, nil
}

type jsonFinding struct {
	Rule     string        `json:"rule"`
	Severity diag.Severity `json:"severity"`
	File     string        `json:"file"`
	Line     int           `json:"line"`
	Column   int           `json:"column"`
	Message  string        `json:"message"`
	Hint     string        `json:"hint"`
}

func (c *checkCmd) print(s *session, findings diag.List, compiled input.Date) error {
	switch c.Format {
	case "json":
		list := []jsonFinding{}
		for _, f := range findings {
			list = append(list, jsonFinding{f.Rule, f.Severity, f.Pos.File, f.Pos.Line, f.Pos.Column, f.Message, f.Hint})
		}
		return s.printJSON(struct {
			Findings []jsonFinding `json:"findings"`
			Compiled input.Date    `json:"rules_compiled"`
		}{list, compiled})
	case "github":
		message := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
		property := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
		for _, f := range findings {
			s.printf("::%s file=%s,line=%d,col=%d,title=%s::%s\n", f.Severity, property.Replace(f.Pos.File), max(f.Pos.Line, 1), max(f.Pos.Column, 1),
				property.Replace(f.Rule), message.Replace(strings.TrimSpace(f.Message+"\n"+f.Hint)))
		}
	default:
		if err := diag.Print(s.stdout, findings, s.source); err != nil {
			return err
		}
	}
	s.printf("%s, %s. The rules of law were compiled up to %s; passing them is no legal review.\n",
		counted(findings.Count(diag.Error), "error"), counted(findings.Count(diag.Warning), "warning"), compiled.ISO())
	return nil
}
