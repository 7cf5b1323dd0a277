package tariff

import (
	"github.com/shopspring/decimal"

	"docgen/internal/diag"
)

// Cost is what a year of supply costs, in euros. It is worked out from the printed gross prices, so that a customer with
// a calculator gets the same figure.
type Cost struct {
	// Consumption is in kWh.
	Consumption Amount
	// Gross is the sum of Energy, for the prices per kWh, and Base, for those per month and year.
	Gross, Energy, Base Amount
	Net                 Amount
	// PerMonth is a twelfth of Gross.
	PerMonth Amount
	// FirstYear is Gross with the tariff's one-off prices and bonuses.
	FirstYear Amount
}

// YearlyCost gives the cost of a consumption in kWh. A two-rate tariff splits it by its NTShare.
func (t *Tariff) YearlyCost(kWh int) (Cost, error) {
	if t.TwoRate() && t.NTShare.Empty() {
		return Cost{}, diag.Errorf("yearly-cost", t.Pos, "the tariff %s has two rates, and the consumption is not split into HT and NT", t.ID).
			WithHint("give the typical off-peak share in product.yaml, such as nt_share: 40")
	}
	total := decimal.NewFromInt(int64(kWh))
	nt := total.Mul(t.NTShare.value).Shift(-2)
	return t.cost(total.Sub(nt), nt)
}

// YearlyCostSplit gives the cost of a consumption that was metered in two registers. A single-rate tariff adds them up.
func (t *Tariff) YearlyCostSplit(ht, nt int) (Cost, error) {
	return t.cost(decimal.NewFromInt(int64(ht)), decimal.NewFromInt(int64(nt)))
}

func (t *Tariff) cost(ht, nt decimal.Decimal) (Cost, error) {
	if ht.IsNegative() || nt.IsNegative() {
		return Cost{}, diag.Errorf("yearly-cost", t.Pos, "a consumption cannot be negative")
	}
	prices, err := t.payable()
	if err != nil {
		return Cost{}, err
	}
	var energy, base, once, untaxed decimal.Decimal
	factor := decimal.New(1, 0)
	for _, p := range prices {
		euros := p.Gross.value
		switch p.Unit.Basis() {
		case Euro:
			once = once.Add(euros)
			continue
		case CentPerKWh:
			var kWh decimal.Decimal
			if p.Register.covers(HT) {
				kWh = ht
			}
			if p.Register.covers(NT) {
				kWh = kWh.Add(nt)
			}
			euros = euros.Mul(kWh).Shift(-2)
			energy = energy.Add(euros)
		default:
			base = base.Add(euros)
		}
		if p.VATFree {
			untaxed = untaxed.Add(euros)
		} else {
			factor = p.factor
		}
	}
	cost := Cost{Consumption: NewAmount(ht.Add(nt)).Round(0), Gross: cents(energy.Add(base)), Base: cents(base)}
	cost.Energy = cost.Gross.Minus(cost.Base)
	cost.Net = quotient(cost.Gross.value.Sub(untaxed).Add(untaxed.Mul(factor)), factor, minDecimals)
	cost.PerMonth = quotient(cost.Gross.value, decimal.New(monthsInYear, 0), minDecimals)
	cost.FirstYear = cents(energy.Add(base).Add(once))
	return cost, nil
}

func cents(euros decimal.Decimal) Amount { return NewAmount(euros).Round(minDecimals) }

// payable gives the prices that every customer of the tariff pays, monthly ones per year. It refuses a tariff whose
// prices cannot simply be added up.
func (t *Tariff) payable() ([]Price, error) {
	var prices []Price
	var findings diag.List
	rates := map[Register]string{}
	for _, p := range t.Prices {
		switch {
		case p.Optional:
			continue
		case p.Open():
			findings.Add(diag.Errorf("open-price", p.Pos, "the tariff %s cannot be added up, as %s is left open", t.ID, p.ID))
		case p.Unit.Basis() == "":
			findings.Add(diag.Errorf("wrong-unit", p.Pos, "the tariff %s cannot be added up, as %s is in %s", t.ID, p.ID, p.Unit).
				WithHint("use %s, %s, %s or %s, or mark the price as optional", CentPerKWh, EuroPerMonth, EuroPerYear, Euro))
		case p.Recurring():
			p, _ = p.PerYear()
		case p.Unit.Basis() == CentPerKWh && p.Register != All && p.Gross.Sign() >= 0:
			findings.Add(claimRate(rates, p)...)
		}
		prices = append(prices, p)
	}
	if len(rates) == 1 {
		findings.Add(diag.Errorf("ambiguous-rate", t.Pos, "the tariff %s has a price for only one of HT and NT", t.ID).
			WithHint("add the other, or give this one register: all"))
	}
	return prices, findings.Err()
}

// claimRate finds two prices for the same kilowatt hour: alternatives, most likely, whose sum would be a wrong figure.
func claimRate(rates map[Register]string, p Price) diag.List {
	for _, register := range []Register{HT, NT} {
		if !p.Register.covers(register) {
			continue
		}
		if other, taken := rates[register]; taken {
			return diag.List{diag.Errorf("ambiguous-rate", p.Pos, "%s and %s both price the same kilowatt hour", other, p.ID).
				WithHint("give them register: ht and register: nt, a surcharge register: all, or an alternative optional: true")}
		}
		rates[register] = p.ID
	}
	return nil
}
