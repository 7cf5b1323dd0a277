// Package starter holds the small project that `docgen init` writes.
package starter

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"docgen/schemas"
)

//go:embed all:files
var files embed.FS

// Write copies the project and the JSON Schemas into dir, and gives the paths of the new files.
// It replaces no file: if one is in the way, the error matches fs.ErrExist and nothing is written.
func Write(dir string) ([]string, error) {
	project, err := fs.Sub(files, "files")
	if err != nil {
		return nil, err
	}
	trees := []struct {
		fsys fs.FS
		dir  string
	}{{project, dir}, {schemas.FS, filepath.Join(dir, "schemas")}}

	var paths []string
	for _, tree := range trees {
		err := fs.WalkDir(tree.fsys, ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			path := filepath.Join(tree.dir, filepath.FromSlash(name))
			if _, err := os.Lstat(path); err == nil {
				return fmt.Errorf("%s: %w", path, fs.ErrExist)
			} else if !errors.Is(err, fs.ErrNotExist) {
				return err
			}
			paths = append(paths, path)
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	for _, tree := range trees {
		if err := os.CopyFS(tree.dir, tree.fsys); err != nil {
			for _, path := range paths {
				_ = os.Remove(path) // none of them was there before
			}
			return nil, err
		}
	}
	return paths, nil
}
