package yang

import (
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/state"
)

// A Walker is one scan's way through a table.
type Walker struct {
	Cursor int // how far it has read
	Effort
	Tuning

	table    *Table
	contents *contents
	row      row
	misses   [256]uint16 // by output, roughly
	stride   int         // how far to go before the caller checks the modes

	began   int // where the walk did
	typical int // the length of the last few walks

	block
	lanes lanes
}

// Effort counts work, so that tests can do without a clock.
type Effort struct {
	Steps  int // bytes read, by any loop
	Walked int // bytes read outside the lanes
	Filled int // entries that the walk had to wait for
}

// Tuning lets tests turn an optimisation off, or force it.
type Tuning struct {
	EagerLanes bool // run lanes whether they pay or not
	Portable   bool // never use assembly
}

const (
	maxStride = 2048
	minStride = 64
)

// Forget drops the block, before the walker turns to another text.
func (w *Walker) Forget() { w.blockStart, w.blockEnd, w.lanes.length = 0, 0, 0 }

// Start begins a token at pos, whose first byte is given, and reports whether the table can read that.
func (w *Walker) Start(t *Table, machine *state.Machine, pos int, first byte) bool {
	if c := t.current.Load(); c != w.contents {
		w.turnTo(t, c)
	}
	w.typical += (min(w.Cursor-w.began, maxStride/4) - w.typical) >> 3
	if w.Cursor, w.began = pos, pos; machine.Open() == nil {
		w.row = t.start(w.contents, machine.Mode(), machine.Context, machine.MidLine)
	} else {
		w.row = t.resume(w.contents, machine)
	}
	return w.row != 0 && (!isPlain(first) || w.entry(first) != misfit)
}

func (w *Walker) turnTo(t *Table, c *contents) {
	if t != w.table {
		w.Forget()
		w.lanes.votes, w.typical = 0, 2*shortWalk
	}
	w.table, w.contents, w.stride, w.lanes.length = t, c, maxStride, 0
}

// State returns the DFA's state at the cursor, as it is with no captured text, or nil if the DFA is stuck.
func (w *Walker) State() *dfa.State { return w.contents.layout.Load().states[w.row.index()] }

// Mispredicted says that the walk went on in the wrong mode after the last output
// that was taken.
func (w *Walker) Mispredicted(f *Found) {
	w.stride = minStride // shorter walks waste less
	// Ever more seldom, since some outputs have no usual mode.
	misses := &w.misses[f.layout.slots[f.last.key()]%uint16(len(w.misses))]
	if *misses++; *misses >= 16 && *misses&(*misses-1) == 0 {
		w.table.relearn(w.contents, f.last)
	}
}

// Walk reads some of text, which lies at the cursor and is empty at the end of input.
// The token under way began at start, and machine has taken all the outputs before it.
func (w *Walker) Walk(text []byte, start int, machine *state.Machine, f *Found) {
	f.read, f.count, f.next, f.taken, f.Stop = 0, 0, 0, 0, NoStop
	var last entry
	switch {
	case len(text) == 0:
		last = w.resolve(endColumn, automaton.EndOfInput, machine)
	case w.inBlock() || !isPlain(text[0]) || w.wantsLanes(text):
		last = w.advanceInBlock(text, start, machine, f)
		w.lanes.vote(w.contents.layout.Load().mode(w.row), f.read)
	default:
		last = w.advance(text[:min(len(text), w.stride)], machine, f)
	}
	if last == misfit {
		f.Stop = Misfit
	} else if last != unknown {
		f.transitions[f.count], f.Stop = newTransition(w.row, last, f.read), BackUp
		f.count++
	}
	f.origin, f.layout, f.assembly = w.Cursor+1, w.contents.layout.Load(), w.usesAssembly()
	w.Cursor, w.Steps = w.Cursor+f.read, w.Steps+f.read
}

func (w *Walker) entry(column byte) entry {
	return w.contents.layout.Load().entry(w.row, column)
}

// resolve returns the present row's entry in a column, which it fills if need be.
func (w *Walker) resolve(column byte, char rune, machine *state.Machine) entry {
	e := w.entry(column)
	if e == unknown {
		e = w.table.fill(w.contents, w.row, column, char, machine)
		w.Filled++
	}
	return e
}

// advance goes through text for as long as that is plain, and returns the entry that stopped it, if any did.
func (w *Walker) advance(text []byte, machine *state.Machine, f *Found) entry {
	for w.walk(text, &bareColumns, noTrace[:], f) {
		b := text[f.read]
		// The outputs so far may show that the walk is in the wrong mode, where an entry would be filled in vain.
		if !isPlain(b) || f.count > 0 && w.entry(b) == unknown {
			return unknown
		}
		if e := w.resolve(b, rune(b), machine); e.row() == 0 {
			return e
		}
	}
	w.stride = min(2*w.stride, maxStride)
	return unknown
}

// walk goes on from f.read, where the trace begins, until it joins that or an entry stops it.
func (w *Walker) walk(text []byte, columns *columnMap, trace []entry, f *Found) (stopped bool) {
	l, start := w.contents.layout.Load(), f.read
	if w.usesAssembly() {
		w.row, stopped = walkAssembly(l, text, columns, &trace[0], w.row, f)
	} else {
		w.row, stopped = walk(l, text, columns, trace, w.row, f)
	}
	w.Walked += f.read - start
	return stopped
}
