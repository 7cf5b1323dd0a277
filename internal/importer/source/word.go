package source

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// wordReader walks the body of a Word file.
type wordReader struct {
	*Source
	styles    styles
	numbering numbering
	relations map[string]relation
	notes     map[string]wordNote
	// paragraphs counts them, as their numbers stand in for lines. size counts the bytes of text.
	paragraphs, size int
	// carried is the text of a paragraph whose end was deleted with changes tracked.
	carried Text
	// boxes holds the text boxes of the paragraph being read.
	boxes []*element
	runState
}

// wordNote is a footnote or endnote, and the relations of its part.
type wordNote struct {
	body      *element
	relations map[string]relation
	link      int32
}

func (s *Source) readWord(data []byte, pages Pages) error {
	if !pages.all() {
		return s.Finding("import-pages", 0, "a Word file has no fixed pages to choose from").
			WithHint("import all of it, or save a copy with only the part that you need")
	}
	w := &wordReader{Source: s, styles: styles{}, notes: map[string]wordNote{}}
	a := openArchive(data)
	main := "word/document.xml"
	_, roots := a.relations("")
	if i := slices.IndexFunc(roots, func(r relation) bool { return r.kind == "officeDocument" }); i >= 0 {
		main = roots[i].target
	}
	body := a.part(main).child("body")
	w.readParts(a, main)
	switch {
	case errors.Is(a.err, errTooLarge):
		return s.Finding("limit", 0, "the Word file is too large: %v", a.err)
	case a.err != nil:
		return s.refuse("the Word file is damaged: %v", a.err).WithHint("open it in Word, and save it anew")
	case body == nil:
		return s.refuse("this archive is no Word file").WithHint("save the text as .docx")
	}
	lines := w.blocks(body)
	if len(w.carried) > 0 {
		lines = append(lines, Line{Text: w.carried.Trim(), Break: Paragraph})
	}
	if w.size > MaxText || len(lines) > MaxLines {
		return s.tooLong()
	}
	s.Lines = s.tabulate(lines)
	s.markBullets()
	return nil
}

func (w *wordReader) readParts(a *archive, main string) {
	var list []relation
	w.relations, list = a.relations(main)
	var lists *element
	margins := map[string]bool{}
	for _, r := range list {
		switch r.kind {
		case "styles":
			for _, style := range a.part(r.target).find("style") {
				if id := style.attr("styleId"); id != "" {
					w.styles[id] = style
				}
			}
		case "numbering":
			lists = a.part(r.target)
		case "footnotes", "endnotes":
			relations, _ := a.relations(r.target)
			for _, note := range a.part(r.target).all() {
				w.notes[note.name+note.attr("id")] = wordNote{body: note, relations: relations}
			}
		case "header", "footer":
			if text := a.part(r.target).words(); text != "" && !margins[text] {
				margins[text] = true
				w.Note(Dropped, 0, "", "dropped the %s %s", r.kind, Quote(text))
			}
		}
	}
	w.numbering = newNumbering(lists, w.styles)
}

func (w *wordReader) blocks(parent *element) []Line {
	var lines []Line
	for _, e := range parent.all() {
		if w.size > MaxText {
			break
		}
		switch e.name {
		case "p":
			lines = append(lines, w.paragraph(e)...)
		case "tbl":
			lines = append(lines, w.table(e)...)
		case "bookmarkStart":
			w.bookmark(e)
		case "altChunk":
			w.Note(Dropped, w.paragraphs, "open the file in Word and save it, which takes the text in", "dropped an embedded document")
		case "sdt", "sdtContent", "customXml", "ins", "moveTo", "AlternateContent", "Choice":
			lines = append(lines, w.blocks(e)...)
		}
	}
	return lines
}

func (w *wordReader) paragraph(p *element) []Line {
	w.paragraphs++
	properties := p.child("pPr")
	chain := w.styles.chain(properties.child("pStyle").value())
	w.text, w.carried, w.paragraphStyles = w.carried, nil, chain
	w.inline(p)
	text, boxes := w.text, w.boxes
	w.text, w.boxes = nil, nil
	var lines []Line
	if mark := properties.child("rPr"); mark.child("del") != nil || mark.child("moveFrom") != nil {
		w.carried = text
	} else {
		lines = w.lines(text, properties, chain)
	}
	for _, box := range boxes {
		if words := box.words(); words != "" {
			w.Note(Unsure, w.paragraphs, "check its place", "the text box %s now follows the paragraph that held it", Quote(words))
		}
		lines = append(lines, w.blocks(box)...)
	}
	return lines
}

