package text

import (
	"math"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"docgen/render/doc"
)

func randomText(random *rand.Rand, words []string) doc.Text {
	odd := []string{
		"§ 13 Abs. 2", "z. B.", "29,94 €", "–", "E-Mail-Adresse", "Ur\u00adinstinkt", "a\u00a0b", "1\u202f000", "  ",
		"https://www.example.org/ein/sehr-langer/pfad?mit=frage", "post@example.org", "DE00 1234 5678 9012 3456 78",
		strings.Repeat("Wort", 30), strings.Repeat("7", 90), "x\u0301", "a\u200bb",
	}
	var text doc.Text
	for range random.IntN(60) {
		word := words[random.IntN(len(words))]
		switch random.IntN(25) {
		case 0:
			text = append(text, doc.Span{Kind: doc.LineBreak, Text: "\n"})
		case 1:
			text = append(text, doc.Span{Kind: doc.FootnoteMark, Text: "12"})
		case 2, 3, 4:
			word = odd[random.IntN(len(odd))]
		}
		letters := []rune(" " + word)
		cut := random.IntN(len(letters))
		text = append(text, doc.Span{Text: string(letters[:cut]), Style: doc.Style(random.IntN(32))}, doc.Span{Text: string(letters[cut:])})
	}
	return text
}

// checkLines holds lines to all that Break promises.
func checkLines(t *testing.T, text doc.Text, params Params, lines []Line) {
	t.Helper()
	var got strings.Builder
	for _, line := range lines {
		end, characters := 0.0, 0
		for _, run := range line.Runs {
			painted := run.Font.Width(run.Text, run.Size) + line.Spacing*float64(strings.Count(run.Text, " "))
			if math.Abs(painted-run.Width) > 1e-4 || run.X < end-0.3*params.Size || run.Text == "" {
				t.Errorf("%+v: run %q at %v is %v wide, and painted %v after %v", params, run.Text, run.X, run.Width, painted, end)
			}
			if end = run.X + run.Width; !run.Hyphen {
				got.WriteString(run.Text)
				characters += utf8.RuneCountInString(run.Text)
			}
		}
		room := params.Width
		if params.Align == doc.Justify {
			room += MaxHang * params.Size
		}
		if end > room+1e-4 && characters > 1 || line.Spacing < -maxShrink*0.2*params.Size-1e-4 {
			t.Errorf("%+v: %q ends at %v with spacing %v", params, show([]Line{line}), end, line.Spacing)
		}
		if !line.Joined {
			got.WriteByte(' ')
		}
	}
	invisible := strings.NewReplacer("\u00ad", "", "\u200b", "", "\u200c", "", "\u2060", "", "\ufeff", "")
	words := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	if want := words(invisible.Replace(text.String())); words(got.String()) != want {
		t.Errorf("%+v:\ngot  %q\nwant %q", params, words(got.String()), want)
	}
}

func TestNoWordIsLostAndNoLineTooWide(t *testing.T) {
	s, words := newSetter(t), strings.Fields(strings.Join(prose(t), " "))
	var group sync.WaitGroup
	for seed := range uint64(4) {
		group.Go(func() {
			random := rand.New(rand.NewPCG(seed, 1))
			for range 500 {
				text := randomText(random, words)
				params := Params{
					Size: 6 + 8*random.Float64(), Width: 30 + 400*math.Pow(random.Float64(), 2), Indent: float64(random.IntN(2) * 12),
					Align:     []doc.Align{doc.Left, doc.Center, doc.Right, doc.Justify, doc.Justify}[random.IntN(5)],
					NoHyphens: random.IntN(4) == 0, Balance: random.IntN(4) == 0, KeepSpaces: random.IntN(9) == 0,
				}
				lines, faults := s.Break(text, params)
				if faults != nil {
					t.Error(faults)
				}
				if checkLines(t, text, params, lines); t.Failed() {
					return
				}
			}
		})
	}
	group.Wait()
}

func TestTextFitsItsOwnWidths(t *testing.T) {
	s, words := newSetter(t), strings.Fields(strings.Join(prose(t), " "))
	random := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		from := random.IntN(len(words) - 12)
		text := doc.Plain(strings.Join(words[from:from+1+random.IntN(11)], " "))
		least, most := s.Widths(text, Params{Size: 9})
		wide, _ := s.Break(text, Params{Size: 9, Width: most})
		narrow, _ := s.Break(text, Params{Size: 9, Width: least, NoHyphens: true})
		tooNarrow, _ := s.Break(text, Params{Size: 9, Width: least - 0.01, NoHyphens: true})
		if len(wide) != 1 || math.Abs(wide[0].Width-most) > slop || strings.Contains(show(narrow), "=") || show(narrow) == show(tooNarrow) {
			t.Fatalf("got %s, %s and %s", show(wide), show(narrow), show(tooNarrow))
		}
	}
}

func FuzzBreak(f *testing.F) {
	f.Add("Nach § 13 z. B. 29,94 € an post@example.org", "Ver\u00adtrag\u00a0– E-Mail", uint8(20), uint8(1))
	s := newSetter(f)
	f.Fuzz(func(t *testing.T, first, second string, width, options uint8) {
		text := doc.Text{{Text: first}, {Text: second, Style: doc.Style(options >> 3)}}
		params := Params{Size: 8, Width: 30 + float64(width), NoHyphens: options&2 != 0, KeepSpaces: options&4 != 0}
		if options&1 != 0 {
			params.Align = doc.Justify
		}
		if lines, faults := s.Break(text, params); faults == nil {
			checkLines(t, text, params, lines)
		}
	})
}
