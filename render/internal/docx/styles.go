package docx

import (
	"strconv"
	"strings"

	"docgen/render/doc"
)

// The ids of the styles. Those of the first group are followed by a level, from 1.
const (
	sectionStyle    = "Heading"
	clauseStyle     = "Clause"
	clauseTextStyle = "ClauseText"
	bulletStyle     = "ListBullet"

	titleStyle        = "Title"
	bodyStyle         = "BodyText"
	smallStyle        = "SmallPrint"
	leadStyle         = "Lead"
	boxStyle          = "Box"
	quoteStyle        = "Quote"
	preformattedStyle = "Preformatted"
	ruleStyle         = "Rule"
	spacerStyle       = "Spacer"
	fieldStyle        = "FormField"
	tickStyle         = "FormTick"
	signatureStyle    = "FormSignature"
	tableTextStyle    = "TableText"
	tableHeadStyle    = "TableHead"
	headerStyle       = "Header"
	footerStyle       = "Footer"
	footnoteStyle     = "FootnoteText"

	footnoteMarkStyle = "FootnoteReference"
	hyperlinkStyle    = "Hyperlink"
	referenceStyle    = "Reference"
	codeStyle         = "Code"

	tableStyle       = "ContractTable"
	layoutTableStyle = "LayoutTable"
)

// The fonts are ones that every Word has, since the theme's are seldom installed where the file is edited.
const textFont, codeFont = "Calibri", "Consolas"

// cellMargin is the room on either side of a table's text, in twentieths of a point.
const cellMargin = 85

type style struct {
	// name is English for Word's own styles, which it shows in the user's language, and German for ours.
	id, name string
	// before and after are the paragraph's properties on either side of its number, as the schema orders them.
	before, after string
	run           string
	next          string
}

func (f *file) stylesXML() string {
	var b strings.Builder
	colors := f.theme.Colors
	b.WriteString("<w:docDefaults><w:rPrDefault><w:rPr>" + font(textFont) + size(10.5) + value("w:lang", "de-DE") + "</w:rPr></w:rPrDefault>" +
		`<w:pPrDefault><w:pPr><w:spacing w:after="120" w:line="264" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>` +
		`<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>`)
	links := f.numbering.styleLinks()
	for _, s := range append(textStyles(colors), levelStyles(colors)...) {
		b.WriteString(`<w:style w:type="paragraph" w:styleId="` + s.id + `">` + value("w:name", s.name) + value("w:basedOn", "Normal"))
		if s.next != "" {
			b.WriteString(value("w:next", s.next))
		}
		if last := s.id[len(s.id)-1]; last < '4' || last > '9' {
			b.WriteString("<w:qFormat/>")
		}
		if place, ok := links[s.id]; ok {
			s.before += place.properties()
		}
		b.WriteString("<w:pPr>" + s.before + s.after + "</w:pPr><w:rPr>" + s.run + "</w:rPr></w:style>")
	}
	for _, s := range []style{
		{id: footnoteMarkStyle, name: "footnote reference", run: value("w:vertAlign", "superscript")},
		{id: hyperlinkStyle, name: "Hyperlink", run: color(colors.Accent)},
		{id: referenceStyle, name: "Verweis", run: color(colors.Accent)},
		{id: codeStyle, name: "Code", run: font(codeFont)},
	} {
		b.WriteString(`<w:style w:type="character" w:styleId="` + s.id + `">` + value("w:name", s.name) + "<w:rPr>" + s.run + "</w:rPr></w:style>")
	}
	b.WriteString(`<w:style w:type="table" w:styleId="` + tableStyle + `">` + value("w:name", "Vertragstabelle") + "<w:tblPr><w:tblBorders>" +
		border("top", 4, 0, colors.Rule) + border("bottom", 4, 0, colors.Rule) + border("insideH", 4, 0, colors.Rule) + "</w:tblBorders>" +
		cellMargins(cellMargin) + "</w:tblPr></w:style>" +
		`<w:style w:type="table" w:styleId="` + layoutTableStyle + `">` + value("w:name", "Briefkopf") + "<w:tblPr>" + cellMargins(0) + "</w:tblPr></w:style>")
	return b.String()
}

