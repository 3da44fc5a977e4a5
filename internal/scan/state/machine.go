package state

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// A Machine is the lexer state of one scan. Load readies it.
type Machine struct {
	Context uint8
	MidLine bool

	programs   *Programs
	top        *frame
	levels     []*frame // laid out as a Stack is, but for the present queue
	bottom     int      // the level of the present grammar's first mode
	queue      []*frame // modes that wait for the next line
	embeddings []int    // their levels, the outermost first

	saved     []Stack // through each of the first levels, as far as those are as Save found them
	shortcuts *[256]shortcut
}

// Mode returns the mode on top of the stack.
func (m *Machine) Mode() *Mode { return m.top.mode }

// Automaton returns the automaton that finds the next token.
func (m *Machine) Automaton() *dfa.Automaton { return m.top.automaton }

// Waiting reports whether a mode is queued. Then every token has to go through Act.
func (m *Machine) Waiting() bool { return len(m.queue) > 0 }

// Embeddings returns how many embeddings are around the next token.
func (m *Machine) Embeddings() int { return len(m.embeddings) }

// End returns the automaton that looks for the end of an embedding. The outermost is 0.
func (m *Machine) End(embedding int) *dfa.Automaton {
	return m.levels[m.embeddings[embedding]].automaton
}

// Pass moves past a token that does not act.
func (m *Machine) Pass(shape Shape) { m.Context, m.MidLine = shape.Context(), shape.MidLine() }

// Act moves past any token, and returns its shape. That is another if the token
// turns out to be invalid, in which case it takes no action, or if it embeds.
func (m *Machine) Act(t *Type, shape Shape, text []byte) Shape {
	if t.Acts {
		e := t.effect.Load()
		if e == nil || t.inherits && !m.top.plain {
			e = t.effectIn(m.top, text)
		}
		if depth := m.depth(); e.simple && depth >= e.needs && depth+len(m.queue)+len(e.steps) <= MaxDepth {
			keep := len(m.levels) - e.drops
			if e.dropsAll {
				keep = m.bottom
			}
			m.cut(keep)
			for _, f := range e.adds {
				m.levels = append(m.levels, f)
			}
			m.top = m.levels[len(m.levels)-1]
		} else {
			shape = m.actInSteps(e, shape, text)
		}
	}
	if m.Pass(shape); !m.MidLine && m.Waiting() {
		for _, f := range slices.Backward(m.queue) {
			m.perform(step{syntax.Push, f.mode.frame(&f.values)})
		}
		m.queue = m.queue[:0]
	}
	return shape
}

func (m *Machine) actInSteps(e *effect, shape Shape, text []byte) Shape {
	if fault, t := m.faultOf(e), e.of; fault != NoFault {
		return NewShape(t.Mode.Type(t.Rule, fault).ID, shape.Context(), shape.MidLine()).WithAccepting(shape.Accepting())
	}
	for _, s := range e.steps {
		m.perform(s)
	}
	if e.written&m.top.mode.Keeps != 0 {
		m.perform(step{syntax.Switch, m.top.with(e)})
	}
	if e.guest == nil || len(m.embeddings) == MaxEmbeddings {
		return shape
	}
	m.embed(e, shape.Context())
	endsLine := len(text) > 0 && pattern.EndsLine(rune(text[len(text)-1]))
	return NewShape(shape.Type(), 0, !endsLine).WithAccepting(shape.Accepting())
}

// cut leaves so many levels.
func (m *Machine) cut(levels int) {
	m.levels, m.saved = m.levels[:levels], m.saved[:min(len(m.saved), levels)]
}

func (m *Machine) depth() int { return len(m.levels) - 1 - m.bottom }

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
		return
	case s.verb == syntax.Switch || s.verb == syntax.Pop && m.depth() > 0:
		m.cut(len(m.levels) - 1)
	case s.verb != syntax.Push:
		m.cut(m.bottom)
		s.frame = m.top.mode.Program.main()
	}
	if s.frame != nil {
		m.levels = append(m.levels, s.frame)
	}
	m.top = m.levels[len(m.levels)-1]
}

// Else does what the mode says for a place where no rule matches, and reports whether it says anything.
// Nothing can be popped at the bottom of the stack, which ends every chain of them.
func (m *Machine) Else() bool {
	action := m.top.mode.Else
	switch {
	case action == nil || action.Verb != syntax.Switch && m.depth() == 0:
		return false
	case action.Verb == syntax.Switch:
		m.perform(step{syntax.Switch, m.top.otherwise()})
	default:
		m.perform(step{verb: action.Verb})
	}
	return true
}

func (m *Machine) embed(e *effect, context uint8) {
	end := *e.end
	end.context = context
	m.enter(end.mode.Program.frame(end))
	m.perform(step{syntax.Push, e.guest.main()})
}

// enter sets the present grammar aside, for the one whose first mode comes next.
func (m *Machine) enter(end *frame) {
	m.levels = append(m.levels, m.queue...)
	m.queue, m.embeddings = m.queue[:0], append(m.embeddings, len(m.levels))
	m.levels = append(m.levels, end)
	m.bottom = len(m.levels)
}

// Leave returns to the host of an embedding, from any depth inside it.
func (m *Machine) Leave(embedding int) {
	end := m.embeddings[embedding]
	top := end - 1
	for m.levels[top].role == queued {
		top--
	}
	m.queue = append(m.queue[:0], m.levels[top+1:end]...)
	m.Context, m.top = m.levels[end].context, m.levels[top]
	m.MidLine = m.MidLine && m.top.mode.Program.TracksLines
	m.cut(top + 1)
	m.embeddings, m.bottom = m.embeddings[:embedding], 0
	if embedding > 0 {
		m.bottom = m.embeddings[embedding-1] + 1
	}
}

// Foresee guesses the mode after actions that are taken in a mode, from what now
// lies below that mode. It returns nil if it cannot tell, or if they queue or embed.
func (m *Machine) Foresee(in *Mode, actions ...grammar.Action) *Mode {
	// The stack is the levels before `rest`, if `in` is among them at all, and then the modes of `known`.
	rest := len(m.levels) - 1
	for rest >= m.bottom && m.levels[rest].mode != in {
		rest--
	}
	modes := in.Program.Modes
	known := append(make([]*Mode, 0, 1+syntax.MaxActions), in)
	for _, action := range actions {
		switch last := len(known) - 1; {
		case action.Verb == syntax.Queue || action.Verb == syntax.Embed:
			return nil
		case action.Verb == syntax.Push:
			known = append(known, &modes[action.Mode.Index])
		case action.Verb == syntax.Switch:
			known[last] = &modes[action.Mode.Index]
		case action.Verb == syntax.Pop && last > 0:
			known = known[:last]
		case action.Verb == syntax.PopAll || rest == m.bottom:
			known, rest = append(known[:0], &modes[0]), m.bottom
		case rest > m.bottom:
			rest--
			known[0] = m.levels[rest].mode
		default:
			known[0] = nil
		}
	}
	return known[len(known)-1]
}
