package scan

// This file has the elses that give text away: to a guest that pauses wherever
// a rule of the mode matches, or to a token that ends there.

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
)

// A missedText is where feed tries the conditions of the token that its character ends.
type missedText struct {
	bytes  [utf8.UTFMax]byte
	window input.Window
	reps   reps.Scanner
}

// giveAway takes an else that embeds or takes.
func (s *Scanner) giveAway(action *grammar.Action) {
	m := s.machine
	if action.Verb == syntax.Embed {
		if missed, ok := m.Resume(); ok {
			if missed != 0 {
				s.feed(missed)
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
	if q.AtEnd.Captures {
		text = s.Window.Slice(s.pos, min(q.Pos, s.pos+state.MaxOpenText+1))
	}
	m.Interrupt(q.AtEnd, text, q.LineStart)
	shape := state.NewShape(m.Mode().Type(rule.Rule, state.NoFault).ID, m.Context, m.MidLine)
	s.add(state.Token{End: q.Pos, Lookahead: q.Lookahead, Shape: shape}, nil)
}

// continueToken goes on with the open token. It may turn out to have ended at the pause, or to be none.
func (s *Scanner) continueToken() {
	m, l := s.machine, s.layer
	s.beginSearch()
	q := l.reps.Continue(m.Open(), s.pos, !m.MidLine)
	if s.run(&q); s.interrupts(&q) {
		s.interrupt(&q)
		return
	}
	if t := matchType(m, &q.Match); t != nil && q.Match.End > s.pos {
		token := state.Token{End: q.Match.End, Lookahead: q.Lookahead, Shape: t.Shape(m.Context, q.Match.EndsLine)}
		token.Shape, _ = m.Act(t, token.Shape, m.Close(s.textFor(t, token)))
		s.add(token, nil)
		return
	}
	closeToken(m, &q.Match)
	if s.noteElse(q.Lookahead); m.Current() != m {
		s.settleLayer()
		s.followMachine(!m.MidLine)
	}
	s.noteChange(len(s.tokens))
}

// closeToken ends the open token with no more text.
func closeToken(m *state.Machine, match *reps.Match) {
	if text, t := m.Close(nil), matchType(m, match); t != nil {
		m.Act(t, t.Shape(m.Context, !m.MidLine), text)
	}
}

// feed lets the innermost guest read a character that is not in the text.
func (s *Scanner) feed(char rune) {
	text := utf8.AppendRune(s.missed.bytes[:0], char)
	m := s.machine.Current()
	if m.Open() != nil && m.Open().Step(char).To == nil {
		s.missed.window.OpenBytes(text)
		s.missed.reps.Open(&s.missed.window, text)
		q := s.missed.reps.Continue(m.Open(), 0, !m.MidLine)
		s.missed.reps.Run(&q, reps.NoPause)
		closeToken(m, &q.Match)
		m = m.Current()
	}
	for {
		at := m.Open()
		if at == nil {
			at = m.Automaton().Start(m.Context, !m.MidLine)
		}
		if at = at.Step(char).To; at != nil {
			m.Interrupt(at, text, pattern.EndsLine(char))
			return
		}
		if !m.Else() {
			m.MidLine = !pattern.EndsLine(char)
			return
		}
	}
}
