//go:build proof

package browsertest

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
)

// The helpers must be able to see a fault, or tests that find none prove nothing.
func TestSeesFaults(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write([]byte(`<!doctype html><title>Test</title><img src="/bild.png"><p style="width: 200vw">Hallo</p>`))
	}))
	defer server.Close()
	page := New(t)
	page.Open(server.URL)
	page.WaitFor(`document.title === "Test"`)
	if violations := strings.Join(page.Violations(), "\n"); !strings.Contains(violations, "image-alt") {
		t.Errorf("axe-core missed the picture without a text: %s", violations)
	}
	if !slices.Contains(page.Requests(), server.URL+"/bild.png") {
		t.Errorf("requests: %v", page.Requests())
	}
	if !page.Overflows() || page.Text("p") != "Hallo" {
		t.Errorf("overflows: %v, text: %q", page.Overflows(), page.Text("p"))
	}
}
