package state

import (
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A Token starts where the one before it ends.
type Token struct {
	End, Lookahead int
	Shape          Shape
}

// A Part is a token of a match that is divided.
type Part struct {
	Type   uint32
	Length int
}

// A Shape is all that a token says apart from its place and the stack after it,
// packed so that the scanners' inner loops move one word.
type Shape uint64

const (
	contextShift   = 32
	midLineShift   = 40
	acceptingShift = 48
)

// NewShape packs a type's ID, and the context and place in the line after the token.
func NewShape(typeID uint32, context uint8, midLine bool) Shape {
	s := Shape(typeID) | Shape(context)<<contextShift
	if midLine {
		s |= 1 << midLineShift
	}
	return s
}

// Type returns the ID of the token's type.
func (s Shape) Type() uint32 { return uint32(s) }

// Context returns the context after the token.
func (s Shape) Context() uint8 { return uint8(s >> contextShift) }

// MidLine returns the MidLine of the state after the token.
func (s Shape) MidLine() bool { return s&(1<<midLineShift) != 0 }

// State returns the state after the token, given the stack.
func (s Shape) State(stack Stack) State { return State{stack, s.Context(), s.MidLine()} }

// Accepting returns the number of the DFA state from which the token's search can resume, or 0.
// Only a token that looks at just one more byte has it, and not in an embedding or after an else.
// It means nothing in a scan that is not recorded.
func (s Shape) Accepting() uint16 { return uint16(s >> acceptingShift) }

// WithAccepting returns the shape with another Accepting.
func (s Shape) WithAccepting(number uint16) Shape {
	return s&(1<<acceptingShift-1) | Shape(number)<<acceptingShift
}

// A Type is what the tokens of one rule in one mode have in common.
type Type struct {
	ID        uint32
	Mode      *Mode
	Rule      *grammar.Rule // nil for NoMatch
	Fault     Fault
	Acts      bool // its tokens have to go through Machine.Act
	NeedsText bool // Act looks at their text

	context  uint8
	trivia   bool
	extracts bool                   // its effect depends on its text
	inherits bool                   // its effect depends on earlier captures
	effect   atomic.Pointer[effect] // where no capture has a say
}

// A Fault is why a token is invalid.
type Fault uint8

// The faults.
const (
	NoFault    Fault = iota
	NoMatch          // so there is no rule
	Unfinished       // stuck after the rule's cut
	StackFull
	CaptureTooLong
)

// Shape returns the shape of a token of this type, which began in a context.
func (t *Type) Shape(context uint8, endsLine bool) Shape {
	if !t.trivia {
		context = t.context
	}
	return NewShape(t.ID, context, !endsLine && t.Mode.Program.TracksLines)
}

// Type returns the type that has this ID.
func (p *Programs) Type(id uint32) *Type { return (*p.types.Load())[id] }

// Type is that of its Programs.
func (p *Program) Type(id uint32) *Type { return p.programs.Type(id) }

// modeTypes has slots for the rules of a mode, by index from first. The first slot is for NoMatch.
type modeTypes struct {
	first int
	slots [][2]atomic.Pointer[Type] // for a whole token, and an Unfinished one
}

type typeKey struct {
	rule  *grammar.Rule
	fault Fault
}

// Type returns the type of a rule's tokens. For NoMatch the rule is nil.
func (m *Mode) Type(rule *grammar.Rule, fault Fault) *Type {
	if types := m.types.Load(); types != nil && fault <= Unfinished {
		if t := types.slot(rule, fault).Load(); t != nil {
			return t
		}
	}
	return m.addType(rule, fault)
}

func (t *modeTypes) slot(rule *grammar.Rule, fault Fault) *atomic.Pointer[Type] {
	if rule == nil {
		return &t.slots[0][0]
	}
	return &t.slots[1+rule.Index-t.first][fault/Unfinished%2]
}

func (m *Mode) addType(rule *grammar.Rule, fault Fault) *Type {
	p := m.Program.programs
	p.typeLock.Lock()
	defer p.typeLock.Unlock()
	if fault > Unfinished {
		return m.unusualType(rule, fault)
	}
	if m.types.Load() == nil {
		first, last := len(m.Program.Rules), 0
		for _, rule := range m.Rules {
			first, last = min(first, rule.Index), max(last, rule.Index)
		}
		if m.Else != nil && m.Else.Taken != nil {
			first, last = min(first, m.Else.Taken.Index), max(last, m.Else.Taken.Index)
		}
		m.types.Store(&modeTypes{first, make([][2]atomic.Pointer[Type], 1+max(0, last+1-first))})
	}
	slot := m.types.Load().slot(rule, fault)
	if slot.Load() == nil {
		slot.Store(m.newType(rule, fault))
	}
	return slot.Load()
}

// partType returns the type of a rule in parentheses, by its index in Parts.
func (m *Mode) partType(part int) *Type {
	p := m.Program.programs
	p.typeLock.Lock()
	defer p.typeLock.Unlock()
	return m.unusualType(m.Program.Parts[part], NoFault)
}

func (m *Mode) unusualType(rule *grammar.Rule, fault Fault) *Type {
	key := typeKey{rule, fault}
	if m.unusual == nil {
		m.unusual = map[typeKey]*Type{}
	}
	if m.unusual[key] == nil {
		m.unusual[key] = m.newType(rule, fault)
	}
	return m.unusual[key]
}

func (m *Mode) newType(rule *grammar.Rule, fault Fault) *Type {
	p := m.Program.programs
	types := *p.types.Load()
	t := &Type{ID: uint32(len(types)), Mode: m, Rule: rule, Fault: fault}
	if rule != nil {
		t.context, t.trivia = rule.Context, rule.Trivia
		t.extracts = extracts(rule)
		t.Acts = fault == NoFault && (len(rule.Actions) > 0 || t.extracts)
		t.NeedsText = t.Acts && (t.extracts || rule.Actions[len(rule.Actions)-1].Verb == syntax.Embed)
		t.inherits = inherits(rule)
	}
	p.onType(t)
	p.types.Store(new(append(types, t)))
	return t
}
