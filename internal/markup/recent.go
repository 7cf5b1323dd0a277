package markup

import (
	"hash/maphash"
	"sync"
	"sync/atomic"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

const (
	keptSources = 256
	// longestKept is in bytes, and bounds what the table holds on to. A letter has a quarter of it.
	longestKept = 16 << 10
)

// parsed is goldmark's tree of a source. Reading never changes it.
type parsed struct {
	text string
	root ast.Node
}

// recent has the trees of recent sources. Inserted values stand in a source by their index, so the letters of a mailing
// have but a few different ones among them.
var (
	recent     [keptSources]atomic.Pointer[parsed]
	recentSeed = sync.OnceValue(maphash.MakeSeed)
)

func (s *Source) syntax() ast.Node {
	slot := &recent[maphash.Bytes(recentSeed(), s.text)%keptSources]
	if known := slot.Load(); known != nil && known.text == string(s.text) {
		return known.root
	}
	root := markdown().Parse(text.NewReader(maskProse(s.text)), parser.WithContext(newContext(s)))
	if len(s.text) <= longestKept {
		slot.Store(&parsed{string(s.text), root})
	}
	return root
}
