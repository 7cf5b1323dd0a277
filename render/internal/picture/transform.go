package picture

import (
	"math"
	"strings"
)

// matrix is an affine transform, in the order of SVG's matrix().
type matrix [6]float64

func translation(x, y float64) matrix { return matrix{1, 0, 0, 1, x, y} }

func rotation(degrees float64) matrix {
	sin, cos := math.Sincos(radians(degrees))
	return matrix{cos, sin, -sin, cos, 0, 0}
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func (m matrix) apply(p Point) Point {
	return Point{m[0]*p.X + m[2]*p.Y + m[4], m[1]*p.X + m[3]*p.Y + m[5]}
}

// after gives the transform that applies first, then m.
func (m matrix) after(first matrix) matrix {
	origin := m.apply(Point{first[4], first[5]})
	return matrix{
		m[0]*first[0] + m[2]*first[1], m[1]*first[0] + m[3]*first[1],
		m[0]*first[2] + m[2]*first[3], m[1]*first[2] + m[3]*first[3],
		origin.X, origin.Y,
	}
}

// scale gives the factor for widths, and whether it is the same in every direction, as far as the eye can tell.
func (m matrix) scale() (factor float64, even bool) {
	area := math.Abs(m[0]*m[3] - m[1]*m[2])
	return math.Sqrt(area), m[0]*m[0]+m[1]*m[1]+m[2]*m[2]+m[3]*m[3] <= 2.002*area
}

func parseTransform(text string) (matrix, bool) {
	m := translation(0, 0)
	if strings.TrimSpace(text) == "none" {
		return m, true
	}
	for call := range strings.SplitSeq(text, ")") {
		if call = strings.Trim(call, " \t\r\n,"); call == "" {
			continue
		}
		name, list, _ := strings.Cut(call, "(")
		arguments, ok := parseNumbers(list)
		step, known := transformStep(strings.TrimSpace(name), arguments)
		if !ok || !known {
			return m, false
		}
		m = m.after(step)
	}
	return m, true
}

func transformStep(name string, a []float64) (matrix, bool) {
	switch n := len(a); {
	case name == "matrix" && n == 6:
		return matrix(a), true
	case name == "translate" && n == 1:
		return translation(a[0], 0), true
	case name == "translate" && n == 2:
		return translation(a[0], a[1]), true
	case name == "scale" && (n == 1 || n == 2):
		return matrix{a[0], 0, 0, a[n-1], 0, 0}, true
	case name == "rotate" && n == 1:
		return rotation(a[0]), true
	case name == "rotate" && n == 3:
		return translation(a[1], a[2]).after(rotation(a[0])).after(translation(-a[1], -a[2])), true
	case name == "skewX" && n == 1:
		return matrix{1, 0, math.Tan(radians(a[0])), 1, 0, 0}, true
	case name == "skewY" && n == 1:
		return matrix{1, math.Tan(radians(a[0])), 0, 1, 0, 0}, true
	}
	return matrix{}, false
}
