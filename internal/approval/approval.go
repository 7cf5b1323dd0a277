// Package approval ties a person's yes to the words and figures of an edition.
//
// An edition's Wording is a plain text made from its document trees and its price sheet. A Record holds the digest of
// the wording that was approved, and the approval stands for as long as the edition still gives that digest.
package approval

import (
	"path"
	"slices"
	"strings"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// State says whether an edition may be published.
type State string

// The states.
const (
	Unapproved State = "unapproved"
	Approved   State = "approved"
	Void       State = "void" // it was approved, in other words
)

// Status is an edition with its wording and its record.
type Status struct {
	compose.Entry
	Record
	// Wording is nil and Digest empty for an edition with errors.
	Wording Wording
	Digest  string
	// Pos names the record's file, which need not exist.
	Pos doc.Pos
}

// Survey gives the status of each edition. The findings are the errors of the editions and of their records.
func Survey(content compose.Folder, history []compose.Entry) ([]Status, diag.List) {
	var findings diag.List
	statuses := make([]Status, len(history))
	for i, entry := range history {
		record, faults := readRecord(content, entry.Edition.ID, entry.Day)
		wording, err := WordingOf(entry.Edition)
		findings.Add(slices.Concat(faults, diag.From(err))...)
		statuses[i] = Status{Entry: entry, Record: record, Wording: wording, Pos: doc.Pos{File: path.Join(content.Name, File(entry.Edition.ID, entry.Day))}}
		if err == nil {
			statuses[i].Digest = wording.Digest()
		}
	}
	return statuses, findings
}

// Name is the product and the first day.
func (s Status) Name() string { return s.Edition.ID + " " + s.Day.ISO() }

// State compares the edition with what was approved last.
func (s Status) State() State {
	switch {
	case len(s.Approvals) == 0:
		return Unapproved
	case len(s.Standing()) == 0:
		return Void
	default:
		return Approved
	}
}

// Standing gives the approvals of the present words. Words that came back after others were approved have none.
func (s Status) Standing() []Approval {
	first := len(s.Approvals)
	for first > 0 && s.Approvals[first-1].Digest == s.Digest {
		first--
	}
	return s.Approvals[first:]
}

// Altered names the parts that differ from those of a void approval.
func (s Status) Altered() []string {
	if s.State() != Void || s.Wording == nil {
		return nil
	}
	names := differing(s.Approvals[len(s.Approvals)-1].Parts, s.Wording.marks())
	for i, name := range names {
		names[i] = strings.Trim(name, "()")
	}
	return names
}

// Approve gives the record with a person's approval of the present words, unless it has that already.
func (s Status) Approve(by string, day input.Date) Record {
	record := s.Record
	if !slices.ContainsFunc(s.Standing(), func(a Approval) bool { return a.By == by }) {
		record.Approvals = append(slices.Clone(record.Approvals), Approval{By: by, Date: day, Digest: s.Digest, Parts: s.Wording.marks()})
	}
	return record
}

// Refusal is the error for publishing an edition that is not approved.
func (s Status) Refusal() diag.Finding {
	finding := diag.Errorf("unapproved", s.Pos, "%s is not approved", s.Name())
	if s.State() == Void {
		last := s.Approvals[len(s.Approvals)-1]
		finding = diag.Errorf("unapproved", last.Pos, "%s is not approved: it has changed since %s approved it on %s", s.Name(), last.By, last.Date.ISO())
		if altered := s.Altered(); len(altered) > 0 {
			finding.Message += " (" + strings.Join(altered, ", ") + ")"
		}
	}
	return finding.WithHint("docgen approve --product %s --valid-from %s --by NAME", s.Edition.ID, s.Day.ISO())
}
