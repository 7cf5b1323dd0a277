package compose

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/markup"
	"docgen/render/doc"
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
	reported  map[diag.Finding]bool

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
	// calculation is what calculationSteps found.
	calculation int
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
	r.reported = map[diag.Finding]bool{}
	functions := r.functions()
	r.offered = offered(functions)
	r.templates = template.New("").Option("missingkey=error").Funcs(functions).
		Funcs(template.FuncMap{"_runs": r.runs, "_insert": r.insert, "_weigh": r.weigh})
	return r
}

func (r *run) frame() *frame { return r.frames[len(r.frames)-1] }

// pos is that of the action being executed.
func (r *run) pos() doc.Pos { return r.frame().script.spots[r.frame().current].pos }

// expand executes a template that starts in that line of a file. Faults go to the run's findings.
func (r *run) expand(file, text string, line int, dot any) *markup.Source {
	key := scriptKey{file: file, text: text, line: line}
	script, findings := r.project.script(key, r.offered)
	r.addOnce(findings)
	if script == nil || r.halted {
		r.halted = true // what is missing now would only cause more findings
		return r.source.Part()
	}
	f := &frame{file: file, script: script, skipped: map[int]bool{}}
	r.frames = append(r.frames, f)
	defer func() { r.frames = r.frames[:len(r.frames)-1] }()
	for {
		f.out = r.source.Part()
		f.out.Grow(len(text), len(script.spots))
		err := r.executable(f.script).Execute(r, dot)
		if err == nil || errors.Is(err, errHalted) {
			return f.out
		}
		r.addOnce(r.explain(err))
		if r.halted || script.spots[f.current].declares || f.skipped[f.current] || len(f.skipped) >= maxRetries {
			r.halted = true
			return f.out
		}
		f.skipped[f.current], r.steps = true, r.steps+stepsPerFault
		key.guarded = true
		f.script, _ = r.project.script(key, r.offered) // the same spots and findings
	}
}

func (r *run) executable(s *script) *template.Template {
	executable := r.templates.Lookup(s.name)
	if executable == nil {
		executable, _ = r.templates.AddParseTree(s.name, s.tree) // never fails
	}
	return executable
}

// addOnce keeps a file that is included again and again from piling up the same findings.
func (r *run) addOnce(findings diag.List) {
	for _, finding := range findings {
		if !r.reported[finding] {
			r.reported[finding] = true
			r.findings.Add(finding)
		}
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
	if err := r.spend(len(chain)+len(text)/bytesPerStep, 0); err != nil {
		return nil, err
	}
	parts := markup.Split(text)
	return r.expand(file, parts.Body, parts.BodyLine, dot), nil
}

// Write takes the number of the spot that the script has reached. That costs far less than a call from the template.
func (r *run) Write(number []byte) (int, error) {
	if len(number) == 0 {
		return 0, nil // what _insert returns
	}
	f := r.frame()
	f.current, _ = strconv.Atoi(string(number)) // the rewriter's own digits
	spot := &f.script.spots[f.current]
	steps := spot.steps
	if spot.calculations > 0 {
		steps += spot.calculations * r.calculationSteps()
	}
	if err := r.spend(steps, len(spot.text)); err != nil {
		return 0, err
	}
	f.out.Typed(spot.text, spot.pos)
	return len(number), nil
}

func (r *run) runs() bool { return !r.frame().skipped[r.frame().current] }
