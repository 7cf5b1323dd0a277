package site

import (
	"slices"
	"strings"

	"docgen/internal/input"
)

// state is where an edition stands on the day.
type state string

const (
	current   state = "current"
	announced state = "announced"
	expired   state = "expired"
	withdrawn state = "withdrawn"
)

// productView is a product on the day.
type productView struct {
	*product
	// Editions are oldest first, like Announced. Archive is newest first. Current is nil if none is in force.
	Editions, Announced, Archive []*editionView
	Current                      *editionView
}

// editionView is an edition on the day.
type editionView struct {
	*edition
	State state
	// ValidUntil is zero if nothing published ends it.
	ValidUntil input.Date
	// Page is the path of its own page.
	Page string
}

// supplierView is a supplier with its products, those that have ended last.
type supplierView struct {
	supplier
	Products []*productView
}

func viewOf(p *product, today input.Date) *productView {
	view := &productView{product: p}
	for i, e := range p.Editions {
		shown := &editionView{edition: e, ValidUntil: p.until(i), Page: e.Releases[0].Folder + "/" + indexPage}
		view.Editions = append(view.Editions, shown)
		switch {
		case !e.Withdrawn.IsZero():
			shown.State, view.Archive = withdrawn, append(view.Archive, shown)
		case e.ValidFrom.After(today):
			shown.State, view.Announced = announced, append(view.Announced, shown)
		case !shown.ValidUntil.IsZero() && shown.ValidUntil.Before(today):
			shown.State, view.Archive = expired, append(view.Archive, shown)
		default:
			shown.State, view.Current = current, shown
		}
	}
	slices.Reverse(view.Archive)
	return view
}

// Ended reports whether the product has nothing but an archive.
func (p *productView) Ended() bool { return p.Current == nil && len(p.Announced) == 0 }

// Former gives the releases that a correction replaced, newest first.
func (e *editionView) Former() []*release {
	former := slices.Clone(e.Releases[:len(e.Releases)-1])
	slices.Reverse(former)
	return former
}

// Corrections gives all releases but the first.
func (e *editionView) Corrections() []*release { return e.Releases[1:] }

// NewPrices reports whether its prices start with it.
func (e *editionView) NewPrices() bool {
	prices := e.Release().Prices
	return prices != nil && (prices.ValidFrom == e.ValidFrom || e.Changes != nil && slices.Contains(e.Changes.Titles, pricesTitle))
}

func bySupplier(products []*productView) []*supplierView {
	var suppliers []*supplierView
	for _, ended := range []bool{false, true} {
		for _, p := range products {
			if p.Ended() != ended {
				continue
			}
			i := slices.IndexFunc(suppliers, func(s *supplierView) bool { return s.Name == p.Supplier.Name })
			if i < 0 {
				i, suppliers = len(suppliers), append(suppliers, &supplierView{supplier: p.Supplier})
			}
			suppliers[i].Products = append(suppliers[i].Products, p)
		}
	}
	slices.SortFunc(suppliers, func(a, b *supplierView) int { return strings.Compare(a.Name, b.Name) })
	return suppliers
}
