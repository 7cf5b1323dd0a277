package site

import (
	"bytes"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"net/url"
	"path"
	"regexp"
	"strconv"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
	"docgen/templates"
)

const (
	layoutFolder = "site"
	assetsFolder = "assets"
	// maxPageSize is some hundred times a product's page.
	maxPageSize = 16 << 20
)

var errPageSize = fmt.Errorf("a page outgrows the limit of %d MiB", maxPageSize>>20)

// layout is templates/site: its HTML files are templates, and all others are copied to assets/.
type layout struct {
	set    *template.Template
	assets map[string][]byte
	// sources has the path that users know for each template file.
	sources map[string]string
	// root leads from the page that is being made to the site's root.
	root   string
	budget budget
}

// readLayout reads the built-in files and then the user's, whose files and definitions replace those of the same name.
func readLayout(own compose.Folder) (*layout, diag.List) {
	l := &layout{assets: map[string][]byte{}, sources: map[string]string{}}
	l.set = template.New("").Funcs(template.FuncMap{
		"url":  func(parts ...string) string { return l.root + escapePath(path.Join(parts...)) },
		"size": germanSize,
		"join": strings.Join,
	}).Funcs(l.budget.functions())
	var findings diag.List
	for _, folder := range []compose.Folder{{FS: templates.FS, Name: "templates"}, own} {
		if folder.FS == nil {
			continue
		}
		entries, err := fs.ReadDir(folder.FS, layoutFolder)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			findings.Add(input.Unreadable(path.Join(folder.Name, layoutFolder), err))
		}
		for _, entry := range entries {
			if !catalog.IsLitter(entry.Name()) {
				findings.Add(l.add(folder, entry.Name())...)
			}
		}
	}
	return l, append(findings, diag.From(countSteps(l.set))...)
}

func (l *layout) add(folder compose.Folder, name string) diag.List {
	source := path.Join(folder.Name, layoutFolder, name)
	data, err := input.ReadFile(folder.FS, path.Join(layoutFolder, name))
	if err != nil {
		return diag.List{input.Unreadable(source, err)}
	}
	if path.Ext(name) != ".html" {
		l.assets[path.Join(assetsFolder, name)] = data
		return nil
	}
	l.sources[name] = source
	text, findings := input.Text(source, data)
	if _, err := l.set.New(name).Parse(text); err != nil {
		findings.Add(l.finding(err))
	}
	return findings
}

func (l *layout) execute(name string, data any) ([]byte, error) {
	var out boundedBuffer
	l.budget = budget{}
	if err := l.set.ExecuteTemplate(&out, name, data); err != nil {
		return nil, l.finding(err)
	}
	return out.bytes.Bytes(), nil
}

// finding takes the place out of a template's error, where Go gives it only as text.
func (l *layout) finding(err error) diag.Finding {
	match := regexp.MustCompile(`(?s)template: ?([^:]+\.html)(?::(\d+))?(?::\d+)?: (.*)`).FindStringSubmatch(err.Error())
	if match == nil {
		return diag.Errorf("template", doc.Pos{File: path.Join("templates", layoutFolder)}, "%v", err)
	}
	line, _ := strconv.Atoi(match[2]) // without a line it is 0
	return diag.Errorf("template", doc.Pos{File: l.sources[match[1]], Line: line}, "%s", match[3])
}

type boundedBuffer struct{ bytes bytes.Buffer }

func (b *boundedBuffer) Write(data []byte) (int, error) {
	if b.bytes.Len()+len(data) > maxPageSize {
		return 0, errPageSize
	}
	return b.bytes.Write(data)
}

func escapePath(name string) string { return (&url.URL{Path: name}).String() }

// germanSize gives "82 kB" or "1,2 MB".
func germanSize(size int) string {
	if kB := (size + 999) / 1000; kB < 1000 {
		return fmt.Sprintf("%d\u00a0kB", kB)
	}
	tenths := (size + 50_000) / 100_000
	return fmt.Sprintf("%d,%d\u00a0MB", tenths/10, tenths%10)
}
