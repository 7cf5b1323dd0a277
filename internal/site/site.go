// Package site makes the static website: today's terms, the announced ones, and an archive that only grows.
//
// A run reads the site's ledger (ledger.go), checks the files that it lists (verify.go), admits the content's editions
// to it (admit.go, release.go, changes.go), derives pages and indexes from it (pages.go, index.go, feed.go), and works
// out which files have to change (update.go).
package site

import (
	"embed"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"

	"docgen/internal/approval"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/journal"
	"docgen/render/doc"
)

// Options are the same for a site on disk and one in memory.
type Options struct {
	// Editions are all that the content has, free of errors, each product's oldest first.
	Editions []approval.Status
	Today    input.Date
	// Preview lets unapproved editions in, and says so on each page.
	Preview bool
	// Correction is the reason for which published editions may have other words now.
	Correction string
	// URL is the site's address, ending in a slash. Without it, the feed's links are relative like all others.
	URL string
	// Templates is the user's folder, whose site/ replaces built-in files.
	Templates compose.Folder
	// Review judges each edition that is set, as in build.Options.
	Review func(*compose.Edition, []*compose.Document, diag.List) diag.List
	// Cache may be nil.
	Cache *Cache
}

// Result says what a run did, or why it did nothing.
type Result struct {
	Findings diag.List
	// Events has a line for each edition that was published or corrected, is held back, or has become the current one.
	Events []string
	// Redlines show how the words of published editions differ from the content's.
	Redlines []string
	// Changed counts the files that were written or removed.
	Changed int
}

// Publish brings the site in dir up to date. If the findings hold an error, the site works as before, or as after.
// Waiting is called if another run holds the site for a while.
func Publish(dir string, options Options, waiting func()) Result {
	name := filepath.ToSlash(filepath.Clean(dir))
	// A first run that is refused leaves no trace. A folder that cannot be read fails below.
	if entries, _ := os.ReadDir(dir); len(entries) == 0 {
		options.Cache = new(Cache)
		if r := plan(embed.FS{}, name, options); r.Findings.Failed() {
			return r.Result
		}
	}
	failure := func(result Result, err error) Result {
		result.Findings.Add(diag.Errorf("write", doc.Pos{File: name}, "%v", err).WithHint("no page is broken; the next run completes the site"))
		return Result{Findings: result.Findings}
	}
	folder, err := journal.Open(dir, waiting)
	if err != nil {
		return failure(Result{}, err)
	}
	defer folder.Close()
	r := plan(folder.FS(), name, options)
	if r.Findings.Failed() {
		return r.Result
	}
	if err := folder.Apply(r.changes); err != nil {
		return failure(r.Result, err)
	}
	return r.Result
}

// Build gives the files of a new site by their paths. There are none if the findings hold an error.
func Build(options Options) (map[string][]byte, diag.List) {
	r := plan(embed.FS{}, "", options)
	if r.Findings.Failed() {
		return nil, r.Findings
	}
	return r.files, r.Findings
}

// run is one pass over a site, which it only reads.
type run struct {
	Options
	Result
	site fs.FS
	// name is what findings call the site's folder.
	name string
	// sources has the editions by their names, once one was looked up.
	sources map[string]approval.Status
	layout  *layout
	ledger  *ledger
	// owned has the checksums of the files that docgen wrote and may now replace or remove.
	owned map[string]string
	// files are those that the site is to have, but for the permanent ones that it has already.
	files   map[string][]byte
	changes []journal.Change
}

func plan(site fs.FS, name string, options Options) *run {
	r := &run{Options: options, site: site, name: name, files: map[string][]byte{}}
	if r.Cache == nil {
		r.Cache = new(Cache)
	}
	for _, step := range []func(){r.open, r.verify, r.admit, r.derive, r.update} {
		if step(); r.Findings.Failed() {
			r.Events = nil
			break
		}
	}
	return r
}

func (r *run) open() {
	var err error
	r.layout, r.Findings = readLayout(r.Templates)
	if r.ledger, err = readLedger(r.site); err != nil {
		r.Findings.Add(diag.Errorf("archive", r.at(ledgerFile), "the site's record cannot be read: %v", err).WithHint(restoreHint))
		return
	}
	r.owned = map[string]string{}
	maps.Copy(r.owned, r.ledger.Derived)
	switch {
	case r.Preview && !r.ledger.Preview && len(r.ledger.Products) > 0:
		r.Findings.Add(diag.Errorf("preview", doc.Pos{File: r.name}, "this is a published site, which a preview would spoil").
			WithHint("give the preview a folder of its own"))
	case !r.Preview && r.ledger.Preview:
		// A preview is no archive: the real site takes its place.
		for _, f := range r.ledger.permanent() {
			r.owned[f.Path] = f.SHA256
		}
		r.ledger.Products, r.ledger.FeedID = nil, ""
	}
	r.ledger.Preview, r.ledger.Derived = r.Preview, map[string]string{}
}

func (r *run) at(file string) doc.Pos { return doc.Pos{File: path.Join(r.name, file)} }

// failed notes an error, if there is one.
func (r *run) failed(err error) bool {
	r.Findings.Add(diag.From(err)...)
	return err != nil
}

// keep adds a file that never changes.
func (r *run) keep(name string, data []byte) file {
	r.files[name] = data
	return file{name, len(data), journal.Checksum(data)}
}

// put adds a file that later runs may replace.
func (r *run) put(name string, data []byte) {
	r.files[name], r.ledger.Derived[name] = data, journal.Checksum(data)
}

// read gives a file that this run made, or else the site's.
func (r *run) read(name string) ([]byte, error) {
	if data, made := r.files[name]; made {
		return data, nil
	}
	return fs.ReadFile(r.site, name)
}
