package compose

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"docgen/internal/diag"
)

// explain turns the error of an action into findings that an author can act on.
func (r *run) explain(err error) diag.List {
	_, isList := errors.AsType[diag.List](err)
	if _, isFinding := errors.AsType[diag.Finding](err); isFinding || isList {
		findings := slices.Clone(diag.From(err))
		for i := range findings {
			if findings[i].Pos.Line == 0 && isFinding {
				findings[i].Pos = r.pos()
			}
		}
		return findings
	}
	// text/template says: template: script:1:2: executing "…" at <.Supplier.Strret>: can't evaluate field …
	_, rest, _ := strings.Cut(err.Error(), " at <")
	expression, message, _ := strings.Cut(rest, ">: ")
	expression = strings.NewReplacer("(_weigh ", "(", " | _weigh", "").Replace(expression)
	finding := diag.Errorf("template", r.pos(), "%s: %s", expression, message)
	if unknown, ok := strings.CutPrefix(message, "can't evaluate field "); ok {
		name, typeName, _ := strings.Cut(unknown, " in type ")
		finding.Message = expression + ": there is no " + name + " here"
		finding.Hint = diag.Suggest(name, membersOf(typeName, reflect.TypeOf(r.data)))
		if r.facts == nil {
			finding.Hint = noProductHint
		}
	}
	if strings.HasPrefix(message, "nil pointer") || strings.HasPrefix(message, "map has no entry") {
		finding.Rule, finding.Message = "missing-value", expression+" is missing"
		finding.Hint = "add it to the YAML, or ask first with {{ with … }}"
	}
	return diag.List{finding}
}

// membersOf searches the types that can be reached from root for the one of that name, and lists its members.
func membersOf(typeName string, root reflect.Type) []string {
	seen := map[reflect.Type]bool{}
	for queue := []reflect.Type{root}; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		if t == nil || seen[t] {
			continue
		}
		seen[t] = true
		if t.String() == typeName {
			return members(t)
		}
		for method := range t.Methods() {
			queue = slices.AppendSeq(queue, method.Type.Outs())
		}
		switch t.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			queue = append(queue, t.Elem())
		case reflect.Struct:
			for field := range t.Fields() {
				queue = append(queue, field.Type)
			}
		default:
		}
	}
	return nil
}
