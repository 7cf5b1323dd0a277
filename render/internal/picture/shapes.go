package picture

import (
	"math"
	"strings"
)

// outline gives the path of a shape element, in its own user units.
func (d *drawing) outline(e *element) ([]Segment, bool) {
	var p pen
	switch e.name {
	case "path":
		return d.pathData(e, "d", e.attribute("d"))
	case "polyline", "polygon":
		points := strings.TrimSpace(e.attribute("points"))
		if e.name == "polygon" {
			points += "Z"
		}
		if strings.TrimSuffix(points, "Z") == "" {
			return nil, false
		}
		return d.pathData(e, "points", "M"+points)
	case "line":
		p.move(Point{d.length(e, "x1"), d.length(e, "y1")})
		p.line(Point{d.length(e, "x2"), d.length(e, "y2")})
	case "rect":
		rx, ry := d.radii(e)
		p.rectangle(d.length(e, "x"), d.length(e, "y"), d.length(e, "width"), d.length(e, "height"), rx, ry)
	case "circle", "ellipse":
		rx, ry := d.radii(e)
		if e.name == "circle" {
			rx, ry = d.length(e, "r"), d.length(e, "r")
		}
		p.rectangle(d.length(e, "cx")-rx, d.length(e, "cy")-ry, 2*rx, 2*ry, rx, ry)
	default:
		d.unsupported(e, "<"+e.name+">")
		return nil, false
	}
	return p.path, true
}

func (d *drawing) pathData(e *element, name, data string) ([]Segment, bool) {
	path, faulty := parsePath(data)
	if faulty != "" {
		d.badValue(e, name, "…"+faulty)
	}
	return path, faulty == ""
}

// radii lets one radius stand for both.
func (d *drawing) radii(e *element) (rx, ry float64) {
	rx, ry = d.length(e, "rx"), d.length(e, "ry")
	if e.attribute("rx") == "" {
		rx = ry
	} else if e.attribute("ry") == "" {
		ry = rx
	}
	return rx, ry
}

// length reads an attribute that is 0 where it is missing.
func (d *drawing) length(e *element, name string) float64 {
	text, whole := e.attribute(name), d.diagonal()
	switch {
	case text == "":
		return 0
	case name == "width", strings.Contains(name, "x"):
		whole = d.viewport.X
	case name == "height", strings.Contains(name, "y"):
		whole = d.viewport.Y
	}
	value, ok := parseLength(text, whole)
	if !ok {
		d.badValue(e, name, text)
	}
	return value
}

// diagonal is the whole for a percentage that has no direction.
func (d *drawing) diagonal() float64 { return math.Hypot(d.viewport.X, d.viewport.Y) / math.Sqrt2 }

// rectangle has rounded corners. At the largest radii it is an ellipse.
func (p *pen) rectangle(left, top, width, height, rx, ry float64) {
	if width <= 0 || height <= 0 {
		return
	}
	if rx, ry = min(rx, width/2), min(ry, height/2); rx <= 0 || ry <= 0 {
		rx, ry = 0, 0
	}
	right, bottom := left+width, top+height
	p.move(Point{left + rx, top})
	for _, corner := range [4][2]Point{
		{{right - rx, top}, {right, top + ry}},
		{{right, bottom - ry}, {right - rx, bottom}},
		{{left + rx, bottom}, {left, bottom - ry}},
		{{left, top + ry}, {left + rx, top}},
	} {
		if math.Hypot(corner[0].X-p.at.X, corner[0].Y-p.at.Y) > 1e-9*min(width, height) {
			p.line(corner[0])
		}
		p.arc(rx, ry, 0, false, true, corner[1])
	}
	p.close()
}
