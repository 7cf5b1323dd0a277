package markup

import (
	"bytes"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// maxLookahead bounds the search for a closing bracket, so that a line of opening ones costs linear time.
const maxLookahead = 2000

var (
	kindContainer = ast.NewNodeKind("Container")
	kindSign      = ast.NewNodeKind("Sign")
	labelEndKey   = parser.NewContextKey()
	tallyKey      = parser.NewContextKey()
)

var markdown = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(append(parser.DefaultBlockParsers(),
			util.Prioritized(markerCounter{}, 0), util.Prioritized(containerParser{}, 50), util.Prioritized(extension.NewFootnoteBlockParser(), 999))...),
		parser.WithInlineParsers(append(parser.DefaultInlineParsers(), util.Prioritized(counter{}, 0), util.Prioritized(signParser{}, 150))...),
		parser.WithParagraphTransformers(append(parser.DefaultParagraphTransformers(),
			util.Prioritized(counter{}, 0), util.Prioritized(extension.NewTableParagraphTransformer(), 200))...),
	)
})

// containerNode runs from "::: kind options" to ":::".
type containerNode struct {
	ast.BaseBlock
	// opening is empty for a ":::" that closes nothing.
	opening string
	closed  bool
	tooDeep bool
}

func (*containerNode) Kind() ast.NodeKind              { return kindContainer }
func (n *containerNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type containerParser struct{}

func (containerParser) Trigger() []byte                             { return []byte{':'} }
func (containerParser) Close(ast.Node, text.Reader, parser.Context) {}
func (containerParser) CanInterruptParagraph() bool                 { return true }
func (containerParser) CanAcceptIndentedLine() bool                 { return false }

func fence(line []byte) (opening []byte, ok bool) {
	line = bytes.TrimSpace(line)
	return bytes.TrimSpace(bytes.TrimLeft(line, ":")), bytes.HasPrefix(line, []byte(":::"))
}

func (containerParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	opening, ok := fence(line)
	if !ok {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	node := &containerNode{opening: unmask(opening), tooDeep: len(pc.OpenedBlocks()) > maxNesting}
	if node.opening == "" || node.tooDeep {
		return node, parser.NoChildren
	}
	return node, parser.HasChildren
}

func (containerParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	container := node.(*containerNode)
	if container.opening == "" || container.tooDeep {
		return parser.Close
	}
	line, _ := reader.PeekLine()
	if opening, ok := fence(line); !ok || len(opening) > 0 || !innermost(node, pc) {
		return parser.Continue | parser.HasChildren
	}
	reader.AdvanceToEOL()
	container.closed = true
	return parser.Close
}

// innermost reports whether a ":::" is this container's, and not that of a container or code block inside it.
func innermost(node ast.Node, pc parser.Context) bool {
	opened := pc.OpenedBlocks()
	for i := len(opened) - 1; opened[i].Node != node; i-- {
		if kind := opened[i].Node.Kind(); kind == kindContainer || kind == ast.KindFencedCodeBlock {
			return false
		}
	}
	return true
}

// signNode is one of the inline additions to CommonMark.
type signNode struct {
	ast.BaseInline
	sign    tokenKind
	content string
}

func (*signNode) Kind() ast.NodeKind              { return kindSign }
func (n *signNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type signParser struct{}

func (signParser) Trigger() []byte { return []byte{'{', '[', ']'} }

func (signParser) Parse(_ ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	line, segment := reader.PeekLine()
	line = line[:min(len(line), maxLookahead)]
	take := func(sign tokenKind, content []byte, length int) ast.Node {
		reader.Advance(length)
		return &signNode{sign: sign, content: unmask(content)}
	}
	switch line[0] {
	case '{':
		if end := closingBrace(line); end > 0 && isMark(string(line[1:end])) {
			return take(markToken, line[1:end], end+1)
		}
	case ']':
		if pc.Get(labelEndKey) == segment.Start {
			end := 1 + closingBrace(line[1:])
			return take(fieldToken, line[min(2, end):end], end+1)
		}
	default:
		end := closingBracket(line)
		switch {
		case end > 2 && line[1] == '^':
			return take(footnoteToken, line[2:end], end+1)
		case end > 0 && closingBrace(line[end+1:]) > 0 && !isMark(string(line[end+2:end+1+closingBrace(line[end+1:])])):
			pc.Set(labelEndKey, segment.Start+end)
			return take(labelToken, nil, 1)
		}
	}
	return nil
}

// closingBrace gives the index of the brace that closes the one with which line starts, else 0.
func closingBrace(line []byte) int {
	if len(line) == 0 || line[0] != '{' {
		return 0
	}
	quoted := false
	for i, c := range line {
		if c == '"' {
			quoted = !quoted
		}
		if c == '}' && !quoted {
			return i
		}
	}
	return 0
}

func closingBracket(line []byte) int {
	depth := 0
	for i := 0; i < len(line); i++ {
		switch line[i] {
		case '\\':
			i++
		case '[':
			depth++
		case ']':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return 0
}

// isMark tells a mark from words that happen to stand in braces. A slip in a mark's name still counts, to be reported.
func isMark(content string) bool {
	if strings.HasPrefix(content, "#") || content == "-" || strings.HasPrefix(content, "- ") {
		return true
	}
	name, _, _ := strings.Cut(strings.ReplaceAll(content, "=", " "), " ")
	return name != "" && name == strings.ToLower(name) && closeToMarkName(name)
}
