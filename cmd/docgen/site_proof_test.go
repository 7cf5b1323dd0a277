//go:build proof

package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"docgen/internal/browsertest"
)

const basePath = "/strom/unterlagen/"

// host serves a folder below a base path, as any web server would.
func host(t *testing.T, dir string) string {
	t.Helper()
	routes := http.NewServeMux()
	routes.Handle(basePath, http.StripPrefix(basePath, http.FileServerFS(os.DirFS(dir))))
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	return server.URL + basePath
}

// checkPages opens each page on a desktop and on a small phone, with everything unfolded.
func checkPages(t *testing.T, address string, names ...string) {
	t.Helper()
	page := browsertest.New(t)
	for _, name := range names {
		page.Open(address + name)
		if title := browsertest.Eval[string](page, `document.querySelectorAll("details").forEach((d) => d.open = true), document.title`); title == "" {
			t.Errorf("there is no page %s", name)
		}
		for _, width := range []int64{1280, 320} {
			page.Resize(width, 800)
			for _, violation := range page.Violations() {
				t.Errorf("%s at %d pixels: %s", name, width, violation)
			}
			if page.Overflows() {
				t.Errorf("%s is wider than %d pixels", name, width)
			}
		}
	}
	for _, request := range page.Requests() {
		if !strings.HasPrefix(request, address) {
			t.Errorf("a page asked for %s", request)
		}
	}
}

func TestSampleSiteInChromium(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, "publish", "--site=site", "--allow-unapproved", "--today=2026-02-15")
	names := []string{
		"", "sparinstrom/", "oekostrom/", "swmobil/", "ersatzversorgung/", "ersatzversorgung/aktuell/", "ersatzversorgung/2022-11-16/preisblatt.html",
		"sparinstrom/aktuell/", "sparinstrom/2026-03-01/", "swmobil/2024-03-01/", "sparinstrom/2026-03-01/aenderungen.html",
		"swmobil/aktuell/sepa-mandat.html", "oekostrom/aktuell/auftrag.html",
	}
	for name := range readSite(t, "site") {
		if strings.HasPrefix(name, "sparinstrom/aktuell/") && strings.HasSuffix(name, ".html") && !strings.HasSuffix(name, "/index.html") {
			names = append(names, name)
		}
	}
	checkPages(t, host(t, "site"), names...)
}

func TestCorrectionAndWithdrawalInChromium(t *testing.T) {
	enterFrozen(t)
	must(t, os.Remove("content/products/klein/preise/2025-06-01.yaml"))
	mustRun(t, "publish", "--site=site", "--today=2025-05-01")
	checkPages(t, host(t, "site"), "", "klein/", "klein/2025-01-01/", "klein/2025-06-01/", "klein/2025-01-01-korrektur-1/korrektur.html")
}

func TestServeInChromium(t *testing.T) {
	enterFrozen(t)
	const text = "content/products/klein/preisblatt.md"
	address, page := startServe(t), browsertest.New(t)
	shows := func(selector, words string) {
		t.Helper()
		page.WaitFor(`document.readyState === "complete" && document.querySelector("` + selector + `")?.textContent.includes("` + words + `")`)
	}
	page.Open(address + "/klein/aktuell/preisblatt.html")
	shows("main", "monatlich")
	page.CheckAccessible()

	rewrite(t, text, text, "monatlich", "wöchentlich")
	shows("main", "wöchentlich")

	rewrite(t, text, text, "[](#preise) zahlen Sie wöchentlich", "[](#preis) zahlen Sie <täglich>")
	shows("#docgen pre", "preisblatt.md:12:")
	if report := page.Text("#docgen pre"); !strings.Contains(report, "12 | Die Preise aus [](#preis) zahlen Sie <täglich>.") {
		t.Errorf("the source line is not in sight: %s", report)
	}
	shows("main", "wöchentlich")
	page.CheckAccessible()

	// The date picker works on the last good version too.
	browsertest.Eval[string](page, `document.querySelector("#docgen-day input").value = "2025-06-01"`)
	page.Click("#docgen-day button")
	shows("main", "26,125")
	page.Click("#docgen-day [type=reset]")
	shows("main", "29,75")

	rewrite(t, text, text, "[](#preis) zahlen Sie <täglich>", "[](#preise) zahlen Sie täglich")
	shows("main", "täglich")
	page.WaitFor(`!document.querySelector("#docgen .failed")`)

	page.Click("#docgen-compare button")
	shows("h1", "Kleinstrom ab 01.01.2025 und Kleinstrom ab 01.06.2025")
	shows("main", "26,125")
	page.CheckAccessible()

	for _, name := range []string{"/klein/", "/fehlt"} {
		page.Open(address + name)
		page.Resize(320, 800)
		if page.CheckAccessible(); page.Overflows() {
			t.Errorf("%s is wider than a phone", name)
		}
	}
}
