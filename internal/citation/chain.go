package citation

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// No citation has as many steps or targets. The bounds keep a long row of numbers from filling the memory.
const (
	maxSteps   = 8
	maxTargets = 50
)

// chain reads the targets of a citation that starts at the offset.
func (s scanner) chain(at int) (Citation, bool) {
	first, ok := s.step(at)
	if ok && !s.opens(first) {
		return Citation{}, false
	}
	bare := !ok
	if bare {
		if first, ok = s.bareStep(at); !ok {
			return Citation{}, false
		}
	}
	cited := s.targets(first)
	cited.Bare = bare
	return cited, true
}

func (s scanner) targets(first Step) Citation {
	cited := Citation{Start: first.Start}
	target := s.deepen(Target{Steps: []Step{first}, Start: first.Start, End: first.End})
	for {
		cited.Targets, cited.End = append(cited.Targets, target), target.End
		at, through, ok := s.connector(target.End)
		if !ok || len(cited.Targets) == maxTargets {
			return cited
		}
		steps, ok := s.following(cited.Targets, at)
		if !ok {
			return cited
		}
		target = s.deepen(Target{Steps: steps, Start: at, End: steps[len(steps)-1].End, Through: through})
	}
}

// step reads a unit and its numeral.
func (s scanner) step(at int) (Step, bool) {
	unit, end := s.unit(at)
	if unit == 0 {
		return Step{}, false
	}
	step, ok := s.numeral(s.spaces(end), unit)
	step.Start = at
	if ok && unit == Sentence && !isDigit(rune(step.Numeral[0])) { // "i. S. d.", "i. S. v."
		return step, false
	}
	return step, ok
}

// opens reports whether a step can start a citation. Some units also number meters, pages and parcels.
func (s scanner) opens(step Step) bool {
	before, _ := s.wordBefore(step.Start)
	switch step.Unit {
	case Detail:
		return false
	case Number:
		named := startsUpper(before) && !strings.HasSuffix(before, ",") && !s.startsSentence(step.Start) &&
			!oneOf(before, "Nach Gemäß Die In Von Für Unter Siehe Vgl. Bei Auf")
		return !named && !strings.HasSuffix(before, ")") && !oneOf(before, "Tel. Art. Reg.") && len(step.Numeral) < 3+strings.Count(step.Numeral, ".")*3
	case Sentence:
		page := s.has(step.Start, "S.") && (startsUpper(before) && !s.startsSentence(step.Start) || oneOf(before, "BGBl. ABl."))
		return !page && len(step.Numeral) < 3 && !s.beforeMeasure(step.End)
	case Part, Clause, Paragraph:
		return !s.beforeMeasure(step.End)
	}
	return true
}

func (s scanner) startsSentence(at int) bool {
	before, _ := s.wordBefore(at)
	return before == "" || strings.ContainsAny(before[len(before)-1:], ".;:!?") && !oneOf(before, "gem. vgl. s. bzw. m. d.")
}

// bareStep reads the numeral of "siehe 4.2" and of "unter 2. genannt".
func (s scanner) bareStep(at int) (Step, bool) {
	if r, _ := s.runeAt(at); !isDigit(r) {
		return Step{}, false
	}
	before, _ := s.wordBefore(at)
	before = strings.ToLower(before)
	pointing := oneOf(before, "unter siehe vgl. gemäß gem.")
	if !pointing && !oneOf(before, "nach in von aus") {
		return Step{}, false
	}
	step, ok := s.numeral(at, Clause)
	if !ok || s.beforeMeasure(step.End) {
		return step, false
	}
	if strings.Contains(step.Numeral, ".") {
		return step, before != "von" || !s.has(step.End, ".") && !s.has(s.spaces(step.End), "bis")
	}
	next, _ := s.runeAt(s.spaces(step.End + 1))
	return step, len(step.Numeral) < 3 && s.has(step.End, ".") && (next == ')' || pointing && unicode.IsLower(next))
}

// deepen reads the steps that lead further into a target.
func (s scanner) deepen(target Target) Target {
	for len(target.Steps) < maxSteps {
		last := target.Steps[len(target.Steps)-1]
		at := target.End
		dot := s.has(at, ".")
		if dot {
			at++
		}
		if last.Unit == Part && s.has(at, ",") { // "Abschnitt III., Ziffer 1"
			if step, ok := s.step(s.spaces(at + 1)); ok && (step.Unit == Clause || step.Unit == Number) {
				at++
			}
		}
		step, ok := s.step(s.spaces(at))
		if !ok {
			step, ok = s.unnamedStep(last, s.spaces(at))
		}
		if !ok || !holds(target.Steps, step) || dot && s.endsSentence(target, step) {
			break
		}
		target.Steps, target.End = append(target.Steps, step), step.End
	}
	return target
}

// unnamedStep reads the last numeral of "§ 5 (2)", "Ziffer 4.3 a)" and "Abschnitt IV. 2".
func (s scanner) unnamedStep(last Step, at int) (Step, bool) {
	step, ok := s.numeral(at, Letter)
	if !ok {
		return step, false
	}
	bracketed := step.End > step.NumeralEnd
	if isLower(rune(step.Numeral[0])) {
		return step, bracketed
	}
	if !isDigit(rune(step.Numeral[0])) {
		// Lawyers write "§ 357 VIII BGB" for Abs. 8.
		paragraph := slices.Index(strings.Fields("I II III IV V VI VII VIII IX X XI XII"), step.Numeral) + 1
		statute, _ := s.word(s.spaces(step.End))
		step.Unit, step.Numeral = Paragraph, strconv.Itoa(paragraph)
		return step, last.Unit == Section && paragraph > 0 && isAbbreviation(statute)
	}
	if bracketed {
		step.Unit = Paragraph
		if last.Unit >= Paragraph {
			step.Unit = Number
		}
		return step, len(step.Numeral) < 4
	}
	step.Unit = Number
	return step, strings.Trim(last.Numeral, "IVX") == "" && len(step.Numeral) < 3 && !s.beforeMeasure(step.End)
}

