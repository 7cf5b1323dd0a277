package redline

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"testing"

	"docgen/render"
	"docgen/render/doc"
)

// node is any element of a Word file.
type node struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []node     `xml:",any"`
}

func (n node) attribute(name string) string {
	for _, a := range n.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// find follows a path of child elements. It gives a node without a name where there is none.
func (n node) find(path ...string) node {
	for _, child := range n.Children {
		if child.XMLName.Local == path[0] && len(path) == 1 {
			return child
		} else if child.XMLName.Local == path[0] {
			return child.find(path[1:]...)
		}
	}
	return node{}
}

func (n node) with(name, attribute, value string) node {
	for _, child := range n.Children {
		if child.XMLName.Local == name && child.attribute(attribute) == value {
			return child
		}
	}
	return node{}
}

// wordReader reads a file as Word shows it once all changes are accepted or rejected, counting its lists itself.
type wordReader struct {
	t        *testing.T
	files    fs.FS
	accept   bool
	lists    node
	counters map[string][]int
	notes    int
}

func readWord(t *testing.T, file []byte, accept bool) string {
	t.Helper()
	files, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	r := &wordReader{t: t, files: files, accept: accept, counters: map[string][]int{}}
	r.lists = r.part("numbering.xml")
	return r.read(r.part("document.xml"))
}

func (r *wordReader) part(name string) (root node) {
	data, err := fs.ReadFile(r.files, "word/"+name)
	if err == nil {
		err = xml.Unmarshal(data, &root)
	}
	if err != nil {
		r.t.Fatalf("%s: %v", name, err)
	}
	return root
}

func (r *wordReader) dropped(n node) bool {
	if r.accept {
		return n.XMLName.Local == "del" || n.XMLName.Local == "moveFrom"
	}
	return n.XMLName.Local == "ins" || n.XMLName.Local == "moveTo"
}

func (r *wordReader) read(n node) string {
	var text string
	switch name := n.XMLName.Local; {
	case r.dropped(n), name == "tr" && slices.ContainsFunc(n.find("trPr").Children, r.dropped):
		return ""
	case name == "t", name == "delText":
		return n.Text
	case name == "tab", name == "br", name == "docPr":
		return " " + n.attribute("descr")
	case name == "headerReference", name == "footerReference":
		return r.read(r.part(r.part("_rels/document.xml.rels").with("Relationship", "Id", n.attribute("id")).attribute("Target")))
	case name == "footnoteReference":
		if n.attribute("customMarkFollows") == "" {
			r.notes++
			text = strconv.Itoa(r.notes)
		}
		return text + "(" + r.read(r.part("footnotes.xml").with("footnote", "id", n.attribute("id"))) + ")"
	case name == "tc":
		text = "|"
	}
	for _, child := range n.Children {
		text += r.read(child)
	}
	if n.XMLName.Local != "p" || slices.ContainsFunc(n.find("pPr", "rPr").Children, r.dropped) {
		return text
	}
	properties := n.find("pPr")
	if former := properties.find("pPrChange", "pPr"); !r.accept && former.XMLName.Local != "" {
		properties = former
	}
	if label := r.label(properties.find("numPr")); label+text != "" {
		return properties.find("pStyle").attribute("val") + ": " + normalized(label+" "+text) + "\n"
	}
	return ""
}

func (r *wordReader) label(numbering node) string {
	id := numbering.find("numId").attribute("val")
	if id == "" || id == "0" {
		return ""
	}
	list := r.lists.with("abstractNum", "abstractNumId", r.lists.with("num", "numId", id).find("abstractNumId").attribute("val"))
	depth, _ := strconv.Atoi(numbering.find("ilvl").attribute("val"))
	counters := slices.Concat(r.counters[id], slices.Repeat([]int{1}, max(depth-len(r.counters[id]), 0)), []int{0})[:depth+1]
	counters[depth]++
	r.counters[id] = counters
	label := list.with("lvl", "ilvl", strconv.Itoa(depth)).find("lvlText").attribute("val")
	for i, count := range counters {
		level := list.with("lvl", "ilvl", strconv.Itoa(i))
		start, _ := strconv.Atoi(level.find("start").attribute("val"))
		count += start - 1
		numeral := strconv.Itoa(count)
		switch level.find("numFmt").attribute("val") {
		case "lowerLetter":
			numeral = strings.Repeat(string(rune('a'+(count-1)%26)), (count+25)/26)
		case "upperRoman":
			numeral = strings.Fields("I II III IV V VI VII VIII IX X")[count-1]
		}
		label = strings.ReplaceAll(label, "%"+strconv.Itoa(i+1), numeral)
	}
	return label
}

func cleanWord(t *testing.T, document *doc.Document) []byte {
	t.Helper()
	file, err := render.Word(testTheme(), doc.Info{}, document)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func trackedWord(t *testing.T, report *Report) []byte {
	t.Helper()
	file, err := report.Word()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// checkWord checks that accepting all changes gives the new document, with its numbers and styles, and rejecting the old.
func checkWord(t *testing.T, report *Report) {
	t.Helper()
	tracked := trackedWord(t, report)
	for accept, document := range map[bool]*doc.Document{true: only(report).new, false: only(report).old} {
		want := readWord(t, cleanWord(t, document), true)
		if got := readWord(t, tracked, accept); got != want {
			t.Fatalf("accept %v:\n%s\nwant:\n%s", accept, got, want)
		}
		for _, u := range unitsOf(document) {
			if words := strings.Fields(u.text.String()); u.label != "" && u.zone == body && len(words) > 1 && !strings.Contains(want, ": "+u.label+" "+words[0]) {
				t.Fatalf("Word does not count %q for %q:\n%s", u.label, u.text, want)
			}
		}
	}
}

func TestWordTracksOnlyWhatChanged(t *testing.T) {
	report := sample(t)
	checkWord(t, report)
	file := trackedWord(t, report)
	if !bytes.Equal(file, trackedWord(t, sample(t))) {
		t.Error("the bytes differ from run to run")
	}
	files, _ := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	body, _ := fs.ReadFile(files, "word/document.xml")
	for text, want := range map[string]int{
		">einem Monat</w:delText>": 1, "Kündigung braucht": 1, "Grundpreis": 1, "<w:moveFromRangeStart": 1, "<w:moveToRangeStart": 1, "<w:pPrChange": 0,
	} {
		if got := strings.Count(string(body), text); got != want {
			t.Errorf("%q stands %d times, want %d", text, got, want)
		}
	}
}

// oddNumbers has every way to break the plain count.
const oddNumbers = `
## Eins hier

1. Erster Satz.
   1. Tiefer Satz.
      1. Tiefster Satz.
      1. Noch tiefer.
1. Zweiter Satz.

## Eingeschoben hier {inserted}

1. Dritter Satz.
1. {inserted} Vierter Satz.
1. Fünfter Satz.

## Ohne Nummer {-}

1. Freier Satz.

## Sprung hier {number=7}

1. {label="a)"} Letzter Satz.
1. Allerletzter Satz.
`

func TestWordCountsEveryScheme(t *testing.T) {
	after := "\n## Ganz vorn\n\n1. Neuer Text.\n" + strings.Replace(strings.Replace(oddNumbers, " {inserted}\n", "\n", 1), "   1. Tiefer Satz.\n", "   1. Dazwischen geschoben.\n   1. Tiefer Satz.\n", 1)
	schemes := []string{"decimal", "paragraph", "roman", "none"}
	for _, from := range schemes {
		for _, to := range schemes {
			checkWord(t, compared(t, "---\nnumbering: "+from+"\n---\n"+oddNumbers, "---\nnumbering: "+to+"\n---\n"+after))
		}
	}
}
