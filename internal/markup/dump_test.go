package markup_test

import (
	"fmt"
	"strings"

	"docgen/render/doc"
)

func dump(b *strings.Builder, blocks []doc.Block, indent string) {
	line := func(words ...any) {
		b.WriteString(indent + strings.Join(strings.FieldsFunc(fmt.Sprintln(words...), func(r rune) bool { return r == ' ' || r == '\n' }), " ") + "\n")
	}
	for _, block := range blocks {
		switch n := block.(type) {
		case *doc.Paragraph:
			b.WriteString(indent + dumpText(n.Text) + "\n")
		case *doc.Heading:
			line(fmt.Sprint("h", n.Level), n.Number.Label, dumpText(n.Text))
		case *doc.List:
			for _, item := range n.Items {
				line("item", item.Number.Label)
				dump(b, item.Blocks, indent+"  ")
			}
		case *doc.Table:
			line("table", n.Columns, "head:", n.Head != nil)
			for _, row := range n.Rows {
				line([]string{"row", "band", "total"}[row.Kind], len(row.Cells))
			}
		case *doc.FieldRow:
			line("fields")
			for _, f := range n.Fields {
				line("-", f.Kind, f.Name, f.Option, f.Groups, f.Unit, f.Required, "tip:", f.Tooltip, "label:", dumpText(f.Label))
			}
		case *doc.Chart:
			line("chart", n.Kind, n.Title, n.Categories, n.Series)
		case *doc.Preformatted:
			line(fmt.Sprintf("code %q", n.Lines))
		default:
			line(strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", n), "*doc.")))
			for children := range doc.Children(n) {
				dump(b, children, indent+"  ")
			}
		}
	}
}

// dumpText shows the start of each later sentence as |n, a link as <text|target>, and bold and italic as b() and i().
func dumpText(text doc.Text) string {
	var b strings.Builder
	sentence := 1
	for _, span := range text {
		if span.Sentence > sentence {
			sentence = span.Sentence
			fmt.Fprintf(&b, "|%d ", sentence)
		}
		words := strings.NewReplacer("\n", "⏎", "\u00a0", "~").Replace(span.Text)
		switch {
		case span.Kind == doc.FootnoteMark:
			words = "^" + words
		case span.Link != nil:
			words = "<" + words + "|" + span.Link.URL + span.Link.ID + ">"
		case span.Style.Has(doc.Bold):
			words = "b(" + words + ")"
		case span.Style.Has(doc.Italic):
			words = "i(" + words + ")"
		}
		b.WriteString(words)
	}
	return b.String()
}
