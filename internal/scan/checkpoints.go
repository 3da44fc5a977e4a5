package scan

import (
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/store/chunksize"
)

// A Checkpoint is a place inside a long token, and the DFA's state there.
type Checkpoint struct {
	Pos int
	Point
}

// A Point is all that the rest of a search depends on, beside the text. The zero Point is that of no search.
type Point struct {
	state, region dfa.Key // no pointers, which would keep alive what the DFAs' cache has let go
	LineStart     bool
	Decided       bool // as the state is
}

// Checkpoints is a text that remembers searches through it. That a search at one
// checkpoint comes to the next depends only on the bytes between them, so it
// holds until those change, whatever happens to the tokens.
type Checkpoints interface {
	// NextCheckpoint returns the place of the first one after pos, if there is one.
	NextCheckpoint(pos int) (next int, ok bool)
	// Leap returns the furthest checkpoint that a search at this one is known to come to, which may be the same.
	Leap(from Checkpoint) Checkpoint
	// Link notes that a search at one checkpoint comes to another.
	Link(from, to Checkpoint)
	// Leapt is told how many bytes of a token were not read.
	Leapt(bytes int)
}

// searchWithCheckpoints runs a search that leaves checkpoints if it gets long, and leaps where it meets old ones.
func (s *Scanner) searchWithCheckpoints(q *reps.Search) {
	l, began := s.layer, *q
	if l.reps.Run(q, q.Pos+chunksize.Segment/2); q.State == nil {
		return
	}
	s.settle()
	var last, beforeLeap Checkpoint
	leapt := 0
	for q.State != nil {
		pause := q.Pos + chunksize.Segment
		if next, ok := s.checkpoints.NextCheckpoint(q.Pos); ok && next < pause+chunksize.Segment/2 {
			pause = next
		}
		if l.reps.Run(q, pause); q.State == nil {
			break
		}
		here, ok := s.checkpointAt(q)
		if !ok {
			continue
		}
		if last.Pos > 0 {
			s.checkpoints.Link(last, here)
		}
		last = here
		if far := s.checkpoints.Leap(here); far.Pos > here.Pos && s.leap(q, far) {
			if leapt == 0 {
				beforeLeap = here
			}
			last, leapt = far, leapt+far.Pos-here.Pos
		}
	}
	if q.Match.State != nil || s.interrupts(q) {
		s.checkpoints.Leapt(leapt)
	} else if leapt > 0 {
		// The longest match may lie in what was leapt over.
		if *q = began; l.region != nil {
			l.region.rewind(beforeLeap.Pos, beforeLeap.LineStart)
		}
		l.reps.BeginToken(s.pos)
		l.reps.Run(q, reps.NoPause)
	}
}

// leap moves a search to a checkpoint, unless the DFAs' cache has lost the state there. It forgets the matches so far.
func (s *Scanner) leap(q *reps.Search, to Checkpoint) bool {
	l := s.layer
	at := l.program.DFAs.Find(to.state)
	if at == nil {
		return false
	}
	if *q = (reps.Search{State: at, Pos: to.Pos, LineStart: to.LineStart}); at.Final {
		q.Match = reps.Match{State: at, End: to.Pos, EndsLine: to.LineStart}
	}
	if l.reps.BeginToken(s.pos); l.region != nil {
		l.region.skipTo(to.Pos, to.LineStart)
	}
	return true
}

// checkpointAt returns the place where a search has paused, if what led there looked no further.
func (s *Scanner) checkpointAt(q *reps.Search) (_ Checkpoint, ok bool) {
	here := Checkpoint{q.Pos, Point{state: q.State.Key, LineStart: q.LineStart, Decided: q.State.Decided()}}
	reach := max(q.Lookahead, q.Pos)
	if r := s.layer.region; r != nil {
		if here.region, ok = r.key(); !ok {
			return here, false
		}
		reach = r.reach(s.pos, reach)
	}
	return here, reach == q.Pos
}
