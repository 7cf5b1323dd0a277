package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"docgen/bench/peers"
	"docgen/render/doc"
)

const termsRounds = 15

// terms sets the sample's AGB with all three.
func terms(r *rig) error {
	edition, err := sampleEdition()
	if err != nil {
		return err
	}
	document := edition.Document("agb")
	if err := document.Findings.Err(); err != nil {
		return err
	}
	theme, tree := edition.Theme, document.Tree
	folder, err := r.folder("terms")
	if err != nil {
		return err
	}
	for name, tree := range map[string]*doc.Document{"agb": tree, "warm": warmUp(tree)} {
		files, err := peerFiles(name, theme, tree)
		if err := errors.Join(err, writeFiles(folder, files)); err != nil {
			return err
		}
	}
	peer := func(name, extension string, every int) *contender {
		program := strings.ToLower(name)
		return &contender{name: name, every: every, files: 1, pdf: filepath.Join(folder, program, "agb.pdf"), run: func() (timing, error) {
			return r.runPeer(program, folder, 1, "warm"+extension, []string{"agb" + extension})
		}}
	}
	contenders := []*contender{
		{name: "docgen", every: 1, files: 1, pdf: filepath.Join(folder, "out", product, validFrom, "agb.pdf"), run: func() (timing, error) {
			return r.runDocgen(folder, "build", "--product", product, "--valid-from", validFrom, "--document", "agb")
		}},
		peer("Typst", ".typ", 1), peer("WeasyPrint", ".html", 5),
	}
	if err := race(termsRounds, contenders); err != nil {
		return err
	}
	if err := r.verify(theme, tree, contenders); err != nil {
		return err
	}
	quality, err := spacingRows(contenders, theme, tree)
	if err != nil {
		return err
	}
	words := len(strings.Fields(strings.Join(peers.Words(tree.Blocks), " ")))
	table(fmt.Sprintf("Terms of %d words", words), append(speedRows(contenders, "", 0), quality...)...)
	return nil
}

// wholeEdition builds every document of the edition, and its pack.
func wholeEdition(r *rig) error {
	folder, err := r.folder("edition")
	if err != nil {
		return err
	}
	c := &contender{every: 1, run: func() (timing, error) {
		return r.runDocgen(folder, "build", "--product", product, "--valid-from", validFrom)
	}}
	if err := race(termsRounds, []*contender{c}); err != nil {
		return err
	}
	files, err := filepath.Glob(filepath.Join(folder, "out", product, validFrom, "*.pdf"))
	table("A whole edition", []string{"Files", "Time", "Processor time", "Peak memory"}, []string{
		fmt.Sprintf("%d PDFs", len(files)), fmt.Sprintf("%.0f ms", 1000*c.runs.wall()), fmt.Sprintf("%.0f ms", 1000*c.runs.cpu()), fmt.Sprintf("%.0f MiB", c.runs.mib()),
	})
	return err
}
