package nfa

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Place says which assertions hold between two characters.
type Place struct{ LineStart, EndOfInput bool }

// NoCut is the Cut of a closure that passed none.
const NoCut = -1

// A Closure follows empty transitions. Its slices are reused, also from one NFA to another.
type Closure struct {
	Pending []int32 // the nodes to start from
	Threads []int32 // the result, ascending: nodes that wait for a character or accept
	Cut     int     // the earliest pattern whose cut was passed
	Work    int     // nodes visited so far

	visited []uint32 // the round in which each node was last reached
	round   uint32
	found   []int32 // the ends of untils that were reached
}

// Run finds the threads that the pending nodes lead to.
func (c *Closure) Run(n *NFA, at Place) {
	if len(c.visited) < len(n.Nodes) {
		c.visited = make([]uint32, max(len(n.Nodes), 2*len(c.visited)))
	}
	if c.round++; c.round == 0 {
		clear(c.visited)
		c.round++
	}
	c.Threads, c.found, c.Cut = c.Threads[:0], c.found[:0], NoCut
	c.follow(n.Nodes, at)
	// An until's threads stop before what follows it starts, which may be the same until again.
	for i := 0; i < len(c.found); i++ {
		end := c.found[i]
		last := n.Nodes[end].Arg
		c.Threads = slices.DeleteFunc(c.Threads, func(id int32) bool { return end < id && id <= last })
		clear(c.visited[end+1 : last+1])
		c.Work += len(c.Threads) + int(last-end)
		c.Pending = append(c.Pending, n.Nodes[end].Next)
		c.follow(n.Nodes, at)
	}
	slices.Sort(c.Threads)
}

func (c *Closure) follow(nodes []Node, at Place) {
	for len(c.Pending) > 0 {
		id := c.Pending[len(c.Pending)-1]
		c.Pending = c.Pending[:len(c.Pending)-1]
		if c.visited[id] == c.round {
			continue
		}
		c.visited[id] = c.round
		c.Work++
		switch n := nodes[id]; {
		case n.Kind == Accept, n.Kind == Unknown, n.Kind <= EndOfInput && !at.EndOfInput:
			c.Threads = append(c.Threads, id)
		case n.Kind == split:
			c.Pending = append(c.Pending, n.Next, n.Arg)
		case n.Kind == cut:
			if c.Cut == NoCut || int(n.Rule) < c.Cut {
				c.Cut = int(n.Rule)
			}
			c.Pending = append(c.Pending, n.Next)
		case n.Kind == untilEnd:
			if !slices.Contains(c.found, id) {
				c.found = append(c.found, id)
			}
		case n.Kind == lineStart && at.LineStart, n.Kind == EndOfInput && at.EndOfInput:
			c.Pending = append(c.Pending, n.Next)
		}
	}
}

// CanBegin reports whether a match of e at the start of a line can begin with text.
func CanBegin(e *pattern.Expr, text string) bool {
	var n NFA
	n.Add(e, nil, true)
	c := Closure{Pending: n.Starts}
	c.Run(&n, Place{LineStart: true})
	for _, char := range text {
		for _, id := range c.Threads {
			if node := n.Nodes[id]; node.Kind == Char && n.Sets[node.Arg].Has(char) {
				c.Pending = append(c.Pending, node.Next)
			}
		}
		c.Run(&n, Place{LineStart: pattern.EndsLine(char)})
	}
	return len(c.Threads) > 0
}
