package truetype

import (
	"slices"
	"testing"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"docgen/fonts"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func charsOf(whole *sfnt.Font, s string) []Char {
	var chars []Char
	for _, r := range s {
		chars = append(chars, Char{r, uint16(must(whole.GlyphIndex(nil, r)))})
	}
	return chars
}

func TestSubsetKeepsOutlinesAndWidths(t *testing.T) {
	// Go Regular has hinting instructions, and Source Sans composite glyphs.
	for _, data := range [][]byte{goregular.TTF, fonts.Default().Regular.Data, fonts.Default().BoldItalic.Data} {
		whole := must(sfnt.Parse(data))
		chars := charsOf(whole, " abc€ÄŁş\u00A0Aı½")
		cut := must(Subset(data, "Probe", chars))
		subset := must(sfnt.Parse(cut))
		if len(cut) > len(data)/20 || checksum(cut) != wholeChecksum || must(subset.Name(nil, sfnt.NameIDPostScript)) != "Probe" {
			t.Errorf("the subset has %d of %d bytes and the checksum %x", len(cut), len(data), checksum(cut))
		}
		const size = 1000 << 6
		for i, char := range chars {
			old, index := sfnt.GlyphIndex(char.Glyph), must(subset.GlyphIndex(nil, char.Rune))
			if int(index) != i+1 {
				t.Errorf("%c has the glyph %d, want %d", char.Rune, index, i+1)
			}
			if !slices.Equal(must(subset.LoadGlyph(nil, index, size, nil)), must(whole.LoadGlyph(nil, old, size, nil))) {
				t.Errorf("%c has another outline", char.Rune)
			}
			if must(subset.GlyphAdvance(nil, index, size, xfont.HintingNone)) != must(whole.GlyphAdvance(nil, old, size, xfont.HintingNone)) {
				t.Errorf("%c has another width", char.Rune)
			}
		}
	}
}

func TestDamagedFontIsAnError(t *testing.T) {
	data := fonts.Default().Regular.Data
	for name, err := range map[string]error{
		"empty":         second(Subset(nil, "Probe", nil)),
		"cut off":       second(Subset(data[:len(data)/2], "Probe", nil)),
		"unknown glyph": second(Subset(data, "Probe", []Char{{'a', 60000}})),
	} {
		if err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func second(_ []byte, err error) error { return err }

func FuzzSubset(f *testing.F) {
	data := fonts.Default().Regular.Data
	f.Add(must(Subset(data, "Probe", charsOf(must(sfnt.Parse(data)), "aÄ½"))))
	f.Fuzz(func(t *testing.T, data []byte) {
		chars := []Char{{'a', 1}, {'b', 2}, {'c', 3}}
		cut, err := Subset(data, "Probe", chars)
		if err != nil {
			return
		}
		if _, err := Subset(cut, "Probe", chars); err != nil {
			t.Errorf("the subset is damaged: %v", err)
		}
	})
}
