package text

import (
	_ "embed"
	"strings"
	"sync"
	"unicode/utf8"
)

//go:embed german/parts.txt
var partFile string

// shortestPart is in bytes. Shorter parts turn up by chance.
const shortestPart = 4

// parts lists the known parts of compounds by their first bytes.
var parts = sync.OnceValue(func() map[string][]string {
	index := map[string][]string{}
	for part := range listedWords(partFile) {
		index[part[:shortestPart]] = append(index[part[:shortestPart]], part)
	}
	return index
})

// joints picks those of a word's places at which the parts of a compound meet. The patterns do not tell them from
// other syllables, so this goes by known parts and by the endings that only a first part has. A miss costs
// nothing but the preference.
func joints(word string, all places) places {
	if all == 0 {
		return 0
	}
	var found places
	letter := 0
	for i := range word {
		if letter == 0 || all.has(letter) {
			if endsFirstPart(word[:i]) {
				found |= 1 << letter
			}
			if part := knownPart(word[i:]); part != "" {
				found |= 1<<letter | partEnd(word[i+len(part):], letter+utf8.RuneCountInString(part), all)
			}
		}
		letter++
	}
	found &= all & between(shortestPart-1, letter-shortestPart)
	// Up to three letters after a joint are a prefix, and no part: Preis-bestand, not Preis-be-stand.
	return found &^ (found<<1 | found<<2 | found<<3)
}

func endsFirstPart(start string) bool {
	for _, ending := range [...]string{"ungs", "heits", "keits", "schafts", "ions", "täts"} {
		if strings.HasSuffix(start, ending) {
			return true
		}
	}
	return false
}

// knownPart gives the longest part with which rest starts.
func knownPart(rest string) string {
	longest := ""
	for _, part := range parts()[rest[:min(len(rest), shortestPart)]] {
		if len(part) > len(longest) && strings.HasPrefix(rest, part) {
			longest = part
		}
	}
	return longest
}

// partEnd gives the place after a part that ends at the given letter, and after its linking letters, if any.
func partEnd(rest string, letter int, all places) places {
	for _, link := range [...]string{"", "s", "n", "es", "en"} {
		if strings.HasPrefix(rest, link) && all.has(letter+len(link)) {
			return 1 << (letter + len(link))
		}
	}
	return 0
}
