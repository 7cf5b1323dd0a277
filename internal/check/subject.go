package check

import "strings"

// subjectReach is how many bytes may lie between a citation and the word that says what it is about.
const subjectReach = 45

// subject warns where a reference names a subject that its target lacks and a neighbour of the target has.
func (j *judgement) subject(t *text, ref reference) {
	p := ref.passage
	start, end := p.sentence(ref.start)
	stems, named := j.lastSubject(p, max(start, ref.start-subjectReach), ref.start)
	if after := p.lower[ref.end:min(end, ref.end+subjectReach)]; stems == nil && strings.HasPrefix(after, " (") {
		stems, named = j.lastSubject(p, ref.end, ref.end+len(after))
	}
	// "das Recht nach Ziffer 3.2" names nothing itself, so it is about what the sentence before spoke of.
	if sentence := p.lower[start:end]; stems == nil && start > 0 && hasAny(p.lower[max(start, ref.start-subjectReach):ref.start], "das recht", "die pflicht") &&
		!j.namesSubject(sentence) {
		previous, _ := p.sentence(start - 1)
		stems, named = j.lastSubject(p, previous, start)
	}
	if stems == nil || hasAny(t.wording(ref.target), stems...) || ref.target.clause == p.clause && ref.target.sentence == 0 {
		return
	}
	for _, neighbour := range neighbours(ref.target) {
		own := neighbour.clause.first <= p.index && p.index < neighbour.clause.end
		if !own && hasAny(t.wording(neighbour), stems...) {
			j.warn("reference-subject", p.pos(ref.start), "check whether "+neighbour.String()+" was meant",
				"this cites %s for %s, which is not there but in %s", ref.target, named, neighbour)
			return
		}
	}
}

// lastSubject gives the last subject that a stretch of a passage names, and the word that names it.
func (j *judgement) lastSubject(p *passage, start, end int) (stems []string, word string) {
	for i := p.wordAt(end) - 1; i >= 0 && p.words[i].end > start; i-- {
		for _, subject := range j.Subjects {
			if hasAny(p.lower[p.words[i].start:p.words[i].end], subject...) {
				return subject, p.text(i)
			}
		}
	}
	return nil, ""
}

func (j *judgement) namesSubject(lower string) bool {
	for _, subject := range j.Subjects {
		if hasAny(lower, subject...) {
			return true
		}
	}
	return false
}

func (t *text) wording(at place) string {
	if at.sentence > 0 && at.sentence <= len(at.clause.sentences) {
		return at.clause.sentences[at.sentence-1]
	}
	return joined(t.passages[at.clause.first:at.clause.end])
}

// neighbours are the places to which an insertion or deletion would have shifted a target, the likeliest first.
func neighbours(at place) []place {
	var places []place
	if at.sentence > 0 {
		for _, shift := range []int{1, -1, 2, -2} {
			if n := at.sentence + shift; n >= 1 && n <= len(at.clause.sentences) {
				places = append(places, place{at.clause, n})
			}
		}
	}
	siblings := at.clause.parent.children
	for _, i := range []int{at.clause.index + 1, at.clause.index - 1} {
		if i >= 0 && i < len(siblings) {
			places = append(places, place{siblings[i], min(at.sentence, len(siblings[i].sentences))})
		}
	}
	return places
}
