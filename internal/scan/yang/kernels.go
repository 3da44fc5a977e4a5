package yang

// This file holds the inner loops in plain Go. kernels_amd64.s has a
// faster version of each, and tests hold the two equal.

import (
	"github.com/lexls/lexls/internal/scan/state"
)

func (w *Walker) usesAssembly() bool { return haveAssembly && !w.Portable }

// runBytes is how often a walk looks for a run, as in a comment, which is quicker to skip.
const runBytes = 16

// walk is the plain loop of a Mealy machine.
func walk(l *layout, text []byte, columns *columnMap, trace []entry, at row, f *Found) (_ row, stopped bool) {
	read, count := f.read, f.count
	rowBefore, countBefore, legEnd := at, count, read+runBytes
	for read < len(text) {
		e := l.entry(at, columns[text[read]])
		if stopped = e.row() == 0; stopped {
			break
		}
		at, f.transitions[count] = e.row(), newTransition(at, e, read)
		if e.slot() != 0 { // compiles to no branch, which matters: token ends cannot be predicted
			count++
		}
		if read++; at == trace[read-1-f.read].row() {
			break
		}
		if read == legEnd {
			if at == rowBefore && count == countBefore {
				read += l.loop(at).Span(text[read:][:(len(text)-read)&^(vectorBytes-1)])
			}
			rowBefore, countBefore, legEnd = at, count, read+runBytes
		}
	}
	f.read, f.count = read, count
	return at, stopped
}

// vectorBytes is the unit in which a run is skipped.
const vectorBytes = 32

// stack tells the assembly where the fields are.
type stack state.Levels

// move does the same.
//
//lint:ignore U1000 the assembly reads it
type move state.Move

// emit makes tokens of the transitions before end, and takes their moves. An output after a transition's first counts as one more.
func emit(f *Found, end int, tokens []state.Token, levels *state.Levels) (n int) {
	l, next, taken := f.layout, f.next, f.taken
	for next < end {
		t := f.transitions[next]
		o := &l.outputs[int(l.slots[t.key()])+taken]
		if o.flags&(acts|isElse) != 0 && (o.flags&moves == 0 || !levels.Take(&o.move, o.mode)) {
			break
		}
		if o.flags&isElse == 0 {
			tokens[n] = o.Token(f.origin + t.offset())
			n++
		}
		if o.flags&more == 0 {
			next, taken = next+1, 0
		} else if taken++; end > next+1 {
			end--
		}
	}
	f.next, f.taken = next, taken
	return n
}

// traceLanes walks length bytes of each lane of a block, the first from the present row and the others from row 0.
func (w *Walker) traceLanes(columns *[blockBytes]byte, length int) {
	l, trace := w.contents.layout.Load(), w.lanes.trace
	if w.usesAssembly() {
		traceLanesAssembly(&l.entries[0], columns, length, entry(w.row), trace)
		return
	}
	// Go's compiler keeps four lanes in registers, but not eight.
	const half = blockBytes / 2
	traceFourLanes(l, (*[half]byte)(columns[:]), length, entry(w.row), (*[half]entry)(trace[:]))
	traceFourLanes(l, (*[half]byte)(columns[half:]), length, 0, (*[half]entry)(trace[half:]))
}

func traceFourLanes(l *layout, columns *[4 * laneBytes]byte, length int, a entry, trace *[4 * laneBytes]entry) {
	var b, c, d entry
	for i := range min(length, laneBytes) {
		a = l.entry(a.row(), columns[i])
		trace[i] = a
		b = l.entry(b.row(), columns[i+laneBytes])
		trace[i+laneBytes] = b
		c = l.entry(c.row(), columns[i+2*laneBytes])
		trace[i+2*laneBytes] = c
		d = l.entry(d.row(), columns[i+3*laneBytes])
		trace[i+3*laneBytes] = d
	}
}

// followTrace takes the walk along a trace, whose first entry it has joined, up to the first that stops it.
func (w *Walker) followTrace(trace []entry, f *Found) {
	read, count := 0, f.count
	if w.usesAssembly() {
		read, count = collectAssembly(trace, f)
	}
	for ; read+1 < len(trace) && trace[read+1].row() != 0; read++ {
		e := trace[read+1]
		f.transitions[count] = newTransition(trace[read].row(), e, f.read+read)
		if e.slot() != 0 {
			count++
		}
	}
	if f.read, f.count = f.read+read, count; read > 0 {
		w.row = trace[read].row()
	}
	w.lanes.served += read
}
