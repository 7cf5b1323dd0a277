// Package fonts holds the default typeface, Source Sans 3 (version 3.052), under the licence in LICENSE.md.
package fonts

import (
	"embed"

	"docgen/render/doc"
)

// FS holds the four faces and their licence.
//
//go:embed *.ttf LICENSE.md
var FS embed.FS

// The files of FS again, as byte slices. Reading them from FS would copy each on every run.
var (
	//go:embed SourceSans3-Regular.ttf
	regular []byte
	//go:embed SourceSans3-Semibold.ttf
	bold []byte
	//go:embed SourceSans3-It.ttf
	italic []byte
	//go:embed SourceSans3-SemiboldIt.ttf
	boldItalic []byte
)

// Default gives the four faces. Their bytes are shared, and nobody may change them.
func Default() doc.Fonts {
	return doc.Fonts{
		Regular:    doc.FontFile{Name: "SourceSans3-Regular.ttf", Data: regular},
		Bold:       doc.FontFile{Name: "SourceSans3-Semibold.ttf", Data: bold},
		Italic:     doc.FontFile{Name: "SourceSans3-It.ttf", Data: italic},
		BoldItalic: doc.FontFile{Name: "SourceSans3-SemiboldIt.ttf", Data: boldItalic},
	}
}
