package input

import "testing"

func TestParseDate(t *testing.T) {
	for want, typings := range map[string][]string{
		"2026-03-01": {
			"2026-03-01", "2026-3-1", "01.03.2026", "1.3.2026", "1. März 2026", "1.\u00a0MÄRZ\u00a02026", "1. Maerz 2026", "1. Mrz. 2026",
			"1. Ma\u0308rz 2026", "2026\u201103\u201101", "\u200b2026-03-01 00:00:00",
		},
		"2024-02-29": {"29.02.2024"},
		"bad-date":   {"", "29.02.2026", "2026-13-01", "03/01/2026", "01.03.26", "01-03-2026", "1. Ma 2026", "20260301", "0.1.2026", "2026-03-01 12:00"},
	} {
		for _, typed := range typings {
			day, err := ParseDate(typed)
			if got := outcome(day.ISO(), err); got != want {
				t.Errorf("%q gives %s, want %s", typed, got, want)
			}
		}
	}
}

func TestCounting(t *testing.T) {
	for want, day := range map[string]Date{
		"28. Februar 2026":  DateOf(2026, 1, 31).AddMonths(1),
		"29. Februar 2024":  DateOf(2024, 3, 31).AddMonths(-1),
		"15. Januar 2027":   DateOf(2026, 1, 15).AddMonths(12),
		"31. Dezember 2025": DateOf(2026, 1, 1).AddDays(-1),
		"":                  Date(0).AddDays(1),
	} {
		if day.String() != want {
			t.Errorf("got %s, want %s", day, want)
		}
	}
}
