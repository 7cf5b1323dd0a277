package mailing

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"slices"
)

// journal remembers what earlier runs finished, as a set of seals. A file's seal is a digest of all that went into it
// and of its bytes. So a file is kept only if it is whole and is what this run would write, whoever touched it since.
//
// On disk it is the run's digest, then the seals.
type journal struct {
	file *os.File
	run  digest
	// earlier is sorted, and does not change during a run. current has the seals that this run kept or made.
	earlier, current []digest
}

// openJournal reads the journal at path. That of another run counts as empty, and fresh says so.
func openJournal(path string, run digest) (j *journal, fresh bool, err error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, false, err
	}
	j = &journal{run: run}
	seals, same := bytes.CutPrefix(data, run[:])
	for ; same && len(seals) >= len(run); seals = seals[len(run):] {
		j.earlier = append(j.earlier, digest(seals))
	}
	slices.SortFunc(j.earlier, compareDigests)
	j.earlier = slices.Compact(j.earlier)
	return j, !same, nil
}

func compareDigests(a, b digest) int { return bytes.Compare(a[:], b[:]) }

func (j *journal) has(seal digest) bool {
	_, found := slices.BinarySearchFunc(j.earlier, seal, compareDigests)
	return found
}

func (j *journal) add(seal digest) error {
	if j.current = append(j.current, seal); j.has(seal) {
		return nil
	}
	_, err := j.file.Write(seal[:])
	return err
}

func (j *journal) encode(seals []digest) []byte {
	data := append(make([]byte, 0, (len(seals)+1)*len(j.run)), j.run[:]...)
	for _, seal := range seals {
		data = append(data, seal[:]...)
	}
	return data
}
