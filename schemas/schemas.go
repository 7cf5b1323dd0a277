// Package schemas holds the JSON Schemas that give editors completion for docgen's YAML files. They are a help in
// typing; docgen's own reading decides what is valid.
package schemas

import (
	"embed"
	"encoding/json"
	"maps"
	"path"
	"slices"
	"strings"

	"docgen/internal/catalog"
)

// FS holds the schemas, as <name>.schema.json.
//
//go:embed *.schema.json
var FS embed.FS

// byPart names the schema of each part, which is a single file or a dated folder.
func byPart() map[string]string {
	return map[string]string{
		"docgen": "docgen", "product": "product", "theme": "theme", "documents": "documents",
		catalog.SupplierPart: "supplier", catalog.FactsPart: "facts", catalog.PricesPart: "prices",
		catalog.VATPart: "vat", catalog.TaxesPart: "levies", catalog.LeviesPart: "levies", catalog.ChargesPart: "charges",
		catalog.LabelPart: "label", catalog.NationalPart: "national-mix", catalog.SchemePart: "sources",
	}
}

const suffix = ".schema.json"

// For gives the file in FS that describes a YAML file of a project.
func For(file string) (schema string, ok bool) {
	part := strings.TrimSuffix(path.Base(file), path.Ext(file))
	if part != "" && part[0] >= '0' && part[0] <= '9' {
		part = path.Base(path.Dir(file))
	}
	name, ok := byPart()[part]
	return name + suffix, ok
}

// EditorSettings gives a .vscode/settings.json that applies the schemas in folder to a project's files, new ones too.
func EditorSettings(folder string) ([]byte, error) {
	names, globs := byPart(), map[string][]string{}
	for _, part := range slices.Sorted(maps.Keys(names)) {
		schema := "./" + path.Join(folder, names[part]+suffix)
		globs[schema] = append(globs[schema], "**/"+part+".yaml", "**/"+part+"/2*.yaml")
	}
	settings, err := json.MarshalIndent(map[string]map[string][]string{"yaml.schemas": globs}, "", "  ")
	return append(settings, '\n'), err
}
