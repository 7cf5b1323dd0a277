package tariff

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Sheet is a price sheet with every figure worked out for one rate of VAT.
type Sheet struct {
	// From is the day on which the prices take effect, and Replaces that of the sheet before, if there is one.
	From, Replaces input.Date
	VAT            VAT
	// Reason says why the prices changed, for the letter that announces them. It may be empty.
	Reason  string
	Tariffs []*Tariff
	Fees    []Price
	Pos     doc.Pos
}

// Tariff is a set of prices that a customer can choose.
type Tariff struct {
	ID, Name, Note string
	Prices         []Price
	// NTShare is the off-peak share of a typical consumption, in per cent. It may be empty.
	NTShare Amount
	Pos     doc.Pos
}

// Given says which figures of a price were typed.
type Given string

// A price is net-led, gross-led, printed as a given pair, or left open to be filled in by hand.
const (
	GivenNet   Given = "net"
	GivenGross Given = "gross"
	GivenBoth  Given = "both"
	GivenNone  Given = "open"
)

// Price is one line of a price sheet: a price, a fee, or with negative figures a bonus.
type Price struct {
	ID, Name, Note string
	Unit           Unit
	// Net and Gross are empty if the price is open, and equal if it is free of VAT.
	Net, Gross Amount
	Given      Given
	VATFree    bool
	Register   Register
	// Optional marks what only some customers pay. It stays out of the yearly cost and the composition.
	Optional bool
	// Pos is where the leading figure was typed.
	Pos doc.Pos

	factor   decimal.Decimal // gross over net
	decimals int             // of the derived figure
}

// Open reports whether the price is left to be filled in by hand.
func (p Price) Open() bool { return p.Given == GivenNone }

// String gives what a consumer pays, with its unit: "29,94 ct/kWh". It is empty for an open price.
func (p Price) String() string {
	if p.Open() {
		return ""
	}
	return p.Gross.String() + "\u00a0" + string(p.Unit)
}

// Recurring reports whether the price is per month or per year.
func (p Price) Recurring() bool {
	basis := p.Unit.Basis()
	return basis == EuroPerMonth || basis == EuroPerYear
}

// PerYear gives a monthly or yearly price per year. A year costs twelve gross months, and its net is derived from that.
func (p Price) PerYear() (Price, error) { return p.per(EuroPerYear, monthsInYear, 1) }

// PerMonth gives a monthly or yearly price per month.
func (p Price) PerMonth() (Price, error) { return p.per(EuroPerMonth, 1, monthsInYear) }

const monthsInYear = 12

func (p Price) per(unit Unit, times, parts int64) (Price, error) {
	switch {
	case !p.Recurring():
		return p, diag.Errorf("wrong-unit", p.Pos, "%s is in %s, and cannot be given in %s", p.ID, p.Unit, unit)
	case p.Unit.Basis() == unit:
		return p, nil
	}
	p.Unit = unit
	if !p.Open() {
		gross, divisor := p.Gross.value.Mul(decimal.New(times, 0)), decimal.New(parts, 0)
		p.Net = quotient(gross, divisor.Mul(p.factor), p.Net.Decimals())
		p.Gross = quotient(gross, divisor, p.Gross.Decimals())
	}
	return p, nil
}

// Tariff looks a tariff up. Like the other look-ups, its error suggests what was meant.
func (s *Sheet) Tariff(id string) (*Tariff, error) {
	return find(s.Tariffs, func(t *Tariff) string { return t.ID }, id, "tariff", cmp.Or(s.Pos.File, "the price sheet"))
}

// Price looks up a price of a tariff.
func (s *Sheet) Price(tariff, id string) (Price, error) {
	found, err := s.Tariff(tariff)
	if err != nil {
		return Price{}, err
	}
	return found.Price(id)
}

// Fee looks a fee up.
func (s *Sheet) Fee(id string) (Price, error) {
	return find(s.Fees, priceID, id, "fee", cmp.Or(s.Pos.File, "the price sheet"))
}

// HasFee reports whether the sheet has that fee.
func (s *Sheet) HasFee(id string) bool {
	return slices.ContainsFunc(s.Fees, func(fee Price) bool { return fee.ID == id })
}

// Price looks up one of the tariff's prices.
func (t *Tariff) Price(id string) (Price, error) {
	return find(t.Prices, priceID, id, "price", "the tariff "+t.ID+" in "+t.Pos.File)
}

// TwoRate reports whether the tariff has prices for HT and NT.
func (t *Tariff) TwoRate() bool {
	return slices.ContainsFunc(t.Prices, func(p Price) bool { return !p.Optional && (p.Register == HT || p.Register == NT) })
}

// Open reports whether a price that every customer pays is left open, so that no cost can be worked out.
func (t *Tariff) Open() bool {
	return slices.ContainsFunc(t.Prices, func(p Price) bool { return !p.Optional && p.Open() })
}

func priceID(p Price) string { return p.ID }
