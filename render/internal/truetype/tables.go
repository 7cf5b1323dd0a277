package truetype

import (
	"cmp"
	"encoding/binary"
	"maps"
	"math"
	"math/bits"
	"slices"
	"unicode/utf16"
)

const (
	directoryStart = 12
	entrySize      = 16
	// wholeChecksum is what the words of a font file add up to.
	wholeChecksum = 0xB1B0AFBA
	// Names and characters are given for Windows in Unicode, which every reader knows.
	windows, unicodeBMP, english = 3, 1, 0x409
	// maxSegments is what the 16-bit length of a character map allows.
	maxSegments = (math.MaxUint16 - 16) / 8
)

// bytes joins the tables into a file.
func (f font) bytes() []byte {
	tags := slices.Sorted(maps.Keys(f))
	file := appendWords(nil, 1, 0, len(tags))
	file = appendSearchHints(file, len(tags), entrySize)
	file = append(file, make([]byte, entrySize*len(tags))...)
	head := 0
	for i, tag := range tags {
		start := len(file)
		file = pad(append(file, f[tag]...))
		entry := file[directoryStart+entrySize*i:]
		copy(entry, tag)
		binary.BigEndian.PutUint32(entry[4:], checksum(file[start:]))
		binary.BigEndian.PutUint32(entry[8:], uint32(start))
		binary.BigEndian.PutUint32(entry[12:], uint32(len(f[tag])))
		if tag == "head" {
			head = start
		}
	}
	binary.BigEndian.PutUint32(file[head+headChecksum:], wholeChecksum-checksum(file))
	return file
}

// cmapTable maps characters to glyphs. Pages do not need it, but a viewer does when somebody types into a field.
func cmapTable(chars []Char) []byte {
	type segment struct{ first, last, delta int }
	var segments []segment
	for i, char := range chars {
		code := int(char.Rune)
		if last := len(segments) - 1; last >= 0 && segments[last].last == code-1 {
			segments[last].last = code
		} else {
			segments = append(segments, segment{code, code, i + 1 - code})
		}
	}
	slices.SortFunc(segments, func(a, b segment) int { return cmp.Compare(a.first, b.first) })
	segments = append(segments[:min(len(segments), maxSegments-1)], segment{math.MaxUint16, math.MaxUint16, 1})

	var lasts, firsts, deltas []byte
	for _, s := range segments {
		lasts, firsts, deltas = appendWords(lasts, s.last), appendWords(firsts, s.first), appendWords(deltas, s.delta)
	}
	const format, start = 4, 12
	table := appendWords(nil, 0, 1, windows, unicodeBMP, 0, start, format, 16+8*len(segments), 0, 2*len(segments))
	table = appendSearchHints(table, len(segments), 2)
	return slices.Concat(table, lasts, []byte{0, 0}, firsts, deltas, make([]byte, 2*len(segments)))
}

// nameTable gives one name as the family, full and PostScript name.
func nameTable(name string) []byte {
	ids := []int{1, 4, 6}
	units := utf16.Encode([]rune(name))
	table := appendWords(nil, 0, len(ids), 6+12*len(ids))
	for _, id := range ids {
		table = appendWords(table, windows, unicodeBMP, english, id, 2*len(units), 0)
	}
	for _, unit := range units {
		table = binary.BigEndian.AppendUint16(table, unit)
	}
	return table
}

// appendSearchHints adds the three numbers that precede every sorted array of the format.
func appendSearchHints(data []byte, count, size int) []byte {
	log := bits.Len(uint(count)) - 1
	return appendWords(data, size<<log, log, size*count-size<<log)
}

func appendWords(data []byte, words ...int) []byte {
	for _, word := range words {
		data = binary.BigEndian.AppendUint16(data, uint16(word))
	}
	return data
}

func pad(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func checksum(data []byte) uint32 {
	var sum uint32
	for ; len(data) >= 4; data = data[4:] {
		sum += binary.BigEndian.Uint32(data)
	}
	return sum
}
