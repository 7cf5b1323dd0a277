package main

import (
	"fmt"
	"maps"
	"os"
	"strings"

	"docgen/bench/peers"
	"docgen/render/doc"
)

// contender is one program on one job.
type contender struct {
	name string
	// every says in which rounds it runs, since the slowest would take minutes otherwise.
	every int
	// files is how many it makes in a run, and pdf is one of them.
	files int
	pdf   string
	run   func() (timing, error)

	runs  timings
	shown *printout
}

// race runs the contenders in turns, so that a busy moment of the machine hits all alike.
func race(rounds int, contenders []*contender) error {
	for round := range rounds {
		for _, c := range contenders {
			if round%c.every != 0 {
				continue
			}
			t, err := c.run()
			if err != nil {
				return err
			}
			c.runs = append(c.runs, t)
		}
	}
	return nil
}

// perFile gives the median milliseconds for one file.
func (c *contender) perFile() float64 { return 1000 * c.runs.wall() / float64(c.files) }

// verify reads the contenders' PDFs, and fails unless all show the document as the first does.
func (r *rig) verify(theme *doc.Theme, document *doc.Document, contenders []*contender) error {
	for _, c := range contenders {
		file, err := decoded[pdfFile](r.script("glyphs.py", c.pdf))
		if err != nil {
			return err
		}
		info, err := os.Stat(c.pdf)
		if err != nil {
			return err
		}
		c.shown = newPrintout(file, info.Size(), peers.PageOf(theme, document))
		if err = c.shown.hasExactly(peers.Words(document.Blocks)); err == nil {
			err = c.shown.matches(contenders[0].shown)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", c.pdf, err)
		}
	}
	return nil
}

// speedRows are the head and the rows that terms and letters share. The first contender is docgen.
func speedRows(contenders []*contender, unit string, decimals int) [][]string {
	return [][]string{
		row("", contenders, func(c *contender) string { return c.name }),
		row("Time"+unit, contenders, func(c *contender) string { return fmt.Sprintf("%.*f ms", decimals, c.perFile()) }),
		row("Multiple of docgen's", contenders, func(c *contender) string { return fmt.Sprintf("**%.1f**", c.perFile()/contenders[0].perFile()) }),
		row("Processor time"+unit, contenders, func(c *contender) string {
			return fmt.Sprintf("%.*f ms", decimals, 1000*c.runs.cpu()/float64(c.files))
		}),
		row("Runs", contenders, func(c *contender) string { return fmt.Sprint(len(c.runs)) }),
		row("Pages", contenders, func(c *contender) string { return fmt.Sprint(c.shown.pages) }),
		row("Size", contenders, func(c *contender) string { return fmt.Sprintf("%d KiB", (c.shown.bytes+512)>>10) }),
	}
}

// peerFiles gives a document's two sources under a name, and the files that they need beside them.
func peerFiles(name string, theme *doc.Theme, document *doc.Document) (map[string][]byte, error) {
	typst, err := peers.Typst(theme, document)
	if err != nil {
		return nil, err
	}
	html, err := peers.HTML(theme, document)
	files := map[string][]byte{name + ".typ": []byte(typst.Text), name + ".html": []byte(html.Text), "style.css": []byte(peers.StyleSheet(theme, document))}
	for _, font := range []doc.FontFile{theme.Fonts.Regular, theme.Fonts.Bold, theme.Fonts.Italic, theme.Fonts.BoldItalic} {
		files[font.Name] = font.Data
	}
	maps.Copy(files, typst.Pictures)
	return files, err
}

// warmUp is a document with another's letterhead and none of its text. A peer sets it before the clock starts.
func warmUp(like *doc.Document) *doc.Document {
	short := *like
	text := doc.Plain(strings.Repeat("Donaudampfschifffahrtsgesellschaften befördern Ausflugsgäste. ", 20))
	short.Blocks = []doc.Block{
		&doc.Heading{Level: 1, Text: doc.Plain("Probe")},
		&doc.Group{Look: doc.Look{Align: doc.Justify}, Blocks: []doc.Block{&doc.Paragraph{Text: text}}},
	}
	return &short
}
