package importer

import (
	"docgen/internal/importer/source"
)

// maxNumbers bounds the search for clauses. Long terms have 200.
const maxNumbers = 20_000

// piece is a line, or the part of one that a clause starts with. Its Text is what follows the label.
type piece struct {
	source.Line
	// clause is nil where no clause starts. typed is its label as the source has it.
	clause *choice
	typed  source.Text
	// stray says that it starts with a number that fits no sequence, and entry that it is in the table of contents.
	stray, entry bool
}

// cutIntoPieces finds the clauses of a source, and cuts its lines where they start.
func cutIntoPieces(src *source.Source) ([]piece, error) {
	contents := findContents(src)
	candidates := newSurvey(src).candidates(contents)
	if len(candidates) > maxNumbers {
		return nil, src.Finding("limit", 0, "the text has more than the limit of %d numbers that may be clauses", maxNumbers).WithHint("import it in parts")
	}
	chosen := withoutLoners(chooseClauses(candidates), candidates)
	pieces := make([]piece, 0, len(src.Lines))
	next := 0
	for i, line := range src.Lines {
		current, from := piece{Line: line, entry: contents[i]}, 0
		for ; next < len(candidates) && candidates[next].line == i; next++ {
			c := candidates[next]
			if len(chosen) == 0 || chosen[0].candidate != next {
				l := c.readings[0]
				initial := l.kind != "1" && l.suffix == "" && c.title == prose // the V of "e. V."
				if c.start == 0 && c.evidence >= startsAt && !l.misread && !initial {
					current.stray = true
					src.Note(source.Unsure, line.Text.Line(), "if it is a clause, make it one by hand",
						"the number of %s fits no sequence, and stays typed", source.Quote(head(line.Text)))
				}
				continue
			}
			if c.start > 0 {
				current.Text, current.Full, current.Cut = line.Text[from:c.start].Trim(), false, false
				pieces = append(pieces, current)
				current = piece{Line: source.Line{Break: source.Paragraph, Full: line.Full, Cut: line.Cut, Indent: line.Indent}}
			}
			current.clause, current.typed, current.Bullet = &chosen[0], line.Text[c.start:c.end], false
			if chosen[0].label.misread {
				src.Note(source.Unsure, line.Text.Line(), "", "read %s as the number %s", source.Quote(current.typed.String()), chosen[0].label)
			}
			chosen, from = chosen[1:], c.end
		}
		current.Text = line.Text[from:].Trim()
		pieces = append(pieces, current)
	}
	demoteParts(pieces)
	return pieces, nil
}

// withoutLoners leaves out an outermost clause that has nothing in it and none of its kind beside it, such as the
// "Art. 1" of a remark on when a statute was last changed.
func withoutLoners(chosen []choice, candidates []candidate) []choice {
	alike := map[form]int{}
	for _, c := range chosen {
		alike[c.label.form]++
	}
	var kept []choice
	for i, c := range chosen {
		holds := i+1 < len(chosen) && chosen[i+1].depth > 0
		if c.depth > 0 || holds || alike[c.label.form] > 1 || len(chosen) == 1 || candidates[c.candidate].evidence >= strong {
			kept = append(kept, c)
		}
	}
	return kept
}

// demoteParts turns "II. Preise" into a heading with a typed number where the clauses under it count on from the part
// before. The markup counts them on only across headings that it does not number.
func demoteParts(pieces []piece) {
	var root, last *choice
	runsOn := map[form]bool{}
	for _, p := range pieces {
		switch c := p.clause; {
		case c == nil || c.depth > 1:
		case c.depth == 0:
			root = c
		default:
			if !c.follows && last != nil && c.label.form == last.label.form && c.label.count > 1 && c.label.count == last.label.count+1 &&
				root.label.isPart() && c.label.parts == 1 {
				runsOn[root.label.form] = true
			}
			last = c
		}
	}
	demoted := false
	for i := range pieces {
		switch p := &pieces[i]; {
		case p.clause == nil:
		case p.clause.depth == 0:
			if demoted = runsOn[p.clause.label.form]; demoted {
				p.clause.depth = demotedDepth
			}
		case demoted:
			p.clause.depth--
			p.clause.follows = p.clause.follows || p.clause.depth == 0 && p.clause.label.count > 1
		}
	}
}

const demotedDepth = -1
