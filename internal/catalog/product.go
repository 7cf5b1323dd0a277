package catalog

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

// Kind is the legal kind of a supply, which decides the rules that apply to it.
type Kind string

// The kinds of supply.
const (
	SpecialContract  Kind = "sondervertrag"
	BasicSupply      Kind = "grundversorgung"
	SubstituteSupply Kind = "ersatzversorgung"
)

// Product is product.yaml.
type Product struct {
	// ID is the name of the product's folder.
	ID   string `yaml:"-"`
	Name string `yaml:"name,required"`
	// Description is a line about the product. It may be empty.
	Description string
	Supplier    string `yaml:"supplier,required,plain"`
	Kind        Kind   `yaml:"kind,plain"`
	// Start is the first day, by default that of the first prices. End is the last day, or zero.
	Start, End input.Date
	// Documents and Pack are nil where the defaults of the templates hold.
	Documents []string `yaml:"documents,plain"`
	Pack      []string `yaml:"pack,plain"`
	// Consumptions are the kWh for which the price sheet shows the yearly cost, if it is to.
	Consumptions []int
	// NTShare is the off-peak share of a typical consumption, in per cent.
	NTShare tariff.Amount `yaml:"nt_share"`
	Keys    input.Positions
	Pos     doc.Pos
}

// Contact is a name with the ways to reach it. All but the name may be empty.
type Contact struct {
	Name     string `yaml:"name,required"`
	Street   string
	Postcode string `yaml:"postcode,plain"`
	City     string
	Phone    string
	Fax      string
	Email    string `yaml:"email,plain"`
	Web      string `yaml:"web,plain"`
	// Register is the court and number of the commercial register.
	Register string
	Keys     input.Positions
	Pos      doc.Pos
}

// String gives the name.
func (c Contact) String() string { return c.Name }

// Address gives the postal address on one line: "Musterweg 1, 12345 Musterstadt".
func (c Contact) Address() string {
	town := strings.TrimSpace(c.Postcode + " " + c.City)
	if c.Street == "" || town == "" {
		return c.Street + town
	}
	return c.Street + ", " + town
}

// Supplier is supplier.yaml.
type Supplier struct {
	// ID is the name of the supplier's folder.
	ID      string `yaml:"-"`
	Contact `yaml:",inline"`
	// ShortName defaults to Name.
	ShortName  string `yaml:"short_name"`
	Management string
	VATID      string `yaml:"vat_id,plain"`
	CreditorID string `yaml:"creditor_id,plain"`
	Bank       string
	IBAN       string `yaml:"iban,plain"`
	BIC        string `yaml:"bic,plain"`
	// Notice is a line for every page's footer.
	Notice string
	// Logo names a picture in the supplier's folder: Asset(Pos.File, Logo) reads it.
	Logo string `yaml:"logo,plain"`
}

// Product reads a product's product.yaml.
func (c *Catalog) Product(id string) (*Product, error) {
	id = input.Plain(id)
	own, ok := c.products[id]
	if !ok {
		return nil, diag.Errorf("unknown-product", doc.Pos{}, "there is no product %q", id).
			WithHint("%s", cmp.Or(diag.Suggest(id, c.Products()), "add a folder for it to "+c.name(productsFolder)))
	}
	product, findings := memo(c, memoKey{file: own.folder}, func() (*Product, diag.List) { return c.readProduct(id, own) })
	if findings.Failed() {
		return nil, findings
	}
	return product, nil
}

func (c *Catalog) readProduct(id string, own *place) (*Product, diag.List) {
	versions := own.parts[partKey{productPart, dataFile}]
	if len(versions) == 0 || !versions[0].from.IsZero() {
		return nil, diag.List{diag.Errorf("missing-part", doc.Pos{File: c.name(own.folder)}, "the product has no product.yaml").
			WithHint("add that single file, with the keys name and supplier")}
	}
	p := &Product{ID: id, Kind: SpecialContract}
	findings := c.decode(versions[0].file, p)
	if findings.Failed() {
		return nil, findings
	}
	fail := func(key, hint, format string, args ...any) {
		findings.Add(diag.Errorf("bad-value", cmp.Or(p.Keys[key], p.Pos), format, args...).WithHint("%s", hint))
	}
	if c.suppliers[p.Supplier] == nil {
		fail("supplier", diag.Suggest(p.Supplier, c.Suppliers()), "there is no folder %s", c.name(path.Join(suppliersFolder, p.Supplier)))
	}
	if kinds := []string{string(SpecialContract), string(BasicSupply), string(SubstituteSupply)}; !slices.Contains(kinds, string(p.Kind)) {
		fail("kind", diag.Suggest(string(p.Kind), kinds), "unknown kind %q", p.Kind)
	}
	if p.Start = cmp.Or(p.Start, own.firstDay()); p.Start.IsZero() {
		fail("start", "add a line such as start: 2026-01-01, or date its prices", "the product has no first day")
	}
	if !p.End.IsZero() && p.End.Before(p.Start) {
		fail("end", "", "the product ends on %s, before it starts on %s", p.End.ISO(), p.Start.ISO())
	}
	if share := p.NTShare.Decimal(); !share.IsZero() && (share.LessThan(decimal.New(1, 0)) || share.GreaterThan(decimal.New(100, 0))) {
		fail("nt_share", "give it in per cent, such as 40", "%s is no share of a consumption", p.NTShare)
	}
	if slices.ContainsFunc(p.Consumptions, func(kWh int) bool { return kWh < 0 }) {
		fail("consumptions", "", "a consumption cannot be negative")
	}
	return p, findings
}

// firstDay is that of the first prices, or else of the place's oldest dated file.
func (p *place) firstDay() input.Date {
	if prices := p.parts[partKey{PricesPart, dataFile}]; len(prices) > 0 && !prices[0].from.IsZero() {
		return prices[0].from
	}
	var first input.Date
	for _, versions := range p.parts {
		first = earliest(first, versions[0].from)
	}
	return first
}

// earliest gives the earlier of two days, of which zero is never.
func earliest(a, b input.Date) input.Date {
	if a.IsZero() || !b.IsZero() && b.Before(a) {
		return b
	}
	return a
}

func (c *Catalog) supplier(id, file string) (*Supplier, diag.List) {
	return memo(c, memoKey{file: file}, func() (*Supplier, diag.List) {
		s := &Supplier{ID: id}
		findings := c.decode(file, s)
		s.ShortName = cmp.Or(s.ShortName, s.Name)
		return s, findings
	})
}
