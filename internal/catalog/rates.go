package catalog

import (
	"path"
	"slices"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

// RatesExpired is the rule of the finding that a day lies beyond the last yearly rates on file.
const RatesExpired = "rates-expired"

// VAT gives the rate of the day.
func (e *Edition) VAT() (tariff.VAT, error) {
	typed, found, err := data[tariff.VAT](e, VATPart)
	if err != nil {
		return tariff.VAT{}, err
	}
	vat := *typed
	vat.Since = found.from
	return vat, nil
}

// Levies gives the taxes on each kilowatt hour, then the yearly levies.
func (e *Edition) Levies() ([]tariff.Levy, error) {
	taxes, taxesErr := e.rates(TaxesPart)
	levies, leviesErr := e.rates(LeviesPart)
	return slices.Concat(taxes, levies), joined(taxesErr, leviesErr)
}

// Levy gives one of Levies. Asking for a tax does not read the yearly levies, and so works on any day.
func (e *Edition) Levy(id string) (tariff.Levy, error) {
	part := LeviesPart
	var known []string
	if found, ok := e.search(TaxesPart, dataFile).on(e.Day); ok {
		taxes, findings := parsed[tariff.LevyFile](e.catalog, found.file)
		for _, tax := range taxes.Levies {
			known = append(known, tax.ID)
		}
		if findings.Failed() || slices.Contains(known, id) {
			part = TaxesPart
		}
	}
	levies, err := e.rates(part)
	if err != nil {
		return tariff.Levy{}, err
	}
	for _, levy := range levies {
		if levy.ID == id {
			return levy, nil
		}
		known = append(known, levy.ID)
	}
	return tariff.Levy{}, diag.Errorf("unknown-levy", doc.Pos{}, "there is no levy %q on %s", id, e.Day.ISO()).
		WithHint("%s", diag.Suggest(id, known))
}

// Charges gives the concession, network and metering fees of the year.
func (e *Edition) Charges() (*tariff.ChargeFile, error) {
	charges, found, err := data[tariff.ChargeFile](e, ChargesPart)
	if err == nil {
		err = e.checkYear(found.version, "network charges")
	}
	return orNone(charges, err)
}

func (e *Edition) rates(part string) ([]tariff.Levy, error) {
	typed, found, err := data[tariff.LevyFile](e, part)
	if err == nil && part == LeviesPart {
		err = e.checkYear(found.version, "levies")
	}
	if err != nil {
		return nil, err
	}
	levies, _ := memo(e.catalog, memoKey{file: found.file}, func() ([]tariff.Levy, diag.List) {
		levies := slices.Clone(typed.Levies)
		for i := range levies {
			levies[i].Since = e.catalog.since(levies[i], found, part == LeviesPart)
		}
		return levies, nil
	})
	return levies, nil
}

// since goes back through the files for as long as they have the same amount, and no year is missing.
func (c *Catalog) since(levy tariff.Levy, found hit, yearly bool) input.Date {
	day := found.from
	for _, v := range slices.Backward(found.earlier) {
		older, _ := parsed[tariff.LevyFile](c, v.file)
		same := func(l tariff.Levy) bool { return l.ID == levy.ID && l.Net.Decimal().Equal(levy.Net.Decimal()) }
		if !slices.ContainsFunc(older.Levies, same) || yearly && v.from.Year() < day.AddDays(-1).Year() {
			break
		}
		day = v.from
	}
	return day
}

// checkYear ends yearly rates with their year. That starts no edition: there are no figures to make one of.
func (e *Edition) checkYear(v version, what string) error {
	file := e.catalog.name(v.file)
	switch {
	case v.from.IsZero():
		return diag.Errorf("bad-name", doc.Pos{File: file}, "%s end with their year, so they need a date", what).
			WithHint("move the file to %s/%d-01-01.yaml, or to the year that it is for", stem(file), e.Day.Year())
	case v.from.Year() < e.Day.Year():
		return diag.Errorf(RatesExpired, doc.Pos{File: file}, "no %s are on file for %d: these ended on %d-12-31", what, e.Day.Year(), v.from.Year()).
			WithHint("add %s/%d-01-01.yaml: copy this file and enter the rates of %[2]d", path.Dir(file), e.Day.Year())
	}
	return nil
}
