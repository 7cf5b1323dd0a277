package picture

import (
	"math"
	"strconv"
	"strings"
)

// scanner reads SVG's lists of numbers, in which "1.5.5-2" is three.
type scanner struct {
	rest   string
	failed bool
}

// more skips separators, and reports whether anything follows.
func (s *scanner) more() bool {
	s.rest = strings.TrimLeft(s.rest, " \t\r\n,")
	return s.rest != "" && !s.failed
}

func (s *scanner) number() float64 {
	s.more()
	end := s.digits(s.sign(0))
	if s.is(end, ".") {
		end = s.digits(end + 1)
	}
	if s.is(end, "eE") && s.is(s.sign(end+1), "0123456789") {
		end = s.digits(s.sign(end + 1))
	}
	value, err := strconv.ParseFloat(s.rest[:end], 64)
	// Beyond these, products and quotients would overflow.
	s.failed = s.failed || err != nil || math.Abs(value) > 1e12
	if s.rest = s.rest[end:]; math.Abs(value) < 1e-12 {
		return 0
	}
	return value
}

// flag reads one of an arc's flags, which need no separator.
func (s *scanner) flag() bool {
	if !s.more() || !s.is(0, "01") {
		s.failed = true
		return false
	}
	set := s.rest[0] == '1'
	s.rest = s.rest[1:]
	return set
}

func (s *scanner) is(at int, oneOf string) bool {
	return at < len(s.rest) && strings.IndexByte(oneOf, s.rest[at]) >= 0
}

func (s *scanner) sign(at int) int {
	if s.is(at, "+-") {
		return at + 1
	}
	return at
}

func (s *scanner) digits(at int) int {
	for s.is(at, "0123456789") {
		at++
	}
	return at
}

// parseNumbers reads up to the six numbers of a matrix.
func parseNumbers(text string) ([]float64, bool) {
	var numbers []float64
	s := scanner{rest: text}
	for s.more() && len(numbers) < len(matrix{}) {
		numbers = append(numbers, s.number())
	}
	return numbers, !s.failed && s.rest == ""
}

// parseLength gives user units. A percentage is of whole.
func parseLength(text string, whole float64) (float64, bool) {
	s := scanner{rest: text}
	value := s.number()
	switch strings.TrimSpace(s.rest) {
	case "", "px":
	case "%":
		value *= whole / 100
	case "pt":
		value *= 96.0 / 72
	case "pc":
		value *= 96.0 / 6
	case "mm":
		value *= 96 / 25.4
	case "cm":
		value *= 96 / 2.54
	case "in":
		value *= 96
	default:
		s.failed = true
	}
	if s.failed {
		return 0, false
	}
	return value, true
}
