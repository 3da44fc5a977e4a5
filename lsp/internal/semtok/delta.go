package semtok

import (
	"bytes"
	"context"
	"slices"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	integersPerEntry = 5

	// In a token of fewer pieces than this, sending them all costs less than
	// finding those that changed.
	narrowPieces = 32
)

// A Delta says which entries have changed since a client's last result.
type Delta struct {
	stretches []stretch // in order, and apart
}

// A stretch is the present entries [start, end), where the client has old ones.
type stretch struct{ start, end, old int }

func (s stretch) growth() int { return s.end - s.start - s.old }

// Entries returns how many entries the delta will send.
func (d Delta) Entries() (n int) {
	for _, s := range d.stretches {
		n += s.end - s.start
	}
	return n
}

// NewDelta returns the delta for the changes that made text of old.
func (f *Format) NewDelta(old, text Text, changes []incremental.Change) (d Delta) {
	moved := 0 // bytes, by the changes so far
	for _, change := range changes {
		s := stretch{start: f.Entries(change.Start), end: f.Entries(change.NewEnd)}
		s.old = f.Entries(change.OldEnd) - s.start
		if min(s.old, s.end-s.start) >= narrowPieces {
			head, tail := f.untouchedPieces(old, text, change, moved)
			s = stretch{s.start + head, s.end - tail, s.old - head - tail}
		}
		if change.Start != change.OldEnd || change.Start != change.NewEnd {
			d.add(s, f.Entries(text.Total()))
		}
		moved += change.NewEnd.Bytes - change.OldEnd.Bytes
	}
	return d
}

// add appends a stretch, and the entry after it: that is relative to these, so it may have changed too.
func (d *Delta) add(s stretch, entries int) {
	if last := len(d.stretches) - 1; last >= 0 && d.stretches[last].end >= s.start {
		before := d.stretches[last]
		d.stretches = d.stretches[:last]
		s = stretch{before.start, s.end, s.end - before.start - s.growth() - before.growth()}
	}
	if s.end < entries {
		s.end++
		s.old++
	}
	d.stretches = append(d.stretches, s)
}

// untouchedPieces counts the pieces before and after the lines that differ, if a
// change is of one token into another of its class. A key in a long comment then
// sends one line, and not the whole comment.
func (f *Format) untouchedPieces(old, text Text, change incremental.Change, moved int) (head, tail int) {
	was, _, _ := old.Find(incremental.ByBytes, change.Start.Bytes-moved)
	tok, _, _ := text.Find(incremental.ByBytes, change.Start.Bytes)
	if was.End+moved != change.OldEnd.Bytes || tok.End != change.NewEnd.Bytes || tok.Class != was.Class || !f.splits(tok) {
		return 0, 0
	}
	most := min(was.End-was.Start, tok.End-tok.Start)
	prefix := sameBytes(old, text, was.Start, tok.Start, most)
	from, to := tok.Start+prefix, tok.End-sameBytes(old, text, was.End, tok.End, prefix-most)

	e := f.newEncoder(context.Background(), text)
	defer f.release(e)
	from, _ = text.Line(text.Position(from, f.Encoding).Line)
	_, end := text.Line(text.Position(to, f.Encoding).Line)
	from, to = max(from, tok.Start), min(max(end, to), tok.End)
	head = e.cursor.countPieces(tok.Start, from)
	return head, change.NewEnd.Pieces - change.Start.Pieces - head - e.cursor.countPieces(from, to)
}

// sameBytes counts the bytes in which two texts agree from an offset in each: up
// to most of them forward or, if that is negative, backward.
func sameBytes(a, b Text, inA, inB, most int) (same int) {
	const blockBytes = 4 << 10
	var x, y []byte
	for size := max(most, -most); same < size; same += len(x) {
		n := min(size-same, blockBytes)
		at := same
		if most < 0 {
			at = -same - n
		}
		x, y = a.AppendText(x[:0], inA+at, inA+at+n), b.AppendText(y[:0], inB+at, inB+at+n)
		if bytes.Equal(x, y) {
			continue
		}
		if most < 0 {
			slices.Reverse(x)
			slices.Reverse(y)
		}
		for i := range x {
			if x[i] != y[i] {
				return same + i
			}
		}
	}
	return same
}

