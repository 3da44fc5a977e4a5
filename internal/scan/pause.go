package scan

// This file has the elses that give text away: to a guest that pauses wherever
// a rule of the mode matches, or to a token that ends there.

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
)

// giveAway takes an else that embeds or takes.
func (s *Scanner) giveAway(action *grammar.Action) {
	m := s.machine
	if action.Verb == syntax.Embed {
		if missed, ok := m.Resume(); ok {
			if missed != 0 {
				s.unseen.scan(m, utf8.AppendRune(s.unseen.char[:0], missed), false)
			}
			s.settleLayer()
			s.followMachine(!m.MidLine)
			s.noteChange(len(s.tokens))
			return
		}
	}
	r := &s.taken
	r.open(s.layer.region, s.layer.rulesOf(m, true), s.pos, !m.MidLine)
	for !r.ended {
		r.extend()
	}
	t := m.Mode().Type(action.Taken, state.NoFault)
	s.act(t, state.Token{End: r.known, Lookahead: r.ownReach(s.pos, r.known+1), Shape: t.Shape(m.Context, r.lineStart)})
}

// interrupts reports whether a search has come to a pause, where it could go on.
func (s *Scanner) interrupts(q *reps.Search) bool {
	return q.AtEnd != nil && q.AtEnd.Reads && s.layer.region != nil && s.layer.region.interrupted()
}

// interrupt adds what a search has read before a pause, and keeps its token open.
func (s *Scanner) interrupt(q *reps.Search) {
	m, rule := s.machine, q.Match.Rule
	if rule == nil || q.Match.End < q.Pos {
		rule = q.AtEnd.Likeliest()
	}
	var text []byte
	if state.KeepsText(q.AtEnd) {
		text = s.Window.Slice(s.pos, min(q.Pos, s.pos+state.MaxOpenText+1))
	}
	m.Interrupt(q.AtEnd, text, q.LineStart)
	shape := state.NewShape(m.Mode().Type(rule.Rule, state.NoFault).ID, m.Context, m.MidLine)
	s.add(state.Token{End: q.Pos, Lookahead: q.Lookahead, Shape: shape}, nil)
}

// continueToken goes on with the open token. It may turn out to have ended at the pause, or before.
func (s *Scanner) continueToken() {
	m, l := s.machine, s.layer
	s.beginSearch()
	q := l.reps.Continue(m.Open(), s.pos, !m.MidLine)
	if s.run(&q); s.interrupts(&q) {
		s.interrupt(&q)
		return
	}
	switch t := matchType(m, &q.Match); {
	case t == nil:
		s.unseen.scan(m, m.Abandon(), true)
	case q.Match.End == s.pos:
		m.Act(t, t.Shape(m.Context, !m.MidLine), m.Close(nil))
	default:
		token := state.Token{End: q.Match.End, Lookahead: q.Lookahead}
		token.Shape, _ = m.Act(t, t.Shape(m.Context, q.Match.EndsLine), m.Close(s.textFor(t, token)))
		s.add(token, nil)
		return
	}
	if s.noteElse(q.Lookahead); m.Current() != m {
		s.settleLayer()
		s.followMachine(!m.Current().MidLine)
	}
	s.noteChange(len(s.tokens))
}
