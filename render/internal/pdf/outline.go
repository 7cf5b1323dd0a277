package pdf

import (
	"cmp"

	"docgen/render/internal/layout"
)

type bookmark struct {
	ref   ref
	title string
	at    place
	kids  []*bookmark
}

// bookmarks gives each document a bookmark, with its headings below it. The document's bookmark stands for its
// printed title too, which is a first heading of level 1.
func (j *job) bookmarks() []*bookmark {
	var top []*bookmark
	for i, part := range j.Parts {
		if len(part.Pages) == 0 {
			continue
		}
		start := j.places[i][""]
		path := []*bookmark{{title: cmp.Or(clean(part.Title), j.Info.Title), at: start}}
		top = append(top, path[0])
		var open levels
		first := true
		for n, page := range part.Pages {
			for _, item := range page.Items {
				heading, ok := item.(*layout.Anchor)
				if !ok || heading.Level == 0 || clean(heading.Title) == "" {
					continue
				}
				if !first || heading.Level > 1 {
					depth := open.enter(heading.Level)
					path = append(path[:depth], &bookmark{title: clean(heading.Title), at: place{start.page + n, heading.At.Y}})
					path[depth-1].kids = append(path[depth-1].kids, path[depth])
				}
				first = false
			}
		}
	}
	return top
}

// writeOutline shows a pack's documents closed, and a single document open at its first level.
func (j *job) writeOutline(catalog *buffer) {
	top := j.bookmarks()
	root, single := j.out.reserve(), len(top) == 1
	j.writeBookmarks(top, root, single)
	visible := len(top)
	if single {
		visible += len(top[0].kids)
	}
	b := j.out.object(root).raw("<</Type/Outlines")
	writeEnds(b, top, visible)
	b.raw(">>")
	catalog.raw("/Outlines ").ref(root)
	if !single {
		catalog.raw("/PageMode/UseOutlines")
	}
}

func (j *job) writeBookmarks(siblings []*bookmark, parent ref, open bool) {
	for _, mark := range siblings {
		mark.ref = j.out.reserve()
	}
	for i, mark := range siblings {
		j.writeBookmarks(mark.kids, mark.ref, false)
		b := j.out.object(mark.ref).raw("<</Title").text(mark.title).raw("/Parent ").ref(parent)
		j.destination(b.raw("/Dest"), mark.at)
		if i > 0 {
			b.raw("/Prev ").ref(siblings[i-1].ref)
		}
		if i+1 < len(siblings) {
			b.raw("/Next ").ref(siblings[i+1].ref)
		}
		if count := len(mark.kids); count > 0 {
			if !open {
				count = -count
			}
			writeEnds(b, mark.kids, count)
		}
		b.raw(">>")
	}
}

func writeEnds(b *buffer, kids []*bookmark, count int) {
	b.raw("/First ").ref(kids[0].ref).raw("/Last ").ref(kids[len(kids)-1].ref).raw("/Count ").int(count)
}
