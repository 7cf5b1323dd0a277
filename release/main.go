// Release builds docgen for every supported system, and packs each program with its manual and the licences of what it
// holds. The same sources and Go version give the same bytes on any machine. Run it from the repository's root:
//
//	go run ./release -version 1.0.0 [-out dist] [-targets linux/amd64,windows/amd64]
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"docgen/internal/safefile"
)

const (
	allTargets   = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64"
	checksumFile = "SHA256SUMS"
	licenceFile  = "THIRD-PARTY-LICENSES.txt"
)

func main() {
	version := flag.String("version", "", "the version, such as 1.0.0 or 1.1.0-rc.1")
	out := flag.String("out", "dist", "the folder for the archives and "+checksumFile)
	targets := flag.String("targets", allTargets, "the systems to build for")
	flag.Parse()
	if err := release(".", *version, strings.Split(*targets, ","), *out, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// release writes nothing unless every target builds.
func release(root, version string, targets []string, out string, log io.Writer) error {
	version = strings.TrimPrefix(version, "v")
	if !regexp.MustCompile(`^\d+\.\d+\.\d+(-[0-9A-Za-z.-]+)?$`).MatchString(version) {
		return errors.New("give a version such as -version 1.0.0")
	}
	manual, err := readManual(os.DirFS(root))
	if err != nil {
		return fmt.Errorf("run this from the repository's root: %w", err)
	}
	archives := map[string][]byte{}
	for _, name := range targets {
		system, processor, ok := strings.Cut(name, "/")
		if !ok {
			return fmt.Errorf("%q is no target; write it as linux/amd64", name)
		}
		file, data, err := target{root, system, processor}.archive(version, manual)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		archives[file] = data
		_, _ = fmt.Fprintf(log, "%s  %.1f MiB\n", filepath.Join(out, file), float64(len(data))/(1<<20))
	}

	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, file := range slices.Sorted(maps.Keys(archives)) {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archives[file]), file)
		if err := safefile.Write(filepath.Join(out, file), archives[file], 0o644); err != nil {
			return err
		}
	}
	return safefile.Write(filepath.Join(out, checksumFile), sums, 0o644)
}

// readManual gives the README, the project's own licence if it has one, and the pages of docs with their pictures.
func readManual(root fs.FS) ([]member, error) {
	names, _ := fs.Glob(root, "*") // the pattern is sound
	names = slices.DeleteFunc(names, func(name string) bool { return name != "README.md" && !isLicence(name) })
	err := fs.WalkDir(root, "docs", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, name)
		}
		return err
	})
	members := make([]member, len(names))
	for i := 0; err == nil && i < len(names); i++ {
		members[i] = member{name: names[i], mode: 0o644}
		members[i].data, err = fs.ReadFile(root, names[i])
	}
	return members, err
}