// holds reports whether a step can lie within those before it.
func holds(steps []Step, step Step) bool {
	last := steps[len(steps)-1].Unit
	repeated := slices.ContainsFunc(steps, func(s Step) bool { return s.Unit == step.Unit })
	switch {
	case step.Unit == Letter || step.Unit == Detail:
		return true
	case repeated:
		return step.Unit == Sentence && last > Sentence
	case step.Unit == Section:
		return last < Section
	default:
		return step.Unit > Section
	}
}

// endsSentence tells "… nach Ziffer 3.3. Satz 1 gilt auch …" from "… nach Ziffer 3.3. Satz 1 berechnet".
func (s scanner) endsSentence(target Target, step Step) bool {
	first := target.Steps[0]
	if last := target.Steps[len(target.Steps)-1]; last.Unit == Section || last.Unit == Paragraph || last.Unit == Sentence {
		return true // these take no dot of their own
	}
	if s.startsSentence(first.Start) || s.has(first.Start-1, "(") {
		return false
	}
	end := step.End
	if at, _, ok := s.connector(end); ok {
		if next, ok := s.numeral(at, step.Unit); ok {
			end = next.End
		}
	}
	verb, _ := s.word(s.spaces(end))
	return oneOf(verb, "gilt gelten findet finden bleibt bleiben")
}

// connector reads what joins two targets.
func (s scanner) connector(at int) (end int, through, ok bool) {
	if s.has(at, ".") {
		at++
	}
	at = s.spaces(at)
	for _, word := range [...]string{"bis einschließlich", "bis", "-", "–", ",", "und/oder", "und", "oder", "sowie", "bzw.", "u.",
		"beziehungsweise", "in Verbindung mit", "i. V. m.", "i.V.m.", "i.\u00a0V.\u00a0m.", "i.\u202fV.\u202fm.", "i.\u2009V.\u2009m.", "iVm", "/"} {
		if end := at + len(word); s.has(at, word) && (!isLower(rune(word[len(word)-1])) || !s.inWord(end)) {
			return s.spaces(end), strings.HasPrefix(word, "bis") || word == "-" || word == "–", true
		}
	}
	return at, false, false
}

// following gives the steps of the target at the offset, with those that it takes over from the one before.
func (s scanner) following(targets []Target, at int) ([]Step, bool) {
	before := targets[len(targets)-1].Steps
	if step, ok := s.step(at); ok {
		level := slices.IndexFunc(before, func(s Step) bool { return s.Unit == step.Unit })
		if level < 0 && step.Unit > before[0].Unit && step.Unit > Clause {
			level = slices.IndexFunc(before, func(s Step) bool { return s.Unit > step.Unit })
		}
		if level < 0 {
			return nil, false
		}
		return append(slices.Clone(before[:level]), step), true
	}
	level := s.levelOfNumeral(targets, at)
	if level < 0 {
		return nil, false
	}
	step, ok := s.numeral(at, before[level].Unit)
	abbreviated := isLower(rune(s.text[at])) && s.has(step.End, ".") && s.inWord(s.spaces(step.End+1)) &&
		s.has(s.spaces(step.End+1)+1, ".") // "z. B."
	if !ok || abbreviated || s.beforeMeasure(step.End) {
		return nil, false
	}
	return append(slices.Clone(before[:level]), step), true
}

// levelOfNumeral says which step of the target before is replaced by a numeral without a unit, or -1.
func (s scanner) levelOfNumeral(targets []Target, at int) int {
	before := targets[len(targets)-1].Steps
	step, ok := s.numeral(at, Letter)
	if !ok {
		return -1
	}
	level := len(before) - 1
	if next, ok := s.step(s.spaces(step.End)); ok { // the 356 of "§§ 355 Abs. 2, 356 Abs. 2"
		if same := slices.IndexFunc(before, func(s Step) bool { return s.Unit >= next.Unit }); same > 0 {
			level = same - 1
		}
	} else if level > 0 && s.has(before[0].Start, "§§") && len(targets) == 1 && !follows(before[level].Numeral, step.Numeral) {
		level = 0 // the 12 of "§§ 7 Abs. 2, 12"
	}
	for ; level >= 0; level-- {
		own := before[level]
		dotted := strings.Contains(step.Numeral, ".") && !strings.Contains(own.Numeral, ".") && own.Unit != Clause && level > 0
		if class(own.Numeral) == class(step.Numeral) && !dotted {
			break
		}
	}
	return level
}

// follows reports whether a numeral comes soon after another, as in a list of paragraphs.
func follows(first, second string) bool {
	return len(first) == len(second) && first < second && len(first) == 1
}

func class(numeral string) rune {
	switch first := rune(numeral[0]); {
	case isDigit(first):
		return '1'
	case isLower(first):
		return 'a'
	default:
		return 'A'
	}
}
