package picture

import (
	"math"
	"strings"
)

// pen draws a path of lines and cubic curves.
type pen struct {
	path      []Segment
	at, start Point
}

func (s *Segment) points() []*Point {
	switch s.Op {
	case Curve:
		return []*Point{&s.C1, &s.C2, &s.To}
	case Close:
		return nil
	default:
		return []*Point{&s.To}
	}
}

func (p *pen) add(s Segment) {
	// SVG lets a path go on after it is closed. PDF wants a move first.
	if n := len(p.path); n > 0 && p.path[n-1].Op == Close && s.Op != Move {
		p.path = append(p.path, Segment{Op: Move, To: p.start})
	}
	p.path, p.at = append(p.path, s), s.To
}

func (p *pen) move(to Point) {
	p.add(Segment{Op: Move, To: to})
	p.start = to
}

func (p *pen) line(to Point) { p.add(Segment{Op: Line, To: to}) }

func (p *pen) curve(c1, c2, to Point) { p.add(Segment{Op: Curve, C1: c1, C2: c2, To: to}) }

func (p *pen) close() {
	p.add(Segment{Op: Close})
	p.at = p.start
}

func (p *pen) quadratic(control, to Point) {
	p.curve(toward(p.at, control, 2.0/3), toward(to, control, 2.0/3), to)
}

func toward(from, to Point, share float64) Point {
	return Point{from.X + (to.X-from.X)*share, from.Y + (to.Y-from.Y)*share}
}

// arc draws part of an ellipse as curves of at most a quarter turn. It works in the space where the ellipse is
// the unit circle.
func (p *pen) arc(rx, ry, degrees float64, large, clockwise bool, to Point) {
	if to == p.at {
		return
	}
	if rx, ry = math.Abs(rx), math.Abs(ry); rx == 0 || ry == 0 {
		p.line(to)
		return
	}
	middle := toward(p.at, to, 0.5)
	half := rotation(-degrees).apply(Point{p.at.X - middle.X, p.at.Y - middle.Y})
	half = Point{half.X / rx, half.Y / ry}
	reach := math.Hypot(half.X, half.Y)
	if reach > 1 { // radii that are too small grow until the arc fits
		rx, ry, half, reach = rx*reach, ry*reach, Point{half.X / reach, half.Y / reach}, 1
	}
	offset := math.Sqrt(1-reach*reach) / reach
	if large == clockwise {
		offset = -offset
	}
	center := Point{offset * half.Y, -offset * half.X}
	angle, turn := math.Atan2(half.Y-center.Y, half.X-center.X), 2*math.Asin(reach)
	if large {
		turn = 2*math.Pi - turn
	}
	steps := max(math.Ceil(turn/(math.Pi/2)-1e-9), 1)
	if turn /= steps; !clockwise {
		turn = -turn
	}
	place := translation(middle.X, middle.Y).after(rotation(degrees)).after(matrix{rx, 0, 0, ry, rx * center.X, ry * center.Y})
	handle := 4.0 / 3 * math.Tan(turn/4)
	for range int(steps) {
		sin1, cos1 := math.Sincos(angle)
		angle += turn
		sin2, cos2 := math.Sincos(angle)
		p.curve(place.apply(Point{cos1 - handle*sin1, sin1 + handle*cos1}),
			place.apply(Point{cos2 + handle*sin2, sin2 - handle*cos2}), place.apply(Point{cos2, sin2}))
	}
	p.at = to
}

// pathReader reads the d attribute of a path.
type pathReader struct {
	pen
	scanner
	// control is the last control point of the command before, which a smooth curve mirrors.
	control  Point
	previous byte
}

// parsePath gives the text from the first fault on, if there is one. It stops soon after maxSegments.
func parsePath(data string) (path []Segment, faulty string) {
	r := pathReader{scanner: scanner{rest: data}}
	var command byte
	for r.more() && len(r.path) <= maxSegments {
		before := r.rest
		switch {
		case r.is(0, "MmLlHhVvCcSsQqTtAaZz"):
			command, r.rest = r.rest[0], r.rest[1:]
		case command == 'M', command == 'm':
			command-- // further points are lines
		case command == 'Z', command == 'z':
			return nil, before
		}
		if len(r.path) == 0 && command != 'M' && command != 'm' {
			return nil, before
		}
		if r.step(command); r.failed {
			return nil, before
		}
	}
	return r.path, ""
}

func (r *pathReader) step(command byte) {
	var origin Point
	if command >= 'a' {
		origin, command = r.at, command-'a'+'A'
	}
	point := func() Point { return Point{origin.X + r.number(), origin.Y + r.number()} }
	mirrored := func(after string) Point {
		if strings.IndexByte(after, r.previous) < 0 {
			return r.at
		}
		return toward(r.control, r.at, 2)
	}
	switch command {
	case 'M':
		r.move(point())
	case 'L':
		r.line(point())
	case 'H':
		r.line(Point{origin.X + r.number(), r.at.Y})
	case 'V':
		r.line(Point{r.at.X, origin.Y + r.number()})
	case 'C':
		first := point()
		r.control = point()
		r.curve(first, r.control, point())
	case 'S':
		first := mirrored("CS")
		r.control = point()
		r.curve(first, r.control, point())
	case 'Q':
		r.control = point()
		r.quadratic(r.control, point())
	case 'T':
		r.control = mirrored("QT")
		r.quadratic(r.control, point())
	case 'A':
		rx, ry, degrees, large, clockwise, to := r.number(), r.number(), r.number(), r.flag(), r.flag(), point()
		if !r.failed {
			r.arc(rx, ry, degrees, large, clockwise, to)
		}
	case 'Z':
		r.close()
	}
	r.previous = command
}
