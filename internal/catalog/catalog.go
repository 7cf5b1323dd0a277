// Package catalog reads the content tree, and resolves a product on a day.
//
// One rule for time: a part is a single file, which always holds, or a folder of files named by the day they take effect.
// One rule for place: the product's part, else the supplier's, else the shared one.
package catalog

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Format is the version of the content format that this docgen reads.
const Format = 1

// The parts that hold data, by the names of their files or folders.
const (
	PricesPart   = "preise"
	LabelPart    = "stromkennzeichnung"
	VATPart      = "umsatzsteuer"
	TaxesPart    = "steuern"
	LeviesPart   = "umlagen"
	ChargesPart  = "netzentgelte"
	NationalPart = "bundesmix"
	SchemePart   = "energietraeger"
	FactsPart    = "fakten"
	SupplierPart = "supplier"
	productPart  = "product"
)

const (
	settingsFile    = "docgen.yaml"
	sharedFolder    = "shared"
	suppliersFolder = "suppliers"
	productsFolder  = "products"
)

// Settings is docgen.yaml.
type Settings struct {
	Format int `yaml:"format,required"`
	Pos    doc.Pos
}

// Catalog is a content tree. It lists the files when it is loaded, parses each when it is first needed, and is safe for
// concurrent use. What it hands out is shared, so nobody changes it.
type Catalog struct {
	fsys  fs.FS
	label string

	shared              *place
	suppliers, products map[string]*place
	files               map[string]bool // every file's path, so that nothing else is ever opened

	results sync.Map // memoKey to *memoEntry
}

// File names a file of the content tree as positions do, with the catalog's label in front: "content/shared/fakten.yaml".
type File = string

// Load lists the content tree in fsys, which users know as label. The catalog is usable even if there are findings.
func Load(fsys fs.FS, label string) (*Catalog, diag.List) {
	c := &Catalog{fsys: fsys, label: strings.TrimSuffix(label, "/"), files: map[string]bool{}}
	s := scanner{Catalog: c}
	s.scan()
	return c, append(c.checkFormat(), s.findings...).Sorted()
}

func (c *Catalog) name(file string) File {
	if c.label == "" {
		return file
	}
	return strings.TrimSuffix(c.label+"/"+file, "/.")
}

func (c *Catalog) checkFormat() diag.List {
	if !c.files[settingsFile] {
		return diag.List{diag.Errorf("format", doc.Pos{File: c.name(".")}, "this is no content folder: it has no %s", settingsFile).
			WithHint("add that file with the line \"format: %d\", or start a project with docgen init", Format)}
	}
	var settings Settings
	findings := c.decode(settingsFile, &settings)
	if settings.Format != Format && (settings.Format != 0 || !findings.Failed()) {
		// Keys that a later format adds are not the user's fault.
		return diag.List{diag.Errorf("format", settings.Pos, "the content is in format %d, and this docgen reads format %d", settings.Format, Format).
			WithHint("use the docgen that the content was written for")}
	}
	return findings
}

// Products gives the ids of all products, sorted.
func (c *Catalog) Products() []string { return slices.Sorted(maps.Keys(c.products)) }

// Suppliers gives the ids of all suppliers, sorted.
func (c *Catalog) Suppliers() []string { return slices.Sorted(maps.Keys(c.suppliers)) }

// Files gives every file of the tree but litter, sorted.
func (c *Catalog) Files() []File {
	var files []File
	for _, file := range slices.Sorted(maps.Keys(c.files)) {
		files = append(files, c.name(file))
	}
	return files
}

// Source gives the text of one of Files, decoded as the parsers saw it.
func (c *Catalog) Source(file File) (string, error) {
	inside := strings.TrimPrefix(file, c.name(""))
	if !c.files[inside] {
		return "", input.Unreadable(file, fs.ErrNotExist)
	}
	text, findings := c.text(inside)
	return text, findings.Err()
}

func (c *Catalog) text(file string) (string, diag.List) {
	return memo(c, memoKey{file: file}, func() (string, diag.List) {
		data, err := input.ReadFile(c.fsys, file)
		if err != nil {
			return "", diag.List{input.Unreadable(c.name(file), err)}
		}
		return input.Text(c.name(file), data)
	})
}

func (c *Catalog) decode(file string, into any) diag.List {
	text, findings := c.text(file)
	if findings.Failed() {
		return findings
	}
	return slices.Concat(findings, input.DecodeYAML(c.name(file), text, 1, into))
}

// parsed decodes a YAML file once, and has it check itself if it can.
func parsed[T any](c *Catalog, file string) (*T, diag.List) {
	return memo(c, memoKey{file: file}, func() (*T, diag.List) {
		value := new(T)
		findings := c.decode(file, value)
		if checker, ok := any(value).(interface{ Check() diag.List }); ok && !findings.Failed() {
			findings.Add(checker.Check()...)
		}
		return value, findings
	})
}

// memoKey names a result: the file it mainly comes from, whatever else decides it, and its type.
type memoKey struct {
	file, with string
	kind       any
}

type memoEntry[T any] struct {
	once     sync.Once
	value    T
	findings diag.List
}

func memo[T any](c *Catalog, key memoKey, compute func() (T, diag.List)) (T, diag.List) {
	key.kind = (*T)(nil)
	stored, ok := c.results.Load(key)
	if !ok {
		stored, _ = c.results.LoadOrStore(key, new(memoEntry[T]))
	}
	entry := stored.(*memoEntry[T])
	entry.once.Do(func() { entry.value, entry.findings = compute() })
	return entry.value, slices.Clip(entry.findings)
}

// Asset reads a picture that lies beside a file, or beside its dated folder.
func (c *Catalog) Asset(from File, name string) ([]byte, error) {
	folder := path.Dir(strings.TrimPrefix(from, c.name("")))
	if namesDay(path.Base(from)) {
		folder = path.Dir(folder)
	}
	file := path.Join(folder, name)
	if path.IsAbs(name) || !fs.ValidPath(file) {
		return nil, diag.Errorf("missing-file", doc.Pos{}, "%s lies outside the content folder", name).
			WithHint("copy it into %s", c.name(folder))
	}
	if !c.files[file] {
		var beside []string
		for known := range c.files {
			if path.Dir(known) == path.Dir(file) && kindOf(known) == otherFile {
				beside = append(beside, path.Base(known))
			}
		}
		return nil, diag.Errorf("missing-file", doc.Pos{}, "there is no file %s", c.name(file)).
			WithHint("%s", diag.Suggest(path.Base(name), beside))
	}
	data, findings := memo(c, memoKey{file: file}, func() ([]byte, diag.List) {
		data, err := input.ReadFile(c.fsys, file)
		if err != nil {
			return nil, diag.List{input.Unreadable(c.name(file), err)}
		}
		return data, nil
	})
	return data, findings.Err()
}
