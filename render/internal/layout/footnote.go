package layout

import (
	"slices"

	"docgen/render/doc"
)

const (
	// footnoteShare is the part of a page beyond which a footnote goes on at the foot of the next.
	footnoteShare = 0.5
	// footnoteGap is the distance from the text to the first footnote. A short rule stands in it.
	footnoteGap, footnoteRule = 4.5 * mm, 25 * mm
)

// nameFootnote records that a mark stands in the text.
func (b *builder) nameFootnote(f frame, mark doc.Span) {
	if f.letterhead {
		b.fault(mark.Pos, "Move it into the text.", "a footnote cannot be named in the header or the footer")
	} else if _, known := b.marks[mark.Footnote]; !known {
		b.marks[mark.Footnote] = mark.Pos
		b.named = append(b.named, mark.Footnote)
	}
}

// footnotes hands each footnote to the page that first names it.
type footnotes struct {
	// waiting has the strips of those that no page has taken yet.
	waiting map[string][]*strip
	// carried is what the last page had no room for.
	carried []*strip
}

// footnotes sets all footnotes. It follows the body, so that it knows which are named.
func (b *builder) footnotes() *footnotes {
	f := b.pageFrame().inside()
	f.size, f.aside, f.rigid = min(f.size, b.theme.Sizes.Small), true, "a footnote"
	gutter, byID := 0.0, map[string]doc.Footnote{}
	for _, note := range b.document.Footnotes {
		gutter = max(gutter, b.ownGutter(f, note.Mark))
		byID[note.ID] = note
	}
	notes := &footnotes{waiting: map[string][]*strip{}}
	// Setting one footnote may name another, which makes the list longer.
	for len(b.named) > 0 {
		id := b.named[0]
		b.named = b.named[1:]
		note, exists := byID[id]
		if !exists {
			b.fault(b.marks[id], "Write the footnote, or remove its mark.", "there is no footnote %q", id)
			continue
		}
		element := f.tagged("Note")
		var content stack
		content.space(b.spacing.bullet * f.size)
		b.labelled(&content, element, b.number(element.tagged("Lbl"), note.Mark, note.Pos), gutter, func(out *stack, f frame) {
			b.blocks(out, f, note.Blocks)
		})
		notes.waiting[note.ID] = content.strips
	}
	for _, note := range b.document.Footnotes {
		if _, named := b.marks[note.ID]; !named && len(b.faults) == 0 {
			b.fault(note.Pos, "Name it in the text, or remove it.", "no mark names the footnote %q, so no page would show it", note.ID)
		}
	}
	return notes
}

// foot is the footnotes of one page.
type foot struct {
	column
	// ids are those that the page names first.
	ids []string
	// adequate says that the footnotes have their due: all are whole, or all have begun and fill their share of the page.
	adequate bool
}

// below sets the footnotes for a page's text in what that leaves of the room.
func (n *footnotes) below(body column, room float64) foot {
	strips, lastStart := slices.Clip(n.carried), -1
	var ids []string
	seen := map[string]bool{}
	var add func(names []string)
	add = func(names []string) {
		for _, id := range names {
			if note, waits := n.waiting[id]; waits && !seen[id] {
				seen[id], ids, lastStart, strips = true, append(ids, id), len(strips), append(strips, note...)
				add(notesOf(galley{strips: note}.whole()))
			}
		}
	}
	add(notesOf(body))
	left := room - body.height - footnoteGap
	set := galley{strips: strips}.fill(left)
	begun := len(set.strips) > lastStart && set.bond.harm() == free
	return foot{column: set, ids: ids, adequate: set.rest.empty() || begun && left >= room*footnoteShare}
}

// take marks a page's footnotes as printed.
func (n *footnotes) take(f foot) {
	for _, id := range f.ids {
		delete(n.waiting, id)
	}
	n.carried = f.rest.strips
	if f.rest.resumed != nil {
		n.carried = append([]*strip{f.rest.resumed}, f.rest.strips...)
	}
}

func (b *builder) drawFoot(c *canvas, f foot, bottom float64) {
	if len(f.strips) > 0 {
		top := bottom - f.height
		c.rule(b.theme.Margins.Left*mm, top-footnoteGap/3, footnoteRule, b.theme.Colors.Field, hairline)
		f.draw(c, Point{0, top})
	}
}
