package automaton

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
)

type nodeKind uint8

const (
	charNode       nodeKind = iota // reads a character of set arg
	endOfInputNode                 // passed at the end of input
	acceptNode
	splitNode     // goes on to next and to arg
	lineStartNode // passed at the start of a line
	cutNode
	untilEndNode // ends the search in nodes (this one, arg]
	failNode
)

type node struct {
	kind      nodeKind
	next, arg int32
	rule      int32
}

// An nfa is Thompson's construction of all the rules, built back to front.
// Each rule's nodes come after those of earlier rules.
type nfa struct {
	nodes  []node
	starts []int32 // of each rule
	sets   []*pattern.Set

	setIndex    map[string]int32
	values      *pattern.Values
	ignoresCuts bool // of the rule being built
}

func newNFA(rules []Rule, values *pattern.Values) *nfa {
	if values == nil {
		values = new(pattern.Values)
	}
	n := &nfa{setIndex: map[string]int32{}, values: values}
	n.set(lineEnds)
	for _, rule := range rules {
		n.ignoresCuts = rule.ignoresCuts
		n.starts = append(n.starts, n.build(rule.Pattern, n.add(acceptNode, 0, 0)))
	}
	return n
}

func (n *nfa) add(kind nodeKind, next, arg int32) int32 {
	n.nodes = append(n.nodes, node{kind, next, arg, int32(len(n.starts))})
	return int32(len(n.nodes) - 1)
}

func (n *nfa) set(set *pattern.Set) int32 {
	index, ok := n.setIndex[set.Key]
	if !ok {
		index = int32(len(n.sets))
		n.setIndex[set.Key], n.sets = index, append(n.sets, set)
	}
	return index
}

// build adds the nodes that match e and go on to next, and returns the first.
func (n *nfa) build(e *pattern.Expr, next int32) int32 {
	if e.Impossible {
		return n.add(failNode, 0, 0)
	}
	switch e.Op {
	case pattern.OpChars:
		return n.add(charNode, next, n.set(e.Set))
	case pattern.OpChoice:
		first := n.build(e.Parts[0], next)
		for _, part := range e.Parts[1:] {
			first = n.add(splitNode, first, n.build(part, next))
		}
		return first
	case pattern.OpRepeat:
		return n.repeat(e, next)
	case pattern.OpUntil:
		return n.until(e.Parts[0], next)
	case pattern.OpCaptured:
		return n.build(pattern.Literal(e.Delimiter(n.values), false), next)
	case pattern.OpCut:
		if n.ignoresCuts {
			return next
		}
		return n.add(cutNode, next, 0)
	case pattern.OpLineStart:
		return n.add(lineStartNode, next, 0)
	case pattern.OpEndOfInput:
		return n.add(endOfInputNode, next, 0)
	}
	for _, part := range slices.Backward(e.Parts) { // a sequence or a capture
		next = n.build(part, next)
	}
	return next
}

func (n *nfa) repeat(e *pattern.Expr, next int32) int32 {
	part, first, required := e.Parts[0], next, e.Min
	if e.Max == pattern.Unbounded {
		loop := n.add(splitNode, next, 0)
		body := n.build(part, loop)
		n.nodes[loop].arg, first = body, loop
		if required > 0 {
			first, required = body, required-1
		}
	}
	for range e.Max - e.Min {
		first = n.add(splitNode, next, n.build(part, first))
	}
	for range required {
		first = n.build(part, first)
	}
	return first
}

// until is .*end, but for its end node, which stops all the search's other threads.
func (n *nfa) until(end *pattern.Expr, next int32) int32 {
	found := n.add(untilEndNode, next, 0)
	loop := n.add(splitNode, n.build(end, found), 0)
	skip := n.add(charNode, loop, n.set(pattern.Any))
	n.nodes[loop].arg, n.nodes[found].arg = skip, skip
	return loop
}
