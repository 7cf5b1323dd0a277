package redline

import (
	"path/filepath"
	"slices"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// pricesPart is the part of the content that holds the price sheet.
const pricesPart = "preise"

// VersionOf composes an edition, to be one side of a comparison. The error holds findings.
func VersionOf(e *compose.Edition) (Version, error) {
	documents, findings := e.Documents()
	v := Version{Name: e.Day.ISO(), Dates: map[string][]input.Date{}}
	if facts := e.Facts(); facts.Has(pricesPart) {
		var err error
		v.Prices, err = facts.Prices()
		findings.Add(diag.From(err)...)
	}
	if findings.Failed() {
		return Version{}, findings
	}
	since := e.Product.Start
	for _, d := range documents {
		v.Documents, v.Dates[d.Name] = append(v.Documents, d.Tree), []input.Date{d.ValidFrom, d.Revised}
		since = max(since, d.ValidFrom, d.Revised)
	}
	v.Title = "Fassung vom " + since.String()
	return v, nil
}

// Editions compares two editions. The error holds the findings of both.
func Editions(before, after *compose.Edition) (*Report, error) {
	c, err := compareEditions(before, after)
	if err != nil {
		return nil, err
	}
	return &Report{Comparisons: []*Comparison{c}, Theme: after.Theme, Author: after.Supplier.Name}, nil
}

// compareEditions takes nil for a side on which the product does not exist.
func compareEditions(before, after *compose.Edition) (*Comparison, error) {
	var versions [2]Version
	var findings diag.List
	var named *compose.Edition
	for i, e := range []*compose.Edition{before, after} {
		if e != nil {
			var err error
			versions[i], err = VersionOf(e)
			findings, named = append(findings, diag.From(err)...), e
		}
	}
	if findings.Failed() {
		return nil, findings
	}
	c := Compare(versions[0], versions[1])
	c.Product, c.Title, c.Day = named.ID, named.Product.Name, named.Day
	return c, nil
}

// Projects compares the content at a git revision with today's: every edition that either has, of one product or, if
// product is empty, of all. The report holds those that differ. The error holds findings.
func Projects(base, work *compose.Project, revision, product string, today input.Date) (*Report, error) {
	products := slices.Compact(slices.Sorted(slices.Values(slices.Concat(productsOf(base), productsOf(work)))))
	if product != "" {
		products = []string{product}
	}
	report := &Report{Base: revision}
	var findings diag.List
	report.Theme, findings = work.Theme()
	for _, id := range products {
		before, oldErr := historyOf(base, id)
		after, newErr := historyOf(work, id)
		findings = slices.Concat(findings, diag.From(oldErr), diag.From(newErr))
		for _, day := range turningDays(slices.Concat(before, after)) {
			old, now := editionOn(before, day), editionOn(after, day)
			if old == nil && now == nil {
				continue
			}
			c, err := compareEditions(old, now)
			if findings.Add(diag.From(err)...); err != nil {
				continue
			}
			if !c.Differs() {
				report.unchanged = append(report.unchanged, c.names()...)
				continue
			}
			c.Day, c.InForce = day, !day.After(today)
			c.Old.Name, c.Old.Title = day.ISO()+" in "+revision, "Stand in "+revision
			c.New.Name, c.New.Title = "working tree", "Arbeitsstand"
			report.Comparisons = append(report.Comparisons, c)
		}
	}
	if findings.Failed() {
		return nil, findings
	}
	return report, nil
}

func productsOf(p *compose.Project) []string {
	if p.Catalog == nil {
		return nil
	}
	return p.Catalog.Products()
}

func historyOf(p *compose.Project, product string) ([]compose.Entry, error) {
	if !slices.Contains(productsOf(p), product) {
		return nil, nil
	}
	return p.History(product)
}

// turningDays are those on which an edition starts, or on which one is over.
func turningDays(entries []compose.Entry) []input.Date {
	var days []input.Date
	for _, entry := range entries {
		if days = append(days, entry.Day); !entry.Until.IsZero() {
			days = append(days, entry.Until.AddDays(1))
		}
	}
	slices.Sort(days)
	return slices.Compact(days)
}

func editionOn(history []compose.Entry, day input.Date) *compose.Edition {
	for _, entry := range history {
		if !day.Before(entry.Day) && (entry.Until.IsZero() || !day.After(entry.Until)) {
			return entry.Edition
		}
	}
	return nil
}

// Files compares two loose files that were composed without errors, whatever they are called.
func Files(oldPath, newPath string, before, after *compose.Document, theme *doc.Theme) *Report {
	version := func(path string, d *compose.Document) Version {
		tree := *d.Tree
		tree.Name = after.Name
		v := Version{Name: path, Title: path, Documents: []*doc.Document{&tree}, Dates: map[string][]input.Date{tree.Name: {d.ValidFrom, d.Revised}}}
		if filepath.Base(oldPath) != filepath.Base(newPath) {
			v.Title = filepath.Base(path)
		}
		return v
	}
	c := Compare(version(oldPath, before), version(newPath, after))
	c.Title = after.Tree.Title
	return &Report{Comparisons: []*Comparison{c}, Theme: theme}
}
