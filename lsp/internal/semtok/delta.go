package semtok

import (
	"context"
	"slices"
	"sort"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	integersPerEntry = 5

	// maxStretches is more cursors than anyone types with. Past it, a delta is
	// one edit from the first change to the last.
	maxStretches = 1024

	// In a token of fewer pieces than this, sending them all costs less than
	// finding those that changed.
	narrowPieces = 32
)

// A Delta records which entries have changed since a client's last result.
// The zero Delta says that none has.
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

// Edit replaces the bytes [start, end) of doc, and notes in d what that changed.
func (f *Format) Edit(doc *incremental.Document, d *Delta, start, end int, text []byte) error {
	around, _, _ := doc.Find(incremental.ByBytes, start)
	change, err := doc.Edit(start, end, text)
	if err != nil || change.Start == change.OldEnd && change.Start == change.NewEnd {
		return err
	}
	s := stretch{start: f.Entries(change.Start), end: f.Entries(change.NewEnd)}
	s.old = f.Entries(change.OldEnd) - s.start
	if min(s.old, s.end-s.start) >= narrowPieces && end <= around.End {
		head, tail := f.untouchedPieces(doc, change, around, start, start+len(text))
		s = stretch{s.start + head, s.end - tail, s.old - head - tail}
	}
	// The next entry is relative to these, so it may have changed too.
	if s.end < f.Entries(doc.Total()) {
		s.end++
		s.old++
	}
	d.add(s)
	return nil
}

// untouchedPieces counts the pieces before and after the lines of the new bytes
// [from, to), if all that the change did was to those bytes inside the token old.
// A key in a long comment then sends one line, and not the whole comment.
func (f *Format) untouchedPieces(text Text, change incremental.Change, old lexer.Token, from, to int) (head, tail int) {
	tok, _, _ := text.Find(incremental.ByBytes, old.Start)
	if old.Start != change.Start.Bytes || old.End != change.OldEnd.Bytes ||
		tok.End != change.NewEnd.Bytes || tok.Class != old.Class || !f.splits(tok) {
		return 0, 0
	}
	e := f.newEncoder(context.Background(), text)
	defer f.release(e)
	from, _ = text.Line(text.Position(from, f.Encoding).Line)
	_, end := text.Line(text.Position(to, f.Encoding).Line)
	from, to = max(from, tok.Start), min(max(end, to), tok.End)
	head = e.cursor.countPieces(tok.Start, from)
	return head, change.NewEnd.Pieces - change.Start.Pieces - head - e.cursor.countPieces(from, to)
}

// add merges in a stretch whose old entries are those of just before its edit.
func (d *Delta) add(s stretch) {
	all, growth := d.stretches, s.growth()
	first := sort.Search(len(all), func(i int) bool { return all[i].end >= s.start })
	last := sort.Search(len(all), func(i int) bool { return all[i].start > s.start+s.old })
	if len(all) == maxStretches {
		first, last = 0, len(all)
	}
	for i := first; i < len(all); i++ {
		if i < last {
			s = s.absorb(all[i], growth)
		} else {
			all[i].start += growth
			all[i].end += growth
		}
	}
	d.stretches = slices.Replace(all, first, last, s)
}

// absorb widens s to cover an earlier stretch, whose end has since moved by shift.
func (s stretch) absorb(earlier stretch, shift int) stretch {
	start, end := min(s.start, earlier.start), max(s.end, earlier.end+shift)
	return stretch{start, end, end - start - s.growth() - earlier.growth()}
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
	if e.begin(dst, from, e.cursor.text.Len(), s.end-s.start, previous); e.room <= fewEntries {
		e.writeFew(first, before.Highlighted)
	}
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
