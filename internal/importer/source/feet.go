package source

import (
	"slices"
	"strings"
)

// takeFootnotes makes footnotes of the small lines at the foot of a PDF's page that start with a mark from its text.
func (s *Source) takeFootnotes(chosen Pages) {
	var kept []Line
	pageStart := 0
	for i := 0; i < len(s.Lines); i++ {
		line := s.Lines[i]
		if i > 0 && line.page != s.Lines[i-1].page {
			pageStart = len(kept)
		}
		mark, length := footnoteLabel(line)
		const mostLines = 300 // of a page, which bounds the search
		page := kept[max(pageStart, len(kept)-mostLines):]
		at := slices.IndexFunc(page, func(l Line) bool { return length > 0 && !l.small && markIn(l.Text.String(), mark) >= 0 })
		if at < 0 || !chosen.has(line.page) {
			kept = append(kept, line)
			continue
		}
		text := line.Text[length:].Trim()
		for ; i+1 < len(s.Lines) && s.Lines[i+1].small && s.Lines[i+1].Break == Wrap && s.Lines[i+1].page == line.page && s.Lines[i].Full; i++ {
			if _, starts := footnoteLabel(s.Lines[i+1]); starts > 0 {
				break
			}
			text = append(text.Append(" ", Char{Line: text[0].Line}), s.Lines[i+1].Text...)
		}
		citing := page[at].Text
		from := markIn(citing.String(), mark)
		link := s.link(Link{Footnote: text, Starred: mark[0] == '*'})
		page[at].Text = slices.Concat(citing[:from], Text{{Byte: FootnoteMark, Line: citing[from].Line, Link: link}}, citing[from+len(mark):])
	}
	s.Lines = kept
}

// footnoteLabel gives the mark with which a small line starts, as the text shows it, and its length in the line.
func footnoteLabel(line Line) (mark string, length int) {
	if !line.small {
		return "", 0
	}
	text := line.Text.String()
	rest := strings.TrimLeft(text, "*0123456789"+raisedDigits)
	if length = len(text) - len(rest); strings.TrimSpace(rest) == "" || strings.ContainsAny(rest[:1], ".,") {
		return "", 0
	}
	return raise(text[:length]), length
}

// markIn finds a footnote's mark that is not a part of a longer one, or gives -1.
func markIn(text, mark string) int {
	const signs = "*" + raisedDigits
	for at := 0; ; at += len(mark) {
		found := strings.Index(text[at:], mark)
		if found < 0 {
			return -1
		}
		at += found
		before, after := text[:at], text[at+len(mark):]
		if at > 0 && strings.TrimRight(before, signs) == before && strings.TrimLeft(after, signs) == after && !strings.HasSuffix(before, " m") {
			return at
		}
	}
}

// deferFeet moves to the end what stands only once in the bottom margin, so that it cuts no sentence in two.
func (s *Source) deferFeet() {
	var body, feet []Line
	for i, line := range s.Lines {
		if !line.below || !line.small || line.page == s.Lines[len(s.Lines)-1].page {
			if i > 0 && len(feet) > 0 && s.Lines[i-1].page != line.page {
				line.Break = Wrap
			}
			body = append(body, line)
			continue
		}
		if len(feet) == 0 || feet[len(feet)-1].page != line.page {
			line.Break = Paragraph
		}
		s.Note(Unsure, line.Text.Line(), "delete it if it is a part of the letterhead", "moved %s from the foot of the page to the end", Quote(line.Text.String()))
		feet = append(feet, line)
	}
	s.Lines = slices.Concat(body, feet)
}
