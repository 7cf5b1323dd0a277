package render

import (
	"errors"
	"fmt"
	"slices"

	"docgen/render/doc"
	"docgen/render/internal/picture"
)

// Limits of one document, on what a small source can multiply.
const (
	maxPages    = 2000
	maxPixels   = 50_000_000 // of its different pictures together
	maxSegments = 1_000_000  // of its SVGs, as often as they are drawn
	// maxUnreadable pictures are left to whoever draws them, to be reported with the other faults. More would take long.
	maxUnreadable = 5
)

func overLimit(pos doc.Pos, hint, format string, limit int) doc.Faults {
	return doc.Faults{{Pos: pos, Message: fmt.Sprintf(format, limit), Hint: hint}}
}

// checkPictures refuses a document whose pictures are too much together, if it has that many pages.
func checkPictures(document *doc.Document, pages int) error {
	var pixels, segments, failures int
	var unreadable doc.Faults
	seen := map[*picture.Picture]bool{}
	once := slices.Clone(document.Blocks)
	for _, note := range document.Footnotes {
		once = append(once, note.Blocks...)
	}
	for _, part := range []struct {
		blocks []doc.Block
		times  int
	}{{once, 1}, {slices.Concat(document.Header, document.RunningHeader, document.Footer), pages}} {
		for block := range doc.Walk(part.blocks) {
			source, ok := block.(*doc.Picture)
			if !ok {
				continue
			}
			read, err := picture.Read(source)
			if faults, ok := errors.AsType[doc.Faults](err); ok {
				if unreadable, failures = append(unreadable, faults...), failures+1; failures > maxUnreadable {
					return unreadable
				}
				continue
			}
			if !seen[read] {
				seen[read], pixels = true, pixels+read.PixelWidth*read.PixelHeight
			}
			for _, shape := range read.Shapes {
				segments += part.times * len(shape.Path)
			}
			if pixels > maxPixels {
				return overLimit(source.Pos, "scale them down", "the document's pictures have more than %d million pixels", maxPixels/1_000_000)
			}
			if segments > maxSegments {
				return overLimit(source.Pos, "simplify the SVG, or use a PNG", "the document's pictures have more than %d path segments", maxSegments)
			}
		}
	}
	return nil
}

// checked runs write unless one of the documents is over a limit.
func checked(documents []*doc.Document, write func() ([]byte, error)) ([]byte, error) {
	for _, document := range documents {
		if err := checkPictures(document, 1); err != nil {
			return nil, err
		}
	}
	return write()
}
