package importer

import (
	"cmp"
	"slices"
	"strings"

	"docgen/internal/importer/source"
)

// gatherer puts pieces together to blocks, which do not yet know what holds them.
type gatherer struct {
	joiner
	pieces []piece
	lines  []source.Line
	blocks []*block
	// nextClause holds, for each piece, the first clause that starts there or later.
	nextClause []*choice
	// titles holds how much each clause's text looks like a title. Such a text is gathered by itself.
	titles map[*block]rank
}

func gather(src *source.Source, pieces []piece) *gatherer {
	g := &gatherer{joiner: newJoiner(src), pieces: pieces, titles: map[*block]rank{}}
	for _, p := range pieces {
		g.lines = append(g.lines, p.Line)
	}
	g.nextClause = make([]*choice, len(pieces)+1)
	for i, p := range slices.Backward(pieces) {
		g.nextClause[i] = cmp.Or(p.clause, g.nextClause[i+1])
	}
	for i := 0; i < len(pieces); {
		i = g.block(i)
	}
	return g
}

func (g *gatherer) startsBlock(i int) bool {
	p := g.pieces[i]
	if p.clause != nil || p.stray || p.Table != nil || p.Bullet || p.entry != g.pieces[i-1].entry {
		return true
	}
	word, _ := division(head(p.Text))
	return (word != "" || isRepealedRange(head(p.Text))) && (p.Break > source.Wrap || !g.pieces[i-1].Full || endsSentence(tail(g.pieces[i-1].Text)))
}

// block gathers the block that starts with a piece, and returns the index of the piece after it.
func (g *gatherer) block(i int) int {
	p := g.pieces[i]
	b := &block{line: max(p.typed.Line(), p.Text.Line()), indent: p.Indent, sourceLevel: p.Heading}
	if p.Table != nil {
		b.kind, b.table = table, p.Table
		for _, cell := range slices.Concat(p.Table.Rows...) {
			for j := range cell {
				if cell[j].Byte == '\n' {
					cell[j].Byte = ' '
				}
			}
			b.texts, b.line = append(b.texts, &passage{text: tidy(cell)}), max(b.line, cell.Line()*boolTo(b.line == 0))
		}
		g.blocks = append(g.blocks, b)
		return i + 1
	}
	title, more := titleAt(g.lines, i, p.Text, g.startsBlock)
	g.classify(b, i, title, more)
	text, end := slices.Clone(p.Text), i+1
	if b.kind == heading || b.kind == item && title > prose && len(text)+more > 0 {
		for ; end <= i+more; end++ {
			text = g.join(text, g.pieces[end].Text, false)
		}
		g.titles[b] = title
	} else {
		text, end = g.runningText(b, text, end)
	}
	if p.clause != nil && b.label == nil {
		text = append(slices.Clone(p.typed).Append(" ", source.Char{Line: int32(b.line)}), text...)
	}
	b.texts = []*passage{{text: tidy(text)}}
	g.noteBrokenWords(b.own().text)
	g.readBookmarks(b, slices.Concat(p.typed, text))
	g.blocks = append(g.blocks, b)
	return end
}

func (g *gatherer) classify(b *block, i int, title rank, more int) {
	p := g.pieces[i]
	word, numeral := division(head(p.Text))
	switch {
	case p.entry:
		b.kind = entry
	case p.clause != nil && p.clause.depth == demotedDepth:
		if title > prose {
			b.kind, b.division, b.numeral = heading, "abschnitt", p.clause.label.numeral
		}
	case p.clause != nil:
		b.kind, b.label, b.depth, b.follows = item, &p.clause.label, p.clause.depth, p.clause.follows
	case p.Bullet:
		b.kind = bullet
	case title == prose:
	case word != "":
		b.kind, b.division, b.numeral = heading, word, numeral
	case title == markedTitle || isRepealedRange(head(p.Text)) || g.isPlainHeading(i, more):
		b.kind = heading
	}
}

// isPlainHeading reports whether a short line that nothing marks heads what follows it.
func (g *gatherer) isPlainHeading(i, more int) bool {
	p, after := g.pieces[i], i+more+1
	if after == len(g.pieces) || len(p.Text) > 120 && (len(g.blocks) > 0 || p.Full || !source.IsTitle(head(p.Text))) ||
		!startsUpper(head(p.Text)) || strings.ContainsAny(head(p.Text), "@\t_") {
		return false
	}
	next := g.pieces[after]
	if opening := len(g.blocks) == 0; opening || g.src.Format == source.Word || g.src.Format == source.Markdown {
		return opening && (source.IsTitle(head(p.Text)) || next.clause != nil) || next.entry
	}
	if p.Break == source.Wrap && !endsSentence(tail(g.pieces[i-1].Text)) {
		return false
	}
	if next.clause != nil {
		return next.clause.depth <= 0 && !next.clause.follows && source.IsTitle(head(p.Text))
	}
	const longLine = 200
	return next.entry || !p.Full && more == 0 && (next.Full && next.Break == source.Wrap || len(next.Text) > longLine) && !strings.ContainsAny(head(p.Text), ":0123456789")
}

