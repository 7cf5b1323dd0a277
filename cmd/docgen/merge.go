package main

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/mailing"
)

// defaultPerFile is a stack that a print shop handles well, and that takes little memory.
const defaultPerFile = 250

type mergeCmd struct {
	Product    string        `required:"" placeholder:"P" help:"The product, by the name of its folder."`
	ValidFrom  input.Date    `placeholder:"DATE" help:"The edition's day; for a price change, the first day of the new prices (default: today)."`
	Document   string        `required:"" placeholder:"NAME" help:"preisaenderung, vertragszusammenfassung, kundenkopie, auftrag, or another form."`
	Customers  string        `required:"" placeholder:"FILE" help:"A table of customers: .csv, .xlsx or .jsonl."`
	LetterDate input.Date    `placeholder:"DATE" aliases:"date" help:"The date that letters bear (default: today)."`
	Map        []string      `placeholder:"COLUMN=HEADING" sep:"none" help:"Read a column from a heading of your own; may be repeated."`
	Print      bool          `help:"Write print files of many letters, not a file for each customer."`
	PerFile    *int          `placeholder:"N" help:"Letters in a print file (default: 250); implies --print."`
	CropMarks  bool          `help:"Add crop marks to the print files; implies --print."`
	Shard      mailing.Shard `placeholder:"I/N" help:"Do only part I of N, counted from 1 or from 0."`
}

func (*mergeCmd) Help() string {
	return `Writes out/merge/<product>/<valid-from>/<document>/<kundennummer>.pdf. That folder then holds the letters of this table and no others. A bad row goes to rejected.csv there, and the exit code is 1. After a kill, the same command resumes.

The columns are kundennummer, anrede, vorname, nachname, firma, strasse, plz, ort, tarif, verbrauch (or verbrauch_ht and verbrauch_nt), iban, zaehlernummer and marktlokation.

Examples:

	docgen merge --product sparinstrom --valid-from 2026-03-01 --document preisaenderung \
	    --customers kunden.csv --letter-date 2026-01-15
	docgen merge --product sparinstrom --document kundenkopie --customers auftraege.xlsx --map kundennummer=Konto`
}

func (c *mergeCmd) Run(s *session) error {
	options, err := c.options(s)
	if err != nil {
		return err
	}
	project, err := s.project()
	if err != nil {
		return err
	}
	edition, err := s.edition(project, c.Product, c.ValidFrom)
	if err != nil {
		return err
	}
	letters, err := c.mailing(s, edition)
	if err != nil {
		return err
	}
	mapping, err := c.mapping(letters.Columns())
	if err != nil {
		return err
	}
	open := func() (*mailing.Customers, diag.List) {
		return letters.Open(os.DirFS(filepath.Dir(c.Customers)), filepath.Base(c.Customers), c.Customers, mapping)
	}
	// A finding shows no line of this file, wherever it lies.
	s.loose = map[string][]byte{c.Customers: nil}
	customers, findings := open()
	if err := s.report(findings); err != nil {
		return err
	}
	defer customers.Close()

	if sameFile(filepath.Dir(c.Customers), letters.Folder(options)) {
		return badCallf("correct the rows in the customers' own file, or give another --out",
			"%s lies in the folder that this run would replace", c.Customers)
	}
	options.Inputs = mailing.Inputs(programIdentity(), s.folders, edition)
	bar := newProgressBar(s.stderr)
	if bar != nil {
		options.Progress = bar.update
		go func() {
			defer diag.Recover(new(diag.List)) // the run meets the same fault, and reports it
			if again, _ := open(); again != nil {
				bar.total.Store(int64(again.Count()))
				again.Close()
			}
		}()
	}
	report, findings := letters.Run(customers, options)
	bar.clear()
	if err := s.report(findings); err != nil {
		return err
	}
	return c.show(s, report)
}

func (c *mergeCmd) options(s *session) (mailing.Options, error) {
	options := mailing.Options{Out: s.Out, Shard: c.Shard, CropMarks: c.CropMarks}
	switch {
	case c.PerFile != nil && (*c.PerFile < 1 || *c.PerFile > mailing.MaxPerFile):
		return options, badCallf("", "--per-file takes a number from 1 to %d", mailing.MaxPerFile)
	case c.PerFile != nil:
		options.PerFile = *c.PerFile
	case c.Print || c.CropMarks:
		options.PerFile = defaultPerFile
	}
	if _, err := os.Stat(c.Customers); err != nil {
		return options, badCall(input.Unreadable(c.Customers, err))
	}
	return options, nil
}

func (c *mergeCmd) mailing(s *session, edition *compose.Edition) (*mailing.Mailing, error) {
	// Telling the forms from the other documents means composing them all, which a letter need not wait for.
	if !slices.Contains(edition.CustomerDocuments(), c.Document) {
		if known := mailing.Documents(edition); !slices.Contains(known, c.Document) {
			return nil, badCallf(diag.Suggest(c.Document, known), "%s has no document %q to make for a customer", c.Product, c.Document)
		}
	}
	checker, err := s.checker()
	if err != nil {
		return nil, err
	}
	letters, findings := mailing.New(edition, c.Document, cmp.Or(c.LetterDate, s.today()), func(specimen *compose.Document) diag.List {
		return checker.Review(edition, []*compose.Document{specimen}, specimen.Findings)
	})
	return letters, s.report(findings)
}

func (c *mergeCmd) mapping(columns []string) (map[string]string, error) {
	mapping := map[string]string{}
	for _, pair := range c.Map {
		column, heading, _ := strings.Cut(pair, "=")
		column, heading = strings.ToLower(strings.TrimSpace(column)), strings.TrimSpace(heading)
		switch {
		case heading == "":
			return nil, badCallf("write --map nachname=Name", "--map %s names no heading", pair)
		case !slices.Contains(columns, column):
			return nil, badCallf(diag.Suggest(column, columns), "--map: there is no column %q", column)
		case mapping[column] != "":
			return nil, badCallf("", "--map names the column %s twice", column)
		}
		mapping[column] = heading
	}
	return mapping, nil
}

func (*mergeCmd) show(s *session, report mailing.Report) error {
	s.printf("%s  %s\n", report.Folder, counted(report.Files, "file"))
	s.printf("%s read: %d written, %d rejected\n", counted(report.Read, "row"), report.Written, report.Rejected)
	if report.Kept > 0 {
		s.notef("resumed: %d of those written were there already", report.Kept)
	}
	if report.Removed > 0 {
		s.notef("removed %s of an earlier run", counted(report.Removed, "file"))
	}
	if report.Rejected == 0 {
		return nil
	}
	return diag.Finding{
		Severity: diag.Error, Message: fmt.Sprintf("%s rejected; %s has the lines and reasons", counted(report.Rejected, "row"), report.RejectFile),
		Hint: "correct the customers' file and run the same command again",
	}
}

// programIdentity differs between any two builds, whose letters might.
func programIdentity() string {
	hash := crc32.NewIEEE()
	if path, err := os.Executable(); err == nil {
		if file, err := os.Open(path); err == nil {
			_, _ = io.Copy(hash, file) // at worst the version alone tells them apart
			_ = file.Close()
		}
	}
	return fmt.Sprint(version, " ", hash.Sum32())
}
