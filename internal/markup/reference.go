package markup

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// target is what an id names: a clause, or one of its sentences.
type target struct {
	clause   *clause
	sentence int
	// order is the target's place among those of its document.
	order int
	pos   doc.Pos
	link  doc.Link
}

// reference is a link within the documents, as typed.
type reference struct {
	destination string
	// empty says that the author gave it no text.
	empty bool
	pos   doc.Pos
}

// citingText is a text of the tree that holds references.
type citingText struct {
	text   *doc.Text
	clause *clause
	links  map[*doc.Link]*reference
}

// Library holds the drafts that references can lead into, by document name.
// A document that is not cited may be nil, and then only serves hints.
type Library map[string]*Draft

func (r *reader) define(id string, t target) {
	if id == "" {
		return
	}
	if first, taken := r.draft.targets[id]; taken {
		r.fail("duplicate-id", t.pos, "it first stands at "+first.pos.String(), "the id %s is given twice", id)
		return
	}
	t.order = len(r.draft.targets)
	r.draft.targets[id], r.draft.ids = t, append(r.draft.ids, id)
}

// Cited gives the other documents that the draft links to, and for each whether it prints a number or title of it.
func (d *Draft) Cited() map[string]bool {
	cited := map[string]bool{}
	for _, citing := range d.citing {
		for _, span := range *citing.text {
			if ref := citing.links[span.Link]; ref != nil {
				if name, _, _ := strings.Cut(ref.destination, "#"); name != "" && name != d.Document.Name {
					cited[name] = cited[name] || ref.empty || strings.Contains(span.Text, "#")
				}
			}
		}
	}
	return cited
}

// Resolve prints the draft's references, once. It only reads the other drafts.
func (d *Draft) Resolve(library Library) diag.List {
	var findings diag.List
	printed := 0
	for _, citing := range d.citing {
		var resolved doc.Text
		// A short citation may lean on its own clause, or on the citation before it.
		context := [2][]string{citing.clause.number.Path}
		for rest := *citing.text; len(rest) > 0; {
			n := 1
			for n < len(rest) && rest[n].Link == rest[0].Link {
				n++
			}
			spans := rest[:n]
			if ref := citing.links[rest[0].Link]; ref != nil {
				if len(findings) >= maxFaults {
					return append(findings, tooManyFaults(ref.pos))
				}
				targets, err := d.find(ref, library)
				if err == nil {
					spans, err = ref.print(spans, targets, context)
					context[1] = targets[len(targets)-1].numerals()
				}
				findings.Add(diag.From(err)...)
				if printed += len(spans.String()); printed > MaxText {
					return append(findings, diag.Errorf("limit", ref.pos, "the document's references print more than %d MiB of text", MaxText>>20))
				}
			}
			resolved, rest = append(resolved, spans...), rest[n:]
		}
		*citing.text = resolved
	}
	return findings
}

func (ref *reference) isRange() bool { return strings.Contains(ref.destination, "..") }

func (ref *reference) fail(rule, hint, format string, args ...any) error {
	return diag.Errorf(rule, ref.pos, format, args...).WithHint("%s", hint)
}

// find looks up the one target of a reference, the two ends of a range, or the members of a list.
func (d *Draft) find(ref *reference, library Library) ([]target, error) {
	name, ids, hasID := strings.Cut(ref.destination, "#")
	in := d
	if name != "" && name != d.Document.Name {
		if in = library[name]; in == nil {
			return nil, ref.fail("unknown-reference", documentHint(name, library), "there is no document %q to refer to", name)
		}
	} else {
		name = ""
	}
	if !hasID {
		if ref.destination == "" {
			return nil, ref.fail("unknown-reference", "name a clause: [](#id)", "the link leads nowhere")
		}
		return []target{{clause: &clause{title: in.Document.Title}, link: doc.Link{Document: name}}}, nil
	}
	var targets []target
	for id := range strings.SplitSeq(strings.ReplaceAll(ids, "..", ","), ",") {
		id = strings.TrimPrefix(strings.TrimPrefix(id, name+"#"), "#")
		found, ok := in.targets[id]
		if !ok {
			return nil, ref.fail("unknown-reference", in.idHint(id, library), "nothing is named %s#%s", name, id)
		}
		found.link = doc.Link{Document: name, ID: id}
		targets = append(targets, found)
	}
	if ref.isRange() && (len(targets) != 2 || targets[0].order >= targets[1].order) {
		return nil, ref.fail("reference-range", "name its first and its last clause; one of them may have moved", "the range %s does not run forwards", ref.destination)
	}
	return targets, nil
}

func documentHint(name string, library Library) string {
	if strings.HasPrefix(name, "www.") {
		return "start a web address with https://"
	}
	if len(library) == 0 {
		return "a loose file can only refer to itself, as in [](#id)"
	}
	return diag.Suggest(name, slices.Collect(maps.Keys(library)))
}

func (d *Draft) idHint(id string, library Library) string {
	if closest, ok := diag.Closest(id, d.ids); ok {
		return "did you mean #" + closest + "?"
	}
	for _, name := range slices.Sorted(maps.Keys(library)) {
		if other := library[name]; other != nil && other.targets[id].clause != nil {
			return "did you mean " + name + "#" + id + "?"
		}
	}
	return "name the clause with {#" + id + "}"
}

// numerals are those of the target's clause, then that of its sentence.
func (t target) numerals() []string {
	if t.sentence == 0 {
		return t.clause.number.Path
	}
	return append(slices.Clone(t.clause.number.Path), strconv.Itoa(t.sentence))
}
