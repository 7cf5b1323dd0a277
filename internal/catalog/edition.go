package catalog

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"sort"
	"sync"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Edition is one product as it stands on one day. It records which parts are read through it, so take one for each
// document; they are cheap. Its methods can be called from templates, and from several goroutines.
type Edition struct {
	Day      input.Date
	Product  *Product
	Supplier *Supplier

	catalog *Catalog
	places  []*place // the product's, the supplier's, the shared one

	mutex    sync.Mutex
	uses     map[Use]bool
	warnings map[diag.Finding]bool
}

// Use is a part that was read, or looked for in vain; then File is empty.
type Use struct {
	Part string
	File File
	// From is the day on which the file took effect, and zero for a single file.
	From input.Date
	// Next is the next day of the product on which the part resolves differently, and zero for never.
	Next input.Date
}

// Text is a file of a part, decoded but not parsed.
type Text struct {
	File   File
	Source string
	From   input.Date
}

// NoEdition is the rule of the finding that a product does not exist on a day.
const NoEdition = "no-edition"

// Edition resolves a product on a day. For a day outside the product's life, the finding's rule is NoEdition.
func (c *Catalog) Edition(product string, day input.Date) (*Edition, error) {
	p, err := c.Product(product)
	switch {
	case err != nil:
		return nil, err
	case day.Before(p.Start):
		return nil, diag.Errorf(NoEdition, doc.Pos{}, "%s has no edition on %s: it starts on %s", p.ID, day.ISO(), p.Start.ISO())
	case !p.End.IsZero() && day.After(p.End):
		return nil, diag.Errorf(NoEdition, doc.Pos{}, "%s has no edition on %s: it ended on %s", p.ID, day.ISO(), p.End.ISO())
	}
	own := c.suppliers[p.Supplier]
	e := &Edition{Day: day, Product: p, catalog: c, places: []*place{c.products[p.ID], own, c.shared}, uses: map[Use]bool{}}
	found, ok := e.read(search{key: partKey{SupplierPart, dataFile}, places: []*place{own}})
	if !ok {
		return nil, diag.Errorf("missing-part", doc.Pos{File: c.name(own.folder)}, "the supplier has no supplier.yaml for %s", day.ISO()).
			WithHint("add that file, with the supplier's name and address")
	}
	var findings diag.List
	if e.Supplier, findings = c.supplier(p.Supplier, found.file); findings.Failed() {
		return nil, findings
	}
	return e, nil
}

// search is a part, and where to look for it.
type search struct {
	key    partKey
	places []*place
	// holds, if set, passes over a file that lacks what is wanted.
	holds func(file string) bool
}

// hit is the version that a search found, with those before it in its folder.
type hit struct {
	version
	earlier []version
}

func (e *Edition) search(part string, kind fileKind) search {
	return search{key: partKey{part, kind}, places: e.places}
}

// inForce counts the versions that have taken effect on a day.
func inForce(versions []version, day input.Date) int {
	return sort.Search(len(versions), func(i int) bool { return versions[i].from.After(day) })
}

func (s search) on(day input.Date) (hit, bool) {
	for _, p := range s.places {
		versions := p.parts[s.key]
		if n := inForce(versions, day); n > 0 && (s.holds == nil || s.holds(versions[n-1].file)) {
			return hit{versions[n-1], versions[:n-1]}, true
		}
	}
	return hit{}, false
}

// next gives the first day after day on which the search finds another file than now.
func (s search) next(day input.Date, now string) input.Date {
	for {
		var candidate input.Date
		for _, p := range s.places {
			versions := p.parts[s.key]
			n := inForce(versions, day)
			if n < len(versions) {
				candidate = earliest(candidate, versions[n].from)
			}
			if n > 0 && s.holds == nil {
				break // a part that is in force hides those further out for good
			}
		}
		if candidate.IsZero() {
			return 0
		}
		if found, _ := s.on(candidate); found.file != now {
			return candidate
		}
		day = candidate
	}
}

// read searches on the edition's day, and records the outcome.
func (e *Edition) read(s search) (hit, bool) {
	found, ok := s.on(e.Day)
	use := Use{Part: s.key.name, From: found.from, Next: s.next(e.Day, found.file)}
	if ok {
		use.File = e.catalog.name(found.file)
	}
	e.record(use)
	return found, ok
}

func (e *Edition) record(use Use) {
	if end := e.Product.End; !end.IsZero() && use.Next.After(end) {
		use.Next = 0
	}
	if use.File != "" || !use.Next.IsZero() {
		e.mutex.Lock()
		defer e.mutex.Unlock()
		e.uses[use] = true
	}
}

