package text

import (
	_ "embed"
	"sync"
)

//go:embed german/hyph-de-1996.pat.txt
var patternFile string

// patternTable finds Liang's patterns by their letters. It is a hash table of offsets into patternFile, which one
// pass over the file fills, without allocating for each pattern.
type patternTable struct {
	// slots hold an offset plus one in the low offsetBits, and above them bits of the hash, to skip most comparisons.
	slots [1 << slotBits]uint32
	// longest is, by the hash of their first startBytes, the length of the longest patterns. It ends a search early.
	longest [1 << startBits]uint8
}

const (
	slotBits   = 16 // about twice as many slots as patterns
	offsetBits = 19
	offsetMask = 1<<offsetBits - 1
	startBytes = 4
	startBits  = 16
)

var patterns = sync.OnceValue(indexPatterns)

func indexPatterns() *patternTable {
	table := new(patternTable)
	var hash, start uint32
	line, length := 0, 0
	for i := range len(patternFile) {
		switch c := patternFile[i]; {
		case c == '\n':
			table.add(hash, line)
			if length >= startBytes {
				table.longest[start] = max(table.longest[start], uint8(length))
			}
			hash, line, length = 0, i+1, 0
		case !isDigit(c):
			hash = mix(hash, c)
			if length++; length == startBytes {
				start = hash >> (32 - startBits)
			}
		}
	}
	return table
}

func mix(hash uint32, c byte) uint32 { return (hash ^ hash>>15 + uint32(c)) * 0x9E3779B1 }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (t *patternTable) add(hash uint32, offset int) {
	slot := uint16(hash >> (32 - slotBits))
	for t.slots[slot] != 0 {
		slot++
	}
	t.slots[slot] = hash<<offsetBits | uint32(offset+1)
}

// weigh raises weights[i] to the highest digit that any pattern puts before byte i of word, which is in lower
// case between two full stops. An odd weight allows a break.
func (t *patternTable) weigh(word []byte, weights []uint8) {
	for from := range word {
		var hash uint32
		end := len(word)
		for to := from; to < end; to++ {
			hash = mix(hash, word[to])
			if to-from+1 == startBytes {
				end = min(end, from+int(t.longest[hash>>(32-startBits)]))
			}
			for slot := uint16(hash >> (32 - slotBits)); t.slots[slot] != 0; slot++ {
				if entry := t.slots[slot]; entry&^offsetMask == hash<<offsetBits {
					applyPattern(patternFile[entry&offsetMask-1:], word[from:to+1], weights[from:])
				}
			}
		}
	}
}

// applyPattern raises the weights by the first line of lines, if that pattern has exactly these letters.
func applyPattern(lines string, letters []byte, weights []uint8) {
	matched, end := 0, 0
	for ; lines[end] != '\n'; end++ {
		if c := lines[end]; !isDigit(c) {
			if matched == len(letters) || letters[matched] != c {
				return
			}
			matched++
		}
	}
	if matched < len(letters) {
		return
	}
	at := 0
	for i := range end {
		if c := lines[i]; isDigit(c) {
			weights[at] = max(weights[at], c-'0')
		} else {
			at++
		}
	}
}
