package pdf

import (
	"fmt"
	"slices"
	"strconv"

	"docgen/render/internal/layout"
)

// tree is the structure tree. It grows as painting reaches the tags, so it is in reading order.
type tree struct {
	// elements holds every element, parents before their children. The first is the Document.
	elements []*element
	// part is the element of the document that is being painted, and byTag and headings hold for that one alone.
	part     *element
	byTag    map[*layout.Tag]*element
	headings levels
	// annotated holds the element of each annotation.
	annotated []*element
}

type element struct {
	ref    ref
	role   string
	title  string
	tag    *layout.Tag
	parent *element
	kids   []kid
}

// kid is an element, an annotation on a page, or else marked content on a page.
type kid struct {
	element    *element
	page       *page
	annotation ref
	content    int
}

func (t *tree) startPart(part Part, several bool) {
	if len(t.elements) == 0 {
		t.part = t.add(nil, "Document", &layout.Tag{})
	}
	if several {
		t.part = t.add(t.elements[0], "Part", &layout.Tag{})
		t.part.title = clean(part.Title)
	}
	clear(t.byTag)
	t.headings = nil
}

// reset empties the tree, and keeps the room of its elements for the next file.
func (t *tree) reset() {
	if *t = (tree{elements: t.elements[:0], byTag: t.byTag}); t.byTag == nil {
		t.byTag = map[*layout.Tag]*element{}
	}
}

func (t *tree) add(parent *element, role string, tag *layout.Tag) *element {
	t.elements = slices.Grow(t.elements, 1)[:len(t.elements)+1]
	last := &t.elements[len(t.elements)-1]
	if *last == nil {
		*last = new(element)
	}
	e := *last
	*e = element{role: role, tag: tag, parent: parent, kids: e.kids[:0]}
	if parent != nil {
		parent.kids = append(parent.kids, kid{element: e})
	}
	return e
}

// element gives a tag's element, and adds it and its ancestors if they are new.
func (t *tree) element(tag *layout.Tag) *element {
	if tag == nil {
		return t.part
	}
	e, ok := t.byTag[tag]
	if !ok {
		parent, role := t.element(tag.Parent), tag.Role
		if len(role) == 2 && role[0] == 'H' {
			role = "H" + strconv.Itoa(t.headings.enter(int(role[1]-'0')))
		}
		e = t.add(parent, role, tag)
		t.byTag[tag] = e
	}
	return e
}

// addContent gives the id for a new piece of the element's content.
func (e *element) addContent(page *page) int {
	id := len(page.marked)
	page.marked = append(page.marked, e)
	e.kids = append(e.kids, kid{page: page, content: id})
	return id
}

// annotate puts an annotation on its page and into the tree, and gives the entry that leads from it to its element.
// One in the letterhead has no tag, but needs an element like any other.
func (j *job) annotate(page *page, annotation ref, tag *layout.Tag, role string) string {
	page.annotations = append(page.annotations, annotation)
	if !j.tagged() {
		return ""
	}
	if tag == nil || tag.Role != role {
		tag = &layout.Tag{Role: role, Parent: tag}
	}
	e := j.tree.element(tag)
	e.kids = append(e.kids, kid{page: page, annotation: annotation})
	j.tree.annotated = append(j.tree.annotated, e)
	// The parent tree's first keys are the pages'.
	return "/StructParent " + strconv.Itoa(len(j.pages)+len(j.tree.annotated)-1)
}

func (j *job) writeTree() ref {
	root := j.out.reserve()
	for _, e := range j.tree.elements {
		e.ref = j.out.reserve()
	}
	var ids buffer
	for _, e := range j.tree.elements {
		b := j.out.object(e.ref).raw("<</S").name(e.finalRole()).raw("/P ")
		if e.parent == nil {
			b.ref(root)
		} else {
			b.ref(e.parent.ref)
		}
		if e.role == "Note" {
			id := fmt.Sprintf("note%08d", e.ref) // of one length, since the ids must be in lexical order
			b.raw("/ID").string(id)
			ids.string(id).ref(e.ref)
		}
		e.writeAttributes(b)
		e.writeKids(b)
		b.raw(">>")
	}

	parents := j.writeParentTree()
	b := j.out.object(root).raw("<</Type/StructTreeRoot/K ").ref(j.tree.elements[0].ref).raw("/ParentTree ").ref(parents)
	b.raw("/ParentTreeNextKey ").int(len(j.pages) + len(j.tree.annotated))
	if len(ids.data) > 0 {
		b.raw("/IDTree<</Names[").bytes(ids.data).raw("]>>")
	}
	b.raw(">>")
	return root
}

// finalRole makes plain text of a citation whose target is not at hand.
func (e *element) finalRole() string {
	if e.role == "Link" && !slices.ContainsFunc(e.kids, func(k kid) bool { return k.annotation != 0 }) {
		return "Span"
	}
	return e.role
}

func (e *element) writeAttributes(b *buffer) {
	if e.title != "" {
		b.raw("/T").text(e.title)
	}
	if e.tag.Alt != "" {
		b.raw("/Alt").text(clean(e.tag.Alt))
	}
	switch tag := e.tag; {
	case tag.Numbering != "":
		b.raw("/A<</O/List/ListNumbering").name(tag.Numbering).raw(">>")
	case tag.Scope != "" || tag.ColSpan > 1:
		b.raw("/A<</O/Table")
		if tag.Scope != "" {
			b.raw("/Scope").name(tag.Scope)
		}
		if tag.ColSpan > 1 {
			b.raw("/ColSpan ").int(tag.ColSpan)
		}
		b.raw(">>")
	}
}

// writeKids names the page of the element's first content once, and that of other content where it differs.
func (e *element) writeKids(b *buffer) {
	var home *page
	b.raw("/K[")
	for _, k := range e.kids {
		if home == nil {
			home = k.page
		}
		switch {
		case k.element != nil:
			b.ref(k.element.ref)
		case k.annotation != 0:
			b.raw("<</Type/OBJR/Obj ").ref(k.annotation).raw("/Pg ").ref(k.page.ref).raw(">>")
		case k.page == home:
			b.int(k.content)
		default:
			b.raw("<</Type/MCR/MCID ").int(k.content).raw("/Pg ").ref(k.page.ref).raw(">>")
		}
	}
	b.raw("]")
	if home != nil {
		b.raw("/Pg ").ref(home.ref)
	}
}

// writeParentTree writes the way back, from content and annotations to their elements.
func (j *job) writeParentTree() ref {
	arrays := make([]ref, len(j.pages))
	for i, page := range j.pages {
		array, b := j.out.add()
		b.raw("[")
		for _, e := range page.marked {
			b.ref(e.ref)
		}
		b.raw("]")
		arrays[i] = array
	}
	parents, b := j.out.add()
	b.raw("<</Nums[")
	for i, array := range arrays {
		b.int(i).ref(array)
	}
	for i, e := range j.tree.annotated {
		b.int(len(arrays) + i).ref(e.ref)
	}
	b.raw("]>>")
	return parents
}
