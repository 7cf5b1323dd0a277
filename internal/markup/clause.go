package markup

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/yuin/goldmark/ast"

	"docgen/render/doc"
)

const deepestHeading = 6

func (r *reader) heading(n *ast.Heading) *doc.Heading {
	demote := r.source.origin(n.Pos()).demote
	heading := &doc.Heading{At: r.at(n), Level: min(n.Level+demote, deepestHeading)}
	tokens := trim(r.tokens(n))
	content := ""
	for len(tokens) > 0 && tokens[len(tokens)-1].kind == markToken {
		content += " " + tokens[len(tokens)-1].Text
		tokens = trim(tokens[:len(tokens)-1])
	}
	options := r.options(content, heading.Pos)
	heading.ID = options.id()
	unnumbered := options.flag("-")
	mark := r.numberMark(options)
	options.finish()

	section := r.outline.openSection(heading.Level)
	if !unnumbered && !r.aside && demote == 0 && heading.Level > 1 && r.outline.numbersHeadings() {
		parent := r.outline.numbered()
		parent.headingLabel = cmp.Or(mark.label, parent.headingLabel)
		mark.label = parent.headingLabel
		r.outline.number(mark)
	}
	r.refuseSentenceMarks(r.setText(&heading.Text, tokens))
	if len(heading.Text) == 0 && section.steps == nil {
		r.fail("unsupported", heading.Pos, "give it words, or remove it", "the heading is empty")
	}
	heading.Number, section.title = section.number, heading.Text.String()
	r.define(heading.ID, target{clause: section, pos: heading.Pos})
	return heading
}

func (r *reader) numberMark(options *options) numberMark {
	mark := numberMark{number: options.count("number"), inserted: options.flag("inserted")}
	if example := options.text("label"); example != "" {
		var ok bool
		if mark.label, ok = parseLabel(example); !ok {
			r.fail("bad-option", options.pos, labelHint, "%q cannot be a label", example)
		}
	}
	return mark
}

func (r *reader) list(n *ast.List) *doc.List {
	list := &doc.List{At: r.at(n), Ordered: n.IsOrdered()}
	around := r.outline.current
	if list.Ordered && (r.aside || around.bullet) {
		// A list in a footnote or a bullet is no part of the clause order.
		outer := r.outline
		r.outline = newOutline(Front{})
		defer func() { r.outline = outer }()
		around = r.outline.current
	}
	var listLabel label
	for node := n.FirstChild(); node != nil; node = node.NextSibling() {
		item := doc.Item{Pos: r.at(node).Pos}
		options, tokens, rest := r.itemMark(node, item.Pos)
		item.ID = options.id()
		current := &clause{parent: around, bullet: !list.Ordered}
		r.outline.current = current
		if list.Ordered {
			mark := r.numberMark(options)
			if len(list.Items) == 0 && mark.number == 0 && !r.outline.numbersHeadings() {
				mark.number = min(max(n.Start, 1), maxMeasure)
			}
			listLabel = cmp.Or(mark.label, listLabel)
			mark.label = listLabel
			r.outline.number(mark)
			item.Number = current.number
			r.checkTypedNumber(node, len(list.Items)+1)
		}
		options.finish()
		r.define(item.ID, target{clause: r.outline.numbered(), pos: item.Pos})
		item.Blocks = append(r.paragraph(tokens), r.blocksFrom(rest)...)
		list.Items = append(list.Items, item)
		r.outline.current = around
	}
	// Whatever led into the list, a capital after it starts a sentence.
	r.outline.counting().lastParagraph = "."
	return list
}

// itemMark takes the mark from the start of an item. It returns the other tokens of that paragraph, and the next block.
func (r *reader) itemMark(item ast.Node, pos doc.Pos) (*options, []token, ast.Node) {
	first := item.FirstChild()
	if first == nil || first.Kind() != ast.KindParagraph && first.Kind() != ast.KindTextBlock {
		return r.options("", pos), nil, first
	}
	tokens := trim(r.tokens(first))
	if len(tokens) == 0 || tokens[0].kind != markToken {
		return r.options("", pos), tokens, first.NextSibling()
	}
	return r.options(tokens[0].Text, tokens[0].Pos), tokens[1:], first.NextSibling()
}

// checkTypedNumber stops where a number that belongs to the wording would vanish as a list marker: "15. des Monats".
func (r *reader) checkTypedNumber(item ast.Node, place int) {
	line := r.source.text[min(max(item.Pos(), 0), len(r.source.text)):]
	typed, err := strconv.Atoi(string(line[:leadingDigits(line)]))
	if err != nil || slices.Contains([]int{1, place, r.outline.current.place}, typed) {
		return
	}
	r.fail("typed-number", r.at(item).Pos, `write a clause as "1."; if the number is part of a sentence, write "`+strconv.Itoa(typed)+`\."`,
		"this line starts with %d. but would print as %s", typed, r.outline.current.number.Label)
}
