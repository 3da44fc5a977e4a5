package state

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// A Machine is the lexer state of one grammar in a scan. Load readies the outermost.
type Machine struct {
	Context uint8
	MidLine bool

	program *Program
	levels  Levels
	top     *frame
	held    []*frame // of the first levels
	queue   []*frame // modes that wait for the next line
	open    openToken
	saved   []Stack // through each of the first levels, as far as those are as Save found them

	scan    *scan
	guests  []*Machine // those that pause, by level
	running *Machine   // the guest that has the text, if any
	asGuest
}

// Mode returns the mode on top of the stack.
func (m *Machine) Mode() *Mode { return m.top.mode }

// Automaton returns the automaton that finds the next token.
func (m *Machine) Automaton() *dfa.Automaton { return m.top.automaton }

// Waiting reports whether a mode is queued, here or in a host. Then every token has to go through Act.
func (m *Machine) Waiting() bool { return len(m.queue) > 0 || m.hostWaits }

// Queued reports whether the machine itself has a mode queued.
func (m *Machine) Queued() bool { return len(m.queue) > 0 }

// Pushed reports whether the stack has more than one mode.
func (m *Machine) Pushed() bool { return m.depth() > 0 }

// Pass moves past a token that does not act.
func (m *Machine) Pass(shape Shape) { m.Context, m.MidLine = shape.Context(), shape.MidLine() }

// Act moves past any token, and returns its shape and any parts. The shape is
// another if the token turns out to be invalid, in which case it takes no action.
func (m *Machine) Act(t *Type, shape Shape, text []byte) (_ Shape, parts []Part) {
	if t.Acts {
		e := t.effect.Load()
		if e == nil || t.inherits && !m.top.plain() {
			e = t.effectIn(m.top, text)
		}
		keep, depth := len(m.levels.Modes)-e.drops, m.depth()
		if e.dropsAll {
			keep = 0
		}
		if !e.simple || depth < e.needs || depth+len(m.queue)+len(e.steps) > MaxDepth || m.holdsGuest(keep) {
			return m.actInSteps(e, shape, text)
		}
		m.drop(keep)
		for _, f := range e.adds {
			m.push(f)
		}
		m.top, parts = m.frameAt(m.depth()), e.parts
	}
	m.endToken(shape)
	return shape, parts
}

func (m *Machine) endToken(shape Shape) {
	if m.Pass(shape); !m.MidLine && m.Queued() {
		m.pushQueued()
	}
}

func (m *Machine) pushQueued() {
	for _, f := range slices.Backward(m.queue) {
		m.push(f.mode.frame(&f.values))
	}
	m.queue = m.queue[:0]
}

func (m *Machine) actInSteps(e *effect, shape Shape, text []byte) (Shape, []Part) {
	if fault, t := m.faultOf(e), e.of; fault != NoFault {
		m.endToken(shape)
		return NewShape(t.Mode.Type(t.Rule, fault).ID, shape.Context(), shape.MidLine()).WithAccepting(shape.Accepting()), nil
	}
	for _, s := range e.steps {
		m.perform(s)
	}
	if e.written&m.top.mode.Keeps != 0 {
		m.replaceTop(m.top.with(e))
	}
	if m.endToken(shape); e.guest != nil && m.nesting < MaxEmbeddings {
		midLine := m.MidLine
		if !m.program.TracksLines {
			midLine = len(text) == 0 || !pattern.EndsLine(rune(text[len(text)-1]))
		}
		m.embed(e.guest, e.end, midLine)
	}
	return shape, e.parts
}

func (m *Machine) faultOf(e *effect) Fault {
	depth, waiting := m.depth(), len(m.queue)
	switch {
	case e.tooLong:
		return CaptureTooLong
	case depth+waiting+len(e.steps) <= MaxDepth:
		return NoFault
	}
	for _, s := range e.steps {
		switch s.verb {
		case syntax.Push:
			depth++
		case syntax.Queue:
			waiting++
		case syntax.Pop:
			depth = max(depth-1, 0)
		case syntax.PopAll:
			depth = 0
		}
	}
	if depth+waiting > MaxDepth {
		return StackFull
	}
	return NoFault
}

// perform changes the stack or the queue. Popping the last mode leaves main.
func (m *Machine) perform(s step) {
	switch {
	case s.verb == syntax.Queue:
		m.queue = append(m.queue, s.frame)
	case s.verb == syntax.Stand:
		m.standFor(s.char)
	case s.verb == syntax.Push:
		m.push(s.frame)
	case s.verb == syntax.Switch:
		m.cut(m.depth())
		m.push(s.frame)
	case s.verb == syntax.Pop && m.Pushed():
		m.cut(m.depth())
		m.top = m.frameAt(m.depth())
	default:
		if m.cut(1); m.levels.Modes[0] != 0 {
			m.dropGuests(0)
		}
		m.replaceTop(m.program.main())
	}
}

// Else takes an else that changes the mode, and reports whether there is one.
// Nothing can be popped at the bottom of the stack, which ends every chain of them.
func (m *Machine) Else() bool {
	switch action := m.top.mode.Else; {
	case action == nil:
		return false
	case action.Verb == syntax.Switch:
		m.perform(step{verb: syntax.Switch, frame: m.top.otherwise()})
	case action.Taken == nil && m.Pushed():
		m.perform(step{verb: action.Verb})
	default:
		return false
	}
	return true
}

// Foresee guesses the mode after actions that are taken in a mode, from what now
// lies below that mode. It returns nil if it cannot tell, or if they queue, embed or take.
func (m *Machine) Foresee(in *Mode, actions ...grammar.Action) *Mode {
	// The stack is the levels before `rest`, if `in` is among them at all, and then the modes of `known`.
	rest := m.depth()
	for rest >= 0 && m.modeAt(rest) != in {
		rest--
	}
	modes := in.Program.Modes
	known := append(make([]*Mode, 0, 1+syntax.MaxActions), in)
	for _, action := range actions {
		switch last := len(known) - 1; {
		case action.Verb == syntax.Queue || action.Verb == syntax.Embed || action.Verb == syntax.Take:
			return nil
		case action.Verb == syntax.Stand:
		case action.Verb == syntax.Push:
			known = append(known, &modes[action.Mode.Index])
		case action.Verb == syntax.Switch:
			known[last] = &modes[action.Mode.Index]
		case action.Verb == syntax.Pop && last > 0:
			known = known[:last]
		case action.Verb == syntax.PopAll || rest == 0:
			known, rest = append(known[:0], &modes[0]), 0
		case rest > 0:
			rest--
			known[0] = m.modeAt(rest)
		default:
			known[0] = nil
		}
	}
	return known[len(known)-1]
}
