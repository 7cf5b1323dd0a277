// Package build turns an edition's documents into files and a manifest, all or nothing.
package build

import (
	"fmt"
	"runtime"
	"slices"
	"sync"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/render"
	"docgen/render/doc"
)

// Format is a kind of output file. Its value is the file's extension.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	HTML Format = "html"
	Text Format = "txt"
	Word Format = "docx"
	// PrintPDF is the print shop's PDF.
	PrintPDF Format = "print"
)

// Formats are those that a user can name.
func Formats() []Format { return []Format{PDF, HTML, Text, Word} }

// FileName gives the name of a document's file.
func (f Format) FileName(document string) string {
	if f == PrintPDF {
		return document + "-druck.pdf"
	}
	return document + "." + string(f)
}

// Options choose what is made of an edition.
type Options struct {
	Formats []Format
	// Documents are the names to make, compose.PackName among them if wanted. Nil means all, and the pack.
	Documents []string
	CropMarks bool
	// DryRun stops once the documents are set and judged, and makes no file.
	DryRun bool
	// Review judges the documents while they are set. It gets their findings, and returns those that count.
	Review func(*compose.Edition, []*compose.Document, diag.List) diag.List
}

// File is a finished file.
type File struct {
	Entry
	Data []byte
}

// Builder renders editions. It shares the work on a theme's fonts among them, and is safe for concurrent use.
// The zero value is ready.
type Builder struct{ renderers sync.Map }

func (b *Builder) renderer(theme *doc.Theme) (*render.Renderer, error) {
	once, _ := b.renderers.LoadOrStore(theme, sync.OnceValues(func() (*render.Renderer, error) { return render.New(theme) }))
	return once.(func() (*render.Renderer, error))()
}

// Render makes an edition's files in memory. There are none if the findings hold an error.
func (b *Builder) Render(e *compose.Edition, options Options) ([]File, diag.List) {
	names := options.Documents
	if names == nil {
		names = append(slices.Clone(e.Names), compose.PackName)
	}
	var needed []string
	for _, name := range names {
		needed = append(needed, membersOf(e, name)...)
	}
	needed = slices.Compact(slices.Sorted(slices.Values(needed)))

	// The text is judged while it is set, and the fonts load while it is composed.
	if options.paged() {
		go func() {
			defer diag.Recover(new(diag.List)) // whoever needs the renderer meets the same fault, and reports it
			_, _ = b.renderer(e.Theme)
		}()
	}
	var files []File
	var unwritable diag.List
	findings := each(2, func(side int) diag.List {
		if side == 1 {
			return review(e, needed, options)
		}
		set, faults := b.typesetAll(e, needed, options)
		if set != nil && !options.DryRun {
			files, unwritable = b.encodeAll(e, names, set, options)
		}
		return faults
	})
	if !findings.Failed() {
		findings.Add(unwritable...)
	}
	if findings.Failed() {
		return nil, findings
	}
	return files, findings
}

func (o Options) paged() bool {
	return slices.Contains(o.Formats, PDF) || slices.Contains(o.Formats, PrintPDF)
}

// review gives the findings of the edition and of some of its documents.
func review(e *compose.Edition, names []string, options Options) diag.List {
	documents, findings := make([]*compose.Document, len(names)), slices.Clone(e.Findings)
	for i, name := range names {
		documents[i] = e.Document(name)
		findings.Add(documents[i].Findings...)
	}
	if options.Review == nil {
		return findings
	}
	return options.Review(e, documents, findings)
}

// typesetAll gives the documents' pages by name, or nil if any has a fault. A faulty one keeps no other from reporting its own.
func (b *Builder) typesetAll(e *compose.Edition, names []string, options Options) (map[string]*render.Pages, diag.List) {
	pages := make([]*render.Pages, len(names))
	faults := each(len(names), func(i int) diag.List {
		var err error
		if document := e.Document(names[i]); options.paged() && !document.Findings.Failed() {
			pages[i], err = b.typeset(e.Theme, document.Tree)
		}
		return diag.From(err)
	})
	set := map[string]*render.Pages{}
	for i, name := range names {
		if set[name] = pages[i]; faults.Failed() || e.Document(name).Findings.Failed() {
			return nil, faults
		}
	}
	return set, faults
}

func (b *Builder) encodeAll(e *compose.Edition, names []string, set map[string]*render.Pages, options Options) ([]File, diag.List) {
	files := make([]File, len(names)*len(options.Formats))
	return files, each(len(files), func(i int) diag.List {
		i = len(files) - 1 - i // the pack takes longest, so it starts first
		name, format := names[i/len(options.Formats)], options.Formats[i%len(options.Formats)]
		members := documentsOf(e, name)
		content := content{theme: e.Theme, info: e.Info(members...), cropMarks: options.CropMarks, pack: name == compose.PackName}
		content.info.Siblings = options.Documents == nil
		for _, member := range members {
			content.trees = append(content.trees, member.Tree)
			content.pages = append(content.pages, set[member.Name])
		}
		file, err := b.encode(content, format)
		files[i] = File{newEntry(name, format, members, file), file.Data}
		return diag.From(err)
	})
}

// Loose renders one document that belongs to no edition.
func (b *Builder) Loose(theme *doc.Theme, info doc.Info, tree *doc.Document, format Format) (render.File, error) {
	content := content{theme: theme, info: info, trees: []*doc.Document{tree}}
	if format == PDF || format == PrintPDF {
		pages, err := b.typeset(theme, tree)
		if err != nil {
			return render.File{}, err
		}
		content.pages = []*render.Pages{pages}
	}
	return b.encode(content, format)
}

func membersOf(e *compose.Edition, name string) []string {
	if name == compose.PackName {
		return e.Pack
	}
	return []string{name}
}

func documentsOf(e *compose.Edition, name string) []*compose.Document {
	var documents []*compose.Document
	for _, member := range membersOf(e, name) {
		documents = append(documents, e.Document(member))
	}
	return documents
}

func (b *Builder) typeset(theme *doc.Theme, tree *doc.Document) (*render.Pages, error) {
	renderer, err := b.renderer(theme)
	if err != nil {
		return nil, err
	}
	return renderer.Typeset(tree)
}

// content is what goes into one file.
type content struct {
	theme     *doc.Theme
	info      doc.Info
	trees     []*doc.Document
	pages     []*render.Pages
	cropMarks bool
	pack      bool
}

func (b *Builder) encode(c content, format Format) (file render.File, err error) {
	switch format {
	case HTML:
		file.Data, err = render.HTML(c.theme, c.info, c.trees...)
	case Text:
		file.Data = render.Text(c.info, c.trees...)
	case Word:
		file.Data, err = render.Word(c.theme, c.info, c.trees...)
	case PDF, PrintPDF:
		var renderer *render.Renderer
		if renderer, err = b.renderer(c.theme); err == nil {
			forPress := format == PrintPDF
			file, err = renderer.PDF(c.info, render.PDFOptions{Print: forPress, CropMarks: forPress && c.cropMarks, Pack: c.pack}, c.pages...)
		}
	default:
		err = fmt.Errorf("there is no format %s", format)
	}
	return file, err
}

// each runs n jobs on all cores, and gives their findings in order.
func each(n int, job func(i int) diag.List) diag.List {
	results := make([]diag.List, n)
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var group sync.WaitGroup
	for i := range n {
		slots <- struct{}{}
		group.Go(func() {
			defer func() { <-slots }()
			defer diag.Recover(&results[i])
			results[i] = job(i)
		})
	}
	group.Wait()
	return slices.Concat(results...)
}
