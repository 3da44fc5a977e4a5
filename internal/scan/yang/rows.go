package yang

// This file lays the table out. A row has 128 entries of 16 bits, so a large
// grammar's rows fit a processor's second cache, and cost little to make.

import (
	"math/bits"
	"sync/atomic"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/memory"
)

// An entry is the next row, plus a slot of its own row: the one that has the first Output, or 0 for none.
type entry uint16

// A row is a state of the machine. Rows count in steps of rowSlots.
type row uint16

const (
	rowSlots  = 8
	rowLength = utf8.RuneSelf
	// MaxRows bounds a table at 2 MiB of entries.
	MaxRows = 1 << 16 / rowSlots
)

// Row 0 is no state. The entries that lead to it stop the walk, after any output.
const (
	unknown entry = 0            // not computed yet
	misfit  entry = rowSlots - 1 // the table cannot tell where the token ends
)

func (e entry) row() row  { return row(e &^ (rowSlots - 1)) }
func (e entry) slot() row { return row(e & (rowSlots - 1)) }
func (r row) index() int  { return int(r / rowSlots) }

// plain is the characters that are their own column: all that texts commonly hold.
var plain = ascii.Range('\b', '\r').Or(ascii.Range(0x1b, 0x1b)).Or(ascii.Range(' ', '~'))

func isPlain(b byte) bool { return b < utf8.RuneSelf && plain.Has(b) }

// The other control characters leave their columns to these.
const (
	endColumn   = 0
	innerColumn = 1 // any byte of a character but its last
	otherColumn = 2 // an invalid byte, or a character that has no column
)

// classColumns has the column for each of the alphabet's first classes.
var classColumns = [...]byte{3, 4, 5, 6, 7, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 29, 30, 31, 127}

// A columnMap gives the column for each byte.
type columnMap [256]byte

// sameColumns is for a block. bareColumns is for text as it comes, and stops a walk at all that is not plain.
var sameColumns, bareColumns = func() (same, bare columnMap) {
	for b := range 256 {
		if same[b], bare[b] = byte(b), otherColumn; isPlain(byte(b)) {
			bare[b] = byte(b)
		}
	}
	return same, bare
}()

// A layout is what walks read. It changes only by gaining entries, or losing
// some in relearn. A larger copy replaces it when it has no room.
type layout struct {
	entries []atomic.Uint32 // two in each
	slots   []uint16        // by row plus slot: indexes into outputs, but slot 0 has the row's mode
	loops   []atomic.Uint64 // two for each row: the characters that are known to lead back to it
	states  []*dfa.State    // by row
	outputs []Output
}

func (l *layout) entry(r row, column byte) entry {
	return entry(l.entries[int(r)*(rowLength/rowSlots/2)+int(column/2)].Load() >> (column % 2 * 16))
}

func (l *layout) mode(r row) int { return int(l.slots[r]) }

func (l *layout) loop(r row) ascii.Set {
	return ascii.FromWords(l.loops[2*r.index()].Load(), l.loops[2*r.index()+1].Load())
}

func (l *layout) words(r row) *[rowLength / 2]atomic.Uint32 {
	return (*[rowLength / 2]atomic.Uint32)(l.entries[r.index()*rowLength/2:])
}

// set gives some columns of a row one entry.
func (l *layout) set(r row, columns ascii.Set, e entry) {
	words, both := l.words(r), uint32(e)<<16|uint32(e)
	low, high := columns.Words()
	for half, set := range [2]uint64{low, high} {
		if e == entry(r) {
			low, high := plain.Words()
			l.loops[2*r.index()+half].Or(set & [2]uint64{low, high}[half])
		}
		for set != 0 {
			pair := bits.TrailingZeros64(set) &^ 1
			word, mask := &words[(64*half+pair)/2%len(words)], uint32(set>>pair&1*0xffff|set>>pair&2*0x7fff8000)
			word.Store(word.Load()&^mask | both&mask)
			set &^= 3 << pair
		}
	}
}

func only(column byte) ascii.Set { return ascii.Range(rune(column), rune(column)) }

// preparedRows is how many rows get their memory at once.
const preparedRows = 128

// grownRows grows fast while a table is small, since the copies cost more than the room that is never touched.
func grownRows(count int) int {
	return min(max(preparedRows, 2*count+min(2*count, 2*preparedRows)), MaxRows)
}

// withRow returns the layout with room for a row after all those in use.
func (l *layout) withRow(r row) *layout {
	if count := len(l.slots) / rowSlots; r.index() == count {
		count = grownRows(count)
		grown := &layout{make([]atomic.Uint32, count*rowLength/2), make([]uint16, count*rowSlots), make([]atomic.Uint64, 2*count), make([]*dfa.State, count), l.outputs}
		memory.Prepare(grown.entries[:len(l.entries)])
		copy(grown.entries, l.entries)
		copy(grown.slots, l.slots)
		copy(grown.loops, l.loops)
		copy(grown.states, l.states)
		l = grown
	}
	if r.index()%preparedRows == 0 {
		memory.Prepare(l.entries[r.index()*rowLength/2:][:preparedRows*rowLength/2])
	}
	return l
}

// withOutputs returns the layout with room for so many outputs.
func (l *layout) withOutputs(count int) *layout {
	if count <= len(l.outputs) {
		return l
	}
	grown := *l
	grown.outputs = memory.Make[Output](max(2*len(l.outputs), count, 64))
	copy(grown.outputs, l.outputs)
	return &grown
}
