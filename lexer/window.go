package lexer

import (
	"io"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A window is the part of the input that is in memory. Its methods take offsets in the whole input.
type window struct {
	text []byte
	base int // the offset of text[0]

	reader    io.Reader // nil once all is read
	err       error
	sawEnd    bool // some token depends on the end of input
	keep      int  // the text before this offset may be dropped
	readBytes int  // how much to ask for next
}

const (
	maxReadBytes = 64 << 10
	// maxEmptyReads is how long a reader may make no progress, as in package bufio.
	maxEmptyReads = 100
)

func (w *window) end() int { return w.base + len(w.text) }

func (w *window) slice(start, end int) []byte { return w.text[start-w.base : end-w.base : end-w.base] }

// has reports whether the input has a byte at pos, and brings it into the window.
func (w *window) has(pos int) bool {
	for pos >= w.end() && w.reader != nil {
		w.refill()
	}
	return pos < w.end()
}

func (w *window) refill() {
	// Moving the text only when half of it is spent keeps the copying linear.
	if spent := w.keep - w.base; spent > 0 && spent >= len(w.text)/2 {
		w.text, w.base = w.text[:copy(w.text, w.text[spent:])], w.keep
	}
	if cap(w.text)-len(w.text) < w.readBytes {
		w.text = slices.Grow(w.text, len(w.text)+w.readBytes)
	}
	n, err := 0, error(nil)
	for tries := 0; n == 0 && err == nil; tries++ {
		if n, err = w.reader.Read(w.text[len(w.text):][:w.readBytes]); n == 0 && err == nil && tries == maxEmptyReads {
			err = io.ErrNoProgress
		}
	}
	w.text, w.readBytes = w.text[:len(w.text)+n], min(2*w.readBytes, maxReadBytes)
	if err != nil {
		w.reader = nil
	}
	if err != io.EOF {
		w.err = err
	}
}

// A char is one character of the input, or its end.
type char struct {
	r     rune
	width int
	reach int // one past the last byte that it depends on
}

func (w *window) decode(pos int) char {
	if !w.has(pos) {
		w.sawEnd = true
		return char{automaton.EndOfInput, 0, pos + 1}
	}
	if b := w.text[pos-w.base]; b < utf8.RuneSelf {
		return char{rune(b), 1, pos + 1}
	}
	// An invalid byte depends on the ones after it, through the first that shows it to be invalid.
	reach := pos + 1
	for !utf8.FullRune(w.slice(pos, reach)) {
		if reach++; !w.has(reach - 1) {
			w.sawEnd = true
			break
		}
	}
	r, width := pattern.Decode(w.text[pos-w.base:])
	return char{r, width, reach}
}

// A section reads an io.ReaderAt from an offset on.
type section struct {
	text   io.ReaderAt
	offset int64
}

func (s *section) Read(p []byte) (int, error) {
	n, err := s.text.ReadAt(p, s.offset)
	s.offset += int64(n)
	return n, err
}
