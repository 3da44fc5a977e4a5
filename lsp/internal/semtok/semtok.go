// Package semtok writes a document's tokens as LSP's semantic tokens.
//
// On the wire an entry is five integers: its line and column relative to the
// entry before, its length, its type and its modifiers. An entry is a
// highlighted token or, for a client that takes no multi-line tokens, each
// non-empty piece of one between line ends. The document counts both, so a
// change tells which entries it replaced, and a delta needs no old array.
package semtok

import (
	"context"
	"iter"
	"math"
	"sync"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	// MaxLineEntries is more than a screen of wrapped text shows.
	MaxLineEntries = 10_000

	// In a full result, a line of more than HugeLineBytes has a lower bound.
	// Neovim 0.10, which asks for no ranges, reads the whole line for each entry.
	HugeLineBytes      = 64 << 10
	MaxHugeLineEntries = 500
)

// Text is what a document and a snapshot have in common. It must be valid UTF-8
// unless columns count bytes.
type Text interface {
	Len() int
	AppendText(dst []byte, from, to int) []byte
	Tokens(from, to int) iter.Seq[lexer.Token]
	Total() incremental.Counts
	Find(m incremental.Measure, n int) (lexer.Token, incremental.Counts, bool)
	Line(n int) (start, end int)
	Position(offset int, enc incremental.Encoding) incremental.Position
	Offset(pos incremental.Position, enc incremental.Encoding) int
}

// A Format is what a client and the server agreed on. It is safe to share.
type Format struct {
	Encoding  incremental.Encoding
	Multiline bool
	Legend    Legend

	encoders sync.Pool
}

// AppendFull appends all the entries as a JSON array. For each line that has too
// many, it returns the place of the first that it left out. If ctx ends, it stops early.
func (f *Format) AppendFull(ctx context.Context, dst []byte, text Text) (_ []byte, cuts []incremental.Position) {
	return f.appendBetween(ctx, dst, text, 0, text.Len(), false)
}

// AppendRange is AppendFull for the entries that overlap the bytes [from, to).
func (f *Format) AppendRange(ctx context.Context, dst []byte, text Text, from, to int) (_ []byte, cuts []incremental.Position) {
	return f.appendBetween(ctx, dst, text, from, to, true)
}

func (f *Format) appendBetween(ctx context.Context, dst []byte, text Text, from, to int, ranged bool) ([]byte, []incremental.Position) {
	e := f.newEncoder(ctx, text)
	defer f.release(e)
	e.ranged = ranged
	e.begin(dst, from, to, math.MaxInt, incremental.Position{})
	dst = e.finish()
	return dst, e.cuts
}

// Entries returns how many entries the counted tokens make.
func (f *Format) Entries(counts incremental.Counts) int {
	if f.Multiline {
		return counts.Highlighted
	}
	return counts.Pieces
}

// findEntry returns the token that holds entry n, and counts the tokens before it.
func (f *Format) findEntry(text Text, n int) (tok lexer.Token, before incremental.Counts) {
	measure := incremental.ByPieces
	if f.Multiline {
		measure = incremental.ByHighlighted
	}
	tok, before, _ = text.Find(measure, n)
	return tok, before
}

func (f *Format) splits(tok lexer.Token) bool { return tok.Multiline && !f.Multiline }
