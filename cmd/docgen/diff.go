package main

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/term"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/gitfs"
	"docgen/internal/input"
	"docgen/internal/redline"
	"docgen/internal/safefile"
)

type diffCmd struct {
	Files    []string   `arg:"" optional:"" name:"OLD.md NEW.md" help:"Two loose Markdown files."`
	Product  string     `placeholder:"P" help:"The product. With --base it narrows the comparison; with files it gives them its facts."`
	From     input.Date `placeholder:"DATE" help:"A day of the old edition."`
	To       input.Date `placeholder:"DATE" help:"A day of the new edition."`
	Base     string     `placeholder:"GITREF" help:"Compare the working tree with this branch, tag or commit."`
	Document []string   `placeholder:"NAME" help:"Only these documents."`
	Format   string     `placeholder:"FORMAT" help:"text, md, json, html, pdf or docx (default: by the extension of -o, else text)."`
	Output   string     `short:"o" placeholder:"FILE" help:"Write to this file, not to standard output."`
	ExitCode bool       `help:"Exit with 1 if anything differs."`
}

func (*diffCmd) Help() string {
	return `Examples:

	docgen diff --product sparinstrom --from 2025-01-01 --to 2026-03-01
	docgen diff --product sparinstrom --from 2026-03-01 --to 2026-06-19 --document agb -o agb.docx
	docgen diff --base main --format md
	docgen diff alt.md neu.md -o synopse.html`
}

func (c *diffCmd) Run(s *session) error {
	if err := c.checkCall(s); err != nil {
		return err
	}
	compare := c.editions
	if len(c.Files) > 0 {
		compare = c.files
	} else if c.Base != "" {
		compare = c.revision
	}
	report, err := compare(s)
	if err != nil {
		return err
	}
	if len(c.Document) > 0 {
		if err := report.Narrow(c.Document); err != nil {
			return badCall(err)
		}
	}
	if err := c.write(s, report); err != nil {
		return err
	}
	if c.ExitCode && report.Differs() {
		return errReported
	}
	return nil
}

func (c *diffCmd) checkCall(s *session) error {
	const ways = "give --product P --from DATE --to DATE, or --base GITREF, or OLD.md NEW.md"
	formats := []string{"text", "md", "json", "html", "pdf", "docx"}
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(c.Output), "."))
	if !slices.Contains(formats, extension) {
		extension = ""
	}
	c.Format = cmp.Or(c.Format, extension, "text")
	dated := !c.From.IsZero() || !c.To.IsZero()
	switch {
	case !slices.Contains(formats, c.Format):
		return badCallf(diag.Suggest(c.Format, formats), "there is no format %q", c.Format)
	case len(c.Files) != 0 && len(c.Files) != 2:
		return badCallf(ways, "diff compares two files, not %d", len(c.Files))
	case c.Base != "" && (dated || len(c.Files) > 0):
		return badCallf(ways, "--base compares every edition, so it takes neither days nor files")
	case dated && c.Product == "":
		return badCallf(ways, "--from and --to need --product")
	case c.Base == "" && len(c.Files) == 0 && (c.From.IsZero() || c.To.IsZero()):
		return badCallf(ways, "diff needs two things to compare")
	case slices.ContainsFunc(c.Files, func(file string) bool { return sameFile(file, c.Output) }):
		return badCallf("choose another name with -o", "%s would replace its own source", c.Output)
	case (c.Format == "pdf" || c.Format == "docx") && c.Output == "" && isTerminal(s.stdout):
		return badCallf("add -o synopse."+c.Format, "a %s file is not for the terminal", c.Format)
	}
	return nil
}

func (c *diffCmd) editions(s *session) (*redline.Report, error) {
	project, err := s.project()
	if err != nil {
		return nil, err
	}
	before, err := s.edition(project, c.Product, c.From)
	if err != nil {
		return nil, err
	}
	after, err := s.edition(project, c.Product, c.To)
	if err != nil {
		return nil, err
	}
	return redline.Editions(before, after)
}

func (c *diffCmd) files(s *session) (*redline.Report, error) {
	before, err := s.composeLoose(c.Files[0], c.Product, c.From)
	if err != nil {
		return nil, err
	}
	after, err := s.composeLoose(c.Files[1], c.Product, c.To)
	if err != nil {
		return nil, err
	}
	if findings := slices.Concat(before.Findings, after.Findings); findings.Failed() {
		return nil, findings
	}
	return redline.Files(c.Files[0], c.Files[1], before.Document, after.Document, after.theme), nil
}

func (c *diffCmd) revision(s *session) (*redline.Report, error) {
	contentDir := cmp.Or(s.Content, "content")
	if info, err := os.Stat(contentDir); err != nil || !info.IsDir() {
		return nil, badCallf("run it in your project, or name the folder with --content", "--base needs content of your own, and there is no folder %s", contentDir)
	}
	revision, err := gitfs.Resolve(contentDir, c.Base)
	if err != nil {
		return nil, badCall(err)
	}
	work, err := s.project()
	if err != nil {
		return nil, err
	}
	// A folder outside the repository has no history, and is the same on both sides.
	folders := s.folders
	for _, f := range []struct {
		folder *compose.Folder
		dir    string
	}{{&folders.Content, contentDir}, {&folders.Templates, cmp.Or(s.Templates, "templates")}, {&folders.Fonts, cmp.Or(s.Fonts, "fonts")}} {
		switch files, err := revision.Folder(f.dir); {
		case err == nil, errors.Is(err, fs.ErrNotExist):
			*f.folder = compose.Folder{FS: files, Name: c.Base + ":" + filepath.ToSlash(filepath.Clean(f.dir))}
		case !errors.Is(err, gitfs.ErrOutside):
			return nil, err
		}
	}
	base, findings := compose.Open(folders)
	if findings.Failed() {
		return nil, findings
	}
	if c.Product != "" && (base.Catalog == nil || checkProduct(base, c.Product) != nil) {
		if err := checkProduct(work, c.Product); err != nil {
			return nil, err
		}
	}
	return redline.Projects(base, work, c.Base, c.Product, s.today())
}

func (c *diffCmd) write(s *session, report *redline.Report) (err error) {
	var data []byte
	switch c.Format {
	case "md":
		data = report.Markdown()
	case "json":
		data, err = report.JSON()
	case "html":
		data, err = report.HTML(redline.Frame{})
	case "pdf":
		data, err = report.PDF()
	case "docx":
		data, err = report.Word()
	default:
		data = report.Text(c.Output == "" && isTerminal(s.stdout) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb")
	}
	if err != nil {
		return err
	}
	if c.Output == "" {
		_, err = s.stdout.Write(data)
		return err
	}
	if err := safefile.Write(c.Output, data, 0o644); err != nil {
		return err
	}
	s.printf("%s\n", c.Output)
	return nil
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
