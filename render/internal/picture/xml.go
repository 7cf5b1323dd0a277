package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	maxElements = 20_000 // in the file, and again once each <use> is expanded
	maxDepth    = 64

	svgNamespace   = "http://www.w3.org/2000/svg"
	xlinkNamespace = "http://www.w3.org/1999/xlink"
)

type element struct {
	name       string
	line       int
	attributes []declaration
	children   []*element
	text       []byte
}

// declaration is an attribute, or a property of a style.
type declaration struct{ name, value string }

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.name == name {
			return a.value
		}
	}
	return ""
}

// unicodeText gives UTF-8. Only ASCII matters to a drawing, so the letters of a legacy encoding may be lost.
func unicodeText(data []byte) []byte {
	text, _, err := transform.Bytes(unicode.BOMOverride(unicode.UTF8.NewDecoder()), data)
	if err != nil {
		return nil
	}
	return text
}

// parseXML gives the root element, without the elements and attributes that editors keep in their own namespaces.
func parseXML(text []byte) (*element, *refusal) {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	document := &element{}
	open := []*element{document}
	for count := 0; ; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, &refusal{message: err.Error(), hint: "export it again as plain SVG"}
		}
		parent := open[len(open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			if count++; count > maxElements || len(open) > maxDepth {
				return nil, tooComplex(line)
			}
			e := newElement(t, line)
			if t.Name.Space == svgNamespace || t.Name.Space == "" {
				parent.children = append(parent.children, e)
			}
			open = append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if parent.name == "style" {
				parent.text = append(parent.text, t...)
			}
		case xml.ProcInst:
			if t.Target == "xml-stylesheet" {
				return nil, &refusal{line: line, message: "an outside style sheet is not supported", hint: simplify}
			}
		}
	}
	if len(document.children) != 1 || document.children[0].name != "svg" {
		return nil, &refusal{message: "the file is XML, but not SVG", hint: "save it as PNG, JPEG or SVG"}
	}
	return document.children[0], nil
}

func newElement(start xml.StartElement, line int) *element {
	e := &element{name: start.Name.Local, line: line}
	for _, a := range start.Attr {
		if a.Name.Space == "" || a.Name.Space == xlinkNamespace && a.Name.Local == "href" {
			e.attributes = append(e.attributes, declaration{a.Name.Local, a.Value})
		}
	}
	return e
}

func tooComplex(line int) *refusal {
	return &refusal{
		line:    line,
		message: fmt.Sprintf("it is too complex: the limits are %d elements, %d path segments and %d levels", maxElements, maxSegments, maxDepth),
		hint:    "simplify the drawing, or use a PNG",
	}
}