// runningText adds the pieces that go on with a paragraph.
func (g *gatherer) runningText(b *block, text source.Text, end int) (source.Text, int) {
	for start := end - boolTo(len(text) > 0); end < len(g.pieces) && !g.startsBlock(end); end++ {
		last, next := g.pieces[end-1], g.pieces[end]
		joint := g.joint(b, text, end, end-start)
		if joint == source.Paragraph {
			break
		}
		if joint == source.Hard {
			text = append(text.Append("\n", source.Char{Line: int32(last.Text.Line())}), next.Text...)
			continue
		}
		if next.Break >= source.Gap && len(text) > 0 && !last.Full {
			g.src.Note(source.Unsure, next.Text.Line(), "", "joined %s to the unfinished paragraph before it", source.Quote(head(next.Text)))
		}
		text = g.join(text, next.Text, last.Cut)
	}
	return text, end
}

// joint says how a piece follows the text before it: within a line (Wrap), on a new line, or as a new paragraph.
func (g *gatherer) joint(b *block, text source.Text, i, lines int) source.Break {
	last, next := g.pieces[i-1], g.pieces[i]
	before, after := tail(text), head(next.Text)
	if b.kind == entry {
		if entryKey(next.Line) != "" || next.Break > source.Hard {
			return source.Paragraph
		}
		return source.Wrap
	}
	// What follows an item that is a part of a sentence may be the end of that sentence.
	enumerated := b.kind == bullet || b.kind == item && b.label.parts == 1 && b.label.prefix == "" && b.follows && g.isLastOfList(b, i)
	listed := enumerated && next.Indent <= b.indent && (lines == 1 || last.Indent > next.Indent+1 || next.Break >= source.Gap)
	const shortestTorn = 60
	switch word := firstWord(after); {
	case len(text) == 0:
		return source.Wrap
	case next.Heading != last.Heading && next.Heading > 0:
		return source.Paragraph
	case next.Break == source.Hard:
		return source.Hard
	case next.Break >= source.Gap:
		torn := leadsOn(before) || next.Break == source.Gap && !endsIn(before, ".:!?") && !listed && (startsLower(after) || last.Full && !endsIn(before, ")"))
		if torn && len(text) >= shortestTorn && (next.Break == source.Gap || startsLower(after)) && !last.Counted {
			return source.Wrap
		}
		return source.Paragraph
	case leadsOn(before), splitsCitation(before, after):
		return source.Wrap
	case endsSentence(before) && startsUpper(after) && g.endsEnumeration(b, i):
		return source.Paragraph
	case last.Full && (!listed || lines <= 1):
		return source.Wrap
	case endsSentence(before) && !startsLower(after), listed && startsLower(after), len(last.Text) > 200 && !startsLower(after):
		return source.Paragraph
	case startsLower(after) && !strings.Contains(word, "@") && !strings.Contains(word, "www.") && !strings.Contains(word, "://"):
		return source.Wrap
	}
	return source.Hard
}

// endsEnumeration reports whether b is the last item of a list that forms one sentence, so that the next sentence is not its own.
func (g *gatherer) endsEnumeration(b *block, i int) bool {
	if b.kind != item || !b.follows || g.pieces[i].Indent > b.indent+1 {
		return false
	}
	before := g.blocks[len(g.blocks)-1]
	return before.kind == item && !endsSentence(tail(before.own().text)) && g.isLastOfList(b, i)
}

// isLastOfList reports whether no clause from a piece on lies in b or goes on with its list.
func (g *gatherer) isLastOfList(b *block, i int) bool {
	next := g.nextClause[i]
	return next == nil || next.depth < b.depth || next.depth == b.depth && !next.follows
}

// readBookmarks takes the names that a Word file has for a block.
func (g *gatherer) readBookmarks(b *block, text source.Text) {
	for _, c := range text {
		if c.ID == 0 {
			continue
		}
		mark := g.src.IDs[c.ID]
		b.bookmarks = append(b.bookmarks, mark.Names...)
		if b.id == "" && b.kind != paragraph {
			b.id = mark.Clause
		}
	}
}
