package source

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/input"
)

const (
	// bullets can be nothing else. The last two are those of Word's symbol fonts.
	bullets = "•●▪■◦○‣·►➢\uf0b7\uf0a7"
	// edgeLines is how many lines at the top and at the foot of a page of text may be a running head.
	edgeLines = 5
	// widestLine is the longest line of a text that was wrapped. Where lines are longer, each is a paragraph.
	widestLine = 190
)

// rawLine is a line of a text file.
type rawLine struct {
	text         string
	number, page int
	// edge is set for a line that stood at the top or foot of its page before the columns were unfolded.
	edge bool
}

func (s *Source) readText(data []byte, pages Pages, markdown bool) error {
	text, findings := input.Text(s.Name, data)
	if text == "" && findings.Failed() {
		return findings
	}
	if len(text) > MaxText || strings.Count(text, "\n")+strings.Count(text, "\f") > MaxLines {
		return s.tooLong()
	}
	var lines []rawLine
	page, number := 1, 0
	for whole := range strings.SplitSeq(strings.TrimRightFunc(text, unicode.IsSpace), "\n") {
		number++
		for i, part := range strings.Split(whole, "\f") {
			page += min(i, 1)
			if part != "" || whole == "" {
				lines = append(lines, rawLine{text: part, number: number, page: page})
			}
		}
	}
	if err := pages.check(s, page); err != nil {
		return err
	}
	if findings.Failed() {
		if err := s.checkEncoding(lines, pages); err != nil {
			return err
		}
	}
	if markdown || strings.HasPrefix(text, "# ") || strings.Contains(text, "\n## ") {
		s.Format = Markdown
		if err := s.readMarkdown(lines, pages); err != nil {
			return err
		}
	} else {
		s.readPlain(s.unfoldColumns(lines, pages), pages)
	}
	s.markEdges()
	s.keepBody(pages)
	s.markWraps()
	s.markBullets()
	return nil
}

// checkEncoding refuses garbled umlauts on the chosen pages. A single lost character is only worth a remark.
func (s *Source) checkEncoding(lines []rawLine, pages Pages) error {
	for _, line := range lines {
		if !pages.has(line.page) {
			continue
		}
		readable := strings.Map(func(r rune) rune {
			if r == utf8.RuneError || unicode.IsControl(r) && r != 0 {
				return ' '
			}
			return r
		}, line.text)
		if _, findings := input.Text(s.Name, []byte(readable)); findings.Failed() {
			findings[0].Pos.Line = line.number
			return findings[0]
		}
	}
	return nil
}

// quietly runs a step for a page, and keeps its remarks only if the page is chosen.
func (s *Source) quietly(chosen bool, step func()) {
	count := len(s.Notes)
	step()
	if !chosen {
		s.Notes = s.Notes[:count]
	}
}

func (s *Source) readPlain(lines []rawLine, pages Pages) {
	gap := true
	for _, raw := range lines {
		var text Text
		s.quietly(pages.has(raw.page), func() { text = s.plain(raw.text, raw.number).Trim() })
		if len(text) == 0 || isRule(raw.text) {
			gap = true
			continue
		}
		line := Line{Text: text, page: raw.page, edge: raw.edge, apart: raw.edge, Indent: indentOf(raw.text), Cut: !strings.HasSuffix(raw.text, " ")}
		if gap {
			line.Break = Gap
		}
		s.Lines, gap = append(s.Lines, line), false
	}
}

// isRule reports whether a line only underlines or parts others.
func isRule(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) >= 3 && (strings.Trim(text, "- \t") == "" || strings.Trim(text, "=") == "" || strings.Trim(text, "* ") == "")
}

func indentOf(text string) int {
	const tab = 4
	lead := text[:len(text)-len(strings.TrimLeft(text, " \t"))]
	return len(lead) + (tab-1)*strings.Count(lead, "\t")
}

func (s *Source) markEdges() {
	for i := range s.Lines {
		page := s.Lines[i].page
		s.Lines[i].edge = s.Lines[i].edge || i < edgeLines || s.Lines[i-edgeLines].page != page ||
			i+edgeLines >= len(s.Lines) || s.Lines[i+edgeLines].page != page
	}
}

