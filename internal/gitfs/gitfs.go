// Package gitfs reads folders as they are in a git revision. It runs the git command, and changes nothing.
package gitfs

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os/exec"
	"path/filepath"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// ErrOutside is returned for a folder that lies outside the revision's repository.
var ErrOutside = errors.New("the folder is outside the repository")

// Revision is one commit of a repository.
type Revision struct {
	// top is the root of the working tree.
	top, ref, commit string
}

// Resolve finds a branch, tag or commit in the repository that holds dir. Its error is a diag.Finding.
func Resolve(dir, ref string) (*Revision, error) {
	if ref == "" || strings.HasPrefix(ref, "-") {
		return nil, refusal("%q is no git revision", ref).WithHint("name a branch, a tag or a commit, such as main or HEAD~1")
	}
	top, err := git(dir, nil, "rev-parse", "--show-toplevel")
	if errors.Is(err, exec.ErrNotFound) {
		return nil, refusal("comparing with a revision needs git, which is not on the PATH").WithHint("install git")
	} else if err != nil {
		return nil, refusal("%s is in no git repository that can be read: %v", dir, err).WithHint("compare two editions with --from and --to instead")
	}
	r := &Revision{top: filepath.FromSlash(strings.TrimSuffix(string(top), "\n")), ref: ref}
	commit, err := git(r.top, nil, "rev-parse", "--verify", "--quiet", "--end-of-options", ref+"^{commit}")
	if err != nil {
		return nil, refusal("git knows no revision %q", ref).WithHint("check the name; a shallow clone has to fetch it first, and may know it as origin/%s", strings.TrimPrefix(ref, "origin/"))
	}
	r.commit = strings.TrimSpace(string(commit))
	return r, nil
}

// Folder gives a folder of the working tree as the revision has it. The folder need not exist today. The error is
// fs.ErrNotExist where the revision lacks it, and ErrOutside where the repository cannot have it.
func (r *Revision) Folder(dir string) (fs.FS, error) {
	relative, err := filepath.Rel(realPath(r.top), realPath(dir))
	if err != nil || !filepath.IsLocal(relative) {
		return nil, ErrOutside
	}
	return r.read(filepath.ToSlash(relative))
}

// realPath follows the symbolic links in as much of a path as exists.
func realPath(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		return resolved
	}
	if parent := filepath.Dir(name); parent != name {
		return filepath.Join(realPath(parent), filepath.Base(name))
	}
	return name
}

func git(dir string, stdin []byte, args ...string) ([]byte, error) {
	command := exec.Command("git", append([]string{"--literal-pathspecs"}, args...)...)
	var stderr bytes.Buffer
	command.Dir, command.Stdin, command.Stderr = dir, bytes.NewReader(stdin), &stderr
	out, err := command.Output()
	if reason, _, _ := strings.Cut(strings.TrimPrefix(stderr.String(), "fatal: "), "\n"); err != nil && reason != "" {
		return nil, fmt.Errorf("%s (%w)", reason, err)
	}
	return out, err
}

func refusal(format string, args ...any) diag.Finding {
	return diag.Errorf("git-revision", doc.Pos{}, format, args...)
}
