// Package templates holds the built-in templates. A user's file of the same name replaces one.
package templates

import "embed"

// FS is the built-in templates folder.
//
//go:embed *.md *.yaml parts texts site
var FS embed.FS
