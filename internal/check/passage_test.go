package check

import (
	"strings"
	"testing"

	"docgen/render/doc"
)

func TestColumnsInALongPassage(t *testing.T) {
	text := strings.Repeat("Größe € ", 1000)
	p, column := newPassage(doc.Text{{Text: text, Pos: doc.Pos{Column: 1}}}), 1
	for offset := range text {
		if got := p.pos(offset).Column; got != column {
			t.Fatalf("byte %d is in column %d, want %d", offset, got, column)
		}
		column++
	}
}
