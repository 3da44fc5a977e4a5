package incremental

import (
	"slices"
	"sort"
)

// maxDamage bounds what an edit copies. Past it, a scan also covers the text between two edits.
const maxDamage = 256

// Damage is the edits that a sequence of tokens has not caught up with, in order
// and apart. Each counts in the text that those before it have made, so start and
// newEnd are offsets in the present text. A list is never changed.
type damage []edit

// with returns the damage after one more edit.
func (d damage) with(e edit) damage {
	first := sort.Search(len(d), func(i int) bool { return d[i].newEnd >= e.start })
	last := sort.Search(len(d), func(i int) bool { return d[i].start > e.oldEnd })
	if first == last && len(d) >= maxDamage {
		first, last = max(first-1, 0), max(first, 1)
	}
	merged, growth := e, e.growth()
	for _, touched := range d[first:last] {
		merged.start, merged.newEnd = min(merged.start, touched.start), max(merged.newEnd, touched.newEnd+e.growth())
		growth += touched.growth()
	}
	merged.oldEnd = merged.newEnd - growth
	next := slices.Concat(d[:first], damage{merged}, d[last:])
	for i := first + 1; i < len(next); i++ {
		next[i] = edit{next[i].start + e.growth(), next[i].oldEnd + e.growth(), next[i].newEnd + e.growth()}
	}
	return next
}

// through returns one edit for e, a later one, and the text between them.
func (e edit) through(later edit) edit {
	return edit{e.start, later.oldEnd - e.growth(), later.newEnd}
}
