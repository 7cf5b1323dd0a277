package importer

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"docgen/internal/compose"
	"docgen/internal/markup"
	"docgen/render"
	"docgen/render/doc"
)

const (
	wordStyles = `<styles>
<style styleId="Titel"><name val="Title"/></style>
<style styleId="U1"><name val="heading 1"/><pPr><numPr><numId val="1"/></numPr></pPr><rPr><b/></rPr></style>
<style styleId="Paragraf"><name val="Paragraf"/><basedOn val="U1"/></style>
<style styleId="Absatz"><name val="Absatz"/><pPr><numPr><numId val="1"/></numPr></pPr></style>
<style styleId="Liste"><name val="Liste"/><pPr><numPr><numId val="5"/></numPr></pPr></style>
<style styleId="Fett"><name val="Strong"/><rPr><b/></rPr></style>
<style styleId="Kreis"><basedOn val="Kreis"/></style>
</styles>`
	wordNumbering = `<numbering>
<abstractNum abstractNumId="1">
 <lvl ilvl="0"><start val="1"/><numFmt val="decimal"/><pStyle val="U1"/><lvlText val="§ %1"/></lvl>
 <lvl ilvl="1"><start val="1"/><numFmt val="decimal"/><pStyle val="Absatz"/><lvlText val="(%2)"/></lvl>
</abstractNum>
<abstractNum abstractNumId="2"><numStyleLink val="Liste"/></abstractNum>
<abstractNum abstractNumId="3"><lvl ilvl="0"><start val="1"/><numFmt val="lowerLetter"/><lvlText val="%1)"/><pPr><ind left="720" hanging="360"/></pPr></lvl></abstractNum>
<abstractNum abstractNumId="4"><lvl ilvl="0"><numFmt val="bullet"/><lvlText val="o"/></lvl></abstractNum>
<num numId="1"><abstractNumId val="1"/></num>
<num numId="2"><abstractNumId val="2"/></num>
<num numId="3"><abstractNumId val="3"/><lvlOverride ilvl="0"><startOverride val="1"/></lvlOverride></num>
<num numId="4"><abstractNumId val="4"/></num>
<num numId="5"><abstractNumId val="3"/></num>
<num numId="6"><abstractNumId val="1"/><lvlOverride ilvl="0"><startOverride val="4"/></lvlOverride></num>
</numbering>`
	wordRelations = `<Relationships>
<Relationship Id="s" Type="x/styles" Target="styles.xml"/><Relationship Id="n" Type="x/numbering" Target="/word/numbering.xml"/>
<Relationship Id="f" Type="x/footnotes" Target="footnotes.xml"/>
<Relationship Id="web" Type="x/hyperlink" Target="https://example.org/a(1)" TargetMode="External"/>
<Relationship Id="disk" Type="x/hyperlink" Target="file:///c:/preise.xlsx" TargetMode="External"/>
</Relationships>`
	wordFootnotes = `<footnotes><footnote id="2"><p><r><footnoteRef/></r><r><t> Mit Steuer, siehe § 2.</t></r></p></footnote></footnotes>`
)

