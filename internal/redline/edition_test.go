package redline

import (
	"testing"

	"docgen/content"
	"docgen/internal/compose"
)

// TestTheSample holds every step from one edition of the sample to the next to the redline's promises.
func TestTheSample(t *testing.T) {
	project, findings := compose.Open(compose.Folders{Content: compose.Folder{FS: content.FS, Name: "content"}})
	if findings.Failed() {
		t.Fatal(findings)
	}
	history, err := project.History("sparinstrom")
	if err != nil || len(history) < 3 {
		t.Fatalf("%d editions: %v", len(history), err)
	}
	for i, entry := range history[1:] {
		report, err := Editions(history[i].Edition, entry.Edition)
		if err != nil || !report.Differs() {
			t.Fatalf("%s: no change, %v", entry.Day.ISO(), err)
		}
		for _, d := range report.Comparisons[0].Documents {
			checkRows(t, d)
			for _, c := range d.loud() {
				if c.subject != nil && c.subject.zone == footer {
					t.Errorf("%s, %s: the dates in the footer count as a change", entry.Day.ISO(), d.Name)
				}
			}
			if len(d.loud()) > 0 {
				checkWord(t, &Report{Theme: report.Theme, Comparisons: []*Comparison{{Documents: []*Document{d}}}})
			}
		}
		if same, err := Editions(entry.Edition, entry.Edition); err != nil || same.Differs() {
			t.Errorf("%s differs from itself, %v", entry.Day.ISO(), err)
		}
	}
}
