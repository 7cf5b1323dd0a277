package pdf

// This file holds what PDF/UA-1 (ISO 14289-1) asks for beyond the structure tree and the annotations' descriptions.

const language = "de-DE"

const accessibleClaim = `<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<pdfuaid:part>1</pdfuaid:part>
</rdf:Description>
`

// declareAccessible adds the language and the tags, and has viewers show the title rather than the file's name.
func (j *job) declareAccessible(catalog *buffer) {
	catalog.raw("/Lang(" + language + ")/ViewerPreferences<</DisplayDocTitle true>>")
	if j.tagged() {
		catalog.raw("/MarkInfo<</Marked true>>/StructTreeRoot ").ref(j.writeTree())
	}
}

// levels holds the levels of the headings that enclose a place, as their author typed them.
type levels []int

// enter gives a heading's depth, from 1. The standard allows no level to be skipped, so a text that starts at
// the second level, or jumps from the second to the fourth, is closed up.
func (l *levels) enter(level int) int {
	for len(*l) > 0 && (*l)[len(*l)-1] >= level {
		*l = (*l)[:len(*l)-1]
	}
	*l = append(*l, level)
	return len(*l)
}
