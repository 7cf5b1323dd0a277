package check

import (
	"testing"

	"docgen/internal/input"
)

func TestBuiltInLawIsSound(t *testing.T) {
	var all law
	if findings := input.DecodeYAML("recht.yaml", builtInLaw, 1, &all); len(findings) > 0 || len(all.Expired) == 0 {
		t.Errorf("%d rules, %v", len(all.Expired), findings)
	}
}

func TestListedFindsWholeWordsOnly(t *testing.T) {
	for word, want := range map[string]bool{"anden": true, "an": true, "den": true, "zu": true, "and": false, "en": false, "u": false, "": false} {
		if got := listed(" anden an den zu ", word); got != want {
			t.Errorf("%q: got %t", word, got)
		}
	}
}
