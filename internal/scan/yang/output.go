package yang

import "github.com/lexls/lexls/internal/scan/state"

// An Output is a token, or an else, that a transition puts out.
type Output struct {
	token       state.Token // its offsets count from just after the byte of the transition
	flags, mode uint8
	move        state.Move
}

const (
	more    = 1 << iota // the transition's next output follows
	acts                // its type does
	isElse              // no rule matched, so it is no token
	expects             // the table has gone on in mode
	moves               // the action or the else may be no more than move
)

// Acts reports whether the token has to go through Machine.Act.
func (o *Output) Acts() bool { return o.flags&acts != 0 }

// IsElse reports whether the output stands for Machine.Else, and is no token.
func (o *Output) IsElse() bool { return o.flags&isElse != 0 }

// Expects reports whether the table has gone on in this mode after the action or the else.
func (o *Output) Expects(mode *state.Mode) bool {
	return o.flags&expects != 0 && int(o.mode) == mode.Index
}

// Token returns the token, given the offset just after the byte of its transition.
func (o *Output) Token(now int) state.Token {
	return state.Token{End: now + o.token.End, Lookahead: now + o.token.Lookahead, Shape: o.token.Shape}
}

// A pending is an Output in half the room, while the suffix automaton holds it.
type pending struct {
	shape          state.Shape
	end, lookahead int16
	flags, mode    uint8
	from           uint16 // the mode that it is of
}

func (p pending) output(program *state.Program) Output {
	o := Output{token: state.Token{End: int(p.end), Lookahead: int(p.lookahead), Shape: p.shape}, flags: p.flags, mode: p.mode}
	if p.flags&moves != 0 {
		var t *state.Type
		var ok bool
		if p.flags&isElse == 0 {
			t = program.Type(p.shape.Type())
		}
		if o.move, ok = program.Modes[p.from].MoveOf(t); !ok {
			o.flags &^= moves
		}
	}
	return o
}

// An outputList is the outputs of one transition, or those that wait for one.
type outputList struct {
	items [maxPendingTokens]pending
	count uint64
}

// age makes the offsets count from so many bytes later.
func (l *outputList) age(width int16) {
	for i := range l.items[:l.count] {
		l.items[i].end -= width
		l.items[i].lookahead -= width
	}
}

// add appends as many outputs as fit, and reports whether all did.
func (l *outputList) add(later *outputList) bool {
	n := uint64(copy(l.items[l.count:], later.items[:later.count]))
	l.count += n
	return n == later.count
}

// foldElses gives what each else has read to the output after it. So Emit can take one and leave
// no trace, unless nothing follows it: no output, and no search that has read as far.
func (l *outputList) foldElses(walksOn bool) {
	for i := range l.items[:l.count] {
		switch p := &l.items[i]; {
		case p.flags&isElse == 0:
		case i+1 < int(l.count):
			l.items[i+1].lookahead = max(l.items[i+1].lookahead, p.lookahead)
		case !walksOn:
			p.flags &^= moves
		}
	}
}

func (l *outputList) hash() (hash uint64) {
	for _, p := range l.items[:l.count] {
		hash = mix(mix(hash, uint64(p.shape)), uint64(uint16(p.end))<<32|uint64(uint16(p.lookahead))<<16|uint64(p.mode))
	}
	return hash
}
