// Package tariff is the arithmetic of an electricity product: prices, VAT, price composition, yearly cost and the
// electricity label. It calculates in decimals, rounds once and half up, and opens no files.
//
// Types whose names end in File are what a person types; their methods check them and give what templates print.
// Results are shared between goroutines, so nobody changes one.
package tariff

import (
	"strings"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Amount is a figure that keeps its decimals: 17,010 stays 17,010. The zero Amount is empty, which is not 0.
type Amount struct {
	value decimal.Decimal
	set   bool
	// unit is what was typed beside the figure, kept until it is checked against the unit that applies.
	unit string
}

// NewAmount gives an amount with as many decimals as value has.
func NewAmount(value decimal.Decimal) Amount { return Amount{value: value, set: true} }

// UnmarshalText reads a figure as input.ParseNumber does.
func (a *Amount) UnmarshalText(text []byte) error {
	value, unit, err := input.ParseNumber(string(text))
	*a = Amount{value: value, set: err == nil, unit: unit}
	return err
}

// MarshalText gives the form for programs: "1234.56".
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.Plain()), nil }

// Decimal gives the value, and 0 for an empty amount.
func (a Amount) Decimal() decimal.Decimal { return a.value }

// Empty reports whether there is no figure.
func (a Amount) Empty() bool { return !a.set }

// Sign gives -1, 0 or 1.
func (a Amount) Sign() int { return a.value.Sign() }

// Decimals gives the number of digits after the comma.
func (a Amount) Decimals() int {
	if !a.set {
		return 0
	}
	return max(0, -int(a.value.Exponent()))
}

// Plain gives "1234.56", with a hyphen for minus.
func (a Amount) Plain() string {
	if !a.set {
		return ""
	}
	return a.value.StringFixed(int32(a.Decimals()))
}

// String gives "1.234,56", with a true minus sign.
func (a Amount) String() string {
	digits, negative := strings.CutPrefix(a.Plain(), "-")
	whole, decimals, _ := strings.Cut(digits, ".")
	var out strings.Builder
	if negative {
		out.WriteString("−")
	}
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			out.WriteByte('.')
		}
		out.WriteRune(digit)
	}
	if decimals != "" {
		out.WriteString("," + decimals)
	}
	return out.String()
}

// Or gives the figure, or else the stand-in for an empty cell.
func (a Amount) Or(standIn string) string {
	if !a.set {
		return standIn
	}
	return a.String()
}

// Signed gives the figure with a plus sign if it is above zero, as a difference is printed.
func (a Amount) Signed() string {
	if a.Sign() > 0 {
		return "+" + a.String()
	}
	return a.String()
}

// Abs gives the amount without its sign.
func (a Amount) Abs() Amount { return Amount{value: a.value.Abs(), set: a.set} }

// Round gives the amount with that many decimals: half up, and for a negative amount as for its positive twin.
func (a Amount) Round(decimals int) Amount {
	if !a.set {
		return a
	}
	return quotient(a.value, decimal.New(1, 0), min(max(decimals, 0), maxRounding))
}

// maxRounding keeps a template from asking for a figure of any length.
const maxRounding = 10

// Plus adds without rounding. An empty amount counts as nothing, and two give an empty one.
func (a Amount) Plus(b Amount) Amount {
	switch {
	case !b.set:
		return a
	case !a.set:
		return b
	}
	return NewAmount(a.value.Add(b.value))
}

// Minus subtracts as Plus adds.
func (a Amount) Minus(b Amount) Amount { return a.Plus(Amount{value: b.value.Neg(), set: b.set}) }

// padded gives the amount with at least that many decimals.
func (a Amount) padded(decimals int) Amount { return a.Round(max(decimals, a.Decimals())) }

// quotient is the one place that rounds. It decides on the exact remainder, so nothing is rounded twice.
func quotient(dividend, divisor decimal.Decimal, decimals int) Amount {
	return NewAmount(dividend.DivRound(divisor, int32(decimals)))
}

// checkUnit refuses a unit typed beside the figure that contradicts the one that applies: 0,25 € is not 0,25 ct/kWh.
func (a Amount) checkUnit(unit Unit, pos doc.Pos) diag.List {
	typed, meant := Unit(a.unit).normal(), unit.normal()
	if money, _, _ := strings.Cut(meant, "/"); typed == "" || typed == meant || typed == money {
		return nil
	}
	return diag.List{diag.Errorf("wrong-unit", pos, "the figure %s is marked %q, but its unit is %s", a, a.unit, unit).
		WithHint("give the figure in %s", unit)}
}
