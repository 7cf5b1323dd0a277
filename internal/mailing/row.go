package mailing

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

const (
	maxValueLength = 200         // characters; a longer value fits no address field or box
	maxConsumption = 999_999_999 // kWh; more is a number in the wrong column
	postcodeDigits = 5
)

// rowReader makes a customer of a row, and collects all that is wrong with it.
type rowReader struct {
	*Customers
	row    input.Row
	iban   string
	faults []string
	// restored is set once a postcode has got its leading zero back.
	restored bool
}

// customer reads a row. Its error, which may repeat a value, is for the reject file alone.
func (m *Mailing) customer(from *Customers, row input.Row) (c *Customer, restored bool, err error) {
	if row.Fault != nil {
		return nil, false, row.Fault
	}
	r := &rowReader{Customers: from, row: row}
	r.iban = parsed(r, "iban", input.ParseIBAN)
	c = &Customer{
		Number: r.text("kundennummer"), Salutation: parsed(r, "anrede", parseSalutation),
		Title: r.text("titel"), FirstName: r.text("vorname"), LastName: r.text("nachname"), Company: r.text("firma"),
		Meter: r.text("zaehlernummer"), MarketLocation: parsed(r, "marktlokation", input.ParseMarketLocation),
		IBAN: maskIBAN(r.iban), iban: r.iban, Start: parsed(r, "lieferbeginn", input.ParseDate),
	}
	if c.LastName == "" && c.Company == "" {
		r.fail("nachname", errors.New("there is neither a last name nor a company"))
	}
	if c.Salutation == "firma" && c.Company == "" && c.FirstName == "" {
		c.Company, c.LastName = c.LastName, ""
	}
	r.readAddresses(c)
	r.readConsumption(c)
	r.readOthers(c, m)
	chosen, err := m.offer(r.text("tarif"))
	r.fail("tarif", err)
	if len(r.faults) > 0 {
		return nil, false, errors.New(strings.Join(r.faults, "; "))
	}
	return c, r.restored, m.complete(c, chosen)
}

func (r *rowReader) fail(column string, err error) {
	if err != nil {
		r.faults = append(r.faults, column+": "+reason(err, r.name))
	}
}

func (r *rowReader) text(column string) string {
	text := input.Plain(r.row.Get(r.known[column]).Text)
	if utf8.RuneCountInString(text) > maxValueLength {
		r.fail(column, fmt.Errorf("the value is longer than the limit of %d characters", maxValueLength))
	}
	return hideIBAN(text, r.iban)
}

func (r *rowReader) required(column string) string {
	text := r.text(column)
	if text == "" {
		r.fail(column, errors.New("the value is missing"))
	}
	return text
}

// parsed reads a column that may be empty.
func parsed[T any](r *rowReader, column string, parse func(string) (T, error)) (value T) {
	if text := r.text(column); text != "" {
		var err error
		value, err = parse(text)
		r.fail(column, err)
	}
	return value
}

// parseSalutation gives none for what it does not know, since a greeting without one suits everybody.
func parseSalutation(text string) (string, error) {
	switch word := strings.TrimSuffix(strings.ToLower(text), "."); word {
	case "herr", "herrn", "hr":
		return "herr", nil
	case "frau", "fr":
		return "frau", nil
	case "firma", "fa":
		return "firma", nil
	case "familie", "eheleute":
		return word, nil
	}
	return "", nil
}

func (r *rowReader) readAddresses(c *Customer) {
	c.Address = Address{Extra: r.text("zusatz"), Street: joined(" ", r.required("strasse"), r.text("hausnummer")), City: r.required("ort")}
	if country := r.text("land"); slices.Contains([]string{"", "d", "de", "deu", "deutschland", "germany"}, strings.ToLower(country)) {
		c.Postcode = r.germanPostcode("plz")
	} else {
		c.Postcode, c.Country = r.required("plz"), country
	}
	c.Site = c.Address
	if r.text("lieferstelle_strasse")+r.text("lieferstelle_plz")+r.text("lieferstelle_ort") != "" {
		site := Address{Street: r.required("lieferstelle_strasse"), Postcode: r.germanPostcode("lieferstelle_plz"), City: r.required("lieferstelle_ort")}
		if site.String() != c.String() {
			c.Site = site
		}
	}
}

func (r *rowReader) germanPostcode(column string) string {
	given := r.required(column)
	code := strings.TrimPrefix(strings.TrimPrefix(input.Compact(given), "DE-"), "D-")
	if len(code) == postcodeDigits-1 {
		code, r.restored = "0"+code, true
	}
	if given != "" && (len(code) != postcodeDigits || strings.Trim(code, "0123456789") != "" || strings.HasPrefix(code, "00")) {
		r.fail(column, errors.New("this is not a German postcode; an address abroad needs the column land"))
	}
	return code
}

func kWh(n int) tariff.Amount { return tariff.NewAmount(decimal.NewFromInt(int64(n))) }

