package mailing

import (
	"cmp"
	"slices"

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
)

// Change is how the prices of one tariff change.
type Change struct {
	// From is the first day of the new prices. LastDay is the one before: the last on which to terminate.
	From, LastDay input.Date
	Reason        string
	// Prices are all of the tariff but its bonuses. Fees are only those that change.
	Prices, Fees []PriceChange
	// Breakdowns has one entry for the base price and one for each price per kWh, or none without a composition.
	Breakdowns []Breakdown
	// Earlier is the day on which the old prices were set, if levies or charges have moved under them since.
	Earlier input.Date

	old *tariff.Tariff
}

// PriceChange is one line of the price sheet, old beside new.
type PriceChange struct {
	Name       string
	Unit       tariff.Unit
	Net, Gross tariff.Change
}

// Breakdown is what one price is made of.
type Breakdown struct {
	tariff.Column
	// Burdens are the taxes, levies and charges. Share is what the supplier keeps of Net.
	Burdens                []Part
	Share, Net, VAT, Gross Part
}

// Part is a component of a price on the last day of the old prices and the first of the new, and on Change.Earlier.
type Part struct {
	tariff.Change
	Earlier tariff.Amount
}

// announcement is a price change that may be announced.
type announcement struct {
	before, after *catalog.Edition
	old, sheet    *tariff.Sheet
	// earlier is the product on the first day of the old prices.
	earlier *catalog.Edition
}

// announce checks that prices change on the edition's day, and that a letter of that date is in time.
func announce(edition *compose.Edition, sheet *tariff.Sheet, date input.Date) (*announcement, diag.List) {
	facts := edition.Facts()
	a := &announcement{after: facts, sheet: sheet}
	var err error
	if a.before, err = facts.Previous(); err != nil {
		return nil, diag.From(err)
	}
	if sheet.From != facts.Day {
		return nil, diag.List{diag.Errorf("no-price-change", inFile(sheet.Pos), "no price of %s changes on %s", facts.Product.ID, facts.Day.ISO()).
			WithHint("give --valid-from the first day of the new prices; those in force took effect on %s", sheet.From.ISO())}
	}
	if a.old, err = a.before.Prices(); err != nil {
		return nil, diag.From(err)
	}
	findings := checkNotice(a.before, facts, date)
	if sheet.Reason == "" {
		findings.Add(diag.Errorf("no-reason", inFile(sheet.Pos), "the letter must say why the prices change, and the sheet gives no reason").
			WithHint("add `reason:` with a few German sentences; in a table, a column reason"))
	}
	if !facts.Has(catalog.ChargesPart) {
		finding := diag.Warnf("no-composition", inFile(sheet.Pos), "the letters show no price components and no supplier's share, which households must be told").
			WithHint("add the parts %s, %s and %s for the old prices and the new", catalog.ChargesPart, catalog.LeviesPart, catalog.TaxesPart)
		if facts.Product.Kind == catalog.BasicSupply {
			finding.Severity, finding.Message = diag.Error, "in the Grundversorgung the letter must compare the price components, and there are none"
		}
		findings.Add(finding)
	}
	if findings.Failed() {
		return nil, findings
	}
	earlier, err := edition.On(sheet.Replaces)
	if err != nil {
		return nil, diag.From(err)
	}
	a.earlier = earlier.Facts()
	return a, findings
}

func (a *announcement) change(t *tariff.Tariff) (*Change, error) {
	old, err := a.old.Tariff(t.ID)
	switch {
	case err != nil:
		return nil, diag.Errorf("no-price-change", t.Pos, "the tariff %s is new, so it has no old prices", t.ID)
	case t.Open() || old.Open():
		return nil, diag.Errorf("open-price", t.Pos, "the tariff %s has a price that is left open, so old and new cannot be compared", t.ID)
	}
	c := &Change{
		From: a.sheet.From, LastDay: a.before.Day, Reason: a.sheet.Reason, old: old,
		Prices: pairPrices(old.Prices, t.Prices),
		Fees:   slices.DeleteFunc(pairPrices(a.old.Fees, a.sheet.Fees), func(p PriceChange) bool { return !p.changed() }),
	}
	if len(c.Fees) == 0 && !slices.ContainsFunc(c.Prices, PriceChange.changed) {
		return nil, diag.Errorf("no-price-change", t.Pos, "no price of the tariff %s changes on %s", t.ID, c.From.ISO())
	}
	if a.after.Has(catalog.ChargesPart) {
		err = a.breakDown(c, t.ID)
	}
	return c, err
}

