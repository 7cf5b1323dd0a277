package markup

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
	"golang.org/x/text/unicode/norm"

	"docgen/internal/diag"
	"docgen/render/doc"
)

const pictureHint = "put the picture on a line of its own"

// token is a span of text, or a sign that structures the text around it. A sign has its content in Text.
type token struct {
	doc.Span
	kind    tokenKind
	picture *doc.Picture
	// typedBar is set on text that starts with an unescaped "|".
	typedBar bool
}

type tokenKind uint8

const (
	spanToken     tokenKind = iota
	lineEndToken            // the end of a source line: a space, or a LineBreak
	markToken               // {#id}
	footnoteToken           // [^id]
	labelToken              // the "[" of a field
	fieldToken              // the "]{kind name}" of a field
	pictureToken
)

func (r *reader) tokens(block ast.Node) []token { return r.inlines(nil, block, doc.Span{}, 0) }

// inlines appends the tokens of a node's children, with the style and link of around.
func (r *reader) inlines(tokens []token, parent ast.Node, around doc.Span, depth int) []token {
	if depth > maxNesting {
		refuseNesting(r.at(parent).Pos)
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		span := around
		switch n := node.(type) {
		case *ast.Text:
			segment := n.Segment
			for adjoins(n) {
				n = n.NextSibling().(*ast.Text)
			}
			node, segment.Stop = n, n.Segment.Stop
			tokens = r.lineEndOf(r.typed(tokens, segment, span, decode), n, span)
		case *ast.Emphasis:
			span.Style |= [...]doc.Style{1: doc.Italic, 2: doc.Bold}[n.Level]
			tokens = r.inlines(tokens, n, span, depth+1)
		case *ast.CodeSpan:
			span.Style |= doc.Code
			for child := n.FirstChild(); child != nil; child = child.NextSibling() {
				tokens = r.typed(tokens, child.(*ast.Text).Segment, span, func(s string) string { return strings.ReplaceAll(s, "\n", " ") })
			}
		case *ast.Link:
			tokens = r.link(tokens, n, span, depth)
		case *ast.AutoLink:
			span.Text, span.Pos = r.source.resolve(string(n.Label(r.source.text))), r.at(n).Pos
			if span.Link = addressLink(span.Text); span.Link == nil {
				span.Link = r.webLink(span.Text, span.Pos)
			}
			tokens = append(tokens, token{Span: span})
		case *ast.Image:
			tokens = append(tokens, token{Span: doc.Span{Pos: r.at(n).Pos}, kind: pictureToken, picture: r.counted(r.image(n, depth))})
		case *ast.RawHTML:
			r.refuseHTML(string(n.Segments.Value(r.source.text)), r.at(n).Pos)
		case *signNode:
			span.Text, span.Pos = n.content, r.at(n).Pos
			tokens = append(tokens, token{Span: span, kind: n.sign})
		default:
			r.fail("unsupported", r.at(n).Pos, "", "docgen cannot typeset a %s", n.Kind())
		}
	}
	return tokens
}

// adjoins reports whether the text goes on in the next node: goldmark cuts it at every sign that it tried as markup.
func adjoins(n *ast.Text) bool {
	next, ok := n.NextSibling().(*ast.Text)
	return ok && !n.SoftLineBreak() && !n.HardLineBreak() && next.Segment.Start == n.Segment.Stop
}

func (r *reader) lineEndOf(tokens []token, n *ast.Text, span doc.Span) []token {
	switch {
	case n.HardLineBreak():
		span.Kind, span.Text = doc.LineBreak, "\n"
	case n.SoftLineBreak():
		span.Text = " "
	default:
		return tokens
	}
	span.Pos = r.source.pos(n.Segment.Stop)
	return append(tokens, token{Span: span, kind: lineEndToken})
}

