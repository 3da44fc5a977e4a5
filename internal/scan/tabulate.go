package scan

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
)

// tabulate finds the next token with Reps' scanner, or takes an else.
func (s *Scanner) tabulate() {
	m, l := s.machine, s.layer
	s.beginSearch()
	var q reps.Search
	if s.resume.State == nil && s.checkpoints == nil && !l.reps.Crowded() {
		q.State, q.Pos, q.LineStart = m.Automaton().Start(m.Context, !m.MidLine), s.pos, !m.MidLine
		l.reps.Run(&q, reps.NoPause)
	} else {
		s.searchOtherwise(&q)
	}
	if s.interrupts(&q) {
		s.interrupt(&q)
		return
	}

	t := matchType(m, &q.Match)
	if t == nil {
		if m.Mode().Else != nil && s.otherwise(q.Lookahead) {
			return
		}
		t = m.Mode().Type(nil, state.NoMatch)
		s.oneCharacter(&q)
	}
	token := state.Token{End: q.Match.End, Lookahead: q.Lookahead, Shape: t.Shape(m.Context, q.Match.EndsLine)}
	if token.Lookahead == token.End+1 && q.Match.State != nil && !q.Match.AtEOF {
		token.Shape = token.Shape.WithAccepting(q.Match.State.Number)
	}
	if s.tabulated++; t.Acts || m.Waiting() || l.balancedTo != nil {
		s.act(t, token)
	} else {
		s.pass(token)
	}
}

func (s *Scanner) beginSearch() {
	for l := s.layer; l != nil; l = l.host {
		l.reps.BeginToken(s.pos)
	}
}

// matchType returns nil if there is no match.
func matchType(m *state.Machine, match *reps.Match) *state.Type {
	switch {
	case match.Rule != nil:
		return m.Mode().Type(match.Rule.Rule, state.NoFault)
	case match.State != nil:
		return m.Mode().Type(match.State.Cut.Rule, state.Unfinished)
	}
	return nil
}

// searchOtherwise is for a search that resumes, that has checkpoints, or that is one of a crowd.
func (s *Scanner) searchOtherwise(q *reps.Search) {
	m := s.machine
	if s.resume.State != nil {
		*q, s.resume.State = s.resume, nil
		s.run(q)
		return
	}
	// A token cannot stay open in a state of the minimal DFA.
	if l := s.layer; l.reps.Crowded() && (l.region == nil || !l.region.mayPause) {
		*q = reps.Search{State: m.Automaton().MinimalStart(m.Context, !m.MidLine), Pos: s.pos, LineStart: !m.MidLine}
		if s.run(q); q.Lookahead > q.Match.End+1 {
			return
		}
		// The token has an accepting state, which only the lazy DFA can number.
	}
	*q = reps.Search{State: m.Automaton().Start(m.Context, !m.MidLine), Pos: s.pos, LineStart: !m.MidLine}
	s.run(q)
}

func (s *Scanner) run(q *reps.Search) {
	if s.checkpoints == nil {
		s.layer.reps.Run(q, reps.NoPause)
	} else {
		s.searchWithCheckpoints(q)
	}
}

// oneCharacter makes the match for a place where no rule matches. Like any token, it looks at the next character.
func (s *Scanner) oneCharacter(q *reps.Search) {
	text := s.layer.text.From(s.pos)
	width := 1
	if len(text) > 0 && text[0] >= utf8.RuneSelf {
		_, width = pattern.Decode(text)
	}
	q.Match.End, q.Match.EndsLine = s.pos+width, len(text) > 0 && pattern.EndsLine(rune(text[0]))
	reach := 1
	if len(text) <= width || text[width] >= utf8.RuneSelf {
		if text = s.layer.text.From(q.Match.End); len(text) > 0 {
			_, _, reach = input.Decode(text)
		}
	}
	q.Lookahead = max(q.Lookahead, q.Match.End+reach)
}

// Resume makes the first search go on from the accepting state of the token that
// was found there before, if that is sound (Yang, "On the look-ahead problem",
// section 7). The text must not have changed before that token's end.
func (s *Scanner) Resume(old state.Token) {
	m := s.machine
	if old.Shape.Accepting() == 0 || old.End <= s.pos || s.engine.Programs.Type(old.Shape.Type()).Mode != m.Mode() {
		return
	}
	first := max(s.pos, old.End-utf8.UTFMax)
	text := s.Window.Slice(first, old.End)
	last, width := utf8.DecodeLastRune(text)
	if len(text) < old.End-first || last == utf8.RuneError && width == 1 {
		return // a byte that was invalid may now begin a character
	}
	at, endsLine := m.Mode().Program.DFAs.Numbered(old.Shape.Accepting()), pattern.EndsLine(last)
	s.resume = reps.Search{State: at, Pos: old.End, LineStart: endsLine, Match: reps.Match{State: at, End: old.End, EndsLine: endsLine}}
}
