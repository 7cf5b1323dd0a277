package input

import (
	"cmp"
	"encoding"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// decoder fills Go values from the nodes of one file.
type decoder struct {
	file     string
	offset   int
	findings diag.List

	depth, aliasDepth, aliasValues int
	stopped                        bool
}

func (d *decoder) pos(node *yaml.Node) doc.Pos {
	return doc.Pos{File: d.file, Line: node.Line + d.offset, Column: node.Column}
}

func (d *decoder) fail(node *yaml.Node, rule, hint, format string, args ...any) {
	d.add(diag.Errorf(rule, d.pos(node), format, args...).WithHint("%s", hint))
}

func (d *decoder) add(finding diag.Finding) {
	if !d.stopped {
		d.findings.Add(finding)
		d.stopped = finding.Rule == "limit" || len(d.findings) == maxFindings
	}
}

// follow calls visit with the node, or with what it is an alias of, as long as the limits hold.
func (d *decoder) follow(node *yaml.Node, visit func(*yaml.Node)) {
	depth, aliasDepth := d.depth, d.aliasDepth
	d.depth++
	if node.Kind == yaml.AliasNode {
		d.aliasDepth++
		node = node.Alias
	}
	if d.aliasDepth > 0 {
		d.aliasValues += 1 + len(node.Content) + len(node.Value)/64
	}
	switch {
	case d.depth > maxYAMLDepth:
		d.fail(node, "limit", "does an alias refer to itself?", "the YAML nests deeper than the limit of %d levels", maxYAMLDepth)
	case d.aliasValues > maxAliasValues:
		d.fail(node, "limit", "", "aliases repeat more than the limit of %d values", maxAliasValues)
	case !d.stopped:
		visit(node)
	}
	d.depth, d.aliasDepth = depth, aliasDepth
}

// value fills v. what names the value in messages.
func (d *decoder) value(node *yaml.Node, v reflect.Value, what string) {
	d.follow(node, func(node *yaml.Node) {
		if isNull(node) {
			return
		}
		for v.Kind() == reflect.Pointer {
			fresh := reflect.New(v.Type().Elem())
			if !v.IsNil() {
				fresh.Elem().Set(v.Elem())
			}
			v.Set(fresh)
			v = fresh.Elem()
		}
		_, isText := v.Addr().Interface().(encoding.TextUnmarshaler)
		switch kind := v.Kind(); {
		case !isText && kind == reflect.Slice:
			d.sequence(node, v, what)
		case !isText && (kind == reflect.Struct || kind == reflect.Map):
			d.mapping(node, v, what)
		case node.Kind != yaml.ScalarNode:
			d.fail(node, "bad-value", quoteHint, "%s takes a single value", what)
		default:
			if err := setScalar(v, node.Value); err != nil {
				d.add(At(d.pos(node), err))
			}
		}
		if v.Kind() == reflect.Struct {
			if field := v.FieldByName("Pos"); field.IsValid() && field.Type() == reflect.TypeFor[doc.Pos]() {
				field.Set(reflect.ValueOf(d.pos(node)))
			}
		}
	})
}

func setScalar(v reflect.Value, text string) error {
	text = strings.TrimSpace(clean(text)) // escapes in quotes can bring back what Text took out
	if target, ok := v.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return target.UnmarshalText([]byte(text))
	}
	switch {
	case v.Kind() == reflect.String:
		v.SetString(text)
	case v.Kind() == reflect.Bool:
		yes, err := ParseBool(text)
		v.SetBool(yes)
		return err
	case v.CanInt():
		digits, negative := strings.CutPrefix(Plain(text), "-")
		n, unit, err := ParseWhole(digits)
		if err != nil || unit != "" || v.OverflowInt(int64(n)) {
			return refusal("bad-number", "%s is not a whole number", quoted(text)).WithHint("write digits alone")
		}
		if negative {
			n = -n
		}
		v.SetInt(int64(n))
	case v.CanFloat():
		digits := strings.Replace(Plain(text), ",", ".", 1)
		f, err := strconv.ParseFloat(digits, 64)
		if err != nil || strings.Trim(digits, "+-.0123456789") != "" {
			return refusal("bad-number", "%s is not a number", quoted(text)).WithHint("write it like 9.5 or 9,5, without a unit")
		}
		v.SetFloat(f)
	default:
		return refusal("bad-value", "no YAML value fits the type %s", v.Type())
	}
	return nil
}

// ParseBool reads true or false, also as yes and no, in English or German.
func ParseBool(s string) (bool, error) {
	switch strings.ToLower(Plain(s)) {
	case "true", "yes", "ja", "wahr":
		return true, nil
	case "false", "no", "nein", "falsch":
		return false, nil
	}
	return false, refusal("bad-value", "%s is neither true nor false", quoted(s)).WithHint("write true or false")
}

