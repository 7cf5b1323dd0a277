package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// goPackage is what `go list` says of a package. Module is nil in the standard library.
type goPackage struct {
	Dir        string
	EmbedFiles []string
	Module     *module
}

type module struct {
	Path, Version, Dir string
	Main               bool
}

// licences gives the licence of everything that is linked or embedded into the target's program.
func (t target) licences() ([]byte, error) {
	listed, err := t.goTool("list", "-deps", "-json=Dir,EmbedFiles,Module", program)
	if err != nil {
		return nil, err
	}
	var packages []goPackage
	for decoder := json.NewDecoder(bytes.NewReader(listed)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		packages = append(packages, p)
	}
	settings, err := t.goTool("env", "GOROOT", "GOVERSION")
	if err != nil {
		return nil, err
	}
	root, version, _ := strings.Cut(strings.TrimSpace(string(settings)), "\n")
	return collectLicences(append(packages, goPackage{Dir: root, Module: &module{Path: "Go", Version: version, Dir: root}}))
}

// collectLicences looks beside each package and each embedded file, and in the folders above them within their module.
// A module of someone else's without any licence is an error.
func collectLicences(packages []goPackage) ([]byte, error) {
	files := map[string]string{}
	for _, p := range packages {
		if p.Module == nil {
			continue
		}
		found := false
		for _, from := range append([]string{"."}, p.EmbedFiles...) {
			for _, path := range licencesAbove(filepath.Join(p.Dir, filepath.Dir(from)), p.Module.Dir) {
				name, err := filepath.Rel(p.Module.Dir, path)
				if err != nil {
					return nil, err
				}
				if !p.Module.Main {
					files[p.Module.Path+" "+p.Module.Version+": "+filepath.ToSlash(name)], found = path, true
				} else if filepath.Dir(name) != "." {
					files["Embedded in docgen: "+filepath.ToSlash(name)] = path
				}
			}
		}
		if !found && !p.Module.Main {
			return nil, fmt.Errorf("the module %s has no licence file", p.Module.Path)
		}
	}
	out := []byte("docgen holds the following work of others, each under its own licence.\n")
	rule := strings.Repeat("=", 80)
	for _, title := range slices.Sorted(maps.Keys(files)) {
		text, err := os.ReadFile(files[title])
		if err != nil {
			return nil, err
		}
		out = fmt.Appendf(out, "\n%s\n%s\n%[1]s\n\n%[3]s\n", rule, title, bytes.TrimRight(text, "\r\n"))
	}
	return out, nil
}

func licencesAbove(folder, top string) []string {
	var paths []string
	for ; len(folder) >= len(top); folder = filepath.Dir(folder) {
		entries, _ := os.ReadDir(folder) // go has just read it
		for _, entry := range entries {
			if !entry.IsDir() && isLicence(entry.Name()) {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
		if folder == top {
			break
		}
	}
	return paths
}

func isLicence(name string) bool {
	name = strings.ToUpper(name)
	return filepath.Ext(name) != ".GO" && slices.ContainsFunc([]string{"LICENSE", "LICENCE", "COPYING", "NOTICE", "PATENTS"}, func(word string) bool {
		return strings.Contains(name, word)
	})
}
