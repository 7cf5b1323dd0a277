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

// script is a template, rewritten so that it never writes anything itself:
//
//	text       becomes  {{_typed n}}
//	{{x}}      becomes  {{if _at n}}{{x | _insert}}{{end}}
//
// So typed text and inserted values reach the Markdown apart, each with its position, and a run can skip an action
// that failed, to find the faults after it.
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

type scriptKey struct {
	file, text string
	line       int
}

type parsedScript struct {
	script   *script
	findings diag.List
}

// script parses a template that starts in that line of a file. It is nil if the template does not parse.
func (p *Project) script(file, text string, line int, offered []string) (*script, diag.List) {
	key := scriptKey{file, text, line}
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
	// model is an action with every node that the rewriting needs. Nodes can only be made by copying parsed ones.
	model *parse.IfNode
	// last is the position most recently asked for, from which the next column in that line is counted.
	last struct{ offset, column int }
}

func parseScript(key scriptKey, offered []string) parsedScript {
	r := &rewriter{scriptKey: key, offered: offered, script: &script{name: key.file + ":" + strconv.Itoa(key.line)}}
	if findings := key.checkSize(); findings != nil {
		return parsedScript{findings: findings}
	}
	trees := map[string]*parse.Tree{}
	tree, err := parseTree(key.text, trees)
	if err != nil {
		return parsedScript{findings: diag.List{r.syntaxError(err)}}
	}
	if len(trees) > 1 || tree.Root == nil {
		return parsedScript{findings: diag.List{diag.Errorf("template", doc.Pos{File: key.file}, "define and block are not offered").
			WithHint(`put the piece into templates/parts/NAME.md and call {{ part "NAME" }}`)}}
	}
	model, err := parseTree("{{if _at 0}}{{_typed 0 | _insert}}{{(_weigh)}}{{end}}", map[string]*parse.Tree{})
	if err != nil {
		return parsedScript{findings: diag.From(err)}
	}
	r.model, r.script.tree = model.Root.Nodes[0].(*parse.IfNode), tree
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

func parseTree(text string, trees map[string]*parse.Tree) (*parse.Tree, error) {
	tree := parse.New("script")
	tree.Mode = parse.SkipFuncCheck
	return tree.Parse(text, "", "", trees)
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
			list.Nodes[i] = r.typed(at)
			continue
		case *parse.ActionNode:
			known = r.pipe(n.Pipe, &at)
			if at.declares = len(n.Pipe.Decl) > 0; !at.declares {
				n.Pipe.Cmds = append(n.Pipe.Cmds, r.model.List.Nodes[0].(*parse.ActionNode).Pipe.Cmds[1])
			}
		case *parse.IfNode:
			known = r.branch(&n.BranchNode, &at, depth)
		case *parse.WithNode:
			known = r.branch(&n.BranchNode, &at, depth)
		case *parse.RangeNode:
			known = r.branch(&n.BranchNode, &at, depth)
			// Even an empty loop counts towards the limit of steps.
			n.List.Nodes = slices.Insert(n.List.Nodes, 0, r.typed(spot{pos: at.pos, steps: 1}))
		case *parse.TemplateNode:
			r.findings.Add(diag.Errorf("template", at.pos, "template is not offered").WithHint(`call {{ part %q }}`, n.Name))
			known = false
		}
		r.broken = r.broken || at.declares && !known
		list.Nodes[i] = r.guarded(node, at, known)
	}
}

func (r *rewriter) branch(n *parse.BranchNode, at *spot, depth int) bool {
	known := r.pipe(n.Pipe, at)
	r.list(n.List, depth+1)
	r.list(n.ElseList, depth+1)
	return known
}

func (r *rewriter) number(command *parse.CommandNode, at spot) {
	n := command.Args[1].(*parse.NumberNode)
	n.Int64, n.Text = int64(len(r.script.spots)), fmt.Sprint(len(r.script.spots))
	r.script.spots = append(r.script.spots, at)
}

func (r *rewriter) typed(at spot) parse.Node {
	action := r.model.List.Nodes[0].Copy().(*parse.ActionNode)
	action.Pipe.Cmds = action.Pipe.Cmds[:1]
	r.number(action.Pipe.Cmds[0], at)
	return action
}

func (r *rewriter) guarded(node parse.Node, at spot, runs bool) parse.Node {
	guard := r.model.Copy().(*parse.IfNode)
	r.number(guard.Pipe.Cmds[0], at)
	guard.List.Nodes = nil
	switch {
	case at.declares:
		// A variable would end with the guard, so the declaration follows it.
		both := guard.List.CopyList()
		both.Nodes = []parse.Node{guard, node}
		return both
	case runs:
		guard.List.Nodes = []parse.Node{node}
	}
	return guard
}
