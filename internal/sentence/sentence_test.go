package sentence_test

import (
	"slices"
	"strings"
	"testing"

	"docgen/internal/sentence"
)

func TestStarts(t *testing.T) {
	// A bar stands before each sentence but the first.
	for _, marked := range []string{
		"Das gilt z. B. Kunden gegenüber. |Sonst nicht.",
		"Das gilt z.B. Kunden gegenüber, d. h. Sie zahlen.",
		"Es gilt § 41 Abs. 2 i. V. m. § 40 EnWG. |§ 315 BGB bleibt unberührt.",
		"Der Preis gilt ab 1. März 2026. |Danach steigt er.",
		"Wir buchen am 15. Tag ab. |Zahltag ist der 15. |Er steht fest.",
		"Es gilt Abschnitt II. Ziffer 3 und Abschnitt V. Nr. 1. |Mehr steht in Abschnitt IV. |Der Kunde liest ihn.",
		"Es gilt Ziffer 11. |Rechte bleiben bestehen.",
		"Es gilt Ziffer 3.1. Satz 4 entsprechend. |Mehr nicht.",
		"Es gilt Ziffer 3.1. |Kosten entstehen nicht.",
		"Es gilt Abs. 2. |Satz 1 gilt entsprechend.",
		"Zuständig ist die Schlichtungsstelle e. V. |Sie sitzt in Berlin.",
		"Die Stelle e. V. Berlin hilft.",
		"Die Werke a. d. Ilm liefern in die Hauptstr. 5 gem. Vertrag.",
		"Briefe, Mails usw. |Der Kunde wählt.",
		"Es gibt Werbung jeder Art. |Das regelt Art. 6 Abs. 1 lit. f DSGVO.",
		"Er schreibt „Ich kündige.“ |Dann endet der Vertrag.",
		"Die Umlage (Sie ist neu. Sie gilt bald) zählt dazu. |Warum? |Darum!",
		"Siehe www.beispiel.example. |Dort steht mehr.",
		"Es kostet 1,50. |Mehr nicht. |Stichtag ist der 31.12.2026. |Preise steigen.",
		"Es gilt Abschnitt V. |Kosten stehen dort.",
		"Rufen Sie Tel.-Nr. 0800 an.",
	} {
		want := []int{0}
		for i, part := range strings.Split(marked, "|")[:strings.Count(marked, "|")] {
			want = append(want, want[i]+len(part))
		}
		if got := sentence.Starts(strings.ReplaceAll(marked, "|", "")); !slices.Equal(got, want) {
			t.Errorf("%s\nstarts at %v, want %v", marked, got, want)
		}
	}
}

func FuzzStarts(f *testing.F) {
	f.Add("Es gilt (z. B. § 3. Abs. 2). Der 1. März. ")
	f.Fuzz(func(t *testing.T, text string) {
		starts := sentence.Starts(text)
		if !slices.IsSorted(starts) || len(starts) > 0 && starts[len(starts)-1] >= len(text) {
			t.Errorf("starts %v do not lie in order within %q", starts, text)
		}
	})
}
