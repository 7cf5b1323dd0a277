package compose

import (
	"slices"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
)

// Entry is one edition in a product's history.
type Entry struct {
	// Day is its first day. Until is its last, or zero if nothing ends it yet.
	Day, Until input.Date
	// Changes are the parts that differ from the edition before, sorted. The first edition has none.
	Changes []string
	// Edition is judged on its first day.
	Edition *Edition
}

// Holds reports whether the edition is the one in force on a day.
func (e Entry) Holds(day input.Date) bool {
	return !day.Before(e.Day) && (e.Until.IsZero() || !day.After(e.Until))
}

// History lists a product's editions, oldest first. One starts on each day on which a part that the product reads
// changes. The error holds findings; those of single documents are left to the caller.
func (p *Project) History(product string) ([]Entry, error) {
	known, err := p.Catalog.Product(product)
	if err != nil {
		return nil, err
	}
	var history []Entry
	var changes []string
	for day := known.Start; ; {
		edition, err := p.Edition(product, day)
		if err != nil {
			return history, err
		}
		// Counting the dated files spares composing a thousand editions first.
		if len(history) == maxEditions || len(history) == 0 && edition.Facts().DatedDays() > maxEditions {
			return nil, diag.Errorf("limit", known.Pos, "the product has more than %d editions or days with dated files", maxEditions).
				WithHint("move the oldest files out of the content")
		}
		var next input.Date
		entry := Entry{Day: day, Until: known.End, Changes: changes, Edition: edition}
		if next, changes = nextChange(edition); next.IsZero() || !known.End.IsZero() && next.After(known.End) {
			return append(history, entry), nil
		}
		entry.Until = next.AddDays(-1)
		history, day = append(history, entry), next
	}
}

func nextChange(e *Edition) (next input.Date, parts []string) {
	facts := e.Facts()
	_, _ = e.project.documentsOf(facts) // a document may yet begin
	if facts.Has(catalog.PricesPart) {
		_, _ = facts.Prices() // they start editions even where no document prints them
	}
	uses := facts.Used()
	for _, name := range e.Names {
		uses = append(uses, e.Document(name).Uses...)
	}
	for _, use := range uses {
		switch {
		case !use.Next.After(e.Day):
		case next.IsZero() || use.Next.Before(next):
			next, parts = use.Next, []string{use.Part}
		case use.Next == next:
			parts = append(parts, use.Part)
		}
	}
	slices.Sort(parts)
	return next, slices.Compact(parts)
}

// RatesRunOut warns if a product's last edition can no longer be built for today, because its yearly rates have ended.
func (p *Project) RatesRunOut(last Entry, today input.Date) diag.List {
	if !last.Holds(today) {
		return nil
	}
	edition, err := p.Edition(last.Edition.ID, today)
	if err != nil {
		return diag.From(err)
	}
	_, findings := edition.Documents()
	var warnings diag.List
	for _, finding := range findings.Sorted() {
		if finding.Rule == catalog.RatesExpired && len(warnings) == 0 {
			finding.Severity = diag.Warning
			warnings.Add(finding)
		}
	}
	return warnings
}
