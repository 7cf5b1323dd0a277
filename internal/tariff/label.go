package tariff

import (
	"docgen/internal/input"
	"docgen/render/doc"
)

// Label is the electricity label of § 42 EnWG, in the shape of its charts: a column for each mix, a row for each source.
type Label struct {
	// From is the day on which the label was published, and Year the year that its figures are of.
	From input.Date
	Year int
	// Mixes are the supplier's, then the national one.
	Mixes []Mix
	// Sources are the categories under their names of the day, with a share in per cent for each mix. Those that no mix
	// has are among them, so that each keeps its place, and with it its colour, from label to label.
	Sources []Row
	// Origins are the countries in which the electricity with guarantees of origin was generated.
	Origins []Origin
	// Source credits the national figures.
	Source string
	Pos    doc.Pos
}

// MixKind is one of the mixes that § 42 EnWG knows.
type MixKind string

// Every label has the company's mix and the national one. Between them stand the mixes of its products and what remains,
// or else the sales mix.
const (
	CompanyMix   MixKind = "company"
	ProductMix   MixKind = "product"
	RemainingMix MixKind = "remaining"
	SalesMix     MixKind = "sales"
	NationalMix  MixKind = "national"
)

// Mix is one column of a label.
type Mix struct {
	Kind MixKind `yaml:"kind,required,plain"`
	// Name defaults to the one that the Scheme gives its kind. Note may be empty.
	Name, Note string
	Figures    `yaml:",inline"`
}

// Figures are the shares of a mix, in per cent by source, and its effects, in g/kWh.
type Figures struct {
	Shares map[string]Share `yaml:"shares,required"`
	CO2    Amount           `yaml:"co2,required"`
	Waste  Amount           `yaml:"waste,required"`
	Pos    doc.Pos
}

// Share is a percentage with its place.
type Share struct {
	Amount
	Pos doc.Pos
}

// Origin is a country's share, in per cent, of the electricity with guarantees of origin.
type Origin struct {
	Country string `yaml:"country,required"`
	Share   Amount `yaml:"share,required"`
	Pos     doc.Pos
}

// LabelFile is a supplier's label as typed.
type LabelFile struct {
	Year    int   `yaml:"year,required"`
	Mixes   []Mix `yaml:"mixes,required"`
	Origins []Origin
	Keys    input.Positions
	Pos     doc.Pos
}

// NationalFile holds Germany's generation mix for each year. A label takes that of its own year.
type NationalFile struct {
	Years map[string]NationalYear `yaml:"years,required"`
	Pos   doc.Pos
}

// NationalYear is the national mix of one year.
type NationalYear struct {
	Source  string `yaml:"source,required"`
	Figures `yaml:",inline"`
}

// Scheme is what § 42 EnWG asks of a label from a given day on.
type Scheme struct {
	Sources []Source `yaml:"sources,required"`
	// Mixes names each kind of mix.
	Mixes map[MixKind]string `yaml:"mixes,required"`
	// NeedsSalesMix says that a supplier without product mixes must show a sales mix.
	NeedsSalesMix bool `yaml:"needs_sales_mix"`
	Pos           doc.Pos
}

// Source is a category of energy source.
type Source struct {
	ID   string `yaml:"id,required,plain"`
	Name string `yaml:"name,required"`
	// NotInCompanyMix marks the share that only the other mixes show.
	NotInCompanyMix bool `yaml:"not_in_company_mix"`
	// NeedsOrigins marks the category whose countries of origin a label must name.
	NeedsOrigins bool `yaml:"needs_origins"`
	Pos          doc.Pos
}
