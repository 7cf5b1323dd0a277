package main

import (
	"math"
	"strings"
	"testing"

	"docgen/bench/peers"
)

// typed sets lines in a font whose letters are 5 pt wide, each line with its own word space.
func typed(font string, left float64, lines []string, spaces ...float64) *printout {
	var glyphs []glyph
	for i, text := range lines {
		x := left
		for _, r := range text {
			g := glyph{Text: string(r), Font: font, Size: 10, Left: x, Right: x + 5, Baseline: 100 + 13*float64(i)}
			if x = g.Right; r == ' ' {
				x = g.Left + spaces[i]
			}
			glyphs = append(glyphs, g)
		}
	}
	return newPrintout(pdfFile{Pages: [][]glyph{glyphs}, Tags: map[string]int{"P": 1}}, 0, peers.Page{Size: 10})
}

func TestALostOrAddedWordIsFound(t *testing.T) {
	shown := typed("A", 50, []string{"1. Der Kun-", "de zahlt"}, 2, 2)
	for pieces, want := range map[string]string{
		"1.|Der Kunde zahlt": "", "1.|Der Kunde zahlt nicht": "lack", "Der Kunde zahlt": `"1." too`, "1.|1.|Der Kunde zahlt": "lack",
	} {
		if err := shown.hasExactly(strings.Split(pieces, "|")); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", pieces, err)
		}
	}
}

func TestAnotherFontOrMarginIsFound(t *testing.T) {
	lines := []string{"ab cd", "ef gh"}
	model := typed("ABCDEF+Sans-Regular", 50, lines, 2, 2)
	if err := typed("GHIJKL+Sans", 50.1, lines, 2, 2).matches(model); err != nil {
		t.Error(err)
	}
	for want, other := range map[string]*printout{"by font": typed("Serif", 50, lines, 2, 2), "edges": typed("Sans", 52, lines, 2, 2)} {
		if err := other.matches(model); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", want, err)
		}
	}
}

func TestSpacingCountsFullLinesOnly(t *testing.T) {
	// The full lines are 47 pt wide, with spaces of 1 and of 3.5 times the font's 2 pt. The last is no edge: it ends in a sign.
	s := measureSpacing(typed("A", 50, []string{"abcd efghi", "abcd efg-", "ab cd."}, 2, 7, 2), 10)
	if s.lines != 3 || s.short != 1 || s.hyphenated != 1 || s.looseLines() != 1 || math.Abs(s.mean()-2.25) > 1e-9 || math.Abs(s.spread()-1.25) > 1e-9 {
		t.Errorf("got %+v", s)
	}
}

func TestTemplatesKeepOnlyWhatDiffersOutOfTheTemplate(t *testing.T) {
	templates, calls := peers.Templates([]string{`#"a"#"x \"1\""`, `#par[#"b"]`, `#"a"#"y"`})
	got := strings.Join(append(templates, calls...), "")
	want := "#let letter(..data) = [\n#\"a\"#data.at(0)]\n#let letter(..data) = [\n#par[#\"b\"]]\n" +
		"#import \"0.typ\": letter\n#letter(\"x \\\"1\\\"\",)\n#import \"1.typ\": letter\n#letter()\n#import \"0.typ\": letter\n#letter(\"y\",)\n"
	if got != want {
		t.Errorf("got\n%s", got)
	}
}
