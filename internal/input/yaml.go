package input

import (
	"errors"
	"io"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Limits of a YAML file. A large price sheet has 20 KiB, six levels and no alias.
const (
	maxYAMLSize    = 2 << 20
	maxYAMLDepth   = 64
	maxAliasValues = 100_000 // values reached through aliases, which can multiply a small file
	maxScalarJoin  = 1000    // keeps the work linear on a line of nothing but digits and commas
	maxFindings    = 200     // for one file; more would only hide the first
)

// Positions says where the value of each key of a mapping stands.
type Positions map[string]doc.Pos

// DecodeYAML reads text, which starts on firstLine of the file name, into what into points at. Every value is read from
// its own text by the type that takes it, so 01067 and 4.10 stay as typed. Unknown and repeated keys are errors.
//
// A struct field's key is its `yaml` tag, else its name in lower case. The tag's options are required, inline, and plain
// for an id (see Plain). A field Pos of type doc.Pos gets the place of its struct, and a field of type Positions the
// places of the values. Besides structs, it fills strings, booleans, numbers, slices, maps with string keys, pointers
// and any encoding.TextUnmarshaler.
//
// What the text leaves out or empty keeps its value, so decoding onto a filled struct overlays it. Slices are replaced.
// Slices, maps and pointers are copied before they change, so the struct may be a shallow copy of a shared one.
func DecodeYAML(name, text string, firstLine int, into any) diag.List {
	d := &decoder{file: name, offset: max(firstLine, 1) - 1}
	if len(text) > maxYAMLSize {
		return diag.List{diag.Errorf("limit", doc.Pos{File: name}, "the YAML is larger than the limit of %d MiB", maxYAMLSize>>20)}
	}
	text = plainIndentation(text)
	parser := yaml.NewDecoder(strings.NewReader(text))
	root := &yaml.Node{Kind: yaml.MappingNode, Line: 1, Column: 1}
	for found := false; ; {
		var document yaml.Node
		if err := parser.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return diag.List{d.syntaxError(err, text)}
		}
		if len(document.Content) == 0 || isNull(document.Content[0]) {
			continue
		}
		if found {
			d.fail(&document, "yaml-syntax", "remove the line ---", "a second YAML document starts here")
			return d.findings
		}
		root, found = document.Content[0], true
	}
	d.inspect(root)
	if !d.findings.Failed() {
		d.value(root, reflect.ValueOf(into).Elem(), "the file")
	}
	return d.findings
}

// plainIndentation turns no-break spaces into spaces where YAML gives them meaning: in the indentation, and after a
// list's dash or a key's colon. Text pasted from a mail or a web page has them there.
func plainIndentation(text string) string {
	const noBreak = "\u00a0\u202f"
	if !strings.ContainsAny(text, noBreak) {
		return text
	}
	spaces := strings.NewReplacer("\u00a0", " ", "\u202f", " ")
	var out strings.Builder
	for line := range strings.Lines(text) {
		rest := strings.TrimLeft(line, " -"+noBreak)
		if key, value, ok := strings.Cut(rest, ":"); ok && !strings.ContainsAny(Plain(key), " \"'") {
			rest = strings.TrimLeft(value, " "+noBreak)
		}
		out.WriteString(spaces.Replace(line[:len(line)-len(rest)]))
		out.WriteString(rest)
	}
	return out.String()
}

const quoteHint = "put a value in quotes if it starts with a sign such as * & ! { [ % @, or holds \": \" or \" #\""

