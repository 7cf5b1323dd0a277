package redline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"docgen/internal/tariff"
)

// priceSheet is the document that a change of price is counted under.
const priceSheet = "preisblatt"

// householdConsumptions are the kWh a year of a small, a middling and a large household.
func householdConsumptions() []int { return []int{1500, 2500, 3500} }

// PriceChange is a price or fee that differs. Old is nil for a new one, and New for one that has gone.
type PriceChange struct {
	// Tariff is nil for a fee.
	Tariff   *tariff.Tariff
	Old, New *tariff.Price
}

// YearlyEffect is what a tariff costs in a year before and after, gross and in euros.
type YearlyEffect struct {
	Tariff *tariff.Tariff
	KWh    int
	Cost   tariff.Change
}

type priceKey struct{ tariff, id string }

type listedPrice struct {
	key    priceKey
	tariff *tariff.Tariff
	price  *tariff.Price
}

func pricesOf(sheet *tariff.Sheet) (listed []listedPrice, byKey map[priceKey]*tariff.Price) {
	byKey = map[priceKey]*tariff.Price{}
	add := func(t *tariff.Tariff, id string, prices []tariff.Price) {
		for i := range prices {
			key := priceKey{id, prices[i].ID}
			listed, byKey[key] = append(listed, listedPrice{key, t, &prices[i]}), &prices[i]
		}
	}
	if sheet != nil {
		for _, t := range sheet.Tariffs {
			add(t, t.ID, t.Prices)
		}
		add(nil, "", sheet.Fees)
	}
	return listed, byKey
}

// priceChanges pairs prices by their ids. A new name alone is a change of words, which the documents show.
func priceChanges(before, after *tariff.Sheet) []PriceChange {
	oldList, old := pricesOf(before)
	newList, now := pricesOf(after)
	var changes []PriceChange
	for _, listed := range newList {
		p := PriceChange{listed.tariff, old[listed.key], listed.price}
		if p.Old == nil || p.Old.Unit != p.New.Unit || p.Old.Open() != p.New.Open() || p.Net().Changed() || p.Gross().Changed() {
			changes = append(changes, p)
		}
	}
	for _, listed := range oldList {
		if now[listed.key] == nil {
			changes = append(changes, PriceChange{Tariff: listed.tariff, Old: listed.price})
		}
	}
	return changes
}

// yearlyEffects covers the tariffs of both versions whose cost can be worked out, and differs.
func yearlyEffects(before, after *tariff.Sheet) []YearlyEffect {
	if before == nil || after == nil {
		return nil
	}
	var effects []YearlyEffect
	for _, now := range after.Tariffs {
		old, err := before.Tariff(now.ID)
		if err != nil {
			continue
		}
		var own []YearlyEffect
		for _, kWh := range householdConsumptions() {
			a, oldErr := old.YearlyCost(kWh)
			b, newErr := now.YearlyCost(kWh)
			if oldErr == nil && newErr == nil {
				own = append(own, YearlyEffect{now, kWh, tariff.Change{Old: a.Gross, New: b.Gross}})
			}
		}
		if slices.ContainsFunc(own, func(e YearlyEffect) bool { return e.Cost.Changed() }) {
			effects = append(effects, own...)
		}
	}
	return effects
}

func (p PriceChange) shown() *tariff.Price { return cmp.Or(p.New, p.Old) }

func (p PriceChange) sides() (before, after *tariff.Price) {
	return cmp.Or(p.Old, &tariff.Price{}), cmp.Or(p.New, &tariff.Price{})
}

// Net gives the net price before and after.
func (p PriceChange) Net() tariff.Change {
	before, after := p.sides()
	return tariff.Change{Old: before.Net, New: after.Net}
}

// Gross gives the gross price before and after.
func (p PriceChange) Gross() tariff.Change {
	before, after := p.sides()
	return tariff.Change{Old: before.Gross, New: after.Gross}
}

// commensurable reports whether one figure can be taken from the other: both are there, and in one unit.
func (p PriceChange) commensurable() bool {
	return p.Old != nil && p.New != nil && !p.Old.Open() && !p.New.Open() &&
		(p.Old.Unit == p.New.Unit || p.Old.Unit.Basis() != "" && p.Old.Unit.Basis() == p.New.Unit.Basis())
}

func (p PriceChange) name() string {
	if p.Tariff == nil {
		return p.shown().Name
	}
	return p.Tariff.Name + ": " + p.shown().Name
}

// priceText gives one side in words: "Arbeitspreis: 25,16 ct/kWh netto, 29,94 ct/kWh brutto".
func priceText(price *tariff.Price) string {
	switch {
	case price == nil:
		return ""
	case price.Open():
		return price.Name + ": offen"
	default:
		return price.Name + ": " + price.Net.String() + " " + string(price.Unit) + " netto, " + price.Gross.String() + " " + string(price.Unit) + " brutto"
	}
}

// figureTable is a table for any output. Its first row is the head, and the columns from textColumns on hold figures.
type figureTable struct {
	Title       string
	Rows        [][]string
	TextColumns int
}

func (l language) priceTables(c *Comparison) []figureTable {
	figures := strings.Split(l.pick("old|new|difference|per cent", "bisher|neu|Differenz|Prozent"), "|")
	prices := figureTable{l.pick("Prices", "Preise"), [][]string{append(strings.Split(l.pick("Price|Unit|Basis", "Preis|Einheit|Angabe"), "|"), figures...)}, 3}
	for _, p := range c.Prices {
		unit := string(p.shown().Unit)
		if p.Old != nil && p.Old.Unit != p.shown().Unit {
			unit = string(p.Old.Unit) + " → " + unit
		}
		prices.Rows = append(prices.Rows,
			append([]string{p.name(), unit, l.pick("net", "netto")}, changeCells(p.Net(), p.commensurable())...),
			append([]string{"", "", l.pick("gross", "brutto")}, changeCells(p.Gross(), p.commensurable())...))
	}
	effects := figureTable{l.pick("Yearly cost in EUR, gross", "Jahreskosten in EUR, brutto"), [][]string{append(strings.Split(l.pick("Tariff|Consumption", "Tarif|Verbrauch"), "|"), figures...)}, 2}
	for i, e := range c.Effects {
		var name string
		if i == 0 || c.Effects[i-1].Tariff != e.Tariff {
			if name = e.Tariff.Name; e.Tariff.TwoRate() {
				name += " (" + e.Tariff.NTShare.String() + " % NT)"
			}
		}
		kWh := tariff.NewAmount(decimal.NewFromInt(int64(e.KWh))).String() + " kWh"
		effects.Rows = append(effects.Rows, append([]string{name, kWh}, changeCells(e.Cost, true)...))
	}
	return slices.DeleteFunc([]figureTable{prices, effects}, func(t figureTable) bool { return len(t.Rows) == 1 })
}

func changeCells(c tariff.Change, commensurable bool) []string {
	const none = "–"
	cells := []string{c.Old.Or(none), c.New.Or(none), none, none}
	if commensurable {
		cells[2] = c.Difference().Signed()
	}
	if commensurable && !c.Percent().Empty() {
		cells[3] = c.Percent().Signed() + "\u00a0%"
	}
	return cells
}
