package check

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"docgen/internal/citation"
)

// isOwnNumber reports whether a citation is the number with which a heading or a line of contents starts.
func (p *passage) isOwnNumber(cited citation.Citation) bool {
	const longestTitle = 260
	if cited.Kind != citation.Internal || strings.TrimPrefix(p.plain[:cited.Start], "(XXXX) ") != "" || len(p.plain) > longestTitle {
		return false
	}
	steps := cited.Targets[0].Steps
	next := p.text(p.wordAt(cited.End))
	return len(steps) == 1 && steps[0].Unit <= citation.Section && !strings.HasSuffix(p.plain, ".") && (capitalised(next) || isRepealed(next))
}

func isRepealed(word string) bool {
	return listed(" weggefallen aufgehoben entfallen gestrichen ", word)
}

func (t *text) noteTypedNumber(p *passage) {
	if len(p.citations) == 0 || !p.isOwnNumber(p.citations[0]) {
		return
	}
	cited := p.citations[0]
	for _, target := range cited.Targets {
		if step := target.Steps[0]; step.Unit == citation.Section && p.span(step.NumeralStart).Link == nil && t.numbered[step.Numeral] == nil {
			t.typedNumbers[step.Numeral] = isRepealed(p.text(p.wordAt(cited.End)))
		}
	}
}

// isUnnumbered reports whether a citation starts with something that the markup does not number: a statute that is
// named elsewhere, or a heading whose number is typed.
func (t *text) isUnnumbered(first citation.Step) bool {
	_, typed := t.typedNumbers[first.Numeral]
	return len(t.numbered) == 0 || first.Unit == citation.Article || first.Unit == citation.Section && (typed || !t.sections) ||
		first.Unit == citation.Part && t.sections
}

// startOf gives the first clause of the terms that a file holds under that name, as it does behind an order form.
func (t *text) startOf(source string) *passage {
	name := strings.ToLower(lastWord(source))
	if name == "agb" {
		name = "geschäftsbedingungen"
	}
	if !strings.HasSuffix(name, "bedingungen") || name == "bedingungen" {
		return nil
	}
	for _, title := range t.termsTitles {
		const reach = 10
		after := t.passages[title.index:min(len(t.passages), title.index+reach)]
		if i := slices.IndexFunc(after, func(p *passage) bool { return p.clause.parent != nil }); i >= 0 && strings.Contains(title.lower, name) {
			return after[i]
		}
	}
	return nil
}

// withoutRunIn takes the last step off "Ziffer 2.2 b)" where b) stands within the sentence of 2.2.
func (t *text) withoutRunIn(from *passage, target citation.Target) citation.Target {
	outer, last := target, len(target.Steps)-1
	if outer.Steps = target.Steps[:last]; last == 0 {
		return target
	}
	if _, ok := t.find(from, target); ok {
		return target
	}
	if at, ok := t.find(from, outer); ok && slices.ContainsFunc(at.clause.sentences, target.Steps[last].RunsIn) {
		return outer
	}
	return target
}

// surelyOwn reports whether a citation can only mean the text itself. A short form such as "Satz 9" may go on with a
// citation of something else, a name may follow that is not known as one, and a bare § may be that of a statute.
func (t *text) surelyOwn(p *passage, cited citation.Citation, target citation.Target) bool {
	next := p.wordAt(cited.End)
	if cited.Kind != citation.Internal || strings.HasPrefix(p.plain[cited.End:], " „") || listed(" der des im in zum zur ", p.text(next)) && capitalised(p.text(next+1)) ||
		capitalised(p.text(next)) && p.plain[cited.End:p.words[next].start] == " " {
		return false
	}
	if first := target.Steps[0]; first.Unit != citation.Section {
		return first.Unit == citation.Clause
	}
	if strings.HasPrefix(p.text(next), "dies") {
		return true
	}
	start, _ := p.sentence(cited.Start)
	for i := p.wordAt(start); i < next; i++ {
		if word := p.text(i); looksLikeStatute(word, true) || hasAny(strings.ToLower(word), "gesetz", "verordnung") || listed(" dessen deren ", word) {
			return false
		}
	}
	// A number far beyond the text's own is a statute's.
	const beyond = 10
	number, _ := strconv.Atoi(strings.TrimRightFunc(target.Steps[0].Numeral, unicode.IsLetter))
	return number <= t.outermost+beyond
}
