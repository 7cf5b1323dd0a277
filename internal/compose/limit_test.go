package compose_test

import (
	"fmt"
	"strings"
	"testing"

	"docgen/internal/input"
)

func TestTemplateLimits(t *testing.T) {
	repeat := strings.Repeat
	const large = `{{ $a := "x" }}{{ range 15 }}{{ $a = print $a $a }}{{ end }}`
	for _, c := range [][2]string{
		{repeat("a ", 1<<20+1), "more than 2 MiB"},
		{repeat("\n", 50_001), "more than 50000 lines"},
		{repeat("{{1}}", 50_001), "more than 50000 actions"},
		{repeat("{{ $a := 1 }}", 501), "more than 500 variables"},
		{repeat("{{ if 1 }}", 42) + repeat("{{ end }}", 42), "nested more than 40"},
		{"{{ " + repeat("(", 20_000) + "1" + repeat(")", 20_000) + " }}", "expression depth"},
		{"{{ range 2000 }}" + repeat("\n", 1000) + "{{ end }}", "steps"},
		{"{{ range 2000 }}{{ $a := or " + repeat("1 ", 1000) + "}}{{ end }}", "steps"},
		{large + "{{ range 5000 }}{{ $b := trim $a }}{{ end }}", "steps"},
		{large + "{{ range 5000 }}{{ $b := $a | len }}{{ end }}", "steps"},
		{"{{ $a := list 1 }}{{ range 99 }}{{ $a = list $a $a }}{{ end }}{{ eq $a $a }}", "larger than 64 KiB"},
		{"{{ range 40000 }}{{ if and false (composition \"a\") }}{{ end }}{{ end }}", "steps"},
		{`{{ range $i := 200 }}{{ if since ($.Day.AddDays $i).ISO }}{{ end }}{{ end }}`, "more than 100 days"},
		{large + "{{ range 100 }}{{ $a }}{{ end }}", "more than 2 MiB"},
	} {
		findings := document(t, open(t, product+"agb.md", c[0]), "agb", "2025-01-01").Findings
		if !findings.Failed() || !strings.Contains(findings.Error(), c[1]) {
			t.Errorf("%.80q\ngives %.200v\nwant  %s", c[0], findings, c[1])
		}
	}
}

func TestIncludeLimits(t *testing.T) {
	for _, c := range []struct {
		levels, times int
		last, want    string
	}{
		{30, 1, "a", "nested more than 20 deep"},
		{18, 2, "a", "steps"},
		{18, 2, "{{ nichts }}{{ .Nichts }}", "there is no function nichts"},
		{1, 1, `{{ clause "k0" }}`, "content/shared/klauseln/k0.md → content/shared/klauseln/k1.md → content/shared/klauseln/k0.md"},
	} {
		files := []string{product + "agb.md", `{{ clause "k0" }}`, fmt.Sprintf("shared/klauseln/k%d.md", c.levels), c.last}
		for i := range c.levels {
			files = append(files, fmt.Sprintf("shared/klauseln/k%d.md", i), strings.Repeat(fmt.Sprintf(`{{ clause "k%d" }} `, i+1), c.times))
		}
		findings := document(t, open(t, files...), "agb", "2025-01-01").Findings
		if len(findings) > 10 || !strings.Contains(findings.Error(), c.want) {
			t.Errorf("%+v gives %d findings: %.300v", c, len(findings), findings)
		}
	}
}

func TestDocumentLimit(t *testing.T) {
	project := open(t, product+"product.yaml", "name: Strom\nsupplier: werk\nstart: 2025-01-01\npack: ["+strings.Repeat("auftrag, ", 101)+"]")
	if _, err := project.History("strom"); err == nil || !strings.Contains(err.Error(), "more than 100 documents") {
		t.Errorf("got %v", err)
	}
}

func TestEditionLimit(t *testing.T) {
	var files []string
	for i := range 1001 {
		files = append(files, product+"agb/"+input.DateOf(2025, 1, 1).AddDays(i).ISO()+".md", "a")
	}
	if _, err := open(t, files...).History("strom"); err == nil || !strings.Contains(err.Error(), "more than 1000 editions") {
		t.Errorf("got %v", err)
	}
}

func TestTemplatesReachNothingOfTheMachine(t *testing.T) {
	for _, action := range []string{
		`env "HOME"`, `expandenv "$HOME"`, `getHostByName "localhost"`, "now", "randAlpha 3", "uuidv4", "call .Prices", `repeat 9 "a"`,
		".Day.Time.Local", "(edition).Day.Time", `.Asset "content/docgen.yaml" "docgen.yaml"`, ".VAT.Rate.Decimal.Shift 999999999",
		"$x := .Day.Time",
	} {
		findings := document(t, open(t, product+"agb.md", "{{ "+action+" }}"), "agb", "2025-01-01").Findings
		if got := findings.Error(); !strings.Contains(got, "there is no function") && !strings.Contains(got, "templates cannot use") {
			t.Errorf("%s gives %v", action, findings)
		}
	}
}
