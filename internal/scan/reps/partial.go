package reps

// This file has the searches that are only a part of one: its start, or its rest.

import "github.com/lexls/lexls/internal/scan/dfa"

// RunToMatch runs a search only until it has found some token, and returns how far it read to know.
func (s *Scanner) RunToMatch(q *Search) (read int) {
	for s.BeginToken(q.Pos); q.State != nil && q.Match.State == nil; {
		s.Run(q, q.Pos+1)
	}
	return max(q.Lookahead, q.tried, q.Pos)
}

// Continue returns a search that has come to pos in some state. It cannot back up past there.
func (s *Scanner) Continue(state *dfa.State, pos int, lineStart bool) Search {
	q := Search{State: state, Pos: pos, LineStart: lineStart}
	if state.Final {
		s.accept(&q, nil, 0, false)
	} else if rule, reach := s.winner(state, pos, lineStart); rule != nil {
		s.accept(&q, rule, reach, false)
	} else {
		q.tried = reach
	}
	return q
}
