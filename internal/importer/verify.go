package importer

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"docgen/internal/diag"
	"docgen/internal/importer/source"
	"docgen/render/doc"
)

// printed is a heading, an item's number or a paragraph as the markup reads it back.
type printed struct {
	number doc.Number
	text   doc.Text
	line   int
}

// fault is a place where the output does not read like the source. Its block may be unknown.
type fault struct {
	block   *block
	finding diag.Finding
}

func printedTexts(document *doc.Document) []printed {
	var all []printed
	var walk func([]doc.Block)
	walk = func(blocks []doc.Block) {
		for _, b := range blocks {
			switch b := b.(type) {
			case *doc.Heading:
				all = append(all, printed{b.Number, b.Text, b.Pos.Line})
			case *doc.Paragraph:
				all = append(all, printed{text: b.Text, line: b.Pos.Line})
			case *doc.List:
				for _, item := range b.Items {
					all = append(all, printed{number: item.Number, line: item.Pos.Line})
					walk(item.Blocks)
				}
			default:
				for children := range doc.Children(b) {
					walk(children)
				}
			}
		}
	}
	walk(document.Blocks)
	return all
}

// blockAt gives the block that was written at a line of the output.
func (t *text) blockAt(line int) *block {
	i, _ := slices.BinarySearchFunc(t.blocks, line, func(b *block, line int) int { return cmp.Compare(b.writtenLine, line+1) })
	if i == 0 {
		return nil
	}
	return t.blocks[i-1]
}

// sign is a character that prints, in the source or in the output.
type sign struct {
	char rune
	line int32
	// spaced says that a space stands before it. loose says that this may differ: within a number, or where lines were joined.
	spaced, loose bool
	// inLabel is set in the output for a clause's number. lineEnd is set in the source for the last sign of a line.
	inLabel, lineEnd bool
}

type signs []sign

func (s signs) add(text string, line func(offset int) int, inLabel bool) signs {
	spaced := true
	for i, r := range text {
		if unicode.IsSpace(r) {
			spaced = true
		} else if string(r) != softHyphen {
			s, spaced = append(s, sign{char: r, line: int32(line(i)), spaced: spaced, inLabel: inLabel}), false
		}
	}
	return s
}

func (s signs) addSource(text source.Text) signs {
	return s.add(text.String(), func(i int) int { return int(text[i].Line) }, false)
}

func (s signs) addPrinted(p printed) signs {
	line := func(int) int { return p.line }
	var b strings.Builder
	for _, span := range p.text {
		if span.Kind == doc.FootnoteMark {
			span.Text = string(source.FootnoteMark)
		}
		b.WriteString(span.Text)
	}
	return s.add(p.number.Label, line, true).add(b.String(), line, false)
}

// sourceSigns lists the lines as they were read, before anything was joined or numbered, and then the footnotes.
func sourceSigns(src *source.Source) signs {
	s := signs{}.add(src.Title, func(int) int { return 1 }, false)
	var notes []int32
	seen := map[int32]bool{}
	joinable := false
	for _, line := range src.Lines {
		texts := []source.Text{line.Text}
		if line.Table != nil {
			texts = slices.Concat(line.Table.Rows...)
		}
		first := len(s)
		for _, text := range texts {
			s = s.addSource(text)
			for _, c := range text {
				if c.Byte == source.FootnoteMark && !seen[c.Link] {
					notes, seen[c.Link] = append(notes, c.Link), true
				}
			}
		}
		if len(s) > first {
			s[first].loose, s[len(s)-1].lineEnd = joinable, true
			joinable = line.Cut || endsIn(tail(line.Text), hyphens+"/")
		}
	}
	for _, note := range notes {
		s = s.addSource(src.Links[note].Footnote)
	}
	return s
}

