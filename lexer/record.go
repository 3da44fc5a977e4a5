package lexer

import (
	"io"
	"iter"

	"github.com/lexls/lexls/internal/scan/state"
)

// A State is all that the lexer remembers between two tokens. The zero State
// is that at the start of a text. Two states of one Lexer are equal, by ==,
// exactly if they are the same in every part, and the same text then gives the
// same tokens from both.
//
// Its parts are interned by package unique, so comparing takes constant time
// and a part that no token refers to is freed.
type State struct{ saved state.State }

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

	packed state.Shape
	hint   uint16
}

// Accepting returns the number of the DFA state that accepted the token, or 0
// if scanning cannot be resumed from that state.
func (s *Shape) Accepting() int { return int(s.packed.Accepting()) }

// Hint returns a number on which shapes from one scan rarely agree, for use as a hash.
func (s *Shape) Hint() uint16 { return s.hint }

// Equal reports whether two shapes say the same. They need not be one pointer.
func (s *Shape) Equal(other *Shape) bool {
	return s == other || s.Type == other.Type && s.Next == other.Next && s.Accepting() == other.Accepting()
}

// Records returns the records of text in batches. A batch is valid until the next.
func (lx *Lexer) Records(text []byte) iter.Seq[[]Record] {
	return func(yield func([]Record) bool) {
		s := lx.acquire()
		s.OpenBytes(text, 0)
		lx.yieldRecords(s, 0, yield)
	}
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
	return func(yield func([]Record) bool) {
		runsUntil := 0
		if text, ok := text.(sketched); ok {
			runsUntil = text.RunsUntil()
		}
		lx.yieldRecords(lx.rescan(text, from), runsUntil, yield)
	}
}

// A sketched text, which is package incremental's, wants only one record for each batch up to an offset.
type sketched interface{ RunsUntil() int }

// asOne returns a token that covers a whole batch, and depends on all that those do.
func asOne(batch []state.Token) state.Token {
	run := batch[len(batch)-1]
	for i := range batch {
		run.Lookahead = max(run.Lookahead, batch[i].Lookahead)
	}
	run.Shape = run.Shape.WithAccepting(0)
	return run
}

func (lx *Lexer) rescan(text io.ReaderAt, from Restart) *scanner {
	if !lx.engine.Programs.Owns(from.State.saved) {
		panic("lexer: Rescan was given the state of another Lexer")
	}
	s := lx.acquire()
	s.OpenFile(text, from.Start, from.State.saved)
	if old := from.Resume; old.Shape != nil && lx.owns(old.Shape) {
		s.Resume(state.Token{End: old.End, Shape: old.Shape.packed})
	}
	return s
}

func (lx *Lexer) owns(shape *Shape) bool {
	types, id := *lx.types.Load(), int(shape.packed.Type())
	return id < len(types) && types[id] == shape.Type
}

func (lx *Lexer) yieldRecords(s *scanner, runsUntil int, yield func([]Record) bool) {
	defer lx.release(s)
	s.Recording = true
	for batch := s.Next(); len(batch) > 0; batch = s.Next() {
		if last := len(batch) - 1; batch[last].End <= runsUntil {
			s.records = s.shapes.appendRecords(s.records[:0], []state.Token{asOne(batch)}, s.StateAfter(last).Stack, lx)
		} else {
			s.recordEach(batch, lx)
		}
		if !yield(s.records) {
			return
		}
	}
}

func (s *scanner) recordEach(batch []state.Token, lx *Lexer) {
	s.records = s.records[:0]
	for i, change := range s.Changes {
		end := len(batch)
		if i+1 < len(s.Changes) {
			end = s.Changes[i+1].Token
		}
		s.records = s.shapes.appendRecords(s.records, batch[change.Token:end], change.Stack, lx)
	}
}
