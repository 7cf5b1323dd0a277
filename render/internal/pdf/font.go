package pdf

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strconv"

	"docgen/render/doc"
	"docgen/render/internal/text"
	"docgen/render/internal/truetype"
)

// The flags of a font descriptor.
const (
	nonsymbolicFont = 1 << 5
	italicFont      = 1 << 6
)

// embedded is a subset of a font, ready to be copied into a file.
type embedded struct {
	name               string
	program, toUnicode []byte // compressed
	programSize        int
	widths             []byte
}

type subsetKey struct {
	font       *text.Font
	repertoire repertoire
	added      string
}

var subsets = cache[subsetKey, *embedded]{limit: 256}

// writeFont embeds a face as a composite font whose codes are glyph indexes.
func (j *job) writeFont(f *face) ref {
	if len(f.missing) > 0 {
		j.fault(doc.Pos{File: f.font.File}, fmt.Sprintf("the font has no %#U", f.missing[0]), "choose a font that has it")
	}
	subset, err := subsets.get(subsetKey{f.font, f.repertoire, string(f.chars[f.fixed:])}, f.subset)
	if err != nil {
		j.fault(doc.Pos{File: f.font.File}, "the font cannot be embedded: "+err.Error(), "use a sound TrueType font (.ttf)")
		return 0
	}
	program := j.out.stream(flate+"/Length1 "+strconv.Itoa(subset.programSize), subset.program)
	toUnicode := j.out.stream(flate, subset.toUnicode)

	metrics, flags := f.font.Metrics, nonsymbolicFont
	if metrics.ItalicAngle != 0 {
		flags |= italicFont
	}
	descriptor, b := j.out.add()
	b.raw("<</Type/FontDescriptor/FontName").name(subset.name).raw("/Flags ").int(flags).raw("/FontBBox[")
	for _, edge := range metrics.Box {
		b.int(inGlyphUnits(edge))
	}
	b.raw("]/ItalicAngle ").real(metrics.ItalicAngle).raw("/Ascent ").int(inGlyphUnits(metrics.Ascent))
	b.raw("/Descent ").int(inGlyphUnits(metrics.Descent)).raw("/CapHeight ").int(inGlyphUnits(metrics.CapHeight))
	b.raw("/StemV 80/FontFile2 ").ref(program).raw(">>") // StemV is required, but only serves to imitate a missing font

	glyphs, b := j.out.add()
	b.raw("<</Type/Font/Subtype/CIDFontType2/BaseFont").name(subset.name).raw("/FontDescriptor ").ref(descriptor)
	b.raw("/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/CIDToGIDMap/Identity")
	b.raw("/W[1[").bytes(subset.widths).raw("]]>>")

	font, b := j.out.add()
	b.raw("<</Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont").name(subset.name)
	b.raw("/DescendantFonts[").ref(glyphs).raw("]/ToUnicode ").ref(toUnicode).raw(">>")
	return font
}

func (f *face) subset() (*embedded, error) {
	var widths buffer
	chars := make([]truetype.Char, len(f.chars))
	for i, r := range f.chars {
		chars[i] = truetype.Char{Rune: r, Glyph: f.font.Glyph(r)}
		widths.int(inGlyphUnits(f.font.Advance(r)))
	}
	name := f.subsetName()
	program, err := truetype.Subset(f.font.Data, name, chars)
	if err != nil {
		return nil, err
	}
	return &embedded{
		name: name, program: compress(program), programSize: len(program),
		toUnicode: compress(f.toUnicode()), widths: widths.data,
	}, nil
}

// subsetName starts with six letters that tell one subset from another. The field font goes without them,
// since they tell an editor that it cannot set new text in the font.
func (f *face) subsetName() string {
	const longest = 63 // of a PostScript name
	name := cmp.Or(f.font.Name, "Font")
	name = name[:min(len(name), longest)]
	if f.repertoire == fieldRepertoire {
		return name
	}
	tag := []byte("AAAAAA+")
	for i, sum := 0, crc32.ChecksumIEEE([]byte(name+string(f.chars))); i < 6; i, sum = i+1, sum/26 {
		tag[i] += byte(sum % 26)
	}
	return string(tag) + name
}

// toUnicode gives the map from codes back to characters.
func (f *face) toUnicode() []byte {
	const perBlock = 100 // the format's limit
	var b buffer
	b.raw("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n")
	b.raw("/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n")
	b.raw("/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	code := uint16(0)
	for block := range slices.Chunk(f.chars, perBlock) {
		b.int(len(block)).raw("beginbfchar\n")
		for _, r := range block {
			if f.repertoire == pageRepertoire {
				r = searchable(r)
			}
			code++
			b.hex(code).hex(uint16(r)).raw("\n")
		}
		b.raw("endbfchar\n")
	}
	return b.raw("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n").data
}

// searchable gives what people type when they look for a character that only differs in how it breaks.
func searchable(r rune) rune {
	switch r {
	case '\u00A0', '\u202F':
		return ' '
	case '\u2011':
		return '-'
	case softHyphen:
		return -1
	}
	return r
}

func inGlyphUnits(ems float64) int { return int(math.Round(ems * glyphUnits)) }
