// Package plain writes documents as plain text, for an e-mail, a search index or a comparison by line.
package plain

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"docgen/render/doc"
	"docgen/render/internal/unpaged"
)

const (
	// ruleLength suits a mail program's window. Text is never wrapped to it.
	ruleLength = 72
	blank      = "____________________"
)

// Write gives the documents as UTF-8, with a blank line between blocks.
func Write(info doc.Info, documents []*doc.Document) []byte {
	documents = unpaged.Documents(documents)
	var parts []string
	if len(documents) > 1 && info.Title != "" {
		parts = append(parts, info.Title)
	}
	for _, document := range documents {
		var all []string
		for _, section := range [][]string{
			blocks(document.Header, true), blocks(document.Blocks, false), footnotes(document.Footnotes), blocks(document.Footer, true),
		} {
			all = append(all, section...)
		}
		parts = append(parts, strings.Join(all, "\n\n"))
	}
	var out bytes.Buffer
	for line := range strings.SplitSeq(strings.Join(parts, "\n\n"+strings.Repeat("=", ruleLength)+"\n\n"), "\n") {
		out.WriteString(strings.TrimRight(line, " "))
		out.WriteByte('\n')
	}
	return out.Bytes()
}

// blocks gives the paragraphs of the blocks, none of them empty. In a letterhead a picture is decoration.
func blocks(list []doc.Block, letterhead bool) []string {
	var paragraphs []string
	add := func(paragraph string) {
		if strings.TrimSpace(paragraph) != "" {
			paragraphs = append(paragraphs, paragraph)
		}
	}
	for _, block := range list {
		switch b := block.(type) {
		case *doc.Heading:
			add(heading(b))
		case *doc.Paragraph:
			add(text(b.Text))
		case *doc.List:
			add(items(b, letterhead))
		case *doc.Table:
			add(table(b, letterhead))
		case *doc.Chart:
			add(table(b.Table(), letterhead))
		case *doc.FieldRow:
			add(fields(b.Fields))
		case *doc.Preformatted:
			add(strings.Join(b.Lines, "\n"))
		case *doc.Rule:
			add(strings.Repeat("-", ruleLength))
		case *doc.Picture:
			if b.Alt != "" && !letterhead {
				add("[" + b.Alt + "]")
			}
		default:
			for children := range doc.Children(block) {
				paragraphs = append(paragraphs, blocks(children, letterhead)...)
			}
		}
	}
	return paragraphs
}

func heading(h *doc.Heading) string {
	line := strings.TrimSpace(h.Number.Label + " " + text(h.Text))
	length := min(utf8.RuneCountInString(line), ruleLength)
	switch h.Level {
	case 1:
		return line + "\n" + strings.Repeat("=", length)
	case 2:
		return line + "\n" + strings.Repeat("-", length)
	}
	return line
}

func items(list *doc.List, letterhead bool) string {
	all := make([]string, len(list.Items))
	for i, item := range list.Items {
		label := item.Number.Label
		if label == "" {
			label = "-"
		}
		all[i] = labelled(label, blocks(item.Blocks, letterhead))
	}
	if list.Ordered {
		return strings.Join(all, "\n\n")
	}
	return strings.Join(all, "\n")
}

// labelled indents all lines but the first, so that it is clear where a clause ends.
func labelled(label string, paragraphs []string) string {
	indent := strings.Repeat(" ", utf8.RuneCountInString(label)+1)
	return label + " " + strings.ReplaceAll(strings.Join(paragraphs, "\n\n"), "\n", "\n"+indent)
}

func footnotes(notes []doc.Footnote) []string {
	all := make([]string, len(notes))
	for i, note := range notes {
		all[i] = labelled(mark(note.Mark), blocks(note.Blocks, false))
	}
	return all
}

func fields(row []doc.Field) string {
	lines := make([]string, len(row))
	for i, field := range row {
		label := strings.TrimSpace(text(field.Label))
		if label == "" {
			label = field.Tooltip
		}
		switch value := field.Value; {
		case field.Kind != doc.TickField && field.Kind != doc.ChoiceField:
			if value == "" && !field.Fixed {
				value = blank
			}
			lines[i] = strings.TrimSuffix(label, ":") + ": " + value + " " + field.Unit
		case field.On():
			lines[i] = "[x] " + label
		default:
			lines[i] = "[ ] " + label
		}
	}
	return strings.Join(lines, "\n")
}
