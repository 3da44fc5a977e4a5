package incremental

import (
	"errors"
	"runtime"

	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// A catchUp is the scan of a draft. It is [Document.relex] for each piece of damage
// in turn, except that it can stop after any token: what is left is damage again.
//
// It is also the text that the lexer reads, so that it can stop inside a token.
type catchUp struct {
	progress // its own copy
	source
	draft  *Draft
	scouts []scout // in order

	isNews   bool // the draft does not have this progress
	unshared int  // bytes read since the draft had it
	refused  int  // the least offset that the lexer was not given, or noRefusal
	overshot int  // the goal for which reading far ahead has proved necessary
	decided  int  // the last place where a long token was known to go on, and by which rule
}

const noRefusal = MaxSize + 1

var errRefused = errors.New("the scan is to stop")

func newCatchUp(d *Draft, from progress) *catchUp {
	return &catchUp{progress: from, source: source{text: d.text, Tree: from.checkpoints}, draft: d, overshot: noGoal}
}

// mend scans until the tokens resynchronise after the first damage, or none is waited for.
func (c *catchUp) mend() {
	old, splice, compared := c.begin()
	restart := restartAt(&old, compared.edit)
	c.refused, c.decided = noRefusal, 0
	var cutShort []lexer.Record
	done := compared.resynchronises(restart.State, false)
	if !done {
		isFirst := true
		for records := range c.draft.lexer.Rescan(c, restart) {
			whole := c.countWhole(records, isFirst)
			isFirst = false
			var n int
			n, done = compared.take(records[:whole])
			if splice.Add(records[:n]); done || c.refused != noRefusal {
				cutShort = append(cutShort, records[whole:min(whole+1, len(records))]...)
				break
			}
			if compared.offset >= c.goal() || c.unshared >= chunksize.Stride {
				if c.commit(&splice, &compared, false); !c.share() || c.useScouts() {
					return
				}
				_, splice, compared = c.begin()
			}
		}
	}
	c.commit(&splice, &compared, done)
	if !done && cutShort != nil && compared.offset < c.decided && c.decided <= cutShort[0].End {
		c.offerStart(cutShort[0].Shape)
	}
}

// offerStart offers the tokens so far, and the next one up to where it was decided.
func (c *catchUp) offerStart(shape *lexer.Shape) {
	taken := c.draft.offer(c.decided, func() *Snapshot {
		tokens := c.tokens.Clone()
		at := tokens.Find(ByBytes, c.scanned.Bytes)
		splice := tokens.Splice(&at, &c.source)
		splice.Add([]lexer.Record{{End: c.decided, Lookahead: c.decided + 1, Shape: shape}})
		splice.Commit(&at)
		after := tokens.Find(ByBytes, c.decided)
		return &Snapshot{contents{c.draft.lexer, c.draft.text, tokens, new(after.Before())}}
	})
	if taken {
		c.overshot = noGoal
	}
}

func (c *catchUp) goal() int { return int(c.draft.goal.Load()) }

func (c *catchUp) begin() (tokenstore.Cursor, tokenstore.Splice, comparison) {
	old := c.tokens.Find(ByBytes, c.scanned.Bytes)
	return old, c.tokens.Splice(&old, &c.source), comparison{edit: c.damage[0], later: c.damage[1:], old: old, offset: old.Offset()}
}

// countWhole leaves out the records that took a refusal for the end of the text.
// A lexer that starts inside a divided match first looks for the ends of its parts, which
// no lookahead shows, so all of its first records may have.
func (c *catchUp) countWhole(records []lexer.Record, areFirst bool) int {
	if c.refused != noRefusal {
		for i, r := range records {
			if areFirst || r.Lookahead > c.refused {
				return i
			}
		}
	}
	return len(records)
}

func (c *catchUp) commit(splice *tokenstore.Splice, compared *comparison, resynchronised bool) {
	oldEnd, before := compared.old.Before(), c.tokens.Total()
	if c.damage = compared.later; !resynchronised {
		c.damage = compared.rest()
	}
	splice.Commit(&compared.old)
	c.isNews, c.scanned = true, shift(oldEnd, before, c.tokens.Total())
	if len(c.damage) == 0 {
		c.scanned = c.tokens.Total()
	} else if resynchronised {
		if next := c.tokens.FirstAffected(c.damage[0].start); next.Offset() > c.scanned.Bytes {
			c.scanned = next.Before()
		}
	}
}

// share publishes in the middle of a scan, and reports whether that is to go on.
func (c *catchUp) share() bool {
	c.unshared = 0
	wanted := c.draft.publish(c, false)
	if wanted {
		runtime.Gosched() // or others would wait 10 ms for a processor, once all are scanning
	}
	return wanted
}

// ReadAt refuses when nobody waits any longer. It also refuses once to read far past
// the goal, since the lexer may hold back the tokens before that for a slow one after it.
func (c *catchUp) ReadAt(p []byte, offset int64) (int, error) {
	if c.unshared += len(p); c.unshared >= 4*chunksize.Stride {
		c.isNews = true // the checkpoints in a long token
		c.share()
	}
	goal := c.goal()
	if int(offset) > goal+chunksize.Stride/8 && goal != c.overshot && c.refused == noRefusal {
		c.overshot, goal = goal, noGoal
	}
	if goal == noGoal || c.refused != noRefusal {
		c.refused = min(c.refused, int(offset))
		return 0, errRefused
	}
	return c.source.ReadAt(p, offset)
}

// Link drops what a search makes of a text that has been cut short.
func (c *catchUp) Link(from, to scan.Checkpoint) {
	if c.refused == noRefusal {
		c.source.Link(from, to)
	}
}

// Leap is asked at every checkpoint that a search comes to.
func (c *catchUp) Leap(from scan.Checkpoint) scan.Checkpoint {
	to := c.source.Leap(from)
	for _, at := range [...]scan.Checkpoint{from, to} {
		if at.Decided && c.refused == noRefusal {
			c.decided = at.Pos
		}
	}
	return to
}
