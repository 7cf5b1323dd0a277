package text

import (
	"slices"

	"docgen/render/doc"
)

// maxStretch is the most by which a space grows, as a multiple of its width. A line that would need more, as
// before a long word in a narrow column, reads better ragged.
const maxStretch = 5

// Break sets a paragraph. It always gives lines that hold every character, beside a fault for each character
// that the font lacks. Only a single character can be wider than Params.Width. A text without characters has no lines.
// Other calls may get the same lines, so nobody may change them.
func (s *Setter) Break(t doc.Text, params Params) ([]Line, doc.Faults) {
	return s.recent.get(t, params, s.breakAnew)
}

func (s *Setter) breakAnew(t doc.Text, params Params) ([]Line, doc.Faults) {
	p := s.measure(t, params)
	defer p.release()
	var lines []Line
	for start, end := range p.stretches {
		p.startBreaks(start)
		if p.indent(start)+p.width(start, end) <= p.Width+slop {
			p.breaks = append(p.breaks, p.breakpoint(end, end+1, atEnd))
		} else {
			p.findBreaks(start, end)
			p.openOverlong()
			p.optimize()
		}
		lines = p.appendLines(lines)
	}
	return lines, p.faults()
}

// Widths gives the least width at which no word has to be divided, and the width at which no line wraps.
// Params.Width does not count.
func (s *Setter) Widths(t doc.Text, params Params) (least, most float64) {
	params.NoHyphens = true
	p := s.measure(t, params)
	defer p.release()
	for start, end := range p.stretches {
		most = max(most, p.indent(start)+p.width(start, end))
		p.findBreaks(start, end)
		for i := 1; i < len(p.breaks); i++ {
			least = max(least, p.breaks[i].right-p.breaks[i-1].left)
		}
	}
	return min(least, most), most
}

// stretches yields the start and end of the characters between forced breaks. A break at the very end opens no line.
func (p *paragraph) stretches(yield func(start, end int) bool) {
	for start := 0; start < len(p.chars)-1; {
		end := start
		for p.chars[end].r != '\n' {
			end++
		}
		if !yield(start, end) {
			return
		}
		start = end + 1
	}
}

// appendLines follows the cheapest way back from the last breakpoint.
func (p *paragraph) appendLines(lines []Line) []Line {
	count, last := 0, len(p.breaks)-1
	for at := last; at > 0; at = p.breaks[at].from {
		count++
	}
	lines = slices.Grow(lines, count)[:len(lines)+count]
	for at, i := last, len(lines)-1; at > 0; at, i = p.breaks[at].from, i-1 {
		lines[i] = p.line(&p.breaks[p.breaks[at].from], &p.breaks[at])
	}
	return lines
}

func (p *paragraph) line(from, to *breakpoint) Line {
	line := Line{Hyphenated: to.kind.addsHyphen(), Joined: to.next == to.end}
	if to.end == from.next {
		return line
	}
	f := p.fit(from, to)
	origin := from.left
	switch p.Align {
	case doc.Center:
		origin -= max(f.slack, 0) / 2
	case doc.Right:
		origin -= max(f.slack, 0)
	case doc.Justify:
		limit := maxStretch * p.setter.faces[0].Advance(' ') * p.Size
		if f.spaces > 0 && (to.kind != atEnd || f.slack < -slop) && f.slack <= limit*f.spaces {
			line.Spacing = f.slack / f.spaces
		}
	}
	place := func(at int) float64 {
		return p.chars[at].x - origin + line.Spacing*float64(p.chars[at].spaces-p.chars[from.next].spaces)
	}

	line.Runs = make([]Run, 0, p.chars[to.end-1].span-p.chars[from.next].span+2)
	for start, end := from.next, from.next; start < to.end; start = end {
		span := p.chars[start].span
		for end < to.end && p.chars[end].span == span {
			end++
		}
		s, x := p.styles[span], place(start)+p.chars[start].kern
		line.Runs = append(line.Runs, Run{
			Span: int(span), Text: p.text(start, end), Font: s.font, Size: s.size, Rise: s.rise, X: x, Width: place(end) - x,
		})
	}
	if line.Hyphenated {
		hyphen := line.Runs[len(line.Runs)-1]
		hyphen.Text, hyphen.Hyphen, hyphen.Width = "-", true, hyphen.Font.Advance('-')*hyphen.Size
		hyphen.X = place(to.end) + p.hyphenWidth(to.end) - hyphen.Width
		line.Runs = append(line.Runs, hyphen)
	}
	last := line.Runs[len(line.Runs)-1]
	line.Width = last.X + last.Width - line.Runs[0].X
	return line
}
