package lexer

import (
	"io"
	"runtime"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// A scanner is one scan under way. It has two gears: the Mealy table wherever
// that fits, and the tabulating scanner for the rest. A Lexer keeps its idle
// scanners, so that their tables serve the next scan and need no lock.
type scanner struct {
	searcher
	table
	lanes
	stretch stretch

	pos     int   // where the next token starts
	state   State // that it starts in
	records []Record

	row      rowID       // the table's state, or 0 in the tabulating gear
	cursor   int         // how far the table has read
	handBack int         // the table must not read the text before this again
	resume   searchPoint // if set, the search for the next token has come this far

	earlierSteps int // of all its scans before this one
	section      section
	buffer       []byte // for the window, between scans
}

// batchRecords is how many records make a batch: enough to spread the cost of a call, few enough to stay in the cache.
const batchRecords = 256

// next returns the next batch of records, or none at the end of input.
func (s *scanner) next() []Record {
	s.records, s.keep = s.records[:0], s.pos
	for len(s.records) < batchRecords && !(len(s.records) > 0 && s.mayRead()) {
		switch {
		case s.row != 0:
			s.runTable()
		case !s.has(s.pos):
			return s.records
		case !s.handBackToTable():
			record := s.tabulate()
			s.records, s.pos, s.state = append(s.records, record), record.End, record.Shape.Next
			s.tabulated++
		}
	}
	return s.records
}

// mayRead reports whether the next step may ask the reader for more, which can block, or be needless.
func (s *scanner) mayRead() bool {
	return s.reader != nil && (s.row == 0 || s.cursor >= s.end())
}

// handBackToTable changes to the table at the start of a token, if that is allowed.
func (s *scanner) handBackToTable() bool {
	if s.resume.at != nil {
		return false
	}
	s.makeRoom()
	if s.pos >= s.handBack && !s.lexer.tuning.tabulateOnly {
		s.row, s.cursor = s.startRow(s.state), s.pos
	}
	return s.row != 0
}

// runTable takes the table over a stretch of the text, and deals with what stopped it.
func (s *scanner) runTable() {
	if s.section.text != nil {
		// A rescan can read its text again, so even a huge token needs only a small window.
		s.keep = s.cursor - maxHeldBytes
	}
	if !s.has(s.cursor) {
		s.endInput()
		return
	}
	if s.advance() {
		return
	}
	b := s.text[s.cursor-s.base]
	if s.entriesOf(s.row)[b] == unknown {
		s.makeRoom()
		s.fill(s.row, b)
		s.filled++
	}
	if s.entriesOf(s.row)[b] == misfit {
		s.handOver()
	}
}

// endInput puts out the tokens that the table still holds.
func (s *scanner) endInput() {
	if *s.entryAtEnd(s.row) == unknown {
		s.makeRoom()
		s.fillAtEnd(s.row)
	}
	e := *s.entryAtEnd(s.row)
	if e == misfit {
		s.handOver()
		return
	}
	s.emit([]event{e.event(0)}, s.cursor)
	s.row, s.sawEnd = 0, true
}

// handOver changes to the tabulating gear, for at least one token and until
// that is past what the table has read. So the table reads each byte once.
func (s *scanner) handOver() {
	if r := s.rows[s.row]; r.node.at != nil && !r.node.fresh && !r.node.detour && r.node.view.resumable(r.node.at) {
		// The node's own view: a delimiter's automaton may have been built again since.
		if s.viewOf(s.state).matcher == r.node.view.matcher {
			end := s.cursor - len(r.held)
			s.resume = searchPoint{r.node.at, end, pattern.EndsLine(rune(s.text[end-1-s.base]))}
		}
	}
	s.row, s.handBack = 0, max(s.cursor, s.pos+1)
	if s.section.text != nil && s.resume.at == nil {
		if s.keep = s.pos; s.pos < s.base {
			s.text, s.base, s.section.offset, s.reader = s.text[:0], s.pos, int64(s.pos), &s.section
			s.traceEnd = 0 // a trace must lie within the window
		}
	}
}

// useWholeDFAs changes from lazy DFAs to minimal ones before a scan begins.
// Records need those, to number their accepting states. Other scans start
// without: building them takes longer than scanning megabytes does.
func (s *scanner) useWholeDFAs() *scanner {
	if s.lazy {
		s.lazy = false
		s.reset()
	}
	return s
}

// lazinessCosts reports whether whole DFAs would do better. A lazy one that has
// emptied its cache makes equal states anew, each with rows of its own. And where
// many searches pass one place, minimal states may let them share a verdict.
func (s *scanner) lazinessCosts() bool {
	v := s.lastView
	return v != nil && v.mode.Reads == 0 && v.tokens.Overflowed() || s.thinned > 0
}

// makeRoom empties a table that is full, or whose lazy DFAs have to go. The current row lives on.
func (s *scanner) makeRoom() {
	if s.lazy && s.lazinessCosts() {
		s.lazy = false
	} else if !s.full() {
		return
	}
	current := s.rows[s.row]
	s.reset()
	s.row, s.traceEnd = s.addRow(current), 0
}

func (lx *Lexer) acquire(start int) *scanner {
	var s *scanner
	lx.lock.Lock()
	if last := len(lx.idle) - 1; last >= 0 {
		s, lx.idle = lx.idle[last], lx.idle[:last]
	}
	lx.lock.Unlock()
	if s == nil {
		s = new(scanner)
		s.lexer, s.lazy = lx, !lx.tuning.wholeDFAs
		s.reset()
	}
	s.earlierSteps = min(s.earlierSteps+s.steps, coldSteps)
	s.effort, s.handBack = effort{}, 0
	s.moveTo(start, State{})
	return s
}

// moveTo makes the next token start at pos, in this state.
func (s *scanner) moveTo(pos int, state State) {
	s.pos, s.state = pos, state
	s.row, s.cursor, s.resume, s.traceEnd = 0, pos, searchPoint{}, 0
}

func (lx *Lexer) scan(text []byte, start int) *scanner {
	s := lx.acquire(start)
	s.window = window{text: text}
	return s
}

func (lx *Lexer) scanReader(r io.Reader, start, firstRead int) *scanner {
	s := lx.acquire(start)
	s.window, s.buffer = window{text: s.buffer, base: start, keep: start, reader: r, readBytes: firstRead}, nil
	return s
}

func (lx *Lexer) scanReaderAt(text io.ReaderAt, start int) *scanner {
	s := lx.scanReader(nil, start, firstRescanBytes).useWholeDFAs()
	s.section, s.reader = section{text, int64(start)}, &s.section
	return s
}

// maxIdleBuffer keeps one huge token from pinning its memory for good.
const maxIdleBuffer = 4 * maxReadBytes

// maxIdleScanners is as many as can run at once.
var maxIdleScanners = runtime.NumCPU()

func (s *scanner) release() {
	if ownsText := s.readBytes > 0; ownsText && cap(s.text) <= maxIdleBuffer {
		s.buffer = s.text[:0]
	}
	passed := s.passed
	if cap(passed) > batchRecords {
		passed = nil
	}
	s.window, s.section, s.memo = window{}, section{}, memo{passed: passed[:0]}

	lx := s.lexer
	lx.lock.Lock()
	defer lx.lock.Unlock()
	if len(lx.idle) < maxIdleScanners {
		lx.idle = append(lx.idle, s)
	}
}
