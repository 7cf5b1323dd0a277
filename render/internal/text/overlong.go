package text

import (
	"math/bits"
	"slices"
	"unicode"
)

// openOverlong adds breakpoints wherever the text from one to the next is wider than the line: first at
// syllables, then at spaces that bind, and at last between any two characters. After it, lines always exist.
func (p *paragraph) openOverlong() {
	for _, open := range []func(*paragraph, int, int){(*paragraph).openWords, (*paragraph).openPhrases, (*paragraph).openAnywhere} {
		if !p.anyOverlong() {
			return
		}
		known := slices.Clone(p.breaks)
		p.breaks = p.breaks[:1]
		for i := 1; i < len(known); i++ {
			if p.overlong(&known[i-1], &known[i]) {
				open(p, known[i-1].next, known[i].end)
			}
			p.breaks = append(p.breaks, known[i])
		}
	}
}

func (p *paragraph) overlong(from, to *breakpoint) bool { return to.right-from.left > p.Width+slop }

func (p *paragraph) anyOverlong() bool {
	for i := 1; i < len(p.breaks); i++ {
		if p.overlong(&p.breaks[i-1], &p.breaks[i]) {
			return true
		}
	}
	return false
}

// openWords divides the words that Params.NoHyphens or a sign beside them kept whole, if one alone is too wide.
func (p *paragraph) openWords(start, end int) {
	for from := start; from < end; {
		to := from
		for to < end && p.chars[to].r != ' ' {
			to++
		}
		if p.width(from, to)+p.indent(from) > p.Width && !p.inAddress(from, to) {
			for at := from; at < to; at++ {
				letters := p.lettersEnd(at, to)
				for rest := p.setter.words.divide(p.text(at, letters)).all; rest != 0; rest &= rest - 1 {
					p.allow(at+bits.TrailingZeros64(uint64(rest)), inKeptWord)
				}
				at = letters
			}
		}
		from = to + 1
	}
}

// addressReach is how far inAddress looks, in characters, which keeps the time linear for a word without end.
const addressReach = 200

// inAddress reports whether the characters are part of an address.
func (p *paragraph) inAddress(from, to int) bool {
	for first := max(from-addressReach, 0); from > first && !p.chars[from-1].separates(); {
		from--
	}
	for last := to + addressReach; to < last && !p.chars[to].separates(); {
		to++
	}
	return p.isAddress(from, to)
}

func (p *paragraph) openPhrases(start, end int) {
	for at := start + 1; at+1 < end; at++ {
		if r := p.chars[at].r; (r == ' ' || r == narrowSpace) && p.chars[at-1].r != ' ' {
			p.breaks = append(p.breaks, p.breakpoint(at, at+1, inPhrase))
			at++
		}
	}
}

func (p *paragraph) openAnywhere(start, end int) {
	for at := start + 1; at < end; at++ {
		if !unicode.IsMark(p.chars[at].r) {
			p.breaks = append(p.breaks, p.breakpoint(at, at, anywhere))
		}
	}
}
