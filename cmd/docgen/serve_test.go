package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"
)

// startServe runs docgen serve in the working directory until the test ends, and gives its address.
func startServe(t *testing.T) string {
	t.Helper()
	command := exec.Command("docgen", "serve", "--port=0", "--today=2025-04-01")
	out, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	t.Cleanup(func() {
		must(t, command.Process.Kill())
		_ = command.Wait() // it was killed
	})
	line, err := bufio.NewReader(out).ReadString('\n')
	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(line)
	if address == "" {
		t.Fatalf("docgen serve says %q, %v", line, err)
	}
	return address
}

// fetch takes the request's header as pairs of name and value.
func fetch(t *testing.T, address string, header ...string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, address, nil)
	must(t, err)
	for i := 0; i < len(header); i += 2 {
		request.Header.Set(header[i], header[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultClient.Do(request)
	must(t, err)
	data, err := io.ReadAll(response.Body)
	must(t, err)
	must(t, response.Body.Close())
	return response.StatusCode, string(data)
}

func TestServeShowsOnlyTheBuild(t *testing.T) {
	enterFrozen(t)
	address := startServe(t)
	for _, c := range []struct {
		path   string
		header []string
		status int
		words  string
	}{
		{"/", nil, 200, "Kleinstrom"},
		{"/klein", nil, 200, "Das gilt heute"},
		{"/klein/aktuell/preisblatt.pdf", nil, 200, "%PDF"},
		{"/klein/aktuell/preisblatt.html", nil, 200, "29,75"},
		{"/klein/aktuell/preisblatt.html", []string{"Cookie", "docgen-tag=2025-06-01"}, 200, "26,125"},
		{"/klein/aktuell/preisblatt.html", []string{"Cookie", "docgen-tag=morgen"}, 200, "29,75"},
		{"/voll/", nil, 404, "Nicht gefunden"},
		{"/voll/", []string{"Cookie", "docgen-tag=2029-12-01"}, 200, "Angekündigt"},
		{"/.docgen/vergleich?alt=klein+2025-06-01&neu=voll+2030-01-01", nil, 200, "<ins>"},
		{"/.docgen/vergleich?alt=%3Cb%3E", nil, 404, "&lt;b&gt;"},
		{"/README.md", nil, 404, "Nicht gefunden"},
		{"/content/docgen.yaml", nil, 404, "Nicht gefunden"},
		{"/../content/docgen.yaml", nil, 404, "Nicht gefunden"},
		{"/klein/%2e%2e/%2e%2e/README.md", nil, 404, "Nicht gefunden"},
		{"/", []string{"Host", "localhost:8080"}, 200, "Kleinstrom"},
		{"/", []string{"Host", "example.org"}, 403, "only to localhost"},
		{"/.docgen/version", []string{"Host", "localhost.example.org:8080"}, 403, "only to localhost"},
	} {
		if status, body := fetch(t, address+c.path, c.header...); status != c.status || !strings.Contains(body, c.words) {
			t.Errorf("%s %v: got %d, want %d with %q", c.path, c.header, status, c.status, c.words)
		}
	}
}

func TestServeStartsOnBrokenContent(t *testing.T) {
	enterFrozen(t)
	must(t, os.WriteFile("content/docgen.yaml", []byte("fromat: 1\n"), 0o600))
	address := startServe(t)
	if status, body := fetch(t, address); status != http.StatusServiceUnavailable || !strings.Contains(body, "1 | fromat: 1") {
		t.Fatalf("got %d:\n%s", status, body)
	}
	must(t, os.WriteFile("content/docgen.yaml", []byte("format: 1 \n"), 0o600))
	for range 1200 {
		if status, _ := fetch(t, address); status == http.StatusOK {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	t.Error("the site did not appear")
}
