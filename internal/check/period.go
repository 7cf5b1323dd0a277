package check

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/catalog"
	"docgen/render/doc"
)

// periods holds the product's own deadlines to the limits.
func (j *judgement) periods() {
	for _, rule := range j.Limits {
		if period, err := j.facts.Period(rule.Period); err == nil && j.holds(rule.Basis) {
			j.limit(j.breach, rule, period, period.Pos)
		}
	}
}

// periodsInProse finds deadlines that are typed into a sentence, as they are in imported terms.
func (j *judgement) periodsInProse() {
	for _, p := range j.passages() {
		for i := range p.words {
			period, first, ok := p.periodEndingAt(i)
			if !ok {
				j.fixedRenewal(p, i)
				continue
			}
			if !p.typed(p.words[first].start) {
				continue
			}
			pos := p.pos(p.words[first].start)
			for _, rule := range j.Limits {
				if !j.holds(rule.Basis) || !rule.speaksOf(p, first) {
					continue
				}
				j.limit(j.suspect, rule, period, pos)
				if j.facts != nil && j.facts.HasPeriod(rule.Period) {
					j.warn("typed-amount", pos, "write {{ period "+strconv.Quote(rule.Period)+" }}", "%s is typed here, but exists as data and would not follow it", rule.Reason)
				}
			}
		}
	}
}

// fixedRenewal finds a renewal whose length is not named: "um jeweils den vereinbarten Zeitraum".
func (j *judgement) fixedRenewal(p *passage, i int) {
	first := i - 1
	if !listed(" Zeitraum Laufzeit Dauer Erstlaufzeit ", p.text(i)) || first < 1 {
		return
	}
	if !listed(" den die denselben dieselbe ", p.text(first)) {
		first--
	}
	for _, rule := range j.Limits {
		if rule.OpenEnded && listed(" den die denselben dieselbe ", p.text(first)) && j.holds(rule.Basis) && rule.speaksOf(p, first) {
			j.suspect("term-limit", rule.Basis, p.pos(p.words[first].start), openEndedHint, "%s is fixed, but the law asks for an open-ended one", rule.Reason)
		}
	}
}

const (
	openEndedHint = "let the contract run on for an indefinite time"
	periodUnits   = " Tag Tage Tagen Werktag Werktage Werktagen Woche Wochen Monat Monate Monaten Jahr Jahre Jahren "
	// periodFillers stand before a period or within it, and do not change what it is.
	periodFillers = " jeweils weitere weiteres weiteren volle zunächst insgesamt "
)

// periodEndingAt reads "drei Monate", "ein weiteres Jahr", "drei (3) Jahre" or "dreimonatiger", and gives its first word.
func (p *passage) periodEndingAt(i int) (period catalog.Period, first int, ok bool) {
	var number string
	unit := p.text(i)
	if first = i; listed(periodUnits, unit) {
		if first--; listed(periodFillers, p.text(first)) {
			first--
		}
		if first > 0 && isDigits(p.text(first)) && strings.HasPrefix(p.plain[p.words[first].end:], ")") {
			first--
		}
		number = strings.ToLower(p.text(first))
	} else if number, _, ok = strings.Cut(unit, "monatig"); ok {
		unit = "Monate"
	} else if number, _, ok = strings.Cut(unit, "wöchig"); ok {
		unit = "Wochen"
	} else {
		return period, 0, false
	}
	number = strings.NewReplacer("vierzehn", "14", "vierundzwanzig", "24", "sechsunddreißig", "36").Replace(number)
	return period, first, period.UnmarshalText([]byte(number+" "+unit)) == nil
}

// speaksOf reports whether the period that starts with a word is the one that the rule limits.
func (r limitRule) speaksOf(p *passage, first int) bool {
	const reach = 80
	if listed(periodFillers, p.text(first-1)) {
		first--
	}
	if listed(periodFillers, p.text(first-1)) {
		first--
	}
	offset := p.words[first].start
	before := " " + strings.TrimSpace(p.lower[max(0, offset-reach):offset])
	leadsIn := func(words string) bool {
		// "frist von" also ends "Kündigungsfrist von", but "um" does not end "zum".
		return strings.HasSuffix(before, " "+words) || strings.ContainsAny(words, " :") && strings.HasSuffix(before, words)
	}
	if !slices.ContainsFunc(r.After, leadsIn) {
		return false
	}
	sentence := p.lowerSentence(offset)
	return hasEach(sentence, r.Sentence) && !hasAny(sentence, r.Unless...)
}

type reporter func(rule string, b basis, pos doc.Pos, hint, format string, args ...any)

func (j *judgement) limit(report reporter, rule limitRule, period catalog.Period, pos doc.Pos) {
	switch {
	case rule.Max.Count > 0 && nominalDays(period) > nominalDays(rule.Max):
		report("term-limit", rule.Basis, pos, "shorten it", "%s is %s, but may be at most %s", rule.Reason, period.Nominative(), rule.Max.Nominative())
	case rule.Min.Count > 0 && nominalDays(period) < nominalDays(rule.Min):
		report("term-limit", rule.Basis, pos, "lengthen it", "%s is %s, but must be at least %s", rule.Reason, period.Nominative(), rule.Min.Nominative())
	case rule.OpenEnded:
		j.suspect("term-limit", rule.Basis, pos, openEndedHint, "%s is %s, but the law asks for an open-ended one", rule.Reason, period.Nominative())
	}
}

// nominalDays orders periods, so that 24 months are two years and four weeks fall short of a month.
func nominalDays(p catalog.Period) int {
	switch p.Unit {
	case catalog.Years:
		return p.Count * 360
	case catalog.Months:
		return p.Count * 30
	case catalog.Weeks:
		return p.Count * 7
	case catalog.WorkingDays:
		return p.Count + p.Count/6
	case catalog.Hours:
		return p.Count / 24
	default:
		return p.Count
	}
}
