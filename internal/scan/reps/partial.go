package reps

// This file has the searches that are only a part of one: its start, or its rest.

import (
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// RunToMatch runs a search only until it has found some token, and returns how far it read to know.
func (s *Scanner) RunToMatch(q *Search) (read int) {
	for s.BeginToken(q.Pos); q.State != nil && q.Match.State == nil; {
		if s.Plain || len(s.stack) > 0 || !s.skimSearch(q) {
			s.Run(q, q.Pos+1)
		}
	}
	return max(q.Lookahead, q.tried, q.Pos)
}

// skimSearch is skimToMatch for a search with no match and no visit yet.
func (s *Scanner) skimSearch(q *Search) (arrived bool) {
	state, skimmed, arrived := s.skimToMatch(q.State, q.Pos)
	if len(skimmed) == 0 {
		return false
	}
	q.State, q.Pos, q.LineStart = state, q.Pos+len(skimmed), pattern.EndsLine(rune(skimmed[len(skimmed)-1]))
	if s.Steps, s.furthest = s.Steps+len(skimmed), max(s.furthest, q.Pos); arrived && state != nil {
		s.tryMatch(q)
	}
	return arrived
}

// Continue returns a search that has come to pos in some state. It cannot back up past there.
func (s *Scanner) Continue(state *dfa.State, pos int, lineStart bool) Search {
	q := Search{State: state, Pos: pos, LineStart: lineStart}
	s.tryMatch(&q)
	return q
}

// tryMatch notes a match at the place that a search has come to, if there is one.
func (s *Scanner) tryMatch(q *Search) {
	if q.State.Final {
		s.accept(q, nil, 0, false)
	} else if rule, reach := s.winner(q.State, q.Pos, q.LineStart); rule != nil {
		s.accept(q, rule, reach, false)
	} else {
		q.tried = max(q.tried, reach)
	}
}