func (p PriceChange) changed() bool { return p.Net.Changed() || p.Gross.Changed() }

// pairPrices pairs prices by id. One whose unit is no longer the same gets a line for the old and one for the new.
func pairPrices(before, after []tariff.Price) []PriceChange {
	unlisted := func(p tariff.Price) bool { return p.Open() || isBonus(p) }
	before = slices.DeleteFunc(slices.Clone(before), unlisted)
	var pairs []PriceChange
	add := func(shown, old, price tariff.Price) {
		pairs = append(pairs, PriceChange{
			Name: shown.Name, Unit: shown.Unit,
			Net: tariff.Change{Old: old.Net, New: price.Net}, Gross: tariff.Change{Old: old.Gross, New: price.Gross},
		})
	}
	for _, price := range after {
		if unlisted(price) {
			continue
		}
		var old tariff.Price
		if i := slices.IndexFunc(before, func(p tariff.Price) bool {
			return p.ID == price.ID && cmp.Or(p.Unit.Basis(), p.Unit) == cmp.Or(price.Unit.Basis(), price.Unit)
		}); i >= 0 {
			old = before[i]
			before = slices.Delete(before, i, i+1)
		}
		add(price, old, price)
	}
	for _, gone := range before {
		add(gone, gone, tariff.Price{})
	}
	return pairs
}

// breakDown compares the components. A reason looks back to when the old prices were set, so if the burdens were others
// on that day, it gets a column too: without it, the table would lay every change to the supplier's share.
func (a *announcement) breakDown(c *Change, tariffID string) error {
	comparisons, err := a.after.Comparison(tariffID)
	if err != nil {
		return err
	}
	since := a.sinceSet(tariffID)
	if since != nil {
		c.Earlier = a.earlier.Day
	} else {
		since = make([]tariff.Comparison, len(comparisons))
	}
	for i, now := range comparisons {
		then := since[i]
		b := Breakdown{
			Column: now.Column, Share: Part{now.Share, then.Share.Old},
			Net: Part{now.Net, then.Net.Old}, VAT: Part{now.VAT, then.VAT.Old}, Gross: Part{now.Gross, then.Gross.Old},
		}
		b.Burdens = append(parts(then.Levies, now.Levies), parts(then.Network, now.Network)...)
		c.Breakdowns = append(c.Breakdowns, b)
	}
	return nil
}

// sinceSet compares the old prices' first day with their last. It is nil if no burden moved, or none is on file.
func (a *announcement) sinceSet(tariffID string) []tariff.Comparison {
	first, firstErr := a.earlier.Composition(tariffID)
	last, lastErr := a.before.Composition(tariffID)
	if firstErr != nil || lastErr != nil {
		return nil
	}
	comparisons, _ := tariff.Compare(first, last) // one sheet has the same columns on both days
	for _, column := range comparisons {
		if slices.ContainsFunc(slices.Concat(column.Levies, column.Network), tariff.Change.Changed) {
			return comparisons
		}
	}
	return nil
}

func parts(then, now []tariff.Change) []Part {
	var list []Part
	for _, change := range now {
		list = append(list, Part{Change: change})
	}
	for _, change := range then {
		if i := slices.IndexFunc(list, func(p Part) bool { return p.ID == change.ID }); i >= 0 {
			list[i].Earlier = change.Old
		} else {
			list = append(list, Part{tariff.Change{ID: change.ID, Name: change.Name}, change.Old})
		}
	}
	return list
}
