package importer

import (
	"fmt"
	"slices"
	"strings"

	"docgen/internal/citation"
	"docgen/internal/importer/source"
)

// linker turns the citations of a text into links. It runs once a round, so it holds its remarks back.
type linker struct {
	namer
	*index
	references, linked int
	remarks            []remark
	// named holds the ids that this round gave to sentences.
	named []string
}

type remark struct {
	line          int
	message, hint string
}

// unresolved is the rule of a typed reference that stays text.
const unresolved = "import-reference"

// link finds the links of all passages anew.
func (t *text) link() linker {
	l := linker{namer: namer{t, map[string]int{}}, index: newIndex(t)}
	l.keepSentenceIDs()
	for _, b := range t.blocks {
		for _, p := range b.texts {
			l.passage(b, p)
		}
	}
	for _, id := range l.named {
		delete(t.ids, id)
	}
	return l
}

func (l *linker) report() {
	for _, r := range l.remarks {
		l.src.Note(unresolved, r.line, r.hint, "%s", r.message)
	}
}

// keepSentenceIDs clears the last round, and marks the sentences that a Word file names.
func (l *linker) keepSentenceIDs() {
	seen := map[string]bool{"": true}
	for _, b := range l.blocks {
		seen[b.id] = true
	}
	for _, b := range l.blocks {
		for _, p := range b.texts {
			p.links, p.marks = nil, map[int]string{}
			for i, c := range p.text {
				if id := l.src.IDs[c.ID].Sentence; !seen[id] && p.note == 0 && (b.kind == paragraph || b.kind == item) && !b.simple {
					p.marks[i], seen[id] = id, true
				}
			}
		}
	}
}

func (l *linker) passage(b *block, p *passage) {
	text := p.text.String()
	if b.kind == entry && p.note == 0 {
		l.entry(b, text)
		return
	}
	for _, cited := range citation.Find(text) {
		switch other := l.textNamed(cited); {
		case b.kind == heading && b.label == nil && (cited.Start == 0 || isRepealedRange(text)): // its own number
		case cited.Kind == citation.Internal || l.scopes[b].names(cited):
			l.citation(b, b, p, text, cited)
		case other != nil:
			l.citation(b, other.top, p, text, cited)
		case citation.IsUnit(cited.Source):
			l.references++
			l.remarks = append(l.remarks, remark{p.text[cited.Start:].Line(),
				source.Quote(text[cited.Start:cited.End]) + " stays text: the clause that holds it is named after it", "cite the outer clause first"})
		}
	}
	if !b.simple {
		l.crossReferences(b, p, text)
	}
}

// entry links the number of a line in the table of contents.
func (l *linker) entry(b *block, text string) {
	readings, end := readLabel(text)
	if len(readings) == 0 || b.simple {
		return
	}
	path := readings[0].path()
	start := strings.Index(text[:end], path)
	if found := l.descend(spot{clause: l.scopes[b].top}, strings.Split(path, "."), b); found != nil && start >= 0 && found.label.form == readings[0].form {
		b.own().links = []link{{0, start + len(path), escape(text[:start]) + slots(path), "#" + found.id}}
	}
}

func slots(numeral string) string { return "#" + strings.Repeat(".#", strings.Count(numeral, ".")) }

// citation links all targets of a citation, or none, so that a faulty one stays whole for check to find.
// The citation stands in b, and is read as if it stood in the block in.
func (l *linker) citation(b, in *block, p *passage, text string, cited citation.Citation) {
	from := spot{clause: b.counter()}
	if from.clause != nil && p.note == 0 {
		if i := slices.IndexFunc(from.clause.sentences, func(s place) bool { return s.passage == p }); i >= 0 {
			from.sentence = i + countUpTo(from.clause.sentences[i:], p, cited.Start)
		}
	}
	quoted, line := source.Quote(text[cited.Start:cited.End]), p.text[cited.Start:].Line()
	reached := make([][]spot, len(cited.Targets))
	for i, target := range cited.Targets {
		spots, ok := l.resolve(target.Steps, from, in)
		spots, ok = l.askBookmark(p, target, spots, ok)
		first := target.Steps[0].Unit
		switch {
		case ok && p.note != 0 && (spots[0].sentence > 0 || depthOf(spots[0].clause) > 1+strings.Count(target.Steps[0].Numeral, ".")):
			l.references++
			l.remarks = append(l.remarks, remark{line, quoted + " stays text: a footnote has no clause that a short form could lean on", "cite the clause in full"})
		case ok:
			reached[i] = spots
			l.checkSentence(spots, quoted, line)
			continue
		case cited.Bare, len(spots) == 0 && first == citation.Part && len(l.divisions) == 0 && strings.HasPrefix(text[cited.Start:], "Teil"):
		case len(spots) == 0 && (first == citation.Article || first == citation.Section && !l.hasSections):
			l.remarks = append(l.remarks, remark{line, quoted + " names no statute, and no clause of this text", "it stays text"})
		default:
			l.references++
			l.remarks = append(l.remarks, remark{line, quoted + " stays text: " + missing(target, spots), "correct it, and write it as a link"})
		}
		return
	}
	l.references++
	if b.simple {
		return
	}
	l.linked++
	if whole, ok := l.emptyLink(text, cited, reached); ok {
		p.links = append(p.links, whole)
		return
	}
	for i, target := range cited.Targets {
		if whole, ok := l.emptyLink(text, citation.Citation{Start: target.Start, End: target.End}, reached[i:i+1]); ok {
			p.links = append(p.links, whole)
		} else {
			p.links = append(p.links, l.targetLinks(text, target, reached[i])...)
		}
	}
}

