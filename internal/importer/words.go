package importer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/citation"
	"docgen/internal/importer/source"
)

// Each list has a space at both ends, so that one search finds a whole word.
const (
	// leadingWords cannot end a sentence or a title.
	leadingWords = " der die das den dem des ein eine einer einem einen eines und oder sowie bzw. für von vom zu zum zur bei beim " +
		"nach gemäß gem. im in am an auf aus mit über unter durch gegen ohne wegen als dass wenn soweit sofern dieser diese dieses " +
		"diesem diesen seiner seine seinem seinen ihrer ihre ihrem ihren & "
	// openingWords have a capital only at the start of a sentence.
	openingWords = " Der Die Das Den Dem Des Ein Eine Einer Einem Für Bei Beim Im In Mit Nach Zu Zum Zur Wir Sie Es Er Ich Soweit Sofern " +
		"Wenn Diese Dieser Dieses Dies Alle Auf Aus Ist Sind Wird Werden Sollte Sollten Falls Als Ab An Am Um Über Unter Vor Von Was " +
		"Wie Wer Wann Wo Wohin Welche Welcher Welches Warum Ihr Ihre Ihnen Ihren Ihrer Ihrem Ihres Unser Unsere Jede Jeder Keine "
	measures = " Tag Tage Tagen Werktag Werktage Werktagen Woche Wochen Monat Monate Monaten Jahr Jahre Jahren Uhr Euro EUR Cent ct " +
		"Prozent kWh kW MWh Stunden Mio % € "
	// finiteVerbs tell a short sentence from a title.
	finiteVerbs = " ist sind wird werden hat haben kann können gilt gelten darf dürfen muss müssen erfolgt beträgt bleibt bleiben "
)

func listed(list, word string) bool { return word != "" && strings.Contains(list, " "+word+" ") }

func firstWord(s string) string {
	s = strings.TrimLeftFunc(s, unicode.IsSpace)
	if end := strings.IndexFunc(s, unicode.IsSpace); end >= 0 {
		return s[:end]
	}
	return s
}

func lastWord(s string) string {
	s = strings.TrimRightFunc(s, unicode.IsSpace)
	return s[len(strings.TrimRightFunc(s, func(r rune) bool { return !unicode.IsSpace(r) })):]
}

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// firstRune skips the quotes and brackets that open a text.
func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(s, " \t\u00a0„‚\"'»([¹²³"))
	return r
}

func startsUpper(s string) bool { return unicode.IsUpper(firstRune(s)) }
func startsLower(s string) bool { return unicode.IsLower(firstRune(s)) }

// endsIn reports whether a text ends in one of the signs, before any closing quote or footnote mark.
func endsIn(s, signs string) bool {
	r, size := utf8.DecodeLastRuneInString(strings.TrimRight(s, " \t\u00a0“”\"«*"+string(source.FootnoteMark)))
	return size > 0 && strings.ContainsRune(signs, r)
}

func endsSentence(s string) bool {
	return endsIn(strings.TrimSuffix(s, ")"), ".!?") && !leadsOn(s) && !strings.HasSuffix(s, "e. V.")
}

// leadsOn reports whether a text stops where no sentence can: at an article, a preposition or a divided word.
func leadsOn(s string) bool {
	word := lastWord(s)
	return listed(leadingWords, word) || citation.IsUnit(word) && (strings.HasSuffix(word, ".") || strings.HasSuffix(word, "§")) || isDivided(word)
}

// splitsCitation reports whether a line ends between a word such as "Absatz" and its numeral.
func splitsCitation(before, after string) bool {
	return citation.IsUnit(lastWord(before)) && after != "" && isDigit(after[0])
}

func isDivided(word string) bool {
	stem := strings.TrimRight(word, hyphens)
	r, _ := utf8.DecodeLastRuneInString(stem)
	return stem != word && isWordRune(r)
}

// tail gives the end of a text, which is all that a question about its last word needs.
func tail(t source.Text) string {
	const reach = 120
	return strings.ToValidUTF8(t[max(0, len(t)-reach):].String(), "")
}

// head gives the start of a text.
func head(t source.Text) string {
	const reach = 400
	return strings.ToValidUTF8(t[:min(len(t), reach)].String(), "")
}
