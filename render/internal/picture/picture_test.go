package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/jpeg"
	"image/png"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"docgen/render/doc"
)

func read(data []byte) (*Picture, error) {
	return Read(&doc.Picture{At: doc.At{Pos: doc.Pos{File: "kopf.md", Line: 3}}, Name: "logo", Data: data})
}

// svg wraps elements in a picture whose user units are points.
func svg(body string) []byte {
	return []byte(`<svg xmlns="http://www.w3.org/2000/svg" width="100pt" height="50pt" viewBox="0 0 100 50">` + "\n" + body + `</svg>`)
}

func TestShapes(t *testing.T) {
	const black = `fill="#000000" d=`
	for body, want := range map[string]string{
		`<path d="m1 2 3 4H9v-1.5.5z l1 1"/>`:             black + `"M1 2 L4 6 L9 6 L9 4.5 L9 5 ZM1 2 L2 3 "`,
		`<path d="M0 0C1 1 2 1 3 0s2-1 3 0"/>`:            black + `"M0 0 C1 1 2 1 3 0 C4 -1 5 -1 6 0 "`,
		`<path d="M0 0Q3 3 6 0t6 0"/>`:                    black + `"M0 0 C2 2 4 2 6 0 C8 -2 10 -2 12 0 "`,
		`<path d="M20 10a10 10 0 0110 10"/>`:              black + `"M20 10 C25.523 10 30 14.477 30 20 "`,
		`<path d="M20 10A10 10 0 0 0 30 20"/>`:            black + `"M20 10 C20 15.523 24.477 20 30 20 "`,
		`<path d="M10 20a1 1 0 0 1 20 0"/>`:               black + `"M10 20 C10 14.477 14.477 10 20 10 C25.523 10 30 14.477 30 20 "`,
		`<rect x="1" width="10%" height="2"/>`:            black + `"M1 0 L11 0 L11 2 L1 2 L1 0 Z"`,
		`<polygon points="0,0 2,0 1,1" fill="teal"/>`:     `fill="#008080" d="M0 0 L2 0 L1 1 Z"`,
		`<path id="a" d="M1 1H2"/><use href="#a" y="5"/>`: black + `"M1 1 L2 1 "/><path ` + black + `"M1 6 L2 6 "`,

		`<g transform="translate(5) scale(2)" stroke="#f00"><line x2="3" transform="rotate(90)"/></g>`: `fill="none" ` +
			`stroke="#ff0000" stroke-width="2" stroke-linecap="butt" stroke-linejoin="miter" stroke-miterlimit="4" d="M5 0 L5 6 "`,
		`<style>.b{fill:#111}.a{fill:#222;fill-rule:evenodd}path{fill:#333}</style><path class="a b" fill="red" d="M0 0H1"/>`: `fill="#222222" ` +
			`fill-rule="evenodd" d="M0 0 L1 0 "`,
		`<g clip-path="url(#c)"><path d="M0 0H1"/></g><clipPath id="c"><rect width="100" height="50"/></clipPath>`: black + `"M0 0 L1 0 "`,
	} {
		picture, err := read(svg(body))
		if err != nil {
			t.Errorf("%s: %v", body, err)
			continue
		}
		want = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50"><path ` + want + `/></svg>`
		if _, got := picture.Web(); string(got) != want {
			t.Errorf("%s:\ngot  %s\nwant %s", body, got, want)
		}
	}
}

func TestAnEditorsFileInAnyEncoding(t *testing.T) {
	data, err := os.ReadFile("testdata/features.svg")
	if err != nil {
		t.Fatal(err)
	}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(data)
	if err != nil {
		t.Fatal(err)
	}
	latin1 := bytes.ReplaceAll(data, []byte("Every"), []byte("Gr\xFC\xDFe"))
	for _, variant := range [][]byte{data, wide, latin1, append([]byte("\uFEFF"), data...), bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n"))} {
		picture, err := read(variant)
		if err != nil {
			t.Fatal(err)
		}
		if len(picture.Shapes) != 11 || math.Abs(picture.Width-120*72/25.4) > 1e-9 {
			t.Errorf("got %d shapes, %v wide", len(picture.Shapes), picture.Width)
		}
	}
}

