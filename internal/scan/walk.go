package scan

import (
	"github.com/lexls/lexls/internal/scan/yang"
	"github.com/lexls/lexls/internal/store/chunksize"
)

// walk takes the table over some more of the text.
func (s *Scanner) walk() {
	l := s.layer
	w := &l.walker
	if s.checkpoints != nil && w.Cursor-s.pos >= chunksize.Segment/2 {
		s.stop = yang.Misfit // so that the token gets checkpoints
	} else if text := l.text.From(w.Cursor); len(text) == 0 && l.region != nil && l.region.interrupted() {
		s.walkToPause()
	} else {
		s.stop = w.Walk(text, s.pos, s.machine, &s.found)
	}
	if s.found.Empty() {
		s.endWalk()
	}
}

// takeOutputs turns the table's outputs into tokens, for as long as it was in the right mode.
func (s *Scanner) takeOutputs() {
	if s.layer.balancedTo != nil {
		s.takeBalancedOutputs()
		return
	}
	for f := &s.found; !f.Empty(); {
		n := len(s.tokens)
		if n >= batchTokens {
			return
		}
		o, now := f.Take()
		if !o.Plain() {
			s.takeOutput(o, now)
			continue
		}
		s.tokens = append(s.tokens, o.Token(now))
		n += f.TakePlain(s.tokens[n+1 : batchTokens])
		s.tokens, s.pos = s.tokens[:n+1], s.tokens[:n+1][n].End
		s.machine.Pass(s.tokens[n].Shape)
	}
	s.endWalk()
}

func (s *Scanner) takeOutput(o *yang.Output, now int) {
	l := s.layer
	switch token := o.Token(now); {
	case o.Acts():
		s.act(s.engine.Programs.Type(token.Shape.Type()), token)
	case !o.IsElse() && l.balancedTo != nil && token.End == s.pos+1:
		s.actBalanced(s.engine.Programs.Type(token.Shape.Type()), token)
		return
	case !o.IsElse():
		s.pass(token)
		return
	case !s.otherwise(token.Lookahead):
		s.handBack = s.pos + 1
		s.abandonWalk(l)
		return
	}
	if !o.Expects(s.machine.Mode()) {
		s.abandonWalk(l)
	}
}

// abandonWalk drops what the table has found in a mode that the machine is not in.
func (s *Scanner) abandonWalk(l *layer) {
	if s.stop != yang.BackUp || !s.found.Empty() {
		l.walker.Mispredicted(&s.found)
	}
	s.found.Drop()
	s.stop = yang.BackUp
}

func (s *Scanner) endWalk() {
	if s.stop == yang.Misfit {
		// The other gear takes the token. The table may read the rest again only so often, which keeps the sum linear.
		read := max(s.layer.walker.Cursor-s.pos, 1)
		if s.handBack = s.pos + 1; read <= s.spare+2*s.pos {
			s.spare -= read
		} else {
			s.handBack = s.pos + read
		}
	}
	s.walking = s.stop == yang.NoStop
}
