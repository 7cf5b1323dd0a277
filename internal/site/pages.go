package site

import (
	"path"
	"strings"
)

// currentFolder holds copies of the files in force. Copies work on every web server, which links and redirects do not.
const currentFolder = "aktuell"

// page is the dot of the site's templates.
type page struct {
	Preview bool
	// Suppliers are those whose products the page shows.
	Suppliers []*supplierView
	// Product is nil on the home page, and Edition on a product's too.
	Product *productView
	Edition *editionView
}

// derive makes all that follows from the ledger and the day.
func (r *run) derive() {
	var products []*productView
	for _, p := range r.ledger.Products {
		var before *edition
		for _, e := range p.Editions {
			if before == nil {
				e.Changes = nil
			} else {
				r.compare(p, before, e)
			}
			if e.Withdrawn.IsZero() {
				before = e
			}
		}
		view := viewOf(p, r.Today)
		products = append(products, view)
		r.productPages(view)
	}
	r.page(indexPage, "home.html", page{Suppliers: bySupplier(products)})
	for name, data := range r.layout.assets {
		r.put(name, data)
	}
	r.index(products)
	r.feed(products)
	r.checksums()
}

func (r *run) productPages(p *productView) {
	data := page{Suppliers: bySupplier([]*productView{p}), Product: p}
	r.page(p.ID+"/"+indexPage, "product.html", data)
	stable := path.Join(p.ID, currentFolder)
	if p.Current == nil {
		r.page(stable+"/"+indexPage, "product.html", data)
	}
	for _, e := range p.Editions {
		data.Edition = e
		for _, published := range e.Releases {
			r.page(published.Folder+"/"+indexPage, "edition.html", data)
		}
		if e != p.Current {
			continue
		}
		r.page(stable+"/"+indexPage, "edition.html", data)
		switched := false
		for _, d := range e.Release().Documents {
			for _, f := range []file{d.PDF, d.HTML} {
				content, err := r.read(f.Path)
				r.failed(err)
				r.put(stablePath(p, f), content)
				switched = switched || r.owned[stablePath(p, f)] != f.SHA256
			}
		}
		if switched {
			r.Events = append(r.Events, "in force   "+p.ID+" "+e.ValidFrom.ISO())
		}
	}
}

func stablePath(p *productView, f file) string {
	return path.Join(p.ID, currentFolder, path.Base(f.Path))
}

func (r *run) page(name, template string, data page) {
	data.Preview = r.Preview
	r.layout.root = "./"
	if depth := strings.Count(name, "/"); depth > 0 {
		r.layout.root = strings.Repeat("../", depth)
	}
	html, err := r.layout.execute(template, data)
	r.failed(err)
	r.put(name, html)
}
