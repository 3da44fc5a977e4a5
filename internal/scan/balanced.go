package scan

// A guest with a balanced end sees the text up to its limit, and the scanner
// looks for that end between the guest's tokens.

import (
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/state"
)

// balancedGuests are layers that outlast their guests. The next guest mostly has the same
// limit, and must not read all the way to that again, nor repeat the searches that failed.
type balancedGuests struct {
	kept []*layer
	turn int // to be replaced

	balancedTo           *dfa.Automaton // of the layer's own guest, if it has one
	calm                 ascii.Set      // what neither begins that end nor is a bracket that counts
	calmUntil, walkUntil int            // what nextAlert and upToAlert have last found
}

// maxKept is far more pairs of a language and a limit than a grammar has, unless they come from captures.
const maxKept = 32

func (b *balancedGuests) forgetBalanced() {
	for _, l := range b.kept {
		l.region.close()
	}
}

// enterBalanced chooses a layer, and reports whether that is open already.
func (s *Scanner) enterBalanced(program *state.Program, upTo, balancedTo *dfa.Automaton) (open bool) {
	host := s.layer
	i := slices.IndexFunc(host.kept, func(l *layer) bool { return l.program == program && l.region.automaton == upTo })
	if open = i >= 0 && s.pos <= host.kept[i].region.known; i < 0 {
		i = slices.IndexFunc(host.kept, func(l *layer) bool { return l.region.automaton == nil })
	}
	switch {
	case i >= 0:
	case len(host.kept) < maxKept:
		i, host.kept = len(host.kept), append(host.kept, s.addLayer())
	default:
		i, host.turn = host.turn, (host.turn+1)%maxKept
	}
	l := host.kept[i]
	if s.layer, l.calmUntil, l.walkUntil = l, 0, -1; l.balancedTo != balancedTo {
		opening := balancedTo.Opening(0).LineStart
		l.balancedTo, l.calm = balancedTo, ascii.All.Without(opening).Without(state.CountedBrackets(opening))
	}
	return open
}

// leaveIfBalanced returns to the host if the guest's balanced end is at the next token.
func (s *Scanner) leaveIfBalanced() bool {
	l := s.layer
	text := l.from(s.pos)
	if len(text) == 0 || text[0] < utf8.RuneSelf && !l.balancedTo.Opening(0).LineStart.Has(text[0]) || !s.machine.IsBalanced(text[0]) {
		return false
	}
	found, reach := l.sight.reps.LookFor(l.balancedTo, s.pos, !s.machine.MidLine)
	if s.noteElse(reach); found {
		s.leave(l.region)
	}
	return found
}

// upToAlert returns the text at the cursor through the next byte that may be the end or a bracket. A walk past the end would be in vain.
func (l *layer) upToAlert(text []byte) []byte {
	cursor := l.walker.Cursor
	if l.walkUntil < cursor {
		l.walkUntil = cursor + l.calm.Span(text[:min(len(text), regionStride)])
	}
	if n := l.walkUntil - cursor; n < len(text) && text[n] < utf8.RuneSelf {
		return text[:n+1]
	}
	return text
}

// nextAlert returns a place up to which the tokens from the next on begin with no such byte.
func (s *Scanner) nextAlert() int {
	l := s.layer
	if l.calmUntil <= s.pos {
		text := l.from(s.pos)
		l.calmUntil = s.pos + l.calm.Span(text[:min(len(text), regionStride)])
	}
	return l.calmUntil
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
