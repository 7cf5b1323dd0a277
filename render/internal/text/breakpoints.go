package text

import (
	"math/bits"
	"strings"
	"unicode"

	"docgen/render/doc"
)

// breakKind says why a line may end somewhere. The later kinds are worse.
type breakKind uint8

const (
	atEnd       breakKind = iota // of the paragraph, or a forced break
	atSpace                      // between words
	atPoorSpace                  // between words that belong together a little
	afterSign                    // after a hyphen or slash that the author typed
	atJoint                      // Netz-betreiber
	atSyllable                   // Netzbetrei-ber
	nearJoint                    // Netzbe-treiber
	inCitation                   // § 13 | BGB
	inAddress                    // at a sign in a web or e-mail address
	inNumber                     // between groups of digits
	inName                       // at a syllable of a name with inner capitals, or of the long word that opens a phrase

	// These serve only where the text would otherwise be wider than the line.
	inKeptWord // at a syllable of a word that was to stay whole
	inPhrase   // at a space that binds
	anywhere
)

func (k breakKind) addsHyphen() bool {
	return k == atJoint || k == atSyllable || k == nearJoint || k == inName || k == inKeptWord
}

// breakpoint ends a line before the character end, and starts the next with the character next.
type breakpoint struct {
	end, next int
	kind      breakKind
	// right and left are the natural places of the one line's end, with its hyphen, and of the other line's start.
	right, left float64
	// hang is how far the line may reach into the margin.
	hang float64

	// The best way found to get here:
	cost    float64
	from    int
	stretch float64 // of the line that ends here
	hyphens int     // lines in a row that end in one
}

// lettersBesideSign keeps an added hyphen away from a typed one, and from a slash or a star inside a word.
const lettersBesideSign = 5

// Up to these lengths a word stays whole for being part of a phrase: "1. September", or as its first, "Ziffern 6".
const longestInPhrase, longestOpener = 10, 8

func (p *paragraph) breakpoint(end, next int, kind breakKind) breakpoint {
	b := breakpoint{end: end, next: next, kind: kind, right: p.chars[end].x}
	if next < len(p.chars) {
		b.left = p.chars[next].x + p.chars[next].kern
	}
	if kind.addsHyphen() {
		b.right += p.hyphenWidth(end)
	}
	if p.Align == doc.Justify && (kind.addsHyphen() || kind != atEnd && end > 0 && p.chars[end-1].r == '-') {
		b.hang = MaxHang * p.Size
	}
	return b
}

// allow adds a breakpoint inside a word.
func (p *paragraph) allow(at int, kind breakKind) {
	if p.chars[at].flags&afterJoiner == 0 && p.breaks[len(p.breaks)-1].next < at {
		p.breaks = append(p.breaks, p.breakpoint(at, at, kind))
	}
}

// findBreaks lists where lines may end between start and a forced break at end. The first entry is the start.
func (p *paragraph) findBreaks(start, end int) {
	p.startBreaks(start)
	from := start
	for from < end && p.chars[from].separates() {
		from++
	}
	for to, before := p.wordEnd(from), atSpace; from < end; {
		next := to
		for next < end && p.chars[next].separates() {
			next++
		}
		nextTo := p.wordEnd(next)
		after := spaceBetween(p.facing(from, to, true), p.facing(next, nextTo, false))
		switch known := len(p.breaks); {
		case to-from > longestInPhrase, before != inPhrase && after != inPhrase:
			p.findInWord(from, to)
		case to-from > longestOpener && before != inPhrase:
			p.findInWord(from, to)
			discourage(p.breaks[known:])
		}
		if next < end && after != inPhrase && p.chars[next].flags&(raised|afterJoiner) == 0 {
			p.breaks = append(p.breaks, p.breakpoint(to, next, after))
		}
		from, to, before = next, nextTo, after
	}
	p.breaks = append(p.breaks, p.breakpoint(end, end+1, atEnd))
}

// discourage leaves the syllables of a word to lines that would otherwise gape.
func discourage(breaks []breakpoint) {
	for i := range breaks {
		if breaks[i].kind.addsHyphen() {
			breaks[i].kind = inName
		}
	}
}

func (p *paragraph) startBreaks(start int) {
	p.breaks = append(p.breaks[:0], breakpoint{end: start, next: start, left: p.chars[start].x - p.indent(start)})
}

func (p *paragraph) indent(start int) float64 {
	if start == 0 {
		return p.Indent
	}
	return 0
}

