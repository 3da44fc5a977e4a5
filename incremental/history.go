package incremental

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// historyEdits is how many edits a draft remembers at least. It may have twice as many.
const historyEdits = 256

// A history is the last edits that led to a draft. Drafts share its older entries.
type history struct {
	version  uint64 // no other text has it
	edit     edit   // from previous to this
	previous *history
	length   int
}

var lastVersion atomic.Uint64

func newHistory() *history { return &history{version: lastVersion.Add(1)} }

func (h *history) then(e edit) *history {
	if h.length == 2*historyEdits {
		h = h.last(historyEdits)
	}
	return &history{lastVersion.Add(1), e, h, h.length + 1}
}

func (h *history) last(n int) *history {
	if n == 0 {
		return &history{version: h.version}
	}
	return &history{h.version, h.edit, h.previous.last(n - 1), n}
}

// since returns the damage from an earlier version to this one, if it remembers that.
func (h *history) since(earlier *history) (d damage, ok bool) {
	var edits []edit
	for ; h.version != earlier.version; h = h.previous {
		if edits = append(edits, h.edit); h.previous == nil {
			return nil, false
		}
	}
	for _, e := range slices.Backward(edits) {
		d = d.with(e)
	}
	return d, true
}

// Changes scans both drafts to the end, and says how the tokens of old became
// those of d. The changes are in order, and each counts as if those before it
// had been made. Their Rescanned is 0.
//
// Its own cost is that of the tokens that differ. If d does not come from old by
// a few hundred edits or fewer, there may be just one change, of all the tokens.
func (d *Draft) Changes(ctx context.Context, old *Draft) ([]Change, error) {
	before, err := old.Scan(ctx, old.text.Len())
	if err != nil {
		return nil, err
	}
	now, err := d.Scan(ctx, d.text.Len())
	if err != nil {
		return nil, err
	}
	edits, ok := d.history.since(old.history)
	if !ok {
		return []Change{{OldEnd: before.Total(), NewEnd: now.Total()}}, nil
	}
	d.mu.Lock()
	tokens := d.progress.tokens.Clone() // looking for an affected token changes a store
	d.mu.Unlock()
	return compare(ctx, before.tokens, tokens, edits)
}

// compare is [Document.relex] with a store in place of the lexer.
func compare(ctx context.Context, before, now *tokenstore.Store, edits damage) (changes []Change, _ error) {
	const cancelEvery = 1 << 12
	var oldBase, newBase Counts // where the two last agreed
	for len(edits) > 0 {
		next := now.FirstAffected(edits[0].start)
		if next.Offset() < newBase.Bytes {
			next = now.Find(ByBytes, newBase.Bytes)
		}
		moved := newBase.Bytes - oldBase.Bytes
		old := before.Find(ByBytes, next.Offset()-moved)
		c := comparison{edit: edits[0], later: edits[1:], moved: moved, old: old, offset: next.Offset(), start: old.Before()}
		for n, done := 1, c.resynchronises(next.State(), false); !done; n++ {
			if n%cancelEvery == 0 && ctx.Err() != nil {
				return nil, context.Cause(ctx)
			}
			if !next.Valid() { // the rest of the old text was deleted
				c.absorb()
				done = c.resynchronises(next.State(), false)
				continue
			}
			_, done = c.take([]lexer.Record{next.Record()})
			next.Next()
		}
		changes = append(changes, Change{
			Start:  shift(c.start, oldBase, newBase),
			OldEnd: shift(c.oldEnd, oldBase, newBase),
			NewEnd: shift(c.oldEnd, c.old.Before(), next.Before()),
		})
		oldBase, newBase, edits = c.old.Before(), next.Before(), c.later
	}
	return changes, nil
}
