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
	"github.com/lexls/lexls/internal/automaton"
	"github.com/lexls/lexls/internal/grammar"
	"github.com/lexls/lexls/internal/pattern"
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
	// While its condition is undecided:
	condition *automaton.Automaton
	checking  *automaton.State
	negated   bool

	tokens emissions // its own, then those that the suffix has completed
	then   *node     // nil if lost
}

// An emission is a token. Its offsets count from just after the last byte read.
type emission struct {
	shape          *Shape
	end, lookahead int16
	more           bool // in the table: another token of the same transition follows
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
	open := s.advanceFallbacks(s.candidates(from), c)
	switch {
	case to.at != nil:
	case len(open) == 0 && from.fresh:
		open = []fallback{s.tokenEnding(&to, unmatched)}
	case len(open) == 0:
		return emissions{}, nil
	case open[0].condition == nil:
		// The search has ended only now, so the first token depends on all that it read.
		best := open[0]
		best.tokens.list[0].lookahead = int16(to.ahead)
		if best.tokens.count == 0 {
			best.tokens = emissions{}
		}
		return best.tokens, best.then
	}
	for i, f := range open[:min(len(open), maxFallbacks)] {
		to.fallbacks[i] = s.fallbacks.of(f)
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
		s.weight += to.at.Bytes() / rowBytes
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

// candidates lists the ways for the token to end here or earlier, the best first.
func (s *splitter) candidates(n *node) []fallback {
	var list []fallback
	if n.fresh {
		if next, ok := n.view.mode.otherwise(n.state); ok {
			list = append(list, fallback{then: s.startNode(next, true)})
		}
		return list
	}
	if n.at != nil {
		for _, rule := range n.at.Accepts[:min(len(n.at.Accepts), maxCandidates)] {
			list = append(list, s.tokenEnding(n, outcome{rule: rule}))
		}
		if len(n.at.Accepts) > maxCandidates {
			return append(list, fallback{})
		}
		if n.at.Cut != automaton.NoCut && (len(list) == 0 || list[len(list)-1].condition != nil) {
			list = append(list, s.tokenEnding(n, outcome{n.at.Cut, unfinished}))
		}
	}
	for _, f := range n.fallbacks {
		if f != nil {
			list = append(list, *f)
		}
	}
	return list
}

// tokenEnding returns the fallback for a token that ends at n.
func (s *splitter) tokenEnding(n *node, o outcome) (f fallback) {
	v := n.view
	if o.fault == noFault && v.conditions[o.rule] != nil {
		f.condition, f.negated = v.conditions[o.rule](), v.mode.Rules[o.rule].NotFollowedBy
		f.checking = f.condition.Start(0, !n.state.midLine)
	}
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

// advanceFallbacks feeds c to each fallback. It drops those whose condition
// fails, and all after the first that is certain.
func (s *splitter) advanceFallbacks(list []fallback, c char) []fallback {
	open := list[:0]
	for _, f := range list {
		if !f.check(c) {
			continue
		}
		if f.then != nil {
			var later emissions
			later, f.then = s.step(f.then, c)
			if f.then == nil || !f.tokens.then(c.width, later) || f.tokens.list[0].end < -maxSuffixBytes {
				f.tokens, f.then = emissions{}, nil
			}
		}
		if open = append(open, f); f.condition == nil {
			break
		}
	}
	return open
}

// check feeds c to the condition, and reports whether it may still hold.
func (f *fallback) check(c char) bool {
	if f.condition == nil {
		return true
	}
	if !f.checking.Final {
		f.checking = f.condition.Step(f.checking, c.r)
	}
	if f.checking != nil && !f.checking.Final {
		return true
	}
	holds := (f.checking != nil) != f.negated
	f.condition, f.checking, f.negated = nil, nil, false
	return holds
}