func (d *decoder) syntaxError(err error, text string) diag.Finding {
	message, line := strings.TrimPrefix(err.Error(), "yaml: "), 1
	if rest, ok := strings.CutPrefix(message, "line "); ok {
		number, reason, _ := strings.Cut(rest, ": ")
		if n, err := strconv.Atoi(number); err == nil {
			message, line = reason, n
		}
	} else if anchor, ok := strings.CutPrefix(message, "unknown anchor '"); ok {
		anchor, _, _ = strings.Cut(anchor, "'")
		line = position("", text, max(0, strings.Index(text, "*"+anchor))).Line
	}
	hint := "check the indentation here and just below; " + quoteHint
	if tab := strings.Index("\n"+text, "\n\t"); tab >= 0 {
		hint, line = "indent with spaces, not tabs", position("", text, tab).Line
	}
	return diag.Errorf("yaml-syntax", doc.Pos{File: d.file, Line: line + d.offset}, "this is not valid YAML: %s", message).
		WithHint("%s", hint)
}

// inspect finds the places where YAML would silently drop or split what a person meant as one value.
func (d *decoder) inspect(root *yaml.Node) {
	var anchored []*yaml.Node
	aliased := map[*yaml.Node]bool{}
	var walk func(node *yaml.Node)
	walk = func(node *yaml.Node) {
		aliased[node.Alias] = true
		if node.Kind == yaml.ScalarNode && node.Anchor != "" {
			anchored = append(anchored, node)
		}
		if node.Style&yaml.TaggedStyle != 0 && node.Tag != "!!str" {
			d.fail(node, "yaml-syntax", quoteHint, "YAML takes %s for a tag, not for text", quoted(node.Tag))
		}
		if node.Style&yaml.FlowStyle != 0 {
			d.decimalCommas(node)
		}
		for i, child := range node.Content {
			// YAML hangs a comment on the key when the value is empty or starts on the next line.
			keyOfValue := node.Kind == yaml.MappingNode && i%2 == 0 && !isNull(node.Content[i+1])
			if !keyOfValue && cutByComment(child) {
				d.fail(child, "yaml-syntax", "put the whole value in quotes, or a space after the # of a comment",
					"YAML takes %s for a comment, not for text", quoted(child.LineComment))
			}
			walk(child)
		}
	}
	walk(root)
	for _, node := range anchored {
		if !aliased[node] {
			d.fail(node, "yaml-syntax", quoteHint, "YAML takes &%s for an anchor, not for text", node.Anchor)
		}
	}
}

// cutByComment spots "Tarif #1" and "#00587a". A number or a date is whole without what follows it.
func cutByComment(node *yaml.Node) bool {
	comment := []rune(node.LineComment)
	if node.Kind != yaml.ScalarNode || node.Style != 0 || len(comment) < 2 || comment[1] == '#' || unicode.IsSpace(comment[1]) {
		return false
	}
	return node.Value == "" || strings.Trim(node.Value, "0123456789.,-") != ""
}

// decimalCommas deals with a comma between digits inside braces or brackets, where YAML splits at it. {net: 25,16} can
// only be one number, and is joined again; [25,16] can be one or two.
func (d *decoder) decimalCommas(node *yaml.Node) {
	var kept []*yaml.Node
	for i := 0; i < len(node.Content); i++ {
		item := node.Content[i]
		if i > 0 && splitAtComma(kept[len(kept)-1], item) {
			last := kept[len(kept)-1]
			if node.Kind == yaml.SequenceNode {
				d.fail(last, "ambiguous-number", "put a space after the comma between two numbers, or quotes around one",
					"%s,%s can be one number or two", last.Value, item.Value)
			} else if i%2 == 0 && node.Content[i+1].Value == "" && isNull(node.Content[i+1]) {
				last.Value += "," + item.Value
				i++
				continue
			}
		}
		kept = append(kept, item)
	}
	node.Content = kept
}

func splitAtComma(a, b *yaml.Node) bool {
	bare := func(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Style == 0 && n.Value != "" }
	return bare(a) && bare(b) && isDigit(rune(a.Value[len(a.Value)-1])) && isDigit(rune(b.Value[0])) &&
		len(a.Value) <= maxScalarJoin && a.Line == b.Line && b.Column == a.Column+len([]rune(a.Value))+1
}

func isNull(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Style == 0 && (node.Value == "" || node.Value == "~" || node.Value == "null")
}
