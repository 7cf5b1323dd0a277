package site

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"slices"

	"docgen/internal/build"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/render/doc"
)

type fingerprint [sha256.Size]byte

// Cache keeps the files of editions from one run to the next, so that a change sets only the editions that it reaches.
// The zero value is ready. It serves one run at a time.
type Cache struct {
	builder        build.Builder
	themes         map[*doc.Theme]fingerprint
	fresh, earlier map[fingerprint]rendering
}

type rendering struct {
	files    []build.File
	findings diag.List
}

// Next gives a cache for content that was read anew. What one cache was not asked for, the next one forgets.
func (c *Cache) Next() *Cache { return &Cache{earlier: c.fresh} }

// render gives each document's PDF, followed by its HTML.
func (c *Cache) render(e *compose.Edition) ([]build.File, diag.List) {
	if c.fresh == nil {
		c.fresh, c.themes = map[fingerprint]rendering{}, map[*doc.Theme]fingerprint{}
	}
	key, err := c.fingerprint(e)
	if err != nil {
		return nil, diag.From(err)
	}
	result, known := c.fresh[key]
	if !known {
		if result, known = c.earlier[key]; !known {
			result.files, result.findings = c.builder.Render(e, build.Options{Formats: []build.Format{build.PDF, build.HTML}})
		}
		c.fresh[key] = result
	}
	return result.files, slices.Clone(result.findings)
}

// fingerprint covers all that build.Builder.Render reads of an edition.
func (c *Cache) fingerprint(e *compose.Edition) (fingerprint, error) {
	var themeErr error
	if _, known := c.themes[e.Theme]; !known {
		c.themes[e.Theme], themeErr = fingerprintOf(e.Theme)
	}
	documents, findings := e.Documents()
	inputs := []any{c.themes[e.Theme], e.Product.Name, e.Supplier.Name, e.Pack, findings}
	for _, d := range documents {
		inputs = append(inputs, d.Name, d.ValidFrom, d.Revised, d.Tree)
	}
	key, err := fingerprintOf(inputs)
	return key, errors.Join(themeErr, err)
}

func fingerprintOf(value any) (fingerprint, error) {
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode(value)
	return fingerprint(hash.Sum(nil)), err
}
