package approval

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/tariff"
)

// Stored approvals and published sites depend on every byte that this file and lines.go write. A change needs a new
// version, and the old one must go on being computed for the digests that name it.
const (
	wordingHeader = "docgen wording 1"
	digestPrefix  = "v1:"
)

// The sections that are no document. A document's name has no brackets.
const (
	editionSection = "(edition)"
	pricesSection  = "(prices)"
)

// Wording is an edition's words and figures, without anything of their look.
type Wording []Section

// Section is a document, the price sheet, or what identifies the edition. Its lines hold no line break.
type Section struct {
	Name  string
	Lines []string
}

// WordingOf composes an edition and takes its words. The error holds findings.
func WordingOf(e *compose.Edition) (Wording, error) {
	documents, findings := e.Documents()
	if findings.Failed() {
		return nil, findings
	}
	packed := slices.Compact(slices.Sorted(slices.Values(e.Pack)))
	wording := Wording{{editionSection, []string{plain(e.ID) + " " + e.Day.ISO(), "pack: " + strings.Join(packed, " ")}}}
	if facts := e.Facts(); facts.Has(catalog.PricesPart) {
		sheet, err := facts.Prices()
		if err != nil {
			return nil, diag.From(err)
		}
		wording = append(wording, Section{pricesSection, priceLines(sheet)})
	}
	for _, document := range documents {
		wording = append(wording, Section{document.Name, documentLines(document.Tree)})
	}
	slices.SortFunc(wording, func(a, b Section) int { return strings.Compare(a.Name, b.Name) })
	return wording, nil
}

func priceLines(sheet *tariff.Sheet) []string {
	lines := []string{"Preise", fmt.Sprintf("ab %s, %s %% Umsatzsteuer", sheet.From.ISO(), sheet.VAT.Percent.Plain())}
	add := func(group string, prices []tariff.Price) {
		lines = append(lines, plain(group))
		for _, p := range prices {
			line := fmt.Sprintf("%s | %s | %s | %s | netto %s | brutto %s", p.ID, p.Name, p.Note, p.Unit, p.Net.Plain(), p.Gross.Plain())
			if p.VATFree {
				line += " | umsatzsteuerfrei"
			}
			lines = append(lines, indent+plain(line))
		}
	}
	for _, t := range sheet.Tariffs {
		add(t.ID+" | "+t.Name+" | "+t.Note, t.Prices)
	}
	if len(sheet.Fees) > 0 {
		add("Entgelte", sheet.Fees)
	}
	return lines
}

// Text is the stored form: a header, then each section's name with its lines below it, each after a tab.
func (w Wording) Text() []byte {
	text := []byte(wordingHeader + "\n")
	for _, section := range w {
		text = append(text, section.Name+"\n"...)
		for _, line := range section.Lines {
			text = append(append(append(text, '\t'), line...), '\n')
		}
	}
	return text
}

// ParseWording reads what Text wrote.
func ParseWording(text []byte) (Wording, error) {
	body, ok := strings.CutPrefix(string(text), wordingHeader+"\n")
	if !ok || strings.HasPrefix(body, "\t") || !strings.HasSuffix(string(text), "\n") {
		return nil, fmt.Errorf("this is no text of the form %q", wordingHeader)
	}
	var w Wording
	for line := range strings.Lines(body) {
		if words, isLine := strings.CutPrefix(strings.TrimSuffix(line, "\n"), "\t"); isLine {
			w[len(w)-1].Lines = append(w[len(w)-1].Lines, words)
		} else {
			w = append(w, Section{Name: words})
		}
	}
	return w, nil
}

// Digest is the version, a colon, and the SHA-256 of Text.
func (w Wording) Digest() string {
	sum := sha256.Sum256(w.Text())
	return digestPrefix + hex.EncodeToString(sum[:])
}

// Readable gives the sections for a redline. The first line of each is its title.
func (w Wording) Readable() []Section {
	sections := slices.DeleteFunc(slices.Clone(w), func(s Section) bool { return len(s.Lines) == 0 })
	for i, section := range sections {
		if section.Name == editionSection {
			sections[i].Lines = append([]string{"Umfang der Vertragsunterlagen"}, section.Lines[1:]...)
		}
	}
	return sections
}

// marks are short digests by section. They decide nothing, and only tell a person where to look.
func (w Wording) marks() map[string]string {
	marks := map[string]string{}
	for _, section := range w {
		marks[section.Name] = Wording{section}.Digest()[len(digestPrefix):][:12]
	}
	return marks
}

// differing names the sections whose marks differ, sorted.
func differing(before, after map[string]string) []string {
	either := maps.Clone(after)
	maps.Copy(either, before)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(either)), func(name string) bool { return before[name] == after[name] })
}
