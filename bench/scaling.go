package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"time"

	"docgen/content"
)

const scalingRounds = 3

// growth is a job that is run at one size, and at ten times that.
type growth struct {
	what      string
	size      int
	prepare   func(folder string, size int) error
	arguments []string
}

// scaling shows what ten times the input costs. The smaller sizes are large enough for the start not to hide the rest.
func scaling(r *rig) error {
	rows := [][]string{{"Input", "Time", "Time at ten times", "Factor", "Memory", "Memory at ten times", "Factor"}}
	loose := []string{"render", "text.md", "-o", "text.pdf"}
	for _, g := range []growth{
		{"words of terms", 15_000, longTerms, loose},
		{"table rows", 2_000, longTable, loose},
		{"products", 10, manyProducts, []string{"build", "--all", "--valid-from", validFrom}},
		{"editions", 10, manyEditions, []string{"build", "--all"}},
	} {
		var pair []*contender
		for _, size := range []int{g.size, 10 * g.size} {
			folder, err := r.folder(fmt.Sprint("scaling/", size))
			if err := errors.Join(err, g.prepare(folder, size)); err != nil {
				return err
			}
			pair = append(pair, &contender{every: 1, run: func() (timing, error) { return r.runDocgen(folder, g.arguments...) }})
		}
		if err := race(scalingRounds, pair); err != nil {
			return err
		}
		small, large := pair[0].runs, pair[1].runs
		rows = append(rows, []string{
			fmt.Sprint(g.size, " ", g.what),
			fmt.Sprintf("%.2f s", small.wall()), fmt.Sprintf("%.2f s", large.wall()), fmt.Sprintf("**%.1f**", large.wall()/small.wall()),
			fmt.Sprintf("%.0f MiB", small.mib()), fmt.Sprintf("%.0f MiB", large.mib()), fmt.Sprintf("**%.1f**", large.mib()/small.mib()),
		})
	}
	table("Ten times the input", rows...)
	return os.RemoveAll(filepath.Join(r.work, "scaling"))
}

// longTerms writes clauses in two justified columns, each of which cites an earlier one.
func longTerms(folder string, words int) error {
	const sentenceWords, clauseSentences, sectionClauses = 12, 4, 8
	vocabulary := strings.Fields(`der die und nach für mit dem Kunde Lieferant Vertrag Abrechnung Messstellenbetreiber kündigt
		unverzüglich Verbrauchsstelle Preisanpassung schriftlich Netzentgelte Frist zahlt berechtigt Unterbrechung sofern`)
	random := rand.New(rand.NewPCG(3, 4))
	var text strings.Builder
	text.WriteString("---\ntitle: Lange Bedingungen\nnumbering: decimal\ntext: terms\n---\n\n::: columns 2 justify\n")
	for clause := range words / (sentenceWords * clauseSentences) {
		if clause%sectionClauses == 0 {
			text.WriteString("\n## Weitere Regeln\n\n")
		}
		fmt.Fprintf(&text, "1. {#k%d} Es gilt [](#k%d).", clause, random.IntN(clause+1))
		for range clauseSentences {
			text.WriteString("\n   Der")
			for range sentenceWords - 1 {
				text.WriteString(" " + vocabulary[random.IntN(len(vocabulary))])
			}
			text.WriteString(".")
		}
		text.WriteString("\n")
	}
	return writeFiles(folder, map[string][]byte{"text.md": []byte(text.String() + ":::\n")})
}

func longTable(folder string, rows int) error {
	var text strings.Builder
	text.WriteString("---\ntitle: Lange Tabelle\n---\n\n| Leistung | Einheit | Netto | Brutto |\n| --- | --- | --: | --: |\n")
	for i := range rows {
		fmt.Fprintf(&text, "| Messstellenbetrieb der Gruppe %d | € im Jahr | %d,%02d | %d,%02d |\n", i, i/100, i%100, i/80, i%80)
	}
	return writeFiles(folder, map[string][]byte{"text.md": []byte(text.String())})
}

// sampleWith writes the sample's content with only the given copies of the product.
func sampleWith(folder string, copies ...string) error {
	products := filepath.Join(folder, "content/products")
	model, err := fs.Sub(content.FS, "products/"+product)
	err = errors.Join(err, os.CopyFS(filepath.Dir(products), content.FS), os.RemoveAll(products))
	for _, name := range copies {
		err = errors.Join(err, os.CopyFS(filepath.Join(products, name), model))
	}
	return err
}

func manyProducts(folder string, count int) error {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("produkt-%03d", i)
	}
	return sampleWith(folder, names...)
}

// manyEditions lets the product live for so many days, and gives it new terms on each.
func manyEditions(folder string, count int) error {
	root := filepath.Join(folder, "content/products", product)
	if err := sampleWith(folder, product); err != nil {
		return err
	}
	description, errProduct := os.ReadFile(filepath.Join(root, "product.yaml"))
	terms, errTerms := os.ReadFile(filepath.Join(root, "agb/2025-01-01.md"))
	first, errDay := time.Parse(time.DateOnly, validFrom)
	if err := errors.Join(errProduct, errTerms, errDay); err != nil {
		return err
	}
	files := map[string][]byte{"product.yaml": fmt.Appendf(description, "\nstart: %s\nend: %s\n", validFrom, first.AddDate(0, 0, count-1).Format(time.DateOnly))}
	for i := range count {
		files["agb/"+first.AddDate(0, 0, i).Format(time.DateOnly)+".md"] = fmt.Appendf(nil, "%s\n## Fassung\n\nDies ist die Fassung %d.\n", terms, i+1)
	}
	return writeFiles(root, files)
}
