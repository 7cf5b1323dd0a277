// Package schematest lets the package that reads a YAML file test that the file's schema has the same keys.
package schematest

import (
	"cmp"
	"encoding"
	"encoding/json"
	"maps"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"docgen/internal/input"
	"docgen/render/doc"
	"docgen/schemas"
)

type schema struct {
	Ref                  string `json:"$ref"`
	Properties           map[string]*schema
	Required             []string
	Items                *schema
	AdditionalProperties json.RawMessage
	Definitions          map[string]*schema
}

// InStep fails unless the schema of a file, such as "theme.yaml", has exactly the keys that input.DecodeYAML takes for T,
// and requires the same ones.
func InStep[T any](t *testing.T, file string) {
	t.Helper()
	name, _ := schemas.For(file)
	data, err := schemas.FS.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	c := comparison{t: t}
	c.root = c.parse(data, name)
	c.compare(c.root, reflect.TypeFor[T](), name)
}

type comparison struct {
	t    *testing.T
	root *schema
}

func (c comparison) parse(data []byte, where string) (s *schema) {
	if err := json.Unmarshal(data, &s); err != nil {
		c.t.Fatalf("%s: %v", where, err)
	}
	return s
}

func (c comparison) compare(s *schema, of reflect.Type, where string) {
	if s != nil && s.Ref != "" {
		s = c.root.Definitions[path.Base(s.Ref)]
	}
	switch {
	case s == nil:
		c.t.Errorf("%s is missing", where)
	case reflect.PointerTo(of).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
	case of.Kind() == reflect.Pointer:
		c.compare(s, of.Elem(), where)
	case of.Kind() == reflect.Slice:
		c.compare(s.Items, of.Elem(), where+"[]")
	case of.Kind() == reflect.Map:
		c.compare(c.parse(s.AdditionalProperties, where), of.Elem(), where+".*")
	case of.Kind() == reflect.Struct:
		unmatched := maps.Clone(s.Properties)
		c.fields(s, of, where, unmatched)
		if len(unmatched) > 0 || string(s.AdditionalProperties) != "false" {
			c.t.Errorf("%s allows keys that docgen refuses: %v", where, slices.Sorted(maps.Keys(unmatched)))
		}
	}
}

func (c comparison) fields(s *schema, of reflect.Type, where string, unmatched map[string]*schema) {
	for field := range of.Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		key = cmp.Or(key, strings.ToLower(field.Name))
		switch {
		case strings.Contains(options, "inline"):
			c.fields(s, field.Type, where, unmatched)
		case key == "-", !field.IsExported(), field.Type == reflect.TypeFor[doc.Pos](), field.Type == reflect.TypeFor[input.Positions]():
		default:
			delete(unmatched, key)
			c.compare(s.Properties[key], field.Type, where+"."+key)
			if slices.Contains(s.Required, key) != strings.Contains(options, "required") {
				c.t.Errorf("%s.%s is required by only one of schema and struct", where, key)
			}
		}
	}
}
