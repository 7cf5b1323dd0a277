package source

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

var (
	footnoteStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\[\^([^\]\s]{1,40})\]:\s*`) })
	linkTarget    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\[([^\]^]{1,80})\]:\s*<?(\w+:[^\s>]+)>?( ".*")?$`) })
	itemNumber    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d{1,4})[.)]\s`) })
	tableRule     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\|?(\s*:?-+:?\s*\|)*\s*:?-+:?\s*\|?$`) })
)

// markdown reads line by line, unlike a CommonMark parser: the numbers that were typed must survive, and converters
// leave files whose lists and headings are right only to the eye.
type markdown struct {
	*Source
	// notes and targets hold the footnotes and link addresses that lines of their own define.
	notes   map[string]int32
	targets map[string]string
	// items holds, by indent, the last number typed and the number that it stands for.
	items map[int][2]int
	next  Break
}

func (s *Source) readMarkdown(lines []rawLine, pages Pages) error {
	m := &markdown{Source: s, notes: map[string]int32{}, targets: map[string]string{}, items: map[int][2]int{}, next: Gap}
	lines, err := m.frontMatter(lines)
	if err != nil {
		return err
	}
	lines = m.definitions(m.withoutComments(lines))
	for i := 0; i < len(lines); {
		s.quietly(pages.has(lines[i].page), func() { i += m.block(lines[i:]) })
	}
	return nil
}

func (m *markdown) frontMatter(lines []rawLine) ([]rawLine, error) {
	if len(lines) < 3 || strings.TrimSpace(lines[0].text) != "---" || !strings.Contains(lines[1].text, ":") {
		return lines, nil
	}
	for end := 1; end < len(lines); end++ {
		if strings.TrimSpace(lines[end].text) != "---" {
			continue
		}
		for i, line := range lines[1:end] {
			key, value, _ := strings.Cut(line.text, ":")
			switch {
			case key == "numbering":
				return nil, m.refuse("the file is in docgen's markup already").WithHint("use it as it is")
			case key == "title" && indentOf(lines[i+2].text) == 0:
				m.Title = m.clean(strings.Trim(strings.TrimSpace(value), `"'`), line.number)
			case strings.TrimSpace(line.text) != "":
				m.Note(Dropped, line.number, "", "dropped %s from the front matter", Quote(line.text))
			}
		}
		return lines[end+1:], nil
	}
	return lines, nil
}

func (m *markdown) withoutComments(lines []rawLine) []rawLine {
	lastEnd := -1
	for i, line := range lines {
		if strings.Contains(line.text, "-->") {
			lastEnd = i
		}
	}
	open := false
	for i := range lines[:lastEnd+1] {
		var kept strings.Builder
		for rest := lines[i].text; rest != ""; {
			if open {
				var closed bool
				_, rest, closed = strings.Cut(rest, "-->")
				open = !closed
				continue
			}
			before, after, found := strings.Cut(rest, "<!--")
			kept.WriteString(before)
			if rest, open = after, found; found {
				m.Note(Dropped, lines[i].number, "", "dropped a comment")
			}
		}
		lines[i].text = kept.String()
	}
	return lines
}

// definitions takes out the footnotes that the text names, and link addresses.
func (m *markdown) definitions(lines []rawLine) []rawLine {
	named := map[string]bool{}
	for _, line := range lines {
		for _, part := range strings.Split(line.text, "[^")[1:] {
			if id, rest, _ := strings.Cut(part, "]"); !strings.HasPrefix(rest, ":") || !strings.HasPrefix(line.text, "[^") {
				named[id] = true
			}
		}
	}
	var body []rawLine
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		if !strings.HasPrefix(line.text, "[") {
			body = append(body, line)
		} else if match := linkTarget().FindStringSubmatch(line.text); match != nil {
			m.targets[strings.ToLower(match[1])] = match[2]
		} else if match := footnoteStart().FindStringSubmatch(line.text); match != nil && named[match[1]] && m.notes[match[1]] == 0 {
			parts := []string{line.text[len(match[0]):]}
			for ; i+1 < len(lines) && indentOf(lines[i+1].text) > 1; i++ {
				parts = append(parts, strings.TrimSpace(lines[i+1].text))
			}
			plain := markdown{Source: m.Source, targets: m.targets} // a footnote has none of its own
			m.notes[match[1]] = m.link(Link{Footnote: plain.inline(strings.Join(parts, " "), line.number).Trim()})
		} else {
			body = append(body, line)
		}
	}
	return body
}

