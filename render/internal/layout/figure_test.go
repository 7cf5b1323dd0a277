package layout

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"strings"
	"testing"

	"docgen/render/doc"
)

func chartOf(kind doc.ChartKind, series int, sizes ...float64) *doc.Chart {
	chart := &doc.Chart{Kind: kind, Title: "Anteil in %"}
	figures := make([]doc.Figure, len(sizes))
	for i, size := range sizes {
		chart.Categories = append(chart.Categories, fmt.Sprint("Quelle ", i+1))
		if size > 0 {
			figures[i] = doc.Figure{Text: strings.Replace(fmt.Sprintf("%.1f", size), ".", ",", 1), Size: size}
		}
	}
	for i := range series {
		chart.Series = append(chart.Series, doc.Series{Title: fmt.Sprint("Mix ", i+1), Figures: figures})
	}
	return chart
}

func TestChartsShareAGridAndNothingCollides(t *testing.T) {
	for series := 1; series <= 5; series++ {
		pages := typeset(t, documentOf(chartOf(doc.SharesChart, series, 0.2, 0.2, 0, 4, 95.1, 0.2, 0.3), chartOf(doc.BarsChart, series, 373, 0.1)))
		checkAreas(t, pages)
		titles := pages.all(fmt.Sprint("Mix ", series))
		near(t, "the last series of the bars", titles[1].item.At.X, titles[0].item.At.X)
		if got := len(pages.all("0,2")); got != 3*series {
			t.Errorf("%d series show 0,2 %d times", series, got)
		}
		// Every part has its key at every ring, and the legend has it once more.
		for _, key := range []string{"A", "B", "D", "E", "F", "G"} {
			if got := len(pages.all(key)); got != series+1 {
				t.Errorf("%d series show the key %s %d times", series, key, got)
			}
		}
	}
}

func TestChartAltHoldsTheFigures(t *testing.T) {
	tree := typeset(t, documentOf(chartOf(doc.SharesChart, 2, 99.8, 0, 0.2))).structure()
	want := "Ringdiagramm: Anteil in %. Mix 1: Quelle 1 99,8; Quelle 3 0,2. Mix 2: Quelle 1 99,8; Quelle 3 0,2."
	if len(tree.children) != 1 || !tree.children[0].is("Figure") || tree.children[0].tag.Alt != want {
		t.Errorf("got %s with %q", tree, tree.children[0].tag.Alt)
	}
}

func TestRingPartsSpanTheirShares(t *testing.T) {
	const radius = 40
	for _, share := range []float64{0.002, 0.25, 0.49} {
		path := ringPart(Point{}, radius/2, radius, 0, share)
		turn := func(p Point) float64 { return math.Atan2(p.X, -p.Y) / (2 * math.Pi) }
		outerEnd := path[1].Points[2]
		for i := 1; path[i].Op == Curve; i++ {
			outerEnd = path[i].Points[2]
		}
		length, full := (turn(outerEnd)-turn(path[0].Points[0]))*2*math.Pi*radius, share*2*math.Pi*radius
		near(t, fmt.Sprint("the arc of ", share), length, max(thinnestPart, full-ringGap))
	}
}

func TestBarsScaleToTheLongestOfTheirRow(t *testing.T) {
	chart := chartOf(doc.BarsChart, 2, 400)
	chart.Series[1].Figures = []doc.Figure{{Text: "100", Size: 100}}
	var lengths []float64
	for _, shape := range itemsOf[*Shape](typeset(t, documentOf(chart))) {
		if s := shape.item; s.Fill != nil && *s.Fill == testTheme().Colors.Accent {
			lengths = append(lengths, s.Path[1].Points[0].X-s.Path[0].Points[0].X)
		}
	}
	near(t, "the short bar", lengths[1], lengths[0]/4)
}

func pictureOf(t *testing.T, width, height int) *doc.Picture {
	t.Helper()
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewGray(image.Rect(0, 0, width, height))); err != nil {
		t.Fatal(err)
	}
	return &doc.Picture{Name: "bild.png", Data: file.Bytes(), Alt: "Bild"}
}

func TestPictures(t *testing.T) {
	logo, wide := pictureOf(t, 40, 20), pictureOf(t, 100, 10)
	logo.Height, wide.Height = 10, 100
	svg := &doc.Picture{Name: "logo.svg", Height: 10, Data: []byte(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0L4 2L0 2Z"/></svg>`)}
	pages := typeset(t, documentOf(svg, &doc.Group{Look: doc.Look{Align: doc.Right}, Blocks: []doc.Block{logo}}, wide))
	images := itemsOf[*Image](pages)
	near(t, "the logo's left", images[0].item.Rect.X, textRight-20*mm)
	near(t, "the wide picture's height", images[1].item.Rect.Height, (textRight-textLeft)/10)
	corner := itemsOf[*Shape](pages)[0].item.Path[1].Points[0]
	near(t, "the SVG's right", corner.X, textLeft+20*mm)
	near(t, "the SVG's bottom", corner.Y, textTop+10*mm)
	if got := pages.structure().String(); got != "Figure() Figure()" {
		t.Errorf("only pictures with a text alternative are figures, got %s", got)
	}
}