// verify compares the output with the source, sign by sign. It returns the faults, and the number of words.
func (t *text) verify(document *doc.Document, all []printed, findings diag.List) ([]fault, int) {
	var faults []fault
	for _, finding := range findings {
		if finding.Severity == diag.Error {
			b := t.blockAt(finding.Pos.Line)
			faults = append(faults, fault{b, t.mismatch(b.sourceLine(), "the markup cannot hold this: %s", finding.Message)})
		}
	}
	want := sourceSigns(t.src)
	got := make(signs, 0, len(want))
	if t.title != "" {
		got = got.addPrinted(printed{text: doc.Plain(document.Title + " " + t.subtitle)})
	}
	for _, p := range all {
		got = got.addPrinted(p)
	}
	for _, note := range document.Footnotes {
		for text := range doc.Texts(note.Blocks) {
			got = got.addPrinted(printed{text: text, line: note.Pos.Line})
		}
	}
	for _, d := range differences(want, got) {
		var b *block
		if len(got) > 0 {
			b = t.blockAt(int(got[min(d.got, len(got)-1)].line))
		}
		line := 0
		if len(want) > 0 {
			line = int(want[min(d.want, len(want)-1)].line)
		}
		faults = append(faults, fault{b, t.mismatch(line, "the source reads %s, but the import would print %s", want.around(d.want), got.around(d.got))})
	}
	words := 0
	for _, s := range got {
		words += boolTo(s.spaced && !s.inLabel)
	}
	return faults, words
}

func (b *block) sourceLine() int {
	if b == nil {
		return 0
	}
	return b.line
}

func (t *text) mismatch(line int, format string, args ...any) diag.Finding {
	return t.src.Finding("import-mismatch", line, format, args...).
		WithHint("nothing was written; simplify this place in a copy of the source, and import that")
}

// difference is a pair of indexes at which two lists of signs part.
type difference struct{ want, got int }

// differences allows only what import may do: drop a hyphen at a line's end, and write a clause's number in one way.
// After a difference it looks for the next place at which a new line of the output fits, to find further ones.
func differences(want, got signs) []difference {
	const most = 50
	var found []difference
	w, g := 0, 0
	for w < len(want) || g < len(got) {
		afterLabel := g > 0 && got[g-1].inLabel
		switch {
		case w < len(want) && g < len(got) && alike(want[w], got[g], afterLabel):
			w, g = w+1, g+1
		case w < len(want) && (want[w].lineEnd && strings.ContainsRune(hyphens, want[w].char) && !want[w].spaced || afterLabel && want[w].char == '.' && !want[w].spaced):
			w++
		case g < len(got) && got[g].inLabel && got[g].char == '.' && (g+1 == len(got) || !got[g+1].inLabel || got[g+1].spaced || got[g+1].char == ')'):
			g++
		default:
			found = append(found, difference{w, g})
			var ok bool
			if w, g, ok = resume(want, got, w, g); !ok || len(found) == most {
				return found
			}
		}
	}
	return found
}

func alike(want, got sign, afterLabel bool) bool {
	if got.inLabel {
		const misread, meant = "lO,$", "10.§"
		i := strings.IndexRune(misread, want.char)
		return want.char == got.char || i >= 0 && []rune(meant)[i] == got.char
	}
	return want.char == got.char && (want.spaced == got.spaced || want.loose || afterLabel)
}

// resume finds where the next line of the output starts in the source.
func resume(want, got signs, w, g int) (int, int, bool) {
	const compared, reach = 12, 200
	skipped := 0
	for g+skipped < len(got) && got[g+skipped].line == got[g].line {
		skipped++
	}
	g += skipped
	if g+compared > len(got) {
		return 0, 0, false
	}
	for at := max(w, w+skipped-reach); at < min(len(want)-compared, w+skipped+reach); at++ {
		if slices.EqualFunc(want[at:at+compared], got[g:g+compared], func(a, b sign) bool { return a.char == b.char }) {
			return at + 1, g + 1, true
		}
	}
	return 0, 0, false
}

// around quotes the signs near an index.
func (s signs) around(at int) string {
	const reach = 25
	var b strings.Builder
	for _, c := range s[max(0, min(at, len(s))-reach):min(len(s), at+reach)] {
		if c.spaced {
			b.WriteByte(' ')
		}
		b.WriteRune(c.char)
	}
	return source.Quote(b.String())
}
