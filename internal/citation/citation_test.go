package citation

import (
	"strings"
	"testing"
)

// describe gives each citation as its targets and source. A range has two dots.
func describe(text string) string {
	var all []string
	for _, cited := range Find(text) {
		var b strings.Builder
		for i, target := range cited.Targets {
			if target.Through {
				b.WriteString(" .. ")
			} else if i > 0 {
				b.WriteString(", ")
			}
			b.WriteString(target.String())
		}
		switch cited.Kind {
		case Statute:
			b.WriteString(" @" + cited.Source + "=" + cited.Abbreviation)
		case Document:
			b.WriteString(" in " + cited.Source)
		}
		all = append(all, b.String())
	}
	return strings.Join(all, " | ")
}

var cases = [][2]string{
	{"nach Ziffer 6.2. in bar", "Ziffer 6.2"},
	{"Abschnitt III., Ziffer 1. gilt", "Abschnitt III Ziffer 1"},
	{"Ziffer 2.2 des Abschnitts I", "Ziffer 2.2 in Abschnitts | Abschnitt I"},
	{"Ziffer IV „Zahlung“ auf dem Preisblatt", "Ziffer IV in Preisblatt"},
	{"§ 357 VIII BGB", "§ 357 Abs. 8 @BGB=BGB"},
	{"§ 19 Abs. 2 Strom-NEV und die § 19-Umlage", "§ 19 Abs. 2 @Strom-NEV= | § 19 @-Umlage="},
	{"Ziffer 5.5 VDE-AR-N 4100", "Ziffer 5.5 in VDE-AR-N"},
	{"die Ziffern 6.2 bis 6.4, 7 und 8.1 gelten", "Ziffer 6.2 .. Ziffer 6.4, Ziffer 7, Ziffer 8.1"},
	{"gelten Ziffer 10.2. und 10.3.", "Ziffer 10.2, Ziffer 10.3"},
	{"Ziff.\u00a04.1-4.3", "Ziffer 4.1 .. Ziffer 4.3"},
	{"(Ziffer 9.1 S. 3 gilt)", "Ziffer 9.1 Satz 3"},
	{"schätzt nach Ziffer 3.1. Satz 4. Danach", "Ziffer 3.1 Satz 4"},
	{"Er zahlt nach Ziffer 3.3. Satz 1 gilt auch hier.", "Ziffer 3.3 | Satz 1"},
	{"Ziffer 3.3. Satz 1 gilt auch hier.", "Ziffer 3.3 Satz 1"},
	{"Er zahlt nach Absatz 2. Satz 1 ist anzuwenden.", "Abs. 2 | Satz 1"},
	{"Ziffer 9.2 Satz 1 und 2 sowie 9.3", "Ziffer 9.2 Satz 1, Ziffer 9.2 Satz 2, Ziffer 9.3"},
	{"Absatz 2 Satz 1 Nummer 3 Buchstabe b", "Abs. 2 Satz 1 Nr. 3 Buchst. b"},
	{"der Absätze 2 bis 4", "Abs. 2 .. Abs. 4"},
	{"die §§ 4, 5a bis 8 und 22", "§ 4, § 5a .. § 8, § 22"},
	{"§ 5 (2) und Ziffer 4.3 a) bis c)", "§ 5 Abs. 2 | Ziffer 4.3 Buchst. a .. Ziffer 4.3 Buchst. c"},
	{"§ 6 Ziffer 2 bis 5", "§ 6 Ziffer 2 .. § 6 Ziffer 5"},
	{"Abschnitt IV Nr. 2 und Ziffer II.3", "Abschnitt IV Nr. 2 | Ziffer II.3"},
	{"§ 5 dieser Verordnung", "§ 5"},
	{"wie unter 2. genannt, siehe 4.2", "Ziffer 2 | Ziffer 4.2"},
	{"nach Ziffer 5, 14 Tage später", "Ziffer 5"},
	{"nach Ziffer 5 bis 31.12.2030", "Ziffer 5"},
	{"nach Ziffer 5 bis 1. März", "Ziffer 5"},
	{"nach Buchstabe a, z. B. bar", "Buchst. a"},
	{"darf nach Ziffer 3 der Lieferant", "Ziffer 3"},
	{"endet nach Ziffer 3 der Vertrag", "Ziffer 3"},
	{"Absatz 2 und § 315 BGB", "Abs. 2 | § 315 @BGB=BGB"},
	{"§§ 355 Abs. 2, 356 Abs. 2 Nr. 2 BGB", "§ 355 Abs. 2, § 356 Abs. 2 Nr. 2 @BGB=BGB"},
	{"§ 17 oder § 24 Niederspannungsanschlussverordnung (NAV)", "§ 17, § 24 @Niederspannungsanschlussverordnung=NAV"},
	{"§ 17 f Abs. 5 EnWG i. V. m. § 12 EnFG", "§ 17f Abs. 5 @EnWG=EnWG | § 12 @EnFG=EnFG"},
	{"§§ 147 AO, 257 HGB", "§ 147 @AO=AO | § 257 @HGB=HGB"},
	{"§§ 49 ff. des Messstellenbetriebsgesetzes (MsbG)", "§ 49 @Messstellenbetriebsgesetzes=MsbG"},
	{"§ 40 Abs. 3 des Mess- und Eichgesetzes", "§ 40 Abs. 3 @Mess- und Eichgesetzes="},
	{"§ 506 des Bürgerlichen Gesetzbuchs", "§ 506 @Bürgerlichen Gesetzbuchs="},
	{"Art. 6 Abs. 1 lit. b) und f) DS-GVO", "Art. 6 Abs. 1 Buchst. b, Art. 6 Abs. 1 Buchst. f @DS-GVO=DS-GVO"},
	{"die § 19 StromNEV-Umlage", "§ 19 @StromNEV=StromNEV"},
	{"§ 19 StromNEV Abs. 2", "§ 19 @StromNEV=StromNEV | Abs. 2 @StromNEV=StromNEV"},
	{"gemäß EnWG § 42 vom", "§ 42 @EnWG=EnWG"},
	{"§ 3 Satz 1 Halbsatz 2 EEG", "§ 3 Satz 1 @EEG=EEG"},
	{"Ziffer 2 des beigefügten Preisblatts", "Ziffer 2 in beigefügten Preisblatts"},
	{"Ziff. 1 der AGB", "Ziffer 1 in AGB"},
	{"Anlage 1 Ziffer 2", "Ziffer 2 in Anlage"},
	{"Tel.-Nr. 12, Zähler Nr. 5, BGBl. I S. 23, i. S. d. Vertrags, Verordnung (EU) Nr. 524/2013", ""},
	{"nach 1.000 kWh, von 6.30 bis 22.30 Uhr, in 2.5 Tagen, zum Teil E-Mails", ""},
}

func TestFind(t *testing.T) {
	for _, c := range cases {
		if got := describe(c[0]); got != c[1] {
			t.Errorf("%s\n got: %s\nwant: %s", c[0], got, c[1])
		}
	}
}

func FuzzFind(f *testing.F) {
	for _, c := range cases {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, cited := range Find(text) {
			if text[cited.SourceStart:cited.SourceStart+len(cited.Source)] != cited.Source {
				t.Fatalf("source %q is not at %d", cited.Source, cited.SourceStart)
			}
			for _, target := range cited.Targets {
				if target.Start < end || target.End <= target.Start || target.End > len(text) {
					t.Fatalf("target %v overlaps or leaves the text", target)
				}
				end = target.End
			}
		}
	})
}
