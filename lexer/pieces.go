package lexer

// This file does across cores what the table's lanes do within one. The text is cut
// into pieces, which the workers take in turn. The first worker makes the true
// scan; the others guess that their pieces begin in the start state. The true
// scan runs on into such a piece until it ends a token where the guess did, in
// the same state. From there the piece's tokens are the true ones, and it skips them.

import (
	"bytes"
	"slices"
	"sync"

	"github.com/lexls/lexls/internal/scan/state"
)

// pieceBytes is enough text to repay a goroutine, and little enough that a piece's spans stay in the cache.
const pieceBytes = 256 << 10

// A guessedPiece is the tokens of a piece, as far as they do not depend on the text after it.
type guessedPiece struct {
	spans      []Span
	milestones []milestone
}

// A milestone is a place where the true scan can join a piece.
type milestone struct {
	end   int
	state state.State
	spans int // how many lie before it
}

var sparePieces = sync.Pool{New: func() any { return &guessedPiece{spans: make([]Span, 0, pieceBytes/2)} }}

// cutPieces returns the bounds of the pieces, as many for each worker. A line's start is the likeliest to fit the guess.
func cutPieces(text []byte, workers int) []int {
	bounds, count := []int{0}, len(text)/pieceBytes/workers*workers
	for i := 1; i < count; i++ {
		start := len(text) / count * i
		bounds = append(bounds, start+1+bytes.IndexByte(text[start:][:pieceBytes/8], '\n'))
	}
	return append(bounds, len(text))
}

func (lx *Lexer) scanPieces(dst []Span, text []byte, bounds []int, workers int) []Span {
	s := lx.acquire()
	defer lx.release(s)
	s.OpenBytes(text, 0)
	guesses := make([]chan *guessedPiece, workers)
	for worker := 1; worker < workers; worker++ {
		guesses[worker] = make(chan *guessedPiece, 1)
		go func() {
			for i := worker; i+1 < len(bounds); i += workers {
				guesses[worker] <- lx.guessPiece(text[:bounds[i+1]], bounds[i])
			}
		}()
	}
	for i, start := range bounds[:len(bounds)-1] {
		if dst = s.spansThrough(dst, start); i%workers != 0 {
			piece := <-guesses[i%workers]
			dst = s.join(dst, piece)
			sparePieces.Put(piece)
		}
	}
	return s.spansThrough(dst, len(text))
}

// guessPiece scans text from start on. It sees nothing past the piece, so a wrong guess costs no more than the piece.
func (lx *Lexer) guessPiece(text []byte, start int) *guessedPiece {
	s, p := lx.acquire(), sparePieces.Get().(*guessedPiece)
	defer lx.release(s)
	s.OpenBytes(text, start)
	p.spans, p.milestones = p.spans[:0], p.milestones[:0]
	seesEnd := func(t state.Token) bool { return t.Lookahead > len(text) }
	for batch := s.Next(); len(batch) > 0 && !slices.ContainsFunc(batch, seesEnd); batch = s.Next() {
		p.spans = appendSpans(p.spans, batch)
		if at, known := s.State(); known {
			p.milestones = append(p.milestones, milestone{s.Pos(), at, len(p.spans)})
		}
	}
	return p
}

// join goes on with the true scan until it meets the piece or passes it.
func (s *scanner) join(dst []Span, p *guessedPiece) []Span {
	s.Recording = true
	defer func() { s.Recording = false }()
	for ahead := p.milestones; len(ahead) > 0 && ahead[len(ahead)-1].end > s.Pos(); {
		batch := s.Next()
		for i, t := range batch {
			for len(ahead) > 1 && ahead[0].end < t.End {
				ahead = ahead[1:]
			}
			if last := ahead[len(ahead)-1]; ahead[0].end == t.End && ahead[0].state == s.StateAfter(i) {
				dst = append(appendSpans(dst, batch[:i+1]), p.spans[ahead[0].spans:last.spans]...)
				s.MoveTo(last.end, last.state)
				return dst
			}
		}
		dst = appendSpans(dst, batch)
	}
	return dst
}
