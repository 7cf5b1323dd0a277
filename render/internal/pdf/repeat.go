package pdf

import (
	"slices"

	"docgen/render/internal/layout"
	"docgen/render/internal/text"
)

// painting is what painting a part leaves in a file. With it, the enclosure of a mailing is painted only once.
type painting struct {
	// contents are the pages' compressed streams, and tagging their calls on the structure tree.
	contents [][]byte
	tagging  [][]tagCall
	// glyphs has each face's characters beyond its repertoire, once the part is painted.
	glyphs []faceGlyphs
}

// tagCall gives a tag its element, and that a piece of content unless it is empty.
type tagCall struct {
	tag   *layout.Tag
	empty bool
}

type faceGlyphs struct {
	font  *text.Font
	added string
}

// paintingKey is all that the streams depend on. The faces count, since a glyph's code is its place among those so far.
type paintingKey struct {
	part                     any
	faces                    [4]faceGlyphs
	print, cropMarks, tagged bool
}

var paintings = cache[paintingKey, *painting]{limit: 256}

// paintOrRepeat paints a part, unless that was done for another file, or earlier in this one.
func (j *job) paintOrRepeat(part Part, pages []*page) (*painting, error) {
	key := paintingKey{part: part.Key, print: j.Print, cropMarks: j.CropMarks, tagged: j.tagged()}
	if part.Key == nil || len(j.fonts) > len(key.faces) || slices.ContainsFunc(part.Pages, addsObjects) {
		return j.paintPart(part, pages)
	}
	copy(key.faces[:], j.fonts.glyphs())
	own := false
	done, err := paintings.get(key, func() (*painting, error) {
		own = true
		return j.paintPart(part, pages)
	})
	if err != nil || own {
		return done, err
	}
	for _, face := range done.glyphs {
		into := j.fonts.forPages(face.font)
		for _, r := range face.added {
			into.glyph(r)
		}
	}
	for i, calls := range done.tagging {
		for _, call := range calls {
			if element := j.tree.element(call.tag); !call.empty {
				element.addContent(pages[i])
			}
		}
	}
	return done, nil
}

func addsObjects(page layout.Page) bool {
	return slices.ContainsFunc(page.Items, func(item layout.Item) bool {
		switch item.(type) {
		case *layout.Image, *layout.Link, *layout.Widget:
			return true
		}
		return false
	})
}

// glyphs includes a character that the font lacks, so that each file reports it.
func (s fontSet) glyphs() []faceGlyphs {
	glyphs := make([]faceGlyphs, len(s))
	for i, f := range s {
		glyphs[i] = faceGlyphs{f.font, string(f.chars[f.fixed:]) + string(f.missing)}
	}
	return glyphs
}
