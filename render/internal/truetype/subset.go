// Package truetype cuts a TrueType font down to the characters that a file needs.
package truetype

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
)

// Char is a character of the Basic Multilingual Plane, and its glyph in the whole font.
type Char struct {
	Rune  rune
	Glyph uint16
}

// Places of the fields that a subset reads or changes, and the least sizes of their tables.
const (
	headChecksum, headLocaFormat, headSize = 8, 50, 54
	hheaMetrics, hheaSize                  = 34, 36
	maxpGlyphs, maxpSize                   = 4, 32
	postSize                               = 32
)

var errDamaged = errors.New("its glyph tables are damaged")

// font is the tables of a whole font, by tag.
type font map[string][]byte

// Subset makes a font whose glyph i+1 is that of chars[i]. It has no hinting and no layout tables.
// Name is its PostScript name.
func Subset(data []byte, name string, chars []Char) ([]byte, error) {
	whole, err := readTables(data)
	if err != nil {
		return nil, err
	}
	order := newGlyphOrder(chars)
	var glyf, loca, hmtx []byte
	for i := 0; i < len(order.old); i++ { //nolint:intrange // the order grows by the parts of composite glyphs
		outline, metrics, err := whole.glyph(int(order.old[i]))
		if err != nil {
			return nil, err
		}
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		hmtx = append(hmtx, metrics[:]...)
		if glyf, err = appendOutline(glyf, outline, order); err != nil {
			return nil, err
		}
	}
	if len(order.old) > math.MaxUint16 {
		return nil, fmt.Errorf("the text needs more than %d of its glyphs", math.MaxUint16)
	}

	subset := font{
		"glyf": glyf, "hmtx": hmtx, "loca": binary.BigEndian.AppendUint32(loca, uint32(len(glyf))),
		"head": slices.Clone(whole["head"]), "hhea": slices.Clone(whole["hhea"]), "maxp": slices.Clone(whole["maxp"]),
		"cmap": cmapTable(chars), "name": nameTable(name), "post": make([]byte, postSize),
	}
	binary.BigEndian.PutUint32(subset["head"][headChecksum:], 0)
	binary.BigEndian.PutUint16(subset["head"][headLocaFormat:], 1)
	binary.BigEndian.PutUint16(subset["hhea"][hheaMetrics:], uint16(len(order.old)))
	binary.BigEndian.PutUint16(subset["maxp"][maxpGlyphs:], uint16(len(order.old)))
	copy(subset["post"], whole["post"])
	binary.BigEndian.PutUint32(subset["post"], 0x00030000) // the version without glyph names
	if table := whole["OS/2"]; table != nil {
		subset["OS/2"] = table
	}
	return subset.bytes(), nil
}

func readTables(data []byte) (font, error) {
	if len(data) < directoryStart || len(data) < directoryStart+entrySize*u16(data, 4) {
		return nil, errDamaged
	}
	tables := font{}
	for i := range u16(data, 4) {
		entry := data[directoryStart+entrySize*i:]
		start, length := u32(entry, 8), u32(entry, 12)
		if start+length > int64(len(data)) {
			return nil, errDamaged
		}
		tables[string(entry[:4])] = data[start : start+length]
	}
	if tables["glyf"] == nil {
		return nil, errors.New("it has no TrueType outlines")
	}
	if len(tables["head"]) < headSize || len(tables["hhea"]) < hheaSize || len(tables["maxp"]) < maxpSize {
		return nil, errDamaged
	}
	return tables, nil
}

// glyph gives a glyph's outline, and its advance and left side bearing.
func (f font) glyph(index int) (outline []byte, metrics [4]byte, err error) {
	var start, end int64
	switch loca, long := f["loca"], u16(f["head"], headLocaFormat) != 0; {
	case long && len(loca) >= 4*index+8:
		start, end = u32(loca, 4*index), u32(loca, 4*index+4)
	case !long && len(loca) >= 2*index+4:
		start, end = 2*int64(u16(loca, 2*index)), 2*int64(u16(loca, 2*index+2))
	default:
		return nil, metrics, errDamaged
	}
	// Glyphs after the last full entry share its advance.
	full := u16(f["hhea"], hheaMetrics)
	advance, bearing := 4*index, 4*index+2
	if index >= full {
		advance, bearing = 4*(full-1), 4*full+2*(index-full)
	}
	if start > end || end > int64(len(f["glyf"])) || advance < 0 || bearing+2 > len(f["hmtx"]) {
		return nil, metrics, errDamaged
	}
	copy(metrics[:2], f["hmtx"][advance:])
	copy(metrics[2:], f["hmtx"][bearing:])
	return f["glyf"][start:end], metrics, nil
}

func u16(data []byte, at int) int   { return int(binary.BigEndian.Uint16(data[at:])) }
func u32(data []byte, at int) int64 { return int64(binary.BigEndian.Uint32(data[at:])) }
