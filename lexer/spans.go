package lexer

import (
	"errors"
	"math"
	"slices"

	"github.com/lexls/lexls/internal/scan/state"
)

// A Span is a token in eight bytes. It starts where the one before it ends.
type Span struct {
	End  uint32
	Type TypeID // for [Lexer.Type]
}

// ErrTooLong is returned for a text whose offsets do not fit a Span.
var ErrTooLong = errors.New("lexer: a text of 4 GiB or more does not fit spans; use Tokens or Stream")

// AppendSpans appends the tokens of text to dst. It allocates nothing for them if dst has room.
func (lx *Lexer) AppendSpans(dst []Span, text []byte) ([]Span, error) {
	return lx.AppendSpansParallel(dst, text, 1)
}

// AppendSpansParallel is AppendSpans on up to so many goroutines. The tokens are the same.
func (lx *Lexer) AppendSpansParallel(dst []Span, text []byte, workers int) ([]Span, error) {
	if uint64(len(text)) > math.MaxUint32 {
		return dst, ErrTooLong
	}
	if workers = min(workers, len(text)/pieceBytes); workers > 1 {
		return lx.scanPieces(dst, text, cutPieces(text, workers), workers), nil
	}
	s := lx.acquire()
	defer lx.release(s)
	s.OpenBytes(text, 0)
	return s.spansThrough(dst, len(text)), nil
}

func (s *scanner) spansThrough(dst []Span, end int) []Span {
	for s.Pos() < end {
		dst = appendSpans(dst, s.Next())
	}
	return dst
}

func appendSpans(dst []Span, tokens []state.Token) []Span {
	if cap(dst)-len(dst) < len(tokens) {
		dst = slices.Grow(dst, len(dst)+len(tokens))
	}
	added := dst[len(dst):][:len(tokens)]
	for i, t := range tokens {
		added[i] = Span{uint32(t.End), TypeID(t.Shape.Type())}
	}
	return dst[:len(dst)+len(tokens)]
}
