package importer

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// longestID fits a Word bookmark, with room for a number that tells two alike apart.
const longestID = 34

// vagueWords name nothing by themselves.
const vagueWords = " allgemein allgemeine allgemeinen sonstige sonstiges weitere besondere informationen information ziffer ziffern " +
	"absatz absatzes absaetze satz nummer fall falle faellen rahmen sinne grund grundlage hoehe zeitpunkt massgabe voraussetzungen " +
	"folgende teil abschnitt gmbh "

// nameClauses gives each clause an id: a heading's first noun, or that of the section and the clause's most telling one.
func nameClauses(t *text) {
	blocksWith := map[string]int{}
	for _, b := range t.blocks {
		if b.id != "" && (t.ids[b.id] || b.kind == table) {
			b.id = "" // a copied paragraph
		}
		t.ids[b.id] = true
		for _, c := range b.own().text {
			t.ids[t.src.IDs[c.ID].Sentence] = true
		}
		seen := map[string]bool{}
		for _, noun := range nouns(b.own().text.String(), false) {
			if !seen[stem(noun)] {
				seen[stem(noun)] = true
				blocksWith[stem(noun)]++
			}
		}
	}
	n := namer{t, map[string]int{}}
	for _, b := range t.blocks {
		if b.id == "" && b.kind == heading && (b.label != nil || b.division != "") {
			b.id = n.headingID(b)
		}
	}
	for _, b := range t.blocks {
		if b.id == "" && b.kind == item {
			b.id = n.itemID(b, blocksWith)
		}
	}
}

type namer struct {
	*text
	// repeats holds the last number that was added to an id.
	repeats map[string]int
}

// take gives the first of the ids that is free, else the first with a number.
func (n namer) take(ids ...string) string {
	for _, id := range ids {
		if id = shorten(id); !n.ids[id] {
			n.ids[id] = true
			return id
		}
	}
	base := shorten(ids[0])
	for {
		n.repeats[base] = max(n.repeats[base], 1) + 1
		if id := base + "-" + strconv.Itoa(n.repeats[base]); !n.ids[id] {
			n.ids[id] = true
			return id
		}
	}
}

func shorten(id string) string {
	return strings.TrimRight(id[:min(len(id), longestID)], "-")
}

func (n namer) headingID(b *block) string {
	title := b.own().text.String()
	words := nouns(title, !strings.Contains(title, "?"))
	if longest := longestWord(title); len(words) == 0 && longest != "" {
		words = []string{longest}
	}
	switch {
	case b.division != "":
		return n.take(strings.TrimSuffix(b.division+"-"+slug(b.numeral), "-"))
	case len(words) == 0:
		return n.take(fallbackID(b))
	}
	ids := []string{words[0]}
	for _, word := range words[1:] {
		ids = append(ids, words[0]+"-"+word)
	}
	if parent := b.parentClause(); parent != nil {
		ids = append(ids, topic(parent)+"-"+words[0])
	}
	return n.take(ids...)
}

func longestWord(text string) string {
	longest := ""
	for word := range strings.FieldsSeq(text) {
		if s := slug(word); len(s) > len(longest) && !listed(leadingWords, word) && strings.ContainsFunc(s, unicode.IsLetter) {
			longest = s
		}
	}
	return longest
}

func fallbackID(b *block) string { return cmp.Or(longestWord(b.own().text.String()), "klausel") }

// topic is the first word of the id of the section that a clause lies in.
func topic(clause *block) string {
	for clause.kind != heading && clause.parentClause() != nil {
		clause = clause.parentClause()
	}
	word, _, _ := strings.Cut(clause.id, "-")
	return word
}

func (n namer) itemID(b *block, blocksWith map[string]int) string {
	prefix := ""
	if parent := b.parentClause(); parent != nil {
		prefix = topic(parent)
	}
	text := b.own().text
	words := nouns(text.String(), len(text) > 0 && text[0].Style != 0 || b.fragment)
	uses := map[string]int{}
	for _, word := range words {
		uses[stem(word)]++
	}
	var best [3]struct {
		id    string
		score float64
	}
	for i, word := range words {
		// A word tells much if this clause uses it early and often, and others seldom.
		score := (1 + math.Log(float64(uses[stem(word)]))) * math.Log(1+float64(len(n.blocks))/float64(max(2, blocksWith[stem(word)]))) / (1 + float64(i)/12)
		score *= math.Sqrt(float64(min(len(word), len("kuendigung"))))
		id := strings.TrimPrefix(prefix+"-"+word, "-")
		if len(id) > longestID {
			id = word
		}
		for j := range best {
			if stem(word) == stem(prefix) || id == best[j].id {
				break
			}
			if score > best[j].score {
				copy(best[j+1:], best[j:])
				best[j].id, best[j].score = id, score
				break
			}
		}
	}
	var ids []string
	for _, candidate := range best {
		if candidate.id != "" {
			ids = append(ids, candidate.id)
		}
	}
	if len(ids) == 0 {
		ids = []string{strings.TrimPrefix(prefix+"-"+fallbackID(b), "-")}
	}
	return n.take(ids...)
}

// sentenceID names a sentence by its clause's topic and its longest noun.
func (n namer) sentenceID(owner *block, sentence string) string {
	subject, longest := "", ""
	if owner != nil {
		subject, _, _ = strings.Cut(owner.id, "-")
	}
	prefix := strings.TrimPrefix(subject+"-satz", "-")
	var ids []string
	for _, word := range nouns(sentence, false) {
		if id := prefix + "-" + word; len(word) > len(longest) && stem(word) != stem(subject) && len(id) <= longestID && !n.ids[id] {
			longest, ids = word, []string{id}
		}
	}
	return n.take(append(ids, prefix)...)
}

// nouns gives the capitalised words of a text as slugs. The first word of a sentence counts only in a title.
func nouns(text string, title bool) []string {
	const shortest = 3
	var found []string
	opens, genitive := !title, false
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || r == '/' }) {
		bare := strings.TrimFunc(word, notLetter)
		if s := slug(bare); !opens && startsUpper(bare) && len(s) >= shortest && !listed(openingWords, capitalise(bare)) && !listed(vagueWords, s) &&
			!strings.HasSuffix(word, "-") && !listed(measures, bare) {
			if plain, inflected := strings.CutSuffix(s, "s"); genitive && inflected {
				s = strings.TrimSuffix(plain, "e") // "des Vertrages"
			}
			found = append(found, s)
		}
		genitive = listed(" des eines dieses jedes seines ", bare) || genitive && startsLower(bare)
		opens = !title && endsIn(word, ".!?:")
	}
	return found
}

func capitalise(word string) string {
	runes := []rune(strings.ToLower(word))
	runes[0] = unicode.ToUpper(runes[0])
	return string(runes)
}

// slug writes a word in the letters that an id may have.
func slug(word string) string {
	var b strings.Builder
	for _, r := range norm.NFD.String(strings.ToLower(word)) {
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
			b.WriteRune(r)
		case r == '\u0308':
			b.WriteByte('e')
		case r == 'ß':
			b.WriteString("ss")
		case r == '-' && b.Len() > len("ab") && !strings.HasSuffix(b.String(), "-"):
			b.WriteByte('-')
		}
	}
	return strings.TrimSuffix(b.String(), "-")
}
