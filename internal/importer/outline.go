package importer

import (
	"slices"
	"strings"

	"docgen/internal/importer/source"
)

const (
	topHeading     = 2
	deepestHeading = 6
	deepestBullet  = 6
)

// outliner finds what holds each block.
type outliner struct {
	*text
	// open holds the headings, items and bullets around the current place, the outermost first.
	open []*block
	// exact says that docgen wrote the file, so that its indents tell what holds a paragraph.
	exact bool
	// section is the last heading.
	section *block
}

// arrange makes a text of pieces.
func arrange(src *source.Source, pieces []piece) *text {
	g := gather(src, pieces)
	t := &text{src: src, title: src.Title, ids: map[string]bool{}}
	blocks := g.promoteTitles(t.takeTitle(g.blocks))
	o := outliner{text: t, exact: slices.ContainsFunc(src.IDs, func(b source.Bookmark) bool { return b.Clause != "" })}
	nextClause := make([]*block, len(blocks)+1)
	for i, b := range slices.Backward(blocks) {
		if nextClause[i] = nextClause[i+1]; b.label != nil {
			nextClause[i] = b
		}
	}
	for i, b := range blocks {
		o.place(b, nextClause[i+1])
	}
	t.addFootnotes()
	return t
}

// takeTitle moves the headings with which a text opens into the front matter.
func (t *text) takeTitle(blocks []*block) []*block {
	plain := func(i int) (string, bool) {
		if i >= len(blocks) || blocks[i].label != nil || blocks[i].division != "" || blocks[i].kind > heading || blocks[i].id != "" && blocks[i].sourceLevel > 1 {
			return "", false
		}
		title := blocks[i].own().text.String()
		return strings.ReplaceAll(title, "\n", " "), len(title) <= 2*longestTitle && !strings.ContainsRune(title, source.FootnoteMark)
	}
	title, ok := plain(0)
	if !ok || t.title != "" || len(blocks) == 1 {
		return blocks
	}
	first := blocks[0]
	if first.kind == paragraph && (!source.IsTitle(title) || !readsAsTitle(title, false) || strings.Count(first.own().text.String(), "\n") > 2) ||
		first.kind == heading && first.sourceLevel > 1 && !source.IsTitle(title) && t.src.Format != source.PDF {
		return blocks
	}
	t.title = title
	if subtitle, ok := plain(1); ok && first.sourceLevel == 1 && len(blocks) > 2 &&
		(blocks[1].sourceLevel == 1 && t.src.Format == source.Word || blocks[1].sourceLevel > 0 && blocks[2].label != nil && t.src.Format == source.PDF) {
		t.subtitle = subtitle
		return blocks[2:]
	}
	return blocks[1:]
}

// promoteTitles makes headings of the clauses of each list in which most have a title.
func (g *gatherer) promoteTitles(blocks []*block) []*block {
	type list struct {
		parent *list
		votes  int
	}
	var open []*list
	lists := map[*block]*list{}
	for i, b := range blocks {
		if b.label == nil {
			continue
		}
		if !b.follows || b.depth >= len(open) {
			open = append(open[:b.depth], &list{})
			if b.depth > 0 {
				open[b.depth].parent = open[b.depth-1]
			}
		}
		open = open[:b.depth+1]
		lists[b] = open[b.depth]
		heads := i+1 < len(blocks) && blocks[i+1].kind != heading && (blocks[i+1].label == nil || blocks[i+1].depth > b.depth)
		switch title := b.own().text.String(); {
		case isRepealed(title) && !b.label.isSection():
		case b.label.isSection(), g.titles[b] == markedTitle && (b.depth == 0 || !endsIn(title, ".,;")),
			g.titles[b] == likeATitle && heads && title != "" && b.label.suffix == "":
			lists[b].votes++
		default:
			lists[b].votes--
		}
	}
	var result []*block
	for _, b := range blocks {
		result = append(result, b)
		titled := b.label != nil && b.depth < deepestHeading-topHeading
		for l := lists[b]; l != nil; l = l.parent {
			titled = titled && l.votes > 0
		}
		if !titled {
			continue
		}
		b.kind = heading
		if own := b.own(); g.titles[b] == prose && (len(own.text) > longestTitle/2 || endsIn(tail(own.text), ".:,;") || strings.Contains(own.text.String(), "\n")) {
			result = append(result, b.takeBody())
		}
	}
	return result
}

// takeBody leaves a clause with its number alone, and gives its text as a paragraph.
func (b *block) takeBody() *block {
	body := &block{line: b.line, texts: b.texts, indent: b.indent}
	b.texts = []*passage{{}}
	return body
}

