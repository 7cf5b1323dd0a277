package layout

import (
	"math"

	"docgen/render/doc"
)

// canvas takes the items of one page.
type canvas struct {
	items []Item
	// artifact is set while painting what is no part of the text: the letterhead, or a table's repeated head.
	artifact bool
	// number and total fill in the page numbers.
	number, total int
	frames        []placedFrame
	faults        doc.Faults
}

// tag gives the tag for content, which an artifact has none of.
func (c *canvas) tag(t *Tag) *Tag {
	if c.artifact {
		return nil
	}
	return t
}

func (c *canvas) add(item Item) { c.items = append(c.items, item) }

// mark adds an item that shows nothing, such as an anchor or a link. An artifact has none.
func (c *canvas) mark(item Item) {
	if !c.artifact {
		c.add(item)
	}
}

// repeat paints something a second time, as an artifact.
func (c *canvas) repeat(paint func()) {
	was := c.artifact
	c.artifact = true
	paint()
	c.artifact = was
}

func (c *canvas) fill(path []Segment, color doc.Color) { c.add(&Shape{Path: path, Fill: &color}) }

func (c *canvas) stroke(path []Segment, color doc.Color, width float64) {
	c.add(&Shape{Path: path, Stroke: &color, LineWidth: width})
}

// rule paints a horizontal line that is centred on y.
func (c *canvas) rule(x, y, length float64, color doc.Color, width float64) {
	c.stroke(polyline(Point{x, y}, Point{x + length, y}), color, width)
}

func polyline(points ...Point) []Segment {
	path := make([]Segment, len(points))
	for i, point := range points {
		path[i] = Segment{Op: Line, Points: [3]Point{point}}
	}
	path[0].Op = Move
	return path
}

func (r Rect) path() []Segment {
	right, bottom := r.X+r.Width, r.Y+r.Height
	return append(polyline(Point{r.X, r.Y}, Point{right, r.Y}, Point{right, bottom}, Point{r.X, bottom}), Segment{Op: Close})
}

// rounded is the outline of the area with round corners.
func (r Rect) rounded(radius float64) []Segment {
	radius = min(radius, r.Width/2, r.Height/2)
	inner := r.shrunk(radius)
	right, bottom := inner.X+inner.Width, inner.Y+inner.Height
	path := make([]Segment, 0, 9)
	for i, centre := range []Point{{right, inner.Y}, {right, bottom}, {inner.X, bottom}, {inner.X, inner.Y}} {
		path = appendArc(path, centre, radius, float64(i)/4, float64(i+1)/4)
	}
	return append(path, Segment{Op: Close})
}

func (r Rect) shrunk(by float64) Rect {
	return Rect{r.X + by, r.Y + by, r.Width - 2*by, r.Height - 2*by}
}

func (r Rect) overlaps(other Rect) bool {
	return r.X < other.X+other.Width && other.X < r.X+r.Width && r.Y < other.Y+other.Height && other.Y < r.Y+r.Height
}

func circle(centre Point, radius float64) []Segment {
	return append(appendArc(nil, centre, radius, 0, 1), Segment{Op: Close})
}

// onCircle gives the point at a share of a full turn, clockwise from the top.
func onCircle(centre Point, radius, turn float64) Point {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	return Point{centre.X + radius*sin, centre.Y - radius*cos}
}

// appendArc continues a path, or starts one, with an arc between two shares of a full turn.
func appendArc(path []Segment, centre Point, radius, from, to float64) []Segment {
	start := Segment{Op: Line, Points: [3]Point{onCircle(centre, radius, from)}}
	if len(path) == 0 {
		start.Op = Move
	}
	path = append(path, start)
	// One cubic curve follows at most a quarter of a circle closely.
	steps := max(1, int(math.Ceil(math.Abs(to-from)*4-tolerance)))
	step := (to - from) / float64(steps)
	handle := radius * 4 / 3 * math.Tan(step*math.Pi/2)
	for i := range steps {
		a, z := from+step*float64(i), from+step*float64(i+1)
		first, last := onCircle(centre, radius, a), onCircle(centre, radius, z)
		path = append(path, Segment{Op: Curve, Points: [3]Point{onCircle(first, handle, a+0.25), onCircle(last, handle, z-0.25), last}})
	}
	return path
}
