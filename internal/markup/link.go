package markup

import (
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"

	"docgen/render/doc"
)

// openCitation stands for an empty link until Resolve. Sentences are counted with it, so it reads as a noun.
const openCitation = "Verweis"

type linkDefinition struct {
	destination string
	pos         doc.Pos
}

func (r *reader) destination(destination, title []byte, node ast.Node) string {
	if len(title) > 0 {
		r.fail("unsupported", r.at(node).Pos, "move its words into the text", "the title of a link or picture cannot be typeset")
	}
	r.destinations[string(destination)] = true
	address := r.source.resolve(decode(unmask(destination)))
	if len(address) > maxWord {
		stop(r.at(node).Pos, "shorten it", "the link's address is longer than %d bytes", maxWord)
	}
	// One definition can serve any number of links.
	if r.addressBytes += len(address); r.addressBytes > MaxText {
		stop(r.at(node).Pos, splitHint, "the document's links have more than %d MiB of addresses", MaxText>>20)
	}
	return address
}

// refuseUnusedDefinitions catches a line such as "[Hinweis]: wichtig", which CommonMark would swallow.
func (r *reader) refuseUnusedDefinitions() {
	for _, definition := range r.definitions {
		if !r.destinations[definition.destination] {
			r.fail("unsupported", definition.pos, `to print the line, start it with \[`, "this line is a link reference definition that no link uses")
		}
	}
}

func (r *reader) link(tokens []token, n *ast.Link, span doc.Span, depth int) []token {
	destination := r.destination(n.Destination, n.Title, n)
	span.Pos = r.at(n).Pos
	shown := destination
	if strings.Contains(destination, ":") {
		span.Link = r.webLink(destination, span.Pos)
	} else {
		if r.cited += 1 + strings.Count(destination, ","); r.cited > maxTargets {
			stop(span.Pos, splitHint, "the document has more than %d references", maxTargets)
		}
		span.Link, shown = &doc.Link{}, openCitation
		r.links[span.Link] = &reference{destination: destination, empty: !n.HasChildren(), pos: span.Pos}
	}
	if n.HasChildren() {
		return r.inlines(tokens, n, span, depth+1)
	}
	span.Text = shown
	return append(tokens, token{Span: span})
}

func (r *reader) webLink(address string, pos doc.Pos) *doc.Link {
	parsed, err := url.Parse(address)
	switch {
	case err != nil:
	case (parsed.Scheme == "http" || parsed.Scheme == "https") && parsed.Host != "":
		return &doc.Link{URL: parsed.String()}
	case parsed.Scheme == "mailto" || parsed.Scheme == "tel":
		return &doc.Link{URL: strings.ReplaceAll(parsed.String(), " ", "")}
	}
	r.fail("link", pos, "links are http, https, mailto or tel", "%q cannot be a link", address)
	return nil
}

// autolink links the web and e-mail addresses in a text.
func (r *reader) autolink(text doc.Text) doc.Text {
	plain := text.String()
	if r.NoAutolinks || !strings.Contains(plain, "www.") && !strings.Contains(plain, "://") && !strings.Contains(plain, "@") {
		return text
	}
	var bounds []int
	var links []*doc.Link
	searched := 0
	for word := range strings.FieldsSeq(plain) {
		word = strings.TrimRight(strings.TrimLeft(word, "([„\"<"), ".,;:!?)]“\">*")
		start := searched + strings.Index(plain[searched:], word)
		searched = start + len(word)
		if link := addressLink(word); link != nil {
			bounds, links = append(bounds, start, searched), append(links, link)
		}
	}
	text = cutAt(text, bounds)
	offset := 0
	for i := range text {
		for len(links) > 0 && bounds[1] <= offset {
			bounds, links = bounds[2:], links[1:]
		}
		if len(links) > 0 && offset >= bounds[0] && text[i].Link == nil && text[i].Kind == doc.Words {
			text[i].Link = links[0]
		}
		offset += len(text[i].Text)
	}
	return text
}

// addressLink gives the link for a word that is a web or e-mail address, else nil.
func addressLink(word string) *doc.Link {
	address := word
	user, domain, isMail := strings.Cut(word, "@")
	switch {
	case strings.HasPrefix(word, "www.") && strings.Count(word, ".") > 1:
		address = "https://" + word
	case strings.HasPrefix(word, "https://") || strings.HasPrefix(word, "http://"):
	case isMail && isName(strings.ToLower(user), ".-_+") && isName(strings.ToLower(domain), ".-") && strings.Contains(domain, "."):
		return &doc.Link{URL: "mailto:" + word}
	default:
		return nil
	}
	if parsed, err := url.Parse(address); err == nil && parsed.Host != "" {
		return &doc.Link{URL: parsed.String()}
	}
	return nil
}
