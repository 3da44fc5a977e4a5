package lexer

import (
	"unique"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A State is all that the lexer remembers between two tokens. The zero State
// is that at the start of a text. Two states of one Lexer are equal, by ==,
// exactly if they are the same in every part, and the same text then gives the
// same tokens from both.
//
// Its parts are interned by package unique, so comparing takes constant time
// and a part that no token refers to is freed.
type State struct {
	stack   stack
	queued  stack // modes that wait for the next line, the last one on top
	host    unique.Handle[embedding]
	context uint8 // the previous token's, as far as rules care
	midLine bool  // always false where no rule cares
}

// A stack is a list of frames. The zero stack is the mode main alone.
type stack = unique.Handle[frame]

type frame struct {
	mode   *mode
	values pattern.Values
	below  stack
	depth  int // the number of frames below
}

// An embedding is a region of the text that another grammar scans.
type embedding struct {
	outer  State // to return to
	guest  *program
	end    *pattern.Expr
	values pattern.Values // that end reads
	depth  int
}

const (
	// maxStackDepth is far beyond any nesting that people write. A token that would pass it is invalid.
	maxStackDepth = 1000
	// maxEmbeddingDepth bounds the ends that are looked for at each character,
	// and breaks cycles. Past it, the host's own rules scan the region.
	maxEmbeddingDepth = 4
)

func (s State) embedded() bool { return s.host != unique.Handle[embedding]{} }

// place keeps only the modes and embeddings, which decide the automata that scan.
func (s State) place() State { return State{stack: s.stack, host: s.host} }

func (lx *Lexer) programOf(s State) *program {
	if s.embedded() {
		return s.host.Value().guest
	}
	return lx.root
}

func (lx *Lexer) owns(s State) bool {
	p := lx.programOf(s)
	return p.lexer == lx && int(s.context) < p.Contexts && p.top(s.stack).mode.program == p && p.top(s.queued).mode.program == p
}

// at returns the state for a place that is or is not the start of a line.
func (lx *Lexer) at(s State, lineStart bool) State {
	s.midLine = !lineStart && (s.embedded() || lx.root.UsesLineStart)
	return s
}

func (p *program) top(s stack) frame {
	if s == (stack{}) {
		return frame{mode: p.modes[0]}
	}
	return s.Value()
}

func (p *program) stack(top frame) stack {
	top.values = top.values.Only(top.mode.Keeps)
	if top == (frame{mode: p.modes[0]}) {
		return stack{}
	}
	return unique.Make(top)
}

func (p *program) push(below stack, m *mode, values pattern.Values) stack {
	return p.stack(frame{m, values, below, p.top(below).depth + 1})
}
