package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"docgen/bench/peers"
	"docgen/internal/input"
	"docgen/internal/mailing"
	"docgen/render/doc"
)

const (
	letterKind   = "preisaenderung"
	letterCount  = 1000
	letterRounds = 3
	// fewLetters are those that WeasyPrint sets. All would take it minutes.
	fewLetters  = 40
	firstNumber = 700001
)

// letters sets price-change letters with all three, a PDF each, on all cores.
func letters(r *rig) error {
	folder, err := r.folder("letters")
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "kunden.csv"), customerTable(letterCount), 0o666); err != nil {
		return err
	}
	theme, trees, err := letterTrees(folder)
	if err != nil {
		return err
	}
	if err := writeLetters(folder, theme, trees); err != nil {
		return err
	}
	// The letter that is verified is set last, when a peer has the most to reuse.
	last := fmt.Sprint(firstNumber+fewLetters-1) + ".pdf"
	peer := func(name, extension string, count, every int) *contender {
		program, sources := strings.ToLower(name), make([]string, count)
		for i := range sources {
			sources[i] = fmt.Sprint(firstNumber+i) + extension
		}
		return &contender{name: name, every: every, files: count, pdf: filepath.Join(folder, program, last), run: func() (timing, error) {
			return r.runPeer(program, folder, runtime.NumCPU(), "warm"+extension, sources)
		}}
	}
	contenders := []*contender{
		{name: "docgen", every: 1, files: letterCount, pdf: filepath.Join(folder, "out/merge", product, validFrom, letterKind, last), run: func() (timing, error) {
			return r.runDocgen(folder, "merge", "--product", product, "--valid-from", validFrom, "--document", letterKind,
				"--customers", "kunden.csv", "--letter-date", letterDate)
		}},
		peer("Typst", ".typ", letterCount, 1), peer("WeasyPrint", ".html", fewLetters, letterRounds),
	}
	if err := race(letterRounds, contenders); err != nil {
		return err
	}
	for _, c := range contenders {
		if made, _ := filepath.Glob(filepath.Join(filepath.Dir(c.pdf), "*.pdf")); len(made) != c.files {
			return fmt.Errorf("%s made %d letters of %d", c.name, len(made), c.files)
		}
	}
	if err := r.verify(theme, trees[fewLetters-1], contenders); err != nil {
		return err
	}
	table(fmt.Sprintf("Price-change letters, each program on %d cores", runtime.NumCPU()), append(speedRows(contenders, " per letter", 2),
		row("Letters in a run", contenders, func(c *contender) string { return fmt.Sprint(c.files) }),
		row("Letters a second", contenders, func(c *contender) string { return fmt.Sprintf("%.0f", 1000/c.perFile()) }),
	)...)
	return nil
}

// customerTable makes placeholder customers, no two of whom share name, street, meter or number.
func customerTable(count int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	invented := func(i int) string {
		syllables := strings.Fields("ba de fi go hu ka le mi no ru")
		return "Muster" + syllables[i/100%10] + syllables[i/10%10] + syllables[i%10]
	}
	out := bytes.NewBufferString("kundennummer;anrede;vorname;nachname;strasse;plz;ort;tarif;verbrauch;verbrauch_ht;verbrauch_nt;zaehlernummer\n")
	for i := range count {
		use := fmt.Sprintf("prima;%d;;", 800+random.IntN(6000))
		if i%4 == 0 {
			use = fmt.Sprintf("spezial;;%d;%d", 800+random.IntN(4000), 500+random.IntN(3000))
		}
		fmt.Fprintf(out, "%d;%s;%s;%sstraße %d;%d;Musterstadt;%s;1MUS%010d\n", firstNumber+i, pick("Frau;Erika", "Herr;Max", "Frau;Zoë", "Herr;Łukasz"),
			invented(i), invented(count-1-i), 1+random.IntN(120), 85049+random.IntN(9), use, i)
	}
	return out.Bytes()
}

func letterTrees(folder string) (*doc.Theme, []*doc.Document, error) {
	edition, err := sampleEdition()
	date, badDate := input.ParseDate(letterDate)
	if err := errors.Join(err, badDate); err != nil {
		return nil, nil, err
	}
	letters, findings := mailing.New(edition, letterKind, date, nil)
	if err := findings.Err(); err != nil {
		return nil, nil, err
	}
	customers, findings := letters.Open(os.DirFS(folder), "kunden.csv", "kunden.csv", nil)
	if err := findings.Err(); err != nil {
		return nil, nil, err
	}
	defer customers.Close()
	var trees []*doc.Document
	for parts, err := range letters.Trees(customers) {
		if err != nil {
			return nil, nil, err
		}
		whole := *parts[0]
		for _, enclosure := range parts[1:] {
			whole.Blocks = append(slices.Clip(whole.Blocks), &doc.Break{Page: true}, &doc.Group{Look: doc.Look{Size: enclosure.Size}, Blocks: enclosure.Blocks})
			whole.RunningHeader = enclosure.Header
		}
		trees = append(trees, &whole)
	}
	return letters.Theme(), trees, nil
}

func writeLetters(folder string, theme *doc.Theme, trees []*doc.Document) error {
	files, err := peerFiles("warm", theme, warmUp(trees[0]))
	if err != nil {
		return err
	}
	sources := make([]string, len(trees))
	for i, tree := range trees {
		name := fmt.Sprint(firstNumber + i)
		own, err := peerFiles(name, theme, tree)
		if err != nil {
			return err
		}
		sources[i] = string(own[name+".typ"])
		maps.Copy(files, own)
	}
	templates, calls := peers.Templates(sources)
	for i, template := range templates {
		files[fmt.Sprintf("%d.typ", i)] = []byte(template)
	}
	for i, call := range calls {
		files[fmt.Sprintf("%d.typ", firstNumber+i)] = []byte(call)
	}
	return writeFiles(folder, files)
}
