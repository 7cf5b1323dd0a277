package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/render/doc"
)

// mention is one occurrence of a street, a phone number, an address on the net or a name.
type mention struct {
	// key is what is compared: the shown text without the differences that do not count.
	shown, key string
	pos        doc.Pos
	end        int
	// data marks a spelling from YAML, which is taken to be the right one.
	data bool
}

// spellings finds a fact that stands in two spellings, and reports it once, at the rarer one.
func (j *judgement) spellings() {
	passages := slices.Concat(j.dataPassages(), j.passages())
	var streets, towns, phones, addresses, names []mention
	for _, p := range passages {
		streets, phones = append(streets, streetsIn(p)...), append(phones, phonesIn(p)...)
		towns = append(towns, townsIn(p)...)
		addresses, names = append(addresses, addressesIn(p)...), append(names, firmsIn(p)...)
	}
	j.compare("the address", streets, func(a, b mention) bool {
		// A slip is in the name or in the number; one in both makes another address.
		x, y := lastWord(a.key), lastWord(b.key)
		return x == y && near(a.key, b.key) || strings.TrimSuffix(a.key, x) == strings.TrimSuffix(b.key, y) && len(x) > 1 && near(x, y)
	})
	j.compare("the address", towns, func(a, b mention) bool {
		x, y := strings.Split(a.key, "|"), strings.Split(b.key, "|")
		return x[0] == y[0] && (x[1] != y[1] || near(x[2], y[2]))
	})
	j.compare("the address", addresses, func(a, b mention) bool {
		return near(a.key, b.key) && strings.Contains(a.key, "@") == strings.Contains(b.key, "@")
	})
	j.compare("the name", slices.Concat(names, j.knownNames()), func(a, b mention) bool { return near(a.key, b.key) && !declined(a.key, b.key) })
	j.compare("the phone number", phones, func(a, b mention) bool {
		// Two extensions may differ in their last digits.
		const extension = 3
		x, y := dialled(a.key), dialled(b.key)
		return x == y || diag.Distance([]rune(x), []rune(y)) == 1 && (len(x) != len(y) || x[:len(x)-extension] != y[:len(y)-extension])
	})
}

// maxSpellings bounds the pairwise comparison. A contract has a few dozen such facts.
const maxSpellings = 500

func (j *judgement) compare(what string, mentions []mention, same func(a, b mention) bool) {
	groups := map[string][]mention{}
	var keys []string
	for _, m := range mentions {
		if groups[m.key] == nil {
			keys = append(keys, m.key)
		}
		groups[m.key] = append(groups[m.key], m)
	}
	weight := func(key string) int {
		if slices.ContainsFunc(groups[key], func(m mention) bool { return m.data }) {
			return len(mentions) + len(groups[key])
		}
		return len(groups[key])
	}
	slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(weight(b), weight(a)) })
	keys = keys[:min(len(keys), maxSpellings)]
	reported := map[int]bool{}
	for i, key := range keys {
		rare := groups[key][0]
		if usual := slices.IndexFunc(keys[:i], func(other string) bool { return same(groups[other][0], rare) }); usual >= 0 && !reported[usual] {
			reported[usual] = true
			other := groups[keys[usual]][0]
			j.warn("two-spellings", rare.pos, "settle on one, and keep it in YAML so that it stands once",
				"%s %q is spelled %q at %s", what, rare.shown, other.shown, doc.Pos{File: other.pos.File, Line: other.pos.Line})
		}
	}
}

func near(a, b string) bool {
	x, y := []rune(strings.ToLower(a)), []rune(strings.ToLower(b))
	return max(len(x)-len(y), len(y)-len(x)) <= 2 && diag.Distance(x, y) <= min(2, 1+len(x)/16)
}

// declined reports whether two names differ only in endings, as in "den Stadtwerken".
func declined(a, b string) bool {
	stem := func(word string) string { return strings.TrimRight(word, "ensr") }
	return slices.EqualFunc(strings.Fields(a), strings.Fields(b), func(x, y string) bool { return stem(x) == stem(y) })
}

func lastWord(s string) string { return s[strings.LastIndex(s, " ")+1:] }

func (p *passage) mention(start, end int, key string) mention {
	return mention{shown: p.plain[start:end], key: key, pos: p.pos(start), end: end, data: !p.typed(start)}
}

func (j *judgement) contacts() []catalog.Contact {
	if j.facts == nil {
		return nil
	}
	contacts := []catalog.Contact{j.facts.Supplier.Contact}
	facts, _ := j.facts.AllFacts() // its faults are reported where a text reads it
	for _, id := range slices.Sorted(maps.Keys(facts.Contacts)) {
		contacts = append(contacts, facts.Contacts[id])
	}
	return contacts
}

// dataPassages gives the contacts of the YAML files as text, so that the same rules read both.
func (j *judgement) dataPassages() []*passage {
	var passages []*passage
	for _, c := range j.contacts() {
		for _, field := range [][2]string{
			{"name", c.Name}, {"street", c.Street}, {"phone", "Telefon " + c.Phone}, {"fax", "Fax " + c.Fax}, {"email", c.Email}, {"web", c.Web},
		} {
			passages = append(passages, newPassage(doc.Text{{Text: field[1], Data: true, Pos: c.Keys[field[0]]}}))
		}
	}
	return passages
}

// knownNames finds typed text that nearly spells the name of the product or its supplier.
func (j *judgement) knownNames() []mention {
	if j.facts == nil {
		return nil
	}
	product, supplier := j.facts.Product, j.facts.Supplier
	var found []mention
	for _, name := range []mention{{product.Name, product.Name, product.Keys["name"], 0, true}, {supplier.Name, supplier.Name, supplier.Keys["name"], 0, true}} {
		found = append(found, name)
		words := len(newPassage(doc.Plain(name.shown)).words)
		// A name that is an ordinary word, or close to one, would be found everywhere.
		if words == 0 || words == 1 && name.shown[1:] == strings.ToLower(name.shown[1:]) {
			continue
		}
		for _, p := range j.passages() {
			for i := 0; i+words <= len(p.words); i++ {
				start, end := p.words[i].start, p.words[i+words-1].end
				if p.plain[start] == name.shown[0] && p.typed(start) && near(p.plain[start:end], name.shown) && !strings.Contains(p.lower[start:end], "\n") {
					found = append(found, p.mention(start, end, p.plain[start:end]))
				}
			}
		}
	}
	return found
}

func capitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}
