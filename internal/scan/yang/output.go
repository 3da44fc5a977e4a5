package yang

import "github.com/lexls/lexls/internal/scan/state"

// An Output is a token, or an else, that a transition puts out.
type Output struct {
	token       state.Token // its offsets count from just after the byte of the transition
	flags, mode uint16
}

const (
	more    = 1 << iota // the transition's next output follows
	acts                // its type does
	isElse              // no rule matched, so it is no token
	expects             // the table has gone on in mode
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
	flags, mode    uint16
}

func (p pending) output() Output {
	return Output{state.Token{End: int(p.end), Lookahead: int(p.lookahead), Shape: p.shape}, p.flags, p.mode}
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

func (l *outputList) hash() (hash uint64) {
	for _, p := range l.items[:l.count] {
		hash = mix(mix(hash, uint64(p.shape)), uint64(uint16(p.end))<<32|uint64(uint16(p.lookahead))<<16|uint64(p.mode))
	}
	return hash
}

// A transition is one that has an output: a row plus a slot in its high half, and its byte's offset in the low one.
type transition uint32

func newTransition(from row, e entry, offset int) transition {
	return transition(from|e.slot())<<16 | transition(offset)
}

func (t transition) key() uint16 { return uint16(t >> 16) }
func (t transition) offset() int { return int(uint16(t)) }

// Found is what a walk has put out.
type Found struct {
	transitions []transition
	next        int // the first that has not been taken
	taken       int // of its outputs
	last        transition
	origin      int // the end of the byte at offset 0
	layout      *layout
	assembly    bool
}

// Empty reports whether all has been taken.
func (f *Found) Empty() bool { return f.next >= len(f.transitions) }

// Drop leaves out the rest.
func (f *Found) Drop() { f.next = len(f.transitions) }

// Take returns the next output, and the offset just after its byte.
func (f *Found) Take() (o *Output, now int) {
	f.last = f.transitions[f.next]
	o = &f.layout.outputs[int(f.layout.slots[f.last.key()])+f.taken]
	if f.taken++; o.flags&more == 0 {
		f.next, f.taken = f.next+1, 0
	}
	return o, f.origin + f.last.offset()
}

// TakePlain fills tokens for as long as each transition puts out one token
// that does not act, and returns their number. It may follow a Plain output.
func (f *Found) TakePlain(tokens []state.Token) (n int) {
	if rest := f.transitions[f.next:]; f.assembly {
		n = emitAssembly(tokens, rest, f.layout, f.origin)
	} else {
		n = emit(tokens, rest, f.layout, f.origin)
	}
	f.next += n
	return n
}

// Plain reports whether the output is the last of its transition, and a token that does not act.
func (o *Output) Plain() bool { return o.flags == 0 }
