package compose

import (
	"maps"
	"path"
	"slices"
	"text/template"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

const noProductHint = "a loose file has no facts of its own; name a product with --product"

// functions are all that a template can call.
func (r *run) functions() template.FuncMap {
	functions := template.FuncMap{
		"fact":        lookup(r, (*catalog.Edition).Fact),
		"period":      lookup(r, (*catalog.Edition).Period),
		"contact":     lookup(r, (*catalog.Edition).Contact),
		"levy":        lookup(r, (*catalog.Edition).Levy),
		"composition": lookup(r, (*catalog.Edition).Composition),
		"comparison":  lookup(r, (*catalog.Edition).Comparison),
		"hasFact":     r.exists((*catalog.Edition).HasFact),
		"hasPeriod":   r.exists((*catalog.Edition).HasPeriod),
		"hasContact":  r.exists((*catalog.Edition).HasContact),
		"tariff":      lookup(r, onSheet((*tariff.Sheet).Tariff)),
		"fee":         lookup(r, onSheet((*tariff.Sheet).Fee)),
		"price": func(tariffID, id string) (tariff.Price, error) {
			return lookup(r, onSheet(func(sheet *tariff.Sheet, id string) (tariff.Price, error) { return sheet.Price(tariffID, id) }))(id)
		},
		"dative":      catalog.Period.Dative,
		"has":         r.exists((*catalog.Edition).Has),
		"hasDocument": func(name string) bool { return slices.Contains(r.documents, name) },
		"edition":     func() any { return r.data },
		"since":       r.since,
		"body":        r.bodyText,
		"clause":      func(name string) (*markup.Source, error) { return r.include("klauseln/" + name) },
		"include":     r.include,
		"part":        r.part,
		"logo":        r.logo,
	}
	maps.Copy(functions, toolbox())
	return functions
}

func (r *run) needProduct() error {
	if r.facts == nil {
		return diag.Errorf("template", r.pos(), "this needs a product").WithHint(noProductHint)
	}
	return nil
}

func lookup[T any](r *run, get func(*catalog.Edition, string) (T, error)) func(string) (T, error) {
	return func(id string) (T, error) {
		if err := r.needProduct(); err != nil {
			var none T
			return none, err
		}
		return get(r.facts, id)
	}
}

func (r *run) exists(has func(*catalog.Edition, string) bool) func(string) bool {
	return func(id string) bool { return r.facts != nil && has(r.facts, id) }
}

func onSheet[T any](get func(*tariff.Sheet, string) (T, error)) func(*catalog.Edition, string) (T, error) {
	return func(facts *catalog.Edition, id string) (T, error) {
		sheet, err := facts.Prices()
		if err != nil {
			var none T
			return none, err
		}
		return get(sheet, id)
	}
}

func (r *run) since(text string) (bool, error) {
	if err := r.needProduct(); err != nil {
		return false, err
	}
	day, err := input.ParseDate(text)
	if err != nil {
		return false, input.At(r.pos(), err)
	}
	use := catalog.Use{Part: "wording", File: r.pos().File, From: day}
	reached := !r.facts.Day.Before(day)
	if reached {
		r.texts = max(r.texts, day)
	} else {
		use.From, use.Next = 0, day
	}
	if !slices.Contains(r.days, use) {
		r.days = append(r.days, use)
	}
	if len(r.days) > maxDays {
		return false, r.halt("the document asks about more than %d days", maxDays)
	}
	return reached, nil
}

func (r *run) bodyText() (*markup.Source, error) {
	if r.body == nil {
		return nil, diag.Errorf("template", r.pos(), "only a document's template can call body")
	}
	r.bodyUses++
	return r.body, nil
}

func (r *run) text(part string) (catalog.Text, error) {
	text, err := lookup(r, (*catalog.Edition).Text)(part)
	r.texts = max(r.texts, text.From)
	return text, err
}

func (r *run) include(part string, levels ...int) (*markup.Source, error) {
	text, err := r.text(part)
	if err != nil {
		return nil, err
	}
	source, err := r.expandFile(text.File, text.Source, r.data)
	if err == nil && len(levels) > 0 {
		source.Demote(max(0, min(levels[0], maxIncludeDepth)))
	}
	return source, err
}

func (r *run) part(name string, dot ...any) (*markup.Source, error) {
	file := r.project.template("parts/" + name + ".md")
	if !file.found {
		return nil, diag.Errorf("template", r.pos(), "there is no template parts/%s.md", name).
			WithHint("%s", diag.Suggest(name, r.project.templateNames("parts")))
	}
	if err := file.findings.Err(); err != nil {
		return nil, err
	}
	return r.expandFile(file.name, file.text, append(dot, r.data)[0])
}

func (r *run) logo(height float64) (*markup.Source, error) {
	source := r.source.Part()
	if r.facts == nil || r.facts.Supplier.Logo == "" {
		return source, nil
	}
	supplier := r.facts.Supplier
	pos := supplier.Keys["logo"]
	data, err := r.facts.Asset(pos.File, supplier.Logo)
	if err != nil {
		return nil, err
	}
	source.Picture(&doc.Picture{
		At: doc.At{Pos: pos}, Name: path.Base(supplier.Logo), Data: data, Alt: "Logo " + supplier.Name, Height: max(height, 0),
	})
	return source, nil
}
