package docx

import (
	"bytes"
	"image"
	imagecolor "image/color"
	"image/draw"
	"image/png"
	"math"

	"golang.org/x/image/vector"

	"docgen/render/doc"
	"docgen/render/internal/picture"
)

const (
	// rasterSize is the longer side of a drawn SVG in pixels: 300 dpi for a logo of 60 mm.
	rasterSize = 720
	// curveSteps is how many straight lines stand for a curve or a circle.
	curveSteps = 16
)

type polygon []picture.Point

// rasterize draws an SVG as a PNG, which every version of Word can show. Strokes get round ends and corners.
func rasterize(p *picture.Picture) ([]byte, error) {
	scale := rasterSize / max(p.Width, p.Height)
	canvas := image.NewRGBA(image.Rect(0, 0, int(math.Ceil(p.Width*scale)), int(math.Ceil(p.Height*scale))))
	paint := func(c *doc.Color, mask *image.Alpha) {
		ink := image.NewUniform(imagecolor.RGBA{R: c.R, G: c.G, B: c.B, A: 255})
		draw.DrawMask(canvas, canvas.Rect, ink, image.Point{}, mask, image.Point{}, draw.Over)
	}
	for _, shape := range p.Shapes {
		outlines := polygons(shape.Path, scale)
		switch {
		case shape.Fill != nil && shape.EvenOdd:
			paint(shape.Fill, evenOdd(canvas.Rect, outlines))
		case shape.Fill != nil:
			paint(shape.Fill, cover(canvas.Rect, outlines...))
		}
		if shape.Stroke != nil {
			paint(shape.Stroke, cover(canvas.Rect, stroke(outlines, shape.StrokeWidth*scale/2)...))
		}
	}
	var out bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, canvas)
	return out.Bytes(), err
}

func polygons(path []picture.Segment, scale float64) []polygon {
	var all []polygon
	scaled := func(p picture.Point) picture.Point { return picture.Point{X: p.X * scale, Y: p.Y * scale} }
	for _, segment := range path {
		if segment.Op == picture.Move || len(all) == 0 {
			all = append(all, polygon{scaled(segment.To)})
			continue
		}
		last := &all[len(all)-1]
		switch segment.Op {
		case picture.Close:
			*last = append(*last, (*last)[0])
		case picture.Curve:
			a, b, c, d := (*last)[len(*last)-1], scaled(segment.C1), scaled(segment.C2), scaled(segment.To)
			for step := 1; step <= curveSteps; step++ {
				t := float64(step) / curveSteps
				at := func(a, b, c, d float64) float64 {
					return (1-t)*(1-t)*((1-t)*a+3*t*b) + t*t*(3*(1-t)*c+t*d)
				}
				*last = append(*last, picture.Point{X: at(a.X, b.X, c.X, d.X), Y: at(a.Y, b.Y, c.Y, d.Y)})
			}
		default:
			*last = append(*last, scaled(segment.To))
		}
	}
	return all
}

// stroke gives for each line the shape that a round pen leaves: two half circles and what lies between them.
func stroke(outlines []polygon, radius float64) []polygon {
	var traces []polygon
	for _, outline := range outlines {
		for i := 1; i < len(outline); i++ {
			ends := outline[i-1 : i+1]
			direction := math.Atan2(ends[1].Y-ends[0].Y, ends[1].X-ends[0].X)
			var trace polygon
			for end, center := range ends {
				for step := range curveSteps/2 + 1 {
					sin, cos := math.Sincos(direction + math.Pi*(0.5+float64(end)+2*float64(step)/curveSteps))
					trace = append(trace, picture.Point{X: center.X + radius*cos, Y: center.Y + radius*sin})
				}
			}
			traces = append(traces, trace)
		}
	}
	return traces
}

// cover gives how much of each pixel the polygons cover.
func cover(bounds image.Rectangle, outlines ...polygon) *image.Alpha {
	// The rasterizer walks every row that a line crosses, also outside the picture.
	near := func(v float64) float32 { return float32(min(max(v, -8*rasterSize), 8*rasterSize)) }
	r := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	for _, outline := range outlines {
		r.MoveTo(near(outline[0].X), near(outline[0].Y))
		for _, point := range outline[1:] {
			r.LineTo(near(point.X), near(point.Y))
		}
		r.ClosePath()
	}
	mask := image.NewAlpha(bounds)
	r.Draw(mask, bounds, image.Opaque, image.Point{})
	return mask
}

func evenOdd(bounds image.Rectangle, outlines []polygon) *image.Alpha {
	mask := image.NewAlpha(bounds)
	for _, outline := range outlines {
		for i, covered := range cover(bounds, outline).Pix {
			a, b := int(mask.Pix[i]), int(covered)
			mask.Pix[i] = uint8(a + b - 2*a*b/255)
		}
	}
	return mask
}
