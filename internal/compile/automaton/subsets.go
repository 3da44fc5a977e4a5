package automaton

import (
	"encoding/binary"
	"slices"

	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// subsets is the subset construction: a DFA state is a set of NFA threads, and the last cut passed.
type subsets struct {
	nfa      nfa.NFA
	closure  nfa.Closure
	rules    []Rule
	alphabet *Alphabet
	setOf    []int32 // for each of the NFA's sets, its number in the alphabet

	known map[string]*State
	order []*State
	key   []byte
}

func newSubsets(rules []Rule, values *pattern.Values) *subsets {
	s := &subsets{rules: rules, known: map[string]*State{}}
	for _, rule := range rules {
		s.nfa.Add(rule.Pattern, values, rule.ignoresCuts)
	}
	distinct, numbers := []*pattern.Set{lineEnds}, map[string]int32{lineEnds.Key: 0}
	for _, set := range s.nfa.Sets {
		number, ok := numbers[set.Key]
		if !ok {
			number, distinct = int32(len(distinct)), append(distinct, set)
			numbers[set.Key] = number
		}
		s.setOf = append(s.setOf, number)
	}
	s.alphabet = newAlphabet(distinct)
	return s
}

func (s *subsets) start(context int, lineStart bool) *State {
	c := &s.closure
	for i, rule := range s.rules {
		if rule.Contexts&(1<<context) != 0 {
			c.Pending = append(c.Pending, s.nfa.Starts[i])
		}
	}
	c.Run(&s.nfa, nfa.Place{LineStart: lineStart})
	return s.intern(c.Cut)
}

// step computes one transition.
func (s *subsets) step(from *State, class int) *State {
	c, atEnd, members, moved := &s.closure, class == s.alphabet.End(), s.alphabet.members[class], false
	for _, id := range from.threads {
		switch n := s.nfa.Nodes[id]; {
		case n.Kind == nfa.Char && members.has(s.setOf[n.Arg]), n.Kind == nfa.EndOfInput && atEnd:
			c.Pending, moved = append(c.Pending, n.Next), true
		case n.Kind == nfa.Accept && atEnd:
			// The end of input has no width, so these matches are as long as the new ones.
			c.Pending = append(c.Pending, id)
		}
	}
	c.Work += len(from.threads) / 4
	if !moved {
		c.Pending = c.Pending[:0]
		return nil
	}
	c.Run(&s.nfa, nfa.Place{LineStart: s.alphabet.newline[class], EndOfInput: atEnd})
	switch {
	case s.keepPreferred():
		return s.intern(NoCut)
	case c.Cut != NoCut: // it counts even if no thread outlives it
		return s.intern(c.Cut)
	case len(c.Threads) == 0:
		return nil
	}
	return s.intern(from.Cut)
}

// keepPreferred stops the other rules' threads if a preferred one has matched.
func (s *subsets) keepPreferred() bool {
	c, nodes := &s.closure, s.nfa.Nodes
	if !slices.ContainsFunc(c.Threads, func(id int32) bool { return nodes[id].Kind == nfa.Accept && s.rules[nodes[id].Rule].Preferred }) {
		return false
	}
	c.Threads = slices.DeleteFunc(c.Threads, func(id int32) bool { return !s.rules[nodes[id].Rule].Preferred })
	return true
}

// intern returns the state for the closure's threads.
func (s *subsets) intern(cut int) *State {
	s.key = binary.AppendVarint(s.key[:0], int64(cut))
	for _, id := range s.closure.Threads {
		s.key = binary.AppendUvarint(s.key, uint64(id))
	}
	if state := s.known[string(s.key)]; state != nil {
		return state
	}
	state := &State{Cut: cut, threads: slices.Clone(s.closure.Threads)}
	for _, id := range state.threads {
		if n := s.nfa.Nodes[id]; n.Kind == nfa.Accept && !state.certain {
			state.Accepts, state.certain = append(state.Accepts, int(n.Rule)), !s.rules[n.Rule].Conditional
		}
	}
	state.Final = state.certain || cut != NoCut
	s.known[string(s.key)], s.order = state, append(s.order, state)
	return state
}

// explore makes every state's row, and returns the states, or nil if they exceed the budget.
func (s *subsets) explore() []*State {
	budget := min(baseWork+workPerNode*len(s.nfa.Nodes), maxWork)
	var groups classGroups
	for i := 0; i < len(s.order); i++ {
		state := s.order[i]
		row := make([]*State, s.alphabet.Size())
		for class, like := range groups.of(s, state) {
			if like == class {
				row[class] = s.step(state, class)
			} else {
				row[class] = row[like]
			}
			if s.closure.Work > budget || len(s.order) > MaxStates {
				return nil
			}
		}
		s.closure.Work += len(row)
		state.ID, state.next = i, row
	}
	return s.order
}

// classGroups finds the classes that one state's threads treat alike. Most states tell few apart.
type classGroups struct{ like, split []int }

// mostGroupedThreads is where grouping stops paying for itself.
const mostGroupedThreads = 32

// of returns, for each class, the first class of its group.
func (g *classGroups) of(s *subsets, state *State) []int {
	size := s.alphabet.Size()
	g.like, g.split = slices.Grow(g.like[:0], size)[:size], slices.Grow(g.split[:0], 2*size)[:2*size]
	for class := range g.like {
		if g.like[class] = 0; len(state.threads) > mostGroupedThreads || class == s.alphabet.End() {
			g.like[class] = class
		}
	}
	if len(state.threads) <= mostGroupedThreads {
		g.refine(s.alphabet, 0) // line ends
		for _, id := range state.threads {
			if n := s.nfa.Nodes[id]; n.Kind == nfa.Char {
				g.refine(s.alphabet, s.setOf[n.Arg])
			}
		}
	}
	return g.like
}

// refine splits each group into the classes in a set and those outside it.
func (g *classGroups) refine(alphabet *Alphabet, set int32) {
	clear(g.split)
	for class, members := range alphabet.members {
		half := 2 * g.like[class]
		if members.has(set) {
			half++
		}
		if g.split[half] == 0 {
			g.split[half] = class + 1
		}
		g.like[class] = g.split[half] - 1
	}
}
