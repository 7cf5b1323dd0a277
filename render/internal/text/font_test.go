package text

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"docgen/fonts"
	"docgen/render/doc"
)

func TestWidthsAreKernedAsHarfBuzzKernsThem(t *testing.T) {
	s := newSetter(t)
	// Font units, from HarfBuzz with ligatures off.
	for _, c := range []struct {
		text  string
		units [4]float64
	}{
		{"Vertrag", [4]float64{3012, 3143, 3016, 3126}},
		{"AVATAR", [4]float64{3129, 3212, 2863, 2962}},
		{"„Tarif“,", [4]float64{2805, 3011, 2735, 2923}},
		{"Łódź", [4]float64{2010, 2065, 1924, 1977}},
		{"29,94", [4]float64{2237, 2327, 2162, 2243}},
		{"Yvonne-Täter.", [4]float64{5643, 5835, 5471, 5654}},
	} {
		for face, font := range s.faces {
			for range 2 { // the second time from the cache
				if got := font.Width(c.text, 1000); math.Abs(got-c.units[face]) > slop {
					t.Errorf("%s in %s: got %v, want %v", c.text, font.Name, got, c.units[face])
				}
			}
		}
	}
}

func TestMetrics(t *testing.T) {
	s := newSetter(t)
	regular, italic := s.Face(0), s.Face(doc.Italic)
	if regular.Name != "SourceSans3-Regular" || regular.Ascent <= regular.CapHeight || regular.CapHeight <= regular.XHeight ||
		regular.XHeight <= 0 || regular.Descent >= 0 || regular.UnderlineAt >= 0 || regular.Box[1] >= 0 || italic.ItalicAngle >= 0 {
		t.Errorf("%s has %+v, and leans by %v in italics", regular.Name, regular.Metrics, italic.ItalicAngle)
	}
	file := fonts.Default().Regular
	if again, _ := LoadFont(doc.FontFile{Name: file.Name, Data: bytes.Clone(file.Data)}); again != regular {
		t.Error("the same file was parsed again")
	}
}

func TestUnusableFontsAreRefused(t *testing.T) {
	good := fonts.Default().Regular.Data
	restricted := bytes.Clone(good)
	copy(fontTable(restricted, "OS/2")[8:], []byte{0, 2})
	for want, data := range map[string][]byte{
		"not a TrueType":      nil,
		"PostScript outlines": []byte("OTTO...."),
		"web font":            []byte("wOF2...."),
		"collection":          []byte("ttcf...."),
		"damaged":             good[:2000],
		"forbids embedding":   restricted,
	} {
		_, err := LoadFont(doc.FontFile{Name: "haus.ttf", Data: data})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "haus.ttf: ") {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestMissingCharactersAreNamedWithTheirPlace(t *testing.T) {
	at := func(column int) doc.Pos { return doc.Pos{File: "agb.md", Line: 7, Column: column} }
	text := doc.Text{
		{Text: "Grüße\u00ad 日 und 日 ", Pos: at(4)},
		{Text: "ab😀", Style: doc.Bold, Pos: at(30)},
		{Text: "Name\x07", Data: true, Pos: at(40)},
		{Text: " ẞ € CO₂ Łódź Şişli 1\u202f000 E\u2011Mail\u2060", Pos: at(50)},
	}
	want := `agb.md:7:11: the font SourceSans3-Regular.ttf lacks the character "日" (U+65E5)
agb.md:7:32: the character "😀" (U+1F600 GRINNING FACE) lies beyond U+FFFF, and cannot be set in any font
agb.md:7:40: the font SourceSans3-Regular.ttf lacks the character U+0007`
	s := newSetter(t)
	_, faults := s.Break(text, Params{Size: 10, Width: 100})
	if faults.Error() != want || s.Missing(text).Error() != want {
		t.Errorf("got\n%s\nwant\n%s", faults, want)
	}
}
