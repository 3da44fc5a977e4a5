package automaton

import (
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"slices"
	"sync/atomic"
)

// subsets is the subset construction: a DFA state is a set of NFA threads, and the last cut passed.
type subsets struct {
	closure
	nfa      *nfa
	rules    []Rule
	alphabet *Alphabet

	known  map[string]*State
	order  []*State
	filled []*State // the states that have a row
	bytes  int      // held by the cache
	key    []byte

	overflowed atomic.Bool
}

// maxCacheBytes bounds what a lazy automaton remembers. Past it the cache starts again.
const maxCacheBytes = 2 << 20

func newSubsets(n *nfa, rules []Rule, alphabet *Alphabet) *subsets {
	return &subsets{
		closure: closure{nodes: n.nodes, visited: make([]uint32, len(n.nodes))},
		nfa:     n, rules: rules, alphabet: alphabet, known: map[string]*State{},
	}
}

func (s *subsets) start(context int, lineStart bool) *State {
	for i, rule := range s.rules {
		if rule.Contexts&(1<<context) != 0 {
			s.pending = append(s.pending, s.nfa.starts[i])
		}
	}
	s.run(place{lineStart: lineStart})
	return s.intern(s.cut)
}

// step computes one transition.
func (s *subsets) step(from *State, class int) *State {
	atEnd, members, moved := class == s.alphabet.End(), s.alphabet.members[class], false
	for _, id := range from.threads {
		switch n := s.nodes[id]; {
		case n.kind == charNode && members.has(n.arg), n.kind == endOfInputNode && atEnd:
			s.pending, moved = append(s.pending, n.next), true
		case n.kind == acceptNode && atEnd:
			// The end of input has no width, so these matches are as long as the new ones.
			s.pending = append(s.pending, id)
		}
	}
	s.work += len(from.threads) / 4
	if !moved {
		s.pending = s.pending[:0]
		return nil
	}
	s.run(place{lineStart: s.alphabet.newline[class], endOfInput: atEnd})
	switch {
	case s.cut != NoCut: // it counts even if no thread outlives it
		return s.intern(s.cut)
	case len(s.threads) == 0:
		return nil
	}
	return s.intern(from.Cut)
}

var seeds = [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}

// intern returns the state for the closure's threads.
func (s *subsets) intern(cut int) *State {
	s.key = binary.AppendVarint(s.key[:0], int64(cut))
	for _, id := range s.threads {
		s.key = binary.AppendUvarint(s.key, uint64(id))
	}
	if state := s.known[string(s.key)]; state != nil {
		return state
	}
	state := &State{Cut: cut, Key: Fingerprint{maphash.Bytes(seeds[0], s.key), maphash.Bytes(seeds[1], s.key)}, threads: slices.Clone(s.threads)}
	s.describe(state)
	s.known[string(s.key)], s.order = state, append(s.order, state)
	const stateBytes = 200
	s.bytes += stateBytes + len(s.key) + state.Bytes()
	return state
}

func (s *subsets) describe(state *State) {
	for _, id := range state.threads {
		n := s.nodes[id]
		state.Marks |= s.rules[n.rule].Marks
		if n.kind == acceptNode && !state.Final {
			state.Accepts = append(state.Accepts, int(n.rule))
			state.Final = !s.rules[n.rule].Conditional
		}
	}
	if state.certain = state.Final; state.Cut != NoCut {
		state.Final = true
		state.Marks |= s.rules[state.Cut].Marks
	}
	state.Tabulated = !state.Final // until an analysis knows better
}

// explore makes every state's row, and returns the states, or nil if they exceed the budget.
func (s *subsets) explore() []*State {
	budget := min(baseWork+workPerNode*len(s.nodes), maxWork)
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
			if s.work > budget || len(s.order) > MaxStates {
				s.forget()
				return nil
			}
		}
		s.work += len(row)
		state.ID, state.next, s.filled = i, row, append(s.filled, state)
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
			if n := s.nodes[id]; n.kind == charNode {
				g.refine(s.alphabet, n.arg)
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

// dead stands in a lazy row for a transition that is known to lead nowhere.
var dead = new(State)

// cacheStep computes one transition of a lazy automaton, and keeps it.
func (s *subsets) cacheStep(from *State, class int) *State {
	if s.bytes > maxCacheBytes {
		s.forget()
		s.overflowed.Store(true)
	}
	row := from.cached.Load()
	if row == nil {
		row, s.filled = new(make(lazyRow, s.alphabet.Size())), append(s.filled, from)
		from.cached.Store(row)
		s.bytes += 8 * len(*row)
	}
	to := cmp.Or(s.step(from, class), dead)
	(*row)[class].Store(to)
	return to
}

// forget empties the cache. States that a scanner still holds stay usable, since they have their threads.
func (s *subsets) forget() {
	for _, state := range s.filled {
		state.next = nil
		state.cached.Store(nil)
	}
	s.known, s.order, s.filled, s.bytes = map[string]*State{}, nil, nil, 0
}
