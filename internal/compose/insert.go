package compose

import (
	"fmt"
	"reflect"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/markup"
)

// insert takes the result of an action. Only what a function made as markup is markup.
func (r *run) insert(value any) (string, error) {
	out, pos := r.frame().out, r.pos()
	if part, ok := value.(*markup.Source); ok {
		before, _ := out.Size()
		size, pieces := part.Size()
		out.Include(part)
		after, _ := out.Size()
		return "", r.spend(pieces/piecesPerStep, max(size, after-before))
	}
	text, err := printable(value)
	if err != nil {
		return "", err
	}
	if typed, ok := r.typedAt[text]; ok {
		pos = typed
	}
	out.Value(text, pos)
	return "", r.spend(0, len(text))
}

// printable gives a value's text, and refuses whatever would print as a gap or as Go's notation.
func printable(value any) (string, error) {
	missing := diag.Finding{
		Rule: "missing-value", Severity: diag.Error, Message: "this value is missing or empty",
		Hint: "add it to the YAML, or ask first with {{ with … }}",
	}
	v := reflect.ValueOf(value)
	if !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return "", missing
	}
	var text string
	switch stringer, ok := value.(fmt.Stringer); {
	case ok && v.CanInt() && v.IsZero(): // a day that is not set
	case ok:
		text = stringer.String()
	case v.Kind() == reflect.Pointer:
		return printable(v.Elem().Interface())
	case v.Kind() == reflect.String || v.CanInt():
		text = fmt.Sprint(value)
	default:
		finding := diag.Finding{Rule: "template", Severity: diag.Error, Message: "this value cannot be printed as it is"}
		if v.Kind() == reflect.Slice {
			return "", finding.WithHint("it is a list: use range or enumerate")
		}
		if names := members(v.Type()); len(names) > 0 {
			return "", finding.WithHint("choose one of .%s", strings.Join(names, ", ."))
		}
		return "", finding
	}
	if strings.TrimSpace(text) == "" {
		return "", missing
	}
	return text, nil
}

// members lists what a template can ask of a type.
func members(t reflect.Type) []string {
	var names []string
	for method := range t.Methods() {
		if !withheld(method.Name) {
			names = append(names, method.Name)
		}
	}
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() == reflect.Struct {
		for _, field := range reflect.VisibleFields(t) {
			if field.IsExported() && !field.Anonymous && field.Name != "Pos" && field.Name != "Keys" {
				names = append(names, field.Name)
			}
		}
	}
	return names
}
