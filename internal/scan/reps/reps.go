// Package reps is the tabulating scanner of Reps, "Maximal-munch tokenization in
// linear time", figure 3b. It defines what is right.
//
//	the figure            here
//	q, i                  Search.State, Search.Pos
//	the inner while loop  Scanner.Run
//	stack                 Scanner.stack
//	failed_previously     Scanner.failed, in memo.go
//
// There are three differences. The last match is kept apart from the stack, so
// the stack holds only states of Tab, and those only at every k-th position (his
// section 3). A match can rest on a condition, which is a search of its own. And
// each search notes how far it read, which an incremental lexer has to know.
package reps

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/memory"
)

// A Scanner searches one text, and never repeats a long search.
type Scanner struct {
	Steps int  // bytes read
	Plain bool // take every step in Run, with no skimming

	text     input.Text
	whole    []byte // the same, if it is all in memory
	failed   memo
	pushed   bool    // so there may be something to forget
	furthest int     // that a search has come
	stack    []visit // searches nest, so each owns a tail of it
}

// A visit is a state of Tab that a search passed.
type visit struct {
	state dfa.Key
	pos   int
	reach int // of the conditions that were tried between this visit and the next
}

// A Search looks for the longest match from some place on.
type Search struct {
	State     *dfa.State // nil once it has ended
	Pos       int
	LineStart bool

	Match     Match
	Lookahead int        // one past the last byte that the result depends on
	AtEnd     *dfa.State // in which it came to the end of the text, if it did

	tried int // how far the conditions of the match, and those tried since, have read
}

// A Match is the best token that a search has found. With no State, there is none.
type Match struct {
	State    *dfa.State
	Rule     *dfa.Rule // nil if the search got stuck after State.Cut
	End      int
	EndsLine bool
	AtEOF    bool // it matched eof
}

// NoPause makes Run go to the end of the search.
const NoPause = math.MaxInt

// Run takes the DFA as far as it goes, or to the first character at or past pause.
func (s *Scanner) Run(q *Search, pause int) {
	start := q.Pos
	read := 0 // how far the DFA has looked, once it is stuck
	for read == 0 {
		if !s.Plain && pause > q.Pos+1 {
			if read = s.skim(q, pause); read != 0 {
				break
			}
		}
		if q.Pos >= pause {
			s.Steps += q.Pos - start
			s.furthest = max(s.furthest, q.Pos)
			return
		}

		// The transition.
		text, width, reach := s.from(q.Pos), 1, 1
		if len(text) > 0 && text[0] < utf8.RuneSelf {
			q.State = q.State.Next(text[0])
		} else {
			if len(text) == 0 {
				q.AtEnd = q.State
			}
			q.State, width, reach = step(q.State, text)
			q.Lookahead = max(q.Lookahead, s.depend(q.Pos+reach))
		}
		state := q.State
		if state == nil || width == 0 {
			read = q.Pos + reach
		}
		if state == nil {
			break
		}
		if q.Pos += width; width > 0 {
			q.LineStart = pattern.EndsLine(rune(text[0]))
		}

		// The conditions of a final state can wait: a longer match may beat it.
		if state.Final {
			s.accept(q, nil, 0, width == 0)
			continue
		}
		if state.Tabulated && s.failed.tabulates(q.Pos, width) {
			if earlier := s.failed.find(state.Key, q.Pos); earlier != nil {
				read = earlier.reach
				break
			}
			s.push(state, q.Pos)
		}
		if len(state.Accepts) > 0 {
			if rule, reach := s.winner(state, q.Pos, q.LineStart); rule != nil {
				s.accept(q, rule, reach, width == 0)
			} else {
				q.tried = max(q.tried, s.depend(reach))
			}
		}
	}

	// Back up to the last match. The search has failed from each state on the way.
	if len(s.stack) > 0 {
		s.pop(0, read, false)
	}
	s.Steps, s.furthest = s.Steps+q.Pos-start+1, max(s.furthest, read)
	q.State, q.Lookahead = nil, max(q.Lookahead, q.tried, read)
	if m := &q.Match; m.State != nil && m.Rule == nil {
		if accepts := m.State.Accepts; len(accepts) > 0 && accepts[0].Condition == nil {
			m.Rule = accepts[0]
			return
		}
		m.Rule, read = s.winner(m.State, m.End, m.EndsLine)
		q.Lookahead = max(q.Lookahead, read)
	}
}

