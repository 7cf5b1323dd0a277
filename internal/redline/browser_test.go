//go:build proof

package redline

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"docgen/internal/browsertest"
)

func TestPageInChromium(t *testing.T) {
	report := sample(t)
	report.Base, report.Comparisons[0].Title, report.Comparisons[0].InForce = "main", "Musterstrom", true
	report.Comparisons[0].Prices, report.Comparisons[0].Effects = priceChanges(sheets(t)), yearlyEffects(sheets(t))
	html, err := report.HTML(Frame{BackURL: "../", BackText: "Zurück", Notice: "Vorschau"})
	if err != nil {
		t.Fatal(err)
	}
	page := browsertest.New(t)
	page.Show(html)
	shows := func(step, text string, want bool) {
		t.Helper()
		if strings.Contains(strings.ReplaceAll(page.Text("main"), "\u00ad", ""), text) != want {
			t.Errorf("%s: %q is shown: %v", step, text, !want)
		}
	}
	focused := func(step, want string) {
		t.Helper()
		got := browsertest.Eval[string](page, `(({id, tagName}, box) => box.top >= 0 && box.top < innerHeight ? id || tagName : "out of sight")(
			document.activeElement, document.activeElement.getBoundingClientRect())`)
		if got != want {
			t.Errorf("%s: the focus is on %s, want %s", step, got, want)
		}
	}
	const old, now, inline, folded = "mit einem Monat Frist", "mit zwei Wochen Frist", "mit einem Monatzwei Wochen Frist", "Wir liefern Ihnen Strom"

	page.CheckAccessible()
	shows("side by side", old, true)
	shows("side by side", now, true)
	shows("side by side", inline, false)
	shows("side by side", folded, false)
	if lines := browsertest.Eval[string](page, `["del", "ins"].map((tag) => getComputedStyle(document.querySelector("main " + tag)).textDecorationLine).join()`); lines != "line-through,underline" {
		t.Errorf("without colour, changes show by %q", lines)
	}

	page.Press(kb.Tab, kb.Tab, kb.Tab, kb.ArrowRight)
	focused("choosing the view", "im-text")
	shows("inline", inline, true)
	shows("inline", old, false)
	page.CheckAccessible()
	page.Press(kb.ArrowLeft, kb.Tab, kb.Tab, kb.Enter)
	focused("the button for the next change", "aenderung-1")
	page.Press("j", "j", "k")
	focused("J and K", "aenderung-2")
	if status := page.Text("output"); status != "Änderung 2 von 10" {
		t.Errorf("status: %q", status)
	}
	page.Click("nav li:nth-child(5) a")
	page.Press("j")
	focused("on from the list", "aenderung-6")

	browsertest.Eval[bool](page, `(document.querySelector("summary").focus(), true)`)
	page.Press(kb.Enter)
	shows("unfolded", folded, true)
	page.Click("#alles")
	shows("all unfolded", "Jeden Monat ist ein Abschlag fällig", true)
	page.CheckAccessible()

	printed, _ := tool(t, "page.pdf", page.Print(), "pdftotext", "page.pdf", "-")
	for text, want := range map[string]bool{old: true, now: true, folded: true, "bisher": true, "Nebeneinander": false} {
		if strings.Contains(normalized(printed), text) != want {
			t.Errorf("%q is printed: %v", text, !want)
		}
	}

	page.Resize(360, 740)
	if page.Overflows() {
		t.Error("the page is wider than a phone")
	}
	page.CheckAccessible()
	if requests := page.Requests(); len(requests) != 1 {
		t.Errorf("the page needs other files: %v", requests)
	}

	page.Resize(1280, 900)
	page.WithoutScripts()
	page.Show(html)
	page.Click("#im-text")
	shows("without scripts", inline, true)
}
