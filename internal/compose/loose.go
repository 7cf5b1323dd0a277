package compose

import (
	"io/fs"
	"path"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// LooseFile is a Markdown file that belongs to no content tree.
type LooseFile struct {
	// Name is its path as the user gave it, with forward slashes.
	Name string
	Data []byte
	// Dir is the folder that holds it and its pictures. It may be nil.
	Dir fs.FS
}

// Loose composes a file on its own. With an edition, it can use that product's facts, clauses and documents.
func (p *Project) Loose(file LooseFile, e *Edition) *Document {
	k := kind{Template: "document.md", Letterhead: "letterhead-loose.md"}
	k.Name = strings.TrimSuffix(path.Base(file.Name), path.Ext(file.Name))
	text, findings := input.Text(file.Name, file.Data)
	if findings.Failed() && text == "" {
		return &Document{Name: k.Name, Findings: findings}
	}
	d, other := p.newDraft(nil, nil, k, nil), func(string) *citable { return nil }
	if e != nil {
		k.Letterhead = "letterhead.md"
		d, other = p.newDraft(e.Facts(), e.Names, k, nil), e.cited
		d.heading.ValidFrom = e.Day
	}
	d.findings.Add(findings...)
	d.settings.Asset = func(pos doc.Pos, name string) ([]byte, error) {
		return p.asset(pos, name, Folder{FS: file.Dir, Name: path.Dir(file.Name)})
	}
	d.read(file.Name, text)
	return d.finish(other)
}

// Theme gives the theme of the templates folder, for what belongs to no product. It is nil if the findings hold an error.
func (p *Project) Theme() (*doc.Theme, diag.List) { return p.theme(nil) }
