package mailing

import (
	"bytes"
	"compress/zlib"
	"io"
	"math"
	"strings"
	"testing"
	"unicode/utf16"

	"docgen/internal/pdftest"
)

func TestLetterStatesEveryFigure(t *testing.T) {
	r := setup{}.run(t, header+erika+firm+
		"3;;İpek;Işık;;Weg 3;85049;Ingolstadt;SPEZIAL;999,5;;;;;\n"+
		"4;;;;Muster AG;Weg 4;85049;Ingolstadt;prima;;;;;;\n"+
		"5;Herr;;Leer;;Weg 5;85049;Ingolstadt;prima;0;0;0;;;\n")
	// 2,500 kWh × 29,94 ct + 12 × 14,38 EUR, against 32,64 ct and 13,38 EUR.
	contains(t, r.pdf("1").Flow(), "Frau Erika Muster Musterweg 1 85049 Ingolstadt", "Sehr geehrte Frau Muster,", "Datum: 15. Januar 2026",
		"Arbeitspreis Eintarifzähler ct/kWh 32,64 29,94 −2,70", "Grundpreis EUR/Monat 13,38 14,38 +1,00",
		"künftig 921,06 EUR statt 976,56 EUR", "55,50 EUR weniger", "Wir kaufen den Strom günstiger ein",
		"steigt beim Grundpreis um 10,09 EUR/Jahr und sinkt beim Arbeitspreis um 2,270 ct/kWh", "spätestens am 28. Februar 2026",
		"KWKG-Umlage 0,277 0,446 0,446 –", "Versorgeranteil 13,899 14,824 12,554 −2,270", "Endpreis 32,64 32,64 29,94 −2,70", "Seite 2 von 2")
	contains(t, r.pdf("2").Flow(), "Şahin & Çağlayan Işık Großhandelsgesellschaft mbH & Co. KG Herrn Łukasz Grzegorz", "01067 Dresden",
		"3.500 kWh (HT 2.100 kWh, NT 1.400 kWh)", "künftig 1.267,38 EUR statt 1.348,83 EUR", "Arbeitspreis NT in ct/kWh")
	contains(t, r.pdf("3").Flow(), "Guten Tag İpek Işık,", "angenommen: 40 % im Niedertarif", "künftig 514,68 EUR statt 529,38 EUR")
	contains(t, r.pdf("4").Flow(), "Sehr geehrte Damen und Herren,", "hängt von Ihrem Verbrauch ab", "bei 2.500 kWh künftig 921,06 EUR statt 976,56 EUR")
	contains(t, r.pdf("5").Flow(), "von 0 kWh", "12,00 EUR mehr")
	if got := rules(r.findings); got != "warning postcode-restored" {
		t.Errorf("findings: %v", r.findings)
	}
}

func TestLettersKeepToDIN5008(t *testing.T) {
	const mm = 72 / 25.4
	for document, pages := range map[string]int{"preisaenderung": 2, "vertragszusammenfassung": 1} {
		file := setup{document: document}.run(t, header+firm).pdf("2")
		var window []string
		for _, word := range file.Words(0) {
			if word.Right > 20*mm && word.Left < 105*mm && word.Bottom > 62.7*mm && word.Top < 90*mm {
				window = append(window, word.Text)
				if word.Left < 25*mm || word.Right > 105*mm || word.Top < 62.7*mm || word.Bottom > 90*mm {
					t.Errorf("%s: %+v leaves the address zone", document, word)
				}
			}
			if left, ok := map[string]float64{"Sehr": 25, "Şahin": 25, "Kundennummer:": 125}[word.Text]; ok && math.Abs(word.Left/mm-left) > 0.5 {
				t.Errorf("%s: %s starts at %.1f mm", document, word.Text, word.Left/mm)
			}
		}
		if got := strings.Join(window, " "); !strings.HasPrefix(got, "Şahin") || !strings.HasSuffix(got, "128 a 01067 Dresden") || file.Pages != pages {
			t.Errorf("%s: %d pages, and the window shows %q", document, file.Pages, got)
		}
		const perMM = 10
		picture := file.Raster(0, 25.4*perMM)
		for _, fold := range []int{105, 210} {
			if above, below := picture.RGBAAt(7*perMM, fold*perMM-1), picture.RGBAAt(7*perMM, fold*perMM); min(above.G, below.G) > 220 {
				t.Errorf("%s: no fold mark at %d mm", document, fold)
			}
		}
	}
}

