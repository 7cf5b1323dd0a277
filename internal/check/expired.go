package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/citation"
	"docgen/internal/diag"
)

func (r expiredRule) check() diag.List {
	var findings diag.List
	for _, cited := range r.Cites {
		if found := citation.Find(cited); len(found) != 1 || found[0].Abbreviation == "" {
			findings.Add(diag.Errorf("bad-value", r.Basis.Pos, "%q is no citation of a statute", cited).WithHint("write it as § 357 Abs. 8 BGB"))
		}
	}
	return findings
}

// expired reports each rule once for each clause, at its first mention.
func (j *judgement) expired(t *text) {
	whole := joined(t.passages)
	for _, rule := range j.Expired {
		if !j.holds(rule.Basis) {
			continue
		}
		words := slices.DeleteFunc(slices.Clone(rule.Words), func(word string) bool { return !hasAny(whole, word) })
		cites := citation.Find(strings.Join(rule.Cites, "; und "))
		var reported *clause
		for _, p := range t.passages {
			for _, offset := range mentions(p, words, cites) {
				sentence := p.lowerSentence(offset)
				if p.clause == reported || rule.Near != nil && !hasAny(sentence, rule.Near...) {
					continue
				}
				report := j.breach
				if rule.Near != nil || hasAny(sentence, j.Historic...) {
					report = j.suspect
				}
				report("expired-law", rule.Basis, p.pos(offset), rule.Fix, "%s", rule.Reason)
				if p.clause.parent != nil {
					reported = p.clause
				}
				break
			}
		}
	}
}

func mentions(p *passage, words []string, cites []citation.Citation) []int {
	var offsets []int
	for _, word := range words {
		if i := indexAtWord(p.lower, strings.ToLower(word)); i >= 0 {
			offsets = append(offsets, i)
		}
	}
	for _, cited := range p.citations {
		for _, wanted := range cites {
			if cited.Kind != citation.Statute || !sameStatute(cited, wanted.Abbreviation) {
				continue
			}
			for _, target := range cited.Targets {
				if strings.HasPrefix(target.String()+" ", wanted.Targets[0].String()+" ") {
					offsets = append(offsets, target.Start)
				}
			}
		}
	}
	slices.Sort(offsets)
	return offsets
}

// indexAtWord finds a phrase where a word starts, so that "iOS-Plattform" is not the "OS-Plattform".
func indexAtWord(lower, phrase string) int {
	for from := 0; from < len(lower); {
		i := strings.Index(lower[from:], phrase)
		if i < 0 {
			break
		}
		if before, _ := utf8.DecodeLastRuneInString(lower[:from+i]); !unicode.IsLetter(before) && !unicode.IsDigit(before) {
			return from + i
		}
		from += i + 1
	}
	return -1
}

func sameStatute(cited citation.Citation, abbreviation string) bool {
	for _, name := range [][2]string{{"BGB", "bürgerliche"}, {"EnWG", "energiewirtschaftsgesetz"}, {"EEG", "erneuerbare-energien-gesetz"},
		{"StromGVV", "stromgrundversorgungsverordnung"}} {
		if abbreviation == name[0] && hasAny(strings.ToLower(cited.Source), name[1]) {
			return true
		}
	}
	return cited.Abbreviation == abbreviation
}

// statuteNames finds an abbreviation that is one slip away from a statute's.
func (j *judgement) statuteNames() {
	known := strings.Fields(j.Statutes)
	for _, p := range j.passages() {
		cited := map[int]bool{}
		for _, c := range p.citations {
			if c.Kind == citation.Statute {
				cited[c.SourceStart] = true
			}
		}
		for i, w := range p.words {
			name := p.text(i)
			if !looksLikeStatute(name, cited[w.start]) || slices.Contains(known, name) || slices.Contains(known, strings.TrimSuffix(name, "s")) ||
				strings.HasSuffix(p.plain[:w.start], "-") || strings.HasPrefix(p.lower[w.end:], "-gesetz") || !p.typed(w.start) {
				continue
			}
			scanned := strings.ReplaceAll(name, "W", "VV") // a scanner's StromGW
			for _, statute := range known {
				if len(statute) >= 3 && diag.Distance([]rune(strings.ToLower(name)), []rune(strings.ToLower(statute))) <= 1 || scanned == statute {
					j.warn("unknown-statute", p.pos(w.start), "did you mean "+statute+"?", "no statute is known as %s", name)
					break
				}
			}
		}
	}
}

// looksLikeStatute takes three letters only after a §, since most such words are something else.
func looksLikeStatute(name string, cited bool) bool {
	capitals := 0
	for _, r := range name {
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	length := utf8.RuneCountInString(name)
	switch {
	case capitals < 2 || length < 3 || length > 12:
		return false
	case cited || capitals < length && length > 4:
		return true
	default:
		return (capitals < length || length > 4) && length > 3 && strings.ContainsAny(name[len(name)-1:], "GVBO")
	}
}
