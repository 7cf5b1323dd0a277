package markup_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"docgen/internal/markup"
	"docgen/render/doc"
)

// cases reads testdata/*.txt: "=== name", the Markdown, "-->", and the tree or the findings that it gives.
func cases(tb testing.TB, each func(name, input, want string)) {
	files, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(files) == 0 {
		tb.Fatal("no cases", err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			tb.Fatal(err)
		}
		for _, text := range strings.Split("\n"+string(data), "\n=== ")[1:] {
			name, text, _ := strings.Cut(text, "\n")
			input, want, _ := strings.Cut(text, "\n-->\n")
			each(filepath.Base(file)+"/"+name, input+"\n", strings.TrimSpace(want))
		}
	}
}

func TestCases(t *testing.T) {
	cases(t, func(name, input, want string) {
		t.Run(name, func(t *testing.T) {
			document, findings := markup.ParseFile("t.md", input)
			var b strings.Builder
			for _, f := range findings.Sorted() {
				fmt.Fprintf(&b, "%d:%d %s: %s\n", f.Pos.Line, f.Pos.Column, f.Rule, f.Message)
			}
			if len(findings) == 0 {
				dump(&b, document.Blocks, "")
				for _, note := range document.Footnotes {
					fmt.Fprintf(&b, "footnote %s\n", note.Mark)
					dump(&b, note.Blocks, "  ")
				}
			}
			if got := strings.TrimSpace(b.String()); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	})
}

func TestValuesStayText(t *testing.T) {
	const value = "Müller & Söhne *Strom* <GmbH> {{x}} | [a](b) {#c} &amp; \\"
	source := markup.NewSource()
	for _, typed := range []string{"## ", "\n\n", "\n\n| a |\n|---|\n| ", " |\n\n[", "]{text name}\n"} {
		source.Typed(typed, doc.Pos{File: "t.md", Line: 1, Column: 1})
		if !strings.HasPrefix(typed, "]") {
			source.Value(value, doc.Pos{})
		}
	}
	draft, findings := markup.Parse(source, markup.Settings{})
	found := 0
	for text := range doc.Texts(draft.Document.Blocks) {
		if text.String() == value && text[0].Data && text[0].Style == 0 {
			found++
		}
	}
	if len(findings) > 0 || found != 4 {
		t.Errorf("the value stands as typed in %d of 4 places; findings: %v", found, findings)
	}
}

func TestReferenceIntoAnotherDocument(t *testing.T) {
	parse := func(name, numbering, text string) *markup.Draft {
		source := markup.NewSource()
		source.Typed(text, doc.Pos{File: name, Line: 1, Column: 1})
		draft, findings := markup.Parse(source, markup.Settings{Name: name, Front: markup.Front{Title: "Preisblatt", Numbering: numbering}})
		if len(findings) > 0 {
			t.Fatal(findings)
		}
		return draft
	}
	terms := parse("agb", "decimal", "Siehe [](preisblatt#verzug) im [](preisblatt).")
	findings := terms.Resolve(markup.Library{"preisblatt": parse("preisblatt", "roman", "## A\n## B {#verzug}")})
	text := terms.Document.Blocks[0].(*doc.Paragraph).Text
	if want := (doc.Link{Document: "preisblatt", ID: "verzug", Citation: true}); len(findings) > 0 ||
		text.String() != "Siehe Abschnitt II im Preisblatt." || *text[1].Link != want {
		t.Errorf("got %q with %+v; findings: %v", text.String(), text[1].Link, findings)
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	for _, input := range []string{
		strings.Repeat(">", 50_000) + " a", strings.Repeat("- ", 50) + "a", strings.Repeat("::: box\n", 5000),
		strings.Repeat("*a _b ", 500) + strings.Repeat("c_ d* ", 500),
	} {
		if _, findings := markup.ParseFile("t.md", input); !strings.Contains(findings.Error(), "nested more than") {
			t.Errorf("%.20q: got %.200s", input, findings.Error())
		}
	}
}

func FuzzParseFile(f *testing.F) {
	cases(f, func(_, input, _ string) { f.Add(input) })
	f.Fuzz(func(t *testing.T, input string) {
		document, findings := markup.ParseFile("t.md", input)
		for text := range doc.Texts(document.Blocks) {
			for _, span := range text {
				if strings.ContainsAny(span.Text, "\ufdd0\ufdd1") && !findings.Failed() {
					t.Errorf("a placeholder is left in %q", span.Text)
				}
			}
		}
	})
}
