package compose

import (
	"cmp"
	"maps"
	"slices"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// Document is one document of an edition.
type Document struct {
	Name string
	// Tree is nil if Findings hold an error that left nothing to read.
	Tree *doc.Document
	// ValidFrom is the day of its own part. Revised is that of its newest input, or zero if none is newer.
	ValidFrom, Revised input.Date
	// Uses are the parts that it read.
	Uses     []catalog.Use
	Findings diag.List
}

// data is the dot of a template.
type data struct {
	*catalog.Edition
	Document *heading
	// Customer is what `merge` hands in, else nil.
	Customer any
}

// looseData is the dot of a loose file without a product.
type looseData struct{ Document *heading }

// heading is what templates know of the document that they make.
type heading struct {
	Name, Title, Subtitle string
	ValidFrom, Revised    input.Date
}

// draft is a document between its text and its letterhead, which needs the dates of the documents that it cites.
type draft struct {
	*run
	kind    kind
	heading *heading
	// markup is nil if the templates could not be run to their end.
	markup   *markup.Draft
	settings markup.Settings
	citable  citable
}

// citable is what other documents need of a draft. It no longer changes, while the draft itself is still being finished.
type citable struct {
	markup *markup.Draft
	// newest is the day of its newest text.
	newest input.Date
	// faults are those that could have shifted a number.
	faults diag.List
}

func (p *Project) newDraft(facts *catalog.Edition, documents []string, k kind, customer any) *draft {
	d := &draft{run: p.newRun(facts, documents), kind: k, heading: &heading{Name: k.Name}}
	d.data = data{facts, d.heading, customer}
	if facts == nil {
		d.data = looseData{d.heading}
	}
	d.settings = markup.Settings{
		Name: k.Name, NoAutolinks: customer != nil,
		Asset: func(pos doc.Pos, name string) ([]byte, error) { return p.asset(pos, name, Folder{}) },
	}
	return d
}

// readPart drafts the document from its content part.
func (d *draft) readPart() {
	defer func() {
		d.citable = citable{d.markup, d.texts, slices.DeleteFunc(slices.Clone(d.findings), func(f diag.Finding) bool {
			return f.Severity != diag.Error || f.Rule == catalog.RatesExpired && d.markup != nil
		})}
	}()
	// The words of a customer's letter name no supplier, so the templates bring some that any content can use.
	if d.kind.PerCustomer && !d.facts.HasText(d.kind.Part) {
		if file := d.project.template("texts/" + d.kind.Part + ".md"); file.found {
			d.findings.Add(file.findings...)
			d.heading.ValidFrom = d.facts.Day
			d.read(file.name, file.text)
			return
		}
	}
	text, err := d.text(d.kind.Part)
	if err != nil {
		d.findings.Add(placed(diag.From(err), d.facts.Product.Pos)...)
		return
	}
	from, err := d.facts.From(d.kind.DatedBy)
	d.findings.Add(placed(diag.From(err), cmp.Or(d.kind.Pos, d.facts.Product.Pos))...)
	d.heading.ValidFrom = cmp.Or(from, d.facts.Product.Start)
	d.read(text.File, text.Source)
}

// read runs a text and the document's template around it, and numbers the result.
func (d *draft) read(file, text string) {
	parts := markup.Split(text)
	head := d.expand(file, parts.Front, 2, d.data)
	front, findings := markup.ReadFront(file, head)
	d.findings.Add(findings...)
	front.Pages, front.Text = cmp.Or(front.Pages, d.kind.Pages), cmp.Or(front.Text, d.kind.Text)
	d.heading.Title, d.heading.Subtitle = front.Title, front.Subtitle
	d.typedAt[front.Subtitle], d.typedAt[front.Title] = head.KeyPos("subtitle"), head.KeyPos("title")

	d.body = d.expand(file, parts.Body, parts.BodyLine, d.data)
	whole, templateName := d.expandTemplate(d.kind.Template)
	if d.halted {
		return
	}
	if d.bodyUses == 0 {
		d.findings.Add(diag.Errorf("template", doc.Pos{File: templateName}, "the template leaves out the text of %s", file).WithHint("add {{ body }}"))
	}
	d.body, d.settings.Front, d.settings.Pos = nil, front, doc.Pos{File: file, Line: 1, Column: 1}
	d.markup, findings = markup.Parse(whole, d.settings)
	d.findings.Add(findings...)
	tree := d.markup.Document
	tree.Title, tree.SentBack, tree.FoldMarks = cmp.Or(tree.Title, d.kind.Name), d.kind.SentBack, d.kind.FoldMarks
	d.heading.Title = tree.Title
}

func (d *draft) expandTemplate(name string) (*markup.Source, string) {
	file := d.project.template(name)
	d.findings.Add(file.findings...)
	if !file.found {
		d.findings.Add(diag.Errorf("template", d.kind.Pos, "there is no template %s", name))
	}
	d.halted = d.halted || !file.found || file.findings.Failed()
	return d.expand(file.name, file.text, 1, d.data), file.name
}

// finish prints the references and adds the letterhead. Other gives another document of the edition, or nil.
func (d *draft) finish(other func(name string) *citable) *Document {
	document := &Document{Name: d.kind.Name, ValidFrom: d.heading.ValidFrom}
	var borrowed diag.List
	if d.markup != nil {
		var newest input.Date
		newest, borrowed = d.resolve(d.markup, other)
		d.addLetterhead(max(newest, d.newestInput()), other)
		document.Tree, document.Revised = d.markup.Document, d.heading.Revised
	}
	document.Uses, document.Findings = d.uses(), slices.Concat(d.findings, borrowed)
	if d.facts != nil {
		document.Findings.Add(d.facts.Warnings()...)
	}
	return document
}

// resolve returns the day of the newest text that is cited, and the faults of the references and of their targets.
func (d *draft) resolve(citing *markup.Draft, other func(string) *citable) (newest input.Date, borrowed diag.List) {
	library := markup.Library{}
	for _, name := range d.documents {
		library[name] = nil
	}
	complete := true
	wanted := citing.Cited()
	draftAhead(slices.Sorted(maps.Keys(wanted)), other)
	for name, prints := range wanted {
		cited := other(name)
		if cited == nil {
			continue
		}
		library[name], complete = cited.markup, complete && cited.markup != nil
		if prints {
			newest = max(newest, cited.newest)
		}
		borrowed.Add(cited.faults...)
	}
	if complete {
		borrowed.Add(citing.Resolve(library)...)
	}
	return newest, borrowed
}

// draftAhead has other cores start on the cited documents, if there are several.
func draftAhead(names []string, other func(string) *citable) {
	for _, name := range names[min(1, len(names)):min(maxDocuments, len(names))] {
		go func() {
			defer diag.Recover(new(diag.List)) // the citing document meets the same fault, and reports it
			other(name)
		}()
	}
}

func (d *draft) addLetterhead(newest input.Date, other func(string) *citable) {
	var source *markup.Source
	var name string
	// The letterhead may itself read something newer than the date that it prints.
	for range 2 {
		if newest.After(d.heading.ValidFrom) {
			d.heading.Revised = newest
		}
		source, name = d.expandTemplate(d.kind.Letterhead)
		if d.newestInput() <= newest {
			break
		}
		newest = d.newestInput()
	}
	if d.halted {
		return
	}
	settings := d.settings
	settings.Front = markup.Front{}
	letterhead, findings := markup.Parse(source, settings)
	_, unresolved := d.resolve(letterhead, other)
	d.findings.Add(slices.Concat(findings, unresolved)...)
	from, tree := letterhead.Document, d.markup.Document
	if len(from.Blocks)+len(from.Footnotes) > 0 {
		d.findings.Add(diag.Errorf("template", doc.Pos{File: name}, "the letterhead has text that would not be printed").
			WithHint("put it into ::: header, ::: running-header or ::: footer"))
	}
	// A text's own header or footer stands in place of the letterhead's.
	if tree.Header == nil && tree.RunningHeader == nil {
		tree.Header, tree.RunningHeader = from.Header, from.RunningHeader
	}
	if tree.Footer == nil {
		tree.Footer = from.Footer
	}
}

func (d *draft) uses() []catalog.Use {
	if d.facts == nil {
		return nil
	}
	return slices.Concat(d.facts.Used(), d.days)
}

func (d *draft) newestInput() input.Date {
	var newest input.Date
	for _, use := range d.uses() {
		newest = max(newest, use.From)
	}
	return newest
}

// placed gives the findings that have no place of their own that of the thing which needed them.
func placed(findings diag.List, pos doc.Pos) diag.List {
	findings = slices.Clone(findings)
	for i := range findings {
		if findings[i].Pos.File == "" {
			findings[i].Pos = pos
		}
	}
	return findings
}
