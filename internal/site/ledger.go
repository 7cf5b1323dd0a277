package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"docgen/internal/input"
)

const (
	ledgerFile = "archive.json"
	// ledgerFormat rises if an older docgen would lose something by rewriting the file.
	ledgerFormat = 1
)

// ledger is all that a site remembers. Its pages follow from it and the day, so they outlive the content.
// Templates see the exported fields of the types in it.
type ledger struct {
	Format   int        `json:"format"`
	Preview  bool       `json:"preview"`
	FeedID   string     `json:"feed_id,omitempty"`
	Products []*product `json:"products"`
	// Derived has the checksum of each file that docgen wrote and may replace or remove: pages, indexes and copies.
	Derived map[string]string `json:"derived"`
}

type product struct {
	ID          string     `json:"product"`
	Name        string     `json:"name"`
	Description string     `json:"description,omitempty"`
	End         input.Date `json:"end,omitzero"`
	Supplier    supplier   `json:"supplier"`
	// Editions are oldest first.
	Editions []*edition `json:"editions"`
}

type supplier struct {
	Name       string `json:"name"`
	Address    string `json:"address"`
	Phone      string `json:"phone,omitempty"`
	Email      string `json:"email,omitempty"`
	Register   string `json:"register,omitempty"`
	Management string `json:"management,omitempty"`
	VATID      string `json:"vat_id,omitempty"`
	Notice     string `json:"notice,omitempty"`
	// Logo is the path of a picture, for as long as the content has the product.
	Logo string `json:"logo,omitempty"`
	// Accent and Tint are empty where the theme's colours would be hard to read.
	Accent string `json:"accent,omitempty"`
	Tint   string `json:"tint,omitempty"`
}

type edition struct {
	ValidFrom input.Date `json:"valid_from"`
	// Withdrawn is the day on which an announced edition left the content. It then never takes effect.
	Withdrawn input.Date `json:"withdrawn,omitzero"`
	// Releases are the first publication and its corrections. The last one holds.
	Releases []*release `json:"releases"`
	Changes  *changes   `json:"changes,omitempty"`
}

// release is one folder of files that never change.
type release struct {
	Folder    string     `json:"folder"`
	Published input.Date `json:"published"`
	// Reason and Correction, the redline against the release before, are a correction's.
	Reason     string `json:"reason,omitempty"`
	Correction *file  `json:"correction,omitempty"`
	Digest     string `json:"digest"`
	Wording    file   `json:"wording"`
	// Prices is nil for a product without a price sheet.
	Prices    *prices    `json:"prices,omitempty"`
	Documents []document `json:"documents"`
}

type document struct {
	Name      string     `json:"document"`
	Title     string     `json:"title"`
	ValidFrom input.Date `json:"valid_from"`
	Revised   input.Date `json:"revised,omitzero"`
	Pages     int        `json:"pages"`
	PDF       file       `json:"pdf"`
	HTML      file       `json:"html"`
}

type file struct {
	// Path starts at the site's root.
	Path   string `json:"path"`
	Bytes  int    `json:"bytes"`
	SHA256 string `json:"sha256"`
}

// changes is the redline against the edition before.
type changes struct {
	Path string `json:"path"`
	// Old and New are the digests that were compared. The page is kept for as long as they hold.
	Old string `json:"old"`
	New string `json:"new"`
	// Titles are those of the documents that changed in more than dates and numbering.
	Titles []string `json:"titles"`
}

func readLedger(site fs.FS) (*ledger, error) {
	data, err := fs.ReadFile(site, ledgerFile)
	if errors.Is(err, fs.ErrNotExist) {
		return &ledger{Format: ledgerFormat}, nil
	}
	if err != nil {
		return nil, err
	}
	return parseLedger(data)
}

func parseLedger(data []byte) (*ledger, error) {
	l := new(ledger)
	err := json.Unmarshal(data, l)
	if l.Format > ledgerFormat {
		return nil, fmt.Errorf("it has format %d, which needs a newer docgen", l.Format)
	}
	if err != nil {
		return nil, err
	}
	hollow := func(e *edition) bool { return e == nil || len(e.Releases) == 0 || slices.Contains(e.Releases, nil) }
	if l.Format != ledgerFormat || slices.ContainsFunc(l.Products, func(p *product) bool {
		return p == nil || len(p.Editions) == 0 || slices.ContainsFunc(p.Editions, hollow)
	}) {
		return nil, errors.New("it is not a record that docgen wrote")
	}
	return l, nil
}

// product gives nil if there is none.
func (l *ledger) product(id string) *product {
	for _, p := range l.Products {
		if p.ID == id {
			return p
		}
	}
	return nil
}

// edition gives nil if there is none, or no product.
func (p *product) edition(day input.Date) *edition {
	if p == nil {
		return nil
	}
	for _, e := range p.Editions {
		if e.ValidFrom == day {
			return e
		}
	}
	return nil
}

// Release gives the words that hold: the last correction, if there is one.
func (e *edition) Release() *release { return e.Releases[len(e.Releases)-1] }

// permanent gives every file that never changes.
func (l *ledger) permanent() []file {
	var files []file
	for _, p := range l.Products {
		for _, e := range p.Editions {
			for _, r := range e.Releases {
				files = append(files, r.files()...)
			}
		}
	}
	return files
}

func (r *release) files() []file {
	files := []file{r.Wording}
	if r.Correction != nil {
		files = append(files, *r.Correction)
	}
	for _, d := range r.Documents {
		files = append(files, d.PDF, d.HTML)
	}
	return files
}
