package check

import (
	"strings"
	"unicode"
)

const (
	pronouns     = " der die das dem den "
	prepositions = " an auf aus bei durch für gegen in mit nach ohne über um unter von vor zu "
)

func (j *judgement) slips() {
	for _, p := range j.passages() {
		j.doubledWords(p)
		j.brackets(p)
		j.placeholders(p)
	}
}

func (j *judgement) doubledWords(p *passage) {
	for i := 1; i < len(p.words); i++ {
		first, second := p.words[i-1], p.words[i]
		word := p.lower[second.start:second.end]
		if word != p.lower[first.start:first.end] || p.plain[first.end:second.start] != " " || len(word) < 2 || unicode.IsDigit(rune(word[0])) {
			continue
		}
		// "Sie sie", "ein Ein-Personen-Haushalt" and "das Essen essen" are two different words.
		start, _ := p.sentence(first.start)
		if p.text(i) != p.text(i-1) && (first.start > start || capitalised(p.text(i))) || listed(" sie an ", word) ||
			strings.HasPrefix(p.plain[second.end:], "-") || strings.HasSuffix(p.plain[:first.start], "-") ||
			listed(pronouns, word) && (opensRelativeClause(p.lower[start:first.start]) || p.participleFollows(i)) {
			continue
		}
		j.warn("doubled-word", p.pos(second.start), "remove one", "%q stands twice", p.text(i))
	}
	if i := strings.Index(p.plain, ".."); i > 0 && !strings.Contains(p.plain, "...") {
		j.warn("doubled-word", p.pos(i+1), "remove one", "the full stop stands twice")
	}
}

// participleFollows finds the "betreffenden" of "die die Lieferung betreffenden Kosten", which needs both articles.
func (p *passage) participleFollows(i int) bool {
	const reach = 4
	for k := i + 2; k <= i+reach; k++ {
		if word := p.text(k); !capitalised(word) && strings.HasSuffix(strings.TrimRight(word, "enrms"), "end") && capitalised(p.text(k+1)) && capitalised(p.text(i+1)) {
			return true
		}
	}
	return false
}

// opensRelativeClause takes the sentence up to a pronoun: "Kosten, " or "die Frist, in " or "Kosten, die anfallen und ".
func opensRelativeClause(before string) bool {
	words := strings.Fields(before)
	if n := len(words); n > 0 && listed(prepositions, words[n-1]) {
		words = words[:n-1]
	}
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1]
	return strings.HasSuffix(last, ",") || listed(" – ( denen dessen deren ", last) ||
		listed(" und oder ", last) && hasAny(before, ", der ", ", die ", ", das ", ", dem ", ", den ")
}

type opening struct {
	sign   rune
	offset int
}

func (j *judgement) brackets(p *passage) {
	var open []opening
	closes := func(signs string) bool {
		for i := len(open) - 1; i >= 0; i-- {
			if strings.ContainsRune(signs, open[i].sign) {
				open = append(open[:i], open[i+1:]...)
				return true
			}
		}
		return false
	}
	for i, r := range p.plain {
		stray := false
		switch r {
		case '(', '[', '„':
			open = append(open, opening{r, i})
		case ')':
			label := p.enumerates(i) && (len(open) == 0 || strings.HasSuffix(p.plain[:i], ", a") || p.lettered(i) && strings.Contains(p.plain[i+1:], ")"))
			stray = !label && !closes("(")
		case ']':
			stray = !closes("[")
		case '“', '”', '"', '»', '«':
			if !closes("„“\"»«") {
				open = append(open, opening{r, i})
			}
		}
		if stray {
			j.warn("unclosed", p.pos(i), "add the opening one, or remove it", "this %c closes nothing", r)
		}
		if len(open) > maxOpenBrackets {
			break
		}
	}
	for _, o := range open {
		j.warn("unclosed", p.pos(o.offset), "add the other one, or remove it", "this %c has no partner", o.sign)
	}
}

const maxOpenBrackets = 20

// enumerates reports whether the bracket at an offset ends a label such as "a)" or "12)".
func (p *passage) enumerates(offset int) bool {
	i := p.wordAt(offset) - 1
	label := p.text(i)
	if label == "" || len(label) > 2 || p.words[i].end != offset || capitalised(label) || !isDigits(label) && label[0] != label[len(label)-1] {
		return false
	}
	before := p.plain[:p.words[i].start]
	return before == "" || strings.ContainsAny(before[len(before)-1:], " .\n")
}

// lettered reports whether that label follows "lit." or "Buchst.", so that it closes no bracket around it.
func (p *passage) lettered(offset int) bool {
	return listed(" lit Buchst Buchstabe und oder bis ", p.text(p.wordAt(offset)-2))
}

// blanks are the words with which a placeholder in brackets starts.
const blanks = " datum name betrag firma adresse anschrift preis ort lieferant produkt tarif frist telefonnummer "

func (j *judgement) placeholders(p *passage) {
	report := func(offset int, shown string) {
		j.warn("placeholder", p.pos(offset), "put in the real text", "%q looks like a leftover placeholder", shown)
	}
	for i, w := range p.words {
		switch word := p.text(i); {
		case listed(" TODO Todo ToDo TBD tbd FIXME XXX xxx XXXX xxxx XXXXX xxxxx PLATZHALTER ", word),
			listed(" XX xx ", word) && (unitOf(p.lower[w.end:]) != "" || listed(periodUnits, p.text(i+1))) && !strings.HasSuffix(p.plain[:w.start], ","):
			report(w.start, word)
		case listed(" einfügen einsetzen ergänzen eintragen ", word) && (strings.HasPrefix(p.plain[w.end:], "]") || strings.HasPrefix(p.plain[w.end:], ">")) &&
			!listed(blanks, strings.ToLower(p.text(i-1))),
			listed(blanks, p.lower[w.start:w.end]) && w.start > 0 && strings.ContainsAny(p.plain[w.start-1:w.start], "[<"):
			const reach = 60
			from := max(0, w.start-reach)
			from += max(strings.LastIndexAny(p.plain[from:w.start], "[<"), 0)
			if end := strings.IndexAny(p.plain[w.end:min(len(p.plain), w.end+reach)], "]>"); end >= 0 {
				report(w.start, strings.ToValidUTF8(p.plain[from:w.end+end+1], ""))
			}
		}
	}
	for _, leftover := range []string{"???", "lorem ipsum", "[●]", "[•]", "[...]", "[…]", "{{", "x,xx", "xx.xx.", "ab tt.mm.jj", "zum tt.mm.jj", "t.b.d.",
		"fehler! verweisquelle", "error! reference source"} {
		if i := strings.Index(p.lower, leftover); i >= 0 && p.typed(i) {
			report(i, p.plain[i:i+len(leftover)])
		}
	}
}
