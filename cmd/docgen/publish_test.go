package main

import (
	"encoding/xml"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestSecondRunTouchesNothing(t *testing.T) {
	enterFrozen(t)
	addPrices(t, "2025-09-01", "27,00")
	mustRun(t, "publish", "--site=site", "--today=2025-07-01")
	long := time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC)
	must(t, filepath.WalkDir("site", func(name string, _ fs.DirEntry, _ error) error { return os.Chtimes(name, long, long) }))
	for _, day := range []string{"2025-07-01", "2025-08-31"} {
		mustRun(t, "publish", "--site=site", "--today", day)
		must(t, filepath.WalkDir("site", func(name string, entry fs.DirEntry, _ error) error {
			info, err := entry.Info()
			if err == nil && !info.ModTime().Equal(long) {
				t.Errorf("on %s, %s was touched", day, name)
			}
			return err
		}))
	}
}

// A site with editions that are held back is, byte for byte, the site without them.
func TestHeldBackEditionsLeaveNoTrace(t *testing.T) {
	enterFrozen(t)
	publish := func(dir, day string, flags ...string) webFiles {
		mustRun(t, append([]string{"publish", "--site", dir, "--today", day}, flags...)...)
		return readSite(t, dir)
	}
	site, preview := publish("site", "2025-07-14"), publish("vorschau", "2025-07-14", "--allow-unapproved")
	addPrices(t, "2025-09-01", "27,00", "--publish-from=2025-07-15")
	addPrices(t, "2025-10-01", "28,00")
	publish("site", "2025-07-14").checkEquals(t, site)
	publish("vorschau", "2025-07-14", "--allow-unapproved").checkEquals(t, preview)
	for name, data := range site {
		if strings.Contains(name+data, "Vollstrom") {
			t.Errorf("%s names a product that is held back", name)
		}
	}
	if due := publish("site", "2025-07-15"); due["klein/2025-09-01/preisblatt.pdf"] == "" || due["klein/2025-10-01/preisblatt.pdf"] == "" {
		t.Error("the editions did not appear on their day")
	}
}

func TestSampleAsAPreview(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, "publish", "--site=site", "--allow-unapproved", "--today=2026-02-15", "--url=https://example.org/strom")
	site := readSite(t, "site")
	// The feed's links are absolute here, so only the pages' own lead anywhere.
	reached := site.checkWorks(t)
	for name, data := range site {
		if strings.HasSuffix(name, ".html") && (!strings.Contains(data, "nicht freigegeben") || !strings.Contains(data, `content="noindex"`)) {
			t.Errorf("%s does not say that it is a preview", name)
		}
		if !reached[name] && name != "archive.json" && !strings.Contains(name, "/aktuell/") {
			t.Errorf("no link leads to %s", name)
		}
	}
	if page := site["sparinstrom/index.html"]; !strings.Contains(page, "<b>29,94</b>") || !strings.Contains(page, "Was hat sich geändert?") {
		t.Error("the product's page lacks the announced price or the redline")
	}

	var feed struct {
		XMLName xml.Name `xml:"http://www.w3.org/2005/Atom feed"`
		Entries []struct {
			ID      string    `xml:"id"`
			Updated time.Time `xml:"updated"`
			Link    struct {
				Href string `xml:"href,attr"`
			} `xml:"link"`
		} `xml:"entry"`
	}
	must(t, xml.Unmarshal([]byte(site["feed.xml"]), &feed))
	ids := map[string]bool{}
	for _, entry := range feed.Entries {
		if ids[entry.ID] = true; site[strings.TrimPrefix(entry.Link.Href, "https://example.org/strom/")] == "" || entry.Updated.IsZero() {
			t.Errorf("the feed's entry leads nowhere, or has no date: %+v", entry)
		}
	}
	if editions := strings.Count(site["index.json"], `"state"`); len(ids) != editions || editions == 0 {
		t.Errorf("the feed has %d ids for %d editions", len(ids), editions)
	}
}

func TestNamesStayText(t *testing.T) {
	enterFrozen(t)
	must(t, os.Rename("content/products/klein", "content/products/öko & co #1"))
	name := "content/products/öko & co #1/product.yaml"
	rewrite(t, name, name, "Kleinstrom", `"<b onclick=x>Strom</b> & Co"`)
	mustRun(t, "publish", "--site=neu", "--allow-unapproved", "--today=2025-04-01")
	site := readSite(t, "neu")
	if !site.checkWorks(t)["öko & co #1/2025-06-01/preisblatt.pdf"] {
		t.Error("no link leads to the product's files")
	}
	for name, data := range site {
		if ext := filepath.Ext(name); (ext == ".html" || ext == ".xml") && strings.Contains(data, "<b onclick") {
			t.Errorf("%s takes a name for markup", name)
		}
	}
}

func BenchmarkPublishSample(b *testing.B) {
	b.Chdir(b.TempDir())
	publish := func(dir string) { mustRun(b, "publish", "--site", dir, "--allow-unapproved", "--today=2026-02-15") }
	b.Run("first run", func(b *testing.B) {
		for b.Loop() {
			publish(b.TempDir())
		}
	})
	b.Run("nothing to do", func(b *testing.B) {
		for publish("site"); b.Loop(); {
			publish("site")
		}
	})
}
