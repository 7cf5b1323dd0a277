package plain

import (
	"os"
	"testing"

	"docgen/render/doc"
	"docgen/render/internal/specimen"
)

func TestEveryKindOfBlock(t *testing.T) {
	want, err := os.ReadFile("testdata/specimen.txt")
	if err != nil {
		t.Fatal(err)
	}
	got := Write(doc.Info{Title: "Unterlagen"}, []*doc.Document{specimen.Rules(), specimen.Order(), specimen.Rules()})
	if string(got) != string(want) {
		t.Errorf("got\n%s", got)
	}
}

func TestAnAddressIsNamedOnce(t *testing.T) {
	for _, c := range []struct{ url, words, want string }{
		{"https://www.example.org/", "www.example.org", "www.example.org"},
		{"mailto:post@example.org", "post@example.org", "post@example.org"},
		{"mailto:post@example.org", "schreiben", "schreiben (post@example.org)"},
		{"tel:+49301234", "030 1234", "030 1234"},
		{"tel:+49301234", "anrufen", "anrufen (+49301234)"},
	} {
		if got := text(doc.Text{{Text: c.words, Link: &doc.Link{URL: c.url}}}); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
