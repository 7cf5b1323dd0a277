package build_test

import (
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/render/doc"
)

// FuzzPipeline takes Markdown all the way to every format. Each gives a file, or a reason that names a place.
func FuzzPipeline(f *testing.F) {
	files, _ := filepath.Glob("../markup/testdata/*.txt")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		for _, text := range strings.Split("\n"+string(data), "\n=== ")[1:] {
			_, text, _ = strings.Cut(text, "\n")
			text, _, _ = strings.Cut(text, "\n-->\n")
			f.Add(text)
		}
	}
	project, _ := compose.Open(compose.Folders{})
	theme, _ := project.Theme()
	var builder build.Builder
	f.Fuzz(func(t *testing.T, text string) {
		document := project.Loose(compose.LooseFile{Name: "t.md", Data: []byte(text)}, nil)
		if document.Findings.Failed() {
			return
		}
		checkLinks(t, document.Tree)
		for _, format := range append(build.Formats(), build.PrintPDF) {
			file, err := builder.Loose(theme, doc.Info{Title: document.Tree.Title}, document.Tree, format)
			if err == nil && len(file.Data) == 0 && format != build.Text {
				t.Errorf("%s: neither a file nor a reason", format)
			}
			for _, finding := range diag.From(err) {
				if finding.Pos.File == "" {
					t.Errorf("%s: a reason without a place: %s", format, finding.Message)
				}
			}
		}
	})
}

func checkLinks(t *testing.T, tree *doc.Document) {
	for text := range doc.Texts(tree.Blocks) {
		for _, span := range text {
			if span.Link == nil || span.Link.URL == "" {
				continue
			}
			if address, err := url.Parse(span.Link.URL); err != nil || !slices.Contains([]string{"http", "https", "mailto", "tel"}, address.Scheme) {
				t.Errorf("a link leads to %q", span.Link.URL)
			}
		}
	}
}
