package picture

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

const (
	maxSVGBytes = 4 << 20
	maxSegments = 500_000
	maxRefusals = 10
	// farthest bounds coordinates, in points. PDF/A allows none beyond 32767.
	farthest = 30_000
	// longestSide is the size to which a larger drawing is scaled down, in points. No page has room for more.
	longestSide = 1000

	simplify = "convert text and effects to plain paths with solid colours, or use a PNG"
)

// drawing turns the elements of an SVG file into shapes.
type drawing struct {
	picture  Picture
	ids      map[string]*element
	rules    map[string][]rule
	viewport Point // in user units, for percentages
	refusals []refusal

	elements, segments, selectors, work int
	exhausted                           bool
}

func readSVG(text []byte) (*Picture, []refusal) {
	if len(text) > maxSVGBytes {
		return nil, []refusal{{message: fmt.Sprintf("the SVG file is larger than %d MiB", maxSVGBytes>>20), hint: simplify}}
	}
	root, refused := parseXML(text)
	if refused != nil {
		return nil, []refusal{*refused}
	}
	d := &drawing{picture: Picture{Format: SVG}, ids: map[string]*element{}, rules: map[string][]rule{}}
	d.index(root)
	if view, ok := d.frame(root); ok {
		d.draw(root, state{transform: view, fill: paint{set: true}, strokeWidth: 1, miterLimit: 4}, 0)
	}
	if d.refusals == nil && len(d.picture.Shapes) == 0 {
		d.refuse(root, "it shows nothing", "export it again with its layers visible")
	}
	if d.refusals != nil {
		return nil, d.refusals
	}
	return &d.picture, nil
}

func (d *drawing) refuse(e *element, message, hint string) {
	known := slices.ContainsFunc(d.refusals, func(r refusal) bool { return r.message == message })
	if !known && len(d.refusals) < maxRefusals {
		d.refusals = append(d.refusals, refusal{line: e.line, message: message, hint: hint})
	}
}

func (d *drawing) unsupported(e *element, what string) {
	d.refuse(e, what+" is not supported", simplify)
}

func (d *drawing) badValue(e *element, name, value string) {
	d.unsupported(e, fmt.Sprintf("%s=%.40q", name, value))
}

// index collects ids and style sheets, which hold wherever in the file they stand.
func (d *drawing) index(e *element) {
	if id := e.attribute("id"); id != "" && d.ids[id] == nil {
		d.ids[id] = e
	}
	switch e.name {
	case "style":
		d.readSheet(e)
	case "script", "animate", "animateMotion", "animateTransform", "set":
		d.unsupported(e, "<"+e.name+">")
	}
	for _, child := range e.children {
		d.index(child)
	}
}

// frame sets the picture's size, and gives the transform from user units to points.
func (d *drawing) frame(root *element) (matrix, bool) {
	width, _ := parseLength(root.attribute("width"), 0)
	height, _ := parseLength(root.attribute("height"), 0)
	box, ok := parseNumbers(root.attribute("viewBox"))
	if ok && len(box) == 0 {
		box = []float64{0, 0, width, height}
	}
	if !ok || len(box) != 4 || box[2] <= 0 || box[3] <= 0 {
		d.refuse(root, "it has no usable size", `give <svg> a viewBox, such as viewBox="0 0 120 40"`)
		return matrix{}, false
	}
	switch {
	case width <= 0 && height <= 0:
		width, height = box[2], box[3]
	case width <= 0:
		width = height * box[2] / box[3]
	case height <= 0:
		height = width * box[3] / box[2]
	}
	scale := min(pointsPerPixel, longestSide/max(width, height))
	width, height = width*scale, height*scale
	d.picture.Width, d.picture.Height, d.viewport = width, height, Point{box[2], box[3]}

	x, y := width/box[2], height/box[3]
	var left, top float64
	if fit := strings.TrimSpace(root.attribute("preserveAspectRatio")); fit != "none" {
		if strings.HasSuffix(fit, "slice") {
			x = max(x, y)
		} else {
			x = min(x, y)
		}
		y = x
		left, top = (width-box[2]*x)*alignment(fit, "x"), (height-box[3]*y)*alignment(fit, "Y")
	}
	return matrix{x, 0, 0, y, left - box[0]*x, top - box[1]*y}, true
}

