package layout

import (
	"slices"
	"strconv"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

const (
	// widestPageNumber is the number that the letterhead leaves room for. A higher one may still fit.
	widestPageNumber = 888
	// A paragraph with line breaks of its own stays whole up to longestAddress lines.
	longestAddress = 10
)

func (b *builder) paragraph(out *stack, f frame, p *doc.Paragraph) {
	space := b.spacing.paragraph * min(f.size, b.theme.Sizes.Lead)
	switch {
	case f.size >= displaySize:
		// A key figure belongs closely to the words around it.
		space = 0
	case out.afterTitle && f.size == b.theme.Sizes.Lead:
		out.gap, space = 0.1*f.size, b.spacing.subtitle*f.size
	default:
		out.space(space)
	}
	if f = f.tagged("P"); slices.ContainsFunc(p.Text, doc.Span.CountsPages) {
		b.pageNumbers(out, f, p)
	} else {
		b.lines(out, f, p.Text, text.Params{NoHyphens: f.letterhead || f.rigid == placedName || f.size >= b.theme.Sizes.Lead && f.align != doc.Justify}, p.Pos)
	}
	out.space(space)
	out.snug = out.snug || f.size >= displaySize
}

// lines adds a strip for each line of a text, tagged as the frame's parent.
func (b *builder) lines(out *stack, f frame, t doc.Text, params text.Params, pos doc.Pos) {
	set := b.set(f, t, params)
	if len(set.lines) == 0 {
		for _, span := range t {
			b.anchor(out, f, span.Anchor, pos)
		}
	}
	b.checkFigures(set, f, pos)
	isAddress := len(set.lines) <= longestAddress && slices.ContainsFunc(t, func(s doc.Span) bool { return s.Kind == doc.LineBreak })
	strips := make([]strip, len(set.lines))
	for i, line := range set.lines {
		s := &strips[i]
		s.height, s.baseline, s.pos = set.lineHeight, set.baseline, pos
		s.draw = func(c *canvas, at Point) { set.drawLine(c, at, i) }
		s.notes = set.notes(line)
		if len(line.Runs) > 0 && t[line.Runs[0].Span].Pos.Line > 0 {
			s.pos = t[line.Runs[0].Span].Pos
		}
		switch {
		case i == 0:
		case i == 1 || i == len(set.lines)-1:
			s.bond = tied
		case isAddress:
			s.bond = kept
		case set.lines[i-1].Joined:
			s.bond = reluctant
		}
		out.add(s)
	}
}

// set breaks a text into lines in the frame's look, and takes note of its faults and footnotes.
func (b *builder) set(f frame, t doc.Text, params text.Params) *setText {
	for _, span := range t {
		if span.Kind == doc.FootnoteMark {
			b.nameFootnote(f, span)
		}
	}
	set, faults := b.Engine.set(f, t, params)
	b.report(faults...)
	for _, line := range set.lines {
		if line.Width > f.width+text.MaxHang*f.size+roundingRoom && len(line.Runs) > 0 {
			b.tooNarrow(f, t[line.Runs[0].Span].Pos)
			break
		}
	}
	return set
}

// plain sets words that came as a string, in lines that divide no word if they can help it.
func (b *builder) plain(f frame, words string, pos doc.Pos) *setText {
	return b.set(f, doc.Text{{Text: words, Data: true, Pos: pos}}, text.Params{NoHyphens: true})
}

// naturalWidth is the width at which a text does not wrap.
func (e *Engine) naturalWidth(f frame, t doc.Text) float64 {
	_, most := e.setter.Widths(t, text.Params{Size: f.size, Bold: f.bold})
	return most + roundingRoom
}

// roundingRoom is added to a measured width, so that the text is sure to fit it.
const roundingRoom = 0.01

// pageNumbers adds a paragraph that is set anew for each page on which it is painted.
func (b *builder) pageNumbers(out *stack, f frame, p *doc.Paragraph) {
	if !f.letterhead {
		b.fault(p.Pos, "Move it into the header or the footer.", "a page number cannot stand in the text")
		return
	}
	params := text.Params{NoHyphens: true}
	widest := b.set(f, withPageNumbers(p.Text, widestPageNumber, widestPageNumber), params)
	engine := b.Engine
	out.add(&strip{height: widest.height(), baseline: widest.baseline, pos: p.Pos, draw: func(c *canvas, at Point) {
		set, faults := engine.set(f, withPageNumbers(p.Text, c.number, c.total), params)
		if len(set.lines) > len(widest.lines) {
			faults = append(faults, doc.Fault{
				Pos: p.Pos, Message: "page " + strconv.Itoa(c.number) + " of " + strconv.Itoa(c.total) + " does not fit its place",
				Hint: "Give this paragraph more width.",
			})
		}
		c.faults = append(c.faults, faults...)
		set.draw(c, at)
	}})
}

func withPageNumbers(t doc.Text, number, total int) doc.Text {
	t = slices.Clone(t)
	for i, span := range t {
		switch span.Kind {
		case doc.PageNumber:
			t[i].Kind, t[i].Text = doc.Words, strconv.Itoa(number)
		case doc.PageCount:
			t[i].Kind, t[i].Text = doc.Words, strconv.Itoa(total)
		}
	}
	return t
}
