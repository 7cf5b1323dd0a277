package text

import (
	"strings"
	"testing"

	"docgen/fonts"
	"docgen/render/doc"
)

// divided writes - at each syllable of a word, and = at each joint.
func divided(s *Setter, word string) string {
	var b strings.Builder
	division := s.words.divide(word)
	for i, r := range []rune(word) {
		if division.joints.has(i) {
			b.WriteByte('=')
		} else if division.all.has(i) {
			b.WriteByte('-')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func TestDivide(t *testing.T) {
	s := newSetter(t, "Sonn-wend-strom", "Tarifname", "Spar-IN-strom", "bein-halten")
	for _, want := range []string{
		"Netz=be-trei-ber", "Kün-di-gungs=frist", "Ver-trags=be-din-gun-gen", "Mess=stel-len=be-trieb", "Zäh-ler=stände",
		"Preis=be-stand=teil", "Über-wei-sung", "WI-DER-RUF",
		"oder", "DSGVO", "StromGVV", // too short, and names
		"Ab-le-se=zeit=raum", "Ab-le-se=zeit=raums", "Selbst=ab-le-sung", "be-inhal-tet", // built-in exceptions
		"Wert=er-satz", "Wert=er-satzes", "Steuer=satz",
		"Sonn-wend=stroms", "Tarifnamen", "Spar-IN=strom", "bein-halten", // the theme's
	} {
		word := strings.NewReplacer("-", "", "=", "").Replace(want)
		if got := divided(s, word); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// The table must give what Liang's algorithm gives when it is written down plainly, for the letters of every pattern.
func TestPatternTableAgreesWithPlainSearch(t *testing.T) {
	plain := map[string][]uint8{}
	words := strings.Fields(strings.ToLower(strings.Join(prose(t), " ")))
	for pattern := range strings.FieldsSeq(patternFile) {
		var letters []byte
		weights := []uint8{0}
		for _, c := range []byte(pattern) {
			if isDigit(c) {
				weights[len(letters)] = c - '0'
			} else {
				letters, weights = append(letters, c), append(weights, 0)
			}
		}
		plain[string(letters)] = weights
		words = append(words, strings.Trim(string(letters), "."))
	}
	for _, word := range words {
		dotted := "." + word + "."
		want, got := make([]uint8, len(dotted)+1), make([]uint8, len(dotted)+1)
		for from := range len(dotted) {
			for to := from + 1; to <= len(dotted); to++ {
				for i, weight := range plain[dotted[from:to]] {
					want[from+i] = max(want[from+i], weight)
				}
			}
		}
		if patterns().weigh([]byte(dotted), got); string(got) != string(want) {
			t.Fatalf("%s: got %v, want %v", word, got, want)
		}
	}
}

func TestBadHyphenationEntriesAreRefused(t *testing.T) {
	_, err := NewSetter(&doc.Theme{Fonts: fonts.Default(), Hyphenation: []string{"Netz ent-gelt", "gut", "-", strings.Repeat("ab-", 40)}})
	if err == nil || strings.Count(err.Error(), "is not one word") != 3 {
		t.Errorf("got %v", err)
	}
}
