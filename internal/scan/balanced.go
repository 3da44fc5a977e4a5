package scan

// A guest with a balanced end sees the text up to its limit, and the scanner
// looks for that end between the guest's tokens.

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/state"
)

// balancedGuests are layers that outlast their guests. The next guest mostly has the same
// limit, and must not read all the way to that again, nor repeat the searches that failed.
type balancedGuests struct {
	kept [4]*layer
	turn int // to be replaced

	balancedTo *dfa.Automaton // of the layer's own guest, if it has one
}

func (b *balancedGuests) forgetBalanced() {
	for _, l := range b.kept {
		if l != nil {
			l.region.close()
		}
	}
}

// enterBalanced chooses a layer, and reports whether that is open already.
func (s *Scanner) enterBalanced(program *state.Program, upTo, balancedTo *dfa.Automaton) (open bool) {
	host := s.layer
	for _, l := range host.kept {
		if l != nil && l.program == program && l.region.automaton == upTo {
			s.layer, l.balancedTo = l, balancedTo
			return s.pos <= l.region.known
		}
	}
	slot := &host.kept[host.turn]
	for i, l := range host.kept {
		if l == nil || l.region.automaton == nil {
			slot = &host.kept[i]
			break
		}
	}
	if host.turn = (host.turn + 1) % len(host.kept); *slot == nil {
		*slot = s.addLayer()
	}
	s.layer, (*slot).balancedTo = *slot, balancedTo
	return false
}

// leaveIfBalanced returns to the host if the guest's balanced end is at the next token.
func (s *Scanner) leaveIfBalanced() bool {
	l := s.layer
	if !s.machine.IsBalanced() {
		return false
	}
	text := l.text.From(s.pos)
	if len(text) == 0 || text[0] < utf8.RuneSelf && !l.balancedTo.Opening(0).LineStart.Has(text[0]) {
		return false
	}
	found, reach := s.layers[0].reps.LookFor(l.balancedTo, s.pos, !s.machine.MidLine)
	if s.noteElse(reach); found {
		s.leave(l.region)
	}
	return found
}

// takeBalancedOutputs is takeOutputs, one at a time.
func (s *Scanner) takeBalancedOutputs() {
	for l := s.layer; s.layer == l; s.takeOutput(s.found.Take()) {
		switch {
		case s.leaveIfBalanced():
			l.walker.Overran()
			s.found.Drop()
			s.walking = false
			return
		case s.found.Empty():
			s.endWalk()
			return
		case len(s.tokens) >= batchTokens:
			return
		}
	}
	s.endWalk()
}

// actBalanced is act, and counts brackets. Those that push or pop a mode need no count.
func (s *Scanner) actBalanced(t *state.Type, token state.Token) {
	m, start, pushed := s.machine, s.pos, s.machine.Pushed()
	shape, parts := m.Act(t, token.Shape, s.textFor(t, token))
	if token.End == start+1 && !pushed && !m.Pushed() {
		for _, b := range s.Window.Slice(start, token.End) {
			m.CountBracket(b)
		}
	}
	token.Shape = shape
	s.add(token, parts)
}
