package lexer

import (
	"fmt"
	"io"
	"iter"
)

// A Token is a piece of the text. Offsets count bytes.
type Token struct {
	Start, End int

	// Lookahead is one past the last byte that the token depends on, where the
	// end of input counts as a byte. It may overstate, but never understates.
	Lookahead int

	*Type
}

// String describes the token, for debugging.
func (t Token) String() string {
	switch {
	case t.Type == nil:
		return "no token"
	case t.Invalid:
		return fmt.Sprintf("invalid %s [%d,%d)", t.Kind, t.Start, t.End)
	}
	return fmt.Sprintf("%s [%d,%d)", t.Kind, t.Start, t.End)
}

// Tokens returns the tokens of text, in order.
func (lx *Lexer) Tokens(text []byte) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		s := lx.acquire()
		s.OpenBytes(text, 0)
		start := 0
		for batch := s.Next(); len(batch) > 0; batch = s.Next() {
			types := *lx.types.Load()
			for _, t := range batch {
				if !yield(Token{start, t.End, t.Lookahead, types[t.Shape.Type()]}) {
					lx.release(s)
					return
				}
				start = t.End
			}
		}
		lx.release(s) // not deferred, which would keep this loop from being inlined into the caller's
	}
}

// Stream calls each with every token that it reads from r, and with the token's
// text, which is valid during that call. It holds no more of the input than the
// longest token and its lookahead need.
//
// It returns the first error of each. If r fails, the text read until then is
// scanned as if it ended there, and then r's error is returned.
func (lx *Lexer) Stream(r io.Reader, each func(token Token, text []byte) error) error {
	s := lx.acquire()
	defer lx.release(s)
	s.OpenStream(r)
	start := 0
	for batch := s.Next(); len(batch) > 0; batch = s.Next() {
		for _, t := range batch {
			if err := each(Token{start, t.End, t.Lookahead, lx.Type(TypeID(t.Shape.Type()))}, s.Window.Slice(start, t.End)); err != nil {
				return err
			}
			start = t.End
		}
	}
	return s.Window.Err()
}
