package compose

import (
	"cmp"
	"slices"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// PackName is the name of the file that holds a product's whole pack.
const PackName = "vertragsunterlagen"

// plan is documents.yaml.
type plan struct {
	Documents []kind   `yaml:"documents"`
	Pack      []string `yaml:"pack"`
	Pos       doc.Pos
}

// kind describes a document that a product can have.
type kind struct {
	Name        string       `yaml:"name,required,plain"`
	Part        string       `yaml:"part,plain"`
	Template    string       `yaml:"template"`
	Letterhead  string       `yaml:"letterhead"`
	DatedBy     string       `yaml:"dated_by,plain"`
	Pages       int          `yaml:"pages"`
	Text        doc.TextSize `yaml:"text"`
	SentBack    bool         `yaml:"sent_back"`
	PerCustomer bool         `yaml:"per_customer"`
	Enclosure   string       `yaml:"enclosure,plain"`
	FoldMarks   []float64    `yaml:"fold_marks"`
	Pos         doc.Pos
}

func (p *Project) readPlan() diag.List {
	file := p.template("documents.yaml")
	findings := slices.Concat(file.findings, input.DecodeYAML(file.name, file.text, 1, &p.plan))
	if tooMany := checkCount(max(len(p.plan.Documents), len(p.plan.Pack)), p.plan.Pos); tooMany != nil {
		return tooMany
	}
	seen := map[string]bool{}
	for _, k := range p.plan.Documents {
		findings.Add(checkName(k.Name, k.Pos)...)
		if seen[k.Name] {
			findings.Add(diag.Errorf("documents", k.Pos, "the document %s is listed twice", k.Name))
		}
		if !markup.IsDocumentSize(k.Text) {
			findings.Add(diag.Errorf("documents", k.Pos, "text cannot be %q", k.Text).WithHint("write body, terms or form"))
		}
		seen[k.Name] = true
	}
	return findings
}

// checkName keeps a document's name fit for a file on any system, and apart from the names that build adds.
func checkName(name string, pos doc.Pos) diag.List {
	if name == "" || strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789-_") != "" ||
		name == PackName || name == "manifest" || strings.HasSuffix(name, "-druck") {
		return diag.List{diag.Errorf("documents", pos, "%q cannot be a document's name", name).
			WithHint("use lower-case letters without umlauts, digits and hyphens; %s, manifest and *-druck are taken", PackName)}
	}
	return nil
}

func (p *Project) kind(name string) kind {
	k := kind{Name: name}
	if i := slices.IndexFunc(p.plan.Documents, func(k kind) bool { return k.Name == name }); i >= 0 {
		k = p.plan.Documents[i]
	}
	k.Part = cmp.Or(k.Part, name)
	k.DatedBy = cmp.Or(k.DatedBy, k.Part)
	k.Letterhead = cmp.Or(k.Letterhead, "letterhead.md")
	if k.Template == "" {
		if k.Template = name + ".md"; !p.template(k.Template).found {
			k.Template = "document.md"
		}
	}
	return k
}

// documentsOf gives the names of the documents that a product has on a day, without those made for each customer.
func (p *Project) documentsOf(facts *catalog.Edition) ([]string, diag.List) {
	var names []string
	var findings diag.List
	if listed := facts.Product.Documents; len(listed) > 0 {
		for _, name := range listed {
			findings.Add(checkName(name, facts.Product.Pos)...)
			if !p.kind(name).PerCustomer && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
		return names, findings
	}
	for _, k := range p.plan.Documents {
		if !k.PerCustomer && facts.HasText(cmp.Or(k.Part, k.Name)) {
			names = append(names, k.Name)
		}
	}
	if len(names) == 0 {
		findings.Add(diag.Errorf("documents", facts.Product.Pos, "the product has no document").
			WithHint("add a text such as preisblatt.md or agb.md beside product.yaml"))
	}
	return names, findings
}

// packOf gives the order of the pack. A document that no plan names comes last, so that the pack loses none.
func (p *Project) packOf(product *catalog.Product, documents []string) ([]string, diag.List) {
	var findings diag.List
	if len(product.Pack) > 0 {
		for _, name := range product.Pack {
			if !slices.Contains(documents, name) {
				findings.Add(diag.Errorf("documents", product.Pos, "the pack names %s, which the product does not have", name).
					WithHint("%s", diag.Suggest(name, documents)))
			}
		}
		return product.Pack, findings
	}
	known := slices.Clone(documents)
	for _, k := range p.plan.Documents {
		known = append(known, k.Name)
	}
	var pack []string
	for _, name := range p.plan.Pack {
		switch {
		case !slices.Contains(known, name):
			findings.Add(diag.Errorf("documents", p.plan.Pos, "the pack names %s, which is no document", name).WithHint("%s", diag.Suggest(name, known)))
		// What stands twice only because the product lacks the document in between is printed once.
		case slices.Contains(documents, name) && (len(pack) == 0 || pack[len(pack)-1] != name):
			pack = append(pack, name)
		}
	}
	for _, name := range documents {
		if !slices.Contains(pack, name) && p.kind(name).Pos.File == "" {
			pack = append(pack, name)
		}
	}
	return pack, findings
}
