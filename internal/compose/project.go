// Package compose turns an edition and the templates into documents.
package compose

import (
	"errors"
	"io/fs"
	"path"
	"strings"
	"sync"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
	"docgen/templates"
)

// Folder is a tree of files, and the name by which findings call it.
type Folder struct {
	FS   fs.FS
	Name string
}

// Folders are the user's files. Templates and Fonts may have no FS: their files only replace built-in ones.
// Content may have none either, for a project that only sets loose files.
type Folders struct{ Content, Templates, Fonts Folder }

// Project is content and templates, ready to compose. It reads each file once, and is safe for concurrent use.
type Project struct {
	// Catalog is nil without content.
	Catalog *catalog.Catalog
	folders Folders
	plan    plan
	scripts memo[scriptKey, parsedScript]
	files   memo[string, templateFile]
	themes  memo[string, themeResult]
}

// Open reads what every command needs. The project is nil if the findings hold an error.
func Open(folders Folders) (*Project, diag.List) {
	p := &Project{folders: folders}
	findings := p.readPlan()
	if folders.Content.FS != nil {
		var more diag.List
		p.Catalog, more = catalog.Load(folders.Content.FS, folders.Content.Name)
		findings.Add(more...)
	}
	if findings.Failed() {
		return nil, findings
	}
	return p, findings
}

func builtIn() Folder { return Folder{FS: templates.FS, Name: "templates"} }

// Source gives the text of a file that a finding names.
func (f Folders) Source(file string) (string, bool) {
	for _, folder := range []Folder{f.Content, f.Templates, builtIn()} {
		if name, ok := folder.holds(file); ok {
			if data, err := input.ReadFile(folder.FS, name); err == nil {
				text, findings := input.Text(file, data)
				return text, !findings.Failed()
			}
		}
	}
	return "", false
}

// Source gives the text of a file that a finding names.
func (p *Project) Source(file string) (string, bool) { return p.folders.Source(file) }

// holds gives the path within the folder of a file that findings name.
func (f Folder) holds(file string) (string, bool) {
	if f.FS == nil {
		return "", false
	}
	if f.Name == "." {
		return file, fs.ValidPath(file)
	}
	return strings.CutPrefix(file, strings.TrimSuffix(f.Name, "/")+"/")
}

// templateFile is a file of the templates folder.
type templateFile struct {
	name, text string
	found      bool
	findings   diag.List
}

// template reads the user's file of that name, else the built-in one.
func (p *Project) template(name string) templateFile {
	return p.files.get(name, func() templateFile {
		for _, folder := range []Folder{p.folders.Templates, builtIn()} {
			if folder.FS == nil || !fs.ValidPath(name) {
				continue
			}
			file := templateFile{name: path.Join(folder.Name, name), found: true}
			switch data, err := input.ReadFile(folder.FS, name); {
			case errors.Is(err, fs.ErrNotExist):
				continue
			case err != nil:
				file.findings.Add(input.Unreadable(file.name, err))
			default:
				file.text, file.findings = input.Text(file.name, data)
			}
			return file
		}
		return templateFile{}
	})
}

// templateNames lists the Markdown files of a templates subfolder, without their extension.
func (p *Project) templateNames(dir string) []string {
	var names []string
	for _, folder := range []Folder{p.folders.Templates, builtIn()} {
		if folder.FS == nil {
			continue
		}
		entries, _ := fs.ReadDir(folder.FS, dir) // only for a hint
		for _, entry := range entries {
			if name, ok := strings.CutSuffix(entry.Name(), ".md"); ok {
				names = append(names, name)
			}
		}
	}
	return names
}

// asset reads a picture that lies beside a content file, a template, or a file in the given loose folder.
func (p *Project) asset(from doc.Pos, name string, loose Folder) ([]byte, error) {
	if _, ok := p.folders.Content.holds(from.File); ok {
		return p.Catalog.Asset(from.File, name)
	}
	for _, folder := range []Folder{loose, p.folders.Templates, builtIn()} {
		file, ok := folder.holds(from.File)
		if !ok {
			continue
		}
		wanted := path.Join(path.Dir(file), name)
		if !fs.ValidPath(wanted) || path.IsAbs(name) {
			return nil, diag.Errorf("picture", from, "%s lies outside %s", name, folder.Name).WithHint("put the picture beside the text")
		}
		switch data, err := input.ReadFile(folder.FS, wanted); {
		case err == nil:
			return data, nil
		case !errors.Is(err, fs.ErrNotExist):
			return nil, input.Unreadable(path.Join(folder.Name, wanted), err)
		}
	}
	return nil, diag.Errorf("picture", from, "there is no picture %s", name).WithHint("put it beside %s", from.File)
}

// memo computes each value once.
type memo[K comparable, V any] struct{ values sync.Map }

func (m *memo[K, V]) get(key K, compute func() V) V {
	once, ok := m.values.Load(key)
	if !ok {
		once, _ = m.values.LoadOrStore(key, sync.OnceValue(compute))
	}
	return once.(func() V)()
}
