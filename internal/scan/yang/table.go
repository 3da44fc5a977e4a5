// Package yang scans with a Mealy machine (Yang, "Mealy machines are a better
// model of lexical analyzers"): a table that gives, for a row and a byte, the
// next row and the tokens to put out. That is one load a byte, with no branch on
// where a token ends.
//
// A row knows the mode on top of the stack, and nothing of what lies below, of
// captured text, or of the host around an embedding. So a grammar has few rows,
// and one table serves all its scans. After a pop, the table goes on in the mode
// that it expects there, and its caller checks that against the real stack.
//
// An entry is computed when a text first needs it.
package yang

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/scan/state"
)

// A Table is the Mealy machine of one program. It is safe for concurrent use, and a walk takes no lock.
type Table struct {
	program *state.Program
	maxRows int

	lock    sync.Mutex // for every change
	current atomic.Pointer[contents]
}

// contents is what a table holds, until it is full and starts again.
type contents struct {
	layout  atomic.Pointer[layout]
	starts  []atomic.Uint32    // by mode, context and MidLine: one more than the row, once that is known
	opens   [256]atomic.Uint32 // by hash: a row, with its context and MidLine
	offered atomic.Int64       // bytes that could have had lanes, while there was no guess
	guess   atomic.Uint32      // the row that row 0 is a copy of

	// Under the table's lock.
	suffix  suffixAutomaton
	nodeOf  []nodeID // by row
	rowOf   []row    // by node
	lists   interner[outputList]
	firstOf []uint16 // by list: the index of its first output
	outputs int      // in use; the first is none
	epoch   int64    // of the DFAs' cache, whose states the nodes keep alive
	refused int      // entries that were asked for since it has been full
}

// NewTable returns an empty table with room for so many rows, up to MaxRows.
func NewTable(program *state.Program, maxRows int) *Table {
	t := &Table{program: program, maxRows: maxRows}
	t.startAgain()
	return t
}

// Rows returns how many rows are in use.
func (t *Table) Rows() int {
	t.lock.Lock()
	defer t.lock.Unlock()
	return len(t.current.Load().nodeOf)
}

func (t *Table) startAgain() {
	p := t.program
	c := &contents{starts: make([]atomic.Uint32, 2*len(p.Modes)*p.Contexts), nodeOf: []nodeID{0}, outputs: 1, epoch: p.DFAs.Epoch()}
	c.layout.Store(new(layout).withRow(0).withOutputs(1))
	t.current.Store(c)
}

// hasRoom reports whether c can take another entry. A full table still serves
// with what it has, and starts again only when its refusals have cost more than filling it did.
func (t *Table) hasRoom(c *contents) bool {
	const nodesPerRow, refusalsPerRow = 4, 16
	if len(c.nodeOf) < t.maxRows && c.suffix.size() < nodesPerRow*t.maxRows &&
		c.outputs+maxPendingTokens <= math.MaxUint16 && c.epoch == t.program.DFAs.Epoch() {
		return true
	}
	if c.refused++; c.refused == refusalsPerRow*len(c.nodeOf) {
		t.startAgain()
	}
	return false
}

