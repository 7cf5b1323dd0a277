package mailing

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// mixed has 12 good rows, a duplicate in another case, a bad IBAN, and a name that fails only when it is set.
func mixed() string {
	return strings.Replace(many(11), "\n3;", "\n"+with("x", "nachname=山")+with("k")+with("y", "iban=DE1")+"3;", 1) + with("K")
}

func sameFiles(t *testing.T, got, want result) {
	t.Helper()
	if a, b := got.files(), want.files(); !maps.Equal(a, b) {
		t.Errorf("the files differ: %v and %v", slices.Sorted(maps.Keys(a)), slices.Sorted(maps.Keys(b)))
	}
}

func shard(t *testing.T, i, n int) (s Shard) {
	t.Helper()
	if err := s.UnmarshalText(fmt.Appendf(nil, "%d/%d", i, n)); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestShardsTogetherEqualTheSingleRun(t *testing.T) {
	const shards = 3
	for _, perFile := range []int{0, 4} {
		single := setup{Options: Options{PerFile: perFile}}.run(t, mixed())
		shared, apart := t.TempDir(), map[string]string{}
		var rejects []string
		var last result
		read := 0
		for i := range shards {
			// One scheduler counts from 0, the other from 1.
			last = setup{Options: Options{PerFile: perFile, Shard: shard(t, i, shards), Out: shared}}.run(t, mixed())
			alone := setup{Options: Options{PerFile: perFile, Shard: shard(t, i+1, shards)}}.run(t, mixed())
			for name, data := range alone.files() {
				if apart[name] != "" {
					t.Errorf("two shards write %s", name)
				}
				apart[name] = data
			}
			for _, row := range alone.rejects() {
				rejects = append(rejects, fmt.Sprint(row))
			}
			if read += alone.Read; alone.Written == 0 {
				t.Errorf("shard %d has nothing to do", i+1)
			}
		}
		sameFiles(t, last, single)
		var want []string
		for _, row := range single.rejects() {
			want = append(want, fmt.Sprint(row))
		}
		slices.Sort(want)
		if slices.Sort(rejects); !maps.Equal(apart, single.files()) || !slices.Equal(rejects, want) || read != single.Read || single.Rejected != 3 {
			t.Errorf("%d a file: the shards read %d rows and reject %q; the single run %+v", perFile, read, rejects, single.Report)
		}
		// A later single run takes over the folder.
		last = setup{Options: Options{PerFile: perFile, Out: shared}}.run(t, many(2))
		if entries, _ := os.ReadDir(last.Folder); len(entries) != 3 {
			t.Errorf("left over: %v", entries)
		}
	}
}

func TestShardIsRefused(t *testing.T) {
	for _, text := range []string{"", "1", "4/3", "-1/3", "0/0", "a/b", "1/2/3", "1/10001"} {
		if new(Shard).UnmarshalText([]byte(text)) == nil {
			t.Errorf("%q is taken", text)
		}
	}
}

func TestPrintFilesStartEachLetterOnAFrontSide(t *testing.T) {
	for _, document := range []string{"preisaenderung", "vertragszusammenfassung"} {
		r := setup{document: document, Options: Options{PerFile: 4}}.run(t, many(9))
		second := r.pdf("druck-00002")
		if r.Files != 3 || second.Pages != 8 || r.pdf("druck-00003").Pages != 2 {
			t.Fatalf("%s: %+v, %d pages", document, r.Report, second.Pages)
		}
		for i := range 4 {
			contains(t, second.Text(2*i), fmt.Sprint("Erika Muster ", 5+i), "Seite 1 von")
			if back := second.Text(2*i + 1); document == "preisaenderung" {
				contains(t, second.Text(2*i)+back, "Seite 1 von 2", "Seite 2 von 2", map[bool]string{true: "SPEZIAL", false: "PRIMA"}[i == 0])
			} else if strings.TrimSpace(back) != "" {
				t.Errorf("the back of a summary holds %q", back)
			}
		}
		files := r.files()
		fonts := func(name string) int { return strings.Count(everyByte([]byte(files[name])), "/FontFile2") }
		if one, four := fonts("druck-00003.pdf"), fonts("druck-00002.pdf"); one == 0 || one != four {
			t.Errorf("%d fonts for one letter, %d for four", one, four)
		}
		contains(t, files["druck-00002.csv"], "\n5;1;1\r\n6;3;1\r\n")
	}
}

func TestResumeKeepsOnlyWhatIsWholeAndCurrent(t *testing.T) {
	for perFile, victim := range map[int]string{0: "7.pdf", 4: "druck-00003.pdf"} {
		s := setup{Options: Options{PerFile: perFile, Out: t.TempDir()}}
		afresh := func(s setup, table string) result { s.Out = ""; return s.run(t, table) }
		first := s.run(t, mixed())
		rejects := fmt.Sprint(first.rejects())
		if again := s.run(t, mixed()); again.Kept != first.Written || fmt.Sprint(again.rejects()) != rejects {
			t.Errorf("a finished run was not kept: %+v", again.Report)
		}

		// A power cut leaves half a file, a torn journal and something unfinished.
		state := filepath.Join(first.Folder, statePrefix)
		for _, err := range []error{
			os.Truncate(filepath.Join(first.Folder, victim), 1000), os.WriteFile(filepath.Join(state, "unfinished-1"), nil, 0o600),
			appendTo(filepath.Join(state, journalName), "torn"),
		} {
			if err != nil {
				t.Fatal(err)
			}
		}
		mended := s.run(t, mixed())
		sameFiles(t, mended, afresh(s, mixed()))
		if entries, _ := os.ReadDir(state); mended.Kept != first.Written-max(perFile, 1) || len(entries) != 1 {
			t.Errorf("%+v, %v", mended.Report, entries)
		}

		// One customer moves, one leaves, one turns bad, and the earlier rejects are gone.
		changed := strings.NewReplacer("Musterweg 2;", "Neuweg 2;", "Musterweg 9;85049", "Musterweg 9;x").Replace(many(10))
		got := s.run(t, changed)
		if sameFiles(t, got, afresh(s, changed)); perFile == 0 && (got.Kept != 8 || got.Removed != 3) {
			t.Errorf("%+v", got.Report)
		}
		if s.run(t, many(4)); fileExists(first.RejectFile) {
			t.Error("the reject file of an earlier run is still there")
		}

		for _, other := range []setup{{date: "2026-01-16"}, {edits: map[string][2]string{newPrices: {"25,16", "25,17"}}}} {
			other.Options = s.Options
			other.Progress = func(r Report) {
				if fileExists(filepath.Join(r.Folder, "4.pdf")) {
					t.Error("a letter of other content lies beside the new ones")
				}
			}
			s.run(t, many(4))
			got := other.run(t, many(3))
			if sameFiles(t, got, afresh(other, many(3))); got.Kept > 0 {
				t.Errorf("%d letters of other content were kept", got.Kept)
			}
		}
	}
}

func appendTo(path, text string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(path, append(data, text...), 0o600)
}

func fileExists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func TestOutputIsItsOwnersAlone(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no permission bits")
	}
	out := filepath.Join(t.TempDir(), "out")
	r := setup{Options: Options{Out: out}}.run(t, mixed())
	if err := os.Chmod(r.Folder, 0o755); err != nil {
		t.Fatal(err)
	}
	setup{Options: Options{Out: out}}.run(t, mixed())
	setup{Options: Options{Out: out, PerFile: 5}}.run(t, mixed())
	err := filepath.WalkDir(out, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		info, err := entry.Info()
		if err == nil && info.Mode().Perm() != map[bool]fs.FileMode{true: 0o700, false: 0o600}[entry.IsDir()] {
			t.Errorf("%s has %v", path, info.Mode())
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestAFailedWriteNamesNoCustomer(t *testing.T) {
	s := setup{Options: Options{Out: t.TempDir()}}
	folder := s.run(t, header+erika).Folder
	if err := os.MkdirAll(filepath.Join(folder, "geheim.pdf", "x"), 0o700); err != nil {
		t.Fatal(err)
	}
	m, _ := s.mailing(t)
	customers, _ := s.open(t, m, strings.Replace(many(60), "\n2;", "\ngeheim;", 1))
	defer customers.Close()
	if _, findings := m.Run(customers, s.Options); !findings.Failed() || strings.Contains(findings.Error(), "geheim") {
		t.Errorf("got %v", findings)
	}
}

// BenchmarkLetters measures whole runs on all cores, from the table to the files on disk.
func BenchmarkLetters(b *testing.B) {
	const letters = 1000
	table := many(letters)
	for name, perFile := range map[string]int{"files": 0, "print": 250} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if r := (setup{Options: Options{PerFile: perFile}}).run(b, table); r.Written != letters {
					b.Fatalf("%+v", r.Report)
				}
			}
			b.ReportMetric(float64(letters*b.N)/b.Elapsed().Seconds(), "letters/s")
		})
	}
}
