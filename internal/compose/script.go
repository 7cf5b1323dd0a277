package compose

import (
	"bytes"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"text/template/parse"
	"unicode/utf8"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// script is a template, rewritten so that all it writes is the number of each spot that it reaches:
//
//	text       becomes  n
//	{{x}}      becomes  n{{x | _insert}}
//
// So typed text and inserted values reach the Markdown apart, each with its position. In a guarded script, each action
// also stands in {{if _runs}}, so that a run can skip one that failed, to find the faults after it.
type script struct {
	name string
	tree *parse.Tree
	// spots are the texts and actions, by the n above.
	spots []spot
}

type spot struct {
	pos  doc.Pos
	text string
	// steps and calculations are what it costs each time.
	steps, calculations int
	// declares is set on an action that later ones depend on, so that it cannot be skipped.
	declares bool
}

// scriptKey names a template that starts in that line of a file.
type scriptKey struct {
	file, text string
	line       int
	guarded    bool
}

type parsedScript struct {
	script   *script
	findings diag.List
}

// script parses a template. It is nil if the template does not parse.
func (p *Project) script(key scriptKey, offered []string) (*script, diag.List) {
	parsed := p.scripts.get(key, func() parsedScript { return parseScript(key, offered) })
	return parsed.script, parsed.findings
}

type rewriter struct {
	scriptKey
	script     *script
	lineStarts []int
	offered    []string
	findings   diag.List
	// broken is set once an action is refused that later ones depend on.
	broken bool
	// last is the position most recently asked for, from which the next column in that line is counted.
	last struct{ offset, column int }
}

func parseScript(key scriptKey, offered []string) parsedScript {
	r := &rewriter{scriptKey: key, offered: offered, script: &script{name: fmt.Sprint(key.file, ":", key.line, ":", key.guarded)}}
	if findings := key.checkSize(); findings != nil {
		return parsedScript{findings: findings}
	}
	trees := map[string]*parse.Tree{}
	tree := parse.New("script")
	tree.Mode = parse.SkipFuncCheck
	if _, err := tree.Parse(key.text, "", "", trees); err != nil {
		return parsedScript{findings: diag.List{r.syntaxError(err)}}
	}
	if len(trees) > 1 || tree.Root == nil {
		return parsedScript{findings: diag.List{diag.Errorf("template", doc.Pos{File: key.file}, "define and block are not offered").
			WithHint(`put the piece into templates/parts/NAME.md and call {{ part "NAME" }}`)}}
	}
	r.script.tree = tree
	offset := 0
	for line := range strings.Lines(key.text) {
		r.lineStarts, offset = append(r.lineStarts, offset), offset+len(line)
	}
	r.list(tree.Root, 0)
	if r.broken {
		return parsedScript{findings: r.findings}
	}
	return parsedScript{r.script, r.findings}
}

func (r *rewriter) syntaxError(err error) diag.Finding {
	number, message, _ := strings.Cut(strings.TrimPrefix(err.Error(), "template: script:"), ": ")
	if cause, start, ok := strings.Cut(message, " started at script:"); ok {
		message, number = cause, start
	}
	line, _ := strconv.Atoi(number) // 0 leaves the line unknown
	hint := `an action is {{ … }} with straight quotes; to print two braces, write \{\{`
	if message == "unexpected EOF" {
		message, hint = "an if, with or range is never closed", "add its {{ end }}"
	}
	pos := doc.Pos{File: r.file, Line: min(line, strings.Count(strings.TrimSuffix(r.text, "\n"), "\n")+1) + r.line - 1, Column: 1}
	return diag.Errorf("template", pos, "%s", message).WithHint("%s", hint)
}

func (r *rewriter) pos(at parse.Pos) doc.Pos {
	offset := int(at)
	line := max(sort.SearchInts(r.lineStarts, offset+1)-1, 0)
	if r.last.offset <= r.lineStarts[line] || r.last.offset > offset {
		r.last.offset, r.last.column = r.lineStarts[line], 1
	}
	r.last.offset, r.last.column = offset, r.last.column+utf8.RuneCountInString(r.text[r.last.offset:offset])
	return doc.Pos{File: r.file, Line: r.line + line, Column: r.last.column}
}

func (r *rewriter) list(list *parse.ListNode, depth int) {
	if list == nil {
		return
	}
	if depth > maxScriptNesting {
		r.findings.Add(diag.Errorf("limit", r.pos(list.Pos), "the template is nested more than %d levels deep", maxScriptNesting))
		list.Nodes = nil
	}
	for i, node := range list.Nodes {
		at := spot{pos: r.pos(node.Position()), steps: 1}
		known := true
		switch n := node.(type) {
		case *parse.TextNode:
			at.text, at.steps = string(n.Text), max(1, bytes.Count(n.Text, []byte("\n")))
			list.Nodes[i] = r.reach(at)
			continue
		case *parse.ActionNode:
			known = r.pipe(n.Pipe, &at)
			if at.declares = len(n.Pipe.Decl) > 0; !at.declares {
				n.Pipe.Cmds = append(n.Pipe.Cmds, call("_insert"))
			}
		case *parse.IfNode:
			known = r.branch(&n.BranchNode, &at, depth)
		case *parse.WithNode:
			known = r.branch(&n.BranchNode, &at, depth)
		case *parse.RangeNode:
			known = r.branch(&n.BranchNode, &at, depth)
			// Even an empty loop counts towards the limit of steps.
			n.List.Nodes = slices.Insert(n.List.Nodes, 0, r.reach(spot{pos: at.pos, steps: 1}))
		case *parse.TemplateNode:
			r.findings.Add(diag.Errorf("template", at.pos, "template is not offered").WithHint(`call {{ part %q }}`, n.Name))
			known = false
		}
		r.broken = r.broken || at.declares && !known
		list.Nodes[i] = r.action(node, at, known)
	}
}

func (r *rewriter) branch(n *parse.BranchNode, at *spot, depth int) bool {
	known := r.pipe(n.Pipe, at)
	r.list(n.List, depth+1)
	r.list(n.ElseList, depth+1)
	return known
}

// reach adds a spot, and gives the node that writes its number.
func (r *rewriter) reach(at spot) parse.Node {
	r.script.spots = append(r.script.spots, at)
	return &parse.TextNode{NodeType: parse.NodeText, Text: strconv.AppendInt(nil, int64(len(r.script.spots)-1), 10)}
}

func (r *rewriter) action(node parse.Node, at spot, runs bool) parse.Node {
	switch {
	case !runs:
		return r.reach(at)
	case r.guarded && !at.declares: // a variable would end with the guard
		node = &parse.IfNode{BranchNode: parse.BranchNode{NodeType: parse.NodeIf, Pipe: pipeOf(call("_runs")), List: listOf(node)}}
	}
	return listOf(r.reach(at), node)
}

func listOf(nodes ...parse.Node) *parse.ListNode {
	return &parse.ListNode{NodeType: parse.NodeList, Nodes: nodes}
}

func pipeOf(command *parse.CommandNode) *parse.PipeNode {
	return &parse.PipeNode{NodeType: parse.NodePipe, Cmds: []*parse.CommandNode{command}}
}

func call(function string, arguments ...parse.Node) *parse.CommandNode {
	return &parse.CommandNode{NodeType: parse.NodeCommand, Args: append([]parse.Node{parse.NewIdentifier(function)}, arguments...)}
}
