package importer

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"docgen/internal/diag"
	"docgen/internal/markup"
)

// expected is what random terms hold, in the form in which printedForm gives it.
type expected struct {
	text       string
	references int
}

// randomTerms writes terms in one of three schemes, wrapped and divided at a random width.
func randomTerms(seed uint64, sections int) (string, expected) {
	random := rand.New(rand.NewPCG(seed, 0))
	scheme := [][3]string{{"%d.", "%d.%d", "Ziffer %d.%d"}, {"§ %d", "(%[2]d)", "§ %d Abs. %d"}, {"%d.", "%d.%d.", "Ziff. %d.%d"}}[seed%3]
	titles := []string{"Miete und Kaution", "Haftung", "Rückgabe des Rades", "Schlussbestimmungen"}
	sentences := []string{
		"Der Mieter zahlt die Miete bis zum 3. Werktag eines Monats, erstmals am 1. März.",
		"Die Mahn- und Inkassokosten betragen höchstens 2,50 Euro, z. B. bei einer E-Mail.",
		"Das Recht nach § 315 Abs. 3 BGB bleibt unberührt.",
		"Die Rückgabebestätigung kommt binnen 14 Tagen.",
	}
	const clauses = 3
	var source, want strings.Builder
	references, width := 0, 45+random.IntN(50)
	add := func(label, text string) {
		source.WriteString(wrap(label+" "+text, width))
		want.WriteString(label + "|" + text + "\n")
	}
	for section := 1; section <= sections; section++ {
		source.WriteString(strings.Repeat("\n", random.IntN(2)))
		add(fmt.Sprintf(scheme[0], section), titles[random.IntN(len(titles))])
		for clause := 1; clause <= clauses; clause++ {
			text := sentences[random.IntN(len(sentences))]
			for range 1 + random.IntN(3) {
				cited := fmt.Sprintf(scheme[2], 1+random.IntN(sections), 1+random.IntN(clauses)) + []string{"", " Satz 2"}[random.IntN(2)]
				text += " Dafür gilt " + cited + []string{". ", " entsprechend. "}[random.IntN(2)] + sentences[random.IntN(len(sentences))]
				references++
			}
			add(fmt.Sprintf(scheme[1], section, clause), text)
		}
	}
	return source.String(), expected{want.String(), references}
}

func wrap(text string, width int) string {
	var b strings.Builder
	column := 0
	for word := range strings.FieldsSeq(text) {
		if head, rest, divides := strings.Cut(word, "bestä"); divides && column+len(word) > width && column+len(head) < width {
			b.WriteString(" " + head + "-\n")
			word, column = "bestä"+rest, 0
		} else if column+len(word) > width {
			b.WriteByte('\n')
			column = 0
		}
		if column > 0 {
			word = " " + word
		}
		b.WriteString(word)
		column += len(word)
	}
	return b.String() + "\n"
}

// printedForm gives a line for each clause: its number, a bar, and its paragraphs.
func printedForm(tb testing.TB, markdown string) string {
	tb.Helper()
	document, findings := markup.ParseFile("a.md", markdown)
	if findings.Failed() {
		tb.Fatal(findings)
	}
	var b strings.Builder
	for _, p := range printedTexts(document) {
		if p.number.Label != "" {
			b.WriteString("\n" + p.number.Label + "|")
		} else if !strings.HasSuffix(b.String(), "|") {
			b.WriteByte(' ')
		}
		b.WriteString(p.text.String())
	}
	return strings.TrimSpace(b.String()) + "\n"
}

func TestWrappingChangesNothing(t *testing.T) {
	for seed := range uint64(60) {
		text, want := randomTerms(seed, 2+int(seed%7))
		result, findings := mustImport(t, "a.txt", []byte(text), Options{})
		if want.check(t, fmt.Sprint("seed ", seed), result, findings); len(findings) > 0 {
			t.Errorf("seed %d: %v", seed, findings)
		}
	}
}

func (want expected) check(t *testing.T, name string, result Result, findings diag.List) {
	t.Helper()
	got := strings.ReplaceAll(printedForm(t, result.Markdown), "\u00a0", " ")
	if got != want.text || result.Linked != want.references {
		same := 0
		for same < min(len(got), len(want.text)) && got[same] == want.text[same] {
			same++
		}
		same = max(0, same-60)
		t.Errorf("%s: %d of %d references linked, %v\n got: %.160q\nwant: %.160q", name, result.Linked, want.references, findings, got[same:], want.text[same:])
	}
}

// TestJumblesSurvive strings together what numbers, citations and Markdown are made of. Whatever comes of it must read back.
func TestJumblesSurvive(t *testing.T) {
	parts := strings.Split("\n|\n|\n|\n\n|\n\n|\n   |\f|\t|  \n|1.|2.|1.1|1.2|2.1|(1)|(2)|(1a)|a)|b)|aa)|I.|II.|A.|§ 1|§ 2|§ 1a|Teil 1|Anlage A|"+
		"Ziffer 1|Ziffer 1.1|Abs. 1|Satz 1|Satz 2|Nr. 1|und 2|bis 2|Miete|Der Mieter zahlt.|Haftung|zahlt|und|Ab-|-|- |•|#|## |### |*|**|**Fett**|_|`|"+
		"[|]|[^a]|\n[^a]: Note|[x](https://example.org)|{|}|{{|<|>|<br>|&|&amp;|\\|:::|:|!|.|,|(|)|\u00a0|\u00ad|1. März|www.example.org|===|---", "|")
	parts = append(parts, "|", "\n| a | b |\n|---|---|\n")
	for seed := range uint64(1500) {
		random := rand.New(rand.NewPCG(seed, 1))
		var b strings.Builder
		for range 2 + random.IntN(30) {
			part := parts[random.IntN(len(parts))]
			if b.WriteString(part); !strings.HasSuffix(part, "\n") && random.IntN(5) > 0 {
				b.WriteByte(' ')
			}
		}
		checkAnyImport(t, []string{"a.txt", "a.md"}[seed%2], []byte(b.String()))
	}
}
