package reps

// This file is a shortcut through the loops of Run and LookFor, for the steps at which they do no more than note a match.

import (
	"math"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// leg is how often to look for a run of characters that leave the state as it is.
const leg = 32

// quietFrom returns how many bytes a search may read before it has to tabulate. Where no search
// has been yet there is nothing to look up, and the next to come will note how it fares.
func (s *Scanner) quietFrom(pos int) int {
	if next := s.failed.next(pos); next <= s.furthest {
		return next - pos - 1
	}
	return math.MaxInt / 2
}

// skim moves a search over such steps. If the next one is sure to end it, skim returns how far that reads, and else 0.
func (s *Scanner) skim(q *Search, pause int) (reach int) {
	text, at := s.from(q.Pos), q.State.Index()
	if at == nil || pause <= q.Pos {
		return 0
	}
	text = text[:min(len(text), pause-q.Pos)]
	quiet := s.quietFrom(q.Pos)
	var next *dfa.Index
	read := 0
	for {
		before, part := at, text[read:min(read+leg, len(text))]
		var final *dfa.Index
		var n, matched int
		at, next, final, n, matched = skimLeg(at, part, quiet-read)
		if n == leg && at == before && read+n < len(text) {
			if n += run(at.State, text[read+n:], quiet-read-n); at.Final {
				matched = n
			}
		}
		if final != nil {
			m := &q.Match
			m.State, m.Rule, m.End, m.EndsLine = final.State, nil, q.Pos+read+matched, pattern.EndsLine(rune(text[read+matched-1]))
			q.tried = 0
			s.stack = s.stack[:0]
		}
		if read += n; n < leg {
			break
		}
	}
	switch {
	case next == nil:
	case next.State == nil:
		reach = q.Pos + read + 1
	case read == quiet:
		if earlier := s.failed.find(next.State.Key, q.Pos+read+1); earlier != nil {
			reach = earlier.reach
		}
	case next == at:
		read += run(at.State, text[read:], quiet-read)
	}
	if q.Pos += read; read > 0 && reach == 0 {
		q.State, q.LineStart = at.State, pattern.EndsLine(rune(text[read-1]))
	}
	return reach
}

// skimLeg is the inner loop. Past quiet bytes it enters only final states, since
// others may have to be tabulated. next is the index that it would not enter, if any.
//
//go:noinline
func skimLeg(at *dfa.Index, text []byte, quiet int) (_, next, final *dfa.Index, read, matched int) {
	for i, b := range text {
		if b >= utf8.RuneSelf {
			return at, nil, final, i, matched
		}
		next := at.Next(b)
		if next == nil || !next.Final && (!next.Quiet || i >= quiet) {
			return at, next, final, i, matched
		}
		if at = next; at.Final {
			final, matched = at, i+1
		}
	}
	return at, nil, final, len(text), matched
}

// run returns how many bytes lead from a state back to itself with nothing to do on the way.
func run(state *dfa.State, text []byte, quiet int) int {
	if text[0] >= utf8.RuneSelf || state.Next(text[0]) != state {
		return 0
	}
	on := state.Step(rune(text[0])).On
	if state.Final {
		return on.Span(text)
	}
	// A condition fails at once on a character that no match of it begins with.
	for _, rule := range state.Accepts {
		if rule.NotFollowedBy {
			return 0
		}
		on = on.Without(rule.Condition.Opening(0).LineStart)
	}
	return max(on.Span(text[:max(min(len(text), quiet+1), 0)])-1, 0)
}

// skimToMatch takes the steps from pos that need no tabulating, through the first that
// ends the search or may match. Then it has arrived, and the state is nil for the former.
func (s *Scanner) skimToMatch(state *dfa.State, pos int) (_ *dfa.State, text []byte, arrived bool) {
	at := state.Index()
	if at == nil {
		return state, nil, false
	}
	text = s.from(pos)
	text = text[:min(len(text), s.quietFrom(pos))]
	read := 0
	for ; read < len(text) && text[read] < utf8.RuneSelf; read++ {
		next := at.Next(text[read])
		if next == nil {
			break
		}
		if at = next; at.Idle {
			continue
		}
		if at.Run == (ascii.Set{}) {
			return at.State, text[:read+1], true
		}
		read += at.Run.Span(text[read+1:])
	}
	return at.State, text[:read], false
}
