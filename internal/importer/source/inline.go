package source

import (
	"html"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var (
	inlineLink = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(!?)\[((?:[^\[\]\\]|\\.)*)\](?:\(<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?: "[^"]*")?\)|\[([^\[\]]*)\])`)
	})
	htmlTag = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^<(/?)([a-zA-Z][a-zA-Z0-9]*)(\s[^<>]*)?/?>`) })
	address = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^<(\w+:[^\s<>]+|[^\s<>@]+@[^\s<>]+)>`) })
	entity  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^&#?\w{1,10};`) })
)

// longestConstruct bounds the search for the end of a link or tag, which keeps reading linear.
const longestConstruct = 600

// inlineReader turns one line of Markdown into styled text. A <br> becomes "\n".
type inlineReader struct {
	*markdown
	source string
	text   Text
	like   Char
	raised bool
	// open holds the runs of stars and underscores that wait for a partner.
	open []delimiter
	// spans are the stretches that emphasis covers, and gone marks the signs that it used up.
	spans []styled
	gone  map[int]bool
}

type delimiter struct {
	sign       byte
	start, end int
}

type styled struct {
	start, end int
	style      Style
}

func (m *markdown) inline(source string, line int) Text {
	r := inlineReader{markdown: m, source: m.clean(source, line), like: Char{Line: int32(line)}, gone: map[int]bool{}}
	for at := 0; at < len(r.source); {
		at += r.construct(at)
	}
	var changes [2][]int32
	for i := range changes {
		changes[i] = make([]int32, len(r.text)+1)
	}
	for _, span := range r.spans {
		changes[span.style-1][span.start]++
		changes[span.style-1][span.end]--
	}
	kept := r.text[:0]
	var bold, italic int32
	for i, c := range r.text {
		if bold += changes[Bold-1][i]; bold > 0 {
			c.Style |= Bold
		}
		if italic += changes[Italic-1][i]; italic > 0 {
			c.Style |= Italic
		}
		if !r.gone[i] {
			kept = append(kept, c)
		}
	}
	return kept
}

// construct reads what starts at an offset, and returns its length.
func (r *inlineReader) construct(at int) int {
	rest := r.source[at:min(len(r.source), at+longestConstruct)]
	taken := 0
	switch rest[0] {
	case '\\':
		if len(rest) > 1 && strings.ContainsRune("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", rune(rest[1])) {
			r.text, taken = r.text.Append(rest[1:2], r.like), 2
		}
	case '&':
		if name := entity().FindString(rest); name != "" {
			r.text, taken = r.text.Append(r.clean(html.UnescapeString(name), int(r.like.Line)), r.like), len(name)
		}
	case '`':
		if code, _, closed := strings.Cut(rest[1:], "`"); closed && code != "" {
			r.text, taken = r.text.Append(code, r.like), len(code)+2
		}
	case '*', '_':
		taken = r.emphasis(at)
	case '[', '!':
		taken = r.bracket(rest)
	case '<':
		taken = r.tag(rest)
	}
	if taken == 0 {
		_, taken = utf8.DecodeRuneInString(rest)
		char := rest[:taken]
		if r.raised {
			char = raise(char)
		}
		r.text = r.text.Append(char, r.like)
	}
	return taken
}

func (r *inlineReader) emphasis(at int) int {
	const deepest, longest = 8, 3
	sign := r.source[at]
	count := len(r.source[at:]) - len(strings.TrimLeft(r.source[at:], string(sign)))
	before, _ := utf8.DecodeLastRuneInString(r.source[:at])
	after, _ := utf8.DecodeRuneInString(r.source[at+count:])
	wordBefore, wordAfter := unicode.IsLetter(before) || unicode.IsDigit(before), unicode.IsLetter(after) || unicode.IsDigit(after)
	own := delimiter{sign, len(r.text), len(r.text) + count}
	r.text = r.text.Append(r.source[at:at+count], r.like)
	if count > longest || wordBefore && wordAfter && (sign == '_' || count == 1) || before == '(' && after == ')' {
		return count // a blank to fill in, "Kund*innen" or "(*)"
	}
	for at > 0 && !unicode.IsSpace(before) && own.start < own.end && len(r.open) > 0 && r.open[len(r.open)-1].sign == sign {
		partner := &r.open[len(r.open)-1]
		used, style := 1, Italic
		if partner.end-partner.start > 1 && own.end-own.start > 1 {
			used, style = 2, Bold
		} else if count == 2 && own.end-own.start == 2 {
			break // a lone star before a bold word
		}
		r.spans = append(r.spans, styled{partner.end, own.start, style})
		for range used {
			partner.end--
			r.gone[partner.end], r.gone[own.start] = true, true
			own.start++
		}
		if partner.start == partner.end {
			r.open = r.open[:len(r.open)-1]
		}
	}
	opens := at+count < len(r.source) && !unicode.IsSpace(after) && (!wordBefore || wordAfter)
	if own.start < own.end && opens && len(r.open) < deepest {
		r.open = append(r.open, own)
	}
	return count
}

func (r *inlineReader) bracket(rest string) int {
	line := int(r.like.Line)
	if id, _, closed := strings.Cut(strings.TrimPrefix(rest, "[^"), "]"); closed && strings.HasPrefix(rest, "[^") && r.notes[id] != 0 {
		r.text = append(r.text, Char{Byte: FootnoteMark, Line: r.like.Line, Link: r.notes[id]})
		return len(id) + len("[^]")
	}
	if !strings.Contains(rest, "](") && !strings.Contains(rest, "][") {
		return 0
	}
	match := inlineLink().FindStringSubmatch(rest)
	if match == nil {
		return 0
	}
	url := match[3]
	if strings.HasSuffix(match[0], "]") {
		if url = r.targets[strings.ToLower(match[4])]; url == "" {
			return 0
		}
	}
	if match[1] == "!" {
		r.Note(Dropped, line, "", "dropped the picture %s", Quote(match[2]+" "+url))
		return len(match[0])
	}
	link := r.webLink(html.UnescapeString(url), line)
	for _, c := range r.inline(match[2], line) {
		if c.Byte != FootnoteMark {
			c.Link = link
		}
		c.Style |= r.like.Style
		r.text = append(r.text, c)
	}
	return len(match[0])
}

func (r *inlineReader) tag(rest string) int {
	if match := address().FindStringSubmatch(rest); match != nil {
		r.text = r.text.Append(match[1], r.like)
		return len(match[0])
	}
	match := htmlTag().FindStringSubmatch(rest)
	if match == nil {
		return 0
	}
	opens := match[1] == ""
	set := func(style Style) {
		if r.like.Style &^= style; opens {
			r.like.Style |= style
		}
	}
	switch strings.ToLower(match[2]) {
	case "b", "strong":
		set(Bold)
	case "i", "em":
		set(Italic)
	case "sup":
		r.raised = opens
	case "br":
		r.text = r.text.Append("\n", r.like)
	case "p", "div", "li", "ul", "ol", "table", "thead", "tbody", "tr", "td", "th", "center":
		r.text = r.text.Append(" ", r.like)
	case "u", "span", "sub", "small", "font", "a", "mark":
	case "input", "img":
		r.Note(Dropped, int(r.like.Line), "", "dropped the form field or picture %s", match[0])
	default:
		return 0 // a placeholder such as <Name>
	}
	return len(match[0])
}

const raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"

// raise gives digits in their raised form, so that m³ does not become m3.
func raise(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return []rune(raisedDigits)[r-'0']
		}
		return r
	}, text)
}
