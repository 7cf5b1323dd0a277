package compose

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

// TestReachableMethods walks all that a template can get at. A new method that takes arguments fails here until someone
// has made sure that it is cheap, reads only content and changes nothing, or has added it to withheld.
func TestReachableMethods(t *testing.T) {
	reviewed := strings.Fields(`AddDays AddMonths After Before Compare Comparison Compose Composition Contact Fact Fee From Has HasContact
		HasFact HasFee HasPeriod HasText Levy Minus Or Period Plus Price Round Tariff YearlyCost YearlyCostSplit`)
	queue := []reflect.Type{reflect.TypeFor[data](), reflect.TypeFor[looseData]()}
	for _, function := range new(Project).newRun(nil, nil).functions() {
		queue = append(queue, reflect.TypeOf(function).Out(0))
	}
	seen := map[reflect.Type]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		typ := queue[0]
		if seen[typ] {
			continue
		}
		seen[typ] = true
		if from := typ.PkgPath(); from != "" && !strings.HasPrefix(from, "docgen/") && typ.String() != "time.Month" {
			t.Errorf("templates reach %s", typ)
			continue
		}
		for method := range typ.Methods() {
			if withheld(method.Name) || method.Type.NumOut() == 0 {
				continue
			}
			if method.Type.NumIn() > 1 && !slices.Contains(reviewed, method.Name) {
				t.Errorf("templates reach %s.%s", typ, method.Name)
			}
			queue = append(queue, method.Type.Out(0))
		}
		switch typ.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			queue = append(queue, typ.Elem())
		case reflect.Struct:
			for _, field := range reflect.VisibleFields(typ) {
				if field.IsExported() {
					queue = append(queue, field.Type)
				}
			}
		default:
		}
		if typ.Name() != "" {
			queue = append(queue, reflect.PointerTo(typ))
		}
	}
}
