package sumtree

import (
	"slices"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// pageHeight is the number of levels in a page, whatever it holds.
const pageHeight = 3

// A node is a level of a page. It has a sum for each child, and no offsets, so
// a change to one child leaves the others alone.
type node[T any] struct {
	owner uint64 // the one tree that may change this node in place
	sums  []Sum
	nodes []*node[T] // the children of a branch
	items []T        // the children of a leaf
}

// seek finds the first item below n through which dimension d exceeds target,
// and adds the items before it to before. There must be one.
func (n *node[T]) seek(d Dimension, target int, before *Sum) (leaf *node[T], index int) {
	for {
		i := 0
		for before.through(&n.sums[i], d) <= target {
			before.Add(&n.sums[i])
			i++
		}
		if len(n.items) > 0 {
			return n, i
		}
		n = n.nodes[i]
	}
}

// childAt returns the child that holds the byte at offset, and where it starts.
// Past the end it returns the last child.
func (n *node[T]) childAt(offset int) (i, start int) {
	for ; i < len(n.sums)-1; i++ {
		end := start + int(n.sums[i][Bytes])
		if end > offset {
			break
		}
		start = end
	}
	return i, start
}

// copyFrom appends the children i to j of another node of the same height.
func (n *node[T]) copyFrom(other *node[T], i, j int) {
	n.sums = append(n.sums, other.sums[i:j]...)
	if len(other.items) > 0 {
		n.items = append(n.items, other.items[i:j]...)
	} else {
		n.nodes = append(n.nodes, other.nodes[i:j]...)
	}
}

// setNodes replaces the children i to j of a branch.
func (n *node[T]) setNodes(i, j int, nodes ...*node[T]) {
	n.nodes = slices.Replace(n.nodes, i, j, nodes...)
	n.sums = slices.Replace(n.sums, i, j, make([]Sum, len(nodes))...)
	for k, child := range nodes {
		n.sums[i+k] = total(child.sums)
	}
}

// ownedBy returns n, or a copy of it if it is shared with a snapshot.
func (n *node[T]) ownedBy(owner uint64) *node[T] {
	if n.owner == owner {
		return n
	}
	return &node[T]{owner, slices.Clone(n.sums), slices.Clone(n.nodes), slices.Clone(n.items)}
}

// splice replaces the items in bytes [from, to) of n, a node that its tree owns
// and that has height levels below it. It may leave n with any number of
// children: the caller rebalances.
func (n *node[T]) splice(height, from, to int, run Run[T]) {
	if height == 0 {
		i, j := n.countBefore(from), n.countBefore(to)
		n.sums = slices.Replace(n.sums, i, j, run.Sums...)
		n.items = slices.Replace(n.items, i, j, run.Items...)
		return
	}
	if len(n.nodes) == 0 {
		n.setNodes(0, 0, &node[T]{owner: n.owner})
	}
	first, firstStart := n.childAt(from)
	last, lastStart := n.childAt(max(from, to-1))
	if last > first {
		n.spliceChild(last, height, 0, to-lastStart, Run[T]{})
		n.setNodes(first+1, last)
		last = first + 1
	}
	n.spliceChild(first, height, from-firstStart, to-firstStart, run)
	n.rebalance(first, last+1)
}

func (n *node[T]) spliceChild(i, height, from, to int, run Run[T]) {
	child := n.nodes[i].ownedBy(n.owner)
	child.splice(height-1, from, min(to, int(n.sums[i][Bytes])), run)
	n.nodes[i], n.sums[i] = child, total(child.sums)
}

// countBefore returns how many children start before offset.
func (n *node[T]) countBefore(offset int) (i int) {
	for ; offset > 0; i++ {
		offset -= int(n.sums[i][Bytes])
	}
	return i
}

func (n *node[T]) unbalanced() bool {
	return len(n.sums) < chunksize.Node.Min || len(n.sums) > chunksize.Node.Max
}

// rebalance brings the children i to j back within bounds, by sharing out their
// children afresh. An only child may stay small: the height is fixed, so that
// costs nothing.
func (n *node[T]) rebalance(i, j int) {
	if !slices.ContainsFunc(n.nodes[i:j], (*node[T]).unbalanced) {
		return
	}
	size := 0
	for _, child := range n.nodes[i:j] {
		size += len(child.sums)
	}
	if size < chunksize.Node.Min {
		if size > 0 && len(n.nodes) == 1 {
			return
		}
		i, j = max(i-1, 0), min(j+1, len(n.nodes))
	}
	pool := n.nodes[i]
	if j > i+1 {
		pool = new(node[T])
		for _, child := range n.nodes[i:j] {
			pool.copyFrom(child, 0, len(child.sums))
		}
	}
	n.setNodes(i, j, pool.divide(n.owner)...)
}

// divide shares the children of n evenly among new nodes.
func (n *node[T]) divide(owner uint64) []*node[T] {
	size, fill := len(n.sums), chunksize.Node.Fill
	parts := make([]*node[T], (size+fill-1)/fill)
	for k := range parts {
		parts[k] = &node[T]{owner: owner}
		parts[k].copyFrom(n, k*size/len(parts), (k+1)*size/len(parts))
	}
	return parts
}
