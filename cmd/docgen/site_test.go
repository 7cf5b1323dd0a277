package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"docgen/internal/journal"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// enterFrozen works in a copy of the frozen project, with its site.
func enterFrozen(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("testdata/frozen")))
	t.Chdir(dir)
}

// rewrite writes a file with one change, under the same name or a new one.
func rewrite(t *testing.T, from, to, old, now string) {
	t.Helper()
	data, err := os.ReadFile(from)
	if must(t, err); !bytes.Contains(data, []byte(old)) {
		t.Fatalf("%s has no %q", from, old)
	}
	must(t, os.WriteFile(to, bytes.Replace(data, []byte(old), []byte(now), 1), 0o600))
}

// addPrices gives the frozen project an approved edition.
func addPrices(t *testing.T, day, net string, flags ...string) {
	t.Helper()
	const folder = "content/products/klein/preise/"
	rewrite(t, folder+"2025-01-01.yaml", folder+day+".yaml", "25,00", net)
	mustRun(t, append([]string{"approve", "--product=klein", "--valid-from", day, "--by=Test", "--today=2025-04-01"}, flags...)...)
}

// webFiles is what a web server would show of a folder.
type webFiles map[string]string

func readSite(t *testing.T, dir string) webFiles {
	t.Helper()
	files := webFiles{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(name, ".") {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(data)
		return err
	}))
	return files
}

// checkWorks follows every link from the home page, and holds the files against SHA256SUMS and index.json.
// It gives the files that it reached.
func (files webFiles) checkWorks(t *testing.T) map[string]bool {
	t.Helper()
	links := regexp.MustCompile(`(?:href|src)="([^"]*)"`)
	reached := map[string]bool{"index.html": true}
	for queue := []string{"index.html"}; len(queue) > 0; queue = queue[1:] {
		for _, match := range links.FindAllStringSubmatch(files[queue[0]], -1) {
			link, err := url.Parse(html.UnescapeString(match[1]))
			if must(t, err); link.Scheme != "" || link.Path == "" {
				continue
			}
			target := path.Join(path.Dir(queue[0]), link.Path)
			if _, found := files[target]; !found || path.IsAbs(link.Path) {
				t.Errorf("%s has a dead link to %s", queue[0], match[1])
			}
			if !reached[target] && path.Ext(target) != ".pdf" {
				queue = append(queue, target)
			}
			reached[target] = true
		}
	}
	for line := range strings.Lines(files["SHA256SUMS"]) {
		if sum, name, _ := strings.Cut(strings.TrimSpace(line), "  "); journal.Checksum([]byte(files[name])) != sum {
			t.Errorf("%s does not match SHA256SUMS", name)
		}
	}
	if !json.Valid([]byte(files["index.json"])) {
		t.Error("index.json is no JSON")
	}
	for _, match := range regexp.MustCompile(`"path": "(.*)",\s*"bytes": (\d+),\s*"sha256": "(.*)"`).FindAllStringSubmatch(files["index.json"], -1) {
		if data := files[match[1]]; fmt.Sprint(len(data)) != match[2] || journal.Checksum([]byte(data)) != match[3] {
			t.Errorf("%s does not match index.json", match[1])
		}
	}
	return reached
}

// checkKeeps demands every permanent file of an earlier state of the site.
func (files webFiles) checkKeeps(t *testing.T, earlier webFiles) {
	t.Helper()
	for line := range strings.Lines(earlier["SHA256SUMS"]) {
		if _, name, _ := strings.Cut(strings.TrimSpace(line), "  "); files[name] != earlier[name] || !strings.Contains(files["SHA256SUMS"], line) {
			t.Errorf("the published file %s has changed or gone", name)
		}
	}
}

func (files webFiles) checkEquals(t *testing.T, want webFiles) {
	t.Helper()
	either := maps.Clone(files)
	maps.Copy(either, want)
	for _, name := range slices.Sorted(maps.Keys(either)) {
		if files[name] != want[name] {
			t.Errorf("%s has %d bytes that differ from the %d wanted", name, len(files[name]), len(want[name]))
		}
	}
}
