package text

import (
	_ "embed"
	"fmt"
	"hash/maphash"
	"iter"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"docgen/render/doc"
)

//go:embed german/exceptions.txt
var exceptionFile string

const (
	shortestWord   = 6  // letters; dividing a shorter word gains too little
	longestWord    = 63 // letters; places has a bit for each
	lettersBefore  = 2
	lettersAfter   = 3
	longestAcronym = 7 // a longer word in capitals is taken for emphasis, and divided
	keptWords      = 1 << 13
)

// places is a set of places in a word: bit i stands before letter i.
type places uint64

func (p places) has(i int) bool { return p>>i&1 != 0 }

// between gives the places from first to last.
func between(first, last int) places {
	if last < first {
		return 0
	}
	return ^places(0) >> (63 - last) &^ (1<<first - 1)
}

// division tells where a word may be divided. Joints are those of the places where the parts of a compound meet.
type division struct {
	word        string
	all, joints places
	// name marks a word with inner capitals, which is better left whole.
	name bool
}

// hyphenator divides German words. It remembers recent ones in a table of fixed size, so that a run over
// 100,000 names does not grow.
type hyphenator struct {
	exceptions map[string]places
	seed       maphash.Seed
	recent     [keptWords]atomic.Pointer[division]
}

var builtInExceptions = sync.OnceValue(func() map[string]places {
	exceptions := map[string]places{}
	for entry := range listedWords(exceptionFile) {
		word, at := parseException(entry)
		exceptions[word] = at
	}
	return exceptions
})

// listedWords yields the words of a list in which # starts a comment line.
func listedWords(file string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for line := range strings.Lines(file) {
			if strings.HasPrefix(line, "#") {
				continue
			}
			for word := range strings.FieldsSeq(line) {
				if !yield(word) {
					return
				}
			}
		}
	}
}

func newHyphenator(entries []string) (*hyphenator, doc.Faults) {
	h := &hyphenator{exceptions: map[string]places{}, seed: maphash.MakeSeed()}
	// The tables are built now, since a caller can make a setter while it still waits for its text.
	_, _, _ = patterns(), parts(), builtInExceptions()
	var faults doc.Faults
	for _, entry := range entries {
		word, at := parseException(entry)
		if word == "" || utf8.RuneCountInString(word) > longestWord || strings.ContainsFunc(word, notLetter) {
			faults = append(faults, doc.Fault{
				Pos:     doc.Pos{File: "theme"},
				Message: fmt.Sprintf("the hyphenation entry %q is not one word of up to %d letters", entry, longestWord),
				Hint:    "write one word with a hyphen at each place where it may be divided, as in Sil-ben-tren-nung",
			})
			continue
		}
		h.exceptions[word] = at
	}
	return h, faults
}

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

func parseException(entry string) (word string, at places) {
	letters := 0
	for _, r := range entry {
		if r == '-' {
			at |= 1 << letters
		} else {
			letters++
		}
	}
	return strings.ToLower(strings.ReplaceAll(entry, "-", "")), at & between(1, min(letters-1, longestWord))
}

// divide finds the places in a word that consists of letters alone.
func (h *hyphenator) divide(word string) *division {
	slot := &h.recent[maphash.String(h.seed, word)%keptWords]
	if known := slot.Load(); known != nil && known.word == word {
		return known
	}
	found := &division{word: strings.Clone(word)}
	if letters := utf8.RuneCountInString(word); letters <= longestWord {
		lower := strings.ToLower(word)
		acronym, name := capitals(word, letters)
		if listed, ok := h.exception(lower); ok {
			found.all = listed
		} else if letters >= shortestWord && !acronym {
			found.all, found.name = byPatterns(lower)&between(lettersBefore, letters-lettersAfter), name
		}
		found.joints = joints(lower, found.all)
	}
	slot.Store(found)
	return found
}

// exception looks the word up as it stands, and without each ending that inflection adds.
func (h *hyphenator) exception(word string) (places, bool) {
	for _, ending := range [...]string{"", "e", "n", "s", "en", "er", "es", "em", "ern"} {
		stem, ok := strings.CutSuffix(word, ending)
		if !ok {
			continue
		}
		if at, ok := h.exceptions[stem]; ok {
			return at, true
		}
		if at, ok := builtInExceptions()[stem]; ok {
			return at, true
		}
	}
	return 0, false
}

// capitals tells acronyms, such as DSGVO and StromGVV, and names with inner capitals from ordinary words.
func capitals(word string, letters int) (acronym, name bool) {
	inner, last := 0, false
	for i, r := range word {
		if last = unicode.IsUpper(r); last && i > 0 {
			inner++
		}
	}
	if inner == letters-1 {
		return letters <= longestAcronym, false
	}
	return inner > 0 && last, inner > 0
}

func byPatterns(word string) places {
	const room = longestWord*utf8.UTFMax + 3
	var (
		letters [room]byte
		weights [room]uint8
		at      places
	)
	patterns().weigh(append(append(append(letters[:0], '.'), word...), '.'), weights[:])
	letter := 0
	for i := range word {
		at |= places(weights[i+1]&1) << letter
		letter++
	}
	return at
}
