package check

import (
	"regexp"
	"strings"
	"sync"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

var (
	creditorPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\bDE ?\d\d ?(?:[A-Z]{3}|[A-Z]{2}\d|[A-Z]\d\d)(?: ?\d){9,}`)
	})
	ibanPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\bDE(?: ?\d){18,}\b`)
	})
)

func (j *judgement) supplierIdentifiers() {
	supplier := j.facts.Supplier
	if supplier.CreditorID != "" {
		j.identifier(input.ParseCreditorID, supplier.CreditorID, supplier.Keys["creditor_id"])
	}
	if supplier.IBAN != "" {
		j.identifier(input.ParseIBAN, supplier.IBAN, supplier.Keys["iban"])
	}
}

// identifiers checks the German IBANs and creditor identifiers that stand in the text.
func (j *judgement) identifiers() {
	for _, p := range j.passages() {
		if !strings.Contains(p.plain, "DE") {
			continue
		}
		for _, at := range creditorPattern().FindAllStringIndex(p.plain, -1) {
			if at, ok := cutToLength(p.plain, at, creditorLength); ok {
				j.typedIdentifier(input.ParseCreditorID, p, at)
			}
		}
		for _, at := range ibanPattern().FindAllStringIndex(p.plain, -1) {
			if at, ok := cutToLength(p.plain, at, ibanLength); ok {
				j.typedIdentifier(input.ParseIBAN, p, at)
			}
		}
	}
}

const creditorLength, ibanLength = 18, 22

// cutToLength leaves out a number that follows a complete identifier. It is not ok for a much longer one, such as the
// 33 characters of a metering point.
func cutToLength(text string, at []int, length int) ([]int, bool) {
	const surplus = 2
	count := 0
	for i := at[0]; i < at[1]; i++ {
		if text[i] != ' ' {
			count++
		} else if count == length {
			return []int{at[0], i}, true
		}
	}
	return at, count <= length+surplus
}

func (j *judgement) typedIdentifier(parse func(string) (string, error), p *passage, at []int) {
	value := p.plain[at[0]:at[1]]
	// The supplier's own are reported where they are typed, in supplier.yaml.
	if j.facts == nil || p.typed(at[0]) || value != j.facts.Supplier.CreditorID && value != j.facts.Supplier.IBAN {
		j.identifier(parse, value, p.pos(at[0]))
	}
}

func (j *judgement) identifier(parse func(string) (string, error), value string, pos doc.Pos) {
	_, err := parse(value)
	for _, finding := range diag.From(err) {
		j.fail("check-digits", pos, "compare it with the bank's letter, digit by digit", "%s: %s", value, finding.Message)
	}
}
