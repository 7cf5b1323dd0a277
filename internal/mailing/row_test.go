package mailing

import (
	"strconv"
	"strings"
	"testing"

	"docgen/internal/input"
)

// with gives erika under another number, with values in place of hers: "plz=1".
func with(number string, changes ...string) string {
	cells, columns := strings.Split(strings.TrimSpace(erika), ";"), strings.Split(strings.TrimSpace(header), ";")
	cells[0] = number
	for _, change := range changes {
		name, value, _ := strings.Cut(change, "=")
		for i, column := range columns {
			if column == name {
				cells[i] = value
			}
		}
	}
	return strings.Join(cells, ";") + "\n"
}

func TestBadRowsAreRejectedWithLineAndReason(t *testing.T) {
	tests := [][2]string{
		{with("a1", "iban=DE88370400440532013000"), "iban: the check digits"},
		{with("a2", "marktlokation=41373559248"), "marktlokation: the check digit"},
		{with("a3", "plz=123", "ort="), "ort: the value is missing; plz: this is not a German postcode"},
		{with("a4", "plz=0123"), "plz:"},
		{with("a5", "nachname="), "neither a last name nor a company"},
		{with("a6", "tarif=gold"), "the tariffs are prima, spezial"},
		{with("a7", "tarif="), "tarif: the value is missing"},
		{with("a8", "verbrauch=-5"), "verbrauch:"},
		{with("a9", "verbrauch=2,500"), "two ways"},
		{with("b1", "verbrauch=2 MWh"), "not kWh"},
		{with("b2", "verbrauch=18446744073709551617"), "verbrauch:"},
		{with("b3", "verbrauch_ht=2500", "verbrauch_nt=2"), "not the sum"},
		{with("b4", "verbrauch=", "verbrauch_ht=1"), "give both"},
		{with("b5", "nachname="+strings.Repeat("x", 201)), "limit of 200"},
		{with("b6", "nachname="+strings.Repeat("Muster ", 28), "firma="+strings.Repeat("Muster ", 28)), "outgrows its frame"},
		{with("b7", "nachname=山田"), "U+5C71"},
		{with("b8", "nachname="+strings.Repeat("x", 100_000)), "limit of 64 KiB"},
		{with("b9", "nachname=\"offen"), "nothing closes it"},
		{with("c1", "marktlokation=;zuviel"), "more cells"},
		{with("ok/1"), ""},
		{with("OK_1"), "duplicate of line 21"},
		{with("A1"), "duplicate of line 2"},
		{with(""), "kundennummer: the value is missing"},
		{with(strings.Repeat("1", 65)), "limit of 64"},
		{with("nul"), "reserves"},
		{with("COM1.x"), "reserves"},
	}
	for _, number := range []string{"../x", "/etc/x", "a/../b", `a\b`, "c:x", ".resume", "1.", "-1", "1,23E+11", "Müller", "\u0130", "a*"} {
		tests = append(tests, [2]string{with(number), "cannot name a file"})
	}
	table := header
	for _, test := range tests {
		table += test[0]
	}
	r := setup{}.run(t, table)
	reasons := map[string]string{}
	for _, row := range r.rejects() {
		reasons[row[0]] = row[1]
	}
	for i, test := range tests {
		if got := reasons[strconv.Itoa(i+2)]; !strings.Contains(got, test[1]) || (got == "") != (test[1] == "") {
			t.Errorf("%.80s: got %q, want %q", test[0], got, test[1])
		}
	}
	if files := r.files(); len(files) != 1 || files["ok_1.pdf"] == "" || r.Read != len(tests) {
		t.Errorf("%+v", r.Report)
	}
}

func TestAnAddressAbroadKeepsItsPostcode(t *testing.T) {
	r := setup{}.run(t, "land;"+header+"Österreich;"+with("1", "plz=1010", "ort=Wien")+"DE;"+with("2", "plz=D-01067"))
	contains(t, r.pdf("1").Flow(), "Musterweg 1 1010 WIEN ÖSTERREICH")
	contains(t, r.pdf("2").Flow(), "Musterweg 1 01067 Ingolstadt")
	if len(r.findings) > 0 {
		t.Error(r.findings)
	}
}

func TestMappingWinsOverAStandardHeading(t *testing.T) {
	s := setup{mapping: map[string]string{"kundennummer": "Konto", "nachname": "Name 1", "ort": "FIRMA", "plz": "Code"}}
	r := s.run(t, "Konto;name1;Firma;Ort;Code;Straße;Tarif;Verbruch\n9;Muster;Stadt;falsch;85049;Weg 1;prima;1\n")
	contains(t, r.pdf("9").Flow(), "Ingolstadt Muster Weg 1 85049 Stadt")
	contains(t, r.findings[0].Message+r.findings[0].Hint, `"Ort", "Verbruch"`, `--map "verbrauch=Verbruch"`)

	m, _ := s.mailing(t)
	if _, findings := (setup{}).open(t, m, header); rules(findings) != "error no-customers" {
		t.Errorf("a table without rows gives %v", findings)
	}
	for _, table := range []string{"kundennummer;strasse;plz;ort;tarif\n", "kundennummer;nachname;strasse;plz;ort\n", erika} {
		if customers, findings := (setup{}).open(t, m, table); customers != nil || rules(findings) != "error no-header" || strings.Contains(findings[0].Hint, "Muster") {
			t.Errorf("%q: %v", table, findings)
		}
	}
}

func TestRejectFileHoldsNoFormula(t *testing.T) {
	r := setup{}.run(t, "=kopf;"+header+"@x;"+with("=1+1", "vorname=+1", "nachname=\"a,=2;-x\n\"\"=3\"", "firma=-cmd"))
	want := []string{"'@x", "'=1+1", "Frau", "'+1", "a,'=2;'-x\n\"'=3", "'-cmd"}
	if got := r.rejects()[0][2:8]; strings.Join(got, "|") != strings.Join(want, "|") {
		t.Errorf("got %q", got)
	}
}

func FuzzRow(f *testing.F) {
	f.Add(erika)
	f.Add(firm)
	s := setup{}
	m, _ := s.mailing(f)
	f.Fuzz(func(t *testing.T, rows string) {
		customers, _ := s.open(t, m, header+rows)
		if customers == nil {
			return
		}
		defer customers.Close()
		for row := range customers.rows {
			if stem, err := fileStem(input.Plain(row.Get("kundennummer").Text)); err == nil && (strings.ContainsAny(stem, `/\:`) || stem[0] == '.') {
				t.Errorf("%q names a file", stem)
			}
			if customer, _, err := m.customer(customers, row); err == nil {
				_, _ = m.typeset(customer)
			}
		}
	})
}
