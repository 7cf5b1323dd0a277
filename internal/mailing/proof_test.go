//go:build proof

package mailing

import (
	"path/filepath"
	"testing"

	"docgen/internal/pdftest"
)

func TestCustomerFilesAreValid(t *testing.T) {
	var paths []string
	for _, document := range []string{"preisaenderung", "vertragszusammenfassung", "kundenkopie", "auftrag"} {
		r := setup{document: document}.run(t, header+erika+firm)
		paths = append(paths, filepath.Join(r.Folder, "1.pdf"), filepath.Join(r.Folder, "2.pdf"))
		pdftest.OpensCleanly(t, paths[len(paths)-1])
		r = setup{document: document, Options: Options{PerFile: 2}}.run(t, header+erika+firm)
		pdftest.OpensCleanly(t, filepath.Join(r.Folder, "druck-00001.pdf"))
	}
	pdftest.Validate(t, paths...)
}
