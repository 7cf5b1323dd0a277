package unpaged

import (
	"strings"
	"testing"

	"docgen/render/doc"
)

func TestTextKeepsAllButThePageCount(t *testing.T) {
	for footer, want := range map[string]string{
		"Stand 1. März · Seite # von #": "Stand 1. März",
		"Seite # | Stand 1. März":       "Stand 1. März",
		"AGB · Seite # · Muster":        "AGB · Muster",
		"Muster\nSeite #":               "Muster",
		"Seite #\nMuster":               "Muster",
		"#/#":                           "",
		"AGB · Muster":                  "AGB · Muster",
	} {
		var text doc.Text
		for i, part := range strings.Split(footer, "#") {
			if i > 0 {
				text = append(text, doc.Span{Kind: doc.PageNumber})
			}
			text = append(text, doc.Span{Text: part})
		}
		if got := Text(text).String(); got != want {
			t.Errorf("%q: got %q, want %q", footer, got, want)
		}
	}
}

func TestOnlyEqualDocumentsAreLeftOut(t *testing.T) {
	first, again, other := &doc.Document{Name: "brief"}, &doc.Document{Name: "brief"}, &doc.Document{Name: "brief", Title: "Zweiter"}
	if got := Documents([]*doc.Document{first, other, again, first}); len(got) != 2 || got[0] != first || got[1] != other {
		t.Errorf("got %v", got)
	}
}
