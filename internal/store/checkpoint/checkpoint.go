// Package checkpoint keeps the checkpoints inside a document's long tokens, so
// that an edit there rescans a few hundred bytes and not the token.
//
// The checkpoints cut the text into segments. A segment is linked if a search
// at its start is known to come to the checkpoint at its end. An edit breaks
// the segments that it touches, and the rescan links them again. The tree counts
// the broken ones, so the end of a chain of links is one search away.
package checkpoint

import (
	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/store/sumtree"
)

// The dimensions of a segment's sum.
const (
	broken sumtree.Dimension = 1 + iota // 1 unless it is linked
	pieces                              // that start in a linked one
)

// A Tree is the checkpoints of one text.
type Tree struct {
	// Each item is the checkpoint at a segment's start, or the zero Point. A
	// last, broken segment runs one byte past the text. Nil until there is a link.
	segments *sumtree.Tree[scan.Point]
	size     int
	run      sumtree.Run[scan.Point]
}

// New returns the tree for a text of this size, with no checkpoints.
func New(size int) *Tree { return &Tree{size: size} }

// Clone returns an independent copy in O(1).
func (t *Tree) Clone() *Tree {
	clone := New(t.size)
	if t.segments != nil {
		clone.segments = t.segments.Clone()
	}
	return clone
}

func (t *Tree) seek(pos int) sumtree.Place[scan.Point] { return t.segments.Seek(sumtree.Bytes, pos) }

func (t *Tree) addBroken(from scan.Point, size int) {
	if size > 0 {
		t.run.Add(from, sumtree.Sum{sumtree.Bytes: int32(size), broken: 1})
	}
}

func (t *Tree) commit(start, end int) {
	t.segments.Replace(start, end, t.run)
	t.run.Reset()
}

func (t *Tree) plant() {
	if t.segments == nil {
		t.segments = sumtree.New[scan.Point]()
		t.addBroken(scan.Point{}, t.size+1)
		t.commit(0, 0)
	}
}

// Replace follows an edit that put so many bytes in place of [start, end).
func (t *Tree) Replace(start, end, size int) {
	growth := size - (end - start)
	if t.size += growth; t.segments == nil {
		return
	}
	first := t.seek(start)
	last := first
	if end >= first.End {
		last = t.seek(end)
	}
	t.addBroken(first.Item, last.End+growth-first.Start())
	t.commit(first.Start(), last.End)
}

// Append adds the checkpoints of a text that follows this one.
func (t *Tree) Append(other *Tree) {
	if other.segments == nil {
		t.Replace(t.size, t.size, other.size)
		return
	}
	t.plant()
	last := t.seek(t.size)
	if last.Start() == t.size && t.size > 0 {
		last = t.seek(t.size - 1) // its link leads to a checkpoint that goes
	}
	t.addBroken(last.Item, t.size-last.Start())
	t.commit(last.Start(), t.size+1)
	t.segments.Append(other.segments)
	t.size += other.size
}

// NextCheckpoint implements scan.Checkpoints.
func (t *Tree) NextCheckpoint(pos int) (next int, ok bool) {
	if t.segments == nil || pos > t.size {
		return 0, false
	}
	next = t.seek(pos).End
	return next, next <= t.size
}

// Leap implements scan.Checkpoints.
func (t *Tree) Leap(from scan.Checkpoint) scan.Checkpoint {
	if t.segments == nil {
		return from
	}
	first := t.seek(from.Pos)
	if first.Start() != from.Pos || first.Item != from.Point {
		return from
	}
	last := t.segments.Seek(broken, int(first.Before[broken]))
	return scan.Checkpoint{Pos: last.Start(), Point: last.Item}
}

// Link notes that a search at one checkpoint comes to another, and how many pieces start between them.
func (t *Tree) Link(from, to scan.Checkpoint, count int) {
	t.plant()
	first, last := t.seek(from.Pos), t.seek(to.Pos)
	if first.Start() == from.Pos && from.Pos > 0 && first.Item != from.Point {
		first = t.seek(from.Pos - 1) // its link led to another checkpoint
	}
	t.addBroken(first.Item, from.Pos-first.Start())
	t.run.Add(from.Point, sumtree.Sum{sumtree.Bytes: int32(to.Pos - from.Pos), pieces: int32(count)})
	if last.Start() == to.Pos && last.Item == to.Point {
		t.commit(first.Start(), to.Pos)
		return
	}
	t.addBroken(to.Point, last.End-to.Pos)
	t.commit(first.Start(), last.End)
}

// A Chain is a run of linked segments.
type Chain struct {
	From, To scan.Checkpoint
	Pieces   int
}

// Chain returns the chain from the first checkpoint in (start, end), as far as it stays in there. It may be empty.
func (t *Tree) Chain(start, end int) (_ Chain, ok bool) {
	next, ok := t.NextCheckpoint(start)
	if !ok || next >= end {
		return Chain{}, false
	}
	first := t.seek(next)
	last := t.segments.Seek(broken, int(first.Before[broken]))
	if last.Start() > end {
		last = t.seek(end)
	}
	return Chain{
		From:   scan.Checkpoint{Pos: next, Point: first.Item},
		To:     scan.Checkpoint{Pos: last.Start(), Point: last.Item},
		Pieces: int(last.Before[pieces] - first.Before[pieces]),
	}, true
}
