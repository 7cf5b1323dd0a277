package redline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// sameSentence is the likeness from which a reworded sentence is still the one that a reference meant.
const sameSentence = 0.45

// target is what an id names: a unit, or one sentence in it.
type target struct {
	unit *unit
	// sentence is the number of a named sentence, and text its words.
	sentence int
	text     doc.Text
}

// targets knows where the links of one version lead, by document and id.
type targets map[string]map[string]target

func (t targets) add(document string, units []*unit) {
	ids := map[string]target{}
	for _, u := range units {
		if u.id != "" {
			ids[u.id] = target{unit: u}
		}
		for i, span := range u.text {
			if span.Anchor == "" {
				continue
			}
			end := i + 1
			for end < len(u.text) && u.text[end].Anchor == "" && (u.text[end].Sentence == span.Sentence || u.text[end].Sentence == 0) {
				end++
			}
			ids[span.Anchor] = target{unit: u, sentence: span.Sentence, text: u.text[i:end]}
		}
	}
	t[document] = ids
}

// resolver names the targets of links alike in both versions, so that a reference is the same where its target is.
type resolver struct {
	old, new targets
	// sentences remembers the name of each old sentence that has been looked up.
	sentences map[[2]string]string
}

// passage gives a text its keys. Where citations are whole tokens, their numbers are left out of the keys.
func (r *resolver) passage(v view, document string, text doc.Text, tokens []token, wholeCitations bool) passage {
	keys := make([]tokenKey, len(tokens))
	for i, t := range tokens {
		key := tokenKey{word: t.word, emphasis: t.span.Style & emphasis}
		switch link := t.span.Link; {
		case t.span.Kind == doc.FootnoteMark:
			key.word, key.target = "", r.name(v, document, footnoteID(t.span.Footnote))
		case link != nil && link.URL != "":
			key.target = link.URL
		case link != nil:
			cited := cmp.Or(link.Document, document)
			key.target = r.name(v, cited, link.ID)
			if link.Citation && wholeCitations {
				key.word = r.of(v)[cited][link.ID].shape(t.word)
			}
		}
		keys[i] = key
	}
	return passage{text: text, tokens: tokens, keys: keys}
}

func (r *resolver) of(v view) targets {
	if v == oldView {
		return r.old
	}
	return r.new
}

// name gives a target the name of what it is in the new version.
func (r *resolver) name(v view, document, id string) string {
	t, known := r.of(v)[document][id]
	switch {
	case !known || t.text != nil && v == newView:
		return document + "#" + id
	case t.text != nil:
		key := [2]string{document, id}
		if _, found := r.sentences[key]; !found {
			r.sentences[key] = document + "#" + r.successor(document, id, t)
		}
		return r.sentences[key]
	case v == newView:
		return document + "@" + strconv.Itoa(t.unit.index)
	case t.unit.partner != nil:
		return document + "@" + strconv.Itoa(t.unit.partner.index)
	default:
		return document + "#gone " + id
	}
}

// successor finds the id that an old named sentence has in the new version. The id alone is no proof, since its mark
// may have been put before another sentence.
func (r *resolver) successor(document, id string, old target) string {
	tokens := tokenize(old.text, true)
	words, own, home := matchKey(tokens), profileOf(tokens), old.unit.partner
	ids := []string{id}
	if home != nil {
		for _, span := range home.text {
			ids = append(ids, span.Anchor)
		}
	}
	for _, candidate := range ids {
		now := r.new[document][candidate]
		if now.text == nil {
			continue
		}
		tokens := tokenize(now.text, true)
		if strings.Contains(matchKey(tokens), words) {
			return candidate
		}
		stillThere := home != nil && strings.Contains(home.key, words)
		inPlace := candidate == id && now.unit == home && now.sentence == old.sentence
		if !stillThere && (inPlace || own.likeness(profileOf(tokens)) >= sameSentence) {
			return candidate
		}
	}
	return "gone " + id
}

// shape gives a citation without what its target's number decides: nothing for the usual form, else the author's words.
func (t target) shape(citation string) string {
	if t.unit == nil {
		return citation
	}
	var number doc.Number
	if clause := t.unit.clause(); clause != nil {
		number = clause.number
	}
	usual, sentence := normalized(number.Citation), strconv.Itoa(t.sentence)
	if citation == usual || citation == usual+" Satz "+sentence {
		return ""
	}
	words := strings.FieldsFunc(citation, func(r rune) bool { return !isWordRune(r) && r != '§' })
	return strings.Join(slices.DeleteFunc(words, func(word string) bool {
		return slices.Contains(number.Path, word) || t.text != nil && word == sentence
	}), " ")
}

// destination says in a few words where the first link among the tokens leads.
func (r *resolver) destination(v view, document string, tokens []token) string {
	for _, t := range tokens {
		cited, id := document, footnoteID(t.span.Footnote)
		if link := t.span.Link; link != nil && link.URL != "" {
			return link.URL
		} else if link != nil {
			cited, id = cmp.Or(link.Document, document), link.ID
		}
		switch to, known := r.of(v)[cited][id]; {
		case known && to.text != nil:
			return opening(to.text)
		case known:
			return opening(to.unit.text)
		case t.span.Link != nil:
			return strings.TrimSuffix(cited+"#"+id, "#")
		}
	}
	return ""
}

// opening gives the first words of a text.
func opening(text doc.Text) string {
	const shown = 9
	words := strings.Fields(normalized(text.String()))
	if len(words) > shown {
		words = append(words[:shown], "…")
	}
	return strings.Join(words, " ")
}
