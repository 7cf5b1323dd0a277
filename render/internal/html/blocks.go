package html

import (
	"encoding/base64"
	"errors"
	"fmt"
	"strings"

	"docgen/render/doc"
	"docgen/render/internal/picture"
	"docgen/render/internal/unpaged"
)

const deepestHeading = 6

// blocks opens a section at each heading below the title, and closes them all at the end of the list.
func (w *writer) blocks(blocks []doc.Block) {
	var open []int
	closeFrom := func(level int) {
		for len(open) > 0 && open[len(open)-1] >= level {
			open = open[:len(open)-1]
			w.raw("</section>\n")
		}
	}
	for _, block := range blocks {
		if heading, ok := block.(*doc.Heading); ok && !w.inLetterhead {
			if closeFrom(heading.Level); heading != w.title {
				open = append(open, heading.Level)
				w.raw("<section>\n")
			}
		}
		w.block(block)
	}
	closeFrom(0)
}

func (w *writer) block(block doc.Block) {
	switch b := block.(type) {
	case *doc.Heading:
		w.heading(b)
	case *doc.Paragraph:
		if text := unpaged.Text(b.Text); len(text) > 0 {
			w.raw("<p>")
			w.text(text)
			w.raw("</p>\n")
		}
	case *doc.List:
		w.list(b)
	case *doc.Table:
		w.table(b, nil)
	case *doc.FieldRow:
		w.fieldRow(b)
	case *doc.Chart:
		w.chart(b)
	case *doc.Picture:
		w.picture(b)
	case *doc.Preformatted:
		w.printf("<pre>\n%s</pre>\n", strings.Join(b.Lines, "\n"))
	case *doc.Rule:
		w.raw("<hr>\n")
	case *doc.Break:
		if b.Page {
			w.raw("<div class=\"page-break\"></div>\n")
		}
	case *doc.Group:
		w.group(b)
	case *doc.Box:
		if b.Kind == doc.QuoteBox {
			w.container("blockquote", "", b.Look, "", b.Blocks)
		} else {
			w.container("div", "box "+string(b.Kind), b.Look, "", b.Blocks)
		}
	case *doc.Columns:
		// One column: in a window that scrolls, a second would send the reader back up.
		w.container("div", "", b.Look, "", b.Blocks)
	case *doc.Placed:
		w.container("div", "placed", b.Look, "", b.Blocks)
	case *doc.Row:
		w.raw("<div class=\"row\">\n")
		for _, cell := range b.Cells {
			w.container("div", "", cell.Look, share(cell.Width), cell.Blocks)
		}
		w.raw("</div>\n")
	default:
		w.fault(doc.Fault{Pos: block.Position(), Message: fmt.Sprintf("a web page cannot show a %T", block)})
	}
}

// share gives the style for a part of a row. Zero counts as 1, which is the style sheet's default.
func share(width float64) string {
	if width == 0 || width == 1 {
		return ""
	}
	return fmt.Sprintf("flex-grow:%g", width)
}

func (w *writer) group(group *doc.Group) {
	class := ""
	if group.Keep {
		class = "keep"
	}
	w.container("div", class, group.Look, "", group.Blocks)
}

func (w *writer) container(element, class string, look doc.Look, style string, blocks []doc.Block) {
	w.printf("<%s", element)
	classes := strings.Fields(fmt.Sprint(class, " ", look.Size, " ", look.Align, " ", look.Tone))
	w.attribute("class", strings.Join(classes, " "))
	w.attribute("style", style)
	w.raw(">")
	w.blocks(blocks)
	w.printf("</%s>\n", element)
}

func (w *writer) heading(heading *doc.Heading) {
	element, class := "p", "heading"
	if !w.inLetterhead {
		element, class = fmt.Sprintf("h%d", w.rank(heading)), ""
	}
	w.printf("<%s", element)
	w.attribute("class", class)
	w.attribute("id", w.ids.clause(heading.ID, heading.Number))
	w.raw(">")
	if heading.Number.Label != "" {
		w.printf(`<span class="number">%s</span> `, heading.Number.Label)
	}
	w.text(unpaged.Text(heading.Text))
	w.printf("</%s>\n", element)
}

// rank numbers headings by their nesting, so that a document has one h1 and skips no rank.
func (w *writer) rank(heading *doc.Heading) int {
	for len(w.levels) > 0 && w.levels[len(w.levels)-1] >= heading.Level {
		w.levels = w.levels[:len(w.levels)-1]
	}
	if heading == w.title {
		return 1
	}
	w.levels = append(w.levels, heading.Level)
	return min(1+len(w.levels), deepestHeading)
}

// list writes the numbers of clauses as text, so that they are found, copied and read aloud as printed.
func (w *writer) list(list *doc.List) {
	element := "ul"
	if list.Ordered {
		element = "ol"
		longest := 0
		for _, item := range list.Items {
			longest = max(longest, len([]rune(item.Number.Label)))
		}
		// Safari takes a list without markers for no list, unless it has the role.
		w.printf("<ol class=\"clauses\" role=\"list\" style=\"--label:%d\">\n", longest)
	} else {
		w.raw("<ul>\n")
	}
	for _, item := range list.Items {
		w.raw("<li")
		w.attribute("id", w.ids.clause(item.ID, item.Number))
		w.raw(">")
		if item.Number.Label != "" {
			w.printf(`<span class="number">%s</span> `, item.Number.Label)
		}
		w.blocks(item.Blocks)
		w.raw("</li>\n")
	}
	w.printf("</%s>\n", element)
}

func (w *writer) picture(source *doc.Picture) {
	read, err := picture.Read(source)
	if faults, refused := errors.AsType[doc.Faults](err); refused {
		w.fault(faults...)
		return
	}
	const pixelsPerPoint, pixelsPerMM = 96.0 / 72, 96 / 25.4
	height := read.Height * pixelsPerPoint
	if source.Height > 0 {
		height = source.Height * pixelsPerMM
	}
	mediaType, data := read.Web()
	w.printf("<p><img alt=\"%s\" width=\"%.0f\" height=\"%.0f\" src=\"data:%s;base64,%s\"></p>\n",
		source.Alt, max(height*read.Width/read.Height, 1), max(height, 1), mediaType, base64.StdEncoding.EncodeToString(data))
}
