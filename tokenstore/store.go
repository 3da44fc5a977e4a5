// Package tokenstore keeps the records of a text's tokens so that an edit can
// replace some without touching the others. Most programs want package
// incremental, which keeps a store in step with its text.
//
// A record is Yang's ("On the look-ahead problem in lexical analysis", section
// 7): start, end, lookahead position and accepting state, and with them the
// lexer state that the token began in. Records are packed into chunks of
// lengths, in a tree that sums them.
package tokenstore

import (
	"io"

	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/sumtree"
	"github.com/lexls/lexls/lexer"
)

// MaxSize is the length in bytes of the longest text whose tokens a store can
// hold. It keeps every sum within 32 bits.
const MaxSize = 1 << 30

// A Store is a sequence of tokens that tile a text. Any number of goroutines
// may call Total and Find, and use the cursors that Find gives. Every other
// method counts as a change, and must run alone.
type Store struct {
	chunks *sumtree.Tree[chunk]
}

// New returns an empty store.
func New() *Store { return &Store{sumtree.New[chunk]()} }

// Clone returns an independent copy in O(1).
func (s *Store) Clone() *Store { return &Store{s.chunks.Clone()} }

// Total counts all the tokens.
func (s *Store) Total() Counts {
	total := s.chunks.Total()
	return countsOf(&total)
}

// Find returns a cursor at the token that holds unit n of a measure, from 0:
// byte n, say, or invalid token n. If there is none, the cursor is at the end.
func (s *Store) Find(m Measure, n int) Cursor {
	c, d, total := Cursor{store: s}, sumtree.Dimension(m), s.chunks.Total()
	switch {
	case 0 <= n && n < int(total[:sumtree.Reach][d]):
		c.enter(s.chunks.Seek(d, n))
		c.skip(c.chunk.find(d, int32(n)-c.before[d]))
	case s.chunks.Len() > 0:
		c.enter(s.chunks.Seek(sumtree.Bytes, s.chunks.Len()-1))
		c.skip(len(c.chunk.cells))
	}
	return c
}

// FirstAffected returns a cursor at the first token whose lookahead position
// is past offset: the first that an edit at offset can change. If there is
// none, the cursor is at the end.
func (s *Store) FirstAffected(offset int) Cursor {
	place, ok := s.chunks.FirstReaching(offset)
	if !ok {
		return s.Find(ByBytes, s.chunks.Len())
	}
	c := Cursor{store: s}
	c.enter(place)
	c.skip(c.chunk.find(sumtree.Reach, int32(offset-c.start)))
	return c
}

// Append adds the tokens of another store, as if its text followed this one's.
// Like Clone it copies no token, and counts as a change of the other.
func (s *Store) Append(other *Store) { s.chunks.Append(other.chunks) }

// A Splice collects new tokens to take the place of old ones. It packs them as
// they come, and leaves the store as it is until Commit.
type Splice struct {
	store  *Store
	text   io.ReaderAt
	packer *packer
	from   int // the start of the first chunk to replace
	end    int // the end of the last new token
}

// Splice begins to replace the tokens from a cursor on. The new tokens belong
// to text, which is read to find the line ends in them.
func (s *Store) Splice(from *Cursor, text io.ReaderAt) Splice {
	p := newPacker()
	p.copy(from.head())
	return Splice{s, text, p, from.start, from.Offset()}
}

// Add appends new tokens. The first starts where the splice has got to.
func (sp *Splice) Add(records []lexer.Record) {
	sp.end = sp.packer.add(records, sp.end, sp.text)
}

// Commit ends the splice, and replaces the old tokens up to a cursor. Those
// from there on follow the new ones, their offsets shifted to suit.
func (sp *Splice) Commit(until *Cursor) {
	p, chunks, to := sp.packer, sp.store.chunks, until.end
	p.copy(until.tail())
	if len(p.cells) < chunksize.Tokens.Min && to < chunks.Len() {
		next := chunks.Seek(sumtree.Bytes, to)
		p.copy(next.Item)
		to = next.End
	}
	p.seal()
	chunks.Replace(sp.from, to, p.run)
	p.release()
	*sp = Splice{}
}
