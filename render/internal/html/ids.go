package html

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// ids gives out the ids of a page. An author's ids have no underscore, so those made here all have one.
type ids struct {
	// names tell the documents apart. They are empty in a page of one document.
	names map[*doc.Document]string
	// held finds the documents of this page by their Name.
	held    map[string]*doc.Document
	current *doc.Document
	taken   map[string]int
}

func newIDs(documents []*doc.Document) ids {
	all := ids{names: map[*doc.Document]string{}, held: map[string]*doc.Document{}, taken: map[string]int{}}
	for _, document := range documents {
		if all.held[document.Name] == nil {
			all.held[document.Name] = document
		}
		if len(documents) > 1 {
			all.names[document] = all.claim(cmp.Or(withoutSpaces(document.Name), "dokument"))
		}
	}
	return all
}

func withoutSpaces(s string) string { return strings.Join(strings.Fields(s), "-") }

func (all *ids) enter(document *doc.Document) { all.current = document }

// claim numbers an id that was given out before.
func (all *ids) claim(id string) string {
	if all.taken[id]++; all.taken[id] > 1 {
		return id + "_" + strconv.Itoa(all.taken[id])
	}
	return id
}

func (all *ids) start(document *doc.Document) string { return cmp.Or(all.names[document], "_dokument") }

// within gives the page's form of one of a document's ids.
func (all *ids) within(document *doc.Document, id string) string {
	if name := all.names[document]; name != "" {
		return name + "--" + withoutSpaces(id)
	}
	return withoutSpaces(id)
}

// clause gives the author's id, or else one from the number, such as nr_9-1, so that every clause can be linked to.
func (all *ids) clause(id string, number doc.Number) string {
	if id == "" && len(number.Path) > 0 {
		id = "nr_" + strings.Join(number.Path, "-")
	}
	if id == "" {
		return ""
	}
	return all.claim(all.within(all.current, id))
}

func (all *ids) footnote(id string) string { return all.within(all.current, "fussnote_"+id) }

func (all *ids) mark(id string) string { return all.within(all.current, "verweis_"+id) }

func fragment(id string) string { return "#" + url.PathEscape(id) }

// address gives where a link among the documents leads. It is empty if the target cannot be reached from this page.
func (all *ids) address(link *doc.Link, siblings bool) string {
	target := all.held[link.Document]
	if link.Document == "" || link.Document == all.current.Name {
		target = all.current
	}
	// A colon in a relative address would read as the end of a scheme.
	file := strings.ReplaceAll(url.PathEscape(link.Document), ":", "%3A") + ".html"
	switch {
	case target != nil && link.ID == "":
		return fragment(all.start(target))
	case target != nil:
		return fragment(all.within(target, link.ID))
	case siblings && link.ID == "":
		return file
	case siblings:
		return file + fragment(link.ID)
	}
	return ""
}
