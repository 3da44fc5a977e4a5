package lexer

import (
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A table is the Mealy machine: for each state and byte, the next state and the
// tokens to put out. Scanning with it is one load a byte and never backs up.
//
// Its states include the whole lexer state, so pushes, pops and captures cost
// nothing either. There is no end to such states, so an entry is computed when a
// text first needs it, and a table that outgrows its budget starts again. That
// also keeps start-up short, and the entries in use close together.
type table struct {
	splitter
	entries []entry // rowStride for each row
	rows    []row
	outputs []emission

	rowOf    map[row]rowID
	outputOf map[emissions]entry
	starts   map[State]rowID
	loops    map[rowID]*byteSet

	guessed      bool
	guessedState State // row 0 is a copy of its start row
}

// An entry has the next row in its low half. Its high half is the index in
// outputs of the first token to put out, or 0.
type entry uint32

type rowID = uint16

// Row 0 is no state. The entries that lead to it stop the scan.
const (
	unknown entry = 0       // not computed yet
	misfit  entry = 1 << 16 // the tabulating scanner has to take over
)

func (e entry) row() rowID { return rowID(e) }

const (
	// rowStride is a cache line more than the 256 bytes need. With a power of
	// two, the letters of all rows would compete for the same few cache sets.
	// The first spare entry is for the end of input.
	rowStride = 256 + 16
	rowBytes  = 4 * rowStride
	// maxRows bounds a table at 17 MB. A large file of Go uses some 400 rows.
	maxRows = 16_000
	// outputsPerRow scales the budget for all else that a table holds.
	outputsPerRow = 4
	// maxHeldBytes bounds the wait for a character's meaning.
	maxHeldBytes = 48
)

// An output's index fits an entry, even when setGuess fills a row of a table that is nearly full.
const _ uint16 = outputsPerRow*maxRows + (utf8.RuneSelf+1)*maxPendingTokens

// A row is a node, and the bytes that it cannot read yet: part of a character,
// or what may turn out to be the end of an embedding.
type row struct {
	node *node
	held string
}

func (t *table) reset() {
	t.forget()
	t.nodes, t.fallbacks = interner[node]{}, interner[fallback]{}
	t.rowOf, t.outputOf, t.starts, t.loops = map[row]rowID{}, map[emissions]entry{}, map[State]rowID{}, map[rowID]*byteSet{}
	t.entries, t.rows, t.outputs, t.guessed = t.entries[:0], nil, make([]emission, 1), false
	t.addRow(row{})
}

func (t *table) full() bool {
	budget := t.lexer.tuning.tableBudget
	return len(t.rows)+t.weight > budget || max(len(t.nodes), len(t.fallbacks), len(t.shapes), len(t.endings), len(t.outputs)) > outputsPerRow*budget
}

func (t *table) addRow(r row) rowID {
	id, ok := t.rowOf[r]
	if !ok {
		id = rowID(len(t.rows))
		t.rowOf[r], t.rows = id, append(t.rows, r)
		if len(t.entries) == cap(t.entries) {
			t.grow()
		}
		t.entries = t.entries[:len(t.entries)+rowStride]
		clear(t.entries[int(id)*rowStride:])
	}
	return id
}

// grow takes large steps: the first touch of memory is dear, and make, unlike append, leaves the spare rows untouched.
func (t *table) grow() {
	const firstRows = 64
	grown := make([]entry, len(t.entries), max(4*len(t.entries), firstRows*rowStride))
	copy(grown, t.entries)
	t.entries = grown
}

func (t *table) entriesOf(id rowID) []entry { return t.entries[int(id)*rowStride:][:256] }

func (t *table) entryAtEnd(id rowID) *entry { return &t.entries[int(id)*rowStride+256] }

// startRow returns the row in which a token begins.
func (t *table) startRow(state State) rowID {
	id, ok := t.starts[state]
	if !ok {
		id = t.addRow(row{node: t.startNode(state, false)})
		t.starts[state] = id
	}
	return id
}

// fill computes an unknown entry.
func (t *table) fill(from rowID, b byte) {
	tokens, to := t.transition(t.rows[from], b)
	if to.node == nil {
		t.entriesOf(from)[b] = misfit
		return
	}
	e := t.output(tokens) | entry(t.addRow(to))
	t.entriesOf(from)[b] = e
	if tokens.count == 0 && b < utf8.RuneSelf {
		t.fillAlike(from, b, e)
	}
}

// fillAtEnd computes a row's entry for the end of input. It fits if that completes all the row's tokens.
func (t *table) fillAtEnd(from rowID) {
	*t.entryAtEnd(from) = misfit
	if r := t.rows[from]; r.held == "" {
		t.fuel = maxNodeSteps
		if tokens, to := t.step(r.node, char{r: automaton.EndOfInput, reach: 1}); to != nil && to.fresh && tokens.count > 0 {
			*t.entryAtEnd(from) = t.output(tokens) | entry(from)
		}
	}
}

// fillAlike copies an entry to the bytes that the DFA treats as it does b, where nothing but the DFA has a say.
func (t *table) fillAlike(from rowID, b byte, e entry) {
	source, target := t.rows[from].node, t.rows[e.row()].node
	dfa := source.view.tokens
	if t.rows[from].held != "" || source.state.embedded() || source.at == nil || target.at == nil || target.text != "" || target.detour != source.detour {
		return
	}
	if decides := len(source.at.Accepts) > 0 || source.fallbacks[0] != nil || source.fresh && source.view.mode.Else != nil; decides && !target.at.Final {
		return
	}
	// Steps from a large lazy state cost more than the fills that they might save.
	if source.at.Bytes() > rowBytes || dfa.Step(source.at, rune(b)) != target.at {
		return
	}
	for other := range rune(utf8.RuneSelf) {
		if dfa.Step(source.at, other) == target.at && t.lexer.at(target.state, pattern.EndsLine(other)) == target.state {
			t.entriesOf(from)[other] = e
		}
	}
}

// transition reads as many characters as the held bytes and b make certain.
func (t *table) transition(from row, b byte) (tokens emissions, to row) {
	var buffer [maxHeldBytes + 1]byte
	text, n := append(append(buffer[:0], from.held...), b), from.node
	for len(text) > 0 {
		c, certain := peek(n, text)
		if !certain {
			break
		}
		if c.r == pattern.InvalidByte || c.r == automaton.EndOfInput {
			return tokens, row{}
		}
		var later emissions
		t.fuel = maxNodeSteps
		if later, n = t.step(n, c); n == nil || !tokens.then(c.width, later) {
			return tokens, row{}
		}
		text = text[c.width:]
	}
	if len(text) > maxHeldBytes {
		return tokens, row{}
	}
	tokens.then(len(text), emissions{})
	return tokens, row{n, string(text)}
}

// peek reads the first character of text, and reports whether no later byte can change it.
func peek(n *node, text []byte) (c char, certain bool) {
	if !utf8.FullRune(text) {
		return c, false
	}
	c.r, c.width = pattern.Decode(text)
	c.reach = c.width
	if c.r != pattern.InvalidByte && n.state.embedded() {
		s := searcher{window: window{text: slices.Clone(text)}}
		c = s.read(&n.view.region, searchPoint{lineStart: !n.state.midLine})
	}
	return c, c.reach <= len(text)
}

func (t *table) output(tokens emissions) entry {
	if tokens.count == 0 {
		return 0
	}
	e, ok := t.outputOf[tokens]
	if !ok {
		e = entry(len(t.outputs)) << 16
		t.outputOf[tokens] = e
		for i, token := range tokens.list[:tokens.count] {
			token.later = int32(tokens.count - 1 - i)
			t.outputs = append(t.outputs, token)
		}
	}
	return e
}
