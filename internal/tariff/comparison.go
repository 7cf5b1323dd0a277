package tariff

import (
	"slices"

	"docgen/internal/diag"
)

// Change is one figure before and after. Old is empty for a component that is new, and New for one that has gone.
type Change struct {
	ID, Name string
	Old, New Amount
}

// Difference gives New less Old.
func (c Change) Difference() Amount { return c.New.Minus(c.Old) }

// Changed reports whether the value differs.
func (c Change) Changed() bool { return c.Difference().Sign() != 0 }

// Percent gives the difference in per cent of the old figure, with one decimal. It is empty if that was 0 or empty.
func (c Change) Percent() Amount {
	if c.Old.Sign() == 0 {
		return Amount{}
	}
	return quotient(c.Difference().value.Shift(2), c.Old.value.Abs(), 1)
}

// Comparison is one column of a Composition, old beside new. It lists only the components that apply to that price.
type Comparison struct {
	Column
	Gross, VAT, Net     Change
	Levies, Network     []Change
	LevySum, NetworkSum Change
	Balance, Share      Change
}

// Compare sets two compositions of a tariff side by side, a Comparison for each of their columns.
func Compare(before, after *Composition) ([]Comparison, error) {
	if !slices.Equal(before.Columns, after.Columns) {
		return nil, diag.Errorf("not-comparable", after.Tariff.Pos, "the tariff %s changes between one rate and two", after.Tariff.ID).
			WithHint("that is a new tariff rather than a price change; give it a new id")
	}
	comparisons := make([]Comparison, len(after.Columns))
	for i, column := range after.Columns {
		pair := func(a, b Row) Change { return Change{Old: a.Amounts[i], New: b.Amounts[i]} }
		comparisons[i] = Comparison{
			Column: column,
			Gross:  pair(before.Gross, after.Gross), VAT: pair(before.VAT, after.VAT), Net: pair(before.Net, after.Net),
			Levies: changes(before.Levies, after.Levies, i), LevySum: pair(before.LevySum, after.LevySum),
			Network: changes(before.Network, after.Network, i), NetworkSum: pair(before.NetworkSum, after.NetworkSum),
			Balance: pair(before.Balance, after.Balance), Share: pair(before.Share, after.Share),
		}
	}
	return comparisons, nil
}

// changes pairs rows by id, under their new names; those that have gone come last.
func changes(before, after []Row, column int) []Change {
	var list []Change
	index := map[string]int{}
	for _, row := range after {
		if amount := row.Amounts[column]; !amount.Empty() {
			index[row.ID] = len(list)
			list = append(list, Change{ID: row.ID, Name: row.Name, New: amount})
		}
	}
	for _, row := range before {
		amount := row.Amounts[column]
		if i, kept := index[row.ID]; kept {
			list[i].Old = amount
		} else if !amount.Empty() {
			list = append(list, Change{ID: row.ID, Name: row.Name, Old: amount})
		}
	}
	return list
}
