package scan

// This file adds a token or takes an else, whichever gear found it.

import (
	"bytes"

	"github.com/lexls/lexls/internal/scan/state"
)

// pass adds a token that does not act.
func (s *Scanner) pass(token state.Token) {
	s.machine.Pass(token.Shape)
	s.tokens = append(s.tokens, token)
	s.pos = token.End
}

// act adds any token.
func (s *Scanner) act(t *state.Type, token state.Token) {
	if s.layer.balancedTo != nil {
		s.actBalanced(t, token)
		return
	}
	m := s.machine
	shape, parts := m.Act(t, token.Shape, s.textFor(t, token))
	if token.Shape = shape; parts != nil || m.HostWaits() || m.Current() != m {
		s.add(token, parts)
		return
	}
	s.noteChange(len(s.tokens))
	s.tokens = append(s.tokens, token)
	s.pos = token.End
}

func (s *Scanner) textFor(t *state.Type, token state.Token) []byte {
	if t.NeedsText {
		return s.Window.Slice(s.pos, token.End)
	}
	return nil
}

// add adds a token that the machine has moved past, or its parts, and goes on with the machine that has the text then.
func (s *Scanner) add(token state.Token, parts []state.Part) {
	m, start := s.machine, s.pos
	if m.HostWaits() && bytes.ContainsAny(s.Window.Slice(start, token.End), "\r\n") {
		m.EndHostsLines()
	}
	next := m.Current()
	token.Shape = state.NewShape(token.Shape.Type(), next.Context, next.MidLine).WithAccepting(token.Shape.Accepting())
	if s.pos = token.End; parts == nil {
		s.noteChange(len(s.tokens))
		s.tokens = append(s.tokens, token)
	} else {
		// The first part depends on the whole match. The others follow from the state that it leaves.
		s.addPart(start, parts)
		s.tokens[len(s.tokens)-1].Lookahead = token.Lookahead
		s.settle()
		s.addParts(start+parts[0].Length, parts[1:])
	}
	if next != m {
		s.settle()
		s.followMachine(!next.MidLine)
	}
}

// addParts adds the later parts of a match, which need no settling.
func (s *Scanner) addParts(start int, parts []state.Part) {
	for i, part := range parts {
		s.addPart(start, parts[i:])
		start += part.Length
	}
	s.settled = len(s.tokens)
}

// addPart adds the first of some parts.
func (s *Scanner) addPart(start int, parts []state.Part) {
	m, end := s.machine.Current(), start+parts[0].Length
	if s.Recording {
		s.Changes = append(s.Changes, Change{len(s.tokens), m.SaveBefore(parts[1:])})
	}
	s.tokens = append(s.tokens, state.Token{End: end, Lookahead: end + 1, Shape: state.NewShape(parts[0].Type, m.Context, m.MidLine)})
}

// otherwise takes the mode's else, if it can, after a search that read up to reach and found nothing.
func (s *Scanner) otherwise(reach int) bool {
	if action := s.machine.Mode().Else; action != nil && action.Taken != nil {
		s.noteElse(reach)
		s.giveAway(action)
		return true
	}
	if !s.machine.Else() {
		return false
	}
	s.noteElse(reach)
	s.noteChange(len(s.tokens))
	return true
}

func (s *Scanner) noteChange(token int) {
	if s.Recording {
		s.Changes = append(s.Changes, Change{token, s.machine.Save()})
	}
}
