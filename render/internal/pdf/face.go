package pdf

import (
	"math"
	"strconv"

	"docgen/render/internal/text"
)

// glyphUnits is the number of units to the em in PDF's glyph widths.
const glyphUnits = 1000

// repertoire lists the characters that a face holds whether the file uses them or not, as pairs of first and last.
type repertoire string

const (
	// pageRepertoire is what German text needs. Most files add nothing to it, so they share one embedded font.
	pageRepertoire repertoire = " ~\u00A0\u00A0§§°°··ÄÄÖÖÜÜßßääééööüü––‘‚“„••\u202F\u202F€€"
	// fieldRepertoire is what a customer may type: the Latin letters of Europe and Vietnam, Greek, Cyrillic and punctuation.
	fieldRepertoire repertoire = " ~\u00A0\u024F\u0259\u0259\u0292\u0292\u02BB\u02BC\u0386\u03CE\u0400\u045F\u0490\u0491" +
		"\u1E00\u1EFF\u2010\u2026\u202F\u2030‹›€€№№™™"
)

// face is a font as one file uses it. A character's code is its place in the embedded font, counted from 1.
type face struct {
	font       *text.Font
	repertoire repertoire
	// resource is the name by which content streams call the font.
	resource string
	chars    []rune
	// fixed is the number of chars that come from the repertoire.
	fixed  int
	latin1 [256]glyph
	others map[rune]glyph
	// missing is a character that was asked for and that the font lacks.
	missing []rune
}

type glyph struct {
	code uint16
	// rest is what the glyph's width loses when it is rounded to glyph units.
	rest float32
}

func newFace(font *text.Font, repertoire repertoire, resource string) *face {
	f := &face{font: font, repertoire: repertoire, resource: resource, others: map[rune]glyph{}}
	ranges := []rune(string(repertoire))
	for i := 0; i < len(ranges); i += 2 {
		for r := ranges[i]; r <= ranges[i+1]; r++ {
			if font.Has(r) {
				f.add(r)
			}
		}
	}
	f.fixed = len(f.chars)
	return f
}

func (f *face) glyph(r rune) glyph {
	if r < 256 && f.latin1[r].code != 0 {
		return f.latin1[r]
	}
	if known, ok := f.others[r]; ok {
		return known
	}
	if !f.font.Has(r) {
		f.missing = []rune{r}
		return glyph{}
	}
	return f.add(r)
}

func (f *face) add(r rune) glyph {
	f.chars = append(f.chars, r)
	width := f.font.Advance(r) * glyphUnits
	added := glyph{code: uint16(len(f.chars)), rest: float32(width - math.Round(width))}
	if r < 256 {
		f.latin1[r] = added
	} else {
		f.others[r] = added
	}
	return added
}

// fontSet holds the faces of a file's pages, in the order of their first use.
type fontSet []*face

func (s *fontSet) forPages(font *text.Font) *face {
	for _, f := range *s {
		if f.font == font {
			return f
		}
	}
	f := newFace(font, pageRepertoire, "F"+strconv.Itoa(len(*s)))
	*s = append(*s, f)
	return f
}
