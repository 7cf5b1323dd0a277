package mailing

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/content"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/pdftest"
)

const (
	header = "kundennummer;anrede;vorname;nachname;firma;strasse;plz;ort;tarif;verbrauch;verbrauch_ht;verbrauch_nt;iban;zaehlernummer;marktlokation\n"
	erika  = "1;Frau;Erika;Muster;;Musterweg 1;85049;Ingolstadt;prima;2500;;;DE89 3704 0044 0532 0130 00;Z-17;41373559241\n"
	firm   = "2;Herr;Łukasz Grzegorz;Brzęczyszczykiewicz-Żółciński von Musterhausen;Şahin & Çağlayan Işık Großhandelsgesellschaft mbH & Co. KG;" +
		"Bürgermeister-Dr.-Muster-Straße 128 a;1067;Dresden;Preissystem SPEZIAL;;2.100;1400 kWh;FR1420041010050500013M02606;;\n"
	newPrices = "products/sparinstrom/preise/2026-03-01.yaml"
)

// setup is a call of merge on the sample. Its zero value makes the price-change letter.
type setup struct {
	product, day, document, date string
	// edits replace the first of two texts by the second in a content file. Without a first, they write the file.
	edits   map[string][2]string
	without []string
	mapping map[string]string
	Options
}

func (s setup) folders(tb testing.TB) compose.Folders {
	tb.Helper()
	files := fstest.MapFS{}
	err := fs.WalkDir(content.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		for _, prefix := range s.without {
			if strings.HasPrefix(name, prefix) {
				return err
			}
		}
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{}
			files[name].Data, err = fs.ReadFile(content.FS, name)
		}
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	for name, edit := range s.edits {
		if edit[0] == "" {
			files[name] = &fstest.MapFile{Data: []byte(edit[1])}
			continue
		}
		before, after, found := strings.Cut(string(files[name].Data), edit[0])
		if !found {
			tb.Fatalf("%s lacks %q", name, edit[0])
		}
		files[name].Data = []byte(before + edit[1] + after)
	}
	return compose.Folders{Content: compose.Folder{FS: files, Name: "content"}}
}

func (s *setup) mailing(tb testing.TB) (*Mailing, diag.List) {
	tb.Helper()
	folders := s.folders(tb)
	project, findings := compose.Open(folders)
	day, _ := input.ParseDate(cmp.Or(s.day, "2026-03-01"))
	date, _ := input.ParseDate(cmp.Or(s.date, "2026-01-15"))
	if findings.Failed() {
		tb.Fatal(findings)
	}
	edition, err := project.Edition(cmp.Or(s.product, "sparinstrom"), day)
	if err != nil {
		tb.Fatal(err)
	}
	s.Inputs = Inputs("test", folders, edition)
	return New(edition, cmp.Or(s.document, "preisaenderung"), date, nil)
}

func (s setup) open(tb testing.TB, m *Mailing, table string) (*Customers, diag.List) {
	tb.Helper()
	return m.Open(fstest.MapFS{"k.csv": {Data: []byte(table)}}, "k.csv", "k.csv", s.mapping)
}

// result is a finished run.
type result struct {
	Report
	findings diag.List
	tb       testing.TB
}

func (s setup) run(tb testing.TB, table string) result {
	tb.Helper()
	m, findings := s.mailing(tb)
	if m == nil {
		tb.Fatal(findings)
	}
	customers, more := s.open(tb, m, table)
	if customers == nil {
		tb.Fatal(more)
	}
	defer customers.Close()
	if s.Out == "" {
		s.Out = tb.TempDir()
	}
	report, last := m.Run(customers, s.Options)
	if last.Failed() || report.Read != report.Written+report.Rejected {
		tb.Fatalf("%+v: %v", report, last)
	}
	return result{report, append(append(findings, more...), last...), tb}
}

func (r result) pdf(stem string) *pdftest.File {
	r.tb.Helper()
	if _, err := os.Stat(filepath.Join(r.Folder, stem+".pdf")); err != nil {
		r.tb.Fatal(err, r.rejects())
	}
	return pdftest.OpenFile(r.tb, filepath.Join(r.Folder, stem+".pdf"))
}

// rejects gives the reject file's rows without its header.
func (r result) rejects() [][]string {
	r.tb.Helper()
	if r.RejectFile == "" {
		return nil
	}
	data, err := os.ReadFile(r.RejectFile)
	if err != nil {
		r.tb.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(data)))
	reader.Comma, reader.FieldsPerRecord = ';', -1
	rows, err := reader.ReadAll()
	if err != nil {
		r.tb.Fatal(err)
	}
	return rows[1:]
}

// files gives the bytes of all that a user sees in the folder but the reject files.
func (r result) files() map[string]string {
	r.tb.Helper()
	entries, err := os.ReadDir(r.Folder)
	files := map[string]string{}
	for _, entry := range entries {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), rejectPrefix) {
			var data []byte
			data, err = os.ReadFile(filepath.Join(r.Folder, entry.Name()))
			files[entry.Name()] = string(data)
		}
	}
	if err != nil {
		r.tb.Fatal(err)
	}
	return files
}

func contains(tb testing.TB, text string, phrases ...string) {
	tb.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			tb.Errorf("%q is missing from:\n%s", phrase, text)
		}
	}
}

func rules(findings diag.List) string {
	var names []string
	for _, finding := range findings.Sorted() {
		names = append(names, string(finding.Severity)+" "+finding.Rule)
	}
	return strings.Join(names, ", ")
}

// many gives a table of customers numbered from 1, every fifth with two rates.
func many(n int) string {
	var table strings.Builder
	table.WriteString(header)
	for i := 1; i <= n; i++ {
		tariff := "prima"
		if i%5 == 0 {
			tariff = "spezial"
		}
		fmt.Fprintf(&table, "%d;Frau;Erika;Muster %d;;Musterweg %d;85049;Ingolstadt;%s;%d;;;;%d;\n", i, i, i%200, tariff, 1000+i%4000, 7000000+i)
	}
	return table.String()
}
