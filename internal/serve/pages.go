package serve

import (
	"bytes"
	_ "embed"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"sync"

	"docgen/internal/approval"
	"docgen/internal/redline"
)

//go:embed toolbar.html
var toolbarSource string

var toolbar = sync.OnceValue(func() *template.Template { return template.Must(template.New("toolbar").Parse(toolbarSource)) })

// page sends a page with the toolbar at its top.
func (v visit) page(status int, html []byte) {
	var bar bytes.Buffer
	if err := toolbar().Execute(&bar, v); err != nil {
		http.Error(v.w, err.Error(), http.StatusInternalServerError)
		return
	}
	at := len(html) // a user's template may have no body tag
	if start := bytes.Index(html, []byte("<body")); start >= 0 {
		at = start + bytes.IndexByte(html[start:], '>') + 1
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.WriteHeader(status)
	_, _ = v.w.Write(slices.Concat(html[:at], bar.Bytes(), html[at:])) // the visitor has left
}

func (v visit) message(status int, title, text string) {
	var html bytes.Buffer
	if err := toolbar().ExecuteTemplate(&html, "message", struct{ Title, Text string }{title, text}); err != nil {
		http.Error(v.w, err.Error(), http.StatusInternalServerError)
		return
	}
	v.page(status, html.Bytes())
}

// Editions are those that can be compared: all, whether held back or not.
func (v visit) Editions() []approval.Status {
	if v.good == nil {
		return nil
	}
	return v.good.options.Editions
}

// suggestPair offers to compare the last two editions of a product, or else of the last product.
func (v *visit) suggestPair(product string) {
	editions := slices.DeleteFunc(slices.Clone(v.Editions()), func(e approval.Status) bool { return e.Edition.ID != product })
	if len(editions) == 0 {
		editions = v.Editions()
	}
	if n := len(editions); n > 0 {
		v.Old, v.New = editions[max(n-2, 0)].Name(), editions[n-1].Name()
	}
}

func (v visit) compare(query url.Values) {
	v.Old, v.New = query.Get("alt"), query.Get("neu")
	var sides [2]approval.Status
	for i, name := range []string{v.Old, v.New} {
		found := slices.IndexFunc(v.Editions(), func(e approval.Status) bool { return e.Name() == name })
		if found < 0 {
			v.message(http.StatusNotFound, "Nicht gefunden", "Die Fassung „"+name+"“ gibt es nicht.")
			return
		}
		sides[i] = v.Editions()[found]
	}
	report, err := redline.Editions(sides[0].Edition, sides[1].Edition)
	var html []byte
	if err == nil {
		html, err = report.HTML(redline.Frame{Title: "Vergleich: " + label(sides[0]) + " und " + label(sides[1]), BackURL: "/", BackText: "Zur Startseite"})
	}
	if err != nil {
		v.message(http.StatusInternalServerError, "Kein Vergleich möglich", err.Error())
		return
	}
	v.page(http.StatusOK, html)
}

func label(e approval.Status) string { return e.Edition.Product.Name + " ab " + e.Day.Short() }
