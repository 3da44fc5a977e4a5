package lexer

import (
	"runtime"

	"github.com/lexls/lexls/internal/scan"
)

// A scanner is one scan under way, with what it needs to give records.
type scanner struct {
	*scan.Scanner
	shapes  shapeCache
	records []Record
}

// maxIdleScanners is as many as can run at once.
var maxIdleScanners = runtime.NumCPU()

// acquire returns a scanner to open. A Lexer keeps its idle ones, for their buffers.
func (lx *Lexer) acquire() (s *scanner) {
	lx.lock.Lock()
	defer lx.lock.Unlock()
	if last := len(lx.idle) - 1; last >= 0 {
		s, lx.idle[last], lx.idle = lx.idle[last], nil, lx.idle[:last]
		return s
	}
	return &scanner{Scanner: lx.engine.NewScanner()}
}

func (lx *Lexer) release(s *scanner) {
	s.Close()
	lx.lock.Lock()
	defer lx.lock.Unlock()
	if len(lx.idle) < maxIdleScanners {
		lx.idle = append(lx.idle, s)
	}
}
