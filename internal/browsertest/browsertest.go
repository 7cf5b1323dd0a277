//go:build proof

// Package browsertest drives a headless Chromium for tests of web pages. It only opens files and loopback addresses,
// and the browser can resolve no other host.
package browsertest

import (
	"context"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience is how long one step may take, on a busy machine too.
const patience = 2 * time.Minute

// Page is a browser with one tab. Any step that fails ends the test, and so does an uncaught error in a script.
type Page struct {
	t   testing.TB
	ctx context.Context

	mutex            sync.Mutex
	requests, thrown []string
}

// New starts Chromium with a desktop's window, and closes it when the test ends.
func New(t testing.TB) *Page {
	t.Helper()
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Fatalf("this test needs Chromium: %v", err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("no-sandbox", os.Getuid() == 0), // Chromium's sandbox does not start as root
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1"),
	)
	p := &Page{t: t}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, closeTab := chromedp.NewContext(allocator, chromedp.WithListener(p.record))
	p.ctx = ctx
	t.Cleanup(func() {
		closeTab()
		stop()
		p.mutex.Lock()
		defer p.mutex.Unlock()
		for _, thrown := range p.thrown {
			t.Errorf("a script failed: %s", thrown)
		}
	})
	// The browser lives as long as the context of its first step, so that one has no time limit.
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1280, 900)); err != nil {
		t.Fatalf("starting Chromium: %v", err)
	}
	return p
}

func (p *Page) record(event any) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	switch e := event.(type) {
	case *network.EventRequestWillBeSent:
		if !strings.HasPrefix(e.Request.URL, "data:") {
			p.requests = append(p.requests, e.Request.URL)
		}
	case *runtime.EventExceptionThrown:
		p.thrown = append(p.thrown, (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error())
	}
}

// Run does any of chromedp's actions.
func Run[T any](p *Page, action chromedp.Action[T]) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		p.t.Fatalf("in Chromium: %v", err)
	}
	return result
}

// Eval gives the value of a JavaScript expression, or of the promise that it makes.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	return Run(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Open loads a file URL or a loopback address.
func (p *Page) Open(address string) {
	p.t.Helper()
	u, err := url.Parse(address)
	if err != nil || (u.Scheme != "file" || u.Host != "") && u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback() {
		p.t.Fatalf("%s is neither a file nor on loopback", address)
	}
	Run(p, chromedp.Navigate(address))
}

// Show loads a page from a temporary file.
func (p *Page) Show(html []byte) {
	p.t.Helper()
	name := filepath.Join(p.t.TempDir(), "page.html")
	if err := os.WriteFile(name, html, 0o600); err != nil {
		p.t.Fatal(err)
	}
	p.Open((&url.URL{Scheme: "file", Path: filepath.ToSlash(name)}).String())
}

// Press types keys: letters, or those of chromedp's package kb.
func (p *Page) Press(keys ...string) {
	p.t.Helper()
	for _, key := range keys {
		Run(p, chromedp.KeyEvent(key))
	}
}

// Click clicks the first element that a CSS selector finds.
func (p *Page) Click(selector string) {
	p.t.Helper()
	Run(p, chromedp.Click(chromedp.CSS(selector)))
}

// Text gives the words that can be seen in the first element that a CSS selector finds, with single spaces.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return strings.Join(strings.Fields(Run(p, chromedp.Text(chromedp.CSS(selector)))), " ")
}

// WaitFor waits until a JavaScript expression is true. The page may reload meanwhile.
func (p *Page) WaitFor(expression string) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	for {
		met, err := chromedp.Run(ctx, chromedp.Evaluate[bool]("Boolean("+expression+")"))
		if met {
			return
		}
		select {
		case <-ctx.Done():
			p.t.Fatalf("waited in vain for %s (%v)", expression, err)
		case <-time.After(50 * time.Millisecond):
		}
	}
}

// Resize sets the window's size in CSS pixels.
func (p *Page) Resize(width, height int64) {
	p.t.Helper()
	Run(p, chromedp.EmulateViewport(width, height))
}

// WithoutScripts keeps the scripts of pages loaded from now on from running.
func (p *Page) WithoutScripts() {
	p.t.Helper()
	if _, err := chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		p.t.Fatal(err)
	}
}

// Overflows reports whether the page is wider than the window.
func (p *Page) Overflows() bool {
	p.t.Helper()
	return Eval[bool](p, "document.documentElement.scrollWidth > document.documentElement.clientWidth")
}

// Requests lists every address that pages have asked for so far.
func (p *Page) Requests() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return slices.Clone(p.requests)
}

// Print gives the page as a PDF on A4.
func (p *Page) Print() []byte {
	p.t.Helper()
	return Run(p, chromedp.PrintToPDF(chromedp.PDFPaper(chromedp.PaperA4)))
}
