package yang

import "github.com/lexls/lexls/internal/scan/state"

// A transition is one that has an output: a row plus a slot in its high half, and its byte's offset in the low one.
type transition uint32

func newTransition(from row, e entry, offset int) transition {
	return transition(from|e.slot())<<16 | transition(offset)
}

func (t transition) key() uint16 { return uint16(t >> 16) }
func (t transition) offset() int { return int(uint16(t)) }

// Found is what a walk has put out.
type Found struct {
	Stop Stop // after that

	read, count int // bytes, and transitions
	next        int // the first transition that has not been taken
	taken       int // of its outputs
	last        transition
	origin      int // the end of the byte at offset 0
	layout      *layout
	assembly    bool
	transitions [maxStride + 8]transition // the vector loop writes eight at a time
}

// A Stop says why a walk cannot go on after its outputs.
type Stop uint8

// The reasons to stop.
const (
	NoStop Stop = iota
	BackUp      // Start again where the outputs end
	Misfit      // the next token needs another scanner
)

// Empty reports whether all has been taken.
func (f *Found) Empty() bool { return f.next >= f.count }

// Drop leaves out the rest, and so ends the walk.
func (f *Found) Drop() { f.next, f.Stop = f.count, BackUp }

func (f *Found) peek() *Output {
	return &f.layout.outputs[int(f.layout.slots[f.transitions[f.next].key()])+f.taken]
}

// Take returns the next output, and the offset just after its byte.
func (f *Found) Take() (o *Output, now int) {
	o, f.last = f.peek(), f.transitions[f.next]
	if f.taken++; o.flags&more == 0 {
		f.next, f.taken = f.next+1, 0
	}
	return o, f.origin + f.last.offset()
}

// Spare is how many tokens Emit may write past the length of its slice.
const Spare = maxPendingTokens - 1

// Emits reports whether Emit may take the next output.
func (f *Found) Emits(levels *state.Levels) bool {
	o := f.peek()
	return o.flags&(acts|isElse) == 0 || o.flags&moves != 0 && levels.MayTake(&o.move)
}

// Before returns how many of the next transitions give only tokens that end at pos or earlier.
func (f *Found) Before(pos int) int {
	end := f.count
	for end > f.next && f.origin+f.transitions[end-1].offset()-1 > pos {
		end--
	}
	return end - f.next
}

// Emit takes outputs for as long as they are tokens that do not act, or moves that the levels allow, from
// no more transitions than tokens is long. It returns how many tokens it has written.
func (f *Found) Emit(tokens []state.Token, levels *state.Levels) int {
	end := min(f.count, f.next+len(tokens))
	if tokens = tokens[:len(tokens)+Spare]; f.assembly {
		return emitAssembly(f, end, &tokens[0], (*stack)(levels))
	}
	return emit(f, end, tokens, levels)
}
