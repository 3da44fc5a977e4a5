// Package scan cuts a text into tokens with two gears: the Mealy table of
// package yang wherever that fits, and the tabulating scanner of package reps
// for the rest. Neither knows of the other, nor of embeddings.
package scan

import (
	"io"
	"sort"
	"sync"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
	"github.com/lexls/lexls/internal/scan/yang"
)

// An Engine is what all the scans of one lexer share. It is safe for concurrent use.
type Engine struct {
	Programs *state.Programs
	Tuning   Tuning

	lock   sync.Mutex
	tables map[*state.Program]*yang.Table
}

// Tuning lets tests turn each optimisation off, or starve it.
type Tuning struct {
	yang.Tuning
	TabulateOnly bool // never use the table
	NoSkimming   bool // take each step of the other gear in its plain loop
	MaxRows      int  // of a table; 0 for the most
}

// NewEngine takes the arguments of state.NewPrograms.
func NewEngine(g *state.Compiled, resolve grammar.Resolver, onType func(*state.Type)) *Engine {
	return &Engine{Programs: state.NewPrograms(g, resolve, onType), tables: map[*state.Program]*yang.Table{}}
}

// Table returns a program's table.
func (e *Engine) Table(p *state.Program) *yang.Table {
	e.lock.Lock()
	defer e.lock.Unlock()
	if e.tables[p] == nil {
		rows := yang.MaxRows
		if e.Tuning.MaxRows > 0 {
			rows = e.Tuning.MaxRows
		}
		e.tables[p] = yang.NewTable(p, rows)
	}
	return e.tables[p]
}

// A Scanner is one scan under way. It can be used again for another.
type Scanner struct {
	Window input.Window

	// Changes says, if Recording is set, which stack each token of the batch leaves.
	Changes   []Change
	Recording bool

	engine *Engine
	pos    int // where the next token starts
	tokens []state.Token
	quota  int // how many tokens make the next batch

	outermost state.Machine
	machine   *state.Machine // that makes the next token
	layer     *layer         // in which it does
	layers    []*layer       // all that there are, that of the whole text first

	parts      []state.Part // that come before pos, if the scan began inside a match
	partsStart int
	taken      region // of the last take
	unseen     unseen

	walking  bool         // the table has the token under way
	found    yang.Found   // what it has put out, and is not among the tokens yet
	frozen   state.Levels // allow no move, since a recorded scan has to see each
	spare    int          // how many bytes the table may yet read in vain, beyond two for each before pos
	handBack int          // the table must not read the text before this again

	resume            reps.Search // if set, the search for the next token has come this far
	checkpoints       Checkpoints
	tabulated, singly int

	// What the gears do not know of the tokens' lookahead; see lookahead.go.
	settled, settledEnd int // how many tokens are complete, and where those end
	afterElse           pendingReach
	afterEnd            int
}

// A Change is the stack after a token of the batch, and after the later ones up to the next Change.
type Change struct {
	Token int
	Stack state.Stack
}

// firstSpare lets the table fail a few times near the start of a scan.
const firstSpare = 512

// batchTokens make a batch: enough to spread the cost of a call, few enough to stay in the cache.
const batchTokens = 256

// NewScanner returns a scanner that is ready for one of the Open methods.
func (e *Engine) NewScanner() *Scanner {
	s := &Scanner{engine: e, frozen: state.Levels{Held: 1}, tokens: make([]state.Token, 0, batchTokens+yang.Spare)}
	s.layers, s.taken.window = []*layer{{text: &s.Window}}, &s.Window
	s.layers[0].sight = s.layers[0]
	s.layers[0].tune(&e.Tuning)
	return s
}

// OpenBytes begins a scan of text, in the first state, at pos.
func (s *Scanner) OpenBytes(text []byte, pos int) {
	s.Window.OpenBytes(text)
	s.open(text, pos, state.State{}, batchTokens)
}

// OpenStream begins a scan of a reader.
func (s *Scanner) OpenStream(r io.Reader) {
	s.Window.OpenStream(r)
	s.open(nil, 0, state.State{}, batchTokens)
}

// OpenFile begins a scan at any token of a text, which may have Checkpoints.
// The first batches are small, so stopping early is cheap.
func (s *Scanner) OpenFile(text io.ReaderAt, pos int, from state.State) {
	s.Window.OpenFile(text)
	s.checkpoints, _ = text.(Checkpoints)
	s.open(nil, pos, from, 1)
}

func (s *Scanner) open(whole []byte, pos int, from state.State, quota int) {
	s.quota, s.spare = quota, firstSpare-2*pos
	s.layers[0].open(whole, s.engine.Programs.Root)
	s.MoveTo(pos, from)
}

