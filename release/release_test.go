package main

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestRefusesABadCallAndWritesNothing(t *testing.T) {
	for _, c := range []struct{ root, version, target, want string }{
		{"..", "", "linux/amd64", "give a version"},
		{"..", "1.0.0 -X main.other=1", "linux/amd64", "give a version"},
		{"..", "1.0.0", "linux", "is no target"},
		{"..", "1.0.0", "toaster/amd64", "toaster/amd64"},
		{".", "1.0.0", "linux/amd64", "repository's root"},
	} {
		out := filepath.Join(t.TempDir(), "dist")
		if err := release(c.root, c.version, []string{c.target}, out, io.Discard); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: got %v", c, err)
		}
		if _, err := os.Stat(out); err == nil {
			t.Errorf("%v: the folder was made", c)
		}
	}
}

func TestLicencesCoverModulesAndEmbeddedFiles(t *testing.T) {
	licences, err := target{"..", "windows", "amd64"}.licences()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"\nGo go1.", "\ncodeberg.org/go-pdf/fpdf v", "\ngo.yaml.in/yaml/v3 v", "NOTICE\n",
		"fonts/LICENSE.md", "SIL OPEN FONT LICENSE", "german/hyph-de-1996.LICENSE.txt", "srgb/LICENSE",
	} {
		if !bytes.Contains(licences, []byte(want)) {
			t.Errorf("the licences lack %q", want)
		}
	}
	if bytes.Contains(licences, []byte("go-pdfium")) {
		t.Error("the licences name a module that only tests use")
	}
}

func TestAModuleWithoutLicenceStopsTheRelease(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, fstest.MapFS{"LICENSE": {}, "bare/inner/license.go": {}}); err != nil {
		t.Fatal(err)
	}
	bare := &module{Path: "example.org/bare", Dir: filepath.Join(folder, "bare")}
	if _, err := collectLicences([]goPackage{{Dir: filepath.Join(bare.Dir, "inner"), Module: bare}}); err == nil || !strings.Contains(err.Error(), bare.Path) {
		t.Errorf("got %v", err)
	}
}

func TestZipHoldsItsMembersInOneFolder(t *testing.T) {
	data, err := packZip("top", []member{{"docgen.exe", 0o755, []byte("program")}, {"docs/a.md", 0o644, []byte("page")}})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"top/docgen.exe": "program", "top/docs/a.md": "page"} {
		if got, err := fs.ReadFile(archive, name); string(got) != want {
			t.Errorf("%s is %q, %v", name, got, err)
		}
	}
	if got := archive.File[0].Modified; !got.Equal(packedAt()) {
		t.Errorf("the time is %v", got)
	}
}