func (p *paragraph) wordEnd(at int) int {
	for !p.chars[at].separates() {
		at++
	}
	return at
}

// facing gives the last or first word of a stretch that no-break spaces may have joined, without footnote marks.
func (p *paragraph) facing(from, to int, last bool) string {
	for to > from && p.chars[to-1].flags&raised != 0 {
		to--
	}
	words := p.text(from, to)
	switch space := strings.IndexByte(words, ' '); {
	case space < 0:
		return words
	case last:
		return words[strings.LastIndexByte(words, ' ')+1:]
	default:
		return words[:space]
	}
}

func (p *paragraph) findInWord(from, to int) {
	if to-from < 3 {
		return
	}
	if p.isAddress(from, to) {
		p.findInAddress(from, to)
		return
	}
	for at := from; at < to; {
		if at > from {
			p.findAtSign(from, at, to)
		}
		end := p.lettersEnd(at, to)
		if end > at {
			p.findSyllables(at, end, at-1 > from && joins(p.chars[at-1].r), end+1 < to && joins(p.chars[end].r))
		}
		at = max(end, at+1)
	}
}

func joins(r rune) bool { return strings.ContainsRune("-‑–/*:_", r) }

// lettersEnd ends a run of letters, also where a redline's new word follows the old one.
func (p *paragraph) lettersEnd(from, to int) int {
	at := from
	for at < to && p.isLetter(at) && (at == from || !p.replaces(at)) {
		at++
	}
	return at
}

func (p *paragraph) isLetter(at int) bool {
	return unicode.IsLetter(p.chars[at].r) && p.chars[at].flags&raised == 0
}

func (p *paragraph) replaces(at int) bool {
	before, after := p.chars[at-1].span, p.chars[at].span
	return before != after && p.source[before].Style.Has(doc.Deleted) && p.source[after].Style.Has(doc.Inserted)
}

// findAtSign looks at the place before a character that continues no run of letters.
func (p *paragraph) findAtSign(from, at, to int) {
	sign := &p.chars[at-1]
	switch {
	case p.chars[at].flags&afterZeroWidthSpace != 0, p.replaces(at) && p.isLetter(at):
		p.allow(at, afterSign)
	case p.chars[at].flags&afterSoftHyphen != 0 && sign.r != '-' && sign.r != ' ':
		p.allow(at, atJoint)
	case sign.flags&binding != 0:
	case sign.r == '-', sign.r == '‐', sign.r == '–', sign.r == '—':
		if p.stem(from, at-1) >= lettersBefore && p.lettersEnd(at, to)-at >= lettersAfter {
			p.allow(at, afterSign)
		}
	case sign.r == '/':
		stem := p.stem(from, at-1)
		if stem >= lettersAfter && p.lettersEnd(at, to)-at >= lettersAfter && !isUnit(p.text(at-1-stem, at-1)) {
			p.allow(at, afterSign)
		}
	}
}

// stem counts the letters and digits that end at end.
func (p *paragraph) stem(from, end int) int {
	at := end
	for at > from && (p.isLetter(at-1) || unicode.IsNumber(p.chars[at-1].r)) {
		at--
	}
	return end - at
}

// findSyllables divides a run of letters: where its author marked it, or else by the hyphenator.
func (p *paragraph) findSyllables(from, to int, signBefore, signAfter bool) {
	marked := false
	for at := from + 1; at < to; at++ {
		if flags := p.chars[at].flags; flags&afterSoftHyphen != 0 {
			marked = true
			p.allow(at, atJoint)
		} else if flags&afterZeroWidthSpace != 0 {
			marked = true
			p.allow(at, afterSign)
		}
	}
	if marked || p.NoHyphens || to-from < lettersBefore+lettersAfter {
		return
	}
	word := p.setter.words.divide(p.text(from, to))
	near := word.joints<<1 | word.joints<<2 | word.joints>>1 | word.joints>>2 | 1<<lettersBefore
	for rest := word.all; rest != 0; rest &= rest - 1 {
		switch i := bits.TrailingZeros64(uint64(rest)); {
		case signBefore && i < lettersBesideSign, signAfter && to-from-i < lettersBesideSign:
		case word.name:
			p.allow(from+i, inName)
		case word.joints.has(i):
			p.allow(from+i, atJoint)
		case near.has(i):
			p.allow(from+i, nearJoint)
		default:
			p.allow(from+i, atSyllable)
		}
	}
}
