package peers

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"strings"

	"docgen/render/doc"
)

//go:embed style.css
var styleSheet string

// StyleSheet gives the CSS that goes with a document's HTML. It stands apart so that it is parsed once for all letters.
func StyleSheet(theme *doc.Theme, document *doc.Document) string {
	p, m, c := PageOf(theme, document), theme.Margins, theme.Colors
	var pairs []string
	for name, value := range map[string]float64{
		"size": p.Size, "small": theme.Sizes.Small, "above": p.headingSpace * p.Size, "gap": theme.ColumnGap * mm,
		"left": m.Left * mm, "right": m.Right * mm, "head": m.Top * mm, "foot": m.Bottom * mm,
		"first-top": p.FirstTop, "top": p.Top, "bottom": p.Bottom,
	} {
		pairs = append(pairs, "{"+name+"}", fmt.Sprintf("%.3fpt", value))
	}
	return strings.NewReplacer(append(pairs,
		"{leading}", fmt.Sprint(theme.Leading), "{space}", fmt.Sprintf("%gem", p.paragraphSpace),
		"{text}", c.Text.Hex(), "{accent}", c.Accent.Hex(), "{tint}", c.Tint.Hex(), "{rule}", c.Rule.Hex(),
	)...).Replace(styleSheet)
}

// HTML writes a document as HTML for WeasyPrint.
func HTML(theme *doc.Theme, document *doc.Document) (Source, error) {
	w := newWriter(hypertext{}, theme, document)
	first, later, footer := w.letterhead(document)
	return Source{Pictures: w.pictures, Text: fmt.Sprintf(
		"<!DOCTYPE html><html lang=de><meta charset=utf-8><title>%s</title>\n<div id=first>%s</div><div id=later>%s</div><div id=footer>%s</div>\n%s",
		html.EscapeString(document.Title), first, later, footer, w.blocks(document.Blocks),
	)}, w.err
}

type hypertext struct{}

func (hypertext) words(span doc.Span) string {
	switch span.Kind {
	case doc.LineBreak:
		return "<br>"
	case doc.PageNumber:
		return "<span class=page></span>"
	case doc.PageCount:
		return "<span class=pages></span>"
	}
	return html.EscapeString(span.Text)
}

func (hypertext) styled(style doc.Style, inner string) string {
	if style.Has(doc.Bold) {
		inner = "<b>" + inner + "</b>"
	}
	if style.Has(doc.Italic) {
		inner = "<i>" + inner + "</i>"
	}
	return inner
}

func (hypertext) link(link *doc.Link, inner string) string {
	return `<a href="` + html.EscapeString(cmp.Or(link.URL, "#"+link.ID)) + `">` + inner + "</a>"
}

func (hypertext) anchor(id string) string       { return `<span id="` + id + `"></span>` }
func (hypertext) paragraph(inner string) string { return "<p>" + inner + "</p>" }
func (hypertext) rule() string                  { return "<hr>" }
func (hypertext) pageBreak() string             { return `<div style="break-after:page"></div>` }

func (hypertext) indented(by float64, inner string) string {
	return fmt.Sprintf(`<div style="margin-left:%.3fpt">%s</div>`, by, inner)
}

func hanging(gutter float64, label string) string {
	return fmt.Sprintf(`<span class=number style="width:%.3fpt;margin-left:-%.3[1]fpt">%s</span>`, gutter, label)
}

func (hypertext) heading(level int, size, gutter float64, label, inner string) string {
	if label == "" {
		return fmt.Sprintf(`<h%d style="font-size:%.3fpt">%s</h%[1]d>`, level, size, inner)
	}
	return fmt.Sprintf(`<h%d style="font-size:%.3fpt;margin-left:%.3fpt">%s</h%[1]d>`, level, size, gutter, hanging(gutter, label)+inner)
}

func (hypertext) list(_ bool, gutter float64, labels, items []string) string {
	out := fmt.Sprintf(`<ol style="margin-left:%.3fpt">`, gutter)
	for i, item := range items {
		out += "<li>" + strings.Replace(item, "<p>", "<p>"+hanging(gutter, labels[i]), 1)
	}
	return out + "</ol>"
}

func (hypertext) table(columns []doc.Column, head []string, rows []tableRow) string {
	line := func(tag string, cells []string) string {
		out := "<tr>"
		for i, cell := range cells {
			out += fmt.Sprintf("<%s class=%s>%s", tag, side(columns[i].Align), cell)
		}
		return out + "\n"
	}
	out := "<table>"
	if head != nil {
		out += "<thead>" + line("th", head) + "<tbody>"
	}
	for _, row := range rows {
		if row.kind == doc.Band {
			out += fmt.Sprintf("<tr><td colspan=%d><b>%s</b>\n", len(columns), row.cells[0])
		} else {
			out += line("td", row.cells)
		}
	}
	return out + "</table>"
}

func (hypertext) picture(p *doc.Picture) string {
	return fmt.Sprintf(`<img src="%s" alt="%s" style="height:%gmm">`, html.EscapeString(p.Name), html.EscapeString(p.Alt), p.Height)
}

func (hypertext) look(size float64, align doc.Align, color, inner string) string {
	var style string
	if size > 0 {
		style += fmt.Sprintf("font-size:%gpt;", size)
	}
	if color != "" {
		style += "color:" + color + ";"
	}
	if align != "" {
		style += "text-align:" + string(align)
	}
	return `<div style="` + style + `">` + inner + "</div>"
}

func (hypertext) box(kind doc.BoxKind, inner string) string {
	return fmt.Sprintf(`<div class="box %s">%s</div>`, kind, inner)
}

func (hypertext) columns(count int, inner string) string {
	return fmt.Sprintf(`<div class=columns style="column-count:%d">%s</div>`, count, inner)
}

func (hypertext) row(shares []float64, cells []string) string {
	out := "<div class=row>"
	for i, cell := range cells {
		out += fmt.Sprintf(`<div style="flex:%g 0 0">%s</div>`, shares[i], cell)
	}
	return out + "</div>"
}

func (hypertext) placed(x, y, width, height float64, inner string) string {
	return fmt.Sprintf(`<div class=placed style="left:%.3fpt;top:%.3fpt;width:%.3fpt;height:%.3fpt">%s</div>`, x, y, width, height, inner)
}

func (hypertext) space(height float64) string {
	return fmt.Sprintf(`<div style="height:%.3fpt"></div>`, height)
}
