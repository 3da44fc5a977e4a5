package incremental

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync/atomic"
)

const noGoal = -1

// scansUnderWay lets tests wait for the scans that nobody else waits for any longer.
var scansUnderWay atomic.Int64

// A waiter is a call that needs a draft's tokens up to some offset.
type waiter struct {
	goal  int
	peeks bool // the start of a token will do

	done     chan struct{}
	snapshot *Snapshot // once done, unless the scan panicked
	panicked error
}

// await leaves the scanning to a goroutine, so that a slow token cannot delay a cancellation.
func (d *Draft) await(ctx context.Context, w *waiter) (*Snapshot, error) {
	if ready, err := d.enlist(ctx, w); ready != nil || err != nil {
		return ready, err
	}
	select {
	case <-w.done:
		if w.panicked != nil {
			panic(w.panicked)
		}
		return w.snapshot, nil
	case <-ctx.Done():
		d.leave(w)
		return nil, context.Cause(ctx)
	}
}

func (d *Draft) leave(w *waiter) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.dismiss(func(other *waiter) bool { return other == w })
}

// enlist makes w wait, unless it has an answer already.
func (d *Draft) enlist(ctx context.Context, w *waiter) (*Snapshot, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.progress.reaches(w.goal, d.text.Len()) {
		return d.lockedSnapshot(), nil
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	w.done = make(chan struct{})
	d.waiters = append(d.waiters, w)
	d.startScan()
	return nil, nil
}

// startScan has the waiters served. The caller holds the lock.
func (d *Draft) startScan() {
	if d.setGoal(); d.isWanted() && !d.scanning {
		d.scanning = true
		scansUnderWay.Add(1)
		go d.serveWaiters(d.progress.clone())
	}
}

func (d *Draft) isWanted() bool { return d.goal.Load() != noGoal }

// reaches holds a goal at the end of the text to more: the tokens of text that was deleted there must be gone.
func (p *progress) reaches(goal, size int) bool {
	return len(p.damage) == 0 || goal <= p.scanned.Bytes && goal < size
}

// dismiss ends the wait of some waiters. The caller holds the lock.
func (d *Draft) dismiss(which func(*waiter) bool) {
	d.waiters = slices.DeleteFunc(d.waiters, func(w *waiter) bool {
		leaves := which(w)
		if leaves {
			close(w.done)
		}
		return leaves
	})
	d.setGoal()
}

// setGoal puts off a scan of the whole text while a sketch needs the cores.
func (d *Draft) setGoal() {
	goal := noGoal
	for _, w := range d.waiters {
		isPutOff := d.sketching != nil && w.goal == d.text.Len()
		if !isPutOff && (goal == noGoal || w.goal < goal) {
			goal = max(w.goal, 0)
		}
	}
	d.goal.Store(int64(goal))
}

// serveWaiters scans for as long as anyone waits.
func (d *Draft) serveWaiters(from progress) {
	defer scansUnderWay.Add(-1)
	c := newCatchUp(d, from)
	defer func() {
		for _, s := range c.scouts {
			s.recall()
		}
		if cause := recover(); cause != nil {
			d.fail(fmt.Errorf("%v\n\n%s", cause, debug.Stack()))
		}
	}()
	for d.publish(c, true) {
		c.mend()
	}
}

// publish shares a scan's progress, and reports whether anyone waits for more.
// If none does and the scan can end here, it has ended.
func (d *Draft) publish(c *catchUp, canEnd bool) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	if c.isNews {
		if c.isNews, d.progress, d.snapshot = false, c.progress, nil; !canEnd || len(c.damage) > 0 {
			d.progress = c.progress.clone()
		}
		if len(c.damage) == 0 {
			d.sketch = nil
		}
		d.dismiss(func(w *waiter) bool {
			if c.reaches(w.goal, d.text.Len()) {
				w.snapshot = d.lockedSnapshot()
			}
			return w.snapshot != nil
		})
	}
	d.scanning = d.isWanted() || !canEnd
	return d.isWanted()
}

// offer answers the waiters that can do with the start of a token, and reports whether there were any.
func (d *Draft) offer(end int, peek func() *Snapshot) (taken bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.dismiss(func(w *waiter) bool {
		if w.peeks && w.goal <= end {
			w.snapshot, taken = peek(), true
		}
		return w.snapshot != nil
	})
	return taken
}

// fail hands a panic to the goroutines that can recover from it.
func (d *Draft) fail(panicked error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.scanning = false
	d.dismiss(func(w *waiter) bool {
		w.panicked = panicked
		return true
	})
}
