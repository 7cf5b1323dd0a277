package tariff

import (
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Unit is a price's unit as typed. Any unit prints; only those that Basis knows enter a calculation.
type Unit string

// The units of figures that this package works out.
const (
	CentPerKWh   Unit = "ct/kWh"
	EuroPerMonth Unit = "EUR/Monat"
	EuroPerYear  Unit = "EUR/Jahr"
	Euro         Unit = "EUR"
)

// Basis gives the unit among the four above that u is a spelling of, or "".
func (u Unit) Basis() Unit {
	switch u.normal() {
	case "ct/kwh":
		return CentPerKWh
	case "eur/monat":
		return EuroPerMonth
	case "eur/jahr":
		return EuroPerYear
	case "eur":
		return Euro
	}
	return ""
}

func (u Unit) normal() string {
	words := strings.Fields(strings.ReplaceAll(strings.ToLower(input.Plain(string(u))), "/", " / "))
	for i, word := range words {
		switch word = strings.TrimSuffix(word, "."); word {
		case "€", "euro":
			word = "eur"
		case "cent":
			word = "ct"
		case "pro", "je", "per", "im":
			word = "/"
		case "month", "mon", "mt":
			word = "monat"
		case "year", "a":
			word = "jahr"
		}
		words[i] = word
	}
	return strings.Join(words, "")
}

// Register says to which part of the consumption a price per kWh applies. The empty Register is all of it.
type Register string

// The registers of a two-rate meter, and the mark of a surcharge that comes on top of the price per kWh.
const (
	HT  Register = "HT"
	NT  Register = "NT"
	All Register = "all"
)

// UnmarshalText takes ht, nt or all.
func (r *Register) UnmarshalText(text []byte) error {
	switch typed := strings.ToUpper(input.Plain(string(text))); typed {
	case "HT", "NT":
		*r = Register(typed)
	case "ALL", "ALLE":
		*r = All
	default:
		return diag.Errorf("bad-value", doc.Pos{}, "unknown register %q", text).WithHint("write ht, nt or all")
	}
	return nil
}

// covers reports whether a figure for r applies to the consumption in register.
func (r Register) covers(register Register) bool { return r == "" || r == All || r == register }

// registerIn finds HT or NT as a word of an id or a name. "HT und NT" names neither.
func registerIn(s string) Register {
	var ht, nt bool
	for word := range strings.FieldsFuncSeq(strings.ToUpper(s), func(r rune) bool { return strings.ContainsRune(" \u00a0-_/(),", r) }) {
		ht, nt = ht || word == "HT", nt || word == "NT"
	}
	switch {
	case ht == nt:
		return ""
	case ht:
		return HT
	}
	return NT
}
