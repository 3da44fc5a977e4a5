package yang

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
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/state"
)

// The budget for splitting. Past it, a fallback forgets what comes after its
// tokens, and the walk has to back up. Past maxSuffixBytes it forgets those too.
const (
	maxSuffixBytes    = 12
	plentyOfFallbacks = 600
	maxPendingTokens  = 3
	maxCandidates     = 16 // rules that accept in one state
	maxFallbacks      = 4  // those and shorter matches that the next character leaves open
	maxNodeSteps      = 16 // for one character: fallbacks have fallbacks of their own
)

// A node is a state of the suffix automaton.
type node struct {
	at        *dfa.State // nil once the DFA is stuck and only conditions remain
	mode      *state.Mode
	fallbacks fallbackID // for shorter tokens, the best first
	context   uint8      // that the token began in, while that can matter
	midLine   bool
	fresh     bool // no character of the token has been read
}

// A fallback is what happens if all better matches fail.
type fallback struct {
	outputs   outputList // its own token, then those that the suffix has completed
	condition *dfa.State // of the search for its rule's condition; nil once that holds
	then      nodeID     // 0 if forgotten
	next      fallbackID
	negated   bool
}

// These number the interned values. 0 is none.
type (
	nodeID     = uint32
	fallbackID = uint32
)

// A suffixAutomaton makes nodes as they are needed.
type suffixAutomaton struct {
	modes     []*dfa.Automaton // given no captured text
	nodes     interner[node]
	fallbacks interner[fallback]

	// Of the transition that is being computed.
	char    rune
	width   int16
	alike   ascii.Set // the characters that have done the same so far
	machine *state.Machine
	fuel    int
	open    [maxNodeSteps][]fallback // a list for each level of fuel, since steps nest
}

func (a *suffixAutomaton) size() int { return int(max(a.nodes.count, a.fallbacks.count)) }

func (a *suffixAutomaton) intern(n node) nodeID {
	hash := uint64(n.fallbacks)<<32 | uint64(n.mode.Index)<<16 | uint64(n.context)<<8 | bit(n.midLine)<<1 | bit(n.fresh)
	if n.at != nil {
		hash ^= n.at.Key.Hash()
	}
	return a.nodes.id(&n, mix(0, hash))
}

// start returns the node in which a token begins, or 0 if that already depends on captured text.
func (a *suffixAutomaton) start(mode *state.Mode, context uint8, midLine bool) nodeID {
	if a.modes == nil {
		a.modes = make([]*dfa.Automaton, len(mode.Program.Modes))
	}
	if a.modes[mode.Index] == nil {
		a.modes[mode.Index] = mode.Program.DFAs.Mode(mode.Mode, nil)
	}
	at := a.modes[mode.Index].Start(context, !midLine)
	if at.Blind {
		return 0
	}
	return a.intern(node{at: at, mode: mode, context: context, midLine: midLine, fresh: true})
}

// transition is the completed transition on a character or on the end of input,
// and on the ASCII characters that it returns. Without a node, the walk has to
// back up to the end of the outputs. Without those too, it is a misfit.
func (a *suffixAutomaton) transition(from nodeID, char rune, machine *state.Machine, outputs *outputList) (nodeID, ascii.Set) {
	a.char, a.width, a.alike, a.machine, a.fuel = char, int16(max(1, utf8.RuneLen(char))), ascii.All, machine, maxNodeSteps
	to := a.step(from, outputs)
	if a.machine = nil; char == automaton.EndOfInput {
		to = 0
	}
	outputs.foldElses(to != 0)
	return to, a.alike
}

func (a *suffixAutomaton) step(id nodeID, outputs *outputList) nodeID {
	from := a.nodes.value(id)
	if a.fuel--; a.fuel < 0 || from.fresh && a.char == automaton.EndOfInput { // no token is empty
		return 0
	}
	to := a.read(from)
	if to.at != nil && to.at.Blind {
		return 0
	}
	if to.at != nil && to.at.Final {
		return a.intern(to)
	}
	spare := &a.open[a.fuel]
	*spare = a.openFallbacks((*spare)[:0], from)
	open := *spare
	switch {
	case to.at != nil:
	case len(open) == 0 && from.fresh:
		open = append(open, fallback{})
		a.endToken(&open[0], &to, nil, state.NoMatch)
	case len(open) == 0:
		return 0
	case open[0].condition != nil && open[0].condition.Blind:
		return 0
	case open[0].condition == nil:
		// The search has ended only now, so the first token depends on all that it read.
		if *outputs = open[0].outputs; outputs.count > 0 {
			first := &outputs.items[0]
			if first.lookahead = 0; first.end == -1 && from.at != nil && from.at.Final && first.flags&isElse == 0 {
				first.shape = first.shape.WithAccepting(from.at.Number)
			}
		}
		return open[0].then
	}
	for i := min(len(open), maxFallbacks) - 1; i >= 0; i-- {
		f := &open[i]
		f.next = to.fallbacks
		hash := mix(f.outputs.hash(), uint64(f.then)<<32|uint64(f.next))
		if f.condition != nil {
			hash ^= f.condition.Key.Hash()
		}
		to.fallbacks = a.fallbacks.id(f, hash)
	}
	return a.intern(to)
}

