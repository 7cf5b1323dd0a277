package redline

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// language words what a report says of its own: English on the command line, German in the documents.
type language bool

const english, german language = false, true

func (l language) pick(en, de string) string {
	if l == german {
		return de
	}
	return en
}

// count gives a number with its noun, which comes as "one|many".
func (l language) count(n int, en, de string) string {
	one, many, _ := strings.Cut(l.pick(en, de), "|")
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

func (l language) quote(text string) string { return l.pick("“"+text+"”", "„"+text+"“") }

func (l language) kind(kind Kind) string {
	return l.pick(string(kind), map[Kind]string{
		Changed: "geändert", Added: "neu", Removed: "gestrichen", Moved: "verschoben",
	}[kind])
}

func (l language) flag(flag Flag) string {
	return l.pick(string(flag), map[Flag]string{
		Negation: "Verneinung", Amount: "Betrag", Period: "Frist", Date: "Datum", Figure: "Zahl", Reference: "Verweis", Emphasis: "Hervorhebung",
	}[flag])
}

func (l language) flags(flags []Flag) []string {
	words := make([]string, len(flags))
	for i, flag := range flags {
		words[i] = l.flag(flag)
	}
	return words
}

// tally gives "2 changed, 1 added", or nothing.
func (l language) tally(t tally) string {
	var parts []string
	for _, kind := range loudKinds() {
		if t[kind] > 0 {
			parts = append(parts, strconv.Itoa(t[kind])+" "+l.kind(kind))
		}
	}
	return strings.Join(parts, ", ")
}

// headline sums a comparison up in a line.
func (l language) headline(c *Comparison) string {
	t, documents := c.tally(), 0
	for _, d := range c.Documents {
		if len(d.loud()) > 0 {
			documents++
		}
	}
	var sentences []string
	if t.loud() > 0 {
		sentences = append(sentences, fmt.Sprintf("%s in %s: %s.", l.count(t.loud(), "change|changes", "Änderung|Änderungen"),
			l.count(documents, "document|documents", "Dokument|Dokumenten"), l.tally(t)))
	}
	if t[Price] > 0 {
		sentences = append(sentences, l.count(t[Price], "price changes.|prices change.", "Preis ändert sich.|Preise ändern sich."))
	}
	switch {
	case len(sentences) > 0:
		return strings.Join(sentences, " ")
	case c.Differs():
		return l.pick("No changes but numbers, references that follow them, or dates.", "Keine inhaltlichen Änderungen, nur Nummern, Verweise oder Datumsangaben.")
	default:
		return l.pick("No changes.", "Keine Änderungen.")
	}
}

// state counts the changes of a document.
func (l language) state(d *Document) string {
	switch {
	case d.old == nil:
		return l.pick("added as a whole", "neues Dokument")
	case d.new == nil:
		return l.pick("removed as a whole", "entfällt")
	case len(d.loud()) > 0:
		return l.tally(tally{}.add(d.Changes))
	case d.Differs():
		return l.pick("dates only", "nur Datumsangaben")
	default:
		return l.pick("unchanged", "unverändert")
	}
}

// what names a change: "moved and edited".
func (l language) what(c *Change) string {
	if c.Edited {
		return l.pick("moved and edited", "verschoben und geändert")
	}
	return l.kind(c.Kind)
}

// where names the place of a change: its number, or the sort of thing that it is about, and the heading above.
func (l language) where(c *Change) (name, heading string) {
	u := c.subject
	if u == nil {
		return l.pick("whole document", "Ganzes Dokument"), ""
	}
	for above := u; above != nil && heading == ""; above = above.parent {
		if above.level > 0 {
			heading = opening(above.text)
		}
	}
	if heading == "" && u.zone == body && !u.numbered() {
		heading, _, _ = strings.Cut(opening(u.text), " |")
	}
	name = l.unit(u)
	if old := u.partner; old != nil && old.numbered() && old.number.Full != u.number.Full {
		name += " (" + l.pick("was ", "bisher ") + old.number.Full + ")"
	}
	return name, heading
}

func (l language) unit(u *unit) string {
	switch {
	case u.numbered():
		return l.pick(u.number.Full, cmp.Or(u.number.Citation, u.number.Full))
	case u.zone == firstHeader:
		return l.pick("header", "Briefkopf")
	case u.zone == runningHeader:
		return l.pick("running header", "Kopfzeile")
	case u.zone == footer:
		return l.pick("footer", "Fußzeile")
	}
	name := [...]string{
		prose: l.pick("paragraph", "Absatz"), heading: l.pick("heading", "Überschrift"), tableRow: l.pick("table row", "Tabellenzeile"),
		formField: l.pick("form field", "Formularfeld"), picture: l.pick("picture", "Bild"),
	}[u.class]
	if u.class == tableRow && u.children > 0 {
		name = l.pick("table", "Tabelle")
	} else if u.class == heading && u.children > 0 && u.partner == nil {
		name = l.pick("section", "Abschnitt")
	}
	if clause := u.clause(); clause != nil {
		name += " in " + l.unit(clause)
	}
	return name
}

func (l language) place(c *Change) string {
	name, heading := l.where(c)
	return strings.TrimSuffix(name+" · "+heading, " · ")
}

// notes say what the marked words cannot show.
func (l language) notes(c *Change) []string {
	var notes []string
	if c.Kind == Moved && !c.subject.numbered() && c.subject.partner.parent != nil {
		notes = append(notes, l.pick("It stood under ", "Stand bisher unter ")+l.quote(opening(c.subject.partner.parent.text))+".")
	}
	for _, shift := range slices.Compact(slices.Clone(c.Retargets)) {
		ends := [2]string{shift.Old, shift.New}
		for i, end := range ends {
			if ends[i] = l.quote(end); end == "" {
				ends[i] = l.pick("nothing", "nichts")
			}
		}
		notes = append(notes, fmt.Sprintf(l.pick("The reference led to %s and now leads to %s.", "Der Verweis zielte auf %s und zielt jetzt auf %s."), ends[0], ends[1]))
	}
	for _, cited := range slices.Compact(slices.Sorted(slices.Values(c.Entered))) {
		notes = append(notes, fmt.Sprintf(l.pick("The reference to %s takes this clause in.", "Der Verweis auf %s erfasst diese Klausel mit."), l.quote(cited)))
	}
	for _, cited := range slices.Compact(slices.Sorted(slices.Values(c.Left))) {
		notes = append(notes, fmt.Sprintf(l.pick("The reference to %s took this clause in.", "Der Verweis auf %s erfasste diese Klausel bisher mit."), l.quote(cited)))
	}
	return notes
}

// quiet is the one line for all that needs no decision. It is empty where there is nothing of the kind.
func (l language) quiet(d *Document) string {
	var parts []string
	if runs := renumbering(d.rows); len(runs) > 0 {
		parts = append(parts, l.pick("renumbered ", "neu nummeriert ")+strings.Join(runs, ", "))
	}
	if n := len(d.Followed); n > 0 {
		parts = append(parts, l.count(n, "reference follows|references follow", "Verweis angepasst|Verweise angepasst"))
	}
	if len(d.Redated) > 0 {
		parts = append(parts, l.pick("its own dates are new", "Geltungsdatum oder Stand angepasst"))
	}
	return strings.Join(parts, "; ")
}

// renumbering gives the new numbers in runs, as "4–9 → 5–10". A clause that keeps its own numeral under a parent with
// a new one goes without saying.
func renumbering(rows []*row) []string {
	type span struct{ first, last *unit }
	var spans []*span
	open := map[*unit]*span{}
	for _, r := range rows {
		switch u := r.unit(); {
		case !u.numbered() && !r.renumbered():
		case !r.renumbered() || r.movement == displaced || implied(r):
			if r.new == nil {
				delete(open, partnerOf(u.parent))
			} else {
				delete(open, u.parent)
			}
		case open[u.parent] != nil:
			open[u.parent].last = u
		default:
			open[u.parent] = &span{u, u}
			spans = append(spans, open[u.parent])
		}
	}
	between := func(a, b *unit) string {
		if a == b {
			return cmp.Or(a.number.Full, "–")
		}
		return cmp.Or(a.number.Full, "–") + "–" + b.number.Full
	}
	runs := make([]string, len(spans))
	for i, s := range spans {
		if runs[i] = between(s.first.partner, s.last.partner) + " → " + between(s.first, s.last); s.first.number.Full == s.first.partner.number.Full {
			runs[i] = cmp.Or(s.first.partner.label, "–") + " → " + cmp.Or(s.first.label, "–")
		}
	}
	return runs
}

func implied(r *row) bool {
	a, b := r.old.number.Path, r.new.number.Path
	return len(a) > 1 && len(b) > 1 && a[len(a)-1] == b[len(b)-1] && underSameParent(r.new) && !slices.Equal(a, b)
}
