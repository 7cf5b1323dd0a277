package journal

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"testing/fstest"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func before() map[string]string {
	return map[string]string{"page": "old", "a/gone": "old", "foreign": "theirs"}
}
func after() map[string]string {
	return map[string]string{"page": "new", "b/c/added": "new", "foreign": "theirs"}
}

func changes() []Change {
	return []Change{{Path: "b/c/added", Data: []byte("new")}, {Path: "page", Data: []byte("new")}, {Path: "a/gone", Remove: true}}
}

func newFolder(t *testing.T) string {
	t.Helper()
	dir, files := t.TempDir(), fstest.MapFS{}
	for name, text := range before() {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	must(t, os.CopyFS(dir, files))
	return dir
}

// reopened gives the files once the next run has opened the folder.
func reopened(t *testing.T, dir string) map[string]string {
	t.Helper()
	f, err := Open(dir, func() {})
	must(t, err)
	defer f.Close()
	files := map[string]string{}
	must(t, fs.WalkDir(f.FS(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == lockFile {
			return err
		}
		data, err := fs.ReadFile(f.FS(), name)
		files[name] = string(data)
		return err
	}))
	return files
}

// applyUntil calls fault at the given checkpoint.
func applyUntil(dir string, checkpoint int, fault func() error) error {
	f, err := open(dir, func() {}, func() error {
		if checkpoint--; checkpoint == -1 {
			return fault()
		}
		return nil
	})
	if err != nil {
		return err
	}
	defer f.Close()
	return f.Apply(changes())
}

func diskFull() error { return syscall.ENOSPC }

// TestMain lets the test binary stand in for a run that is killed while it holds the lock.
func TestMain(m *testing.M) {
	checkpoint, dir, isVictim := strings.Cut(os.Getenv("JOURNAL_VICTIM"), " ")
	if !isVictim {
		os.Exit(m.Run())
	}
	n, _ := strconv.Atoi(checkpoint)
	if err := applyUntil(dir, n, func() error {
		self, _ := os.FindProcess(os.Getpid())
		_ = self.Kill()
		time.Sleep(time.Minute)
		return nil
	}); err != nil {
		os.Exit(1)
	}
}

func TestAFaultAtEveryStepGivesAllOrNothing(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	for name, run := range map[string]func(dir string, checkpoint int) error{
		"disk full": func(dir string, checkpoint int) error { return applyUntil(dir, checkpoint, diskFull) },
		"killed": func(dir string, checkpoint int) error {
			victim := exec.Command(self)
			victim.Env = append(os.Environ(), fmt.Sprint("JOURNAL_VICTIM=", checkpoint, " ", dir))
			return victim.Run()
		},
	} {
		// Three files are staged and one is renamed before the change counts. Three steps follow.
		for checkpoint := range 8 {
			dir, want := newFolder(t), before()
			if checkpoint >= 4 {
				want = after()
			}
			if err := run(dir, checkpoint); (err == nil) != (checkpoint == 7) {
				t.Fatalf("%s at %d: %v", name, checkpoint, err)
			}
			if got := reopened(t, dir); !maps.Equal(got, want) {
				t.Errorf("%s at %d: got %v, want %v", name, checkpoint, got, want)
			}
		}
	}
}

func TestFilesWrittenMeanwhileSurvive(t *testing.T) {
	dir := newFolder(t)
	if err := applyUntil(dir, 5, diskFull); !errors.Is(err, syscall.ENOSPC) {
		t.Fatal(err)
	}
	must(t, os.WriteFile(filepath.Join(dir, "page"), []byte("theirs"), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "a/gone"), []byte("theirs"), 0o600))
	if _, err := Open(dir, func() {}); err == nil || !strings.Contains(err.Error(), "someone else wrote page") {
		t.Fatalf("got %v", err)
	}
	must(t, os.Rename(filepath.Join(dir, "page"), filepath.Join(dir, "saved")))
	if got := reopened(t, dir); got["page"] != "new" || got["saved"] != "theirs" || got["a/gone"] != "theirs" {
		t.Errorf("got %v", got)
	}
}

func TestASecondRunWaits(t *testing.T) {
	dir := newFolder(t)
	first, err := Open(dir, func() {})
	must(t, err)
	second, err := Open(dir, func() {
		if err := first.Apply(changes()); err != nil {
			t.Error(err)
		}
		first.Close()
	})
	must(t, err)
	defer second.Close()
	if _, err := fs.Stat(second.FS(), "a"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the first run's last step is missing, or left an empty folder: %v", err)
	}
}
