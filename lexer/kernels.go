package lexer

// This file holds the inner loops in plain Go. kernels_amd64.s has a faster
// version of each, and tests hold the two equal.

import "unicode/utf8"

func (t *table) usesAssembly() bool { return haveAssembly && !t.lexer.tuning.portable }

// traceLanes walks length bytes of each lane of a block, the first from the given row and the others from row 0.
func (t *table) traceLanes(text *[blockBytes]byte, length int, first rowID, trace *[blockBytes]entry) {
	if t.usesAssembly() {
		traceLanesAssembly(&t.entries[0], text, length, entry(first), trace)
		return
	}
	// Go's compiler keeps four lanes in registers, but not eight.
	const half = blockBytes / 2
	traceFourLanes(t.entries, (*[half]byte)(text[:]), length, entry(first), (*[half]entry)(trace[:]))
	traceFourLanes(t.entries, (*[half]byte)(text[half:]), length, 0, (*[half]entry)(trace[half:]))
}

func traceFourLanes(entries []entry, text *[4 * laneBytes]byte, length int, a entry, trace *[4 * laneBytes]entry) {
	var b, c, d entry
	for i := range min(length, laneBytes) {
		a = entries[int(a.row())*rowStride+int(text[i])]
		trace[i] = a
		b = entries[int(b.row())*rowStride+int(text[i+laneBytes])]
		trace[i+laneBytes] = b
		c = entries[int(c.row())*rowStride+int(text[i+2*laneBytes])]
		trace[i+2*laneBytes] = c
		d = entries[int(d.row())*rowStride+int(text[i+3*laneBytes])]
		trace[i+3*laneBytes] = d
	}
}

// collect follows a trace from a row, up to the first entry that stops the scan, and returns the row there.
func (t *table) collect(trace []entry, at rowID, found *stretch) rowID {
	read, count := 0, found.count
	if t.usesAssembly() {
		read, count = collectAssembly(trace, found)
	}
	for ; read < len(trace) && trace[read].row() != 0; read++ {
		e := trace[read]
		found.events[count] = e.event(found.read + read)
		if e > 0xffff { // compiles to no branch, which matters: token ends cannot be predicted
			count++
		}
	}
	if found.read, found.count = found.read+read, count; read > 0 {
		at = trace[read-1].row()
	}
	return at
}

// A byteSet is a set of ASCII bytes, laid out for a vector shuffle: bit b>>4 of element b&15.
type byteSet [16]byte

// longRun is the length past which a run is likely to repay the set-up of the vector loop.
const longRun = 32

// skipRun returns how many bytes at the start of text lead from a row back to itself, as in a comment.
// No load here waits for another, so this is several times faster than a walk.
func (t *table) skipRun(at rowID, text []byte) int {
	entries := (*[256]entry)(t.entriesOf(at))
	n := 0
	for ; n < len(text) && entries[text[n]] == entry(at); n++ {
		if n%longRun == longRun-1 && t.usesAssembly() {
			n += skipAssembly(t.loopSet(at), text[n+1:])
		}
	}
	return n
}

// loopSet returns bytes that lead from a row back to itself. Entries that are filled later may add more.
func (t *table) loopSet(at rowID) *byteSet {
	set := t.loops[at]
	if set == nil {
		set = new(byteSet)
		for b, e := range t.entriesOf(at)[:utf8.RuneSelf] {
			if e == entry(at) {
				set[b&15] |= 1 << (b >> 4)
			}
		}
		t.loops[at] = set
	}
	return set
}
