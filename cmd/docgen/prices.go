package main

import "docgen/internal/input"

type pricesCmd struct {
	Product   string     `required:"" placeholder:"P" help:"The product, by the name of its folder."`
	ValidFrom input.Date `placeholder:"DATE" help:"The day (default: today)."`
	Format    string     `default:"text" enum:"text,json,csv" help:"text, json, or csv for Excel."`
}

func (*pricesCmd) Help() string {
	return `The CSV can be edited in Excel and saved as preise/DATE.csv or .xlsx, in place of the YAML.

Examples:

	docgen prices --product sparinstrom --valid-from 2026-03-01
	docgen prices --product sparinstrom --format csv > preise.csv`
}

func (c *pricesCmd) Run(s *session) error {
	project, err := s.project()
	if err != nil {
		return err
	}
	edition, err := s.edition(project, c.Product, c.ValidFrom)
	if err != nil {
		return err
	}
	facts := edition.Facts()
	sheet, err := facts.Prices()
	if err != nil {
		return err
	}
	s.findings.Add(facts.Warnings()...)
	export := sheet.Text
	switch c.Format {
	case "json":
		export = sheet.JSON
	case "csv":
		export = sheet.CSV
	}
	data, err := export()
	if err != nil {
		return err
	}
	_, err = s.stdout.Write(data)
	return err
}
