//go:build proof

package gitfs

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

// repository commits files, where content that starts with "-> " makes a symbolic link.
func repository(t *testing.T, files map[string]string) string {
	t.Helper()
	top := t.TempDir()
	for name, content := range files {
		name = filepath.Join(top, name)
		err := os.MkdirAll(filepath.Dir(name), 0o755)
		if target, isLink := strings.CutPrefix(content, "-> "); isLink {
			err = errors.Join(err, os.Symlink(target, name))
		} else {
			err = errors.Join(err, os.WriteFile(name, []byte(content), 0o644))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, args := range [][]string{
		{"init", "-q", "-b", "main"}, {"add", "."},
		{"-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", "commit", "-qm", "Start"},
	} {
		if _, err := git(top, nil, args...); err != nil {
			t.Fatal(err)
		}
	}
	return top
}

func TestFolderOfAProjectInASubfolder(t *testing.T) {
	top := repository(t, map[string]string{
		"ver träge/content/a.md": "alt\n", "ver träge/content/tief/ö*.md": "\x00\n\n", "ver träge/content/leer": "",
		"ver träge/content/link.md": "-> a.md", "ver träge/content/ordner": "-> tief", "ver träge/content2/b.md": "b", "ver träge/fonts/f": "f",
	})
	project := filepath.Join(top, "ver träge")
	if err := errors.Join(os.WriteFile(filepath.Join(project, "content/a.md"), []byte("neu"), 0o644), os.RemoveAll(filepath.Join(project, "fonts"))); err != nil {
		t.Fatal(err)
	}
	t.Chdir(project)
	revision, err := Resolve("content", "main")
	if err != nil {
		t.Fatal(err)
	}
	content, err := revision.Folder("content")
	if err != nil {
		t.Fatal(err)
	}
	if err := fstest.TestFS(content, "a.md", "leer", "tief/ö*.md"); err != nil {
		t.Error(err)
	}
	for name, want := range map[string]string{"a.md": "alt\n", "link.md": "alt\n", "ordner/ö*.md": "\x00\n\n"} {
		if got, err := fs.ReadFile(content, name); err != nil || string(got) != want {
			t.Errorf("%s = %q, %v; want %q", name, got, err, want)
		}
	}
	for dir, want := range map[string]error{"fonts": nil, "..": nil, "templates": fs.ErrNotExist, t.TempDir(): ErrOutside} {
		if _, err := revision.Folder(dir); !errors.Is(err, want) {
			t.Errorf("Folder(%s): %v, want %v", dir, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	top := repository(t, map[string]string{"a/out": "-> ../b/x", "b/x": "x", "c/circle": "-> circle", "d/e/up": "-> ../e", "d/e/f": "f"})
	for ref, want := range map[string]string{"--all": "is no git revision", "": "is no git revision", "mian": "knows no revision", "main:b": "knows no revision"} {
		if _, err := Resolve(top, ref); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Resolve(%q): %v, want %q", ref, err, want)
		}
	}
	revision, err := Resolve(top, "HEAD")
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range []string{"a", "c", "d"} {
		if _, err := revision.Folder(filepath.Join(top, folder)); err == nil || !strings.Contains(err.Error(), "symbolic link") {
			t.Errorf("Folder(%s): %v, want the link refused", folder, err)
		}
	}
	plain := t.TempDir()
	t.Setenv("GIT_CEILING_DIRECTORIES", filepath.Dir(plain))
	if _, err := Resolve(plain, "main"); err == nil || !strings.Contains(err.Error(), "no git repository") {
		t.Errorf("outside a repository: %v", err)
	}
}
