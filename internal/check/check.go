// Package check finds the faults that a build alone would let through: stale references, law that has moved on,
// facts typed in two ways, and slips. Passing it is no legal review.
package check

import (
	"slices"
	"sync"

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Source gives the text of a file that findings name.
type Source func(file string) (string, bool)

// Checker holds the rules. It is safe for concurrent use.
type Checker struct {
	law    func() *law
	source Source
}

// New reads the built-in rules, and the user's own from the named file if source has it.
func New(source Source, ownLaw string) (*Checker, diag.List) {
	var own law
	var findings diag.List
	if text, ok := source(ownLaw); ok {
		findings = input.DecodeYAML(ownLaw, text, 1, &own)
		for _, rule := range own.Expired {
			findings.Add(rule.check()...)
		}
	}
	c := &Checker{source: source, law: sync.OnceValue(func() *law {
		var all law
		_ = input.DecodeYAML("recht.yaml", builtInLaw, 1, &all) // a test reads it
		all.extend(own)
		return &all
	})}
	go func() { // while the caller composes what is to be judged
		defer diag.Recover(new(diag.List)) // whoever needs the rules meets the same fault, and reports it
		c.law()
	}()
	return c, findings
}

// Compiled is the day up to which the rules of law were compiled.
func (c *Checker) Compiled() input.Date { return c.law().Compiled }

// judgement is one run of the rules over documents that belong together.
type judgement struct {
	*law
	// day is the one asked about, and firstDay that on which the text last changed.
	day, firstDay input.Date
	kind          catalog.Kind
	// facts is nil for a loose file without a product.
	facts    *catalog.Edition
	texts    []*text
	findings diag.List
}

// Review judges documents of an edition. It takes the findings so far, and returns them with its own, less the
// warnings that are waived. What only the whole contract can show is judged if all of its documents are given.
func (c *Checker) Review(e *compose.Edition, documents []*compose.Document, findings diag.List) diag.List {
	j := &judgement{law: c.law(), day: e.Day, firstDay: e.Product.Start, kind: e.Product.Kind, facts: e.Facts()}
	if sheet, err := j.facts.Prices(); err == nil {
		j.firstDay = max(j.firstDay, sheet.From)
	}
	printsLabel := false
	for _, document := range documents {
		j.firstDay = max(j.firstDay, document.ValidFrom, document.Revised)
		printsLabel = printsLabel || slices.ContainsFunc(document.Uses, func(use catalog.Use) bool { return use.Part == catalog.LabelPart && use.File != "" })
		if document.Tree != nil {
			j.texts = append(j.texts, read(document.Tree))
		}
	}
	j.wording()
	j.periods()
	j.priceDay()
	j.concessionFee()
	j.supplierIdentifiers()
	if printsLabel {
		j.labelAge()
	}
	if terms := j.terms(); terms != nil && len(j.texts) == len(e.Names) && j.kind == catalog.SpecialContract && !findings.Failed() {
		j.require(terms.pos, j.passages(), inContract, inTerms)
	}
	return c.waive(slices.Concat(findings, j.findings))
}

// Loose judges one document on a day. The edition is nil unless the file borrows a product's facts.
func (c *Checker) Loose(document *compose.Document, e *compose.Edition, day input.Date, findings diag.List) diag.List {
	j := &judgement{law: c.law(), day: day, firstDay: day, kind: catalog.SpecialContract}
	if e != nil {
		j.facts, j.kind = e.Facts(), e.Product.Kind
	}
	if document.Tree != nil {
		j.texts = []*text{read(document.Tree)}
		j.wording()
		if terms := j.terms(); terms != nil && terms.words >= wholeTermsWords && j.aboutElectricity() {
			j.require(terms.pos, terms.passages, inTerms)
		}
	}
	return c.waive(slices.Concat(findings, j.findings))
}

// wording runs the rules that need only the text.
func (j *judgement) wording() {
	for _, t := range j.texts {
		j.references(t)
		j.expired(t)
		j.withdrawal(t)
	}
	j.statuteNames()
	j.periodsInProse()
	j.identifiers()
	j.spellings()
	j.typedAmounts()
	j.gasWording()
	j.slips()
}

func (j *judgement) passages() []*passage {
	var all []*passage
	for _, t := range j.texts {
		all = append(all, t.passages...)
	}
	return all
}

func (j *judgement) warn(rule string, pos doc.Pos, hint, format string, args ...any) {
	j.findings.Add(diag.Warnf(rule, pos, format, args...).WithHint("%s", hint))
}

func (j *judgement) fail(rule string, pos doc.Pos, hint, format string, args ...any) {
	j.findings.Add(diag.Errorf(rule, pos, format, args...).WithHint("%s", hint))
}
