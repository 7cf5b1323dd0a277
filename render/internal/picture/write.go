package picture

import (
	"fmt"
	"math"

	"docgen/render/doc"
)

// Web gives the picture as a file for a browser, with its media type. An SVG is written anew from its shapes, so
// that a page shows what the PDF shows and carries nothing else of the file.
func (p *Picture) Web() (mediaType string, data []byte) {
	if p.Format != SVG {
		return "image/" + string(p.Format), p.Data
	}
	data = fmt.Appendf(nil, `<svg xmlns="%s" viewBox="0 0 %g %g">`, svgNamespace, rounded(p.Width), rounded(p.Height))
	for _, shape := range p.Shapes {
		data = fmt.Appendf(data, `<path fill="%s"`, colorOrNone(shape.Fill))
		if shape.EvenOdd {
			data = append(data, ` fill-rule="evenodd"`...)
		}
		if shape.Stroke != nil {
			data = fmt.Appendf(data, ` stroke="%s" stroke-width="%g" stroke-linecap="%s" stroke-linejoin="%s" stroke-miterlimit="%g"`,
				shape.Stroke.Hex(), rounded(shape.StrokeWidth), caps[shape.Cap], joins[shape.Join], shape.MiterLimit)
		}
		data = append(data, ` d="`...)
		for _, segment := range shape.Path {
			data = append(data, [...]byte{Move: 'M', Line: 'L', Curve: 'C', Close: 'Z'}[segment.Op])
			for _, point := range segment.points() {
				data = fmt.Appendf(data, "%g %g ", rounded(point.X), rounded(point.Y))
			}
		}
		data = append(data, `"/>`...)
	}
	return "image/svg+xml", append(data, "</svg>"...)
}

func colorOrNone(color *doc.Color) string {
	if color == nil {
		return "none"
	}
	return color.Hex()
}

// rounded keeps thousandths.
func rounded(v float64) float64 { return math.Round(v*1000) / 1000 }