func alignment(fit, axis string) float64 {
	switch {
	case strings.Contains(fit, axis+"Min"):
		return 0
	case strings.Contains(fit, axis+"Max"):
		return 1
	}
	return 0.5
}

func (d *drawing) draw(e *element, s state, depth int) {
	switch e.name {
	case "title", "desc", "metadata", "style", "defs", "script",
		"linearGradient", "radialGradient", "pattern", "clipPath", "mask", "filter", "marker", "symbol":
		return // These paint nothing by themselves. Whatever uses one is refused.
	}
	if d.elements++; d.elements > maxElements || d.segments > maxSegments || depth > maxDepth {
		d.exhaust(e)
	}
	if d.exhausted || !d.style(e, &s) {
		return
	}
	switch {
	case e.name == "g", e.name == "a", depth == 0:
		for _, child := range e.children {
			d.draw(child, s, depth+1)
		}
	case e.name == "use":
		d.use(e, s, depth)
	default:
		if path, ok := d.outline(e); ok {
			d.paint(e, path, s)
		}
	}
}

func (d *drawing) exhaust(e *element) {
	r := tooComplex(e.line)
	d.refuse(e, r.message, r.hint)
	d.exhausted = true
}

func (d *drawing) use(e *element, s state, depth int) {
	id, local := strings.CutPrefix(e.attribute("href"), "#")
	switch target := d.ids[id]; {
	case !local || target == nil:
		d.unsupported(e, "a <use> of something outside the file")
	case target.name == "symbol":
		d.unsupported(target, "<symbol>")
	default:
		s.transform = s.transform.after(translation(d.length(e, "x"), d.length(e, "y")))
		d.draw(target, s, depth+1)
	}
}

func (d *drawing) paint(e *element, path []Segment, s state) {
	if d.segments += len(path); d.segments > maxSegments {
		d.exhaust(e)
	}
	shape := Shape{
		Path: path, Fill: s.fill.resolve(s.color), EvenOdd: s.evenOdd, Cap: s.cap, Join: s.join, MiterLimit: s.miterLimit,
	}
	if e.name == "line" {
		shape.Fill = nil
	}
	if stroke := s.stroke.resolve(s.color); stroke != nil && s.strokeWidth > 0 {
		scale, even := s.transform.scale()
		if !even {
			d.unsupported(e, "a stroke that is stretched or skewed")
		}
		shape.Stroke, shape.StrokeWidth = stroke, s.strokeWidth*scale
	}
	if s.hidden || len(path) < 2 || shape.Fill == nil && shape.Stroke == nil {
		return
	}
	reach := shape.StrokeWidth
	for i := range path {
		for _, point := range path[i].points() {
			*point = s.transform.apply(*point)
			reach = max(reach, math.Abs(point.X), math.Abs(point.Y))
		}
	}
	if reach > farthest || math.IsNaN(reach) {
		d.refuse(e, "a shape reaches far outside the picture", "remove or crop the shape")
	}
	d.picture.Shapes = append(d.picture.Shapes, shape)
}

// clipsNothing reports whether a clip path is a rectangle around the whole picture, as design tools often add.
func (d *drawing) clipsNothing(value string, transform matrix) bool {
	clip := d.ids[strings.Trim(strings.TrimPrefix(value, "url"), `()#"'`)]
	if clip == nil || clip.name != "clipPath" || len(clip.children) != 1 || len(clip.attributes) != 1 {
		return false
	}
	rect := clip.children[0]
	if !d.afford(rect, rect.attributes) {
		return false
	}
	own, ok := parseTransform(rect.attribute("transform"))
	transform = transform.after(own)
	if !ok || rect.name != "rect" || rect.attribute("rx")+rect.attribute("ry") != "" || transform[1] != 0 || transform[2] != 0 {
		return false
	}
	const tolerance = 0.5 // points
	x, y := d.length(rect, "x"), d.length(rect, "y")
	from, to := transform.apply(Point{x, y}), transform.apply(Point{x + d.length(rect, "width"), y + d.length(rect, "height")})
	return max(from.X, from.Y, d.picture.Width-to.X, d.picture.Height-to.Y) <= tolerance
}
