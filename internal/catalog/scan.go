package catalog

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Limits of the content tree. Real content is a few folders deep and has some hundred files.
const (
	maxFolderDepth = 16
	maxEntries     = 200_000
)

// fileKind keeps a part's text and its data apart: stromkennzeichnung has both.
type fileKind int

const (
	otherFile fileKind = iota
	textFile
	dataFile
)

type partKey struct {
	name string
	kind fileKind
}

// version is one file of a part. from is zero for a single file.
type version struct {
	file string
	from input.Date
}

// place is the shared folder, a supplier's or a product's. Each part's versions are sorted by day.
type place struct {
	folder string
	parts  map[partKey][]version
}

func kindOf(name string) fileKind {
	switch strings.ToLower(path.Ext(name)) {
	case ".md":
		return textFile
	case ".yaml", ".yml", ".csv", ".tsv", ".xlsx":
		return dataFile
	}
	return otherFile
}

func isTable(name string) bool {
	return kindOf(name) == dataFile && !strings.HasPrefix(strings.ToLower(path.Ext(name)), ".y")
}

func stem(name string) string { return norm.NFC.String(strings.TrimSuffix(name, path.Ext(name))) }

// IsLitter reports whether a file or folder is one that editors and operating systems leave behind.
func IsLitter(name string) bool {
	name = strings.ToLower(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~") || strings.HasSuffix(name, "~") ||
		strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#") || strings.HasSuffix(name, ":zone.identifier") ||
		slices.Contains([]string{".swp", ".swo", ".tmp", ".bak"}, path.Ext(name)) ||
		slices.Contains([]string{"thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "icon\r"}, name)
}

type scanner struct {
	*Catalog
	entries  int
	findings diag.List
}

func (s *scanner) fail(rule, file, hint, format string, args ...any) {
	s.findings.Add(diag.Errorf(rule, doc.Pos{File: s.name(file)}, format, args...).WithHint("%s", hint))
}

func (s *scanner) scan() {
	s.shared = &place{folder: sharedFolder}
	for _, entry := range s.list(".") {
		switch name := entry.Name(); {
		case !entry.IsDir():
		case name == sharedFolder:
			s.shared = s.place(name)
		case name == suppliersFolder:
			s.suppliers = s.places(name)
		case name == productsFolder:
			s.products = s.places(name)
		default:
			if meant, ok := diag.Closest(name, []string{sharedFolder, suppliersFolder, productsFolder}); ok {
				s.fail("bad-name", name, "did you mean "+meant+"?", "docgen does not read this folder")
			}
		}
	}
}

// list gives a folder's entries without litter, and notes its files.
func (s *scanner) list(folder string) []fs.DirEntry {
	if s.entries > maxEntries {
		return nil
	}
	if strings.Count(folder, "/") >= maxFolderDepth {
		s.fail("limit", folder, "", "folders nest deeper than the limit of %d", maxFolderDepth)
		return nil
	}
	all, err := fs.ReadDir(s.fsys, folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		s.findings.Add(input.Unreadable(s.name(folder), err))
	}
	if s.entries += len(all); s.entries > maxEntries {
		s.fail("limit", folder, "", "the content has more files than the limit of %d", maxEntries)
		return nil
	}
	var entries []fs.DirEntry
	for _, entry := range all {
		switch file := path.Join(folder, entry.Name()); {
		case IsLitter(entry.Name()):
		case entry.IsDir():
			entries = append(entries, entry)
		case entry.Type().IsRegular():
			entries = append(entries, entry)
			s.files[file] = true
		default:
			// A link could lead out of the project, and is a plain file once it is checked out on Windows.
			s.fail("link", file, "put the file itself here, or in the supplier's or the shared folder if several products need it",
				"this is a symbolic link or a special file, which content may not hold")
		}
	}
	return entries
}

func (s *scanner) places(folder string) map[string]*place {
	places := map[string]*place{}
	for _, entry := range s.list(folder) {
		inner := path.Join(folder, entry.Name())
		if entry.IsDir() {
			places[norm.NFC.String(entry.Name())] = s.place(inner)
		} else if kindOf(inner) == dataFile {
			s.fail("bad-name", inner, "move it into a folder such as "+s.name(path.Join(folder, stem(entry.Name()))),
				"only folders belong in %s", folder)
		}
	}
	return places
}

func (s *scanner) place(folder string) *place {
	p := &place{folder: folder, parts: map[partKey][]version{}}
	s.folder(p, "")
	for key, versions := range p.parts {
		slices.SortStableFunc(versions, func(a, b version) int { return a.from.Compare(b.from) })
		for i := 1; i < len(versions); i++ {
			s.checkPair(key, versions[i-1], versions[i])
		}
	}
	return p
}

func (s *scanner) checkPair(key partKey, a, b version) {
	switch {
	case a.from.IsZero() && !b.from.IsZero():
		s.fail("two-files", a.file, "move it into that folder, named by the day on which it took effect",
			"%s is both this file and the dated folder %s", key.name, s.name(path.Dir(b.file)))
	case a.from.IsZero():
		s.fail("two-files", b.file, "keep one of them", "two files hold %s: this one and %s", key.name, path.Base(a.file))
	case a.from == b.from:
		s.fail("two-files", b.file, "keep one of them", "two files take effect on %s: this one and %s", b.from.ISO(), path.Base(a.file))
	}
}

// folder adds the parts in one folder of a place. part is its path from there.
func (s *scanner) folder(p *place, part string) {
	entries := s.list(path.Join(p.folder, part))
	dated := part != "" && (isDataPart(part) || slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		return namesDay(entry.Name())
	}))
	for _, entry := range entries {
		name, file := entry.Name(), path.Join(p.folder, part, entry.Name())
		switch {
		case dated:
			s.datedFile(p, part, entry)
		case entry.IsDir():
			s.folder(p, path.Join(part, name))
		case kindOf(name) != otherFile:
			s.add(p, path.Join(part, stem(name)), version{file: file})
		}
	}
}

func isDataPart(name string) bool {
	return slices.Contains([]string{
		PricesPart, LabelPart, VATPart, TaxesPart, LeviesPart, ChargesPart, NationalPart, SchemePart, FactsPart, SupplierPart,
	}, name)
}

// namesDay reports whether a file's name is a day, or is meant as one, as 2026-13-01 and "2026-03-01 Kopie" are.
func namesDay(name string) bool {
	if _, err := input.ParseDate(stem(name)); err == nil {
		return true
	}
	shape := strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return '0'
		}
		return r
	}, name)
	return strings.HasPrefix(shape, "0000-00-0") || strings.HasPrefix(shape, "00.00.00")
}

