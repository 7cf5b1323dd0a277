package tariff

import (
	"slices"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// VAT is the rate of value added tax, and the file that states it.
type VAT struct {
	Percent Amount `yaml:"percent,required"`
	// Since is the day on which the rate took effect.
	Since input.Date `yaml:"-"`
	Pos   doc.Pos
}

// String gives "19 %".
func (v VAT) String() string { return v.Percent.String() + "\u00a0%" }

// Check refuses what cannot be a percentage, such as 0,19.
func (v VAT) Check() diag.List {
	findings := v.Percent.checkUnit("%", v.Pos)
	if rate := v.Percent.value; !rate.IsZero() && (rate.LessThan(decimal.New(2, 0)) || rate.GreaterThan(hundred())) {
		findings.Add(diag.Errorf("bad-value", v.Pos, "%s is no rate of VAT", v).WithHint("give it in per cent, such as 19"))
	}
	return findings
}

// factor turns net into gross.
func (v VAT) factor() decimal.Decimal { return v.Percent.value.Add(hundred()).Shift(-2) }

func hundred() decimal.Decimal { return decimal.New(100, 0) }

// Levy is a tax or levy on each kilowatt hour.
type Levy struct {
	ID   string `yaml:"id,required,plain"`
	Name string `yaml:"name,required"`
	// Law is the provision behind it: "§ 12 EnFG".
	Law string
	// Net is in ct/kWh.
	Net Amount `yaml:"net,required"`
	// Since is the day from which this amount has held without a break.
	Since input.Date `yaml:"-"`
	Pos   doc.Pos
}

// String gives "0,446 ct/kWh".
func (l Levy) String() string { return l.Net.String() + "\u00a0" + string(CentPerKWh) }

// LevyFile lists the taxes or the levies of one period.
type LevyFile struct {
	Levies []Levy `yaml:"levies,required"`
}

// Check finds ids that repeat and figures in another unit.
func (f LevyFile) Check() diag.List {
	var findings diag.List
	ids := idSet{}
	for _, levy := range f.Levies {
		findings.Add(ids.claim("levy", levy.ID, levy.Pos)...)
		findings.Add(levy.Net.checkUnit(CentPerKWh, levy.Pos)...)
	}
	return findings
}

// Charge is what the municipality, the network operator or the metering operator gets out of a price.
type Charge struct {
	ID   string `yaml:"id,required,plain"`
	Name string `yaml:"name,required"`
	Unit Unit   `yaml:"unit,required"`
	Net  Amount `yaml:"net,required"`
	// NT, if given, replaces Net in the off-peak register of a two-rate tariff.
	NT Amount `yaml:"nt"`
	// Tariffs, if given, are the only tariffs that bear the charge.
	Tariffs []string `yaml:"tariffs,plain"`
	Pos     doc.Pos
}

// ChargeFile lists the charges of one network area for one year.
type ChargeFile struct {
	// Inhabitants is the size of the municipality, which caps the concession fee. Zero is unknown.
	Inhabitants int
	Concession  Charge `yaml:"concession,required"`
	// Network holds network and metering fees.
	Network []Charge `yaml:"network,required"`
}

// Check finds ids that repeat and units that a composition cannot add up.
func (f ChargeFile) Check() diag.List {
	var findings diag.List
	ids := idSet{}
	for i, charge := range slices.Concat([]Charge{f.Concession}, f.Network) {
		findings.Add(ids.claim("charge", charge.ID, charge.Pos)...)
		findings.Add(charge.Net.checkUnit(charge.Unit, charge.Pos)...)
		findings.Add(charge.NT.checkUnit(charge.Unit, charge.Pos)...)
		switch basis := charge.Unit.Basis(); {
		case basis != CentPerKWh && (i == 0 || !charge.NT.Empty()):
			findings.Add(diag.Errorf("wrong-unit", charge.Pos, "%s must be in %s", charge.ID, CentPerKWh))
		case basis == "" || basis == Euro:
			findings.Add(diag.Errorf("wrong-unit", charge.Pos, "a charge cannot be in %s", charge.Unit).
				WithHint("use %s, %s or %s", CentPerKWh, EuroPerMonth, EuroPerYear))
		}
	}
	return findings
}

// Slips warns of a charge that is limited to a tariff which the sheet lacks but nearly has, since a composition would
// leave it out. Other unknown tariffs may be those of the supplier's other products.
func (f ChargeFile) Slips(sheet *Sheet) diag.List {
	var ids []string
	for _, tariff := range sheet.Tariffs {
		ids = append(ids, tariff.ID)
	}
	var findings diag.List
	for _, charge := range slices.Concat([]Charge{f.Concession}, f.Network) {
		for _, id := range charge.Tariffs {
			if meant, near := diag.Closest(id, ids); near && !slices.Contains(ids, id) && !slices.Contains(charge.Tariffs, meant) {
				findings.Add(diag.Warnf("unknown-tariff", charge.Pos, "%s applies to %q, which %s lacks", charge.ID, id, sheet.Pos.File).
					WithHint("did you mean %s?", meant))
			}
		}
	}
	return findings
}

// idSet finds ids that repeat.
type idSet map[string]doc.Pos

func (s idSet) claim(what, id string, pos doc.Pos) diag.List {
	if first, taken := s[id]; taken {
		return diag.List{diag.Errorf("duplicate-id", pos, "the %s %q is already on line %d", what, id, first.Line).
			WithHint("give each its own id")}
	}
	s[id] = pos
	return nil
}

// find looks an entry up by its id. The error has no position: the template that asked is at fault.
func find[T any](entries []T, idOf func(T) string, id, what, where string) (T, error) {
	if i := slices.IndexFunc(entries, func(entry T) bool { return idOf(entry) == id }); i >= 0 {
		return entries[i], nil
	}
	known := make([]string, len(entries))
	for i, entry := range entries {
		known[i] = idOf(entry)
	}
	var none T
	return none, diag.Errorf("unknown-"+what, doc.Pos{}, "%s has no %s %q", where, what, id).WithHint("%s", diag.Suggest(id, known))
}
