// Package automaton turns a mode's patterns into a whole first-longest-match DFA
// (Noll), minimises it, and analyses how far it looks ahead (Yang) and which of
// its states need tabulating (Reps).
//
// That takes longer than scanning megabytes does, so it serves the tools that
// explain a grammar. Scans use the lazy automata of package dfa.
package automaton

import (
	"math"

	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// EndOfInput is the character that follows the text.
const EndOfInput rune = -1

// A Rule is one of the patterns that compete for a token.
type Rule struct {
	Pattern     *pattern.Expr
	Conditional bool   // a match may yet be turned down
	Contexts    uint64 // a bit for each context in which it takes part
	Preferred   bool   // once it has matched, only such rules go on

	ignoresCuts bool
}

// NoCut is the Cut of a state that is not a cutoff state.
const NoCut = nfa.NoCut

// A State is a state of the DFA. The dead state is nil.
type State struct {
	ID      int   // its index in States
	Accepts []int // the rules that match here, earliest first, through the first unconditional one
	Cut     int   // the rule whose cut was passed last
	Final   bool  // some token can end here whatever follows, so the scanner never backs up past it

	// Tabulated says that the state is in Reps' Tab: a search from here can fail after any distance.
	Tabulated bool

	certain bool     // an unconditional rule accepts here, so Cut matters only to later states
	threads []int32  // NFA nodes, ascending
	next    []*State // by class
}

// An Automaton is immutable.
type Automaton struct {
	States   []*State // all live states, the start states first
	Alphabet *Alphabet

	starts []*State // by context, then by whether a line starts
	work   int
}

// The budget of a whole DFA. Work is counted in NFA nodes visited and
// transitions made, and grows with the NFA so that compiling stays linear.
const (
	MaxStates   = 20_000
	baseWork    = 1_200_000
	workPerNode = 200
	maxWork     = 20_000_000
)

// New builds the automaton for rules in so many contexts. values, which may be
// nil, holds the captured text that the patterns read.
func New(rules []Rule, contexts int, values *pattern.Values) *Automaton {
	if values == nil {
		values = new(pattern.Values)
	}
	s := newSubsets(rules, values)
	a := &Automaton{Alphabet: s.alphabet}
	for context := range contexts {
		a.starts = append(a.starts, s.start(context, false), s.start(context, true))
	}
	states := s.explore()
	if a.work = s.closure.Work; states != nil {
		a.States = minimise(states, a.starts)
		a.markTabulated()
	}
	return a
}

// Condition returns the rules of an automaton that looks for one pattern.
func Condition(e *pattern.Expr) []Rule {
	return []Rule{{Pattern: e, Contexts: math.MaxUint64, ignoresCuts: true}}
}

// TooLarge reports whether New gave up. Only Work may then be called.
func (a *Automaton) TooLarge() bool { return a.States == nil }

// Work returns how much of its budget New spent, also if it gave up.
func (a *Automaton) Work() int { return a.work }

// Start returns the state in which a search begins. It is never nil.
func (a *Automaton) Start(context int, lineStart bool) *State {
	if lineStart {
		return a.starts[2*context+1]
	}
	return a.starts[2*context]
}

// Step returns the state after a character or EndOfInput.
func (a *Automaton) Step(from *State, r rune) *State { return a.Next(from, a.Alphabet.Class(r)) }

// Next returns the state after any character of a class.
func (a *Automaton) Next(from *State, class int) *State { return from.next[class] }
