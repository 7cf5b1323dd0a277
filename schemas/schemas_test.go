package schemas_test

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"docgen/internal/catalog"
	"docgen/internal/tariff"
	"docgen/schemas"
	"docgen/schemas/schematest"
)

// The schemas of theme.yaml and documents.yaml are held in step by internal/compose.
func TestSchemasAreInStep(t *testing.T) {
	schematest.InStep[catalog.Settings](t, "docgen.yaml")
	schematest.InStep[catalog.Product](t, "product.yaml")
	schematest.InStep[catalog.Supplier](t, "supplier.yaml")
	schematest.InStep[catalog.Facts](t, "fakten.yaml")
	schematest.InStep[tariff.SheetFile](t, "preise/2026-03-01.yaml")
	schematest.InStep[tariff.VAT](t, "umsatzsteuer.yaml")
	schematest.InStep[tariff.LevyFile](t, "umlagen.yaml")
	schematest.InStep[tariff.ChargeFile](t, "netzentgelte.yaml")
	schematest.InStep[tariff.LabelFile](t, "stromkennzeichnung.yaml")
	schematest.InStep[tariff.NationalFile](t, "bundesmix.yaml")
	schematest.InStep[tariff.Scheme](t, "energietraeger.yaml")
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// validate reads YAML as an editor does, by YAML's own types.
func validate(name string, text []byte) error {
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource(name, must(jsonschema.UnmarshalJSON(bytes.NewReader(must(schemas.FS.ReadFile(name)))))); err != nil {
		return err
	}
	var root yaml.Node
	if err := yaml.Unmarshal(text, &root); err != nil {
		return err
	}
	quoteKeysAndDays(&root)
	var value any
	if err := root.Decode(&value); err != nil {
		return err
	}
	return must(compiler.Compile(name)).Validate(value)
}

func quoteKeysAndDays(node *yaml.Node) {
	for i, child := range node.Content {
		if node.Kind == yaml.MappingNode && i%2 == 0 || child.Tag == "!!timestamp" {
			child.Tag = "!!str"
		}
		quoteKeysAndDays(child)
	}
}

func TestTheSampleIsValid(t *testing.T) {
	project, used := os.DirFS(".."), map[string]bool{}
	for _, folder := range []string{"content", "templates"} {
		err := fs.WalkDir(project, folder, func(file string, _ fs.DirEntry, err error) error {
			if name, ok := schemas.For(file); ok && path.Ext(file) == ".yaml" {
				used[name] = true
				if err := validate(name, must(fs.ReadFile(project, file))); err != nil {
					t.Errorf("%s: %v", file, err)
				}
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	var settings map[string]map[string][]string
	if err := json.Unmarshal(must(schemas.EditorSettings("schemas")), &settings); err != nil {
		t.Fatal(err)
	}
	for _, name := range must(fs.Glob(schemas.FS, "*")) {
		if !used[name] || len(settings["yaml.schemas"]["./schemas/"+name]) == 0 {
			t.Errorf("no file of the sample, or no editor setting, uses %s", name)
		}
		if validate(name, []byte("unheard_of: 1")) == nil {
			t.Errorf("%s takes any key", name)
		}
	}
}
