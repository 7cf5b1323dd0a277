package text

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"docgen/fonts"
	"docgen/render/doc"
)

const (
	termsSize   = 8.4
	columnWidth = 85 * 72 / 25.4
)

func newSetter(t testing.TB, exceptions ...string) *Setter {
	t.Helper()
	s, err := NewSetter(&doc.Theme{Fonts: fonts.Default(), Hyphenation: exceptions})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// prose gives paragraphs of ordinary German.
func prose(t testing.TB) []string {
	t.Helper()
	data, err := os.ReadFile("testdata/prose.txt")
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(data)), "\n")
}

// show writes lines with | between them, and = for a hyphen that the setter added.
func show(lines []Line) string {
	var b strings.Builder
	for i, line := range lines {
		if i > 0 {
			b.WriteByte('|')
		}
		for _, run := range line.Runs {
			if run.Hyphen {
				b.WriteByte('=')
			} else {
				b.WriteString(run.Text)
			}
		}
	}
	return b.String()
}

func BenchmarkBreak5000Words(b *testing.B) {
	s := newSetter(b)
	var texts []doc.Text
	for words := 0; words < 5000; {
		for _, paragraph := range prose(b) {
			texts = append(texts, doc.Plain(paragraph))
			words += len(strings.Fields(paragraph))
		}
	}
	b.ReportAllocs()
	for b.Loop() {
		for _, text := range texts {
			_, _ = s.breakAnew(text, Params{Size: termsSize, Width: columnWidth, Align: doc.Justify})
		}
	}
}

func BenchmarkOneParagraph(b *testing.B) {
	s, all := newSetter(b), strings.Join(prose(b), " ")+" "
	for _, size := range []struct {
		name  string
		times int
	}{{"1x", 10}, {"10x", 100}} {
		text := doc.Plain(strings.Repeat(all, size.times))
		b.Run(size.name, func(b *testing.B) {
			for b.Loop() {
				_, _ = s.breakAnew(text, Params{Size: termsSize, Width: columnWidth, Align: doc.Justify})
			}
		})
	}
}

func BenchmarkParseFont(b *testing.B) {
	for b.Loop() {
		if _, err := parseFont(fonts.Default().Regular); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkIndexPatterns(b *testing.B) {
	for b.Loop() {
		indexPatterns()
	}
}

func BenchmarkDivideNewWord(b *testing.B) {
	for b.Loop() {
		joints("vertragsbedingungen", byPatterns("vertragsbedingungen"))
	}
}

func TestRememberedLinesAreThoseOfTheSameTextAlone(t *testing.T) {
	words := "Der Messstellenbetreiber liest den Zähler ab"
	plain, bold := doc.Text{{Text: words}, {Text: "1"}}, doc.Text{{Text: words, Style: doc.Bold}, {Text: "1"}}
	marked, cut := doc.Text{{Text: words}, {Text: "1", Kind: doc.FootnoteMark}}, doc.Text{{Text: words[:3]}, {Text: words[3:] + "1"}}
	shared := newSetter(t)
	for range 2 {
		for _, paragraph := range []doc.Text{plain, bold, marked, cut} {
			for _, params := range []Params{{Size: 9, Width: 90}, {Size: 9, Width: 91}, {Size: 9, Width: 90, Align: doc.Justify}} {
				got, _ := shared.Break(paragraph, params)
				if want, _ := newSetter(t).Break(paragraph, params); !reflect.DeepEqual(got, want) {
					t.Errorf("%v, %+v: got %+v, want %+v", paragraph, params, got, want)
				}
			}
		}
	}
	for line := range 2 {
		if _, faults := shared.Break(doc.Text{{Text: "漢", Pos: doc.Pos{Line: line + 1}}}, Params{Size: 9, Width: 90}); len(faults) != 1 || faults[0].Pos.Line != line+1 {
			t.Errorf("line %d has the faults %v", line+1, faults)
		}
	}
}
