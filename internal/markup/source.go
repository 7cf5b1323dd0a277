package markup

import (
	"bytes"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
)

// An inserted value stands in the Markdown as its index between two noncharacters, so the parser never sees
// what it holds. That is what keeps data from becoming markup.
const (
	valueOpen  = "\ufdd0"
	valueClose = "\ufdd1"
)

// maxStretch bounds the bytes between two origins, so that finding a column stays cheap in a very long line.
const maxStretch = 512

// Source is Markdown put together from typed text and inserted values. It remembers where each piece came from.
type Source struct {
	text    []byte
	origins []origin
	values  *[]value
	// searched is how much of text is known to hold no line end after lineStart.
	lineStart, searched int
}

// origin says where the text from an offset on was typed. It never covers two lines.
type origin struct {
	offset int
	pos    doc.Pos
	// demote is how many levels the headings here move down, because their text is a section of another.
	demote int
}

type value struct {
	text    string
	picture *doc.Picture
	pos     doc.Pos
}

// NewSource makes an empty source.
func NewSource() *Source { return &Source{values: new([]value)} }

// Part makes an empty source that can later be included in s, or in any other part of s.
func (s *Source) Part() *Source { return &Source{values: s.values} }

// Size gives the bytes of the Markdown, and its pieces: about one for each line and each value.
func (s *Source) Size() (bytes, pieces int) { return len(s.text), len(s.origins) }

// Grow makes room for more, measured as by Size.
func (s *Source) Grow(bytes, pieces int) {
	s.text, s.origins = slices.Grow(s.text, bytes), slices.Grow(s.origins, pieces)
}

// Typed appends Markdown that an author typed at pos.
func (s *Source) Typed(text string, pos doc.Pos) {
	// No font has the two noncharacters, nor U+FFFD: typesetting reports them, and they cannot pose as a value.
	if strings.Contains(text, valueOpen[:2]) {
		text = strings.NewReplacer(valueOpen, "\ufffd", valueClose, "\ufffd").Replace(text)
	}
	text = strings.ReplaceAll(text, "\f", " ") // text copied from a PDF has one at each page's end
	for text != "" {
		n := min(len(text), maxStretch)
		for n < len(text) && !utf8.RuneStart(text[n]) {
			n++
		}
		if end := strings.IndexByte(text[:n], '\n'); end >= 0 {
			n = end + 1
		}
		s.origins = append(s.origins, origin{offset: len(s.text), pos: pos})
		s.text = append(s.text, text[:n]...)
		if text[n-1] == '\n' {
			pos.Line, pos.Column = pos.Line+1, 1
		} else {
			pos.Column += utf8.RuneCountInString(text[:n])
		}
		text = text[n:]
	}
}

// Value appends text that prints as it is, whatever signs it holds. Its line ends and tabs become spaces.
func (s *Source) Value(text string, pos doc.Pos) {
	if strings.ContainsAny(text, "\n\r\t\f") {
		text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' || r == '\t' || r == '\f' }), " ")
	}
	s.insert(value{text: text, pos: pos})
}

// Picture appends a picture, which must end up in a paragraph of its own.
func (s *Source) Picture(picture *doc.Picture) { s.insert(value{picture: picture, pos: picture.Pos}) }

func (s *Source) insert(v value) {
	s.origins = append(s.origins, origin{offset: len(s.text), pos: v.pos})
	s.text = append(s.text, valueOpen+strconv.Itoa(len(*s.values))+valueClose...)
	*s.values = append(*s.values, v)
}

// Demote moves all headings down by some levels and takes their numbers away.
func (s *Source) Demote(levels int) {
	for i := range s.origins {
		s.origins[i].demote += levels
	}
}

// Include appends a part without its outer blank lines, indented to stay within the list item or quote that takes it in.
func (s *Source) Include(part *Source) {
	if end := bytes.LastIndexByte(s.text[s.searched:], '\n'); end >= 0 {
		s.lineStart = s.searched + end + 1
	}
	s.searched = len(s.text)
	// Parse refuses a deeper line than this, so there is no need to repeat all of it.
	indent := continuation(s.text[s.lineStart:min(len(s.text), s.lineStart+2*maxMarkers)])
	start := len(part.text) - len(bytes.TrimLeft(part.text, " \n"))
	if s.lineStart == len(s.text) { // at the start of a line, the part's first indentation has a meaning
		start = bytes.LastIndexByte(part.text[:start], '\n') + 1
	}
	end := len(bytes.TrimRight(part.text, " \n"))
	s.Grow(part.Size())
	for i, from := range part.origins {
		stop := len(part.text)
		if i+1 < len(part.origins) {
			stop = part.origins[i+1].offset
		}
		first, last := max(from.offset, start), min(stop, end)
		if first >= last {
			continue
		}
		from.pos.Column += first - from.offset
		from.offset = len(s.text)
		s.origins = append(s.origins, from)
		s.text = append(s.text, part.text[first:last]...)
		if part.text[last-1] == '\n' {
			s.text = append(s.text, indent...)
		}
	}
}

// continuation gives the indentation with which a line that starts like this one goes on.
func continuation(line []byte) []byte {
	indent := bytes.Clone(line[:markersEnd(line)])
	for i, c := range indent {
		if c != '>' && c != '\t' {
			indent[i] = ' '
		}
	}
	return indent
}

func (s *Source) origin(offset int) origin {
	i := sort.Search(len(s.origins), func(i int) bool { return s.origins[i].offset > offset })
	if i == 0 {
		return origin{}
	}
	return s.origins[i-1]
}

func (s *Source) pos(offset int) doc.Pos {
	offset = max(0, min(offset, len(s.text)))
	from := s.origin(offset)
	from.pos.Column += utf8.RuneCount(s.text[from.offset:offset])
	return from.pos
}

// cutValue splits text at its first inserted value, which is nil if there is none.
func (s *Source) cutValue(text string) (before string, v *value, after string) {
	before, rest, found := strings.Cut(text, valueOpen)
	if !found {
		return text, nil, ""
	}
	digits, after, _ := strings.Cut(rest, valueClose)
	index, err := strconv.Atoi(digits)
	if err != nil || index < 0 || index >= len(*s.values) {
		return text, nil, ""
	}
	return before, &(*s.values)[index], after
}

// resolve puts the inserted values into a piece of the source that is no longer read as Markdown.
func (s *Source) resolve(text string) string {
	var b strings.Builder
	for {
		before, v, after := s.cutValue(text)
		b.WriteString(before)
		if v == nil {
			return b.String()
		}
		b.WriteString(v.text)
		text = after
	}
}