// typed appends a stretch of the source, cut at the values in it.
func (r *reader) typed(tokens []token, segment text.Segment, span doc.Span, read func(string) string) []token {
	rest := string(r.source.text[segment.Start:segment.Stop])
	for rest != "" {
		before, v, after := r.source.cutValue(rest)
		if before != "" {
			span.Text, span.Data, span.Pos = read(before), false, r.source.pos(segment.Stop-len(rest))
			tokens = append(tokens, token{Span: span, typedBar: before[0] == '|' && !span.Style.Has(doc.Code)})
		}
		if v != nil {
			span.Text, span.Data, span.Pos = v.text, true, v.pos
			inserted := token{Span: span, picture: v.picture}
			if v.picture != nil {
				inserted.kind, inserted.picture = pictureToken, r.counted(v.picture)
			}
			tokens = append(tokens, inserted)
		}
		rest = after
	}
	return tokens
}

// decode resolves escapes and entities in one pass, so that `\&amp;` stays as typed.
func decode(typed string) string {
	if !strings.ContainsAny(typed, "\\&\t") {
		return typed
	}
	var b strings.Builder
	for i := 0; i < len(typed); i++ {
		switch c := typed[i]; {
		case c == '\\' && i+1 < len(typed) && util.IsPunct(typed[i+1]):
			i++
			b.WriteByte(typed[i])
		case c == '\t':
			b.WriteByte(' ')
		case c == '&':
			characters, length := entity(typed[i:])
			b.WriteString(characters)
			i += length - 1
		default:
			b.WriteByte(c)
		}
	}
	return norm.NFC.String(b.String())
}

// entity reads the entity with which s starts. An ampersand that starts none is itself.
func entity(s string) (characters string, length int) {
	const longest = len("&CounterClockwiseContourIntegral;")
	end := strings.IndexByte(s[:min(len(s), longest)], ';')
	if end < 2 || strings.ContainsAny(s[1:end], " &\\") {
		return "&", 1
	}
	characters = html.UnescapeString(s[:end+1])
	// A number that is no printable character stays visible.
	if r, _ := utf8.DecodeRuneInString(characters); r == utf8.RuneError || unicode.IsControl(r) && r != '\n' && r != '\t' {
		return "&", 1
	}
	// HTML also reads the start of an unknown name, "&not" in "&notiz;", which CommonMark does not.
	if characters != ";" && strings.HasSuffix(characters, ";") || strings.ContainsAny(characters, valueOpen+valueClose) {
		return "&", 1
	}
	return strings.NewReplacer("\n", " ", "\t", " ").Replace(characters), end + 1
}

func (r *reader) image(n *ast.Image, depth int) *doc.Picture {
	picture := &doc.Picture{At: r.at(n), Name: r.destination(n.Destination, n.Title, n)}
	for _, t := range r.inlines(nil, n, doc.Span{}, depth+1) {
		picture.Alt += t.Text
	}
	if strings.TrimSpace(picture.Alt) == "" {
		r.fail("picture", picture.Pos, "say what it shows: ![Logo](logo.svg)", "the picture has no text for those who cannot see it")
	}
	if r.Asset == nil {
		r.fail("picture", picture.Pos, "", "a picture cannot be read here")
		return picture
	}
	data, err := r.Asset(picture.Pos, picture.Name)
	for _, finding := range diag.From(err) {
		r.fail("picture", picture.Pos, finding.Hint, "%s", finding.Message)
	}
	picture.Data = data
	return picture
}

func (r *reader) counted(picture *doc.Picture) *doc.Picture {
	if r.pictures++; r.pictures > maxPictures {
		stop(picture.Pos, splitHint, "the document has more than %d pictures", maxPictures)
	}
	if r.pictureBytes += len(picture.Data); r.pictureBytes > maxPictureBytes {
		stop(picture.Pos, "scale them down", "the document has more than %d MiB of pictures", maxPictureBytes>>20)
	}
	return picture
}

func (t token) blank() bool {
	return t.kind == lineEndToken || t.kind == spanToken && t.Link == nil && strings.Trim(t.Text, " ") == ""
}

func trim(tokens []token) []token {
	for len(tokens) > 0 && tokens[0].blank() {
		tokens = tokens[1:]
	}
	for len(tokens) > 0 && tokens[len(tokens)-1].blank() {
		tokens = tokens[:len(tokens)-1]
	}
	return tokens
}

func lineEnd(tokens []token) int {
	for i, t := range tokens {
		if t.kind == lineEndToken {
			return i
		}
	}
	return len(tokens)
}