// accept makes the place that a search has come to its best match, which empties the stack.
func (s *Scanner) accept(q *Search, rule *dfa.Rule, tried int, atEOF bool) {
	q.Match, q.tried = Match{q.State, rule, q.Pos, q.LineStart, atEOF}, tried
	s.stack = s.stack[:0]
}

func (s *Scanner) from(pos int) []byte {
	if s.whole != nil {
		return s.whole[pos:]
	}
	return s.text.From(pos)
}

func (s *Scanner) push(state *dfa.State, pos int) {
	if len(s.stack) == cap(s.stack) {
		s.stack = append(memory.Make[visit](max(4*len(s.stack), 16))[:0], s.stack...)
	}
	s.stack, s.pushed = append(s.stack, visit{state: state.Key, pos: pos}), true
}

// step is the transition on the first character of text, or on the end of input if it is empty.
func step(state *dfa.State, text []byte) (next *dfa.State, width, reach int) {
	if len(text) == 0 {
		return state.Step(automaton.EndOfInput).To, 0, 1
	}
	r, width, reach := input.Decode(text)
	return state.Step(r).To, width, reach
}

// winner returns the earliest rule that accepts here and whose conditions hold.
func (s *Scanner) winner(state *dfa.State, pos int, lineStart bool) (_ *dfa.Rule, reach int) {
	for _, rule := range state.Accepts {
		if rule.Condition == nil {
			return rule, reach
		}
		found, read := s.LookFor(rule.Condition, pos, lineStart)
		holds := found != rule.NotFollowedBy
		for i := 0; holds && i < len(rule.Others); i++ {
			reach = max(reach, read)
			found, read = s.LookFor(rule.Others[i], pos, lineStart)
			holds = found != rule.Further[i].Negated
		}
		if reach = max(reach, read); holds {
			return rule, reach
		}
	}
	return nil, reach
}

// LookFor tells whether the text at pos begins with a match of a, and how far it read to know.
func (s *Scanner) LookFor(a *dfa.Automaton, pos int, lineStart bool) (found bool, read int) {
	state, start, bottom := a.Start(0, lineStart), pos, len(s.stack)
	for found = state.Final; !found; found = state.Final {
		if !s.Plain {
			next, skimmed, arrived := s.skimToMatch(state, pos)
			if state, pos = next, pos+len(skimmed); arrived {
				found, read = state != nil, max(read, pos)
				break
			}
		}
		text := s.from(pos)
		width, reach := 1, 1
		if len(text) > 0 && text[0] < utf8.RuneSelf {
			state = state.Next(text[0])
		} else {
			state, width, reach = step(state, text)
		}
		read, pos = max(read, pos+reach), pos+width
		if state == nil || width == 0 {
			found = state != nil && state.Final
			break
		}
		if state.Tabulated && s.failed.tabulates(pos, width) {
			if earlier := s.failed.find(state.Key, pos); earlier != nil {
				found, read = earlier.found, max(read, earlier.reach)
				break
			}
			s.push(state, pos)
		}
	}
	if s.Steps, s.furthest = s.Steps+pos-start, max(s.furthest, pos); len(s.stack) > bottom {
		s.pop(bottom, read, found)
	}
	return found, read
}

// depend notes that the search has read up to reach since its last visit.
func (s *Scanner) depend(reach int) int {
	if top := len(s.stack) - 1; top >= 0 {
		s.stack[top].reach = max(s.stack[top].reach, reach)
	}
	return reach
}

// pop records how the search ended for each of its visits.
func (s *Scanner) pop(bottom, reach int, found bool) {
	for _, v := range slices.Backward(s.stack[bottom:]) {
		reach = max(reach, v.reach)
		s.failed.add(v.state, v.pos, reach, found)
	}
	s.stack = s.stack[:bottom]
	s.failed.prune()
}

// Open starts on a text. whole is its bytes if they are all in memory, or else nil.
func (s *Scanner) Open(text input.Text, whole []byte) {
	s.text, s.whole, s.furthest = text, whole, 0
	if s.failed.floor = 0; s.pushed {
		s.forget()
	}
}

func (s *Scanner) forget() {
	const maxIdleStack = 64
	if s.stack, s.pushed = s.stack[:0], false; cap(s.stack) > maxIdleStack {
		s.stack = nil
	}
	s.failed.reset()
}

// BeginToken says that all later searches are at or past pos, and abandons any that has paused.
func (s *Scanner) BeginToken(pos int) {
	s.stack = s.stack[:0]
	s.failed.raiseFloor(pos)
}

// Crowded reports whether searches have lately failed over the same places in very many states.
func (s *Scanner) Crowded() bool { return s.failed.thinned > 0 }
