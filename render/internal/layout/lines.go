package layout

import (
	"slices"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

// A redline's colours. Both reach a contrast of 6:1 on paper, and a line says the same without colour.
var (
	insertedColor = doc.Color{R: 0, G: 104, B: 56, C: 90, M: 10, Y: 100, K: 35}
	deletedColor  = doc.Color{R: 176, G: 24, B: 36, C: 10, M: 100, Y: 90, K: 15}
)

// setText is a text that has been broken into lines.
type setText struct {
	text                 doc.Text
	lines                []text.Line
	x                    float64
	lineHeight, baseline float64
	color, linkColor     doc.Color
	tag                  *Tag
	// spaced ends the last line with a space too, which parts a label from the text beside it.
	spaced bool
	// inline has an entry for each span, if any is a link or a footnote's mark.
	inline []*inlineElement
	// anchors has the line in which each named sentence starts.
	anchors []lineAnchor
}

// inlineElement is a structure element within a paragraph, shared by its spans.
type inlineElement struct {
	tag   Tag
	link  *doc.Link
	words string
}

type lineAnchor struct {
	id   string
	line int
}

// set breaks a text into lines. The frame gives the size, width, alignment and weight that params leaves out.
func (e *Engine) set(f frame, t doc.Text, params text.Params) (*setText, doc.Faults) {
	params.Size, params.Width, params.Align, params.Bold = f.size, max(f.width, f.size), f.align, f.bold
	lines, faults := e.setter.Break(t, params)
	if f.align == doc.Decimal {
		lines = alignDecimals(t, lines, f)
	}
	set := &setText{
		text: t, lines: lines, x: f.x, lineHeight: e.lineHeight(f.size), baseline: e.baseline(f.size),
		color: f.color, linkColor: e.theme.Colors.Accent, tag: f.parent,
		inline: inlineElements(t, f.parent), anchors: lineAnchors(t, lines),
	}
	if f.letterhead {
		set.linkColor = f.color
	}
	return set, faults
}

func inlineElements(t doc.Text, parent *Tag) []*inlineElement {
	if !slices.ContainsFunc(t, func(s doc.Span) bool { return s.Link != nil || s.Kind == doc.FootnoteMark }) {
		return nil
	}
	elements := make([]*inlineElement, len(t))
	for i := 0; i < len(t); i++ {
		if link := t[i].Link; link != nil {
			element, first := &inlineElement{tag: Tag{Role: "Link", Parent: parent}, link: link}, i
			for elements[i] = element; i+1 < len(t) && t[i+1].Link == link; i++ {
				elements[i+1] = element
			}
			element.words = strings.TrimSpace(titleOf(t[first : i+1]))
		} else if t[i].Kind == doc.FootnoteMark {
			elements[i] = &inlineElement{tag: Tag{Role: "Reference", Parent: parent}}
		}
	}
	return elements
}

func lineAnchors(t doc.Text, lines []text.Line) []lineAnchor {
	var anchors []lineAnchor
	line := 0
	for i, span := range t {
		if span.Anchor == "" {
			continue
		}
		for line < len(lines)-1 && (len(lines[line].Runs) == 0 || lines[line].Runs[len(lines[line].Runs)-1].Span < i) {
			line++
		}
		anchors = append(anchors, lineAnchor{span.Anchor, line})
	}
	return anchors
}

func (s *setText) height() float64 { return float64(len(s.lines)) * s.lineHeight }

// notes lists the footnotes that some lines name.
func (s *setText) notes(lines ...text.Line) []string {
	var notes []string
	for _, line := range lines {
		for _, run := range line.Runs {
			if span := &s.text[run.Span]; span.Kind == doc.FootnoteMark {
				notes = append(notes, span.Footnote)
			}
		}
	}
	return notes
}

func (s *setText) allNotes() []string { return s.notes(s.lines...) }

// draw paints all lines, from the top of the first.
func (s *setText) draw(c *canvas, at Point) {
	for i := range s.lines {
		s.drawLine(c, Point{at.X, at.Y + float64(i)*s.lineHeight}, i)
	}
}

// drawOn paints all lines, the first on a baseline.
func (s *setText) drawOn(c *canvas, at Point, baseline float64) {
	s.draw(c, Point{at.X, at.Y + baseline - s.baseline})
}

func (s *setText) drawLine(c *canvas, at Point, index int) {
	at.X += s.x
	first, _ := slices.BinarySearchFunc(s.anchors, index, func(a lineAnchor, line int) int { return a.line - line })
	for i := first; i < len(s.anchors) && s.anchors[i].line == index; i++ {
		c.mark(&Anchor{At: at, ID: s.anchors[i].id})
	}
	line := s.lines[index]
	var last *Text
	for _, run := range line.Runs {
		if run.Hyphen && last != nil {
			last.Hyphen = true
			s.decorate(c, run, last.Color, Point{at.X + run.X, last.At.Y})
			continue
		}
		last = s.item(c, run, Point{at.X + run.X, at.Y + s.baseline - run.Rise})
		last.Spacing = line.Spacing
		c.add(last)
		s.decorate(c, run, last.Color, last.At)
	}
	if last != nil && !line.Joined && (s.spaced || index < len(s.lines)-1) {
		last.Text += " "
	}
	s.drawLinks(c, at, line)
}

func (s *setText) item(c *canvas, run text.Run, at Point) *Text {
	item := &Text{At: at, Font: run.Font, Size: run.Size, Color: s.color, Text: run.Text, Tag: s.tag}
	if element := s.element(run); element != nil {
		item.Tag = &element.tag
		if element.link != nil {
			item.Color = s.linkColor
		}
	}
	if style := s.text[run.Span].Style; style.Has(doc.Deleted) {
		item.Color = deletedColor
	} else if style.Has(doc.Inserted) {
		item.Color = insertedColor
	}
	item.Tag = c.tag(item.Tag)
	return item
}

func (s *setText) element(run text.Run) *inlineElement {
	if s.inline == nil {
		return nil
	}
	return s.inline[run.Span]
}

// decorate strikes a deleted run through, and underlines an inserted one.
func (s *setText) decorate(c *canvas, run text.Run, color doc.Color, at Point) {
	const thickness, underlineDepth = 0.06, 0.14
	style := s.text[run.Span].Style
	if style.Has(doc.Deleted) {
		c.rule(at.X, at.Y-0.55*run.Font.XHeight*run.Size, run.Width, color, thickness*run.Size)
	}
	if style.Has(doc.Inserted) {
		c.rule(at.X, at.Y+underlineDepth*run.Size, run.Width, color, thickness*run.Size)
	}
}

// drawLinks adds one clickable area for each link in a line.
func (s *setText) drawLinks(c *canvas, at Point, line text.Line) {
	var open *Link
	for _, run := range line.Runs {
		element := s.element(run)
		if element == nil || element.link == nil {
			continue
		}
		if open == nil || open.Tag != &element.tag {
			open = &Link{Rect: Rect{X: at.X + run.X, Y: at.Y, Height: s.lineHeight}, Target: *element.link, Text: element.words, Tag: &element.tag}
			c.mark(open)
		}
		open.Rect.Width = at.X + run.X + run.Width - open.Rect.X
	}
}
