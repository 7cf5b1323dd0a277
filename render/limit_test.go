package render

import (
	"bytes"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"

	"docgen/render/doc"
)

func TestLimits(t *testing.T) {
	drawing := &doc.Picture{Height: 5, Data: []byte(`<svg viewBox="0 0 9 9"><path d="M0 0` + strings.Repeat("l1 1l-1-1", 5000) + `"/></svg>`)}
	page := []doc.Block{&doc.Paragraph{Text: doc.Plain("a")}, &doc.Break{Page: true}}
	var encoded bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, image.NewGray(image.Rect(0, 0, 4200, 4200))); err != nil {
		t.Fatal(err)
	}
	var photos []doc.Block
	for i := range byte(3) {
		photos = append(photos, &doc.Picture{Data: append(slices.Clone(encoded.Bytes()), i)})
	}
	r := pdfRenderer(t)
	for _, c := range []struct {
		document doc.Document
		want     string
		unpaged  bool
	}{
		{doc.Document{Blocks: slices.Repeat(page, maxPages+1)}, "2000 pages", false},
		{doc.Document{Blocks: slices.Repeat(page, 101), Footer: []doc.Block{drawing}}, "path segments", false},
		{doc.Document{Blocks: slices.Repeat([]doc.Block{drawing}, 101)}, "path segments", true},
		{doc.Document{Blocks: photos}, "50 million pixels", true},
	} {
		_, err := r.Typeset(&c.document)
		errs := []error{err}
		if c.unpaged {
			_, ofHTML := HTML(r.theme, doc.Info{}, &c.document)
			_, ofWord := Word(r.theme, doc.Info{}, &c.document)
			errs = append(errs, ofHTML, ofWord)
		}
		for _, err := range errs {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %s", err, c.want)
			}
		}
	}
}