func TestRefusalsNameTheirReason(t *testing.T) {
	const square = `<rect width="9" height="9" `
	for want, data := range map[string][]byte{
		"kopf.md:3: picture logo:2: <text> is not supported": svg(`<text>Werke</text>`),
		"<image> is not":            svg(`<image href="a.png"/>`),
		"<script> is not":           svg(square + `/><defs><script/></defs>`),
		`fill="url(#g)"`:            svg(square + `fill="url(#g)"/>`),
		`opacity="0.5"`:             svg(square + `style="opacity: 0.5"/>`),
		`stroke-dasharray="1 2"`:    svg(square + `stroke-dasharray="1 2"/>`),
		`clip-path="url(#c)"`:       svg(square + `clip-path="url(#c)"/><clipPath id="c"><rect width="5" height="5"/></clipPath>`),
		`transform="scale(2)"`:      svg(square + `style="transform:scale(2)"/>`),
		`selector="g rect"`:         svg(square + `/><style>g rect{fill:red}</style>`),
		`x="1em"`:                   svg(square + `x="1em"/>`),
		`d="…L1"`:                   svg(`<path d="M0 0L1"/>`),
		"stretched or skewed":       svg(square + `stroke="red" transform="scale(1 3)"/>`),
		"far outside":               svg(square + `x="1e9"/>`),
		"outside the file":          svg(`<use href="other.svg#a"/>`),
		"64 levels":                 svg(`<g id="a"><use href="#a"/><use href="#a"/></g>`),
		"20000 elements":            svg(strings.Repeat("<g/>", maxElements)),
		"too complex":               svg(`<path id="a" d="` + strings.Repeat(" ", 1<<20) + `"/>` + strings.Repeat(`<use href="#a"/>`, 50)),
		"larger than 4 MiB":         svg(strings.Repeat(" ", maxSVGBytes)),
		"shows nothing":             svg(``),
		"no usable size":            []byte(`<svg width="100%"/>`),
		"XML syntax error":          svg(`<g>`),
		"XML, but not SVG":          []byte(`<html/>`),
		"GIF files":                 []byte("GIF89a"),
		"empty":                     nil,
		"PNG file cannot be read":   pngFile(t, nil)[:60],
		"JPEG file cannot be read":  jpegFile(t, "")[:100],
		"stored turned":             jpegFile(t, "\xE1\x00\x1EExif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00"),
		"it has 9000 × 9000 pixels": slices.Concat(pngFile(t, nil)[:8], chunk("IHDR\x00\x00\x23\x28\x00\x00\x23\x28\x08\x00\x00\x00\x00"), chunk("IDAT")),
	} {
		if _, err := read(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestRasterSizeFollowsItsResolution(t *testing.T) {
	for want, data := range map[float64][]byte{
		225: pngFile(t, nil),
		72:  pngFile(t, chunk("pHYs\x00\x00\x2E\x23\x00\x00\x2E\x23\x01")),
		144: jpegFile(t, "\xE0\x00\x10JFIF\x00\x01\x01\x01\x00\x96\x00\x96\x00\x00"),
	} {
		picture, err := read(data)
		if err != nil || picture.PixelWidth != 300 || math.Abs(picture.Width-want) > 0.01 || math.Abs(picture.Height-want/3) > 0.01 {
			t.Errorf("want a width of %v: %v", want, err)
		}
	}
}

func chunk(typeAndData string) []byte {
	data := append(binary.BigEndian.AppendUint32(nil, uint32(len(typeAndData)-4)), typeAndData...)
	return binary.BigEndian.AppendUint32(data, crc32.ChecksumIEEE(data[4:]))
}

func pngFile(t testing.TB, afterHeader []byte) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewGray(image.Rect(0, 0, 300, 100))); err != nil {
		t.Fatal(err)
	}
	return slices.Insert(file.Bytes(), 33, afterHeader...)
}

func jpegFile(t testing.TB, segment string) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := jpeg.Encode(&file, image.NewGray(image.Rect(0, 0, 300, 100)), nil); err != nil {
		t.Fatal(err)
	}
	if segment != "" {
		segment = "\xFF" + segment
	}
	return slices.Insert(file.Bytes(), 2, []byte(segment)...)
}

func FuzzRead(f *testing.F) {
	features, err := os.ReadFile("testdata/features.svg")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(features)
	f.Add(svg(`<path d="M1 1a2 3 4 1 0 5 6z" transform="scale(2)" stroke="red"/>`))
	f.Add(pngFile(f, chunk("pHYs\x00\x00\x2E\x23\x00\x00\x2E\x23\x01")))
	f.Add(jpegFile(f, "\xE1\x00\x12Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01"))
	f.Fuzz(func(t *testing.T, data []byte) {
		picture, err := read(data)
		if err != nil {
			return
		}
		_, web := picture.Web()
		sized := picture.Width > 0 && picture.Height > 0
		if !sized || picture.Format == SVG && (bytes.Contains(web, []byte("NaN")) || bytes.Contains(web, []byte("Inf"))) {
			t.Errorf("got %v × %v: %s", picture.Width, picture.Height, web)
		}
	})
}
