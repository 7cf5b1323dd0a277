//go:build proof

package browsertest

import (
	"os"
	"path/filepath"
	"runtime"

	"github.com/chromedp/chromedp"
)

// Violations runs axe-core with all its default rules on the page as it stands, and gives a line for each fault.
func (p *Page) Violations() []string {
	p.t.Helper()
	_, here, _, _ := runtime.Caller(0)
	script, err := os.ReadFile(filepath.Join(filepath.Dir(here), "../../.ci/cache/axe/node_modules/axe-core/axe.min.js"))
	if err != nil {
		p.t.Fatalf("this test needs axe-core, which .ci/tools/axe.sh installs: %v", err)
	}
	Run(p, chromedp.Evaluate[chromedp.Void](string(script)))
	return Eval[[]string](p, `axe.run({resultTypes: ["violations"]}).then((result) => result.violations.flatMap((rule) =>
		rule.nodes.map((node) => rule.id + " at " + node.target + ": " + node.failureSummary)))`)
}

// CheckAccessible fails the test for each violation that axe-core finds.
func (p *Page) CheckAccessible() {
	p.t.Helper()
	for _, violation := range p.Violations() {
		p.t.Error(violation)
	}
}
