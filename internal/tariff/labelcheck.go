package tariff

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Resolve checks the label against the scheme of the day, and sets the national mix of its year beside it.
func (f *LabelFile) Resolve(from input.Date, scheme *Scheme, national *NationalFile) (*Label, diag.List) {
	label := &Label{From: from, Year: f.Year, Mixes: slices.Clone(f.Mixes), Origins: f.Origins, Pos: f.Keys["year"]}
	findings := slices.Concat(f.checkMixes(scheme), f.checkOrigins(scheme))
	if !from.IsZero() && f.Year >= from.Year() {
		findings.Add(diag.Errorf("label-year", label.Pos, "a label of %s cannot have the figures of %d", from.ISO(), f.Year).
			WithHint("year is the year of supply, not that of publication"))
	}
	if germany, ok := national.Years[strconv.Itoa(f.Year)]; ok {
		label.Source = germany.Source
		label.Mixes = append(label.Mixes, Mix{Kind: NationalMix, Figures: germany.Figures})
	} else {
		findings.Add(diag.Errorf("label-year", label.Pos, "there is no national mix of %d to compare with", f.Year).
			WithHint("add that year to %s", national.Pos.File))
	}
	for i := range label.Mixes {
		mix := &label.Mixes[i]
		mix.Name = cmp.Or(mix.Name, scheme.Mixes[mix.Kind])
		findings.Add(mix.check(scheme)...)
	}
	for _, source := range scheme.Sources {
		row := Row{ID: source.ID, Name: source.Name}
		for _, mix := range label.Mixes {
			row.Amounts = append(row.Amounts, mix.Shares[source.ID].Amount)
		}
		label.Sources = append(label.Sources, row)
	}
	return label, findings
}

// Check finds categories that repeat and mixes without a name.
func (s Scheme) Check() diag.List {
	var findings diag.List
	ids := idSet{}
	for _, source := range s.Sources {
		findings.Add(ids.claim("source", source.ID, source.Pos)...)
	}
	for _, kind := range []MixKind{CompanyMix, ProductMix, RemainingMix, SalesMix, NationalMix} {
		if s.Mixes[kind] == "" {
			findings.Add(diag.Errorf("missing-value", s.Pos, "mixes has no name for %s", kind))
		}
	}
	return findings
}

func (f *LabelFile) checkMixes(scheme *Scheme) diag.List {
	var findings diag.List
	kinds := []string{string(CompanyMix), string(ProductMix), string(RemainingMix), string(SalesMix)}
	count := map[MixKind]int{}
	for _, mix := range f.Mixes {
		count[mix.Kind]++
		switch {
		case !slices.Contains(kinds, string(mix.Kind)):
			findings.Add(diag.Errorf("label-mixes", mix.Pos, "unknown kind of mix %q", mix.Kind).
				WithHint("%s", diag.Suggest(string(mix.Kind), kinds)))
		case count[mix.Kind] > 1 && mix.Kind != ProductMix:
			findings.Add(diag.Errorf("label-mixes", mix.Pos, "the label has a second %s mix", mix.Kind))
		case count[mix.Kind] > 1 && mix.Name == "":
			findings.Add(diag.Errorf("label-mixes", mix.Pos, "a further product mix needs a name of its own"))
		}
	}
	lacks := func(kind MixKind, why string) {
		findings.Add(diag.Errorf("label-mixes", f.Keys["mixes"], "the label lacks a mix of kind %s", kind).WithHint("%s", why))
	}
	if count[CompanyMix] == 0 {
		lacks(CompanyMix, "§ 42 Abs. 1 EnWG asks for the mix of the whole company")
	}
	switch products, remaining := count[ProductMix] > 0, count[RemainingMix] > 0; {
	case products && !remaining:
		lacks(RemainingMix, "beside product mixes, § 42 Abs. 3 EnWG asks for the mix that remains")
	case remaining && !products:
		lacks(ProductMix, "a remaining mix is what the product mixes leave")
	case !products && scheme.NeedsSalesMix && count[SalesMix] == 0:
		lacks(SalesMix, "without product mixes, § 42 Abs. 3 EnWG asks for the company's mix with the EEG share")
	}
	return findings
}

func (f *LabelFile) checkOrigins(scheme *Scheme) diag.List {
	var findings diag.List
	var shares []Share
	countries := idSet{}
	for _, origin := range f.Origins {
		findings.Add(countries.claim("country", origin.Country, origin.Pos)...)
		shares = append(shares, Share{origin.Share, origin.Pos})
	}
	if len(shares) > 0 {
		return append(findings, checkShares(shares, "the countries of origin", f.Keys["origins"])...)
	}
	for _, source := range scheme.Sources {
		if source.NeedsOrigins && slices.ContainsFunc(f.Mixes, func(mix Mix) bool { return mix.Shares[source.ID].Sign() > 0 }) {
			findings.Add(diag.Errorf("label-origins", f.Pos, "the label names no countries of origin for its share of %s", source.ID).
				WithHint("§ 42 Abs. 1 Nr. 3 EnWG asks for them; add origins, each with country and share"))
		}
	}
	return findings
}

func (m Mix) check(scheme *Scheme) diag.List {
	var findings diag.List
	var shares []Share
	for _, id := range slices.Sorted(maps.Keys(m.Shares)) {
		share := m.Shares[id]
		shares = append(shares, share)
		source, err := find(scheme.Sources, func(s Source) string { return s.ID }, id, "source", scheme.Pos.File)
		if err != nil {
			findings.Add(input.At(share.Pos, err))
		} else if source.NotInCompanyMix && m.Kind == CompanyMix && share.Sign() != 0 {
			findings.Add(diag.Errorf("label-mixes", share.Pos, "the company's mix may not hold a share of %s", id).
				WithHint("§ 42 Abs. 3 EnWG puts it in the sales mix, or in the product mixes and the remaining one"))
		}
	}
	for _, effect := range []Amount{m.CO2, m.Waste} {
		findings.Add(effect.checkUnit("g/kWh", m.Pos)...)
		if effect.Sign() < 0 {
			findings.Add(diag.Errorf("bad-value", m.Pos, "an environmental effect cannot be %s", effect))
		}
	}
	return append(findings, checkShares(shares, "the "+string(m.Kind)+" mix", m.Pos)...)
}

// checkShares lets a sum miss 100 by what rounding explains: up to half a unit of the last place for each share.
func checkShares(shares []Share, what string, pos doc.Pos) diag.List {
	var findings diag.List
	sum := NewAmount(decimal.New(0, 0))
	var rounded int64
	for _, share := range shares {
		findings.Add(share.checkUnit("%", share.Pos)...)
		if share.Sign() < 0 || share.value.GreaterThan(hundred()) {
			findings.Add(diag.Errorf("label-sum", share.Pos, "a share cannot be %s %%", share.Amount))
		}
		if share.Sign() != 0 {
			rounded++
		}
		sum = sum.Plus(share.Amount)
	}
	// Labels are published with a decimal, so whole numbers are taken as exact to it.
	tolerance := decimal.New(5*rounded, -int32(max(sum.Decimals(), 1))-1)
	if sum.value.Sub(hundred()).Abs().GreaterThan(tolerance) {
		findings.Add(diag.Errorf("label-sum", pos, "the shares of %s add up to %s %%", what, sum).
			WithHint("rounding explains no more than %s either side of 100; look for a slip or a missing share", NewAmount(tolerance)))
	}
	return findings
}
