package tariff

import (
	"slices"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
)

// levyDecimals is how levies are published, and so how their column is printed.
const levyDecimals = 3

// Composition is the table of what a tariff's prices are made of (§ 2 Abs. 3 StromGVV, § 40 Abs. 3 EnWG).
// Every Row has one amount for each of the Columns.
type Composition struct {
	Tariff *Tariff
	// Columns are the base price per year, then the price per kWh: one column, or HT and NT.
	Columns []Column

	Gross, VAT, Net Row
	// Levies are the taxes, the concession fee and the levies.
	Levies  []Row
	LevySum Row
	// Network holds the network and metering fees.
	Network    []Row
	NetworkSum Row
	// Balance is LevySum plus NetworkSum. Share is what the supplier keeps of Net.
	Balance, Share Row
}

// Column is one price of a Composition.
type Column struct {
	Unit Unit
	// Register is HT, NT or empty.
	Register Register
}

// Heading gives "EUR/Jahr", "ct/kWh" or "HT ct/kWh".
func (c Column) Heading() string {
	if c.Register == "" {
		return string(c.Unit)
	}
	return string(c.Register) + " " + string(c.Unit)
}

// PerKWh tells a price per kWh from the base price.
func (c Column) PerKWh() bool { return c.Unit == CentPerKWh }

// Row is a line of a table of figures. An amount is empty in a column to which the row does not apply. Sums have no name:
// the template words them.
type Row struct {
	ID, Name string
	// Law is the provision behind a levy. It may be empty.
	Law     string
	Amounts []Amount
}

// Burdens are the parts of a price that the supplier passes on.
type Burdens struct {
	Taxes, Levies []Levy
	Charges       ChargeFile
}

// Compose takes the tariff's prices apart.
func (t *Tariff) Compose(burdens Burdens) (*Composition, error) {
	prices, err := t.payable()
	if err != nil {
		return nil, err
	}
	c := &Composition{Tariff: t, Columns: []Column{{Unit: EuroPerYear}, {Unit: CentPerKWh}}}
	if t.TwoRate() {
		c.Columns = []Column{{Unit: EuroPerYear}, {CentPerKWh, HT}, {CentPerKWh, NT}}
	}
	total := func(figure func(Price) Amount) Row {
		return c.row(Row{}, func(column Column) Amount {
			sum := cents(decimal.Zero)
			for _, p := range prices {
				if p.Unit.Basis() == column.Unit && p.Register.covers(column.Register) {
					sum = sum.Plus(figure(p))
				}
			}
			return sum
		})
	}
	c.Gross, c.Net = total(func(p Price) Amount { return p.Gross }), total(func(p Price) Amount { return p.Net })
	c.VAT = difference(c.Gross, c.Net)

	c.addLevies(burdens.Taxes)
	concession := burdens.Charges.Concession
	concession.Net, concession.NT = concession.Net.padded(levyDecimals), concession.NT.padded(levyDecimals)
	c.Levies = append(c.Levies, c.chargeRows(concession)...)
	c.addLevies(burdens.Levies)
	c.Network = c.chargeRows(burdens.Charges.Network...)
	if len(c.Network) == 0 {
		return nil, diag.Errorf("missing-value", concession.Pos, "no network fee applies to the tariff %s", t.ID).
			WithHint("add it to the tariffs of those that do")
	}

	c.LevySum, c.NetworkSum = c.sum(c.Levies...), c.sum(c.Network...)
	c.Balance = c.sum(c.LevySum, c.NetworkSum)
	c.Share = difference(c.Net, c.Balance)
	return c, nil
}

func (c *Composition) row(row Row, amount func(Column) Amount) Row {
	for _, column := range c.Columns {
		row.Amounts = append(row.Amounts, amount(column))
	}
	return row
}

func (c *Composition) addLevies(levies []Levy) {
	for _, levy := range levies {
		c.Levies = append(c.Levies, c.row(Row{ID: levy.ID, Name: levy.Name, Law: levy.Law}, func(column Column) Amount {
			if !column.PerKWh() {
				return Amount{}
			}
			return levy.Net.padded(levyDecimals)
		}))
	}
}

func (c *Composition) chargeRows(charges ...Charge) []Row {
	var rows []Row
	for _, charge := range charges {
		if len(charge.Tariffs) > 0 && !slices.Contains(charge.Tariffs, c.Tariff.ID) {
			continue
		}
		rows = append(rows, c.row(Row{ID: charge.ID, Name: charge.Name}, func(column Column) Amount {
			amount := charge.Net
			switch basis := charge.Unit.Basis(); {
			case column.PerKWh() != (basis == CentPerKWh):
				return Amount{}
			case basis == EuroPerMonth:
				amount = NewAmount(amount.value.Mul(decimal.New(monthsInYear, 0)))
			case column.Register == NT && !charge.NT.Empty():
				amount = charge.NT
			}
			return amount.padded(minDecimals)
		}))
	}
	return rows
}

func (c *Composition) sum(rows ...Row) Row {
	sum := Row{Amounts: make([]Amount, len(c.Columns))}
	for _, row := range rows {
		for i, amount := range row.Amounts {
			sum.Amounts[i] = sum.Amounts[i].Plus(amount)
		}
	}
	return sum
}

func difference(a, b Row) Row {
	row := Row{Amounts: make([]Amount, len(a.Amounts))}
	for i := range row.Amounts {
		row.Amounts[i] = a.Amounts[i].Minus(b.Amounts[i])
	}
	return row
}
