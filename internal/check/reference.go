package check

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/citation"
)

// reference is a citation of the text itself whose target exists, be it a link or typed.
type reference struct {
	passage    *passage
	start, end int
	target     place
}

func (j *judgement) references(t *text) {
	for _, p := range t.passages {
		found := t.links(p)
		for _, cited := range p.citations {
			found = append(found, j.typedReference(t, p, cited)...)
		}
		slices.SortFunc(found, func(a, b reference) int { return a.start - b.start })
		for i, ref := range found {
			j.selfReference(ref)
			// A member of a list or range need not cover the whole subject.
			const joint = len(" bis zu ")
			if (i == 0 || ref.start-found[i-1].end > joint) && (i == len(found)-1 || found[i+1].start-ref.end > joint) {
				j.subject(t, ref)
			}
		}
	}
}

// links gives a passage's computed citations. Where one is cut in two, as in "Ziffer 9.1" "Satz 2", the last part counts.
func (t *text) links(p *passage) []reference {
	var found []reference
	for i, span := range p.spans {
		if span.Link == nil || !span.Link.Citation || span.Link.Document != "" {
			continue
		}
		ref := reference{p, p.starts[i], p.starts[i+1], t.places[span.Link.ID]}
		if last := len(found) - 1; last >= 0 && strings.Trim(p.plain[found[last].end:ref.start], ". ") == "" &&
			p.span(found[last].start).Sentence == span.Sentence {
			ref.start, found = found[last].start, found[:last]
		}
		if ref.target.clause != nil && ref.target.clause.parent != nil {
			found = append(found, ref)
		}
	}
	return found
}

// typedReference reports a citation that nobody computed, and gives those of its targets that exist.
func (j *judgement) typedReference(t *text, p *passage, cited citation.Citation) []reference {
	if cited.Kind == citation.Statute || cited.Bare || p.heading != nil || p.isOwnNumber(cited) {
		return nil
	}
	from := p
	if cited.Kind == citation.Document && j.facts == nil {
		if from = t.startOf(cited.Source); from == nil {
			return nil
		}
	}
	var found []reference
	for _, target := range cited.Targets {
		target = t.withoutRunIn(from, target)
		last := target.Steps[len(target.Steps)-1]
		if span := p.span(last.NumeralStart); span.Data || span.Link != nil && span.Link.Citation || last.Unit == citation.Detail {
			continue
		}
		pos, words := p.pos(target.Start), p.plain[cited.Start:cited.End]
		if cited.Kind == citation.Document && j.facts != nil {
			if hasAny(strings.ToLower(cited.Source), "agb", "bedingungen", "preisblatt", "auftrag") {
				j.warn("typed-reference", pos, "write a link such as [](agb#id), which follows its target", "%q is typed by hand", words)
			}
			continue
		}
		first := target.Steps[0].Unit
		if t.isUnnumbered(target.Steps[0]) {
			if t.typedNumbers[target.Steps[0].Numeral] && first == citation.Section && len(cited.Targets) == 1 {
				j.warn("missing-target", pos, "check which clause was meant", "§ %s is repealed", target.Steps[0].Numeral)
			}
			continue
		}
		switch at, ok := t.find(from, target); {
		case !ok && p.span(last.NumeralStart).Link != nil: // it leads to a heading whose number is part of its words
		case !ok:
			j.missing(t, p, cited, target, "check which clause was meant", "there is no "+target.String()+" in this text")
		case at.sentence > len(at.clause.sentences):
			j.missing(t, p, cited, target, "mark the sentence that was meant with {#id}, and link to it",
				"there is no "+at.String()+": the clause has "+itoa(len(at.clause.sentences))+" sentences")
		default:
			j.warn("typed-reference", pos, "name "+at.String()+" with {#id} and write [](#id), which follows it", "%q is typed by hand", words)
			found = append(found, reference{p, target.Start, target.End, at})
		}
	}
	return found
}

// missing only warns where the citation may mean another text, since an error cannot be waived.
func (j *judgement) missing(t *text, p *passage, cited citation.Citation, target citation.Target, hint, message string) {
	report := j.warn
	if t.surelyOwn(p, cited, target) {
		report = j.fail
	}
	report("missing-target", p.pos(target.Start), hint, "%s", message)
}

// find looks a typed target up: a full citation in the whole text, and a short one from its own clause outwards.
func (t *text) find(from *passage, target citation.Target) (place, bool) {
	var numerals []string
	var at place
	for _, step := range target.Steps {
		switch step.Unit {
		case citation.Sentence:
			at.sentence, _ = strconv.Atoi(step.Numeral) // 0 stands for the whole clause
		case citation.Detail:
		default:
			if len(numerals) > 0 && strings.HasPrefix(step.Numeral, numerals[len(numerals)-1]+".") {
				numerals = numerals[:len(numerals)-1] // "§ 2 Ziffer 2.1"
			}
			numerals, at.sentence = append(numerals, step.Numeral), 0 // "Satz 2 Nr. 1" counts no sentence of Nr. 1
		}
	}
	key, first := strings.Join(numerals, "."), target.Steps[0].Unit
	if key == "" {
		at.clause = from.clause
		for at.clause.parent != nil && at.clause.parent.parent != nil && at.sentence > len(at.clause.sentences) {
			at.clause = at.clause.parent
		}
		if at.sentence > len(at.clause.sentences) {
			at.clause = from.clause
		}
		return at, at.clause.parent != nil
	}
	var keys []string
	if first <= citation.Section || first == citation.Clause && !t.sections {
		keys = []string{key}
	}
	for c := from.clause; first > citation.Section && c.parent != nil && !strings.Contains(numerals[0], "."); c = c.parent {
		if first != citation.Clause || t.sections {
			keys = append(keys, numeralsOf(c.number.Citation)+"."+key)
		}
	}
	for _, key := range append(keys, key) {
		if same := t.numbered[key]; len(same) > 0 {
			// A file may hold several texts that each count from 1. The nearest is the one meant.
			distance := func(c *clause) int { return max(c.first-from.index, from.index-c.first) }
			at.clause = slices.MinFunc(same, func(a, b *clause) int { return distance(a) - distance(b) })
			return at, true
		}
	}
	return at, false
}

func (j *judgement) selfReference(ref reference) {
	p := ref.passage
	if ref.target.clause != p.clause || ref.target.sentence != 0 && ref.target.sentence != p.span(ref.start).Sentence {
		return
	}
	// "nach dieser Ziffer 6.6" means itself.
	if before := strings.ToLower(p.text(p.wordAt(ref.start) - 1)); strings.HasPrefix(before, "dies") || strings.HasPrefix(before, "vorliegend") {
		return
	}
	j.warn("self-reference", p.pos(ref.start), `check which clause was meant; for itself, write "diese Ziffer" or "dieser Absatz"`,
		"%s refers to itself by number", ref.target)
}
