package catalog

import (
	"maps"
	"slices"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Facts is a file of the part fakten, or all that hold for an edition.
type Facts struct {
	Facts    map[string]Fact
	Periods  map[string]Period
	Contacts map[string]Contact
}

// Fact is a piece of text that several documents print.
type Fact struct {
	Text string
	Pos  doc.Pos
}

// String gives the text.
func (f Fact) String() string { return f.Text }

// UnmarshalText takes any text.
func (f *Fact) UnmarshalText(text []byte) error {
	f.Text = string(text)
	return nil
}

// factTable is one of the three tables of Facts.
type factTable[T any] struct {
	noun string
	of   func(*Facts) map[string]T
}

func facts() factTable[Fact] {
	return factTable[Fact]{"fact", func(f *Facts) map[string]Fact { return f.Facts }}
}

func periods() factTable[Period] {
	return factTable[Period]{"period", func(f *Facts) map[string]Period { return f.Periods }}
}

func contacts() factTable[Contact] {
	return factTable[Contact]{"contact", func(f *Facts) map[string]Contact { return f.Contacts }}
}

// search finds the innermost file that has the entry. A faulty file may have it, so it is never passed over.
func (t factTable[T]) search(e *Edition, id string) search {
	s := e.search(FactsPart, dataFile)
	s.holds = func(file string) bool {
		all, findings := parsed[Facts](e.catalog, file)
		_, ok := t.of(all)[id]
		return ok || findings.Failed()
	}
	return s
}

func (t factTable[T]) get(e *Edition, id string) (T, error) {
	if found, ok := e.read(t.search(e, id)); ok {
		all, findings := parsed[Facts](e.catalog, found.file)
		return t.of(all)[id], e.report(findings)
	}
	all, _ := e.AllFacts() // a faulty file would have been found above
	hint := "add it under " + t.noun + "s to " + FactsPart + ".yaml of the product, its supplier or shared"
	if meant, ok := diag.Closest(id, slices.Sorted(maps.Keys(t.of(&all)))); ok {
		hint = "did you mean " + meant + "?"
	}
	var none T
	return none, diag.Errorf("unknown-"+t.noun, doc.Pos{}, "%s has no %s %q on %s", e.Product.ID, t.noun, id, e.Day.ISO()).WithHint("%s", hint)
}

// has is like Edition.Has, but an entry can also go: a later file may leave it out.
func (t factTable[T]) has(e *Edition, id string) bool {
	s := t.search(e, id)
	now, ok := s.on(e.Day)
	if !ok {
		return e.has(s)
	}
	for day := s.next(e.Day, now.file); !day.IsZero(); day = s.next(day, now.file) {
		if now, ok = s.on(day); !ok {
			e.record(Use{Part: FactsPart, Next: day})
			break
		}
	}
	return true
}

// Fact gives a fact of the product, else of its supplier, else a shared one.
func (e *Edition) Fact(id string) (Fact, error) { return facts().get(e, id) }

// Period gives a period, looked up as a fact is.
func (e *Edition) Period(id string) (Period, error) { return periods().get(e, id) }

// Contact gives a contact, looked up as a fact is.
func (e *Edition) Contact(id string) (Contact, error) { return contacts().get(e, id) }

// HasFact reports whether there is such a fact.
func (e *Edition) HasFact(id string) bool { return facts().has(e, id) }

// HasPeriod reports whether there is such a period.
func (e *Edition) HasPeriod(id string) bool { return periods().has(e, id) }

// HasContact reports whether there is such a contact.
func (e *Edition) HasContact(id string) bool { return contacts().has(e, id) }

// AllFacts gives every fact, period and contact that holds on the day. It is for checks and comparisons, and records no use.
func (e *Edition) AllFacts() (Facts, error) {
	all := Facts{map[string]Fact{}, map[string]Period{}, map[string]Contact{}}
	var findings diag.List
	for _, p := range slices.Backward(e.places) {
		if found, ok := (search{key: partKey{FactsPart, dataFile}, places: []*place{p}}).on(e.Day); ok {
			layer, faults := parsed[Facts](e.catalog, found.file)
			maps.Copy(all.Facts, layer.Facts)
			maps.Copy(all.Periods, layer.Periods)
			maps.Copy(all.Contacts, layer.Contacts)
			findings.Add(faults...)
		}
	}
	return all, findings.Err()
}
