package peers

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"docgen/render/doc"
)

//go:embed style.typ
var typstStyle string

// Typst writes a document as Typst.
func Typst(theme *doc.Theme, document *doc.Document) (Source, error) {
	w := newWriter(typst{}, theme, document)
	first, later, footer := w.letterhead(document)
	m, c := theme.Margins, theme.Colors
	var out strings.Builder
	fmt.Fprintf(&out, "#let look = (title: %s, size: %gpt, small: %gpt, leading: %gem, space: %gem, above: %gpt, gap: %gmm,\n",
		quoted(document.Title), w.Size, theme.Sizes.Small, theme.Leading, w.paragraphSpace, w.headingSpace*w.Size, theme.ColumnGap)
	fmt.Fprintf(&out, "  text: rgb(%q), accent: rgb(%q), tint: rgb(%q), rule: rgb(%q),\n", c.Text.Hex(), c.Accent.Hex(), c.Tint.Hex(), c.Rule.Hex())
	fmt.Fprintf(&out, "  left: %gmm, right: %gmm, head: %gmm, foot: %gmm, first-top: %gpt, top: %gpt, bottom: %gpt, folds: (%s))\n",
		m.Left, m.Right, m.Top, m.Bottom, w.FirstTop, w.Top, w.Bottom, each(document.FoldMarks, "%gmm,"))
	fmt.Fprintf(&out, "#let look = (..look, first: [%s], later: [%s], footer: [%s])\n%s\n%s", first, later, footer, typstStyle, w.blocks(document.Blocks))
	return Source{Text: out.String(), Pictures: w.pictures}, w.err
}

// Templates turns letters into what a user of Typst would write: a template for each kind of letter, to be saved as
// 0.typ, 1.typ and so on, and for each letter a call with the texts that differ. Typst can then reuse all the rest.
func Templates(letters []string) (templates, calls []string) {
	literal := regexp.MustCompile(`#("(?:[^"\\]|\\.)*")`)
	kinds := map[string][]int{}
	var order []string
	texts := make([][]string, len(letters))
	for i, letter := range letters {
		shape := literal.ReplaceAllString(letter, "\x00")
		if kinds[shape] == nil {
			order = append(order, shape)
		}
		kinds[shape], texts[i] = append(kinds[shape], i), literal.FindAllString(letter, -1)
	}
	calls = make([]string, len(letters))
	for kind, shape := range order {
		members, pieces := kinds[shape], strings.Split(shape, "\x00")
		template, holes := "#let letter(..data) = [\n"+pieces[0], 0
		for at, text := range texts[members[0]] {
			if slices.ContainsFunc(members, func(i int) bool { return texts[i][at] != text }) {
				text, holes = fmt.Sprintf("#data.at(%d)", holes), holes+1
				for _, i := range members {
					calls[i] += texts[i][at][1:] + ","
				}
			}
			template += text + pieces[at+1]
		}
		templates = append(templates, template+"]\n")
		for _, i := range members {
			calls[i] = fmt.Sprintf("#import \"%d.typ\": letter\n#letter(%s)\n", kind, calls[i])
		}
	}
	return templates, calls
}

func each[T any](values []T, format string) string {
	var out strings.Builder
	for _, value := range values {
		fmt.Fprintf(&out, format, value)
	}
	return out.String()
}

func quoted(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}

type typst struct{}

func (typst) words(span doc.Span) string {
	switch span.Kind {
	case doc.LineBreak:
		return "#linebreak()"
	case doc.PageNumber:
		return "#context{counter(page).display()}"
	case doc.PageCount:
		return "#context{counter(page).final().first()}"
	}
	return "#" + quoted(span.Text)
}

func (typst) styled(style doc.Style, inner string) string {
	if style.Has(doc.Bold) {
		inner = "#strong[" + inner + "]"
	}
	if style.Has(doc.Italic) {
		inner = "#emph[" + inner + "]"
	}
	return inner
}

