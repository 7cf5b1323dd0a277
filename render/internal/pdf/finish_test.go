package pdf

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"docgen/internal/pdftest"
	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// FuzzPageContents checks that whatever stands on a page comes back from fpdf's file, and that no file is a panic.
func FuzzPageContents(f *testing.F) {
	f.Add([]byte("BT ET"))
	f.Add([]byte("\nendstream\nendobj\n9 0 obj\n<</Length 1>>\nstream\nx\nendstream"))
	f.Add([]byte("1 0 obj\n<</Length -1>>\nstream\n"))
	f.Fuzz(func(t *testing.T, content []byte) {
		_, _ = pageContents(content, 2)

		sheets := fpdf.New("P", "pt", "A4", "")
		sheets.SetCompression(false)
		for range 2 {
			sheets.AddPage()
			sheets.RawWriteStr(string(content))
		}
		var painted bytes.Buffer
		if err := sheets.Output(&painted); err != nil {
			t.Fatal(err)
		}
		pages, err := pageContents(painted.Bytes(), 2)
		if err != nil || !bytes.Equal(pages[0], pages[1]) || !bytes.HasSuffix(pages[1], append(slices.Clone(content), '\n')) {
			t.Errorf("got %q, %v", pages, err)
		}
	})
}

// FuzzWrite puts a text in every place where a user's text reaches the file's syntax.
func FuzzWrite(f *testing.F) {
	for _, seed := range []string{"", "Müller & Söhne <AG>", `)>> /JS (\`, "a\r\nb\x00\xff", "Off", "]]>\uFFFE", "Ver- ", "😀"} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, s string, printed bool) {
		p := tag("P", nil)
		items := []layout.Item{
			&layout.Anchor{ID: s, Level: 2, Title: s}, link(60, doc.Link{URL: "https://example.org/" + s}, nil),
			link(80, doc.Link{Document: s + "x", ID: s}, nil),
			box(layout.Rect{Width: 9, Height: 9}, &ink, nil, &layout.Tag{Role: "Figure", Alt: s}),
			input(100, doc.Field{Kind: doc.ChoiceField, Name: "wahl", Option: "a" + s, Tooltip: s}),
		}
		if printed {
			items = append(items, divided(line(t, 60, 200, s, p)), line(t, 60, 212, s, p), line(t, 60, 224, s, p),
				input(300, doc.Field{Kind: doc.TextField, Name: "text", Lines: 9, Value: s}))
		}
		source := file(t, Part{Name: s, Title: s, Pages: []layout.Page{sheet(items...)}})
		source.Info = doc.Info{Title: s, Author: s, Siblings: true}
		data, err := Write(source)
		if errors.As(err, new(doc.Faults)) {
			return
		} else if err != nil {
			t.Fatal(err)
		}

		read := pdftest.Open(t, data)
		expect(t, "links", len(read.Links(0)), 2)
		expect(t, "first link", read.Links(0)[0], asciiURL("https://example.org/"+s))
		expect(t, "field", read.Widgets()[0].Name, "wahl")
		_, packet, _ := bytes.Cut(data, []byte("<x:xmpmeta"))
		packet, _, _ = bytes.Cut(packet, []byte("<?xpacket end"))
		for metadata := xml.NewDecoder(bytes.NewReader(append([]byte("<x:xmpmeta"), packet...))); err == nil; {
			_, err = metadata.Token()
		}
		if !errors.Is(err, io.EOF) {
			t.Errorf("the metadata is not XML: %v", err)
		}
	})
}
