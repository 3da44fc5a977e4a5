package yang

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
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

	// The block is the text that is ready to be walked.
	blockStart, blockEnd int
	isPlain              bool   // so its bytes are their own columns
	columns              []byte // else those, one for each byte

	lanes lanes
	found found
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

// found is the transitions with an output since the cursor last moved.
type found struct {
	read, count int
	transitions [maxStride + 8]transition // the vector loop writes eight at a time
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
		if t != w.table {
			w.Forget()
			w.lanes.votes = 0
		}
		w.table, w.contents, w.stride, w.lanes.length = t, c, maxStride, 0
	}
	w.Cursor, w.row = pos, t.start(w.contents, machine.Mode(), machine.Context, machine.MidLine)
	return w.row != 0 && (!isPlain(first) || w.entry(first) != misfit)
}

// State returns the DFA's state at the cursor, as it is with no captured text, or nil if the DFA is stuck.
func (w *Walker) State() *dfa.State { return w.contents.layout.Load().states[w.row.index()] }

// Overran says that the text turned out to end among the last outputs. The next walks are shorter, and so waste less.
func (w *Walker) Overran() { w.stride = minStride }

// Mispredicted says that the walk went on in the wrong mode after the last output
// that was taken.
func (w *Walker) Mispredicted(f *Found) {
	w.Overran()
	// Ever more seldom, since some outputs have no usual mode.
	misses := &w.misses[f.layout.slots[f.last.key()]%uint16(len(w.misses))]
	if *misses++; *misses >= 16 && *misses&(*misses-1) == 0 {
		w.table.relearn(w.contents, f.last)
	}
}

// A Stop says why a walk cannot go on after its outputs.
type Stop uint8

// The reasons to stop.
const (
	NoStop Stop = iota
	BackUp      // Start again where the outputs end
	Misfit      // the next token needs another scanner
)

// Walk reads some of text, which lies at the cursor and is empty at the end of input.
// The token under way began at start, and machine has taken all the outputs before it.
func (w *Walker) Walk(text []byte, start int, machine *state.Machine, out *Found) (stop Stop) {
	f := &w.found
	f.read, f.count = 0, 0
	var last entry
	if len(text) == 0 {
		last = w.resolve(endColumn, automaton.EndOfInput, machine)
	} else {
		last = w.advance(text, start, machine)
	}
	if last == misfit {
		stop = Misfit
	} else if last != unknown {
		f.transitions[f.count], stop = newTransition(w.row, last, f.read), BackUp
		f.count++
	}
	*out = Found{transitions: f.transitions[:f.count], origin: w.Cursor + 1, layout: w.contents.layout.Load(), assembly: w.usesAssembly()}
	w.lanes.vote(out.layout.mode(w.row), f.read)
	w.Cursor, w.Steps = w.Cursor+f.read, w.Steps+f.read
	return stop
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

// advance goes up to a stride into the block, and returns the entry that stopped it, if any did.
func (w *Walker) advance(text []byte, start int, machine *state.Machine) entry {
	if w.Cursor < w.blockStart || w.Cursor >= w.blockEnd {
		w.nextBlock(text, start, machine)
	}
	offset, columns := w.Cursor-w.blockStart, text
	if !w.isPlain {
		columns = w.columns[offset:]
	}
	columns = columns[:min(len(text), len(columns), w.blockEnd-w.Cursor, w.stride)]
	for !w.isPlain && columns[len(columns)-1] == innerColumn {
		columns = columns[:len(columns)-1] // the cursor stays between characters
	}
	f := &w.found
	for f.read < len(columns) {
		trace := w.lanes.traceAt(offset + f.read)
		trace = trace[:min(len(trace), len(columns)-f.read)]
		before := f.read
		if !w.walk(columns[before:][:len(trace)], trace) {
			// An entry that stopped the lane may have been filled since, so the next walk looks again.
			w.followTrace(trace[f.read-before-1:])
			continue
		}
		column, char := columns[f.read], rune(columns[f.read])
		if !plain.Has(column) {
			char = w.charEndingAt(text, columns)
		}
		if f.count > 0 && w.entry(column) == unknown {
			// The outputs so far may show that the walk is in the wrong mode.
			for f.read > 0 && columns[f.read-1] == innerColumn {
				f.read--
			}
			return unknown
		}
		if e := w.resolve(column, char, machine); e.row() == 0 {
			return e
		}
	}
	w.stride = min(2*w.stride, maxStride)
	return unknown
}

// charEndingAt returns the character whose last byte the walk has come to.
func (w *Walker) charEndingAt(text, columns []byte) rune {
	first := w.found.read
	for first > 0 && columns[first-1] == innerColumn {
		first--
	}
	char, _ := pattern.Decode(text[first:])
	return char
}

// nextBlock readies the text at the cursor.
func (w *Walker) nextBlock(text []byte, start int, machine *state.Machine) {
	w.judgeLanes(machine)
	text = text[:min(len(text), blockBytes)]
	n := plain.Span(text)
	if w.isPlain = n == len(text); !w.isPlain {
		w.translate(text, n)
		text = w.columns
	}
	w.blockStart, w.blockEnd = w.Cursor, w.Cursor+len(text)
	// Inside a very long token every guess would be wrong.
	if len(text) >= laneCount*minLaneBytes && w.Cursor-start < laneBytes {
		w.runLanes(text, machine)
	}
}

// translate finds the columns of the whole characters of text, which is plain up to start.
func (w *Walker) translate(text []byte, start int) {
	alphabet := &w.table.program.DFAs.Alphabet
	columns := append(w.columns[:0], text...)
	for i := start; i < len(text); {
		if isPlain(text[i]) {
			i += plain.Span(text[i:])
			continue
		}
		char, width := utf8.DecodeRune(text[i:])
		if width == 1 && i > 0 && !utf8.FullRune(text[i:]) {
			columns = columns[:i]
			break
		}
		column := byte(otherColumn)
		if width > 1 {
			if class := int(alphabet.Symbol(char) - dfa.FirstClass); class < len(classColumns) {
				column = classColumns[class]
			}
		}
		for ; width > 1; width, i = width-1, i+1 {
			columns[i] = innerColumn
		}
		columns[i] = column
		i++
	}
	w.columns = columns
}

// walk goes on until it joins the trace, or an entry stops it.
func (w *Walker) walk(columns []byte, trace []entry) (stopped bool) {
	f, l := &w.found, w.contents.layout.Load()
	start := f.read
	for done := 0; done < len(columns); done = f.read - start {
		var end walkEnd
		if w.usesAssembly() {
			w.row, end = walkAssembly(&l.entries[0], columns[done:], &trace[done], w.row, f)
		} else {
			w.row, end = walk(l, columns[done:], trace[done:], w.row, f)
		}
		if stopped = end == atStop; end != inRun {
			break
		}
		f.read += l.loop(w.row).Span(columns[f.read-start:])
	}
	w.Walked += f.read - start
	return stopped
}
