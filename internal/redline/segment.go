package redline

import (
	"math"
	"strings"

	"docgen/render/doc"
)

// segment is a stretch of a text in both versions.
type segment struct {
	kind     segmentKind
	old, new doc.Text
}

type segmentKind uint8

const (
	same segmentKind = iota
	replaced
	// followed is a citation or a footnote mark that only followed its target's number.
	followed
	// spacing is the space that came or went with a word.
	spacing
)

// segments cuts both texts into what they share and what they do not. The old sides give the old text in full, and the
// new sides the new one.
func (d *difference) segments() []segment {
	var segments []segment
	before, after := cutter{rest: d.old.text}, cutter{rest: d.new.text}
	cut := func(kind segmentKind, end link) {
		if s := (segment{kind, before.until(end.old), after.until(end.new)}); len(s.old)+len(s.new) > 0 {
			segments = append(segments, s)
		}
	}
	next := link{}
	unchangedUntil := func(end link) {
		// Where a typed reference became a link the tokens do not line up, and nothing is claimed about them.
		for ; end.old-next.old == end.new-next.new && next.old < end.old; next = (link{next.old + 1, next.new + 1}) {
			if a, b := d.old.tokens[next.old], d.new.tokens[next.new]; a.word != b.word && d.old.keys[next.old] == d.new.keys[next.new] {
				cut(same, link{a.start, b.start})
				cut(followed, link{a.end, b.end})
			}
		}
	}
	for _, h := range d.phrases() {
		unchangedUntil(h.from)
		start, end := d.extent(h)
		cut(same, start)
		cut(replaced, end)
		next = h.to
	}
	unchangedUntil(link{len(d.old.tokens), len(d.new.tokens)})
	cut(same, link{math.MaxInt, math.MaxInt})
	return segments
}

// extent gives the characters that a hunk covers. A space on either edge stays outside if both versions have it.
func (d *difference) extent(h hunk) (start, end link) {
	a, b := d.old.gap(h.from.old, h.to.old), d.new.gap(h.from.new, h.to.new)
	if a.spaceBefore && b.spaceBefore {
		a.start, b.start = a.first, b.first
	}
	if a.spaceAfter && b.spaceAfter && a.last >= a.start && b.last >= b.start {
		a.end, b.end = a.last, b.last
	}
	return link{a.start, b.start}, link{a.end, b.end}
}

// gap is the characters between two unchanged tokens, from start to end. Those from first to last are not white space.
type gap struct {
	start, first, last, end int
	spaceBefore, spaceAfter bool
}

func (p passage) gap(from, to int) gap {
	var g gap
	if from > 0 {
		g.start = p.tokens[from-1].end
	}
	if to < len(p.tokens) {
		g.end, g.spaceAfter = p.tokens[to].start, p.tokens[to].spaced
	} else {
		for _, span := range p.text {
			g.end += len(span.Text)
		}
	}
	g.first, g.last, g.spaceBefore = g.end, g.start, g.spaceAfter
	if from < to {
		g.first, g.last, g.spaceBefore = p.tokens[from].start, p.tokens[to-1].end, p.tokens[from].spaced
	}
	return g
}

// withoutEdges takes the space at either end of an insertion or deletion out of it, where a mark would only look untidy.
func withoutEdges(segments []segment) []segment {
	tidy := make([]segment, 0, len(segments))
	for _, s := range segments {
		if s.kind != replaced || len(s.old) > 0 && len(s.new) > 0 {
			tidy = append(tidy, s)
			continue
		}
		text := s.old.String() + s.new.String()
		before, after := cutter{rest: s.old}, cutter{rest: s.new}
		for i, end := range []int{len(text) - len(strings.TrimLeft(text, " ")), len(strings.TrimRight(text, " ")), len(text)} {
			if piece := (segment{[]segmentKind{spacing, replaced, spacing}[i], before.until(end), after.until(end)}); len(piece.old)+len(piece.new) > 0 {
				tidy = append(tidy, piece)
			}
		}
	}
	return tidy
}

// view says which version of a text is shown.
type view uint8

const (
	oldView view = iota
	newView
	// inlineView has both, the deleted words before the inserted ones.
	inlineView
)

// in gives what a view shows of the segment's two sides.
func (s segment) in(v view) (before, after doc.Text) {
	switch {
	case v == oldView:
		return s.old, nil
	case v == newView || s.kind == same || s.kind == followed:
		return nil, s.new
	default:
		return s.old, s.new
	}
}

// marked gives one view of segments, with the spans that changed styled Deleted or Inserted.
func marked(segments []segment, v view) doc.Text {
	var text doc.Text
	add := func(spans doc.Text, style doc.Style) {
		for _, span := range spans {
			span.Style |= style
			text = append(text, span)
		}
	}
	for _, s := range segments {
		before, after := s.in(v)
		if s.kind == replaced {
			add(before, doc.Deleted)
			add(after, doc.Inserted)
		} else {
			add(before, 0)
			add(after, 0)
		}
	}
	return text
}
