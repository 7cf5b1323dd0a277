package truetype

import "encoding/binary"

// outlineHeader is the size of an outline's contour count and bounding box.
const outlineHeader = 10

// The flags of one part of a composite glyph.
const (
	wordArguments   = 0x0001
	oneScale        = 0x0008
	moreParts       = 0x0020
	twoScales       = 0x0040
	fullMatrix      = 0x0080
	hasInstructions = 0x0100
)

// glyphOrder numbers the glyphs of a subset.
type glyphOrder struct {
	old []uint16
	new map[uint16]int
}

func newGlyphOrder(chars []Char) *glyphOrder {
	order := &glyphOrder{old: make([]uint16, 1, 2*len(chars)+1), new: make(map[uint16]int, len(chars))}
	for _, char := range chars {
		order.new[char.Glyph] = len(order.old)
		order.old = append(order.old, char.Glyph)
	}
	return order
}

// include gives a glyph's index in the subset, adding it if need be.
func (o *glyphOrder) include(old uint16) uint16 {
	index, ok := o.new[old]
	if !ok {
		index = len(o.old)
		o.new[old] = index
		o.old = append(o.old, old)
	}
	return uint16(index)
}

// appendOutline copies an outline without its hinting instructions.
func appendOutline(glyf, outline []byte, order *glyphOrder) ([]byte, error) {
	if len(outline) == 0 {
		return glyf, nil
	}
	if len(outline) < outlineHeader {
		return nil, errDamaged
	}
	var err error
	switch contours := int16(u16(outline, 0)); {
	case contours > 0:
		glyf, err = appendSimple(glyf, outline, int(contours))
	case contours < 0:
		glyf, err = appendComposite(glyf, outline, order)
	}
	return pad(glyf), err
}

func appendSimple(glyf, outline []byte, contours int) ([]byte, error) {
	instructions := outlineHeader + 2*contours
	if len(outline) < instructions+2 {
		return nil, errDamaged
	}
	points := instructions + 2 + u16(outline, instructions)
	if len(outline) < points {
		return nil, errDamaged
	}
	glyf = append(glyf, outline[:instructions]...)
	glyf = append(glyf, 0, 0)
	return append(glyf, outline[points:]...), nil
}

func appendComposite(glyf, outline []byte, order *glyphOrder) ([]byte, error) {
	glyf = append(glyf, outline[:outlineHeader]...)
	for rest := outline[outlineHeader:]; len(rest) >= 2; {
		flags := u16(rest, 0)
		size := partSize(flags)
		if len(rest) < size {
			break
		}
		glyf = binary.BigEndian.AppendUint16(glyf, uint16(flags&^hasInstructions))
		glyf = binary.BigEndian.AppendUint16(glyf, order.include(uint16(u16(rest, 2))))
		glyf = append(glyf, rest[4:size]...)
		if flags&moreParts == 0 {
			return glyf, nil
		}
		rest = rest[size:]
	}
	return nil, errDamaged
}

func partSize(flags int) int {
	size := 6 // flags, glyph and two bytes of offset
	if flags&wordArguments != 0 {
		size += 2
	}
	switch {
	case flags&oneScale != 0:
		size += 2
	case flags&twoScales != 0:
		size += 4
	case flags&fullMatrix != 0:
		size += 8
	}
	return size
}
