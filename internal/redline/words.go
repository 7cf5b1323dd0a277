package redline

import (
	"slices"
	"strings"

	"docgen/render/doc"
)

// passage is a text ready to be compared: two tokens are the same if their keys are.
type passage struct {
	text   doc.Text
	tokens []token
	keys   []tokenKey
}

type tokenKey struct {
	word string
	// target tells where a link or a mark leads, in the same words for both versions.
	target   string
	emphasis doc.Style
}

// hunk is a run of old tokens that gave way to a run of new ones. Either may be empty.
type hunk struct{ from, to link }

func (h hunk) size() int { return max(h.to.old-h.from.old, h.to.new-h.from.new) }

// difference is two passages and the hunks that tell them apart.
type difference struct {
	old, new passage
	hunks    []hunk
}

func differ(before, after passage) difference {
	d := difference{old: before, new: after}
	var at link
	for _, shared := range append(d.shared(), link{len(before.tokens), len(after.tokens)}) {
		h := hunk{at, shared}
		if h.size() == 0 && d.spacingDiffers(at) {
			// "19%" and "19 %": a space alone would not show, so both neighbours count as changed.
			h = hunk{link{at.old - 1, at.new - 1}, link{at.old + 1, at.new + 1}}
		}
		if h.size() > 0 && !d.onlyLinked(h) {
			d.add(h)
		}
		at = link{shared.old + 1, shared.new + 1}
	}
	return d
}

func (d *difference) add(h hunk) {
	if last := len(d.hunks) - 1; last >= 0 && d.hunks[last].to.old >= h.from.old && d.hunks[last].to.new >= h.from.new {
		d.hunks[last].to = h.to
		return
	}
	d.hunks = append(d.hunks, h)
}

// shared links the tokens that both passages have. Table rows of one width are compared cell by cell.
func (d *difference) shared() []link {
	var links []link
	if slices.Equal(d.old.keys, d.new.keys) {
		links = make([]link, len(d.old.keys), len(d.old.keys)+1)
		for i := range links {
			links[i] = link{i, i}
		}
		return links
	}
	oldEnds, newEnds := cellEnds(d.old.tokens), cellEnds(d.new.tokens)
	if len(oldEnds) != len(newEnds) {
		return common(d.old.keys, d.new.keys)
	}
	var at link
	for i := range oldEnds {
		for _, l := range common(d.old.keys[at.old:oldEnds[i]], d.new.keys[at.new:newEnds[i]]) {
			links = append(links, link{at.old + l.old, at.new + l.new})
		}
		at = link{oldEnds[i], newEnds[i]}
	}
	return links
}

func cellEnds(tokens []token) []int {
	var ends []int
	for i, t := range tokens {
		if t.span.Kind == cellBreak {
			ends = append(ends, i+1)
		}
	}
	return append(ends, len(tokens))
}

func (d *difference) spacingDiffers(at link) bool {
	return at.old > 0 && at.new > 0 && at.old < len(d.old.tokens) && at.new < len(d.new.tokens) &&
		d.old.tokens[at.old].spaced != d.new.tokens[at.new].spaced
}

// sides gives the old and the new tokens of a hunk.
func (d *difference) sides(h hunk) (before, after []token) {
	return d.old.tokens[h.from.old:h.to.old], d.new.tokens[h.from.new:h.to.new]
}

// onlyLinked reports whether a hunk reads the same on both sides, where a typed reference became a link or the reverse.
func (d *difference) onlyLinked(h hunk) bool {
	before, after := d.sides(h)
	if len(before) == 0 || len(after) == 0 || spelled(before) != spelled(after) || emphasisOf(before) != emphasisOf(after) {
		return false
	}
	internal := func(t token) bool { return t.span.Link != nil && t.span.Link.URL == "" }
	plain := func(tokens []token) bool {
		return !slices.ContainsFunc(tokens, func(t token) bool { return t.span.Link != nil || t.span.Kind != doc.Words })
	}
	return plain(before) && slices.ContainsFunc(after, internal) || plain(after) && slices.ContainsFunc(before, internal)
}

func spelled(tokens []token) string {
	var b strings.Builder
	for i, t := range tokens {
		if i > 0 && t.spaced {
			b.WriteByte(' ')
		}
		b.WriteString(t.word)
	}
	return b.String()
}

const emphasis = doc.Bold | doc.Italic

func emphasisOf(tokens []token) (style doc.Style) {
	for _, t := range tokens {
		style |= t.span.Style & emphasis
	}
	return style
}

// bridgeTokens is the longest run of unchanged tokens that may be swallowed to make one phrase of two hunks.
const bridgeTokens = 3

// phrases joins hunks that only a few short words keep apart, and moves a hunk to the edges of a sentence where the
// words around it allow that.
func (d *difference) phrases() []hunk {
	var joined []hunk
	for _, h := range d.hunks {
		for len(joined) > 0 && d.bridgeable(joined[len(joined)-1], h) {
			h.from, joined = joined[len(joined)-1].from, joined[:len(joined)-1]
		}
		joined = append(joined, h)
	}
	floor := 0
	for i := range joined {
		ceiling := len(d.old.tokens)
		if i+1 < len(joined) {
			ceiling = joined[i+1].from.old - 1
		}
		joined[i] = d.slide(joined[i], floor, ceiling)
		floor = joined[i].to.old + 1
	}
	return joined
}

func (d *difference) bridgeable(a, b hunk) bool {
	between := d.old.tokens[a.to.old:b.from.old]
	if len(between) > bridgeTokens || len(between) > min(a.size(), b.size()) {
		return false
	}
	letters := 0
	for _, t := range between {
		if t.span.Kind == cellBreak {
			return false
		}
		letters += len(t.word)
	}
	// Around single words only a sign or a particle is swallowed, so that a changed figure stands alone.
	return letters <= 4*min(a.size(), b.size())
}

// slide moves a pure insertion or deletion along equal words, between floor and ceiling, until it starts a sentence.
func (d *difference) slide(h hunk, floor, ceiling int) hunk {
	p, from, to := d.new, h.from.new, h.to.new
	switch {
	case from == to:
		p, from, to = d.old, h.from.old, h.to.old
	case h.from.old != h.to.old:
		return h
	}
	equal := func(a, b int) bool { return p.keys[a] == p.keys[b] && p.tokens[a].word == p.tokens[b].word }
	first, last := 0, 0
	for h.from.old+first > floor && from+first > 0 && equal(from+first-1, to+first-1) {
		first--
	}
	for h.to.old+last < ceiling && to+last < len(p.tokens) && equal(from+last, to+last) {
		last++
	}
	for by := last; by >= first; by-- {
		if from+by == 0 || among(p.tokens[from+by-1].word, ". : ; ! ?") {
			return hunk{link{h.from.old + by, h.from.new + by}, link{h.to.old + by, h.to.new + by}}
		}
	}
	return h
}
