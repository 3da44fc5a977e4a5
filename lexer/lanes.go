package lexer

// This file runs the Mealy table over several parts of the text at once (Yang,
// "Mealy machines", section 5.2).
//
// One walk through the table waits for each load before it can start the next.
// So a block of text is cut into lanes, and one loop walks them all and leaves
// a trace of their entries. Only the first lane knows its state; the others
// guess. Then the true walk runs into each lane until it is in the same row as
// the trace, which takes a few tokens, and from there the trace is the true walk.
// A wrong guess costs time, at most that of one plain walk, and never a token.

import "unicode/utf8"

const (
	laneCount = 8
	// laneBytes is no power of two, so that the lanes do not share cache sets.
	laneBytes  = 2048 - 16
	blockBytes = laneCount * laneBytes
	// minLaneBytes is the shortest lane that repays the walk to join it.
	minLaneBytes = 64
	// coldSteps is how much a new scanner reads without lanes.
	coldSteps = 16 << 10
)

type lanes struct {
	trace                *[blockBytes]entry // a lane every laneBytes
	padded               *[blockBytes]byte  // a short text, laid out like the trace
	laneLength           int
	traceStart, traceEnd int // the part of the text that trace is for

	guess  State // that lanes begin in; it lasts from one text to the next
	credit int   // how often it may yet fail
}

// advance moves the cursor by up to laneBytes, and reports whether it met no entry that stops the scan.
func (s *scanner) advance() bool {
	text := s.text[s.cursor-s.base:]
	if s.cursor >= s.traceEnd && len(text) >= laneCount*minLaneBytes && s.lanesPay() {
		s.runLanes(text)
	}
	if s.cursor < s.traceEnd {
		text = text[:s.traceEnd-s.cursor]
	}
	text = text[:min(len(text), laneBytes)]

	found, stopped, walkedBefore := &s.stretch, false, s.walked
	for found.read, found.count = 0, 0; found.read < len(text) && !stopped; {
		trace := s.traceFrom(s.cursor + found.read)
		trace = trace[:min(len(trace), len(text)-found.read)]
		before := found.read
		if stopped = s.walk(text[before:][:len(trace)], trace); !stopped {
			// An entry that stopped the lane may have been filled since, so the next walk looks again.
			s.row = s.collect(trace[found.read-before:], s.row, found)
		}
	}
	s.emit(found.events[:found.count], s.cursor+1)
	if s.cursor < s.traceEnd && found.count > 0 && !stopped {
		s.judgeGuess(s.walked-walkedBefore < found.read/2, s.state.place())
	}
	s.cursor += found.read
	s.steps += found.read
	return !stopped
}

// lanesPay reports whether lanes can get far. They cannot in a table that has
// few entries yet, and inside a very long token every guess would be wrong.
func (s *scanner) lanesPay() bool {
	return (s.earlierSteps+s.steps >= coldSteps || s.lexer.tuning.eagerLanes) && s.cursor-s.pos < laneBytes
}

// traceFrom returns the trace from pos to the end of its lane.
func (l *lanes) traceFrom(pos int) []entry {
	if pos >= l.traceEnd {
		return noTrace[:]
	}
	lane, offset := uint32(pos-l.traceStart)/uint32(l.laneLength), uint32(pos-l.traceStart)%uint32(l.laneLength)
	return l.trace[lane*laneBytes:][offset:l.laneLength]
}

// noTrace is a trace that no walk ever joins.
var noTrace [laneBytes]entry

func (s *scanner) runLanes(text []byte) {
	s.makeRoom()
	if s.trace == nil {
		s.trace, s.padded = new([blockBytes]entry), new([blockBytes]byte)
	}
	s.setGuess(s.lexer.at(s.guess, false))
	text = text[:min(len(text), blockBytes)]
	length := (len(text) + laneCount - 1) / laneCount
	s.traceStart, s.traceEnd, s.laneLength = s.cursor, s.cursor+len(text), length
	if len(text) < blockBytes {
		// The loop finds its lanes at fixed distances, which saves it a register for each.
		for lane := range laneCount {
			copy(s.padded[lane*laneBytes:][:length], text[lane*length:])
		}
		text = s.padded[:]
	}
	s.traceLanes((*[blockBytes]byte)(text), length, s.row, s.trace)
	s.steps += laneCount * length
}

// setGuess makes row 0 act as the start of a token in this state. Lanes start in
// row 0, and fall back to it at an entry that stops them: a wrong guess soon
// meets an entry that no true walk has filled, and so gets another try.
func (t *table) setGuess(state State) {
	if t.guessed && t.guessedState == state {
		return
	}
	guess := t.startRow(state)
	for b := range byte(utf8.RuneSelf) {
		if t.entriesOf(guess)[b] == unknown {
			t.fill(guess, b)
		}
	}
	copy(t.entriesOf(0), t.entriesOf(guess))
	t.guessed, t.guessedState = true, state
}

// walk is the plain loop of a Mealy machine. It ends early where it joins the trace, or where an entry stops it.
func (s *scanner) walk(text []byte, trace []entry) (stopped bool) {
	const stride = 16 // how often to look for a run
	found := &s.stretch
	entries, at, count, read := s.entries, s.row, found.count, 0
walking:
	for read < len(text) {
		before, countBefore := at, count
		for stop := min(read+stride, len(text)); read < stop; {
			e := entries[int(at)*rowStride+int(text[read])]
			if stopped = e.row() == 0; stopped {
				break walking
			}
			at, found.events[count] = e.row(), e.event(found.read+read)
			if e > 0xffff {
				count++
			}
			if read++; at == trace[read-1].row() {
				break walking
			}
		}
		if at == before && count == countBefore {
			read += s.skipRun(at, text[read:])
		}
	}
	s.row, found.count = at, count
	found.read += read
	s.walked += read
	return stopped
}

// judgeGuess keeps a guess for as long as it serves, and then takes the present state.
// The commonest state need not be the best: what counts is how soon the true walk joins.
func (l *lanes) judgeGuess(served bool, present State) {
	const maxCredit = 8
	switch {
	case served || present == l.guess:
		l.credit = min(l.credit+1, maxCredit)
	case l.credit > 0:
		l.credit--
	default:
		l.guess = present
	}
}
