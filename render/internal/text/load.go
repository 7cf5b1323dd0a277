package text

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"docgen/render/doc"
)

// keptFonts bounds the cache, since a preview server loads the user's fonts again after each change.
const keptFonts = 32

var loaded struct {
	sync.Mutex
	fonts []*Font
}

// LoadFont reads a TrueType font. The same file gives the same *Font. The error is a doc.Faults.
func LoadFont(file doc.FontFile) (*Font, error) {
	loaded.Lock()
	defer loaded.Unlock()
	for _, f := range loaded.fonts {
		if f.File == file.Name && bytes.Equal(f.Data, file.Data) {
			return f, nil
		}
	}
	f, err := parseFont(file)
	if err != nil {
		return nil, doc.Faults{{
			Pos:     doc.Pos{File: file.Name},
			Message: "this font cannot be used: " + err.Error(),
			Hint:    "use a TrueType file (.ttf) of one face, whose licence allows embedding",
		}}
	}
	if len(loaded.fonts) == keptFonts {
		loaded.fonts = loaded.fonts[1:]
	}
	loaded.fonts = append(loaded.fonts, f)
	return f, nil
}

func parseFont(file doc.FontFile) (*Font, error) {
	if err := checkFormat(file.Data); err != nil {
		return nil, err
	}
	parsed, err := sfnt.Parse(file.Data)
	if err != nil {
		return nil, fmt.Errorf("the file is damaged (%w)", err)
	}
	f := &Font{File: file.Name, Data: file.Data, sfnt: parsed}
	f.buffers.New = func() any { return new(sfnt.Buffer) }
	if f.Name, err = parsed.Name(nil, sfnt.NameIDPostScript); err != nil {
		return nil, errors.New("it has no PostScript name")
	}
	if err := f.readMetrics(); err != nil {
		return nil, fmt.Errorf("the file is damaged (%w)", err)
	}
	if !f.Has(' ') || !f.Has('-') {
		return nil, errors.New("it lacks the space or the hyphen")
	}
	return f, nil
}

// checkFormat names what sfnt would read but a PDF cannot take, and the formats that users mistake for TrueType.
func checkFormat(data []byte) error {
	switch string(data[:min(4, len(data))]) {
	case "\x00\x01\x00\x00", "true":
	case "OTTO":
		return errors.New("it has PostScript outlines (.otf)")
	case "ttcf":
		return errors.New("it is a collection of fonts (.ttc)")
	case "wOFF", "wOF2":
		return errors.New("it is a web font (.woff)")
	default:
		return errors.New("it is not a TrueType font")
	}
	const (
		rightsAt   = 8 // fsType in the OS/2 table
		usage      = 0x000F
		restricted = 0x0002
	)
	if os2 := fontTable(data, "OS/2"); len(os2) >= rightsAt+2 && binary.BigEndian.Uint16(os2[rightsAt:])&usage == restricted {
		return errors.New("its maker forbids embedding it in documents")
	}
	return nil
}

// fontTable gives the file from the start of a table on, or nil.
func fontTable(data []byte, tag string) []byte {
	const header, record = 12, 16
	if len(data) < header {
		return nil
	}
	count := int(binary.BigEndian.Uint16(data[4:]))
	for at := header; count > 0 && at+record <= len(data); at, count = at+record, count-1 {
		if offset := int64(binary.BigEndian.Uint32(data[at+8:])); string(data[at:at+4]) == tag && offset < int64(len(data)) {
			return data[offset:]
		}
	}
	return nil
}

func (f *Font) readMetrics() error {
	f.UnitsPerEm = int(f.sfnt.UnitsPerEm())
	metrics, err := f.sfnt.Metrics(nil, f.unscaled(), font.HintingNone)
	if err != nil {
		return err
	}
	box, err := f.sfnt.Bounds(nil, f.unscaled(), font.HintingNone)
	if err != nil {
		return err
	}
	em := func(units fixed.Int26_6) float64 { return float64(units) / float64(f.UnitsPerEm) }
	f.Ascent, f.Descent = em(metrics.Ascent), -em(metrics.Descent)
	// For a font that does not state these two, sfnt measures them with y pointing down.
	f.CapHeight, f.XHeight = em(max(metrics.CapHeight, -metrics.CapHeight)), em(max(metrics.XHeight, -metrics.XHeight))
	f.Box = [4]float64{em(box.Min.X), -em(box.Max.Y), em(box.Max.X), -em(box.Min.Y)}
	if post := f.sfnt.PostTable(); post != nil {
		f.ItalicAngle = post.ItalicAngle
		f.UnderlineAt, f.UnderlineWidth = em(fixed.Int26_6(post.UnderlinePosition)), em(fixed.Int26_6(post.UnderlineThickness))
	}
	return nil
}
