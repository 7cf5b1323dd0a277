package check

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

const (
	// wholeTermsWords tells complete terms from an excerpt, which need not have every required part.
	wholeTermsWords = 1500
	// instructionWords tells a withdrawal instruction from a clause that points to one.
	instructionWords = 25
	// postalCode stands in a rule for any five digits before a name.
	postalCode = "postal-code"
)

// terms gives the text that holds the general terms, if there is one.
func (j *judgement) terms() *text {
	for _, t := range j.texts {
		isTitle := func(p *passage) bool {
			return p.heading != nil && p.heading.Number.Label == "" && hasAny(p.lower, "geschäftsbedingungen", "lieferbedingungen", "vertragsbedingungen")
		}
		if t.name == "agb" || j.facts == nil && (hasAny(strings.ToLower(t.title), "bedingungen", "agb") || slices.ContainsFunc(t.passages, isTitle)) {
			return t
		}
	}
	return nil
}

// withdrawal judges each withdrawal instruction: from its heading to the next numbered one.
func (j *judgement) withdrawal(t *text) {
	if t.name == "widerrufsbelehrung" {
		j.require(t.pos, slices.DeleteFunc(slices.Clone(t.passages), func(p *passage) bool { return p.letterhead }), inWithdrawal)
		return
	}
	for i, p := range t.passages {
		if p.heading == nil || !strings.HasPrefix(p.lower, "widerrufsbelehrung") {
			continue
		}
		end, words := i+1, 0
		for ; end < len(t.passages) && !t.passages[end].letterhead && (t.passages[end].heading == nil || t.passages[end].heading.Number.Label == ""); end++ {
			words += len(t.passages[end].words)
		}
		if words >= instructionWords {
			j.require(p.heading.Pos, t.passages[i:end], inWithdrawal)
		}
		return
	}
}

// require warns of each part that the law asks for and that no word of the passages suggests.
func (j *judgement) require(pos doc.Pos, passages []*passage, scopes ...scope) {
	whole := joined(passages)
	if slices.ContainsFunc(passages, hasPostalCode) {
		whole += postalCode
	}
	of := "the contract"
	if scopes[0] == inWithdrawal {
		of = "the withdrawal instruction"
	}
	for _, rule := range j.Required {
		if !slices.Contains(scopes, rule.In) || !j.holds(rule.Basis) {
			continue
		}
		for _, phrases := range rule.Needs {
			if !hasAny(whole, phrases...) {
				j.suspect("required-content", rule.Basis, pos, "add it; the rule "+rule.Basis.ID+" looks for: "+strings.Join(phrases, ", "),
					"%s seems to lack %s", of, rule.What)
				break
			}
		}
	}
}

func hasPostalCode(p *passage) bool {
	for i := range p.words {
		if word, next := p.text(i), p.text(i+1); len(word) == len("01067") && isDigits(word) && next != strings.ToLower(next) {
			return true
		}
	}
	return false
}
