package pdf

import (
	"bytes"
	"compress/zlib"
	"image/color"
	"io"
	"regexp"
	"strings"
	"testing"
)

// inflated gives a file with its compressed streams unpacked, for what PDFium does not tell.
func inflated(t *testing.T, data []byte) string {
	t.Helper()
	var all strings.Builder
	for _, at := range regexp.MustCompile(`/FlateDecode[^\n]*\nstream\n`).FindAllIndex(data, -1) {
		stream, err := zlib.NewReader(bytes.NewReader(data[at[1]:]))
		if err == nil {
			_, err = io.Copy(&all, stream)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return string(data) + all.String()
}

func TestPrintFile(t *testing.T) {
	f := file(t, order(t, filled), terms(t))
	f.Print = true
	data := inflated(t, write(t, f))
	for _, want := range []string{
		"/MediaBox[0 0 612.288 858.898 ]/BleedBox[0 0 612.288 858.898 ]/TrimBox[8.504 8.504 603.784 850.394 ]",
		"BT\n0 0 0 1 k\n", // the theme's dark blue text
		"1 0.6 0 0 k\n",   // the accent's own inks
	} {
		expect(t, "has "+want, strings.Contains(data, want), true)
	}
	for _, unwanted := range []string{" rg\n", " RG\n", "/Annots", "/AcroForm", "/StructTreeRoot", "pdfaid", "pdfuaid", "/Separation"} {
		expect(t, "has "+unwanted, strings.Contains(data, unwanted), false)
	}

	read := open(t, f)
	if text := read.Text(0); !strings.Contains(text, filled["name"]) || !strings.Contains(text, "0 1 0 3 2 0 2 6") {
		t.Errorf("the prefilled values are missing from %q", text)
	}
	if corner := read.Raster(1, 72).RGBAAt(1, 1); corner.R > 100 {
		t.Errorf("the band at the paper's edge does not reach into the bleed: %v", corner)
	}
}

func TestCropMarksStandOutsideTheBleed(t *testing.T) {
	f := file(t, order(t, nil))
	f.Print, f.CropMarks = true, true
	expect(t, "trim box", strings.Contains(inflated(t, write(t, f)), "/TrimBox[28.346 28.346 623.626 870.236 ]"), true)
	const perMM = 10
	picture := open(t, f).Raster(0, 254)
	marked := func(x, y int) bool {
		white := color.RGBA{255, 255, 255, 255}
		return picture.RGBAAt(x, y) != white || picture.RGBAAt(x-1, y-1) != white
	}
	expect(t, "above the left cut", marked(10*perMM, 3*perMM), true)
	expect(t, "right of the lower cut", marked(227*perMM, 307*perMM), true)
	expect(t, "in the bleed", marked(10*perMM, 8*perMM), false)
}
