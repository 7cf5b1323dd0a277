package docx

import (
	"encoding/xml"
	"strings"
)

// tag gives an empty element with attributes, which come as name and value in turn.
func tag(name string, namesAndValues ...string) string {
	return "<" + name + attributes(namesAndValues...) + "/>"
}

// value gives the commonest element of the format, which only has a w:val.
func value(name, val string) string { return tag(name, "w:val", val) }

func attributes(namesAndValues ...string) string {
	var b strings.Builder
	for i := 0; i+1 < len(namesAndValues); i += 2 {
		b.WriteString(" " + namesAndValues[i] + `="` + escape(namesAndValues[i+1]) + `"`)
	}
	return b.String()
}

func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder takes every write
	return b.String()
}
