package source

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"
)

// Limits on a Word file. Terms of 5,000 words unpack to about 0.3 MiB.
const (
	maxUnpacked = 24 << 20
	maxElements = 800_000
	maxXMLDepth = 100
)

var errTooLarge = fmt.Errorf("it unpacks to more than the limit of %d MiB, %d elements or %d levels", maxUnpacked>>20, maxElements, maxXMLDepth)

// element is a node of XML, without namespaces. Its methods accept nil, so that paths need no checks.
type element struct {
	name     string
	attrs    []xml.Attr
	children []*element
	text     string
}

func (e *element) all() []*element {
	if e == nil {
		return nil
	}
	return e.children
}

func (e *element) child(name string) *element {
	for _, child := range e.all() {
		if child.name == name {
			return child
		}
	}
	return nil
}

func (e *element) attr(name string) string {
	if e != nil {
		for _, attr := range e.attrs {
			if attr.Name.Local == name {
				return attr.Value
			}
		}
	}
	return ""
}

func (e *element) value() string { return e.attr("val") }

func (e *element) number(fallback int) int {
	const largest = 32767 // Word's own
	if n, err := strconv.Atoi(e.value()); err == nil && n >= 0 && n <= largest {
		return n
	}
	return fallback
}

// on reads a switch, which is on if it is there without a value.
func (e *element) on() bool {
	return e != nil && e.value() != "0" && e.value() != "false" && e.value() != "off"
}

// find gives the outermost elements of a name within e.
func (e *element) find(name string) []*element {
	var found []*element
	for _, child := range e.all() {
		if child.name == name {
			found = append(found, child)
		} else if child.name != "Fallback" { // repeats its sibling for older programs
			found = append(found, child.find(name)...)
		}
	}
	return found
}

// words gives the text within e, deleted text included.
func (e *element) words() string {
	var b strings.Builder
	var walk func(*element)
	walk = func(e *element) {
		switch e.name {
		case "t", "delText":
			b.WriteString(e.text)
		case "p", "tab":
			b.WriteByte(' ')
		}
		for _, child := range e.children {
			walk(child)
		}
	}
	if e != nil {
		walk(e)
	}
	return strings.TrimSpace(b.String())
}

// archive reads the parts of a Word file, within limits that hold for all of them together.
type archive struct {
	files           map[string]*zip.File
	bytes, elements int
	// err is the first fault. After it, every part is nil.
	err error
}

func openArchive(data []byte) *archive {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return &archive{err: err}
	}
	a := &archive{files: map[string]*zip.File{}}
	for _, file := range reader.File {
		a.files[strings.ToLower(file.Name)] = file
	}
	return a
}

// part gives the root of a part, or nil if there is none.
func (a *archive) part(name string) *element {
	file := a.files[strings.ToLower(name)]
	if file == nil || a.err != nil {
		return nil
	}
	// The zip reader holds a part to the size that it declares.
	if a.bytes += int(min(file.UncompressedSize64, maxUnpacked+1)); a.bytes > maxUnpacked {
		a.err = errTooLarge
		return nil
	}
	reader, err := file.Open()
	if err != nil {
		a.err = err
		return nil
	}
	defer func() { _ = reader.Close() }()
	var root *element
	root, a.err = a.parse(reader)
	return root
}

func (a *archive) parse(reader io.Reader) (*element, error) {
	decoder := xml.NewDecoder(reader)
	open := []*element{{}}
	var text []byte
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(open) == 1 && len(open[0].children) == 1 {
			return open[0].children[0], nil
		} else if err != nil {
			return nil, err
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if a.elements += 1 + len(token.Attr)/4; a.elements > maxElements || len(open) > maxXMLDepth {
				return nil, errTooLarge
			}
			child := &element{name: token.Name.Local, attrs: token.Attr}
			parent.children, open, text = append(parent.children, child), append(open, child), text[:0]
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			if len(open) == 1 || parent.name != token.Name.Local {
				return nil, fmt.Errorf("</%s> closes nothing", token.Name.Local)
			}
			parent.text, open, text = string(text), open[:len(open)-1], text[:0]
		}
	}
}

// relation leads from a part to another, or to a web address.
type relation struct{ kind, target string }

// relations gives those of a part by id, and in their order. The targets of parts are names within the archive.
func (a *archive) relations(name string) (map[string]relation, []relation) {
	folder, file := path.Split(name)
	byID := map[string]relation{}
	var list []relation
	for _, e := range a.part(folder + "_rels/" + file + ".rels").all() {
		r := relation{path.Base(e.attr("Type")), e.attr("Target")}
		if absolute, ok := strings.CutPrefix(r.target, "/"); ok {
			r.target = absolute
		} else if e.attr("TargetMode") != "External" {
			r.target = path.Join(folder, r.target)
		}
		byID[e.attr("Id")], list = r, append(list, r)
	}
	return byID, list
}
