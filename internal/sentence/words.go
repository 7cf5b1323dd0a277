package sentence

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Each list has a space at both ends, so that one search finds a whole word.
const (
	abbreviations = " abs abschn anl anm art aufl az bd bek bgbl bspw bst buchst bzgl bzw ca co dipl doppelbuchst dr " +
		"einschl entspr etc evtl exkl fa ff fr geb gem ges ggf ggfs ggü grds halbs hausnr hr hs inkl insb insbes ing jährl " +
		"kap kd kdn lfd lit lt max min mind mio mrd mtl mwst nr nrn od pkt pos prof rd rn sog st std str tel tsd " +
		"uabs unterabs ust usw vgl ziff zz zzgl zzt jan feb apr aug sep sept okt nov dez "
	citationWords = " § §§ abs. absatz absätze absätzen abschnitt art. artikel anlage buchst. buchstabe lit. nr. nrn. nummer " +
		"nummern punkt s. satz sätze sätzen ziff. ziffer ziffern "
	months = " Januar Jänner Februar März April Mai Juni Juli August September Oktober November Dezember " +
		"Jan Feb Apr Aug Sep Sept Okt Nov Dez "
	// sentenceOpeners have a capital only at the start of a sentence, unlike nouns.
	sentenceOpeners = " Ab Abweichend Alle Als Am An Andernfalls Auch Auf Aus Außerdem Bei Beide Beim Bis Bitte Da Dabei Dafür " +
		"Daher Damit Danach Dann Darauf Darüber Das Davon Dazu Dem Den Der Die Dies Diese Diesem Diesen Dieser Dieses Dort " +
		"Durch Ein Eine Einem Einen Einer Er Es Falls Ferner Für Gegen Gleiches Hat Hierauf Hierfür Hierzu Ich Im In " +
		"Insbesondere Ist Jede Jeder Kann Kein Keine Mit Nach Ohne Sie Sind So Sobald Sofern Solange Sollte Sollten " +
		"Soweit Über Um Unter Vom Von Vor Während Weitere Wenn Wer Werden Wir Wird Zu Zudem Zum Zur "
)

func listed(list, word string) bool { return word != "" && strings.Contains(list, " "+word+" ") }

func bare(word string) string {
	return strings.TrimRightFunc(word, func(r rune) bool { return !unicode.IsLetter(r) })
}

func isMonth(word string) bool        { return listed(months, bare(word)) }
func isOpener(word string) bool       { return listed(sentenceOpeners, bare(word)) }
func isCitationWord(word string) bool { return listed(citationWords, strings.ToLower(word)) }

// StartsWithMonth reports whether the first word of a text is the name of a month, so that a number before it is a day.
func StartsWithMonth(text string) bool {
	end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && r != '-' })
	if end < 0 {
		end = len(text)
	}
	return listed(months, text[:end])
}

// isAbbreviation takes a word without its last dot: "Abs", "z.B", "Tel.-Nr", "Ringlerstr".
func isAbbreviation(stem string) bool {
	last := stem[strings.LastIndexAny(stem, ".-/")+1:]
	if first, size := utf8.DecodeRuneInString(last); size == len(last) {
		return unicode.IsLetter(first)
	}
	last = strings.ToLower(last)
	return listed(abbreviations, last) || stem == "Alt" || strings.HasSuffix(last, "str")
}

// mayEnd reports whether an abbreviation can close a sentence, as "usw." can and "z. B." cannot.
func mayEnd(before, stem string) bool {
	return listed(" etc usw ff f Art MwSt USt e.V o.Ä o.ä u.Ä u.ä ", stem) || listed(" e.V o.Ä o.ä u.Ä u.ä ", before+stem)
}
