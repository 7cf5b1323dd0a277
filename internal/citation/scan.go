package citation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// scanner reads a text at byte offsets. Its methods return the offset after what they read.
type scanner struct{ text string }

func (s scanner) runeAt(at int) (rune, int) {
	if at >= len(s.text) {
		return 0, 0
	}
	return utf8.DecodeRuneInString(s.text[at:])
}

func (s scanner) has(at int, prefix string) bool {
	return at >= 0 && at <= len(s.text) && strings.HasPrefix(s.text[at:], prefix)
}

func (s scanner) while(at int, test func(rune) bool) int {
	for {
		r, size := s.runeAt(at)
		if size == 0 || !test(r) {
			return at
		}
		at += size
	}
}

func (s scanner) spaces(at int) int { return s.while(at, unicode.IsSpace) }

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
func isDigit(r rune) bool    { return '0' <= r && r <= '9' }
func isLower(r rune) bool    { return 'a' <= r && r <= 'z' }

func (s scanner) inWord(at int) bool {
	r, _ := s.runeAt(at)
	return isWordRune(r)
}

// word reads letters, digits and the hyphens among them.
func (s scanner) word(at int) (string, int) {
	end := s.while(at, func(r rune) bool { return isWordRune(r) || r == '-' || r == '‑' })
	return s.text[at:end], end
}

// nextWord skips a whole compound, so that "Tel.-Nr." is not read as "Nr.".
func (s scanner) nextWord(at int) int {
	if _, end := s.word(at); end > at {
		return end
	}
	_, size := s.runeAt(at)
	return at + size
}

// wordBefore gives the word that ends before the spaces in front of at, with its closing signs, and its start.
func (s scanner) wordBefore(at int) (string, int) {
	const longest = 80
	from := max(0, at-longest)
	head := strings.TrimRightFunc(s.text[from:at], unicode.IsSpace)
	word := head[len(strings.TrimRightFunc(head, func(r rune) bool { return !unicode.IsSpace(r) })):]
	word = strings.TrimLeft(word, "([„")
	return word, from + len(head) - len(word)
}

func oneOf(word, list string) bool {
	for entry := range strings.FieldsSeq(list) {
		if entry == word {
			return true
		}
	}
	return false
}

func endsInOneOf(word, list string) bool {
	for entry := range strings.FieldsSeq(list) {
		if strings.HasSuffix(word, entry) {
			return true
		}
	}
	return false
}

func startsUpper(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(r)
}

func unitOf(word string) Unit {
	switch word {
	case "Teil", "Teils", "Teilen", "Abschnitt", "Abschnitts", "Abschnittes", "Abschnitte", "Abschnitten", "Abschn.":
		return Part
	case "Art.", "Artikel", "Artikels", "Artikeln":
		return Article
	case "§", "§§", "Paragraph", "Paragraphen", "Paragraf", "Paragrafen":
		return Section
	case "Ziffer", "Ziffern", "Ziff.", "Ziff", "Ziffn.", "Zif.", "Punkt", "Punkte", "Punkten", "Punktes", "Pkt.", "Klausel", "Klauseln":
		return Clause
	case "Abs.", "Abs", "Absatz", "Absatzes", "Absätze", "Absätzen":
		return Paragraph
	case "Satz", "Satzes", "Sätze", "Sätzen", "S.":
		return Sentence
	case "Nr.", "Nr", "Nrn.", "Nummer", "Nummern":
		return Number
	case "Buchst.", "Buchstabe", "Buchstaben", "Buchstabens", "Doppelbuchstabe", "lit.", "lit", "Lit.":
		return Letter
	case "Halbsatz", "Hs.", "Halbs.", "Alt.", "Alternative", "Var.", "Spiegelstrich", "Unterabsatz", "Unterabs.", "UAbs.":
		return Detail
	}
	return 0
}

// unit reads a unit's word.
func (s scanner) unit(at int) (Unit, int) {
	if s.has(at, "§§") {
		return Section, at + len("§§")
	}
	if s.has(at, "§") {
		return Section, at + len("§")
	}
	if s.has(at, "AGB-Ziff") {
		at += len("AGB-")
	}
	end := s.while(at, unicode.IsLetter)
	if s.has(end, ".") {
		if unit := unitOf(s.text[at : end+1]); unit != 0 {
			return unit, end + 1
		}
	}
	return unitOf(s.text[at:end]), end
}

