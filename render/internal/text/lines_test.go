package text

import (
	"math"
	"strings"
	"testing"

	"docgen/render/doc"
)

// opportunities writes | where a line may end, and = where it may with an added hyphen.
func opportunities(s *Setter, text doc.Text) string {
	p := s.measure(text, Params{Size: 10})
	defer p.release()
	p.findBreaks(0, len(p.chars)-1)
	var b strings.Builder
	for i, to := range p.breaks[1:] {
		b.WriteString(p.text(p.breaks[i].next, to.end))
		if to.kind.addsHyphen() {
			b.WriteByte('=')
		} else if to.kind != atEnd {
			b.WriteByte('|')
		}
	}
	return b.String()
}

func TestPhrasesStayTogether(t *testing.T) {
	s := newSetter(t)
	for _, phrase := range []string{
		"Straße 28", "§ 13", "§§ 355 ff.", "(§ 41a", "Abs. 2", "Art. 6", "Ziffer 9.1", "Satz 2", "Nr. 3", "lit. b)", "Teil IX", "Abs. (1)",
		"z. B.", "(z. B.", "i. V. m.", "d. h.,", "e. V.", "z. Hd.", "Dr. Kurz",
		"29,94 €", "29,94 €.", "19 %", "(19 %)", "2,05 ct/kWh", "12,08 EUR/Monat", "EUR 20", "10 000 kWh", "6 Uhr",
		"1. März", "31. Dez.", "1. September", "Wort –", "Wort -", "a\u00a0b",
	} {
		got := opportunities(s, doc.Plain("vor "+phrase+" nach"))
		if want := "vor|" + strings.ReplaceAll(phrase, "\u00a0", " ") + "|nach"; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWhereLinesMayEnd(t *testing.T) {
	s := newSetter(t)
	for text, want := range map[string]string{
		"E-Mail-Adresse":                         "E-Mail-|Adresse",
		"SEPA-Lastschrift":                       "SEPA-|Lastschrift",
		"CO2-Kostenanteil":                       "CO2-|Kosten=an=teil",
		"Ein- und Auszug":                        "Ein-|und|Aus=zug",
		"Netzkosten und -entgelte":               "Netz=kos=ten|und|-ent=gelte",
		"und/oder Cent/Tag":                      "und/|oder|Cent/Tag",
		"0841-80 9–17":                           "0841-80|9–17",
		"Kund*innen":                             "Kund*innen",
		"DSGVO\u2011Text":                        "DSGVO\u2011Text",
		"Ur\u00adinstinkte Ur\u2060laub":         "Ur=instinkte|Urlaub",
		"der Satz gilt":                          "der|Satz|gilt",
		"https://www.example.org/a-b/preise?x=1": "https://|www|.example|.org/|a|-b/|preise|?x=1",
		"kundenservice@stadt-werk.example":       "kundenservice|@stadt|-werk|.example",
	} {
		if got := opportunities(s, doc.Plain(text)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWordsRunOverSpans(t *testing.T) {
	s := newSetter(t)
	for want, text := range map[string]doc.Text{
		"Netz=be=trei=ber":  {{Text: "Netzb", Style: doc.Bold}, {Text: "etreiber"}},
		"Ziffer 9.1|gilt":   {{Text: "Ziffer "}, {Text: "9.1", Style: doc.Italic}, {Text: " gilt"}},
		"20 €1|und 2":       {{Text: "20 €"}, {Kind: doc.FootnoteMark, Text: "1"}, {Text: " und "}, {Kind: doc.FootnoteMark, Text: "2"}},
		"Mo=nat|Wo=chen":    {{Text: "Mo\u00adnat", Style: doc.Deleted}, {Text: "Wochen", Style: doc.Inserted}},
		"eins|zwei":         {{Text: " eins  "}, {Text: "\tzwei "}},
		"lastschrift|_kopf": {{Text: "lastschrift_kopf", Style: doc.Code}},
	} {
		if got := opportunities(s, text); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBreak(t *testing.T) {
	s := newSetter(t)
	lineBreak := doc.Span{Kind: doc.LineBreak, Text: "\n"}
	for _, c := range []struct {
		text   doc.Text
		params Params
		want   string
	}{
		{doc.Text{{Text: "a "}, lineBreak, lineBreak, {Text: " b"}, lineBreak}, Params{Width: 99}, "a||b"},
		{doc.Plain("Der Netzbetreiber"), Params{Width: 60, NoHyphens: true}, "Der|Netzbetreiber"},
		{doc.Plain("Messstellenbetreiber"), Params{Width: 55, NoHyphens: true}, "Messstellen=|betreiber"},
		{doc.Plain("123456789012"), Params{Width: 31}, "123456|789012"},
		{doc.Plain("§ 1234"), Params{Width: 22}, "§|1234"},
		{doc.Plain("ab"), Params{Width: 0}, "a|b"},
		{doc.Plain("  a   b\tc"), Params{Width: 99, KeepSpaces: true}, "  a   b c"},
		{doc.Plain("eins zwei drei vier fünf sechs"), Params{Width: 105, Balance: true}, "eins zwei drei|vier fünf sechs"},
		{doc.Plain("eins zwei"), Params{Width: 45, Indent: 20}, "eins|zwei"},
		{doc.Plain("Die Werkstatt ist am Montag zu."), Params{Width: 125}, "Die Werkstatt ist am|Montag zu."},
		{doc.Plain("Die Zinsen folgen aus § 288 BGB."), Params{Width: 125}, "Die Zinsen folgen aus|§ 288 BGB."},
		{doc.Plain("Die Frist dafür folgt aus § 41 Abs. 5 und gilt."), Params{Width: 120}, "Die Frist dafür folgt aus|§ 41 Abs. 5 und gilt."},
		{doc.Plain("Der Lieferant nennt den Tarif SonnenStrom in jeder Rechnung."), Params{Width: 160}, "Der Lieferant nennt den Tarif|SonnenStrom in jeder Rechnung."},
		{doc.Plain("Der Lieferant nennt den Tarif SonnenStrom in jeder Rechnung."), Params{Width: 160, Align: doc.Justify}, "Der Lieferant nennt den Tarif Sonnen=|Strom in jeder Rechnung."},
		{doc.Plain(" "), Params{Width: 99}, ""},
	} {
		c.params.Size = 10
		if lines, _ := s.Break(c.text, c.params); show(lines) != c.want {
			t.Errorf("got %q, want %q", show(lines), c.want)
		}
	}
}

func TestAlignmentAndMarks(t *testing.T) {
	s := newSetter(t)
	text := doc.Text{{Text: "Preis"}, {Kind: doc.FootnoteMark, Text: "1"}, {Kind: doc.FootnoteMark, Text: "**"}}
	for align, share := range map[doc.Align]float64{doc.Left: 0, doc.Justify: 0, doc.Center: 0.5, doc.Right: 1} {
		lines, _ := s.Break(text, Params{Size: 10, Width: 100, Align: align})
		word, number, stars := lines[0].Runs[0], lines[0].Runs[1], lines[0].Runs[2]
		if want := share * (100 - lines[0].Width); math.Abs(word.X-want) > slop {
			t.Errorf("%s starts at %v, want %v", align, word.X, want)
		}
		if number.Rise <= 0 || number.Size >= word.Size || stars.Size != word.Size || stars.X <= number.X+number.Width {
			t.Errorf("marks are %+v and %+v", number, stars)
		}
	}
}

// Thirty lines at one width are a matter of luck, so this takes the mean over seven widths. Typst 0.15.2 reaches
// 0.0898 em on the same words, font, size and widths.
func TestJustifiedProseIsAsEvenAsTypsts(t *testing.T) {
	s, spread := newSetter(t), 0.0
	for mm := 77.0; mm <= 89; mm += 2 {
		spread += spreadOfSpaces(t, s, mm*72/25.4) / 7
	}
	if spread > 0.0898 {
		t.Errorf("spaces spread by %.4f em", spread)
	}
}

// spreadOfSpaces is the standard deviation of the lines' word spaces, in em.
func spreadOfSpaces(t *testing.T, s *Setter, width float64) float64 {
	t.Helper()
	var count, sum, squares float64
	for _, paragraph := range prose(t) {
		lines, _ := s.Break(doc.Plain(paragraph), Params{Size: termsSize, Width: width, Align: doc.Justify})
		for i, line := range lines[:len(lines)-1] {
			if line.Width < width-slop {
				t.Errorf("%s is short by %v", show(lines[i:i+1]), width-line.Width)
			}
			space := s.Face(0).Advance(' ') + line.Spacing/termsSize
			count, sum, squares = count+1, sum+space, squares+space*space
		}
	}
	return math.Sqrt(squares/count - sum*sum/(count*count))
}
