package tokenstore

import (
	"github.com/lexls/lexls/internal/store/sumtree"
	"github.com/lexls/lexls/lexer"
)

// A Cursor stands at a token of a store, or at its end. It may be copied. A
// change to the store makes it unusable.
type Cursor struct {
	store      *Store
	chunk      chunk
	start, end int // of the chunk, in bytes

	index    int         // of the token in the chunk; len(cells) only at the store's end
	outsized int         // how many outsized tokens the chunk has before it
	before   sumtree.Sum // of all tokens before it
}

// Valid reports whether the cursor stands at a token, and not at the end.
func (c *Cursor) Valid() bool { return c.index < len(c.chunk.cells) }

// Offset returns the start of the token, or the length of the text.
func (c *Cursor) Offset() int { return int(c.before[ByBytes]) }

// Before counts the tokens before the cursor.
func (c *Cursor) Before() Counts { return countsOf(&c.before) }

// State returns the lexer state that the token begins in.
func (c *Cursor) State() lexer.State {
	k, i := c.chunk, c.index
	if i == 0 {
		if c.start == 0 {
			return lexer.State{}
		}
		k = c.store.chunks.Seek(sumtree.Bytes, c.start-1).Item
		i = len(k.cells)
	}
	return k.palette[k.cells[i-1].shape].Next
}

// Record returns the rest of the token's record. The cursor must be valid.
func (c *Cursor) Record() lexer.Record {
	s := c.size()
	end := c.Offset() + int(s.length)
	return lexer.Record{End: end, Lookahead: end + int(s.ahead), Shape: c.chunk.palette[c.chunk.cells[c.index].shape]}
}

// Token returns the token. The cursor must be valid.
func (c *Cursor) Token() lexer.Token {
	r := c.Record()
	return lexer.Token{Start: c.Offset(), End: r.End, Lookahead: r.Lookahead, Type: r.Shape.Type}
}

// Next moves to the next token. The cursor must be valid.
func (c *Cursor) Next() {
	cell, s := c.chunk.cells[c.index], c.size()
	c.before[ByBytes] += s.length
	c.before[ByTokens]++
	c.before[ByHighlighted] += cell.highlighted()
	c.before[ByPieces] += s.pieces
	c.before[ByInvalid] += cell.invalid()
	if cell.outsized() {
		c.outsized++
	}
	if c.index++; !c.Valid() && c.end < c.store.chunks.Len() {
		c.enter(c.store.chunks.Seek(sumtree.Bytes, c.end))
	}
}

// SkipTo moves on to the first token that starts at or after offset, or to the
// end. It does not visit the chunks on the way.
func (c *Cursor) SkipTo(offset int) {
	if offset > c.end {
		*c = c.store.Find(ByBytes, offset)
	}
	for c.Offset() < offset && c.Valid() {
		c.Next()
	}
}

func (c *Cursor) size() size {
	if cell := c.chunk.cells[c.index]; !cell.outsized() {
		return cell.size()
	}
	return c.chunk.outsized[c.outsized]
}

// enter moves to the first token of a chunk.
func (c *Cursor) enter(p sumtree.Place[chunk]) {
	c.chunk, c.start, c.end = p.Item, p.Start(), p.End
	c.index, c.outsized, c.before = 0, 0, p.Before
}

// skip moves from the first token of a chunk to its token number n.
func (c *Cursor) skip(n int) {
	sum, outsized := c.chunk.sum(n)
	c.index, c.outsized = n, outsized
	c.before.Add(&sum)
}

// head returns the tokens of the chunk before the cursor, and tail the others.
func (c *Cursor) head() chunk {
	return chunk{c.chunk.cells[:c.index], c.chunk.palette, c.chunk.outsized}
}

func (c *Cursor) tail() chunk {
	return chunk{c.chunk.cells[c.index:], c.chunk.palette, c.chunk.outsized[c.outsized:]}
}
