package input

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Date is a calendar day, without time or zone. The zero Date is no day: it prints as nothing, comes before every day,
// and is false in a template. It is stored as the number YYYYMMDD, so count with AddDays, not with +.
type Date int32

// Years outside this range are slips of the finger.
const (
	firstYear = 1900
	lastYear  = 2999
)

var monthNames = [...]string{
	"Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember",
}

// DateOf gives a day. As with time.Date, 32 January is 1 February.
func DateOf(year int, month time.Month, day int) Date {
	year, month, day = time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Date()
	return Date(year*10000 + int(month)*100 + day)
}

// ParseDate reads 2026-03-01, 01.03.2026 or 1. März 2026. Its error is a diag.Finding without a position.
func ParseDate(s string) (Date, error) {
	text := withoutMidnight(Plain(s))
	year, month, day, ok := dateParts(text)
	if !ok {
		message := "%s is not a date"
		if strings.Count(text, "/") == 2 {
			message = "%s does not say which is the day and which the month"
		}
		return 0, refusal("bad-date", message, quoted(text)).WithHint("write 2026-03-01, 01.03.2026 or 1. März 2026")
	}
	y, _ := strconv.Atoi(year)
	d, _ := strconv.Atoi(day)
	if len(year) != 4 || y < firstYear || y > lastYear {
		return 0, refusal("bad-date", "%s has no year from %d to %d", quoted(text), firstYear, lastYear).
			WithHint("write the year with four digits")
	}
	date := DateOf(y, time.Month(month), d)
	if date.Year() != y || int(date.Month()) != month || date.Day() != d {
		return 0, refusal("bad-date", "the calendar has no day %s", quoted(text)).
			WithHint("the order is year-month-day, or day.month.year")
	}
	return date, nil
}

// withoutMidnight drops the time that spreadsheets and databases append to a day.
func withoutMidnight(s string) string {
	for _, suffix := range []string{"T00:00:00Z", "T00:00:00", " 00:00:00", " 00:00"} {
		s = strings.TrimSuffix(s, suffix)
	}
	return s
}

func dateParts(s string) (year string, month int, day string, ok bool) {
	s = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Pd, r) {
			return '-'
		}
		return r
	}, s)
	parts := strings.Split(strings.ReplaceAll(s, " ", ""), "-")
	if len(parts) == 3 && len(parts[0]) == 4 {
		year, day = parts[0], parts[2]
	} else if parts = strings.Fields(strings.ReplaceAll(s, ".", " ")); len(parts) == 3 {
		year, day = parts[2], parts[0]
	} else {
		return "", 0, "", false
	}
	month, ok = monthNumber(parts[1])
	return year, month, day, ok && allDigits(year) && allDigits(day) && len(day) <= 2
}

// monthNumber takes a number, a German name, or the first three or more letters of one.
func monthNumber(s string) (int, bool) {
	if allDigits(s) && len(s) <= 2 {
		n, err := strconv.Atoi(s)
		return n, err == nil
	}
	s = strings.ToLower(s)
	if s == "maerz" || s == "mrz" || s == "ma\u0308rz" {
		return int(time.March), true
	}
	for i, name := range monthNames {
		if len([]rune(s)) >= 3 && strings.HasPrefix(strings.ToLower(name), s) {
			return i + 1, true
		}
	}
	return 0, false
}

// Year gives the year.
func (d Date) Year() int { return int(d) / 10000 }

// Month gives the month.
func (d Date) Month() time.Month { return time.Month(d / 100 % 100) }

// Day gives the day of the month.
func (d Date) Day() int { return int(d) % 100 }

// IsZero reports whether d is no day.
func (d Date) IsZero() bool { return d == 0 }

// ISO gives "2026-03-01".
func (d Date) ISO() string {
	if d == 0 {
		return ""
	}
	return fmt.Sprintf("%04d-%02d-%02d", d.Year(), d.Month(), d.Day())
}

// String gives "1. März 2026".
func (d Date) String() string {
	if d.Month() < time.January || d.Month() > time.December {
		return ""
	}
	return fmt.Sprintf("%d. %s %d", d.Day(), monthNames[d.Month()-1], d.Year())
}

// Short gives "01.03.2026".
func (d Date) Short() string {
	if d == 0 {
		return ""
	}
	return fmt.Sprintf("%02d.%02d.%04d", d.Day(), d.Month(), d.Year())
}

// Compare gives -1, 0 or 1 as d is before, on or after other.
func (d Date) Compare(other Date) int { return cmp.Compare(d, other) }

// Before reports whether d is earlier than other.
func (d Date) Before(other Date) bool { return d < other }

// After reports whether d is later than other.
func (d Date) After(other Date) bool { return d > other }

// AddDays counts days on, or back. No day stays no day.
func (d Date) AddDays(n int) Date {
	if d == 0 {
		return 0
	}
	return DateOf(d.Year(), d.Month(), d.Day()+n)
}

// AddMonths counts months on, or back. Where the month lacks the day it gives its last, as § 188 Abs. 3 BGB does.
func (d Date) AddMonths(n int) Date {
	if d == 0 {
		return 0
	}
	month := d.Month() + time.Month(n)
	return min(DateOf(d.Year(), month, d.Day()), DateOf(d.Year(), month+1, 0))
}

// Time gives the start of the day in UTC, and the zero time for no day.
func (d Date) Time() time.Time {
	if d == 0 {
		return time.Time{}
	}
	return time.Date(d.Year(), d.Month(), d.Day(), 0, 0, 0, 0, time.UTC)
}

// MarshalText gives the ISO form.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.ISO()), nil }

// UnmarshalText takes what ParseDate takes, and nothing for no day.
func (d *Date) UnmarshalText(text []byte) (err error) {
	if len(text) == 0 {
		*d = 0
		return nil
	}
	*d, err = ParseDate(string(text))
	return err
}
