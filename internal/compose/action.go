package compose

import (
	"slices"
	"text/template/parse"

	"docgen/internal/diag"
)

// pipe vets an action and adds its words to the spot's steps. It reports each function and method that is not on
// offer, even in a branch that today's data does not reach. Whatever a function is handed gets weighed first:
//
//	f .A $b | g   becomes   f (_weigh .A) (_weigh $b) | _weigh | g
func (r *rewriter) pipe(pipe *parse.PipeNode, at *spot) bool {
	known := true
	var commands []*parse.CommandNode
	for n, command := range pipe.Cmds {
		for i, argument := range command.Args {
			at.steps++
			known = r.word(argument, at) && known
			if i > 0 && !isConstant(argument) {
				command.Args[i] = pipeOf(call("_weigh", argument))
			}
		}
		if n > 0 {
			commands = append(commands, call("_weigh"))
		}
		commands = append(commands, command)
	}
	pipe.Cmds = commands
	return known
}

func isConstant(node parse.Node) bool {
	return slices.Contains([]parse.NodeType{parse.NodeString, parse.NodeNumber, parse.NodeBool, parse.NodeNil}, node.Type())
}

func (r *rewriter) word(node parse.Node, at *spot) bool {
	switch n := node.(type) {
	case *parse.PipeNode:
		return r.pipe(n, at)
	case *parse.ChainNode:
		known := r.word(n.Node, at)
		return r.members(n, n.Field, at) && known
	case *parse.FieldNode:
		return r.members(n, n.Ident, at)
	case *parse.VariableNode:
		return r.members(n, n.Ident[1:], at)
	case *parse.StringNode:
		at.steps += len(n.Text) / bytesPerStep
	case *parse.IdentifierNode:
		at.call(n.Ident)
		if !slices.Contains(r.offered, n.Ident) {
			r.refuse(n, "there is no function", n.Ident, r.offered)
			return false
		}
	}
	return true
}

func (r *rewriter) members(node parse.Node, names []string, at *spot) bool {
	at.steps += max(0, len(names)-1)
	for _, name := range names {
		at.call(name)
	}
	if i := slices.IndexFunc(names, withheld); i >= 0 {
		r.refuse(node, "templates cannot use", names[i], nil)
		return false
	}
	return true
}

func (s *spot) call(name string) {
	if calculates(name) {
		s.calculations++
	}
}

func (r *rewriter) refuse(node parse.Node, message, name string, instead []string) {
	if len(r.findings) < maxRetries {
		r.findings.Add(diag.Errorf("template", r.pos(node.Position()), "%s %s", message, name).WithHint("%s", diag.Suggest(name, instead)))
	}
}
