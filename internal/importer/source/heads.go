package source

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

const longestHead = 240

var (
	pageNumber = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:[-–] ?\d{1,3} ?[-–]|[-–]? ?(seite|blatt) \d{1,3}( ?(von|/|\|) ?\d{1,3})? ?[-–]?)$`)
	})
	// footLine is what stands at a page's edge even in a file of one page.
	footLine = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:\d{1,3}( ?(von|/|\|) ?\d{1,3})?|(.{0,200} )?seite \d{1,3} ?(von|/) ?\d{1,3}( .{0,200})?)$`)
	})
	dateLine = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:(stand|geltend ab|gültig ab|fassung vom|version):? [\pL\d./ ]{0,16}\d{2}\W*){1,2}$`)
	})
)

// keepBody leaves the chosen pages, without their running heads and page numbers. The other pages help to find those.
func (s *Source) keepBody(pages Pages) {
	heads := s.runningHeads()
	seen := map[string]bool{}
	var body []Line
	firstPage, dropped := 0, false
	for i, line := range s.Lines {
		if !pages.has(line.page) {
			continue
		}
		if firstPage == 0 {
			firstPage = line.page
		}
		text := strings.Join(strings.Fields(line.Text.String()), " ")
		key := headKey(line)
		opening := line.page == firstPage && len(body) < edgeLines
		var drop bool
		switch {
		case heads[key] && s.Format == Markdown && line.Heading > 0:
			drop = seen[key]
		case heads[key] && line.edge && (line.apart || s.reachesEdge(i, heads)):
			drop = seen[text] || !opening || !s.inTitle(i) || footLine().MatchString(text)
		default:
			drop = s.isFurniture(i, text, opening) || len(body) == 0 && s.aboveTitle(i) || line.above && !opening && (line.small || seen[text])
		}
		seen[key], seen[text] = true, true
		if drop {
			s.Note(Dropped, line.Text.Line(), "", "dropped the running head or foot %s", Quote(text))
			dropped = true
			continue
		}
		if len(body) > 0 && line.Break <= Gap && body[len(body)-1].page != line.page && s.Format != Markdown {
			line.Break = Wrap // whether the paragraph goes on shows in its last line, as it does within a page
		} else if dropped {
			line.Break = max(line.Break, Gap)
		}
		body, dropped = append(body, line), false
	}
	s.Lines = body
}

// isFurniture knows a page number or a date line by its words, even if it stands only once.
func (s *Source) isFurniture(i int, text string, opening bool) bool {
	if len(text) > longestHead {
		return false
	}
	paged := s.Format == PDF || s.Lines[len(s.Lines)-1].page > 1
	return pageNumber().MatchString(text) || paged && s.Lines[i].edge &&
		(footLine().MatchString(text) && (len(text) > len("999") || s.outermost(i)) || dateLine().MatchString(text) && !opening)
}

// reachesEdge reports whether nothing but running heads stands between a line and the top or foot of its page.
// A line of the text that happens to come twice has others beyond it.
func (s *Source) reachesEdge(i int, heads map[string]bool) bool {
	for _, step := range []int{-1, 1} {
		for j := i + step; max(j-i, i-j) <= edgeLines; j += step {
			if j < 0 || j == len(s.Lines) || s.Lines[j].page != s.Lines[i].page {
				return true
			}
			if !heads[headKey(s.Lines[j])] && !s.isFurniture(j, s.Lines[j].Text.String(), false) {
				break
			}
		}
	}
	return false
}

// inTitle reports whether a line is a title, or the short line right above one.
func (s *Source) inTitle(i int) bool {
	const longestName = 30
	text := s.Lines[i].Text.String()
	return IsTitle(text) || i+1 < len(s.Lines) && len(text) < longestName && !strings.ContainsAny(text, "0123456789") &&
		s.Lines[i+1].Break == Wrap && IsTitle(s.Lines[i+1].Text.String())
}

// outermost reports whether a line is the first or last of its page.
func (s *Source) outermost(i int) bool {
	return i == 0 || i+1 == len(s.Lines) || s.Lines[i-1].page != s.Lines[i+1].page
}

// runningHeads finds the lines that come back at the edge of several pages, and the titles that a scan repeats.
func (s *Source) runningHeads() map[string]bool {
	type tally struct{ pages, lastPage, inner, headings int }
	tallies := map[string]tally{}
	for _, line := range s.Lines {
		key := headKey(line)
		if key == "" {
			continue
		}
		t := tallies[key]
		switch {
		case line.Heading > 0 && s.Format == Markdown && IsTitle(key):
			t.headings++
		case !line.edge:
			t.inner++
		case t.lastPage != line.page:
			t.pages, t.lastPage = t.pages+1, line.page
		}
		tallies[key] = t
	}
	pageCount := 1
	if len(s.Lines) > 0 {
		pageCount = s.Lines[len(s.Lines)-1].page
	}
	heads := map[string]bool{}
	for key, t := range tallies {
		// In a long file, a line must come back more than once: a form and its copy share their first lines too.
		often := t.pages >= 3 || t.pages == 2 && (pageCount <= 4 || s.Format == PDF)
		if t.headings > 1 || often && t.inner < t.pages {
			heads[key] = true
		}
	}
	return heads
}

// headKey is the same for a running head on each page. It is empty for a line that reads like a part of the text.
func headKey(line Line) string {
	if line.Table != nil || line.Bullet || len(line.Text) > longestHead {
		return ""
	}
	words := strings.Fields(line.Text.String())
	if len(words) == 0 || !line.above && !line.below && readsAsText(words) {
		return ""
	}
	for i, word := range words {
		paging := i == 0 && line.y > 0 && len(words) > 1 || i > 0 && (strings.EqualFold(words[i-1], "Seite") || i == len(words)-1 && (line.y > 0 || strings.Contains(line.Text.String(), "\t"+word)))
		if paging && strings.Trim(word, "0123456789/") == "" {
			words[i] = "#"
		}
	}
	return strconv.Itoa(line.y) + " " + strings.Join(words, " ")
}

// readsAsText finds the start of a clause and the middle or end of a sentence, which may well come twice.
func readsAsText(words []string) bool {
	first, last := words[0], words[len(words)-1]
	initial, _ := utf8.DecodeRuneInString(first)
	return unicode.IsLower(initial) && !strings.ContainsAny(strings.TrimRight(first, "."), ".@") ||
		strings.ContainsAny(first[:1], "(0123456789") && strings.ContainsAny(first, ".)") && len(first) < 8 ||
		strings.HasPrefix(first, "§") || len(first) < 5 && strings.HasSuffix(first, ")") ||
		len(words) < 3 && strings.HasSuffix(last, ".") || !strings.ContainsFunc(first+last, unicode.IsLetter) && len(words) < 3
}

// aboveTitle reports whether a line of a PDF belongs to the letterhead over the title of its page.
func (s *Source) aboveTitle(i int) bool {
	const reach = 10
	for _, line := range s.Lines[i:min(len(s.Lines), i+reach)] {
		if line.Heading == 1 {
			return s.Format == PDF && s.Lines[i].Heading != 1 && s.Lines[i].edge && line.page == s.Lines[i].page && IsTitle(line.Text.String())
		}
	}
	return false
}

// IsTitle reports whether a line names a kind of legal text.
func IsTitle(text string) bool {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		for _, kind := range [...]string{"bedingungen", "agb", "verordnung", "gesetz", "satzung", "vertrag"} {
			if strings.HasSuffix(word, kind) {
				return true
			}
		}
	}
	return false
}
