package importer

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"docgen/internal/importer/source"
)

// inline writes a passage with its links, marks and emphasis. A line break stays "\n".
func (w *writer) inline(p *passage, simple bool) string {
	text := p.text.String()
	var links []link
	styles := make([]source.Style, len(text))
	if !simple {
		links = w.withWebLinks(p, text)
		styles = writableStyles(p.text, text, links)
	}
	var b strings.Builder
	var style source.Style
	restyle := func(to source.Style) {
		if to != style {
			b.WriteString(stars(style) + stars(to))
			style = to
		}
	}
	for at := 0; at < len(text); {
		if styles[at] != style {
			restyle(0)
		}
		if id := p.marks[at]; id != "" {
			b.WriteString("{#" + id + strings.Repeat(" sentence", boolTo(p.forced[at])) + "} ")
		} else if p.forced[at] && !simple {
			b.WriteString("{sentence} ")
		}
		restyle(styles[at])
		switch {
		case len(links) > 0 && links[0].start == at:
			b.WriteString("[" + links[0].pattern + "](" + links[0].destination + ")")
			at, links = links[0].end, links[1:]
		case text[at] == source.FootnoteMark:
			b.WriteString("[^" + w.notes[p.text[at].Link] + "]")
			at++
		case strings.HasPrefix(text[at:], "\\\n"):
			b.WriteString("&#92;") // escaped, it would run into the backslash of the line break
			at++
		default:
			linkFollows := len(links) > 0 && links[0].start == at+1 || at+1 < len(text) && text[at+1] == source.FootnoteMark
			if needsEscape(text, at) || text[at] == '!' && linkFollows {
				b.WriteByte('\\')
			}
			b.WriteByte(text[at])
			at++
		}
	}
	restyle(0)
	return b.String()
}

func stars(style source.Style) string { return [...]string{"", "**", "*", "***"}[style] }

// withWebLinks adds the web links of a passage to its others. An address that shows itself needs none.
func (w *writer) withWebLinks(p *passage, text string) []link {
	var links []link
	cited := p.links
	var end int
	for start := 0; start < len(text); start = end {
		for end = start + 1; end < len(text) && p.text[end].Link == p.text[start].Link && text[end] != '\n'; {
			end++
		}
		for len(cited) > 0 && cited[0].end <= start {
			cited = cited[1:]
		}
		address, words := w.src.Links[p.text[start].Link].URL, strings.TrimRight(text[start:end], " ")
		if address == "" || words == "" || words[0] == '\n' || len(cited) > 0 && cited[0].start < end {
			continue
		}
		parsed, err := url.Parse(address)
		shown := strings.TrimSuffix(strings.TrimSuffix(address, "/"), strings.TrimSuffix(words, "/"))
		selfEvident := shown == "" || shown == "mailto:" || strings.HasSuffix(shown, "//") && strings.HasPrefix(words, "www.")
		if err == nil && !selfEvident && (parsed.Host != "" || parsed.Opaque != "" && !strings.HasPrefix(parsed.Scheme, "http")) {
			encoded := strings.NewReplacer("(", "%28", ")", "%29", "{", "%7B", "}", "%7D", " ", "%20", "|", "%7C", `\`, "%5C", "<", "%3C", ">", "%3E")
			links = append(links, link{start, start + len(words), escape(words), encoded.Replace(parsed.String())})
		}
	}
	links = append(links, p.links...)
	slices.SortFunc(links, func(a, b link) int { return a.start - b.start })
	return links
}

// writableStyles fits emphasis to what Markdown can say: it starts and ends at the edge of a word, and a link has one.
func writableStyles(chars source.Text, text string, links []link) []source.Style {
	styles := make([]source.Style, len(text))
	inLink := make([]bool, len(text))
	for i, c := range chars {
		styles[i] = c.Style
	}
	for _, l := range links {
		for i := l.start; i < l.end; i++ {
			styles[i], inLink[i] = chars[l.start].Style, i > l.start
		}
	}
	type word struct{ start, end int }
	var words []word
	for i, r := range text {
		switch {
		case unicode.IsSpace(r) && !inLink[i]:
		case len(words) > 0 && words[len(words)-1].end == i:
			words[len(words)-1].end = i + utf8.RuneLen(r)
		default:
			words = append(words, word{i, i + utf8.RuneLen(r)})
		}
	}
	fitted := make([]source.Style, len(text))
	for n, w := range words {
		var style source.Style
		for i := w.start; i < w.end; i++ {
			style |= styles[i]
		}
		// Plain signs around the word stay outside.
		start, end := w.start, w.end
		for style != 0 && styles[start] == 0 && strings.IndexByte("([\"", text[start]) >= 0 {
			start++
		}
		for style != 0 && styles[end-1] == 0 && strings.IndexByte(".,;:!?)]\"", text[end-1]) >= 0 {
			end--
		}
		if n > 0 && start == w.start && fitted[words[n-1].end-1] == style && !strings.Contains(text[words[n-1].end:start], "\n") {
			start = words[n-1].end
		}
		for i := start; i < end; i++ {
			fitted[i] = style
		}
	}
	return fitted
}

var entityStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^&#?\w+;`) })

// needsEscape reports whether Markdown or the template would read something into the byte at an offset.
func needsEscape(text string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(text[at+1:])
	lineStart := at == 0 || before == '\n'
	switch text[at] {
	case '\\', '`', '[', ']', '<', '{', '}', '|', '~', '#':
		return true
	case '*':
		return !unicode.IsLetter(before) || !unicode.IsLetter(after)
	case '_':
		return !isWordRune(before) || !isWordRune(after)
	case '&':
		return entityStart().MatchString(text[at:min(len(text), at+len("&CounterClockwiseContourIntegral;"))])
	case '-', '+', '>', '=':
		return lineStart
	case ':', '(':
		return lineStart && text[at] == ':' || before == source.FootnoteMark
	case '.', ')':
		const longestNumber = 10
		line := text[max(0, at-longestNumber-1):at]
		rest := strings.TrimRight(line, "0123456789")
		return rest != line && (rest == "" || strings.HasSuffix(rest, "\n")) && (at+1 == len(text) || unicode.IsSpace(after))
	}
	return false
}

// escape writes the text of a link.
func escape(text string) string {
	var b strings.Builder
	text = " " + strings.ReplaceAll(text, "\n", " ")
	for at := 1; at < len(text); at++ {
		if needsEscape(text, at) {
			b.WriteByte('\\')
		}
		b.WriteByte(text[at])
	}
	return b.String()
}