// wordFile packs a body and its numbering with the parts above.
func wordFile(tb testing.TB, body, numbering string) []byte {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]string{
		"document.xml": "<document><body>" + body + "</body></document>", "styles.xml": wordStyles, "numbering.xml": numbering,
		"footnotes.xml": wordFootnotes, "_rels/document.xml.rels": wordRelations,
	} {
		part, err := archive.Create("word/" + name)
		if err == nil {
			_, err = part.Write([]byte(content))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func run(text string) string { return "<r><t>" + text + "</t></r>" }

func styled(style, content string) string {
	return `<p><pPr><pStyle val="` + style + `"/></pPr>` + content + "</p>"
}

func inList(list int, text string) string {
	return fmt.Sprintf(`<p><pPr><numPr><ilvl val="0"/><numId val="%d"/></numPr></pPr>%s</p>`, list, run(text))
}

func refField(bookmark, shown string) string {
	return `<r><fldChar fldCharType="begin"/></r><r><instrText> REF ` + bookmark + ` \r \h </instrText></r><r><fldChar fldCharType="separate"/></r>` +
		run(shown) + `<r><fldChar fldCharType="end"/></r>`
}

func wordBody() string {
	cell := func(text string) string { return "<tc><p>" + run(text) + "</p></tc>" }
	return styled("Titel", run("Mietbedingungen")) +
		styled("Paragraf", run("Miete")) +
		styled("Absatz", `<bookmarkStart id="1" name="_Ref1"/>`+run("Die Miete ist ")+`<r><rPr><rStyle val="Fett"/></rPr><t>im Voraus </t></r>`+
			`<r><rPr><i/></rPr><t>fäl</t><softHyphen/><t>lig</t></r><r><footnoteReference id="2"/></r>`+run(", je m")+
			`<r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>`+run(" und zwar")) +
		inList(2, "bar oder") + inList(2, "mit Karte.") +
		styled("Absatz", run("Sie steigt ")+`<del><r><delText>nie</delText></r></del><ins>`+run("jährlich")+`</ins>`+
			`<r><rPr><vanish/></rPr><t>intern</t></r>`+run(" laut ")+`<hyperlink id="web">`+run("Aushang")+`</hyperlink>`+run(" und ")+
			`<hyperlink id="disk">`+run("Tabelle")+`</hyperlink>`+run(".")) +
		`<p><pPr><pStyle val="Absatz"/><rPr><del/></rPr></pPr><del><r><delText>Dieser Absatz entfällt.</delText></r></del></p>` +
		styled("Paragraf", `<bookmarkStart id="2" name="_Ref2"/>`+run("Rückgabe")) +
		styled("Absatz", run("Zurückzugeben sind")) + inList(3, "das Rad,") + inList(3, "der Helm.") +
		styled("Absatz", run("Es gilt § 1 Abs. ")+refField("_Ref1", "(1)")+run(", auch ")+refField("_Ref2", "§ 1")+run(" und der Punkt ")+refField("_Ref2", "Rückgabe")+run(".")) +
		`<p><pPr><pStyle val="U1"/><numPr><ilvl val="0"/><numId val="6"/></numPr></pPr>` + run("Preise") + "</p>" +
		`<tbl><tr><trPr><tblHeader/></trPr>` + cell("Rad") + cell("Euro") + `</tr><tr>` + cell("Lastenrad | groß") + cell("12,50") + `</tr></tbl>` +
		inList(4, "ohne Helm") + styled("Kreis", run("Stand: heute")) +
		styled("Paragraf", run("Schluss")) + `<sdt><sdtContent><p>` + run("Das ist alles.") + `</p></sdtContent></sdt>`
}

func TestWord(t *testing.T) {
	result, findings := mustImport(t, "a.docx", wordFile(t, wordBody(), wordNumbering), Options{})
	checkGolden(t, "testdata/word.docx.want", result, findings)
}

func TestWordLimits(t *testing.T) {
	for name, body := range map[string]string{
		"bytes":    strings.Repeat(" ", 25<<20),
		"elements": strings.Repeat("<p/>", 800_001),
		"levels":   strings.Repeat("<sdt>", 200) + strings.Repeat("</sdt>", 200),
		"text":     strings.Repeat("<p>"+run(strings.Repeat("Wort ", 1000))+"</p>", 250),
	} {
		if _, findings := Import("a.docx", wordFile(t, body, wordNumbering), Options{}); len(findings) != 1 || findings[0].Rule != "limit" {
			t.Errorf("%s: got %v", name, findings)
		}
	}
}

func FuzzWord(f *testing.F) {
	f.Add(wordBody(), wordNumbering)
	f.Fuzz(func(t *testing.T, body, numbering string) { checkAnyImport(t, "a.docx", wordFile(t, body, numbering)) })
}

// parsed gives the built-in theme and the tree of a text, with its title.
func parsed(tb testing.TB, markdown string) (*doc.Theme, *doc.Document) {
	tb.Helper()
	project, findings := compose.Open(compose.Folders{})
	if findings.Failed() {
		tb.Fatal(findings)
	}
	theme, _ := project.Theme()
	document, findings := markup.ParseFile("a.md", markdown)
	if findings.Failed() {
		tb.Fatal(findings)
	}
	if strings.Contains(markdown, "\ntitle: ") {
		document.Blocks = append([]doc.Block{&doc.Heading{Level: 1, Text: doc.Plain(document.Title)}}, document.Blocks...)
	}
	return theme, document
}

// TestOwnWordFiles sends each sample to Word and back. Ids, links and emphasis must all return.
func TestOwnWordFiles(t *testing.T) {
	texts := []string{`---
numbering: decimal
---

## Miete {#eine-kennung-die-laenger-ist-als-word-sie-fuer-eine-textmarke-erlaubt}

1. {#frist} {#erster} Die Miete ist fällig.[^*1] {#zweiter} Sie enthält Steuern, Abgaben usw. {#dritter sentence} Zuschläge gibt es nicht.[^*1]

   Auch dieser Absatz gehört dazu.

Dieser nicht, siehe [](#dritter) und [](#eine-kennung-die-laenger-ist-als-word-sie-fuer-eine-textmarke-erlaubt).

[^*1]: Mit Steuer.
`}
	for _, path := range samples() {
		result, _ := mustImport(t, path, read(t, path), Options{})
		texts = append(texts, result.Markdown)
	}
	for _, want := range texts {
		theme, document := parsed(t, want)
		file, err := render.Word(theme, doc.Info{}, document)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := mustImport(t, "a.docx", file, Options{}); got.Markdown != want {
			t.Errorf("got:\n%s\nwant:\n%s", got.Markdown, want)
		}
	}
}
