package site

import (
	"fmt"
	"slices"
	"strings"

	"docgen/internal/input"
	"docgen/internal/jsontext"
)

const (
	indexFile     = "index.json"
	checksumsFile = "SHA256SUMS"
)

type indexedProduct struct {
	Product     string `json:"product"`
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Supplier    string `json:"supplier"`
	Page        string `json:"page"`
	// Current is the first day of the edition in force, and Stable has the paths of its copies.
	Current  *input.Date      `json:"current"`
	Stable   []string         `json:"stable"`
	Editions []indexedEdition `json:"editions"`
}

type indexedEdition struct {
	ValidFrom  input.Date  `json:"valid_from"`
	ValidUntil *input.Date `json:"valid_until"`
	State      state       `json:"state"`
	Page       string      `json:"page"`
	Changes    string      `json:"changes,omitempty"`
	*release
	Former []*release `json:"former,omitempty"`
}

// index writes what a CMS needs.
func (r *run) index(products []*productView) {
	index := struct {
		Format   int              `json:"format"`
		Preview  bool             `json:"preview"`
		Products []indexedProduct `json:"products"`
	}{1, r.Preview, []indexedProduct{}}
	for _, p := range products {
		entry := indexedProduct{Product: p.ID, Name: p.Name, Description: p.Description, Supplier: p.Supplier.Name, Page: p.ID + "/" + indexPage, Stable: []string{}}
		if p.Current != nil {
			entry.Current = &p.Current.ValidFrom
			for _, d := range p.Current.Release().Documents {
				entry.Stable = append(entry.Stable, stablePath(p, d.PDF), stablePath(p, d.HTML))
			}
		}
		for _, e := range p.Editions {
			listed := indexedEdition{ValidFrom: e.ValidFrom, State: e.State, Page: e.Page, release: e.Release(), Former: e.Former()}
			if !e.ValidUntil.IsZero() {
				listed.ValidUntil = &e.ValidUntil
			}
			if e.Changes != nil {
				listed.Changes = e.Changes.Path
			}
			entry.Editions = append(entry.Editions, listed)
		}
		index.Products = append(index.Products, entry)
	}
	data, err := jsontext.Marshal(index)
	r.failed(err)
	r.put(indexFile, data)
}

// checksums lists the permanent files alone, so that a copy of the list from any day holds on every later one.
func (r *run) checksums() {
	files := r.ledger.permanent()
	slices.SortFunc(files, func(a, b file) int { return strings.Compare(a.Path, b.Path) })
	var list []byte
	for _, f := range files {
		list = fmt.Appendf(list, "%s  %s\n", f.SHA256, f.Path)
	}
	r.put(checksumsFile, list)
}