func TestWhatKeepsAChangeFromBeingAnnounced(t *testing.T) {
	const facts, product = "products/sparinstrom/fakten.yaml", "products/sparinstrom/product.yaml"
	basic := [2]string{"kind: sondervertrag", "kind: grundversorgung"}
	for name, test := range map[string]struct {
		setup
		want string
	}{
		"in good time":       {setup{date: "2026-01-25"}, ""},
		"on the last day":    {setup{date: "2026-01-31"}, "warning late-letter"},
		"a day late":         {setup{date: "2026-02-01"}, "error too-late"},
		"six weeks":          {setup{date: "2026-01-18", edits: map[string][2]string{facts: {"preisaenderung: 1 Monat", "preisaenderung: 6 Wochen"}}}, "error too-late"},
		"statutory period":   {setup{date: "2026-01-18", edits: map[string][2]string{facts: {"preisaenderung: 1 Monat", ""}, product: basic}}, "error too-late"},
		"working days":       {setup{edits: map[string][2]string{facts: {"preisaenderung: 1 Monat", "preisaenderung: 30 Werktage"}}}, "error notice-period"},
		"no change that day": {setup{day: "2026-04-01"}, "error no-price-change"},
		"first prices":       {setup{day: "2025-01-01", date: "2024-01-01"}, "error no-price-change"},
		"no reason":          {setup{edits: map[string][2]string{newPrices: {"", sheet("", "27,00")}}}, "error no-reason"},
		"the same prices":    {setup{edits: map[string][2]string{newPrices: {"", sheet("Grund.", "27,43")}}}, "error no-price-change"},
		"no composition":     {setup{without: []string{"suppliers/ingolstadt/netzentgelte"}}, "warning no-composition"},
		"basic supply":       {setup{without: []string{"suppliers/ingolstadt/netzentgelte"}, edits: map[string][2]string{product: basic}}, "error no-composition"},
		"levies run out":     {setup{without: []string{"shared/umlagen/2026"}}, "error rates-expired"},
	} {
		m, findings := test.mailing(t)
		if got := rules(findings); got != test.want || (m == nil) != findings.Failed() {
			t.Errorf("%s: got %q, want %q: %v", name, got, test.want, findings)
		}
	}
}

// sheet has only the tariff prima, with the base price and the fees of the sheet before.
func sheet(reason, price string) string {
	return "reason: " + reason + `
tariffs:
  - id: prima
    name: Prima
    prices:
      - {id: arbeitspreis, name: Arbeitspreis, unit: ct/kWh, net: "` + price + `"}
      - {id: grundpreis, name: Grundpreis, unit: EUR/Monat, net: "11,24"}
      - {id: bonus, name: Neukundenbonus, unit: EUR, gross: "-50,00"}
fees:
  - {id: mahnung, name: Erinnerung, unit: EUR, gross: "1,50", vat: none}
  - {id: zweite-mahnung, name: Mahnung, unit: EUR, gross: "2,50", vat: none}
  - {id: zusatzabrechnung, name: Abrechnung, unit: EUR, gross: "12,50"}
`
}

func TestOneTariffNeedsNoColumnAndNoComposition(t *testing.T) {
	const table = "Kunden-Nr.;Nachname;Straße;Hausnummer;PLZ;Ort;Jahresverbrauch (kWh)\n1;Muster;Weg;7 b;85049;Ingolstadt;1000\n"
	s := setup{without: []string{"suppliers/ingolstadt/netzentgelte"}, edits: map[string][2]string{newPrices: {"", sheet("Grund.", "28,43")}}}
	file := s.run(t, table).pdf("1")
	contains(t, file.Flow(), "Weg 7 b", "11,90 EUR mehr")
	if file.Pages != 1 || strings.Contains(file.Flow(), "Anlage") || strings.Contains(file.Flow(), "bonus") {
		t.Errorf("%d pages: %s", file.Pages, file.Flow())
	}
	s.document = "vertragszusammenfassung"
	contains(t, s.run(t, table).pdf("1").Flow(), "Bonus Neukundenbonus: 50,00 EUR")
}

