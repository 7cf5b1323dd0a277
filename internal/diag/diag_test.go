package diag_test

import (
	"strings"
	"testing"

	"docgen/internal/diag"
	"docgen/render/doc"
)

func TestPrintSortsAndShowsTheLine(t *testing.T) {
	late := diag.Errorf("b", doc.Pos{File: "a.md", Line: 2, Column: 3}, "zwei\x1b[2J").WithHint("so")
	findings := diag.List{late, diag.Warnf("a", doc.Pos{File: "a.md", Line: 1}, "eins"), late}
	var out strings.Builder
	err := diag.Print(&out, findings, func(string) (string, bool) { return "erste\nä b", true })
	want := "a.md:1: warning: eins [a]\n     1 | erste\na.md:2:3: error: zwei [2J [b]\n     2 | ä b\n       |   ^\n  hint: so\n"
	if err != nil || out.String() != want {
		t.Errorf("%v; got\n%s", err, out.String())
	}
}

func TestSuggest(t *testing.T) {
	for name, want := range map[string]string{"abg": "did you mean agb?", "Auftrg": "did you mean auftrag?", "xyz": "known are agb, auftrag"} {
		if got := diag.Suggest(name, []string{"auftrag", "agb"}); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestPrintIsCappedAndKeepsErrors(t *testing.T) {
	var findings diag.List
	for line := range 500 {
		findings.Add(diag.Warnf("slip", doc.Pos{File: "a.md", Line: line + 1}, "a warning"))
	}
	findings.Add(diag.Errorf("link", doc.Pos{File: "z.md"}, "%s", strings.Repeat("x", 5000)))
	var b strings.Builder
	if err := diag.Print(&b, findings, func(string) (string, bool) { return "", false }); err != nil {
		t.Fatal(err)
	}
	if got := b.String(); strings.Count(got, "\n") != 101 || !strings.Contains(got, "x… [link]") || !strings.Contains(got, "401 more") {
		t.Errorf("got %s", got)
	}
}

func TestRecover(t *testing.T) {
	var findings diag.List
	func() {
		defer diag.Recover(&findings)
		panic("broken")
	}()
	if !findings.Failed() || !strings.Contains(findings[0].Message, "broken") || !strings.Contains(findings[0].Hint, "TestRecover") {
		t.Errorf("got %+v", findings)
	}
}