// need is read for a part that must be there.
func (e *Edition) need(part string, kind fileKind) (hit, error) {
	s := e.search(part, kind)
	if found, ok := e.read(s); ok {
		return found, nil
	}
	if first := s.next(e.Day, ""); !first.IsZero() {
		later, _ := s.on(first)
		return hit{}, diag.Errorf("missing-part", doc.Pos{}, "%s has no %s on %s: the first takes effect on %s", e.Product.ID, part, e.Day.ISO(), first.ISO()).
			WithHint("add an earlier file to %s", e.catalog.name(path.Dir(later.file)))
	}
	extension := ".yaml"
	if kind == textFile {
		extension = ".md"
	}
	hint := "add " + part + extension + ", or a dated folder " + part + ", to " + e.catalog.name(e.places[0].folder) +
		", to its supplier's folder or to " + e.catalog.name(sharedFolder)
	if meant, ok := diag.Closest(part, e.partNames(kind)); ok && kind == textFile {
		hint = "did you mean " + meant + "?"
	} else if ok {
		hint = "is " + meant + " meant to be " + part + "?"
	}
	return hit{}, diag.Errorf("missing-part", doc.Pos{}, "%s has no part %q", e.Product.ID, part).WithHint("%s", hint)
}

func (e *Edition) partNames(kind fileKind) []string {
	var names []string
	for _, p := range e.places {
		for key := range p.parts {
			if key.kind == kind {
				names = append(names, key.name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// report keeps the warnings among findings, and gives the errors.
func (e *Edition) report(findings diag.List) error {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	for _, finding := range findings {
		if finding.Severity == diag.Warning {
			if e.warnings == nil {
				e.warnings = map[diag.Finding]bool{}
			}
			e.warnings[finding] = true
		}
	}
	return findings.Err()
}

// Warnings gives the warnings about the parts read so far, such as a pair of prices that is a cent off.
func (e *Edition) Warnings() diag.List {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return diag.List(slices.Collect(maps.Keys(e.warnings))).Sorted()
}

// Used gives the parts read so far, sorted.
func (e *Edition) Used() []Use {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return slices.SortedFunc(maps.Keys(e.uses), func(a, b Use) int {
		return cmp.Or(cmp.Compare(a.Part, b.Part), cmp.Compare(a.File, b.File), a.Next.Compare(b.Next))
	})
}

// Text gives a Markdown part, such as "agb" or "klauseln/haftung".
func (e *Edition) Text(part string) (Text, error) {
	found, err := e.need(part, textFile)
	if err != nil {
		return Text{}, err
	}
	return e.text(found.version)
}

func (e *Edition) text(v version) (Text, error) {
	source, findings := e.catalog.text(v.file)
	return Text{File: e.catalog.name(v.file), Source: source, From: v.from}, e.report(findings)
}

// DatedDays counts the different days on which files of the product, its supplier or the shared folder take effect.
func (e *Edition) DatedDays() int {
	days := map[input.Date]bool{}
	for _, p := range e.places {
		for _, versions := range p.parts {
			for _, v := range versions {
				days[v.from] = true
			}
		}
	}
	delete(days, 0)
	return len(days)
}

// Has reports whether there is such a text or such data on the day. Asking is not reading: only the day on which a
// missing part arrives is recorded.
func (e *Edition) Has(part string) bool {
	if _, ok := e.search(part, dataFile).on(e.Day); ok {
		return true
	}
	return e.HasText(part) || e.has(e.search(part, dataFile))
}

// HasText is Has for texts alone.
func (e *Edition) HasText(part string) bool { return e.has(e.search(part, textFile)) }

func (e *Edition) has(s search) bool {
	_, ok := s.on(e.Day)
	if !ok {
		e.read(s)
	}
	return ok
}

// From gives the day on which a part took effect, and zero for a single file. Where a part has both data and a text,
// as the label does, the data's day counts.
func (e *Edition) From(part string) (input.Date, error) {
	kind := textFile
	if e.has(e.search(part, dataFile)) {
		kind = dataFile
	}
	found, err := e.need(part, kind)
	return found.from, err
}

// Layers gives the YAML of a part from every place that has it: shared first, the product's last.
func (e *Edition) Layers(part string) ([]Text, error) {
	var layers []Text
	var findings diag.List
	for _, p := range slices.Backward(e.places) {
		if found, ok := e.read(search{key: partKey{part, dataFile}, places: []*place{p}}); ok {
			text, err := e.text(found.version)
			layers, findings = append(layers, text), append(findings, diag.From(err)...)
		}
	}
	return layers, findings.Err()
}

// Asset is Catalog.Asset, for those who hold only an edition.
func (e *Edition) Asset(from File, name string) ([]byte, error) { return e.catalog.Asset(from, name) }
