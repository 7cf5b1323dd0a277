package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"docgen/internal/mailing"
)

func mergeCall(customers, out string, more ...string) []string {
	return append([]string{
		"merge", "--product", "sparinstrom", "--valid-from", "2026-03-01", "--document", "preisaenderung",
		"--letter-date", "2026-01-15", "--customers", customers, "--out", out,
	}, more...)
}

func writeCustomers(t *testing.T, n int) string {
	t.Helper()
	table := []byte("kundennummer;nachname;strasse;plz;ort;tarif;verbrauch\n")
	for i := 1; i <= n; i++ {
		table = fmt.Appendf(table, "%d;Muster;Musterweg %d;01067;Dresden;prima;%d\n", i, i, 1000+i)
	}
	path := filepath.Join(t.TempDir(), "kunden.csv")
	if err := os.WriteFile(path, table, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func lettersIn(t *testing.T, out string) map[string]string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(out, "merge/*/*/*/*.pdf"))
	letters := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		letters[filepath.Base(path)] = string(data)
	}
	return letters
}

func TestMergeResumesAfterAKill(t *testing.T) {
	const rows = 400
	customers := writeCustomers(t, rows)
	for _, flags := range [][]string{nil, {"--per-file", "10"}} {
		whole, out := t.TempDir(), t.TempDir()
		mustRun(t, mergeCall(customers, whole, flags...)...)
		want := lettersIn(t, whole)

		victim := exec.Command("docgen", mergeCall(customers, out, flags...)...)
		if err := victim.Start(); err != nil {
			t.Fatal(err)
		}
		for deadline := time.Now().Add(time.Minute); len(lettersIn(t, out)) < len(want)/4 && time.Now().Before(deadline); {
			time.Sleep(time.Millisecond)
		}
		_, _ = victim.Process.Kill(), victim.Wait()
		left := lettersIn(t, out)
		for name, data := range left {
			if data != want[name] {
				t.Errorf("%v: the kill left a broken %s", flags, name)
			}
		}
		output, err := exec.Command("docgen", mergeCall(customers, out, flags...)...).CombinedOutput()
		if err != nil || !strings.Contains(string(output), "resumed: ") || !maps.Equal(lettersIn(t, out), want) {
			t.Errorf("%v: after a kill at %d of %d files: %v\n%s", flags, len(left), len(want), err, output)
		}
	}
}

func TestMergeReadsExcelLikeCSV(t *testing.T) {
	book := excelize.NewFile()
	for cell, row := range map[string][]any{
		"A1": {"Kundenliste"},
		"A3": {"Kundennummer", "Nachname", "Straße", "PLZ", "Ort", "Tarif", "Verbrauch (kWh)"},
		"A4": {1, "Muster", "Musterweg 1", 1067, "Dresden", "PRIMA", 1001},
	} {
		if err := book.SetSheetRow("Sheet1", cell, &row); err != nil {
			t.Fatal(err)
		}
	}
	path, fromExcel, fromCSV := filepath.Join(t.TempDir(), "kunden.xlsx"), t.TempDir(), t.TempDir()
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	mustRun(t, mergeCall(path, fromExcel)...)
	mustRun(t, mergeCall(writeCustomers(t, 1), fromCSV)...)
	if got := lettersIn(t, fromExcel); len(got) != 1 || !maps.Equal(got, lettersIn(t, fromCSV)) {
		t.Error("the letters differ")
	}
}

func TestProgressBar(t *testing.T) {
	var screen bytes.Buffer
	if newProgressBar(&screen) != nil {
		t.Error("a bar is drawn where there is no terminal")
	}
	now := time.Unix(0, 0)
	bar := &progressBar{out: &screen, now: func() time.Time { return now }, samples: []progressSample{{at: now}}}
	step := func(after time.Duration, written int, want string) {
		t.Helper()
		screen.Reset()
		now = now.Add(after)
		if bar.update(mailing.Report{Written: written, Passed: written}); strings.TrimSpace(screen.String()) != want {
			t.Errorf("got %q, want %q", &screen, want)
		}
	}
	step(time.Second, 500, "500 written  500/s")
	step(time.Millisecond, 501, "")
	bar.total.Store(40_000)
	step(19*time.Second, 10_000, "[#####---------------]  25%  10000 written  500/s  1m0s left")
}
