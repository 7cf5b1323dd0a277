// Package content holds the sample content, which serves where the user has none.
package content

import "embed"

// FS is the sample's content tree.
//
//go:embed docgen.yaml shared suppliers products
var FS embed.FS
