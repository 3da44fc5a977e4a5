// Package automaton turns a mode's patterns into a first-longest-match DFA
// (Noll), minimises it, and analyses how far it looks ahead (Yang) and which of
// its states need tabulating (Reps).
//
// There is one subset construction, and it makes one row of transitions at a
// time. New runs it to the end and minimises the result. If that takes more than
// its budget, the automaton is left lazy: rows are made as a text needs them and
// kept in a cache of bounded size, which is Noll's NFA method. NewLazy starts so.
package automaton

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// EndOfInput is the character that follows the text.
const EndOfInput rune = -1

// A Rule is one of the patterns that compete for a token.
type Rule struct {
	Pattern     *pattern.Expr
	Conditional bool   // a match may yet be turned down
	Contexts    uint64 // a bit for each context in which it takes part
	Marks       Marks

	ignoresCuts bool
}

// Marks are bits that mean something to the caller alone.
type Marks uint8

// NoCut is the Cut of a state that is not a cutoff state.
const NoCut = -1

// A State is a state of the DFA. The dead state is nil.
type State struct {
	ID      int   // its index in States; 0 and meaningless in a lazy automaton
	Accepts []int // the rules that match here, earliest first, through the first unconditional one
	Cut     int   // the rule whose cut was passed last
	Final   bool  // some token can end here whatever follows, so the scanner never backs up past it
	Marks   Marks // of the rules that can still make the token

	// Tabulated says that the state is in Reps' Tab: a search from here can fail after any distance.
	Tabulated bool
	// Key is equal for equal states of one automaton, also after a lazy one has emptied its cache.
	Key Fingerprint

	certain bool     // an unconditional rule accepts here, so Cut matters only to later states
	threads []int32  // NFA nodes, ascending
	next    []*State // by class, in a whole DFA

	cached atomic.Pointer[lazyRow] // in a lazy one; nil until it is needed
}

// A lazyRow has the transitions that are known so far, by class. Reading it takes no lock.
type lazyRow []atomic.Pointer[State]

// A Fingerprint is a hash with 128 bits and seeds that no grammar can know, so it does not collide in practice.
type Fingerprint [2]uint64

// Bytes returns roughly the memory that holding on to the state keeps in use, beside its automaton's.
func (s *State) Bytes() int { return 4 * len(s.threads) }

// An Automaton is safe for concurrent use.
type Automaton struct {
	States   []*State // all live states, the start states first; nil if the automaton is lazy
	Alphabet *Alphabet

	starts []*State // by context, then by whether a line starts
	work   int

	lock    sync.Mutex // guards subsets, and changes to lazy rows
	subsets *subsets   // nil unless the automaton is lazy
}

// The budget of a whole DFA. Work is counted in NFA nodes visited and
// transitions made, and grows with the NFA so that compiling stays linear.
const (
	MaxStates   = 20_000
	baseWork    = 400_000
	workPerNode = 200
	maxWork     = 20_000_000
)

// New builds the automaton for rules in so many contexts. values, which may be
// nil, holds the captured text that the patterns read.
func New(rules []Rule, contexts int, values *pattern.Values) *Automaton {
	a := NewLazy(rules, contexts, values)
	states := a.subsets.explore()
	if a.work = a.subsets.work; states != nil {
		a.States = minimise(states, a.starts)
		a.subsets = nil
		a.markTabulated()
	}
	return a
}

// NewLazy is New for an automaton that is built only as far as it is used.
func NewLazy(rules []Rule, contexts int, values *pattern.Values) *Automaton {
	nfa := newNFA(rules, values)
	a := &Automaton{Alphabet: newAlphabet(nfa.sets)}
	a.subsets = newSubsets(nfa, rules, a.Alphabet)
	for context := range contexts {
		a.starts = append(a.starts, a.subsets.start(context, false), a.subsets.start(context, true))
	}
	return a
}

// Condition returns the rules of an automaton that looks for one pattern.
func Condition(e *pattern.Expr) []Rule {
	return []Rule{{Pattern: e, Contexts: math.MaxUint64, ignoresCuts: true}}
}

// Lazy reports whether the automaton's states are made as they are needed.
func (a *Automaton) Lazy() bool { return a.subsets != nil }

// Overflowed reports whether a lazy automaton has ever emptied its cache.
func (a *Automaton) Overflowed() bool { return a.subsets != nil && a.subsets.overflowed.Load() }

// Work returns how much of its budget New spent, also if it gave up.
func (a *Automaton) Work() int { return a.work }

// Start returns the state in which a search begins. It is never nil.
func (a *Automaton) Start(context int, lineStart bool) *State {
	if lineStart {
		return a.starts[2*context+1]
	}
	return a.starts[2*context]
}

// State returns the state with this ID.
func (a *Automaton) State(id int) *State { return a.States[id] }

// Step returns the state after a character or EndOfInput.
func (a *Automaton) Step(from *State, r rune) *State { return a.Next(from, a.Alphabet.Class(r)) }

// Next returns the state after any character of a class.
func (a *Automaton) Next(from *State, class int) *State {
	if a.subsets == nil {
		return from.next[class]
	}
	return a.lazyNext(from, class)
}

func (a *Automaton) lazyNext(from *State, class int) *State {
	var to *State
	if row := from.cached.Load(); row != nil {
		to = (*row)[class].Load()
	}
	if to == nil {
		a.lock.Lock()
		defer a.lock.Unlock()
		to = a.subsets.cacheStep(from, class)
	}
	if to == dead {
		return nil
	}
	return to
}
