package dfa

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
)

// A minimal is a whole, minimal DFA in the form of a lazy one.
type minimal struct {
	whole  *automaton.Automaton
	states []State
}

// MinimalStart is Start for the minimal DFA, or for the lazy one if that is too
// large or reads captured text. It is slow to build, but where many searches fail
// over one place in equivalent states, it lets them share what they found.
func (a *Automaton) MinimalStart(context uint8, lineStart bool) *State {
	a.minimalOnce.Do(a.minimise)
	if a.minimal == nil {
		return a.Start(context, lineStart)
	}
	return &a.minimal.states[a.minimal.whole.Start(int(context), lineStart).ID]
}

func (a *Automaton) minimise() {
	c, rules := a.cache, make([]*Rule, len(a.written))
	c.lock.Lock()
	for i, written := range a.written {
		rules[i] = c.rule(written, a.values)
	}
	c.lock.Unlock()
	key := c.key
	for _, rule := range rules {
		if key = key.Then(rule.key); rule.delimited {
			return
		}
	}
	whole := automaton.New((&grammar.Mode{Rules: a.written}).AutomatonRules(), c.contexts, nil)
	if whole.TooLarge() {
		return
	}
	a.minimal = &minimal{whole, make([]State, len(whole.States))}
	for id, from := range whole.States {
		s := &a.minimal.states[id]
		s.Final, s.Tabulated, s.Key, s.cache, s.minimal = from.Final, from.Tabulated, key.number(id), c, &minimalState{a.minimal, from}
		for _, rule := range from.Accepts {
			s.Accepts = append(s.Accepts, rules[rule])
		}
		if from.Cut != automaton.NoCut {
			s.Cut = rules[from.Cut]
		}
	}
}

type minimalState struct {
	of    *minimal
	whole *automaton.State
}

func (s *minimalState) step(char rune) (on ascii.Set, to *State) {
	m, from := s.of, s.whole
	next := m.whole.Step(from, char)
	for other := range rune(utf8.RuneSelf) {
		if uint32(char) < utf8.RuneSelf && m.whole.Step(from, other) == next {
			on = on.Or(ascii.Range(other, other))
		}
	}
	if next == nil {
		return on, nil
	}
	return on, &m.states[next.ID]
}