// follow moves any DFA.
func (a *suffixAutomaton) follow(from *dfa.State) *dfa.State {
	edge := from.Step(a.char)
	a.alike = a.alike.And(edge.On)
	return edge.To
}

// read moves a node's DFA, and forgets whatever can no longer matter, so that more nodes are equal.
func (a *suffixAutomaton) read(from *node) node {
	to := node{mode: from.mode}
	if from.at != nil {
		to.at = a.follow(from.at)
	}
	if to.at != nil && to.at.Trivia {
		to.context = from.context
	}
	if from.mode.Program.TracksLines {
		to.midLine, a.alike = !pattern.EndsLine(a.char), a.alike.Like(byte(a.char), ascii.LineEnds)
	}
	return to
}

// openFallbacks appends the ways for the token to end at n or earlier, with the character fed to
// each. They come best first, without those that it rules out, and through the first that is certain.
func (a *suffixAutomaton) openFallbacks(open []fallback, n *node) []fallback {
	add := func(f fallback) *fallback {
		open = append(open, f)
		return &open[len(open)-1]
	}
	if n.fresh {
		if action := n.mode.Else; action != nil {
			f := add(fallback{})
			a.expect(f, pending{flags: isElse, from: uint16(n.mode.Index)}, a.machine.Foresee(n.mode, *action), n.context, n.midLine)
			a.feed(f)
		}
		return open
	}
	if n.at != nil {
		for i, rule := range n.at.Accepts {
			if i == maxCandidates {
				return append(open, fallback{})
			}
			var condition *dfa.State
			if rule.Condition != nil {
				var possible bool
				if condition, possible = a.check(rule.Condition.Start(0, !n.midLine), rule.NotFollowedBy); !possible {
					continue
				}
			}
			if len(rule.Others) > 0 {
				return append(open, fallback{}) // a node has room for one condition
			}
			f := add(fallback{condition: condition, negated: condition != nil && rule.NotFollowedBy})
			a.endToken(f, n, rule.Rule, state.NoFault)
			if a.feed(f); condition == nil {
				return open
			}
		}
		if n.at.Cut != nil {
			f := add(fallback{})
			a.endToken(f, n, n.at.Cut.Rule, state.Unfinished)
			a.feed(f)
			return open
		}
	}
	for id := n.fallbacks; id != 0; {
		older := a.fallbacks.value(id)
		id = older.next
		if condition, possible := a.check(older.condition, older.negated); possible {
			f := add(fallback{outputs: older.outputs, condition: condition, then: older.then, negated: condition != nil && older.negated})
			if a.feed(f); condition == nil {
				break
			}
		}
	}
	return open
}

// check feeds the character to a condition. It returns nil for one that is decided, and whether it may still hold.
func (a *suffixAutomaton) check(condition *dfa.State, negated bool) (_ *dfa.State, possible bool) {
	if condition == nil {
		return nil, true
	}
	if !condition.Final && !condition.Blind {
		condition = a.follow(condition)
	}
	if condition != nil && (!condition.Final || condition.Blind) {
		return condition, true
	}
	return nil, (condition != nil) != negated
}

// endToken makes f the fallback for a token that ends at n.
func (a *suffixAutomaton) endToken(f *fallback, n *node, rule *grammar.Rule, fault state.Fault) {
	t := n.mode.Type(rule, fault)
	o := pending{shape: t.Shape(n.context, !n.midLine)}
	if !t.Acts {
		f.outputs.items[0], f.outputs.count, f.then = o, 1, a.start(n.mode, o.shape.Context(), o.shape.MidLine())
		return
	}
	o.flags, o.from = acts, uint16(n.mode.Index)
	a.expect(f, o, a.machine.Foresee(n.mode, rule.Actions...), o.shape.Context(), o.shape.MidLine())
}

// expect makes f the fallback for an output that changes the mode.
func (a *suffixAutomaton) expect(f *fallback, o pending, next *state.Mode, context uint8, midLine bool) {
	if next != nil {
		o.flags, o.mode, f.then = o.flags|expects|moves, uint8(next.Index), a.start(next, context, midLine)
	}
	f.outputs.items[0], f.outputs.count = o, 1
}

// followedBytes is how long a suffix a fallback follows. Where that leads into the
// keywords, nodes multiply, and backing up now and then costs less than making them.
func (a *suffixAutomaton) followedBytes() int16 {
	if a.fallbacks.count < plentyOfFallbacks {
		return 6
	}
	return 2
}

// feed adds the character to a fallback's suffix.
func (a *suffixAutomaton) feed(f *fallback) {
	f.outputs.age(a.width)
	switch length := -f.outputs.items[0].end; {
	case length > maxSuffixBytes:
		f.outputs, f.then = outputList{}, 0
	case length > a.followedBytes():
		f.outputs, f.then = outputList{items: [maxPendingTokens]pending{f.outputs.items[0]}, count: 1}, 0
	case f.then != 0:
		var later outputList
		if f.then = a.step(f.then, &later); !f.outputs.add(&later) {
			f.then = 0
		}
	}
}
