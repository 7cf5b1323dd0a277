package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"docgen/internal/importer"
	"docgen/internal/safefile"
)

type importCmd struct {
	File   string         `arg:"" name:"FILE" help:"A .docx, PDF, Markdown or text file."`
	Output string         `short:"o" placeholder:"FILE.md" help:"The file to write (default: FILE.md, if there is none yet)."`
	Pages  importer.Pages `placeholder:"9-11" help:"Only these pages of a PDF, or of a text with form feeds."`
}

func (*importCmd) Help() string {
	return `Numbers become automatic and references become links. The result is read back and compared with the source, and
nothing is written if a word, a number or a citation differs. What was dropped or is in doubt is listed.

Examples:

	docgen import agb.docx -o agb.md
	docgen import vertrag.pdf --pages 9-11 -o agb.md`
}

func (c *importCmd) Run(s *session) error {
	file, err := s.readLoose(c.File)
	if err != nil {
		return err
	}
	delete(s.loose, file.Name) // the remarks quote their text, and a Word file has no lines to show
	if err := c.chooseOutput(); err != nil {
		return err
	}
	pdftotext, err := exec.LookPath("pdftotext")
	if err != nil {
		pdftotext = ""
	}
	result, findings := importer.Import(file.Name, file.Data, importer.Options{Pages: c.Pages, PDFToText: pdftotext})
	if findings.Failed() && findings[0].Rule == "import-pages" {
		return badCall(findings)
	}
	if err := s.report(findings); err != nil {
		return err
	}
	if err := safefile.Write(c.Output, []byte(result.Markdown), 0o644); err != nil {
		return err
	}
	s.printf("%s: %s and %s verified, %d of %s linked, %s\n", c.Output, counted(result.Words, "word"), counted(result.Clauses, "clause number"),
		result.Linked, counted(result.References, "reference"), counted(len(findings), "remark"))
	return nil
}

func (c *importCmd) chooseOutput() error {
	named := c.Output != ""
	if !named {
		c.Output = strings.TrimSuffix(c.File, filepath.Ext(c.File)) + ".md"
	}
	_, err := os.Stat(c.Output)
	switch {
	case sameFile(c.File, c.Output):
		return badCallf("choose another name with -o", "%s would replace its own source", c.Output)
	case !strings.EqualFold(filepath.Ext(c.Output), ".md"):
		return badCallf("end the name in .md", "import writes Markdown, not %s", c.Output)
	case !named && err == nil:
		return badCallf("name it with -o to replace it", "%s is there already", c.Output)
	}
	return nil
}
