package importer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/importer/source"
)

const (
	softHyphen = "\u00ad"
	// hyphens can end a line within a word. Scanners write the last for a hyphen that they know to be one.
	hyphens = "-‐" + softHyphen + "¬"
	// conjunctions follow a hyphen that stands for the end of a word: "Mahn- und Inkassokosten".
	conjunctions = " und oder bzw beziehungsweise sowie u als noch bis "
)

// joiner puts wrapped lines together again. It asks the rest of the text how a divided word is spelled.
type joiner struct {
	src   *source.Source
	stems map[string]bool
}

func newJoiner(src *source.Source) joiner {
	j := joiner{src, map[string]bool{}}
	cut := false
	for _, line := range src.Lines {
		words := strings.Fields(line.Text.String())
		for i, word := range words {
			if (i > 0 || !cut) && !isDivided(word) {
				j.stems[stem(word)] = true
			}
		}
		cut = len(words) > 0 && (line.Cut || isDivided(words[len(words)-1]))
	}
	return j
}

// stem is the same for the inflected forms of most words.
func stem(word string) string {
	word = strings.ToLower(strings.TrimFunc(word, notLetter))
	for range 2 {
		if len(word) > 5 && strings.ContainsAny(word[len(word)-1:], "ensrm") {
			word = word[:len(word)-1]
		}
	}
	if len(word) > 5 {
		word = strings.TrimSuffix(word, "e")
	}
	return word
}

func (j joiner) knows(word string) bool { return j.stems[stem(word)] }

// join adds the next line to a text. Cut says that the text's last line may end within a word.
func (j joiner) join(text, next source.Text, cut bool) source.Text {
	if len(text) == 0 || len(next) == 0 {
		return append(text, next...)
	}
	left, right := lastWord(tail(text)), firstWord(head(next))
	last, size := utf8.DecodeLastRuneInString(left)
	line := int(text[len(text)-1].Line)
	space, drop := true, false
	switch {
	case isDivided(left):
		space, drop = j.hyphen(left[:len(left)-size], last, right, line)
	case last == '/' && len(left) > 1:
		space = false
	case cut && unicode.IsLetter(last) && startsLower(right) && j.knows(left+right) && !listed(leadingWords, left) && !listed(leadingWords, right):
		j.src.Note(source.Unsure, line, "", "joined %s and %s to one word, though no hyphen stands between them", source.Quote(left), source.Quote(right))
		space = false
	}
	if drop {
		text = text[:len(text)-size]
	}
	if space {
		text = text.Append(" ", between(text[len(text)-1], next[0]))
	}
	return append(text, next...)
}

// between gives a space what its neighbours share.
func between(left, right source.Char) source.Char {
	like := source.Char{Line: left.Line, Style: left.Style & right.Style}
	if left.Link == right.Link && left.Byte != source.FootnoteMark {
		like.Link = left.Link
	}
	return like
}

// hyphen says whether a space follows the hyphen at the end of a line, and whether the hyphen goes.
func (j joiner) hyphen(left string, hyphen rune, right string, line int) (space, drop bool) {
	word := strings.TrimFunc(right, notLetter)
	part := strings.TrimLeftFunc(left[strings.LastIndexAny(left, "-/")+1:], func(r rune) bool { return !isWordRune(r) })
	joined, hyphenated := j.knows(left+right), j.knows(left+"-"+right)
	capitals := part == strings.ToUpper(part)
	first, _ := utf8.DecodeRuneInString(right)
	switch {
	case hyphen != '-' && hyphen != '‐':
		return false, true
	case (listed(conjunctions, word) || word == "und/oder") && !joined && part+word != "dennoch":
		return true, false
	case hyphenated != joined:
		return false, joined
	case strings.Contains(left+right, "www.") || strings.Contains(left+right, "@") || strings.Contains(left, "://"):
		j.src.Note(source.Unsure, line, "check the address", "kept the hyphen at the line's end in %s", source.Quote(left+"-"+right))
		return false, false
	case unicode.IsLower(first):
		return false, !capitals && utf8.RuneCountInString(part) > 1
	}
	// Capitals on both sides are one word of a title, unless one side is an abbreviation.
	const longestAbbreviation = 4
	return false, capitals && len(part) > longestAbbreviation && word == strings.ToUpper(word) && len(word) > longestAbbreviation
}

// tidy leaves one space between words, and no soft hyphen.
func tidy(text source.Text) source.Text {
	kept := make(source.Text, 0, len(text))
	s := text.String()
	for i := 0; i < len(text); i++ {
		c := text[i]
		spaced := len(kept) == 0 || kept[len(kept)-1].Byte == ' ' || kept[len(kept)-1].Byte == '\n'
		switch {
		case strings.HasPrefix(s[i:], softHyphen):
			i += len(softHyphen) - 1
		case c.Byte != ' ' && c.Byte != '\t':
			kept = append(kept, c)
		case !spaced:
			c.Byte = ' '
			kept = append(kept, c)
		}
	}
	return kept.Trim()
}

// noteBrokenWords lists words such as "Abrech- nung", which an earlier conversion left divided within a line.
func (j joiner) noteBrokenWords(text source.Text) {
	s := text.String()
	for at := 0; ; {
		found := strings.Index(s[at:], "- ")
		if found < 0 {
			return
		}
		at += found + len("- ")
		left, right := lastWord(tail(text[:at])), firstWord(s[at:])
		if isDivided(left) && startsLower(right) && !listed(conjunctions, strings.TrimFunc(right, notLetter)) && !strings.HasPrefix(right, "und/") &&
			!listed(leadingWords, right) && !strings.HasPrefix(right, "(") {
			j.src.Note(source.Unsure, text[at:].Line(), "join it by hand if it is", "%s may be one word", source.Quote(left+" "+right))
		}
	}
}
