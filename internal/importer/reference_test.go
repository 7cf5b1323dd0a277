package importer

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"docgen/internal/diag"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// TestPublishedTerms measures the import of real terms, which are not a part of the project. It counts their clause
// numbers and references with patterns of its own, so that the importer does not mark its own work.
func TestPublishedTerms(t *testing.T) {
	const folder = "../../../shared/reference/"
	if _, err := os.Stat(folder); err != nil {
		t.Skip("the published terms are not here")
	}
	for _, c := range []struct {
		name, pages, label string
	}{
		{"sparinstrom.txt", "9-11", `(?m)^(\d+\.(?:\d+\.)?)[\s\x{2000}-\x{200a}]+[A-ZÄÖÜ]`},
		{"swmobil.md", "1", `(?m)^\s*(?:#+|-) (?:\*\*)?(\d+\.[\d.]*) `},
		{"oekostrom.md", "1", `(?m)^\s*(?:#+|-) (§ \d+|\d+\.|\(\w\)) `},
	} {
		data := read(t, folder+c.name)
		result, findings := mustImport(t, c.name, data, pages(t, c.pages))
		text, first := string(data), 1
		if c.pages != "1" {
			all := strings.Split(text, "\f")
			text, first = strings.Join(all[8:11], ""), 1+strings.Count(strings.Join(all[:8], ""), "\n")
		}
		var want, got []string
		for _, match := range regexp.MustCompile(c.label).FindAllStringSubmatch(text, -1) {
			want = append(want, match[1])
		}
		document, _ := markup.ParseFile(c.name, result.Markdown)
		for _, p := range printedTexts(document) {
			if p.number.Label != "" {
				got = append(got, p.number.Label)
			}
		}
		internal, linked := countReferences(t, document)
		t.Logf("%s: %d words, %d clause numbers, %d of %d internal references linked", c.name, result.Words, len(got), linked, internal)
		if strings.Join(got, " ") != strings.Join(want, " ") {
			t.Errorf("%s: clause numbers\n got %v\nwant %v", c.name, got, want)
		}
		if linked*100 < internal*98 || internal == 0 {
			t.Errorf("%s: too few references are linked", c.name)
		}
		if got, want := letters(printedForm(t, result.Markdown), document.Title), letters(withoutDropped(text, first, findings), ""); got != want {
			t.Errorf("%s: the letters differ: %d for %d", c.name, len(got), len(want))
		}
	}
}

func countReferences(t *testing.T, document *doc.Document) (internal, linked int) {
	reference := regexp.MustCompile(`(?:Ziff\.|Ziffern?|§§?|Art\.|Abs\.|Satz|unter)[\s\x{a0}]\d[\d.]*`)
	// A citation is of another text if nothing but further numerals stands between it and that text's name.
	foreign := regexp.MustCompile(`^(?:[\s\x{a0},.)§\d]|[a-f]+\b|Abs|Satz|S\b|Nr|lit|und|oder|bis|der|des|Mess-|Bürgerlichen)*` +
		`(?:[A-Z][A-Za-z-]*[GVOB]\b|\pL*(?:[gG]esetz|ordnung|bedingungen)|vom \d)`)
	for text := range doc.Texts(document.Blocks) {
		plain := text.String()
		for _, at := range reference.FindAllStringIndex(plain, -1) {
			if isLinked(text, at[0]+strings.IndexAny(plain[at[0]:], "0123456789")) {
				internal, linked = internal+1, linked+1
			} else if !foreign.MatchString(plain[at[1]:]) {
				internal++
				t.Logf("not linked: %.60s", plain[at[0]:])
			}
		}
	}
	return internal, linked
}

func isLinked(text doc.Text, offset int) bool {
	for _, span := range text {
		if offset -= len(span.Text); offset < 0 {
			return span.Link != nil && span.Link.Citation
		}
	}
	return false
}

// withoutDropped takes out the running heads that import lists, and what is markup rather than wording.
func withoutDropped(text string, firstLine int, findings diag.List) string {
	lines := strings.Split(text, "\n")
	for _, finding := range findings {
		if strings.Contains(finding.Message, "running head") {
			lines[finding.Pos.Line-firstLine] = ""
		}
	}
	return regexp.MustCompile(`</?b>|<input[^>]*>|\]\([^)]*\)|&nbsp;`).ReplaceAllString(strings.Join(lines, "\n"), "")
}

// letters gives the letters and digits of a text, after those of its title unless it holds them itself.
func letters(text, title string) string {
	if !strings.Contains(text, title) {
		text = title + text
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isWordRune(r) }), "")
}
