package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"docgen/internal/pdftest"
	"docgen/render/doc"
	"docgen/render/internal/layout"
)

func open(t testing.TB, f File) *pdftest.File {
	t.Helper()
	return pdftest.Open(t, write(t, f))
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

func expectFault(t *testing.T, f File, want string) {
	t.Helper()
	data, err := Write(f)
	var faults doc.Faults
	if !errors.As(err, &faults) || len(faults) != 1 || !strings.Contains(faults.Error(), want) || faults[0].Hint == "" || data != nil {
		t.Errorf("got %d bytes and %v, want one fault with %q and a hint", len(data), err, want)
	}
}

func TestTagTree(t *testing.T) {
	read := open(t, file(t, terms(t)))
	// The letterhead is no part of it, the list item goes on over the page, and the H3 is closed up to an H2.
	// PDFium lists no element without content, so the empty cell and the letterhead's link are for veraPDF to see.
	expect(t, "tags", "\n"+read.Tags(0)+read.Tags(1), `
Document
  H1
    "Bedingungen"
  P
    "Es gilt der Stromliefervertrag nach "
    Link
      "§ 2"
  L
    LI
      Lbl
        "1. "
      LBody
        P
          "Siehe "
          Span
            "Auftrag"
  Note
    P
      "Eine Fußnote."
Document
  L
    LI
      LBody
        P
          "und weiter."
  H2
    "Preise"
  Table
    TR
      TH
        "Posten"
    TR
      TD
        "29,94 €"
  Figure alt="Wind: 40 %"
`)
}

func TestDocumentTwiceHasItsOwnTagsAndLinks(t *testing.T) {
	part := terms(t)
	read := open(t, file(t, part, order(t, nil), part))
	expect(t, "tags of the second copy", read.Tags(3)+read.Tags(4), read.Tags(0)+read.Tags(1))
	const web = "https://example.org/tarife/gr%C3%BCn"
	expect(t, "first copy", fmt.Sprint(read.Links(0)), "["+web+" page 2 page 3]")
	expect(t, "second copy", fmt.Sprint(read.Links(3)), "["+web+" page 5 page 3]")
	expect(t, "agb.preise", read.Destination("agb.preise"), 1)
	expect(t, "auftrag", read.Destination("auftrag"), 2)
	expect(t, "bookmarks", read.Bookmarks(), "Bedingungen: 1\n  Preise: 2\nAuftrag: 3\nBedingungen: 4\n  Preise: 5\n")
}

func TestLinkToAnotherFile(t *testing.T) {
	alone := file(t, terms(t))
	expect(t, "without siblings", fmt.Sprint(open(t, alone).Links(0)[1:]), "[page 2]")
	alone.Info.Siblings = true
	read := open(t, alone)
	expect(t, "with siblings", fmt.Sprint(read.Links(0)[1:]), "[page 2 file auftrag.pdf]")
	expect(t, "the name that siblings use", read.Destination("preise"), 1)
}

func TestTextEndsWhereLayoutMeasuredIt(t *testing.T) {
	const words, spacing = "AVAVAV Tarif Wärme (Typ) \\ Yard To\u00A0Ta WAVE ", 3.21
	run, font := line(t, 60, 100, strings.Repeat(words, 2)+"I", nil), regular(t)
	run.Spacing = spacing
	if font.Kern('A', 'V') == 0 {
		t.Fatal("the font has no kerning to test")
	}
	before := strings.TrimSuffix(run.Text, "I")
	same := line(t, 60+font.Width(before, run.Size)+spacing*float64(strings.Count(before, " ")), 200, "I", nil)
	got := open(t, onePage(t, run, same)).Words(0)
	if last, alone := got[len(got)-2], got[len(got)-1]; math.Abs(last.Left-alone.Left) > 0.02 {
		t.Errorf("the last letter stands at %.3f, and layout puts it at %.3f", last.Left, alone.Left)
	}
}

func TestEveryCharacterReadsBack(t *testing.T) {
	var lines []layout.Item
	var want []string
	font := regular(t)
	var chars []rune
	for r := 'À'; r <= 'џ'; r++ {
		if font.Has(r) && (r <= 'ɏ' || r >= 'Ѐ') {
			chars = append(chars, r)
		}
	}
	for chunk := range slices.Chunk(append(chars, []rune(`()\%ẞ₂☐`)...), 40) {
		want = append(want, string(chunk))
		lines = append(lines, line(t, 60, 60+20*float64(len(lines)), string(chunk), nil))
	}
	expect(t, "text", open(t, onePage(t, lines...)).Flow(), strings.Join(want, " "))
}

func TestDividedWordsComeWhole(t *testing.T) {
	p, note := tag("P", nil), tag("P", tag("Note", nil))
	address, mark := tag("Link", p), line(t, 100, 109, "1", tag("Reference", p))
	mark.Size = 6
	at := func(x float64, row int, s string) *layout.Text { return line(t, x, 100+12*float64(row), s, p) }
	for name, c := range map[string]struct {
		pages [][]layout.Item
		want  string
	}{
		"two lines":    {[][]layout.Item{{divided(at(60, 0, "der Ver")), at(60, 1, "trag, der gilt")}}, "der Vertrag, der gilt"},
		"three lines":  {[][]layout.Item{{divided(at(60, 0, "ein Netz")), divided(at(60, 1, "ent")), at(60, 2, "gelt an")}}, "ein Netzentgelt an"},
		"two words":    {[][]layout.Item{{divided(at(60, 0, "Ver")), divided(at(60, 1, "trag zur Lie")), at(60, 2, "ferung")}}, "Vertrag zur Lieferung"},
		"other style":  {[][]layout.Item{{divided(at(60, 0, "Ver")), at(60, 1, "trag"), at(77, 1, ", der")}}, "Vertrag, der"},
		"own hyphen":   {[][]layout.Item{{at(60, 0, "per E-"), at(60, 1, "Mail an")}}, "per E-Mail an"},
		"open hyphen":  {[][]layout.Item{{at(60, 0, "für Strom- "), at(60, 1, "und Gas")}}, "für Strom- und Gas"},
		"within line":  {[][]layout.Item{{at(60, 0, "Strom- "), at(92, 0, "und Gas")}}, "Strom- und Gas"},
		"footnote":     {[][]layout.Item{{divided(at(60, 0, "Ver")), at(60, 1, "trag"), mark}}, "Vertrag 1"},
		"long address": {[][]layout.Item{{line(t, 60, 100, "example.org/", address), line(t, 60, 112, "tarife", address)}}, "example.org/tarife"},
		"two pages": {
			[][]layout.Item{{divided(at(60, 0, "der Ver")), line(t, 60, 700, "Fußnote", note)}, {line(t, 60, 40, "Kopf", nil), at(60, 0, "trag gilt")}},
			"der Vertrag Fußnote Kopf gilt",
		},
	} {
		t.Run(name, func(t *testing.T) {
			part := Part{Name: "probe"}
			for _, items := range c.pages {
				part.Pages = append(part.Pages, sheet(items...))
			}
			read := open(t, file(t, part))
			expect(t, "text", read.Flow(), c.want)
			for word := range strings.FieldsSeq(read.Text(0)) {
				expect(t, "search for "+word, read.Finds(0, word), true)
			}
		})
	}
}

func TestDividedWordIsPrintedWithItsHyphen(t *testing.T) {
	p := tag("P", nil)
	joined := open(t, onePage(t, divided(line(t, 60, 100, "der Ver", p)), line(t, 60, 112, "trag gilt", p)))
	plain := open(t, onePage(t, line(t, 60, 100, "der Ver-", nil), line(t, 60, 112, "trag gilt", nil)))
	expect(t, "same picture", bytes.Equal(joined.Raster(0, 100).Pix, plain.Raster(0, 100).Pix), true)
}

func TestPictures(t *testing.T) {
	for _, forPrint := range []bool{false, true} {
		behind := doc.RGB(0, 0, 0)
		f := onePage(t, append([]layout.Item{box(layout.Rect{X: 50, Y: 50, Width: 200, Height: 500}, &behind, nil, nil)}, pictures(t)...)...)
		f.Print = forPrint
		picture := open(t, f).Raster(0, 72)
		red := func(c color.RGBA) bool { return c.R > 180 && c.G < 50 && c.B < 50 }
		for i := range 4 {
			if got := picture.RGBAAt(120, 140+100*i); !red(got) {
				t.Errorf("print %v: picture %d is %v, want red", forPrint, i, got)
			}
		}
		if got := picture.RGBAAt(170, 140); got.R > 60 {
			t.Errorf("print %v: the transparent half is %v, want the black behind it", forPrint, got)
		}
		if data := write(t, f); forPrint && bytes.Contains(data, []byte("DeviceRGB")) {
			t.Error("the print file has an RGB picture")
		}
	}
}

func TestShapeShowsOnlyWithinItsClip(t *testing.T) {
	clipped := box(layout.Rect{X: 100, Y: 100, Width: 100, Height: 100}, &accent, nil, nil)
	clipped.Clip = &layout.Rect{X: 100, Y: 100, Width: 50, Height: 100}
	picture := open(t, onePage(t, clipped, box(layout.Rect{X: 300, Y: 100, Width: 50, Height: 50}, &accent, nil, nil))).Raster(0, 72)
	blue, white := color.RGBA{accent.R, accent.G, accent.B, 255}, color.RGBA{255, 255, 255, 255}
	expect(t, "inside", picture.RGBAAt(120, 120), blue)
	expect(t, "outside", picture.RGBAAt(170, 120), white)
	expect(t, "the next shape", picture.RGBAAt(320, 120), blue)
}

func TestWhatCannotBeShownIsAFault(t *testing.T) {
	expectFault(t, onePage(t, line(t, 60, 60, "Strom 😀", nil)), "the font has no U+1F600")
	broken := &doc.Picture{Name: "logo.png", Data: []byte("\x89PNG\r\n\x1a\n")}
	expectFault(t, onePage(t, &layout.Image{Picture: broken}), "the picture logo.png cannot be read")
	if _, err := Write(file(t)); err == nil {
		t.Error("a file without pages was written")
	}
}

func TestBytesDependOnTheInputAlone(t *testing.T) {
	letter := func(i int) File { return onePage(t, line(t, 60, 60, "Guten Tag "+string('Ā'+rune(i)), tag("P", nil))) }
	files := []File{pack(t, filled), pack(t, nil), letter(0), letter(1)}
	files[1].Print = true
	var want [][]byte
	for _, f := range files {
		subsets.values, rasters.values = nil, nil
		writers, compressors = sync.Pool{}, sync.Pool{}
		want = append(want, write(t, f))
	}
	var group sync.WaitGroup
	for worker := range 4 {
		group.Go(func() {
			for i := range 100 {
				n := (i + worker) % len(files)
				_, _ = Write(letter(2 + worker*100 + i)) // more subsets than the cache keeps
				if got, err := Write(files[n]); err != nil || !bytes.Equal(got, want[n]) {
					t.Errorf("file %d differs in round %d (%v)", n, i, err)
					return
				}
			}
		})
	}
	group.Wait()
	id := regexp.MustCompile(`/ID\[<\w{32}>`)
	if a, b := id.Find(want[2]), id.Find(want[3]); a == nil || bytes.Equal(a, b) {
		t.Errorf("two contents have the IDs %s and %s", a, b)
	}
}

func TestManyObjectsSpanSeveralStreams(t *testing.T) {
	part := Part{Name: "lang"}
	for page := range 60 {
		var items []layout.Item
		for row := range 50 {
			items = append(items, line(t, 60, 60+14*float64(row), fmt.Sprint("Zeile ", page, ".", row), tag("P", nil)))
		}
		part.Pages = append(part.Pages, sheet(items...))
	}
	if tags := open(t, file(t, part)).Tags(59); !strings.HasSuffix(tags, "  P\n    \"Zeile 59.49\"\n") {
		t.Errorf("the last page has the tags\n%s", tags)
	}
}

func TestNumbersAndNames(t *testing.T) {
	got := new(buffer).real(0, -0.0001, 1.5, -0.05, 595.2756, 12.003, 1e6).name("a b#/ü").text("a(\\").data
	expect(t, "syntax", string(got), `0 0 1.5 -0.05 595.276 12.003 1000000 /a#20b#23#2F#C3#BC (a\(\\)`)
}
