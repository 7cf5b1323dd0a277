// Package serve shows authors the site while they write. It holds the site in memory, so no request reaches a file.
package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/site"
)

// Config connects a server to a project.
type Config struct {
	// Folders are watched for changes. They need not exist.
	Folders []string
	// Load reads the project anew.
	Load  func() Content
	Today func() input.Date
	// Log gets the outcome of each build.
	Log io.Writer
}

// Content is one reading of the project. Options count only if Findings hold no error.
type Content struct {
	Options  site.Options
	Findings diag.List
	// Source gives the text of a file that a finding names.
	Source func(file string) (string, bool)
}

// Server is an http.Handler.
type Server struct {
	config Config
	state  atomic.Pointer[state]
	// ready is closed once there is a state.
	ready chan struct{}
}

// state is the outcome of the latest build.
type state struct {
	// Version tells a page that it is out of date. It follows from the files, so it outlasts a restart.
	Version string
	// Report has the findings with their source lines.
	Report           string
	Errors, Warnings int
	// good is the last build without errors, or nil.
	good *snapshot
}

// New makes a server, which answers once Run has made the first build.
func New(config Config) *Server { return &Server{config: config, ready: make(chan struct{})} }

// Listen opens a port on loopback, where no other machine reaches it.
func Listen(port uint16) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(port))))
}

// Run builds, watches and serves until the context ends.
func (s *Server) Run(ctx context.Context, listener net.Listener) error {
	ctx, cancel := context.WithCancel(ctx)
	server := &http.Server{Handler: s, ReadHeaderTimeout: 10 * time.Second}
	var watcher sync.WaitGroup
	defer watcher.Wait()
	defer cancel()
	watcher.Go(func() {
		watch(ctx, s.config.Folders, s.rebuild)
		_ = server.Close() // Serve reports how it ended
	})
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// build gives no snapshot if the content's findings hold an error.
func (s *Server) build(last *snapshot) (built *snapshot, content Content) {
	content.Source = func(string) (string, bool) { return "", false }
	defer diag.Recover(&content.Findings)
	if content = s.config.Load(); !content.Findings.Failed() {
		var findings diag.List
		built, findings = newSnapshot(content.Options, last)
		content.Findings.Add(findings...)
	}
	return built, content
}

func (s *Server) rebuild(version string) {
	next, last := &state{Version: version}, s.state.Load()
	if last != nil {
		next.good = last.good
	}
	built, content := s.build(next.good)
	next.good = cmp.Or(built, next.good)
	findings := content.Findings.Sorted()
	var report strings.Builder
	_ = diag.Print(&report, findings, content.Source) // a strings.Builder does not fail
	next.Report, next.Errors, next.Warnings = report.String(), findings.Count(diag.Error), findings.Count(diag.Warning)
	outcome := "built"
	if findings.Failed() {
		outcome = "not built; waiting for a change"
	}
	_, _ = fmt.Fprintf(s.config.Log, "%sdocgen: %s\n", next.Report, outcome) // the browser shows it too
	if s.state.Store(next); last == nil {
		close(s.ready)
	}
}
