// Package jsontext writes JSON that people can read too.
package jsontext

import (
	"bytes"
	"encoding/json"
)

// Marshal gives indented JSON with a final line end, in which & < > stand as they are.
func Marshal(value any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(value)
	return out.Bytes(), err
}
