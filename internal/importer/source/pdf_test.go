package source

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"
)

// drawn writes a line as pdftotext lists it, with characters half as wide as they are high.
func drawn(x, y, height float64, text string) string {
	var b strings.Builder
	for word := range strings.FieldsSeq(text) {
		width := float64(utf8.RuneCountInString(word)) * height / 2
		fmt.Fprintf(&b, "<word xMin=\"%f\" yMin=\"%f\" xMax=\"%f\" yMax=\"%f\">%s</word>\n", x, y, x+width, y+height, word)
		x += width + height/4
	}
	return b.String()
}

func twoPages() string {
	const page = "<page width=\"595\" height=\"842\">\n"
	head := drawn(50, 30, 8, "Radwerk &amp; Söhne")
	return page + head + drawn(50, 120, 20, "Mietbedingungen für Räder aller Art") +
		drawn(50, 160, 10, "1.") + drawn(70, 160, 10, "Links steht die erste Zeile,") + drawn(70, 172, 10, "links steht die zweite") + drawn(172.5, 171, 6, "1") +
		drawn(300, 165, 10, "2.") + drawn(320, 165, 10, "Rechts steht die dritte Zeile,") + drawn(320, 177, 10, "rechts steht die vierte.") +
		drawn(50, 700, 7, "1 Eine Fußnote.") + drawn(50, 790, 7, "Amtsgericht Musterstadt") + drawn(500, 810, 8, "1") +
		page + head + drawn(50, 120, 10, "Ein Lastenrad für einen Tag") + drawn(400, 120, 10, "12,50") +
		drawn(50, 132, 10, "Ein Anhänger für einen Tag") + drawn(400, 132, 10, "4,00") + drawn(500, 810, 8, "2")
}

func TestPDFLayout(t *testing.T) {
	s := &Source{Name: "a.pdf", Format: PDF, Links: []Link{{}}}
	if err := s.readBoxes(twoPages(), Pages{}); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, line := range s.Lines {
		got = append(got, line.Text.String())
	}
	want := []string{
		"Mietbedingungen für Räder aller Art", "1. Links steht die erste Zeile,", "links steht die zweite\x01", "2. Rechts steht die dritte Zeile,",
		"rechts steht die vierte.", "Ein Lastenrad für einen Tag\t12,50", "Ein Anhänger für einen Tag\t4,00", "Amtsgericht Musterstadt",
	}
	if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", want) || s.Lines[0].Heading != 1 || s.Links[1].Footnote.String() != "Eine Fußnote." {
		t.Errorf("got %q\nwant %q", got, want)
	}
	if notes := s.Notes.Error(); len(s.Notes) != 5 || !strings.Contains(notes, `page 2: dropped the running head or foot "Radwerk & Söhne"`) {
		t.Errorf("got the remarks\n%s", notes)
	}
}

func TestScanWithoutText(t *testing.T) {
	s := &Source{Name: "a.pdf", Format: PDF}
	if err := s.readBoxes("<page width=\"595\" height=\"842\">\n", Pages{}); err == nil || !strings.Contains(err.Error(), "no text") {
		t.Errorf("got %v", err)
	}
}

func FuzzPDFLayout(f *testing.F) {
	f.Add(twoPages())
	f.Fuzz(func(t *testing.T, output string) {
		s := &Source{Name: "a.pdf", Format: PDF, Links: []Link{{}}}
		if s.readBoxes(output, Pages{}) != nil {
			return
		}
		for _, line := range s.tabulate(s.Lines) {
			if line.Table == nil && len(line.Text) == 0 {
				t.Error("an empty line")
			}
		}
	})
}
