// Package colorcode takes colour codes out of a text, and says which colours they ask for. The codes are ECMA-48's
// sequences for "select graphic rendition": ESC [, numbers, and m. Every other escape sequence stays in the text.
package colorcode

import (
	"bytes"
	"io"
	"math"
)

// Escape starts every code.
const Escape = 0x1b

// maxCode bounds what is held back while a code is unfinished. Two colours of 24 bits and all effects take 50.
const maxCode = 128

// Programs write these next to a code, and there they count as a part of it. "tput sgr0" selects the usual character
// set: before the code for xterm, and after it for tmux. grep and gcc fill the rest of the line with the background.
const leader = "\x1b(B"

var trailers = []string{"\x1b[K", "\x1b[0K", "\x0f"}

// A Reader gives a text without its codes.
type Reader struct {
	in  io.Reader
	err error

	room      []byte
	raw       []byte // read, and not yet given
	afterCode bool
	given     int

	latest  State
	inForce State
	changes []change // those that StateAt has not passed
}

type change struct {
	offset int
	state  State
}

// NewReader returns a Reader of r. It holds back nothing but what may be the start of a code.
func NewReader(r io.Reader) *Reader { return &Reader{in: r, room: make([]byte, 32<<10)} }

// Strip returns text without its codes.
func Strip(text []byte) []byte {
	plain, _ := io.ReadAll(NewReader(bytes.NewReader(text))) // Reading bytes cannot fail.
	return plain
}

func (r *Reader) Read(p []byte) (n int, err error) {
	for len(p) > 0 {
		if n = r.give(p); n > 0 {
			break
		}
		if r.err != nil {
			return 0, r.err
		}
		kept := copy(r.room, r.raw)
		var read int
		read, r.err = r.in.Read(r.room[kept:])
		if r.raw = r.room[:kept+read]; read == 0 && r.err == nil {
			break
		}
	}
	return n, nil
}

// give moves text to p, until that is full or more input is needed.
func (r *Reader) give(p []byte) (n int) {
	for n < len(p) && len(r.raw) > 0 {
		if r.raw[0] == Escape || r.afterCode {
			size, unfinished := r.code()
			if unfinished && r.err == nil {
				break
			}
			if size > 0 {
				r.take(size)
				continue
			}
		}
		piece := r.raw[:min(len(r.raw), len(p)-n)]
		if next := bytes.IndexByte(piece[1:], Escape); next >= 0 {
			piece = piece[:1+next]
		}
		n += copy(p[n:], piece)
		r.raw, r.given, r.afterCode = r.raw[len(piece):], r.given+len(piece), false
	}
	return n
}

// code measures the code, or the trailer of one, that raw starts with, or returns 0.
func (r *Reader) code() (size int, unfinished bool) {
	if r.afterCode {
		for _, trailer := range trailers {
			if n, cut := measure(r.raw, trailer); n > 0 || cut {
				return n, cut
			}
		}
	}
	start, unfinished := measure(r.raw, leader)
	if unfinished {
		return 0, true
	}
	opening, unfinished := measure(r.raw[start:], "\x1b[")
	if opening == 0 {
		return 0, unfinished
	}
	for i := start + opening; i < maxCode; i++ {
		switch {
		case i == len(r.raw):
			return 0, true
		case r.raw[i] == 'm':
			return i + 1, false
		case r.raw[i] < '0' || r.raw[i] > ';':
			return 0, false
		}
	}
	return 0, false
}

// measure returns the length of prefix if text starts with it, and says whether text ends before that is known.
func measure(text []byte, prefix string) (size int, unfinished bool) {
	n := min(len(text), len(prefix))
	switch {
	case string(text[:n]) != prefix[:n]:
		return 0, false
	case n < len(prefix):
		return 0, true
	}
	return n, false
}

func (r *Reader) take(size int) {
	code := r.raw[:size]
	if r.raw, r.afterCode = r.raw[size:], code[size-1] == 'm'; !r.afterCode {
		return
	}
	r.latest.apply(string(code[bytes.IndexByte(code, '[')+1 : size-1]))
	if last := len(r.changes) - 1; last >= 0 && r.changes[last].offset == r.given {
		r.changes = r.changes[:last]
	}
	r.changes = append(r.changes, change{r.given, r.latest})
}

// StateAt returns the state at an offset of the text that has been read, and an offset before which it does not
// change in that text. Offsets must be asked for in order.
func (r *Reader) StateAt(offset int) (state State, until int) {
	for len(r.changes) > 0 && r.changes[0].offset <= offset {
		r.inForce, r.changes = r.changes[0].state, r.changes[1:]
	}
	if len(r.changes) == 0 {
		return r.inForce, math.MaxInt
	}
	return r.inForce, r.changes[0].offset
}
