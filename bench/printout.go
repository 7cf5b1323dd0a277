package main

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"docgen/bench/peers"
)

const (
	pageHeight = 297 * 72 / 25.4
	// tolerance is how far two measures may differ and count as one, in points.
	tolerance = 0.3
	// edgeShare is the share of all lines that must start or end at one place to make it an edge of the text.
	edgeShare = 0.1
)

// pdfFile is what python/glyphs.py reads from a PDF.
type pdfFile struct {
	Pages [][]glyph
	Links int
	Tags  map[string]int
}

type glyph struct {
	Text, Font                  string
	Size, Left, Right, Baseline float64
}

func (g glyph) isSpace() bool { return strings.TrimSpace(g.Text) == "" }

// line is a row of glyphs, from its first visible one to its last.
type line []glyph

// printout is what one program made of a document.
type printout struct {
	pages, links int
	bytes        int64
	tags         map[string]int
	// lines are those between header and footer, in the order of painting. Letterhead is the rest of the first page.
	lines      []line
	letterhead string
}

func newPrintout(file pdfFile, bytes int64, page peers.Page) *printout {
	p := &printout{pages: len(file.Pages), links: file.Links, tags: file.Tags, bytes: bytes}
	for i, glyphs := range file.Pages {
		top := page.Top
		if i == 0 {
			top = page.FirstTop
		}
		var body []glyph
		for _, g := range glyphs {
			if g.Baseline > top && g.Baseline < pageHeight-page.Bottom+page.Size/2 {
				body = append(body, g)
			} else if i == 0 {
				p.letterhead += g.Text
			}
		}
		p.lines = append(p.lines, linesOf(body)...)
	}
	return p
}

func linesOf(glyphs []glyph) []line {
	var lines []line
	var current line
	for _, g := range append(glyphs, glyph{Baseline: -1}) {
		if len(current) > 0 && math.Abs(g.Baseline-current[0].Baseline) > tolerance {
			for current[len(current)-1].isSpace() {
				current = current[:len(current)-1]
			}
			lines, current = append(lines, current), nil
		}
		if len(current) > 0 || !g.isSpace() {
			current = append(current, g)
		}
	}
	return lines
}

func isHyphen(r rune) bool { return strings.ContainsRune("-\u00ad\u2010\u2011", r) }

// squeezed drops what depends on where the lines end.
func squeezed(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || isHyphen(r) {
			return -1
		}
		return r
	}, text)
}

// hasExactly fails unless the pages show each of the pieces once, and nothing else. Their order is free, since WeasyPrint
// paints placed frames last.
func (p *printout) hasExactly(pieces []string) error {
	var shown strings.Builder
	for _, line := range p.lines {
		for _, g := range line {
			shown.WriteString(g.Text)
		}
	}
	rest := squeezed(shown.String())
	for _, piece := range pieces {
		before, after, found := strings.Cut(rest, squeezed(piece))
		if !found {
			return fmt.Errorf("the pages lack %q", piece)
		}
		rest = before + after
	}
	if rest != "" {
		return fmt.Errorf("the pages have %q too", rest)
	}
	return nil
}

// face names a font without the prefix of its subset, and however its program spells it.
func (g glyph) face() string {
	name := strings.ToLower(squeezed(g.Font[strings.LastIndex(g.Font, "+")+1:]))
	return fmt.Sprintf("%s %.1f pt", strings.TrimSuffix(strings.TrimSuffix(name, ","), "regular"), g.Size)
}

// faces counts the visible characters in each font and size.
func (p *printout) faces() map[string]int {
	counts := map[string]int{}
	for _, line := range p.lines {
		for _, g := range line {
			if squeezed(g.Text) != "" {
				counts[g.face()]++
			}
		}
	}
	return counts
}

// edges gives the places at which at least a share of the lines start, or end. They are the text's margins and columns.
func (p *printout) edges(of func(line) float64, share float64) []float64 {
	var places []float64
	for _, line := range p.lines {
		// A sign at the end may hang into the margin.
		if strings.ContainsFunc(line[len(line)-1].Text, unicode.IsLetter) {
			places = append(places, of(line))
		}
	}
	slices.Sort(places)
	var edges []float64
	for from := 0; from < len(places); {
		to, _ := slices.BinarySearch(places, places[from]+tolerance)
		if float64(to-from) < share*float64(len(places)) {
			from++
			continue
		}
		edges, from = append(edges, places[(from+to)/2]), to
	}
	return edges
}

func (l line) left() float64  { return l[0].Left }
func (l line) right() float64 { return l[len(l)-1].Right }

// matches fails unless the printout has the fonts, sizes, text edges, letterhead, links and structure of another.
func (p *printout) matches(model *printout) error {
	if !maps.Equal(p.faces(), model.faces()) {
		return fmt.Errorf("the characters by font are %v, and not %v", p.faces(), model.faces())
	}
	for _, side := range []func(line) float64{line.left, line.right} {
		own, wanted := p.edges(side, edgeShare/2), model.edges(side, edgeShare)
		for _, edge := range wanted {
			if !slices.ContainsFunc(own, func(place float64) bool { return math.Abs(place-edge) <= tolerance }) {
				return fmt.Errorf("the text's edges are %.1f, and not %.1f", own, wanted)
			}
		}
	}
	letters := func(text string) []rune {
		return slices.Sorted(slices.Values(slices.DeleteFunc([]rune(text), func(r rune) bool { return !unicode.IsLetter(r) })))
	}
	if !slices.Equal(letters(p.letterhead), letters(model.letterhead)) {
		return fmt.Errorf("the letterhead is %q, and not %q", p.letterhead, model.letterhead)
	}
	// A link that wraps has an area in each line.
	if difference := p.links - model.links; 4*max(difference, -difference) > model.links {
		return fmt.Errorf("there are %d link areas, and not about %d", p.links, model.links)
	}
	// WeasyPrint repeats the tag of an item that goes on in the next column.
	for _, role := range []string{"LI", "Table", "TR"} {
		if p.tags[role] < model.tags[role] || len(p.tags) == 0 {
			return fmt.Errorf("there are %d %s tags, and not %d", p.tags[role], role, model.tags[role])
		}
	}
	return nil
}
