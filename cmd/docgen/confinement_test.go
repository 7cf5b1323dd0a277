package main

import (
	"archive/zip"
	"bytes"
	"compress/zlib"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"docgen/fonts"
)

const (
	marker      = "MARKIERUNG"
	markerSVG   = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><!-- ` + marker + ` --><path d="M0 0h9v9z"/></svg>`
	confinedAGB = "content/products/strom/agb.md"
	supplierAt  = "content/suppliers/werk/supplier.yaml"
	supplierIs  = "name: Werk\nstreet: Weg 1\npostcode: 01067\ncity: Ort\n"
)

// confined makes a project the working directory. Beside it lies a folder "outside" of files that would be valid within.
func confined(t *testing.T) (outside string) {
	t.Helper()
	top := t.TempDir()
	t.Chdir(top)
	put(t, "outside/m.md", marker, "outside/m.svg", markerSVG, "outside/m.ttf", string(fonts.Default().Regular.Data),
		"outside/m.yaml", "facts: {a: "+marker+"}", "outside/body.md", marker+" {{ body }}", "outside/head.md", "::: footer\n"+marker+"\n:::")
	put(t, "project/content/docgen.yaml", "format: 1", "project/"+supplierAt, supplierIs, "project/"+confinedAGB, "Text",
		"project/content/products/strom/product.yaml", "name: Strom\nsupplier: werk\nstart: 2026-01-01\ndocuments: [agb]",
		"project/templates/agb.md", "{{ body }}")
	t.Chdir("project")
	return filepath.Join(top, "outside")
}

func put(t *testing.T, files ...string) {
	t.Helper()
	for i := 0; i < len(files); i += 2 {
		if err := os.MkdirAll(filepath.Dir(files[i]), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(files[i], []byte(files[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func link(t *testing.T, target, name string) {
	t.Helper()
	_ = os.RemoveAll(name)
	_ = os.MkdirAll(filepath.Dir(name), 0o777)
	if err := os.Symlink(target, name); err != nil {
		t.Skip("no symbolic links here:", err)
	}
}

// mustRefuse demands that the content is blamed, and that no word of the marker files is shown.
func mustRefuse(t *testing.T, args ...string) {
	t.Helper()
	var out bytes.Buffer
	code := run(args, &out, &out)
	if text := out.String(); code != exitContent || strings.Contains(text, marker) || strings.Contains(text, "itself is at fault") {
		t.Errorf("docgen %s: exit code %d\n%s", strings.Join(args, " "), code, text)
	}
}

func TestPathsCannotLeaveTheProject(t *testing.T) {
	// Each @ becomes a path to the outside folder.
	for name, files := range map[string][]string{
		"include":    {confinedAGB, `{{ include "@/m" }}`},
		"clause":     {confinedAGB, `{{ clause "@/m" }}`},
		"part":       {confinedAGB, `{{ part "@/m" }}`},
		"picture":    {confinedAGB, "![a](@/m.svg)"},
		"logo":       {confinedAGB, "{{ logo 9 }}", supplierAt, supplierIs + "logo: '@/m.svg'"},
		"font":       {"templates/theme.yaml", "fonts: {regular: '@/m.ttf'}", "fonts/liesmich.txt", ""},
		"template":   {"templates/documents.yaml", "documents: [{name: agb, template: '@/body.md'}]"},
		"letterhead": {"templates/documents.yaml", "documents: [{name: agb, letterhead: '@/head.md'}]"},
		"plan part":  {"templates/documents.yaml", "documents: [{name: agb, part: '@/m'}]"},
	} {
		t.Run(name, func(t *testing.T) {
			paths := []string{filepath.ToSlash(confined(t))}
			for up := range 5 {
				paths = append(paths, strings.Repeat("../", up+1)+"outside")
			}
			for _, path := range paths {
				for i := 0; i < len(files); i += 2 {
					put(t, files[i], strings.ReplaceAll(files[i+1], "@", path))
				}
				mustRefuse(t, "build", "--all")
			}
		})
	}
}

func TestLinksCannotLeaveTheProject(t *testing.T) {
	for _, c := range []struct{ name, target, text string }{
		{confinedAGB, "m.md", ""},
		{"content/shared/klauseln/m.md", "m.md", `{{ clause "m" }}`},
		{"content/shared/fakten.yaml", "m.yaml", `{{ fact "a" }}`},
		{"content/products/strom/m.svg", "m.svg", "![a](m.svg)"},
		{"content/suppliers/werk/logo.svg", "m.svg", "{{ logo 9 }}"},
		{"templates/parts/m.md", "m.md", `{{ part "m" }}`},
		{"templates/parts", ".", `{{ part "m" }}`},
		{"templates/agb.md", "body.md", "Text"},
		{"templates/letterhead.md", "head.md", "Text"},
		{"templates", ".", "Text"},
		{"fonts/" + fonts.Default().Regular.Name, "m.ttf", "Text"},
		{"fonts", ".", "Text"},
	} {
		t.Run(c.name, func(t *testing.T) {
			outside := confined(t)
			put(t, confinedAGB, c.text)
			if strings.Contains(c.text, "logo") {
				put(t, supplierAt, supplierIs+"logo: logo.svg")
			}
			// As a copy, the file is fine. So it is the link that gets refused.
			if data, err := os.ReadFile(filepath.Join(outside, c.target)); err == nil {
				put(t, c.name, string(data))
				mustRun(t, "build", "--all")
			}
			for _, target := range []string{outside, strings.Repeat("../", strings.Count(c.name, "/")+1) + "outside"} {
				link(t, filepath.Join(target, c.target), c.name)
				mustRefuse(t, "build", "--all")
				mustRefuse(t, "check")
			}
			t.Run("in a revision", func(t *testing.T) {
				commitAll(t)
				_ = os.Remove(c.name)
				put(t, confinedAGB, "Text")
				mustRefuse(t, "diff", "--base", "HEAD")
			})
		})
	}
}

func TestPathsCannotLeaveARevision(t *testing.T) {
	for _, text := range []string{`{{ include "../../../outside/m" }}`, `{{ part "../../../outside/m" }}`, "![a](../../../../outside/m.svg)"} {
		confined(t)
		put(t, confinedAGB, text)
		commitAll(t)
		put(t, confinedAGB, "Text")
		mustRefuse(t, "diff", "--base", "HEAD")
	}
}

func commitAll(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("no git here")
	}
	for _, args := range []string{"init -q", "add .", "-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false commit -qm Stand"} {
		if out, err := exec.Command("git", strings.Fields(args)...).CombinedOutput(); err != nil {
			t.Fatalf("git %s: %v\n%s", args, err, out)
		}
	}
}

func TestLooseFileReadsOnlyItsFolder(t *testing.T) {
	link(t, filepath.Join(confined(t), "m.svg"), "m.svg")
	for _, name := range []string{"m.svg", "../outside/m.svg"} {
		put(t, "lose.md", "![a]("+name+")")
		mustRefuse(t, "render", "lose.md")
	}
}

func TestNothingIsFetched(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { t.Errorf("%s was fetched", r.URL) }))
	defer server.Close()
	confined(t)
	put(t, "lose.md", "![a]("+server.URL+"/m.svg)")
	mustRefuse(t, "render", "lose.md")
	put(t, "lose.md", "![a](m.svg)")
	for _, svg := range []string{
		`<svg viewBox="0 0 9 9"><image href="@"/></svg>`, `<svg viewBox="0 0 9 9"><use href="@#a"/></svg>`,
		`<svg viewBox="0 0 9 9"><path d="M0 0h9v9z" fill="url(@)"/></svg>`, `<svg viewBox="0 0 9 9"><script href="@"/></svg>`,
		`<svg viewBox="0 0 9 9"><style>@import url(@);</style><path d="M0 0h9v9z"/></svg>`,
		`<!DOCTYPE svg SYSTEM "@"><svg viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>`,
	} {
		put(t, "m.svg", strings.NewReplacer("@import", "@import", "@", server.URL).Replace(svg))
		// Whether it is refused or drawn, neither docgen nor a reader's browser may ask for the address.
		if run([]string{"render", "lose.md", "-o", "lose.html"}, io.Discard, io.Discard) == 0 && strings.Contains(contents(t, "lose.html"), server.URL) {
			t.Errorf("the page names the address in %s", svg)
		}
	}
}

func TestOnlyWebMailAndPhoneLinks(t *testing.T) {
	confined(t)
	for _, text := range []string{
		"[a](javascript:x)", "[a](JavaScript:x)", "[a](java&#115;cript&colon;x)", "[a](< javascript:x>)", "[a](file:///m.md)", "[a](data:text/html,x)",
		"<ftp://example.org>", "<javascript:x>", "[a](//example.org)", `[a](\\\\host\\m)`, "[a](m.exe)", "[a](http:m)", "[a]\n\n[a]: vbscript:x",
		`[a]({{ "javascript:x" }})`, `[a](java{{ "script:x" }})`, `<a href="x">a</a>`,
	} {
		put(t, "lose.md", text)
		mustRefuse(t, "render", "lose.md", "-o", "lose.txt")
	}
	put(t, "alt.md", "Text", "lose.md", "[a](https://example.org/a) [b](mailto:b@example.org) [c](tel:+490) ftp://example.org/d javascript:e")
	for _, format := range []string{"pdf", "html", "docx"} {
		mustRun(t, "render", "lose.md", "-o", "lose."+format)
		mustRun(t, "diff", "alt.md", "lose.md", "-o", "diff."+format)
		lead := map[string]string{"pdf": "/URI(", "html": `href="`, "docx": `Target="`}[format]
		loose, diff := contents(t, "lose."+format), contents(t, "diff."+format)
		for scheme, want := range map[string]bool{"https:": true, "mailto:": true, "tel:": true, "ftp:": false, "javascript:": false} {
			if strings.Contains(loose, lead+scheme) != want || !want && strings.Contains(diff, lead+scheme) {
				t.Errorf("%s: a link with %s is there: %v", format, scheme, !want)
			}
		}
	}
}

// contents gives a file's bytes, with the packed parts of a PDF or Word file unpacked.
func contents(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	for _, stream := range bytes.Split(data, []byte("stream\n")) {
		if packed, err := zlib.NewReader(bytes.NewReader(stream)); err == nil {
			unpacked, _ := io.ReadAll(packed)
			data = append(data, unpacked...)
		}
	}
	if archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data))); err == nil {
		for _, file := range archive.File {
			if part, err := file.Open(); err == nil {
				unpacked, _ := io.ReadAll(part)
				data = append(data, unpacked...)
			}
		}
	}
	return string(data)
}