func (s *scanner) datedFile(p *place, part string, entry fs.DirEntry) {
	name, file := entry.Name(), path.Join(p.folder, part, entry.Name())
	day, err := input.ParseDate(stem(name))
	switch {
	case entry.IsDir():
		s.fail("bad-name", file, "move it elsewhere", "a dated folder holds no folders")
	case err != nil:
		s.fail("bad-name", file, "name it by the day on which it takes effect, such as 2026-03-01"+cmp.Or(path.Ext(name), ".yaml")+
			", or move it elsewhere", "the name of a file in a dated folder must be a date: %v", err)
	case kindOf(name) == otherFile:
		s.fail("bad-name", file, "texts are .md, which docgen import makes from Word or PDF; data is .yaml; prices may be .xlsx or .csv",
			"docgen does not read %s files", path.Ext(name))
	default:
		s.add(p, part, version{file: file, from: day})
	}
}

func (s *scanner) add(p *place, part string, v version) {
	switch {
	case isTable(v.file) && part != PricesPart && (isDataPart(part) || part == productPart):
		s.fail("bad-name", v.file, "write it as .yaml", "only prices can be a table")
	case isTable(v.file) && part != PricesPart:
	default:
		key := partKey{norm.NFC.String(part), kindOf(v.file)}
		p.parts[key] = append(p.parts[key], v)
	}
}
