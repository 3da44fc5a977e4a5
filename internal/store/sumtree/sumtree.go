// Package sumtree is a sequence of items that can be searched by the running
// total of any of their measures, spliced without touching the items that
// follow, and copied in O(1). It holds both a document's text and its tokens.
//
// Items are grouped into pages: trees of fixed height that store only relative
// sums. The pages lie in two B-trees around a gap, as in a gap buffer. Those in
// front are keyed from the start of the sequence and those behind from its end,
// and the page last edited lies open between them. So an edit near the last one
// touches one path of one page, and an edit elsewhere also moves the pages in
// between across the gap. Pages are large, to keep those few.
package sumtree

import (
	"slices"
	"sync/atomic"
)

// A Tree is a sequence of immutable items. Any number of goroutines may call
// Total, Len, Seek and SeekLeaf at once; the other methods are edits.
type Tree[T any] struct {
	front, back side[T]
	open        *node[T] // its children are the pages in the gap
	total       Sum
	owner       uint64
}

// A Run is a list of items, with the sum of each.
type Run[T any] struct {
	Items []T
	Sums  []Sum
}

// Add appends an item. A full run doubles, where append would leave several
// times a long run's size in garbage.
func (r *Run[T]) Add(item T, sum Sum) {
	if size := len(r.Items); size == cap(r.Items) {
		r.Items, r.Sums = slices.Grow(r.Items, size+1), slices.Grow(r.Sums, size+1)
	}
	r.Items = append(r.Items, item)
	r.Sums = append(r.Sums, sum)
}

// Reset empties the run and keeps its memory.
func (r *Run[T]) Reset() {
	clear(r.Items)
	r.Items, r.Sums = r.Items[:0], r.Sums[:0]
}

// A Place is an item and where it stands.
type Place[T any] struct {
	Item   T
	Before Sum // of all the items before it; its Reach means nothing
	End    int // the byte offset of its end
}

// Start returns the byte offset of the item.
func (p *Place[T]) Start() int { return int(p.Before[Bytes]) }

var lastOwner atomic.Uint64

// New returns an empty tree.
func New[T any]() *Tree[T] {
	return &Tree[T]{front: newSide[T](), back: newSide[T](), open: new(node[T]), owner: lastOwner.Add(1)}
}

// Clone returns an independent copy in O(1). The two share their nodes, and
// neither owns them, so each copies a node before it first changes it.
func (t *Tree[T]) Clone() *Tree[T] {
	t.owner = lastOwner.Add(1)
	return &Tree[T]{t.front.clone(), t.back.clone(), t.open, t.total, lastOwner.Add(1)}
}

// Total returns the sum of all items. Its Reach means nothing.
func (t *Tree[T]) Total() Sum { return t.total }

// Len returns the total of Bytes.
func (t *Tree[T]) Len() int { return int(t.total[Bytes]) }

// Seek returns the first item through which the count d exceeds target: the one
// that holds unit number target. It needs 0 <= target < t.Total()[d].
func (t *Tree[T]) Seek(d Dimension, target int) Place[T] {
	page, before := t.pageOf(d, target)
	return placeIn(page, before, d, target)
}

// SeekLeaf returns the item that holds a byte and some of those after it, and where the
// first starts. That spares a reader of many items most of the searches.
func (t *Tree[T]) SeekLeaf(offset int) (items []T, start int) {
	page, before := t.pageOf(Bytes, offset)
	leaf, i := page.seek(Bytes, offset, &before)
	return leaf.items[i:], int(before[Bytes])
}

// FirstReaching returns the first item whose Reach goes past offset, if there
// is one. Each item must reach its own end.
//
// Only the pages in front of the gap know the furthest reach up to them, so
// this moves the gap to offset, as the edit that follows would have to.
func (t *Tree[T]) FirstReaching(offset int) (_ Place[T], ok bool) {
	at := min(offset, t.Len())
	if t.moveGap(at, at); at == t.Len() {
		if open := total(t.open.sums); t.front.sum.through(&open, Reach) <= offset {
			return Place[T]{}, false
		}
	}
	page, before := t.pageFromStart(Reach, offset)
	return placeIn(page, before, Reach, offset), true
}

// pageOf returns the page that holds a unit, or the open pages, and the sum of all before.
func (t *Tree[T]) pageOf(d Dimension, target int) (*node[T], Sum) {
	if fromEnd := int(t.total[d]) - 1 - target; fromEnd < int(t.back.sum[d]) {
		e := t.back.find(d, fromEnd)
		return e.page, t.total.without(&e.far)
	}
	return t.pageFromStart(d, target)
}

func (t *Tree[T]) pageFromStart(d Dimension, target int) (*node[T], Sum) {
	if target < int(t.front.sum[d]) {
		e := t.front.find(d, target)
		return e.page, e.near
	}
	return t.open, t.front.sum
}

func placeIn[T any](n *node[T], before Sum, d Dimension, target int) Place[T] {
	leaf, i := n.seek(d, target, &before)
	return Place[T]{leaf.items[i], before, before.through(&leaf.sums[i], Bytes)}
}

// Append adds the items of another tree, whose pages the two then share. It counts as an edit of both.
func (t *Tree[T]) Append(other *Tree[T]) {
	rest, end := other.Clone(), t.Len()
	rest.moveGap(0, 0)
	rest.closeFrom(0)
	t.moveGap(end, end)
	t.back = rest.back
	t.total.Add(&rest.total)
	t.Replace(end, end, Run[T]{}) // which merges a small page at the seam
}

// Replace puts a copy of run in place of the items in bytes [from, to). Both
// offsets must lie between items.
func (t *Tree[T]) Replace(from, to int, run Run[T]) {
	t.moveGap(from, to)
	t.open = t.open.ownedBy(t.owner)
	start := int(t.front.sum[Bytes])
	t.open.splice(pageHeight, from-start, to-start, run)
	t.mergeSmallPage()

	open := total(t.open.sums)
	t.total = t.front.sum
	t.total.Add(&open)
	t.total.Add(&t.back.sum)
	if len(t.open.nodes) > 1 {
		t.moveGap(from, from)
	}
}
