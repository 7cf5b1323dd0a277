package redline

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
)

// lineWidth is where the terminal's lines are wrapped.
const lineWidth = 100

// The terminal's colours. Signs mark the same things, so none of them is needed.
const (
	bold   = "1"
	faint  = "2"
	red    = "31"
	green  = "32"
	yellow = "33"
)

type terminal struct {
	strings.Builder
	color bool
}

// Text gives the report for a terminal, with [-deleted-] and {+inserted+} words.
func (r *Report) Text(color bool) []byte {
	t := &terminal{color: color}
	if r.Base != "" {
		t.line(t.paint(bold, r.reachHeadline()))
		t.table(english.reachTable(r)[1:], 3)
	}
	repeats := r.repeats()
	for _, c := range r.Comparisons {
		t.comparison(c, repeats)
	}
	return []byte(strings.TrimLeft(t.String(), "\n"))
}

func (t *terminal) paint(code, text string) string {
	if text = oneLine(text); !t.color || code == "" || text == "" {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

func (t *terminal) line(text string) { t.WriteString(text + "\n") }

func (r *Report) reachHeadline() string {
	if len(r.Comparisons) == 0 {
		return "No changes against " + r.Base + "."
	}
	return "Against " + r.Base + ", the changes reach " + english.count(len(r.Comparisons), "edition|editions", "") + ":"
}

// caption names the two sides of a comparison.
func (c *Comparison) caption() string {
	caption := c.Old.Name + " → " + c.New.Name
	if c.Product != "" {
		caption = c.Product + ": " + caption
	}
	if c.InForce {
		caption += " (already in force)"
	}
	return caption
}

func (t *terminal) comparison(c *Comparison, repeats map[*Document]occurrence) {
	t.line("\n" + t.paint(bold, c.caption()) + "\n" + english.headline(c))
	rows, shown := english.overviewTable(c, repeats)
	if c.Product != "" || len(shown) == 0 {
		t.table(rows[1:], 2)
	}
	for _, table := range english.priceTables(c) {
		t.line("\n" + t.paint(bold, table.Title))
		t.table(table.Rows, table.TextColumns)
	}
	for _, d := range shown {
		t.line("\n" + t.paint(bold, strings.TrimSuffix(d.Name+": "+d.Title, ": ")))
		t.changes(d)
		if quiet := english.quiet(d); quiet != "" {
			t.line("  " + t.paint(faint, quiet))
		}
	}
}

func (t *terminal) changes(d *Document) {
	for _, c := range d.loud() {
		t.WriteString("  " + t.paint(bold, english.what(c)) + " " + oneLine(english.place(c)))
		if len(c.Flags) > 0 {
			t.WriteString("  " + t.paint(yellow, "! "+strings.Join(english.flags(c.Flags), ", ")))
		}
		t.WriteString("\n")
		for _, line := range excerpts(c) {
			t.wrap("", line)
		}
		for _, note := range english.notes(c) {
			t.wrap(faint, []phrase{{text: note}})
		}
	}
}

// wrap writes phrases as indented lines. A short deletion or insertion is never broken.
func (t *terminal) wrap(plainCode string, phrases []phrase) {
	const indent = "    "
	t.WriteString(indent)
	column, spaced := len(indent), false
	for at, p := range phrases {
		code, text := plainCode, p.text
		switch p.style {
		case doc.Deleted:
			code, text = red, "[-"+text+"-]"
		case doc.Inserted:
			code, text = green, "{+"+text+"+}"
		}
		words := strings.Split(text, " ")
		if p.style != 0 && utf8.RuneCountInString(text) <= lineWidth/3 {
			words = []string{text}
		}
		for i, word := range words {
			if spaced = spaced || i > 0; word == "" {
				continue
			}
			length := utf8.RuneCountInString(word)
			if (spaced || at > 0 && p.style != 0 && phrases[at-1].style != 0) && column+1+length > lineWidth && column > len(indent) {
				t.WriteString("\n" + indent)
				column = len(indent)
			} else if spaced {
				t.WriteByte(' ')
				column++
			}
			t.WriteString(t.paint(code, word))
			column, spaced = column+length, false
		}
	}
	t.WriteByte('\n')
}

// table writes aligned columns. Those from textColumns on hold figures, and stand on the right.
func (t *terminal) table(rows [][]string, textColumns int) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		var line string
		for i, cell := range row {
			width := widths[i]
			if i < textColumns {
				width = -width
			}
			line += fmt.Sprintf("  %*s", width, oneLine(cell))
		}
		t.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}
