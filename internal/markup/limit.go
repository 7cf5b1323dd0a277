package markup

import (
	"bytes"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Limits of one document, with all that it includes. The sample's longest has about 50 KiB.
const (
	MaxText  = 2 << 20
	MaxLines = 50_000
)

// The other limits of one document. Goldmark's time grows with the square of a paragraph's signs and of a line's
// markers, and its memory with a table's cells, so those are counted before it gets to them.
const (
	maxAllMarkers     = 100_000 // of lists, quotes and footnote texts
	maxNesting        = 40      // containers, lists, quotes and emphasis within each other
	maxMarkers        = 200     // bytes of a line's indentation and list markers
	maxSigns          = 200_000 // each [, { and <, and each run of *, _ or `
	maxParagraphSigns = 2000
	maxSearch         = 128 << 20 // bytes in which the ends of link addresses and code spans may be looked for
	maxColumns        = 40        // more than a sheet of A4 can show
	maxCells          = 100_000   // of all tables, without their heads
	maxWord           = 4000      // bytes, also of a link's address
	maxTargets        = 50_000    // of all references together
	maxLabel          = 40        // bytes of a label, which every clause repeats
	maxFootnotes      = 10_000
	maxStarredNotes   = 20
	maxFields         = 10_000
	maxChoices        = 100 // of one group
	maxCombCells      = 100
	maxPictures       = 200
	maxPictureBytes   = 64 << 20
	maxFaults         = 200
)

// overLimit is the panic that ends reading at a limit, since a goldmark parser has no other way to stop.
type overLimit struct{ diag.Finding }

func stop(pos doc.Pos, hint, format string, args ...any) {
	panic(overLimit{diag.Errorf("limit", pos, format, args...).WithHint("%s", hint)})
}

// withinLimits runs read, and reports whether it came to its end.
func (r *reader) withinLimits(read func()) (finished bool) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case overLimit:
			r.findings.Add(cause.Finding)
		default:
			panic(cause)
		}
	}()
	read()
	return true
}

const splitHint = "split it into several documents"

func refuseNesting(pos doc.Pos) {
	stop(pos, "flatten the text", "this is nested more than %d levels deep", maxNesting)
}

func tooManyFaults(pos doc.Pos) diag.Finding {
	return diag.Errorf("limit", pos, "the document has more than %d faults, and the rest of it was not read", maxFaults)
}

// measure refuses a source that is too large or too deeply indented to parse.
func (s *Source) measure() {
	offset, lines, size := 0, 0, 0
	for line := range bytes.Lines(s.text) {
		lines, size = lines+1, size+s.printedSize(line)
		switch {
		case lines > MaxLines:
			stop(s.pos(offset), splitHint, "the document has more than %d lines", MaxLines)
		case size > MaxText:
			stop(s.pos(offset), splitHint, "the document has more than %d MiB of text", MaxText>>20)
		case markersEnd(line) > maxMarkers && len(bytes.TrimSpace(line)) > 0:
			refuseNesting(s.pos(offset))
		}
		offset += len(line)
	}
}

// printedSize is the length of a line once its values are put in.
func (s *Source) printedSize(line []byte) int {
	if !bytes.Contains(line, []byte(valueOpen)) {
		return len(line)
	}
	size := 0
	for rest := string(line); rest != ""; {
		before, v, after := s.cutValue(rest)
		if size, rest = size+len(before), after; v != nil {
			size += max(len(v.text), 1)
		}
	}
	return size
}

// checkWords refuses text that runs on without a space, which no line can hold and every output is slow to divide.
func checkWords(text doc.Text) {
	length := 0
	for _, span := range text {
		for rest, ended := span.Text, true; ended; {
			end := strings.IndexAny(rest, " \n")
			if ended = end >= 0; !ended {
				end = len(rest)
			}
			if length += end; length > maxWord {
				stop(span.Pos, "put spaces into it", "a word here is longer than %d bytes", maxWord)
			}
			if ended {
				length, rest = 0, rest[end+1:]
			}
		}
	}
}
