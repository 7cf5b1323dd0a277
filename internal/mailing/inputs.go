package mailing

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"path"

	"docgen/internal/catalog"
	"docgen/internal/compose"
)

// maxFolderDepth ends a walk that a link has led in a circle.
const maxFolderDepth = 12

// Inputs gives the digest for Options: of the program's identity, and of every file that the edition could read.
func Inputs(program string, folders compose.Folders, edition *compose.Edition) []byte {
	hash := sha256.New()
	_, _ = fmt.Fprintf(hash, "%q", program)
	for _, part := range []string{"shared", "suppliers/" + edition.Supplier.ID, "products/" + edition.ID} {
		hashTree(hash, folders.Content.FS, part, 0)
	}
	for _, folder := range []compose.Folder{folders.Templates, folders.Fonts} {
		if _, _ = io.WriteString(hash, "\n"); folder.FS != nil {
			hashTree(hash, folder.FS, ".", 0)
		}
	}
	return hash.Sum(nil)
}

// hashTree passes over what it cannot read: a document that needs such a file fails by itself.
func hashTree(hash io.Writer, fsys fs.FS, name string, depth int) {
	switch info, err := fs.Stat(fsys, name); {
	case err != nil || depth > maxFolderDepth:
	case info.IsDir():
		entries, _ := fs.ReadDir(fsys, name)
		for _, entry := range entries {
			if !catalog.IsLitter(entry.Name()) {
				hashTree(hash, fsys, path.Join(name, entry.Name()), depth+1)
			}
		}
	case info.Mode().IsRegular():
		if file, err := fsys.Open(name); err == nil {
			_, _ = fmt.Fprintf(hash, "%q %d ", name, info.Size())
			_, _ = io.Copy(hash, file)
			_ = file.Close()
		}
	}
}
