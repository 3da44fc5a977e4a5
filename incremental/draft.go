package incremental

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/store/checkpoint"
	"github.com/lexls/lexls/internal/store/rope"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// A Draft is one version of a text, whose tokens are found only when they are
// asked for; [Open] makes the first. It is for a program that must never wait,
// whatever the size of the text or the speed of the grammar.
//
// Its text never changes: an edit gives a new Draft, which takes over the tokens
// found so far. Any number of goroutines may use a Draft at once.
type Draft struct {
	lexer   *lexer.Lexer
	text    *rope.Rope
	history *history

	runsUntil int // in a sketch, the start of its screen

	// goal is the least offset that is waited for, or noGoal. The scan reads it without the lock.
	goal atomic.Int64

	mu       sync.Mutex // never held while the lexer runs
	progress progress
	snapshot *Snapshot // of progress, once it is asked for
	waiters  []*waiter
	scanning bool

	sketch    *Draft        // the last one, until the scan is complete
	sketching chan struct{} // while a screen waits for it; closed then
}

// Progress is how far the tokens of a text have been found.
type progress struct {
	tokens      *tokenstore.Store
	checkpoints *checkpoint.Tree
	damage      damage
	scanned     Counts // these tokens are right; those after them may become so again
}

// clone counts as a change of p's trees, though readers may go on reading them.
func (p progress) clone() progress {
	p.tokens, p.checkpoints = p.tokens.Clone(), p.checkpoints.Clone()
	return p
}

func (d *Draft) cloneProgress() progress {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.progress.clone()
}

// after returns what an edit leaves of p, whose trees it takes over.
func (p progress) after(e edit) progress {
	p.checkpoints.Replace(e.start, e.oldEnd, e.newEnd-e.start)
	p.damage = p.damage.with(e)
	if affected := p.tokens.FirstAffected(e.start); affected.Offset() < p.scanned.Bytes {
		p.scanned = affected.Before()
	}
	return p
}

// Open returns a draft of a copy of text. It scans nothing.
func Open(lx *lexer.Lexer, text []byte) (*Draft, error) {
	if lx == nil {
		return nil, errors.New("incremental.Open: the lexer is nil")
	}
	if err := checkSize(len(text)); err != nil {
		return nil, err
	}
	return unscanned(lx, rope.New(text)), nil
}

func unscanned(lx *lexer.Lexer, text *rope.Rope) *Draft {
	p := progress{tokens: tokenstore.New(), checkpoints: checkpoint.New(text.Len())}
	if text.Len() > 0 {
		p.damage = damage{{newEnd: text.Len()}}
	}
	return &Draft{lexer: lx, text: text, history: newHistory(), progress: p}
}

// WithLexer returns a draft of the same text for another lexer, in O(1).
func (d *Draft) WithLexer(lx *lexer.Lexer) *Draft {
	d.mu.Lock()
	defer d.mu.Unlock()
	return unscanned(lx, d.text.Clone())
}

// Edit returns a draft with a copy of replacement in place of the bytes
// [start, end), or d itself if that changes nothing. It neither scans nor waits for a scan.
func (d *Draft) Edit(start, end int, replacement []byte) (*Draft, error) {
	e, replacement, err := trimEdit(d.text, start, end, replacement)
	if err != nil {
		return nil, err
	}
	if e.isEmpty() {
		return d, nil
	}
	d.mu.Lock()
	text, p, sketch := d.text.Clone(), d.progress.clone(), d.sketch
	d.mu.Unlock()

	text.Replace(e.start, e.oldEnd, replacement)
	if sketch != nil {
		sketch = &Draft{lexer: d.lexer, text: text.Clone(), progress: sketch.cloneProgress().after(e)}
	}
	return &Draft{lexer: d.lexer, text: text, history: d.history.then(e), progress: p.after(e), sketch: sketch}, nil
}

// Snapshot returns at once, with the whole text and the tokens found so far.
// Those cover its first Total().Bytes bytes, and are what a fresh scan gives.
func (d *Draft) Snapshot() *Snapshot {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.lockedSnapshot()
}

func (d *Draft) lockedSnapshot() *Snapshot {
	if d.snapshot == nil {
		d.snapshot = &Snapshot{contents{d.lexer, d.text, d.progress.tokens, new(d.progress.scanned)}}
	}
	return d.snapshot
}

// Scan returns a snapshot with at least the tokens that start before the offset to.
//
// If ctx ends first, Scan returns its cause at once, even from inside a token. Calls
// that overlap share one scan, which stops when none waits any longer. What it
// has found is kept.
func (d *Draft) Scan(ctx context.Context, to int) (*Snapshot, error) {
	return d.await(ctx, &waiter{goal: min(to, d.text.Len())})
}

// Peek is [Draft.Scan] for painting a screen, which need not wait for the end of a
// string or comment that has just been opened. The snapshot's last token may be only
// the start of one: its kind and class are final, but not its end or whether it is invalid.
//
// Far into text that has never been scanned, Peek uses several cores, and Scan only one.
func (d *Draft) Peek(ctx context.Context, to int) (*Snapshot, error) {
	return d.await(ctx, &waiter{goal: min(to, d.text.Len()), peeks: true})
}
