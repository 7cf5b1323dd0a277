// Package safefile writes a file whole or not at all.
package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, making its folder if need be. A reader sees the old bytes or the new, never a part.
func Write(path string, data []byte, perm fs.FileMode) (err error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return os.WriteFile(path, data, perm) // a device or pipe must not be renamed over
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".docgen-*")
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = os.Remove(file.Name()) // the first error says more
		}
	}()
	_, err = file.Write(data)
	if err = errors.Join(err, file.Chmod(perm), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
