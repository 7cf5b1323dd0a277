package approval

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Record is the file of one edition. It lies beside shared/, suppliers/ and products/, so it is no part of any
// product and starts no edition.
type Record struct {
	// PublishFrom keeps the edition off the site before that day.
	PublishFrom input.Date `yaml:"publish_from"`
	// Approvals are oldest first. Only the words of the last one count.
	Approvals []Approval
	Keys      input.Positions
}

// Approval is one person's yes to one wording.
type Approval struct {
	By     string     `yaml:"by,required"`
	Date   input.Date `yaml:"date,required"`
	Digest string     `yaml:"digest,required,plain"`
	// Parts has a short digest for each section of the wording.
	Parts map[string]string
	Pos   doc.Pos
}

// File gives the path of an edition's record within the content folder.
func File(product string, day input.Date) string {
	return path.Join("approvals", product, day.ISO()+".yaml")
}

func readRecord(content compose.Folder, product string, day input.Date) (Record, diag.List) {
	name := path.Join(content.Name, File(product, day))
	data, err := input.ReadFile(content.FS, File(product, day))
	if errors.Is(err, fs.ErrNotExist) {
		return Record{}, nil
	}
	if err != nil {
		return Record{}, diag.List{input.Unreadable(name, err)}
	}
	return parseRecord(name, data, day)
}

func parseRecord(name string, data []byte, day input.Date) (record Record, findings diag.List) {
	text, findings := input.Text(name, data)
	if findings.Failed() {
		return record, findings
	}
	if findings.Add(input.DecodeYAML(name, text, 1, &record)...); findings.Failed() {
		return record, findings
	}
	if record.PublishFrom.After(day) {
		findings.Add(diag.Errorf("approval", record.Keys["publish_from"], "the edition cannot be held back beyond %s, when it takes effect", day.ISO()))
	}
	for _, a := range record.Approvals {
		if !strings.HasPrefix(a.Digest, digestPrefix) {
			findings.Add(diag.Errorf("approval", a.Pos, "this docgen cannot read the digest %q", a.Digest).
				WithHint("if a newer docgen wrote it, use that one"))
		}
	}
	return record, findings
}

// YAML gives the record's file.
func (r Record) YAML() []byte {
	out := []byte("# Written by docgen approve. Only publish_from is for editing.\n")
	if !r.PublishFrom.IsZero() {
		out = fmt.Appendf(out, "publish_from: %s\n", r.PublishFrom.ISO())
	}
	out = append(out, "approvals:\n"...)
	// YAML reads Go's quoted strings.
	for _, a := range r.Approvals {
		out = fmt.Appendf(out, "  - by: %q\n    date: %s\n    digest: %q\n", a.By, a.Date.ISO(), a.Digest)
		if len(a.Parts) > 0 {
			out = append(out, "    parts:\n"...)
		}
		for _, name := range slices.Sorted(maps.Keys(a.Parts)) {
			out = fmt.Appendf(out, "      %q: %q\n", name, a.Parts[name])
		}
	}
	return out
}

// Name tidies the name of someone who approves, and refuses one that a record would not keep as it is.
func Name(typed string) (string, error) {
	name := norm.NFC.String(input.Plain(typed))
	data := Record{Approvals: []Approval{{By: name, Date: input.DateOf(2000, 1, 1), Digest: digestPrefix}}}.YAML()
	record, findings := parseRecord("", data, 0)
	if findings.Failed() || record.Approvals[0].By != name || strings.ContainsFunc(name, unicode.IsControl) {
		return "", fmt.Errorf("%q is no name", typed)
	}
	return name, nil
}
