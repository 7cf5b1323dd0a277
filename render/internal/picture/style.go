package picture

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"docgen/render/doc"
)

// maxWork bounds how many bytes of attributes and rules are read, since a rule or a <use> has them read many times.
// Each counts for overhead bytes more.
const maxWork, overhead = 8 * maxSVGBytes, 32

// afford reports whether the declarations may still be read.
func (d *drawing) afford(e *element, declarations []declaration) bool {
	d.work += overhead
	for _, one := range declarations {
		d.work += overhead + len(one.name) + len(one.value)
	}
	if d.work > maxWork {
		d.exhaust(e)
	}
	return !d.exhausted
}

// The names of the values of Shape.Cap and Shape.Join.
var (
	caps  = []string{"butt", "round", "square"}
	joins = []string{"miter", "round", "bevel"}
)

// state is what an element inherits.
type state struct {
	transform               matrix
	fill, stroke            paint
	color                   [3]uint8
	evenOdd, hidden         bool
	strokeWidth, miterLimit float64
	cap, join               int
}

type paint struct {
	set, current bool
	// clear is an opacity of zero.
	clear bool
	rgb   [3]uint8
}

func (p paint) resolve(current [3]uint8) *doc.Color {
	if !p.set || p.clear {
		return nil
	}
	rgb := p.rgb
	if p.current {
		rgb = current
	}
	return new(doc.RGB(rgb[0], rgb[1], rgb[2]))
}

// rule is a style sheet's rule for one class, id or element name.
type rule struct {
	// order counts up through the file.
	order        int
	declarations []declaration
}

func (d *drawing) readSheet(e *element) {
	var sheet strings.Builder
	for rest := string(e.text); rest != ""; {
		var code string
		code, rest, _ = strings.Cut(rest, "/*")
		sheet.WriteString(code)
		_, rest, _ = strings.Cut(rest, "*/")
	}
	for text := range strings.SplitSeq(sheet.String(), "}") {
		if strings.TrimSpace(text) == "" {
			continue
		}
		selectors, body, _ := strings.Cut(text, "{")
		declarations := parseDeclarations(body)
		for selector := range strings.SplitSeq(selectors, ",") {
			selector = strings.TrimSpace(selector)
			if selector == "" || strings.ContainsAny(selector, " \t\n>+~[:*@\\") || strings.ContainsAny(selector[1:], ".#") {
				d.badValue(e, "selector", selector)
			}
			if d.selectors++; d.selectors > maxElements {
				d.exhaust(e)
				return
			}
			d.rules[selector] = append(d.rules[selector], rule{order: d.selectors, declarations: declarations})
		}
	}
}

func parseDeclarations(text string) []declaration {
	var all []declaration
	for part := range strings.SplitSeq(text, ";") {
		if name, value, ok := strings.Cut(part, ":"); ok {
			all = append(all, declaration{strings.ToLower(strings.TrimSpace(name)), value})
		}
	}
	return all
}

// cascade gives the value of each property that an element sets: by attribute, name, class, id, then style.
func (d *drawing) cascade(e *element) []declaration {
	if !d.afford(e, e.attributes) {
		return nil
	}
	var classes []rule
	for class := range strings.FieldsSeq(e.attribute("class")) {
		if d.work += overhead * len(d.rules["."+class]); !d.afford(e, nil) {
			return nil
		}
		classes = append(classes, d.rules["."+class]...)
	}
	slices.SortStableFunc(classes, func(a, b rule) int { return cmp.Compare(a.order, b.order) })
	all := slices.DeleteFunc(slices.Clone(e.attributes), func(a declaration) bool { return isStructure(a.name) })
	own := []rule{{declarations: parseDeclarations(e.attribute("style"))}}
	for _, r := range slices.Concat(d.rules[e.name], classes, d.rules["#"+e.attribute("id")], own) {
		if !d.afford(e, r.declarations) {
			return nil
		}
		all = append(all, r.declarations...)
	}
	slices.Reverse(all)
	slices.SortStableFunc(all, func(a, b declaration) int { return cmp.Compare(a.name, b.name) })
	return slices.CompactFunc(all, func(a, b declaration) bool { return a.name == b.name })
}

// isStructure is true of the attributes that are read where they are needed, and are no properties.
func isStructure(name string) bool {
	switch name {
	case "id", "class", "style", "transform", "href", "xmlns", "version", "baseProfile", "viewBox", "preserveAspectRatio",
		"d", "points", "x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "rx", "ry", "width", "height":
		return true
	}
	return false
}

