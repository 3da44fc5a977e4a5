// Package state is all that the lexer remembers between two tokens: a stack of
// modes with their captures, the queued modes, the previous token's context,
// whether a line starts, and the same again for each grammar that is embedded.
//
// A scan keeps that in a [Machine] for each grammar, which tokens change in
// place. A [State] is an immutable copy, for documents to store and compare.
package state

import (
	"unique"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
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
//
// From the bottom it has a grammar's modes, each with any guest that it has
// paused; its queue; its open token or its running guest; and the parts of a
// match that are still to come. A guest has a Stack of its own.
type Stack struct{ top unique.Handle[link] }

type link struct {
	entry
	note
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

// An entry is a mode with its captures, or the ends of an embedding.
type entry struct {
	mode   *Mode
	values pattern.Values
	role   role

	// For an embedding, whose mode is the host's main and whose values are those that its end reads.
	end, balanced *pattern.Expr
}

type role uint8

const (
	stacked role = iota
	queued
	embedding
)

// A note is what a link says if it is no mode. Which fields count depends on what it is of.
type note struct {
	of      subject
	context uint8 // of the host of a running guest, or of the innermost grammar of a paused one
	midLine bool  // of that grammar, or at the start of the open token
	lost    bool  // the open token's text is
	number  int32 // the character that a paused guest has missed, or a part's type
	count   int   // a running guest's open brackets, or a part's length
	guest   Stack
	at      *dfa.State // of the open token
	text    string
}

type subject uint8

const (
	ofMode subject = iota
	ofPausedGuest
	ofRunningGuest
	ofOpenToken
	ofPart
)

const (
	// MaxDepth is far beyond any nesting that people write. A token that would pass it is invalid.
	MaxDepth = 1000
	// MaxEmbeddings bounds the ends that are looked for at each character,
	// and breaks cycles. Past it, the host's own rules scan the region.
	MaxEmbeddings = 4
)

// Owns reports whether a state is one of these programs.
func (p *Programs) Owns(s State) bool {
	program := p.Root
	for stack := s.Stack; stack != (Stack{}); {
		l := stack.top.Value()
		switch program, stack = l.mode.Program, (Stack{}); l.of {
		case ofPart:
			stack = l.below
		case ofRunningGuest:
			stack = l.guest
		}
	}
	return program.programs == p && int(s.Context) < program.Contexts
}
