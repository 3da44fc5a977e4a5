package lexer

// This file splits DFA states into the states of a suffix automaton and
// completes their transitions (Yang, "On the look-ahead problem", sections 3
// to 6, and "Mealy machines", section 4).
//
// A DFA state does not say what to do if the search fails; that depends on the
// suffix read since the last match. So a node also holds the result of having
// backed up already: the tokens that the suffix gives, and the node that it ends
// in. Suffixes with the same result share a node, as in Yang's weak suffix
// automaton, except that their lengths have to agree too.

import (
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// The budget for splitting. Past any of these the result of backing up is
// lost, and the tabulating scanner takes over if it comes to that.
const (
	maxSuffixBytes   = 24
	maxPendingTokens = 8
	maxCandidates    = 16 // rules that accept in one state
	maxFallbacks     = 4  // those and shorter matches that the next character leaves open
	maxCapturedBytes = 48 // of a token whose text is needed
	maxNodeSteps     = 32 // for one character: fallbacks have fallbacks of their own
)

// A node is a state of the suffix automaton. Nodes are interned.
type node struct {
	view  *view
	state State
	at    *automaton.State // nil once the DFA is stuck and only conditions remain

	fallbacks [maxFallbacks]*fallback // for shorter tokens, the best first
	ahead     int                     // how far past here the token already depends

	fresh    bool   // no character of the token has been read
	detour   bool   // an else led to this mode
	text     string // of the token, while a rule that captures can still match
	textLost bool
}

// A fallback is what happens if all better matches fail. Fallbacks are interned.
type fallback struct {
	tokens emissions // its own, then those that the suffix has completed
	then   *node     // nil if lost
	guard
}

// An emission is a token. Its offsets count from just after the last byte read.
// It has no padding, so that a list of them hashes as one block.
type emission struct {
	shape          *Shape
	end, lookahead int16
	later          int32 // in the table: how many tokens of the same transition follow
}

type emissions struct {
	list  [maxPendingTokens]emission
	count int
}

// then appends the tokens that the next width bytes complete, and reports whether they fit.
func (e *emissions) then(width int, later emissions) bool {
	for i := range e.list[:e.count] {
		e.list[i].end -= int16(width)
		e.list[i].lookahead -= int16(width)
	}
	if e.count+later.count > len(e.list) {
		return false
	}
	e.count += copy(e.list[e.count:], later.list[:later.count])
	return true
}

// A splitter makes nodes as they are needed.
type splitter struct {
	glossary
	nodes     interner[node]
	fallbacks interner[fallback]
	fuel      int
	spare     [maxNodeSteps][]fallback // a list for each level of fuel, since steps nest
}

// startNode returns the node in which a token begins.
func (s *splitter) startNode(state State, detour bool) *node {
	v := s.viewOf(state)
	return s.nodes.of(node{view: v, state: state, at: v.start(state), fresh: true, detour: detour})
}

// step is the completed transition on c, whose reach counts from its own start.
// The node is nil if the transition does not fit the table.
func (s *splitter) step(from *node, c char) (emissions, *node) {
	if s.fuel--; s.fuel < 0 {
		return emissions{}, nil
	}
	if from.fresh && c.r == automaton.EndOfInput {
		return emissions{}, from // no token is empty
	}
	to := s.read(from, c)
	if to.at != nil && to.at.Final {
		return emissions{}, s.nodes.of(to)
	}
	spare := &s.spare[s.fuel]
	*spare = s.openFallbacks((*spare)[:0], from, c)
	open := *spare
	switch {
	case to.at != nil:
	case len(open) == 0 && from.fresh:
		open = append(open, s.tokenEnding(&to, unmatched))
	case len(open) == 0:
		return emissions{}, nil
	case open[0].certain():
		// The search has ended only now, so the first token depends on all that it read.
		best := open[0]
		best.tokens.list[0].lookahead = int16(to.ahead)
		if best.tokens.count == 0 {
			best.tokens = emissions{}
		}
		return best.tokens, best.then
	}
	for i, f := range open[:min(len(open), maxFallbacks)] {
		if to.fallbacks[i] = s.fallbacks.of(f); !f.certain() {
			s.weigh(f.checking)
		}
	}
	return emissions{}, s.nodes.of(to)
}

// read moves the DFA, and forgets whatever can no longer matter, so that more nodes are equal.
func (s *splitter) read(from *node, c char) node {
	to := node{view: from.view, detour: from.detour, ahead: max(from.ahead, c.reach) - c.width}
	to.state = s.lexer.at(from.state, pattern.EndsLine(c.r))
	var alive automaton.Marks
	if from.at != nil {
		to.at = from.view.tokens.Step(from.at, c.r)
	}
	if to.at != nil {
		alive = to.at.Marks
		s.weigh(to.at)
	}
	if alive&grammar.Trivia == 0 {
		to.state.context = 0
	}
	if alive&grammar.Capturing != 0 {
		if to.textLost = from.textLost || len(from.text) >= maxCapturedBytes; !to.textLost {
			to.text = from.text + string(c.r)
		}
	}
	return to
}

// weigh counts a state that a node keeps alive. That of a lazy automaton can be large.
func (s *splitter) weigh(at *automaton.State) { s.weight += at.Bytes() / rowBytes }

// openFallbacks appends the ways for the token to end at n or earlier, with c fed to each. They
// come best first, without those that c rules out, and through the first that is certain.
func (s *splitter) openFallbacks(open []fallback, n *node, c char) []fallback {
	if n.fresh {
		if next, ok := n.view.mode.otherwise(n.state); ok {
			open = append(open, s.feed(fallback{then: s.startNode(next, true)}, c))
		}
		return open
	}
	if n.at != nil {
		for i, rule := range n.at.Accepts {
			if i == maxCandidates {
				return append(open, fallback{})
			}
			if guard := n.guardOf(rule); guard.check(c) {
				f := s.tokenEnding(n, outcome{rule: rule})
				f.guard = guard
				if open = append(open, s.feed(f, c)); guard.certain() {
					return open
				}
			}
		}
		if n.at.Cut != automaton.NoCut {
			return append(open, s.feed(s.tokenEnding(n, outcome{n.at.Cut, unfinished}), c))
		}
	}
	for i := 0; i < maxFallbacks && n.fallbacks[i] != nil; i++ {
		if f := *n.fallbacks[i]; f.check(c) {
			if open = append(open, s.feed(f, c)); f.certain() {
				break
			}
		}
	}
	return open
}

// tokenEnding returns the fallback for a token that ends at n.
func (s *splitter) tokenEnding(n *node, o outcome) (f fallback) {
	v := n.view
	e := ending{outcome: o, state: n.state, endsLine: !n.state.midLine}
	if v.captures(o) {
		if e.text = n.text; n.textLost {
			return f
		}
	}
	if n.at != nil && !n.detour {
		e.accepting = v.accepting(n.at)
	}
	shape := s.shapeOf(v, e)
	if shape.Next.host != n.state.host {
		return f // the suffix would have to be read in another region
	}
	f.tokens.list[0], f.tokens.count = emission{shape: shape}, 1
	f.then = s.startNode(shape.Next, false)
	return f
}

// feed adds c to a fallback's suffix.
func (s *splitter) feed(f fallback, c char) fallback {
	if f.then == nil {
		return f
	}
	var later emissions
	later, f.then = s.step(f.then, c)
	if f.then == nil || !f.tokens.then(c.width, later) || f.tokens.list[0].end < -maxSuffixBytes {
		return fallback{guard: f.guard}
	}
	return f
}

// A guard is a rule's condition while it is undecided. The zero guard holds.
type guard struct {
	condition *automaton.Automaton
	checking  *automaton.State
	negated   bool
}

// guardOf returns the guard of a rule's match that ends at n.
func (n *node) guardOf(rule int) guard {
	build := n.view.conditions[rule]
	if build == nil {
		return guard{}
	}
	condition := build()
	return guard{condition, condition.Start(0, !n.state.midLine), n.view.mode.Rules[rule].NotFollowedBy}
}

func (g *guard) certain() bool { return g.condition == nil }

// check feeds c to the condition, and reports whether it may still hold.
func (g *guard) check(c char) bool {
	if g.certain() {
		return true
	}
	if !g.checking.Final {
		g.checking = g.condition.Step(g.checking, c.r)
	}
	if g.checking != nil && !g.checking.Final {
		return true
	}
	holds := (g.checking != nil) != g.negated
	*g = guard{}
	return holds
}