// lines gives a paragraph its number, and cuts it at its line breaks.
func (w *wordReader) lines(text Text, properties *element, chain []*element) []Line {
	line := Line{Break: Paragraph, Heading: headingLevel(properties, chain)}
	indent := property(properties, chain, "pPr", "ind")
	if list, level := w.numbering.levelOf(properties, chain); list != nil {
		if own := list.levels[level].child("pPr").child("ind"); own != nil && properties.child("ind") == nil {
			indent = own
		}
		label, known := list.next(level)
		if !known {
			w.Note(Unsure, w.paragraphs, "", "the number %s is written in digits, which Word shows in another way", label)
		}
		if list.levels[level].child("numFmt").value() == "bullet" {
			line.Bullet = true
		} else if label = strings.TrimSpace(w.clean(label, w.paragraphs)); label != "" {
			text = append(Text(nil).Append(label+" ", Char{Line: int32(w.paragraphs)}), text.Trim()...)
			line.Counted, w.size = true, w.size+len(label)
		}
	}
	const twipsPerCharacter = 90
	left, _ := strconv.Atoi(indent.attr("left") + indent.attr("start"))
	hanging, _ := strconv.Atoi(indent.attr("hanging"))
	line.Indent = max(0, left-hanging) / twipsPerCharacter
	var lines []Line
	for _, part := range text.split('\n') {
		if line.Text = part.Trim(); len(line.Text) > 0 {
			lines = append(lines, line)
			line = Line{Break: Hard, Indent: line.Indent, Heading: line.Heading}
		} else if len(lines) > 0 {
			line.Break = Paragraph
		}
	}
	return lines
}

// headingLevel goes by the names of built-in styles, which are English in every language, and by the outline level.
func headingLevel(properties *element, chain []*element) int {
	const bodyText = 9
	if outline := property(properties, chain, "pPr", "outlineLvl"); outline.number(0) == bodyText {
		return 0
	}
	for _, style := range chain {
		name := strings.ToLower(style.child("name").value())
		if name == "title" || name == "subtitle" {
			return 1
		}
		if level, err := strconv.Atoi(strings.TrimPrefix(name, "heading ")); err == nil && name != strconv.Itoa(level) {
			return min(max(level, 1), bodyText) + 1
		}
	}
	if level := property(properties, chain, "pPr", "outlineLvl").number(bodyText); level < bodyText {
		return level + 2
	}
	return 0
}

func (w *wordReader) table(e *element) []Line {
	var rows [][][]Line
	table := &Table{}
	for _, tr := range e.find("tr") {
		if tr.child("trPr").child("del") != nil {
			w.Note(Dropped, w.paragraphs+1, "", "accepted the tracked deletion of the row %s", Quote(tr.words()))
			continue
		}
		var row [][]Line
		for _, tc := range tr.find("tc") {
			if side := tc.child("p").child("pPr").child("jc").value(); len(row) < maxColumns {
				table.Right = append(table.Right, make([]bool, max(0, len(row)+1-len(table.Right)))...)
				table.Right[len(row)] = side == "right" || side == "end"
			}
			row = append(row, w.blocks(tc))
			row = append(row, make([][]Line, min(max(tc.child("tcPr").child("gridSpan").number(1), 1), maxColumns)-1)...)
		}
		table.HasHead = table.HasHead || len(rows) == 0 && tr.child("trPr").child("tblHeader").on()
		rows, w.size = append(rows, row), w.size+len(row)
	}
	if !isLayout(rows) {
		for _, row := range rows {
			var cells []Text
			for _, cell := range row {
				cells = append(cells, joinLines(cell))
			}
			table.Rows = append(table.Rows, cells)
		}
		if len(table.Rows) > 0 && table.square() && len(table.Rows[0]) > 0 {
			table.HasHead = table.HasHead || len(rows) > 1 && slices.Concat(table.Rows[0]...).Has(Bold)
			return []Line{{Table: table, Break: Paragraph}}
		}
	}
	return slices.Concat(slices.Concat(rows...)...)
}

// isLayout reports whether a table only arranges text: a frame, columns of clauses, or numbers beside their clauses.
func isLayout(rows [][][]Line) bool {
	widest, labelled := 0, 0
	for _, row := range rows {
		widest = max(widest, len(row))
		for _, cell := range row {
			if slices.ContainsFunc(cell, func(line Line) bool { return line.Table != nil || line.Heading > 0 || line.Counted && len(cell) > 1 }) {
				return true
			}
		}
		if len(row) == 2 && len(row[0]) == 1 && len(row[0][0].Text) < 10 && strings.ContainsAny(row[0][0].Text.String(), ".)§") {
			labelled++
		}
	}
	return widest == 1 || widest == 2 && labelled*2 > len(rows)
}

func joinLines(lines []Line) Text {
	var text Text
	for _, line := range lines {
		parts := []Text{line.Text}
		if line.Table != nil {
			parts = slices.Concat(line.Table.Rows...)
		}
		for _, part := range parts {
			like := Char{Line: int32(part.Line())}
			if line.Bullet {
				text = text.Append("• ", like)
			}
			text = append(text, part...).Append(" ", like)
		}
	}
	return text.Trim()
}
