package importer

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/importer/source"
)

// writer writes Markdown with each paragraph on one line.
type writer struct {
	*text
	out   strings.Builder
	lines int
	// notes holds the id of each footnote by its link.
	notes map[int32]string
}

func (t *text) write() string {
	w := &writer{text: t, notes: map[int32]string{}}
	w.frontMatter()
	for _, b := range t.blocks {
		for _, p := range b.texts {
			if p.note != 0 {
				w.notes[p.note] = strings.Repeat("*", boolTo(t.src.Links[p.note].Starred)) + strconv.Itoa(len(w.notes)+1)
			}
		}
	}
	for i, b := range t.blocks {
		if w.lines > 0 && (i == 0 || b.kind != bullet || t.blocks[i-1].kind != bullet) {
			w.line("", "")
		}
		b.writtenLine = w.lines + 1
		w.block(b)
	}
	for _, b := range t.blocks {
		for _, p := range b.texts {
			if p.note != 0 {
				w.line("", "")
				w.line("", "[^"+w.notes[p.note]+"]: "+w.inline(p, b.simple))
			}
		}
	}
	return w.out.String()
}

// line writes a text, and indents what follows a line break in it.
func (w *writer) line(indent, text string) {
	w.out.WriteString(strings.TrimRight(strings.ReplaceAll(text, "\n", "\\\n"+indent), " "))
	w.out.WriteByte('\n')
	w.lines += 1 + strings.Count(text, "\n")
}

func (w *writer) frontMatter() {
	var keys []string
	if w.title != "" {
		keys = append(keys, "title: "+yamlString(w.title))
	}
	if w.subtitle != "" {
		keys = append(keys, "subtitle: "+yamlString(w.subtitle))
	}
	if w.scheme.name != "" {
		keys = append(keys, "numbering: "+w.scheme.name)
	}
	if w.scheme.custom {
		keys = append(keys, `labels: ["`+strings.Join(w.scheme.labels, `", "`)+`"]`)
	}
	if len(keys) > 0 {
		for _, key := range slices.Concat([]string{"---"}, keys, []string{"---"}) {
			w.line("", key)
		}
	}
}

// yamlString quotes a value where YAML or the template would read something into it.
func yamlString(s string) string {
	plain := startsUpper(s) && !strings.ContainsAny(s, `:#{}[]"'\`) && strings.ContainsAny(s, " ") && strconv.Quote(s) == `"`+s+`"`
	if plain || len(s) > len("False") && !strings.ContainsFunc(s, notLetter) {
		return s
	}
	return strings.ReplaceAll(strconv.Quote(s), "{", `\x7b`)
}

func (w *writer) block(b *block) {
	indent := strings.Repeat(" ", b.listDepth())
	var options []string
	if b.id != "" {
		options = append(options, "#"+b.id)
	}
	if b.kind == heading && b.label == nil && w.scheme.name != "" {
		options = append(options, "-")
	}
	mark := ""
	if options = append(options, w.scheme.marks[b]...); len(options) > 0 {
		mark = "{" + strings.Join(options, " ") + "} "
	}
	switch b.kind {
	case table:
		w.table(b, indent)
	case heading:
		title := strings.ReplaceAll(w.inline(withoutOverallStyle(b.own()), b.simple), "\n", " ")
		w.line("", strings.Repeat("#", b.level)+" "+strings.TrimSpace(title+" "+mark))
	case item:
		w.line(indent+"   ", indent+"1. "+mark+w.inline(b.own(), b.simple))
	case bullet:
		w.line(indent+"  ", indent+"- "+mark+w.inline(b.own(), b.simple))
	default:
		w.line(indent, indent+w.inline(b.own(), b.simple))
	}
}

// withoutOverallStyle leaves out the emphasis that all of a heading has, which is the theme's to decide.
func withoutOverallStyle(p *passage) *passage {
	plain := *p
	plain.text = slices.Clone(p.text)
	for _, style := range []source.Style{source.Bold, source.Italic} {
		if p.text.Has(style) {
			for i := range plain.text {
				plain.text[i].Style &^= style
			}
		}
	}
	return &plain
}

func (w *writer) table(b *block, indent string) {
	width := len(b.table.Rows[0])
	row := func(cell func(column int) string) {
		cells := make([]string, width)
		for i := range cells {
			cells[i] = cell(i)
		}
		w.line("", indent+"| "+strings.Join(cells, " | ")+" |")
	}
	rule := func(column int) string {
		if column < len(b.table.Right) && b.table.Right[column] {
			return "---:"
		}
		return "---"
	}
	if !b.table.HasHead {
		row(func(int) string { return "" })
		row(rule)
	}
	for i := range b.table.Rows {
		isHead := i == 0 && b.table.HasHead
		row(func(column int) string {
			cell := b.texts[i*width+column]
			if isHead {
				cell = withoutOverallStyle(cell)
			}
			return w.inline(cell, b.simple)
		})
		if isHead {
			row(rule)
		}
	}
}
