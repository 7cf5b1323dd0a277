package redline

import (
	"slices"
	"strings"
	"unicode"

	"docgen/internal/input"
)

// Flag draws the eye to a change that is small in letters and may be large in meaning.
type Flag string

// The flags, in the order in which they are listed.
const (
	Negation  Flag = "negation"
	Amount    Flag = "amount"
	Period    Flag = "period"
	Date      Flag = "date"
	Figure    Flag = "figure"    // any other number
	Reference Flag = "reference" // a reference or link that leads somewhere else
	Emphasis  Flag = "emphasis"  // the same words, in other type
)

func sortedFlags(flags []Flag) []Flag {
	return slices.DeleteFunc([]Flag{Negation, Amount, Period, Date, Figure, Reference, Emphasis}, func(f Flag) bool {
		return !slices.Contains(flags, f)
	})
}

// flags looks at the tokens that really changed, before they are grouped into phrases.
func (d *difference) flags() []Flag {
	var flags []Flag
	for _, h := range d.hunks {
		before, after := d.sides(h)
		sameWords := spelled(before) == spelled(after)
		if d.retargeted(h) {
			flags = append(flags, Reference)
		} else if sameWords && emphasisOf(before) != emphasisOf(after) {
			flags = append(flags, Emphasis)
		}
		if sameWords {
			continue
		}
		if negations(before) != negations(after) || reversed(before, after) || reversed(after, before) {
			flags = append(flags, Negation)
		}
		for i := range before {
			flags = append(flags, quantity(d.old.tokens, h.from.old+i))
		}
		for i := range after {
			flags = append(flags, quantity(d.new.tokens, h.from.new+i))
		}
	}
	return sortedFlags(flags)
}

// retargeted reports whether a reference gave way to one that leads elsewhere, or the same words did.
func (d *difference) retargeted(h hunk) bool {
	before, after := d.sides(h)
	cites := func(t token) bool { return t.computed() }
	if spelled(before) != spelled(after) && (!slices.ContainsFunc(before, cites) || !slices.ContainsFunc(after, cites)) {
		return false
	}
	leadsTo := func(keys []tokenKey) (found []string) {
		for _, key := range keys {
			if key.target != "" {
				found = append(found, key.target)
			}
		}
		return slices.Compact(found)
	}
	return !slices.Equal(leadsTo(d.old.keys[h.from.old:h.to.old]), leadsTo(d.new.keys[h.from.new:h.to.new]))
}

func among(word, list string) bool {
	for entry := range strings.FieldsSeq(list) {
		if strings.EqualFold(entry, word) {
			return true
		}
	}
	return false
}

func negations(tokens []token) (count int) {
	for _, t := range tokens {
		if among(t.word, "nicht nichts nie niemals niemand ohne weder außer ausgenommen ausgeschlossen entfällt") ||
			strings.HasPrefix(strings.ToLower(t.word), "kein") {
			count++
		}
	}
	return count
}

// reversed reports whether a word of b is one of a with "un" before it, as "unwirksam" is.
func reversed(a, b []token) bool {
	stems := map[string]bool{}
	for _, t := range b {
		if stem, ok := strings.CutPrefix(strings.ToLower(t.word), "un"); ok {
			stems[stem] = true
		}
	}
	return len(stems) > 0 && slices.ContainsFunc(a, func(t token) bool { return stems[strings.ToLower(t.word)] })
}

// quantity tells what sort of number or unit the token at an index is. It gives "" for any other word.
func quantity(tokens []token, at int) Flag {
	t := tokens[at]
	switch {
	case t.computed():
		return ""
	case !dateOf(t).IsZero() || t.word != "" && dateLength(t.word) > 0:
		return Date
	case among(t.word, "unverzüglich sofort jederzeit fristlos täglich wöchentlich monatlich vierteljährlich halbjährlich jährlich monatsende jahresende quartalsende"):
		return Period
	case !isNumber(t.word):
		if at > 0 && isNumber(tokens[at-1].word) {
			return measure(t.word)
		}
		return ""
	}
	// One word may stand between a number and its unit: "zwei volle Wochen".
	for _, next := range tokens[at+1 : min(at+3, len(tokens))] {
		if flag := measure(next.word); flag != "" {
			return flag
		}
		if !next.isWord() {
			break
		}
	}
	switch {
	case at > 0 && among(tokens[at-1].word, "€ EUR"), unicode.IsDigit(rune(t.word[0])) && strings.Contains(t.word, ","):
		return Amount
	case strings.HasPrefix(strings.ToLower(t.word), "ein"): // mostly the article
		return ""
	default:
		return Figure
	}
}

func dateOf(t token) input.Date {
	if t.word == "" || t.word[0] < '0' || t.word[0] > '9' || !strings.ContainsAny(t.word, ".-") {
		return 0
	}
	date, _ := input.ParseDate(t.word) // what is no date gives no day
	return date
}

func isNumber(word string) bool {
	if word != "" && word[0] >= '0' && word[0] <= '9' {
		return true
	}
	lower := strings.ToLower(word)
	for _, ending := range []string{"zehn", "zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig", "hundert", "tausend"} {
		if strings.HasSuffix(lower, ending) {
			return true
		}
	}
	return among(word, "ein eine einem einen einer eines zwei zweier drei dreier vier fünf sechs sieben acht neun elf zwölf")
}

// measure tells whether a word is a unit of money or of time.
func measure(word string) Flag {
	if among(word, "€ EUR Euro ct Cent % Prozent Prozentpunkte Prozentpunkten kWh MWh kW") {
		return Amount
	}
	lower := strings.ToLower(word)
	for _, noun := range []string{"tag", "woche", "monat", "jahr", "stunde", "quartal"} {
		if at := strings.LastIndex(lower, noun); at >= 0 && (at+len(noun) == len(lower) || among(lower[at+len(noun):], "e n s en es")) {
			return Period
		}
	}
	return ""
}

// onlyOwnDates reports whether two texts differ in nothing but the days from which their documents hold. A day counts
// as that where a template inserted it, with the word "Stand" and the signs before it.
func (d *difference) onlyOwnDates(oldDates, newDates []input.Date) bool {
	type word struct {
		tokenKey
		spaced bool
	}
	without := func(p passage, dates []input.Date) (words []word) {
		for i, t := range p.tokens {
			if day := dateOf(t); !t.span.Data || day.IsZero() || !slices.Contains(dates, day) {
				words = append(words, word{p.keys[i], t.spaced && len(words) > 0})
				continue
			}
			for len(words) > 0 && among(words[len(words)-1].word, "Stand : · , |") {
				words = words[:len(words)-1]
			}
		}
		return words
	}
	before, after := without(d.old, oldDates), without(d.new, newDates)
	return len(before)+len(after) < len(d.old.tokens)+len(d.new.tokens) && slices.Equal(before, after)
}
