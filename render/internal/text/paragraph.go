package text

import (
	"strings"
	"sync"
	"unicode/utf8"

	"docgen/render/doc"
)

// The characters that steer line breaking.
const (
	noBreakSpace   = '\u00A0'
	softHyphen     = '\u00AD'
	zeroWidthSpace = '\u200B'
	nonJoiner      = '\u200C' // only prevents a ligature, and none are set
	noBreakHyphen  = '\u2011'
	narrowSpace    = '\u202F'
	wordJoiner     = '\u2060'
	byteOrderMark  = '\uFEFF'
)

// A footnote's mark, as multiples of the type size.
const (
	markSize = 0.7
	markRise = 0.33
	markGap  = 0.15 // between two marks, lest 1 and 2 read as 12
)

const tabWidth = 4 // spaces, where spaces are kept

// paragraph is one text on its way to lines. Its slices are reused from one paragraph to the next.
type paragraph struct {
	Params
	setter *Setter
	source doc.Text
	styles []style // one for each span
	// chars are the printed characters, and one more that marks the end. printed holds them as a string.
	chars   []char
	printed string
	buffer  []byte
	// pending are the flags for the next character.
	pending flags
	missing bool
	breaks  []breakpoint
}

type style struct {
	font       *Font
	size, rise float64
}

type char struct {
	// x is the natural width of all that comes before, and kern what is added between that and this character.
	x, kern float64
	r       rune
	span    int32
	offset  int32 // in printed
	spaces  int32 // how many come before
	flags   flags
}

type flags uint8

const (
	afterSoftHyphen flags = 1 << iota
	afterZeroWidthSpace
	afterJoiner
	binding // a space or hyphen that allows no break
	raised
)

var paragraphs = sync.Pool{New: func() any { return new(paragraph) }}

// measure turns spans into characters with their places on one endless line. The caller releases the result.
func (s *Setter) measure(t doc.Text, params Params) *paragraph {
	p := paragraphs.Get().(*paragraph)
	*p = paragraph{
		Params: params, setter: s, source: t,
		styles: p.styles[:0], chars: p.chars[:0], buffer: p.buffer[:0], breaks: p.breaks[:0],
	}
	for i := range t {
		p.styles = append(p.styles, s.style(&t[i], params))
		p.read(int32(i))
	}
	p.trimSpace()
	p.place()
	return p
}

func (p *paragraph) release() {
	p.setter, p.source = nil, nil
	paragraphs.Put(p)
}

func (s *Setter) style(span *doc.Span, params Params) style {
	face := span.Style
	if params.Bold {
		face |= doc.Bold
	}
	if params.Italic {
		face |= doc.Italic
	}
	// A star is small and raised by design.
	if span.Kind == doc.FootnoteMark && strings.Trim(span.Text, "*") != "" {
		return style{font: s.Face(face), size: params.Size * markSize, rise: params.Size * markRise}
	}
	return style{font: s.Face(face), size: params.Size}
}

func (p *paragraph) read(index int32) {
	span := &p.source[index]
	if span.Kind == doc.LineBreak {
		p.trimSpace()
		p.add('\n', index, 0)
		return
	}
	var base flags
	if span.Kind == doc.FootnoteMark {
		base = raised
	}
	for _, r := range span.Text {
		if r > ' ' && r < noBreakSpace {
			p.add(r, index, base)
		} else {
			p.readSpecial(r, index, base)
		}
	}
}

func (p *paragraph) readSpecial(r rune, span int32, base flags) {
	switch r {
	case ' ', '\t', '\n', '\r':
		p.addSpace(r, span)
	case noBreakSpace, narrowSpace, noBreakHyphen:
		p.add(substitute(r, p.styles[span].font), span, base|binding)
	case softHyphen:
		p.pending |= afterSoftHyphen
	case zeroWidthSpace:
		p.pending |= afterZeroWidthSpace
	case wordJoiner, byteOrderMark:
		p.pending |= afterJoiner
	case nonJoiner:
	default:
		p.add(r, span, base)
	}
}

// substitute gives the character to print for one that binds. Many fonts lack these.
func substitute(r rune, font *Font) rune {
	switch {
	case r != noBreakSpace && font.Has(r):
		return r
	case r == noBreakHyphen:
		return '-'
	default:
		return ' '
	}
}

func (p *paragraph) add(r rune, span int32, own flags) {
	p.chars = append(p.chars, char{r: r, span: span, flags: own | p.pending})
	p.pending = 0
}

func (p *paragraph) addSpace(r rune, span int32) {
	last := len(p.chars) - 1
	switch {
	case p.KeepSpaces && r == '\t':
		for range tabWidth - len(p.chars)%tabWidth {
			p.add(' ', span, 0)
		}
	case p.KeepSpaces, last >= 0 && !p.chars[last].separates():
		p.add(' ', span, 0)
	}
}

// separates reports whether the character stands between two words, and may give way to a line's end.
func (c *char) separates() bool { return c.r == '\n' || c.r == ' ' && c.flags&binding == 0 }

func (p *paragraph) trimSpace() {
	for last := len(p.chars) - 1; last >= 0 && p.chars[last].r == ' ' && p.chars[last].separates(); last-- {
		p.chars = p.chars[:last]
	}
}

// place kerns the characters and adds up their widths.
func (p *paragraph) place() {
	var (
		x, scale float64
		spaces   int32
		current  style
	)
	span, previous := int32(-1), ' '
	for i := range p.chars {
		c := &p.chars[i]
		if c.span != span {
			if p.styles[c.span] != current {
				previous = ' '
			}
			if i > 0 && c.flags&p.chars[i-1].flags&raised != 0 {
				c.kern, previous = markGap*p.Size, ' '
			}
			span, current = c.span, p.styles[c.span]
			scale = current.size / float64(current.font.UnitsPerEm)
		}
		c.x, c.offset, c.spaces = x, int32(len(p.buffer)), spaces
		p.buffer = utf8.AppendRune(p.buffer, c.r)
		if c.r == '\n' {
			previous = ' '
			continue
		}
		if c.r == ' ' {
			spaces++
		}
		glyph := current.font.glyph(c.r)
		p.missing = p.missing || glyph.index == 0
		c.kern += float64(current.font.kern(previous, c.r)) * scale
		x += c.kern + float64(glyph.advance)*scale
		previous = c.r
	}
	p.chars = append(p.chars, char{x: x, r: '\n', offset: int32(len(p.buffer)), spaces: spaces})
	p.printed = string(p.buffer)
}

// width is the natural width of the characters from start up to end.
func (p *paragraph) width(start, end int) float64 {
	if end <= start {
		return 0
	}
	return p.chars[end].x - p.chars[start].x - p.chars[start].kern
}

func (p *paragraph) text(start, end int) string {
	return p.printed[p.chars[start].offset:p.chars[end].offset]
}

// hyphenWidth is what a hyphen adds after the character before end.
func (p *paragraph) hyphenWidth(end int) float64 {
	last := &p.chars[end-1]
	s := p.styles[last.span]
	return (s.font.Kern(last.r, '-') + s.font.Advance('-')) * s.size
}
