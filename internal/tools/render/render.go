// Package render lists tokens: as a table, or as JSON. It takes them one by one,
// so its memory does not grow with the file, and lets no control character through.
package render

import (
	"cmp"
	"io"

	"github.com/lexls/lexls/lexer"
)

// JSON writes one object for each token of text, each on a line.
func JSON(w io.Writer, lx *lexer.Lexer, text io.Reader) error {
	j := newJSONLines(w)
	return j.stream(lx, text, j.token)
}

// Table writes a table for people, with a row for each token of text.
func Table(w io.Writer, lx *lexer.Lexer, text io.Reader) error {
	t := newTable(w, lx.Name())
	return t.stream(lx, text, t.token)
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
	return s.flush()
}

func (s *sink) flush() error {
	if s.err == nil && len(s.buf) > 0 {
		_, s.err = s.to.Write(s.buf)
	}
	s.buf = s.buf[:0]
	return s.err
}

func (s *sink) stream(lx *lexer.Lexer, text io.Reader, each func(lexer.Token, []byte) error) error {
	err := lx.Stream(flushBeforeRead{text, s}, each)
	return cmp.Or(s.flush(), err)
}

// flushBeforeRead shows what has been lexed before waiting for more, as
// "tail -f" needs.
type flushBeforeRead struct {
	in  io.Reader
	out *sink
}

func (f flushBeforeRead) Read(p []byte) (int, error) {
	if err := f.out.flush(); err != nil {
		return 0, err
	}
	return f.in.Read(p)
}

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
