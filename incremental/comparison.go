package incremental

import (
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// A comparison walks the old tokens beside the rescanned ones, to see which
// differ and where the old ones become right again.
type comparison struct {
	edit   edit
	later  damage // each joins edit when the new tokens run into it
	moved  int    // how far earlier edits have moved the old tokens
	old    tokenstore.Cursor
	offset int // where the next new token starts

	differs       bool   // the tokens that the edit left alone are behind
	start, oldEnd Counts // around the old tokens that differ
}

// take says how many of the next new tokens are needed, and whether those are
// the last.
func (c *comparison) take(records []lexer.Record) (n int, done bool) {
	// Inside the edit there is nothing to compare with, and a first scan is all inside one.
	if n = len(records); c.differs && n > 0 && records[n-1].End < c.edit.newEnd {
		c.offset = records[n-1].End
		return n, false
	}
	for i, r := range records {
		pastEdit := c.offset >= c.edit.newEnd
		for ; len(c.later) > 0 && r.End > c.later[0].start; pastEdit = false {
			c.absorb()
		}
		if !c.differs && r.End <= c.edit.start && c.matchesOld(r, c.moved) {
			c.old.Next()
			c.start = c.old.Before()
		} else {
			c.differs = true
		}
		same := pastEdit && c.matchesOld(r, c.moved+c.edit.growth())
		c.offset = r.End
		if c.resynchronises(r.Shape.Next, same) {
			return i + 1, true
		}
	}
	return len(records), false
}

func (c *comparison) absorb() { c.edit, c.later = c.edit.through(c.later[0]), c.later[1:] }

// rest returns the damage that is left if the new tokens so far take the place of
// those before c.old. It covers that old token too, which no longer follows the one
// that gave it its state.
func (c *comparison) rest() damage {
	from := c.old.Offset()
	oldEnd := from
	if c.old.Valid() {
		oldEnd++
	}
	for len(c.later) > 0 && c.later[0].start <= oldEnd+c.edit.growth() {
		c.absorb()
	}
	if c.edit.oldEnd < oldEnd {
		c.edit.oldEnd, c.edit.newEnd = oldEnd, oldEnd+c.edit.growth()
	}
	return append(damage{{c.offset, c.offset + c.edit.oldEnd - from, c.edit.newEnd}}, c.later...)
}

// resynchronises reports whether the scan stands past the edit, where an old
// token began in the same lexer state. From there on the text and the state are
// as before, and so the tokens are. The end of the text always qualifies.
//
// If the last token was the same as an old one, only the state having differed,
// it does not count as changed.
func (c *comparison) resynchronises(state lexer.State, same bool) bool {
	if c.offset < c.edit.newEnd {
		return false
	}
	oldOffset := c.offset - c.moved - c.edit.growth()
	if c.old.SkipTo(oldOffset); c.old.Offset() != oldOffset {
		return false
	}
	if !same {
		c.oldEnd = c.old.Before()
	}
	return !c.old.Valid() || c.old.State() == state
}

// matchesOld reports whether the next new token is the next old one, moved.
func (c *comparison) matchesOld(r lexer.Record, moved int) bool {
	if c.old.Offset()+moved != c.offset || !c.old.Valid() {
		return false
	}
	old := c.old.Record()
	return old.End+moved == r.End && old.Lookahead+moved == r.Lookahead && old.Shape.Type == r.Shape.Type
}
