package mailing

import (
	"cmp"
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
)

// defaultExample is the consumption in kWh that stands in for an unknown one, unless the product lists its own.
const defaultExample = 2500

// Customer is what templates know as .Customer. A value that the table lacks is empty.
type Customer struct {
	Number string
	// Salutation is herr, frau, firma, familie, eheleute or empty.
	Salutation                          string
	Title, FirstName, LastName, Company string
	Address
	// Site is where the electricity is used. It is the postal address unless the table gives another.
	Site                  Address
	Meter, MarketLocation string
	// IBAN is masked. The whole one only ever goes into a field that is sent back.
	IBAN string
	// Start is the expected first day of supply.
	Start input.Date
	// Consumption is the kWh of a year. HT and NT are its parts, if it was metered so.
	Consumption, HT, NT tariff.Amount

	// Date is the letter's.
	Date   input.Date
	Tariff *tariff.Tariff
	// Change is set in a document that announces new prices.
	Change *Change
	// Costs has the cost of the customer's consumption or, if that is unknown, of some examples.
	// It is empty where a price is left open.
	Costs []Cost

	iban string
	// others are the values of the columns that are not standard.
	others map[string]string
	// asked is set on a specimen, and collects the further columns that the templates want.
	asked   map[string]bool
	clauses map[string]bool
	// enclosure is that of the customer's tariff, if it has one.
	enclosure *enclosure
}

// Address is a postal address. Country is empty for Germany.
type Address struct{ Extra, Street, Postcode, City, Country string }

// String gives the address on one line.
func (a Address) String() string {
	return joined(", ", a.Street, joined(" ", a.Postcode, a.City), a.Country)
}

// Cost is what a year costs at one consumption. Old and the differences are empty unless prices change.
type Cost struct {
	Consumption tariff.Amount
	// Year and Month are gross, in euros.
	Year, Month tariff.Change
}

// Person gives title, first and last name.
func (c *Customer) Person() string { return joined(" ", c.Title, c.FirstName, c.LastName) }

// Name gives the party to the contract: the company if there is one, else the person.
func (c *Customer) Name() string { return cmp.Or(c.Company, c.Person()) }

// HasClause reports whether the product's terms have a numbered clause with that id, so that a letter can cite it.
func (c *Customer) HasClause(id string) bool { return c.clauses[id] }

// Column gives the value of a further column, which may be empty.
func (c *Customer) Column(name string) string {
	if c.asked != nil {
		c.asked[name] = true
		return "1"
	}
	return c.others[name]
}

// Agreed gives a gross price. One that the sheet leaves open comes from the column that is named by its id.
func (c *Customer) Agreed(price tariff.Price) (tariff.Amount, error) {
	agreed := price.Gross
	if price.Open() && agreed.UnmarshalText([]byte(c.Column(strings.ReplaceAll(price.ID, "-", "_")))) != nil || agreed.Empty() {
		return agreed, diag.Finding{Rule: "open-price", Severity: diag.Error, Message: price.ID + ": the price is left open, and this column has no gross figure for it"}
	}
	return agreed, nil
}

// Bonuses gives the one-off credits of the customer's tariff.
func (c *Customer) Bonuses() []tariff.Price {
	return slices.DeleteFunc(slices.Clone(c.Tariff.Prices), func(p tariff.Price) bool { return !isBonus(p) })
}

func isBonus(p tariff.Price) bool { return p.Unit.Basis() == tariff.Euro && p.Gross.Sign() < 0 }

func joined(separator string, parts ...string) string {
	var filled []string
	for _, part := range parts {
		if part != "" {
			filled = append(filled, part)
		}
	}
	return strings.Join(filled, separator)
}

// complete adds what follows from the customer's tariff.
func (m *Mailing) complete(c *Customer, o offer) error {
	c.Date, c.clauses, c.Tariff, c.Change, c.enclosure = m.date, m.clauses, o.tariff, o.change, o.enclosure
	if o.fault != nil || o.tariff == nil || o.tariff.Open() || m.form != nil {
		return o.fault
	}
	if !c.Consumption.Empty() {
		return c.addCost(whole(c.Consumption))
	}
	if o.tariff.TwoRate() && o.tariff.NTShare.Empty() {
		return nil
	}
	examples := m.edition.Product.Consumptions
	if len(examples) == 0 {
		examples = []int{defaultExample}
	}
	for _, kWh := range examples {
		if err := c.addCost(kWh); err != nil {
			return err
		}
	}
	return nil
}

func (c *Customer) addCost(kWh int) error {
	costIn := func(t *tariff.Tariff) (tariff.Cost, error) {
		if c.HT.Empty() {
			return t.YearlyCost(kWh)
		}
		return t.YearlyCostSplit(whole(c.HT), whole(c.NT))
	}
	var before tariff.Cost
	after, err := costIn(c.Tariff)
	if err == nil && c.Change != nil {
		before, err = costIn(c.Change.old)
	}
	c.Costs = append(c.Costs, Cost{
		Consumption: after.Consumption,
		Year:        tariff.Change{Old: before.Gross, New: after.Gross},
		Month:       tariff.Change{Old: before.PerMonth, New: after.PerMonth},
	})
	return err
}

func whole(a tariff.Amount) int { return int(a.Decimal().IntPart()) }

// specimen is a customer with every value, on whom a document is tried before any row is read.
func specimen() *Customer {
	address := Address{Extra: "Hinterhaus", Street: "Musterweg 1", Postcode: "12345", City: "Musterstadt"}
	return &Customer{
		Number: "1", Salutation: "frau", Title: "Dr.", FirstName: "Erika", LastName: "Muster", Company: "Muster GmbH",
		Address: address, Site: address, Meter: "1", MarketLocation: "41373559241", IBAN: maskIBAN("DE00000000000000000000"),
		Start: input.DateOf(2000, 1, 1), Consumption: kWh(defaultExample), HT: kWh(defaultExample), NT: kWh(0),
		asked: map[string]bool{},
	}
}
