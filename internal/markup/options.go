package markup

import (
	"slices"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// maxMeasure is above any length in mm, share or count that makes sense on a sheet of paper.
const maxMeasure = 1000

// options are the words in a mark, a field or a container's opening: `#id`, `required`, `tip="Ihr Name"`.
// Each is taken once, and finish reports what is left.
type options struct {
	reader *reader
	pos    doc.Pos
	words  []option
	asked  []string
}

type option struct {
	key, value string
	hasValue   bool
}

func closeToMarkName(name string) bool {
	_, ok := diag.Closest(name, []string{
		"inserted", "number", "label", "height", "sentence", "same-sentence", "page", "pages", "column-break", "page-break",
	})
	return ok
}

func (r *reader) options(content string, pos doc.Pos) *options {
	o := &options{reader: r, pos: pos}
	quoted := false
	words := strings.FieldsFunc(content, func(c rune) bool {
		if c == '"' {
			quoted = !quoted
		}
		return c == ' ' && !quoted
	})
	for _, word := range words {
		key, value, hasValue := strings.Cut(word, "=")
		o.words = append(o.words, option{r.source.resolve(key), r.source.resolve(decode(strings.Trim(value, `"`))), hasValue})
	}
	return o
}

// next takes the first word.
func (o *options) next() option {
	if len(o.words) == 0 {
		return option{}
	}
	first := o.words[0]
	o.words = o.words[1:]
	return first
}

func (o *options) take(key string, hasValue bool) (string, bool) {
	if hasValue {
		o.asked = append(o.asked, key+"=…")
	} else {
		o.asked = append(o.asked, key)
	}
	i := slices.IndexFunc(o.words, func(w option) bool { return w.key == key && w.hasValue == hasValue })
	if i < 0 {
		return "", false
	}
	value := o.words[i].value
	o.words = slices.Delete(o.words, i, i+1)
	return value, true
}

func (o *options) flag(name string) bool {
	_, ok := o.take(name, false)
	return ok
}

func (o *options) text(key string) string {
	value, _ := o.take(key, true)
	return value
}

// oneOf takes the first of the names that is given, else "".
func oneOf[Name ~string](o *options, names ...Name) Name {
	for _, name := range names {
		if o.flag(string(name)) {
			return name
		}
	}
	return ""
}

// measures takes positive numbers, separated by commas.
func (o *options) measures(key string) []float64 {
	value, ok := o.take(key, true)
	if !ok {
		return nil
	}
	var measures []float64
	for part := range strings.SplitSeq(value, ",") {
		n, err := strconv.ParseFloat(part, 64)
		if err != nil || !(n > 0 && n <= maxMeasure) {
			o.reader.fail("bad-option", o.pos, "write a number above 0 and up to 1000, such as 2 or 27.3", "%s=%s is not a measure", key, value)
			return nil
		}
		measures = append(measures, n)
	}
	return measures
}

func (o *options) measure(key string) float64 {
	measures := o.measures(key)
	if len(measures) > 1 {
		o.reader.fail("bad-option", o.pos, "write decimals with a point, as in 27.3", "%s takes one number", key)
	}
	if len(measures) != 1 {
		return 0
	}
	return measures[0]
}

func (o *options) whole(key string, n float64) int {
	if n != float64(int(n)) {
		o.reader.fail("bad-option", o.pos, "", "%s takes whole numbers", key)
	}
	return int(n)
}

func (o *options) count(key string) int { return o.whole(key, o.measure(key)) }

func (o *options) id() string {
	o.asked = append(o.asked, "#id")
	i := slices.IndexFunc(o.words, func(w option) bool { return strings.HasPrefix(w.key, "#") && !w.hasValue })
	if i < 0 {
		return ""
	}
	id := o.words[i].key[1:]
	o.words = slices.Delete(o.words, i, i+1)
	if !isName(id, "-") {
		o.reader.fail("bad-id", o.pos, "use lower-case letters without umlauts, digits and hyphens, as in {#kuendigung}", "%q cannot be an id", id)
	}
	return id
}

func (o *options) look() doc.Look {
	return doc.Look{
		Size:  oneOf(o, doc.FigureSize, doc.LeadSize, doc.BodySize, doc.TermsSize, doc.FormSize, doc.SmallSize),
		Align: oneOf(o, doc.Left, doc.Center, doc.Right, doc.Justify),
		Tone:  oneOf(o, doc.MutedTone, doc.AccentTone),
	}
}

func (o *options) finish() {
	for _, word := range o.words {
		name := word.key
		if word.hasValue {
			name += "=…"
		}
		hint := diag.Suggest(name, o.asked)
		if slices.Contains(o.asked, name) {
			hint = "it repeats or contradicts another option"
		}
		o.reader.fail("bad-option", o.pos, hint, "%s has no meaning here", name)
	}
}

// isName reports whether s has only lower-case letters, digits and the given signs.
func isName(s, signs string) bool {
	return s != "" && strings.Trim(s, "abcdefghijklmnopqrstuvwxyz0123456789"+signs) == ""
}
