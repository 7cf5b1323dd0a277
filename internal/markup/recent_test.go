package markup_test

import (
	"fmt"
	"slices"
	"sync"
	"testing"

	"docgen/internal/markup"
	"docgen/render/doc"
)

func TestSourcesThatShareTheirSyntaxKeepTheirOwnValuesAndPlaces(t *testing.T) {
	var group sync.WaitGroup
	for i := range 50 {
		group.Go(func() {
			name, at := fmt.Sprint("Kunde *", i), doc.Pos{File: fmt.Sprint(i, ".md"), Line: i + 1, Column: 1}
			source := markup.NewSource()
			source.Typed("Guten Tag **", at)
			source.Value(name, at)
			source.Typed("**.\n\n| a |\n| - |\n| b |\n", at)
			draft, findings := markup.Parse(source, markup.Settings{})
			texts := slices.Collect(doc.Texts(draft.Document.Blocks))
			if len(findings) > 0 || len(texts) != 3 || texts[0].String() != "Guten Tag "+name+"." || texts[0][0].Pos != at {
				t.Errorf("%s: got %+v, %v", name, texts, findings)
			}
		})
	}
	group.Wait()
}
