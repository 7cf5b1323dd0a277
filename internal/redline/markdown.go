package redline

import (
	"fmt"
	"strings"

	"docgen/render/doc"
)

// longestComment leaves room for a closing note within the 65,536 characters that GitHub allows a comment.
const longestComment = 60_000

// comment is Markdown that grows block by block, until one no longer fits.
type comment struct {
	strings.Builder
	full bool
	// omitted counts the changes that did not fit.
	omitted int
}

func (m *comment) block(format string, args ...any) bool {
	text := fmt.Sprintf(format, args...) + "\n\n"
	if m.full = m.full || m.Len()+len(text) > longestComment; !m.full {
		m.WriteString(text)
	}
	return !m.full
}

// Markdown gives the report as a pull-request comment. Where it would be too long, it says how much is left out.
func (r *Report) Markdown() []byte {
	var m comment
	if r.Base != "" {
		m.block("**%s**", escaped(r.reachHeadline()))
		m.table(english.reachTable(r), 3)
	}
	repeats := r.repeats()
	for _, c := range r.Comparisons {
		m.comparison(c, repeats)
	}
	if m.full {
		fmt.Fprintf(&m.Builder, "**This is cut short, with %s left out.** `--format html` shows everything.\n", english.count(m.omitted, "change|changes", ""))
	}
	return []byte(strings.TrimRight(m.String(), "\n") + "\n")
}

func (m *comment) comparison(c *Comparison, repeats map[*Document]occurrence) {
	m.block("## %s\n\n%s", escaped(c.caption()), english.headline(c))
	rows, shown := english.overviewTable(c, repeats)
	if c.Product != "" || len(shown) == 0 {
		m.table(rows, 2)
	}
	for _, table := range english.priceTables(c) {
		m.block("### %s", table.Title)
		m.table(table.Rows, table.TextColumns)
	}
	for _, d := range shown {
		m.block("### %s", escaped(strings.TrimSuffix(d.Name+": "+d.Title, ": ")))
		m.changes(d)
		if quiet := english.quiet(d); quiet != "" {
			m.block("<sub>%s</sub>", escaped(quiet))
		}
	}
}

func (m *comment) changes(d *Document) {
	for _, c := range d.loud() {
		var b strings.Builder
		fmt.Fprintf(&b, "**%s** %s", english.what(c), escaped(english.place(c)))
		if len(c.Flags) > 0 {
			b.WriteString(" ⚠ `" + strings.Join(english.flags(c.Flags), "` `") + "`")
		}
		for _, line := range excerpts(c) {
			b.WriteString("\n>\n> " + markdownLine(line))
		}
		for _, note := range english.notes(c) {
			b.WriteString("\n>\n> *" + escaped(note) + "*")
		}
		if !m.block("%s", strings.Replace(b.String(), "\n>\n", "\n\n", 1)) {
			m.omitted++
		}
	}
}

func markdownLine(phrases []phrase) string {
	var b strings.Builder
	for _, p := range phrases {
		switch p.style {
		case doc.Deleted:
			b.WriteString("<del>" + escaped(p.text) + "</del>")
		case doc.Inserted:
			b.WriteString("<ins>" + escaped(p.text) + "</ins>")
		default:
			b.WriteString(escaped(p.text))
		}
	}
	// Text that starts like a list must not become one.
	line := strings.TrimSpace(b.String())
	rest := strings.TrimLeft(line, "0123456789")
	if marker, _, _ := strings.Cut(rest, " "); marker == "." || marker == ")" || line == rest && strings.ContainsAny(marker[:min(1, len(marker))], "-+=") {
		return line[:len(line)-len(rest)] + `\` + rest
	}
	return line
}

// table writes a table that has rows below its head. Columns from textColumns on hold figures.
func (m *comment) table(rows [][]string, textColumns int) {
	if len(rows) < 2 {
		return
	}
	lines := make([]string, 0, len(rows)+1)
	for i, row := range rows {
		line := "|"
		for _, cell := range row {
			line += " " + escaped(cell) + " |"
		}
		if lines = append(lines, line); i == 0 {
			lines = append(lines, "|"+strings.Repeat(" --- |", textColumns)+strings.Repeat(" ---: |", len(row)-textColumns))
		}
	}
	m.block("%s", strings.Join(lines, "\n"))
}

// escaped keeps text from being read as Markdown or HTML, and from notifying whoever has an @ name in it.
func escaped(text string) string {
	var b strings.Builder
	previous := ' '
	for _, r := range oneLine(text) {
		switch {
		case r == '<':
			b.WriteString("&lt;")
		case r == '&':
			b.WriteString("&amp;")
		case r == '@' && !isWordRune(previous):
			b.WriteString("@&#8203;")
		case strings.ContainsRune("\\`*_[]>|~#$", r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
		previous = r
	}
	return b.String()
}
