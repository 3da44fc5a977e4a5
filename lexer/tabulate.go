package lexer

// This file is the tabulating scanner (Reps, "Maximal-munch tokenization in
// linear time", figure 3b). It defines what is right: the Mealy table has to
// give the same records, and hands over to it wherever it cannot.

import (
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A searcher runs automata over a window, and never repeats a long search.
type searcher struct {
	window
	memo
	effort
}

// effort counts work. It steers the lanes, and lets tests do without a clock.
type effort struct {
	steps     int // characters read, by any loop
	walked    int // bytes read by the table outside the lanes
	filled    int // entries that the scan had to wait for
	tabulated int // tokens made by the tabulating scanner
}

// A searchPoint is a DFA state at a place in the text.
type searchPoint struct {
	at        *automaton.State
	pos       int
	lineStart bool
}

func (p *searchPoint) advance(a *automaton.Automaton, c char) {
	p.at = a.Step(p.at, c.r)
	if c.width > 0 {
		p.pos, p.lineStart = p.pos+c.width, pattern.EndsLine(c.r)
	}
}

// A match is the best token that a search has found so far.
type match struct {
	outcome
	end        searchPoint
	atInputEnd bool // it matched eof, so its state is no place to resume from
	reach      int  // one past the last byte that the search depends on
}

// tabulate finds the next token.
func (s *scanner) tabulate() Record {
	s.beginToken(s.pos)
	state, reach, detour := s.state, s.pos, false
	if state.embedded() {
		state, reach = s.leaveEndedRegions(state)
		detour = state != s.state
	}
	v := s.viewOf(state)
	found := s.longestMatch(v, state)
	for ; found.fault == noMatch; found = s.longestMatch(v, state) {
		reach = max(reach, found.reach)
		next, ok := v.mode.otherwise(state)
		if !ok {
			found = s.oneCharacter(v)
			break
		}
		state, v, detour = next, s.viewOf(next), true
	}

	e := ending{outcome: found.outcome, state: state, endsLine: found.end.lineStart}
	if v.captures(found.outcome) {
		e.text = string(s.slice(s.pos, found.end.pos))
	}
	if found.end.at != nil && !detour && !found.atInputEnd {
		e.accepting = v.accepting(found.end.at)
	}
	return Record{found.end.pos, max(reach, found.reach), s.shapeOf(v, e)}
}

// leaveEndedRegions returns to the host of the outermost embedding that ends here, if any does.
func (s *scanner) leaveEndedRegions(state State) (_ State, reach int) {
	end, reach := s.endAt(&s.viewOf(state).region, s.pos, !state.midLine)
	if end != nil {
		state = s.lexer.at(end.outer, !state.midLine)
	}
	return state, reach
}

// oneCharacter makes the token for a place where no rule matches.
func (s *scanner) oneCharacter(v *view) match {
	c := s.decode(s.pos)
	end := searchPoint{pos: s.pos + c.width, lineStart: pattern.EndsLine(c.r)}
	return match{outcome: unmatched, end: end, reach: s.read(&v.region, end).reach}
}

// longestMatch runs the mode's DFA as far as it goes, and returns the last match on the way.
func (s *scanner) longestMatch(v *view, state State) match {
	best, point, trail := match{outcome: unmatched}, searchPoint{v.start(state), s.pos, !state.midLine}, s.beginTrail()
	if s.resume.at != nil {
		point, s.resume = s.resume, searchPoint{}
		best.outcome, best.reach = s.winner(v, point)
		best.end = point
	}
	read := point.pos // the conditions of a match that a longer one has beaten do not count
	for atEnd := false; !atEnd; {
		c := s.read(&v.region, point)
		read, atEnd = max(read, c.reach), c.width == 0
		s.depend(trail, c.reach)
		if point.advance(v.tokens, c); point.at == nil {
			break
		}
		if failed, known := s.recall(v.tokens, &v.region, point, c.width); known {
			read = max(read, failed.reach)
			s.depend(trail, failed.reach)
			break
		}
		if len(point.at.Accepts) == 0 && !point.at.Final {
			continue
		}
		if winner, reach := s.winner(v, point); winner.fault != noMatch {
			best = match{winner, point, atEnd, reach}
			s.dropTrail(trail)
		} else {
			best.reach = max(best.reach, reach)
			s.depend(trail, reach)
		}
	}
	s.settleTrail(trail, false)
	best.reach = max(best.reach, read)
	return best
}

// winner returns the earliest rule that accepts here and whose condition holds.
func (s *searcher) winner(v *view, point searchPoint) (_ outcome, reach int) {
	for _, rule := range point.at.Accepts {
		condition := v.conditions[rule]
		if condition == nil {
			return outcome{rule: rule}, reach
		}
		follows := s.lookFor(condition(), &v.region, point.pos, point.lineStart)
		if reach = max(reach, follows.reach); follows.found != v.mode.Rules[rule].NotFollowedBy {
			return outcome{rule: rule}, reach
		}
	}
	if point.at.Cut != automaton.NoCut {
		return outcome{point.at.Cut, unfinished}, reach
	}
	return unmatched, reach
}

// lookFor tells whether the text at pos begins with a match of a.
func (s *searcher) lookFor(a *automaton.Automaton, in *region, pos int, lineStart bool) (result verdict) {
	point, trail := searchPoint{a.Start(0, lineStart), pos, lineStart}, s.beginTrail()
	result.found = point.at.Final
	for atEnd := false; !result.found && !atEnd; {
		c := s.read(in, point)
		result.reach, atEnd = max(result.reach, c.reach), c.width == 0
		s.depend(trail, c.reach)
		if point.advance(a, c); point.at == nil {
			break
		}
		if earlier, known := s.recall(a, in, point, c.width); known {
			result = verdict{earlier.found, max(result.reach, earlier.reach)}
			s.depend(trail, earlier.reach)
			break
		}
		result.found = point.at.Final
	}
	s.settleTrail(trail, result.found)
	return result
}

// read returns the character at a point. To an embedded grammar, the end of its region is the end of input.
func (s *searcher) read(in *region, point searchPoint) char {
	s.steps++
	c := s.decode(point.pos)
	if len(in.ends) == 0 || c.width == 0 {
		return c
	}
	end, reach := s.endAt(in, point.pos, point.lineStart)
	if c.reach = max(c.reach, reach); end != nil {
		c.r, c.width = automaton.EndOfInput, 0
	}
	return c
}

// wholeText is the region outside all embeddings.
var wholeText region

// endAt returns the outermost end of the region that matches at pos, if any does.
func (s *searcher) endAt(in *region, pos int, lineStart bool) (_ *regionEnd, reach int) {
	for i := range in.ends {
		result := s.lookFor(in.ends[i].automaton, &wholeText, pos, lineStart)
		if reach = max(reach, result.reach); result.found {
			return &in.ends[i], reach
		}
	}
	return nil, reach
}