func parseConsumption(text string) (tariff.Amount, error) {
	n, unit, err := input.ParseWhole(text)
	// Billing systems keep decimals. The letter prints the whole kWh with which it calculates.
	if number, itsUnit, notNumber := input.ParseNumber(text); err != nil && diag.From(err)[0].Rule == "bad-number" && notNumber == nil && !number.IsNegative() {
		n, unit, err = int(decimal.Min(number, decimal.NewFromInt(maxConsumption+1)).Round(0).IntPart()), itsUnit, nil
	}
	switch {
	case err != nil:
		return tariff.Amount{}, err
	case !slices.Contains([]string{"", "kwh", "kwh/a", "kwh/jahr"}, strings.ToLower(input.Compact(unit))):
		return tariff.Amount{}, errors.New("the unit is not kWh")
	case n < 0 || n > maxConsumption:
		return tariff.Amount{}, fmt.Errorf("the value is above the limit of %d kWh", maxConsumption)
	}
	return kWh(n), nil
}

func (r *rowReader) readConsumption(c *Customer) {
	before := len(r.faults)
	total, ht, nt := parsed(r, "verbrauch", parseConsumption), parsed(r, "verbrauch_ht", parseConsumption), parsed(r, "verbrauch_nt", parseConsumption)
	sum := ht.Plus(nt)
	switch {
	case len(r.faults) > before:
	// Exports put 0 into the columns that a meter does not have.
	case sum.Empty() || sum.Sign() == 0 && !total.Empty():
		c.Consumption = total
	case total.Sign() > 0 && whole(total.Minus(sum).Abs()) > 1: // rounding may cost one
		r.fail("verbrauch", errors.New("the value is not the sum of verbrauch_ht and verbrauch_nt"))
	case (ht.Empty() || nt.Empty()) && total.Sign() == 0:
		r.fail("verbrauch_ht", errors.New("give both verbrauch_ht and verbrauch_nt, with 0 if need be, or verbrauch alone"))
	default:
		c.Consumption, c.HT, c.NT = sum, ht.Plus(kWh(0)), nt.Plus(kWh(0))
	}
}

// readOthers reads the columns that are not standard. One that fills a form field is read as that kind of field takes it.
func (r *rowReader) readOthers(c *Customer, m *Mailing) {
	for _, name := range r.others {
		if value := parsed(r, name, func(text string) (string, error) { return fieldValue(m.fields[name], text) }); value != "" {
			if c.others == nil {
				c.others = map[string]string{}
			}
			c.others[name] = value
		}
	}
}

// fieldValue suits a value to the fields of one name.
func fieldValue(fields []doc.Field, text string) (string, error) {
	if len(fields) == 0 {
		return text, nil
	}
	switch first := fields[0]; {
	case first.Kind == doc.TickField:
		on, err := input.ParseBool(text)
		if on || strings.EqualFold(text, "x") || text == "1" {
			return "ja", nil
		} else if text == "0" {
			err = nil
		}
		return "", err
	case first.Kind == doc.ChoiceField:
		var options []string
		for _, field := range fields {
			if options = append(options, field.Option); strings.EqualFold(field.Option, text) {
				return field.Option, nil
			}
		}
		return "", errors.New("the value is none of " + strings.Join(options, ", "))
	case slices.Equal(first.Groups, []int{2, 2, 4}):
		day, err := input.ParseDate(text)
		return day.Short(), err
	}
	return text, nil
}

// offer finds a tariff by its id or name. A form may leave the choice to the customer.
func (m *Mailing) offer(text string) (offer, error) {
	switch {
	case text == "" && len(m.offers) == 1 || m.offers[0].tariff == nil:
		return m.offers[0], nil
	case text == "" && m.form != nil:
		return offer{}, nil
	case text == "":
		return offer{}, errors.New("the value is missing; the tariffs are " + m.tariffIDs())
	}
	for _, key := range []func(*tariff.Tariff) string{
		func(t *tariff.Tariff) string { return t.ID },
		func(t *tariff.Tariff) string { return input.Plain(t.Name) },
	} {
		matches := slices.DeleteFunc(slices.Clone(m.offers), func(o offer) bool { return !strings.EqualFold(key(o.tariff), text) })
		if len(matches) == 1 {
			return matches[0], nil
		}
	}
	return offer{}, errors.New("there is no such tariff; the tariffs are " + m.tariffIDs())
}

func (m *Mailing) tariffIDs() string {
	var ids []string
	for _, o := range m.offers {
		ids = append(ids, o.tariff.ID)
	}
	return strings.Join(ids, ", ")
}

// reason words an error for the reject file. A place in the customers' own file would only repeat its line.
func reason(err error, table string) string {
	var reasons []string
	for _, finding := range diag.From(err).Sorted() {
		text := finding.Message
		if finding.Pos.File != "" && finding.Pos.File != table {
			text += " (" + finding.Pos.String() + ")"
		}
		reasons = append(reasons, text)
	}
	return strings.Join(reasons, "; ")
}
