package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
	"docgen/render/internal/text"
)

// A line with more characters than these before or after its number is prose that mentions a figure.
const longestLeadIn, longestUnit = 8, 16

const (
	digits      = "0123456789"
	figureSigns = digits + ".,"
)

// comma finds where a line's figure has its decimal comma, or would have it. The result counts from the line's start.
func comma(t doc.Text, line text.Line) (x float64, isFigure bool) {
	var joined strings.Builder
	for _, run := range line.Runs {
		if t[run.Span].Kind == doc.FootnoteMark {
			// A mark is no digit of the figure before it.
			joined.WriteString(strings.Repeat("*", len(run.Text)))
		} else {
			joined.WriteString(run.Text)
		}
	}
	offset, isFigure := wholePartEnd(joined.String())
	if !isFigure {
		return 0, false
	}
	for _, run := range line.Runs {
		if offset <= len(run.Text) {
			return run.X - line.Runs[0].X + run.Font.Width(run.Text[:offset], run.Size), true
		}
		offset -= len(run.Text)
	}
	return 0, false
}

// wholePartEnd gives the offset after the whole part of the first number in s: "1.234" in "ab 1.234,50 €".
func wholePartEnd(s string) (end int, isFigure bool) {
	start := strings.IndexAny(s, digits)
	if start < 0 || utf8.RuneCountInString(s[:start]) > longestLeadIn {
		return 0, false
	}
	end = len(s) - len(strings.TrimLeft(s[start:], digits))
	for end < len(s) {
		separator, size := utf8.DecodeRuneInString(s[end:])
		group := s[end+size:]
		if !strings.ContainsRune(". \u202f", separator) || len(group)-len(strings.TrimLeft(group, digits)) != 3 {
			break
		}
		end += size + 3
	}
	return end, utf8.RuneCountInString(strings.TrimLeft(s[end:], ","+digits)) <= longestUnit
}

// alignDecimals moves lines that were set flush left: figures to the column's comma, and anything else to the right.
func alignDecimals(t doc.Text, lines []text.Line, f frame) []text.Line {
	lines = slices.Clone(lines)
	for n, line := range lines {
		shift := f.width - line.Width
		if x, isFigure := comma(t, line); isFigure {
			shift = min(shift, f.width-f.decimals-x)
		}
		lines[n].Runs = slices.Clone(line.Runs)
		for i := range line.Runs {
			lines[n].Runs[i].X += max(0, shift)
		}
	}
	return lines
}

// figureExtent is the room that a column's figures need before and after their comma.
type figureExtent struct{ before, after float64 }

func (x *figureExtent) include(e *Engine, f frame, t doc.Text) {
	lines, _ := e.setter.Break(t, text.Params{Size: f.size, Bold: f.bold, Width: pageWidth, NoHyphens: true})
	for _, line := range lines {
		if at, isFigure := comma(t, line); isFigure {
			x.before, x.after = max(x.before, at), max(x.after, line.Width-at)
		}
	}
}

func (x figureExtent) width() float64 { return x.before + x.after + roundingRoom }

// checkFigures reports a number that had to be divided, since its halves would read as two other numbers.
func (b *builder) checkFigures(set *setText, f frame, pos doc.Pos) {
	// More characters than these make a serial number, which may wrap.
	const longestFigure = 16
	for i := 1; i < len(set.lines); i++ {
		if !set.lines[i-1].Joined {
			continue
		}
		before, after := set.wordsOf(set.lines[i-1]), set.wordsOf(set.lines[i])
		head := before[len(strings.TrimRight(before, figureSigns)):]
		tail := after[:len(after)-len(strings.TrimLeft(after, figureSigns))]
		if head != "" && strings.ContainsAny(tail, digits) && len(head+tail) <= longestFigure {
			b.fault(pos, "Give it more width, or use fewer columns.", "a number does not fit the %s of width that it has here", millimetres(f.width))
		}
	}
}

// wordsOf gives the characters of a line, but for links, footnote marks and an added hyphen.
func (s *setText) wordsOf(line text.Line) string {
	var words strings.Builder
	for _, run := range line.Runs {
		if s.element(run) != nil {
			words.WriteByte(' ')
		} else if !run.Hyphen {
			words.WriteString(run.Text)
		}
	}
	return words.String()
}
