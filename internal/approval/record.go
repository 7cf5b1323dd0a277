package approval

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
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
	PublishFrom input.Date `yaml:"publish_from,omitempty"`
	// Approvals are oldest first. Only the words of the last one count.
	Approvals []Approval `yaml:"approvals,omitempty"`
}

// Approval is one person's yes to one wording.
type Approval struct {
	By     string     `yaml:"by"`
	Date   input.Date `yaml:"date"`
	Digest string     `yaml:"digest"`
	// Parts has a short digest for each section of the wording.
	Parts map[string]string `yaml:"parts,omitempty"`
	Pos   doc.Pos           `yaml:"-"`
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
	// The encoder would refuse the tags that only input knows.
	var file struct {
		PublishFrom input.Date `yaml:"publish_from"`
		Approvals   []struct {
			By     string     `yaml:"by,required"`
			Date   input.Date `yaml:"date,required"`
			Digest string     `yaml:"digest,required,plain"`
			Parts  map[string]string
			Pos    doc.Pos
		}
		Keys input.Positions
	}
	if findings.Add(input.DecodeYAML(name, text, 1, &file)...); findings.Failed() {
		return record, findings
	}
	if record.PublishFrom = file.PublishFrom; record.PublishFrom.After(day) {
		findings.Add(diag.Errorf("approval", file.Keys["publish_from"], "the edition cannot be held back beyond %s, when it takes effect", day.ISO()))
	}
	for _, a := range file.Approvals {
		if !strings.HasPrefix(a.Digest, digestPrefix) {
			findings.Add(diag.Errorf("approval", a.Pos, "this docgen cannot read the digest %q", a.Digest).
				WithHint("if a newer docgen wrote it, use that one"))
		}
		record.Approvals = append(record.Approvals, Approval(a))
	}
	return record, findings
}

// YAML gives the record's file.
func (r Record) YAML() ([]byte, error) {
	out := bytes.NewBufferString("# Written by docgen approve. Only publish_from is for editing.\n")
	encoder := yaml.NewEncoder(out)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(r), encoder.Close())
	return out.Bytes(), err
}

// Name tidies the name of someone who approves, and refuses one that a record would not keep as it is.
func Name(typed string) (string, error) {
	name := norm.NFC.String(input.Plain(typed))
	data, err := Record{Approvals: []Approval{{By: name, Date: input.DateOf(2000, 1, 1), Digest: digestPrefix}}}.YAML()
	record, findings := parseRecord("", data, 0)
	if err != nil || findings.Failed() || record.Approvals[0].By != name || strings.ContainsFunc(name, unicode.IsControl) {
		return "", fmt.Errorf("%q is no name", typed)
	}
	return name, nil
}
