package main

import (
	"path/filepath"
	"slices"
	"strings"

	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
)

type buildCmd struct {
	Product   string     `placeholder:"P" help:"The product, by the name of its folder."`
	All       bool       `help:"Every edition of every product; with --valid-from, every product on that day."`
	ValidFrom input.Date `placeholder:"DATE" help:"The day, as 2026-03-01, 01.03.2026 or \"1. März 2026\" (default: today)."`
	Document  []string   `placeholder:"NAME" help:"Only this document, such as agb, or vertragsunterlagen for the pack."`
	Format    []string   `default:"pdf" placeholder:"pdf,html,txt,docx" help:"The formats to write (default: pdf)."`
	Print     bool       `help:"Also write the print shop's files, *-druck.pdf."`
	CropMarks bool       `help:"Add crop marks to the print files; implies --print."`
}

func (*buildCmd) Help() string {
	return `Writes the documents, the whole pack and manifest.json to out/<product>/<valid-from>/. A failed build changes no file.

Examples:

	docgen build --product sparinstrom --valid-from 2026-03-01
	docgen build --product sparinstrom --valid-from 01.03.2026 --document agb --format html,docx
	docgen build --all --print`
}

func (c *buildCmd) Run(s *session) error {
	if c.All == (c.Product != "") {
		return badCallf("docgen list shows the products", "give either --product or --all")
	}
	options, err := c.options()
	if err != nil {
		return err
	}
	project, err := s.project()
	if err != nil {
		return err
	}
	checker, err := s.checker()
	if err != nil {
		return err
	}
	options.Review = checker.Review
	editions, err := s.editions(project, c.Product, c.ValidFrom)
	if err != nil {
		return err
	}
	jobs, err := c.jobs(editions, options)
	if err != nil {
		return err
	}
	var builder build.Builder
	if s.findings.Failed() {
		for _, job := range jobs {
			_, findings := builder.Render(job.Edition, job.Options)
			s.findings.Add(findings...)
		}
		return errReported
	}
	folders, findings := builder.Write(s.Out, jobs)
	for _, folder := range folders {
		c.show(s, folder)
	}
	return s.report(findings)
}

func (c *buildCmd) options() (build.Options, error) {
	options := build.Options{CropMarks: c.CropMarks}
	for _, name := range c.Format {
		format, err := formatOf(name)
		if err != nil {
			return options, err
		}
		if !slices.Contains(options.Formats, format) {
			options.Formats = append(options.Formats, format)
		}
	}
	if c.Print || c.CropMarks {
		options.Formats = append(options.Formats, build.PrintPDF)
	}
	if len(options.Formats) == 0 {
		return options, badCallf("write pdf, html, txt or docx", "--format is empty")
	}
	return options, nil
}

func formatOf(name string) (build.Format, error) {
	format := build.Format(strings.ToLower(strings.TrimSpace(name)))
	if !slices.Contains(build.Formats(), format) {
		return "", badCallf("the formats are pdf, html, txt and docx", "there is no format %q", name)
	}
	return format, nil
}

func (c *buildCmd) jobs(editions []*compose.Edition, options build.Options) ([]build.Job, error) {
	var jobs []build.Job
	known := []string{compose.PackName}
	for _, edition := range editions {
		known = append(known, edition.Names...)
		options.Documents = nil
		for _, name := range append(slices.Clone(edition.Names), compose.PackName) {
			if slices.Contains(c.Document, name) {
				options.Documents = append(options.Documents, name)
			}
		}
		if len(c.Document) == 0 || options.Documents != nil {
			jobs = append(jobs, build.Job{Edition: edition, Options: options})
		}
	}
	for _, name := range c.Document {
		if !slices.Contains(known, name) && len(editions) > 0 {
			return nil, badCallf(diag.Suggest(name, known), "there is no document %q to build", name)
		}
	}
	return jobs, nil
}

func (c *buildCmd) show(s *session, folder build.Folder) {
	for _, name := range folder.Removed {
		s.notef("removed %s, whose text no longer holds", filepath.Join(folder.Path, name))
	}
	if c.All {
		s.printf("%s  %s\n", folder.Path, counted(len(folder.Written), "file"))
		return
	}
	s.printf("%s\n", folder.Path)
	for _, entry := range folder.Written {
		pages := ""
		if entry.Pages > 0 {
			pages = counted(entry.Pages, "page")
		}
		s.printf("  %-30s %8s %5d KiB\n", entry.File, pages, (entry.Bytes+1023)/1024)
	}
}
