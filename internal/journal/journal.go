// Package journal changes many files of a folder so that a kill or a full disk spoils none of them.
//
// All new bytes first go to a staging folder. Only once they are on disk does a list of steps appear there, and from
// then on the change consists of renames and removals. Whoever opens the folder next finishes a change that has its
// list, and discards one that has none.
package journal

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"time"

	"github.com/rogpeppe/go-internal/lockedfile"
)

const (
	lockFile  = ".docgen-lock"
	stage     = ".docgen-stage"
	stepsFile = stage + "/steps.json"
	// patience is how long Open waits for another run without saying so.
	patience = time.Second
)

// Change writes a file, or removes it. Its path has forward slashes.
type Change struct {
	Path   string
	Data   []byte
	Remove bool
}

// step is a change whose bytes are staged under its index.
type step struct {
	Path   string `json:"path"`
	Remove bool   `json:"remove,omitempty"`
	// Was is the checksum of the file that the step may destroy, and empty if there was none.
	Was string `json:"was,omitempty"`
}

// Folder is a folder that no other run changes until it is closed. No link leads out of it.
type Folder struct {
	root   *os.Root
	unlock func()
	// checkpoint comes before everything that changes the disk. Tests fail or die in it.
	checkpoint func() error
}

// Open makes the folder if need be, waits for its lock, and finishes what an earlier run left. The system releases the
// lock when its holder dies. Waiting is called if that takes a while.
func Open(dir string, waiting func()) (*Folder, error) {
	return open(dir, waiting, func() error { return nil })
}

func open(dir string, waiting func(), checkpoint func() error) (*Folder, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	timer := time.AfterFunc(patience, waiting)
	unlock, err := lockedfile.MutexAt(filepath.Join(dir, lockFile)).Lock()
	timer.Stop()
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		unlock()
		return nil, err
	}
	f := &Folder{root, unlock, checkpoint}
	if err := f.resume(); err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

// FS reads the folder.
func (f *Folder) FS() fs.FS { return f.root.FS() }

// Close releases the lock.
func (f *Folder) Close() {
	_ = f.root.Close() // nothing is written through the handle itself
	f.unlock()
}

// Apply makes the changes in their order. After an error, either none was made or the next Open makes the rest.
func (f *Folder) Apply(changes []Change) error {
	if len(changes) == 0 {
		return nil
	}
	if err := f.prepare(changes); err != nil {
		return errors.Join(err, f.discard())
	}
	return f.resume()
}

func (f *Folder) prepare(changes []Change) error {
	if err := f.root.Mkdir(stage, 0o777); err != nil {
		return err
	}
	steps := make([]step, len(changes))
	for i, change := range changes {
		was, err := f.checksum(change.Path)
		if err == nil && !change.Remove {
			err = f.write(staged(i), change.Data)
		}
		if err != nil {
			return fmt.Errorf("preparing %s: %w", change.Path, err)
		}
		steps[i] = step{change.Path, change.Remove, was}
	}
	list, err := json.Marshal(steps)
	if err != nil {
		return err
	}
	if err := f.write(stepsFile+".new", list); err != nil {
		return err
	}
	f.sync(stage)
	if err := f.move(stepsFile+".new", stepsFile); err != nil {
		return err
	}
	f.sync(stage)
	return nil
}

func (f *Folder) resume() error {
	list, err := f.root.ReadFile(stepsFile)
	if errors.Is(err, fs.ErrNotExist) {
		return f.root.RemoveAll(stage)
	}
	var steps []step
	if err == nil {
		err = json.Unmarshal(list, &steps)
	}
	if err != nil {
		return fmt.Errorf("reading %s: %w", stepsFile, err)
	}
	touched := map[string]bool{".": true}
	for i, s := range steps {
		if err := f.take(s, staged(i)); err != nil {
			return err
		}
		touched[path.Dir(s.Path)], touched[path.Dir(path.Dir(s.Path))] = true, true
	}
	for dir := range touched {
		f.sync(dir)
	}
	return f.discard()
}

// take does nothing for a step that was taken before.
func (f *Folder) take(s step, source string) error {
	if _, err := f.root.Lstat(source); !s.Remove && errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	switch is, err := f.checksum(s.Path); {
	case err != nil:
		return err
	case s.Remove && (is == "" || is != s.Was):
		return nil
	case s.Remove:
		if err := f.checkpoint(); err != nil {
			return err
		}
		return f.remove(s.Path)
	case is != "" && is != s.Was:
		return fmt.Errorf("someone else wrote %s while a run was unfinished; move it away", s.Path)
	}
	if err := f.root.MkdirAll(path.Dir(s.Path), 0o777); err != nil {
		return err
	}
	return f.move(source, s.Path)
}

// remove takes with a file the folders that it leaves empty.
func (f *Folder) remove(name string) error {
	err := f.root.Remove(name)
	for dir := path.Dir(name); err == nil && dir != "."; dir = path.Dir(dir) {
		if info, err := f.root.Lstat(dir); err != nil || !info.IsDir() || f.root.Remove(dir) != nil {
			break
		}
	}
	return err
}

// discard removes the list first, so that no run follows it once its files are incomplete.
func (f *Folder) discard() error {
	if err := f.root.Remove(stepsFile); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return f.root.RemoveAll(stage)
}

func staged(index int) string { return stage + "/" + strconv.Itoa(index) }

func (f *Folder) move(from, to string) error {
	if err := f.checkpoint(); err != nil {
		return err
	}
	return f.root.Rename(from, to)
}

func (f *Folder) write(name string, data []byte) error {
	file, err := f.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = f.checkpoint(); err == nil {
		_, err = file.Write(data)
	}
	return errors.Join(err, file.Sync(), file.Close())
}

// sync makes a folder's entries outlast a power cut, where the system can. Windows cannot.
func (f *Folder) sync(dir string) {
	if handle, err := f.root.Open(dir); err == nil {
		_ = errors.Join(handle.Sync(), handle.Close())
	}
}

// checksum is empty for a file that is not there.
func (f *Folder) checksum(name string) (string, error) {
	data, err := f.root.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	return Checksum(data), err
}

// Checksum gives the SHA-256 of a file's bytes, as sha256sum prints it.
func Checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}