func (typst) link(link *doc.Link, inner string) string {
	if link.URL != "" {
		return "#link(" + quoted(link.URL) + ")[" + inner + "]"
	}
	return "#link(<" + link.ID + ">)[" + inner + "]"
}

func (typst) anchor(id string) string       { return "#metadata(none)<" + id + ">" }
func (typst) paragraph(inner string) string { return "#par[" + inner + "]" }
func (typst) rule() string                  { return "#line(length: 100%, stroke: 0.4pt + look.rule)" }
func (typst) pageBreak() string             { return "#pagebreak(weak: true)" }

func (typst) indented(by float64, inner string) string {
	return fmt.Sprintf("#pad(left: %.3fpt)[%s]", by, inner)
}

func (typst) heading(level int, size, gutter float64, label, inner string) string {
	if label == "" {
		gutter = 0
	}
	return fmt.Sprintf("#section(%d, %.3fpt, %.3fpt)[%s][%s]", level, size, gutter, label, inner)
}

func (typst) list(_ bool, gutter float64, labels, items []string) string {
	return fmt.Sprintf("#clauses(%.3fpt, (%s))%s", gutter, each(labels, "[%s],"), each(items, "[%s]"))
}

func (typst) table(columns []doc.Column, head []string, rows []tableRow) string {
	var widths, aligns, cells string
	for i, column := range columns {
		switch {
		case column.Width > 0:
			widths += fmt.Sprintf("%gfr,", column.Width)
		case i == 0:
			widths += "1fr,"
		default:
			widths += "auto,"
		}
		aligns += side(column.Align) + ","
	}
	if head != nil {
		cells = "table.header(" + each(head, "table.cell(fill: look.tint, strong[%s]),") + "),"
	}
	for _, row := range rows {
		switch row.kind {
		case doc.Band:
			cells += fmt.Sprintf("table.cell(colspan: %d, strong[%s]),\n", len(columns), row.cells[0])
		default:
			cells += each(row.cells, "[%s],") + "\n"
		}
	}
	return fmt.Sprintf("#table(columns: (%s), align: (%s), %s)", widths, aligns, cells)
}

// side names an alignment as both peers do. Neither can set figures on their comma.
func side(align doc.Align) string {
	switch align {
	case doc.Right, doc.Decimal:
		return "right"
	case doc.Center:
		return "center"
	}
	return "left"
}

func (typst) picture(p *doc.Picture) string {
	return fmt.Sprintf("#image(%s, height: %gmm, alt: %s)", quoted(p.Name), p.Height, quoted(p.Alt))
}

func (typst) look(size float64, align doc.Align, color, inner string) string {
	var rules string
	if size > 0 {
		rules += fmt.Sprintf("#set text(size: %gpt);", size)
	}
	if color != "" {
		rules += "#set text(fill: rgb(" + strconv.Quote(color) + "));"
	}
	if align != "" {
		rules += fmt.Sprintf("#set par(justify: %t);#set align(%s);", align == doc.Justify, side(align))
	}
	return "#[" + rules + inner + "]"
}

func (typst) box(kind doc.BoxKind, inner string) string {
	if kind == doc.TintBox {
		return "#boxed(fill: look.tint)[" + inner + "]"
	}
	return "#boxed(stroke: 0.7pt + look.accent)[" + inner + "]"
}

func (typst) columns(count int, inner string) string {
	return fmt.Sprintf("#columns(%d, gutter: look.gap)[%s]", count, inner)
}

func (typst) row(shares []float64, cells []string) string {
	return fmt.Sprintf("#grid(columns: (%s), column-gutter: look.gap)%s", each(shares, "%gfr,"), each(cells, "[%s]"))
}

func (typst) placed(x, y, width, height float64, inner string) string {
	return fmt.Sprintf("#placed(%.3fpt, %.3fpt, %.3fpt, %.3fpt)[%s]", x, y, width, height, inner)
}

func (typst) space(height float64) string { return fmt.Sprintf("#v(%.3fpt)", height) }
