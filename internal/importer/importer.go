// Package importer turns existing terms into docgen's markup: typed numbers become automatic ones, and typed references
// become links. It parses its own output and compares it with the source, so the wording cannot change unnoticed.
package importer

import (
	"slices"

	"docgen/internal/diag"
	"docgen/internal/importer/source"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// Options say which pages to read, and where pdftotext is.
type Options = source.Options

// Pages is a choice of pages, such as "9-11".
type Pages = source.Pages

// Result is an imported text.
type Result struct {
	Markdown string
	// Words and Clauses count what was verified.
	Words, Clauses int
	// References counts the citations of the text's own clauses, and Linked those that became links.
	References, Linked int
}

// Import reads a Word, PDF, Markdown or text file. The findings list what it dropped or was unsure of.
// If one of them is an error, there is no result.
func Import(name string, data []byte, options Options) (Result, diag.List) {
	src, err := source.Read(name, data, options)
	if err != nil {
		return Result{}, diag.From(err)
	}
	pieces, err := cutIntoPieces(src)
	if err != nil {
		return Result{}, diag.From(err)
	}
	result, err := newText(src, pieces).settle()
	if err != nil {
		return Result{}, diag.From(err)
	}
	return result, src.Notes.Sorted()
}

func newText(src *source.Source, pieces []piece) *text {
	t := arrange(src, pieces)
	nameClauses(t)
	t.markLostStops()
	t.scheme = newScheme(t)
	return t
}

// settle writes the text until it reads back right. The first round has no links and shows how the markup counts
// sentences. Links can change that count, so they are made again if one of them misses, and at last left out there.
func (t *text) settle() (Result, error) {
	const relinkRounds, rounds = 3, 5
	var links linker
	for round := 0; ; round++ {
		written := t.write()
		document, findings := markup.ParseFile(t.src.Name, written)
		if i := slices.IndexFunc(findings, func(f diag.Finding) bool { return f.Rule == "limit" }); i >= 0 {
			findings[i].Pos = doc.Pos{File: t.src.Name, Line: t.blockAt(findings[i].Pos.Line).sourceLine()}
			return Result{}, findings[i]
		}
		printed := printedTexts(document)
		faults, words := t.verify(document, printed, findings)
		switch {
		case len(faults) == 0 && round > 0:
			links.report()
			return Result{Markdown: written, Words: words, Clauses: t.clauseCount(), References: links.references, Linked: links.linked}, nil
		case round == rounds:
			return Result{}, faults[0].finding
		case round == 0 && len(faults) > 0, round >= relinkRounds:
			for _, fault := range faults {
				t.simplify(fault.block)
			}
		}
		t.learn(printed)
		links = t.link()
	}
}

// simplify has a block written without links or emphasis.
func (t *text) simplify(b *block) {
	if b != nil && !b.simple {
		b.simple = true
		t.src.Note(source.Unsure, b.line, "add them by hand", "wrote this paragraph without links and emphasis, as it read differently with them")
	}
}

func (t *text) clauseCount() int {
	count := 0
	for _, b := range t.blocks {
		if b.label != nil {
			count++
		}
	}
	return count
}
