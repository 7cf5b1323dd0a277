package site

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/journal"
	"docgen/internal/jsontext"
)

// update lists the changes in an order that leaves no link dead after any of them. New files come first, which nothing
// names yet, and of those the ones at the root last, where a visitor enters. Replacements follow, then removals.
func (r *run) update() {
	data, err := jsontext.Marshal(r.ledger)
	r.failed(err)
	r.files[ledgerFile] = data

	var added, replaced, removed []journal.Change
	rootLast := func(a, b string) int {
		return cmp.Or(strings.Count(b, "/")-strings.Count(a, "/"), strings.Compare(a, b))
	}
	for _, name := range slices.SortedFunc(maps.Keys(r.files), rootLast) {
		change := journal.Change{Path: name, Data: r.files[name]}
		_, ours := r.owned[name]
		_, missing := fs.Lstat(r.site, name)
		switch present, err := fs.ReadFile(r.site, name); {
		case errors.Is(missing, fs.ErrNotExist):
			added = append(added, change)
		case err == nil && bytes.Equal(present, change.Data):
		case err == nil && (ours || name == ledgerFile):
			replaced = append(replaced, change)
		case err == nil:
			r.Findings.Add(diag.Errorf("foreign-file", r.at(name), "the site needs this name, and docgen did not write the file").
				WithHint("move it away, or publish into a folder below this one; if %s was lost, restore it", ledgerFile))
		default:
			r.Findings.Add(diag.Errorf("foreign-file", r.at(name), "the site needs a file of this name: %v", err).WithHint("move away what is in its way"))
		}
	}
	// The home page links to the indexes beside it.
	if i := slices.IndexFunc(added, func(c journal.Change) bool { return c.Path == indexPage }); i >= 0 {
		added = slices.Concat(added[:i], added[i+1:], added[i:i+1])
	}
	for _, name := range slices.Sorted(maps.Keys(r.owned)) {
		if _, wanted := r.files[name]; wanted {
			continue
		}
		// A file that someone has changed is theirs now.
		if present, err := fs.ReadFile(r.site, name); err == nil && journal.Checksum(present) == r.owned[name] {
			removed = append(removed, journal.Change{Path: name, Remove: true})
		}
	}
	r.changes = slices.Concat(added, replaced, removed)
	r.Changed = len(r.changes)
}
