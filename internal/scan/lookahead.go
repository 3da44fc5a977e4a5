package scan

// A gear gives a token the lookahead of its own search. But the token also
// depends on the searches that failed before an else, on the search that found
// the end of an embedding before it, and on those that found none inside it.
// This file adds them, a run of tokens at a time.

// A pendingReach is how far failed searches read, before a token that may not have been found yet.
type pendingReach struct{ token, reach int }

func (s *Scanner) noteElse(reach int) {
	s.settleElse()
	s.afterElse = pendingReach{len(s.tokens), max(s.afterElse.reach, reach)}
}

func (s *Scanner) settleElse() {
	if p := s.afterElse; p.reach != 0 && p.token < len(s.tokens) {
		t := &s.tokens[p.token]
		t.Lookahead, t.Shape, s.afterElse = max(t.Lookahead, p.reach), t.Shape.WithAccepting(0), pendingReach{}
	}
}

// settle completes the tokens since the last call, which all lie in the present layer.
func (s *Scanner) settle() {
	s.settleElse()
	tokens := s.tokens[s.settled:]
	if len(tokens) == 0 {
		return
	}
	if r := s.layer.region; r != nil {
		r.addReaches(s.settledEnd, tokens)
		for i := 0; s.Recording && i < len(tokens); i++ {
			tokens[i].Shape = tokens[i].Shape.WithAccepting(0)
		}
	}
	if t := &tokens[0]; s.afterEnd != 0 {
		t.Lookahead, t.Shape, s.afterEnd = max(t.Lookahead, s.afterEnd), t.Shape.WithAccepting(0), 0
	}
	s.settled, s.settledEnd = len(s.tokens), s.pos
}

// settleLayer comes before a change of layer that no token causes. The next token depends on all that led to it.
func (s *Scanner) settleLayer() {
	s.settle()
	reach := max(s.afterElse.reach, s.pos+1)
	if r := s.layer.region; r != nil {
		reach = r.reach(s.pos, reach)
	}
	s.afterElse, s.afterEnd = pendingReach{}, max(s.afterEnd, reach)
}
