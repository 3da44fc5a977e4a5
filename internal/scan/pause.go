package scan

// This file has the elses that give text away: to a guest that pauses wherever
// a rule of the mode matches, or to a token that ends there.

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
	"github.com/lexls/lexls/internal/scan/yang"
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
	s.take(m.Mode().Type(action.Taken, state.NoFault))
}

// take adds a token up to the next match or through the line's end, and those of the next lines that plainly begin with no match.
func (s *Scanner) take(t *state.Type) {
	m, l, r := s.machine, s.layer, &s.taken
	r.ending = l.rulesOf(m, true)
	for again := true; again; {
		r.context = m.Context
		for r.open(l.region, s.pos, !m.MidLine); !r.ended; {
			r.extend()
		}
		token := state.Token{End: r.known, Lookahead: r.ownReach(s.pos, r.known+1), Shape: t.Shape(m.Context, r.lineStart)}
		if t.Acts || m.Waiting() || l.balancedTo != nil {
			s.act(t, token)
			break
		}
		s.pass(token)
		again = s.pos < len(l.whole) && len(s.tokens) < s.quota && !s.engine.Tuning.TabulateOnly && s.isBetweenRules(l.whole[s.pos])
	}
	if s.layer == l && m.Automaton() == r.automaton && m.Context == r.context {
		s.takeOverSearch(r)
	}
}

// takeOverSearch goes on with the search that has ended a region, if that took a condition, which can be slow.
func (s *Scanner) takeOverSearch(r *region) {
	if r.search.Match.Rule != nil && s.layer.balancedTo == nil && !s.engine.Tuning.NoSkimming {
		s.resume = r.search
	}
}

// isBetweenRules reports whether an else that gives text away is sure to be taken at this byte.
func (s *Scanner) isBetweenRules(first byte) bool {
	m := s.machine
	action := m.Mode().Else
	return action != nil && action.Taken != nil && first < utf8.RuneSelf && !m.Automaton().Opening(m.Context).LineStart.Has(first)
}

// walkToPause ends a walk that has come to a pause.
func (s *Scanner) walkToPause() {
	l, m := s.layer, s.machine
	w := &l.walker
	switch at := w.State(); {
	case at == nil || w.Cursor == s.pos || m.Mode().Reads != 0 || !at.Unsettled && !at.Final:
		s.found.Stop = yang.Misfit
	case !at.Unsettled:
		w.Walk(nil, s.pos, m, &s.found)
	default:
		q := reps.Search{AtEnd: at, Pos: w.Cursor, LineStart: l.region.lineStart, Lookahead: w.Cursor + 1}
		if rule, known := at.RuleAtEnd(); known {
			q.Match.Rule, q.Match.End = rule, q.Pos
		} else {
			s.beginSearch()
			q = l.reps.Continue(at, w.Cursor, l.region.lineStart)
			l.reps.Run(&q, reps.NoPause)
		}
		s.interrupt(&q)
		s.found.Stop = yang.BackUp
	}
}

// interrupts reports whether a search has come to a pause, where what follows matters.
func (s *Scanner) interrupts(q *reps.Search) bool {
	return q.AtEnd != nil && q.AtEnd.Unsettled && s.layer.region != nil && s.layer.region.interrupted()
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
	s.tabulated++
	s.beginSearch()
	q := l.reps.Continue(m.Open(), s.pos, !m.MidLine)
	if s.run(&q); s.interrupts(&q) {
		s.interrupt(&q)
		return
	}
	t := matchType(m, &q.Match)
	if t == nil {
		s.unseen.scan(m, m.Abandon(), true)
		s.passUnseen(q.Lookahead)
		return
	}
	s.closeToken(t, state.Token{End: q.Match.End, Lookahead: q.Lookahead, Shape: t.Shape(m.Context, q.Match.EndsLine)})
}

// closeToken adds the last piece of the open token, unless that has ended at the pause.
func (s *Scanner) closeToken(t *state.Type, token state.Token) {
	m := s.machine
	if token.Shape, _ = m.Act(t, token.Shape, m.Close(s.textFor(t, token))); token.End > s.pos {
		s.add(token, nil)
	} else {
		s.passUnseen(token.Lookahead)
	}
}

// passUnseen follows a change of state that gave no token, after a search that read up to reach.
func (s *Scanner) passUnseen(reach int) {
	m := s.machine
	if s.noteElse(reach); m.Current() != m {
		s.settleLayer()
		s.followMachine(!m.Current().MidLine)
	}
	s.noteChange(len(s.tokens))
}
