//go:build proof

package importer

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"docgen/render"
	"docgen/render/doc"
)

func withPDFToText(t *testing.T) Options {
	t.Helper()
	program, err := exec.LookPath("pdftotext")
	if err != nil {
		t.Fatal(err)
	}
	return Options{PDFToText: program}
}

// TestOwnPDFs sets terms in one, two and three justified columns under a running head, and reads them back.
func TestOwnPDFs(t *testing.T) {
	for columns := 1; columns <= 3; columns++ {
		text, want := randomTerms(uint64(columns), 25)
		first, _ := mustImport(t, "a.txt", []byte(text), Options{})
		theme, document := parsed(t, first.Markdown)
		document.Size = doc.TermsSize
		document.Blocks = []doc.Block{&doc.Columns{Count: columns, Look: doc.Look{Align: doc.Justify}, Blocks: document.Blocks}}
		document.Header = []doc.Block{&doc.Paragraph{Text: doc.Plain("Radwerk Musterstadt")}}
		renderer, err := render.New(theme)
		if err != nil {
			t.Fatal(err)
		}
		set, err := renderer.Typeset(document)
		if err != nil {
			t.Fatal(err)
		}
		file, err := renderer.PDF(doc.Info{Title: "Miete"}, render.PDFOptions{}, set)
		if err != nil {
			t.Fatal(err)
		}
		checkTerms(t, fmt.Sprintf("%d columns", columns), file.Data, want)
	}
}

// TestOtherProgramsFiles reads what LibreOffice makes of our Word file: a PDF, and a Word file of its own.
func TestOtherProgramsFiles(t *testing.T) {
	text, want := randomTerms(4, 15)
	first, _ := mustImport(t, "a.txt", []byte(text), Options{})
	theme, document := parsed(t, first.Markdown)
	file, err := render.Word(theme, doc.Info{}, document)
	folder := t.TempDir()
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "a.docx"), file, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, format := range []string{"pdf", "docx"} {
		command := exec.Command("soffice", "-env:UserInstallation=file://"+filepath.ToSlash(folder)+"/profile", "--headless", "--convert-to", format, "--outdir", "out", "a.docx")
		command.Dir = folder
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		checkTerms(t, format, read(t, filepath.Join(folder, "out", "a."+format)), want)
	}
}

func checkTerms(t *testing.T, name string, data []byte, want expected) {
	t.Helper()
	result, findings := mustImport(t, name, data, withPDFToText(t))
	want.check(t, name, result, findings)
}

func TestDamagedPDF(t *testing.T) {
	if _, findings := Import("a.pdf", []byte("%PDF-1.7\n"), withPDFToText(t)); !findings.Failed() || !strings.Contains(findings.Error(), "cannot read") {
		t.Errorf("got %v", findings)
	}
}
