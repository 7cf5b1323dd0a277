package input

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/diag"
)

func testColumns() []Column {
	return []Column{{Name: "name", Aliases: []string{"Straße"}, Required: true}, {Name: "net", Aliases: []string{"netto"}}}
}

func openTest(name, data string) (*Table, error) {
	return OpenTable(fstest.MapFS{name: {Data: []byte(data)}}, name, name, testColumns())
}

// listing gives a table's rows as "name=net", and its faults as "rule@line".
func listing(name, data string) string {
	table, err := openTest(name, data)
	var rows []string
	fault := func(err error) {
		for _, finding := range diag.From(err) {
			rows = append(rows, fmt.Sprintf("%s@%d", finding.Rule, finding.Pos.Line))
		}
	}
	if fault(err); err == nil {
		defer table.Close()
		for row := range table.Rows() {
			if fault(row.Fault); row.Fault == nil {
				rows = append(rows, row.Get("name").Text+"="+row.Get("net").Text)
			}
		}
		fault(table.Err())
	}
	return strings.Join(rows, " | ")
}

func TestCSVIsTheSameHoweverSaved(t *testing.T) {
	for _, text := range []string{
		"name;net\nMüller;25,16\n",
		"name,net\nMüller,\"25,16\"",
		"NETTO (ct/kWh)\tSTRASSE\tOrt\n25,16\tMüller\t\n",
		"sep=;\nPreise, netto, ab März;;\n;;\n\n Name ; Net ;\n;;\n Müller ; \"25,16\" ;;\n\n",
	} {
		for name, saved := range savings(t, text) {
			if got := listing("a.csv", saved); got != "Müller=25,16" {
				t.Errorf("%q as %s gives %s", text, name, got)
			}
		}
	}
}

func TestABadRowCostsOnlyItself(t *testing.T) {
	for text, want := range map[string]string{
		"name;net\n\"a;1\nb;2\n\"c\";3":           "bad-row@2 | b=2 | c=3",
		"name;net\n\"a;1\nb;2":                    "bad-row@2 | b=2",
		"name;net\n\"a\n\"\"b\"\"\";1\nc;2;x":     "a\n\"b\"=1 | bad-row@4",
		"name;net\n\"Zum Löwen\" KG;1\na \"b\";2": `"Zum Löwen" KG=1 | a "b"=2`,
		"name,net\na,25,16\nb,1":                  "bad-row@2 | b=1",
		"name,net,note\na,25,16,\nb,1,,":          "bad-row@2 | b=1",
		"name;net\nM\ufffdller;1\nb":              "encoding@2 | b=",
		"name;net\n'=A1;-5\n'a;1":                 "=A1=-5 | 'a=1",
		"nmae;net\na;1":                           "no-header@1",
		"":                                        "no-header@0",
		"name;net;Netto\n":                        "duplicate-key@1",

		"name;net\na;1\n" + strings.Repeat("x", maxRecordSize+1): "a=1 | limit@3",
	} {
		if got := listing("a.csv", text); got != want {
			t.Errorf("%.60q gives %.200q, want %q", text, got, want)
		}
	}
}

func TestCSVPositions(t *testing.T) {
	table, err := openTest("a.csv", "Titel\n\nname;net\n\"Mü\nßig\";1.234\n")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for row := range table.Rows() {
		_, _, err := row.Get("net").Number()
		got = append(got, fmt.Sprint(row.Pos, " ", err))
	}
	if want := `[a.csv:4 a.csv:5:6: "1.234" can be read two ways]`; fmt.Sprint(got) != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestGuard(t *testing.T) {
	for cell, want := range map[string]string{"=1": "'=1", "+49 1": "'+49 1", "-1+1": "'-1+1", "\t@a": "'\t@a", "'=1": "''=1", "-5,00": "-5,00", "a": "a", "": ""} {
		if got := Guard(cell); got != want {
			t.Errorf("%q gives %q, want %q", cell, got, want)
		}
	}
}

func FuzzCSV(f *testing.F) {
	f.Add("\"a\n\"\"b\";1\n\"c")
	f.Add("=1;-2")
	f.Fuzz(func(t *testing.T, text string) {
		listing("a.csv", "name;net\n"+text)
		// Whatever clean cell encoding/csv writes comes back.
		if offset, _ := damage(text); offset >= 0 || text != strings.TrimSpace(clean(text)) || strings.Count(text, "\n") >= maxCellLines || len(text) > 1000 {
			return
		}
		var out bytes.Buffer
		if err := csv.NewWriter(&out).WriteAll([][]string{{"name", "net"}, {Guard(text), "x"}}); err != nil {
			t.Fatal(err)
		}
		if got := listing("a.csv", out.String()); got != text+"=x" {
			t.Errorf("%q comes back as %q", text, got)
		}
	})
}
