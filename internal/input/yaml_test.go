package input

import (
	"fmt"
	"strings"
	"testing"

	"docgen/render/doc"
)

type record struct {
	ID       string `yaml:"id,plain"`
	Name     string
	Net      string
	Day      Date
	Size     float64
	Count    *int
	On       bool
	Marks    []float64
	Words    map[string]string
	Children []record
	Needy    *struct {
		Name string `yaml:"name,required"`
	}
	Keys Positions
	Pos  doc.Pos
}

func TestYAMLKeepsWhatWasTyped(t *testing.T) {
	for text, want := range map[string]string{
		"id: 01067\nname: 4.10\nnet: No":                   "01067|4.10|No",
		"{net: 25,16}":                                     "||25,16",
		"{net: -1.234,56 €, id: a}":                        "a||-1.234,56 €",
		"id: a\u00adb\u00a0\nname: a\u00adb\u00a0c":        "ab|a\u00adb\u00a0c|",
		"na\u00adme:\u00a0x\nnet\u00a0: 5 # comment":       "|x|5",
		"name: Müller & Söhne *Strom* <GmbH> {{x}}":        "|Müller & Söhne *Strom* <GmbH> {{x}}|",
		"---\nid: &a x\nname: *a\n---\n":                   "x|x|",
		"children: [&c {id: a, net: b}]\n<<: *c\nid: mine": "mine||b",
		"words: #a\n  b: c\nnet: 1,5 #d":                   "||1,5",
		"# nothing":                                        "||",
	} {
		var r record
		findings := DecodeYAML("a.yaml", text, 1, &r)
		if got := r.ID + "|" + r.Name + "|" + r.Net; got != want || len(findings) > 0 {
			t.Errorf("%q gives %q, %v", text, got, findings)
		}
	}
}

func TestYAMLRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"nmae: x":                     `a:1:1: unknown key "nmae" (did you mean name?`,
		"name: a\nname: b":            `a:2:1: "name" is already set on line 1`,
		"words: {a: x, a: y}":         `a:1:15: "a" is already set on line 1`,
		"{name: Müller, Söhne}":       `a:1:16: unknown key "Söhne" (inside braces`,
		"words: {a: Müller, Söhne}":   `a:1:20: "Söhne" has no value`,
		"marks: [25,16]":              `a:1:9: 25,16 can be one number or two`,
		"name: Tarif #1":              `a:1:7: YAML takes "#1" for a comment`,
		"name: #00587a":               `a:1:1: YAML takes "#00587a" for a comment`,
		"name: &Co GmbH":              `a:1:7: YAML takes &Co for an anchor`,
		"name: !neu Tarif":            `a:1:7: YAML takes "!neu" for a tag`,
		"id: a\nname: *Strom":         `a:2: this is not valid YAML: unknown anchor`,
		"name: {{x}}":                 `a:1:7: name takes a single value (put a value in quotes`,
		"words:\n\ta: b":              `a:2: this is not valid YAML: found character that cannot start any token (indent with spaces`,
		"id: a\n---\nid: b":           `a:2:1: a second YAML document`,
		"day: 31.02.2026":             `a:1:6: the calendar has no day`,
		"size: NaN":                   `a:1:7: "NaN" is not a number`,
		"count: 1,5":                  `a:1:8: "1,5" is not a whole number`,
		"on: vielleicht":              `a:1:5: "vielleicht" is neither true nor false`,
		"marks: 5":                    `a:1:8: marks takes a list`,
		"marks:\n  -\n":               `a:2:4: an entry of marks is empty`,
		"needy: {name: ''}":           `a:1:8: name is missing`,
		"- a":                         `a:1:1: the file takes keys with values`,
		"children: &a [children: *a]": `limit of 64 levels`,
		aliasBomb():                   `limit of 100000 values`,
	} {
		findings := DecodeYAML("a", text, 1, &record{})
		if len(findings) != 1 || !strings.Contains(findings.Error()+" ("+findings[0].Hint, want) {
			t.Errorf("%.60q gives %#v, want %s", text, findings, want)
		}
	}
}

func aliasBomb() string {
	text := "children:\n- &a0 {id: x}\n"
	for i := 1; i < 12; i++ {
		text += fmt.Sprintf("- &a%d {children: [%s]}\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	return text
}

func TestYAMLOverlaysWithoutChangingTheOriginal(t *testing.T) {
	var base record
	if findings := DecodeYAML("base", "name: a\nsize: 1.125\ncount: 1\nmarks: [1, 2]\nwords: {x: a, y: b}", 1, &base); findings != nil {
		t.Fatal(findings)
	}
	over := base
	if findings := DecodeYAML("over", "name:\nsize: 9,5\ncount: -2\nmarks: [3]\nwords: {y: c}", 10, &over); findings != nil {
		t.Fatal(findings)
	}
	show := func(r record) string { return fmt.Sprintln(r.Name, r.Size, *r.Count, r.Marks, r.Words, r.Keys["size"]) }
	const want = "a 1.125 1 [1 2] map[x:a y:b] base:2:7\na 9.5 -2 [3] map[x:a y:c] over:11:7\n"
	if got := show(base) + show(over); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func FuzzYAML(f *testing.F) {
	f.Add("children: [&c {id: a, net: 25,16}]\n<<: *c\nwords: {a: b}\nmarks: [1, 2]\nday: 1. März 2026")
	f.Fuzz(func(t *testing.T, text string) {
		for _, finding := range DecodeYAML("a", text, 1, &record{}) {
			if finding.Pos.File != "a" || finding.Rule == "" {
				t.Errorf("finding without a place or a rule: %#v", finding)
			}
		}
	})
}
