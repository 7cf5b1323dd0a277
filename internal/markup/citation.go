package markup

import (
	"slices"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// print gives the spans of a reference their text and their links.
func (ref *reference) print(spans doc.Text, targets []target, context [2][]string) (doc.Text, error) {
	switch {
	case ref.empty:
		return ref.cite(spans[0], targets)
	case len(targets) > 1:
		return spans, ref.fail("reference-range", "leave the text empty, or write one link for each clause", "a link with its own text has one target")
	default:
		return spans, ref.fill(spans, targets[0], context)
	}
}

// steps gives the parts of a target's citation. A clause without a number goes by its title.
func (t target) steps() []step {
	steps := slices.Clone(t.clause.steps)
	if steps == nil && t.clause.title != "" {
		steps = []step{{numeral: t.clause.title}}
	}
	if t.sentence > 0 {
		steps = append(steps, step{"Satz", strconv.Itoa(t.sentence)})
	}
	return steps
}

// cite prints "Ziffer 9.1", "Ziffern 6.2 bis 6.4" or "§ 9 Abs. 1, 2 und 4", with a link for each target.
func (ref *reference) cite(model doc.Span, targets []target) (doc.Text, error) {
	first := targets[0].steps()
	siblings := len(targets) > 1
	for _, t := range targets {
		steps := t.steps()
		if len(steps) == 0 {
			return doc.Text{model}, ref.fail("unknown-reference", "give the link a text", "%s has neither a number nor a title to print", ref.destination)
		}
		last := len(steps) - 1
		siblings = siblings && len(steps) == len(first) && slices.Equal(steps[:last], first[:last]) && steps[last].word == first[last].word
	}
	var text doc.Text
	for i, t := range targets {
		span := model
		if i > 0 {
			span.Text, span.Link, span.Anchor = ref.joint(i == len(targets)-1), nil, ""
			span.Data = true
			text = append(text, span)
		}
		steps := t.steps()
		last := &steps[len(steps)-1]
		switch {
		case siblings && i > 0:
			span.Text = last.numeral
		case siblings:
			last.word = plural(last.word)
			fallthrough
		default:
			span.Text = strings.TrimSpace(cite(steps))
		}
		t.link.Citation = t.clause.steps != nil || t.sentence > 0
		span.Link, span.Data = &t.link, false
		text = append(text, span)
	}
	return text, nil
}

func (ref *reference) joint(last bool) string {
	switch {
	case ref.isRange():
		return " bis "
	case last:
		return " und "
	default:
		return ", "
	}
}

// plural leaves out "Abschnitte" and "Sätze", whose ending depends on the case; the singular is usual there.
func plural(word string) string {
	switch word {
	case "Ziffer":
		return "Ziffern"
	case "§":
		return "§§"
	default:
		return word
	}
}

// fill puts the target's numerals in place of each "#" of the author's own text.
func (ref *reference) fill(spans doc.Text, t target, context [2][]string) error {
	slots := 0
	for _, span := range spans {
		if !span.Data {
			slots += strings.Count(span.Text, "#")
		}
	}
	link := spans[0].Link
	*link = t.link
	if link.Citation = slots > 0; !link.Citation {
		return nil
	}
	numerals := t.numerals()
	if slots > len(numerals) {
		return ref.fail("reference-form", "the target is now "+cite(t.steps()), "the link has places for %d numbers, but its target has %d", slots, len(numerals))
	}
	omitted := numerals[:len(numerals)-slots]
	withinOwnClause := t.link.Document == "" && hasPrefix(context[0], omitted)
	if !t.standsAlone(slots) && !withinOwnClause && !hasPrefix(context[1], omitted) {
		return ref.fail("reference-form", "leave the link's text empty to print "+cite(t.steps()), "this short citation would be read as another clause than its target")
	}
	numerals = numerals[len(omitted):]
	for i := range spans {
		for !spans[i].Data && strings.Contains(spans[i].Text, "#") {
			spans[i].Text, numerals = strings.Replace(spans[i].Text, "#", numerals[0], 1), numerals[1:]
		}
	}
	return nil
}

// standsAlone reports whether that many numerals are all that the target's full citation shows.
func (t target) standsAlone(numerals int) bool {
	for _, s := range t.clause.steps {
		numerals -= 1 + strings.Count(s.numeral, ".")
	}
	return numerals >= min(t.sentence, 1)
}

func hasPrefix(path, prefix []string) bool {
	return len(path) >= len(prefix) && slices.Equal(path[:len(prefix)], prefix)
}