// MoveTo makes the next token start at pos, in this state.
func (s *Scanner) MoveTo(pos int, from state.State) {
	s.parts, s.partsStart = s.outermost.Load(s.engine.Programs, from), pos
	for i, part := range s.parts {
		if len(s.Window.From(pos+part.Length-1)) == 0 {
			s.parts = s.parts[:i] // it is not the text that the state was of
			break
		}
		pos += part.Length
	}
	s.pos, s.walking, s.handBack, s.resume.State = pos, false, 0, nil
	s.found.Drop()
	s.afterElse, s.afterEnd, s.settledEnd = pendingReach{}, 0, pos
	s.machine, s.layer = &s.outermost, s.layers[0]
	s.layer.forgetBalanced()
	s.followMachine(!from.MidLine)
}

// Close lets go of the text.
func (s *Scanner) Close() {
	s.Window.Close()
	s.checkpoints, s.Recording = nil, false
	s.taken.close()
	for _, l := range s.layers {
		l.close()
	}
}

// Pos returns where the next batch starts.
func (s *Scanner) Pos() int { return s.pos }

// State returns the state that the next batch starts in, and whether that is known.
func (s *Scanner) State() (_ state.State, known bool) {
	m := s.machine
	return state.State{Stack: m.Save(), Context: m.Context, MidLine: m.MidLine}, s.afterElse.reach == 0 && s.afterEnd == 0
}

// StateAfter returns the state after a token of a batch that was recorded.
func (s *Scanner) StateAfter(token int) state.State {
	i := sort.Search(len(s.Changes), func(i int) bool { return s.Changes[i].Token > token })
	return s.tokens[token].Shape.State(s.Changes[i-1].Stack)
}

// Next returns the next batch of tokens, or none at the end of input. It is valid until the next call.
func (s *Scanner) Next() []state.Token {
	s.tokens, s.settled, s.afterElse.token, s.Changes = s.tokens[:0], 0, 0, s.Changes[:0]
	s.noteChange(0)
	s.addParts(s.partsStart, s.parts)
	s.parts = nil
	s.Window.Keep(s.pos)
	for len(s.tokens) < s.quota {
		if !s.found.Empty() {
			s.takeOutputs()
		} else if len(s.tokens) > 0 && s.Window.Reads() && s.mayRead() {
			break
		} else if s.walking {
			s.walk()
		} else if !s.beginToken() {
			break
		}
	}
	s.settle()
	s.quota = min(2*s.quota, batchTokens)
	return s.tokens
}

// mayRead reports whether the next step may ask the reader for more, which can block, or be needless.
func (s *Scanner) mayRead() bool {
	if !s.walking {
		return s.Window.Streams()
	}
	cursor, r := s.layer.walker.Cursor, s.layer.region
	return !s.Window.Holds(cursor) || r != nil && s.Window.Streams() && !r.holds(cursor)
}

// beginToken chooses the gear for the next token, and reports whether there is one.
func (s *Scanner) beginToken() bool {
	l := s.layer
	if s.resume.State != nil {
		s.tabulate()
		return true
	}
	text := l.from(s.pos)
	if len(text) == 0 {
		if l.region == nil || l.region.by == nil {
			return false
		}
		s.leave(l.region.by)
		return true
	}
	first := text[0]
	open := s.machine.Open() != nil
	if l.balancedTo != nil && !open && s.leaveIfBalanced() {
		return true
	}
	if s.pos >= s.handBack && !s.machine.Waiting() && !s.engine.Tuning.TabulateOnly && (!open || s.machine.Mode().Reads == 0) {
		if !open && s.isBetweenRules(first) {
			return s.otherwise(s.pos + 1)
		}
		if l.table == nil {
			l.table = s.engine.Table(l.program)
		}
		if s.walking = l.walker.Start(l.table, s.machine, s.pos, first); s.walking {
			if !s.Window.Reads() {
				s.walk()
			}
			return true
		}
	}
	if open {
		s.continueToken()
		return true
	}
	// Up to where the table may start again, nothing above can give another answer.
	for s.tabulate(); s.pos < s.handBack && s.layer == l && l.region == nil && !s.Window.Reads() && len(s.tokens) < s.quota; {
		s.tabulate()
	}
	return true
}

// Effort counts work, so that tests can do without a clock.
type Effort struct {
	yang.Effort
	Tabulated int // tokens made by the tabulating gear
	Singly    int // outputs of the table that its own loop could not take
}

// Effort returns the work of all this scanner's scans.
func (s *Scanner) Effort() Effort {
	e := Effort{Tabulated: s.tabulated, Singly: s.singly}
	for _, l := range s.layers {
		w := l.walker.Effort
		e.Steps, e.Walked, e.Filled = e.Steps+w.Steps+l.reps.Steps+l.finder.Steps, e.Walked+w.Walked, e.Filled+w.Filled
	}
	return e
}
