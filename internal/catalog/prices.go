package catalog

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

// maxUnpackedPrices bounds a workbook of prices. Only one of customers needs more.
const maxUnpackedPrices = 16 << 20

// Prices gives the price sheet, worked out with the VAT of the day.
func (e *Edition) Prices() (*tariff.Sheet, error) {
	found, err := e.need(PricesPart, dataFile)
	if err != nil {
		return nil, err
	}
	typed, findings := e.catalog.sheetFile(found.file)
	vat, err := e.VAT()
	if findings.Failed() || err != nil {
		return nil, slices.Concat(findings, diag.From(err))
	}
	terms := tariff.Terms{From: max(found.from, e.Product.Start), VAT: vat, NTShare: e.Product.NTShare}
	prices := e.search(PricesPart, dataFile)
	if before, ok := prices.on(terms.From.AddDays(-1)); ok && terms.From.After(e.Product.Start) {
		terms.Replaces = max(before.from, e.Product.Start)
	}
	if first, ok := e.search(VATPart, dataFile).on(cmp.Or(found.from, terms.From)); ok {
		if rate, faults := parsed[tariff.VAT](e.catalog, first.file); !faults.Failed() {
			terms.FirstVAT = *rate
		}
	}
	sheet, findings := memo(e.catalog, memoKey{file: found.file, with: e.Product.ID + "\n" + vat.Pos.File},
		func() (*tariff.Sheet, diag.List) {
			sheet, faults := typed.Resolve(terms)
			return sheet, slices.Concat(findings, faults)
		})
	return orNone(sheet, e.report(findings))
}

func orNone[T any](value *T, err error) (*T, error) {
	if err != nil {
		return nil, err
	}
	return value, nil
}

func (c *Catalog) sheetFile(file string) (*tariff.SheetFile, diag.List) {
	if !isTable(file) {
		return parsed[tariff.SheetFile](c, file)
	}
	return memo(c, memoKey{file: file}, func() (*tariff.SheetFile, diag.List) {
		if info, err := fs.Stat(c.fsys, file); err == nil && info.Size() > tariff.MaxTableSize {
			return nil, diag.List{diag.Errorf("limit", doc.Pos{File: c.name(file)}, "the file is larger than the limit of %d MiB", tariff.MaxTableSize>>20).
				WithHint("copy the price table alone into a new file")}
		}
		data, _ := input.ReadFile(c.fsys, file) // OpenTable says why a file cannot be read
		if err := input.CheckUnpacked(data, c.name(file), maxUnpackedPrices); err != nil {
			return nil, diag.From(err)
		}
		table, err := input.OpenTable(c.fsys, file, c.name(file), tariff.Columns())
		if err != nil {
			return nil, diag.From(err)
		}
		defer table.Close()
		return tariff.ReadTable(table)
	})
}

// Composition takes a tariff's prices apart, with the taxes, levies and network charges of the day.
func (e *Edition) Composition(tariffID string) (*tariff.Composition, error) {
	sheet, sheetErr := e.Prices()
	taxes, taxesErr := e.rates(TaxesPart)
	levies, leviesErr := e.rates(LeviesPart)
	charges, chargesErr := e.Charges()
	if err := joined(sheetErr, taxesErr, leviesErr, chargesErr); err != nil {
		return nil, err
	}
	chosen, err := sheet.Tariff(tariffID)
	if err := joined(err, e.report(charges.Slips(sheet))); err != nil {
		return nil, err
	}
	return chosen.Compose(tariff.Burdens{Taxes: taxes, Levies: levies, Charges: *charges})
}

func joined(errs ...error) error {
	var findings diag.List
	for _, err := range errs {
		findings.Add(diag.From(err)...)
	}
	return findings.Err()
}

// Previous gives the product on the last day of the price sheet that this edition's replaces. What is read through it
// is recorded there, not here.
func (e *Edition) Previous() (*Edition, error) {
	sheet, err := e.Prices()
	if err != nil {
		return nil, err
	}
	if sheet.Replaces.IsZero() {
		return nil, diag.Errorf("no-price-change", doc.Pos{File: sheet.Pos.File}, "these are the first prices of %s, so nothing changes", e.Product.ID).
			WithHint("choose a day on which a later price sheet takes effect")
	}
	return e.catalog.Edition(e.Product.ID, sheet.From.AddDays(-1))
}

// Comparison sets a tariff's composition on the last day of the old prices beside that of this edition.
func (e *Edition) Comparison(tariffID string) ([]tariff.Comparison, error) {
	previous, err := e.Previous()
	if err != nil {
		return nil, err
	}
	before, beforeErr := previous.Composition(tariffID)
	after, afterErr := e.Composition(tariffID)
	if err := joined(beforeErr, afterErr); err != nil {
		return nil, err
	}
	return tariff.Compare(before, after)
}

// Label gives the electricity label, under the category names of the day and beside the national mix of its year.
func (e *Edition) Label() (*tariff.Label, error) {
	typed, own, ownErr := data[tariff.LabelFile](e, LabelPart)
	scheme, law, lawErr := data[tariff.Scheme](e, SchemePart)
	national, germany, germanyErr := data[tariff.NationalFile](e, NationalPart)
	if err := joined(ownErr, lawErr, germanyErr); err != nil {
		return nil, err
	}
	label, findings := memo(e.catalog, memoKey{file: own.file, with: strings.Join([]string{law.file, germany.file}, "\n")},
		func() (*tariff.Label, diag.List) { return typed.Resolve(own.from, scheme, national) })
	return orNone(label, e.report(findings))
}

// data reads a YAML part that must be there.
func data[T any](e *Edition, part string) (*T, hit, error) {
	found, err := e.need(part, dataFile)
	if err != nil {
		return nil, found, err
	}
	value, findings := parsed[T](e.catalog, found.file)
	return value, found, e.report(findings)
}
