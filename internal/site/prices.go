package site

import (
	"bytes"
	"slices"

	"docgen/internal/input"
	"docgen/internal/tariff"
)

// prices is a price sheet as it was published.
type prices struct {
	ValidFrom input.Date   `json:"valid_from"`
	VAT       amount       `json:"vat_percent"`
	Tariffs   []priceGroup `json:"tariffs"`
	Fees      []price      `json:"fees"`
}

type priceGroup struct {
	ID     string  `json:"id"`
	Name   string  `json:"name"`
	Note   string  `json:"note,omitempty"`
	Prices []price `json:"prices"`
}

type price struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	Note string `json:"note,omitempty"`
	Unit string `json:"unit"`
	// Net and Gross are nil for a price that is left open.
	Net     *amount `json:"net"`
	Gross   *amount `json:"gross"`
	VATFree bool    `json:"vat_free,omitempty"`
}

// amount is stored as "17.010" and printed as "17,010".
type amount struct{ tariff.Amount }

// UnmarshalText takes the point for a decimal mark, where a typed 17.010 would be refused as ambiguous.
func (a *amount) UnmarshalText(text []byte) error {
	return a.Amount.UnmarshalText(bytes.Replace(text, []byte("."), []byte(","), 1))
}

func pricesOf(sheet *tariff.Sheet) *prices {
	list := func(from []tariff.Price) []price {
		to := make([]price, len(from))
		for i, p := range from {
			if to[i] = (price{ID: p.ID, Name: p.Name, Note: p.Note, Unit: string(p.Unit), VATFree: p.VATFree}); !p.Open() {
				to[i].Net, to[i].Gross = &amount{p.Net}, &amount{p.Gross}
			}
		}
		return to
	}
	stored := &prices{ValidFrom: sheet.From, VAT: amount{sheet.VAT.Percent}, Fees: list(sheet.Fees)}
	for _, t := range sheet.Tariffs {
		stored.Tariffs = append(stored.Tariffs, priceGroup{t.ID, t.Name, t.Note, list(t.Prices)})
	}
	return stored
}

// Priced gives the tariffs that name at least one figure.
func (p *prices) Priced() []priceGroup {
	return slices.DeleteFunc(slices.Clone(p.Tariffs), func(t priceGroup) bool {
		return !slices.ContainsFunc(t.Prices, func(p price) bool { return p.Gross != nil })
	})
}
