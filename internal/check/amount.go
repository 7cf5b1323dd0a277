package check

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"docgen/internal/input"
	"docgen/internal/tariff"
)

// knownAmount is a figure that exists as data, with the action that prints it.
type knownAmount struct {
	value        tariff.Amount
	unit, action string
}

// typedAmounts finds an amount in prose that would not follow its data.
func (j *judgement) typedAmounts() {
	if j.facts == nil {
		return
	}
	var known []knownAmount
	for _, p := range j.passages() {
		for i, w := range p.words {
			if !isDigits(p.text(i)) || !p.typed(w.start) || w.start > 0 && strings.ContainsAny(p.plain[w.start-1:w.start], ".,") {
				continue
			}
			rest := strings.TrimLeft(p.plain[w.start:], "0123456789.,")
			figure := strings.TrimRight(p.plain[w.start:len(p.plain)-len(rest)], ".,")
			unit := unitOf(p.lower[w.start+len(figure):])
			if strings.HasSuffix(p.lower[:w.start], "€ ") || strings.HasSuffix(p.lower[:w.start], "eur ") {
				unit = "EUR"
			}
			// In a table, the unit stands in another cell.
			alone := figure == p.plain && strings.Contains(figure, ",")
			number, _, err := input.ParseNumber(figure)
			if err != nil || unit == "" && !alone || number.IsZero() {
				continue
			}
			if known == nil {
				known = j.knownAmounts()
			}
			if i := slices.IndexFunc(known, func(k knownAmount) bool { return (alone || k.unit == unit) && k.value.Decimal().Equal(number) }); i >= 0 {
				j.warn("typed-amount", p.pos(w.start), "write {{ "+known[i].action+" }}", "%s is typed here, but exists as data and would not follow it", figure)
			} else if unit == "ct" && p.followsLevy(w.start) {
				j.warn("typed-amount", p.pos(w.start), `write {{ levy "id" }}`, "%s is typed here for a levy or tax, and is none of the rates of %s", figure, j.day.Short())
			}
		}
	}
}

// followsLevy reports whether a levy is named shortly before an offset, in the same sentence.
func (p *passage) followsLevy(offset int) bool {
	const reach = 60
	start, _ := p.sentence(offset)
	return hasAny(p.lower[max(start, offset-reach):offset], "umlage", "stromsteuer", "besondere netznutzung")
}

// unitOf gives the unit with which a text in lower case starts.
func unitOf(lower string) string {
	lower = strings.TrimLeft(lower, " ")
	for _, unit := range [][2]string{{"ct", "ct"}, {"cent", "ct"}, {"€", "EUR"}, {"eur", "EUR"}, {"%", "%"}, {"prozent", "%"}} {
		if strings.HasPrefix(lower, unit[0]) {
			return unit[1]
		}
	}
	return ""
}

// knownAmounts passes over what cannot be read: its faults are reported where a text needs it.
func (j *judgement) knownAmounts() []knownAmount {
	known := []knownAmount{}
	if sheet, err := j.facts.Prices(); err == nil {
		for of, price := range sheet.All() {
			action := fmt.Sprintf("(fee %q)", price.ID)
			if of != nil {
				action = fmt.Sprintf("(price %q %q)", of.ID, price.ID)
			}
			unit := unitOf(strings.ToLower(string(price.Unit)))
			known = append(known, knownAmount{price.Gross, unit, action + ".Gross"}, knownAmount{price.Net, unit, action + ".Net"})
		}
	}
	if vat, err := j.facts.VAT(); err == nil {
		known = append(known, knownAmount{vat.Percent, "%", ".VAT"})
	}
	levies, _ := j.facts.Levies()
	for _, levy := range levies {
		known = append(known, knownAmount{levy.Net, "ct", fmt.Sprintf("levy %q", levy.ID)})
	}
	facts, _ := j.facts.AllFacts()
	for _, id := range slices.Sorted(maps.Keys(facts.Facts)) {
		if number, unit, err := input.ParseNumber(facts.Facts[id].Text); err == nil && unitOf(strings.ToLower(unit)) != "" {
			known = append(known, knownAmount{tariff.NewAmount(number), unitOf(strings.ToLower(unit)), fmt.Sprintf("fact %q", id)})
		}
	}
	return known
}
