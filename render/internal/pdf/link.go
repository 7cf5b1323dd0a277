package pdf

import (
	"cmp"
	"maps"
	"slices"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// headroom is the space that a viewer shows above a link's target, in points.
const headroom = 12

// place is where a link or a bookmark leads.
type place struct {
	page int
	y    float64
}

// places holds each part's anchors by id. The empty id is the part's start.
type places []map[string]place

func findPlaces(parts []Part) places {
	found, index := make(places, len(parts)), 0
	for i, part := range parts {
		if len(part.Pages) > 0 {
			found[i] = map[string]place{"": {page: index}}
		}
		for _, page := range part.Pages {
			for _, item := range page.Items {
				if anchor, ok := item.(*layout.Anchor); ok {
					if _, known := found[i][anchor.ID]; !known {
						found[i][anchor.ID] = place{index, anchor.At.Y}
					}
				}
			}
			index++
		}
	}
	return found
}

// locate finds a target in this file. Of a document that the file holds twice, it takes the copy that holds the link,
// else the next after it, else the last before it.
func (j *job) locate(from int, target doc.Link) (place, bool) {
	found := -1
	for i, part := range j.Parts {
		if j.places[i] != nil && part.Name == cmp.Or(target.Document, j.Parts[from].Name) {
			if found = i; i >= from {
				break
			}
		}
	}
	if found < 0 {
		return place{}, false
	}
	if at, ok := j.places[found][target.ID]; ok {
		return at, true
	}
	return j.places[found][""], true
}

func (j *job) destination(b *buffer, at place) {
	page := j.pages[at.page]
	b.raw("[").ref(page.ref).raw("/XYZ null ").real(page.height - max(at.y-headroom, 0)).raw("null]")
}

// addLink adds a link's annotation, unless its target is a document that is neither in the file nor beside it.
func (j *job) addLink(page *page, link *layout.Link) {
	if j.Print {
		return
	}
	var action buffer
	target := link.Target
	switch at, here := j.locate(page.part, target); {
	case target.URL != "":
		action.raw("/A<</S/URI/URI").string(asciiURL(target.URL)).raw(">>")
	case here:
		j.destination(action.raw("/Dest"), at)
	case !j.Info.Siblings:
		return
	case target.ID == "":
		action.raw("/A<</S/GoToR/F").string(target.Document + ".pdf").raw("/D[0/Fit]>>")
	default:
		action.raw("/A<</S/GoToR/F").string(target.Document + ".pdf").raw("/D").string(target.ID).raw(">>")
	}
	annotation, b := j.out.add()
	b.raw("<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]").raw(j.annotate(page, annotation, link.Tag, "Link"))
	writeRect(b, page, link.Rect)
	b.raw("/Contents").text(cmp.Or(clean(link.Text), clean(target.URL), "Verweis")).bytes(action.data).raw(">>")
}

func writeRect(b *buffer, page *page, r layout.Rect) {
	b.raw("/Rect[").real(r.X, page.height-r.Y-r.Height, r.X+r.Width, page.height-r.Y).raw("]")
}

// asciiURL escapes what an address in a PDF may not hold.
func asciiURL(url string) string {
	escaped := make([]byte, 0, len(url))
	for _, c := range []byte(url) {
		if c <= ' ' || c > '~' {
			escaped = append(escaped, '%', hexDigits[c>>4], hexDigits[c&15])
		} else {
			escaped = append(escaped, c)
		}
	}
	return string(escaped)
}

// writeDestinations names the anchors for other files and for addresses: by their id in a file of one document,
// and as document.id in a file of several.
func (j *job) writeDestinations(catalog *buffer) {
	named := map[string]place{}
	for i, part := range slices.Backward(j.Parts) {
		for id, at := range j.places[i] {
			switch {
			case len(j.Parts) == 1:
				named[id] = at
			case id == "":
				named[part.Name] = at
			default:
				named[part.Name+"."+id] = at
			}
		}
	}
	if delete(named, ""); len(named) == 0 {
		return
	}
	names, b := j.out.add()
	b.raw("<</Names[")
	for _, name := range slices.Sorted(maps.Keys(named)) {
		j.destination(b.string(name), named[name])
	}
	b.raw("]>>")
	catalog.raw("/Names<</Dests ").ref(names).raw(">>")
}
