//go:build proof

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"docgen/content"
)

// TestDiffAgainstARevision edits the sample in a subfolder of a git repository.
func TestDiffAgainstARevision(t *testing.T) {
	top := t.TempDir()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	git := func(args ...string) {
		t.Helper()
		check(exec.Command("git", append([]string{"-C", top, "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"}, args...)...).Run())
	}
	edit := func(from, to, old, now string) {
		t.Helper()
		data, err := os.ReadFile(from)
		if check(err); !strings.Contains(string(data), old) {
			t.Fatalf("%s has no %q", from, old)
		}
		check(os.WriteFile(to, []byte(strings.Replace(string(data), old, now, 1)), 0o600))
	}
	// expect takes patterns that the report must match, or with "!" before them must not. It then undoes the edits.
	expect := func(args string, patterns ...string) {
		t.Helper()
		out := mustRun(t, strings.Fields("diff --base main --today 2026-04-01 "+args)...)
		for _, pattern := range patterns {
			if pattern, absent := strings.CutPrefix(pattern, "!"); regexp.MustCompile(pattern).MatchString(out) == absent {
				t.Errorf("%q, wanted %v, in:\n%s", pattern, !absent, out)
			}
		}
		git("checkout", "-q", ".")
		git("clean", "-qfd")
	}
	check(os.CopyFS(filepath.Join(top, "vertraege/content"), content.FS))
	git("init", "-q", "-b", "main")
	git("add", ".")
	git("commit", "-qm", "Start")
	t.Chdir(filepath.Join(top, "vertraege"))

	expect("--exit-code", `^No changes against main\.\n$`)

	const supplier, prices = "content/suppliers/ingolstadt/supplier.yaml", "content/products/sparinstrom/preise/"
	edit(supplier, supplier, "8000230", "8000231")
	expect("", `^Against main, the changes reach`, `ersatzversorgung 2022-11-16 +ALREADY IN FORCE`, `sparinstrom 2026-06-19 +not yet in force +auftrag, .*agb`,
		`\[-8000230-\]\s*\{\+8000231\+\}`, "1 changed, the same as in", "!swmobil")

	edit(prices+"2026-03-01.yaml", prices+"2026-09-01.yaml", "25,16", "26,00")
	expect("", `reach 1 edition:\n +sparinstrom 2026-09-01 +not yet in force`, `gross +29,94 +30,94 +\+1,00`)

	check(os.Mkdir("templates", 0o700))
	check(os.WriteFile("templates/letterhead.md", []byte("::: footer\nNeuer Fuß\n:::\n"), 0o600))
	expect("--product swmobil --document agb --format md", `swmobil 2024-03-01 \| ALREADY IN FORCE \| agb \|`, "<ins>Neuer Fuß</ins>", "!sparinstrom")

	check(os.RemoveAll("content/products/ersatzversorgung"))
	expect("--product ersatzversorgung", "preisblatt +removed as a whole")

	for _, format := range []string{"html", "pdf", "docx", "json"} {
		expect("--product ersatzversorgung --format "+format, ".")
		edit(supplier, supplier, "8000230", "8000231")
		expect("--product ersatzversorgung --format "+format, ".")
	}
}
