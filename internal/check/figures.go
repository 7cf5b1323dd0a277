package check

import (
	"slices"
	"strings"
	"time"

	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

// wholeFile is the place of a finding about a file's name or its age.
func wholeFile(pos doc.Pos) doc.Pos { return doc.Pos{File: pos.File, Line: 1} }

func (j *judgement) priceDay() {
	sheet, err := j.facts.Prices()
	if err != nil || sheet.From.IsZero() {
		return
	}
	for _, rule := range j.PriceDays {
		if !j.holds(rule.Basis) || sheet.From.Before(rule.Basis.From) || slices.Contains(rule.Days, sheet.From.Day()) ||
			rule.Promised != nil && (sheet.Replaces.IsZero() || !j.promises(rule.Promised)) {
			continue
		}
		days := make([]string, len(rule.Days))
		for i, day := range rule.Days {
			days[i] = itoa(day)
		}
		j.breach("price-day", rule.Basis, wholeFile(sheet.Pos), "rename the file to such a day",
			"these prices start on %s, but prices may change only on day %s of a month", sheet.From.Short(), strings.Join(days, " or "))
	}
}

// promises reports whether a sentence on prices has one of the phrases.
func (j *judgement) promises(phrases []string) bool {
	return slices.ContainsFunc(j.passages(), func(p *passage) bool {
		i := indexAny(p.lower, phrases)
		return i >= 0 && strings.Contains(p.lowerSentence(i), "preis")
	})
}

func (j *judgement) labelAge() {
	label, err := j.facts.Label()
	if err != nil {
		return
	}
	for _, rule := range j.LabelDeadlines {
		// The figures of the year after the label's are due in the year after that.
		due := input.DateOf(label.Year+2, time.Month(rule.Month), 1)
		if !j.holds(rule.Basis) || j.day.Before(due) {
			continue
		}
		rule.Basis.From = max(rule.Basis.From, due)
		j.breach("stale-label", rule.Basis, wholeFile(label.Pos), "add a label file for "+due.ISO(),
			"the label shows %d, but newer figures have been due since %s", label.Year, due.Short())
	}
}

func (j *judgement) concessionFee() {
	charges, err := j.facts.Charges()
	if err != nil {
		return
	}
	fee := charges.Concession
	for _, rule := range j.ConcessionCaps {
		if !j.holds(rule.Basis) {
			continue
		}
		// Where the municipality's size is unknown, the highest cap holds.
		var limit tariff.Amount
		for _, band := range rule.Bands {
			if limit = band.Cap; charges.Inhabitants > 0 && charges.Inhabitants <= band.Inhabitants {
				break
			}
		}
		for _, pair := range [][2]tariff.Amount{{fee.Net, limit}, {fee.NT, rule.NT}} {
			if !pair[0].Empty() && !pair[1].Empty() && pair[0].Minus(pair[1]).Sign() > 0 {
				j.breach("concession-cap", rule.Basis, fee.Pos, "check the fee and the number of inhabitants",
					"the concession fee of %s ct/kWh is above the cap of %s", pair[0], pair[1])
			}
		}
	}
}
