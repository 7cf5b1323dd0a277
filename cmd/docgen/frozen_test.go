package main

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"docgen/content"
	"docgen/internal/compose"
	"docgen/render/doc"
)

func TestFrozenApprovalsHold(t *testing.T) {
	enterFrozen(t)
	if out := mustRun(t, "list", "--format=json", "--today=2025-04-01"); strings.Count(out, `"approval": "approved"`) != 3 {
		t.Errorf("this docgen gives other words than the one that users approved with; see testdata/frozen/README.md\n%s", out)
	}
}

func TestFrozenSiteGoesOn(t *testing.T) {
	enterFrozen(t)
	frozen := readSite(t, "site")
	addPrices(t, "2025-09-01", "27,00")
	if out := mustRun(t, "publish", "--site=site", "--today=2025-07-01"); strings.Count(out, "published") != 1 {
		t.Errorf("only the new edition is to be published:\n%s", out)
	}
	site := readSite(t, "site")
	site.checkKeeps(t, frozen)
	reached := site.checkWorks(t)
	for name := range frozen {
		if strings.HasSuffix(name, ".pdf") && !strings.Contains(name, "/aktuell/") && !reached[name] {
			t.Errorf("no link leads to %s any more", name)
		}
	}
	for name, words := range map[string]string{
		"klein/index.html":            "26,125",
		"klein/2025-01-01/index.html": "Die Zahlungsweise war falsch angegeben.",
		"index.json":                  `"valid_until": "2025-08-31"`,
	} {
		if !strings.Contains(site[name], words) {
			t.Errorf("%s lacks %q", name, words)
		}
	}
	if name := "klein/2025-06-01/aenderungen.html"; site[name] != frozen[name] || site["klein/aktuell/preisblatt.pdf"] != frozen["klein/2025-06-01/preisblatt.pdf"] {
		t.Error("the redline or the current price sheet is not the frozen one")
	}
}

// The frozen approvals guard only the words that they cover.
func TestFrozenProjectPrintsEveryBuiltInTemplate(t *testing.T) {
	covered := templatesPrinted(t, os.DirFS("testdata/frozen/content"))
	for _, name := range templatesPrinted(t, content.FS) {
		if !slices.Contains(covered, name) {
			t.Errorf("no frozen edition prints %s: add a product that does to testdata/frozen, approved and held back", name)
		}
	}
}

func templatesPrinted(t *testing.T, files fs.FS) (names []string) {
	t.Helper()
	project, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: files, Name: "content"}})
	must(t, findings.Err())
	for _, product := range project.Catalog.Products() {
		history, err := project.History(product)
		must(t, err)
		documents, findings := history[len(history)-1].Edition.Documents()
		must(t, findings.Err())
		for _, d := range documents {
			for block := range doc.Walk(slices.Concat(d.Tree.Header, d.Tree.Footer, d.Tree.Blocks)) {
				if file := block.Position().File; strings.HasPrefix(file, "templates/") && !slices.Contains(names, file) {
					names = append(names, file)
				}
			}
		}
	}
	return names
}
