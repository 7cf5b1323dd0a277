package redline

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Report is comparisons, ready to be written in any format.
type Report struct {
	// Base is the git revision that the working tree was compared with. The report then opens with all that is reached.
	Base        string
	Comparisons []*Comparison
	// Theme is needed for PDF and Word. Author is named in their metadata.
	Theme  *doc.Theme
	Author string

	// unchanged names the documents of the editions that the report leaves out.
	unchanged []string
}

// Differs reports whether any comparison does.
func (r *Report) Differs() bool { return slices.ContainsFunc(r.Comparisons, (*Comparison).Differs) }

// Narrow leaves only the named documents. The error is a finding about a name that no version has.
func (r *Report) Narrow(names []string) error {
	known := slices.Clone(r.unchanged)
	for _, c := range r.Comparisons {
		known = append(known, c.names()...)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return diag.Errorf("unknown-document", doc.Pos{}, "there is no document %q", name).WithHint("%s", diag.Suggest(name, known))
		}
	}
	for _, c := range r.Comparisons {
		c.Documents = slices.DeleteFunc(c.Documents, func(d *Document) bool { return !slices.Contains(names, d.Name) })
		if !slices.Contains(names, priceSheet) {
			c.Prices, c.Effects = nil, nil
		}
	}
	r.Comparisons = slices.DeleteFunc(r.Comparisons, func(c *Comparison) bool { return r.Base != "" && !c.Differs() })
	return nil
}

func (c *Comparison) names() []string {
	names := make([]string, len(c.Documents))
	for i, d := range c.Documents {
		names[i] = d.Name
	}
	return names
}

// tally counts changes by kind.
type tally map[Kind]int

// loudKinds are those that need a decision, in the order in which a summary names them.
func loudKinds() []Kind { return []Kind{Changed, Added, Removed, Moved} }

func (t tally) add(changes []*Change) tally {
	for _, c := range changes {
		t[c.Kind]++
	}
	return t
}

func (t tally) loud() (count int) {
	for _, kind := range loudKinds() {
		count += t[kind]
	}
	return count
}

func (c *Comparison) tally() tally {
	t := tally{}
	for _, d := range c.Documents {
		t.add(d.Changes)
	}
	if len(c.Prices) > 0 {
		t[Price] = len(c.Prices)
	}
	return t
}

// loud gives the changes that need a decision.
func (d *Document) loud() []*Change {
	return slices.DeleteFunc(slices.Clone(d.Changes), func(c *Change) bool { return c.Kind == Renumbered })
}

// occurrence is a document within its comparison.
type occurrence struct {
	comparison *Comparison
	document   *Document
}

// repeats finds the documents whose changes an earlier one has too, word for word: a form and its copy, or a shared
// text in every edition. A reader needs to see them once.
func (r *Report) repeats() map[*Document]occurrence {
	first, repeats := map[[sha256.Size]byte]occurrence{}, map[*Document]occurrence{}
	for _, c := range r.Comparisons {
		for _, d := range c.Documents {
			if len(d.loud()) == 0 {
				continue
			}
			signature := d.signature()
			if earlier, seen := first[signature]; seen {
				repeats[d] = earlier
			} else {
				first[signature] = occurrence{c, d}
			}
		}
	}
	return repeats
}

// signature is the same for two documents that have the same changes.
func (d *Document) signature() [sha256.Size]byte {
	var all []byte
	for _, c := range d.loud() {
		all = fmt.Appendf(all, "%s %q %q %q %q %q %q\n", c.Kind, c.Old, c.New, c.OldText, c.NewText, c.Flags, c.Retargets)
	}
	return sha256.Sum256(all)
}
