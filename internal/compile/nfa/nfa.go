// Package nfa is Thompson's construction for a list of patterns, and the closure
// that both subset constructions take of it: the whole one of package automaton,
// and the lazy one of package dfa.
package nfa

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Kind says what a node does.
type Kind uint8

// The kinds of node that a thread can wait in.
const (
	Char       Kind = iota // reads a character of Sets[Arg]
	EndOfInput             // passed at the end of input
	Accept
	Unknown // captured text that was not given, so nothing can be said of what follows

	split     // goes on to Next and to Arg
	lineStart // passed at the start of a line
	cut
	untilEnd // ends the search in nodes (this one, Arg]
	fail
)

// A Node is a state of the NFA.
type Node struct {
	Kind      Kind
	Next, Arg int32
	Rule      int32 // the index in Starts of its pattern
}

// An NFA is built back to front. Each pattern's nodes come after those of earlier ones.
type NFA struct {
	Nodes  []Node
	Starts []int32
	Sets   []*pattern.Set
}

// Add appends a pattern. values holds the captured text that it reads, or is nil.
// A pattern that is only looked for makes no token, so its cuts do not count.
func (n *NFA) Add(e *pattern.Expr, values *pattern.Values, lookedFor bool) {
	b := builder{n, values, lookedFor}
	n.Starts = append(n.Starts, b.build(e, b.add(Accept, 0, 0)))
}

type builder struct {
	nfa         *NFA
	values      *pattern.Values
	ignoresCuts bool
}

func (b *builder) add(kind Kind, next, arg int32) int32 {
	n := b.nfa
	n.Nodes = append(n.Nodes, Node{kind, next, arg, int32(len(n.Starts))})
	return int32(len(n.Nodes) - 1)
}

func (b *builder) char(set *pattern.Set, next int32) int32 {
	b.nfa.Sets = append(b.nfa.Sets, set)
	return b.add(Char, next, int32(len(b.nfa.Sets)-1))
}

// build adds the nodes that match e and go on to next, and returns the first.
func (b *builder) build(e *pattern.Expr, next int32) int32 {
	if e.Impossible {
		return b.add(fail, 0, 0)
	}
	switch e.Op {
	case pattern.OpChars:
		return b.char(e.Set, next)
	case pattern.OpChoice:
		first := b.build(e.Parts[0], next)
		for _, part := range e.Parts[1:] {
			first = b.add(split, first, b.build(part, next))
		}
		return first
	case pattern.OpRepeat:
		return b.repeat(e, next)
	case pattern.OpUntil:
		return b.until(e.Parts[0], next)
	case pattern.OpCaptured:
		if b.values == nil {
			return b.add(Unknown, 0, 0)
		}
		return b.build(pattern.Literal(e.Delimiter(b.values), false), next)
	case pattern.OpCut:
		if b.ignoresCuts {
			return next
		}
		return b.add(cut, next, 0)
	case pattern.OpLineStart:
		return b.add(lineStart, next, 0)
	case pattern.OpEndOfInput:
		return b.add(EndOfInput, next, 0)
	}
	for _, part := range slices.Backward(e.Parts) { // a sequence or a capture
		next = b.build(part, next)
	}
	return next
}

func (b *builder) repeat(e *pattern.Expr, next int32) int32 {
	part, first, required := e.Parts[0], next, e.Min
	if e.Max == pattern.Unbounded {
		loop := b.add(split, next, 0)
		body := b.build(part, loop)
		b.nfa.Nodes[loop].Arg, first = body, loop
		if required > 0 {
			first, required = body, required-1
		}
	}
	for range e.Max - e.Min {
		first = b.add(split, next, b.build(part, first))
	}
	for range required {
		first = b.build(part, first)
	}
	return first
}

// until is .*end, but for its end node, which stops all the search's other threads.
func (b *builder) until(end *pattern.Expr, next int32) int32 {
	found := b.add(untilEnd, next, 0)
	loop := b.add(split, b.build(end, found), 0)
	skip := b.char(pattern.Any, loop)
	b.nfa.Nodes[loop].Arg, b.nfa.Nodes[found].Arg = skip, skip
	return loop
}
