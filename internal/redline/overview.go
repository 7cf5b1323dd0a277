package redline

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// overviewTable gives the table that opens a comparison, and the documents whose changes then have to be shown.
// The command line lists only what differs; a paper for signing lists everything that was compared.
func (l language) overviewTable(c *Comparison, repeats map[*Document]occurrence) (rows [][]string, shown []*Document) {
	rows = [][]string{{l.pick("Document", "Dokument"), l.pick("Changes", "Änderungen")}}
	for _, d := range c.Documents {
		summary, show := l.overview(c, d, repeats)
		if l == german || d.Differs() {
			rows = append(rows, []string{l.pick(d.Name, c.heading(d)), summary})
		}
		if show {
			shown = append(shown, d)
		}
	}
	return rows, shown
}

// reachTable lists the editions that a change in the working tree reaches.
func (l language) reachTable(r *Report) [][]string {
	rows := [][]string{{l.pick("Edition", "Fassung"), l.pick("State", "Geltung"), l.pick("Documents", "Dokumente")}}
	for _, c := range r.Comparisons {
		state := l.pick("not yet in force", "noch nicht in Kraft")
		if c.InForce {
			state = l.pick("ALREADY IN FORCE", "bereits in Kraft")
		}
		rows = append(rows, []string{l.edition(c), state, l.reached(c)})
	}
	return rows
}

// edition names a comparison among others.
func (l language) edition(c *Comparison) string {
	if c.Day.IsZero() {
		return c.Title
	}
	return l.pick(c.Product+" "+c.Day.ISO(), c.Title+" ab "+c.Day.String())
}

// overview sums a document up for the table that opens a comparison. Where there is nothing new to decide, that is all
// that needs to be said, and shown is false.
func (l language) overview(c *Comparison, d *Document, repeats map[*Document]occurrence) (summary string, shown bool) {
	earlier, repeated := repeats[d]
	switch {
	case repeated:
		summary = l.state(d) + l.pick(", the same as in "+earlier.document.Name, ", wie in "+l.quote(earlier.comparison.heading(earlier.document)))
		if earlier.comparison != c {
			summary += " (" + l.edition(earlier.comparison) + ")"
		}
		return strings.TrimSuffix(summary+"; "+l.quiet(d), "; "), false
	case d.revised() && len(d.loud()) == 0:
		return l.quiet(d), false
	default:
		return l.state(d), d.revised()
	}
}

// heading is a document's title for readers, with its name where another has that title too, as a form's copy has.
func (c *Comparison) heading(d *Document) string {
	if first := slices.IndexFunc(c.Documents, func(other *Document) bool { return other.Title == d.Title }); d.Title != "" && c.Documents[first] != d {
		initial, size := utf8.DecodeRuneInString(d.Name)
		return d.Title + " (" + string(unicode.ToUpper(initial)) + d.Name[size:] + ")"
	}
	return cmp.Or(d.Title, d.Name)
}

// reached lists the documents of a comparison that differ.
func (l language) reached(c *Comparison) string {
	var names []string
	for _, d := range c.Documents {
		if d.Differs() {
			names = append(names, l.pick(d.Name, c.heading(d)))
		}
	}
	return strings.Join(names, ", ")
}
