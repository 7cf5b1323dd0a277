package mailing

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const (
	ownerOnlyDir, ownerOnlyFile = 0o700, 0o600
	// statePrefix starts the name of a shard's folder for its journal and its unfinished files.
	statePrefix  = ".resume"
	rejectPrefix = "rejected"
	journalName  = "journal"
	// listedAtOnce bounds the memory for reading a folder of any size.
	listedAtOnce = 1024
)

// folder is where a run writes. Shards may share it: each touches only the files that it owns.
type folder struct {
	path, state string
	shard       Shard
}

// openFolder makes the folder, and clears what a killed run or another split left there.
func openFolder(path string, shard Shard) (*folder, error) {
	f := &folder{path: path, state: filepath.Join(path, statePrefix+shard.suffix()), shard: shard}
	if err := os.MkdirAll(f.state, ownerOnlyDir); err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil && info.Mode().Perm() != ownerOnlyDir {
		if err := os.Chmod(path, ownerOnlyDir); err != nil {
			return nil, err
		}
	}
	_, err := removeIf(f.state, func(name string) bool { return name != journalName })
	if err == nil {
		_, err = removeIf(path, func(name string) bool {
			if suffix, ok := strings.CutPrefix(name, statePrefix); ok {
				return suffix != shard.suffix() && !shard.isSibling(suffix)
			}
			suffix, ok := strings.CutPrefix(strings.TrimSuffix(name, ".csv"), rejectPrefix)
			return ok && strings.HasSuffix(name, ".csv") && isShardSuffix(suffix) && !shard.isSibling(suffix)
		})
	}
	return f, err
}

func isShardSuffix(suffix string) bool {
	var s Shard
	_, _ = fmt.Sscanf(suffix, "-%d-of-%d", &s.index, &s.count) // anything else does not print the same
	return s.suffix() == suffix
}

// create starts a file out of sight. It is readable by its owner only.
func (f *folder) create() (*os.File, error) { return os.CreateTemp(f.state, "unfinished-") }

// publish closes a file from create and gives it its name, so that no name ever stands for half a file.
func (f *folder) publish(file *os.File, name string) error {
	if err := file.Close(); err != nil {
		return err
	}
	return os.Rename(file.Name(), filepath.Join(f.path, name))
}

func (f *folder) write(name string, data []byte) error {
	file, err := f.create()
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err != nil {
		_, _ = file.Close(), os.Remove(file.Name()) // the first error says more
		return err
	}
	return f.publish(file, name)
}

func (f *folder) writeJournal(data []byte) error {
	return f.write(filepath.Join(filepath.Base(f.state), journalName), data)
}

// removeIf removes the entries of a folder that are doomed, and counts the PDFs among them.
func removeIf(path string, doomed func(name string) bool) (removed int, err error) {
	// Some systems skip entries when a folder shrinks while it is listed, so it is listed until nothing more goes.
	for again := true; again && err == nil; {
		var dir *os.File
		if dir, err = os.Open(path); err != nil {
			return removed, err
		}
		for again = false; err == nil; {
			var names []string
			names, err = dir.Readdirnames(listedAtOnce)
			for _, name := range names {
				if err == nil && doomed(name) {
					if again, err = true, os.RemoveAll(filepath.Join(path, name)); filepath.Ext(name) == ".pdf" {
						removed++
					}
				}
			}
		}
		if _ = dir.Close(); errors.Is(err, io.EOF) {
			err = nil
		}
	}
	return removed, err
}

// anonymous takes the file's name, which is a customer's number, out of an error of the system.
func anonymous(folder string, err error) error {
	if link, ok := errors.AsType[*os.LinkError](err); ok {
		err = link.Err
	} else if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	} else {
		return err
	}
	return fmt.Errorf("cannot write to %s: %w", folder, err)
}