// checkSentence remarks on a "Satz 1 Nummer 3" whose list stands in another sentence.
func (l *linker) checkSentence(spots []spot, quoted string, line int) {
	for i, s := range spots[1:] {
		if cited := spots[i].sentence; cited > 0 && s.sentence == 0 && s.clause.inSentence != cited {
			message := fmt.Sprintf("%s is linked, but %s stands in Satz %d", quoted, s.clause.number.Citation, s.clause.inSentence)
			l.remarks = append(l.remarks, remark{line, message, "check the number of the sentence"})
		}
	}
}

// countUpTo counts the sentences of a passage that start at or before an offset.
func countUpTo(sentences []place, p *passage, offset int) int {
	n, _ := slices.BinarySearchFunc(sentences, offset, func(s place, offset int) int {
		if s.passage == p && s.offset <= offset {
			return -1
		}
		return 1
	})
	return n
}

func missing(target citation.Target, reached []spot) string {
	step := target.Steps[len(reached)]
	if step.Unit != citation.Sentence || len(reached) == 0 {
		return "there is no " + citation.Target{Steps: target.Steps[:len(reached)+1]}.String()
	}
	clause := reached[len(reached)-1].clause
	if len(clause.sentences) == 1 {
		return clause.number.Citation + " has only one sentence"
	}
	return fmt.Sprintf("%s has %d sentences", clause.number.Citation, len(clause.sentences))
}

// askBookmark lets a Word file's cross-reference choose among clauses of the same number, and reports one that is stale.
func (l *linker) askBookmark(p *passage, target citation.Target, spots []spot, ok bool) ([]spot, bool) {
	last := len(target.Steps) - 1
	if target.Steps[last].Unit == citation.Sentence && last > 0 {
		last--
	}
	step := target.Steps[last]
	meant := l.bookmarked(l.src, p.text[step.NumeralStart]).clause()
	switch {
	case meant == nil || step.Unit == citation.Sentence || step.Unit == citation.Detail || step.Start < target.Start:
	case len(spots) > last && spots[last].clause == meant:
	case last == 0 && meant.number.Citation != "" && strings.HasSuffix(" "+meant.number.Citation, " "+step.Numeral) && strings.Count(meant.number.Citation, " ") == 1:
		if spots, ok = []spot{{clause: meant}}, true; len(target.Steps) > 1 {
			var sentence spot
			if sentence, ok = sentenceOf(meant, target.Steps[1]); ok {
				spots = append(spots, sentence)
			}
		}
	default:
		l.remarks = append(l.remarks, remark{p.text[step.NumeralStart:].Line(),
			fmt.Sprintf("the cross-reference shows %s, but leads to %s", target, meant.number.Citation),
			"import goes by what it shows; update the fields in Word, or correct the link"})
	}
	return spots, ok
}

// crossReferences links what a Word file links and no citation covers: a bare number, or a clause's title.
func (l *linker) crossReferences(b *block, p *passage, text string) {
	var found []link
	cited := p.links
	var end int
	for start := 0; start < len(p.text); start = end {
		for end = start + 1; end < len(p.text) && p.text[end].Link == p.text[start].Link; {
			end++
		}
		for len(cited) > 0 && cited[0].end <= start {
			cited = cited[1:]
		}
		target := l.bookmarked(l.src, p.text[start])
		if target != nil && target.id == "" {
			target = target.clause()
		}
		words := strings.TrimRight(text[start:end], " .")
		if target == nil || words == "" || len(cited) > 0 && cited[0].start < end || strings.ContainsAny(words, "\n#") {
			continue
		}
		if target.label != nil && words == target.label.path() && (target.depth < target.label.parts || target.parentClause() == b.clause().parentClause()) {
			found = append(found, link{start, start + len(words), slots(words), "#" + target.id})
		} else if !strings.ContainsAny(words, "0123456789") {
			found = append(found, link{start, start + len(words), escape(words), "#" + target.id})
		}
	}
	l.references, l.linked = l.references+len(found), l.linked+len(found)
	p.links = append(p.links, found...)
	slices.SortFunc(p.links, func(a, b link) int { return a.start - b.start })
}
