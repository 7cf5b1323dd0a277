package input

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// excelFile has a second program write a workbook.
func excelFile(t testing.TB, fill func(*excelize.File)) string {
	book := excelize.NewFile()
	fill(book)
	data, err := book.WriteToBuffer()
	check(t, err)
	return data.String()
}

func TestExcelNumbersReadAsShown(t *testing.T) {
	for _, test := range []struct {
		value        any
		format, want string
	}{
		{17.01, "0.000", "17,010"},
		{1.559, "General", "1,559"},
		{"1.559", "@", `1.559 a.xlsx:4:3: "1.559" can be read two ways`},
		{29.940000000000005, "General", "29,94"},
		{4.780000000000001 - 4.77, "0.00", "0,01"},
		{-1234.5, `#,##0.00 "EUR/day";[Red]-#,##0.00`, "-1234,50"},
		{22.5, `0.00\ [$€-407]`, "22,50"},
		{22.5, "0.0##", "22,5"},
		{1067, "00000", "01067"},
		{41373559241, "General", "41373559241"},
		{0.19, "0%", "19 %"},
		{29.9404, "0.00", "29,9404 a.xlsx:4:3: Excel shows 29,94 here, but stores 29,9404"},
		{time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC), "dd.mm.yyyy", `2026-03-01 a.xlsx:4:3: "2026-03-01" is not a number`},
	} {
		table, err := openTest("a.xlsx", excelFile(t, func(book *excelize.File) {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &test.format})
			check(t, err)
			check(t, book.SetCellValue("Sheet1", "A1", "Preise"))
			check(t, book.SetSheetRow("Sheet1", "B2", &[]any{"Name", "Netto"}))
			check(t, book.SetSheetRow("Sheet1", "B4", &[]any{"a", test.value}))
			check(t, book.SetCellStyle("Sheet1", "C4", "C4", style))
		}))
		check(t, err)
		var got string
		for row := range table.Rows() {
			got += row.Get("net").Text
			if _, _, err := row.Get("net").Number(); err != nil {
				got += " " + err.Error()
			}
		}
		if got != test.want {
			t.Errorf("%v as %s gives %s, want %s", test.value, test.format, got, test.want)
		}
	}
}

func TestTheSheetWithTheHeaderCounts(t *testing.T) {
	for visible, want := range map[bool]string{true: "bad-table@0", false: "Neu=1"} {
		got := listing("a.xlsx", excelFile(t, func(book *excelize.File) {
			for _, sheet := range []string{"Alt", "Neu"} {
				_, err := book.NewSheet(sheet)
				check(t, err)
				check(t, book.SetSheetRow(sheet, "A1", &[]any{"name", "net"}))
				check(t, book.SetSheetRow(sheet, "A2", &[]any{sheet, 1}))
			}
			check(t, book.SetSheetVisible("Alt", visible))
		}))
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// rawWorkbook packs rows of sheet XML under a header.
func rawWorkbook(t testing.TB, rows string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="A" r:id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/a.xml"/>` +
			`<Relationship Id="2" Type="x/sharedStrings" Target="s.xml"/></Relationships>`,
		"xl/s.xml": `<sst><si><t>name</t></si><si><r><t>n</t></r><r><t>et</t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/a.xml": `<worksheet><sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>` + rows + `</sheetData></worksheet>`,
	} {
		part, err := archive.Create(name)
		check(t, err)
		_, err = part.Write([]byte(content))
		check(t, err)
	}
	check(t, archive.Close())
	return out.String()
}

func TestWorkbookCells(t *testing.T) {
	for rows, want := range map[string]string{
		`<row><c t="inlineStr"><is><t>a_x000D_b_x</t></is></c><c><f>1+1</f><v>2</v></c></row>`: "a\nb_x=2",

		`<row r="7"><c r="B7"><f>1+1</f></c></row><row><c><v>1</v></c></row>`: "bad-cell@7 | 1=",
		`<row><c t="e"><v>#REF!</v></c></row>`:                                "bad-cell@2",
		`<row><c><v>1.2345678901234567E+19</v></c></row>`:                     "bad-cell@2",
		`<row><c t="s"><v>9</v></c></row>`:                                    "bad-table@0",
		`<row><c r="XFD2"><v>1</v></c></row>`:                                 "limit@2",
		`<row><c>`:                                                            "bad-table@0",
		strings.Repeat("<a>", maxXMLDepth):                                    "bad-table@0",
		strings.Repeat(" ", 2*maxXMLToken):                                    "bad-table@0",
		strings.Repeat("<row/>", 2<<20):                                       "limit@0",
	} {
		if got := listing("a.xlsx", rawWorkbook(t, rows)); got != want {
			t.Errorf("%.60s gives %q, want %q", rows, got, want)
		}
	}
	if got := listing("a.xlsx", "name;net\n"); got != "bad-table@0" {
		t.Errorf("a renamed CSV file gives %s", got)
	}
}

func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="2"><c r="A2" t="s"><v>1</v></c><c s="1"><f>A1</f><v>1.5</v></c></row>`, `#,##0.00 "€"`, "1.5e3")
	f.Fuzz(func(t *testing.T, rows, format, stored string) {
		if got := listing("a.xlsx", rawWorkbook(t, rows)); strings.Contains(got, "failure@") && !strings.Contains(rows, "failure") {
			t.Errorf("an error that is no finding: %s", got)
		}
		if cell := parseFormat(format).cell(stored, false); cell.Text == "" && cell.Fault == nil {
			t.Errorf("%q as %q is lost", stored, format)
		}
	})
}

func BenchmarkTable(b *testing.B) {
	const rows = 10_000
	var text, sheet strings.Builder
	for i := range rows {
		fmt.Fprintf(&text, "Musterstraße %d;%d\n", i, i)
		fmt.Fprintf(&sheet, `<row><c t="inlineStr"><is><t>Musterstraße %d</t></is></c><c><v>%d</v></c></row>`, i, i)
	}
	for name, data := range map[string]string{"a.csv": "name;net\n" + text.String(), "a.xlsx": rawWorkbook(b, sheet.String())} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if n := strings.Count(listing(name, data), "="); n != rows {
					b.Fatalf("%d rows", n)
				}
			}
		})
	}
}