func TestChangedFeesAreListedAndANewTariffIsRejected(t *testing.T) {
	r := setup{edits: map[string][2]string{newPrices: {"gross: 12,50", "gross: 15,00"}}}.run(t, header+erika)
	contains(t, r.pdf("1").Flow(), "Jede zusätzliche Abrechnung EUR 12,50 15,00 +2,50")
	r = setup{edits: map[string][2]string{newPrices: {"id: spezial", "id: neu"}}}.run(t, header+erika+firm)
	contains(t, r.rejects()[0][1], "the tariff neu is new")
}

func TestTheKindOfSupplyDecidesTheLaw(t *testing.T) {
	for kind, want := range map[string][]string{
		"sondervertrag":    {"unserer AGB", "(§ 41 Abs. 5 EnWG)"},
		"grundversorgung":  {"nach § 5 Abs. 2 StromGVV", "(§ 5 Abs. 3 StromGVV)"},
		"ersatzversorgung": {"nach § 38 Abs. 3 EnWG", "Sie sind nicht gebunden"},
	} {
		s := setup{edits: map[string][2]string{"products/sparinstrom/product.yaml": {"kind: sondervertrag", "kind: " + kind}}}
		contains(t, s.run(t, header+erika).pdf("1").Flow(), want...)
	}
}

func TestContentReplacesTheWords(t *testing.T) {
	text := "---\ntitle: Neu\n---\nIhr Abschlag: {{ .Customer.Column \"abschlag\" }} EUR von {{ .Customer.IBAN }}\n"
	r := setup{edits: map[string][2]string{"suppliers/ingolstadt/preisaenderung.md": {"", text}}}.
		run(t, "Abschlag;"+header+"77;"+erika+";"+firm)
	contains(t, r.pdf("1").Flow(), "Ihr Abschlag: 77 EUR von DE** **** **** **** **30 00")
	contains(t, r.rejects()[0][1], "missing or empty", "preisaenderung.md:4")
}

func TestSummaryHasTheStatutoryItems(t *testing.T) {
	r := setup{document: "vertragszusammenfassung"}.run(t,
		"lieferbeginn;lieferstelle_strasse;lieferstelle_plz;lieferstelle_ort;"+header+"1.4.2026;Am Werk 2;85051;Ingolstadt;"+erika)
	contains(t, r.pdf("1").Flow(), "Vertragszusammenfassung", "Stadtwerke Ingolstadt Energie GmbH, Ringlerstraße 28", "Verbrauchsstelle Am Werk 2, 85051 Ingolstadt",
		"41373559241", "ct/kWh 25,16 29,94", "voraussichtlich am 1. April 2026", "Kündigungsfrist ein Monat", "Mindestlaufzeit zwölf Monate", "Bonus keiner", "921,06 EUR")

	r = setup{product: "oekostrom", document: "vertragszusammenfassung"}.run(t, "kundennummer;nachname;strasse;plz;ort;tarif;arbeitspreis;grundpreis;bonus\n"+
		"1;Muster;Weg 1;85276;Ort;Ökostrom;31,90;12,50;50 EUR nach drei Monaten\n2;Muster;Weg 1;85276;Ort;heizstrom;;12,50;\n")
	contains(t, r.pdf("1").Flow(), "Arbeitspreis ct/kWh 31,90", "Bonus 50 EUR nach drei Monaten")
	contains(t, r.rejects()[0][1], "arbeitspreis: the price is left open")
}

// everyByte gives a PDF with its streams unpacked, and without the zero bytes of UTF-16.
func everyByte(data []byte) string {
	all := bytes.Clone(data)
	for _, stream := range bytes.Split(data, []byte("stream\n")) {
		if reader, err := zlib.NewReader(bytes.NewReader(stream)); err == nil {
			unpacked, _ := io.ReadAll(reader)
			all = append(all, unpacked...)
		}
	}
	return strings.ReplaceAll(string(all), "\x00", "")
}

// holds looks for digits in a file as a string or as hexadecimal UTF-16.
func holds(data, digits string) bool {
	var hex strings.Builder
	for _, unit := range utf16.Encode([]rune(digits)) {
		hex.WriteString("003" + string(rune(unit)))
	}
	all := strings.ReplaceAll(everyByte([]byte(data)), " ", "")
	return strings.Contains(all, digits) || strings.Contains(all, hex.String())
}

