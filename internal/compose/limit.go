package compose

import (
	"reflect"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/markup"
	"docgen/render/doc"
)

// Limits of one document's templates. They are counted, not timed, so that a result does not depend on the machine.
const (
	maxSteps        = 1_000_000 // each word of an action is one, and so is each line of text
	maxOutput       = 16 << 20  // a text counts again wherever it is included
	maxIncludeDepth = 20
	maxDays         = 100 // different ones that `since` asks about, each of which starts an edition
	maxFaults       = 200
	maxRetries      = 50 // faults reported for one file
	// bytesPerStep prices the text that a function reads.
	bytesPerStep = 128
	// stepsPerFault prices the search for a hint.
	stepsPerFault = 200
	// piecesPerStep prices the lines and values of an included text.
	piecesPerStep = 2
)

// Limits of one file, and of one value.
const (
	maxActions       = 50_000
	maxVariables     = 500 // Go looks a variable up by going through all of them
	maxScriptNesting = 40  // if, with and range within each other
	maxValue         = 64 << 10
)

// Limits of one product.
const (
	maxDocuments = 100  // in a list of documents, and in a pack
	maxEditions  = 1000 // a history holds them all, composed
)

// calculates reports whether a function or method works through the prices of a tariff, or makes a number grow.
func calculates(name string) bool {
	switch name {
	case "composition", "comparison", "Composition", "Comparison", "Compose", "YearlyCost", "YearlyCostSplit", "Plus", "Minus":
		return true
	}
	return false
}

// calculationSteps is the price of one calculation, which grows with the largest tariff.
func (r *run) calculationSteps() int {
	const fixed, perPrice = 30, 5
	if r.calculation == 0 && r.facts != nil {
		r.calculation = fixed
		// A view of its own, so that the document is not dated by prices that it never reads.
		facts, _ := r.project.Catalog.Edition(r.facts.Product.ID, r.facts.Day) // succeeded for r.facts
		if sheet, err := facts.Prices(); err == nil {
			for _, tariff := range sheet.Tariffs {
				r.calculation = max(r.calculation, fixed+perPrice*len(tariff.Prices))
			}
		}
	}
	return r.calculation
}

func checkCount(count int, pos doc.Pos) diag.List {
	if count > maxDocuments {
		return diag.List{diag.Errorf("limit", pos, "this lists more than %d documents", maxDocuments)}
	}
	return nil
}

// withheld reports whether a method of the templates' data is there for Go alone: it reads files or the machine's
// time zone, changes what editions share, calculates without bound, or does a whole command's work.
func withheld(method string) bool {
	switch method {
	case "Time", "Decimal", "UnmarshalText", "MarshalText", "Asset", "Layers", "Used", "Warnings", "AllFacts", "DatedDays", "Check", "Slips",
		"CSV", "JSON", "Text", "All", "KeyPos":
		return true
	}
	return false
}

// checkSize refuses a file that would take long even to parse.
func (key scriptKey) checkSize() diag.List {
	refuse := func(format string, limit int) diag.List {
		return diag.List{diag.Errorf("limit", doc.Pos{File: key.file}, format, limit).WithHint("split it into several documents")}
	}
	switch {
	case len(key.text) > markup.MaxText:
		return refuse("the file has more than %d MiB of text", markup.MaxText>>20)
	case strings.Count(key.text, "\n") > markup.MaxLines:
		return refuse("the file has more than %d lines", markup.MaxLines)
	case strings.Count(key.text, "{{") > maxActions:
		return refuse("the file has more than %d actions", maxActions)
	case strings.Count(key.text, ":=") > maxVariables:
		return refuse("the file declares more than %d variables", maxVariables)
	}
	return nil
}

func (r *run) halt(format string, args ...any) error {
	r.halted = true
	return diag.Errorf("limit", r.pos(), format, args...).WithHint("look for a loop or an include that repeats too often")
}

// spend counts steps and output against the limits.
func (r *run) spend(steps, size int) error {
	r.steps, r.output = r.steps+steps, r.output+size
	switch {
	case r.halted:
		return errHalted
	case len(r.reported) > maxFaults:
		return r.halt("the document's templates have more than %d faults, and the rest was not run", maxFaults)
	case r.steps > maxSteps:
		return r.halt("the document's templates take more than %d steps", maxSteps)
	case r.output > maxOutput:
		return r.halt("the document's templates give more than %d MiB of text", maxOutput>>20)
	}
	return nil
}

// weigh charges for a value that is handed to a function or method, and passes it on.
func (r *run) weigh(value reflect.Value) (reflect.Value, error) {
	size := weight(value)
	if size > maxValue {
		return value, tooLong()
	}
	return value, r.spend(size/bytesPerStep, 0)
}

// weight is about the bytes that a text or list takes to print. It stops counting past maxValue.
func weight(value reflect.Value) int {
	const ofItem = 16
	switch value.Kind() {
	case reflect.Interface:
		return weight(value.Elem())
	case reflect.String:
		return value.Len()
	case reflect.Slice:
		// Only the lists that templates build can be nested, and so grow without bound.
		size := 0
		for i := 0; i < value.Len() && size <= maxValue && value.Type().Elem().Kind() == reflect.Interface; i++ {
			size += ofItem + weight(value.Index(i))
		}
		return size
	default:
		return 0
	}
}