// AppendDelta appends d as a JSON array of edits. It fails if a changed line may
// have too many entries, since the client's array would then no longer be the
// one that the document counts. If ctx ends, it stops early.
func (f *Format) AppendDelta(ctx context.Context, dst []byte, text Text, d Delta) (_ []byte, ok bool) {
	e := f.newEncoder(ctx, text)
	defer f.release(e)
	dst = append(dst, '[')
	growth := 0
	for _, s := range d.stretches {
		// Only at the end of the text is a stretch empty. Its change may have made
		// the last entry's line huge.
		if s.start == s.end && s.start > 0 {
			e.cursor.jumpTo(e.startOfPrevious(s.start, text.Len()))
			e.cut = e.cut || e.mayOverflow(e.cursor.Line)
		}
		if s.start == s.end && s.old == 0 {
			continue
		}
		if dst[len(dst)-1] != '[' {
			dst = append(dst, ',')
		}
		dst = appendNumber(append(dst, `{"start":`...), (s.start-growth)*integersPerEntry)
		dst = appendNumber(append(dst, `"deleteCount":`...), s.old*integersPerEntry)
		dst = append(e.appendStretch(append(dst, `"data":`...), s), '}')
		growth += s.growth()
	}
	return append(dst, ']'), !e.cut
}

func (e *encoder) appendStretch(dst []byte, s stretch) []byte {
	if s.start == s.end {
		return append(dst, "[]"...)
	}
	first, before := e.findEntry(e.cursor.text, s.start)
	from := e.entryStart(first, s.start-e.Entries(before))
	var previous incremental.Position
	if s.start > 0 {
		e.cursor.jumpTo(e.startOfPrevious(s.start, from))
		previous = e.cursor.Position
	}
	e.begin(dst, from, e.cursor.text.Len(), s.end-s.start, previous)
	dst = e.finish()
	// The lines at either end also hold entries that were not written.
	e.cut = e.cut || e.mayOverflow(previous.Line) || e.previous.Line != previous.Line && e.mayOverflow(e.previous.Line)
	return dst
}

// entryStart returns the offset of a token's entry n.
func (e *encoder) entryStart(tok lexer.Token, n int) int {
	if !e.splits(tok) {
		return tok.Start
	}
	for end := tok.Start; n >= 0; n-- {
		end = e.cursor.nextPiece(end, tok.End)
	}
	return e.cursor.offset
}

// startOfPrevious returns the offset of entry n-1, given that of entry n. It
// searches backward, so that a long comment before an edit is not walked.
func (e *encoder) startOfPrevious(n, offset int) int {
	text := e.cursor.text
	tok, _ := e.findEntry(text, n-1)
	if !e.splits(tok) {
		return tok.Start
	}
	limit := min(tok.End, offset)
	for line := text.Position(limit, e.Encoding).Line; ; line-- {
		start, end := text.Line(line)
		if start = max(start, tok.Start); start < min(end, limit) {
			return start
		}
	}
}

// mayOverflow may overstate a line's entries by one.
func (e *encoder) mayOverflow(line int) bool {
	text := e.cursor.text
	start, end := text.Line(line)
	if end-start < MaxLineEntries/2 {
		return false
	}
	most := MaxLineEntries
	if end-start > HugeLineBytes {
		most = MaxHugeLineEntries
	}
	next, _ := text.Line(line + 1)
	_, first, _ := text.Find(incremental.ByBytes, start)
	_, last, _ := text.Find(incremental.ByBytes, next-1)
	return last.Highlighted-first.Highlighted+1 > most
}