func (d *decoder) sequence(node *yaml.Node, v reflect.Value, what string) {
	if node.Kind != yaml.SequenceNode {
		d.fail(node, "bad-value", "start each entry with a dash, or write [a, b]", "%s takes a list", what)
		return
	}
	v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	for i, item := range node.Content {
		if d.stopped {
			return
		}
		if isNull(item) {
			d.fail(item, "missing-value", "fill it in or remove it; a value that starts with # needs quotes", "an entry of %s is empty", what)
		}
		v.Grow(1)
		v.SetLen(i + 1)
		d.value(item, v.Index(i), "an entry of "+what)
	}
}

func (d *decoder) mapping(node *yaml.Node, v reflect.Value, what string) {
	if node.Kind != yaml.MappingNode {
		d.fail(node, "bad-value", "write lines of key: value, with a space after the colon", "%s takes keys with values", what)
		return
	}
	if v.Kind() == reflect.Struct {
		d.fillStruct(node, v)
		return
	}
	filled := reflect.MakeMap(v.Type())
	for key, value := range v.Seq2() {
		filled.SetMapIndex(key, value)
	}
	v.Set(filled)
	d.entries(node, map[string]bool{}, func(name string, key, value *yaml.Node) {
		if isNull(value) {
			d.fail(key, "missing-value", "fill it in or remove it; "+commaHint, "%s has no value", quoted(name))
			return
		}
		index, entry := reflect.ValueOf(name).Convert(v.Type().Key()), reflect.New(v.Type().Elem()).Elem()
		if old := v.MapIndex(index); old.IsValid() {
			entry.Set(old)
		}
		d.value(value, entry, name)
		v.SetMapIndex(index, entry)
	})
}

const commaHint = "inside braces, a value with a comma needs quotes"

// entries visits a mapping's keys, then those that it merges in with << and that are not taken yet.
func (d *decoder) entries(node *yaml.Node, taken map[string]bool, visit func(name string, key, value *yaml.Node)) {
	lines := map[string]int{}
	var merged []*yaml.Node
	for i := 0; i+1 < len(node.Content) && !d.stopped; i += 2 {
		key, value := node.Content[i], node.Content[i+1]
		name := Plain(key.Value)
		switch {
		case key.Kind != yaml.ScalarNode:
			d.fail(key, "bad-value", quoteHint, "a key must be a single word")
		case lines[name] > 0:
			d.fail(key, "duplicate-key", "keep one of them", "%s is already set on line %d", quoted(name), lines[name])
		case key.Tag == "!!merge" && value.Kind == yaml.SequenceNode:
			merged = value.Content
		case key.Tag == "!!merge":
			merged = []*yaml.Node{value}
		case !taken[name]:
			taken[name] = true
			visit(name, key, value)
		}
		lines[name] = d.pos(key).Line
	}
	for _, source := range merged {
		d.follow(source, func(source *yaml.Node) {
			if source.Kind != yaml.MappingNode {
				d.fail(source, "bad-value", "", "<< takes keys with values")
				return
			}
			d.entries(source, taken, visit)
		})
	}
}

// structField is a key that a struct takes.
type structField struct {
	value           reflect.Value
	required, plain bool
}

func collectFields(v reflect.Value, fields map[string]structField, places Positions) {
	for i := range v.NumField() {
		field := v.Type().Field(i)
		name, options, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		switch {
		case strings.Contains(options, "inline"):
			collectFields(v.Field(i), fields, places)
		case !field.IsExported():
		case field.Type == reflect.TypeFor[Positions]():
			maps.Copy(places, v.Field(i).Interface().(Positions))
			v.Field(i).Set(reflect.ValueOf(places))
		case name != "-" && field.Type != reflect.TypeFor[doc.Pos]():
			fields[cmp.Or(name, strings.ToLower(field.Name))] = structField{
				value: v.Field(i), required: strings.Contains(options, "required"), plain: strings.Contains(options, "plain"),
			}
		}
	}
}

func (d *decoder) fillStruct(node *yaml.Node, v reflect.Value) {
	fields, places := map[string]structField{}, Positions{}
	collectFields(v, fields, places)
	names := slices.Sorted(maps.Keys(fields))
	answered := map[string]bool{} // keys that have a value, or a finding already
	d.entries(node, map[string]bool{}, func(name string, key, value *yaml.Node) {
		field, known := fields[name]
		if !known {
			hint := diag.Suggest(name, names)
			if closest, ok := diag.Closest(name, names); ok {
				answered[closest] = true
			} else if node.Style&yaml.FlowStyle != 0 && isNull(value) {
				hint = commaHint
			}
			d.fail(key, "unknown-key", hint, "unknown key %s", quoted(name))
			return
		}
		places[name] = d.pos(value)
		answered[name] = answered[name] || !isNull(value) && (value.Kind != yaml.ScalarNode || Plain(value.Value) != "")
		d.value(value, field.value, name)
		if field.plain {
			makePlain(field.value)
		}
	})
	for _, name := range names {
		if fields[name].required && !answered[name] && fields[name].value.IsZero() {
			d.fail(node, "missing-value", "add a line "+name+": …", "%s is missing", name)
		}
	}
}

func makePlain(v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(Plain(v.String()))
	case reflect.Slice:
		for i := range v.Len() {
			makePlain(v.Index(i))
		}
	}
}
