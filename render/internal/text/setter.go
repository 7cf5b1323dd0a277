// Package text turns running text into lines: it measures and kerns, divides German words, and breaks each
// paragraph as a whole, after Knuth and Plass. All lengths are points.
package text

import (
	"errors"
	"hash/maphash"
	"slices"

	"docgen/render/doc"
)

// Setter sets text in the faces of one theme. It is safe for concurrent use.
type Setter struct {
	faces  [4]*Font
	words  *hyphenator
	recent recentLines
}

// Params say how one paragraph is set.
type Params struct {
	// Size is the type size, and Width the room for each line.
	Size, Width float64
	// Align is Left, Center, Right or Justify. Anything else counts as Left.
	Align doc.Align
	// Indent is kept free at the start of the first line.
	Indent float64
	// Bold and Italic apply to every span.
	Bold, Italic bool
	// NoHyphens divides a word only at a soft hyphen, or where it is wider than the line.
	NoHyphens bool
	// Balance makes ragged lines about equally long, as suits a title.
	Balance bool
	// KeepSpaces keeps leading and repeated spaces, for preformatted lines.
	KeepSpaces bool
}

// Line is one line of a paragraph. It has no runs if it is empty.
type Line struct {
	Runs []Run
	// Spacing is added to the width of each U+0020 in the runs. It may be negative.
	Spacing float64
	// Width runs from the start of the first run to the end of the last. In justified text, a hyphen at the end
	// may hang over Params.Width by up to MaxHang times the type size.
	Width float64
	// Hyphenated says that the last run is a hyphen which the setter added.
	Hyphenated bool
	// Joined says that the word goes on in the next line: after any hyphen, or within a URL. Otherwise a space,
	// a forced break or the paragraph's end follows, which is in no run.
	Joined bool
}

// MaxHang is the most that a line's last sign hangs into the margin, as a multiple of the type size.
const MaxHang = 0.1

// Run is the part of one span that stands in one line. To paint it, start at X and go on by Font.Advance and
// Font.Kern for each character, and by Line.Spacing more for each U+0020.
type Run struct {
	// Span is the index of the run's span in the text.
	Span int
	// Text is what is printed: soft hyphens are gone, and a no-break space has become U+0020.
	Text string
	Font *Font
	// Size is the type size, and Rise the distance above the line's baseline.
	Size, Rise float64
	// X counts from the left edge of the room, and includes indent and alignment. Width includes Line.Spacing.
	X, Width float64
	// Hyphen marks a hyphen that the setter added, which is no part of the text.
	Hyphen bool
}

// NewSetter loads the theme's faces and hyphenation. The error is a doc.Faults.
func NewSetter(theme *doc.Theme) (*Setter, error) {
	words, faults := newHyphenator(theme.Hyphenation)
	s := &Setter{words: words, recent: recentLines{seed: maphash.MakeSeed()}}
	for i, file := range []doc.FontFile{theme.Fonts.Regular, theme.Fonts.Bold, theme.Fonts.Italic, theme.Fonts.BoldItalic} {
		var err error
		s.faces[i], err = LoadFont(file)
		if found, ok := errors.AsType[doc.Faults](err); ok && !slices.Contains(faults, found[0]) {
			faults = append(faults, found...)
		}
	}
	if faults != nil {
		return nil, faults
	}
	return s, nil
}

// Face gives the font for the Bold and Italic flags of a style.
func (s *Setter) Face(style doc.Style) *Font {
	face := 0
	if style.Has(doc.Bold) {
		face++
	}
	if style.Has(doc.Italic) {
		face += 2
	}
	return s.faces[face]
}