func textStyles(c doc.Colors) []style {
	line := "<w:tabs>" + tag("w:tab", "w:val", "right", "w:leader", "underscore", "w:pos", number(textWidth)) + "</w:tabs>"
	frame := "<w:pBdr>" + border("top", 4, 4, c.Rule) + border("left", 4, 6, c.Rule) + border("bottom", 4, 4, c.Rule) + border("right", 4, 6, c.Rule) + "</w:pBdr>"
	return []style{
		{id: titleStyle, name: "Title", before: "<w:keepNext/>", after: spacing(120, 160), run: "<w:b/>" + color(c.Accent) + size(20), next: bodyStyle},
		{id: bodyStyle, name: "Body Text"},
		{id: smallStyle, name: "Kleingedrucktes", run: size(9)},
		{id: leadStyle, name: "Vorspann", run: size(12)},
		{id: boxStyle, name: "Kasten", after: frame + shading(c.Tint) + tag("w:ind", "w:left", "130", "w:right", "130")},
		{id: quoteStyle, name: "Quote", after: "<w:pBdr>" + border("left", 12, 8, c.Rule) + "</w:pBdr>" + indent(bulletStep, 0)},
		{id: preformattedStyle, name: "Vorformatiert", after: "<w:contextualSpacing/>", run: font(codeFont) + size(9)},
		{id: ruleStyle, name: "Linie", after: "<w:pBdr>" + border("bottom", 4, 1, c.Rule) + "</w:pBdr>", run: size(2)},
		{id: spacerStyle, name: "Abstand", after: spacing(0, 60), run: size(3)},
		{id: fieldStyle, name: "Formularfeld", after: line + spacing(140, 60)},
		{id: signatureStyle, name: "Unterschrift im Formular", after: line + spacing(360, 120)},
		{id: tickStyle, name: "Ankreuzfeld", after: spacing(60, 60) + indent(bulletStep, bulletStep)},
		{id: tableTextStyle, name: "Tabellentext", after: spacing(40, 40), run: size(9.5)},
		{id: tableHeadStyle, name: "Tabellenkopf", before: "<w:keepNext/>", after: spacing(40, 40), run: "<w:b/>" + size(9.5)},
		{id: headerStyle, name: "header", after: spacing(0, 20), run: color(c.Muted) + size(8)},
		{id: footerStyle, name: "footer", after: spacing(0, 20), run: color(c.Muted) + size(7.5)},
		{id: footnoteStyle, name: "footnote text", after: spacing(0, 40), run: size(8.5)},
	}
}

func levelStyles(c doc.Colors) []style {
	var styles []style
	for level, points := range []float64{13, 11.5, 10.5, 10.5, 10.5} {
		styles = append(styles, style{
			id: levelStyle(sectionStyle, level), name: levelStyle("heading ", level), next: bodyStyle, before: "<w:keepNext/><w:keepLines/>",
			after: spacing(max(320-80*level, 160), 80) + value("w:outlineLvl", strconv.Itoa(level)), run: "<w:b/>" + color(c.Accent) + size(points),
		})
	}
	for level := range deepestLevel + 1 {
		left := (level + 1) * indentStep
		styles = append(styles,
			style{id: levelStyle(clauseStyle, level), name: levelStyle("Klausel ", level), after: indent(left, indentStep)},
			style{id: levelStyle(clauseTextStyle, level), name: levelStyle("Klauseltext ", level), after: indent(left, 0)},
			style{id: levelStyle(bulletStyle, level), name: levelStyle("Aufzählung ", level), after: spacing(0, 60)},
		)
	}
	return styles
}

func font(name string) string {
	return tag("w:rFonts", "w:ascii", name, "w:hAnsi", name, "w:cs", name)
}

func size(points float64) string { return value("w:sz", number(2*points)) }

func hex(c doc.Color) string { return strings.ToUpper(c.Hex()[1:]) }

func color(c doc.Color) string { return value("w:color", hex(c)) }

func shading(c doc.Color) string {
	return tag("w:shd", "w:val", "clear", "w:color", "auto", "w:fill", hex(c))
}

// border is eighths of a point thick, and gap points away from the text.
func border(edge string, eighths, gap int, c doc.Color) string {
	return tag("w:"+edge, "w:val", "single", "w:sz", strconv.Itoa(eighths), "w:space", strconv.Itoa(gap), "w:color", hex(c))
}

func spacing(before, after int) string {
	return tag("w:spacing", "w:before", strconv.Itoa(before), "w:after", strconv.Itoa(after))
}

func indent(left, hanging int) string {
	return tag("w:ind", "w:left", strconv.Itoa(left), "w:hanging", strconv.Itoa(hanging))
}

func cellMargins(width int) string {
	margin := func(edge string) string { return tag(edge, "w:w", strconv.Itoa(width), "w:type", "dxa") }
	return "<w:tblCellMar>" + margin("w:left") + margin("w:right") + "</w:tblCellMar>"
}
