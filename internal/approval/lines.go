package approval

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode"

	"docgen/render/doc"
)

// indent stands before a line once for each clause that holds it.
const indent = "  "

// documentLines gives the title, the letterhead, the text and the footnotes.
func documentLines(d *doc.Document) []string {
	w := &lineWriter{inLetterhead: true}
	w.add(d.Title)
	w.blocks(d.Header)
	w.blocks(d.RunningHeader)
	w.blocks(d.Footer)
	w.inLetterhead = false
	w.blocks(d.Blocks)
	for _, note := range d.Footnotes {
		w.labelled("["+note.Mark+"]", note.Blocks)
	}
	return w.lines
}

type lineWriter struct {
	lines []string
	depth int
	// label waits for the first line of its clause.
	label        string
	inLetterhead bool
}

func (w *lineWriter) add(words ...string) {
	if line := plain(w.label + " " + strings.Join(words, " ")); line != "" {
		w.lines, w.label = append(w.lines, strings.Repeat(indent, w.depth)+line), ""
	}
}

func (w *lineWriter) labelled(label string, blocks []doc.Block) {
	w.add()
	w.depth++
	w.label = label
	w.blocks(blocks)
	w.add()
	w.depth--
}

func (w *lineWriter) blocks(blocks []doc.Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case *doc.Heading:
			w.add(b.Number.Label, words(b.Text))
		case *doc.Paragraph:
			w.add(words(b.Text))
		case *doc.Preformatted:
			for _, line := range b.Lines {
				w.add(line)
			}
		case *doc.List:
			for _, item := range b.Items {
				if b.Ordered {
					w.labelled(item.Number.Label, item.Blocks)
				} else {
					w.labelled("-", item.Blocks)
				}
			}
		case *doc.Table:
			w.table(b)
		case *doc.Chart:
			w.chart(b)
		case *doc.FieldRow:
			for _, field := range b.Fields {
				w.field(field)
			}
		case *doc.Picture:
			w.picture(b)
		default:
			for children := range doc.Children(block) {
				w.blocks(children)
			}
		}
	}
}

func (w *lineWriter) table(table *doc.Table) {
	rows := table.Rows
	if table.Head != nil {
		rows = append([]doc.TableRow{*table.Head}, rows...)
	}
	for _, row := range rows {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			inner := lineWriter{inLetterhead: w.inLetterhead}
			inner.blocks(cell.Blocks)
			cells[i] = strings.Join(inner.lines, " ")
		}
		w.add(strings.Join(cells, " | "))
	}
}

func (w *lineWriter) chart(chart *doc.Chart) {
	head := []string{chart.Title}
	for _, series := range chart.Series {
		head = append(head, "|", series.Title, series.Note)
	}
	w.add(head...)
	for i, category := range chart.Categories {
		row := []string{category}
		for _, series := range chart.Series {
			row = append(row, "|", series.Figures[i].Text)
		}
		w.add(row...)
	}
}

func (w *lineWriter) field(field doc.Field) {
	switch {
	case field.Kind != doc.TickField && field.Kind != doc.ChoiceField:
		w.add(words(field.Label), "____", field.Value, field.Unit)
	case field.On():
		w.add("[x]", words(field.Label))
	default:
		w.add("[ ]", words(field.Label))
	}
}

// picture counts a picture in the text, which may show words. One in the letterhead is a logo, and part of the look.
func (w *lineWriter) picture(picture *doc.Picture) {
	if !w.inLetterhead {
		// Git may give an SVG other line ends on Windows.
		w.add(fmt.Sprintf("[Bild %x]", sha256.Sum256(bytes.ReplaceAll(picture.Data, []byte("\r\n"), []byte("\n")))), picture.Alt)
	}
}

// words gives a text with the address of each link that does not show it.
func words(text doc.Text) string {
	var b strings.Builder
	linkStart := 0
	for i, span := range text {
		if i == 0 || span.Link != text[i-1].Link {
			linkStart = b.Len()
		}
		switch span.Kind {
		case doc.PageNumber:
			b.WriteString("{page}")
		case doc.PageCount:
			b.WriteString("{pages}")
		case doc.FootnoteMark:
			b.WriteString("[" + span.Text + "]")
		default:
			b.WriteString(span.Text)
		}
		ends := i+1 == len(text) || text[i+1].Link != span.Link
		if ends && span.Link != nil && span.Link.URL != "" && !shows(b.String()[linkStart:], span.Link.URL) {
			b.WriteString(" <" + span.Link.URL + ">")
		}
	}
	return b.String()
}

// shows reports whether a link's words are its address, so that it does not matter whether docgen makes them a link.
func shows(words, address string) bool {
	_, rest, _ := strings.Cut(address, ":")
	words = plain(words)
	return words == address || words == strings.TrimPrefix(rest, "//")
}

// plain takes out what only steers line breaks.
func plain(s string) string {
	return strings.Join(strings.FieldsFunc(strings.Map(func(r rune) rune {
		switch r {
		case '\u00ad', '\u200b', '\u2060':
			return -1
		case '\u2011':
			return '-'
		}
		return r
	}, s), unicode.IsSpace), " ")
}
