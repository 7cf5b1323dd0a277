package citation

import (
	"strings"
	"unicode"
)

// source sets a citation's kind by the words after it, or else by the word before it, which must start at floor or
// later. It returns the offset after what it read.
func (s scanner) source(cited *Citation, floor int) int {
	at := s.afterTargets(cited.End)
	article, end := s.word(at)
	if oneOf(article, "dieser dieses diesen diesem") {
		return cited.End
	}
	if s.withinLater(cited, article, s.spaces(end)) || s.namesLevy(cited) {
		return cited.End
	}
	if oneOf(article, "der des zum zur im") {
		at = s.spaces(end)
	} else {
		article = ""
	}
	if end, ok := s.name(cited, at, article); ok {
		return end
	}
	if end, ok := s.nameAfterTitle(cited); ok {
		return end
	}
	s.sourceBefore(cited, floor)
	return cited.End
}

// nameAfterTitle reads the source of "Ziffer 4 „Zahlung“ des Preisblatts" and of "Ziffer 4 auf dem Preisblatt".
func (s scanner) nameAfterTitle(cited *Citation) (int, bool) {
	const longestTitle = 100
	at := s.afterTargets(cited.End)
	if s.has(at, "„") {
		title, _, closed := strings.Cut(s.text[at:min(len(s.text), at+longestTitle)], "“")
		if !closed {
			return 0, false
		}
		at = s.spaces(at + len(title) + len("“"))
	}
	article, end := s.word(at)
	if next, after := s.word(s.spaces(end)); article == "auf" && next == "dem" {
		end = after
	}
	name, _ := s.word(s.spaces(end))
	if !oneOf(article, "der des im") && (article != "auf" || !strings.HasSuffix(name, "blatt")) {
		return 0, false
	}
	return s.name(cited, s.spaces(end), article)
}

// withinLater reads the "des Abschnitts I" of "Ziffer 2 des Abschnitts I", which is not the Ziffer 2 nearby.
func (s scanner) withinLater(cited *Citation, article string, at int) bool {
	if !oneOf(article, "der des in im von") {
		return false
	}
	outer, ok := s.step(at)
	if !ok || outer.Unit >= cited.Targets[0].Steps[0].Unit {
		return false
	}
	_, end := s.unit(at)
	cited.Kind, cited.Source, cited.SourceStart = Document, s.text[at:end], at
	return true
}

// namesLevy reads "§ 19-Umlage", whose statute goes without saying.
func (s scanner) namesLevy(cited *Citation) bool {
	at := s.spaces(cited.End)
	word, _ := s.word(at)
	if cited.Targets[0].Steps[0].Unit != Section || !oneOf(word, "-Umlage -Umlagen -Aufschlag Umlage") {
		return false
	}
	cited.Kind, cited.Source, cited.SourceStart = Statute, word, at
	return true
}

// afterTargets skips "ff." and the closing dot of "Ziffer 3. des Preisblatts".
func (s scanner) afterTargets(at int) int {
	if s.has(at, ".") {
		if word, _ := s.word(s.spaces(at + 1)); oneOf(word, "der des dieser dieses") || isAbbreviation(word) && isStatuteAbbreviation(word) {
			at++
		}
	}
	at = s.spaces(at)
	for _, word := range [...]string{"ff.", "f.", "ff ", "a. F.", "n. F.", "a.F.", "n.F."} {
		if s.has(at, word) {
			at = s.spaces(at + len(word))
		}
	}
	return at
}

// name reads the name of a statute or document, which adjectives and parts of a compound may precede.
func (s scanner) name(cited *Citation, at int, article string) (int, bool) {
	const longestName = 5
	start, legal := at, cited.Targets[0].Steps[0].Unit == Section || cited.Targets[0].Steps[0].Unit == Article
	for range longestName {
		if s.has(at, "„") {
			at += len("„")
		}
		word, end := s.word(at)
		if oneOf(word, "vorliegenden") {
			return 0, false
		}
		kind := kindOf(word, article, legal)
		if legal && s.startsStatute(word, end) {
			kind = Statute
		}
		if kind == Document && article == "" && !isAbbreviation(word) && !strings.HasSuffix(word, "blatt") && at == start {
			return 0, false // "Ziffer 9 Sonderbedingungen" repeats a heading
		}
		if kind != Internal {
			cited.Kind, cited.Source, cited.SourceStart = kind, strings.TrimPrefix(s.text[start:end], "„"), start
			if s.has(start, "„") {
				cited.SourceStart += len("„")
			}
			if kind == Statute {
				s.abbreviation(cited, word, end)
			}
			return end, true
		}
		compound := strings.HasSuffix(word, "-") && len(word) > 1 || at > start && oneOf(word, "und") && strings.Contains(s.text[start:at], "-")
		adjective := (article != "" && !startsUpper(word) || oneOf(strings.TrimRight(word, "nrs"), capitalAdjectives)) && endsInOneOf(word, "en e es er")
		if !compound && !adjective && (article == "" || word != "jeweils") {
			break
		}
		at = s.spaces(end)
	}
	return 0, false
}

