package input

import (
	"fmt"
	"strings"
	"testing"

	"docgen/internal/diag"
)

// outcome gives a parser's result, or the rule of its refusal.
func outcome(result string, err error) string {
	if err != nil {
		return diag.From(err)[0].Rule
	}
	return strings.TrimSpace(result)
}

func TestParseNumber(t *testing.T) {
	for want, typings := range map[string][]string{
		"25.16":      {"25,16", "25.16", " +25,16\u00a0", "25,\u200b16", "25\u00ad,16"},
		"17.010":     {"17,010"},
		"1.559":      {"1,559"},
		"0.446":      {"0.446", "0,446"},
		"1234.56":    {"1.234,56", "1,234.56", "1 234,56", "1\u202f234,56", "1'234.56"},
		"1234.567":   {"1234.567"},
		"1234567":    {"1.234.567", "1,234,567"},
		"12.08 €":    {"12,08 €", "12,08€", "€ 12.08"},
		"12.00 €":    {"12,- €", "12,– €"},
		"-5.00":      {"-5,00", "−5,00", "– 5,00"},
		"-5 €":       {"-€5", "€ -5"},
		"2.5 ct/kWh": {"2,5 ct/kWh"},

		"ambiguous-number": {"1.234", "17.010", "-1.234 €", "1.2\u200b34"},
		"bad-number": {
			"", "abc", "1,2,3", "1.23.456", "12.34,56", "1e5", "25,", ",5", "25, 16", "12 34", "5-", "(5)", "1/2", "0.123,4",
			"1.234.567.89", "ca. 5", "1234567890123456789", "1,234.567,8",
		},
	} {
		for _, typed := range typings {
			number, unit, err := ParseNumber(typed)
			if got := outcome(number.StringFixed(-number.Exponent())+" "+unit, err); got != want {
				t.Errorf("%q gives %s, want %s", typed, got, want)
			}
		}
	}
}

func TestParseWhole(t *testing.T) {
	for typed, want := range map[string]string{
		"2500": "2500", "2.500": "2500", "2 500 kWh": "2500 kWh", "2500,0": "2500", "1.000.000": "1000000",
		"2,500": "ambiguous-number", "2,5": "bad-number", "-1": "bad-number", "2.50": "bad-number",
	} {
		n, unit, err := ParseWhole(typed)
		if got := outcome(fmt.Sprint(n, " ", unit), err); got != want {
			t.Errorf("%q gives %s, want %s", typed, got, want)
		}
	}
}

func TestIdentifiers(t *testing.T) {
	for _, test := range []struct {
		parse       func(string) (string, error)
		typed, want string
	}{
		{ParseIBAN, "de89 3704 0044 0532 0130\u00a000", "DE89370400440532013000"},
		{ParseIBAN, "IBAN: GB82 WEST 1234 5698 7654 32", "GB82WEST12345698765432"},
		{ParseIBAN, "DE89370400440532013001", "bad-iban"},
		{ParseIBAN, "DE8937040044053201300", "bad-iban"},
		{ParseIBAN, "ÄÖ", "bad-iban"},
		{ParseCreditorID, "DE45 ZZZ 0000 1091282", "DE45ZZZ00001091282"},
		{ParseCreditorID, "DE09ABC00000575308", "DE09ABC00000575308"},
		{ParseCreditorID, "DE90ZZZ00000575308", "bad-creditor-id"},
		{ParseMarketLocation, "41373559241", "41373559241"},
		{ParseMarketLocation, "41373559248", "bad-market-location"}, // right by Luhn
		{ParseMarketLocation, "00000000000", "bad-market-location"},
	} {
		if got := outcome(test.parse(test.typed)); got != test.want {
			t.Errorf("%q gives %s, want %s", test.typed, got, test.want)
		}
	}
}

func FuzzValues(f *testing.F) {
	for _, seed := range []string{"1.234,56 €", "12,-", "1. März 2026", "2026-03-01", "DE89370400440532013000", "41373559241"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		if number, _, err := ParseNumber(typed); err == nil {
			german := strings.Replace(number.StringFixed(-number.Exponent()), ".", ",", 1)
			if again, _, err := ParseNumber(german); err != nil || !again.Equal(number) {
				t.Errorf("%q gives %s, which reads back as %s, %v", typed, german, again, err)
			}
		}
		if day, err := ParseDate(typed); err == nil {
			for _, form := range []string{day.ISO(), day.Short(), day.String()} {
				if again, _ := ParseDate(form); again != day {
					t.Errorf("%q reads back as %s", form, again)
				}
			}
		}
		if n, _, _ := ParseWhole(typed); n < 0 {
			t.Errorf("%q gives %d", typed, n)
		}
		for _, parse := range []func(string) (string, error){ParseIBAN, ParseCreditorID, ParseMarketLocation} {
			if id, err := parse(typed); err == nil && outcome(parse(id)) != id {
				t.Errorf("%q does not read back", id)
			}
		}
	})
}
