package picture

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image/jpeg"
	"image/png"
	"strings"
)

// maxPixels is well above a whole A4 page at 400 dpi, and decodes within 200 MiB.
const maxPixels = 25_000_000

func readRaster(data []byte, format Format) (*Picture, []refusal) {
	readConfig, readImage, readHeader := png.DecodeConfig, png.Decode, pngHeader
	if format == JPEG {
		readConfig, readImage, readHeader = jpeg.DecodeConfig, jpeg.Decode, jpegHeader
	}
	damaged := func(err error) []refusal {
		return []refusal{{
			message: fmt.Sprintf("the %s file cannot be read (%v)", strings.ToUpper(string(format)), err),
			hint:    "open it in a picture editor and save it again",
		}}
	}
	config, err := readConfig(bytes.NewReader(data))
	switch pixels := int64(config.Width) * int64(config.Height); {
	case err != nil:
		return nil, damaged(err)
	case pixels > maxPixels || pixels == 0:
		return nil, []refusal{{
			message: fmt.Sprintf("it has %d × %d pixels, and may have from 1 to %d million", config.Width, config.Height, maxPixels/1_000_000),
			hint:    "scale it down; 300 pixels to the inch are enough for print",
		}}
	}
	if _, err := readImage(bytes.NewReader(data)); err != nil {
		return nil, damaged(err)
	}
	header := readHeader(data)
	if header.turned {
		return nil, []refusal{{
			message: "it is stored turned or mirrored (Exif orientation), which a PDF would not undo",
			hint:    "open it in a picture editor and export it upright",
		}}
	}
	scale := pointsPerPixel
	if header.dpi >= leastDPI {
		scale = 72 / header.dpi
	}
	return &Picture{
		Format: format, PixelWidth: config.Width, PixelHeight: config.Height,
		Width: float64(config.Width) * scale, Height: float64(config.Height) * scale,
	}, nil
}

// leastDPI tells a resolution from the 1 that programs write where they know none.
const leastDPI = 30

// header is what the decoders of the standard library skip.
type header struct {
	dpi    float64
	turned bool
}

func pngHeader(data []byte) header {
	const signature, frame, inchesPerMetre = 8, 12, 1000 / 25.4
	for rest := data[signature:]; len(rest) >= frame; {
		length := int64(binary.BigEndian.Uint32(rest))
		if length > int64(len(rest)-frame) {
			break
		}
		if string(rest[4:8]) == "pHYs" && length == 9 && rest[16] == 1 {
			return header{dpi: float64(binary.BigEndian.Uint32(rest[8:])) / inchesPerMetre}
		}
		rest = rest[frame+length:]
	}
	return header{}
}

func jpegHeader(data []byte) header {
	const startOfScan = 0xDA
	var h header
	for rest := data[2:]; len(rest) >= 4 && rest[0] == 0xFF && rest[1] != startOfScan; {
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			break
		}
		if jfif, ok := bytes.CutPrefix(rest[4:end], []byte("JFIF\x00")); ok && len(jfif) >= 5 {
			switch density := float64(binary.BigEndian.Uint16(jfif[3:])); jfif[2] {
			case 1:
				h.dpi = density
			case 2:
				h.dpi = density * 2.54
			}
		}
		if exif, ok := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00")); ok {
			h.turned = orientation(exif) > 1
		}
		rest = rest[end:]
	}
	return h
}

// orientation is 1 for upright, and 0 where the Exif data name none.
func orientation(exif []byte) uint16 {
	const tag, entry = 0x0112, 12
	if len(exif) < 8 {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	start := int64(order.Uint32(exif[4:]))
	if start+2 > int64(len(exif)) {
		return 0
	}
	rest := exif[start+2:]
	for count := order.Uint16(exif[start:]); count > 0 && len(rest) >= entry; count, rest = count-1, rest[entry:] {
		if order.Uint16(rest) == tag {
			return order.Uint16(rest[8:])
		}
	}
	return 0
}
