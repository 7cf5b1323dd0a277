package input

import (
	"strings"
	"unicode"

	"github.com/shopspring/decimal"
)

// maxDigits bounds a number's length, and keeps a whole number within an int64.
const maxDigits = 18

// ParseNumber reads 25,16, 25.16, 1.234,56 or 12,08 €, and gives the unit that stood beside it. The result's exponent
// keeps the decimals as typed. A lone comma is always the decimal mark; 1.234, which can be read two ways, is refused.
// The error is a diag.Finding without a position.
func ParseNumber(s string) (number decimal.Decimal, unit string, err error) {
	figure, unit, negative := splitUnit(Plain(s))
	if thousandsOrDecimals(figure, ".") {
		return number, "", refusal("ambiguous-number", "%s can be read two ways", quoted(Plain(s))).
			WithHint("write %s if these are decimals, or %s if they are thousands",
				strings.Replace(figure, ".", ",", 1), strings.Replace(figure, ".", "", 1))
	}
	digits, ok := canonical(figure)
	if !ok || strings.ContainsFunc(unit, func(r rune) bool { return isDigit(r) || strings.ContainsRune("-+(),", r) }) {
		return number, "", refusal("bad-number", "%s is not a number", quoted(Plain(s))).WithHint("write it like 25,16 or 1.234,56")
	}
	number, err = decimal.NewFromString(digits)
	if negative {
		number = number.Neg()
	}
	return number, unit, err
}

// ParseWhole reads a whole number that is not negative, such as a yearly consumption, and the unit beside it. As there
// are no decimals to confuse them with, 2.500 is two and a half thousand; 2,500 is refused.
func ParseWhole(s string) (whole int, unit string, err error) {
	text := Plain(s)
	figure, _, _ := splitUnit(text)
	if thousandsOrDecimals(figure, ",") {
		return 0, "", refusal("ambiguous-number", "%s can be read two ways", quoted(text)).
			WithHint("write a whole number, without a comma")
	}
	if thousandsOrDecimals(figure, ".") {
		text = strings.Replace(text, figure, figure+",0", 1)
	}
	number, unit, err := ParseNumber(text)
	if err != nil || !number.IsInteger() || number.IsNegative() {
		return 0, "", refusal("bad-number", "%s is not a whole number from 0 up", quoted(Plain(s))).WithHint("write it like 2500")
	}
	return int(number.IntPart()), unit, nil
}

// splitUnit takes the sign and the unit, before or behind it, off a figure.
func splitUnit(s string) (figure, unit string, negative bool) {
	s = strings.Map(func(r rune) rune {
		if r == '−' || unicode.Is(unicode.Pd, r) {
			return '-'
		}
		return r
	}, s)
	first := strings.IndexFunc(s, isDigit)
	if first < 0 {
		return "", "", false
	}
	rest := strings.TrimLeft(s[first:], "0123456789.,'’ ")
	figure = strings.TrimSpace(s[first : len(s)-len(rest)])
	if strings.HasSuffix(figure, ",") && strings.HasPrefix(rest, "-") { // 12,- €
		figure, rest = figure+"00", strings.TrimLeft(rest, "-")
	}
	before := strings.ReplaceAll(s[:first], " ", "")
	negative = strings.Contains(before, "-")
	for _, currency := range []string{"", "€", "EUR"} {
		switch before {
		case currency, "-" + currency, currency + "-", "+" + currency:
			return figure, strings.TrimSpace(currency + rest), negative
		}
	}
	return "", "", false
}

func thousandsOrDecimals(figure, mark string) bool {
	whole, rest, _ := strings.Cut(figure, mark)
	return allDigits(whole) && len(whole) <= 3 && whole[0] != '0' && allDigits(rest) && len(rest) == 3
}

// canonical gives the digits without grouping and with a decimal point. The last comma or point is the decimal mark,
// unless it occurs twice.
func canonical(figure string) (string, bool) {
	whole, decimals := figure, ""
	if i := strings.LastIndexAny(figure, ",."); i >= 0 && strings.Count(figure, figure[i:i+1]) == 1 {
		if whole, decimals = figure[:i], figure[i+1:]; !allDigits(decimals) {
			return "", false
		}
	}
	if i := strings.IndexFunc(whole, func(r rune) bool { return !isDigit(r) }); i >= 0 {
		groups := strings.Split(whole, string([]rune(whole[i:])[0]))
		for j, group := range groups {
			if len(group) > 3 || j > 0 && len(group) < 3 || whole[0] == '0' {
				return "", false
			}
		}
		whole = strings.Join(groups, "")
	}
	if !allDigits(whole) || len(whole)+len(decimals) > maxDigits {
		return "", false
	}
	return strings.TrimSuffix(whole+"."+decimals, "."), true
}