// place adds a block to the text. next is the clause that comes after it, if any.
func (o *outliner) place(b, next *block) {
	switch {
	case b.kind == item && depthOf(o.section) > b.depth:
		// Only a heading can end the section before it.
		b.kind = heading
		body := b.takeBody()
		if o.place(b, next); len(body.own().text) > 0 {
			o.place(body, next)
		}
		return
	case b.label != nil:
		o.placeClause(b)
	case b.kind == heading:
		o.placeHeading(b, next)
	default:
		o.closeWhile(func(top *block) bool { return o.endsBefore(top, b, next) })
	}
	if len(o.open) > 0 {
		b.parent = o.open[len(o.open)-1]
	}
	if b.kind == heading {
		b.level, o.section = topHeading, b
		if b.parent != nil {
			b.level = min(b.parent.level+1, deepestHeading)
		}
	}
	if b.kind == heading || b.kind == item || b.kind == bullet {
		o.open = append(o.open, b)
	}
	o.blocks = append(o.blocks, b)
}

func (o *outliner) closeWhile(closes func(top *block) bool) {
	for len(o.open) > 0 && closes(o.open[len(o.open)-1]) {
		o.open = o.open[:len(o.open)-1]
	}
}

// depthOf counts the clauses that b is or lies in.
func depthOf(b *block) int {
	if clause := b.clause(); clause != nil {
		return clause.depth + 1
	}
	return 0
}

func (o *outliner) placeClause(b *block) {
	o.closeWhile(func(top *block) bool {
		return depthOf(top) > b.depth || top.kind == bullet ||
			b.kind == heading && top.label == nil && (top.division == "" || top.level+b.depth >= deepestHeading-1 || top.clause() != nil) &&
				(!o.exact || top.sourceLevel >= b.sourceLevel || top.level >= deepestHeading-1)
	})
	if b.kind == heading && len(o.open) > 0 && (o.open[len(o.open)-1].kind == item || o.open[len(o.open)-1].level == deepestHeading) {
		b.kind = item
	}
	if b.kind != item || len(o.blocks) == 0 {
		return
	}
	before := o.blocks[len(o.blocks)-1]
	if b.follows {
		for before.parent != nil && (before.label == nil || before.depth > b.depth) {
			before = before.parent
		}
		b.fragment = before.fragment
	} else {
		leads := before.kind != heading && before.kind != table && len(before.own().text) > 0 && !endsSentence(tail(before.own().text))
		b.fragment = leads && (b.depth > 0 || before.label == nil) && b.label.String() != "(1)" || startsLower(head(b.own().text))
	}
}

// placeHeading puts a heading without a number where it does not tear a list apart.
func (o *outliner) placeHeading(b, next *block) {
	kept := 0
	if next != nil {
		kept = next.depth
	}
	if i := slices.IndexFunc(o.open, func(open *block) bool { return open.kind == item }); i >= 0 && o.open[i].depth < kept {
		b.kind, b.division, b.id = paragraph, "", ""
		for j := range b.own().text {
			b.own().text[j].Style |= source.Bold
		}
		o.closeWhile(func(top *block) bool { return depthOf(top) > kept || top.kind == bullet })
		return
	}
	annex := b.division == "anlage" || b.division == "anhang"
	starts := b.division != "" || isRepealedRange(b.own().text.String()) || next != nil && next.depth == 0 && !next.follows
	sameKind := slices.IndexFunc(o.open, func(open *block) bool { return b.division != "" && open.division == b.division })
	o.closeWhile(func(top *block) bool {
		switch {
		case top.kind != heading:
			return true
		case top.label != nil && top.depth < kept:
			return false
		case annex, sameKind >= 0 && len(o.open) > sameKind:
			return true
		case b.sourceLevel > 0 && top.sourceLevel > 0 && o.src.Format != source.PDF:
			return top.sourceLevel >= b.sourceLevel
		case top.division != "":
			return false
		}
		return top.label == nil || starts || b.sourceLevel > 0 && next == nil
	})
	// The clauses that follow must not end up within a section that they do not belong to.
	if next != nil && next.kind == item && next.depth == 0 {
		o.closeWhile(func(top *block) bool { return top.clause() != nil })
	}
}

// endsBefore reports whether an open item or bullet ends before a paragraph, table or bullet.
func (o *outliner) endsBefore(top, b, next *block) bool {
	switch {
	case top.kind == heading:
		return false
	case top.kind == bullet:
		return b.indent <= top.indent+boolTo(o.src.Format == source.PDF) || bulletDepth(top) > deepestBullet
	case next != nil && next.depth > top.depth:
		return false
	case o.exact && b.kind != table:
		return b.indent <= top.indent
	case b.indent > top.indent+1, next != nil && next.depth == top.depth && next.follows && b.indent+1 >= top.indent:
		return false
	}
	return top.fragment && (b.kind == paragraph || !endsIn(tail(top.own().text), ":"))
}

// bulletDepth counts the bullets that top is or lies in.
func bulletDepth(top *block) int {
	depth := 0
	for ; top != nil && top.kind == bullet; top = top.parent {
		depth++
	}
	return depth
}

// addFootnotes gives each block the texts of the footnotes that it names first.
func (t *text) addFootnotes() {
	seen := map[int32]bool{}
	for _, b := range t.blocks {
		for _, p := range b.texts {
			for _, c := range p.text {
				if c.Byte == source.FootnoteMark && !seen[c.Link] {
					seen[c.Link] = true
					b.texts = append(b.texts, &passage{text: tidy(t.src.Links[c.Link].Footnote), note: c.Link})
				}
			}
		}
	}
}
