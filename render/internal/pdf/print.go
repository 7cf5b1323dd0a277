package pdf

import (
	"math"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// This file holds what a print shop asks for. It claims no PDF/X, since no free validator could prove it.

const (
	mm    = 72 / 25.4
	bleed = 3 * mm
	// Crop marks start a little outside the bleed, so that no cut shows them.
	cropMarkStart, cropMarkEnd = 4 * mm, 9 * mm
	cropMarkWidth              = 0.25
	// slug is the margin of a sheet with crop marks.
	slug = 10 * mm
	// edgeTolerance is how close to the paper's edge a point must be to count as on it.
	edgeTolerance = 0.05
)

// registrationResource is the colour that prints on every plate.
const registrationResource = "/ColorSpace<</All[/Separation/All/DeviceCMYK" +
	"<</FunctionType 2/Domain[0 1]/C0[0 0 0 0]/C1[1 1 1 1]/N 1>>]>>"

// sheetMargin is the distance from the sheet's edge to the cut.
func sheetMargin(cropMarks bool) float64 {
	if cropMarks {
		return slug
	}
	return bleed
}

func printBoxes(b *buffer, page *page, cropMarks bool) {
	margin := sheetMargin(cropMarks)
	box := func(name string, beyond float64) {
		b.raw(name).raw("[").real(margin-beyond, margin-beyond, margin+page.width+beyond, margin+page.height+beyond).raw("]")
	}
	box("/MediaBox", margin)
	box("/BleedBox", bleed)
	box("/TrimBox", 0)
}

// startSheet moves the page to its place on the larger sheet, and draws the crop marks around it.
func (o *operators) startSheet(page *page, cropMarks bool) {
	margin := sheetMargin(cropMarks)
	o.raw("1 0 0 1 ").real(margin, margin).raw("cm\n")
	if !cropMarks {
		return
	}
	o.raw("q/All CS 1 SCN ").real(cropMarkWidth).raw("w\n")
	type edge struct{ at, outwards float64 }
	for _, x := range []edge{{0, -1}, {page.width, 1}} {
		for _, y := range []edge{{0, -1}, {page.height, 1}} {
			o.real(x.at+x.outwards*cropMarkStart, y.at).raw("m ").real(x.at+x.outwards*cropMarkEnd, y.at).raw("l\n")
			o.real(x.at, y.at+y.outwards*cropMarkStart).raw("m ").real(x.at, y.at+y.outwards*cropMarkEnd).raw("l\n")
		}
	}
	o.raw("S Q\n")
}

// intoBleed moves a point on the paper's edge out to the bleed's, so that a slightly wrong cut leaves no white line.
func intoBleed(point layout.Point, page *page) layout.Point {
	extend := func(at, size float64) float64 {
		switch {
		case math.Abs(at) < edgeTolerance:
			return -bleed
		case math.Abs(at-size) < edgeTolerance:
			return size + bleed
		}
		return at
	}
	return layout.Point{X: extend(point.X, page.width), Y: extend(point.Y, page.height)}
}

// textInk prints text and labels in solid black: small type blurs when it is screened or made of several inks.
func textInk(color doc.Color, theme doc.Colors) doc.Color {
	if color == theme.Text || color == theme.Muted {
		return doc.Color{K: 100}
	}
	return color
}

// declarePrint presets the print dialogue to both sides at full size.
func (j *job) declarePrint(catalog *buffer) {
	catalog.raw("/Lang(" + language + ")")
	catalog.raw("/ViewerPreferences<</DisplayDocTitle true/Duplex/DuplexFlipLongEdge/PrintScaling/None>>")
}
