package layout

import (
	"strings"
	"unicode"

	"docgen/render/doc"
)

// These are multiples of the type size.
const (
	// labelGap is the least distance from a clause's number to its text.
	labelGap = 0.65
	// widestEdge keeps one very long number from pushing all clauses to the right. Such a number stands above its text.
	widestEdge  = 6
	bulletWidth = 1.2
)

// edges are a document's common text edges.
type edges struct {
	// gutters has the room for the numbers of each depth of clause, as a multiple of the type size.
	// Numbered headings share the first.
	gutters []float64
	// hang says that the document consists of clauses, so that unnumbered text in a numbered section keeps to their edge.
	hang bool
}

func (e edges) at(depth int) float64 {
	if depth < len(e.gutters) {
		return e.gutters[depth]
	}
	return 0
}

// edgeSurvey finds the widest number at each depth, and counts what tells terms from a form or a price sheet.
type edgeSurvey struct {
	*builder
	gutters []float64
	// wide counts the blocks that take the whole width.
	clauses, wide int
}

func (b *builder) measureEdges() edges {
	s := edgeSurvey{builder: b}
	s.visit(b.document.Blocks, 0)
	return edges{gutters: s.gutters, hang: s.clauses >= 4*s.wide}
}

func (s *edgeSurvey) visit(blocks []doc.Block, depth int) {
	for _, block := range blocks {
		inner := depth
		switch block := block.(type) {
		case *doc.Heading:
			if block.Number.Label != "" && block.Level > 1 {
				s.widen(0, block.Number.Label, s.headingSize(block.Level, 1))
			}
		case *doc.FieldRow, *doc.Chart:
			s.wide++
		case *doc.Table:
			s.wide, inner = s.wide+1, 0
		case *doc.List:
			if block.Ordered {
				inner++
				s.clauses += len(block.Items)
				for _, item := range block.Items {
					s.widen(depth, item.Number.Label, 1)
				}
			}
		}
		for children := range doc.Children(block) {
			s.visit(children, inner)
		}
	}
}

func (s *edgeSurvey) widen(depth int, label string, size float64) {
	for len(s.gutters) <= depth {
		s.gutters = append(s.gutters, 0)
	}
	if width := s.setter.Face(doc.Bold).Width(strings.ReplaceAll(label, "\u00a0", " "), size) + labelGap; width <= widestEdge {
		s.gutters[depth] = max(s.gutters[depth], width)
	}
}

// hanging moves unnumbered text in a numbered section to the edge of the section's heading.
func (b *builder) hanging(f frame) frame {
	if !b.edges.hang || b.numberedAt == 0 || f.enclosed || f.aside {
		return f
	}
	return f.inset(b.edges.at(0)*f.size, 0)
}

func (b *builder) list(out *stack, f frame, list *doc.List) {
	if len(list.Items) == 0 {
		return
	}
	between, gutter := b.spacing.item*f.size, b.edges.at(f.depth)*f.size
	if !list.Ordered {
		f, between, gutter = b.hanging(f), b.spacing.bullet*f.size, bulletWidth*f.size
	} else if f.depth > 0 {
		between = b.spacing.bullet * f.size
	}
	if f.enclosed {
		out.gap = min(out.gap, between)
	}
	f = f.tagged("L").inside()
	f.parent.Numbering = numberingOf(list)
	for i, item := range list.Items {
		element := f.tagged("LI")
		look, label := element.tagged("Lbl"), "•"
		look.color = b.theme.Colors.Accent
		if list.Ordered {
			label, look.bold = item.Number.Label, f.depth == 0
			element.depth++
			gutter = max(gutter, b.ownGutter(f, label))
		}
		var content stack
		b.labelled(&content, element.tagged("LBody"), b.number(look, label, item.Pos), gutter, func(out *stack, f frame) {
			b.blocks(out, f, item.Blocks)
		})
		anchorAt(content.strips[0], f.x, Anchor{ID: item.ID})
		if i > 0 {
			out.gap = 0
		}
		out.space(between)
		out.append(content)
	}
	if f.depth == 0 {
		out.space(b.spacing.paragraph * f.size)
	}
}

// ownGutter is the room for a number in a footnote or the letterhead, which the document's edges leave out.
func (b *builder) ownGutter(f frame, label string) float64 {
	if !f.aside {
		return 0
	}
	return min(b.setter.Face(doc.Bold).Width(label, f.size)+labelGap*f.size, widestEdge*f.size)
}

// number sets a clause's number, a bullet or a footnote's mark, at the frame's left edge.
func (b *builder) number(f frame, label string, pos doc.Pos) *setText {
	f.align = doc.Left
	set := b.plain(f, label, pos)
	set.spaced = true
	return set
}

// labelled adds at least one strip: a label, and beside it the content, which starts a gutter further right.
func (b *builder) labelled(out *stack, f frame, label *setText, gutter float64, content func(*stack, frame)) {
	gutter = min(gutter, f.width/2)
	var inner stack
	content(&inner, f.inset(gutter, 0))
	fits := len(label.lines) == 0 || len(label.lines) == 1 && label.lines[0].Width < gutter
	if fits && len(inner.strips) > 0 && inner.strips[0].height >= label.baseline {
		inner.strips[0].prefix(func(c *canvas, at Point, baseline float64) { label.drawOn(c, at, max(baseline, label.baseline)) })
	} else {
		out.add(&strip{height: label.height(), baseline: label.baseline, draw: label.draw})
		if len(inner.strips) > 0 {
			out.bind(tied)
		}
	}
	out.append(inner)
}

// numberingOf tells a list's kind of numeral from its first number.
func numberingOf(list *doc.List) string {
	if !list.Ordered {
		return "Disc"
	}
	number := list.Items[0].Number
	numeral := strings.TrimFunc(number.Label, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(number.Path) > 0 {
		numeral = number.Path[len(number.Path)-1]
	}
	switch {
	case numeral == "" || unicode.IsDigit(rune(numeral[0])):
		return "Decimal"
	case strings.Trim(numeral, "ivx") == "":
		return "LowerRoman"
	case strings.Trim(numeral, "IVX") == "":
		return "UpperRoman"
	case numeral == strings.ToUpper(numeral):
		return "UpperAlpha"
	default:
		return "LowerAlpha"
	}
}
