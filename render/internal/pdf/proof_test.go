//go:build proof

package pdf

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"docgen/internal/pdftest"
	"docgen/render/doc"
	"docgen/render/internal/text"
)

func save(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name+".pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestEveryFeatureIsValid(t *testing.T) {
	siblings, bare, press := file(t, terms(t)), onePage(t), pack(t, filled)
	siblings.Info.Siblings, bare.Info.Title, bare.Info.Author = true, "", ""
	press.Print, press.CropMarks = true, true
	// Unlike the default face, this one is hinted, and its widths are no whole glyph units.
	other, err := text.LoadFont(doc.FontFile{Name: "Go-Regular.ttf", Data: goregular.TTF})
	if err != nil {
		t.Fatal(err)
	}
	run := line(t, 60, 60, "Grüße an Łódź", tag("P", nil))
	ownFont := onePage(t, run, input(100, doc.Field{Kind: doc.TextField, Name: "name", Value: "Işık"}))
	run.Font, ownFont.FieldFont = other, other
	web := []string{
		save(t, "font", write(t, ownFont)),
		save(t, "empty", write(t, pack(t, nil))), save(t, "prefilled", write(t, pack(t, filled))),
		save(t, "siblings", write(t, siblings)), save(t, "bare", write(t, bare)),
	}
	pdftest.Validate(t, web...)
	for _, path := range append(web, save(t, "print", write(t, press))) {
		pdftest.OpensCleanly(t, path)
	}
}

func TestValidatorFailsAFileWithoutTags(t *testing.T) {
	untagged := pack(t, nil)
	untagged.Untagged = true
	path := save(t, "untagged", write(t, untagged))
	for _, standard := range []string{pdftest.Archival, pdftest.Accessible} {
		violations := pdftest.Violations(t, standard, path)
		if !slices.ContainsFunc(violations, func(v string) bool { return strings.Contains(v, "StructTreeRoot") }) {
			t.Errorf("veraPDF does not miss the structure tree for %s: %q", standard, violations)
		}
	}
}

func TestOtherReadersGiveWholeWords(t *testing.T) {
	path := save(t, "terms", write(t, file(t, terms(t))))
	// Debian's MuPDF ignores replacement text, but joins the parts of a word when asked to.
	mupdf := filepath.Join(t.TempDir(), "mupdf.txt")
	pdftest.Run(t, "mutool", "convert", "-O", "dehyphenate", "-o", mupdf, path)
	for reader, got := range map[string]string{
		"pdftotext":         pdftest.Run(t, "pdftotext", path, "-"),
		"pdftotext -raw":    pdftest.Run(t, "pdftotext", "-raw", path, "-"),
		"pdftotext -layout": pdftest.Run(t, "pdftotext", "-layout", path, "-"),
		"mutool":            pdftest.Run(t, "cat", mupdf),
	} {
		if !strings.Contains(strings.Join(strings.Fields(got), " "), "Es gilt der Stromliefervertrag nach § 2") {
			t.Errorf("%s gives %q", reader, got)
		}
	}
}
