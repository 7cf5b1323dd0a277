// Bench sets the same pages with docgen, Typst and WeasyPrint, and prints time, typesetting quality and scaling as the
// Markdown of docs/speed.md. Run it from the repository's root, on Linux or macOS:
//
//	go run ./bench [-only terms,letters,edition,scaling]
//
// It needs Python 3.11 or later, and Pango for WeasyPrint. The peers, their sources and all PDFs go to bench/work.
package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"docgen/content"
	"docgen/internal/compose"
	"docgen/internal/input"
)

// What is set. Today is fixed, so that every run does the same work.
const (
	product    = "sparinstrom"
	validFrom  = "2026-03-01"
	letterDate = "2026-01-15"
)

func main() {
	only := flag.String("only", "terms,letters,edition,scaling", "the parts to run")
	flag.Parse()
	if err := run(strings.Split(*only, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(only []string) error {
	parts := map[string]func(*rig) error{"terms": terms, "letters": letters, "edition": wholeEdition, "scaling": scaling}
	for _, name := range only {
		if parts[name] == nil {
			return fmt.Errorf("there is no part %q", name)
		}
	}
	before := load()
	r, err := newRig()
	if err != nil {
		return err
	}
	fmt.Printf("## Results\n\n%s, %d cores, %s/%s, %s, Typst %s, WeasyPrint %s. Load average before the run: %s.\n",
		processor(), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version(), r.pinned("typst"), r.pinned("weasyprint"), before)
	for _, name := range only {
		progress(name)
		if err := parts[name](r); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

func progress(step string) { fmt.Fprintln(os.Stderr, "bench:", step, "…") }

func sampleEdition() (*compose.Edition, error) {
	project, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: content.FS, Name: "content"}})
	if err := findings.Err(); err != nil {
		return nil, err
	}
	day, err := input.ParseDate(validFrom)
	if err != nil {
		return nil, err
	}
	return project.Edition(product, day)
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name)
		}
	}
	return "Unknown processor"
}

func load() string {
	averages, _ := os.ReadFile("/proc/loadavg") // only Linux has it
	return append(strings.Fields(string(averages)), "unknown")[0]
}

// table prints a heading, if there is one, and a Markdown table whose first row is its head.
func table(heading string, rows ...[]string) {
	if heading != "" {
		fmt.Printf("\n### %s\n", heading)
	}
	rule := append([]string{"---"}, slices.Repeat([]string{"--:"}, len(rows[0])-1)...)
	fmt.Println()
	for _, row := range slices.Insert(rows, 1, rule) {
		fmt.Printf("| %s |\n", strings.Join(row, " | "))
	}
}

// row gives a label, and a cell for each of the things.
func row[T any](label string, things []T, cell func(T) string) []string {
	cells := []string{label}
	for _, thing := range things {
		cells = append(cells, cell(thing))
	}
	return cells
}
