// Package dfa builds a grammar's DFAs while a text is scanned, one transition at
// a time, and keeps them in a cache of bounded size. That is Noll's NFA method.
//
// It works on two levels. Each rule has a DFA of its own, by the subset
// construction (rule.go). A State is the list of those that are still alive, so
// a new one costs a few look-ups and no closure. Modes and contexts that share
// rules share their states as soon as the other rules have died.
//
// Everything here is safe for concurrent use. A known transition takes no lock.
package dfa

import (
	"sync/atomic"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
)

// A State is a state of a first-longest-match DFA. The dead state is nil.
type State struct {
	edges atomic.Pointer[Edge] // a list, the oldest first
	index atomic.Pointer[Index]
	uses  atomic.Int32

	// Final says that some token can end here whatever follows, so a search never backs up past it.
	Final bool
	// Tabulated says that the state may be in Reps' Tab: a search from here can fail after any distance.
	Tabulated bool
	// Trivia says that a rule of that sort can still make the token.
	Trivia bool
	// Blind says that the search has come to captured text, in an automaton that was given none. It must not go on.
	Blind bool
	// Unsettled says that what follows matters: some rule can take another character, or the first that matches has a condition.
	Unsettled bool
	// Captures says that a rule that is alive has a capture.
	Captures bool
	// readsEnd says that a rule that is alive can match the end of input next.
	readsEnd bool
	// Number, unless it is 0, finds the state again for good. It is for those from which a search can resume.
	Number uint16

	Accepts []*Rule // the rules that match here, earliest first, through the first unconditional one
	Cut     *Rule   // the rule whose cut was passed last

	// Key is equal for equal states, also after the cache has started again.
	Key Key

	cache   *Cache
	alive   []*ruleState  // earliest first
	minimal *minimalState // in place of those, in a minimal automaton
}

func (s *State) key() Key { return s.Key }

// Decided reports whether the token reaches this far and is of one rule, whatever follows.
func (s *State) Decided() bool {
	return s.Final && len(s.alive) == 1 && (s.Cut == nil || s.Cut == s.alive[0].rule) && !s.alive[0].rule.Pattern.Divides
}

// RuleAtEnd returns the rule that matches if the text ends here, or nil, unless it takes a search to tell.
func (s *State) RuleAtEnd() (_ *Rule, known bool) {
	if len(s.Accepts) == 0 {
		return nil, !s.readsEnd
	}
	return s.Accepts[0], !s.readsEnd && s.Accepts[0].Condition == nil
}

// Likeliest returns one of the rules that are alive: that whose cut was
// passed last, or else the earliest with no condition, or else the earliest.
func (s *State) Likeliest() *Rule {
	likeliest := s.alive[0].rule
	for _, alive := range s.alive {
		if s.Cut != nil && alive.rule.key == s.Cut.key {
			return alive.rule
		}
		if likeliest.Condition != nil && alive.rule.Condition == nil {
			likeliest = alive.rule
		}
	}
	return likeliest
}

// An Edge is a transition, on some ASCII characters or on one other symbol.
type Edge struct {
	On ascii.Set
	To *State

	next   atomic.Pointer[Edge]
	symbol Symbol
}

// An Index finds a state's transitions on ASCII with one load each. A state gets one when it has been used often.
type Index struct {
	State *State // nil for the dead state
	Final bool
	// Quiet says that a search has nothing to do here but to note a match, or to tabulate.
	Quiet bool
	// Idle says that there is no match to note either, nor a Run.
	Idle bool
	// Run is what leads back to the state, if that has no match and is likely to last, as the rest of a line does.
	Run ascii.Set

	next [utf8.RuneSelf]atomic.Pointer[Index]
}

var deadIndex = new(Index)

// usesToIndex is how often a state has to be used to be worth a kilobyte.
const usesToIndex = 64

// Index returns the state's index, or nil.
func (s *State) Index() *Index { return s.index.Load() }

// Next returns the index of the state after an ASCII character, or nil if that is not known yet.
func (x *Index) Next(b byte) *Index { return x.next[b].Load() }

// Next returns the state after an ASCII character.
func (s *State) Next(b byte) *State {
	if index := s.Index(); index != nil {
		if next := index.Next(b); next != nil {
			return next.State
		}
	}
	return s.learn(b)
}

func (s *State) learn(b byte) *State {
	next := s.Step(rune(b)).To
	switch index := s.Index(); {
	case index == nil:
		if s.uses.Add(1) == usesToIndex {
			s.cache.addIndex(s)
		}
	case next == nil:
		index.next[b].Store(deadIndex)
	default:
		index.next[b].Store(next.Index())
	}
	return next
}

// Step returns the transition on any character, or on automaton.EndOfInput.
// Unlike Next, it spends no memory on finding it sooner next time.
func (s *State) Step(r rune) *Edge {
	e, symbol := s.edges.Load(), Symbol(r)
	if uint32(r) < utf8.RuneSelf {
		for e != nil && !e.On.Has(byte(r)) {
			e = e.next.Load()
		}
	} else {
		for symbol = s.symbolOf(r); e != nil && e.symbol != symbol; {
			e = e.next.Load()
		}
	}
	if e == nil {
		e = s.cache.addEdge(s, r, symbol)
	}
	return e
}

// symbolOf also tells apart the characters of captured text, which the alphabet cannot know.
func (s *State) symbolOf(r rune) Symbol {
	for _, alive := range s.alive {
		if alive.rule.delimits(r) {
			return -Symbol(r)
		}
	}
	return s.cache.Alphabet.Symbol(r)
}
