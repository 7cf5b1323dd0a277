package build

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/jsontext"
)

// Folder is the result for one edition.
type Folder struct {
	Path    string
	Written []Entry
	// Removed are the files of an earlier build whose text no longer holds, and which this one did not make again.
	Removed []string

	// stage holds the new files until every edition has succeeded.
	stage string
}

// Job is an edition and what to make of it.
type Job struct {
	Edition *compose.Edition
	Options Options
}

// Write builds each job into out/<product>/<day>/. No earlier file changes unless all of them succeed.
func (b *Builder) Write(out string, jobs []Job) ([]Folder, diag.List) {
	_, missing := os.Stat(out)
	var stage string
	makeStage := sync.OnceValue(func() (err error) {
		if err = os.MkdirAll(out, 0o777); err == nil {
			stage, err = os.MkdirTemp(out, ".docgen-")
		}
		return err
	})
	defer func() {
		_ = os.RemoveAll(stage) // only scratch is left in it
		if missing != nil {
			_ = os.Remove(out) // succeeds only if nothing was written
		}
	}()

	folders := make([]Folder, len(jobs))
	findings := each(len(jobs), func(i int) diag.List {
		e := jobs[i].Edition
		files, findings := b.Render(e, jobs[i].Options)
		if findings.Failed() {
			return findings
		}
		err := makeStage()
		if err == nil {
			folders[i] = Folder{Path: filepath.Join(out, e.ID, e.Day.ISO()), stage: filepath.Join(stage, fmt.Sprint(i))}
			err = folders[i].prepare(e, files)
		}
		return append(findings, diag.From(err)...)
	})
	if findings.Failed() {
		return nil, findings
	}
	var moves moves
	for _, folder := range folders {
		if err := folder.commit(&moves); err != nil {
			return nil, append(findings, diag.From(errors.Join(err, moves.undo()))...)
		}
	}
	return folders, findings
}

func (f *Folder) prepare(e *compose.Edition, files []File) error {
	if err := os.Mkdir(f.stage, 0o777); err != nil {
		return err
	}
	for _, file := range files {
		if err := os.WriteFile(filepath.Join(f.stage, file.File), file.Data, 0o666); err != nil {
			return err
		}
		f.Written = append(f.Written, file.Entry)
	}
	var current []Entry
	current, f.Removed = earlierFiles(f.Path, e, f.Written)
	manifest := Manifest{Product: e.ID, Name: e.Product.Name, Supplier: e.Supplier.Name, ValidFrom: e.Day, Files: slices.Concat(f.Written, current)}
	slices.SortFunc(manifest.Files, func(a, b Entry) int { return cmp.Compare(a.File, b.File) })
	data, err := jsontext.Marshal(manifest)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(f.stage, manifestName), data, 0o666)
}

// commit puts the staged files in place. The old manifest goes first and the new one comes last,
// so that a folder in which a kill stopped this has none.
func (f *Folder) commit(moves *moves) error {
	if err := os.MkdirAll(f.Path, 0o777); err != nil {
		return err
	}
	var fresh []string
	for _, entry := range f.Written {
		fresh = append(fresh, entry.File)
	}
	for _, name := range slices.Concat([]string{manifestName}, f.Removed, fresh) {
		path := filepath.Join(f.Path, name)
		switch info, err := os.Lstat(path); {
		case errors.Is(err, fs.ErrNotExist):
		case err == nil && info.IsDir():
			return fmt.Errorf("%s is a folder, and cannot be replaced by a file", path)
		default:
			if err := moves.move(path, filepath.Join(f.stage, name+".old")); err != nil {
				return err
			}
		}
	}
	for _, name := range append(fresh, manifestName) {
		if err := moves.move(filepath.Join(f.stage, name), filepath.Join(f.Path, name)); err != nil {
			return err
		}
	}
	return nil
}

// moves are renames that can be taken back, as when a viewer on Windows holds one of the files open.
type moves [][2]string

func (m *moves) move(from, to string) error {
	err := os.Rename(from, to)
	if err == nil {
		*m = append(*m, [2]string{from, to})
	}
	return err
}

func (m moves) undo() error {
	var errs []error
	for _, move := range slices.Backward(m) {
		errs = append(errs, os.Rename(move[1], move[0]))
	}
	return errors.Join(errs...)
}