// start returns the row in which a token begins, or 0 if the table has none.
func (t *Table) start(c *contents, mode *state.Mode, context uint8, midLine bool) row {
	known := &c.starts[2*(mode.Index*t.program.Contexts+int(context))+int(bit(midLine))]
	if start := known.Load(); start != 0 {
		return row(start - 1)
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	if !t.hasRoom(c) {
		return 0
	}
	start := c.row(c.suffix.start(mode, context, midLine))
	known.Store(uint32(start) + 1)
	return start
}

// resume returns the row in which the machine's open token goes on, or 0 if the table has none.
// That has no fallbacks, so it is a misfit to back up to before the pause.
func (t *Table) resume(c *contents, m *state.Machine) row {
	n := node{at: m.Open(), mode: m.Mode(), midLine: m.MidLine}
	if n.at.Trivia {
		n.context = m.Context
	}
	rest := uint32(n.context)<<17 | uint32(bit(n.midLine))<<16
	known := &c.opens[mix(n.at.Key.Hash(), uint64(n.mode.Index)<<32|uint64(rest))>>56]
	if k := known.Load(); k&^math.MaxUint16 == rest {
		if l, r := c.layout.Load(), row(k); l.states[r.index()] == n.at && l.mode(r) == n.mode.Index {
			return r
		}
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	if !t.hasRoom(c) {
		return 0
	}
	r := c.row(c.suffix.intern(n))
	known.Store(rest | uint32(r))
	return r
}

// fill computes an unknown entry, and those of all the characters that do the same.
// machine stands at the start of the token, and tells what to expect after a pop.
func (t *Table) fill(c *contents, from row, column byte, char rune, machine *state.Machine) entry {
	t.lock.Lock()
	defer t.lock.Unlock()
	if known := c.layout.Load().entry(from, column); known != unknown {
		return known
	}
	if !t.hasRoom(c) {
		return misfit
	}
	e, columns := misfit, only(column)
	if column != otherColumn {
		var outputs outputList
		to, alike := c.suffix.transition(c.nodeOf[from.index()], char, machine, &outputs)
		if slot, ok := c.slot(from, &outputs, t.program); ok && (to != 0 || slot != 0) {
			e = entry(c.row(to) | slot)
		}
		if plain.Has(column) {
			columns = alike.And(plain)
		}
	}
	c.layout.Load().set(from, columns, e)
	return e
}

// row returns a node's row. Nodes that only stand in fallbacks never get one.
func (c *contents) row(n nodeID) row {
	for int(n) >= len(c.rowOf) {
		c.rowOf = append(c.rowOf, 0)
	}
	if n != 0 && c.rowOf[n] == 0 {
		added := row(len(c.nodeOf) * rowSlots)
		c.rowOf[n], c.nodeOf = added, append(c.nodeOf, n)
		l := c.layout.Load().withRow(added)
		node := c.suffix.nodes.value(n)
		l.slots[added], l.states[added.index()] = uint16(node.mode.Index), node.at
		l.set(added, only(innerColumn), entry(added))
		c.layout.Store(l)
	}
	return c.rowOf[n]
}

// slot returns the slot of a row that puts out a list, unless all hold others.
func (c *contents) slot(from row, list *outputList, program *state.Program) (slot row, ok bool) {
	if list.count == 0 {
		return 0, true
	}
	id, l := int(c.lists.id(list, list.hash())), c.layout.Load()
	if id > len(c.firstOf) {
		c.firstOf, l = append(c.firstOf, uint16(c.outputs)), l.withOutputs(c.outputs+int(list.count))
		for i, p := range list.items[:list.count] {
			if i+1 < int(list.count) {
				p.flags |= more
			}
			l.outputs[c.outputs] = p.output(program)
			c.outputs++
		}
	}
	defer c.layout.Store(l) // also if it is the same: that publishes what was written to it
	for slot = 1; slot < misfit.slot(); slot++ {
		if l.slots[from+slot] == 0 {
			l.slots[from+slot] = c.firstOf[id-1]
		}
		if l.slots[from+slot] == c.firstOf[id-1] {
			return slot, true
		}
	}
	return 0, false
}

// relearn forgets the entries that have the slot of a transition, whose output has often expected
// the wrong mode. Filled again, they expect the one that is there then, most likely the usual one.
func (t *Table) relearn(c *contents, wrong transition) {
	t.lock.Lock()
	defer t.lock.Unlock()
	l, key := c.layout.Load(), entry(wrong.key())
	if l.slots[key.row()+misfit.slot()-1] != 0 {
		return // the row has no slot for another try
	}
	for column := range byte(rowLength) {
		if l.entry(key.row(), column).slot() == key.slot() {
			l.set(key.row(), only(column), unknown)
		}
	}
}

// setGuess makes row 0 a copy of another. Lanes start in row 0, and fall back
// to it where an entry stops them, so a wrong guess soon gets another try.
func (t *Table) setGuess(c *contents, guess row, machine *state.Machine) {
	if row(c.guess.Load()) == guess {
		return
	}
	// A true walk is in a start row only where it starts, so few of these are known.
	for column := range byte(rowLength) {
		if plain.Has(column) && c.layout.Load().entry(guess, column) == unknown {
			t.fill(c, guess, column, rune(column), machine)
		}
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	l := c.layout.Load()
	for i := range l.words(0) {
		l.words(0)[i].Store(l.words(guess)[i].Load())
	}
	c.guess.Store(uint32(guess))
}
