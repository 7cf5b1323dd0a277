// Package citation finds the references that people type into German legal prose, such as "Ziffern 6.2 bis 6.4" or
// "§ 355 Abs. 2 BGB", and tells those to the text itself from those to statutes and other documents.
//
// It reads words alone and knows no document, so whether a target exists is for the caller to say.
package citation

import "strings"

// Kind says what a citation leads into.
type Kind uint8

// The kinds of citation.
const (
	Internal Kind = iota // names no source, or the text itself: "Ziffer 3", "§ 5 dieser Verordnung"
	Statute              // "§ 315 BGB", "§ 17 der Niederspannungsanschlussverordnung"
	Document             // "Ziffer 2 des Preisblatts"; also "Ziffer 1 der AGB", which within the AGB means the text itself
)

// Unit is the word before a numeral. Lower units hold higher ones, but for Clause, which people use for any level.
type Unit uint8

// The units of a citation.
const (
	Part      Unit = iota + 1 // Teil, Abschnitt
	Article                   // Art., Artikel
	Section                   // §, §§
	Clause                    // Ziffer, Ziff., Punkt, Klausel
	Paragraph                 // Abs., Absatz, and the (2) of "§ 5 (2)"
	Sentence                  // Satz, S.
	Number                    // Nr., Nummer
	Letter                    // Buchst., lit., and the a) of "Ziffer 4.3 a)"
	Detail                    // Halbsatz, Alternative, Spiegelstrich: smaller than anything that has a number of its own
)

// Citation is one chain of references with a common source: "§§ 355 Abs. 2, 356 Abs. 2 Nr. 2 BGB".
type Citation struct {
	// Start and End are byte offsets. They enclose the targets, but not the source.
	Start, End int
	Kind       Kind
	// Source is the statute or document as typed, without its article: "BGB", "Bürgerlichen Gesetzbuchs", "Preisblatts".
	// SourceStart is its byte offset. For an Internal citation it is empty.
	Source      string
	SourceStart int
	// Abbreviation is the statute's short name, where that is the source or follows it in brackets.
	Abbreviation string
	// Bare says that no unit was typed, as in "siehe 4.2", so that the numeral may be something else after all.
	Bare    bool
	Targets []Target
}

// Target is one place that a citation names.
type Target struct {
	// Steps lead to it from the outside in. They include those taken over from the target before, which start before
	// Start: the second target of "Abs. 2 Satz 1 und 3" has the steps Abs. 2 and Satz 3.
	Steps []Step
	// Start and End enclose the target's own words.
	Start, End int
	// Through says that it ends a range which the target before it starts.
	Through bool
}

// Step is a unit and its numeral.
type Step struct {
	Unit Unit
	// Numeral has no brackets, spaces or closing dot: "6.2", "17f", "IV", "a".
	Numeral string
	// Start is where the unit's word starts, if it has one. The numeral stands between NumeralStart and NumeralEnd, and
	// End includes a closing bracket.
	Start, NumeralStart, NumeralEnd, End int
}

// RunsIn reports whether the step's numeral labels a part of a running text, as in "wenn a) … oder b) …".
func (s Step) RunsIn(text string) bool {
	return s.Unit > Clause && s.Unit != Sentence && (strings.Contains(text, " "+s.Numeral+") ") || strings.Contains(text, " ("+s.Numeral+") "))
}

// Numeral gives the target's numeral for a unit, or "" if it names none.
func (t Target) Numeral(unit Unit) string {
	for _, step := range t.Steps {
		if step.Unit == unit {
			return step.Numeral
		}
	}
	return ""
}

// String gives the target in one spelling, whichever way it was typed: "§ 118 Abs. 6 Satz 9".
func (t Target) String() string {
	names := [...]string{"", "Abschnitt", "Art.", "§", "Ziffer", "Abs.", "Satz", "Nr.", "Buchst.", ""}
	var words []string
	for _, step := range t.Steps {
		if step.Unit != Detail {
			words = append(words, names[step.Unit], step.Numeral)
		}
	}
	return strings.Join(words, " ")
}

// Find gives the citations of a text in order. It takes linear time.
func Find(text string) []Citation {
	var found []Citation
	s := scanner{text}
	for at := 0; at < len(text); {
		cited, ok := s.chain(at)
		if !ok {
			at = s.nextWord(at)
			continue
		}
		floor := 0
		if len(found) > 0 {
			last := found[len(found)-1]
			floor = max(last.End, last.SourceStart+len(last.Source))
		}
		at = s.source(&cited, floor)
		if len(found) > 0 && cited.Kind == Internal && s.spaces(floor) == cited.Start && cited.Targets[0].Steps[0].Unit > Clause {
			// "§ 19 StromNEV Abs. 2" goes on after its source.
			last := found[len(found)-1]
			cited.Kind, cited.Source, cited.SourceStart, cited.Abbreviation = last.Kind, last.Source, last.SourceStart, last.Abbreviation
		}
		found = append(found, cited)
		for plural := strings.HasPrefix(text[cited.Start:], "§§"); plural && cited.Kind == Statute; {
			// The sign of "§§ 147 AO, 257 HGB" serves both statutes.
			next, end, ok := s.furtherStatute(at)
			if !ok {
				break
			}
			found, at = append(found, next), end
		}
	}
	return found
}

// IsUnit reports whether a word, such as "Ziff." or "Absätze", calls for a numeral after it.
func IsUnit(word string) bool { return unitOf(strings.TrimLeft(word, "([")) != 0 }
