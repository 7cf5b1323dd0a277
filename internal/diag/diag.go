// Package diag holds findings as data: a position, a message and a hint. A run collects all of them, then sorts them.
package diag

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"docgen/render/doc"
)

// Severity says whether a finding stops the run.
type Severity string

// An error stops the run and cannot be waived. A warning does not, and can.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Finding is one thing that is wrong with the user's files. As an error, it can travel through a template.
type Finding struct {
	// Rule is a stable id such as "unknown-reference".
	Rule     string
	Severity Severity
	Pos      doc.Pos
	// Message says what is wrong, and Hint what to do. Both are English and start in lower case.
	Message string
	Hint    string
}

// Errorf makes a finding that stops the run.
func Errorf(rule string, pos doc.Pos, format string, args ...any) Finding {
	return Finding{Rule: rule, Severity: Error, Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// Warnf makes a finding that does not stop the run.
func Warnf(rule string, pos doc.Pos, format string, args ...any) Finding {
	return Finding{Rule: rule, Severity: Warning, Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// WithHint returns the finding with a hint.
func (f Finding) WithHint(format string, args ...any) Finding {
	f.Hint = fmt.Sprintf(format, args...)
	return f
}

func (f Finding) Error() string {
	if f.Pos.File == "" {
		return f.Message
	}
	return f.Pos.String() + ": " + f.Message
}

// List is the findings of a run.
type List []Finding

// Add appends findings.
func (l *List) Add(findings ...Finding) { *l = append(*l, findings...) }

// Count gives the number of findings of one severity.
func (l List) Count(severity Severity) int {
	count := 0
	for _, finding := range l {
		if finding.Severity == severity {
			count++
		}
	}
	return count
}

// Failed reports whether any finding is an error.
func (l List) Failed() bool { return l.Count(Error) > 0 }

// Err gives the list as an error if it failed, else nil.
func (l List) Err() error {
	if l.Failed() {
		return l
	}
	return nil
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, finding := range l {
		lines[i] = finding.Error()
	}
	return strings.Join(lines, "\n")
}

// Sorted gives the findings by position, each once: a text that several documents share reports its fault in each.
func (l List) Sorted() List {
	sorted := slices.Clone(l)
	slices.SortFunc(sorted, func(a, b Finding) int {
		return cmp.Or(
			cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column),
			cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Message, b.Message), cmp.Compare(a.Hint, b.Hint),
		)
	})
	return slices.Compact(sorted)
}

// From gives the findings that an error holds. Any other error becomes one finding without a position.
func From(err error) List {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[List](err); ok {
		return list
	}
	if finding, ok := errors.AsType[Finding](err); ok {
		return List{finding}
	}
	faults, ok := errors.AsType[doc.Faults](err)
	if !ok {
		return List{{Rule: "failure", Severity: Error, Message: err.Error()}}
	}
	list := make(List, len(faults))
	for i, fault := range faults {
		list[i] = Finding{Rule: "typesetting", Severity: Error, Pos: fault.Pos, Message: fault.Message, Hint: fault.Hint}
	}
	return list
}
