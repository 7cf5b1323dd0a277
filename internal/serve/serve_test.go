package serve

import (
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"docgen/internal/input"
)

func TestListensOnLoopback(t *testing.T) {
	listener, err := Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	if address := listener.Addr().(*net.TCPAddr); !address.IP.IsLoopback() {
		t.Errorf("listening on %s", address)
	}
}

func TestAPanicInABuildIsShown(t *testing.T) {
	server := New(Config{Load: func() Content { panic("a bug") }, Today: func() input.Date { return input.DateOf(2026, 1, 1) }, Log: io.Discard})
	server.rebuild("1")
	for method, want := range map[string]int{http.MethodGet: http.StatusServiceUnavailable, http.MethodPost: http.StatusMethodNotAllowed} {
		response := httptest.NewRecorder()
		server.ServeHTTP(response, httptest.NewRequest(method, "http://localhost/", nil))
		if response.Code != want || method == http.MethodGet && !strings.Contains(response.Body.String(), "a bug") {
			t.Errorf("%s: %d\n%s", method, response.Code, response.Body)
		}
	}
}

func TestAnEditorsLitterStartsNoBuild(t *testing.T) {
	dir := t.TempDir()
	for name, counts := range map[string]bool{".agb.md.swp": false, "~$preise.xlsx": false, "agb.md": true} {
		before := versionOf([]string{dir, filepath.Join(dir, "missing")})
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
		if changed := versionOf([]string{dir}) != before; changed != counts {
			t.Errorf("%s starts a build: %v", name, changed)
		}
	}
}