// numeral reads "6.2", "5a", "IV", "a)" or "(2)" into a step without a unit.
func (s scanner) numeral(at int, unit Unit) (Step, bool) {
	step := Step{Unit: unit, Start: at, NumeralStart: at}
	bracket := s.has(at, "(")
	if bracket {
		step.NumeralStart++
	}
	end := s.component(step.NumeralStart)
	if end == step.NumeralStart {
		return step, false
	}
	const deepest = 6
	letter := isLower(rune(s.text[step.NumeralStart]))
	for parts := 1; !letter && parts < deepest && s.has(end, ".") && end+1 < len(s.text); parts++ {
		next := s.component(end + 1)
		if next == end+1 || isLower(rune(s.text[end+1])) && next > end+2 {
			break
		}
		end = next
	}
	step.Numeral, step.NumeralEnd, step.End = s.text[step.NumeralStart:end], end, end
	closed := s.has(end, ")")
	switch {
	case bracket && !closed:
		return step, false
	case bracket, letter && closed && !s.insideBrackets(at):
		step.End++
	case letter && !closed && (unit != Letter && unit != Paragraph || len(step.Numeral) > 1 && unit != Letter):
		return step, false
	case unit == Section || unit == Article:
		s.spacedLetter(&step)
	}
	return step, !s.isQuantity(step)
}

// component reads one numeral between dots.
func (s scanner) component(at int) int {
	const longest = 4
	end := s.while(at, isDigit)
	if end > at {
		if s.text[at] == '0' || end-at > longest {
			return at
		}
		if r, _ := s.runeAt(end); isLower(r) && !s.inWord(end+1) {
			return end + 1
		}
		if s.has(end, "ff") || !s.inWord(end) {
			return end
		}
		return at
	}
	end = s.while(at, isWordRune)
	word := s.text[at:end]
	switch {
	case word == "" || len(word) > longest+2 || s.has(end, "-") && s.while(end+1, unicode.IsLetter) > end+4:
		return at
	case strings.Trim(word, "IVX") == "", strings.Trim(word, "ivx") == "":
		return end
	case len(word) == 1, len(word) == 2 && word[0] == word[1] && isLower(rune(word[0])):
		return end
	}
	return at
}

// spacedLetter takes in the f of "§ 17 f EnWG", but not that of "§ 17 f.", which means "and the next".
func (s scanner) spacedLetter(step *Step) {
	at := s.spaces(step.End)
	r, _ := s.runeAt(at)
	if at == step.End || !isLower(r) || s.inWord(at+1) || s.has(at+1, ".") || s.has(at+1, ")") || s.has(at+1, "-") {
		return
	}
	if last := step.Numeral[len(step.Numeral)-1]; isDigit(rune(last)) {
		step.Numeral += string(r)
		step.NumeralEnd, step.End = at+1, at+1
	}
}

// insideBrackets tells the bracket of "(siehe Buchstabe a)" from that of "Buchstabe a)".
func (s scanner) insideBrackets(at int) bool {
	const reach = 120
	before := s.text[max(0, at-reach):at]
	after := s.text[at:min(len(s.text), at+reach)]
	if strings.LastIndex(before, "(") <= strings.LastIndex(before, ")") {
		return false
	}
	after, _, _ = strings.Cut(after, "(")
	return strings.Count(after, ")") < 2
}

// isQuantity tells amounts, dates and times from numerals: "3,50 €", "14 Tage", "1. März", "1.000", "2016/679".
func (s scanner) isQuantity(step Step) bool {
	if !isDigit(rune(step.Numeral[0])) {
		return false
	}
	if r, _ := s.runeAt(step.End + 1); isDigit(r) {
		digits := s.while(step.End+1, isDigit) - step.End - 1
		if s.has(step.End, ".") || s.has(step.End, ":") || s.has(step.End, "/") && digits > 2 ||
			s.has(step.End, ",") && digits > 1 && !s.has(step.End+1+digits, ".") && step.Unit != Section {
			return true
		}
	}
	if _, last, dotted := strings.Cut(step.Numeral, "."); dotted && len(last)-strings.LastIndex(last, ".") > 3 {
		return true
	}
	if !s.has(step.End, ".") {
		return false
	}
	word, _ := s.word(s.spaces(step.End + 1))
	return oneOf(word, "Januar Februar März April Mai Juni Juli August September Oktober November Dezember")
}

// beforeMeasure reports whether a measure follows, which makes the 14 of "nach Ziffer 5, 14 Tage" no numeral.
func (s scanner) beforeMeasure(at int) bool {
	at = s.spaces(at)
	word, _ := s.word(at)
	return s.has(at, "%") || s.has(at, "€") || strings.HasPrefix(word, "-") && len(word) > 4 && !isDigit(rune(word[1])) ||
		oneOf(word, `Tag Tage Tagen Werktag Werktage Werktagen Kalendertage Kalendertagen Woche Wochen Monat Monate Monaten Jahr
			Jahre Jahren Stunden Uhr Euro EUR Cent ct Prozent Prozentpunkte kWh kW MWh Mal`)
}
