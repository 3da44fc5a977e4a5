package incremental

import (
	"fmt"

	"github.com/lexls/lexls/internal/store/lastscan"
	"github.com/lexls/lexls/internal/store/rope"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// A Change says which tokens an edit replaced: the old ones from Start to OldEnd
// became the new ones from Start to NewEnd. Each of the three counts all the
// tokens before a boundary, so it is an offset and an index at once.
//
// The range covers every byte that changed, so it includes a token whose text
// changed within the same bounds. The tokens before it are as they were, and
// those after it have only moved.
type Change struct {
	Start, OldEnd, NewEnd Counts

	// Rescanned is how many bytes the lexer had to look at again.
	Rescanned int
}

// An edit puts the new bytes [start, newEnd) in place of the old [start, oldEnd).
type edit struct{ start, oldEnd, newEnd int }

func (e edit) growth() int { return e.newEnd - e.oldEnd }

func (e edit) isEmpty() bool { return e.start == e.oldEnd && e.start == e.newEnd }

// Edit replaces the bytes [start, end) with a copy of replacement. Bytes that
// the two share at either end do not count as changed, so replacing the whole
// text with a similar one rescans little. On an error nothing is changed.
func (d *Document) Edit(start, end int, replacement []byte) (Change, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	e, replacement, err := trimEdit(d.text, start, end, replacement)
	if err != nil {
		return Change{}, err
	}
	if e.isEmpty() {
		_, at, _ := d.Find(ByBytes, e.start)
		return Change{Start: at, OldEnd: at, NewEnd: at}, nil
	}
	d.snapshot = nil
	d.text.Replace(e.start, e.oldEnd, replacement)
	d.source.Replace(e.start, e.oldEnd, len(replacement))
	return d.relex(e), nil
}

// trimEdit checks an edit, and returns it without the bytes that it leaves as they are.
func trimEdit(text *rope.Rope, start, end int, replacement []byte) (edit, []byte, error) {
	if start < 0 || end < start || text.Len() < end {
		return edit{}, nil, fmt.Errorf("%w: bytes %d to %d of a text of %d", ErrOutOfRange, start, end, text.Len())
	}
	if err := checkSize(text.Len() - (end - start) + len(replacement)); err != nil {
		return edit{}, nil, err
	}
	prefix, suffix := text.Shared(start, end, replacement)
	return edit{start + prefix, end - suffix, start + len(replacement) - suffix}, replacement[prefix : len(replacement)-suffix], nil
}

// relex brings the tokens up to date with an edit that the text already has.
// It is section 7 of Yang, "On the look-ahead problem in lexical analysis".
func (d *Document) relex(e edit) Change {
	// Find the first token that looked at a changed byte.
	old := d.tokens.FirstAffected(e.start)
	restart := restartAt(&old, e)

	// Rescan until the new tokens resynchronise with the old.
	d.source.beginEdit(d.Len())
	splice := d.tokens.Splice(&old, d.source)
	c := comparison{edit: e, old: old, offset: restart.Start, start: old.Before()}
	reach := 0
	if !c.resynchronises(restart.State, false) {
		for records := range d.lexer.Rescan(d.source, restart) {
			n, done := c.take(records)
			splice.Add(records[:n])
			for _, r := range records[:n] {
				reach = max(reach, r.Lookahead)
			}
			if done {
				break
			}
		}
	}
	if lastscan.Observe != nil {
		lastscan.Observe(restart.Start, c.offset)
	}

	// Splice the new tokens in.
	before := d.Total()
	splice.Commit(&c.old)
	return Change{
		Start:     c.start,
		OldEnd:    c.oldEnd,
		NewEnd:    shift(c.oldEnd, before, d.Total()),
		Rescanned: d.source.rescanned(min(reach, d.Len())),
	}
}

// restartAt lets the lexer resume from the accepting state of a token that only looked ahead into the edit.
func restartAt(old *tokenstore.Cursor, e edit) lexer.Restart {
	restart := lexer.Restart{Start: old.Offset(), State: old.State()}
	if old.Valid() && old.Record().End <= e.start {
		restart.Resume = old.Record()
	}
	return restart
}

// shift moves a boundary after an edit by as much as the total moved.
func shift(at, before, after Counts) Counts {
	return Counts{
		Bytes:       at.Bytes + after.Bytes - before.Bytes,
		Tokens:      at.Tokens + after.Tokens - before.Tokens,
		Highlighted: at.Highlighted + after.Highlighted - before.Highlighted,
		Pieces:      at.Pieces + after.Pieces - before.Pieces,
		Invalid:     at.Invalid + after.Invalid - before.Invalid,
	}
}
