package docx

import (
	"fmt"
	"strconv"
	"strings"
)

// indentStep is the room for a clause's number, and bulletStep that for a bullet, in twentieths of a point.
const indentStep, bulletStep = 680, 340

// xml gives the numbering part: the bullets, then each list of clauses with counters of its own.
func (n *numbering) xml() string {
	var b strings.Builder
	b.WriteString(listStart(firstList - 1))
	for depth := range deepestLevel + 1 {
		style := levelStyle(bulletStyle, depth)
		b.WriteString((&level{format: "bullet", start: 1, text: "–", style: style}).xml(depth, true))
	}
	b.WriteString("</w:abstractNum>")
	linked := n.styleLinks()
	for _, l := range n.lists {
		b.WriteString(listStart(l.id))
		for depth, own := range l.levels {
			if own == nil {
				// A level that the text lacks is there for whoever edits it.
				own = &level{format: lowerLetter, start: 1, text: placeholder(depth) + ")", style: levelStyle(clauseStyle, max(depth-1, 0))}
			}
			b.WriteString(own.xml(depth, linked[own.style] == listPlace{l.id, depth}))
		}
		b.WriteString("</w:abstractNum>")
	}
	for id := 1; id < firstList+len(n.lists); id++ {
		b.WriteString(`<w:num w:numId="` + strconv.Itoa(id) + `">` + value("w:abstractNumId", strconv.Itoa(id)) + "</w:num>")
	}
	return b.String()
}

// listStart opens a list's definition. Its nsid keeps Word from taking two lists for one.
func listStart(id int) string {
	return fmt.Sprintf(`<w:abstractNum w:abstractNumId="%d"><w:nsid w:val="%08X"/><w:multiLevelType w:val="multilevel"/>`, id, 0x0D0C0000+id)
}

// styleLinks ties styles to the levels of the first list, so that a paragraph gets its number by being given a style.
func (n *numbering) styleLinks() map[string]listPlace {
	links := map[string]listPlace{}
	for depth := range deepestLevel + 1 {
		links[levelStyle(bulletStyle, depth)] = listPlace{firstList - 1, depth}
		if len(n.lists) == 0 {
			continue
		}
		if own := n.lists[0].levels[depth]; own != nil && own.style != titleStyle && links[own.style].list == 0 {
			links[own.style] = listPlace{firstList, depth}
		}
	}
	return links
}

func (l *level) xml(depth int, linked bool) string {
	var link, look string
	if linked {
		link = value("w:pStyle", l.style)
	}
	left, hanging := indentStep, indentStep
	if nesting, ok := strings.CutPrefix(l.style, clauseStyle); ok {
		left, look = int(nesting[0]-'0')*indentStep, `<w:rPr><w:b w:val="0"/><w:i w:val="0"/></w:rPr>`
	} else if strings.HasPrefix(l.style, bulletStyle) {
		left, hanging = depth*indentStep+bulletStep, bulletStep
	}
	return `<w:lvl w:ilvl="` + strconv.Itoa(depth) + `">` + value("w:start", strconv.Itoa(l.start)) + value("w:numFmt", string(l.format)) +
		link + value("w:lvlText", l.text) + value("w:lvlJc", "left") +
		"<w:pPr>" + tag("w:ind", "w:left", strconv.Itoa(left), "w:hanging", strconv.Itoa(hanging)) + "</w:pPr>" + look + "</w:lvl>"
}
