package source

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
)

var (
	pageNumber = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:[-–] ?\d{1,3} ?[-–]|[-–]? ?(seite|blatt) \d{1,3}( ?(von|/|\|) ?\d{1,3})? ?[-–]?)$`)
	})
	// footLine is what stands at a page's edge even in a file of one page.
	footLine = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:\d{1,3}( ?(von|/|\|) ?\d{1,3})?|(.{0,100} )?seite \d{1,3} ?(von|/) ?\d{1,3}( .{0,100})?)$`)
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
		drop := false
		switch {
		case heads[key] && line.Heading > 0:
			drop = seen[key]
		case heads[key] && line.edge:
			drop = seen[key] || !opening || !IsTitle(text) || footLine().MatchString(text)
		case line.Table == nil && len(text) < 240:
			paged := s.Format == PDF || s.Lines[len(s.Lines)-1].page > 1
			drop = pageNumber().MatchString(text) ||
				paged && line.edge && (footLine().MatchString(text) && (len(text) > 3 || s.outermost(i)) || dateLine().MatchString(text) && !opening)
		}
		seen[key] = true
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
		often := t.pages >= 3 || t.pages == 2 && pageCount <= 4
		if t.headings > 1 || often && t.inner < t.pages {
			heads[key] = true
		}
	}
	return heads
}

// headKey is the same for a running head on each page. It is empty for a line that reads like a part of the text.
func headKey(line Line) string {
	const longest = 240
	if line.Table != nil || line.Bullet || len(line.Text) > longest {
		return ""
	}
	words := strings.Fields(line.Text.String())
	if len(words) == 0 || strings.ContainsAny(words[0][:1], "(0123456789") && strings.ContainsAny(words[0], ".)") && len(words[0]) < 8 ||
		strings.HasPrefix(words[0], "§") || len(words[0]) < 5 && strings.HasSuffix(words[0], ")") {
		return "" // a clause
	}
	last := words[len(words)-1]
	if len(words) < 3 && strings.HasSuffix(last, ".") || !strings.ContainsFunc(line.Text.String(), unicode.IsLetter) {
		return "" // the end of a sentence
	}
	for i, word := range words {
		paging := i > 0 && (strings.EqualFold(words[i-1], "Seite") || i == len(words)-1 && strings.Contains(line.Text.String(), "\t"+word))
		if paging && strings.Trim(word, "0123456789/") == "" {
			words[i] = "#"
		}
	}
	return strings.Join(words, " ")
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
