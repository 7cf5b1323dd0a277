//go:build proof

package main

import (
	"archive/zip"
	"bytes"
	"debug/buildinfo"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

const (
	testVersion = "9.8.7-rc.1"
	ownTarget   = runtime.GOOS + "/" + runtime.GOARCH
)

func released(t *testing.T, root string, targets ...string) string {
	t.Helper()
	out := t.TempDir()
	if err := release(root, testVersion, targets, out, io.Discard); err != nil {
		t.Fatal(err)
	}
	return out
}

// run starts a program without any environment.
func run(t *testing.T, folder, program string, arguments ...string) string {
	t.Helper()
	command := exec.Command(program, arguments...)
	command.Dir, command.Env = folder, []string{}
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, out)
	}
	return string(out)
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func stem(target string) string {
	return "docgen-" + testVersion + "-" + strings.Replace(target, "/", "-", 1)
}

func TestTheUnpackedProgramBuildsInAnEmptyFolder(t *testing.T) {
	out := released(t, "..", ownTarget)
	run(t, out, "sha256sum", "--check", "--strict", checksumFile)
	run(t, out, "tar", "xzf", stem(ownTarget)+".tar.gz")
	for _, name := range []string{licenceFile, "docs/speed.md"} {
		if len(read(t, out, stem(ownTarget), name)) == 0 {
			t.Errorf("%s is empty", name)
		}
	}
	docgen, empty := filepath.Join(out, stem(ownTarget), "docgen"), t.TempDir()
	if got := run(t, empty, docgen, "--version"); got != "docgen "+testVersion+"\n" {
		t.Errorf("the version is %q", got)
	}
	run(t, empty, docgen, "build", "--product", "sparinstrom", "--valid-from", "2026-03-01")
	text := run(t, empty, "pdftotext", "out/sparinstrom/2026-03-01/vertragsunterlagen.pdf", "-")
	for _, want := range []string{"Allgemeine Geschäftsbedingungen", "Widerrufsbelehrung", "29,94"} {
		if !strings.Contains(text, want) {
			t.Errorf("the pack lacks %q", want)
		}
	}
}

func TestACopyElsewhereGivesTheSameBytes(t *testing.T) {
	elsewhere := t.TempDir()
	for name := range strings.SplitSeq(run(t, "..", "git", "-c", "safe.directory=*", "ls-files", "-z", "--cached", "--others", "--exclude-standard"), "\x00") {
		data, err := os.ReadFile(filepath.Join("..", name))
		if err != nil {
			continue // deleted since the last commit
		}
		path := filepath.Join(elsewhere, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	here := read(t, released(t, "..", ownTarget), checksumFile)
	t.Setenv("TZ", "Asia/Tokyo")
	t.Setenv("GOAMD64", "v3")
	t.Setenv("GOFLAGS", "-gcflags=-N")
	if there := read(t, released(t, elsewhere, ownTarget), checksumFile); !bytes.Equal(here, there) {
		t.Errorf("here:\n%sthere:\n%s", here, there)
	}
}

func TestWindowsAndMacOSGetTheirOwnPrograms(t *testing.T) {
	const windows, mac = "windows/amd64", "darwin/arm64"
	out := released(t, "..", windows, mac)
	run(t, out, "sha256sum", "--check", "--strict", checksumFile)
	run(t, out, "tar", "xzf", stem(mac)+".tar.gz")
	archive, err := zip.OpenReader(filepath.Join(out, stem(windows)+".zip"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	exe, err := fs.ReadFile(archive, stem(windows)+"/docgen.exe")
	if err != nil {
		t.Fatal(err)
	}
	for target, program := range map[string][]byte{windows: exe, mac: read(t, out, stem(mac), "docgen")} {
		info, err := buildinfo.Read(bytes.NewReader(program))
		if err != nil {
			t.Fatal(err)
		}
		system, processor, _ := strings.Cut(target, "/")
		settings := strings.Fields(info.String())
		if !slices.Contains(settings, "GOOS="+system) || !slices.Contains(settings, "GOARCH="+processor) || !bytes.Contains(program, []byte(testVersion)) {
			t.Errorf("%s has another program:\n%s", target, info)
		}
	}
}
