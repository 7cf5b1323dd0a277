package mailing

import (
	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

const (
	noticePeriod = "preisaenderung"
	// postDays is how long a letter may be under way, a weekend included.
	postDays = 6
)

// checkNotice refuses a date on which the letter can no longer arrive in time. The whole period must lie between the
// day of receipt and the first day of the new prices, so for 1 March and a month, the last day is 31 January.
func checkNotice(before, after *catalog.Edition, date input.Date) diag.List {
	var period catalog.Period
	var last input.Date
	// Where the period changes with the prices, the longer one counts.
	for _, facts := range []*catalog.Edition{before, after} {
		candidate, err := noticeOf(facts)
		if err != nil {
			return diag.From(err)
		}
		start := candidate.Before(after.Day)
		if start.IsZero() {
			return diag.List{diag.Errorf("notice-period", candidate.Pos, "a notice period in hours or working days cannot be counted on the calendar").
				WithHint("give %s in days, weeks or months", noticePeriod)}
		}
		if last.IsZero() || start.AddDays(-1).Before(last) {
			period, last = candidate, start.AddDays(-1)
		}
	}
	switch {
	case date.After(last):
		return diag.List{diag.Errorf("too-late", period.Pos, "a letter of %s is too late for prices from %s: it must reach the customer by %s",
			date.ISO(), after.Day.ISO(), last.ISO()).
			WithHint("let the prices start later; to make the letters of an earlier day, give --letter-date %s or before", last.AddDays(-postDays).ISO())}
	case date.AddDays(postDays).After(last) && period.Count > 0:
		return diag.List{diag.Warnf("late-letter", period.Pos, "the letters must reach the customers by %s, which leaves little time from %s",
			last.ISO(), date.ISO()).WithHint("the day of receipt counts, not the letter's date")}
	}
	return nil
}

// noticeOf gives the product's own period, else that of § 41 Abs. 5 EnWG, § 5 Abs. 2 StromGVV or § 38 Abs. 3 EnWG.
func noticeOf(facts *catalog.Edition) (catalog.Period, error) {
	switch {
	case facts.HasPeriod(noticePeriod):
		return facts.Period(noticePeriod)
	case facts.Product.Kind == catalog.BasicSupply:
		return catalog.Period{Count: 6, Unit: catalog.Weeks}, nil
	case facts.Product.Kind == catalog.SubstituteSupply:
		return catalog.Period{Unit: catalog.Days}, nil
	}
	return catalog.Period{Count: 1, Unit: catalog.Months}, nil
}

func inFile(pos doc.Pos) doc.Pos { return doc.Pos{File: pos.File} }