func TestCopyIsFixedAndMaskedAndOrderFillable(t *testing.T) {
	table := "kontoinhaber;lastschrift;anlass;geburtsdatum;" + header + "siehe de89-3704-0044-0532-0130-00;ja;Einzug;1980-02-03;" + erika + ";;;;" + firm
	copies, orders := setup{document: "kundenkopie"}.run(t, table), setup{document: "auftrag"}.run(t, table)
	contains(t, copies.pdf("1").Flow(), "Muster, Erika", "siehe DE** ****", "IBAN DE** **** **** **** **30 00", "03.02.1980", "2.500", "41373559241")
	if len(copies.pdf("1").Widgets()) > 0 {
		t.Error("the copy can be filled in")
	}
	if holds(copies.files()["1.pdf"], "37040044") || strings.Contains(copies.pdf("1").Flow()+copies.pdf("1").Tags(0), "3704") {
		t.Error("the copy holds the IBAN")
	}
	if !holds(orders.files()["1.pdf"], "37040044") {
		t.Error("the search does not find the IBAN in the order, so it proves nothing about the copy")
	}
	wantValues(t, orders.pdf("1"), "kundennummer=1", "anrede=frau", "name=Muster, Erika", "plz=85049", "iban=DE89370400440532013000", "tarif=prima",
		"verbrauch=2.500", "zaehlernummer=Z-17", "marktlokation=41373559241", "anlass=einzug", "geburtsdatum=03021980", "telefon=")
	wantValues(t, orders.pdf("2"), "anrede=firma", "partner_anrede=herr", "iban=FR14 2004 1010 0505 0001 3M02 606", "verbrauch_ht=2.100", "verbrauch_nt=1.400", "lastschrift=Off")
	order := orders.pdf("1")
	if !order.Widget("lastschrift", "").On {
		t.Error("the direct debit is not ticked")
	}
	order.Fill(order.Widget("telefon", ""), "0841 1")
	wantValues(t, pdftest.Open(t, order.Save()), "telefon=0841 1", "name=Muster, Erika")
}

func wantValues(t *testing.T, file *pdftest.File, pairs ...string) {
	t.Helper()
	values := file.Values()
	for _, pair := range pairs {
		if name, want, _ := strings.Cut(pair, "="); values[name] != want {
			t.Errorf("%s is %q, want %q", name, values[name], want)
		}
	}
}

func TestEachFormGetsTheSiteWhereItAsksForIt(t *testing.T) {
	const table = "kundennummer;nachname;strasse;plz;ort;lieferstelle_strasse;lieferstelle_plz;lieferstelle_ort;verbrauch_ht;verbrauch_nt\n" +
		"1;Muster;Postweg 1;11111;Post;Werkweg 2;22222;Werk;100;200\n"
	for product, want := range map[string][]string{
		"sparinstrom": {"strasse=Werkweg 2", "rechnung_strasse=Postweg 1", "rechnung_name=Muster", "tarif=Off"},
		"oekostrom":   {"strasse=Postweg 1", "lieferstelle_strasse=Werkweg 2", "verbrauch=100", "verbrauch_nt=200"},
		"swmobil":     {"strasse=Werkweg 2", "rechnung_plz=11111", "verbrauch=300"},
	} {
		wantValues(t, setup{product: product, document: "auftrag"}.run(t, table).pdf("1"), want...)
	}
}

func TestCustomerDataStaysText(t *testing.T) {
	values := []string{"**fett** _x_ `y`", "{{ .Supplier.Name }}", "[a](https://example.org) www.example.org", "<b>&amp;</b> | \\", "::: box", "# 1. {page}", "[N]{text n}", "\ue000" + "0\ue001"}
	for _, document := range []string{"preisaenderung", "vertragszusammenfassung", "kundenkopie"} {
		table := header
		for i, value := range values {
			table += string(rune('a'+i)) + ";;;\"" + value + "\";;\"" + value + "\";85049;Ort;prima;;;;;;\n"
		}
		r := setup{document: document}.run(t, table)
		for i, value := range values[:len(values)-1] {
			file := r.pdf(string(rune('a' + i)))
			if contains(t, file.Flow(), value); strings.Contains(strings.Join(file.Links(0), " "), "example") || len(file.Widgets()) > 0 {
				t.Errorf("%s: %q became a link or a field", document, value)
			}
		}
		if r.Rejected != 1 {
			t.Errorf("%s: characters that no font has were not rejected", document)
		}
	}
}
