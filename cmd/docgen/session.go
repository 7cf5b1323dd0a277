package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"
	_ "time/tzdata" // Windows has no zone files

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/jsontext"
)

// globals are the flags of every command.
type globals struct {
	Content   string     `placeholder:"DIR" group:"Folders" help:"Words and figures (default: content, else the built-in sample)."`
	Templates string     `placeholder:"DIR" group:"Folders" help:"Templates that replace built-in ones (default: templates)."`
	Fonts     string     `placeholder:"DIR" group:"Folders" help:"Fonts that the theme names (default: fonts)."`
	Out       string     `placeholder:"DIR" group:"Folders" default:"out" help:"Where files are written (default: out)."`
	Today     input.Date `placeholder:"DATE" help:"Act as on this day (default: today in Germany)."`
}

// session is one run of a command.
type session struct {
	*globals
	stdout, stderr io.Writer
	// findings are printed together when the command ends. An error among them sets the exit code.
	findings diag.List
	folders  compose.Folders
	// loose has the bytes of the files that the call named, for their source lines. One that must not show has nil.
	loose map[string][]byte
}

func (s *session) printf(format string, args ...any) { _, _ = fmt.Fprintf(s.stdout, format, args...) }

// notef writes a line that is no part of the result.
func (s *session) notef(format string, args ...any) {
	_, _ = fmt.Fprintf(s.stderr, "docgen: "+format+"\n", args...)
}

func (s *session) printJSON(value any) error {
	data, err := jsontext.Marshal(value)
	if err == nil {
		_, err = s.stdout.Write(data)
	}
	return err
}

// report keeps findings for the end of the run, and gives an error if the command cannot go on.
func (s *session) report(findings diag.List) error {
	s.findings.Add(findings...)
	if findings.Failed() {
		return errReported
	}
	return nil
}

func (s *session) today() input.Date {
	if !s.Today.IsZero() {
		return s.Today
	}
	germany, _ := time.LoadLocation("Europe/Berlin") // embedded above
	return input.DateOf(time.Now().In(germany).Date())
}

// source gives the text of a file that a finding names.
func (s *session) source(file string) (string, bool) {
	if data, ok := s.loose[file]; ok {
		text, findings := input.Text(file, data)
		return text, data != nil && !findings.Failed()
	}
	return s.folders.Source(file)
}

// checkProduct blames the call for a product that the content lacks.
func checkProduct(project *compose.Project, product string) error {
	if products := project.Catalog.Products(); !slices.Contains(products, product) {
		return badCallf(diag.Suggest(product, products), "there is no product %q", product)
	}
	return nil
}

// edition resolves a product on a day, which is today if it is zero.
func (s *session) edition(project *compose.Project, product string, day input.Date) (*compose.Edition, error) {
	if err := checkProduct(project, product); err != nil {
		return nil, err
	}
	if day.IsZero() {
		day = s.today()
	}
	edition, err := project.Edition(product, day)
	if isNoEdition(err) {
		return nil, badCall(err)
	}
	return edition, err
}

func isNoEdition(err error) bool {
	return slices.ContainsFunc(diag.From(err), func(f diag.Finding) bool { return f.Rule == catalog.NoEdition })
}

// history lists a product's editions. Its faults, and a warning if the rates have run out, stay in the session.
func (s *session) history(project *compose.Project, product string) []compose.Entry {
	history, err := project.History(product)
	s.findings.Add(diag.From(err)...)
	if err == nil {
		s.findings.Add(project.RatesRunOut(history[len(history)-1], s.today())...)
	}
	return history
}

// editions gives one product on a day, else all products on that day, else every edition. The faults of single
// products stay in the session, so that the others can report theirs too.
func (s *session) editions(project *compose.Project, only string, day input.Date) ([]*compose.Edition, error) {
	if only != "" {
		edition, err := s.edition(project, only, day)
		return []*compose.Edition{edition}, err
	}
	var editions []*compose.Edition
	for _, product := range project.Catalog.Products() {
		if day.IsZero() {
			for _, entry := range s.history(project, product) {
				editions = append(editions, entry.Edition)
			}
		} else if edition, err := project.Edition(product, day); err == nil {
			editions = append(editions, edition)
		} else if !isNoEdition(err) {
			s.findings.Add(diag.From(err)...)
		}
	}
	if len(editions) == 0 && !s.findings.Failed() {
		return nil, badCallf("docgen list shows the editions", "there is no such edition")
	}
	return editions, nil
}

// readLoose reads a file that the call names.
func (s *session) readLoose(name string) (compose.LooseFile, error) {
	data, err := input.ReadFile(os.DirFS(filepath.Dir(name)), filepath.Base(name))
	if err != nil {
		return compose.LooseFile{}, badCall(input.Unreadable(name, err))
	}
	file := compose.LooseFile{Name: filepath.ToSlash(filepath.Clean(name)), Data: data}
	if root, err := os.OpenRoot(filepath.Dir(name)); err == nil {
		file.Dir = root.FS()
	}
	if s.loose == nil {
		s.loose = map[string][]byte{}
	}
	s.loose[file.Name] = data
	return file, nil
}

// sameFile reports whether writing to one path would destroy the other.
func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
