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
		s.found.Stop = yang.Misfit // so that the token gets checkpoints
	} else if text := l.from(w.Cursor); len(text) == 0 && l.region != nil && l.region.interrupted() {
		s.walkToPause()
	} else if l.balancedTo != nil {
		w.Walk(l.upToAlert(text), s.pos, s.machine, &s.found)
	} else {
		w.Walk(text, s.pos, s.machine, &s.found)
	}
	s.takeOutputs()
}

// takeOutputs turns the table's outputs into tokens, for as long as it was in the right mode.
func (s *Scanner) takeOutputs() {
	f, l := &s.found, s.layer
	for !f.Empty() {
		if len(s.tokens) >= batchTokens {
			return
		}
		if s.machine.Open() == nil {
			if s.emit(); l.balancedTo != nil && s.leaveIfBalanced() {
				f.Drop()
			}
		}
		if !f.Empty() {
			if s.takeOutput(f.Take()); l.balancedTo != nil && s.layer == l && s.leaveIfBalanced() {
				f.Drop()
			}
		}
	}
	if s.walking = s.found.Stop == yang.NoStop; s.found.Stop == yang.Misfit {
		s.misfit()
	}
}

// emit takes the outputs that need no more than the table's own loop.
func (s *Scanner) emit() {
	f, m, levels := &s.found, s.machine, &s.frozen
	if !s.Recording {
		levels = m.Lend()
	}
	if !f.Emits(levels) {
		return
	}
	room := s.tokens[len(s.tokens):batchTokens]
	if s.layer.balancedTo != nil {
		room = room[:min(len(room), f.Before(s.nextAlert()))]
	}
	n := len(s.tokens) + f.Emit(room, levels)
	if !s.Recording {
		m.Moved()
	}
	if n > len(s.tokens) {
		s.tokens = s.tokens[:n]
		s.pos = s.tokens[n-1].End
		m.Pass(s.tokens[n-1].Shape)
	}
}

func (s *Scanner) takeOutput(o *yang.Output, now int) {
	l := s.layer
	s.singly++
	switch token := o.Token(now); {
	case s.machine.Open() != nil:
		if s.closeToken(s.engine.Programs.Type(token.Shape.Type()), token); !o.Acts() {
			return
		}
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
	if s.found.Stop != yang.BackUp || !s.found.Empty() {
		l.walker.Mispredicted(&s.found)
	}
	s.found.Drop()
}

// misfit gives the token to the other gear. The table may read the rest again only so often, which keeps the sum linear.
func (s *Scanner) misfit() {
	read := max(s.layer.walker.Cursor-s.pos, 1)
	if s.handBack = s.pos + 1; read <= s.spare+2*s.pos {
		s.spare -= read
	} else {
		s.handBack = s.pos + read
	}
}
