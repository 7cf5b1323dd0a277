package tariff

import (
	"cmp"
	"strings"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Prices have two to four decimals, and a derived figure has two unless the sheet says otherwise.
const (
	minDecimals = 2
	maxDecimals = 4
)

// SheetFile is a price sheet as typed.
type SheetFile struct {
	Reason string
	// Decimals is the default for the sheet's derived figures.
	Decimals *int
	Tariffs  []Entry `yaml:"tariffs,required"`
	Fees     []PriceEntry
	Pos      doc.Pos
}

// Entry is a tariff as typed.
type Entry struct {
	ID     string `yaml:"id,required,plain"`
	Name   string `yaml:"name,required"`
	Note   string
	Prices []PriceEntry `yaml:"prices,required"`
	Pos    doc.Pos
}

// PriceEntry is a price or fee as typed.
type PriceEntry struct {
	ID         string `yaml:"id,required,plain"`
	Name       string `yaml:"name,required"`
	Note       string
	Unit       Unit `yaml:"unit,required"`
	Net, Gross Amount
	Decimals   *int
	VAT        Exemption
	Register   Register
	Open       bool
	Optional   bool
	// Leads is set by a table, which shows both figures although only one of them was given.
	Leads Given `yaml:"-"`
	Keys  input.Positions
	Pos   doc.Pos
}

// Exemption is true for a price that bears no VAT.
type Exemption bool

// UnmarshalText takes "none" or "standard", and what people write for them.
func (e *Exemption) UnmarshalText(text []byte) error {
	switch strings.ToLower(input.Compact(string(text))) {
	case "none", "false", "no", "nein", "keine", "frei", "0", "0%":
		*e = true
	case "standard", "true", "yes", "ja":
		*e = false
	default:
		return diag.Errorf("bad-value", doc.Pos{}, "%q is not a setting for VAT", text).
			WithHint("write none for a price without VAT, or leave it out: the rate comes from the dated table")
	}
	return nil
}

// Terms are what a sheet needs from outside its file.
type Terms struct {
	From, Replaces input.Date
	// VAT is the rate of the day asked for. FirstVAT is the one on From, with which a table's derived column was filled.
	VAT, FirstVAT VAT
	NTShare       Amount
}

// Resolve checks the sheet and derives the figures that it leaves out. The findings may be warnings alone.
func (f *SheetFile) Resolve(terms Terms) (*Sheet, diag.List) {
	r := resolver{terms: terms}
	r.decimals = r.checkedDecimals(f.Decimals, minDecimals, f.Pos)
	sheet := &Sheet{From: terms.From, Replaces: terms.Replaces, VAT: terms.VAT, Reason: f.Reason, Pos: f.Pos}
	if len(f.Tariffs) == 0 {
		r.fail("missing-value", f.Pos, "add a tariff with its prices", "the price sheet has no tariff")
	}
	ids := idSet{}
	for _, entry := range f.Tariffs {
		r.findings.Add(ids.claim("tariff", entry.ID, entry.Pos)...)
		if isFeeGroup(entry.ID) {
			r.fail("bad-value", entry.Pos, "list fees under the key fees", "the id %q is kept for the fees", entry.ID)
		}
		if len(entry.Prices) == 0 {
			r.fail("missing-value", entry.Pos, "add its prices", "the tariff %s has no price", entry.ID)
		}
		sheet.Tariffs = append(sheet.Tariffs, &Tariff{
			ID: entry.ID, Name: entry.Name, Note: entry.Note, Prices: r.prices(entry.Prices), NTShare: terms.NTShare, Pos: entry.Pos,
		})
	}
	sheet.Fees = r.prices(f.Fees)
	return sheet, r.findings
}

type resolver struct {
	terms    Terms
	decimals int
	findings diag.List
}

func (r *resolver) fail(rule string, pos doc.Pos, hint, format string, args ...any) {
	r.findings.Add(diag.Errorf(rule, pos, format, args...).WithHint("%s", hint))
}

func (r *resolver) checkedDecimals(decimals *int, otherwise int, pos doc.Pos) int {
	switch {
	case decimals == nil:
		return otherwise
	case *decimals < minDecimals || *decimals > maxDecimals:
		r.fail("bad-decimals", pos, "write 2, 3 or 4", "a price cannot have %d decimals", *decimals)
		return otherwise
	}
	return *decimals
}

func (r *resolver) prices(entries []PriceEntry) []Price {
	var prices []Price
	ids := idSet{}
	for _, entry := range entries {
		r.findings.Add(ids.claim("price", entry.ID, entry.Pos)...)
		prices = append(prices, r.price(entry))
	}
	return prices
}

func (e PriceEntry) at(key string) doc.Pos { return cmp.Or(e.Keys[key], e.Pos) }

func (r *resolver) price(e PriceEntry) Price {
	p := Price{
		ID: e.ID, Name: e.Name, Note: e.Note, Unit: e.Unit, VATFree: bool(e.VAT), Optional: e.Optional, Pos: e.at("net"),
		Net: r.figure(e.Net, e.Unit, e.at("net")), Gross: r.figure(e.Gross, e.Unit, e.at("gross")),
		factor: r.terms.VAT.factor(), decimals: r.checkedDecimals(e.Decimals, r.decimals, e.at("decimals")),
	}
	if p.VATFree {
		p.factor = decimal.New(1, 0)
	}
	if e.Unit.Basis() == CentPerKWh {
		p.Register = cmp.Or(e.Register, registerIn(e.ID), registerIn(e.Name))
	} else if e.Register != "" {
		r.fail("wrong-unit", e.at("register"), "remove it", "only a price in %s has a register", CentPerKWh)
	}
	switch {
	case p.Net.Empty() && p.Gross.Empty():
		p.Given, p.Pos = GivenNone, e.Pos
		if !e.Open {
			r.fail("missing-value", e.Pos, "give one of them, or mark a price that is filled in by hand as open",
				"%s has neither a net nor a gross figure", e.ID)
		}
		return p
	case e.Open:
		r.fail("bad-value", e.Pos, "remove the figure or the mark", "%s is marked as open, but has a figure", e.ID)
	}
	p.Given = r.given(p, e)
	if p.Given == GivenGross {
		p.Pos = e.at("gross")
	}
	return p.derived(p.Given)
}

func (r *resolver) figure(a Amount, unit Unit, pos doc.Pos) Amount {
	r.findings.Add(a.checkUnit(unit, pos)...)
	if a.Decimals() > maxDecimals {
		r.fail("bad-decimals", pos, "round it as it is to be printed", "%s has more than %d decimals", a, maxDecimals)
	}
	return a.padded(minDecimals)
}

// derived fills in the figure that does not lead.
func (p Price) derived(leading Given) Price {
	switch {
	case leading == GivenNet && p.VATFree:
		p.Gross = p.Net
	case leading == GivenNet:
		p.Gross = NewAmount(p.Net.value.Mul(p.factor)).Round(p.decimals)
	case leading == GivenGross && p.VATFree:
		p.Net = p.Gross
	case leading == GivenGross:
		p.Net = quotient(p.Gross.value, p.factor, p.decimals)
	}
	return p
}

// given says which figure leads, and judges a pair.
func (r *resolver) given(p Price, e PriceEntry) Given {
	switch {
	case p.Gross.Empty():
		return GivenNet
	case p.Net.Empty():
		return GivenGross
	}
	leading, lead, other, follower := GivenNet, p.Net, GivenGross, func(p Price) Amount { return p.Gross }
	if e.Leads == GivenGross {
		leading, lead, other, follower = GivenGross, p.Gross, GivenNet, func(p Price) Amount { return p.Net }
	}
	typed := follower(p)
	if e.Leads == leading {
		first := p
		if !r.terms.FirstVAT.Percent.Empty() {
			first.factor = r.terms.FirstVAT.factor()
		}
		if follower(p.derived(leading)).value.Equal(typed.value) || follower(first.derived(leading)).value.Equal(typed.value) {
			return leading
		}
	}
	p.decimals = typed.Decimals()
	right := follower(p.derived(leading))
	off := right.value.Sub(typed.value).Abs()
	if off.IsZero() {
		return GivenBoth
	}
	rate := "with " + r.terms.VAT.Percent.String() + " % VAT"
	if p.VATFree {
		rate = "without VAT"
	}
	finding := diag.Errorf("price-pair", e.at(string(other)), "%s: %s %s gives %s %s %s, not %s", e.ID, leading, lead, other, right, rate, typed).
		WithHint("correct one figure, or leave one out to have it derived")
	if e.Leads == leading {
		finding = finding.WithHint("after changing %s, empty the %s cell to have it derived", leading, other)
	}
	if !off.GreaterThan(decimal.New(1, -int32(typed.Decimals()))) {
		finding.Severity = diag.Warning
		finding.Message += "; both are printed as given"
	}
	r.findings.Add(finding)
	return GivenBoth
}

// feeGroup stands for the fees where prices are listed by tariff.
const feeGroup = "fees"

func isFeeGroup(id string) bool {
	id = strings.ToLower(id)
	return id == feeGroup || id == "gebühren" || id == "gebuehren"
}
