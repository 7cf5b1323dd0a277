package text

import (
	"sync"
	"sync/atomic"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// lastRune ends the Basic Multilingual Plane. The PDF's text codes have 16 bits, so nothing beyond it can be set.
const lastRune = 0xFFFF

// Font is one TrueType face. It is safe for concurrent use, and reads its tables as characters are asked for.
type Font struct {
	// Name is the PostScript name, and File the name of the font's file.
	Name, File string
	// Data is the whole file. Nobody may change it.
	Data []byte
	Metrics

	sfnt    *sfnt.Font
	buffers sync.Pool
	// pages hold the glyphs of 256 characters each.
	pages [256]atomic.Pointer[[256]glyph]
	// pairs remembers the kerning of Latin-1 pairs, as twice the value plus one, so that zero means unknown.
	pairs [256]atomic.Pointer[[256]atomic.Int32]
	// rarePairs remembers recent other pairs, each with its kerning in the low half.
	rarePairs [509]atomic.Uint64
}

// Metrics are a font's measures as multiples of the type size. Up is positive, so Descent is negative.
type Metrics struct {
	UnitsPerEm                          int
	Ascent, Descent, CapHeight, XHeight float64
	// UnderlineAt is the top edge of an underline.
	UnderlineAt, UnderlineWidth float64
	// ItalicAngle is in degrees, and negative for a face that leans to the right.
	ItalicAngle float64
	// Box encloses every glyph: left, bottom, right, top.
	Box [4]float64
}

type glyph struct{ index, advance uint16 }

// Glyph gives the index of a character's glyph, or 0 if the font lacks it.
func (f *Font) Glyph(r rune) uint16 { return f.glyph(r).index }

// Has reports whether the font can set a character.
func (f *Font) Has(r rune) bool { return f.glyph(r).index != 0 }

// Advance is the width of a character, as a multiple of the type size.
func (f *Font) Advance(r rune) float64 { return float64(f.glyph(r).advance) / float64(f.UnitsPerEm) }

// Kern is what to add between two neighbours, as a multiple of the type size. Spaces are never kerned.
func (f *Font) Kern(left, right rune) float64 {
	return float64(f.kern(left, right)) / float64(f.UnitsPerEm)
}

// Width is the kerned width of s, in the unit of size.
func (f *Font) Width(s string, size float64) float64 {
	units, previous := 0, ' '
	for _, r := range s {
		units += f.kern(previous, r) + int(f.glyph(r).advance)
		previous = r
	}
	return float64(units) * size / float64(f.UnitsPerEm)
}

func (f *Font) glyph(r rune) glyph {
	if uint32(r) > lastRune {
		return glyph{}
	}
	page := f.pages[r>>8].Load()
	if page == nil {
		page = f.readPage(r &^ 0xFF)
	}
	return page[r&0xFF]
}

// readPage counts a glyph that cannot be read as missing, so that a damaged font is reported like an incomplete one.
func (f *Font) readPage(first rune) *[256]glyph {
	buffer := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buffer)
	page := new([256]glyph)
	for i := range page {
		index, err := f.sfnt.GlyphIndex(buffer, first+rune(i))
		if err != nil || index == 0 || unicode.IsControl(first+rune(i)) {
			continue
		}
		if advance, err := f.sfnt.GlyphAdvance(buffer, index, f.unscaled(), font.HintingNone); err == nil {
			page[i] = glyph{index: uint16(index), advance: uint16(advance)}
		}
	}
	f.pages[first>>8].Store(page)
	return page
}

func (f *Font) kern(left, right rune) int {
	if left == ' ' || right == ' ' {
		return 0
	}
	if uint32(left|right) > 0xFF {
		return f.rareKern(left, right)
	}
	row := f.pairs[left].Load()
	if row == nil {
		row = new([256]atomic.Int32)
		f.pairs[left].Store(row)
	}
	if known := row[right].Load(); known != 0 {
		return int(known >> 1)
	}
	units := f.readKern(left, right)
	row[right].Store(int32(units)<<1 | 1)
	return units
}

func (f *Font) rareKern(left, right rune) int {
	if uint32(left|right) > lastRune {
		return 0
	}
	pair := uint64(left)<<16 | uint64(right)
	slot := &f.rarePairs[pair%uint64(len(f.rarePairs))]
	if known := slot.Load(); known>>32 == pair {
		return int(int32(known))
	}
	units := f.readKern(left, right)
	slot.Store(pair<<32 | uint64(uint32(units)))
	return units
}

func (f *Font) readKern(left, right rune) int {
	a, b := f.glyph(left).index, f.glyph(right).index
	if a == 0 || b == 0 {
		return 0
	}
	buffer := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buffer)
	units, err := f.sfnt.Kern(buffer, sfnt.GlyphIndex(a), sfnt.GlyphIndex(b), f.unscaled(), font.HintingNone)
	if err != nil {
		return 0 // the pair is not in the font's tables
	}
	return int(units)
}

// unscaled is the size at which sfnt answers in font units.
func (f *Font) unscaled() fixed.Int26_6 { return fixed.Int26_6(f.UnitsPerEm) }
