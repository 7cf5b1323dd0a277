package check

import (
	"strings"
)

// streetsIn finds "Musterstraße 1" and "Karl-Muster-Str. 11". Abbreviating "Straße" is no second spelling.
func streetsIn(p *passage) []mention {
	var found []mention
	for i := 1; i < len(p.words); i++ {
		number, name := p.text(i), p.lower[p.words[i-1].start:p.words[i-1].end]
		if number[0] < '1' || number[0] > '9' || len(number) > 4 || !isStreet(name) {
			continue
		}
		first := i - 1
		for first > 0 && capitalised(p.text(first-1)) && (p.plain[p.words[first-1].end:p.words[first].start] == "-" || first == i-1 && isStreetWord(name)) {
			first--
		}
		start, end := p.words[first].start, p.words[i].end
		found = append(found, p.mention(start, end, strings.NewReplacer("str. ", "straße ", "str.", "straße ", "strasse", "straße").Replace(p.lower[start:end])))
	}
	return found
}

// townsIn finds a street with the postcode and town after it. Its key has the three apart.
func townsIn(p *passage) []mention {
	var found []mention
	for _, street := range streetsIn(p) {
		if i := p.wordAt(street.end); len(p.text(i)) == len("01067") && isDigits(p.text(i)) && capitalised(p.text(i+1)) {
			found = append(found, p.mention(street.end-len(street.shown), p.words[i+1].end, street.key+"|"+p.text(i)+"|"+p.text(i+1)))
		}
	}
	return found
}

const streetWords = " straße strasse str weg gasse platz allee ring damm ufer "

func isStreetWord(lower string) bool { return listed(streetWords, lower) }

func isStreet(lower string) bool {
	for ending := range strings.FieldsSeq(streetWords) {
		if strings.HasSuffix(lower, ending) {
			return true
		}
	}
	return false
}

// phonesIn finds the numbers that follow "Tel", "Fax" and their like.
func phonesIn(p *passage) []mention {
	const minDigits = 7
	var found []mention
	for i, w := range p.words {
		if !listed(" tel telefon telefonnummer telefonisch fax telefax rufnummer hotline ", p.lower[w.start:w.end]) {
			continue
		}
		next := i + 1
		for listed(" Nr unter der Nummer an ", p.text(next)) {
			next++
		}
		if !isDigits(p.text(next)) {
			continue
		}
		start := len(strings.TrimRight(p.plain[:p.words[next].start], "+("))
		rest := strings.TrimLeft(p.plain[start:], "0123456789+()/ -–")
		shown := strings.TrimRight(p.plain[start:len(p.plain)-len(rest)], "+()/ -–")
		if len(dialled(shown)) >= minDigits {
			found = append(found, p.mention(start, start+len(shown), shown))
		}
	}
	return found
}

// dialled gives the digits of a number as it is dialled within Germany.
func dialled(phone string) string {
	digits := strings.Map(func(r rune) rune {
		if r == '+' || r >= '0' && r <= '9' {
			return r
		}
		return -1
	}, phone)
	for _, country := range []string{"+49", "0049"} {
		if rest, ok := strings.CutPrefix(digits, country); ok {
			return "0" + strings.TrimPrefix(rest, "0")
		}
	}
	return digits
}

// addressesIn finds e-mail addresses and the hosts of web addresses.
func addressesIn(p *passage) []mention {
	if !strings.Contains(p.lower, "@") && !strings.Contains(p.lower, "www.") {
		return nil
	}
	var found []mention
	searched := 0
	for word := range strings.FieldsSeq(p.lower) {
		if i := strings.Index(word, "www."); i >= 0 {
			word, _, _ = strings.Cut(word[i:], "/")
		} else if !strings.Contains(word, "@") {
			continue
		}
		word = strings.Trim(word, ".,;:()<>[]„“\"")
		start := searched + strings.Index(p.lower[searched:], word)
		searched = start + len(word)
		found = append(found, p.mention(start, searched, word))
	}
	return found
}

// firmsIn finds the two words before a legal form: "Musterstadt Energie GmbH".
func firmsIn(p *passage) []mention {
	var found []mention
	for i := 2; i < len(p.words); i++ {
		start, end := p.words[i-2].start, p.words[i].end
		if listed(" GmbH AG KG eG SE ", p.text(i)) && capitalised(p.text(i-1)) && capitalised(p.text(i-2)) && !strings.ContainsAny(p.plain[start:end], ",.(\n") {
			found = append(found, p.mention(start, end, p.plain[start:end]))
		}
	}
	return found
}
