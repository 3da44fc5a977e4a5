package lexer

import (
	"io"
	"iter"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Record is all that a document keeps of a token, so that it can be scanned
// again after an edit. The token starts where the one before it ends, in the
// Next state of that one's Shape.
type Record struct {
	End, Lookahead int
	Shape          *Shape
}

// A Shape is the part of a Record that does not depend on its position. Many
// records share one. It must not be changed.
type Shape struct {
	Type *Type
	Next State // the lexer state after the token

	accepting int32
	hint      uint16
	typeID    TypeID // a copy that saves each span a load
}

// Accepting returns the number of the DFA state that accepted the token, or 0
// if scanning cannot be resumed from that state.
func (s *Shape) Accepting() int { return int(s.accepting) }

// Hint returns a number on which shapes from one scan rarely agree, for use as a hash.
func (s *Shape) Hint() uint16 { return s.hint }

// Equal reports whether two shapes say the same. They need not be one pointer.
func (s *Shape) Equal(other *Shape) bool {
	return s == other || s.Type == other.Type && s.Next == other.Next && s.accepting == other.accepting
}

// Records returns the records of text in batches. A batch is valid until the next.
func (lx *Lexer) Records(text []byte) iter.Seq[[]Record] {
	return func(yield func([]Record) bool) { lx.scan(text, 0).useWholeDFAs().drain(yield) }
}

// A Restart says where in a text to scan from.
type Restart struct {
	Start int   // of a token
	State State // that the token began in

	// Resume, if its Shape is set, is the token that was found at Start before
	// an edit at or past its End. Where that is sound, scanning goes on from its
	// accepting state, and the token's text is not read again.
	Resume Record
}

// Rescan is Records for the part of a text from a token on. It reads little at
// first, so stopping early is cheap. Any error from text ends the input.
//
// It panics if the state is not one of this Lexer.
func (lx *Lexer) Rescan(text io.ReaderAt, from Restart) iter.Seq[[]Record] {
	return func(yield func([]Record) bool) { lx.rescan(text, from).drain(yield) }
}

// firstRescanBytes is enough for a keystroke's few tokens.
const firstRescanBytes = 32

func (lx *Lexer) rescan(text io.ReaderAt, from Restart) *scanner {
	if !lx.owns(from.State) {
		panic("lexer: Rescan was given the state of another Lexer")
	}
	if old := from.Resume; old.Shape != nil && old.Shape.accepting != 0 && old.End > from.Start {
		s := lx.scanReaderAt(text, max(from.Start, old.End-utf8.UTFMax))
		if s.resumeFrom(from) {
			return s
		}
		s.release()
	}
	s := lx.scanReaderAt(text, from.Start)
	s.state = from.State
	return s
}

// resumeFrom continues the search for a token from its accepting state (Yang, section 7), if that is sound.
func (s *scanner) resumeFrom(from Restart) bool {
	old, v := from.Resume, s.viewOf(from.State)
	if old.Shape.Type.mode != v.mode || !s.has(old.End-1) {
		return false
	}
	last, width := utf8.DecodeLastRune(s.slice(s.base, old.End))
	if last == utf8.RuneError && width == 1 {
		return false // a byte that was invalid may now begin a character
	}
	s.pos, s.state = from.Start, from.State
	s.resume = searchPoint{v.tokens.State(old.Shape.Accepting() - 1), old.End, pattern.EndsLine(last)}
	return true
}

func (s *scanner) drain(yield func([]Record) bool) {
	defer s.release()
	for batch := s.next(); len(batch) > 0 && yield(batch); batch = s.next() {
	}
}
