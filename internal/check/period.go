package check

import (
	"slices"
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
		for i := 1; i < len(p.words); i++ {
			start, end := p.words[i-1].start, p.words[i].end
			if !listed(periodUnits, p.text(i)) || !p.typed(start) {
				continue
			}
			var period catalog.Period
			if period.UnmarshalText([]byte(p.lower[start:p.words[i].start]+p.plain[p.words[i].start:end])) != nil {
				continue
			}
			for _, rule := range j.Limits {
				if j.holds(rule.Basis) && rule.speaksOf(p, start) {
					j.limit(j.suspect, rule, period, p.pos(start))
				}
			}
		}
	}
}

const periodUnits = " Tag Tage Tagen Werktag Werktage Werktagen Woche Wochen Monat Monate Monaten Jahr Jahre Jahren "

// speaksOf reports whether the period at an offset is the one that the rule limits.
func (r limitRule) speaksOf(p *passage, offset int) bool {
	before, sentence := " "+strings.TrimSpace(p.lower[:offset]), p.lowerSentence(offset)
	leadsIn := func(words string) bool {
		// "frist von" also ends "Kündigungsfrist von", but "um" does not end "zum".
		return strings.HasSuffix(before, " "+words) || strings.Contains(words, " ") && strings.HasSuffix(before, words)
	}
	return slices.ContainsFunc(r.After, leadsIn) && hasEach(sentence, r.Sentence) && !hasAny(sentence, r.Unless...)
}

type reporter func(rule string, b basis, pos doc.Pos, hint, format string, args ...any)

func (j *judgement) limit(report reporter, rule limitRule, period catalog.Period, pos doc.Pos) {
	switch {
	case rule.Max.Count > 0 && nominalDays(period) > nominalDays(rule.Max):
		report("term-limit", rule.Basis, pos, "shorten it", "%s is %s, but may be at most %s", rule.Reason, period.Nominative(), rule.Max.Nominative())
	case rule.Min.Count > 0 && nominalDays(period) < nominalDays(rule.Min):
		report("term-limit", rule.Basis, pos, "lengthen it", "%s is %s, but must be at least %s", rule.Reason, period.Nominative(), rule.Min.Nominative())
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
