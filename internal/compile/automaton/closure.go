package automaton

import "slices"

// A place says which assertions hold between two characters.
type place struct{ lineStart, endOfInput bool }

// A closure follows the NFA's empty transitions. Its slices are reused.
type closure struct {
	nodes   []node
	visited []uint32 // the round in which each node was last reached
	round   uint32
	work    int

	pending []int32
	found   []int32 // the untilEndNodes reached
	threads []int32 // the result: nodes that wait for a character or accept
	cut     int     // the earliest rule whose cut was passed
}

// run finds the threads that the pending nodes lead to.
func (c *closure) run(at place) {
	if c.round++; c.round == 0 {
		clear(c.visited)
		c.round++
	}
	c.threads, c.found, c.cut = c.threads[:0], c.found[:0], NoCut
	c.follow(at)
	// An until's threads stop before what follows it starts, which may be the same until again.
	for i := 0; i < len(c.found); i++ {
		end := c.found[i]
		last := c.nodes[end].arg
		c.threads = slices.DeleteFunc(c.threads, func(id int32) bool { return end < id && id <= last })
		clear(c.visited[end+1 : last+1])
		c.work += len(c.threads) + int(last-end)
		c.pending = append(c.pending, c.nodes[end].next)
		c.follow(at)
	}
	slices.Sort(c.threads)
}

func (c *closure) follow(at place) {
	for len(c.pending) > 0 {
		id := c.pending[len(c.pending)-1]
		c.pending = c.pending[:len(c.pending)-1]
		if c.visited[id] == c.round {
			continue
		}
		c.visited[id] = c.round
		c.work++
		switch n := c.nodes[id]; {
		case n.kind == splitNode:
			c.pending = append(c.pending, n.next, n.arg)
		case n.kind == cutNode:
			if c.cut == NoCut || int(n.rule) < c.cut {
				c.cut = int(n.rule)
			}
			c.pending = append(c.pending, n.next)
		case n.kind == untilEndNode:
			if !slices.Contains(c.found, id) {
				c.found = append(c.found, id)
			}
		case n.kind == lineStartNode && at.lineStart, n.kind == endOfInputNode && at.endOfInput:
			c.pending = append(c.pending, n.next)
		case n.kind == acceptNode, n.kind <= endOfInputNode && !at.endOfInput:
			c.threads = append(c.threads, id)
		}
	}
}
