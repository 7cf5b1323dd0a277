package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

const program = "./cmd/docgen"

// target is a system to build for, by Go's names.
type target struct{ root, system, processor string }

// archive gives the name and the bytes of the target's download.
func (t target) archive(version string, manual []member) (name string, data []byte, err error) {
	binary, err := t.build(version)
	if err != nil {
		return "", nil, err
	}
	licences, err := t.licences()
	if err != nil {
		return "", nil, err
	}
	folder := fmt.Sprintf("docgen-%s-%s-%s", version, t.system, t.processor)
	members := append([]member{{"docgen", 0o755, binary}, {licenceFile, 0o644, licences}}, manual...)
	if t.system == "windows" {
		members[0].name += ".exe"
		data, err = packZip(folder, members)
		return folder + ".zip", data, err
	}
	data, err = packTar(folder, members)
	return folder + ".tar.gz", data, err
}

func (t target) build(version string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "docgen-release-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	path := filepath.Join(scratch, "docgen")
	// Without paths, build ID and git's state, nothing but the sources and Go's version shapes the file.
	if _, err := t.goTool("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid= -X main.version="+version, "-o", path, program); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// goTool runs go for the target, past any setting of the user's that would change the program.
func (t target) goTool(arguments ...string) ([]byte, error) {
	command := exec.Command("go", arguments...)
	command.Dir = t.root
	command.Env = append(command.Environ(), "GOOS="+t.system, "GOARCH="+t.processor,
		"CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-mod=readonly", "GOEXPERIMENT=", "GOFIPS140=off", "GOWORK=off")
	out, err := command.Output()
	if failed, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("go %s: %s", arguments[0], failed.Stderr)
	}
	return out, err
}
