package build

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"docgen/internal/compose"
	"docgen/internal/input"
	"docgen/render"
	"docgen/render/doc"
)

const manifestName = "manifest.json"

// Manifest lists the files of one output folder.
type Manifest struct {
	Product  string `json:"product"`
	Name     string `json:"name"`
	Supplier string `json:"supplier"`
	// ValidFrom is the day that was asked for.
	ValidFrom input.Date `json:"valid_from"`
	Files     []Entry    `json:"files"`
}

// Entry describes one file.
type Entry struct {
	File     string `json:"file"`
	Document string `json:"document"`
	Format   Format `json:"format"`
	// ValidFrom and Revised are the days that the document prints. The pack has the newest of its documents'.
	ValidFrom input.Date `json:"valid_from"`
	Revised   input.Date `json:"revised,omitzero"`
	Pages     int        `json:"pages,omitzero"`
	Bytes     int        `json:"bytes"`
	SHA256    string     `json:"sha256"`
	// TextSHA256 is the digest of the words and figures, the same in every format.
	TextSHA256 string `json:"text_sha256"`
}

func newEntry(name string, format Format, members []*compose.Document, file render.File) Entry {
	entry := Entry{
		File: format.FileName(name), Document: name, Format: format,
		Pages: file.Pages, Bytes: len(file.Data), SHA256: digest(file.Data), TextSHA256: textDigest(members),
	}
	for _, member := range members {
		entry.ValidFrom, entry.Revised = max(entry.ValidFrom, member.ValidFrom), max(entry.Revised, member.Revised)
	}
	if !entry.Revised.After(entry.ValidFrom) {
		entry.Revised = 0
	}
	return entry
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// textDigest is empty if a document is missing or faulty.
func textDigest(members []*compose.Document) string {
	var trees []*doc.Document
	for _, member := range members {
		if member == nil || member.Findings.Failed() {
			return ""
		}
		trees = append(trees, member.Tree)
	}
	return digest(render.Text(doc.Info{}, trees...))
}

// earlierFiles sorts the files that an earlier build left in dir, and that this one does not replace, into those
// that still say what the content says and those that are stale. A file that someone has changed is neither.
func earlierFiles(dir string, e *compose.Edition, fresh []Entry) (current []Entry, stale []string) {
	var earlier Manifest
	data, err := os.ReadFile(filepath.Join(dir, manifestName))
	if err != nil || json.Unmarshal(data, &earlier) != nil {
		return nil, nil // without a manifest, no file is known to be ours
	}
	for _, entry := range earlier.Files {
		if filepath.Base(entry.File) != entry.File || slices.ContainsFunc(fresh, func(f Entry) bool { return f.File == entry.File }) {
			continue
		}
		switch data, err := os.ReadFile(filepath.Join(dir, entry.File)); {
		case err != nil || digest(data) != entry.SHA256:
		case entry.TextSHA256 == textDigest(documentsOf(e, entry.Document)):
			current = append(current, entry)
		default:
			stale = append(stale, entry.File)
		}
	}
	return current, stale
}
