package redline

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// checkAny holds any two texts to the two promises: nothing is lost, and nothing changes unnoticed. It reports whether
// they were sound enough to compare.
func checkAny(t *testing.T, before, after string) bool {
	t.Helper()
	squeezed := func(text string) string { return strings.ReplaceAll(normalized(text), " ", "") }
	var documents [2]*doc.Document
	var read [2]string
	for i, text := range []string{before, after} {
		text, faults := input.Text("agb.md", []byte(text))
		document, findings := markup.ParseFile("agb.md", text)
		if faults.Failed() || findings.Failed() {
			return false
		}
		documents[i] = document
		for _, u := range unitsOf(document) {
			read[i] += squeezed(u.label + u.text.String())
		}
	}
	report := reportOf(documents[0], documents[1])
	checkRows(t, only(report))
	if read[0] != read[1] && !report.Differs() {
		t.Fatalf("%q became %q unnoticed", read[0], read[1])
	}
	report.Text(true)
	report.Markdown()
	report.paper()
	if _, err := report.HTML(Frame{}); err != nil {
		t.Fatal(err)
	}
	tracked := trackedWord(t, report)
	for i, document := range documents {
		if got, want := readWord(t, tracked, i == 1), readWord(t, cleanWord(t, document), true); squeezed(got) != squeezed(want) {
			t.Fatalf("Word, version %d:\n%s\nwant:\n%s\nfrom:\n%s\nto:\n%s", i, got, want, before, after)
		}
	}
	return true
}

func FuzzCompare(f *testing.F) {
	for _, text := range strings.Split(testdata(f, "cases.txt"), "=== ")[1:] {
		_, text, _ = strings.Cut(text, "\n")
		parts := strings.Split(text, "~~~\n")
		f.Add(parts[0], parts[1])
	}
	f.Fuzz(func(t *testing.T, before, after string) { checkAny(t, before, after) })
}

// TestScrambledLines puts every sort of block into every sort of place.
func TestScrambledLines(t *testing.T) {
	const rounds = 60
	_, text, _ := strings.Cut(testdata(t, "new.md"), ":::\n\n")
	source := strings.Split(strings.NewReplacer("[](#preis..#mahnung)", "[^steuer]", "{#form} ", "", "[](#form)", "**alles**").Replace(text)+oddNumbers+"\n---\n\n> Zitat.\n", "\n")
	sound := 0
	for seed := range uint64(rounds) {
		random := rand.New(rand.NewPCG(seed, 5))
		scrambled := func() string {
			lines := slices.Clone(source)
			for range random.IntN(8) {
				at := random.IntN(len(lines))
				line := lines[at]
				lines = slices.Delete(lines, at, at+1)
				if choice := random.IntN(4); choice > 0 {
					lines = slices.Insert(lines, []int{0, random.IntN(len(lines)), at, at}[choice], []string{"", line, "   " + line, strings.Replace(line, "e", "e, ", 2)}[choice])
				}
			}
			return "---\nnumbering: " + []string{"decimal", "decimal", "paragraph", "none"}[random.IntN(4)] + "\n---\n" + strings.Join(lines, "\n")
		}
		if checkAny(t, scrambled(), scrambled()) {
			sound++
		}
	}
	if sound < rounds/4 {
		t.Errorf("only %d of %d pairs could be compared", sound, rounds)
	}
}