// block reads a line or a table, and returns the number of lines that it took.
func (m *markdown) block(lines []rawLine) int {
	raw := lines[0]
	text := strings.TrimSpace(raw.text)
	for strings.HasPrefix(text, ">") {
		text = strings.TrimSpace(text[1:])
	}
	if text == "" || isRule(text) || strings.HasPrefix(text, "```") && !strings.Contains(text, " ") {
		m.next = max(m.next, Gap)
		return 1
	}
	under := ""
	if len(lines) > 1 {
		under = strings.TrimSpace(lines[1].text)
	}
	if strings.Contains(text, "|") && strings.Contains(under, "|") && tableRule().MatchString(under) {
		if taken := m.table(lines); taken > 0 {
			return taken
		}
	}
	line := Line{Break: m.next, Indent: indentOf(raw.text), page: raw.page}
	text = m.marker(&line, text, under)
	m.next = Wrap
	if line.Heading > 0 {
		line.Break, m.next = Paragraph, Paragraph
		clear(m.items)
	} else if slashes := len(text) - len(strings.TrimRight(text, `\`)); slashes%2 == 1 || strings.HasSuffix(raw.text, "  ") {
		text, m.next = text[:len(text)-slashes%2], Hard
	}
	for _, part := range m.inline(text, raw.number).split('\n') {
		if line.Text = part.Trim(); len(line.Text) > 0 {
			m.Lines = append(m.Lines, line)
			line = Line{Break: Hard, Indent: line.Indent, page: raw.page, Heading: line.Heading}
		}
	}
	return 1
}

// marker reads what starts a heading or an item, and returns the text after it.
func (m *markdown) marker(line *Line, text, under string) string {
	mark, rest, _ := strings.Cut(strings.Replace(text, "\t", " ", 1), " ")
	switch {
	case strings.Trim(mark, "#") == "" && len(mark) <= 6:
		line.Heading = len(mark)
		if open := strings.TrimRight(rest, "#"); strings.HasSuffix(open, " ") {
			rest = open
		}
		if open := strings.LastIndex(rest, " {#"); open >= 0 && strings.HasSuffix(rest, "}") {
			rest = rest[:open]
		}
		return rest
	case mark == "-" || mark == "*" || mark == "+":
		line.Bullet, line.Break = true, max(line.Break, Gap)
		return rest
	case mark == ":" && line.Break == Wrap: // the definition of a term
		line.Break = Hard
		return rest
	case line.Break >= Gap && len(under) >= 3 && strings.Trim(under, "=") == "":
		line.Heading = 1
	case line.Break >= Gap && len(under) >= 3 && strings.Trim(under, "-") == "":
		line.Heading = 2
	default:
		return m.countOn(line, text)
	}
	return text
}

// countOn gives an item the number that Markdown prints where every item is typed as "1.".
func (m *markdown) countOn(line *Line, text string) string {
	match := itemNumber().FindStringSubmatch(text)
	if match != nil || line.Break >= Gap {
		for indent := range m.items {
			if indent > line.Indent || indent == line.Indent && match == nil {
				delete(m.items, indent)
			}
		}
	}
	const deepestIndent = 40
	if match == nil || line.Indent > deepestIndent {
		return text
	}
	typed, _ := strconv.Atoi(match[1])
	number := typed
	if last := m.items[line.Indent]; last[0] == 1 && typed == 1 {
		number = last[1] + 1
	}
	m.items[line.Indent] = [2]int{typed, number}
	if number == typed {
		return text
	}
	line.Counted = true
	return strconv.Itoa(number) + text[len(match[1]):]
}

func (m *markdown) table(lines []rawLine) int {
	table := &Table{}
	for _, rule := range cells(lines[1].text) {
		table.Right = append(table.Right, strings.HasSuffix(rule, ":") && !strings.HasPrefix(rule, ":"))
	}
	taken := 0
	for ; taken < len(lines) && strings.Contains(lines[taken].text, "|"); taken++ {
		if taken == 1 || taken == 0 && strings.Trim(lines[0].text, "| ") == "" {
			continue
		}
		var row []Text
		for _, cell := range cells(lines[taken].text) {
			row = append(row, m.inline(cell, lines[taken].number))
		}
		table.Rows, table.HasHead = append(table.Rows, row), table.HasHead || taken == 0
	}
	if len(table.Rows) > 0 && table.square() {
		m.Lines = append(m.Lines, Line{Table: table, Break: Paragraph, Indent: indentOf(lines[0].text), page: lines[0].page})
	} else {
		for _, row := range table.Rows {
			var text Text
			for _, cell := range row {
				text = append(text, cell...).Append(" ", Char{Line: int32(cell.Line())})
			}
			m.Lines = append(m.Lines, Line{Text: text.Trim(), Break: Paragraph, page: lines[0].page})
		}
	}
	m.next = Paragraph
	return taken
}

func cells(row string) []string {
	row = strings.TrimPrefix(strings.TrimSpace(row), "|")
	var parts []string
	start := 0
	for i := 0; i < len(row); i++ {
		switch row[i] {
		case '\\':
			i++
		case '|':
			parts, start = append(parts, strings.TrimSpace(row[start:i])), i+1
		}
	}
	if start < len(row) {
		parts = append(parts, strings.TrimSpace(row[start:]))
	}
	return parts
}
