package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// spaceBetween tells how good a line's end is between two words, by the German rules for citations, amounts,
// dates and abbreviations. Authors type ordinary spaces there.
func spaceBetween(before, after string) breakKind {
	if before == "" || after == "" {
		return atSpace
	}
	// Most pairs are two plain words, and a word binds only to a number, a sign or a short label.
	if isASCIILetter(before[len(before)-1]) && 'a' <= after[0] && after[0] <= 'z' && len(after) > 2 &&
		isASCIILetter(after[1]) && isASCIILetter(after[2]) {
		return atSpace
	}
	before = strings.TrimLeftFunc(before, opens)
	word := strings.TrimRightFunc(after, closes)
	switch {
	case before == "§", before == "§§", neverStartsLine(word),
		isNumeral(word) && takesNumeral(before),
		isAbbreviated(before, 1) && isAbbreviated(word, 4),
		isTitle(before), word != "" && isDigit(word[0]) && isStreet(before):
		return inPhrase
	case before == "":
		return atSpace
	case isDigit(before[0]) && before[len(before)-1] != '.' && (isAcronym(word) || word == "Abs." || word == "Satz"):
		return inCitation
	case isDigit(before[len(before)-1]):
		return afterNumber(word)
	case isDay(before) && isMonth(word):
		return inPhrase
	case isDay(before), isMonth(before) && isDigit(after[0]), word == "e.":
		return atPoorSpace
	}
	return atSpace
}

func afterNumber(word string) breakKind {
	digits := len(word) - len(strings.TrimLeft(word, "0123456789"))
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case isUnit(word), digits == 3: // 10 000
		return inPhrase
	case digits > 0: // the groups of an IBAN or a telephone number, which are too long to bind
		return inNumber
	case unicode.IsUpper(first): // 14 Tage, a postcode and its town
		return atPoorSpace
	}
	return atSpace
}

func isASCIILetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func opens(r rune) bool { return strings.ContainsRune(`([„‚»«"'`, r) }

func closes(r rune) bool { return strings.ContainsRune(`)],;:!?“‘»«"'*`, r) }

// neverStartsLine is true of dashes and of other signs that stand alone.
func neverStartsLine(word string) bool {
	switch word {
	case "", "–", "—", "-", "--", "−", "/", "·", "•", "|", "…", "...", ".", "%", "‰":
		return true
	}
	return false
}

// isNumeral accepts 13, 9.1, (1), b and IX.
func isNumeral(word string) bool {
	word = strings.TrimRight(strings.TrimPrefix(word, "("), ".)")
	switch {
	case word == "":
		return false
	case len(word) == 1, isDigit(word[0]), word[0] == '+':
		return true
	case len(word) == 2 && word[0] == word[1]: // aa
		return true
	}
	return strings.Trim(word, "IVX") == ""
}

func takesNumeral(word string) bool {
	switch word {
	case "Abs.", "Absatz", "Absätze", "Absätzen", "UAbs.", "Unterabs.", "Art.", "Artt.", "Artikel", "Artikels",
		"Ziff.", "Ziffer", "Ziffern", "S.", "Satz", "Satzes", "Sätze", "Sätzen", "Hs.", "Halbs.", "Halbsatz", "Alt.",
		"Nr.", "Nrn.", "Nummer", "Nummern", "Buchst.", "Buchstabe", "Buchstaben", "lit.", "Rn.", "Az.", "BGBl.",
		"Abschn.", "Abschnitt", "Abschnitts", "Abschnitte", "Abschnitten", "Anlage", "Anhang", "Kapitel", "Teil", "Punkt",
		"Seite", "Tabelle", "Postfach", "HRA", "HRB", "DIN", "ISO", "Tel.", "Fax", "ca.", "rd.", "max.", "min.", "mind.",
		"€", "EUR", "<", ">", "≤", "≥", "±":
		return true
	}
	return strings.HasSuffix(word, "-Nr.")
}

// isAbbreviated accepts up to so many letters before a full stop.
func isAbbreviated(word string, letters int) bool {
	stem, ok := strings.CutSuffix(word, ".")
	return ok && stem != "" && utf8.RuneCountInString(stem) <= letters && !strings.ContainsFunc(stem, notLetter)
}

// isAcronym accepts BGB and EnWG, and no unit.
func isAcronym(word string) bool {
	word = strings.TrimRight(word, ").")
	return len(word) >= 2 && unicode.IsUpper(rune(word[0])) && 'A' <= word[len(word)-1] && word[len(word)-1] <= 'Z' && !isUnit(word)
}

func isTitle(word string) bool { return word == "Dr." || word == "Prof." || word == "St." }

func isStreet(word string) bool {
	return strings.HasSuffix(word, "traße") || strings.HasSuffix(word, "tr.") || strings.HasSuffix(word, "gasse")
}

func isUnit(word string) bool {
	if end := strings.IndexAny(word, "/.-"); end >= 0 {
		word = word[:end]
	}
	switch word {
	case "€", "EUR", "Euro", "ct", "Ct", "Cent", "%", "Prozent", "Prozentpunkte", "Prozentpunkten", "Mio", "Mrd",
		"Wh", "kWh", "MWh", "GWh", "W", "kW", "kWp", "MW", "kVA", "V", "kV", "Volt", "A", "Hz", "bar", "mbar", "°C",
		"g", "kg", "t", "mm", "cm", "m", "km", "m²", "m³", "h", "min", "Uhr", "f", "ff":
		return true
	}
	return false
}

func isDay(word string) bool {
	number, ok := strings.CutSuffix(word, ".")
	return ok && len(number) >= 1 && len(number) <= 2 && isDigit(number[0]) && isDigit(number[len(number)-1])
}

func isMonth(word string) bool {
	switch strings.TrimSuffix(word, ".") {
	case "Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November",
		"Dezember", "Jan", "Feb", "Febr", "Apr", "Aug", "Sep", "Sept", "Okt", "Nov", "Dez":
		return true
	}
	return false
}
