package incremental

// Most of a first scan's time goes into storing tokens, and a screen far ahead needs only the lexer
// state there. So it is answered from a sketch: a draft in which one record stands for a whole run
// of the tokens before the screen. Such a record ends in the right state and has the run's
// lookahead, so edits, scouts and resynchronising treat it as any token.

import (
	"context"
	"slices"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// Screen is [Draft.Peek] for a caller that reads only the tokens that overlap the bytes
// [from, to). Far into text that has never been scanned, it answers several times sooner.
// The snapshot's other tokens may then be wrong, and so may all counts but Bytes.
func (d *Draft) Screen(ctx context.Context, from, to int) (*Snapshot, error) {
	to = min(to, d.text.Len())
	from = min(from, to-1)
	for {
		sketch, busy := d.beginSketch(from, to)
		if sketch != nil {
			defer d.endSketch()
			return sketch.Peek(ctx, to)
		} else if busy == nil {
			return d.Peek(ctx, to)
		}
		select {
		case <-busy:
		case <-ctx.Done():
			return nil, context.Cause(ctx)
		}
	}
}

// beginSketch returns a sketch for a screen, or the end of another to wait for, or
// neither if a scan would be as quick. Sketches take turns, so each can build on the last.
func (d *Draft) beginSketch(from, to int) (sketch *Draft, busy <-chan struct{}) {
	d.mu.Lock()
	defer d.mu.Unlock()
	isLong := func(e edit) bool { return min(e.newEnd, from)-e.start > 4*chunksize.Stride }
	if !slices.ContainsFunc(d.progress.damage, isLong) {
		return nil, nil
	} else if d.sketching != nil {
		return nil, d.sketching
	}
	p := d.progress.clone()
	if d.sketch != nil {
		if last := d.sketch.cloneProgress(); last.tokens.Total().Bytes > p.tokens.Total().Bytes {
			p = last
		}
	}
	// As damage, the screen is scanned token by token even where the last sketch has runs.
	d.sketch = &Draft{lexer: d.lexer, text: d.text.Clone(), progress: p.after(edit{from, to, to}), runsUntil: from}
	d.sketching = make(chan struct{})
	d.setGoal()
	return d.sketch, nil
}

func (d *Draft) endSketch() {
	d.mu.Lock()
	defer d.mu.Unlock()
	close(d.sketching)
	d.sketching = nil
	d.startScan()
}

// RunsUntil tells the lexer how far it may give runs. Past an edit the tokens have to meet the old ones.
func (c *catchUp) RunsUntil() int { return min(c.draft.runsUntil, c.damage[0].newEnd) }
