// Package render writes tokens out: in colour for a terminal, as an HTML page,
// as a table, or as JSON. Each writer takes tokens one by one, so its memory
// does not grow with the file, and none lets a control character through.
package render

import (
	"io"

	"github.com/lexls/lexls/lexer"
)

// A Writer renders the tokens of one file after another. Its errors are those
// of the underlying writer, and the first one persists.
type Writer interface {
	// StartFile comes before each file's tokens.
	StartFile(name, language string)
	Token(tok lexer.Token, text []byte) error
	// Flush writes what is buffered, for a reader who is waiting.
	Flush() error
	// Close ends the output and flushes it.
	Close() error
}

// flushSize is a pipe's capacity on Linux.
const flushSize = 64 << 10

// A sink is a buffer that writers append to directly, with no call and no error
// to check for each small piece.
type sink struct {
	to  io.Writer
	buf []byte
	err error
}

func (s *sink) add(text string) { s.buf = append(s.buf, text...) }

func (s *sink) flushIfFull() error {
	if len(s.buf) < flushSize {
		return s.err
	}
	return s.Flush()
}

func (s *sink) Flush() error {
	if s.err == nil && len(s.buf) > 0 {
		_, s.err = s.to.Write(s.buf)
	}
	s.buf = s.buf[:0]
	return s.err
}

func (s *sink) Close() error { return s.Flush() }

// A typeCache keeps the text that a writer derives from each token type.
type typeCache struct {
	derive func(*lexer.Type) string
	known  map[*lexer.Type]string
	// recent spares most tokens the map. It goes by the rule's line, which few types share.
	recent [256]struct {
		typ  *lexer.Type
		text string
	}
}

func newTypeCache(derive func(*lexer.Type) string) *typeCache {
	return &typeCache{derive: derive, known: map[*lexer.Type]string{}}
}

func (c *typeCache) get(t *lexer.Type) string {
	slot := &c.recent[uint8(t.RuleLine)]
	if slot.typ != t {
		text, ok := c.known[t]
		if !ok {
			text = c.derive(t)
			c.known[t] = text
		}
		slot.typ, slot.text = t, text
	}
	return slot.text
}
