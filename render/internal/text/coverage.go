package text

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/runenames"

	"docgen/render/doc"
)

// Missing gives a fault for each character of the text that its font lacks.
func (s *Setter) Missing(t doc.Text) doc.Faults {
	p := s.measure(t, Params{Size: 1})
	defer p.release()
	return p.faults()
}

// faultsPerSpan keeps a text in a foreign script from burying all other findings.
const faultsPerSpan = 10

// faults names each missing character once for each span.
func (p *paragraph) faults() doc.Faults {
	if !p.missing {
		return nil
	}
	var faults doc.Faults
	for i, span := range p.source {
		font, pos := p.styles[i].font, span.Pos
		var named []rune
		for _, r := range span.Text {
			if !font.Has(r) && !needsNoGlyph(r) && len(named) < faultsPerSpan && !slices.Contains(named, r) {
				named = append(named, r)
				faults = append(faults, missingFault(r, font, pos))
			}
			if !span.Data && pos.Column > 0 {
				pos.Column++
			}
		}
	}
	return faults
}

func needsNoGlyph(r rune) bool {
	switch r {
	case '\t', '\n', '\r', noBreakSpace, narrowSpace, noBreakHyphen, softHyphen, zeroWidthSpace, nonJoiner, wordJoiner, byteOrderMark:
		return true
	}
	return false
}

func missingFault(r rune, font *Font, pos doc.Pos) doc.Fault {
	name := fmt.Sprintf("%U", r)
	if known := runenames.Name(r); known != "" && known[0] != '<' {
		name += " " + known
	}
	visible := unicode.IsPrint(r) && !unicode.IsMark(r)
	if visible {
		name = fmt.Sprintf(`"%c" (%s)`, r, name)
	}
	fault := doc.Fault{
		Pos:     pos,
		Message: fmt.Sprintf("the font %s lacks the character %s", font.File, name),
		Hint:    "write it another way, or use a font that has it",
	}
	switch {
	case r > lastRune:
		fault.Message = fmt.Sprintf("the character %s lies beyond U+FFFF, and cannot be set in any font", name)
		fault.Hint = "write it another way"
	case r == utf8.RuneError:
		fault.Hint = "a character was lost when the text was converted; type it again"
	case unicode.Is(unicode.Co, r):
		fault.Hint = "it probably comes from a symbol font such as Wingdings; type the sign itself"
	case !visible:
		fault.Hint = "an editor may not show this character; type the word again"
	}
	return fault
}
