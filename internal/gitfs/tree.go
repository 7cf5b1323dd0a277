package gitfs

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing/fstest"
)

const (
	// maxBytes and maxFiles bound one folder, which is held in memory.
	maxBytes, maxFiles = 200 << 20, 100_000
	// maxLinkDepth is how many symbolic links may lead to one another.
	maxLinkDepth = 8
)

const linkMode, submoduleMode = "120000", "160000"

type entry struct {
	name, mode, object string
	size               int
}

func (r *Revision) read(folder string) (fs.FS, error) {
	entries, err := r.list(folder)
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("%s in %s: %w", folder, r.ref, fs.ErrNotExist)
	}
	var request []byte
	for _, e := range entries {
		request = append(request, e.object+"\n"...)
	}
	objects, err := git(r.top, request, "cat-file", "--batch")
	if err != nil {
		return nil, refusal("git cannot read %s in %s: %v", folder, r.ref, err)
	}
	files, links := fstest.MapFS{}, map[string]string{}
	for _, e := range entries {
		header, rest, _ := bytes.Cut(objects, []byte("\n"))
		if !bytes.HasPrefix(header, []byte(e.object+" blob ")) || len(rest) <= e.size {
			return nil, refusal("git cannot read %s in %s", path.Join(folder, e.name), r.ref).WithHint("fetch the revision in full")
		}
		if objects = rest[e.size+1:]; e.mode == linkMode {
			links[e.name] = string(rest[:e.size])
		} else {
			files[e.name] = &fstest.MapFile{Data: rest[:e.size:e.size], Mode: 0o444}
		}
	}
	if name := follow(files, links); name != "" {
		return nil, refusal("%s in %s is a symbolic link to nothing within %s", path.Join(folder, name), r.ref, folder).
			WithHint("a link must lead to a file or folder in the same folder tree")
	}
	return files, nil
}

// list gives the files below a folder, named from there.
func (r *Revision) list(folder string) ([]entry, error) {
	out, err := git(r.top, nil, "ls-tree", "-r", "-z", "--long", "--full-tree", r.commit, "--", folder)
	if err != nil {
		return nil, refusal("git cannot list %s in %s: %v", folder, r.ref, err)
	}
	var entries []entry
	total := 0
	for line := range strings.SplitSeq(string(out), "\x00") {
		facts, name, _ := strings.Cut(line, "\t")
		fields := strings.Fields(facts)
		if len(fields) != 4 {
			continue
		}
		if fields[0] == submoduleMode || name == folder {
			return nil, refusal("%s in %s is no ordinary folder", name, r.ref).WithHint("for a submodule, point --content into it")
		}
		size, _ := strconv.Atoi(fields[3]) // an object that is missing has none, and is reported when it is read
		if total += size; total > maxBytes || len(entries) == maxFiles {
			return nil, refusal("%s in %s holds more than %d MiB or %d files", folder, r.ref, maxBytes>>20, maxFiles)
		}
		entries = append(entries, entry{name: strings.TrimPrefix(name, folder+"/"), mode: fields[0], object: fields[2], size: size})
	}
	return entries, nil
}

// follow puts in each symbolic link's place what it leads to. It gives the name of a link that leads nowhere, out of
// the folder or in a circle.
func follow(files fstest.MapFS, links map[string]string) string {
	for range maxLinkDepth {
		pending := slices.Sorted(maps.Keys(links))
		for _, name := range pending {
			target := path.Join(path.Dir(name), links[name])
			// A folder is copied only once the links inside it are resolved.
			inside := func(other string) bool { return links[other] != "" && strings.HasPrefix(other, target+"/") }
			if path.IsAbs(links[name]) || len(files) > maxFiles || slices.ContainsFunc(pending, inside) {
				continue
			}
			copies := fstest.MapFS{}
			for other, file := range files {
				if rest, ok := strings.CutPrefix(other, target); ok && (rest == "" || rest[0] == '/') {
					copies[name+rest] = file
				}
			}
			if maps.Copy(files, copies); len(copies) > 0 {
				delete(links, name)
			}
		}
	}
	if len(links) == 0 {
		return ""
	}
	return slices.Min(slices.Collect(maps.Keys(links)))
}
