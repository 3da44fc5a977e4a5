package incremental

import (
	"iter"

	"github.com/lexls/lexls/internal/store/rope"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// Counts measures a run of tokens in Bytes, Tokens, Highlighted tokens, Pieces
// and Invalid tokens. A piece is a non-empty part of a highlighted token between
// line ends, as an editor that takes no multi-line tokens needs it.
type Counts = tokenstore.Counts

// A Measure names a field of [Counts], to search by.
type Measure = tokenstore.Measure

// The measures, one for each field of [Counts].
const (
	ByBytes       = tokenstore.ByBytes
	ByTokens      = tokenstore.ByTokens
	ByHighlighted = tokenstore.ByHighlighted
	ByPieces      = tokenstore.ByPieces
	ByInvalid     = tokenstore.ByInvalid
)

// contents is what can be read from both a document and a snapshot.
type contents struct {
	lexer  *lexer.Lexer
	text   *rope.Rope
	tokens *tokenstore.Store
	// scanned counts the tokens that are right, if the store may hold others after them.
	scanned *Counts
}

// Lexer returns the lexer that the tokens come from.
func (c *contents) Lexer() *lexer.Lexer { return c.lexer }

// Len returns the length of the text in bytes.
func (c *contents) Len() int { return c.text.Len() }

// ReadAt reads the text, as an [io.ReaderAt].
func (c *contents) ReadAt(p []byte, offset int64) (int, error) { return c.text.ReadAt(p, offset) }

// AppendText appends the bytes [from, to) of the text to dst.
func (c *contents) AppendText(dst []byte, from, to int) []byte { return c.text.Append(dst, from, to) }

// Total counts all the tokens, in O(1).
func (c *contents) Total() Counts {
	if c.scanned != nil {
		return *c.scanned
	}
	return c.tokens.Total()
}

// Find returns the token that holds unit n of a measure, from 0, and counts the
// tokens before it, in O(log n). So Find(ByBytes, offset) gives the token at an
// offset, and Find(ByInvalid, 0) the first invalid one. If there is no such
// token, ok is false and the counts are the total.
func (c *contents) Find(m Measure, n int) (tok lexer.Token, before Counts, ok bool) {
	cursor := c.tokens.Find(m, n)
	if c.scanned != nil && cursor.Offset() >= c.scanned.Bytes {
		return tok, *c.scanned, false
	}
	if cursor.Valid() {
		tok = cursor.Token()
	}
	return tok, cursor.Before(), cursor.Valid()
}

// Tokens yields the tokens that overlap the bytes [from, to).
func (s *Snapshot) Tokens(from, to int) iter.Seq[lexer.Token] {
	to = min(to, s.Total().Bytes)
	return func(yield func(lexer.Token) bool) {
		if max(from, 0) >= to {
			return
		}
		cursor := s.tokens.Find(ByBytes, max(from, 0))
		for cursor.Valid() && cursor.Offset() < to && yield(cursor.Token()) {
			cursor.Next()
		}
	}
}
