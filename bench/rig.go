package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// rig runs the three programs.
type rig struct {
	work, scripts, python, docgen string
	requirements                  []byte
}

// newRig builds docgen as a release is built, and installs the peers unless they are there.
func newRig() (*rig, error) {
	root, err := filepath.Abs("bench")
	if err != nil {
		return nil, err
	}
	work := filepath.Join(root, "work")
	r := &rig{work: work, scripts: filepath.Join(root, "python"), python: filepath.Join(work, "venv/bin/python"), docgen: filepath.Join(work, "docgen")}
	requirements, installed := filepath.Join(r.scripts, "requirements.txt"), filepath.Join(work, "venv/requirements.txt")
	if r.requirements, err = os.ReadFile(requirements); err != nil {
		return nil, fmt.Errorf("run this from the repository's root: %w", err)
	}
	if have, _ := os.ReadFile(installed); !bytes.Equal(have, r.requirements) {
		progress("installing the peers")
		if _, err := output(exec.Command("python3", "-m", "venv", "--clear", filepath.Join(work, "venv"))); err != nil {
			return nil, err
		}
		if _, err := output(exec.Command(r.python, "-m", "pip", "install", "--quiet", "-r", requirements)); err != nil {
			return nil, err
		}
		if err := os.WriteFile(installed, r.requirements, 0o666); err != nil {
			return nil, err
		}
	}
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", r.docgen, "./cmd/docgen")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	_, err = output(build)
	return r, err
}

func (r *rig) pinned(name string) string {
	for line := range strings.FieldsSeq(string(r.requirements)) {
		if version, ok := strings.CutPrefix(line, name+"=="); ok {
			return version
		}
	}
	return "unpinned"
}

// folder gives an empty folder.
func (r *rig) folder(name string) (string, error) {
	path := filepath.Join(r.work, name)
	return path, errors.Join(os.RemoveAll(path), os.MkdirAll(path, 0o777))
}

func writeFiles(folder string, files map[string][]byte) error {
	for name, data := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, data, 0o666)); err != nil {
			return err
		}
	}
	return nil
}

func output(command *exec.Cmd) ([]byte, error) {
	out, err := command.Output()
	if failed, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s: %w\n%s", command, err, failed.Stderr)
	}
	return out, err
}

func (r *rig) script(name string, arguments ...string) *exec.Cmd {
	return exec.Command(r.python, append([]string{"-I", filepath.Join(r.scripts, name)}, arguments...)...)
}

func decoded[T any](command *exec.Cmd) (value T, err error) {
	out, err := output(command)
	if err == nil {
		err = json.Unmarshal(out, &value)
	}
	return value, err
}

// timing is one measurement, in seconds of the system's clock and in bytes.
type timing struct{ Start, End, CPU, Peak float64 }

func (t timing) wall() float64 { return t.End - t.Start }

// timings are the runs of one job.
type timings []timing

func (ts timings) median(of func(timing) float64) float64 {
	values := make([]float64, len(ts))
	for i, t := range ts {
		values[i] = of(t)
	}
	return quantile(values, 0.5)
}

func (ts timings) wall() float64 { return ts.median(timing.wall) }
func (ts timings) cpu() float64  { return ts.median(func(t timing) float64 { return t.CPU }) }
func (ts timings) mib() float64 {
	return ts.median(func(t timing) float64 { return t.Peak }) / (1 << 20)
}

// quantile interpolates between the two nearest values.
func quantile(values []float64, share float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	at := share * float64(len(sorted)-1)
	below := int(at)
	return sorted[below] + (at-float64(below))*(sorted[min(below+1, len(sorted)-1)]-sorted[below])
}

// runDocgen times one whole process, which writes into a new folder "out" below the one that it runs in.
func (r *rig) runDocgen(folder string, arguments ...string) (timing, error) {
	if err := os.RemoveAll(filepath.Join(folder, "out")); err != nil {
		return timing{}, err
	}
	command := r.script("watch.py", slices.Concat([]string{r.docgen}, arguments, []string{"--today", validFrom})...)
	command.Dir = folder
	return decoded[timing](command)
}

// runPeer has each of some processes set its share of the sources. It times them from their common start to the last one's end.
func (r *rig) runPeer(peer, folder string, processes int, warmUp string, sources []string) (total timing, err error) {
	out := filepath.Join(folder, peer)
	if err := os.MkdirAll(out, 0o777); err != nil {
		return total, err
	}
	var starts []io.Closer
	var replies []*bufio.Reader
	for share := range slices.Chunk(sources, (len(sources)+processes-1)/processes) {
		command := r.script("typeset.py", append([]string{peer, folder, out, warmUp}, share...)...)
		command.Stderr = os.Stderr
		start, errIn := command.StdinPipe()
		reply, errOut := command.StdoutPipe()
		if err := errors.Join(errIn, errOut, command.Start()); err != nil {
			return total, err
		}
		defer func() {
			_ = start.Close() // it is still open only after an error
			err = errors.Join(err, command.Wait())
		}()
		starts, replies = append(starts, start), append(replies, bufio.NewReader(reply))
	}
	for _, reply := range replies {
		if _, err := reply.ReadString('\n'); err != nil {
			return total, fmt.Errorf("%s did not get ready: %w", peer, err)
		}
	}
	for _, start := range starts {
		_ = start.Close() // a process that missed it gives no reply
	}
	for i, reply := range replies {
		var t timing
		if err := json.NewDecoder(reply).Decode(&t); err != nil {
			return total, fmt.Errorf("%s failed: %w", peer, err)
		}
		if i == 0 || t.Start < total.Start {
			total.Start = t.Start
		}
		total.End, total.CPU = max(total.End, t.End), total.CPU+t.CPU
	}
	return total, nil
}
