package diag

import (
	"runtime/debug"
	"strings"

	"docgen/render/doc"
)

// Recover turns a panic into a finding when deferred, so that a fault in docgen itself ends a run in order: the other
// findings are printed, and nothing is half written. Each goroutine that works on users' files needs its own.
func Recover(into *List) {
	if cause := recover(); cause != nil {
		into.Add(Errorf("internal", doc.Pos{}, "docgen itself is at fault: %v", cause).
			WithHint("please report this with your files; it happened in %s", panicking(string(debug.Stack()))))
	}
}

// panicking picks from a stack trace the innermost function of this module below the panic.
func panicking(stack string) string {
	_, below, _ := strings.Cut(stack, "\npanic(")
	for line := range strings.Lines(below) {
		if end := strings.LastIndexByte(line, '('); end > 0 && (strings.HasPrefix(line, "docgen/") || strings.HasPrefix(line, "main.")) {
			return line[:end]
		}
	}
	return "an unknown place"
}
