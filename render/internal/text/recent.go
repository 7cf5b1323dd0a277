package text

import (
	"hash/maphash"
	"slices"
	"sync/atomic"

	"docgen/render/doc"
)

const (
	keptParagraphs = 1 << 11
	// longestKept is in bytes, and bounds what the table holds on to.
	longestKept = 4 << 10
)

// recentLines remembers how recent paragraphs were broken, since letters and editions repeat nearly all of theirs.
type recentLines struct {
	seed  maphash.Seed
	slots [keptParagraphs]atomic.Pointer[broken]
}

type broken struct {
	pieces []piece
	params Params
	lines  []Line
}

// piece is all of a span that shapes its lines.
type piece struct {
	text  string
	kind  doc.SpanKind
	style doc.Style
}

func pieceOf(span doc.Span) piece { return piece{span.Text, span.Kind, span.Style} }

// get gives the lines that set made of the same text before, or has it make them. Text with a fault is set each time.
func (r *recentLines) get(t doc.Text, params Params, set func(doc.Text, Params) ([]Line, doc.Faults)) ([]Line, doc.Faults) {
	hash, size := maphash.Comparable(r.seed, params), 0
	for i := range t {
		hash, size = 31*hash+maphash.String(r.seed, t[i].Text), size+len(t[i].Text)
	}
	slot := &r.slots[hash%keptParagraphs]
	known := slot.Load()
	if known != nil && known.params == params && slices.EqualFunc(known.pieces, t, func(p piece, span doc.Span) bool { return p == pieceOf(span) }) {
		return known.lines, nil
	}
	lines, faults := set(t, params)
	if faults == nil && size <= longestKept {
		pieces := make([]piece, len(t))
		for i, span := range t {
			pieces[i] = pieceOf(span)
		}
		slot.Store(&broken{pieces, params, lines})
	}
	return lines, faults
}
