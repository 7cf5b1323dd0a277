package site

import (
	"fmt"
	"html/template"
	"slices"
	"text/template/parse"
)

// maxPageSteps bounds the loop rounds and template calls of one page. It leaves 50 for each of a product's 1,000 editions.
const maxPageSteps = 50_000

// budget keeps a user's site template from running or growing without end.
type budget struct{ steps int }

// functions are the step counter, and Go's own functions that build text, with a bound on their result.
func (b *budget) functions() template.FuncMap {
	bounded := func(build func(...any) string) func(...any) (string, error) {
		return func(values ...any) (string, error) { return withinPage(build(values...)) }
	}
	return template.FuncMap{
		"_step": func() (bool, error) {
			if b.steps++; b.steps > maxPageSteps {
				return false, fmt.Errorf("a page takes more than %d loop rounds and template calls", maxPageSteps)
			}
			return false, nil
		},
		"printf":  func(layout string, values ...any) (string, error) { return withinPage(fmt.Sprintf(layout, values...)) },
		"print":   bounded(fmt.Sprint),
		"println": bounded(fmt.Sprintln),
		"js":      bounded(template.JSEscaper),
	}
}

func withinPage(text string) (string, error) {
	if len(text) > maxPageSize {
		return "", errPageSize
	}
	return text, nil
}

// countSteps makes every template and every loop's body start with a step.
func countSteps(set *template.Template) error {
	const source = "{{if _step}}{{end}}"
	tree := parse.New("step")
	tree.Mode = parse.SkipFuncCheck
	if _, err := tree.Parse(source, "", "", map[string]*parse.Tree{}); err != nil {
		return err
	}
	var visit func(list *parse.ListNode, counts bool)
	visit = func(list *parse.ListNode, counts bool) {
		if list == nil {
			return
		}
		for _, node := range list.Nodes {
			var branch *parse.BranchNode
			switch n := node.(type) {
			case *parse.IfNode:
				branch = &n.BranchNode
			case *parse.WithNode:
				branch = &n.BranchNode
			case *parse.RangeNode:
				branch = &n.BranchNode
			default:
				continue
			}
			visit(branch.List, node.Type() == parse.NodeRange)
			visit(branch.ElseList, false)
		}
		if counts {
			list.Nodes = slices.Insert(list.Nodes, 0, tree.Root.Nodes[0].Copy())
		}
	}
	for _, t := range set.Templates() {
		if t.Tree != nil {
			visit(t.Tree.Root, true)
		}
	}
	return nil
}