// style applies an element's transform and properties, and reports whether it is displayed.
func (d *drawing) style(e *element, s *state) bool {
	properties := d.cascade(e)
	if d.exhausted {
		return false
	}
	for i := range properties {
		p := &properties[i]
		p.value = strings.TrimSpace(p.value)
		if p.name == "display" && p.value == "none" || p.name == "opacity" && p.value == "0" {
			return false
		}
	}
	transform, ok := parseTransform(e.attribute("transform"))
	if !ok {
		d.badValue(e, "transform", e.attribute("transform"))
	}
	s.transform = s.transform.after(transform)
	for _, p := range properties {
		if p.value != "inherit" && !d.set(s, p.name, p.value) {
			d.badValue(e, p.name, p.value)
		}
	}
	return true
}

// set reports whether it understood the property.
func (d *drawing) set(s *state, name, value string) (ok bool) {
	switch name {
	case "fill":
		return s.fill.parse(value)
	case "stroke":
		return s.stroke.parse(value)
	case "color":
		s.color, ok = parseColor(value)
	case "opacity":
		var invisible bool
		return parseOpacity(value, &invisible) && !invisible
	case "fill-opacity":
		return parseOpacity(value, &s.fill.clear)
	case "stroke-opacity":
		return parseOpacity(value, &s.stroke.clear)
	case "fill-rule":
		s.evenOdd = value == "evenodd"
		return s.evenOdd || value == "nonzero"
	case "stroke-width":
		s.strokeWidth, ok = parseLength(value, d.diagonal())
	case "stroke-miterlimit":
		s.miterLimit, ok = parseLength(value, 0)
		s.miterLimit = min(max(s.miterLimit, 1), farthest)
	case "stroke-linecap":
		s.cap = slices.Index(caps, value)
		return s.cap >= 0
	case "stroke-linejoin":
		s.join = slices.Index(joins, value)
		return s.join >= 0
	case "visibility":
		s.hidden = value != "visible"
		return true
	case "clip-path":
		return value == "none" || d.clipsNothing(value, s.transform)
	default:
		return value == "none" || value == "normal" || value == "auto" || changesNothing(name)
	}
	return ok
}

// changesNothing is true of properties that concern only text, editors, screens, or things that are refused anyway.
func changesNothing(name string) bool {
	switch name {
	case "display", "overflow", "clip-rule", "enable-background", "isolation", "role", "focusable", "lang", "name", "cursor",
		"direction", "writing-mode", "line-height", "letter-spacing", "word-spacing", "white-space", "baseline-shift",
		"block-progression", "inline-size", "stroke-dashoffset", "image-rendering", "pointer-events", "tabindex":
		return true
	}
	return slices.ContainsFunc([]string{"font", "text-", "data-", "aria-", "-inkscape", "color-", "shape-", "solid-", "stop-"},
		func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// parseOpacity accepts only what needs no blending.
func parseOpacity(value string, isClear *bool) bool {
	opacity, ok := parseLength(value, 1)
	*isClear = opacity <= 0
	return ok && (opacity <= 0 || opacity > 0.99)
}

func (p *paint) parse(value string) (ok bool) {
	value = strings.ToLower(value)
	p.set, p.current = value != "none" && value != "transparent", value == "currentcolor"
	if !p.set || p.current {
		return true
	}
	p.rgb, ok = parseColor(value)
	return ok
}

func parseColor(value string) (rgb [3]uint8, ok bool) {
	value = strings.ToLower(value)
	if named, ok := colornames.Map[value]; ok {
		return [3]uint8{named.R, named.G, named.B}, true
	}
	if hex, ok := strings.CutPrefix(value, "#"); ok {
		if len(hex) == 3 {
			hex = string([]byte{hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]})
		}
		n, err := strconv.ParseUint(hex, 16, 24)
		return [3]uint8{uint8(n >> 16), uint8(n >> 8), uint8(n)}, err == nil && len(hex) == 6
	}
	list, ok := strings.CutPrefix(value, "rgb(")
	channels := strings.Fields(strings.ReplaceAll(strings.TrimSuffix(list, ")"), ",", " "))
	if !ok || len(channels) != len(rgb) {
		return rgb, false
	}
	for i, channel := range channels {
		level, ok := parseLength(channel, 255)
		if !ok {
			return rgb, false
		}
		rgb[i] = uint8(math.Round(min(max(level, 0), 255)))
	}
	return rgb, true
}
