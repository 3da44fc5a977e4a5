package sumtree

import "github.com/tidwall/btree"

// A side holds the closed pages on one side of the gap, in order from the
// sequence's edge to the gap. Each page is keyed by its distance from that
// edge, which no edit in the gap changes.
type side[T any] struct {
	pages *btree.BTreeG[entry[T]]
	sum   Sum // of all the pages
}

// An entry is a page with its key or, if page is nil, a probe: it sorts just
// before the first page whose far[by] exceeds its own.
type entry[T any] struct {
	near, far Sum // from the edge to each end of the page
	page      *node[T]
	by        Dimension
}

func (a entry[T]) less(b entry[T]) bool {
	switch {
	case a.page == nil:
		return a.far[a.by] < b.far[a.by]
	case b.page == nil:
		return a.far[b.by] <= b.far[b.by]
	}
	return a.far[Bytes] < b.far[Bytes]
}

func newSide[T any]() side[T] {
	// Locks would guard nothing: a tree has one writer, and readers on other
	// goroutines have copies.
	return side[T]{pages: btree.NewBTreeGOptions(entry[T].less, btree.Options{NoLocks: true})}
}

// clone is O(1). btree's Copy writes to the original, so it counts as an edit.
func (s *side[T]) clone() side[T] { return side[T]{s.pages.Copy(), s.sum} }

func (s *side[T]) push(page *node[T], sum *Sum) {
	near := s.sum
	s.sum.Add(sum)
	s.pages.Load(entry[T]{near: near, far: s.sum, page: page})
}

func (s *side[T]) pop() *node[T] {
	e, _ := s.pages.PopMax()
	s.sum = e.near
	return e.page
}

// find returns the first page from the edge through which d exceeds target.
func (s *side[T]) find(d Dimension, target int) (found entry[T]) {
	probe := entry[T]{by: d}
	probe.far[d] = int32(target)
	s.pages.Ascend(probe, func(e entry[T]) bool {
		found = e
		return false
	})
	return found
}

// moveGap opens the pages that overlap bytes [from, to), or the one page at
// from if that range is empty, and closes all others.
func (t *Tree[T]) moveGap(from, to int) {
	if t.Len() == 0 {
		return
	}
	from = min(from, t.Len()-1)
	to = max(to, from+1)
	t.open = t.open.ownedBy(t.owner)
	for int(t.front.sum[Bytes]) > from {
		t.open.setNodes(0, 0, t.front.pop())
		t.closeFrom(to)
	}
	for t.backStart() < to {
		n := len(t.open.nodes)
		t.open.setNodes(n, n, t.back.pop())
		t.closeUpTo(from)
	}
	t.closeUpTo(from)
	t.closeFrom(to)
}

func (t *Tree[T]) backStart() int { return t.Len() - int(t.back.sum[Bytes]) }

// closeUpTo closes the open pages that end at or before offset.
func (t *Tree[T]) closeUpTo(offset int) {
	open, n := t.open, 0
	for ; n < len(open.nodes) && t.front.sum.through(&open.sums[n], Bytes) <= offset; n++ {
		t.front.push(open.nodes[n], &open.sums[n])
	}
	if n > 0 {
		open.setNodes(0, n)
	}
}

// closeFrom closes the open pages that start at or after offset.
func (t *Tree[T]) closeFrom(offset int) {
	open, n := t.open, len(t.open.nodes)
	for ; n > 0 && t.backStart()-int(open.sums[n-1][Bytes]) >= offset; n-- {
		t.back.push(open.nodes[n-1], &open.sums[n-1])
	}
	if n < len(open.nodes) {
		open.setNodes(n, len(open.nodes))
	}
}

// mergeSmallPage joins a lone open page that has become too small with a
// neighbour, so that the number of pages stays in proportion to the items.
func (t *Tree[T]) mergeSmallPage() {
	if len(t.open.nodes) != 1 || !t.open.nodes[0].unbalanced() {
		return
	}
	switch {
	case t.back.pages.Len() > 0:
		t.open.setNodes(1, 1, t.back.pop())
	case t.front.pages.Len() > 0:
		t.open.setNodes(0, 0, t.front.pop())
	default:
		return
	}
	t.open.rebalance(0, 2)
}
