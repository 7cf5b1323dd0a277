package input

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/diag"
)

// rowsOf gives "line id value" for each row, or "line rule" for a faulty one.
func rowsOf(name, text string) (string, error) {
	table, err := OpenTable(fstest.MapFS{name: {Data: []byte(text)}}, name, name, []Column{{Name: "id", Required: true}, {Name: "größe"}})
	if err != nil {
		return "", err
	}
	defer table.Close()
	var rows []string
	for row := range table.Rows() {
		if row.Fault != nil {
			rows = append(rows, fmt.Sprint(row.Pos.Line, " ", diag.From(row.Fault)[0].Rule))
		} else {
			rows = append(rows, strings.TrimSpace(fmt.Sprint(row.Pos.Line, " ", row.Get("id").Text, " ", row.Get("größe").Text)))
		}
	}
	return strings.Join(rows, "|"), table.Err()
}

func TestJSONLines(t *testing.T) {
	for text, want := range map[string]string{
		"\ufeff{\"id\": \"a\"}\r\n\r\n{\"Groesse\": 2.50, \"ID\": 12345678901234567890}": "1 a|3 12345678901234567890 2,50",
		`{"id": 1067.0, "größe": null, "other": {"a": [1]}}`:                             "1 1067",
		"{\"id\": \"M\xfcller\"}":                                      "1 Müller",
		"{\"id\": 1\n[1]\n{\"id\": 2} x\n{\"id\": 3}":                  "1 bad-row|2 bad-row|3 bad-row|4 3",
		"{\"id\": [1]}\n{\"id\": 1, \"Id\": 2}\n{\"id\": \"\\u0000\"}": "1 bad-cell|2 duplicate-key|3 encoding",
	} {
		if got, err := rowsOf("t.jsonl", text); got != want || err != nil {
			t.Errorf("%q gives %q, %v; want %q", text, got, err, want)
		}
	}
	for _, text := range []string{"", `[{"id": 1}]`, `{"größe": 1}`} {
		if _, err := rowsOf("t.jsonl", text); err == nil || diag.From(err)[0].Rule != "no-header" {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestAnOverlongLineCostsItsRowOnly(t *testing.T) {
	for _, size := range []int{maxRecordSize, maxRecordSize + 1, 2*maxRecordSize - 3, 5 * maxRecordSize} {
		long := strings.Repeat("x", size)
		for name, text := range map[string]string{
			"t.csv":   "id;größe\r\n" + long + "\r\nb;1\r\n" + long,
			"t.jsonl": "\n" + long + "\n{\"id\": \"b\", \"größe\": 1}\n" + long,
		} {
			if got, err := rowsOf(name, text); got != "2 limit|3 b 1|4 limit" || err != nil {
				t.Errorf("%s with %d bytes gives %.80q, %v", name, size, got, err)
			}
		}
	}
}

func FuzzJSONLines(f *testing.F) {
	f.Add("{\"id\": 1, \"größe\": -2.5e3}\n{\"id\": {\"a\": true}}\n{")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := rowsOf("t.jsonl", text); err != nil && diag.From(err)[0].Pos.File == "" {
			t.Errorf("%v has no place", err)
		}
	})
}