// startsStatute finds the names of two words in "Art. 4 V v. 14.3.2019" and "§ 19 Strom NEV".
func (s scanner) startsStatute(word string, end int) bool {
	next, _ := s.word(s.spaces(end))
	return oneOf(word, "G V") && next == "v" || oneOf(word, "Strom Gas") && isAbbreviation(next)
}

const capitalAdjectives = "Bürgerliche Allgemeine Besondere Ergänzende Technische Erste Zweite Dritte Neunte Zwölfte Erneuerbare Europäische Delegierte"

func kindOf(word, article string, legal bool) Kind {
	if !startsUpper(word) {
		return Internal
	}
	lower := strings.ToLower(word)
	head, tail, _ := strings.Cut(word, "-")
	switch {
	case oneOf(head, "AGB AGBs ALB ASB AVB TAB DIN VDE ISO GPKE"):
		return Document
	case legal && isAbbreviation(tail) && isStatuteAbbreviation(tail): // "Strom-NEV"
		return Statute
	case isAbbreviation(head) && (legal || isStatuteAbbreviation(word) || isStatuteAbbreviation(head)):
		return Statute
	case endsInOneOf(lower, "gesetz gesetzes gesetzbuch gesetzbuchs gesetzbuches buches richtlinie satzung"),
		strings.HasSuffix(lower, "ordnung") && !endsInOneOf(lower, "zuordnung anordnung einordnung"):
		return Statute
	case article == "der" && endsInOneOf(lower, "vertrag auftrag anhang"): // "… endet nach Ziffer 3 der Vertrag"
		return Internal
	case endsInOneOf(lower, `bedingungen bestimmungen vertrag vertrags vertrages auftrag auftrags auftrages formular formulars blatt blatts
		blattes preisliste preisregelung belehrung hinweise datenschutzerklärung datenschutzinformation vereinbarung auftragsbestätigung
		vertragsbestätigung anhang anhangs anhanges mandats festlegung beschlusses leitfaden leitfadens handbuch`), word == "Anlage":
		return Document
	}
	return Internal
}

func isAbbreviation(word string) bool {
	capitals := 0
	for _, r := range word {
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	head, _, _ := strings.Cut(word, "-")
	return capitals > 1 && len(word) < 24 && (head == word || isAbbreviation(head)) && strings.Trim(word, "IVX") != ""
}

// isStatuteAbbreviation goes by the last letter: Gesetz, Verordnung, Ordnung, Gesetzbuch.
func isStatuteAbbreviation(word string) bool {
	return endsInOneOf(word, "G V O GB") && !oneOf(word, "AG KG OHG AGB EG OG")
}

// abbreviation sets the statute's short name from its last word, or from brackets that follow soon.
func (s scanner) abbreviation(cited *Citation, word string, end int) {
	if head, tail, _ := strings.Cut(word, "-"); isAbbreviation(head) {
		cited.Abbreviation = word
		if tail != strings.ToUpper(tail) && !isAbbreviation(tail) { // "§ 19 StromNEV-Umlage"
			cited.Source, cited.Abbreviation = strings.TrimSuffix(cited.Source, "-"+tail), head
		}
		return
	}
	at := s.spaces(end)
	if oneOf(word, "Verordnung Gesetz Gesetzes") { // "der Verordnung zu abschaltbaren Lasten (AbLaV)"
		const reach = 120
		if skip := strings.IndexAny(s.text[at:min(len(s.text), at+reach)], "(.,;§"); skip >= 0 {
			at += skip
		}
	}
	if s.has(at, "(") {
		if short, end := s.word(at + 1); s.has(end, ")") && isAbbreviation(short) && isStatuteAbbreviation(short) {
			cited.Abbreviation = short
		}
	}
}

// sourceBefore reads the source of "EnWG § 42", "Preisblatt, Ziffer 3" and "Anlage 1 Nr. 2".
func (s scanner) sourceBefore(cited *Citation, floor int) {
	word, start := s.wordBefore(cited.Start)
	if len(word) < 3 && word != "" && isDigit(rune(word[0])) {
		if annex, from := s.wordBefore(start); oneOf(annex, "Anlage Anhang") {
			word, start = annex, from
		}
	}
	word = strings.TrimSuffix(word, ",")
	if start < floor || strings.Contains(s.text[start:cited.Start], "\n") || cited.Bare {
		return
	}
	switch {
	case oneOf(word, "Preisblatt Auftragsformular Anlage Anhang"):
		cited.Kind, cited.Source, cited.SourceStart = Document, word, start
	case cited.Targets[0].Steps[0].Unit <= Section && isAbbreviation(word) && isStatuteAbbreviation(word) && !s.has(start+len(word), ","):
		cited.Kind, cited.Source, cited.SourceStart, cited.Abbreviation = Statute, word, start, word
	}
}

// furtherStatute reads the ", 257 HGB" of "§§ 147 AO, 257 HGB".
func (s scanner) furtherStatute(at int) (Citation, int, bool) {
	at, _, ok := s.connector(at)
	if !ok {
		return Citation{}, 0, false
	}
	first, ok := s.numeral(at, Section)
	if !ok || !isDigit(rune(first.Numeral[0])) {
		return Citation{}, 0, false
	}
	cited := s.targets(first)
	end := s.source(&cited, at)
	return cited, end, cited.Kind == Statute
}
