package catalog

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Span is the unit of a period, in the singular.
type Span string

// The units of periods.
const (
	Hours       Span = "Stunde"
	Days        Span = "Tag"
	WorkingDays Span = "Werktag"
	Weeks       Span = "Woche"
	Months      Span = "Monat"
	Years       Span = "Jahr"
)

// maxCount keeps a period within the calendar.
const maxCount = 999

// numberWords are the numbers that German prose spells out.
var numberWords = [...]string{"ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn", "elf", "zwölf"}

// Period is a deadline or a term, typed as "1 Monat" or "zwei Wochen", which prints in any grammatical case.
type Period struct {
	Count int
	Unit  Span
	Pos   doc.Pos
}

// UnmarshalText reads a number, as digits or a word, and a unit in any of its forms.
func (p *Period) UnmarshalText(text []byte) error {
	number, noun, _ := strings.Cut(strings.ToLower(input.Plain(string(text))), " ")
	count, err := strconv.Atoi(number)
	if err != nil {
		count = slices.Index(numberWords[:], number) + 1
	}
	if slices.Contains([]string{"eine", "einen", "einem", "einer", "eines"}, number) {
		count = 1
	}
	for _, unit := range []Span{Hours, Days, WorkingDays, Weeks, Months, Years} {
		ending, ok := strings.CutPrefix(noun, strings.ToLower(string(unit)))
		if ok && slices.Contains([]string{"", "e", "n", "en", "s", "es"}, ending) && count >= 1 && count <= maxCount {
			p.Count, p.Unit = count, unit
			return nil
		}
	}
	return diag.Errorf("bad-period", doc.Pos{}, "%.60q is not a period", text).
		WithHint("write a number from 1 to %d and Stunden, Tage, Werktage, Wochen, Monate or Jahre, such as 2 Wochen", maxCount)
}

func (p Period) feminine() bool { return p.Unit == Hours || p.Unit == Weeks }

// Noun gives the unit as it stands after the number: "Monat" or "Monate".
func (p Period) Noun() string {
	switch {
	case p.Count <= 1:
		return string(p.Unit)
	case p.feminine():
		return string(p.Unit) + "n"
	}
	return string(p.Unit) + "e"
}

// String gives the accusative, as after "beträgt" or "um": "einen Monat", "zwei Wochen", "14 Tage".
func (p Period) String() string { return p.phrase("einen", "eine", "ein", p.Noun()) }

// Nominative gives "ein Monat".
func (p Period) Nominative() string { return p.phrase("ein", "eine", "ein", p.Noun()) }

// Dative gives "einem Monat" or "zwölf Monaten", as after "von" or "mit".
func (p Period) Dative() string {
	noun := p.Noun()
	if p.Count > 1 && !p.feminine() {
		noun += "n"
	}
	return p.phrase("einem", "einer", "einem", noun)
}

// Within gives what follows "innerhalb": "eines Monats" or "von zwei Wochen".
func (p Period) Within() string {
	switch {
	case p.Count > 1:
		return "von " + p.Dative()
	case p.feminine():
		return "einer " + p.Noun()
	case p.Unit == Months:
		return "eines Monats"
	}
	return p.phrase("eines", "", "eines", p.Noun()+"es")
}

func (p Period) phrase(masculine, feminine, neuter, noun string) string {
	switch {
	case p.Count < 1:
		return ""
	case p.Count > len(numberWords):
		return strconv.Itoa(p.Count) + "\u00a0" + noun
	case p.Count > 1:
		return numberWords[p.Count-1] + " " + noun
	case p.feminine():
		return feminine + " " + noun
	case p.Unit == Years:
		return neuter + " " + noun
	}
	return masculine + " " + noun
}

// After gives the day that lies the period after day. It is zero for hours and working days, which the calendar alone
// does not settle.
func (p Period) After(day input.Date) input.Date { return p.shift(day, p.Count) }

// Before gives the day that lies the period before day, or zero as After does.
func (p Period) Before(day input.Date) input.Date { return p.shift(day, -p.Count) }

func (p Period) shift(day input.Date, n int) input.Date {
	switch p.Unit {
	case Days:
		return day.AddDays(n)
	case Weeks:
		return day.AddDays(7 * n)
	case Months:
		return day.AddMonths(n)
	case Years:
		return day.AddMonths(12 * n)
	}
	return 0
}
