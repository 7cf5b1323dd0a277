package compose

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/Masterminds/sprig/v3"

	"docgen/internal/diag"
)

// toolbox has the functions that need no edition. Nothing here reads the clock, the environment, the network or
// randomness, and nothing calculates.
var toolbox = sync.OnceValue(func() template.FuncMap {
	functions := template.FuncMap{"enumerate": enumerate, "join": join, "print": concatenate, "printf": format}
	all := sprig.HermeticTxtFuncMap()
	for name := range strings.FieldsSeq(`upper lower trim trimPrefix trimSuffix contains hasPrefix hasSuffix
		list first last rest initial default empty coalesce ternary`) {
		functions[name] = all[name]
	}
	return functions
})

// offered gives the names that a template may call. Of Go's own, it lacks those that escape for other languages, and call.
func offered(functions template.FuncMap) []string {
	return slices.AppendSeq(strings.Fields("and or not eq ne lt le gt ge len index slice"), maps.Keys(functions))
}

func texts(list any) ([]string, error) {
	v := reflect.ValueOf(list)
	if v.Kind() != reflect.Slice {
		return nil, diag.Finding{Rule: "template", Severity: diag.Error, Message: "this needs a list"}
	}
	words, size := make([]string, v.Len()), 0
	for i := range words {
		var err error
		if words[i], err = printable(v.Index(i).Interface()); err != nil {
			return nil, err
		}
		if size += len(words[i]); size > maxValue {
			return nil, tooLong()
		}
	}
	return words, nil
}

func tooLong() error {
	return diag.Finding{Rule: "limit", Severity: diag.Error, Message: fmt.Sprintf("a text or list here is larger than %d KiB", maxValue>>10)}
}

func join(separator string, list any) (string, error) {
	words, err := texts(list)
	if len(separator)*len(words) > maxValue {
		return "", tooLong()
	}
	return strings.Join(words, separator), err
}

func enumerate(list any) (string, error) {
	words, err := texts(list)
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " und " + words[last], err
	}
	return strings.Join(words, ""), err
}

func concatenate(values ...any) (string, error) {
	var b strings.Builder
	for _, value := range values {
		text, isText := value.(string)
		if !isText {
			var err error
			if text, err = printable(value); err != nil {
				return "", err
			}
		}
		if b.WriteString(text); b.Len() > maxValue {
			return "", tooLong()
		}
	}
	return b.String(), nil
}

// format is printf with %s, %d and %v alone, since a width or precision would cut or round a figure unnoticed.
func format(layout string, values ...any) (string, error) {
	pieces := strings.Split(strings.NewReplacer("%%", "%", "%s", "\x00", "%d", "\x00", "%v", "\x00").Replace(layout), "\x00")
	if len(pieces) != len(values)+1 {
		return "", diag.Finding{Rule: "template", Severity: diag.Error, Message: "printf takes one value for each %s, %d or %v, and no other verb"}
	}
	var parts []any
	for i, value := range values {
		parts = append(parts, pieces[i], value)
	}
	return concatenate(append(parts, pieces[len(values)])...)
}
