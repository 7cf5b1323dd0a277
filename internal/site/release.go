package site

import (
	"bytes"
	"slices"

	"docgen/internal/approval"
	"docgen/internal/build"
	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
)

// The files that lie beside an edition's documents.
const (
	indexPage      = "index.html"
	changesPage    = "aenderungen.html"
	correctionPage = "korrektur.html"
	wordingFile    = "wortlaut.txt"
)

// documentPage is the dot of the templates in document.html.
type documentPage struct {
	Preview   bool
	Product   string
	ValidFrom input.Date
	// PDF is the name of the same document's PDF.
	PDF string
}

// release sets an edition's files. It is nil if that fails.
func (r *run) release(status approval.Status, folder string) *release {
	e := status.Edition
	files, findings := r.Cache.render(e)
	if r.Review != nil {
		documents, _ := e.Documents() // their findings are among those of the files
		findings = r.Review(e, documents, findings)
	}
	for _, name := range e.Names {
		if slices.Contains([]string{indexPage, changesPage, correctionPage}, build.HTML.FileName(name)) {
			findings.Add(diag.Errorf("documents", e.Product.Pos, "the site has a page of its own called %s", name).WithHint("give the document another name"))
		}
	}
	if r.Findings.Add(findings...); findings.Failed() {
		return nil
	}

	made := &release{Folder: folder, Published: r.Today, Digest: status.Digest, Wording: r.keep(folder+"/"+wordingFile, status.Wording.Text())}
	if facts := e.Facts(); facts.Has(catalog.PricesPart) {
		sheet, err := facts.Prices()
		if r.failed(err) {
			return nil
		}
		made.Prices = pricesOf(sheet)
	}
	for pair := range slices.Chunk(files, 2) {
		pdf, html := pair[0], pair[1]
		page := r.frame(html.Data, documentPage{r.Preview, e.Product.Name, e.Day, pdf.File})
		made.Documents = append(made.Documents, document{
			Name: pdf.Document, Title: titleOf(e, pdf.Document), ValidFrom: pdf.ValidFrom, Revised: pdf.Revised, Pages: pdf.Pages,
			PDF: r.keep(folder+"/"+pdf.File, pdf.Data), HTML: r.keep(folder+"/"+html.File, page),
		})
	}
	return made
}

func titleOf(e *compose.Edition, name string) string {
	if name == compose.PackName {
		return "Alle Vertragsunterlagen"
	}
	return e.Document(name).Tree.Title
}

// frame adds the way back to the site to a document's page.
func (r *run) frame(page []byte, data documentPage) []byte {
	head, err := r.layout.execute("document-head", data)
	r.failed(err)
	bar, err := r.layout.execute("document-bar", data)
	r.failed(err)
	return bytes.Replace(inHead(page, head), []byte("<body>"), append([]byte("<body>"), bar...), 1)
}

func inHead(page, markup []byte) []byte {
	return bytes.Replace(page, []byte("</head>"), slices.Concat(markup, []byte("</head>")), 1)
}
