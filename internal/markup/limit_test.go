package markup_test

import (
	"fmt"
	"strings"
	"testing"

	"docgen/internal/markup"
	"docgen/render/doc"
)

// numbered repeats a pattern, with the count in place of each "N".
func numbered(pattern string, times int) string {
	var b strings.Builder
	for i := range times {
		b.WriteString(strings.ReplaceAll(pattern, "N", fmt.Sprint(i)))
	}
	return b.String()
}

func TestLimits(t *testing.T) {
	repeat := strings.Repeat
	table := func(columns, rows int) string {
		return repeat("|a", columns) + "|\n" + repeat("|-", columns) + "|\n" + repeat("a\n", rows)
	}
	for _, c := range [][2]string{
		{repeat("Wort ", 500_000), "more than 2 MiB"},
		{repeat("1. a\n", 50_001), "more than 50000 lines"},
		{repeat("[", 2001), "paragraph has more than 2000"},
		{repeat("a_ *b ", 2001), "paragraph has more than 2000"},
		{"# " + repeat("![", 2001), "paragraph has more than 2000"},
		{numbered("[N]: a\n", 2001), "paragraph has more than 2000"},
		{repeat(repeat("{ ", 1000)+"\n\n", 201), "document has more than 200000"},
		{repeat("[a]( ", 1000) + repeat("b ", 100_000), "too long for so many links"},
		{repeat(repeat(">", 30)+"a\n\n", 3400), "more than 100000 lists"},
		{repeat("[^a]: ", 500), "nested more than"},
		{repeat("-\t", 5000) + "a", "nested more than"},
		{table(41, 1), "more than 40 columns"},
		{table(40, 2501), "more than 100000 cells"},
		{repeat("a", 4001), "longer than 4000"},
		{repeat("a", 3000) + "**" + repeat("b", 3000) + "**", "longer than 4000"},
		{"```\n" + repeat("a", 4001), "longer than 4000"},
		{"1. {#a} a\n\n[](" + repeat("#a,", 2000) + "#a)", "address is longer than 4000"},
		{"[a]: https://example.org/" + repeat("a", 3000) + "\n\n" + repeat("[a]\n\n", 1000), "2 MiB of addresses"},
		{"## " + repeat("Titel ", 1000) + "{#a}\n" + repeat("[](#a)\n\n", 400), "references print more than"},
		{repeat("[]("+repeat("#a,", 1000)+"#a)\n\n", 50), "more than 50000 references"},
		{numbered("a[^N]\n\n", 10_001), "more than 10000 footnotes"},
		{numbered("a[^*N]\n\n", 21), "20 with stars"},
		{numbered("[a]{text fN}\n\n", 10_001), "more than 10000 fields"},
		{numbered("[a]{choice f=oN}\n", 101), "more than 100 options"},
		{"[a]{comb f cells=60,41}", "more than 100 boxes"},
		{repeat("a <b>\n\n", 5000), "more than 200 faults"},
		{numbered("[](#aN)\n\n", 5000), "more than 200 faults"},
	} {
		_, findings := markup.ParseFile("t.md", c[0])
		if len(findings) == 0 || len(findings) > 201 {
			t.Errorf("%.30q gives %d findings", c[0], len(findings))
		} else if last := findings[len(findings)-1]; last.Rule != "limit" || last.Pos.Line == 0 || !strings.Contains(last.Message, c[1]) {
			t.Errorf("%.30q gives %v, want %s", c[0], last, c[1])
		}
	}
}

func TestLongLabelIsRefused(t *testing.T) {
	if _, findings := markup.ParseFile("t.md", `1. {label="`+strings.Repeat("(", 40)+`1"} a`); !strings.Contains(findings.Error(), "cannot be a label") {
		t.Errorf("got %v", findings)
	}
}

func TestValuesAndPicturesCountTowardsTheLimits(t *testing.T) {
	at := doc.Pos{File: "t.md", Line: 1, Column: 1}
	words, data := strings.Repeat("a ", 30_000), make([]byte, 1<<20)
	for want, add := range map[string]func(*markup.Source){
		"2 MiB of text":      func(s *markup.Source) { s.Value(words, at) },
		"200 pictures":       func(s *markup.Source) { s.Picture(&doc.Picture{}) },
		"64 MiB of pictures": func(s *markup.Source) { s.Picture(&doc.Picture{Data: data}) },
	} {
		source := markup.NewSource()
		for range 201 {
			add(source)
			source.Typed("\n\n", at)
		}
		if _, findings := markup.Parse(source, markup.Settings{}); !strings.Contains(findings.Error(), want) {
			t.Errorf("got %v, want %s", findings, want)
		}
	}
}

func TestLargeRealTextsAreWithinTheLimits(t *testing.T) {
	for _, text := range []string{
		"|a|b|c|d|e|f|g|h|i|j|\n" + strings.Repeat("|-", 10) + "|\n" + numbered("|**N**|b|c|d|e|f|g|h|i|j|\n", 10_000),
		numbered("1. {#kN} Es gilt **stets** [](#kN).\n", 5000),
		strings.Repeat("Der Kunde zahlt den Preis. ", 20_000),
	} {
		if _, findings := markup.ParseFile("t.md", text); len(findings) > 0 {
			t.Errorf("%.30q gives %v", text, findings[0])
		}
	}
}
