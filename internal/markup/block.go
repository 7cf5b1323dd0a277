package markup

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"docgen/render/doc"
)

func (r *reader) at(node ast.Node) doc.At { return doc.At{Pos: r.source.pos(node.Pos())} }

func (r *reader) blocks(parent ast.Node) []doc.Block { return r.blocksFrom(parent.FirstChild()) }

func (r *reader) blocksFrom(node ast.Node) []doc.Block {
	if node != nil && r.depth >= maxNesting {
		refuseNesting(r.at(node).Pos)
	}
	r.depth++
	defer func() { r.depth-- }()
	var blocks []doc.Block
	for ; node != nil; node = node.NextSibling() {
		blocks = append(blocks, r.block(node)...)
	}
	return blocks
}

func (r *reader) block(node ast.Node) []doc.Block {
	switch n := node.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		r.scratch = r.inlines(r.scratch[:0], n, doc.Span{}, 0)
		return r.paragraph(r.scratch)
	case *ast.Heading:
		return []doc.Block{r.heading(n)}
	case *ast.List:
		return []doc.Block{r.list(n)}
	case *east.Table:
		return []doc.Block{r.table(n)}
	case *containerNode:
		return r.container(n)
	case *ast.Blockquote:
		return []doc.Block{&doc.Box{At: r.at(n), Kind: doc.QuoteBox, Blocks: r.blocks(n)}}
	case *ast.ThematicBreak:
		return []doc.Block{&doc.Rule{At: r.at(n)}}
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		lines := strings.ReplaceAll(strings.TrimSuffix(r.source.resolve(r.lines(n)), "\n"), "\t", "    ")
		checkWords(doc.Text{{Text: lines, Pos: r.at(n).Pos}})
		return []doc.Block{&doc.Preformatted{At: r.at(n), Lines: strings.Split(lines, "\n")}}
	case *ast.HTMLBlock:
		html := r.lines(n)
		if n.HasClosure() {
			html += string(n.ClosureLine.Value(r.source.text))
		}
		r.refuseHTML(html, r.at(n).Pos)
	case *east.FootnoteList:
		r.defineFootnotes(n)
	case *ast.LinkReferenceDefinition:
		r.definitions = append(r.definitions, linkDefinition{string(n.Destination), r.at(n).Pos})
	default:
		r.fail("unsupported", r.at(n).Pos, "", "docgen cannot typeset a %s", n.Kind())
	}
	return nil
}

func (r *reader) lines(node ast.Node) string { return string(node.Lines().Value(r.source.text)) }

// refuseHTML lets only closed comments pass.
func (r *reader) refuseHTML(html string, pos doc.Pos) {
	for html = strings.TrimSpace(html); strings.HasPrefix(html, "<!--"); {
		_, after, closed := strings.Cut(html, "-->")
		if !closed {
			r.fail("unsupported", pos, "close it with -->", "this comment never ends, and would hide the text after it")
			return
		}
		if html = strings.TrimSpace(after); html != "" && html[0] != '<' {
			r.fail("unsupported", pos, "put the comment on a line of its own", "text follows a comment that starts its line")
			return
		}
	}
	if html != "" {
		r.fail("unsupported", pos, `to print a bracket, write \<; to break a line, end it with \`, "HTML cannot be typeset")
	}
}

// paragraph reads what CommonMark calls a paragraph: text, rows of fields, pictures and breaks.
func (r *reader) paragraph(tokens []token) []doc.Block {
	var blocks []doc.Block
	var prose []token
	flush := func() {
		if block := r.prose(prose); block != nil {
			blocks = append(blocks, block)
		}
		prose = nil
	}
	for tokens = trim(tokens); len(tokens) > 0; {
		end := lineEnd(tokens)
		line := trim(tokens[:end])
		switch {
		case len(line) > 0 && line[0].kind == labelToken:
			flush()
			var row *doc.FieldRow
			row, end = r.fieldRow(tokens)
			blocks = append(blocks, row)
		case len(line) > 0 && line[0].kind == pictureToken:
			flush()
			blocks = append(blocks, r.picture(line))
		case len(line) == 1 && line[0].kind == markToken && strings.HasSuffix(line[0].Text, "-break"):
			flush()
			options := r.options(line[0].Text, line[0].Pos)
			blocks = append(blocks, &doc.Break{At: doc.At{Pos: line[0].Pos}, Page: oneOf(options, "column-break", "page-break") == "page-break"})
			options.finish()
		default:
			if prose == nil {
				prose = tokens[:0]
			}
			prose = prose[:len(prose)+min(end+1, len(tokens))] // its lines follow each other in tokens
		}
		tokens = tokens[min(end+1, len(tokens)):]
	}
	flush()
	return blocks
}

func (r *reader) prose(tokens []token) *doc.Paragraph {
	if tokens = trim(tokens); len(tokens) == 0 {
		return nil
	}
	paragraph := &doc.Paragraph{At: doc.At{Pos: tokens[0].Pos}}
	if first := tokens[0]; first.kind == spanToken && first.typedBar {
		r.fail("table", first.Pos, "a table needs a head, a line of dashes with as many cells, and no empty line between its rows",
			"this looks like a table row but belongs to no table")
	}
	marks := r.setText(&paragraph.Text, tokens)
	if r.aside {
		r.refuseSentenceMarks(marks)
	} else {
		r.countSentences(&paragraph.Text, marks)
	}
	if len(paragraph.Text) == 0 {
		return nil
	}
	return paragraph
}

func (r *reader) picture(line []token) *doc.Picture {
	picture, rest := *line[0].picture, line[1:]
	if len(rest) > 0 && rest[0].kind == markToken {
		options := r.options(rest[0].Text, rest[0].Pos)
		picture.Height = options.measure("height")
		options.finish()
		rest = rest[1:]
	}
	if len(rest) > 0 {
		r.fail("unsupported", picture.Pos, pictureHint, "a picture within a line cannot be typeset")
	}
	return &picture
}
