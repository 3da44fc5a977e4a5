package yang

// This file holds the inner loops in plain Go. kernels_amd64.s has a
// faster version of each, and tests hold the two equal.

import (
	"github.com/lexls/lexls/internal/scan/state"
)

func (w *Walker) usesAssembly() bool { return haveAssembly && !w.Portable }

// A walkEnd says why walk has returned.
type walkEnd uint32

const (
	atTrace walkEnd = iota // or at the end of the columns
	atStop
	inRun // the last runBytes seem to have left the row as it is
)

// runBytes is how often a walk looks for a run, as in a comment, which is quicker to skip.
const runBytes = 16

// walk is the plain loop of a Mealy machine.
func walk(l *layout, columns []byte, trace []entry, at row, f *found) (row, walkEnd) {
	count, end := f.count, atTrace
	rowBefore, countBefore := at, count
	read := 0
	for read < len(columns) {
		e := l.entry(at, columns[read])
		if e.row() == 0 {
			end = atStop
			break
		}
		at, f.transitions[count] = e.row(), newTransition(at, e, f.read+read)
		if e.slot() != 0 { // compiles to no branch, which matters: token ends cannot be predicted
			count++
		}
		if read++; at == trace[read-1].row() {
			break
		}
		if read%runBytes == 0 {
			if at == rowBefore && count == countBefore {
				end = inRun
				break
			}
			rowBefore, countBefore = at, count
		}
	}
	f.read, f.count = f.read+read, count
	return at, end
}

// emit makes tokens of transitions, up to the first that is not plain.
func emit(tokens []state.Token, transitions []transition, l *layout, origin int) int {
	transitions = transitions[:min(len(transitions), len(tokens))]
	tokens = tokens[:len(transitions)]
	for n, t := range transitions {
		o := &l.outputs[l.slots[t.key()]]
		if !o.Plain() {
			return n
		}
		tokens[n] = o.Token(origin + t.offset())
	}
	return len(transitions)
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
func (w *Walker) followTrace(trace []entry) {
	f := &w.found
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
