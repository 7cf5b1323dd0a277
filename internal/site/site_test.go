package site

import (
	"encoding/json"
	"fmt"
	"path"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/approval"
	"docgen/internal/compose"
	"docgen/internal/input"
)

// content has one product, with an edition in each of the months.
func content(text string, months ...int) fstest.MapFS {
	files := fstest.MapFS{}
	add := func(name, text string) { files[name] = &fstest.MapFile{Data: []byte(text)} }
	add("docgen.yaml", "format: 1\n")
	add("shared/umsatzsteuer.yaml", "percent: 19\n")
	add("suppliers/s/supplier.yaml", "name: Werke\nstreet: Weg 1\npostcode: '01234'\ncity: Ort\n")
	add("products/p/product.yaml", "name: Strom\nsupplier: s\n")
	add("products/p/preisblatt.md", "---\ntitle: Preisblatt\n---\n\n"+text+` {{ price "t" "a" }}.`)
	for _, month := range months {
		add(fmt.Sprintf("products/p/preise/2026-%02d-01.yaml", month),
			fmt.Sprintf("tariffs: [{id: t, name: Tarif, prices: [{id: a, name: Arbeit, unit: ct/kWh, net: 2%d.00}]}]", month))
	}
	return files
}

func optionsOf(tb testing.TB, files fstest.MapFS, today input.Date) Options {
	tb.Helper()
	folder := compose.Folder{FS: files, Name: "content"}
	project, findings := compose.Open(compose.Folders{Content: folder})
	if findings.Failed() {
		tb.Fatal(findings)
	}
	history, err := project.History("p")
	editions, findings := approval.Survey(folder, history)
	if err != nil || findings.Failed() {
		tb.Fatal(err, findings)
	}
	for i := range editions {
		editions[i].Record = editions[i].Approve("Test", today)
	}
	return Options{Editions: editions, Today: today}
}

// apply makes a run's changes one by one, and demands a working site after each.
func apply(t *testing.T, site fstest.MapFS, options Options) {
	t.Helper()
	r := plan(site, "site", options)
	if r.Findings.Failed() {
		t.Fatal(r.Findings)
	}
	for _, change := range r.changes {
		if site[change.Path] = (&fstest.MapFile{Data: change.Data}); change.Remove {
			delete(site, change.Path)
		}
		for _, dead := range deadLinks(site) {
			t.Errorf("after %s: %s", change.Path, dead)
		}
	}
}

func deadLinks(site fstest.MapFS) (dead []string) {
	links := regexp.MustCompile(`href="([^"#:]+)["#]|"(?:path|page|changes)": "(.+)"|(?m)^[0-9a-f]{64}  (.+)`)
	seen := map[string]bool{}
	for queue := []string{indexPage, indexFile, feedFile, checksumsFile}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		// Until there is a home page, nothing is announced.
		if site[from] == nil || site[indexPage] == nil || seen[from] || path.Ext(from) == ".pdf" {
			continue
		}
		seen[from] = true
		for _, match := range links.FindAllStringSubmatch(string(site[from].Data), -1) {
			to := path.Join(path.Dir(from), strings.Join(match[1:], ""))
			if queue = append(queue, to); site[to] == nil {
				dead = append(dead, from+" names "+to)
			}
		}
	}
	return dead
}

func TestNoLinkIsDeadAfterAnyStep(t *testing.T) {
	site, today := fstest.MapFS{}, input.DateOf(2026, 2, 1)
	preview := optionsOf(t, content("Entwurf", 1, 2), today)
	preview.Preview = true
	apply(t, site, preview)
	apply(t, site, optionsOf(t, content("Es gilt", 1, 5), today))
	for name := range site {
		if strings.Contains(name, "2026-02-01") {
			t.Errorf("%s is left of the preview", name)
		}
	}
	corrected := optionsOf(t, content("Es kostet", 1, 3, 5), input.DateOf(2026, 3, 1))
	corrected.Correction = "Grund"
	apply(t, site, corrected)
}

func TestEditionsOutliveTheContent(t *testing.T) {
	site, today := fstest.MapFS{}, input.DateOf(2026, 4, 1)
	apply(t, site, optionsOf(t, content("Es gilt", 1, 3), today))
	apply(t, site, optionsOf(t, content("Es kostet", 6), today))
	var index struct {
		Products []struct {
			Editions []struct {
				From  string `json:"valid_from"`
				Until string `json:"valid_until"`
				State string
			}
		}
	}
	if err := json.Unmarshal(site[indexFile].Data, &index); err != nil {
		t.Fatal(err)
	}
	const want = "[{2026-01-01 2026-02-28 expired} {2026-03-01 2026-05-31 current} {2026-06-01  announced}]"
	if got := fmt.Sprint(index.Products[0].Editions); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if page := string(site["p/2026-06-01/"+changesPage].Data); !strings.Contains(page, "<del>gilt") || !strings.Contains(page, "<ins>kostet") {
		t.Error("the redline does not compare with the published words")
	}
}

func TestCacheSetsOnlyWhatChanged(t *testing.T) {
	cache, today := new(Cache), input.DateOf(2026, 4, 1)
	pdf := func(files fstest.MapFS) *byte {
		options := optionsOf(t, files, today)
		cache = cache.Next()
		options.Cache = cache
		built, findings := Build(options)
		if findings.Failed() {
			t.Fatal(findings)
		}
		return &built["p/2026-01-01/preisblatt.pdf"][0]
	}
	last := pdf(content("Es gilt", 1))
	if pdf(content("Es gilt", 1, 3)) != last {
		t.Error("a later edition set the first one again")
	}
	themed := content("Es *gilt*", 1)
	themed["shared/theme.yaml"] = &fstest.MapFile{Data: []byte("leading: 1.5")}
	for i, files := range []fstest.MapFS{content("Es *gilt*", 1), themed} {
		now := pdf(files)
		if now == last {
			t.Errorf("change %d shows the file from before", i)
		}
		last = now
	}
}

func TestAmountsKeepTheirDecimals(t *testing.T) {
	for stored, printed := range map[string]string{"17.010": "17,010", "1.234": "1,234", "1234.50": "1.234,50", "-50.00": "−50,00", "19": "19"} {
		var a amount
		if err := a.UnmarshalText([]byte(stored)); err != nil || a.String() != printed || a.Plain() != stored {
			t.Errorf("%s is read as %s, %v", stored, a, err)
		}
	}
}

func TestGermanSize(t *testing.T) {
	for size, want := range map[int]string{1: "1 kB", 81_336: "82 kB", 999_000: "999 kB", 999_001: "1,0 MB", 1_250_000: "1,3 MB"} {
		if got := strings.ReplaceAll(germanSize(size), "\u00a0", " "); got != want {
			t.Errorf("%d bytes are %s, want %s", size, got, want)
		}
	}
}

// FuzzLedger demands that a damaged record gives findings or a site, and never a panic.
func FuzzLedger(f *testing.F) {
	today := input.DateOf(2026, 4, 1)
	files, _ := Build(optionsOf(f, content("Es gilt", 1, 3), today))
	f.Add(files[ledgerFile])
	f.Add([]byte(`{"format": 1, "products": [{"editions": [{"releases": [null]}]}]}`))
	f.Fuzz(func(t *testing.T, ledger []byte) {
		site := fstest.MapFS{}
		for name, data := range files {
			site[name] = &fstest.MapFile{Data: data}
		}
		site[ledgerFile].Data = ledger
		if r := plan(site, "site", Options{Today: today}); !r.Findings.Failed() && r.files[indexPage] == nil {
			t.Error("there is neither an error nor a home page")
		}
	})
}
