package site

import (
	"errors"
	"io/fs"

	"docgen/internal/diag"
	"docgen/internal/journal"
)

const restoreHint = "restore it from the site's history or a backup"

// verify holds every published file against its checksum.
func (r *run) verify() {
	for _, p := range r.ledger.Products {
		for _, e := range p.Editions {
			for _, published := range e.Releases {
				r.verifyRelease(p, e, published)
			}
		}
	}
}

func (r *run) verifyRelease(p *product, e *edition, published *release) {
	var again map[string][]byte
	for _, f := range published.files() {
		switch data, err := fs.ReadFile(r.site, f.Path); {
		case errors.Is(err, fs.ErrNotExist):
			if again == nil {
				again = r.remake(p, e, published)
			}
			if journal.Checksum(again[f.Path]) != f.SHA256 {
				r.Findings.Add(diag.Errorf("archive", r.at(f.Path), "this published file is missing, and its bytes cannot be made again").WithHint(restoreHint))
				continue
			}
			r.files[f.Path] = again[f.Path]
			r.Findings.Add(diag.Warnf("archive", r.at(f.Path), "this published file was missing; the same bytes take its place"))
		case err != nil:
			r.Findings.Add(diag.Errorf("archive", r.at(f.Path), "%v", err))
		case journal.Checksum(data) != f.SHA256:
			r.Findings.Add(diag.Errorf("archive", r.at(f.Path), "this file has changed since it was published").WithHint(restoreHint))
		}
	}
}

// remake sets a release again, if the content still has its words. Its findings are of no interest: the checksums decide.
func (r *run) remake(p *product, e *edition, published *release) map[string][]byte {
	scratch := &run{Options: r.Options, layout: r.layout, files: map[string][]byte{}}
	if status, ok := r.source(p, e); ok && status.Digest == published.Digest {
		scratch.Review = nil
		scratch.release(status, published.Folder)
	}
	return scratch.files
}
