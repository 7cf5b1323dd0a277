package picture

import (
	"bytes"
	"fmt"
	"sync"

	"docgen/render/doc"
)

const (
	// maxBytes bounds a picture's file.
	maxBytes = 16 << 20
	// keptPictures bounds the cache, which spares a run of letters from decoding its logo for each.
	keptPictures = 8

	pointsPerPixel = 72.0 / 96 // CSS pixels
)

var recent struct {
	sync.Mutex
	pictures []*Picture
}

// refusal is a reason why a file cannot be used. Line is 0 where the file has none.
type refusal struct {
	line          int
	message, hint string
}

// Read checks a picture's file and gives its size and shapes. The result is shared, and nobody may change it.
// The error is a doc.Faults.
func Read(source *doc.Picture) (*Picture, error) {
	recent.Lock()
	defer recent.Unlock()
	for _, known := range recent.pictures {
		if bytes.Equal(known.Data, source.Data) {
			return known, nil
		}
	}
	picture, refusals := decode(source.Data)
	if refusals != nil {
		faults := make(doc.Faults, len(refusals))
		for i, r := range refusals {
			place := doc.Pos{File: source.Name, Line: r.line}
			faults[i] = doc.Fault{Pos: source.Pos, Message: fmt.Sprintf("picture %s: %s", place, r.message), Hint: r.hint}
		}
		return nil, faults
	}
	picture.Data = source.Data
	if len(recent.pictures) == keptPictures {
		recent.pictures = recent.pictures[1:]
	}
	recent.pictures = append(recent.pictures, picture)
	return picture, nil
}

func decode(data []byte) (*Picture, []refusal) {
	const convert = "save it as PNG, JPEG or SVG"
	switch {
	case len(data) > maxBytes:
		return nil, []refusal{{message: fmt.Sprintf("the file is larger than %d MiB", maxBytes>>20), hint: "scale the picture down"}}
	case len(data) == 0:
		return nil, []refusal{{message: "the file is empty", hint: convert}}
	case bytes.HasPrefix(data, []byte("\x89PNG")):
		return readRaster(data, PNG)
	case bytes.HasPrefix(data, []byte("\xFF\xD8\xFF")):
		return readRaster(data, JPEG)
	}
	if text := unicodeText(data); bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")) {
		return readSVG(text)
	}
	return nil, []refusal{{message: otherFormat(data), hint: convert}}
}

func otherFormat(data []byte) string {
	for _, format := range []struct{ start, name string }{
		{"GIF8", "GIF"}, {"RIFF", "WebP"}, {"BM", "BMP"}, {"II*\x00", "TIFF"}, {"MM\x00*", "TIFF"}, {"%PDF", "PDF"},
		{"%!PS", "EPS"}, {"\xC5\xD0\xD3\xC6", "EPS"}, {"8BPS", "Photoshop"}, {"\x1F\x8B", "compressed"},
		{"version https://git-lfs", "Git LFS pointer"},
	} {
		if bytes.HasPrefix(data, []byte(format.start)) {
			return format.name + " files cannot be used"
		}
	}
	return "the file is not a PNG, JPEG or SVG"
}