// markWraps tells the lines that ran out of room from those that their author ended.
func (s *Source) markWraps() {
	widths := make([]int, len(s.Lines))
	for i, line := range s.Lines {
		widths[i] = line.Indent + utf8.RuneCountInString(line.Text.String())
	}
	spaced, wrapped := 0, 0
	for i := range s.Lines {
		line := &s.Lines[i]
		if i+1 == len(s.Lines) {
			break
		}
		const reach, narrowest = 15, 30 // a file may have pages of different widths, so only the neighbours count
		near := slices.Sorted(slices.Values(widths[max(0, i-reach):min(len(widths), i+reach+1)]))
		width := near[len(near)*5/6]
		next, _, _ := strings.Cut(s.Lines[i+1].Text.String(), " ")
		line.Full = width >= narrowest && near[len(near)-1] <= widestLine && (widths[i]+1+utf8.RuneCountInString(next))*100 > width*82
		if s.Format == Markdown && s.Lines[i+1].Break == Wrap && len(line.Text) > 0 && line.Text[len(line.Text)-1].Byte == '.' {
			line.Full = true // Markdown joins sentences that have a line each
		}
		if line.Full && len(line.Text) > 0 && line.Text[len(line.Text)-1].Byte != '-' {
			wrapped++
			if !line.Cut {
				spaced++
			}
		}
	}
	for i := range s.Lines {
		s.Lines[i].Cut = s.Lines[i].Cut && s.Lines[i].Full && spaced*10 > wrapped*9
	}
}

// markBullets takes the bullet off a line. A dash is one only where it does not just go on with a wrapped sentence.
func (s *Source) markBullets() {
	listing := false
	for i := range s.Lines {
		line := &s.Lines[i]
		text := line.Text.String()
		first, size := utf8.DecodeRuneInString(text)
		starts := i == 0 || line.Break != Wrap || !s.Lines[i-1].Full
		if !starts {
			before := s.Lines[i-1].Text.String()
			starts = strings.HasSuffix(before, ":") || listing && (strings.TrimRight(before, ",;.") != before ||
				strings.HasSuffix(before, " und") || strings.HasSuffix(before, " oder"))
		}
		dash := strings.ContainsRune("-–—", first) && starts && strings.IndexFunc(text, unicode.IsSpace) == size
		switch {
		case line.Heading > 0 || line.Bullet || line.Counted || len(text) == size:
		case dash || strings.ContainsRune(bullets, first) && (starts || first != '·'):
			line.Text, line.Bullet, listing = line.Text[size:].Trim(), true, true
		case line.Break >= Gap:
			listing = false
		}
	}
}

// tabulate turns neighbouring lines whose parts are set apart by tabs into tables.
func (s *Source) tabulate(lines []Line) []Line {
	var result []Line
	for i := 0; i < len(lines); {
		end := i
		for end < len(lines) && hasColumns(lines[end]) {
			end++
		}
		if end-i < 2 {
			result, i = append(result, lines[i]), i+1
			continue
		}
		table := &Table{}
		for _, line := range lines[i:end] {
			table.Rows = append(table.Rows, line.Text.split('\t'))
		}
		if table.ragged() { // then two tabs only reach further, and part no empty cell
			for j, row := range table.Rows {
				table.Rows[j] = slices.DeleteFunc(row, func(cell Text) bool { return len(cell.Trim()) == 0 })
			}
		}
		if table.ragged() {
			s.Note(Unsure, lines[i].Text.Line(), "check that each cell is in its column", "the rows of this table differ in length")
		}
		if !table.square() {
			result, i = append(result, lines[i:end]...), end
			continue
		}
		result, i = append(result, Line{Table: table, Break: Paragraph, Indent: lines[i].Indent}), end
	}
	return result
}

// hasColumns reports whether a tab parts more than a clause's number from its text.
func hasColumns(line Line) bool {
	text := line.Text.String()
	first, rest, found := strings.Cut(text, "\t")
	const longestLabel = 10
	if len(first) <= longestLabel && (strings.ContainsAny(first, "0123456789§") || strings.TrimRight(first, ".)") != first) {
		found = strings.Contains(strings.TrimSpace(rest), "\t")
	}
	return found && line.Heading == 0 && !line.Bullet && !line.Counted
}

func (t *Table) ragged() bool {
	return slices.ContainsFunc(t.Rows, func(row []Text) bool { return len(row) != len(t.Rows[0]) })
}

// maxColumns is more than any page has room for.
const maxColumns = 40

// square trims the cells and fills up short rows. It reports whether the table is narrow enough to be one.
func (t *Table) square() bool {
	width := 0
	for _, row := range t.Rows {
		width = max(width, len(row))
	}
	if width > maxColumns {
		return false
	}
	for i, row := range t.Rows {
		for j := range row {
			row[j] = row[j].Trim()
		}
		t.Rows[i] = append(row, make([]Text, width-len(row))...)
	}
	return true
}
