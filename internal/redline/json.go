package redline

import (
	"docgen/internal/input"
	"docgen/internal/jsontext"
	"docgen/internal/tariff"
)

type jsonReport struct {
	Base     string        `json:"base,omitempty"`
	Summary  tally         `json:"summary"`
	Editions []jsonEdition `json:"editions"`
	Changes  []jsonChange  `json:"changes"`
}

type jsonEdition struct {
	Product   string         `json:"product,omitempty"`
	ValidFrom input.Date     `json:"valid_from,omitempty"`
	InForce   bool           `json:"already_in_force,omitempty"`
	Old       string         `json:"old"`
	New       string         `json:"new"`
	Documents []jsonDocument `json:"documents"`
	Effects   []jsonEffect   `json:"yearly_cost,omitempty"`
}

type jsonDocument struct {
	Name     string  `json:"name"`
	Summary  tally   `json:"summary"`
	Followed []Shift `json:"followed_references,omitempty"`
	Redated  []Shift `json:"own_dates,omitempty"`
}

type jsonChange struct {
	Product   string     `json:"product,omitempty"`
	ValidFrom input.Date `json:"valid_from,omitempty"`
	Document  string     `json:"document"`
	Kind      Kind       `json:"kind"`
	Old       string     `json:"old"`
	New       string     `json:"new"`
	OldText   string     `json:"old_text"`
	NewText   string     `json:"new_text"`
	Place     string     `json:"place"`
	Edited    bool       `json:"edited,omitempty"`
	Flags     []Flag     `json:"flags,omitempty"`
	Phrases   []Shift    `json:"phrases,omitempty"`
	Retargets []Shift    `json:"retargets,omitempty"`
	Entered   []string   `json:"entered_ranges,omitempty"`
	Left      []string   `json:"left_ranges,omitempty"`
	File      string     `json:"file,omitempty"`
	Line      int        `json:"line,omitempty"`
	*jsonPrice
}

type jsonPrice struct {
	Tariff string      `json:"tariff"`
	ID     string      `json:"id"`
	Unit   tariff.Unit `json:"unit"`
	Net    jsonFigures `json:"net"`
	Gross  jsonFigures `json:"gross"`
}

type jsonEffect struct {
	Tariff string `json:"tariff"`
	KWh    int    `json:"kwh"`
	jsonFigures
}

type jsonFigures struct {
	Old        tariff.Amount `json:"old"`
	New        tariff.Amount `json:"new"`
	Difference tariff.Amount `json:"difference"`
	Percent    tariff.Amount `json:"percent"`
}

func figuresJSON(c tariff.Change, commensurable bool) jsonFigures {
	if !commensurable {
		return jsonFigures{Old: c.Old, New: c.New}
	}
	return jsonFigures{c.Old, c.New, c.Difference(), c.Percent()}
}

func priceJSON(c *Comparison, p PriceChange) jsonChange {
	shown := p.shown()
	price := &jsonPrice{ID: shown.ID, Unit: shown.Unit, Net: figuresJSON(p.Net(), p.commensurable()), Gross: figuresJSON(p.Gross(), p.commensurable())}
	if p.Tariff != nil {
		price.Tariff = p.Tariff.ID
	}
	return jsonChange{
		Product: c.Product, ValidFrom: c.Day, Document: priceSheet, Kind: Price, OldText: priceText(p.Old), NewText: priceText(p.New),
		Place: p.name(), Flags: []Flag{Amount}, File: shown.Pos.File, Line: shown.Pos.Line, jsonPrice: price,
	}
}

// JSON gives the report for programs. Nothing is folded there: each document lists all its changes.
func (r *Report) JSON() ([]byte, error) {
	report := jsonReport{Base: r.Base, Summary: tally{}, Editions: []jsonEdition{}, Changes: []jsonChange{}}
	for _, c := range r.Comparisons {
		edition := jsonEdition{Product: c.Product, ValidFrom: c.Day, InForce: c.InForce, Old: c.Old.Name, New: c.New.Name, Documents: []jsonDocument{}}
		for _, p := range c.Prices {
			report.Summary[Price]++
			report.Changes = append(report.Changes, priceJSON(c, p))
		}
		for _, e := range c.Effects {
			edition.Effects = append(edition.Effects, jsonEffect{e.Tariff.ID, e.KWh, figuresJSON(e.Cost, true)})
		}
		for _, d := range c.Documents {
			if d.Differs() {
				edition.Documents = append(edition.Documents, jsonDocument{d.Name, tally{}.add(d.Changes), d.Followed, d.Redated})
			}
			report.Summary.add(d.Changes)
			for _, change := range d.Changes {
				report.Changes = append(report.Changes, jsonChange{
					Product: c.Product, ValidFrom: c.Day, Document: d.Name, Kind: change.Kind,
					Old: change.Old, New: change.New, OldText: change.OldText, NewText: change.NewText,
					Place: english.place(change), Edited: change.Edited, Flags: change.Flags, Phrases: change.phrases(),
					Retargets: change.Retargets, Entered: change.Entered, Left: change.Left, File: change.Pos.File, Line: change.Pos.Line,
				})
			}
		}
		report.Editions = append(report.Editions, edition)
	}
	return jsontext.Marshal(report)
}

// phrases lists the words that gave way to others, within a clause that both versions have.
func (c *Change) phrases() []Shift {
	if c.Kind == Added || c.Kind == Removed {
		return nil
	}
	var phrases []Shift
	for _, r := range c.rows {
		for _, s := range r.segments {
			if s.kind == replaced {
				phrases = append(phrases, Shift{normalized(s.old.String()), normalized(s.new.String())})
			}
		}
	}
	return phrases
}
