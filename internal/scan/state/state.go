// Package state is all that the lexer remembers between two tokens: a stack of
// modes with their captures, the queued modes, the embeddings around it, the
// previous token's context, and whether a line starts.
//
// A scan keeps that in a [Machine], which tokens change in place. A [State] is an
// immutable copy, for documents to store and compare.
package state

import (
	"unique"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A State is a saved Machine. The zero State is that at the start of a text.
// Whatever no rule can ask about is left out, so that a rescan meets an equal one sooner.
type State struct {
	Stack   Stack
	Context uint8 // the previous token's, as far as rules care
	MidLine bool  // always false where no rule cares
}

// A Stack is a list of frames, interned by package unique: comparing takes
// constant time, and a part that no token refers to is freed. The zero Stack
// is the mode main alone.
type Stack struct{ top unique.Handle[link] }

type link struct {
	entry
	below  Stack
	bottom bool // nothing lies below, not even main
	hash   uint64
}

// Hash returns a number on which different stacks seldom agree.
func (s Stack) Hash() uint64 {
	if s == (Stack{}) {
		return 0
	}
	return s.top.Value().hash
}

// An entry is one element of a stack.
type entry struct {
	mode   *Mode
	values pattern.Values
	role   role

	// For an embedding, whose mode is the host's main and whose values are those that its end reads.
	end     *pattern.Expr
	context uint8 // to return to
}

type role uint8

// From the bottom, a stack has a grammar's modes, its queue, and then any embedding with the same again.
const (
	stacked role = iota
	queued
	embedding
)

const (
	// MaxDepth is far beyond any nesting that people write. A token that would pass it is invalid.
	MaxDepth = 1000
	// MaxEmbeddings bounds the ends that are looked for at each character,
	// and breaks cycles. Past it, the host's own rules scan the region.
	MaxEmbeddings = 4
)

// Save returns the machine's stack. It costs what has changed since the last call.
func (m *Machine) Save() Stack {
	var stack Stack
	if len(m.saved) > 0 {
		stack = m.saved[len(m.saved)-1]
	}
	for i := len(m.saved); i < len(m.levels); i++ {
		stack = m.link(stack, m.levels[i], i == 0)
		m.saved = append(m.saved, stack)
	}
	for _, f := range m.queue {
		stack = m.link(stack, f, false)
	}
	return stack
}

// A shortcut spares Save the interning of a link that it has made before.
type shortcut struct {
	below, stack Stack
	frame        *frame
}

func (m *Machine) link(below Stack, f *frame, bottom bool) Stack {
	if bottom && f == m.programs.Root.main() {
		return Stack{}
	}
	if m.shortcuts == nil {
		m.shortcuts = new([256]shortcut)
	}
	hash := mix(below.Hash(), f.hash)
	if bottom {
		hash ^= 1 // which keeps it from the shortcut of the same frame on main
	}
	s := &m.shortcuts[uint8(hash)]
	if s.frame != f || s.below != below {
		*s = shortcut{below, Stack{unique.Make(link{f.entry, below, bottom, hash})}, f}
	}
	return s.stack
}

// Load puts the machine in a state of these programs.
func (m *Machine) Load(programs *Programs, s State) {
	m.programs, m.Context, m.MidLine = programs, s.Context, s.MidLine
	m.levels, m.queue, m.embeddings, m.bottom = m.levels[:0], m.queue[:0], m.embeddings[:0], 0
	m.saved = m.saved[:0]
	m.load(s.Stack)
	m.top = m.levels[len(m.levels)-1]
}

func (m *Machine) load(s Stack) {
	if s == (Stack{}) {
		m.levels = append(m.levels, m.programs.Root.main())
		return
	}
	l := s.top.Value()
	if !l.bottom {
		m.load(l.below)
	}
	switch f := l.mode.Program.frame(l.entry); l.role {
	case stacked:
		m.levels = append(m.levels, f)
	case queued:
		m.queue = append(m.queue, f)
	case embedding:
		m.enter(f)
	}
}

// Owns reports whether a state is one of these programs.
func (p *Programs) Owns(s State) bool {
	program := p.Root
	if s.Stack != (Stack{}) {
		program = s.Stack.top.Value().mode.Program
	}
	return program.programs == p && int(s.Context) < program.Contexts
}
