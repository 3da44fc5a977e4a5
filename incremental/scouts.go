package incremental

import (
	"context"
	"runtime"
	"time"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// A scout scans a section ahead of a draft's scan, on another core. It is a draft of the text
// from a seam on, so it guesses that the lexer is in its first state there. As in [Document.scan],
// its tokens are taken with the byte after the seam as damage, which mends a wrong guess.
type scout struct {
	seam     int
	draft    *Draft
	deadline *time.Timer
}

// A scout that takes far longer than a real grammar needs gives up, or a slow one would keep every core from other documents.
const scoutTime, scoutTimePerByte = 100 * time.Millisecond, 100 * time.Nanosecond

// newScout needs the lock.
func (d *Draft) newScout(seam int) scout {
	text := d.text.Clone()
	text.Replace(0, seam, nil)
	s := scout{seam: seam, draft: unscanned(d.lexer, text)}
	s.draft.runsUntil = d.runsUntil - seam
	return s
}

// useScouts sends scouts toward a screen that is waited for, and takes the tokens of one that
// the scan has come up with. It reports whether it did, for then the scan has to begin again.
func (c *catchUp) useScouts() (adopted bool) {
	if c.tokens.Total().Bytes > c.scanned.Bytes {
		return false // there are old tokens ahead, which may be right
	}
	if len(c.scouts) == 0 {
		c.scouts = c.draft.sendScouts(c.scanned.Bytes)
	}
	for !adopted && len(c.scouts) > 0 && c.scouts[0].seam <= c.scanned.Bytes {
		adopted = c.adopt(c.scouts[0].seam, c.scouts[0].recall())
		c.scouts = c.scouts[1:]
	}
	return adopted
}

// sendScouts shares out the text from an offset to the nearest screen, and leaves the first section to the caller.
// A scan that no screen waits for gets none, so that other documents find a free core.
func (d *Draft) sendScouts(from int) (scouts []scout) {
	d.mu.Lock()
	defer d.mu.Unlock()
	to := noGoal
	for _, w := range d.waiters {
		if w.peeks && (to == noGoal || w.goal < to) {
			to = w.goal
		}
	}
	count := min((to-from)/(2*chunksize.Section), runtime.GOMAXPROCS(0), maxSections)
	for i := 1; i < count; i++ {
		size := (to - from) / count
		seam := from + size*i
		seam += likelyStart(d.text.Append(nil, seam, seam+min(seamSearch, chunksize.Section/2)))
		s := d.newScout(seam)
		s.start(min(size, to-seam))
		scouts = append(scouts, s)
	}
	return scouts
}

func (s *scout) start(size int) {
	d, w := s.draft, &waiter{goal: size}
	// Its panic may come of the wrong guess. If not, the true scan will meet it too.
	_, _ = d.enlist(context.Background(), w)
	s.deadline = time.AfterFunc(scoutTime+scoutTimePerByte*time.Duration(size), func() { d.leave(w) })
}

// recall stops a scout, and returns what it has found. It does not wait.
func (s scout) recall() progress {
	if s.deadline != nil {
		s.deadline.Stop()
	}
	s.draft.mu.Lock()
	defer s.draft.mu.Unlock()
	s.draft.dismiss(func(*waiter) bool { return true })
	return s.draft.progress.clone()
}

// adopt makes old tokens of those that a scout has found beyond the scan, and reports whether there were any.
func (c *catchUp) adopt(seam int, found progress) bool {
	at, size := c.scanned.Bytes, c.draft.text.Len()
	first := found.tokens.Find(ByBytes, 0)
	kept := first
	if kept.SkipTo(at - seam); !kept.Valid() {
		return false
	}
	start, end := seam+kept.Offset(), seam+found.scanned.Bytes
	passed := found.tokens.Splice(&first, nil)
	passed.Commit(&kept)
	c.tokens.Append(found.tokens)

	found.checkpoints.Replace(0, start-seam, 0)
	c.checkpoints.Replace(start, size, 0)
	c.checkpoints.Append(found.checkpoints)

	if c.damage = (damage{{at, at + 1, start + 1}}); end < size {
		c.damage = c.damage.with(edit{end, end, size})
	}
	return true
}
