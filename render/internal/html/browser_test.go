//go:build proof

package html

import (
	"strings"
	"testing"

	"docgen/internal/browsertest"
	"docgen/render/doc"
	"docgen/render/internal/specimen"
)

func TestInChromium(t *testing.T) {
	browser := browsertest.New(t)
	for _, documents := range [][]*doc.Document{{specimen.Rules()}, {specimen.Order()}, {specimen.Rules(), specimen.Order()}} {
		browser.Show([]byte(page(t, doc.Info{Title: "Unterlagen"}, documents...)))
		for _, width := range []int64{1280, 320} {
			browser.Resize(width, 800)
			if browser.CheckAccessible(); browser.Overflows() {
				t.Errorf("the page is wider than a window of %d pixels", width)
			}
		}
	}
	browser.Click(`label:has([name="bestellung--eilig"])`)
	if !browsertest.Eval[bool](browser, `document.querySelector('[name="bestellung--eilig"]').checked`) {
		t.Error("a click on its label did not tick the box")
	}
	for _, request := range browser.Requests() {
		if !strings.HasPrefix(request, "file:") && !strings.HasPrefix(request, "data:") {
			t.Errorf("the page asked for %s", request)
		}
	}
}
