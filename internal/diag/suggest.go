package diag

import (
	"slices"
	"strings"
)

// listedChoices is how many names a hint lists before it stops being a help.
const listedChoices = 12

// maxComparisons bounds the letters that one search compares, so that a hint stays cheap among very many or long names.
const maxComparisons = 1 << 18

// Suggest gives a hint for an unknown name: the known one that is closest, or else the known ones.
func Suggest(name string, known []string) string {
	known = slices.Compact(slices.Sorted(slices.Values(known)))
	if closest, ok := Closest(name, known); ok {
		return "did you mean " + closest + "?"
	}
	switch {
	case len(known) == 0:
		return ""
	case len(known) > listedChoices:
		return "known are " + strings.Join(known[:listedChoices], ", ") + " and others"
	default:
		return "known are " + strings.Join(known, ", ")
	}
}

// Closest finds the known name that a slip of up to a third of its letters would turn into name. Case is ignored.
func Closest(name string, known []string) (string, bool) {
	typed := []rune(strings.ToLower(name))
	best, least := "", max(1, len(typed)/3)+1
	budget := maxComparisons
	for _, candidate := range known {
		if budget -= len(typed) * len(candidate); budget < 0 {
			break
		}
		letters := []rune(strings.ToLower(candidate))
		if len(letters)-len(typed) >= least || len(typed)-len(letters) >= least {
			continue
		}
		if d := Distance(typed, letters); d < least {
			best, least = candidate, d
		}
	}
	return best, best != ""
}

// Distance counts insertions, deletions, replacements and swaps of neighbours.
func Distance(a, b []rune) int {
	older, previous, current := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range previous {
		previous[j] = j
	}
	for i := 1; i <= len(a); i++ {
		current[0] = i
		for j := 1; j <= len(b); j++ {
			replace := previous[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			current[j] = min(replace, previous[j]+1, current[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				current[j] = min(current[j], older[j-2]+1)
			}
		}
		older, previous, current = previous, current, older
	}
	return previous[len(b)]
}
