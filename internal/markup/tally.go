package markup

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// tally counts for one run of the parser.
type tally struct {
	source                          *Source
	signs, markers, cells, searched int
	// block is the one whose signs are being counted.
	block      ast.Node
	blockSigns int
}

func newContext(source *Source) parser.Context {
	context := parser.NewContext()
	context.Set(tallyKey, &tally{source: source})
	return context
}

func (t *tally) sign(block ast.Node, offset int) {
	const hint = `divide the text into paragraphs; to print such a sign, put \ before it`
	if block != t.block {
		t.block, t.blockSigns = block, 0
	}
	if t.blockSigns++; t.blockSigns > maxParagraphSigns {
		stop(t.source.pos(offset), hint, "the paragraph has more than %d brackets, stars, underscores and backticks", maxParagraphSigns)
	}
	if t.signs++; t.signs > maxSigns {
		stop(t.source.pos(offset), splitHint, "the document has more than %d brackets, stars, underscores and backticks", maxSigns)
	}
}

// counter sees each paragraph and each opening sign before goldmark's own parsers do, and changes nothing.
type counter struct{}

func (counter) Trigger() []byte { return []byte("[]<*_`!{") }

func (counter) Parse(block ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	line, segment := reader.PeekLine()
	t := pc.Get(tallyKey).(*tally)
	if line[0] != ']' && line[0] != '!' || bytes.HasPrefix(line, []byte("![")) {
		t.sign(block, segment.Start)
	}
	if bytes.HasPrefix(line, []byte("](")) || line[0] == '`' {
		if t.searched += block.Lines().At(block.Lines().Len()-1).Stop - segment.Start; t.searched > maxSearch {
			stop(t.source.pos(segment.Start), "divide the text into paragraphs", "the paragraph is too long for so many links or code spans")
		}
	}
	return nil
}

func (counter) Transform(paragraph *ast.Paragraph, reader text.Reader, pc parser.Context) {
	t, lines := pc.Get(tallyKey).(*tally), paragraph.Lines()
	for i := range lines.Len() {
		segment := lines.At(i)
		line := bytes.TrimSpace(reader.Source()[segment.Start:segment.Stop])
		if bytes.HasPrefix(line, []byte("[")) && bytes.Contains(line, []byte("]:")) { // may define a link
			t.sign(paragraph, segment.Start)
		}
		if i == 0 || len(bytes.Trim(line, "|-: \t")) > 0 || !bytes.Contains(line, []byte("-")) {
			continue
		}
		pos := t.source.pos(lines.At(i - 1).Start)
		columns := bytes.Count(bytes.Trim(line, "|"), []byte("|")) + 1
		if columns > maxColumns {
			stop(pos, "split the table", "the table has more than %d columns", maxColumns)
		}
		if t.cells += columns * (lines.Len() - i - 1); t.cells > maxCells {
			stop(pos, splitHint, "the document's tables have more than %d cells", maxCells)
		}
	}
}

// markerCounter is to the markers at the start of a line what counter is to signs.
type markerCounter struct{ containerParser }

func (markerCounter) Trigger() []byte { return []byte(">-+*[0123456789") }

func (markerCounter) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	t := pc.Get(tallyKey).(*tally)
	_, segment := reader.Position()
	if len(pc.OpenedBlocks()) > 3*maxNesting { // a level of a list is two blocks, and the reader counts exactly
		refuseNesting(t.source.pos(segment.Start))
	}
	if t.markers++; t.markers > maxAllMarkers {
		stop(t.source.pos(segment.Start), splitHint, "the document has more than %d lists, items and quotes", maxAllMarkers)
	}
	return nil, parser.NoChildren
}
