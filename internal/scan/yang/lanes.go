package yang

// This file runs the table over several parts of the text at once (Yang, "Mealy
// machines", section 5.2).
//
// One walk through the table waits for each load before it can start the next.
// So a block is cut into lanes, and one loop walks them all and leaves a trace
// of their entries. Only the first lane knows its row; the others guess. Then
// the true walk runs into each lane until it is in the same row as the trace,
// which takes a few tokens, and from there the trace is the true walk. A wrong
// guess costs time, at most that of one plain walk, and never a token.

import (
	"github.com/lexls/lexls/internal/scan/memory"
	"github.com/lexls/lexls/internal/scan/state"
)

const (
	laneCount = 8
	// laneBytes is no power of two, so that the lanes do not share cache sets.
	laneBytes  = 2048 - 16
	blockBytes = laneCount * laneBytes
	// minLaneBytes is the shortest lane that repays the walk to join it.
	minLaneBytes = 64
	// shortWalk is the same for the way between two stops.
	shortWalk = 40
	// youngBytes is how much text a table sees before it gets lanes. Until then they would mostly meet empty entries.
	youngBytes = 64 << 10
)

type lanes struct {
	trace  *[blockBytes]entry // a lane every laneBytes
	padded *[blockBytes]byte  // a short block, laid out like the trace
	length int                // of each lane; 0 if the block has no trace

	served   int // bytes of the block that were taken from the trace
	failures int // blocks in a row where those were few
	rest     int // blocks to leave without lanes

	// The mode that most bytes have lately been walked in, by Boyer and Moore's vote.
	favourite, votes int
}

// traceAt returns the trace from an offset in the block to the end of its lane.
func (l *lanes) traceAt(offset int) []entry {
	if l.length == 0 {
		return noTrace[:]
	}
	lane, within := uint32(offset)/uint32(l.length), uint32(offset)%uint32(l.length)
	return l.trace[lane*laneBytes:][within:l.length]
}

// noTrace is a trace that no walk ever joins.
var noTrace [maxStride]entry

func (w *Walker) wantsLanes(text []byte) bool {
	return len(text) >= laneCount*minLaneBytes && (w.typical > shortWalk || w.Cursor-w.began > laneCount*minLaneBytes || w.EagerLanes)
}

func (w *Walker) runLanes(columns []byte, machine *state.Machine) {
	l := &w.lanes
	if l.rest > 0 && !w.EagerLanes {
		l.rest--
		return
	}
	if w.contents.guess.Load() == 0 {
		if w.contents.offered.Add(int64(len(columns))) < youngBytes && !w.EagerLanes {
			return
		}
		w.guess(machine)
	}
	if l.trace == nil {
		l.trace = (*[blockBytes]entry)(memory.Make[entry](blockBytes))
	}
	l.length, l.served = (len(columns)+laneCount-1)/laneCount, 0
	if len(columns) < blockBytes {
		// The loop finds its lanes at fixed distances, which saves it a register for each.
		if l.padded == nil {
			l.padded = new([blockBytes]byte)
		}
		for lane := range laneCount {
			copy(l.padded[lane*laneBytes:][:l.length], columns[lane*l.length:])
		}
		columns = l.padded[:]
	}
	w.traceLanes((*[blockBytes]byte)(columns), l.length)
	w.Steps += laneCount * l.length
}

// judgeLanes ends a block. Where the lanes keep failing, they try the favourite
// mode for their guess, and then rest for a while: the table may still be too
// empty, or the grammar may be one whose walks often stop.
func (w *Walker) judgeLanes(machine *state.Machine) {
	const patience, longestRest = 2, 8
	switch l := &w.lanes; {
	case l.length == 0:
	case 2*l.served >= min(w.Cursor, w.blockEnd)-w.blockStart:
		l.failures = 0
	default:
		if l.failures++; l.failures > patience {
			l.rest = min(l.failures-patience, longestRest)
			w.guess(machine)
		}
	}
	w.lanes.length = 0
}

func (l *lanes) vote(mode, bytes int) {
	if mode == l.favourite {
		l.votes = min(l.votes+bytes, blockBytes)
	} else if l.votes -= bytes; l.votes < 0 {
		l.favourite, l.votes = mode, -l.votes
	}
}

func (w *Walker) guess(machine *state.Machine) {
	mode := machine.Mode()
	if w.lanes.votes > 0 {
		mode = &w.table.program.Modes[w.lanes.favourite]
	}
	if start := w.table.start(w.contents, mode, 0, w.table.program.TracksLines); start != 0 {
		w.table.setGuess(w.contents, start, machine)
	}
}
