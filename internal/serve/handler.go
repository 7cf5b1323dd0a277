package serve

import (
	"bytes"
	"net"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"docgen/internal/input"
)

const (
	// The server's own addresses. No product's folder starts with a dot.
	versionPath = "/.docgen/version"
	comparePath = "/.docgen/vergleich"
	// dayCookie holds the day of the date picker.
	dayCookie = "docgen-tag"
)

// ServeHTTP answers for the site of the chosen day.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
	// A foreign page can point its own name at 127.0.0.1, and would then read drafts.
	if !isLoopback(r.Host) {
		http.Error(w, "docgen serve answers only to localhost and 127.0.0.1", http.StatusForbidden)
		return
	}
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "docgen serve only reads", http.StatusMethodNotAllowed)
		return
	}
	select {
	case <-s.ready:
	case <-r.Context().Done():
		return
	}
	v := visit{state: s.state.Load(), Day: s.config.Today(), w: w}
	if cookie, err := r.Cookie(dayCookie); err == nil {
		if day, err := input.ParseDate(cookie.Value); err == nil {
			v.Day, v.Picked = day, true
		}
	}
	switch {
	case r.URL.Path == versionPath:
		_, _ = w.Write([]byte(v.Version)) // the page asks again
	case v.good == nil:
		v.message(http.StatusServiceUnavailable, "Noch keine Vorschau", "Sie erscheint, sobald die Fehler behoben sind.")
	case r.URL.Path == comparePath:
		v.compare(r.URL.Query())
	default:
		v.file(r)
	}
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return slices.Contains([]string{"localhost", "127.0.0.1", "::1", "[::1]"}, strings.ToLower(host))
}

// visit is one request, and the dot of the toolbar.
type visit struct {
	*state
	Day    input.Date
	Picked bool
	// Old and New name the editions that are being compared.
	Old, New string
	w        http.ResponseWriter
}

func (v visit) file(r *http.Request) {
	files, err := v.good.on(v.Day)
	if err != nil {
		v.message(http.StatusServiceUnavailable, "Keine Vorschau für diesen Tag", err.Error())
		return
	}
	name := strings.TrimPrefix(r.URL.Path, "/")
	if strings.HasSuffix(r.URL.Path, "/") {
		name += "index.html"
	}
	v.suggestPair(strings.Split(name, "/")[0])
	data, found := files[name]
	switch {
	case files[name+"/index.html"] != nil:
		http.Redirect(v.w, r, (&url.URL{Path: "/" + name + "/"}).String(), http.StatusFound)
	case !found:
		v.message(http.StatusNotFound, "Nicht gefunden", "Am "+v.Day.String()+" gibt es diese Seite nicht.")
	case path.Ext(name) == ".html":
		v.page(http.StatusOK, data)
	default:
		if path.Ext(name) == ".txt" {
			v.w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		}
		http.ServeContent(v.w, r, name, time.Time{}, bytes.NewReader(data))
	}
}
