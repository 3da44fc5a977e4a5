// Package rope holds a document's text, and converts between byte offsets and
// lines and columns without walking a line.
//
// The text lies in immutable chunks of about a kilobyte, each with its count of
// line ends and of UTF-16 and UTF-32 units. No chunk ends inside a character or
// a "\r\n", so the counts of chunks add up to the counts of the text.
package rope

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/sumtree"
)

// slabChunks is how many chunks of a long text share one allocation. More would
// let one surviving chunk keep much deleted text alive.
const slabChunks = 32

// A Rope is an editable text. Any number of goroutines may read it at once;
// Replace and Clone are edits.
type Rope struct {
	chunks *sumtree.Tree[[]byte]
}

// New returns a rope that holds a copy of text.
func New(text []byte) *Rope {
	r := &Rope{sumtree.New[[]byte]()}
	r.chunks.Replace(0, 0, split(text))
	return r
}

// Clone returns an independent copy in O(1).
func (r *Rope) Clone() *Rope { return &Rope{r.chunks.Clone()} }

// Len returns the length in bytes.
func (r *Rope) Len() int { return r.chunks.Len() }

// Chunks yields the bytes [from, to), clamped to the text, in read-only parts.
func (r *Rope) Chunks(from, to int) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for at, end := max(from, 0), min(to, r.Len()); at < end; {
			chunks, start := r.chunks.SeekLeaf(at)
			for _, chunk := range chunks {
				if !yield(chunk[at-start : min(end-start, len(chunk))]) {
					return
				}
				if start += len(chunk); start >= end {
					return
				}
				at = start
			}
		}
	}
}

// Append appends the bytes [from, to), clamped to the text, to dst.
func (r *Rope) Append(dst []byte, from, to int) []byte {
	if from, to = max(from, 0), min(to, r.Len()); from < to {
		dst = slices.Grow(dst, to-from)
	}
	for chunk := range r.Chunks(from, to) {
		dst = append(dst, chunk...)
	}
	return dst
}

// ReadAt implements [io.ReaderAt].
func (r *Rope) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < 0 {
		return 0, errors.New("read at a negative offset")
	}
	from := int(min(offset, int64(r.Len())))
	for chunk := range r.Chunks(from, from+len(p)) {
		n += copy(p[n:], chunk)
	}
	if n < len(p) {
		return n, io.EOF
	}
	return n, nil
}

// Replace puts a copy of text in place of the bytes [start, end), which must
// lie within the rope.
func (r *Rope) Replace(start, end int, text []byte) {
	if r.Len() == 0 {
		r.chunks.Replace(0, 0, split(text))
		return
	}
	// An edit can join bytes into one character across a nearby chunk end.
	const margin = utf8.UTFMax - 1
	first := r.chunkAt(start - margin)
	last := first
	if first.End < end+margin {
		last = r.chunkAt(end + margin - 1)
	}
	from, to := first.Start(), last.End
	if to-from-(end-start)+len(text) < chunksize.Text.Min {
		from, to = r.widen(from, to)
	}

	size := to - from - (end - start) + len(text)
	if size == 0 || size > chunksize.Text.Max {
		r.chunks.Replace(from, to, split(r.Append(nil, from, start), text, r.Append(nil, end, to)))
		return
	}
	joined := r.Append(make([]byte, 0, size), from, start)
	joined = r.Append(append(joined, text...), end, to)
	r.chunks.Replace(from, to, sumtree.Run[[]byte]{Items: [][]byte{joined}, Sums: []sumtree.Sum{Measure(joined)}})
}

// chunkAt returns the chunk nearest to offset in a rope that is not empty.
func (r *Rope) chunkAt(offset int) sumtree.Place[[]byte] {
	return r.chunks.Seek(Bytes, max(0, min(offset, r.Len()-1)))
}

// widen extends a range of chunks by a neighbour, if it has one.
func (r *Rope) widen(from, to int) (int, int) {
	if to < r.Len() {
		return from, r.chunkAt(to).End
	}
	previous := r.chunkAt(from - 1)
	return previous.Start(), to
}

// split copies a text, which comes in parts, into chunks.
func split(parts ...[]byte) sumtree.Run[[]byte] {
	left := 0
	for _, part := range parts {
		left += len(part)
	}
	count := left/chunksize.Text.Fill + 1
	run := sumtree.Run[[]byte]{Items: make([][]byte, 0, count), Sums: make([]sumtree.Sum, 0, count)}
	for at := 0; left > 0; {
		var slab []byte
		if size := slabChunks * chunksize.Text.Fill; left < size+chunksize.Text.Min {
			slab = join(parts, at, at+left)
		} else {
			slab = join(parts, at, at+size)
			slab = slab[:boundary(slab, size-1)]
		}
		at, left = at+len(slab), left-len(slab)
		for len(slab) > 0 {
			n := cut(slab, chunksize.Text.Fill)
			run.Add(slab[:n], Measure(slab[:n]))
			slab = slab[n:]
		}
	}
	return run
}

// join copies the bytes [from, to) of a text that comes in parts.
func join(parts [][]byte, from, to int) []byte {
	within := make([][]byte, 0, 3)
	for _, part := range parts {
		within = append(within, part[max(0, min(from, len(part))):max(0, min(to, len(part)))])
		from, to = from-len(part), to-len(part)
	}
	return bytes.Join(within, nil)
}

// cut returns where to end a part of about size bytes, leaving no small rest.
func cut(text []byte, size int) int {
	if len(text) < size+chunksize.Text.Min {
		return len(text)
	}
	return boundary(text, size)
}

// boundary returns an offset at or just before i that is neither inside a
// character nor inside a "\r\n".
func boundary(text []byte, i int) int {
	for back := 0; back < utf8.UTFMax && back <= i; back++ {
		if utf8.RuneStart(text[i-back]) {
			i -= back
			break
		}
	}
	if i > 0 && text[i-1] == '\r' && text[i] == '\n' {
		i--
	}
	return i
}

// Shared returns how many bytes text has in common with the bytes [start, end)
// at the front, and then how many of the rest at the back.
func (r *Rope) Shared(start, end int, text []byte) (prefix, suffix int) {
	most := min(end-start, len(text))
	for chunk := range r.Chunks(start, start+most) {
		n := commonPrefix(chunk, text[prefix:][:len(chunk)])
		if prefix += n; n < len(chunk) {
			break
		}
	}
	for most -= prefix; suffix < most; {
		p := r.chunkAt(end - suffix - 1)
		chunk := p.Item[max(end-most-p.Start(), 0) : end-suffix-p.Start()]
		n := commonSuffix(chunk, text[len(text)-suffix-len(chunk):len(text)-suffix])
		if suffix += n; n < len(chunk) {
			break
		}
	}
	return prefix, suffix
}

// commonPrefix and commonSuffix compare two slices of the same length.
func commonPrefix(a, b []byte) (n int) {
	if bytes.Equal(a, b) {
		return len(a)
	}
	for a[n] == b[n] {
		n++
	}
	return n
}

func commonSuffix(a, b []byte) (n int) {
	if bytes.Equal(a, b) {
		return len(a)
	}
	for a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	return n
}
