// Package input gives the scanners their text, from memory or from a reader.
// All offsets are those of the whole input.
package input

import (
	"io"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Text is the input, or the part of it that an embedded grammar sees.
type Text interface {
	// From returns some of the text from pos on: at least a whole character,
	// unless the text ends first. The slice is valid until the next call.
	From(pos int) []byte
}

// Decode reads the first character of what From returned. reach is how many
// bytes that depends on, where the end of input counts as one: an invalid byte
// depends on those after it, through the first that shows it to be invalid.
func Decode(text []byte) (r rune, width, reach int) {
	r, width = pattern.Decode(text)
	for reach = width; reach <= len(text) && !utf8.FullRune(text[:reach]); {
		reach++
	}
	return r, width, reach
}

// A Window is the part of the input that is in memory. The zero Window is an empty text.
type Window struct {
	text  []byte
	whole []byte // the same, if that was given
	base  int    // the offset of text[0]
	more  bool   // the input may go on past text

	stream    io.Reader
	file      io.ReaderAt
	err       error
	keep      int // the text before this offset is no longer needed
	readBytes int // how much to ask for next
	buffer    []byte
}

const (
	// firstReadBytes is enough for a keystroke's few tokens.
	firstReadBytes = 32
	maxReadBytes   = 64 << 10
	// maxIdleBuffer keeps one huge token from pinning its memory for good.
	maxIdleBuffer = 4 * maxReadBytes
	// maxEmptyReads is how long a reader may make no progress, as in package bufio.
	maxEmptyReads = 100
)

// OpenBytes makes text the input.
func (w *Window) OpenBytes(text []byte) { *w = Window{text: text, whole: text, buffer: w.buffer} }

// OpenStream makes r the input. The window holds all from the offset given to Keep.
func (w *Window) OpenStream(r io.Reader) {
	*w = Window{text: w.buffer[:0], more: true, stream: r, readBytes: maxReadBytes, buffer: w.buffer}
}

// OpenFile makes r the input. It reads little at first, and since it can read
// again, even a huge token needs only a small window. Any error ends the input.
func (w *Window) OpenFile(r io.ReaderAt) {
	*w = Window{text: w.buffer[:0], more: true, file: r, readBytes: firstReadBytes, buffer: w.buffer}
}

// Close lets go of the input, and keeps the buffer for the next.
func (w *Window) Close() {
	if cap(w.buffer) > maxIdleBuffer {
		w.buffer = nil
	}
	w.OpenBytes(nil)
}

// Err returns the error that ended the input, unless that was io.EOF.
func (w *Window) Err() error { return w.err }

// Keep says that the text before pos is no longer needed.
func (w *Window) Keep(pos int) { w.keep = pos }

// Reads reports whether there may be input that has not been read.
func (w *Window) Reads() bool { return w.more }

// Streams reports whether a read can block.
func (w *Window) Streams() bool { return w.stream != nil && w.more }

// Holds reports whether From would answer without reading.
func (w *Window) Holds(pos int) bool {
	i := pos - w.base
	return i >= 0 && (!w.more || i < len(w.text) && utf8.FullRune(w.text[i:]))
}

// Whole returns the text of OpenBytes, or nil.
func (w *Window) Whole() []byte { return w.whole }

// Capacity returns the size of the buffer.
func (w *Window) Capacity() int { return cap(w.buffer) }

// From implements Text.
func (w *Window) From(pos int) []byte {
	if i := pos - w.base; i >= 0 && i+utf8.UTFMax <= len(w.text) {
		return w.text[i:]
	}
	for !w.Holds(pos) {
		w.read(pos)
	}
	return w.text[min(pos-w.base, len(w.text)):]
}

// Slice returns the bytes [start, end), which a scanner has read before.
func (w *Window) Slice(start, end int) []byte {
	if start >= w.base && end-w.base <= len(w.text) {
		return w.text[start-w.base : end-w.base : end-w.base]
	}
	return w.readSlice(start, end)
}

func (w *Window) readSlice(start, end int) []byte {
	for start < w.base || end > w.base+len(w.text) && w.more {
		w.read(start)
	}
	end = min(end-w.base, len(w.text)) // less only if a file has failed since
	return w.text[min(start-w.base, end):end:end]
}

// read adds to the window, which keeps or gets the text from pos on.
func (w *Window) read(pos int) {
	keep := min(w.keep, pos)
	if w.file != nil {
		if pos < w.base || pos > w.base+len(w.text) {
			w.text, w.base, w.more, w.readBytes = w.text[:0], pos, true, min(w.readBytes, 16*firstReadBytes)
		}
		keep = max(keep, pos-maxReadBytes/2)
	}
	// Moving the text only when half of it is spent keeps the copying linear.
	if spent := keep - w.base; spent > 0 && spent >= len(w.text)/2 {
		w.text, w.base = w.text[:copy(w.text, w.text[spent:])], keep
	}
	if cap(w.text)-len(w.text) < w.readBytes {
		w.text = slices.Grow(w.text, len(w.text)+w.readBytes)
		w.buffer = w.text
	}
	n, err := 0, error(nil)
	for tries := 0; n == 0 && err == nil; tries++ {
		if n, err = w.fill(w.text[len(w.text):][:w.readBytes]); n == 0 && err == nil && tries == maxEmptyReads {
			err = io.ErrNoProgress
		}
	}
	w.text, w.readBytes, w.more = w.text[:len(w.text)+n], min(2*w.readBytes, maxReadBytes), err == nil
	if err != io.EOF {
		w.err = err
	}
}

func (w *Window) fill(p []byte) (int, error) {
	if w.file != nil {
		return w.file.ReadAt(p, int64(w.base+len(w.text)))
	}
	return w.stream.Read(p)
}
