package compose

import (
	"errors"
	"io"
	"slices"
	"strings"
	"text/template"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// Limits of one document's templates. The sample's longest needs about 1,000 steps and 50 KiB.
const (
	maxSteps        = 500_000 // counted, not timed, so that a result does not depend on the machine
	maxOutput       = 16 << 20
	maxIncludeDepth = 20
	maxRetries      = 50 // faults reported for one file
)

var errHalted = errors.New("halted")

// run executes the templates of one document.
type run struct {
	project *Project
	// facts is nil for a loose file without a product.
	facts     *catalog.Edition
	documents []string
	data      any
	// source owns the values that all of the document's Markdown shares.
	source    *markup.Source
	templates *template.Template
	offered   []string
	findings  diag.List

	body     *markup.Source
	bodyUses int
	// typedAt has the place of the few values that an author typed outside the running text, such as the title.
	typedAt map[string]doc.Pos
	// texts is the day of the newest Markdown part read, and days are those that `since` asked about.
	texts input.Date
	days  []catalog.Use

	frames        []*frame
	steps, output int
	halted        bool
}

// frame is one file being executed.
type frame struct {
	file    string
	script  *script
	out     *markup.Source
	current int
	skipped map[int]bool
}

func (p *Project) newRun(facts *catalog.Edition, documents []string) *run {
	r := &run{project: p, facts: facts, documents: documents, source: markup.NewSource(), typedAt: map[string]doc.Pos{}}
	functions := r.functions()
	r.offered = offered(functions)
	r.templates = template.New("").Option("missingkey=error").Funcs(functions).
		Funcs(template.FuncMap{"_at": r.at, "_typed": r.typed, "_insert": r.insert})
	return r
}

func (r *run) frame() *frame { return r.frames[len(r.frames)-1] }

// pos is that of the action being executed.
func (r *run) pos() doc.Pos { return r.frame().script.spots[r.frame().current].pos }

// expand executes a template that starts in that line of a file. Faults go to the run's findings.
func (r *run) expand(file, text string, line int, dot any) *markup.Source {
	script, findings := r.project.script(file, text, line, r.offered)
	r.findings.Add(findings...)
	if script == nil || r.halted {
		r.halted = true // what is missing now would only cause more findings
		return r.source.Part()
	}
	executable := r.templates.Lookup(script.name)
	if executable == nil {
		executable, _ = r.templates.AddParseTree(script.name, script.tree) // never fails
	}
	f := &frame{file: file, script: script, skipped: map[int]bool{}}
	r.frames = append(r.frames, f)
	defer func() { r.frames = r.frames[:len(r.frames)-1] }()
	for {
		f.out = r.source.Part()
		err := executable.Execute(io.Discard, dot)
		if err == nil || errors.Is(err, errHalted) {
			return f.out
		}
		r.findings.Add(r.explain(err)...)
		if r.halted || script.spots[f.current].declares || f.skipped[f.current] || len(f.skipped) >= maxRetries {
			r.halted = true
			return f.out
		}
		f.skipped[f.current] = true
	}
}

// expandFile executes a file that another includes. Its front matter is of no use there.
func (r *run) expandFile(file, text string, dot any) (*markup.Source, error) {
	var chain []string
	for _, f := range r.frames {
		chain = append(chain, f.file)
	}
	if first := slices.Index(chain, file); first >= 0 {
		return nil, diag.Errorf("include-cycle", r.pos(), "these files include each other: %s → %s", strings.Join(chain[first:], " → "), file).
			WithHint("remove one of the includes")
	}
	if len(chain) > maxIncludeDepth {
		return nil, r.halt("includes are nested more than %d deep", maxIncludeDepth)
	}
	parts := markup.Split(text)
	return r.expand(file, parts.Body, parts.BodyLine, dot), nil
}

func (r *run) halt(format string, args ...any) error {
	r.halted = true
	return diag.Errorf("limit", r.pos(), format, args...).WithHint("look for a loop or an include that repeats too often")
}

// spend counts a step and its output against the limits.
func (r *run) spend(size int) error {
	r.steps, r.output = r.steps+1, r.output+size
	switch {
	case r.halted:
		return errHalted
	case r.steps > maxSteps:
		return r.halt("the document's templates take more than %d steps", maxSteps)
	case r.output > maxOutput:
		return r.halt("the document's templates give more than %d MiB of text", maxOutput>>20)
	}
	return nil
}

func (r *run) at(n int) (bool, error) {
	r.frame().current = n
	return !r.frame().skipped[n], r.spend(0)
}

func (r *run) typed(n int) (string, error) {
	f := r.frame()
	f.current = n
	spot := f.script.spots[n]
	f.out.Typed(spot.text, spot.pos)
	return "", r.spend(len(spot.text))
}
