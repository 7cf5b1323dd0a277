package pdf

import (
	"math"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

const (
	softHyphen        = '\u00AD'
	defaultMiterLimit = 10
)

// operators writes text and colours into a content stream, leaving out what is already set.
type operators struct {
	buffer
	// height turns layout's y, which grows downwards, into PDF's.
	height float64
	cmyk   bool

	fill, stroke       doc.Color
	hasFill, hasStroke bool
	style              lineStyle
	face               *face
	size               float64
	// inText says that a text object is open, and line is where its current line starts.
	inText bool
	line   layout.Point
}

func (o *operators) setFill(color doc.Color) {
	if !o.hasFill || o.fill != color {
		o.fill, o.hasFill = color, true
		o.color(color, "rg\n", "k\n")
	}
}

func (o *operators) setStroke(color doc.Color) {
	if !o.hasStroke || o.stroke != color {
		o.stroke, o.hasStroke = color, true
		o.color(color, "RG\n", "K\n")
	}
}

// lineStyle is how a path is stroked.
type lineStyle struct {
	width, miterLimit float64
	cap, join         int
}

func (o *operators) setLine(style lineStyle) {
	if o.style != style {
		o.style = style
		o.real(style.width).raw("w ").int(style.cap).raw("J ").int(style.join).raw("j ").real(style.miterLimit).raw("M\n")
	}
}

func (o *operators) color(c doc.Color, rgb, cmyk string) {
	if o.cmyk {
		o.real(float64(c.C)/100, float64(c.M)/100, float64(c.Y)/100, float64(c.K)/100).raw(cmyk)
	} else {
		o.real(float64(c.R)/255, float64(c.G)/255, float64(c.B)/255).raw(rgb)
	}
}

func (o *operators) endText() {
	if o.inText {
		o.raw("ET\n")
		o.inText = false
	}
}

// show paints a run of text. Its division is nil unless it holds part of a divided word.
func (o *operators) show(run *layout.Text, d *division, face *face, color doc.Color) {
	if !o.inText {
		o.raw("BT\n")
		o.inText, o.line = true, layout.Point{}
	}
	o.setFill(color)
	if o.face != face || o.size != run.Size {
		o.face, o.size = face, run.Size
		o.name(face.resource).real(run.Size).raw("Tf\n")
	}
	// Moves are relative, so they go between rounded places, lest the rounding add up.
	at := layout.Point{X: math.Round(run.At.X*100) / 100, Y: math.Round((o.height-run.At.Y)*100) / 100}
	o.real(at.X-o.line.X, at.Y-o.line.Y).raw("Td")
	o.line = at

	pen := pen{buffer: &o.buffer, face: face, previous: ' ', spacing: run.Spacing / run.Size * glyphUnits}
	switch {
	case d == nil:
		pen.write(run.Text, run.Hyphen)
	case d.whole:
		pen.writeAs(" ", run.Text, run.Hyphen)
	case d.word == "":
		pen.writeAs(" ", run.Text[:d.head], false)
		pen.write(run.Text[d.head:], run.Hyphen)
	default:
		pen.writeAs(" ", run.Text[:d.head], false)
		pen.write(run.Text[d.head:d.tail], false)
		pen.writeAs(d.word, run.Text[d.tail:], run.Hyphen)
	}
	o.raw("\n")
}

// pen writes the glyphs of one run. Kerning and word spacing become shifts between them, since PDF's own
// word spacing ignores codes of two bytes.
type pen struct {
	*buffer
	face     *face
	previous rune
	spacing  float64
	// owed is how far the next glyph belongs to the right of where a viewer would put it, in glyph units.
	owed float64
}

// writeAs writes text that search and copy are to take for other text.
func (p *pen) writeAs(actual, text string, hyphen bool) {
	if text != "" || hyphen {
		p.raw("/Span<</ActualText").text(actual).raw(">>BDC")
		p.write(text, hyphen)
		p.raw(" EMC")
	}
}

func (p *pen) write(text string, hyphen bool) {
	if text == "" && !hyphen {
		return
	}
	p.raw("[(")
	for _, r := range text {
		p.put(r)
	}
	if hyphen {
		p.put('-')
	}
	p.raw(")]TJ")
}

func (p *pen) put(r rune) {
	if r == softHyphen {
		return
	}
	p.owed += p.face.font.Kern(p.previous, r) * glyphUnits
	if p.owed > 0.5 || p.owed < -0.5 {
		shift := math.Round(p.owed)
		p.owed -= shift
		p.raw(")").int(-int(shift))
		p.data[len(p.data)-1] = '('
	}
	glyph := p.face.glyph(r)
	p.code(glyph.code)
	p.owed += float64(glyph.rest)
	if r == ' ' {
		p.owed += p.spacing
	}
	p.previous = r
}
